import { type Expression as Node, type Options, Parser } from 'acorn';
import { reject } from './problem.ts';

export type { Node };

const MAX_LENGTH = 100_000;

/** JavaScript's keywords are plain names here, because interfaces have parameters called `default` and `in`. */
class ExpressionParser extends Parser {
  keywords = /^(?:true|false|null)$/;
  reservedWords = /^$/;
}

const OPTIONS: Options = { ecmaVersion: 2022, preserveParens: true };

const HINTS: [RegExp, string][] = [
  [/\bin\s/, 'write has(collection, x)'],
  [/\band\b/, 'write && for "and"'],
  [/\bor\b/, 'write || for "or"'],
  [/\bnot\s/, 'write ! for "not"'],
  [/\bif\b/, 'write condition ? a : b'],
  [/=>\s*\{/, 'put a record that follows => in parentheses: x => ({ ... })'],
];

/** Parses `text` from `start` to its end as one expression. */
export function parse(text: string, start = 0): Node {
  const all = { start: 0, end: text.length };
  if (text.length > MAX_LENGTH) reject(all, 'too-deep', `an expression may have at most ${MAX_LENGTH} characters`);
  if (text.slice(start).trim() === '') reject(all, 'syntax', 'an expression is missing here');
  const refuse = (offset: number, message: string): never => {
    const hint = HINTS.find(([pattern]) => pattern.test(text))?.[1];
    const at = Math.min(offset, text.trimEnd().length - 1);
    return reject({ start: at, end: at + 1 }, 'syntax', message, hint);
  };
  const unexpected = (offset: number): never => {
    const token = /^\s*(\w+|\S)/u.exec(text.slice(offset));
    if (!token?.[1]) return refuse(offset, 'the expression ends too soon');
    return refuse(offset + token[0].length - token[1].length, `unexpected \`${token[1]}\``);
  };
  let node: Node;
  try {
    node = ExpressionParser.parseExpressionAt(text, start, OPTIONS);
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
    if (/stack space/.test(error.message)) reject(all, 'too-deep', 'this is nested too deeply');
    if (error.message.startsWith('Unexpected token')) return unexpected(Number(error.pos));
    const message = error.message.replace(/ \(\d+:\d+\)$/, '').replace(/^./, (first) => first.toLowerCase());
    return refuse(Number(error.pos), message);
  }
  return text.slice(node.end).trim() === '' ? node : unexpected(node.end);
}

export function withoutParentheses(node: Node): Node {
  return node.type === 'ParenthesizedExpression' ? withoutParentheses(node.expression) : node;
}
