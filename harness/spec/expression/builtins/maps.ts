/** The built-ins for maps. None changes its argument. */
import type { Type } from '../../spec.ts';
import { convert, isOwned, unify, widen } from '../convert.ts';
import { using } from '../offer.ts';
import { BOOL, listOf, mapOf, optional } from '../types.ts';
import type { Code } from '../unit.ts';
import type { Builtins, Call, Lambda, MapOperand } from './call.ts';

function view(call: Call, kind: 'keys' | 'values'): Code {
  const map = call.map(0);
  const type = listOf(kind === 'keys' ? map.type.key : map.type.value);
  const list = using(call.unit, map, (js) => ({ js: `$${kind}(${js})`, type }));
  return { ...list, length: `${map.js}.size`, view: { kind, map: map.js } };
}

function get(call: Call): Code {
  const map = call.map(0);
  const key = widen(call.unit, map.type.key, call.value(1));
  const lookup = (value: Type) => `${call.as(0, mapOf(key, value))}.get(${call.as(1, key)})`;
  if (call.args.length === 2) return { js: `(${lookup(map.type.value)}??null)`, type: optional(map.type.value) };
  const type = widen(call.unit, map.type.value, call.value(2));
  const found = convert(call.unit, { js: 'x', type: map.type.value, span: map.span }, type);
  const statements = `return x===undefined?${call.as(2, type)}:${found.js}`;
  return { js: call.unit.block({ x: lookup(map.type.value) }, statements), type };
}

/** A new map, whose own values are the only ones that may still be shared. */
function fresh(call: Call, js: string, key: Type, value: Type): Code {
  return { js, type: mapOf(call.key(key), value), owned: isOwned({ js, type: value, span: call.node }) };
}

function rebuild(call: Call, map: MapOperand, { names: [value, key] }: Lambda, each: string): string {
  const statements = `$spend(m.size);const r=new Map();for(const [${key},${value}] of m){${each}}return r`;
  return call.unit.block({ m: map.js }, statements);
}

export const maps: Builtins = {
  'keys(m)': (call) => view(call, 'keys'),
  'values(m)': (call) => view(call, 'values'),
  'get(m, key, default?)': get,
  'put(m, key, value)': (call) => {
    const { type } = call.map(0);
    const key = widen(call.unit, type.key, type.key.kind === 'optional' ? call.value(1) : call.present(1));
    const value = widen(call.unit, type.value, call.value(2));
    return fresh(call, `$put(${call.as(0, mapOf(key, value))},${call.as(1, key)},${call.as(2, value)})`, key, value);
  },
  'drop(m, keys)': (call) => {
    const { js, type } = call.map(0);
    const keys = call.collection(1);
    const of = widen(call.unit, type.key, { ...keys, type: keys.type.of });
    return fresh(call, `$drop(${js},${call.as(1, { kind: keys.type.kind, of })})`, type.key, type.value);
  },
  'merge(a, b)': (call) => {
    const [a, b] = unify(call.unit, call.map(0), call.map(1));
    return fresh(call, `$merge(${a.js},${b.js})`, a.type.key, a.type.value);
  },
  'zip(keys, values)': (call) => {
    const [keys, values] = [call.list(0), call.list(1)];
    return fresh(call, `$zip(${keys.js},${values.js},${call.label})`, keys.type.of, values.type.of);
  },
  'toMap(c, f)': (call) => {
    const source = call.collection(0);
    const { names, body } = call.each(1, source);
    const parts = { before: 'const r=new Map()', each: `r.set(${names[0]},${body.js})`, after: 'return r' };
    return {
      js: call.loop(source, names, parts),
      type: mapOf(call.key(source.type.of), body.type),
      owned: isOwned(body),
    };
  },
  'mapValues(m, f)': (call) => {
    const map = call.map(0);
    const lambda = call.lambda(1, [map.type.value, map.type.key]);
    const { names, body } = lambda;
    const js = rebuild(call, map, lambda, `r.set(${names[1]},${body.js})`);
    return { js, type: mapOf(map.type.key, body.type), owned: isOwned(body) };
  },
  'filterMap(m, test)': (call) => {
    const map = call.map(0);
    const lambda = call.lambda(1, [map.type.value, map.type.key], BOOL);
    const [value, key] = lambda.names;
    return fresh(
      call,
      rebuild(call, map, lambda, `if(${lambda.body.js})r.set(${key},${value})`),
      map.type.key,
      map.type.value,
    );
  },
};
