/** What a refusal leaves without an owner. */
import { type CType, isArrayObject } from '../../bindings/conventions/c-type.ts';
import { signatureOf, stringsOf } from '../../bindings/conventions/signature.ts';
import type { Operation, Spec } from '../../spec/spec.ts';

function holdsString({ kind, fields }: CType): boolean {
  return kind === 'string' || fields.some(({ type }) => holdsString(type));
}

/**
 * Whether a call hands the library memory from the heap. No convention says whose that is after a refusal, and freeing
 * it twice would crash a sound library, so the driver leaves it.
 */
export function refusalStrands(spec: Spec, operation: Operation): boolean {
  if (operation.c.memory) return false;
  return signatureOf(spec, operation).parameters.some((passing) => {
    const { input, output, parameter, form, shape, element } = passing;
    if (input < 0) return false;
    if (isArrayObject(parameter.c)) return output >= 0;
    return stringsOf(spec, passing).onHeap && (shape === 'string' ? form === 'allocated' : holdsString(element));
  });
}
