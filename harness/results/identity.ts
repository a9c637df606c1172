/**
 * Whether two stored failures are one. A run decides that by experiment, but the history and the merge have no target
 * at hand, so they go by the traces and the calls that are excused. Blame and a signature's number move with the seed.
 */
import { type Clause, readClause } from '../engine/avoid/trigger.ts';
import { keyOf } from './failures.ts';
import type { Excuse, Reproduction, TraceCall } from './results.ts';

export type Named = { requirement: string; signature: string };
export type Identified = Reproduction & Named & { flaky?: boolean | undefined };

const chosen = (trace: TraceCall[]): TraceCall[] => trace.filter((call) => !call.automatic || call === trace.at(-1));
const shapeOf = ({ trace }: Reproduction): string => String(chosen(trace).map(({ operation }) => operation));

/** What a trace asks of a target, whatever the answers. */
export function callsOf({ trace }: Reproduction): string {
  return JSON.stringify(chosen(trace).map(({ operation, args, modes }) => [operation, args, modes]));
}

const clausesOf = ({ when }: Excuse): Clause[] => when.flatMap((text) => readClause(text) ?? []);

function contradicts(one: Clause, other: Clause): boolean {
  if (one.subject !== other.subject) return false;
  if (typeof one.value === 'string' || typeof other.value === 'string') return one.value !== other.value;
  return one.is !== '<=' && other.is !== '>=' && one.value > other.value;
}

/** Each run learns a condition from its own samples, so one bug's conditions differ in their bounds and their detail. */
function conditionsAgree(one: Clause[], other: Clause[], shareShape: boolean): boolean {
  if (one.some((a) => other.some((b) => contradicts(a, b) || contradicts(b, a)))) return false;
  const within = (few: Clause[], many: Clause[]): boolean =>
    few.every(({ subject }) => many.some((it) => it.subject === subject));
  const overlap = one.some((clause) => within([clause], other));
  return within(one, other) || within(other, one) || (shareShape && overlap);
}

const unnumbered = ({ requirement, signature }: Named): string =>
  keyOf({ requirement, signature: signature.replace(/\/\d+$/, '') });

export function isSameFailure(one: Identified, other: Identified): boolean {
  if (one.script !== undefined || other.script !== undefined) return one.script === other.script;
  // A program's test has nothing but its name.
  if (one.trace.length === 0 || other.trace.length === 0) return keyOf(one) === keyOf(other);
  const [a, b] = [one.excuses, other.excuses];
  const shareCalls = callsOf(one) === callsOf(other);
  // The first release stored no excuses.
  if (!a || !b) return unnumbered(one) === unnumbered(other) || (shareCalls && one.requirement === other.requirement);
  if (a.symptom !== b.symptom && a.symptom !== 'state' && b.symptom !== 'state') return false;
  if (shareCalls) return true;
  const shareShape = shapeOf(one) === shapeOf(other);
  // The same story, laid to another of its calls.
  if (a.operation !== b.operation) return shareShape;
  if (a.symptom !== b.symptom || a.case !== b.case || a.breaks !== b.breaks) return false;
  return conditionsAgree(clausesOf(a), clausesOf(b), shareShape);
}

/** The failure with a signature that none of `taken` has, which then has it too. */
export function withFreeName<F extends Named>(failure: F, taken: Set<string>): F {
  const stem = failure.signature.replace(/\/\d+$/, '');
  let named = failure;
  for (let number = 2; taken.has(keyOf(named)); number++) named = { ...failure, signature: `${stem}/${number}` };
  taken.add(keyOf(named));
  return named;
}
