/** JavaScript that moves one C value: to and from the arena, and to and from koffi. */
import koffi from 'koffi';
import type { CType } from '../../bindings/conventions/c-type.ts';
import type { ForeignType } from './library.ts';

/** Who owns the strings inside a value. */
export interface Strings {
  /** They go to the library in memory from malloc, which it may keep or free. */
  onHeap: boolean;
  /** The expression for the function that frees one that comes back. */
  free: string;
  /** The parameter's name as a literal, for messages. */
  name: string;
}

/** Pointers cross as 64-bit integers, which koffi takes from plain numbers at no cost. */
export function foreignType(type: CType): ForeignType {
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

function view(type: CType): string {
  return `${type.kind === 'float' ? 'f' : isSigned(type) ? 'i' : 'u'}${type.size * 8}`;
}

const field = (name: string) => `[${JSON.stringify(name)}]`;

export function toForeign(type: CType, value: string, strings: Strings): string {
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
      return `${strings.onHeap ? 'heapString' : 'arenaString'}(${value})`;
    case 'struct':
      return `{ ${type.fields.map((each, index) => `f${index}: ${toForeign(each.type, value + field(each.name), strings)}`).join(', ')} }`;
    default:
      return value;
  }
}

/** `raw` is a number, or for a 64-bit integer a number or a bigint. */
function fromRaw(type: CType, raw: string, strings: Strings): string {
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
      return `takeString(${strings.name}, ${raw}, ${type.nullable}, ${strings.free})`;
    default:
      return type.kind !== 'float' && type.size === 8 ? `Number(${raw})` : raw;
  }
}

export function fromForeign(type: CType, value: string, strings: Strings): string {
  if (type.kind !== 'struct') return fromRaw(type, isWideHandle(type) ? `canonical(${value})` : value, strings);
  return `{ ${type.fields.map((each, index) => `${field(each.name)}: ${fromForeign(each.type, `${value}.f${index}`, strings)}`).join(', ')} }`;
}

export function read(type: CType, at: string, strings: Strings): string {
  if (type.kind === 'struct') {
    return `{ ${type.fields.map((each) => `${field(each.name)}: ${read(each.type, `${at} + ${each.offset}`, strings)}`).join(', ')} }`;
  }
  const element = `${view(type)}[(${at}) >> ${Math.log2(type.size)}]`;
  if (type.size < 8 || type.kind === 'float' || type.kind === 'long') return fromRaw(type, element, strings);
  return fromRaw(type, `${isSigned(type) ? 'getSigned' : 'getWide'}(${at})`, strings);
}

export function write(type: CType, at: string, value: string, strings: Strings): string {
  if (type.kind === 'struct') {
    return type.fields
      .map((each) => write(each.type, `${at} + ${each.offset}`, value + field(each.name), strings))
      .join(' ');
  }
  const raw = toForeign(type, value, strings);
  if (type.size === 8 && type.kind !== 'float') return `putWide(${at}, ${raw});`;
  return `${view(type)}[(${at}) >> ${Math.log2(type.size)}] = ${raw};`;
}

/** What an output is when its `validIf` flag is false. */
export function nothing(type: CType): string {
  if (type.nullable) return 'null';
  if (type.kind === 'struct')
    return `{ ${type.fields.map((each) => `${field(each.name)}: ${nothing(each.type)}`).join(', ')} }`;
  return { bool: 'false', char: `'\\0'`, string: `''`, long: '0n', opaque: '0n' }[type.kind as string] ?? '0';
}
