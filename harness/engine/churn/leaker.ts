/** Finds the call that leaks in a churn check's cycle, by running the cycle without each part that can be left out. */
import { type Call, caseOf, chosenCalls, type Trace } from '../../model/trace.ts';
import { slotsReadBy } from '../../spec/expression/link.ts';
import type { Churn, ScriptStep, Spec } from '../../spec/spec.ts';
import type { Trigger } from '../avoid/trigger.ts';
import type { Dispatcher } from '../dispatcher.ts';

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

/** `trace` is one pass of the churn check of this requirement. Undefined if the leak outlasts every experiment. */
export async function leaker(
  dispatcher: Dispatcher,
  requirement: string,
  trace: Trace,
  triggers: Trigger[],
): Promise<Call | undefined> {
  const { spec } = dispatcher;
  const { cycle } = spec.churn.find((it) => it.requirement === requirement) as Churn;
  const calls = callsOf(spec, cycle, trace);
  for (const without of partsOf(spec, cycle, calls)) {
    const dropped = without.flatMap((at) => calls.get(at) ?? []);
    const kept = [...calls.values()].filter((call) => !dropped.includes(call));
    if (kept.length === 0) continue;
    // A table that has grown once has room for a while, so each experiment needs a process of its own.
    const {
      results: [result],
      obstacle,
    } = await dispatcher.perform({ kind: 'script', requirement, without, triggers }, { fresh: true });
    const made = result?.trace ? chosenCalls(result.trace) : [];
    const due = chosenCalls(trace).filter((call) => !dropped.includes(call));
    // A call that is now refused, or no longer is, takes another path, and so is not cleared by a leak that goes.
    const whole = made.length === due.length && made.every(({ error }, at) => error === due[at]?.error);
    if (result?.failure || obstacle || !whole) continue;
    if (made.some((call) => caseOf(spec, call)?.misuse)) continue;
    // An operation that is still in the cycle has been seen not to leak.
    const suspects = dropped.filter(({ operation }) => !kept.some((call) => call.operation === operation));
    const releases = ({ operation }: Call): boolean | undefined =>
      spec.operations[operation]?.cases.some(({ destroys }) => destroys.length > 0);
    return suspects.findLast(releases) ?? suspects[0] ?? dropped[0];
  }
  return undefined;
}
