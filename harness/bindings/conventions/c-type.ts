/** How a spec's types look in C, on a 64-bit platform. */

import type { CInteger, ParameterHints } from '../../spec/native-hints.ts';
import type { ScalarName, Spec, Type } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { type Elements, isWrapped, type Member, structType } from './struct-layout.ts';

export interface CType {
  /** `long` is an integer that is a bigint in JavaScript. `string` is a `char *`, as an element or a field. */
  kind:
    | 'integer'
    | 'long'
    | 'enum'
    | 'bool'
    | 'char'
    | 'float'
    | 'handle'
    | 'opaque'
    | 'string'
    | 'struct'
    | 'callback';
  /** As C spells it. A handle or struct has its typedef name, and an enum is its integer. */
  name: string;
  /** The spec's name for a handle, enum or struct. */
  declared?: string;
  /** Absent in a pointer, a floating-point number and a struct. */
  integer?: CInteger;
  signed: boolean;
  size: number;
  align: number;
  /** NULL or zero stands for null. */
  nullable: boolean;
  fields: Member[];
  /** The spec's value is that of the struct's one field. */
  wraps?: true;
  /** For a pointer to a SIDL array. The names of its functions start with `prefix`. */
  array?: { prefix: string; element: CType; rank: number };
  raw?: Elements;
}

const SIZES: Record<CInteger, number> = {
  bool: 1,
  char: 1,
  short: 2,
  int: 4,
  unsigned: 4,
  long: 8,
  'unsigned long': 8,
  size_t: 8,
  ssize_t: 8,
  int8_t: 1,
  uint8_t: 1,
  int16_t: 2,
  uint16_t: 2,
  int32_t: 4,
  uint32_t: 4,
  int64_t: 8,
  uint64_t: 8,
};

export function integerType(integer: CInteger, kind: CType['kind'] = 'integer'): CType {
  return { ...plain(kind, integer, SIZES[integer]), integer, signed: !/^(u|size_t|bool)/.test(integer) };
}

export function plain(kind: CType['kind'], name: string, size: number): CType {
  return { kind, name, signed: false, size, align: size, nullable: false, fields: [] };
}

export const VOID_POINTER = plain('opaque', 'void *', 8);

/** A C identifier for a name that may be dotted. */
export function cIdentifier(name: string): string {
  return name.replace(/\W/g, '_');
}

/** The typedef or tag name of a handle, enum or struct. */
export function cTypeName(spec: Spec, type: { name: string; package?: string; c: { name?: string } }): string {
  const qualified = spec.convention === 'sidl' && type.package ? `${type.package}.` : (spec.c.prefix ?? '');
  return cIdentifier(type.c.name ?? qualified + type.name);
}

function scalarType(spec: Spec, name: ScalarName, hint: CInteger | undefined): CType {
  switch (name) {
    case 'float':
      return plain('float', 'float', 4);
    case 'double':
      return plain('float', 'double', 8);
    case 'opaque':
      return VOID_POINTER;
    case 'string':
      return plain('string', 'char *', 8);
    case 'char':
      return integerType('char', 'char');
    case 'bool':
      return integerType(hint ?? spec.c.bool ?? 'int', 'bool');
    case 'long':
      // In an unsigned type of its size it keeps its sign, so that -1 crosses both ways.
      return {
        ...integerType(hint ?? 'int64_t', 'long'),
        signed: SIZES[hint ?? 'long'] === 8 || integerType(hint ?? 'long').signed,
      };
    case 'uint64':
      return { ...integerType(hint ?? 'uint64_t', 'long'), signed: false };
    case 'int':
      return integerType(hint ?? (spec.convention === 'sidl' ? 'int32_t' : 'int'));
    case 'bytes':
      throw new InputError('bytes need `length` inside a struct, and `struct` inside a list');
    default:
      return integerType(hint ?? `${name}_t`);
  }
}

export function isArrayObject({ pass }: ParameterHints): boolean {
  return pass === 'array' || pass === 'rowArray';
}

/** A list, or lists within lists, as a pointer to a SIDL array of that rank. */
export function arrayObjectType(spec: Spec, type: Type): CType {
  let [inner, rank] = [type.kind === 'optional' ? type.of : type, 0];
  for (; inner.kind === 'list'; rank++) inner = inner.of;
  if (rank === 0 || spec.convention !== 'sidl') throw new InputError('`pass: array` is for a list under `sidl`');
  const element = cTypeOf(spec, inner);
  const plainType = inner.kind === 'optional' ? inner.of : inner;
  const prefix = `${plainType.kind === 'scalar' ? `sidl_${plainType.name}` : declaredName(spec, element)}__array`;
  return { ...plain('opaque', `struct ${prefix} *`, 8), array: { prefix, element, rank } };
}

function declaredName(spec: Spec, { declared, name }: CType): string {
  const enumType = spec.enums.find((candidate) => candidate.name === declared);
  return enumType ? cTypeName(spec, enumType) : name;
}

/** The C type of one value. It throws an InputError for a collection. */
export function cTypeOf(spec: Spec, type: Type, hints: Pick<ParameterHints, 'type' | 'struct'> = {}): CType {
  const hint = hints.type;
  if (hints.struct !== undefined && type.kind !== 'optional') {
    if (isWrapped(spec, type, hints)) return { ...structType(spec, hints.struct), wraps: true };
    throw new InputError(`\`struct: ${hints.struct}\` has to name a struct with one field, of this type`);
  }
  switch (type.kind) {
    case 'optional':
      return { ...cTypeOf(spec, type.of, hints), nullable: true };
    case 'scalar':
      return scalarType(spec, type.name, hint);
    case 'enum': {
      const declared = spec.enums.find(({ name }) => name === type.name);
      return { ...integerType(hint ?? declared?.c.type ?? 'int', 'enum'), declared: type.name };
    }
    case 'handle': {
      const declared = spec.handles.find(({ name }) => name === type.name) ?? { name: type.name, c: {} };
      const integer = 'type' in declared.c ? declared.c.type : undefined;
      const base = integer ? integerType(integer, 'handle') : plain('handle', '', 8);
      const name = cTypeName(spec, declared) + (spec.convention === 'pods' && !integer ? ' *' : '');
      return { ...base, name, declared: type.name };
    }
    case 'record':
      if (type.role === 'callback') {
        return { ...plain('callback', cTypeName(spec, { name: type.name ?? '', c: {} }), 8), declared: type.name };
      }
      return structType(spec, type.name);
    default:
      throw new InputError(`a ${type.kind} inside a list or struct has no form in C`);
  }
}
