/** The outputs that go into a buffer whose size is the caller's choice. */
import type { Passing } from '../../bindings/conventions/convention.ts';
import { argumentOf, DEFAULT_CAPACITY } from '../../bindings/conventions/passing.ts';
import { conventionOf } from '../../bindings/conventions/signature.ts';
import type { Spec } from '../../spec/spec.ts';
import type { OutputBuffer } from '../driver.ts';

const AMPLE_ELEMENTS = 1 << 16;
const AMPLE_BYTES = 4 << 20;

export function bufferOf(spec: Spec, passing: Passing): OutputBuffer[] {
  const { form, shape, element, parameter } = passing;
  const { length } = parameter.c;
  // The spec fixes the size of a buffer whose capacity is an input, or is not passed.
  if (form !== 'buffer' || typeof length === 'string' || (length !== undefined && !argumentOf(passing, 'capacity')))
    return [];
  const ending = shape === 'string' && (length === undefined || !conventionOf(spec).fortranStrings) ? 1 : 0;
  const ample = length === undefined ? Math.min(AMPLE_ELEMENTS, Math.floor(AMPLE_BYTES / element.size)) : undefined;
  return [{ parameter: parameter.name, holds: (length ?? DEFAULT_CAPACITY) - ending, ample }];
}
