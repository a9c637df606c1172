/** The build checks the bundled specs and keeps the records, so that even a first command need not. */
import { readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { writeAtomic } from '../text/write-atomic.ts';
import { BUNDLED } from './files/locate.ts';
import type { LoadRecord } from './record.ts';

/** How a path in the package starts, as JSON: here, and in a record, which has to hold wherever it is installed. */
const HERE = JSON.stringify(dirname(BUNDLED) + sep).slice(0, -1);
const ANYWHERE = '"<package>/';

const FOLDER = join(import.meta.dirname, 'prebuilt');

const fileFor = (main: string): string => join(FOLDER, `${basename(dirname(main))}.json`);

/** Those of an earlier build hold what its compiler made. */
export function removePrebuilt(): void {
  rmSync(FOLDER, { recursive: true, force: true });
}

export function writePrebuilt(main: string, record: LoadRecord): void {
  writeAtomic(fileFor(main), JSON.stringify(record).replaceAll(HERE, ANYWHERE));
}

/** Throws if a bundled spec has no record. */
export function readPrebuilt(main: string): LoadRecord | undefined {
  if (main !== join(BUNDLED, basename(dirname(main)), 'spec.yaml')) return undefined;
  return JSON.parse(readFileSync(fileFor(main), 'utf8').replaceAll(ANYWHERE, () => HERE));
}
