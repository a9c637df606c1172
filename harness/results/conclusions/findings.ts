/** Words causes as findings, and folds those that are one bug seen through several operations. */
import { clauseText, type Trigger } from '../../engine/avoid/trigger.ts';
import { brokenBy, type Cause, isUnderstated, readsRecord } from '../../engine/triage/cause.ts';
import { chosenCalls, type Failed, lastCall, operationOf, type Symptom, strengthOf } from '../../model/trace.ts';
import type { Spec } from '../../spec/spec.ts';
import type { Excuse, Failure, Finding } from '../results.ts';
import { transcribe } from './transcript.ts';

const DEEDS: Record<Symptom, string> = {
  refused: 'refuses a call that has to succeed',
  unsupported: 'answers "not supported" to a call that is not optional',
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
  outside: 'is called outside its contract',
};

const sightingOf = (spec: Spec, { trace, fault }: Failed): string =>
  `${operationOf(spec, lastCall(trace)).name} ${fault.unlike ? `differs from ${fault.unlike}` : DEEDS[fault.symptom]}`;

const suspectsOf = (spec: Spec, { suspects }: Cause): string[] => [
  ...new Set(suspects.map((it) => operationOf(spec, it).name)),
];

function messageOf(spec: Spec, cause: Cause): string {
  const { trace, fault, blamed, flaky } = cause;
  const last = lastCall(trace);
  const [culprit, sighting, suspects] = [
    operationOf(spec, blamed).name,
    sightingOf(spec, cause),
    suspectsOf(spec, cause),
  ];
  const [mode] = Object.entries(blamed.modes ?? {});
  const how = mode ? ` when ${mode[0]} is passed as ${mode[1].name}` : '';
  if (fault.symptom === 'growth')
    return `${culprit}${cause.suspects.length > 0 ? ' or another call of the cycle' : ''} ${DEEDS.growth}.`;
  if (flaky && fault.kind === 'mismatch')
    return `${sighting}, but not each time: it may depend on timing, or on what earlier sequences left in the process.`;
  if (flaky) return `${sighting}, but not each time.`;
  if (suspects.length > 1)
    return `${sighting}. The fault lies in ${suspects.slice(0, -1).join(', ')} or ${suspects.at(-1)}: no experiment tells which.`;
  if (blamed === last) return `${sighting}${how}.`;
  const deed =
    blamed.error !== undefined && !readsRecord(spec, last)
      ? 'reports an error and changes the state anyway'
      : DEEDS.state;
  // A finding is no more binding than its evidence, and the reader should know when more may be at stake.
  const doubt = isUnderstated(spec, cause, blamed)
    ? ` That may break ${brokenBy(spec, cause, blamed)}, a must, but no call that a must governs has shown it.`
    : '';
  return `${culprit} ${deed}${how}: after it, ${sighting}.${doubt}`;
}

function excuseOf(spec: Spec, { operation, case: own, when, symptom, breaks }: Trigger): Excuse {
  return {
    operation: operationOf(spec, { operation }).name,
    ...(own !== undefined && { case: own }),
    when: when.map(clauseText),
    symptom,
    ...(breaks !== undefined && breaks !== own && { breaks }),
  };
}

/** Gives what the runner alone can tell of a cause, such as its backtrace. */
type Explain = (cause: Cause) => Partial<Failure>;

function failureOf(spec: Spec, cause: Cause, explain: Explain): Failure {
  const { trace, fault, blamed, signature, script, output, trigger } = cause;
  const suspects = suspectsOf(spec, cause);
  const symptoms = sightingsOf(spec, cause.symptoms);
  return {
    operation: operationOf(spec, blamed).name,
    signature,
    message: messageOf(spec, cause),
    expected: fault.expected,
    actual: fault.actual,
    trace: transcribe(spec, trace, blamed),
    ...(suspects.length > 1 && { suspects }),
    ...(symptoms.length > 0 && { symptoms }),
    ...(fault.parameter !== undefined && { parameter: fault.parameter }),
    ...(script === undefined ? { excuses: excuseOf(spec, trigger) } : { script }),
    ...(output && { output }),
    ...explain(cause),
  };
}

