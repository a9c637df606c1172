import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { InputError } from './input-error.ts';
import { shownPath } from './read-text.ts';

/** A lock this old was left by a process that died. Rewriting the largest baseline takes far less. */
const STALE_MS = 60_000;
const PATIENCE_MS = 5 * STALE_MS;
const PAUSE_MS = 25;

function acquire(file: string): () => void {
  // Loading it installs signal handlers, which a command that locks nothing can do without.
  const { lockSync }: typeof import('proper-lockfile') = createRequire(import.meta.url)('proper-lockfile');
  for (let waited = 0; ; waited += PAUSE_MS) {
    try {
      mkdirSync(dirname(file), { recursive: true });
      return lockSync(existsSync(file) ? realpathSync(file) : resolve(file), { realpath: false, stale: STALE_MS });
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== 'ELOCKED' || waited > PATIENCE_MS)
        throw new InputError(`Cannot write ${shownPath(file)}: ${message}.`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

/** Lets one process at a time read, change and write a file, on one machine or over a shared file system. */
export function withLock<T>(file: string, work: () => T): T {
  const release = acquire(file);
  try {
    return work();
  } finally {
    release();
  }
}
