/** The ways other than the plain one in which a convention lets a caller pass a parameter. */
import type { Passing } from '../../bindings/conventions/convention.ts';
import { conventionOf } from '../../bindings/conventions/signature.ts';
import { ARRAY_MODES, type PassingMode, STRING_MODES } from '../../spec/native-hints.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import type { Mode } from '../driver.ts';

/** A buffer has at least one element, because an allocated count of 0 asks the library to allocate. */
const SIZED: Partial<Record<PassingMode, Partial<Mode>>> = {
  exactBuffer: { minimumSize: 1 },
  roomyBuffer: { minimumSize: 0 },
  smallBuffer: { minimumSize: 2, refused: true },
};

function namesFor(spec: Spec, operation: Operation, passing: Passing): readonly PassingMode[] {
  const { form, shape, element, output } = passing;
  const has = (role: string) => passing.arguments.some((argument) => argument.role === role);
  if (form === 'trio') return ARRAY_MODES;
  if (form === 'value') return element.kind === 'bool' && element.size >= 2 ? ['otherTrue'] : [];
  if (form === 'array' && shape === 'string' && output < 0 && has('count')) {
    return conventionOf(spec).fortranStrings ? STRING_MODES : ['unterminated'];
  }
  if (form !== 'buffer' || !has('capacity')) return [];
  if (shape !== 'string') return ['exactBuffer', 'smallBuffer'];
  return operation.observer ? ['shortString'] : [];
}

export function modesOf(spec: Spec, operation: Operation, passing: Passing): Mode[] {
  return namesFor(spec, operation, passing)
    .filter((name) => passing.parameter.c.modes?.includes(name) ?? true)
    .map((name) => ({ parameter: passing.parameter.name, name, ...SIZED[name] }));
}
