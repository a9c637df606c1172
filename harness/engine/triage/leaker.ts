/** Finds the call that leaks in a churn check's cycle, by running the cycle without each part that can be left out. */
import { slotsReadBy } from '../../spec/expression/link.ts';
import type { Churn, ScriptStep, Spec } from '../../spec/spec.ts';
import type { Trigger } from '../steering/trigger.ts';
import { type Call, caseOf, chosenCalls, type Trace } from '../trace.ts';
import type { Lab } from './lab.ts';

/** The place of a step, and those of the later steps that need what it binds. */
function withDependents(cycle: ScriptStep[], first: number): number[] {
  const bound = new Set<number | null>();
  return [...cycle.entries()].flatMap(([at, step]) => {
    const needs = (step.kind === 'call' ? step.args : [step.holds]).flatMap(slotsReadBy);
    if (at !== first && !needs.some((slot) => bound.has(slot))) return [];
    for (const slot of step.kind === 'call' ? step.bind : []) bound.add(slot);
    return [at];
  });
}

/** By the place of their step in the cycle. None if other calls came between them. */
function callsOf(spec: Spec, cycle: ScriptStep[], trace: Trace): Map<number, Call> {
  const left = chosenCalls(trace);
  const calls: [number, Call][] = [];
  for (const [at, step] of [...cycle.entries()].reverse()) {
    if (step.kind !== 'call') continue;
    const call = left.pop();
    if (call === undefined || spec.operations[call.operation]?.name !== step.operation) return new Map();
    calls.unshift([at, call]);
  }
  return new Map(calls);
}

/**
 * Smallest first. Each begins with a call that changes nothing, or whose result others use. Without a mere change, a
 * later call would have less to clear away, and the leak could go though it is that call's. A refused call changes
 * nothing, and the refusals of one operation go together too, since they may share the path that leaks.
 */
function partsOf(spec: Spec, cycle: ScriptStep[], calls: Map<number, Call>): number[][] {
  const parts = [...calls].flatMap(([at, call]) => {
    const part = withDependents(cycle, at);
    const { updates = [], destroys = [] } = caseOf(spec, call) ?? {};
    return call.error !== undefined || updates.length + destroys.length === 0 || part.length > 1 ? [part] : [];
  });
  const refusals = new Map<number, number[]>();
  for (const [at, { operation, error }] of calls)
    if (error !== undefined) refusals.set(operation, [...(refusals.get(operation) ?? []), at]);
  return [...parts, ...[...refusals.values()].filter((part) => part.length > 1)].sort(
    (one, other) => one.length - other.length,
  );
}

/** `trace` is one pass of the churn check with this index. Undefined if the leak outlasts every experiment. */
export async function leaker(lab: Lab, index: number, trace: Trace, triggers: Trigger[]): Promise<Call | undefined> {
  const { spec } = lab;
  const { cycle } = spec.churn[index] as Churn;
  const calls = callsOf(spec, cycle, trace);
  for (const without of partsOf(spec, cycle, calls)) {
    const dropped = without.flatMap((at) => calls.get(at) ?? []);
    const kept = [...calls.values()].filter((call) => !dropped.includes(call));
    if (kept.length === 0) continue;
    // A table that has grown once has room for a while, so each experiment needs a process of its own.
    const outcome = await lab.perform({ kind: 'churn', index, without, triggers }, { fresh: true });
    const made = outcome.trace ? chosenCalls(outcome.trace) : [];
    const due = chosenCalls(trace).filter((call) => !dropped.includes(call));
    // A call that is now refused, or no longer is, takes another path, and so is not cleared by a leak that goes.
    const whole = made.length === due.length && made.every(({ error }, at) => error === due[at]?.error);
    if (outcome.failures.length > 0 || outcome.obstacle || !whole) continue;
    if (made.some((call) => caseOf(spec, call)?.misuse)) continue;
    // An operation that is still in the cycle has been seen not to leak.
    const suspects = dropped.filter(({ operation }) => !kept.some((call) => call.operation === operation));
    const releases = ({ operation }: Call): boolean | undefined =>
      spec.operations[operation]?.cases.some(({ destroys }) => destroys.length > 0);
    return suspects.findLast(releases) ?? suspects[0] ?? dropped[0];
  }
  return undefined;
}
