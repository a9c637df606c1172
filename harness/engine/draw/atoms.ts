/** The smallest parts of a value: its handles, numbers and strings. Sources say what they want in these. */
import { type Call, operationOf } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Spec, Type } from '../../spec/spec.ts';

export interface Atom {
  kind: string;
  value: Value;
  /** As a favourite it is used wherever it fits, even if its kind is no key. */
  insistent?: boolean;
}

const KINDS: Record<string, string | undefined> = {
  float: 'double',
  double: 'double',
  long: 'long',
  opaque: 'long',
  uint64: 'long',
  bool: 'bool',
  char: 'char',
  string: 'string',
};

export const BYTE: Type = { kind: 'scalar', name: 'uint8' };

export const bare = (type: Type): Type => (type.kind === 'optional' ? bare(type.of) : type);

/** Types of one kind can take each other's values, within their ranges. A type with parts has none. */
export function kindOf(whole: Type): string | undefined {
  const type = bare(whole);
  if (type.kind === 'handle' || type.kind === 'error') return type.kind;
  if (type.kind === 'enum') return `enum ${type.name}`;
  return type.kind !== 'scalar' || type.name === 'bytes' ? undefined : (KINDS[type.name] ?? 'int');
}

/** Of a list, a set or bytes. */
export function itemOf(whole: Type): Type | undefined {
  const type = bare(whole);
  if (type.kind === 'list' || type.kind === 'set') return type.of;
  return type.kind === 'scalar' && type.name === 'bytes' ? BYTE : undefined;
}

/** With `few`, a long list gives only its ends and its middle. */
export function atomsOf(whole: Type, value: Value, few = false, into: Atom[] = []): Atom[] {
  const [type, kind] = [bare(whole), kindOf(whole)];
  if (value === null || value === undefined) return into;
  if (kind !== undefined) into.push({ kind, value });
  else if (type.kind === 'record') {
    for (const field of type.fields)
      atomsOf(field.type, (value as Record<string, Value>)[field.name] ?? null, few, into);
  } else if (type.kind !== 'map') {
    const all = Array.isArray(value) ? value : [...(value as Set<Value>)];
    const items = few && all.length > 3 ? [all[0], all[all.length >> 1], all.at(-1)] : all;
    for (const item of items) atomsOf(itemOf(type) ?? BYTE, item, few, into);
  }
  return into;
}

/** A few of what a call took and made, without its instance. */
export function atomsIn(spec: Spec, call: Pick<Call, 'operation' | 'args'> & Partial<Call>): Atom[] {
  const { inputs, onInstance } = operationOf(spec, call);
  const { args, firstBorn = 0, endBorn = 0 } = call;
  const atoms: Atom[] = [];
  for (let at = onInstance ? 1 : 0; at < args.length; at++)
    atomsOf(inputs[at]?.type ?? BYTE, args[at] as Value, true, atoms);
  if (endBorn > firstBorn) atoms.push({ kind: 'handle', value: firstBorn });
  if (endBorn > firstBorn + 1) atoms.push({ kind: 'handle', value: endBorn - 1 });
  return atoms;
}

/** Whether a value of one type can be given for the other, or has a part that can. */
export function canHold(whole: Type, wanted: Type): boolean {
  const type = bare(whole);
  if (isLike(type, wanted)) return true;
  if (type.kind === 'map') return canHold(type.key, wanted) || canHold(type.value, wanted);
  if (type.kind === 'record') return type.fields.some((field) => canHold(field.type, wanted));
  const item = itemOf(type);
  return item !== undefined && canHold(item, wanted);
}

export function isLike(one: Type, other: Type): boolean {
  const [a, b] = [bare(one), bare(other)];
  const [itemA, itemB] = [itemOf(a), itemOf(b)];
  if (itemA && itemB) return a.kind !== 'set' && b.kind !== 'set' && isLike(itemA, itemB);
  if (a.kind === 'record' && b.kind === 'record')
    return a.fields.length === b.fields.length && a.fields.every(({ name }, at) => name === b.fields[at]?.name);
  return kindOf(a) !== undefined && kindOf(a) === kindOf(b);
}
