/** Turns what a function reports into the spec's errors. */
import type { Operation, Spec } from '../../spec/spec.ts';
import { BoundaryFault, Refusal } from '../driver.ts';

/** Gives what to throw for a status code, or for a failure that has none. */
export type Refuse = (status?: number) => Refusal | BoundaryFault;

export function refusalsOf(spec: Spec, operation: Operation, eitherSign: boolean): Refuse {
  const refusals = new Map<number | undefined, Refusal>();
  const general = operation.c.error ?? spec.c.error;
  for (const { name, code } of spec.errors.toReversed()) {
    if (code !== undefined && eitherSign && !refusals.has(-code)) refusals.set(-code, new Refusal(name));
    if (code !== undefined) refusals.set(code, new Refusal(name));
  }
  refusals.set(undefined, new Refusal(general ?? spec.errors[0]?.name ?? ''));
  return (status) =>
    refusals.get(status) ??
    (general
      ? new Refusal(general, `status ${status}`)
      : new BoundaryFault('mismatch', `reported status ${status}, which is no error of the spec`));
}
