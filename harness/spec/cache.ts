/** Keeps the records of checked specs in the user's cache folder. */
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { writeAtomic } from '../text/write-atomic.ts';
import { locate, type SpecLocation } from './files/locate.ts';
import { disk } from './files/store.ts';
import type { Loaded, LoadOptions } from './loaded.ts';
import { readPrebuilt } from './prebuilt.ts';
import { type LoadRecord, recalled, recordLoad } from './record.ts';

interface Entry extends LoadRecord {
  build: number;
}

const MOST_ENTRIES = 24;
const SUM_BYTES = 32;

const sumOf = (bytes: Buffer | string): Buffer => createHash('sha256').update(bytes).digest();

const folder = (): string => join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'plumbline', 'specs');

/** Every build and every install writes this file anew. */
const build = (): number => statSync(import.meta.filename).ctimeMs;

function nameOf({ store, path, wanted }: SpecLocation, { cwd = '', proposals = [], base }: LoadOptions) {
  // Run from its source, Plumbline can change while this file stays as it is.
  if (store !== disk || process.env.PLUMBLINE_NO_CACHE || import.meta.filename.endsWith('.ts')) return undefined;
  const request = [import.meta.filename, path, wanted, proposals.map((file) => resolve(cwd, file)), base === true];
  return sumOf(JSON.stringify(request)).toString('hex', 0, 16);
}

/** What `inspectSpec` gave before, if nothing has changed since. It needs none of the parsers. */
export function recallSpec(reference: string, options: LoadOptions = {}): Loaded | undefined {
  return recall(locate(reference, options.cwd ?? process.cwd()), options);
}

function recall(location: SpecLocation, options: LoadOptions): Loaded | undefined {
  const name = nameOf(location, options);
  if (name === undefined) return undefined;
  const isPlain = !location.wanted && !options.base && !options.proposals?.length;
  const prebuilt = isPlain ? recalled(location, () => readPrebuilt(location.path)) : undefined;
  return prebuilt ?? recalled(location, () => read(name));
}

function read(name: string): Entry | undefined {
  const bytes = readFileSync(join(folder(), name));
  if (!sumOf(bytes.subarray(SUM_BYTES)).equals(bytes.subarray(0, SUM_BYTES))) return undefined;
  const entry: Entry = deserialize(bytes.subarray(SUM_BYTES));
  return entry.build === build() ? entry : undefined;
}

function store(name: string, entry: Entry): void {
  // An entry holds compiled expressions, so nobody else may write one.
  mkdirSync(folder(), { recursive: true, mode: 0o700 });
  const body = serialize(entry);
  writeAtomic(join(folder(), name), Buffer.concat([sumOf(body), body]));
  const files = readdirSync(folder()).map((file) => join(folder(), file));
  const newestFirst = files.map((file) => ({ file, at: statSync(file).mtimeMs })).sort((a, b) => b.at - a.at);
  for (const { file } of newestFirst.slice(MOST_ENTRIES)) rmSync(file, { force: true });
}

export function cached(location: SpecLocation, options: LoadOptions, load: () => Loaded): Loaded {
  const name = nameOf(location, options);
  if (name === undefined) return load();
  const known = recall(location, options);
  if (known) return known;
  const { loaded, record } = recordLoad(load);
  try {
    if (record) store(name, { ...record, build: build() });
  } catch {
    // A full disk or a read-only home costs only time.
  }
  return loaded;
}
