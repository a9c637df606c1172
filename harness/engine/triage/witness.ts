import type { Spec } from '../../spec/spec.ts';
import { caseOf } from '../trace.ts';

/** Whether the model works out the answer in this case from the state. See `Witness.firm`. */
export function isFirm(spec: Spec, call: { operation: number; case: number }): boolean {
  const judged = caseOf(spec, call);
  if (judged === undefined || judged.fails !== undefined) return false;
  const matchers = judged.returns.flatMap((it) => [it.equals, it.unordered, it.oneOf, it.atLeast, it.atMost, it.size]);
  return [...matchers, ...judged.ensures].some((it) => it !== undefined && it.reads.length > 0);
}
