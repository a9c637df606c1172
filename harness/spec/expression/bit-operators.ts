/** `& | ^ ~ << >>`, on integers and on sets of flags. */
import type { Type } from '../spec.ts';
import { convert, mismatch, unify } from './convert.ts';
import type { Span } from './problem.ts';
import { INT, is } from './types.ts';
import type { Code, Operand, Unit } from './unit.ts';

const LOGICAL: Record<string, string> = { '&': 'bitAnd', '|': 'bitOr', '^': 'bitXor' };
const SHIFTS: Record<string, string> = { '<<': 'shiftLeft', '>>': 'shiftRight' };

export const isBitOperator = (operator: string): boolean => operator in LOGICAL || operator in SHIFTS;

export function isFlags(unit: Unit, type: Type): boolean {
  return type.kind === 'enum' && unit.scope.types.enums.some(({ name, flags }) => flags && name === type.name);
}

function bits(unit: Unit, value: Operand): Operand {
  const { type } = value;
  if (is(type, 'int') || is(type, 'long') || type.kind === 'never' || isFlags(unit, type)) return value;
  const forEnum = type.kind === 'enum' ? 'give the enum `flags: true`, or write int(...)' : undefined;
  return mismatch(unit, value, 'an integer or flags', is(type, 'bool') ? 'write &&, || or !' : forEnum);
}

export function complement(unit: Unit, value: Operand): Code {
  const { js, type } = bits(unit, value);
  return { js: is(type, 'long') ? `(~${js})` : `(-1-${js})`, type };
}

export function bitOperation(unit: Unit, operator: string, left: Operand, right: Operand, span: Span): Code {
  if (operator in SHIFTS) {
    const long = is(bits(unit, left).type, 'long');
    const [value, by] = [long ? left : convert(unit, left, INT), convert(unit, right, INT)];
    return {
      js: `$${SHIFTS[operator]}${long ? 'Long' : ''}(${value.js},${by.js},${unit.label(span)})`,
      type: value.type,
    };
  }
  const [a, b] = unify(unit, bits(unit, left), bits(unit, right));
  return {
    js: is(a.type, 'long') ? `(${a.js}${operator}${b.js})` : `$${LOGICAL[operator]}(${a.js},${b.js})`,
    type: a.type,
  };
}
