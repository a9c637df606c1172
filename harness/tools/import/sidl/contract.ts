/** Turns a contract clause into an expression of the spec, or says why it cannot. */
import { compileExpression } from '../../../spec/expression/compile.ts';
import type { Scope } from '../../../spec/expression/scope.ts';
import type { Type } from '../../../spec/spec.ts';
import { integerValue } from '../tokens.ts';
import { namesIn, type Term } from './syntax.ts';

export interface Setting {
  scope: Scope;
  /** The expression for each name that a clause may use. `name()` stands for a call without arguments. */
  values: Map<string, string>;
  /** Arrays that the implementation may give with any rank. */
  anyRank: Set<string>;
}

interface Code {
  text: string;
  /** How tightly its outermost operator binds. */
  level: number;
}

class Untranslatable extends Error {}

const OPERATORS: Record<string, [string, number]> = {
  or: ['||', 1],
  and: ['&&', 2],
  iff: ['==', 3],
  xor: ['!=', 3],
  '==': ['==', 3],
  '!=': ['!=', 3],
  '<': ['<', 4],
  '>': ['>', 4],
  '<=': ['<=', 4],
  '>=': ['>=', 4],
  '+': ['+', 5],
  '-': ['-', 5],
  '*': ['*', 6],
  '/': ['/', 6],
  '%': ['%', 6],
  rem: ['%', 6],
};
const TIGHT = 7;

const atom = (text: string): Code => ({ text, level: TIGHT });
const operand = ({ text, level }: Code, least = TIGHT): string => (level < least ? `(${text})` : text);

function refuse(reason: string): never {
  throw new Untranslatable(reason);
}

function typeOf(text: string, { scope }: Setting): Type {
  const { value, problems } = compileExpression(text, scope);
  return value?.type ?? refuse(problems[0]?.message ?? 'it has no type');
}

function rankOf(type: Type): number {
  if (type.kind === 'optional') return rankOf(type.of);
  return type.kind === 'list' ? 1 + rankOf(type.of) : 0;
}

function join(operator: string, left: Code, right: Code): Code {
  const [sign, level] = OPERATORS[operator] ?? refuse(`the operator ${operator} has no counterpart`);
  if (sign === '&&' || sign === '||') {
    const [neutral, decisive] = sign === '&&' ? ['true', 'false'] : ['false', 'true'];
    if (left.text === neutral || right.text === decisive) return right;
    if (right.text === neutral || left.text === decisive) return left;
  }
  if (level === 3 && /^\d+,\d+$/.test(`${left.text},${right.text}`)) {
    return atom(String((left.text === right.text) === (sign === '==')));
  }
  // Comparisons of comparisons read better in parentheses.
  const least = level === 3 ? 5 : level;
  return { text: `${operand(left, least)} ${sign} ${operand(right, Math.max(least, level + 1))}`, level };
}

function negate(code: Code): Code {
  return /^(true|false)$/.test(code.text) ? atom(String(code.text === 'false')) : atom(`!${operand(code)}`);
}

function binary({ operator, ...term }: Extract<Term, { kind: 'binary' }>, setting: Setting): Code {
  const [left, right] = [translate(term.left, setting), translate(term.right, setting)];
  if (operator === 'implies') return join('or', negate(left), right);
  const compared = left.text === 'null' ? right : right.text === 'null' ? left : undefined;
  if (compared && /^[=!]=$/.test(operator) && typeOf(compared.text, setting).kind !== 'optional') {
    return atom(String(operator === '!='));
  }
  if (operator === '**' && /^[1-4]$/.test(right.text) && left.text.length < 80) {
    return Array.from({ length: Number(right.text) }, () => left).reduce((a, b) => join('*', a, b));
  }
  const code = join(operator, left, right);
  if (!['/', '%', 'rem'].includes(operator)) return code;
  const names = [left, right]
    .map(({ text }) => typeOf(text, setting))
    .map((type) => type.kind === 'scalar' && type.name);
  if (names.includes('double') || names.includes('float')) return code;
  if (right.text.length > 80) refuse('its divisor is too involved');
  const whole = operator === '/' ? `${names.includes('long') ? 'long' : 'int'}(${code.text})` : code.text;
  if (/^[1-9]\d*$/.test(right.text)) return operator === '/' ? atom(whole) : code;
  return atom(`(${operand(right)} == 0 ? 0 : ${whole})`);
}

/** An array's elements as one list; a null array has none. */
function elements(array: Code, setting: Setting): string {
  const type = typeOf(array.text, setting);
  if (rankOf(type) === 0) refuse(`${array.text} is not an array of a stated type`);
  const present = type.kind === 'optional' ? `${array.text} ?? []` : array.text;
  return `${'flatten('.repeat(rankOf(type) - 1)}${present}${')'.repeat(rankOf(type) - 1)}`;
}

/** Names for an element and its index that hide no argument. */
function localNames({ scope }: Setting): [string, string] {
  const free = (name: string): string => (scope.inputs?.some((input) => input.name === name) ? free(`${name}_`) : name);
  return [free('x'), free('i')];
}

