/** The C function that a callback is. */
import type { CallbackType } from '../../spec/environment.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import type { CType } from './c-type.ts';
import type { Signature } from './convention.ts';
import { argumentOf } from './passing.ts';
import { signatureOf } from './signature.ts';

/** The value of the first context that a library is given. It is no address, so a library that follows it crashes. */
export const FIRST_CONTEXT = 0xc000;

export function callbackNamed(spec: Spec, { declared }: CType): CallbackType {
  return spec.callbacks?.find(({ name }) => name === declared) as CallbackType;
}

/** Its parameters cross as those of an operation under the convention `c` do, and its answer is the return value. */
export function callbackSignature(spec: Spec, { name, inputs, outputs, c, place }: CallbackType): Signature {
  const results = outputs.map((output) => ({ ...output, name: 'result' }));
  const operation = { name, inputs, outputs: results, c: { order: c.order, status: false }, place } as Operation;
  const signature = signatureOf({ ...spec, convention: 'c' }, operation);
  for (const passing of signature.parameters) {
    const { form, shape, element, parameter } = passing;
    const isMeasured = shape === 'string' || argumentOf(passing, 'count') || parameter.c.length !== undefined;
    const fits =
      form === 'return'
        ? signature.returns?.pointers === 0 && element.kind !== 'struct'
        : form === 'array'
          ? isMeasured
          : form === 'value' || form === 'reference';
    if (!fits || element.kind === 'callback')
      throw new InputError(`The callback ${name} cannot pass ${parameter.name} in C.`);
  }
  return signature;
}
