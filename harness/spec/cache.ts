/**
 * Keeps checked specs in the user's cache folder. An entry holds all that the load asked of the disk, with the answers,
 * and counts only while the disk still gives them.
 */
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { Diagnostics } from '../input/diagnostics.ts';
import { Source } from '../input/source.ts';
import { writeAtomic } from '../output/write-atomic.ts';
import type { Proposal } from './files/assemble.ts';
import { locate, type SpecLocation } from './files/locate.ts';
import { type Asked, disk, watchDisk } from './files/store.ts';
import { type Loaded, type LoadOptions, loadedFrom } from './loaded.ts';
import type { Spec } from './spec.ts';

interface Entry {
  build: number;
  asked: Asked[];
  spec: Spec;
  proposals: Proposal[];
}

/** A spec with less text than this is checked about as quickly as it is recalled. */
const SMALLEST_TEXT = 16_000;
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
  try {
    const bytes = readFileSync(join(folder(), name));
    if (!sumOf(bytes.subarray(SUM_BYTES)).equals(bytes.subarray(0, SUM_BYTES))) return undefined;
    const entry: Entry = deserialize(bytes.subarray(SUM_BYTES));
    const holds = ({ question, path, answer }: Asked): boolean => isDeepStrictEqual(disk[question](path), answer);
    if (entry.build !== build() || !entry.asked.every(holds)) return undefined;
    const texts = entry.asked.filter(({ question }) => question === 'read');
    const sources = new Map(texts.map(({ path, answer }) => [path, new Source(path, answer as string)]));
    return loadedFrom(entry.spec, new Diagnostics(), { sources, proposals: entry.proposals }, location);
  } catch {
    // There is no entry, or a file of the spec has gone, which loading will say.
    return undefined;
  }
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

/** Only a spec that loads without a diagnostic is kept. */
export function cached(location: SpecLocation, options: LoadOptions, load: () => Loaded): Loaded {
  const name = nameOf(location, options);
  if (name === undefined) return load();
  const recalled = recall(location, options);
  if (recalled) return recalled;
  const { result, asked } = watchDisk(load);
  const { spec, diagnostics, proposals } = result;
  const text = asked?.reduce((sum, it) => sum + (it.question === 'read' ? (it.answer as string).length : 0), 0) ?? 0;
  if (asked && spec && text >= SMALLEST_TEXT && diagnostics.list().length === 0) {
    try {
      store(name, { build: build(), asked, spec, proposals });
    } catch {
      // A full disk or a read-only home costs only time.
    }
  }
  return result;
}