/** `all(u > 0)` and its kind: the array in the condition stands for each of its elements. */
function quantified(name: string, condition: Term, setting: Setting): Code {
  const isArray = (text: string): boolean => rankOf(typeOf(setting.values.get(text) ?? 'null', setting)) > 0;
  const arrays = [...new Set(namesIn(condition).map(({ text }) => text))].filter(isArray);
  const lists = arrays.map((array) => elements(atom(setting.values.get(array) ?? array), setting));
  const [first] = lists;
  const list = first === undefined ? undefined : typeOf(first, setting);
  if (list?.kind !== 'list') return refuse(`${name} needs a condition on an array`);
  const [x, i] = localNames(setting);
  const values = new Map(setting.values);
  for (const [index, array] of arrays.entries()) values.set(array, index === 0 ? x : `(${lists[index]})[${i}]`);
  const locals = [
    { name: x, type: list.of },
    { name: i, type: typeOf('0', setting) },
  ];
  const scope = { ...setting.scope, inputs: [...(setting.scope.inputs ?? []), ...locals] };
  const test = translate(condition, { ...setting, scope, values }).text;
  const guards = lists.slice(1).map((other) => `${i} < len(${other}) && `);
  const lambda = guards.length > 0 ? `(${x}, ${i}) => ${guards.join('')}(${test})` : `${x} => ${test}`;
  return atom(`${{ all: 'all', any: 'some', none: '!some' }[name] ?? 'count'}(${first}, ${lambda})`);
}

function call({ text, args }: Extract<Term, { kind: 'call' }>, setting: Setting): Code {
  const name = text.toLowerCase();
  const known = args.length === 0 && setting.values.get(`${text}()`);
  if (known) return atom(known);
  const [condition] = args;
  if (condition && args.length === 1 && /^(all|any|none|count)$/.test(name))
    return quantified(name, condition, setting);
  const codes = args.map((arg) => translate(arg, setting));
  const [a = atom('null'), b, c, d] = codes.map((code) => atom(operand(code)));
  if (codes.some((code) => code.text.length > 200)) refuse(`the arguments of ${text} are too involved`);
  const type = typeOf(a.text, setting);
  const [x, i] = localNames(setting);
  const list = (): string => elements(a, setting);
  const each = (test: (value: string) => string): Code =>
    rankOf(type) > 0 ? atom(`all(${list()}, ${x} => ${test(x)})`) : { text: test(a.text), level: 2 };
  switch (`${name}/${args.length}`) {
    case 'size/1':
      // Babel's macro takes the length of axis 0, whatever the rank.
      if (rankOf(type) === 0) refuse(`${a.text} is not an array of a stated type`);
      return atom(`len(${a.text}${type.kind === 'optional' ? ' ?? []' : ''})`);
    case 'sum/1':
      return atom(`sum(${list()})`);
    case 'min/1':
    case 'max/1':
      return atom(`(len(${list()}) == 0 ? 0 : ${name}(${list()}))`);
    case 'dimen/1':
      if (setting.anyRank.has(a.text)) refuse('an array of unstated rank is read as a flat list');
      if (rankOf(type) === 0) refuse(`${a.text} is not an array of a stated type`);
      return atom(type.kind === 'optional' ? `(${a.text} == null ? 0 : ${rankOf(type)})` : String(rankOf(type)));
    case 'nondecr/1':
    case 'nonincr/1':
      return { text: `${name === 'nondecr' ? `(${list()})` : `reverse(${list()})`} == sort(${list()})`, level: 3 };
    case 'irange/3':
      return each((value) => `${b?.text} <= ${value} && ${value} <= ${c?.text}`);
    case 'range/4':
      return each((value) => `${b?.text} - ${d?.text} <= ${value} && ${value} <= ${c?.text} + ${d?.text}`);
    case 'nearequal/3': {
      if (rankOf(type) === 0) return { text: `abs(${a.text} - ${b?.text}) <= ${c?.text}`, level: 4 };
      const other = `(${elements(b ?? a, setting)})`;
      return atom(`all(${list()}, (${x}, ${i}) => ${i} < len${other} && abs(${x} - ${other}[${i}]) <= ${c?.text})`);
    }
    default:
      return refuse(
        /^(lower|upper|stride)$/.test(name) ? 'a list has no bounds or strides' : `it calls the method ${text}`,
      );
  }
}

function literal(term: Extract<Term, { kind: 'name' | 'number' | 'string' | 'char' }>, { values }: Setting): string {
  const { kind, text } = term;
  if (kind === 'name')
    return values.get(text) ?? (/^(true|false|null)$/.test(text) ? text : refuse(`${text} is not an argument`));
  if (kind !== 'number') return /\\\d/.test(text) ? refuse('it has an octal escape') : text;
  const integer = integerValue(text);
  if (integer !== undefined) return integer < 2n ** 31n ? String(integer) : `${integer}n`;
  const real = Number(text.replace(/[fd]$/i, ''));
  if (!Number.isFinite(real)) refuse(`${text} is not a number`);
  return /[.e]/.test(String(real)) ? String(real) : `${real}.0`;
}

function translate(term: Term, setting: Setting): Code {
  switch (term.kind) {
    case 'binary':
      return binary(term, setting);
    case 'call':
      return call(term, setting);
    case 'complex':
      return refuse('it has a complex literal');
    case 'unary': {
      if (term.operator === '~' || term.operator === 'is') refuse(`the operator ${term.operator} has no counterpart`);
      const inner = translate(term.operand, setting);
      if (term.operator === '+') return inner;
      return term.operator === 'not' ? negate(inner) : { text: `-${operand(inner)}`, level: TIGHT - 1 };
    }
    default:
      return atom(literal(term, setting));
  }
}

export function isPure(term: Term): boolean {
  return (
    term.kind === 'unary' && term.operator === 'is' && term.operand.kind === 'name' && term.operand.text === 'pure'
  );
}

export function translateClause(term: Term, setting: Setting): { text: string } | { reason: string } {
  try {
    const { text } = translate(term, setting);
    const type = typeOf(text, setting);
    return type.kind === 'scalar' && type.name === 'bool' ? { text } : { reason: 'it is not a condition' };
  } catch (error) {
    if (error instanceof Untranslatable) return { reason: error.message };
    throw error;
  }
}
