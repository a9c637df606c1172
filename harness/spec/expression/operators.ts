import type { BinaryExpression, ConditionalExpression, LogicalExpression, UnaryExpression } from 'acorn';
import { bitOperation, complement, isBitOperator } from './bit-operators.ts';
import { convert, equality, isOwned, mismatch, present, unify, widen } from './convert.ts';
import { type Node, withoutParentheses } from './parse.ts';
import { reject, type Span } from './problem.ts';
import { ancestors, BOOL, DOUBLE, is, isNumber, required, STRING } from './types.ts';
import type { Code, Operand, Unit } from './unit.ts';

export function number(unit: Unit, value: Operand): Operand {
  const found = present(unit, value);
  if (isNumber(found.type) || found.type.kind === 'never') return found;
  return mismatch(unit, value, 'a number', found.type.kind === 'enum' ? 'int(...) gives an int' : undefined);
}

export const condition = (unit: Unit, node: Node): string => convert(unit, unit.compile(node), BOOL).js;

function noSuchOperator(span: Span, operator: string): never {
  return reject(span, 'forbidden-syntax', `there is no operator \`${operator}\` in expressions`);
}

export function unary(node: UnaryExpression, unit: Unit): Code {
  if (node.operator === '!') return { js: `(!${condition(unit, node.argument)})`, type: BOOL };
  if (node.operator === '~') return complement(unit, present(unit, unit.compile(node.argument)));
  if (node.operator !== '-') return noSuchOperator(node, node.operator);
  const { js, type } = number(unit, unit.compile(node.argument));
  // An int is never -0: that would reach the implementation as a double.
  return { js: is(type, 'int') ? `(0-${js})` : `(-${js})`, type };
}

/** In JavaScript a missing key gives a value to test; here it is an error, so the test could never do its job. */
function refuseMissingKeyTest(unit: Unit, node: Node, value: Operand): void {
  const inner = withoutParentheses(node);
  if (inner.type !== 'MemberExpression' || !inner.computed || ['optional', 'never'].includes(value.type.kind)) return;
  const message = `\`${unit.excerpt(node)}\` is never null: a key or index that is not there is an error`;
  reject(node, 'type-mismatch', message, 'write has(map, key) or get(map, key, default)');
}

/** Two interfaces can be one object if some class implements both. */
function mayBeOneObject(unit: Unit, a: Operand, b: Operand): boolean {
  const [left, right] = [required(a.type), required(b.type)];
  if (left.kind !== 'handle' || right.kind !== 'handle') return false;
  const { types } = unit.scope;
  return types.handles.some(({ name }) => [left.name, right.name].every((end) => ancestors(name, types).includes(end)));
}

function equals(unit: Unit, left: Operand, right: Operand): string {
  if (left.js === 'null' || right.js === 'null' || mayBeOneObject(unit, left, right))
    return `(${left.js}===${right.js})`;
  const [a, b] = unify(unit, left, right);
  return equality(unit, a.type, a.js, b.js);
}

function ordering(unit: Unit, operator: string, left: Operand, right: Operand): Code {
  const [a, b] = isNumber(left.type) && isNumber(right.type) ? [left, right] : unify(unit, left, right);
  if (!is(a.type, 'string') && a.type.kind !== 'enum') number(unit, a);
  return { js: `(${a.js}${operator}${b.js})`, type: BOOL };
}

function arithmetic(unit: Unit, operator: string, left: Operand, right: Operand, span: Span): Code {
  if (operator === '+' && (is(left.type, 'string') || is(right.type, 'string'))) {
    return { js: `$counted(${convert(unit, left, STRING).js}+${convert(unit, right, STRING).js})`, type: STRING };
  }
  if (operator === '+' && left.type.kind === 'list') mismatch(unit, left, 'a number', 'join lists with [...a, ...b]');
  const [a, b] = unify(unit, number(unit, left), number(unit, right));
  const { type } = a;
  if (operator === '/') return { js: `(Number(${a.js})/Number(${b.js}))`, type: DOUBLE };
  if (is(type, 'double')) return { js: `(${a.js}${operator}${b.js})`, type };
  const js = `${a.js}${operator}${operator === '%' ? `$divisor(${b.js},${unit.label(span)})` : b.js}`;
  if (is(type, 'long')) return { js: operator === '*' ? `$boundedLong(${js})` : `(${js})`, type };
  return { js: operator === '*' || operator === '%' ? `(${js}+0)` : `(${js})`, type };
}

export function binary(node: BinaryExpression, unit: Unit): Code {
  const { operator } = node;
  const left = unit.compile(node.left as Node);
  const right = unit.compile(node.right);
  if (['==', '===', '!=', '!=='].includes(operator)) {
    if (right.js === 'null') refuseMissingKeyTest(unit, node.left as Node, left);
    const js = equals(unit, left, right);
    return { js: operator.startsWith('!') ? `(!${js})` : js, type: BOOL };
  }
  const [a, b] = [present(unit, left), present(unit, right)];
  if (['<', '<=', '>', '>='].includes(operator)) return ordering(unit, operator, a, b);
  if (['+', '-', '*', '/', '%'].includes(operator)) return arithmetic(unit, operator, a, b, node);
  if (isBitOperator(operator)) return bitOperation(unit, operator, a, b, node);
  return noSuchOperator(node, operator);
}

export function logical(node: LogicalExpression, unit: Unit): Code {
  if (node.operator !== '??') {
    return { js: `(${condition(unit, node.left)}${node.operator}${condition(unit, node.right)})`, type: BOOL };
  }
  const left = unit.compile(node.left);
  refuseMissingKeyTest(unit, node.left, left);
  const right = unit.compile(node.right);
  const type = widen(unit, required(left.type), right);
  const nullable = convert(unit, left, { kind: 'optional', of: required(type) });
  return { js: `(${nullable.js}??${convert(unit, right, type).js})`, type };
}

/** The same for the same text in every process, and below 2^19. */
const branchId = (text: string): number => [...text].reduce((hash, it) => (hash * 31 + it.charCodeAt(0)) % 524_287, 0);

export function conditional(node: ConditionalExpression, unit: Unit): Code {
  const plain = condition(unit, node.test);
  // Only checks and effects can see outputs. Conditions and domains are also tried for calls that are never made.
  const test = unit.scope.outputs ? `$branch(${branchId(unit.excerpt(node))},${plain})` : plain;
  const [yes, no] = unify(unit, unit.compile(node.consequent), unit.compile(node.alternate));
  const code = { js: `(${test}?${yes.js}:${no.js})`, type: yes.type, owned: isOwned(yes) && isOwned(no) };
  return yes.soft || no.soft ? { ...code, soft: `(${test}?${yes.soft ?? yes.js}:${no.soft ?? no.js})` } : code;
}
