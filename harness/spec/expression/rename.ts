import type { AnyNode, CallExpression, Literal } from 'acorn';
import { parse } from './parse.ts';
import { attempt, type Span } from './problem.ts';

export interface Rename {
  from: string;
  to: string;
  /** `out`, `Error` or an enum, to rename its member and not a free name. */
  of?: string;
  /** It is a variable, so a function of the same name is something else. */
  variable?: boolean;
}

type Edit = Span & { text: string };

const isNode = (value: unknown): value is AnyNode => typeof value === 'object' && value !== null && 'type' in value;
const isName = (node: AnyNode, name: string): boolean => node.type === 'Identifier' && node.name === name;

/** These built-ins take a type, which may be in quotes. */
function quotedType({ callee, arguments: [first] }: CallExpression): Literal | undefined {
  const takesType = ['any', 'live', 'dead', 'members'].some((name) => isName(callee, name));
  return takesType && first?.type === 'Literal' ? first : undefined;
}

function edits(node: AnyNode, rename: Rename): Edit[] {
  const { from, to, of } = rename;
  const within = (children: unknown[]) => children.filter(isNode).flatMap((child) => edits(child, rename));
  const edit = ({ start, end }: Span, text = to) => [{ start, end, text }];
  if (node.type === 'Identifier') return of === undefined && node.name === from ? edit(node) : [];
  if (node.type === 'ArrowFunctionExpression') {
    return node.params.some((parameter) => isName(parameter, of ?? from)) ? [] : within([node.body]);
  }
  if (node.type === 'MemberExpression' && !node.computed) {
    const isMember = of !== undefined && isName(node.object, of) && isName(node.property, from);
    return isMember ? edit(node.property) : within([node.object]);
  }
  if (node.type === 'CallExpression' && rename.variable) return within(node.arguments);
  const quoted = node.type === 'CallExpression' && of === undefined ? quotedType(node) : undefined;
  if (quoted)
    return edit(
      quoted,
      quoted.raw?.replace(/\w+\b(?!\s*:)/g, (word) => (word === from ? to : word)),
    );
  if (node.type === 'Property') {
    return node.shorthand && within([node.value]).length > 0 ? edit(node, `${from}: ${to}`) : within([node.value]);
  }
  return within(Object.values(node).flat());
}

/** Renames by syntax, so strings, fields and a function's own parameters stay. Text that does not parse stays too. */
export function renameIn(text: string, rename: Rename): string {
  if (!text.includes(rename.from)) return text;
  return edited(text, (node) => edits(node, rename));
}

function fieldEdits(node: AnyNode, from: string, to: string): Edit[] {
  const inner = Object.values(node)
    .flat()
    .filter(isNode)
    .flatMap((child) => fieldEdits(child, from, to));
  if (node.type === 'Property' && isName(node.key, from)) {
    return [{ start: node.key.start, end: node.key.end, text: node.shorthand ? `${to}: ${from}` : to }, ...inner];
  }
  if (node.type !== 'MemberExpression' || node.computed || !isName(node.property, from)) return inner;
  return isName(node.object, 'out') ? inner : [{ start: node.property.start, end: node.end, text: to }, ...inner];
}

/** Renames the field of that name in every record. */
export function renameField(text: string, from: string, to: string): string {
  return text.includes(from) ? edited(text, (node) => fieldEdits(node, from, to)) : text;
}

function edited(text: string, find: (node: AnyNode) => Edit[]): string {
  return (attempt(() => find(parse(text))).value ?? [])
    .sort((a, b) => b.start - a.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** The path of an update starts with a state variable, which no input hides. Only the rest is an expression's. */
export function rewriteTarget(target: string, change: (text: string) => string): string {
  const [variable = ''] = /\w+/.exec(target) ?? [];
  const stand = 'state__variable__';
  return change(target.replace(variable, stand)).replace(stand, variable);
}
