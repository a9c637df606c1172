/** One bug, as far as a run can tell: its shortest trace, the call that is blamed, and the calls in which it shows. */
import { caseProfileOf } from '../../model/profile.ts';
import {
  type Call,
  caseOf,
  chosenCalls,
  type Failed,
  lastCall,
  operationOf,
  requirementOf,
  strengthOf,
} from '../../model/trace.ts';
import type { Spec } from '../../spec/spec.ts';
import type { Samples } from '../avoid/condition.ts';
import { passedAs } from '../avoid/facts.ts';
import type { Trigger } from '../avoid/trigger.ts';
import type { Failure } from '../jobs.ts';
import type { Blame } from './localise.ts';

export interface Cause extends Failure, Pick<Blame, 'blamed' | 'suspects'> {
  /** These two name it in reports. Whether two failures are one is decided by their triggers. */
  requirement: string;
  signature: string;
  trigger: Trigger;
  /** The call of the trace that pulls the trigger, and what experiments have shown of calls like it. */
  site: Call;
  samples?: Samples | undefined;
  /** The other wrong answers and crashes that it has been seen to lead to. */
  symptoms: Failed[];
  /** It did not recur in a fresh process. Its trigger then `steers` calls only once it has come very often. */
  flaky?: boolean;
  steers?: boolean;
  /** No try has shown it again. */
  once?: boolean;
  /** It is an entry of the baseline. */
  known?: boolean;
  /** Whether an earlier build has it too, where one has been asked. */
  old?: boolean | undefined;
  /** The scenario or churn check that shows it. */
  script?: string;
}

/** The others are the peer's. */
export const isTargets = ({ fault }: Cause): boolean => fault.symptom !== 'outside';

/** What the earlier build does not do is never part of a cause that it may have. */
export const mayJoin = (found: Cause, other: Cause): boolean => found.old !== false || other.old === false;

/** Whether a call asks about what `always` records, which no other call's own requirement speaks of. */
export function readsRecord(spec: Spec, call: Call): boolean {
  const { shows } = caseProfileOf(spec, call);
  return spec.always.some(({ writes }) => shows.includes(writes));
}

/** What an earlier call has broken by leaving the wrong state. Nothing, where the last call's requirement says it. */
export function brokenBy(spec: Spec, { trace, fault }: Failed, blamed: Call): string | undefined {
  if (blamed === lastCall(trace) || blamed.modes !== undefined || readsRecord(spec, lastCall(trace))) return undefined;
  // A settling call has a requirement of its own about what the call before it made.
  const settling = lastCall(trace).automatic && blamed === chosenCalls(trace).at(-1);
  if (settling && spec.requirements.some(({ id }) => id === fault.requirement)) return undefined;
  const own = caseOf(spec, blamed)?.requirement;
  const broken = blamed.error === undefined ? own : (spec.rules.refusal ?? own);
  return broken !== undefined && strengthOf(spec, broken) > 0 ? broken : undefined;
}

/** Whether the blamed call's requirement is more binding than that of the answer which gave it away. */
export function isUnderstated(spec: Spec, failed: Failed, blamed: Call): boolean {
  const broken = brokenBy(spec, failed, blamed);
  return (
    broken !== undefined &&
    failed.fault.kind === 'mismatch' &&
    strengthOf(spec, failed.fault.requirement) < strengthOf(spec, broken)
  );
}

/** A finding is only as binding as the weaker of the two requirements, but a mere suspect never lowers its level. */
function requirementFor(spec: Spec, failed: Failed, { blamed, suspects }: Pick<Blame, 'blamed' | 'suspects'>): string {
  const { requirement } = failed.fault;
  const [mode] = Object.values(blamed.modes ?? {});
  if (mode !== undefined) return spec.rules[mode.name] ?? requirement;
  const broken = brokenBy(spec, failed, blamed) ?? requirement;
  const isWeaker = strengthOf(spec, broken) < strengthOf(spec, requirement);
  return isUnderstated(spec, failed, blamed) || (isWeaker && suspects.includes(lastCall(failed.trace)))
    ? requirement
    : broken;
}

/** As little as possible is avoided: where one query alone shows the damage, its answers are passed over. */
export function causeOf(spec: Spec, failed: Failure, blame: Omit<Blame, 'dissent'> & Partial<Blame>): Cause {
  const { blamed, suspects, spoils, dissent = [] } = blame;
  const { trace, fault, output } = failed;
  const last = lastCall(trace);
  const site = blamed !== last && (spoils || !fault.harmless) ? blamed : last;
  const modes = Object.values(site.modes ?? {});
  const trigger: Trigger = {
    operation: site.operation,
    case: modes.length > 0 ? undefined : requirementOf(spec, site),
    when: modes.map(({ name }) => ({ subject: passedAs(name), is: '==', value: 'true' })),
    symptom: site === last ? fault.symptom : 'state',
    breaks: site === last && modes.length === 0 ? fault.requirement : undefined,
    avoided: site !== last || !fault.harmless || modes.length > 0,
  };
  const signature = `${operationOf(spec, blamed).name}/${blamed === last ? fault.symptom : 'state'}`;
  const requirement = requirementFor(spec, failed, blame);
  return { trace, fault, output, blamed, suspects, requirement, signature, trigger, site, symptoms: [...dissent] };
}

export const directCause = (spec: Spec, failed: Failure): Cause =>
  causeOf(spec, failed, { blamed: lastCall(failed.trace), suspects: [], spoils: false });

/** Whether the call is in the operation and the case of the trigger, whatever its condition. */
export function isAt(spec: Spec, { operation, case: own }: Trigger, call: Call): boolean {
  return (
    operation === call.operation && (own === undefined ? call.modes !== undefined : own === requirementOf(spec, call))
  );
}

/** Whether the trace has a call at the trigger. A wrong state cannot account for the very call that would leave it. */
export function mayLieBehind(spec: Spec, { trace }: Failed, trigger: Trigger): boolean {
  return trace.calls.slice(0, trigger.symptom === 'state' ? -1 : undefined).some((it) => isAt(spec, trigger, it));
}
