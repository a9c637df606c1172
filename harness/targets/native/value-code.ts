/** JavaScript that moves one C value: to and from the arena, and to and from koffi. */
import koffi from 'koffi';
import type { CType } from '../../bindings/conventions/c-type.ts';
import { type Elements, fieldsOf, type Member, memberOf } from '../../bindings/conventions/struct-layout.ts';
import { InputError } from '../../text/input-error.ts';
import type { ForeignType } from './library.ts';

/** Who owns the strings and the arrays that a value points to. */
export interface Ownership {
  /** Strings go to the library in memory from malloc, which it may keep or free. */
  onHeap: boolean;
  /** Arrays stay where they are until the sequence ends. */
  keep?: boolean;
  /** The expression for the function that frees one that comes back. */
  free: string;
  /** The parameter's name as a literal, for messages. */
  name: string;
}

/** Pointers cross as 64-bit integers, which koffi takes from plain numbers at no cost. */
export function foreignType(type: CType): ForeignType {
  if (type.raw?.length) return koffi.array(foreignType(type.raw.element), type.raw.length, 'Array');
  if (type.kind === 'struct') {
    return koffi.struct(Object.fromEntries(type.fields.map((field, index) => [`f${index}`, foreignType(field.type)])));
  }
  if (type.kind === 'float') return type.name;
  return `${isSigned(type) ? 'int' : 'uint'}${type.size * 8}`;
}

/** A spec's `int` in a `size_t` keeps its sign, so that -1 crosses both ways. */
function isSigned(type: CType): boolean {
  return (type.kind === 'integer' && type.size === 8) || (type.signed && !isWideHandle(type));
}

function isWideHandle(type: CType): boolean {
  return type.kind === 'handle' && type.size === 8;
}

function slot(type: CType, at: string): string {
  return `${type.kind === 'float' ? 'f' : isSigned(type) ? 'i' : 'u'}${type.size * 8}[(${at}) >> ${Math.log2(type.size)}]`;
}

const key = (name: string) => `[${JSON.stringify(name)}]`;

/** The structs that cross by value. They go through the arena, so that one piece of code reads and writes every struct. */
export const foreignStructs: ForeignType[] = [];

const foreignStruct = (type: CType): string => `foreignStructs[${foreignStructs.push(foreignType(type)) - 1}]`;

export function toForeign(type: CType, value: string, owner: Ownership): string {
  switch (type.kind) {
    case 'bool':
      return `(${value} ? 1 : 0)`;
    case 'char':
      return `(${value}.charCodeAt(0) << 24 >> 24)`;
    case 'handle':
      return type.nullable ? `(${value} ?? 0)` : value;
    case 'opaque':
      return `BigInt.asUintN(64, ${value} ?? 0n)`;
    case 'long':
      return type.size === 8 ? value : `Number(${value})`;
    case 'string':
      return `${owner.onHeap ? 'heapString' : 'arenaString'}(${value})`;
    case 'callback':
      return `callbacks.address(${JSON.stringify(type.declared)}, ${value})`;
    case 'struct':
      return `((at) => { ${write(type, 'at', value, owner)} return structAt(at, ${foreignStruct(type)}); })(reserve(${type.size}))`;
    default:
      return value;
  }
}

/** `raw` is a number, or for a 64-bit integer a number or a bigint. */
function fromRaw(type: CType, raw: string, owner: Ownership): string {
  switch (type.kind) {
    case 'bool':
      return `(${raw} != 0)`;
    case 'char':
      return `String.fromCharCode(${raw} & 255)`;
    case 'handle':
      return type.nullable ? `(${raw} || null)` : raw;
    case 'opaque':
      return type.nullable ? `(BigInt(${raw}) || null)` : `BigInt(${raw})`;
    case 'long':
      return `BigInt(${raw})`;
    case 'string':
      return `takeString(${owner.name}, ${raw}, ${type.nullable}, ${owner.free})`;
    case 'callback':
      throw new InputError(`${owner.name} would bring the callback ${type.declared} back from the library`);
    default:
      return type.kind !== 'float' && type.size === 8 ? `Number(${raw})` : raw;
  }
}

export function fromForeign(type: CType, value: string, owner: Ownership): string {
  if (type.kind === 'struct')
    return `((at) => (${read(type, 'at', owner)}))(placeStruct(${value}, ${foreignStruct(type)}))`;
  return fromRaw(type, isWideHandle(type) ? `canonical(${value})` : value, owner);
}

/** The expression for `count` elements at an offset. */
export function readElements({ element, shape }: Elements, at: string, count: string, owner: Ownership): string {
  const value = {
    one: () => read(element, 'at', owner),
    list: () => `listAt(at, n, ${element.size}, (at) => (${read(element, 'at', owner)}))`,
    bytes: () => 'u8.slice(at, at + n)',
    string: () => 'stringAt(at, n)',
  }[shape]();
  return `((at, n) => (${value}))(${at}, ${count})`;
}

