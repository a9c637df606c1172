import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../text/input-error.ts';

/** The interface files in one folder, in the order of their names. */
export function interfaceFilesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => /\.s?idl$/i.test(name));
    return names.sort().map((name) => join(folder, name));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`${folder}: ${code === 'EACCES' ? 'permission to read it is denied' : 'no such folder'}`);
  }
}
