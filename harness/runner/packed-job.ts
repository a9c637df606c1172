/**
 * A run's triggers outweigh most jobs, and hundreds of jobs in a row share them. So they travel as text, which each
 * side converts once. The same goes for the coverage that the jobs of a round share.
 */
import type { Coverage } from '../engine/explore/caller.ts';
import type { Job } from '../engine/work/jobs.ts';

export interface PackedJob {
  rest: object;
  triggers: string;
  coverage: string | undefined;
}

/** Triage has a few failures in hand at once, beside a round of exploration. */
const REMEMBERED = 12;

const texts = new WeakMap<Job['triggers'] | Coverage, string>();
const values: { text: string; value: unknown }[] = [];

function textOf(value: Job['triggers'] | Coverage): string {
  const text = texts.get(value) ?? JSON.stringify(value);
  texts.set(value, text);
  return text;
}

function parsed(text: string): unknown {
  const at = values.findIndex((known) => known.text === text);
  const [entry = { text, value: JSON.parse(text) }] = at < 0 ? [] : values.splice(at, 1);
  values.length = Math.min(values.unshift(entry), REMEMBERED);
  return entry.value;
}

export function pack(job: Job): PackedJob {
  const { triggers, coverage, ...rest } = job as Job & { coverage?: Coverage };
  return { rest, triggers: textOf(triggers), coverage: coverage && textOf(coverage) };
}

/** Equal triggers come out as one list, so that the engine can keep what it has worked out from them. */
export function unpack({ rest, triggers, coverage }: PackedJob): Job {
  return { ...rest, triggers: parsed(triggers), coverage: coverage && parsed(coverage) } as Job;
}
