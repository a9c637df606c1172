/** The expressions of contract clauses and of raw array extents. */
import { stop } from '../problems.ts';
import type { Cursor } from '../tokens.ts';
import { type Clause, PRIMITIVES, type Term } from './syntax.ts';

/** From the loosest to the tightest. */
const LEVELS = [
  ['implies', 'iff'],
  ['or', 'xor'],
  ['and'],
  ['&', '|', '^'],
  ['==', '!='],
  ['<', '>', '<=', '>='],
  ['<<<', '>>>'],
  ['+', '-'],
  ['*', '/', '%', 'rem', 'mod'],
  ['**'],
];
const OPERATORS = new Set(LEVELS.flat());
/** A chain of operators nests as deeply as it is long. */
const MAX_OPERATORS = 200;

export const METHOD_MODIFIERS = ['abstract', 'final', 'static', 'local', 'oneway', 'nonblocking', 'copy'];
const AFTER_CLAUSES = [...PRIMITIVES, 'void', 'array', 'require', 'ensure', 'invariant', '%attrib', '}', '.', ''];

export function parseTerm(cursor: Cursor): Term {
  let operators = 0;

  function binary(level: number): Term {
    const accepted = LEVELS[level];
    if (!accepted) return unary();
    let left = binary(level + 1);
    while (cursor.sees(...accepted)) {
      const { text, at } = cursor.next();
      if (++operators > MAX_OPERATORS) stop(at, `this expression has more than ${MAX_OPERATORS} operators`);
      left = { kind: 'binary', operator: text, left, right: binary(level + 1), at };
    }
    return left;
  }

  function unary(): Term {
    const sign = cursor.take('is', 'not', '~', '-', '+');
    return sign ? { kind: 'unary', operator: sign.text, operand: cursor.nested(unary), at: sign.at } : primary();
  }

  function enclosed(close: string): Term[] {
    const terms = cursor.sees(close) ? [] : cursor.nested(() => cursor.list(() => binary(0)));
    cursor.expect(close);
    return terms;
  }

  function primary(): Term {
    const { kind, text, at } = cursor.peek();
    if (kind === 'number' || kind === 'string' || kind === 'char') return { kind, text: cursor.next().text, at };
    if (cursor.take('(')) {
      const inner = cursor.nested(() => binary(0));
      cursor.expect(')');
      return inner;
    }
    if (cursor.take('{')) {
      if (enclosed('}').length !== 2) stop(at, 'a complex number has two parts');
      return { kind: 'complex', at };
    }
    cursor.name('a value');
    return cursor.take('(') ? { kind: 'call', text, args: enclosed(')'), at } : { kind: 'name', text, at };
  }

  return binary(0);
}

/** Nothing ends a list of clauses but the start of something else, such as the next method's result type. */
function seesClause(cursor: Cursor): boolean {
  if (cursor.sees(...AFTER_CLAUSES)) return false;
  const second = cursor.peek(1);
  if (cursor.peek().kind !== 'word' || cursor.sees('is', 'not')) return true;
  return !(second.text === '.' || second.text === '%attrib' || (second.kind === 'word' && !OPERATORS.has(second.text)));
}

function parseClause(cursor: Cursor): Clause {
  const { at } = cursor.peek();
  const label = cursor.peek(1).text === ':' ? cursor.name('a label').text : undefined;
  if (label) cursor.next();
  const start = cursor.peek().at.offset;
  const term = parseTerm(cursor);
  const text = at.source.text.slice(start, cursor.expect(';').at.offset).replace(/\s+/g, ' ').trim();
  return { label, text, term, at };
}

/** Every clause after one or more uses of the keyword. */
export function parseClauses(cursor: Cursor, keyword: string): Clause[] {
  const clauses: Clause[] = [];
  while (cursor.take(keyword)) {
    do clauses.push(parseClause(cursor));
    while (seesClause(cursor));
  }
  return clauses;
}
