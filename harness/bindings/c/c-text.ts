/** Turns names, text and values into C that can only ever be a name, a comment or a constant. */

import type { Spec } from '../../spec/spec.ts';
import { decodeValue, type Encoded } from '../../text/encoded-value.ts';
import type { CType } from '../conventions/c-type.ts';
import type { CArgument } from '../conventions/convention.ts';
import { cArgumentType } from '../conventions/signature.ts';
import { type Elements, type Member, memberValue } from '../conventions/struct-layout.ts';

const RESERVED = `alignas alignof asm auto bool break case char const constexpr continue default do double else enum
  errno extern false float for goto if inline int isnan linux long nullptr register restrict return short signed sizeof
  static static_assert stderr stdin stdout struct switch thread_local true typedef typeof union unix unsigned void volatile while`;

const reserved = new Set(RESERVED.split(/\s+/));

/** An identifier that is no keyword, and that no header is likely to have made a macro or a type. */
export function safeName(name: string): string {
  const word = name.replace(/\W/g, '_');
  return reserved.has(word) || /^(\d|_|$|[A-Z\d_]+$|s[ai]_|st_|ru_)|_t$/.test(word) ? `x_${word}_` : word;
}

export function commentText(text: string): string {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]+/gu, ' ').replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)|\\/g, '$& ');
}

export function stringLiteral(text: string): string {
  const bytes = Array.from(Buffer.from(text), (byte) => {
    const character = String.fromCharCode(byte);
    if (byte < 0x20 || byte > 0x7e) return `\\${byte.toString(8).padStart(3, '0')}`;
    return character === '"' || character === '\\' ? `\\${character}` : character;
  });
  // Two question marks could start a trigraph.
  return `"${bytes.join('').replace(/\?(?=\?)/g, '?" "')}"`;
}

/** A program that includes no header of the library has one type for every handle that is a pointer. */
export function typeName(type: CType): string {
  if (type.kind === 'struct') return `struct ${safeName(`of_${type.declared}`)}`;
  if (type.kind === 'callback') return 'callback';
  return type.kind === 'handle' ? (type.integer ?? 'handle') : type.name;
}

export function argumentType(argument: CArgument): string {
  return cArgumentType({ ...argument, type: { ...argument.type, name: typeName(argument.type) } });
}

export function declaration(type: string, name: string): string {
  return type.endsWith('*') ? type + name : `${type} ${name}`;
}

/** A struct's member. `spell` gives the name of a type. */
export function memberDeclaration(type: CType, name: string, spell: (type: CType) => string): string {
  if (!type.raw) return declaration(spell(type), name);
  return declaration(spell(type.raw.element), type.raw.length ? `${name}[${type.raw.length}]` : `*${name}`);
}

export class HandleName {
  readonly name: string;
  constructor(name: string | number) {
    this.name = String(name);
  }
}

export function decode(value: Encoded | undefined): unknown {
  return decodeValue(value ?? null, (name) => new HandleName(name));
}

function floatLiteral(value: number): string {
  if (Number.isNaN(value)) return 'NAN';
  if (!Number.isFinite(value)) return value > 0 ? 'INFINITY' : '-INFINITY';
  const digits = Object.is(value, -0) ? '-0' : String(value);
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

export interface Literals {
  spec: Spec;
  variable(handle: string): string;
  /** The library may keep or free the strings. */
  onHeap: boolean;
  /** The expression for guarded room that a struct points to, from the arguments that `elements` gives. */
  room(contents: string): string;
  callback(type: CType, value: unknown): string;
}

/** A pointer to a list of values and their size, as two arguments. */
export function elements(type: CType, literals: string[]): string {
  if (literals.length === 0) return 'NULL, 0';
  return `(${typeName(type)}[]){${literals.join(', ')}}, ${literals.length} * sizeof(${typeName(type)})`;
}

/** The elements of what a member holds. Those of a string are its bytes, each as a character. */
export function itemsOf({ shape }: Pick<Elements, 'shape'>, value: unknown): unknown[] {
  if (value === null || value === undefined) return [];
  if (shape === 'string') return [...Buffer.from(String(value)).toString('latin1')];
  return shape === 'one' ? [value] : Array.from(value as Iterable<unknown>);
}

/** The initialiser of a member. `value` is that of its field, or of the field that it counts. */
export function memberLiteral(struct: CType, member: Member, value: unknown, context: Literals): string {
  const { raw } = member.type;
  const counted = struct.fields.find(({ name }) => name === member.counts)?.type.raw;
  if (counted) return String(itemsOf(counted, value).length);
  if (member.padding) return '{0}';
  if (!raw) return literal(member.type, value, context, true);
  if (raw.length !== undefined && raw.shape === 'string') return stringLiteral(String(value));
  const items = itemsOf(raw, value).map((item) => literal(raw.element, item, context, raw.length !== undefined));
  if (raw.length !== undefined) return `{${items.join(', ')}}`;
  return value === null ? 'NULL' : context.room(elements(raw.element, items));
}

/** A decoded value as a C expression, or as part of an initialiser. */
export function literal(type: CType, value: unknown, context: Literals, nested = false): string {
  if ((value === null || value === undefined) && type.kind !== 'struct')
    return type.integer || type.kind === 'float' ? '0' : 'NULL';
  switch (type.kind) {
    case 'handle':
      return context.variable((value as HandleName).name);
    case 'callback':
      return context.callback(type, value);
    case 'opaque':
      return `(void *)0x${BigInt.asUintN(64, BigInt(value as bigint)).toString(16)}ULL`;
    case 'long':
      return value === -(2n ** 63n) ? 'INT64_MIN' : `${BigInt(value as bigint)}${type.signed ? '' : 'U'}LL`;
    case 'float':
      return floatLiteral(Number(value));
    case 'char':
      return /^[\w ]$/.test(String(value)) ? `'${value}'` : `(char)${String(value).charCodeAt(0)}`;
    case 'string':
      return context.onHeap ? `strdup(${stringLiteral(String(value))})` : stringLiteral(String(value));
    case 'struct': {
      const members = type.fields.map((member) =>
        memberLiteral(type, member, memberValue(type, member, value), context),
      );
      return `${nested ? '' : `(${typeName(type)})`}{${members.join(', ')}}`;
    }
    default: {
      const member = context.spec.enums
        .find(({ name }) => name === type.declared)
        ?.members.find((each) => each.value === value);
      return `${Number(value)}${member ? ` /* ${commentText(member.name)} */` : ''}`;
    }
  }
}
