/** Turns what a function reports into the spec's errors. */
import type { Signature } from '../../bindings/conventions/convention.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { BoundaryFault, Refusal } from '../driver.ts';

/** Gives what to throw for a status code, or for a failure that has none. */
export type Refuse = (status?: number) => Refusal | BoundaryFault;

export function refusalsOf(spec: Spec, operation: Operation, signature: Signature): Refuse {
  const eitherSign = signature.status === 'negative' && !signature.errno;
  const what = signature.errno ? 'errno' : 'status';
  const refusals = new Map<number | undefined, Refusal>();
  const general = operation.c.error ?? spec.c.error;
  for (const { name, code } of spec.errors.toReversed()) {
    if (code !== undefined && eitherSign && !refusals.has(-code)) refusals.set(-code, new Refusal(name));
    if (code !== undefined) refusals.set(code, new Refusal(name));
  }
  // A failure that leaves errno at 0 must not pass for the first error of the spec.
  if (general || !signature.errno) refusals.set(undefined, new Refusal(general ?? spec.errors[0]?.name ?? ''));
  return (status) =>
    refusals.get(status) ??
    (general
      ? new Refusal(general, `${what} ${status}`)
      : new BoundaryFault('mismatch', `reported ${what} ${status ?? 0}, which is no error of the spec`));
}
