/** C's numbers and strings in the spec's terms, with domains that are safe to draw from. */
import type { CInteger, ParameterHints } from '../../../spec/native-hints.ts';
import { aliasesOf, type DeclaredType, type Variable } from './declarations.ts';
import { isLength, nouns } from './vocabulary.ts';

export interface Value {
  type: string;
  c?: ParameterHints;
  from?: string;
  /** What was guessed about it. */
  guess?: string;
}

/** The elements of an array whose size the header does not give: enough for any `tiny` sizes and strides. */
export const ROOM = 48;

export const DOMAINS: Record<string, string> = {
  someLength: 'size(0, 300)',
  someIndex: 'between(0, 20)',
  someReal: 'between(-12, 80) / 4',
  someItem: 'long(between(1, 9))',
  someBytes: 'listOf(size(0, 64), i => between(0, 255))',
  someRoom: 'oneOf(between(0, 64), 4096)',
  somePath: 'pick(["a", "b", "."])',
  someMode: 'pick(["r", "w", "a", "rb", "wb"])',
  tiny: 'between(0, 4)',
  someIncrement: 'between(1, 3)',
  someStride: 'between(9, 10)',
};

const INTEGERS: Record<string, string> = {
  i1: 'int8',
  u1: 'uint8',
  i2: 'int16',
  u2: 'uint16',
  i4: 'int',
  u4: 'uint32',
  i8: 'long',
  u8: 'uint64',
};

export function cInteger(type: DeclaredType): CInteger {
  if (type.kind !== 'integer') return type.kind === 'bool' || type.kind === 'char' ? type.kind : 'int';
  if (aliasesOf(type).includes('size_t')) return 'size_t';
  if (type.bytes === 4) return type.signed ? 'int' : 'unsigned';
  return `${type.signed ? 'int' : 'uint'}${type.bytes * 8}_t` as CInteger;
}

/** Undefined for anything but a number, a character or a flag. */
export function numberOf(type: DeclaredType): Value | undefined {
  if (type.kind === 'real') return { type: type.name };
  if (type.kind === 'char') return { type: 'char' };
  if (type.kind === 'bool') return { type: 'bool', c: { type: 'bool' } };
  if (type.kind !== 'integer') return undefined;
  if (aliasesOf(type).some((alias) => /bool/i.test(alias)))
    return { type: 'bool', ...(cInteger(type) !== 'int' && { c: { type: cInteger(type) } }) };
  return { type: INTEGERS[`${type.signed ? 'i' : 'u'}${type.bytes}`] ?? 'int' };
}

/** A size that expressions use as a length. */
export const countOf = (type: DeclaredType): Value => ({
  type: 'int',
  ...(cInteger(type) !== 'int' && { c: { type: cInteger(type) } }),
});

/** `confined`: the number may bound an array whose size is unknown. */
export function numberDomain(variable: Variable, confined: boolean): Pick<Value, 'from' | 'guess'> {
  const { name, type } = variable;
  if (type.kind === 'real') return confined ? { from: 'someReal' } : {};
  if (numberOf(type)?.type === 'bool' || type.kind !== 'integer') return {};
  const names = [name, ...aliasesOf(type)].join(' ');
  if (nouns.descriptor(names))
    return { from: type.signed ? '-1' : '0x7fffffff', guess: 'a descriptor, so none that is open' };
  if (aliasesOf(type).includes('mode_t')) return { from: '0o700', guess: 'permissions' };
  if (nouns.duration(name)) return { from: 'between(0, 2)', guess: 'a time or a number of threads' };
  if (confined && nouns.leadingDimension(name)) return { from: 'someStride' };
  if (confined) return { from: nouns.increment(name) ? 'someIncrement' : 'tiny' };
  if (type.bytes > 1 && isLength(variable) && name !== 'n') return { from: 'someLength' };
  const isSmall =
    name === '' || [nouns.length, nouns.index, nouns.dimension, nouns.leadingDimension].some((is) => is(name));
  return isSmall ? { from: 'someIndex' } : {};
}

export function stringDomain(name: string): Pick<Value, 'from' | 'guess'> {
  return nouns.path(name) ? { from: 'somePath', guess: 'a path, so one in the scratch folder' } : {};
}

/** The expression that draws one such value. It can be the body of a function, which a bare record cannot. */
export function drawOf({ type, from }: Pick<Value, 'type' | 'from'>): string {
  return from?.startsWith('{') ? `(${from})` : (from ?? `any(${/^\w+$/.test(type) ? type : `"${type}"`})`);
}
