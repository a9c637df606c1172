/** Tells the flaky failures that the rest of a run accounts for. It is asked anew, so their order does not matter. */
import { lastCall, operationOf } from '../../model/trace.ts';
import type { Spec } from '../../spec/spec.ts';
import type { LeftOut } from '../like/comparison.ts';
import type { Cause } from './cause.ts';

/** Whether it gives reason to expect deaths anywhere. The peer's does only if it has no one call to show for it either. */
export const spoilsMemory = ({ fault, flaky }: Cause): boolean =>
  fault.symptom === 'outside' ? flaky === true : fault.fatal === true || fault.kind === 'memory';

export function isChance(spec: Spec, cause: Cause, all: Cause[], leftOut: ReadonlySet<string>): boolean {
  const { flaky, once, known, fault, trace } = cause;
  if (!flaky || known) return false;
  const spoilers = all.filter(spoilsMemory);
  if (once && spoilers.some((it) => !it.once)) return true;
  // The same calls spoil the peer's memory too, and which process notices is luck.
  if ((once || fault.fatal) && spoilers.some((it) => it.fault.symptom === 'outside')) return true;
  const part: LeftOut = [operationOf(spec, lastCall(trace)).name, 'unstable', fault.parameter];
  return fault.unlike !== undefined && leftOut.has(JSON.stringify(part));
}
