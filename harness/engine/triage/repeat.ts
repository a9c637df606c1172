/** Runs traces to see whether a failure comes again. */
import type { Trigger } from '../steering/trigger.ts';
import { type Call, caseOf, type Failed, type Fault, lastCall, type Trace } from '../trace.ts';
import type { RunHow } from '../work/jobs.ts';
import { strengthOf } from './defect.ts';
import type { Lab } from './lab.ts';

export type Repeated = Failed & { output?: string };

/** Gives the first of the traces that still fails in the same way, by its place. */
export type Search = (traces: Trace[]) => Promise<{ at: number; failed: Repeated } | undefined>;

export const NO_TRIGGERS: Trigger[] = [];

/** By list of triggers: a copy for jobs to have, since `shun` adds to the list. */
const snapshots = new WeakMap<Trigger[], readonly Trigger[]>();

function snapshotOf(triggers: Trigger[]): readonly Trigger[] {
  if (snapshots.get(triggers)?.length !== triggers.length) snapshots.set(triggers, [...triggers]);
  return snapshots.get(triggers) as readonly Trigger[];
}

/** Shrinking can turn a call into a fatal one of another case. Once is enough. */
function shun(call: Call, original: Trace, { symptom }: Fault, avoided: Trigger[]): void {
  const { operation } = call;
  if (call.case < 0 || original.calls.some((it) => it.operation === operation && it.case === call.case)) return;
  if (operation === lastCall(original).operation) return;
  const site = { role: 'fatal', symptom, requirement: undefined, operation, case: call.case } as const;
  avoided.push({ ...site, features: [], after: [], unless: [], exposure: 0 });
}

/** Of the same kind at the same operation, and at least as binding. */
function isLike({ spec }: Lab, { trace, fault }: Failed, like: Failed): boolean {
  const [last, original] = [lastCall(trace), lastCall(like.trace)];
  if (fault.symptom !== like.fault.symptom || last.operation !== original.operation) return false;
  if (last.case < 0 && original.case >= 0) return false;
  // A missing check of the arguments is another defect than a failure on good ones, and would hide it.
  if (caseOf(spec, last)?.fails !== undefined && caseOf(spec, original)?.fails === undefined) return false;
  return strengthOf(spec, fault.requirement) >= strengthOf(spec, like.fault.requirement);
}

export async function firstRepeat(
  lab: Lab,
  like: Failed,
  traces: Trace[],
  triggers: Trigger[],
  how?: RunHow,
): ReturnType<Search> {
  const { symptom, requirement, fatal } = like.fault;
  const wanted = { operation: lastCall(like.trace).operation, symptom, requirement };
  for (let at = 0; at < traces.length; at++) {
    const { failures, output, found } = await lab.perform(
      { kind: 'search', traces: traces.slice(at), wanted, triggers: snapshotOf(triggers) },
      { ...how, risky: fatal },
    );
    if (found === undefined) break;
    at += found;
    const [failure] = failures;
    if (failure === undefined) continue;
    const { trace, fault } = failure;
    if (fault.fatal && triggers !== NO_TRIGGERS) shun(lastCall(trace), like.trace, fault, triggers);
    if (isLike(lab, failure, like)) return { at, failed: { trace, fault, output } };
  }
  return undefined;
}

export async function repeat(
  lab: Lab,
  like: Failed,
  trace: Trace,
  triggers = NO_TRIGGERS,
  how?: RunHow,
): Promise<Repeated | undefined> {
  return (await firstRepeat(lab, like, [trace], triggers, how))?.failed;
}
