/** Methods, and the types and names that they are made of. */
import { parseDoc } from '../doc-comment.ts';
import { stop } from '../problems.ts';
import { type Cursor, integerValue } from '../tokens.ts';
import { METHOD_MODIFIERS, parseClauses, parseTerm } from './parse-term.ts';
import {
  type Argument,
  type ElementType,
  type Field,
  type Method,
  type Name,
  PRIMITIVES,
  type SidlType,
} from './syntax.ts';

const MAX_RANK = 7;

export function parseName(cursor: Cursor, what: string): Name {
  const { text, at } = cursor.name(what);
  if (text.startsWith('_')) stop(at, `\`${text}\` cannot be a name: a name starts with a letter`);
  return { text, at };
}

export function parseScopedName(cursor: Cursor, what: string): Name {
  const { at } = cursor.peek();
  let text = (cursor.take('.')?.text ?? '') + cursor.name(what).text;
  while (cursor.take('.')) text += `.${cursor.name('a name').text}`;
  return { text, at };
}

/** Custom attributes mean nothing to the language, so they are read and dropped. */
export function parseModifiers(cursor: Cursor, allowed: string[]): string[] {
  const modifiers: string[] = [];
  while (cursor.sees('%attrib', ...allowed)) {
    const { text, at } = cursor.next();
    if (modifiers.includes(text)) stop(at, `\`${text}\` is given twice`);
    if (text !== '%attrib') {
      modifiers.push(text);
      continue;
    }
    cursor.expect('{');
    cursor.list(() => {
      if (cursor.peek().kind !== 'word') cursor.fail("an attribute's name");
      cursor.next();
      if (!cursor.take('=')) return;
      if (cursor.peek().kind !== 'string') cursor.fail('a string');
      cursor.next();
    });
    cursor.expect('}');
  }
  return modifiers;
}

function parseElement(cursor: Cursor): ElementType {
  const primitive = cursor.take(...PRIMITIVES);
  if (primitive) return { kind: 'primitive', name: primitive };
  if (cursor.sees('rarray')) stop(cursor.peek().at, 'a raw array can only be an argument or a field');
  return { kind: 'named', name: parseScopedName(cursor, 'a type') };
}

function parseRank(cursor: Cursor): number | undefined {
  if (!cursor.sees(',') || cursor.peek(1).kind !== 'number') return undefined;
  cursor.next();
  const { text, at } = cursor.next();
  const rank = Number(integerValue(text));
  return rank >= 1 && rank <= MAX_RANK ? rank : stop(at, `an array has 1 to ${MAX_RANK} dimensions, not ${text}`);
}

function parseType(cursor: Cursor): SidlType {
  if (!cursor.take('array')) return parseElement(cursor);
  cursor.expect('<');
  if (cursor.take('>')) return { kind: 'array' };
  if (cursor.sees('array')) stop(cursor.peek().at, 'an array cannot hold arrays', 'Give it a rank: array<int, 2>.');
  const element = parseElement(cursor);
  const rank = parseRank(cursor);
  const order = cursor.take(',') && (cursor.take('row-major', 'column-major') ?? cursor.fail('a rank or an order'));
  cursor.expect('>');
  return { kind: 'array', element, rank, order: order?.text };
}

export function parseField(cursor: Cursor, what: string): Field {
  if (!cursor.take('rarray')) return { type: parseType(cursor), name: parseName(cursor, what) };
  cursor.expect('<');
  const element = parseElement(cursor);
  const rank = parseRank(cursor) ?? 1;
  cursor.expect('>');
  const name = parseName(cursor, what);
  cursor.expect('(');
  const extents = cursor.list(() => parseTerm(cursor));
  cursor.expect(')');
  return { name, type: { kind: 'rarray', element, rank, extents } };
}

function parseArgument(cursor: Cursor): Argument {
  parseModifiers(cursor, ['copy']);
  const hint = cursor.sees(')') ? 'An argument list cannot end with a comma.' : undefined;
  const mode = cursor.take('in', 'out', 'inout') ?? cursor.fail('`in`, `out` or `inout`', hint);
  return { mode: mode.text as Argument['mode'], ...parseField(cursor, "the argument's name") };
}

function parseExtension(cursor: Cursor): string {
  if (!cursor.take('[')) return '';
  if (!/^\w+$/.test(cursor.peek().text)) cursor.fail('an overload extension');
  const { text } = cursor.next();
  cursor.expect(']');
  return text;
}

function parseFrom(cursor: Cursor): Method['from'] {
  if (!cursor.take('from')) return undefined;
  const { text, at } = parseScopedName(cursor, "an interface's method");
  const dot = text.lastIndexOf('.');
  if (dot < 1) stop(at, '`from` takes an interface and its method, as in `from Shape.area`');
  return { owner: { text: text.slice(0, dot), at }, method: text.slice(dot + 1) + parseExtension(cursor) };
}

export function parseMethod(cursor: Cursor): Method {
  const doc = parseDoc(cursor.peek().doc);
  const modifiers = parseModifiers(cursor, METHOD_MODIFIERS);
  const returns = cursor.take('void') ? undefined : parseType(cursor);
  const { text, at } = parseName(cursor, "the method's name");
  const name = { text: text + parseExtension(cursor), at };
  cursor.expect('(');
  const args = cursor.sees(')') ? [] : cursor.list(() => parseArgument(cursor));
  if (!cursor.take(')')) cursor.fail('`,` or `)`');
  const throws = cursor.take('throws') ? cursor.list(() => parseScopedName(cursor, 'an exception')) : [];
  const from = parseFrom(cursor);
  cursor.expect(';');
  const requires = parseClauses(cursor, 'require');
  return { name, doc, modifiers, returns, args, throws, from, requires, ensures: parseClauses(cursor, 'ensure') };
}
