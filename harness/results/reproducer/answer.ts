/** A callback's `answer` as a C expression, as far as C has the means. */
import type { AnyNode } from 'acorn';
import { stringLiteral } from '../../bindings/c/c-text.ts';
import { parse } from '../../spec/expression/parse.ts';
import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';

/** What a name of the expression is in C. A list has a length, and a constant one has `items` too. */
export interface Term {
  text?: string;
  isString?: boolean;
  length?: string;
  items?: string[];
}

const COMPARISON = /^([=!]==?|[<>]=?)$/;
const CASTS: Record<string, string> = { int: '(long long)', long: '(long long)', double: '(double)' };

function lacking(): never {
  throw new InputError('a reproducer cannot work out the answer of a callback');
}

export function answerInC(spec: Spec, expression: string, names: Map<string, Term>): string {
  const text = (node: AnyNode | undefined): string => (node && term(node).text) ?? lacking();

  function called(name: string, [first, second]: AnyNode[]): string {
    if (Object.hasOwn(CASTS, name)) return `${CASTS[name]}${text(first)}`;
    if (name === 'abs') return `(${text(first)} < 0 ? -${text(first)} : ${text(first)})`;
    if (name === 'min' || name === 'max') {
      return `(${text(first)} ${name === 'min' ? '<' : '>'} ${text(second)} ? ${text(first)} : ${text(second)})`;
    }
    if (name === 'mod') return `((${text(first)} % ${text(second)} + ${text(second)}) % ${text(second)})`;
    const { length, items } = first ? term(first) : lacking();
    if (name === 'has' && items) return `(${[...items.map((item) => `${text(second)} == ${item}`), '0'].join(' || ')})`;
    return (name === 'len' && length) || lacking();
  }

  function term(node: AnyNode): Term {
    switch (node.type) {
      case 'Identifier':
        return names.get(node.name) ?? lacking();
      case 'Literal':
        if (typeof node.value === 'string') return { text: stringLiteral(node.value), isString: true };
        return { text: /^[\d.]+$/.test(node.raw ?? '') ? node.raw : String(node.bigint ?? Number(node.value)) };
      case 'ParenthesizedExpression':
        return term(node.expression);
      case 'UnaryExpression':
        return { text: `(${node.operator}${text(node.argument)})` };
      case 'ConditionalExpression':
        return { text: `(${text(node.test)} ? ${text(node.consequent)} : ${text(node.alternate)})` };
      case 'LogicalExpression':
      case 'BinaryExpression': {
        const [left, right, operator] = [text(node.left), text(node.right), node.operator.slice(0, 2)];
        const areStrings = term(node.left).isString && term(node.right).isString;
        if (operator === '??' || (areStrings && !COMPARISON.test(operator))) lacking();
        if (areStrings) return { text: `(strcmp(${left}, ${right}) ${operator} 0)` };
        return { text: `(${operator === '/' ? '(double)' : ''}${left} ${operator} ${right})` };
      }
      case 'MemberExpression': {
        const [owner, key] = [node.object, node.property].map((part) => (part.type === 'Identifier' ? part.name : ''));
        const member = spec.enums.find(({ name }) => name === owner)?.members.find(({ name }) => name === key);
        return member ? { text: `(${member.value})` } : (!node.computed && names.get(`${owner}.${key}`)) || lacking();
      }
      case 'CallExpression':
        return { text: called(node.callee.type === 'Identifier' ? node.callee.name : '', node.arguments) };
      default:
        return lacking();
    }
  }
  return text(parse(expression));
}
