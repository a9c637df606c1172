/** Control experiments. An observer that is right in like circumstances puts the blame on what differs in these. */
import { isDeepStrictEqual } from 'node:util';
import { handleNames, shower } from '../../model/show.ts';
import type { Spec } from '../../spec/spec.ts';
import type { Trigger } from '../steering/trigger.ts';
import { type Call, caseOf, chosenCalls, handlesIn, lastCall } from '../trace.ts';
import type { Court, Inquiry } from './inquiry.ts';
import type { Lab } from './lab.ts';
import { plainMakers, standIn } from './reductions.ts';
import { isOnlyView } from './views.ts';

/** Sequences that no run draws for itself, by number and length. */
const CONTROL_SEQUENCES = Array.from({ length: 60 }, (_, at): [number, number] => [-1 - at, 100]);
const ENOUGH_CHECKS = 10;
/** How many of the calls before a change are varied. */
const DETOURS = 4;

/** Whether the failing call, after these calls in place of its own, gives just the answer that it has failed to give. */
async function answersAsExpected(lab: Lab, { failed, triggers }: Inquiry, calls: Call[]): Promise<boolean> {
  const { spec } = lab;
  const last = lastCall(failed.trace);
  const trace = { calls, handles: failed.trace.handles };
  const outcome = await lab.perform({ kind: 'replay', trace, wanted: { operation: last.operation }, triggers });
  const reached = outcome.trace && chosenCalls(outcome.trace).at(-1);
  if (outcome.failures.length > 0 || reached?.origin !== last.origin || reached.case !== last.case) return false;
  if (failed.fault.symptom !== 'wrong-result') return true;
  const [output, ...others] = spec.operations[last.operation]?.outputs ?? [];
  if (!output || others.length > 0) return false;
  const names = handleNames(spec, outcome.trace?.handles ?? []);
  const shown = shower(spec, (handle) => String(names[handle]))(output.type, reached.outs?.[0] ?? null);
  return shown === failed.fault.expected;
}

/** The call that derived a handle, if the same answer is due for a plainly made one, and comes. */
export async function deriver({ lab }: Court, inquiry: Inquiry): Promise<Call | undefined> {
  const { spec } = lab;
  const { calls, failed } = inquiry;
  const { handles } = failed.trace;
  const last = lastCall(failed.trace);
  const maker = calls.at(-2);
  if (!maker || last.automatic) return undefined;
  if (failed.fault.symptom !== 'wrong-result' || !handlesIn(spec, last).includes(maker.firstBorn)) return undefined;
  const asked = caseOf(spec, last)?.returns.flatMap((it) => (it.equals ?? it.unordered)?.reads ?? []) ?? [];
  const writes = (call: Call, variable: string): boolean =>
    caseOf(spec, call)?.updates.some((it) => it.writes === variable) === true;
  for (const plain of plainMakers({ spec, calls, handles }, maker)) {
    // Otherwise it is another kind of thing, about which the observer has other work to do.
    if (asked.some((variable) => writes(maker, variable) && !writes(plain, variable))) continue;
    if (await answersAsExpected(lab, inquiry, calls.with(-2, standIn(plain, maker)))) return maker;
  }
  return undefined;
}

/** Ways to reach the state that `change` should leave without it: undo an earlier call, or give that one its values. */
function* detours(spec: Spec, calls: Call[], change: Call): Iterable<Call[]> {
  const rest = calls.filter((call) => call !== change);
  const inputsOf = (call: Call) => spec.operations[call.operation]?.inputs ?? [];
  const values = inputsOf(change).flatMap(({ type }, at) =>
    type.kind === 'handle' ? [] : [{ type, value: change.args[at] ?? null }],
  );
  for (const earlier of calls.slice(0, calls.indexOf(change)).slice(-DETOURS).reverse()) {
    yield rest.filter((call) => call !== earlier);
    for (const [at, { type }] of inputsOf(earlier).entries())
      for (const { value } of values.filter((it) => isDeepStrictEqual(it.type, type)))
        yield rest.map((call) => (call === earlier ? { ...call, args: call.args.with(at, value) } : call));
  }
}

/** Ways to reach the order that `change` should leave without it: undo an earlier call, or make it later. */
function* reorderings(calls: Call[], change: Call): Iterable<Call[]> {
  const rest = calls.filter((call) => call !== change);
  const end = calls.indexOf(change);
  for (let from = end - 1; from >= Math.max(0, end - DETOURS); from--) {
    const others = rest.toSpliced(from, 1);
    yield others;
    for (let to = from + 1; to < end; to++) yield others.toSpliced(to, 0, rest[from] as Call);
  }
}

const lengths = ({ outs = [] }: Call): number[] => outs.map((out) => (Array.isArray(out) ? out.length : -1));

/** A change that no other observer can see, if the expected answer comes when the same state is reached without it. */
export async function unseenWriter(
  { lab, profiles }: Court,
  inquiry: Inquiry,
  change: Call,
): Promise<Call | undefined> {
  const { calls, failed } = inquiry;
  const last = lastCall(failed.trace);
  if (last.automatic || failed.fault.kind !== 'mismatch' || change.operation === last.operation) return undefined;
  if (!isOnlyView(lab.spec, profiles, change, failed)) return undefined;
  if (failed.fault.misordered) {
    // The query can put these very items in order, until the change moves them.
    const before = await inquiry.rightWithout(change);
    if (before?.operation === last.operation && isDeepStrictEqual(lengths(before), lengths(last))) return change;
    for (const detour of reorderings(calls, change)) if (await answersAsExpected(lab, inquiry, detour)) return change;
  }
  const without = calls.filter((call) => call !== change);
  // Where the same answer is due without the change, it is not the change's effect that is wrong.
  if (await answersAsExpected(lab, inquiry, without)) return undefined;
  for (const detour of detours(lab.spec, calls, change))
    if (await answersAsExpected(lab, inquiry, detour)) return change;
  return undefined;
}

/** For a query of what `always` records: the call before it, if the record is right after all other operations. */
export async function recorder({ lab }: Court, inquiry: Inquiry): Promise<Call | undefined> {
  const { spec } = lab;
  const { trace, fault } = inquiry.failed;
  const last = lastCall(trace);
  const latest = trace.calls.slice(0, -1).findLast(({ operation }) => spec.operations[operation]?.always);
  if (!latest || latest.automatic || fault.symptom !== 'wrong-result') return undefined;
  // Shrinking has dropped every mode that it could.
  if (latest.modes) return latest;
  const site = { role: 'direct', symptom: 'state', requirement: undefined, operation: latest.operation } as const;
  const ban: Trigger = { ...site, case: -1, features: [], after: [], unless: [], exposure: 0 };
  const triggers = [...inquiry.triggers.filter(({ operation }) => operation !== last.operation), ban];
  const { tally, failures } = await lab.perform({ kind: 'explore', sequences: CONTROL_SEQUENCES, triggers });
  const checks = tally?.checks[spec.requirements.findIndex(({ id }) => id === fault.requirement)] ?? 0;
  const sound = checks >= ENOUGH_CHECKS && failures.every((it) => lastCall(it.trace).operation !== last.operation);
  return sound ? latest : undefined;
}
