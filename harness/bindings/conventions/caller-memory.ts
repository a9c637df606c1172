/** Memory that the caller owns and a library borrows. */

import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { type CType, cTypeOf } from './c-type.ts';

/** The type of the elements behind a handle that `memory: allocate` gives. */
export function blockElement(spec: Spec, handle: string | undefined): CType {
  for (const { c, inputs, outputs } of spec.operations) {
    const [values, block] = [inputs[0], outputs[0]?.type];
    if (c.memory === 'allocate' && values?.type.kind === 'list' && block?.kind === 'handle' && block.name === handle) {
      return cTypeOf(spec, values.type.of, values.c);
    }
  }
  throw new InputError(
    `No operation with \`c: { memory: allocate }\` gives a ${handle}, so its elements have no type.`,
  );
}
