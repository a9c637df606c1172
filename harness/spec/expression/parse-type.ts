/** The syntax of types, and of a definition's signature. */
import { suggest } from '../../text/suggest.ts';
import { ABSENCES, type Absence } from '../js-hints.ts';
import type { ScalarName, Type } from '../spec.ts';
import { attempt, reject, type Span } from './problem.ts';
import type { Checked, Declarations, Named } from './scope.ts';
import { ERROR, fieldOf, isKey, listOf, mapOf, optional, plain, SCALARS, STRING, setOf, typeText } from './types.ts';

const MAX_DEPTH = 32;
const NAME = /^[A-Za-z_]\w*$/;
const FOREIGN = new Map(
  Object.entries({ boolean: 'bool', integer: 'int', int32: 'int', int64: 'long', number: 'double', str: 'string' }),
);

type Token = Span & { text: string };

class TypeReader {
  private readonly tokens: Token[];
  private readonly last: Token;
  private readonly types: Declarations;
  private position = 0;

  constructor(text: string, types: Declarations) {
    this.types = types;
    this.tokens = [...text.matchAll(/\w+|\S/gu)].map(({ 0: word, index }) => ({
      text: word,
      start: index,
      end: index + word.length,
    }));
    this.last = { text: '', start: Math.max(0, text.length - 1), end: text.length };
  }

  private get token(): Token {
    return this.tokens[this.position] ?? this.last;
  }

  private refuse(wanted: string): never {
    const { text } = this.token;
    const hint = text === '[' ? 'a list is written List<T>' : undefined;
    return reject(this.token, 'syntax', `expected ${wanted}, but found ${text ? `\`${text}\`` : 'the end'}`, hint);
  }

  accept(text: string): boolean {
    const found = this.token.text === text;
    if (found) this.position++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.refuse(text ? `\`${text}\`` : 'the end');
  }

  name(wanted: string): Token {
    const { token } = this;
    if (!NAME.test(token.text)) this.refuse(wanted);
    this.position++;
    return token;
  }

  fields(close: string, depth: number): Named[] {
    const fields: Named[] = [];
    while (!this.accept(close)) {
      const name = this.name('a name');
      if (fieldOf(fields, name.text)) reject(name, 'duplicate-name', `\`${name.text}\` is declared twice`);
      this.expect(':');
      fields.push({ name: name.text, type: this.type(depth + 1) });
      if (this.token.text !== close) this.expect(',');
    }
    return fields;
  }

  type(depth: number): Type {
    if (depth > MAX_DEPTH) reject(this.token, 'too-deep', `a type may be nested at most ${MAX_DEPTH} deep`);
    const type: Type = this.accept('{') ? { kind: 'record', fields: this.fields('}', depth) } : this.named(depth);
    return this.accept('?') ? optional(type) : this.orAbsent(type);
  }

  /** `T | undefined`, `T | null | omitted` and their like. */
  private orAbsent(type: Type): Type {
    const absences = new Set<Absence>();
    while (this.accept('|')) {
      absences.add(ABSENCES.find((absence) => this.accept(absence)) ?? this.refuse('null, undefined or omitted'));
    }
    const [absence, another] = absences;
    if (!another) return absence ? { kind: 'optional', of: type, absence } : type;
    const fields = [
      { name: 'value', type: optional(type) },
      { name: 'absent', type: optional(STRING) },
    ];
    return { kind: 'record', fields, absences: [...absences] };
  }

  private key(depth: number): Type {
    const { token } = this;
    const type = this.type(depth);
    if (isKey(plain(type))) return type;
    const message = `${typeText(type)} cannot be a key or an element of a set`;
    return reject(token, 'type-mismatch', message, 'use a scalar, an enum or a handle');
  }

  private container(name: string, depth: number): Type {
    this.expect('<');
    const first = name === 'List' ? this.type(depth) : this.key(depth);
    if (name === 'Map') this.expect(',');
    const type = name === 'Map' ? mapOf(first, this.type(depth)) : (name === 'Set' ? setOf : listOf)(first);
    this.expect('>');
    return type;
  }

  private named(depth: number): Type {
    const token = this.name('a type');
    const name = token.text;
    const { handles, enums, structs } = this.types;
    const isContainer = ['List', 'Set', 'Map'].includes(name);
    // An interface may well have a handle called Set; only "<" tells the two apart.
    if (isContainer && this.token.text === '<') return this.container(name, depth + 1);
    if (Object.hasOwn(SCALARS, name)) return { kind: 'scalar', name: name as ScalarName };
    if (handles.some((handle) => handle.name === name)) return { kind: 'handle', name };
    if (enums.some((declared) => declared.name === name)) return { kind: 'enum', name };
    const struct = structs.find((declared) => declared.name === name);
    if (struct) return { kind: 'record', name, fields: struct.fields, ...(struct.role && { role: struct.role }) };
    if (name === 'unknown') return { kind: 'scalar', name: 'string', unknown: true };
    if (name === 'Error') return ERROR;
    if (isContainer) this.refuse('`<`');
    const declared = [...handles, ...enums, ...structs].map((type) => type.name);
    const known = [...declared, ...Object.keys(SCALARS), 'List', 'Set', 'Map', 'Error'];
    const hint = FOREIGN.has(name) ? `write ${FOREIGN.get(name)}` : suggest(name, known);
    return reject(token, 'unknown-type', `there is no type \`${name}\``, hint);
  }
}

export function parseType(text: string, types: Declarations): Checked<Type> {
  return attempt(() => {
    const reader = new TypeReader(text, types);
    const type = reader.type(0);
    reader.expect('');
    return type;
  });
}

/** Reads `name` or `name(a: int, s: Set<int>)`. */
export function parseSignature(text: string, types: Declarations): Checked<{ name: string; parameters: Named[] }> {
  return attempt(() => {
    const reader = new TypeReader(text, types);
    const name = reader.name('a name').text;
    const parameters = reader.accept('(') ? reader.fields(')', 0) : [];
    reader.expect('');
    return { name, parameters };
  });
}
