import type { Spec } from '../spec/spec.ts';

/** What was exercised. The lists follow the order of the spec's operations and requirements. */
export interface Tally {
  calls: number[];
  /** Calls that were not answered with "not supported". */
  served: number[];
  /** By case, through all operations in order. */
  cases: number[];
  /** By case: how often arguments were drawn for it. */
  aims: number[];
  checks: number[];
  unsupported: number[];
  /** By requirement. */
  observed: Map<number, Set<string>>;
}

const MOST_OBSERVATIONS = 12;

export function emptyTally(spec: Spec): Tally {
  const zeros = (length: number): number[] => new Array<number>(length).fill(0);
  const cases = spec.operations.reduce((sum, operation) => sum + operation.cases.length, 0);
  return {
    calls: zeros(spec.operations.length),
    served: zeros(spec.operations.length),
    cases: zeros(cases),
    aims: zeros(cases),
    checks: zeros(spec.requirements.length),
    unsupported: zeros(spec.requirements.length),
    observed: new Map(),
  };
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
  for (const key of ['calls', 'served', 'cases', 'aims', 'checks', 'unsupported'] as const) {
    for (const [index, value] of part[key].entries()) total[key][index] = (total[key][index] as number) + value;
  }
  for (const [requirement, labels] of part.observed) for (const label of labels) observe(total, requirement, label);
}

export function callsIn(tally: Tally): number {
  return tally.calls.reduce((sum, calls) => sum + calls, 0);
}
