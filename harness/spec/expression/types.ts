/** The type algebra of expressions. */
import type { ScalarName, Type } from '../spec.ts';
import type { Declarations, Named } from './scope.ts';

export const INT: Type = { kind: 'scalar', name: 'int' };
export const LONG: Type = { kind: 'scalar', name: 'long' };
export const DOUBLE: Type = { kind: 'scalar', name: 'double' };
export const BOOL: Type = { kind: 'scalar', name: 'bool' };
export const STRING: Type = { kind: 'scalar', name: 'string' };
export const ERROR: Type = { kind: 'error' };
export const NEVER: Type = { kind: 'never' };

export const listOf = (of: Type): Type => ({ kind: 'list', of });
export const setOf = (of: Type): Type => ({ kind: 'set', of });
export const mapOf = (key: Type, value: Type): Type => ({ kind: 'map', key, value });
export const optional = (of: Type): Type => (of.kind === 'optional' ? of : { kind: 'optional', of });
export const required = (type: Type): Type => (type.kind === 'optional' ? type.of : type);
export const is = (type: Type, name: ScalarName): boolean => type.kind === 'scalar' && type.name === name;
export const isNumber = (type: Type): boolean => is(type, 'int') || is(type, 'long') || is(type, 'double');
export const fieldOf = (fields: readonly Named[], name: string): Type | undefined =>
  fields.find((field) => field.name === name)?.type;

/** What each scalar is inside an expression. */
export const SCALARS: Record<ScalarName, Type> = {
  int: INT,
  int8: INT,
  int16: INT,
  uint8: INT,
  uint16: INT,
  uint32: INT,
  long: LONG,
  uint64: LONG,
  opaque: LONG,
  float: DOUBLE,
  double: DOUBLE,
  bool: BOOL,
  char: STRING,
  string: STRING,
  bytes: listOf(INT),
};

/** A declared type as expressions see it. */
export function plain(type: Type): Type {
  switch (type.kind) {
    case 'scalar':
      return type.unknown ? type : SCALARS[type.name];
    case 'optional':
    case 'list':
    case 'set':
      return { ...type, of: plain(type.of) };
    case 'map':
      return mapOf(plain(type.key), plain(type.value));
    case 'record':
      return { ...type, fields: type.fields.map((field) => ({ name: field.name, type: plain(field.type) })) };
    default:
      return type;
  }
}

export function typeText(type: Type): string {
  switch (type.kind) {
    case 'error':
      return 'Error';
    case 'never':
      return 'nothing';
    case 'scalar':
      return type.unknown ? 'unknown' : type.name;
    case 'optional':
      if (type.absence) return `${typeText(type.of)} | ${type.absence}`;
      return type.of.kind === 'never' ? 'null' : `${typeText(type.of)}?`;
    case 'list':
      return type.of.kind === 'never' ? '[]' : `List<${typeText(type.of)}>`;
    case 'set':
      return `Set<${typeText(type.of)}>`;
    case 'map':
      return `Map<${typeText(type.key)}, ${typeText(type.value)}>`;
    case 'record':
      if (type.absences) return [typeText(required(type.fields[0]?.type ?? NEVER)), ...type.absences].join(' | ');
      return type.name ?? `{ ${type.fields.map((field) => `${field.name}: ${typeText(field.type)}`).join(', ')} }`;
    default:
      return type.name;
  }
}

function partsOf(type: Type): Type[] {
  if (type.kind === 'map') return [type.key, type.value];
  if (type.kind === 'record') return type.fields.map((field) => field.type);
  return 'of' in type ? [type.of] : [];
}

const sizes = new WeakMap<Type, number>();

/** The number of nodes when written out. Types share parts, so this can be far more than the text that made one. */
export function sizeOf(type: Type): number {
  const size = sizes.get(type) ?? partsOf(type).reduce((total, part) => total + sizeOf(part), 1);
  sizes.set(type, size);
  return size;
}

