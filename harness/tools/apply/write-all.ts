/** Writes several files, or none of them. */
import { accessSync, constants, existsSync, rmdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import type { FileChange } from '../propose/sources/text-file.ts';

function refuseReadOnly({ file, before }: FileChange): void {
  try {
    if (before) for (const path of [file, dirname(file)]) accessSync(path, constants.W_OK);
  } catch {
    throw new InputError(`Cannot write ${shownPath(file)}: permission is denied. Nothing was changed.`);
  }
}

export function writeAll(changes: FileChange[]): void {
  changes.forEach(refuseReadOnly);
  const undoings: (() => void)[] = [];
  try {
    for (const { file, before, after } of changes) {
      const folder = dirname(file);
      if (!existsSync(folder)) undoings.unshift(() => existsSync(folder) && rmdirSync(folder));
      writeAtomic(file, after);
      undoings.unshift(() => (before ? writeAtomic(file, before) : rmSync(file)));
    }
  } catch (error) {
    for (const undo of undoings) undo();
    throw error instanceof InputError ? new InputError(`${error.message} Nothing was changed.`) : error;
  }
}
