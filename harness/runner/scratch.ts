/** Makes the folder in which an implementation writes its files. */
import { mkdtempSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const IN_MEMORY = '/dev/shm';
const ROOM = 2 ** 30;

/** A run may overwrite one file thousands of times, and a journalling file system goes to the disk for each. */
export function makeScratch(): string {
  try {
    const { bavail, bsize } = statfsSync(IN_MEMORY);
    if (!process.env.TMPDIR && bavail * bsize >= ROOM) return mkdtempSync(join(IN_MEMORY, 'plumbline-'));
  } catch {
    // It is absent, or closed to this user.
  }
  return mkdtempSync(join(tmpdir(), 'plumbline-'));
}