/** Whether a JavaScript `Set` or `Map` tells values of this type apart as `==` does. */
export function isKey(type: Type): boolean {
  return !['list', 'set', 'map', 'record'].includes(required(type).kind);
}

export const holdsMap = (type: Type): boolean => type.kind === 'map' || partsOf(type).some(holdsMap);

/** Whether this is the type of `[]` or `{}`, and that literal does for an empty `to`. */
export function isEmptyFor(from: Type, to: Type): boolean {
  if (from.kind === 'list') return from.of.kind === 'never' && (to.kind === 'set' || to.kind === 'map');
  return from.kind === 'record' && from.fields.length === 0 && to.kind === 'map';
}

/** The type itself and all that it extends, nearest first. */
export function ancestors(name: string, types: Declarations): string[] {
  const found = new Set([name]);
  for (const current of found) {
    for (const parent of types.handles.find((handle) => handle.name === current)?.extends ?? []) found.add(parent);
  }
  return [...found];
}

function fits(from: Type, to: Type, types: Declarations): boolean {
  if (from.kind === 'never' || isEmptyFor(from, to)) return true;
  if (to.kind === 'optional') return fits(required(from), to.of, types);
  if (from.kind === 'optional') return from.of.kind !== 'never' && fits(from.of, to, types);
  switch (from.kind) {
    case 'scalar':
      return is(to, from.name) || (from.name === 'int' && isNumber(to));
    case 'enum':
      return to.kind === 'enum' && to.name === from.name;
    case 'handle':
      return to.kind === 'handle' && ancestors(from.name, types).includes(to.name);
    case 'error':
      return to.kind === 'error';
    case 'list':
    case 'set':
      return to.kind === from.kind && fits(from.of, to.of, types);
    case 'map':
      return to.kind === 'map' && fits(from.key, to.key, types) && fits(from.value, to.value, types);
    case 'record':
      return (
        to.kind === 'record' &&
        to.fields.length === from.fields.length &&
        from.fields.every(({ name, type }) => {
          const wanted = fieldOf(to.fields, name);
          return wanted !== undefined && fits(type, wanted, types);
        })
      );
  }
}

/** Whether a value of one type may stand where the other is needed. A null is caught when the expression runs. */
export function assignable(from: Type, to: Type, types: Declarations): boolean {
  return fits(plain(from), plain(to), types);
}

/** The narrowest type that holds the values of both. */
export function common(a: Type, b: Type, types: Declarations): Type | undefined {
  if (a.kind === 'never' || isEmptyFor(a, b)) return b;
  if (b.kind === 'never' || isEmptyFor(b, a)) return a;
  if (a.kind === 'optional' || b.kind === 'optional') {
    const of = common(required(a), required(b), types);
    return of && optional(of);
  }
  if ((a.kind === 'list' || a.kind === 'set') && b.kind === a.kind) {
    const of = common(a.of, b.of, types);
    return of && { kind: a.kind, of };
  }
  if (a.kind === 'map' && b.kind === 'map') {
    const [key, value] = [common(a.key, b.key, types), common(a.value, b.value, types)];
    return key && value && mapOf(key, value);
  }
  if (a.kind === 'record' && b.kind === 'record') {
    const fields = a.fields.flatMap(({ name, type }) => {
      const other = fieldOf(b.fields, name);
      const both = other && common(type, other, types);
      return both ? [{ name, type: both }] : [];
    });
    if (fields.length !== a.fields.length || fields.length !== b.fields.length) return undefined;
    return a.name !== undefined && a.name === b.name ? a : { kind: 'record', fields };
  }
  if (fits(a, b, types)) return b;
  if (fits(b, a, types)) return a;
  if (a.kind !== 'handle' || b.kind !== 'handle') return undefined;
  const others = ancestors(b.name, types);
  const name = ancestors(a.name, types).find((ancestor) => others.includes(ancestor));
  return name === undefined ? undefined : { kind: 'handle', name };
}
