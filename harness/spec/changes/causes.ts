/** Finds the change from which an error follows, by checking the spec as it stands part of the way through them. */
import type { Diagnostic, Diagnostics } from '../../text/diagnostics.ts';
import { limits } from '../../text/limits.ts';
import type { Place } from '../../text/place.ts';
import { placeOf, type Spot } from '../../text/source.ts';

interface Stage {
  diagnostics: Diagnostic[];
  /** False if an error in the types kept the rest from being checked. */
  whole: boolean;
}

/** A later rename may move an error along its line, or reword it. */
function isSame(a: Diagnostic, b: Diagnostic): boolean {
  return (
    a.file === b.file && a.line === b.line && a.code === b.code && (a.column === b.column || a.message === b.message)
  );
}

/** The index of the step before which the error is absent, and after which it is there. */
function stepOf(error: Diagnostic, count: number, after: (steps: number) => Stage | undefined): number | undefined {
  const has = (steps: number) => after(steps)?.diagnostics.some((other) => isSame(error, other));
  if (has(0) !== false) return undefined;
  let [without, within] = [0, count];
  while (within - without > 1) {
    const middle = (without + within) >> 1;
    const found = has(middle);
    if (found === undefined) return undefined;
    if (found) within = middle;
    else without = middle;
  }
  // A step that mends the types only uncovers what they hid.
  return after(without)?.whole || after(within)?.whole === false ? without : undefined;
}

/** `check` gives the spec's diagnostics after so many of the steps. A step without a spot is never named. */
export function nameCauses(
  diagnostics: Diagnostics,
  steps: (Spot | undefined)[],
  check: (steps: number) => Stage,
): void {
  const changes = steps.map((at) => at && placeOf(at));
  if (!changes.some(Boolean)) return;
  const stages = new Map<number, Stage>();
  const after = (count: number): Stage | undefined => {
    if (!stages.has(count) && stages.size < limits.partialChecks) stages.set(count, check(count));
    return stages.get(count);
  };
  const changeAround = ({ file, line }: Place) => changes.findLast((at) => at?.file === file && at.line <= line);
  for (const error of diagnostics.list().filter(({ severity }) => severity === 'error')) {
    const step = stepOf(error, steps.length, after);
    const cause = step === undefined ? undefined : changes[step];
    if (cause && cause !== changeAround(error)) error.cause = cause;
  }
}
