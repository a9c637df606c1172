/** The allow-list: each form of syntax that an expression may have, and its JavaScript. */
import type { ArrayExpression, Literal, ObjectExpression, TemplateLiteral } from 'acorn';
import { asList, collection } from './builtins/call.ts';
import { call } from './builtins/index.ts';
import { convert, isOwned, mismatch, present, recordLiteral, textOf, widen } from './convert.ts';
import { identifier, member } from './names.ts';
import { binary, conditional, logical, unary } from './operators.ts';
import type { Node } from './parse.ts';
import { reject } from './problem.ts';
import { BOOL, DOUBLE, INT, LONG, listOf, NEVER, optional, STRING } from './types.ts';
import { type Code, quote, type Unit } from './unit.ts';

function literal(node: Literal): Code {
  const { value, raw = '' } = node;
  if (node.regex) return reject(node, 'forbidden-syntax', 'there are no regular expressions');
  if (typeof value === 'string') return { js: quote(value), type: STRING };
  if (typeof value === 'boolean') return { js: String(value), type: BOOL };
  if (typeof value === 'bigint') return { js: `${value}n`, type: LONG };
  if (typeof value !== 'number') return { js: 'null', type: optional(NEVER) };
  if (/^0\d/.test(raw)) reject(node, 'syntax', 'a number cannot start with 0');
  if (!/^0x/i.test(raw) && /[.e]/i.test(raw)) return { js: `(${value})`, type: DOUBLE };
  if (!Number.isSafeInteger(value)) reject(node, 'type-mismatch', `${raw} is too large for an int`, `write ${raw}n`);
  return { js: String(value), type: INT };
}

function template(node: TemplateLiteral, unit: Unit): Code {
  const parts = node.quasis.flatMap((quasi, i) => {
    const expression = node.expressions[i];
    const value = expression && unit.compile(expression);
    return [quote(quasi.value.cooked ?? ''), ...(value ? [textOf(unit, value.js, value.type)] : [])];
  });
  return { js: `$counted(${parts.join('+')})`, type: STRING };
}

function list(node: ArrayExpression, unit: Unit): Code {
  const parts = node.elements.map((element) => {
    if (!element) return reject(node, 'syntax', 'an element of this list is missing');
    if (element.type !== 'SpreadElement') return { spread: false, value: unit.compile(element) };
    return { spread: true, value: asList(collection(unit, unit.compile(element.argument))) };
  });
  const of = parts.reduce((before, { spread, value }) => {
    const type = spread && value.type.kind === 'list' ? value.type.of : value.type;
    return widen(unit, before, { ...value, type });
  }, NEVER);
  const type = listOf(of);
  const items = parts.map(({ spread, value }) => convert(unit, value, spread ? type : of).js);
  const owned = parts.every(({ value }) => isOwned(value));
  if (!parts.some(({ spread }) => spread)) return { js: `[${items}]`, type, owned };
  // Spreading goes through iterators, which is several times slower.
  const pieces: (string | string[])[] = [];
  for (const [i, js] of items.entries()) {
    const last = pieces.at(-1);
    if (parts[i]?.spread) pieces.push(js);
    else if (Array.isArray(last)) last.push(js);
    else pieces.push([js]);
  }
  const lists = pieces.map((piece) => (Array.isArray(piece) ? `[${piece}]` : piece));
  return { js: lists.length === 2 ? `$concat(${lists})` : `$concatAll([${lists}])`, type, owned };
}

function record(node: ObjectExpression, unit: Unit): Code {
  const fields = new Map<string, Code & { owned: boolean }>();
  const written = new Set<string>();
  const spreads: Record<string, string> = {};
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const value = present(unit, unit.compile(property.argument));
      if (value.type.kind !== 'record') return mismatch(unit, value, 'a record');
      const js = `r${Object.keys(spreads).length}`;
      spreads[js] = value.js;
      for (const { name, type } of value.type.fields) {
        fields.set(name, { js: `${js}[${quote(name)}]`, type, owned: isOwned({ ...value, type }) });
      }
      continue;
    }
    const { key } = property;
    if (property.computed || property.method || property.kind !== 'init' || key.type !== 'Identifier') {
      return reject(property, 'forbidden-syntax', 'a field is written name: value', 'zip(keys, values) makes a map');
    }
    if (written.has(key.name)) reject(key, 'duplicate-name', `the field \`${key.name}\` is given twice`);
    written.add(key.name);
    const value = unit.compile(property.value);
    fields.set(key.name, { ...value, owned: isOwned(value) });
  }
  const js = recordLiteral([...fields].map(([name, value]) => [name, value.js]));
  return {
    js: Object.keys(spreads).length > 0 ? unit.block(spreads, `return ${js}`) : js,
    type: { kind: 'record', fields: [...fields].map(([name, { type }]) => ({ name, type })) },
    owned: [...fields.values()].every(({ owned }) => owned),
  };
}

export function translate(node: Node, unit: Unit): Code {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return unit.compile(node.expression);
    case 'Literal':
      return literal(node);
    case 'TemplateLiteral':
      return template(node, unit);
    case 'ArrayExpression':
      return list(node, unit);
    case 'ObjectExpression':
      return record(node, unit);
    case 'Identifier':
      return identifier(node, unit);
    case 'MemberExpression':
      return member(node, unit);
    case 'CallExpression':
      return call(node, unit);
    case 'UnaryExpression':
      return unary(node, unit);
    case 'BinaryExpression':
      return binary(node, unit);
    case 'LogicalExpression':
      return logical(node, unit);
    case 'ConditionalExpression':
      return conditional(node, unit);
    case 'ArrowFunctionExpression':
      return reject(node, 'forbidden-syntax', 'a function can only be the argument of a built-in that takes one');
    case 'AssignmentExpression':
    case 'UpdateExpression':
      return reject(node, 'forbidden-syntax', 'an expression cannot assign', 'compare with ==; change state in `then`');
    default:
      return reject(node, 'forbidden-syntax', `\`${unit.excerpt(node)}\` is not a form that expressions have`);
  }
}
