import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { InputError } from './input-error.ts';
import { limits } from './limits.ts';
import { Source } from './source.ts';

/** Reads UTF-8, or the UTF-16 that a byte-order mark names. Every line end becomes `\n`. */
export function readText(file: string, maxBytes: number = limits.fileBytes): string {
  return decodeText(readBytes(file, maxBytes), file);
}

/** For source code whose comments may be in a legacy code page: what is not UTF-8 becomes U+FFFD. */
export function readLooseText(file: string): string {
  return looseText(readBytes(file, limits.fileBytes), file);
}

/** A path as a message shows it: relative when it lies below the working folder. */
export function shownPath(file: string): string {
  if (!isAbsolute(file)) return file;
  const below = relative(process.cwd(), file);
  return below === '' || below.startsWith('..') ? file : below;
}

export function refuseOversize(file: string, bytes: number, maxBytes: number): void {
  if (bytes <= maxBytes) return;
  throw new InputError(`${shownPath(file)}: the file has ${bytes} bytes, and the limit is ${maxBytes / 2 ** 20} MiB`);
}

const causes: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission to read it is denied',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

export function readBytes(file: string, maxBytes: number = limits.fileBytes): Buffer {
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) throw new InputError(`${shownPath(file)}: this is a folder, and a file is needed`);
    // A device or a pipe may never end.
    if (!stats.isFile()) throw new InputError(`${shownPath(file)}: this is not a regular file`);
    refuseOversize(file, stats.size, maxBytes);
    return readFileSync(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${shownPath(file)}: ${causes[code] ?? message}`);
  }
}

/** Nothing is refused: what cannot be decoded becomes U+FFFD. */
export function textOf(bytes: Uint8Array): string {
  return legacyHookDecode(bytes).replace(/\r\n?/g, '\n');
}

function looseText(bytes: Buffer, file: string): string {
  const text = textOf(bytes);
  if (!text.includes('\0')) return text;
  throw new InputError(
    `${shownPath(file)}: the file holds NUL bytes. It is not text, or is UTF-16 without a byte-order mark; save it as UTF-8`,
  );
}

export function decodeText(bytes: Buffer, file: string): string {
  const text = looseText(bytes, file);
  const damage = text.indexOf('\uFFFD');
  if (damage < 0 || isUtf8(bytes)) return text;
  const { line, column } = new Source(file, text).place(damage);
  throw new InputError(
    `${shownPath(file)}:${line}:${column}: this is not UTF-8. The file is damaged, or in a legacy code page such as ` +
      'Windows-1252; save it as UTF-8',
  );
}
