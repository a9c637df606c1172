/**
 * The build checks the bundled specs and keeps the records, so that a command need not. A record holds code that a run
 * executes, so there are none but these, which lie beside Plumbline's own code.
 */
import { readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { writeAtomic } from '../text/write-atomic.ts';
import { BUNDLED, type SpecLocation } from './files/locate.ts';
import { disk } from './files/store.ts';
import type { Loaded, LoadOptions } from './loaded.ts';
import { type LoadRecord, recalled } from './record.ts';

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

/** What loading would give, if this is a bundled spec that is unchanged since the build. It needs none of the parsers. */
export function prebuiltSpec(location: SpecLocation, { base, proposals = [] }: LoadOptions = {}): Loaded | undefined {
  const { store, path, wanted } = location;
  const isBundled = store === disk && path === join(BUNDLED, basename(dirname(path)), 'spec.yaml');
  if (!isBundled || wanted || base || proposals.length > 0 || process.env.PLUMBLINE_NO_CACHE) return undefined;
  return recalled(location, () => JSON.parse(readFileSync(fileFor(path), 'utf8').replaceAll(ANYWHERE, () => HERE)));
}
