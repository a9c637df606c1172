import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from './input-error.ts';

const causes: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would pass the limit on file size',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where one of its folders should be',
  EEXIST: 'a file stands where one of its folders should be',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its symbolic links form a loop',
};

/**
 * Replaces a file whole or not at all, and makes its folders. A file that already holds this text is not touched.
 * Gives whether anything was written.
 */
export function writeAtomic(path: string, text: string | Uint8Array): boolean {
  const bytes = typeof text === 'string' ? Buffer.from(text) : text;
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old === undefined) {
      fs.mkdirSync(dirname(path), { recursive: true });
      replace(path, bytes);
    } else if (!old.isFile()) {
      // A rename would put a file in the place of a pipe or a device.
      fs.writeFileSync(path, bytes);
    } else if (old.size === bytes.length && fs.readFileSync(path).equals(bytes)) {
      return false;
    } else {
      replace(fs.realpathSync(path), bytes, old.mode);
    }
    return true;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(`Cannot write ${path}: ${causes[code] ?? message}.`);
  }
}

function replace(path: string, bytes: Uint8Array, mode?: number): void {
  const temporary = join(dirname(path), `.plumbline-${randomBytes(6).toString('hex')}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx');
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (mode !== undefined) fs.fchmodSync(descriptor, mode);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
