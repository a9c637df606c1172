/**
 * `--corpus DIR`: a subfolder for each target, and in it a file for each trace, named by a hash of its calls. So runs
 * that share the folder need no lock, and a file under any other name is someone else's.
 */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { CORPUS } from '../../engine/tuning.ts';
import { readTranscript } from '../../results/conclusions/transcript.ts';
import { callsOf } from '../../results/identity.ts';
import { readJson } from '../../results/read-json.ts';
import type { TargetResult, TraceCall } from '../../results/results.ts';
import { traceSchema } from '../../results/schema.ts';
import { currentNames } from '../../spec/former-names.ts';
import { Renaming } from '../../spec/renaming.ts';
import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import { counted, visible } from '../../text/words.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import type { Secrets } from './secrets.ts';

export const corpusSchema = z
  .object({ format: z.literal(1), spec: z.string().describe("The spec's name."), trace: traceSchema })
  .meta({ title: 'An entry of a Plumbline corpus' });

const MOST_NAMED = 20;

export interface CorpusFolder {
  traces: TraceCall[][];
  /** Puts `kept` in the place of the entries that this run has tried. */
  save(kept: TraceCall[][], result: TargetResult): void;
}

interface Entry {
  file: string;
  /** Absent if it no longer fits the spec. */
  trace?: TraceCall[];
  ours: boolean;
}

const hashOf = (text: string, length: number): string =>
  createHash('sha256').update(text).digest('hex').slice(0, length);
const nameOf = (trace: TraceCall[]): string => `${hashOf(callsOf({ trace }), 16)}.json`;

function subfolderOf(spec: Spec, target: string): string {
  const name = `${spec.name}-${target}`;
  const plain = name.replace(/[^\w.-]+/g, '-').slice(0, 80);
  return plain === name ? name : `${plain}-${hashOf(name, 8)}`;
}

function jsonFilesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => /^[^.].*\.json$/i.test(name))
      .sort()
      .map((name) => join(folder, name));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return [];
    throw new InputError(`${shownPath(folder)}: ${code === 'ENOTDIR' ? 'the corpus has to be a folder' : message}.`);
  }
}

export function openCorpus(
  root: string,
  { spec, name }: { spec: Spec; name: string },
  secrets: Secrets,
  warn: (message: string) => void,
): CorpusFolder {
  const folder = join(root, subfolderOf(spec, name));
  const names = currentNames(spec);
  const skipped: string[] = [];
  const read = (file: string, isShared: boolean): Entry | [] => {
    let entry: Entry | undefined;
    try {
      const stored = readJson(file, corpusSchema, 'an entry of a corpus');
      if (stored.spec !== spec.name && isShared) return [];
      entry = { file, ours: !isShared && basename(file) === nameOf(stored.trace) };
      if (stored.spec !== spec.name) throw new InputError(`It is for the spec ${stored.spec}.`);
      if (stored.trace.length === 0) throw new InputError('The trace has no calls.');
      const trace = names.trace(secrets.restore(stored).trace);
      readTranscript(spec, trace);
      return { ...entry, trace };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A run beside this one may have dropped it.
      if (existsSync(file)) skipped.push(entry ? `${shownPath(file)}: ${error.message}` : error.message);
      return entry ?? [];
    }
  };
  const shared = jsonFilesIn(root).flatMap((file) => read(file, true));
  const entries = [...shared, ...jsonFilesIn(folder).flatMap((file) => read(file, false))];
  for (const cause of skipped.slice(0, MOST_NAMED)) warn(visible(secrets.text(`Skipped in the corpus: ${cause}`)));
  if (skipped.length > MOST_NAMED) warn(`Skipped ${counted(skipped.length - MOST_NAMED, 'more file')} in the corpus.`);

  function save(kept: TraceCall[][], { operations, interrupted, bailed, startError }: TargetResult): void {
    const fresh = new Map(
      kept.map((trace) => secrets.hide(trace)).map((trace) => [join(folder, nameOf(trace)), trace]),
    );
    const usable = new Set(operations.flatMap((it) => (it.status === 'present' ? it.name : [])));
    // A part of the spec, or of the run, does not tell which traces the whole can do without.
    const isWhole =
      !interrupted && !bailed && startError === undefined && operations.every(({ status }) => status !== 'excluded');
    const spent = entries.filter(
      ({ file, trace, ours }) => isWhole && ours && !fresh.has(file) && trace?.every((it) => usable.has(it.operation)),
    );
    const outdated = entries.filter(({ trace, ours }) => ours && !trace).length;
    let room = CORPUS.entries - (jsonFilesIn(folder).length - outdated - spent.length);
    for (const [file, trace] of fresh)
      if (!existsSync(file) && room-- > 0)
        writeAtomic(file, `${JSON.stringify({ format: 1, spec: spec.name, trace })}\n`);
    for (const { file } of spent) rmSync(file, { force: true });
  }

  return {
    // The shortest go first, so that it is the longer ones that turn out to add nothing.
    traces: entries.flatMap(({ trace }) => (trace ? [trace] : [])).sort((one, other) => one.length - other.length),
    save(kept, result) {
      try {
        // Names that are only proposed would fit no later run.
        if (Renaming.proposed(spec).list.length === 0) save(kept, result);
      } catch (error) {
        if (!(error instanceof InputError) && (error as NodeJS.ErrnoException).code === undefined) throw error;
        // That must not cost the night's results.
        warn(visible(`The corpus is not up to date. ${(error as Error).message}`));
      }
    },
  };
}
