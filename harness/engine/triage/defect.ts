import type { Spec } from '../../spec/spec.ts';
import { type Call, caseOf, chosenCalls, type Failed, type Fault, lastCall } from '../trace.ts';

/** One operation's way of failing one requirement, with the shortest trace found for it. */
export interface Defect extends Failed {
  requirement: string;
  signature: string;
  /** One of the trace's calls. */
  blamed: Call;
  /** Further requirements whose failures shrank to this one. */
  alsoFails: Set<string>;
  flaky?: boolean;
  /** It was in the baseline. */
  known?: boolean;
  /** The scenario or churn check that shows it. */
  script?: string;
  output?: string;
  /** No experiment has told which call of a churn check's cycle leaks. */
  guessed?: boolean;
}

const STRENGTH = { must: 2, should: 1, open: 0 };

export function strengthOf(spec: Spec, id: string): number {
  return STRENGTH[spec.requirements.find((requirement) => requirement.id === id)?.level ?? 'must'];
}

/** Whether a call asks about what `always` records, which no other call's own requirement speaks of. */
export function readsRecord(spec: Spec, call: Call): boolean {
  const judged = caseOf(spec, call);
  const expressions = [judged?.when, ...(judged?.returns ?? []).map(({ equals }) => equals)];
  return spec.always.some(({ writes }) => expressions.some((it) => it?.reads.includes(writes)));
}

/** What an earlier call has broken by leaving the wrong state. Nothing, where the last call's requirement says it. */
export function brokenBy(spec: Spec, { trace, fault }: Failed, blamed: Call): string | undefined {
  if (blamed === lastCall(trace) || blamed.modes !== undefined) return undefined;
  // A settling call has a requirement of its own about what the call before it made.
  const settling = lastCall(trace).automatic && blamed === chosenCalls(trace).at(-1);
  if (settling && spec.requirements.some(({ id }) => id === fault.requirement)) return undefined;
  if (readsRecord(spec, lastCall(trace))) return undefined;
  const own = caseOf(spec, blamed)?.requirement;
  const broken = blamed.error === undefined ? own : (spec.rules.refusal ?? own);
  return broken !== undefined && strengthOf(spec, broken) > 0 ? broken : undefined;
}

/** Whether the blamed call's requirement is more binding than that of the answer which gave it away. */
export function isUnderstated(spec: Spec, sighting: Failed & { blamed: Call }): boolean {
  const { fault, blamed } = sighting;
  const broken = brokenBy(spec, sighting, blamed);
  if (broken === undefined || fault.kind !== 'mismatch') return false;
  return strengthOf(spec, fault.requirement) < strengthOf(spec, broken);
}

/** Whether this fault is better evidence than an understated defect has. */
export function outweighs(spec: Spec, fault: Fault, defect: Defect | undefined): boolean {
  if (defect === undefined || !isUnderstated(spec, defect)) return false;
  return strengthOf(spec, fault.requirement) > strengthOf(spec, defect.requirement);
}

/** Whether the same operation leaves the wrong state against the same requirement, whichever answer shows it. */
export function isKin(spec: Spec, one: Defect, other: Defect): boolean {
  const broken = one.signature === other.signature ? brokenBy(spec, one, one.blamed) : undefined;
  return broken !== undefined && broken === brokenBy(spec, other, other.blamed);
}

function requirementFor(spec: Spec, failed: Failed, blamed: Call): string {
  const { requirement } = failed.fault;
  const [mode] = Object.values(blamed.modes ?? {});
  if (mode !== undefined) return spec.rules[mode.name] ?? requirement;
  // The evidence is only as binding as the weaker of the two requirements.
  return isUnderstated(spec, { ...failed, blamed }) ? requirement : (brokenBy(spec, failed, blamed) ?? requirement);
}

export function defectOf(spec: Spec, failed: Failed, blamed: Call): Defect {
  const symptom = blamed === lastCall(failed.trace) ? failed.fault.symptom : 'state';
  const signature = `${spec.operations[blamed.operation]?.name}/${symptom}`;
  const { trace, fault } = failed;
  return { trace, fault, blamed, signature, requirement: requirementFor(spec, failed, blamed), alsoFails: new Set() };
}

export function isSame(one: Defect, other: Defect): boolean {
  return one.signature === other.signature && (one.flaky === true || one.requirement === other.requirement);
}