export function findingOf(spec: Spec, cause: Cause, others: Cause[], explain: Explain): Finding {
  const { requirement, fault, flaky = false } = cause;
  const level = spec.requirements.find(({ id }) => id === requirement)?.level ?? 'must';
  const alsoIn = others.map((other) => ({
    ...failureOf(spec, other, explain),
    ...(other.requirement !== requirement && { requirement: other.requirement }),
  }));
  return { requirement, level, kind: fault.kind, ...failureOf(spec, cause, explain), flaky, alsoIn };
}

/** What failures showed, whatever their cause. */
export function sightingsOf(spec: Spec, failures: Failed[]): string[] {
  return [...new Set(failures.map((it) => sightingOf(spec, it)))].sort();
}

const VAGUE_CLAUSES = 3;

/** Whether two causes have the marks of one bug. Two bugs of one operation stay apart, unless they crash at one place. */
function areKin(spec: Spec, one: Cause, other: Cause): boolean {
  // What is new must not stand beneath what is known.
  if (one.fault.kind !== other.fault.kind || one.flaky || other.flaky || one.known !== other.known) return false;
  if (strengthOf(spec, one.requirement) !== strengthOf(spec, other.requirement)) return false;
  if (one.fault.site !== undefined && one.fault.site === other.fault.site && one.fault.actual === other.fault.actual)
    return true;
  const cures = ({ trigger }: Cause): string[] =>
    trigger.when.flatMap(({ subject, is }) => (is === '<=' && subject.startsWith('calls(') ? subject : []));
  if (one.fault.fatal && cures(one).some((it) => cures(other).includes(it))) return true;
  const [[operation, symptom], [otherOperation, otherSymptom]] = [one.signature.split('/'), other.signature.split('/')];
  if (symptom !== otherSymptom) return false;
  // A condition of many clauses has only fitted some traces, and tells no two bugs apart.
  const areVague = [one, other].every(({ trigger }) => trigger.when.length >= VAGUE_CLAUSES);
  const shapeOf = ({ trace, fault }: Cause): string =>
    [fault.actual, ...chosenCalls(trace).map((it) => it.operation)].join();
  const shareSuspects = one.suspects.length > 1 && String(suspectsOf(spec, one)) === String(suspectsOf(spec, other));
  const lookAlike = areVague || shareSuspects || shapeOf(one) === shapeOf(other);
  if (operation === otherOperation)
    return (
      symptom === 'unsupported' ||
      symptom === 'hang' ||
      ((symptom === 'state' || lookAlike) && one.requirement === other.requirement)
    );
  // These two rules cover every operation, so to share one of them is no sign of a shared cause.
  return one.requirement === other.requirement && ![spec.rules.refusal, spec.rules.memory].includes(one.requirement);
}

/** The most binding come first, and otherwise the spec's order holds. Within a finding, the shortest trace leads. */
export function findingsOf(spec: Spec, causes: Cause[], explain: Explain): Finding[] {
  const groups: Cause[][] = [];
  const inOrder = causes.toSorted(
    (one, other) => one.trace.calls.length - other.trace.calls.length || one.blamed.operation - other.blamed.operation,
  );
  for (const cause of inOrder) {
    const isApart = (it: Cause): boolean => it.blamed.operation === cause.blamed.operation && !areKin(spec, it, cause);
    const group = groups.find((all) => all.some((it) => areKin(spec, it, cause)) && !all.some(isApart));
    if (group) group.push(cause);
    else groups.push([cause]);
  }
  const place = (finding: Finding): number => spec.requirements.findIndex(({ id }) => id === finding.requirement);
  const strength = (finding: Finding): number => strengthOf(spec, finding.requirement);
  return groups
    .map(([first, ...others]) => findingOf(spec, first as Cause, others, explain))
    .map((it) => ({
      ...it,
      defect: [
        it.requirement,
        it.kind,
        it.flaky || [spec.rules.refusal, spec.rules.memory].includes(it.requirement)
          ? it.signature
          : it.signature.replace(/^\w+\//, ''),
      ].join(),
    }))
    .sort(
      (one, other) =>
        strength(other) - strength(one) || Number(one.flaky) - Number(other.flaky) || place(one) - place(other),
    );
}
