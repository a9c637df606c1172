/** Writes several files, or none of them. */
import { accessSync, constants, existsSync, readFileSync, realpathSync, rmdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../text/input-error.ts';
import { withLock } from '../../text/lock.ts';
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

/** `shared` are files that a run may be updating, which therefore are locked. */
export function writeAll(changes: FileChange[], shared: string[] = []): void {
  changes.forEach(refuseReadOnly);
  const [first, ...others] = new Set(shared.map((file) => realpathSync(file)));
  if (first === undefined) write(changes);
  else withLock(first, () => writeAll(changes, others));
}

function write(changes: FileChange[]): void {
  const stale = changes.find(({ file, before }) => before && !readFileSync(file).equals(before));
  if (stale)
    throw new InputError(`${shownPath(stale.file)} has just been changed by something else. Nothing was changed.`);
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
