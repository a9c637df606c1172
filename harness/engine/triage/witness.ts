import type { Spec } from '../../spec/spec.ts';
import type { Call, Fault } from '../trace.ts';
import type { Witness } from '../work/jobs.ts';

/** What a failing call says about the state. */
export function witnessOf(spec: Spec, call: Call, fault: Fault): Witness {
  const judged = spec.operations[call.operation]?.cases[call.case];
  const matchers = judged?.returns.flatMap((it) => [it.equals, it.unordered, it.oneOf, it.atLeast, it.atMost, it.size]);
  const fromState = [...(matchers ?? []), ...(judged?.ensures ?? [])].some((it) => it && it.reads.length > 0);
  return { operation: call.operation, requirement: fault.requirement, firm: fromState && judged?.fails === undefined };
}
