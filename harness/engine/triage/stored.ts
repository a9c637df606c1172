/** Runs a stored failure again as it stands: an entry of a baseline, a replay file, or a script. */
import { type Call, caseOf, chosenCalls, type Failed, lastCall, type Symptom, type Trace } from '../../model/trace.ts';
import type { Spec } from '../../spec/spec.ts';
import type { Trigger } from '../avoid/trigger.ts';
import { leaker } from '../churn/leaker.ts';
import type { Dispatcher } from '../dispatcher.ts';
import type { Failure, RunHow, Task } from '../jobs.ts';
import { TRIAGE } from '../tuning.ts';
import { type Cause, causeOf, directCause, isAt } from './cause.ts';

export interface Stored {
  requirement: string;
  signature?: string | undefined;
  trace: Trace;
  /** The origin of the call that was blamed. */
  blamed?: number | undefined;
  /** The requirement of the scenario or churn check to run, in place of the trace. */
  script?: string | undefined;
  flaky?: boolean | undefined;
  /** The calls that it excuses. */
  trigger?: Trigger | undefined;
}

export interface Reproduced {
  trace: Trace;
  cause?: Cause;
  /** It is the failure that was stored, and not some other on the way. */
  same?: boolean;
}

/** Whether the failure is the script's own, and not that of a call which the model judged. */
export function isScriptsOwn(script: string, { trace, fault }: Failed): boolean {
  return fault.requirement === script || (fault.fatal === true && lastCall(trace).case < 0);
}

export function scriptCause(spec: Spec, script: string, failure: Failure, culprit?: Call): Cause {
  const { trace, fault } = failure;
  const calls = chosenCalls(trace);
  const leaks = fault.symptom === 'growth';
  // Where nothing tells the calls apart, growth is laid to the last that should have given storage back.
  const releasing = calls.findLast((call) => leaks && call.error === undefined && caseOf(spec, call)?.destroys.length);
  const blamed = culprit ?? releasing ?? calls.at(-1) ?? lastCall(trace);
  const signature = `${spec.operations[blamed.operation]?.name}/${fault.symptom}`;
  const suspects = leaks && !culprit ? [blamed, ...calls.filter((it) => it !== blamed).reverse()] : [];
  return { ...directCause(spec, failure), blamed, suspects, signature, script, requirement: script };
}

export async function reproduce(
  dispatcher: Dispatcher,
  stored: Stored,
  triggers: Trigger[] = [],
  how: RunHow = { fresh: true },
): Promise<Reproduced> {
  const { spec } = dispatcher;
  const { script, requirement, signature, trace: recorded, trigger } = stored;
  const named = signature?.split('/')[1] as Symptom | undefined;
  const symptom = trigger && trigger.symptom !== 'state' ? trigger.symptom : named === 'state' ? undefined : named;
  const operation = recorded.calls.at(-1)?.operation ?? -1;
  const wanted = {
    operation,
    symptom,
    requirement:
      trigger?.breaks ?? (named === 'state' || lastCall(recorded)?.modes || stored.flaky ? undefined : requirement),
  };
  const task: Task =
    script === undefined
      ? { kind: 'replay', variants: [{ trace: recorded }], wanted, keep: 'traces' }
      : { kind: 'script', requirement: script };
  const { results } = await dispatcher.perform({ ...task, triggers }, how);
  const { failure, trace = { calls: [], handles: [] } } = results[0] ?? {};
  if (failure === undefined) return { trace };

  if (script !== undefined && isScriptsOwn(script, failure)) {
    const culprit =
      failure.fault.symptom === 'growth' ? await leaker(dispatcher, script, failure.trace, triggers) : undefined;
    return { trace, cause: scriptCause(spec, script, failure, culprit), same: true };
  }
  const last = lastCall(failure.trace);
  const same =
    script === undefined &&
    last.operation === operation &&
    (symptom ?? failure.fault.symptom) === failure.fault.symptom &&
    (last.automatic ||
      last.origin === lastCall(recorded).origin ||
      stored.blamed === undefined ||
      stored.blamed <= last.origin ||
      named !== 'state');
  if (!same) return { trace, cause: directCause(spec, failure), same };
  const blamed =
    failure.trace.calls.find((call) => call.origin === stored.blamed && call !== last && named === 'state') ?? last;
  const cause = causeOf(spec, failure, { blamed, suspects: [], spoils: trigger ? trigger.symptom === 'state' : true });
  const site =
    trigger &&
    (trigger.symptom === 'state' ? [blamed, ...failure.trace.calls.toReversed()] : [last]).find((it) =>
      isAt(spec, trigger, it),
    );
  const own =
    site && trigger
      ? { site, trigger: { ...trigger, avoided: trigger.avoided || (site === last && !failure.fault.harmless) } }
      : {};
  return {
    trace,
    cause: { ...cause, ...own, requirement, signature: signature ?? cause.signature, flaky: stored.flaky ?? false },
    same,
  };
}

/** Whether a failure shows may depend on where the heap puts things, so used processes get a few tries too. */
export async function reproduceAnywhere(dispatcher: Dispatcher, stored: Stored): Promise<Reproduced> {
  const first = await reproduce(dispatcher, stored);
  // Growth in a used process may be noise.
  for (let left = first.cause || stored.script !== undefined ? 0 : TRIAGE.replays; left > 0; left--) {
    const again = await reproduce(dispatcher, stored, [], { risky: true });
    if (again.same) return again;
  }
  return first;
}
