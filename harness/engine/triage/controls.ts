/** Control experiments. An observer that is right in like circumstances puts the blame on what differs in these. */
import { shower } from '../model/show.ts';
import type { Trigger } from '../steering/trigger.ts';
import { type Call, caseOf, chosenCalls, handlesIn, lastCall } from '../trace.ts';
import type { Court, Inquiry } from './inquiry.ts';
import { plainMakers, standIn } from './reductions.ts';

/** Sequences that no run draws for itself, by number and length. */
const CONTROL_SEQUENCES = Array.from({ length: 60 }, (_, at): [number, number] => [-1 - at, 100]);
const ENOUGH_CHECKS = 10;

/** The call that derived a handle, if the same answer is due for a plainly made one, and comes. */
export async function deriver({ lab }: Court, inquiry: Inquiry): Promise<Call | undefined> {
  const { spec } = lab;
  const { calls, failed, triggers } = inquiry;
  const { handles } = failed.trace;
  const last = lastCall(failed.trace);
  const maker = calls.at(-2);
  const [output, ...others] = spec.operations[last.operation]?.outputs ?? [];
  if (!maker || !output || others.length > 0 || last.automatic) return undefined;
  if (failed.fault.symptom !== 'wrong-result' || !handlesIn(spec, last).includes(maker.firstBorn)) return undefined;
  const asked = caseOf(spec, last)?.returns.flatMap((it) => (it.equals ?? it.unordered)?.reads ?? []) ?? [];
  const writes = (call: Call, variable: string): boolean =>
    caseOf(spec, call)?.updates.some((it) => it.writes === variable) === true;
  for (const plain of plainMakers({ spec, calls, handles }, maker)) {
    // Otherwise it is another kind of thing, about which the observer has other work to do.
    if (asked.some((variable) => writes(maker, variable) && !writes(plain, variable))) continue;
    const trace = { calls: calls.with(-2, standIn(plain, maker)), handles };
    const outcome = await lab.perform({ kind: 'replay', trace, wanted: { operation: last.operation }, triggers });
    const reached = outcome.trace && chosenCalls(outcome.trace).at(-1);
    if (outcome.failures.length > 0 || reached?.origin !== last.origin || reached.case !== last.case) continue;
    if (shower(spec, () => '?')(output.type, reached.outs?.[0] ?? null) === failed.fault.expected) return maker;
  }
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
