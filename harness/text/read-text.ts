import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { InputError } from './input-error.ts';
import { limits } from './limits.ts';

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Every line end becomes `\n`. */
export function readText(file: string, maxBytes: number = limits.fileBytes): string {
  return decodeText(readBytes(file, maxBytes), file);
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

function readBytes(file: string, maxBytes: number): Buffer {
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

export function decodeText(bytes: Buffer, file: string): string {
  const text = decode(bytes, shownPath(file));
  if (text.includes('\0')) {
    throw new InputError(`${shownPath(file)}: the file holds NUL bytes, so it is not text in UTF-8 or UTF-16`);
  }
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

function decode(bytes: Buffer, name: string): string {
  const utf16 = utf16Order(bytes);
  if (utf16) {
    try {
      return new TextDecoder(utf16, { fatal: true }).decode(bytes);
    } catch {
      throw new InputError(`${name}: the file starts as UTF-16 but is damaged or cut short; save it as UTF-8`);
    }
  }
  if (isUtf8(bytes) || bytes.includes(0)) return bytes.toString('utf8');
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1')));
  const column = Buffer.from(lines[line] ?? '', 'latin1')
    .toString('utf8')
    .indexOf('\uFFFD');
  throw new InputError(
    `${name}:${line + 1}:${column + 1}: this is not UTF-8. The file is probably in a legacy code page such as ` +
      'Windows-1252; save it as UTF-8',
  );
}

/** Without a mark, the first character gives it away: these files all start with an ASCII one. */
function utf16Order([first, second]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}
