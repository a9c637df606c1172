/** The words of SIDL and IDL, which differ only in their punctuation. */
import { limits } from '../../text/limits.ts';
import type { Source, Spot } from '../../text/source.ts';
import { stop } from './problems.ts';

export interface Token {
  /** A `directive` is a whole preprocessor line. */
  kind: 'word' | 'number' | 'string' | 'char' | 'symbol' | 'directive' | 'end';
  text: string;
  at: Spot;
  /** The doc comment just before it, without its marks. */
  doc?: string;
}

const SPACE = /\s+|\/\/[^\n]*/y;
const PATTERNS: [Token['kind'], RegExp][] = [
  ['word', /(?:implements-all|row-major|column-major)\b|[A-Za-z_]\w*/y],
  ['number', /0[xX]\w+|\.?\d[\d.]*(?:[eE][+-]\d+)?\w*/y],
];

function match(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

function quoted(at: Spot): string {
  const { text } = at.source;
  const quote = text[at.offset];
  for (let end = at.offset + 1; end < text.length && text[end] !== '\n'; end++) {
    if (text[end] === '\\') end++;
    else if (text[end] === quote) return text.slice(at.offset, end + 1);
  }
  return stop(at, 'this quote is never closed');
}

/** A directive ends with its line, or where a comment starts. A backslash carries it on to the next line. */
function directive({ source: { text }, offset }: Spot): string {
  let end = offset;
  for (let inQuotes = false; end < text.length && (text[end] !== '\n' || text[end - 1] === '\\'); end++) {
    if (text[end] === '"') inQuotes = !inQuotes;
    if (!inQuotes && (text.startsWith('//', end) || text.startsWith('/*', end))) break;
  }
  return text.slice(offset, end);
}

function tokenAt(at: Spot, symbols: RegExp): Token {
  const { text } = at.source;
  const first = String.fromCodePoint(text.codePointAt(at.offset) ?? 0);
  if (first === '"' || first === "'") return { kind: first === '"' ? 'string' : 'char', text: quoted(at), at };
  for (const [kind, pattern] of [...PATTERNS, ['symbol', symbols] as const]) {
    const found = match(pattern, text, at.offset);
    if (found && found.length > limits.nameLength) stop(at, `this is longer than ${limits.nameLength} characters`);
    if (found === '#') return { kind: 'directive', text: directive(at), at };
    if (found) return { kind, text: found, at };
  }
  const code = (first.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return stop(at, `unexpected character \`${first}\` (U+${code})`);
}

/** `symbols` is a sticky pattern; if it takes `#`, the language has directives. The last token is the end. */
export function tokenize(source: Source, symbols: RegExp): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  let doc: string | undefined;
  for (let offset = 0; offset < text.length; ) {
    const space = match(SPACE, text, offset);
    if (space) {
      offset += space.length;
    } else if (text.startsWith('/*', offset)) {
      const end = text.indexOf('*/', offset + 2);
      if (end < 0) stop({ source, offset }, 'this comment is never closed');
      if (/^\*[^<]/.test(text.slice(offset + 2, offset + 4)) && end > offset + 2) doc = text.slice(offset + 3, end);
      offset = end + 2;
    } else {
      const token = tokenAt({ source, offset }, symbols);
      tokens.push({ ...token, doc });
      doc = undefined;
      offset += token.text.length;
    }
  }
  return [...tokens, { kind: 'end', text: '', at: { source, offset: text.trimEnd().length } }];
}

/** The value of a decimal, octal or hexadecimal literal. */
export function integerValue(text: string): bigint | undefined {
  const digits = text.replace(/[lL]$/, '');
  if (/^0[0-7]+$/.test(digits)) return BigInt(`0o${digits}`);
  return /^(0|[1-9]\d*|0[xX][\da-fA-F]+)$/.test(digits) ? BigInt(digits) : undefined;
}

export class Cursor {
  readonly #tokens: Token[];
  readonly #reserved: ReadonlySet<string>;
  #index = 0;
  #depth = 0;

  constructor(tokens: Token[], reserved: ReadonlySet<string>) {
    this.#tokens = tokens;
    this.#reserved = reserved;
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#index + ahead, this.#tokens.length - 1)] as Token;
  }

  next(): Token {
    const token = this.peek();
    this.#index++;
    return token;
  }

  sees(...texts: string[]): boolean {
    return texts.includes(this.peek().text);
  }

  take(...texts: string[]): Token | undefined {
    return this.sees(...texts) ? this.next() : undefined;
  }

  expect(text: string): Token {
    const previous = this.peek(this.#index > 0 ? -1 : 0);
    // A missing semicolon is noticed on the next line, and belongs at the end of this one.
    const at = text === ';' ? { ...previous.at, offset: previous.at.offset + previous.text.length } : undefined;
    return this.take(text) ?? this.fail(`\`${text}\``, undefined, at);
  }

  name(what: string): Token {
    const { kind, text } = this.peek();
    if (text.startsWith('__'))
      stop(this.peek().at, `\`${text}\` cannot be a name: C reserves those that start with \`__\``);
    if (kind === 'word' && !this.#reserved.has(text) && !text.includes('-')) return this.next();
    return this.fail(what, kind === 'word' ? `\`${text}\` is a keyword.` : undefined);
  }

  /** One or more, with commas between them. */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.take(',')) items.push(item());
    return items;
  }

  /** Parses something that can hold itself, within a limit that keeps the stack safe. */
  nested<T>(parse: () => T): T {
    if (++this.#depth > limits.nesting) stop(this.peek().at, `this is nested more than ${limits.nesting} levels deep`);
    const result = parse();
    this.#depth--;
    return result;
  }

  fail(expected: string, hint?: string, at: Spot = this.peek().at): never {
    const { kind, text } = this.peek();
    const found = kind === 'end' ? 'the end of the file' : `\`${text.slice(0, 40)}\``;
    return stop(at, `expected ${expected}, found ${found}`, hint);
  }
}
