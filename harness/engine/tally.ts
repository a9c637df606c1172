import { allCases } from '../model/profile.ts';
import type { Spec } from '../spec/spec.ts';

const BY_OPERATION = [
  'calls',
  // Those that were not answered with "not supported".
  'served',
] as const;
const BY_REQUIREMENT = ['checks', 'unsupported'] as const;
const BY_CASE = [
  // How often arguments were drawn for it, how often it judged a call, and how often that was "not supported".
  'aims',
  'hits',
  'declined',
  // Of its calls that had their effect: all, those that a later answer depended on, those that the queries after it
  // did not notice, and those that left the model as it was.
  'applied',
  'noticed',
  'unnoticed',
  'idle',
] as const;
const COUNTS = [...BY_OPERATION, ...BY_REQUIREMENT, ...BY_CASE];

/** What was exercised. The lists follow the order of the spec's operations, requirements and cases. */
export type Tally = Record<(typeof COUNTS)[number], number[]> & {
  /** By requirement. */
  observed: Map<number, Set<string>>;
  /** What was not compared with the peer: each a `LeftOut`, as JSON. */
  leftOut: Set<string>;
};

const MOST_OBSERVATIONS = 12;

export function emptyTally(spec: Spec): Tally {
  const zeros = (keys: readonly string[], { length }: unknown[]): [string, number[]][] =>
    keys.map((key) => [key, new Array<number>(length).fill(0)]);
  const counts = [
    ...zeros(BY_OPERATION, spec.operations),
    ...zeros(BY_REQUIREMENT, spec.requirements),
    ...zeros(BY_CASE, allCases(spec)),
  ];
  return { ...Object.fromEntries(counts), observed: new Map(), leftOut: new Set() } as Tally;
}

/** An index of -1 stands for nothing to count. */
export function count(counts: number[], index: number): void {
  if (index >= 0) counts[index] = (counts[index] as number) + 1;
}

export function observe(tally: Tally, requirement: number, label: string): void {
  const labels = tally.observed.get(requirement) ?? new Set();
  if (labels.size < MOST_OBSERVATIONS) tally.observed.set(requirement, labels.add(label));
}

export function addTally(total: Tally, part: Tally): void {
  for (const key of COUNTS)
    for (const [at, value] of part[key].entries()) total[key][at] = (total[key][at] as number) + value;
  for (const [requirement, labels] of part.observed) for (const label of labels) observe(total, requirement, label);
  for (const it of part.leftOut) total.leftOut.add(it);
}

export function callsIn(tally: Tally): number {
  return tally.calls.reduce((sum, calls) => sum + calls, 0);
}
