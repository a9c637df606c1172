/** The built-ins for lists and sets that take no function. */

import type { Type } from '../../spec.ts';
import { isFlags } from '../bit-operators.ts';
import { convert, equality, mismatch, widen } from '../convert.ts';
import { BOOL, INT, is, isKey, listOf, optional, STRING, setOf } from '../types.ts';
import type { Code, Operand } from '../unit.ts';
import { asList, type Builtins, type Call, type Collection } from './call.ts';
import { countWhere } from './loops.ts';

function withElements(call: Call, source: Collection, of: Type): Collection {
  const type = { kind: source.type.kind, of: source.type.kind === 'set' ? call.key(of) : of };
  return { ...convert(call.unit, source, type), type };
}

/** A collection and an element, at the type that holds both. */
function withElement(call: Call, source: Collection, element: Operand): [Collection, string] {
  const of = widen(call.unit, source.type.of, element);
  return [withElements(call, source, of), convert(call.unit, element, of).js];
}

/** The two arguments as collections of one element type. */
function pair(call: Call): [Collection, Collection] {
  const [a, b] = [call.collection(0), call.collection(1)];
  const of = widen(call.unit, a.type.of, { ...b, type: b.type.of });
  // `[]` says nothing of its kind, so it takes that of the other.
  const first = a.js === '[]' ? { ...a, js: b.type.kind === 'set' ? '$EMPTY_SET' : a.js, type: b.type } : a;
  return [withElements(call, first, of), withElements(call, b, of)];
}

/** The last argument of a runtime function that compares elements, when those are not their own keys. */
const keyFor = (source: Collection): string => (isKey(source.type.of) ? '' : ',$keyOf');

function scan(call: Call, parts: { before?: string; found: string; after: string }): string {
  const [source, wanted] = withElement(call, call.collection(0), call.value(1));
  const each = `if(${equality(call.unit, source.type.of, 'x', 'wanted')})${parts.found}`;
  return call.loop(source, ['x', 'i'], { ...parts, with: { wanted }, each });
}

/** The first argument, with `{}` taken for the empty map. */
function sized(call: Call): Operand {
  const value = call.present(0);
  return value.type.kind === 'record' && value.type.fields.length === 0 ? call.map(0) : value;
}

function length(call: Call): string {
  const value = sized(call);
  if (value.length) return value.length;
  if (value.type.kind === 'set' || value.type.kind === 'map') return `${value.js}.size`;
  if (value.type.kind === 'list' || value.type.kind === 'never' || is(value.type, 'string'))
    return `${value.js}.length`;
  return mismatch(call.unit, value, 'a list, a set, a map or a string');
}

function has(call: Call): string {
  const { js, type } = call.present(0);
  if (isFlags(call.unit, type)) return `$hasBits(${js},${call.as(1, type)})`;
  const value = sized(call);
  if (is(value.type, 'string')) mismatch(call.unit, value, 'a list, a set or a map', 'write contains(s, t)');
  const keyed: Collection =
    value.type.kind === 'map'
      ? {
          js: `$keys(${value.js})`,
          type: { kind: 'list', of: value.type.key },
          span: value.span,
          view: { kind: 'keys', map: value.js },
        }
      : call.collection(0);
  const [source, wanted] = withElement(call, keyed, call.value(1));
  if (source.view?.kind === 'keys') return `${source.view.map}.has(${wanted})`;
  if (source.type.kind === 'set') return `${source.js}.has(${wanted})`;
  if (isKey(source.type.of)) return `$includes(${source.js},${wanted})`;
  return scan(call, { found: 'return true', after: 'return false' });
}

function end(call: Call, which: 'first' | 'last'): Code {
  const source = call.collection(0);
  const type = source.type.of;
  if (which === 'last') return { js: `$last(${asList(source).js},${call.label})`, type };
  return {
    js: `$first(${source.view?.kind === 'keys' ? `${source.view.map}.keys()` : source.js},${call.label})`,
    type,
  };
}

function range(call: Call): Code {
  const [from, to] = call.args.length > 1 ? [call.as(0, INT), call.as(1, INT)] : ['0', call.as(0, INT)];
  return { js: `$range(${from},${to})`, type: listOf(INT), view: { kind: 'range', from, to } };
}

function slice(call: Call): Code {
  const source = is(call.present(0).type, 'string') ? { js: call.as(0, STRING), type: STRING } : call.list(0);
  const to = call.args.length > 2 ? call.as(2, INT) : 'Infinity';
  return { js: `$slice(${source.js},${call.as(1, INT)},${to})`, type: source.type };
}

/** `intersect` and `minus`. Their result holds elements of the first argument alone, and so keeps its type. */
function select(call: Call, keep: boolean): Code {
  const [a, b] = pair(call);
  const js = `$select${a.type.kind === 'set' ? 'Set' : 'List'}(${a.js},${b.js},${keep}${keyFor(a)})`;
  return narrowed(call, js, a);
}

