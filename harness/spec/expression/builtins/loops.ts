/** The built-ins that take a function. */
import type { Type } from '../../spec.ts';
import { convert, mismatch, widen } from '../convert.ts';
import { reject } from '../problem.ts';
import { BOOL, INT, isKey, listOf, optional, setOf, typeText } from '../types.ts';
import type { Code } from '../unit.ts';
import { asList, type Builtins, type Call, type Collection, collection, type Lambda } from './call.ts';

export function countWhere(call: Call, source: Collection, { names, body }: Lambda): string {
  return call.loop(source, names, { before: 'let n=0', each: `if(${body.js})n++`, after: 'return n' });
}

function search(call: Call, each: (test: string, element: string) => string, otherwise: string): string {
  const source = call.collection(0);
  const { names, body } = call.each(1, source, BOOL);
  return call.loop(source, names, { each: each(body.js, names[0] ?? ''), after: `return ${otherwise}` });
}

function filter(call: Call): Code {
  const source = call.collection(0);
  const test = call.each(1, source, BOOL);
  const [start, add] = source.type.kind === 'set' ? ['new Set()', 'add'] : ['[]', 'push'];
  const each = `if(${test.body.js})r.${add}(${test.names[0]})`;
  const js = call.loop(source, test.names, { before: `const r=${start}`, each, after: 'return r' });
  return { js, type: source.type, length: countWhere(call, source, test) };
}

function flatMap(call: Call, source: Collection, { names, body }: Lambda): Code {
  const inner = asList(collection(call.unit, body));
  const js = call.loop(source, names, { before: 'const r=[]', each: `$append(r,${inner.js})`, after: 'return r' });
  return { js, type: inner.type };
}

/** A start such as `[]`, `null` or `0` is narrower than the total, whose type is found by widening until it holds. */
function fold(call: Call): Code {
  const source = call.collection(0);
  let type = call.value(1).type;
  for (let round = 0; round < 4; round++) {
    const { names, body } = call.lambda(2, [type, source.type.of, INT]);
    const wider = widen(call.unit, type, body);
    if (typeText(wider) === typeText(type)) {
      const [total = '', ...rest] = names;
      const each = `${total}=${convert(call.unit, body, type).js}`;
      return {
        js: call.loop(source, rest, { with: { [total]: call.as(1, type) }, each, after: `return ${total}` }),
        type,
      };
    }
    type = wider;
  }
  return reject(call.node, 'type-mismatch', 'the total of this fold changes its type with every step');
}

const isOrdered = (type: Type): boolean => isKey(type) || (type.kind === 'list' && isOrdered(type.of));

function sort(call: Call): Code {
  const source = call.list(0);
  const key = call.args.length > 1 ? call.each(1, source) : undefined;
  if (!isOrdered(key?.body.type ?? source.type.of)) {
    mismatch(call.unit, key?.body ?? source, 'something with an order', 'sort by a number, a string or a list of them');
  }
  if (!key) return { js: `$sort(${source.js})`, type: source.type };
  const keys = call.mapped({ js: 'list', type: source.type, span: source.span }, key);
  return { js: call.unit.block({ list: source.js }, `return $sortBy(list,${keys.js})`), type: source.type };
}

function reach(call: Call): Code {
  const start = call.present(0);
  const type = call.key(start.type);
  const { names, body } = call.lambda(1, [type]);
  const next = collection(call.unit, body);
  const neighbours = convert(call.unit, next, { kind: next.type.kind, of: type });
  const bindings = { start: start.js, hops: call.args.length > 2 ? call.as(2, INT) : '-1' };
  return { js: call.unit.block(bindings, `return $reach(start,(${names})=>${neighbours.js},hops)`), type: setOf(type) };
}

function bind(call: Call): Code {
  const value = call.value(0);
  const { names, body } = call.lambda(1, [value.type]);
  const local = call.unit.temporary(names[0]);
  const assigned = `(${local}=${value.soft ?? value.js})`;
  const soft = value.soft
    ? `(${assigned}===undefined?undefined:${body.soft ?? body.js})`
    : body.soft && `(${assigned},${body.soft})`;
  return {
    js: `(${local}=${value.js},${body.js})`,
    type: body.type,
    owned: body.owned === true,
    ...(soft && { soft }),
  };
}

export const loops: Builtins = {
  'all(c, test)': (call) => ({ js: search(call, (test) => `if(!${test})return false`, 'true'), type: BOOL }),
  'some(c, test)': (call) => ({ js: search(call, (test) => `if(${test})return true`, 'false'), type: BOOL }),
  'find(c, test)': (call) => ({
    js: search(call, (test, element) => `if(${test})return ${element}`, 'null'),
    type: optional(call.collection(0).type.of),
  }),
  'filter(c, test)': filter,
  'map(c, f)': (call) => call.mapped(call.collection(0), call.each(1, call.collection(0))),
  'flatMap(c, f)': (call) => flatMap(call, call.collection(0), call.each(1, call.collection(0))),
  'flatten(c)': (call) => {
    const source = call.collection(0);
    return flatMap(call, source, { names: ['x'], body: { js: 'x', type: source.type.of, span: source.span } });
  },
  'product(lists)': (call) => {
    const source = call.collection(0);
    const body = asList(collection(call.unit, { js: 'x', type: source.type.of, span: source.span }));
    return { js: `$product(${call.mapped(source, { names: ['x'], body }).js})`, type: listOf(body.type) };
  },
  'fold(c, start, f)': fold,
  'sort(c, key?)': sort,
  'reach(start, neighbours, hops?)': reach,
  'bind(value, f)': bind,
};
