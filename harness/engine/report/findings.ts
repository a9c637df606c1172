/** Words defects as findings, and folds those that are one defect seen through several operations. */

import { HandleTypes } from '../../model/handle-types.ts';
import { profileOf } from '../../model/profile.ts';
import type { Failure, Finding } from '../../results/results.ts';
import type { Spec } from '../../spec/spec.ts';
import { chosenCalls, type Failed, lastCall, type Symptom } from '../trace.ts';
import { brokenBy, type Defect, isUnderstated, readsRecord, strengthOf } from '../triage/defect.ts';
import { isOnlyView, shownBy } from '../triage/views.ts';
import { transcribe } from './transcript.ts';

const DEEDS: Record<Symptom, string> = {
  refused: 'refuses a call that has to succeed',
  accepted: 'accepts a call that it has to refuse',
  'wrong-error': 'reports the wrong error',
  'wrong-result': 'gives the wrong result',
  invariant: 'breaks an invariant',
  assertion: 'ends the scenario with the wrong result',
  growth: 'leaves storage behind',
  state: 'leaves the wrong state',
  crash: 'crashes',
  hang: 'does not return',
  memory: 'misuses memory',
};

/** A finding is no more binding than its evidence, and the reader should know when more may be at stake. */
function doubtOf(spec: Spec, defect: Defect): string {
  if (!isUnderstated(spec, defect)) return '';
  return ` That may break ${brokenBy(spec, defect, defect.blamed)}, a must, but no call that a must governs has shown it.`;
}

/** With one query alone to go by, a wrong answer and a wrong state look the same. */
function rivalOf(spec: Spec, { trace, fault, blamed }: Defect): string {
  const observed = spec.operations[blamed.operation]?.observer && !blamed.automatic && blamed.modes === undefined;
  if (!observed || fault.symptom !== 'wrong-result') return '';
  const types = new HandleTypes(spec);
  const profiles = spec.operations.map((operation) => profileOf(operation, types));
  const rival = chosenCalls(trace)
    .filter(({ operation, error }) => operation !== blamed.operation && error === undefined)
    .findLast((call) => shownBy(spec, profiles, call, blamed).length > 0);
  if (rival === undefined || !isOnlyView(spec, profiles, rival, { trace, fault })) return '';
  return ` No other query can tell whether ${spec.operations[rival.operation]?.name} left the state wrong.`;
}

function messageOf(spec: Spec, defect: Defect): string {
  const { trace, fault, blamed, flaky, guessed } = defect;
  const last = lastCall(trace);
  const [culprit, witness] = [blamed, last].map((call) => spec.operations[call.operation]?.name);
  const [mode] = Object.entries(blamed.modes ?? {});
  const how = mode && !flaky ? ` when ${mode[0]} is passed as ${mode[1].name}` : '';
  if (guessed) return `${culprit} or another call of the cycle ${DEEDS.growth}.`;
  if (flaky && fault.kind === 'mismatch')
    return `${culprit} ${DEEDS[fault.symptom]}, but not each time: it may depend on timing, or on what earlier sequences left in the process.`;
  if (flaky) return `${culprit} ${DEEDS[fault.symptom]}, but not each time.`;
  if (blamed === last || fault.symptom === 'growth')
    return `${culprit} ${DEEDS[fault.symptom]}${how}.${rivalOf(spec, defect)}`;
  const refusedInVain = blamed.error !== undefined && !readsRecord(spec, last);
  const deed = refusedInVain ? 'reports an error and changes the state anyway' : DEEDS.state;
  return `${culprit} ${deed}${how}: after it, ${witness} ${DEEDS[fault.symptom]}.${doubtOf(spec, defect)}`;
}

function failureOf(spec: Spec, defect: Defect): Failure {
  const { trace, fault, blamed, signature, script, output } = defect;
  return {
    operation: spec.operations[blamed.operation]?.name as string,
    signature,
    message: messageOf(spec, defect),
    expected: fault.expected,
    actual: fault.actual,
    trace: transcribe(spec, trace, blamed),
    ...(fault.parameter !== undefined && { parameter: fault.parameter }),
    ...(script !== undefined && { script }),
    ...(output && { output }),
  };
}

export function findingOf(spec: Spec, defect: Defect, others: Defect[] = []): Finding {
  const { requirement, fault, flaky = false } = defect;
  const level = spec.requirements.find(({ id }) => id === requirement)?.level ?? 'must';
  const alsoIn = others.map((other) => failureOf(spec, other));
  return { requirement, level, kind: fault.kind, ...failureOf(spec, defect), flaky, alsoIn };
}

/** What failures showed, before anything is known of their cause. */
export function sightingsOf(spec: Spec, failures: Failed[]): string[] {
  const texts = failures.map(
    ({ trace, fault }) => `${spec.operations[lastCall(trace).operation]?.name} ${DEEDS[fault.symptom]}`,
  );
  return [...new Set(texts)].sort();
}

/** The most binding come first, and otherwise the spec's order holds. */
export function findingsOf(spec: Spec, defects: Defect[]): Finding[] {
  const groups = new Map<string, Defect[]>();
  const inOrder = defects.toSorted(
    (one, other) =>
      Number(other.fault.requirement === other.requirement) - Number(one.fault.requirement === one.requirement) ||
      one.trace.calls.length - other.trace.calls.length ||
      one.blamed.operation - other.blamed.operation,
  );
  for (const defect of inOrder) {
    const explained = defects.some(
      (it) => !it.flaky && it.requirement === defect.requirement && it.fault.kind === defect.fault.kind,
    );
    if (strengthOf(spec, defect.requirement) === 0 || (defect.flaky && !defect.known && explained)) continue;
    // These two rules cover every operation, so to share one of them is no sign of a shared cause.
    const universal = defect.flaky || [spec.rules.refusal, spec.rules.memory].includes(defect.requirement);
    const key = [
      defect.requirement,
      defect.fault.kind,
      universal ? defect.signature : defect.signature.split('/')[1],
    ].join();
    groups.set(key, [...(groups.get(key) ?? []), defect]);
  }
  const place = (finding: Finding): number => spec.requirements.findIndex(({ id }) => id === finding.requirement);
  return [...groups]
    .map(([key, [first, ...others]]) => ({ ...findingOf(spec, first as Defect, others), defect: key }))
    .sort(
      (one, other) =>
        one.level.localeCompare(other.level) || Number(one.flaky) - Number(other.flaky) || place(one) - place(other),
    );
}