/** Elements that were widened only to be compared, with a null or a supertype, are still what they were. */
function narrowed(call: Call, js: string, widened: Collection): Code {
  const original = call.collection(0);
  return { js, type: original.js === widened.js ? original.type : widened.type };
}

function without(call: Call): Code {
  const [source, element] = withElement(call, call.collection(0), call.value(1));
  if (source.type.kind === 'set') return narrowed(call, `$withoutMember(${source.js},${element})`, source);
  const each = `if(!${equality(call.unit, source.type.of, 'x', 'unwanted')})r.push(x)`;
  const parts = { with: { unwanted: element }, before: 'const r=[]', each, after: 'return r' };
  return narrowed(call, call.loop(source, ['x'], parts), source);
}

/** For the functions that take one copy away: from a set, that is every copy. */
function minusLast(call: Call, source: Collection, others: string): Code {
  const js =
    source.type.kind === 'set'
      ? `$selectSet(${source.js},${others},false)`
      : `$minusLast(${source.js},${others}${keyFor(source)})`;
  return narrowed(call, js, source);
}

export const collections: Builtins = {
  'len(x)': (call) => ({ js: length(call), type: INT }),
  'has(c, x)': (call) => ({ js: has(call), type: BOOL }),
  'count(c, x)': (call) => ({
    js:
      call.syntax(1).type === 'ArrowFunctionExpression'
        ? countWhere(call, call.collection(0), call.each(1, call.collection(0), BOOL))
        : scan(call, { before: 'let n=0', found: 'n++', after: 'return n' }),
    type: INT,
  }),
  'indexOf(c, x)': (call) => ({ js: scan(call, { found: 'return i', after: 'return -1' }), type: INT }),
  'first(c)': (call) => end(call, 'first'),
  'last(c)': (call) => end(call, 'last'),
  'list(c)': (call) => call.list(0),
  'range(from, to?)': range,
  'repeat(x, n)': (call) => ({
    js: `$repeat(${call.value(0).js},${call.as(1, INT)})`,
    type: listOf(call.value(0).type),
  }),
  'slice(list, from, to?)': slice,
  'chunks(list, n)': (call) => ({
    js: `$chunks(${call.list(0).js},${call.as(1, INT)},${call.label})`,
    type: listOf(call.list(0).type),
  }),
  'reverse(c)': (call) => ({ js: `$counted(${call.list(0).js}).toReversed()`, type: call.list(0).type }),
  'unique(c)': (call) => ({ js: `$unique(${call.list(0).js}${keyFor(call.list(0))})`, type: call.list(0).type }),
  'compact(c)': (call) => {
    const { js, type } = call.list(0);
    return { js: `$compact(${js})`, type: type.of.kind === 'optional' ? listOf(type.of.of) : type };
  },
  'replace(list, i, x)': (call) => {
    const [source, element] = withElement(call, call.list(0), call.value(2));
    return { js: `$replace(${source.js},${call.as(1, INT)},${element},${call.label})`, type: source.type };
  },
  'add(c, x)': (call) => {
    const source = call.collection(0);
    // A `T?` added to a collection of `T` is a `T`, as it is wherever else one is needed.
    const nullable = source.type.of.kind === 'never' || source.type.of === optional(source.type.of);
    const [{ js, type }, element] = withElement(call, source, nullable ? call.value(1) : call.present(1));
    return { js: `$${type.kind === 'set' ? 'withMember' : 'withItem'}(${js},${element})`, type };
  },
  'union(a, b)': (call) => {
    const [a, b] = pair(call);
    return { js: a.type.kind === 'set' ? `$union(${a.js},${b.js})` : `$concat(${a.js},${asList(b).js})`, type: a.type };
  },
  'intersect(a, b)': (call) => select(call, true),
  'minus(a, b)': (call) => select(call, false),
  'without(c, x)': without,
  'withoutLast(list, x)': (call) => {
    const [source, element] = withElement(call, call.collection(0), call.value(1));
    return minusLast(call, source, `[${element}]`);
  },
  'minusLast(list, b)': (call) => {
    const [a, b] = pair(call);
    return minusLast(call, a, asList(b).js);
  },
  'toSet(c)': (call) => {
    const { js, type } = call.collection(0);
    return { js: type.kind === 'set' ? js : `$toSet(${js})`, type: setOf(call.key(type.of)) };
  },
  'subset(a, b)': (call) => {
    const [a, b] = pair(call);
    const areLists = a.type.kind === 'list' && b.type.kind === 'list' && isKey(a.type.of);
    return { js: `$subset${areLists ? 'OfList' : ''}(${a.js},${b.js}${keyFor(a)})`, type: BOOL };
  },
  'sameElements(a, b)': (call) => {
    const [a, b] = pair(call);
    return { js: `$sameElements(${asList(a).js},${asList(b).js}${keyFor(a)})`, type: BOOL };
  },
};