/** `at` is the offset of the struct. */
export function readMember(struct: CType, { name, type, offset }: Member, at: string, owner: Ownership): string {
  const { raw } = type;
  const here = `${at} + ${offset}`;
  if (type.array) throw new InputError(`${name} of ${struct.declared} is a SIDL array, which cannot cross in a struct`);
  if (!raw) return read(type, here, owner);
  if (raw.length !== undefined) {
    return readElements(
      raw,
      here,
      raw.shape === 'string' ? `lengthAt(${here}, ${raw.length})` : `${raw.length}`,
      owner,
    );
  }
  const counter = memberOf(struct, raw.count);
  if (!counter && raw.shape !== 'one')
    throw new InputError(`${name} of ${struct.declared} needs a \`length\` to be read`);
  const count = counter ? `Number(${readMember(struct, counter, at, owner)})` : '1';
  const copy = `takeElements(${owner.name}, pointer, n, n, ${raw.element.size}, ${owner.free})`;
  const value = `${type.nullable ? 'pointer === 0 ? null : ' : ''}${readElements(raw, copy, 'n', owner)}`;
  return `((pointer, n) => ${value})(getWide(${here}), ${count})`;
}

export function read(type: CType, at: string, owner: Ownership): string {
  if (type.kind === 'struct') {
    const fields = fieldsOf(type).map((field) => [key(field.name), readMember(type, field, at, owner)]);
    return type.wraps ? String(fields[0]?.[1]) : `{ ${fields.map((field) => field.join(': ')).join(', ')} }`;
  }
  if (type.size < 8 || type.kind === 'float' || type.kind === 'long') return fromRaw(type, slot(type, at), owner);
  return fromRaw(type, `${isSigned(type) ? 'getSigned' : 'getWide'}(${at})`, owner);
}

/** Statements that put the elements of a list or of bytes at an offset. */
export function writeElements({ element, shape }: Elements, at: string, items: string, owner: Ownership): string {
  if (shape !== 'list' && shape !== 'one') return `u8.set(${items}, ${at});`;
  return `putList(${at}, ${items}, ${element.size}, (at, item) => { ${write(element, 'at', 'item', owner)} });`;
}

/** `at` is the offset of the struct, which starts as zeros. A count that is no field is written with its list. */
export function writeMember(struct: CType, member: Member, at: string, value: string, owner: Ownership): string {
  const { name, type, offset } = member;
  const { raw } = type;
  if (type.array) throw new InputError(`${name} of ${struct.declared} is a SIDL array, which cannot cross in a struct`);
  if (!raw) return write(type, `${at} + ${offset}`, value, owner);
  const items = { one: `[${value}]`, list: value, bytes: value, string: `Buffer.from(${value})` }[raw.shape];
  const counter = memberOf(struct, raw.count);
  const bytes = `items.length * ${raw.element.size}`;
  const place =
    raw.length === undefined
      ? `const to = ${owner.keep ? 'kept.reserve' : 'lend'}(${owner.name}, ${bytes}); putWide(at + ${offset}, base + to);`
      : `const to = at + ${offset}; checkFits(${JSON.stringify(name)}, items.length, ${raw.length}, ${raw.shape === 'string'});`;
  const counted = counter?.counts ? write(counter.type, `at + ${counter.offset}`, 'items.length', owner) : '';
  return `if (${value} !== null) ((at, items) => { ${place} ${writeElements(raw, 'to', 'items', owner)} ${counted} })(${at}, ${items});`;
}

export function write(type: CType, at: string, value: string, owner: Ownership): string {
  if (type.kind === 'struct') {
    const members = fieldsOf(type).map((field) =>
      writeMember(type, field, at, type.wraps ? value : value + key(field.name), owner),
    );
    return `fill(${at}, ${type.size}, 0); ${members.join(' ')}`;
  }
  const raw = toForeign(type, value, owner);
  return type.size === 8 && type.kind !== 'float' ? `putWide(${at}, ${raw});` : `${slot(type, at)} = ${raw};`;
}

export const EMPTY = { list: '[]', bytes: 'new Uint8Array()', string: `''` };

/** What an output is when its `validIf` flag is false. */
export function nothing(type: CType): string {
  if (type.nullable) return 'null';
  if (type.raw) return type.raw.shape === 'one' ? nothing(type.raw.element) : EMPTY[type.raw.shape];
  if (type.kind === 'struct') {
    const fields = fieldsOf(type).map((field) => [key(field.name), nothing(field.type)]);
    return type.wraps ? String(fields[0]?.[1]) : `{ ${fields.map((field) => field.join(': ')).join(', ')} }`;
  }
  return { bool: 'false', char: `'\\0'`, string: `''`, long: '0n', opaque: '0n' }[type.kind as string] ?? '0';
}
