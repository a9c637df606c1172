import type { Spec } from '../../spec/spec.ts';
import { type Call, caseOf, chosenCalls, type Failed, lastCall } from '../trace.ts';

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

function requirementFor(spec: Spec, { trace, fault }: Failed, blamed: Call): string {
  const [mode] = Object.values(blamed.modes ?? {});
  if (mode !== undefined) return spec.rules[mode.name] ?? fault.requirement;
  if (blamed === lastCall(trace)) return fault.requirement;
  // A settling call has a requirement of its own about what the call before it made.
  const settling = lastCall(trace).automatic && blamed === chosenCalls(trace).at(-1);
  if (settling && spec.requirements.some(({ id }) => id === fault.requirement)) return fault.requirement;
  if (readsRecord(spec, lastCall(trace))) return fault.requirement;
  const own = caseOf(spec, blamed)?.requirement;
  const broken = blamed.error === undefined ? own : (spec.rules.refusal ?? own);
  // The evidence is only as binding as the weaker of the two requirements.
  const strength = broken === undefined ? 0 : strengthOf(spec, broken);
  const weakerWitness = fault.kind === 'mismatch' && strengthOf(spec, fault.requirement) < strength;
  return strength === 0 || weakerWitness ? fault.requirement : (broken as string);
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
