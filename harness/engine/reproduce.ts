/** Runs a stored failure again as it stands, by default in a fresh process. */

import type { Reproduction } from '../results/results.ts';
import type { Spec } from '../spec/spec.ts';
import { InputError } from '../text/input-error.ts';
import { readTranscript } from './report/transcript.ts';
import type { Trigger } from './steering/trigger.ts';
import { type Call, caseOf, chosenCalls, type Failed, lastCall, type Symptom, type Trace } from './trace.ts';
import { type Defect, defectOf } from './triage/defect.ts';
import type { Lab } from './triage/lab.ts';
import { leaker } from './triage/leaker.ts';
import type { RunHow, Task } from './work/jobs.ts';

const TRIES_BEFORE_FIXED = 8;

type Stored = Reproduction & { requirement: string; signature?: string };

interface Reproduced {
  trace: Trace;
  defect?: Defect;
  /** It is the failure that was stored, and not some other on the way. */
  same?: boolean;
}

export function scriptJob(spec: Spec, requirement: string): Task {
  for (const [kind, scripts] of [
    ['scenario', spec.scenarios],
    ['churn', spec.churn],
  ] as const) {
    const index = scripts.findIndex((script) => script.requirement === requirement);
    if (index >= 0) return { kind, index };
  }
  throw new InputError(`${spec.name} ${spec.version} has no scenario or churn check ${JSON.stringify(requirement)}.`);
}

/** Whether the failure is the script's own, and not that of a call which the model judged. */
export function isScriptsOwn(script: string, { trace, fault }: Failed): boolean {
  return fault.requirement === script || (fault.fatal === true && lastCall(trace).case < 0);
}

export function scriptDefect(spec: Spec, script: string, { trace, fault }: Failed, culprit?: Call): Defect {
  const calls = chosenCalls(trace);
  // Where nothing tells the calls apart, growth is laid to the last that should have given storage back.
  const releasing = calls.findLast(
    (call) => fault.symptom === 'growth' && call.error === undefined && caseOf(spec, call)?.destroys.length,
  );
  const blamed = culprit ?? releasing ?? calls.at(-1) ?? lastCall(trace);
  const signature = `${spec.operations[blamed.operation]?.name}/${fault.symptom}`;
  const guessed = fault.symptom === 'growth' && culprit === undefined;
  return { trace, fault, blamed, signature, script, requirement: script, alsoFails: new Set(), guessed };
}

/** A churn check compacts without steering, and so can die of a defect that exploration has found in that call. */
export function compactionDefect(
  spec: Spec,
  { script, blamed, fault, signature }: Defect,
  found: Defect[],
): Defect | undefined {
  const { compact = [] } = spec.churn.find(({ requirement }) => requirement === script) ?? {};
  const name = spec.operations[blamed.operation]?.name;
  if (!fault.fatal || !compact.some((step) => step.kind === 'call' && step.operation === name)) return undefined;
  return found.find((it) => it.script === undefined && it.signature === signature);
}

export async function reproduce(
  lab: Lab,
  stored: Stored,
  triggers: Trigger[] = [],
  how: RunHow = { fresh: true },
): Promise<Reproduced> {
  const { spec } = lab;
  const { script, requirement, signature } = stored;
  const recorded = script === undefined ? readTranscript(spec, stored.trace) : undefined;
  if (recorded?.calls.length === 0) throw new InputError('The trace has no calls.');
  const symptom = signature?.split('/')[1] as Symptom | undefined;
  const task: Task = recorded
    ? { kind: 'replay', trace: recorded, wanted: { operation: lastCall(recorded).operation, symptom, requirement } }
    : scriptJob(spec, script as string);
  const { failures, trace = { calls: [], handles: [] }, output } = await lab.perform({ ...task, triggers }, how);
  const [failure] = failures;
  if (failure === undefined) return { trace };

  if (script !== undefined && isScriptsOwn(script, failure)) {
    const leaks = task.kind === 'churn' && failure.fault.symptom === 'growth';
    const culprit = leaks ? await leaker(lab, task.index, failure.trace, triggers) : undefined;
    return { trace, defect: { ...scriptDefect(spec, script, failure, culprit), output }, same: true };
  }
  const last = lastCall(failure.trace);
  const plain = { ...defectOf(spec, failure, last), output };
  if (recorded === undefined || last.operation !== lastCall(recorded).operation)
    return { trace, defect: plain, same: false };
  if (signature?.startsWith('flaky/')) return { trace, defect: { ...plain, signature, flaky: true }, same: true };
  const culprit = stored.trace.findIndex((call) => call.blamed);
  const earlier =
    culprit < stored.trace.length - 1 ? failure.trace.calls.find((call) => call.origin === culprit) : undefined;
  const defect = { ...defectOf(spec, failure, earlier ?? last), output };
  const same = (signature ?? defect.signature) === defect.signature;
  return { trace, defect: same ? { ...defect, requirement } : defect, same };
}

/** Whether a defect shows may depend on where the heap puts things, so used processes get a few tries too. */
export async function reproduceAnywhere(lab: Lab, stored: Stored): Promise<Reproduced> {
  const first = await reproduce(lab, stored);
  // Growth in a used process may be noise.
  for (let left = first.defect || stored.script !== undefined ? 0 : TRIES_BEFORE_FIXED; left > 0; left--) {
    const again = await reproduce(lab, stored, [], { risky: true });
    if (again.same) return again;
  }
  return first;
}
