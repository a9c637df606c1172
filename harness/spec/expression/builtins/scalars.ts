/** The built-ins for numbers, strings and bytes. */
import type { Type } from '../../spec.ts';
import { convert, mismatch, textOf, unify } from '../convert.ts';
import { number } from '../operators.ts';
import { BOOL, DOUBLE, INT, is, LONG, listOf, required, STRING } from '../types.ts';
import type { Code, Operand } from '../unit.ts';
import type { Builtins, Call } from './call.ts';

const BYTES = listOf(INT);

/** A function of the runtime whose arguments have fixed types. */
function fixed(name: string, parameters: Type[], type: Type): (call: Call) => Code {
  return (call) => ({ js: `$${name}(${parameters.map((parameter, i) => call.as(i, parameter))})`, type });
}

const numberAt = (call: Call, index: number): Operand => number(call.unit, call.value(index));

function numbers(call: Call): { js: string; type: Type } {
  const source = call.list(0);
  const found = number(call.unit, { ...source, type: required(source.type.of) }).type;
  const type = found.kind === 'never' ? INT : found;
  return { js: convert(call.unit, source, listOf(type)).js, type };
}

function total(call: Call, name: 'sum' | 'prod'): Code {
  const { js, type } = numbers(call);
  const result = is(type, 'long') ? `$${name}Long(${js})` : `$${name}(${js})`;
  return { js: is(type, 'int') ? `(${result}+0)` : result, type };
}

function extreme(call: Call, name: 'min' | 'max'): Code {
  if (call.args.length === 1) {
    const { js, type } = numbers(call);
    return { js: `$extreme(${js},$${name},${call.label})`, type };
  }
  const [a, b] = unify(call.unit, numberAt(call, 0), numberAt(call, 1));
  return { js: `${is(a.type, 'long') ? '$' : 'Math.'}${name}(${a.js},${b.js})`, type: a.type };
}

function division(call: Call, name: 'div' | 'mod'): Code {
  const [a, b] = unify(call.unit, numberAt(call, 0), numberAt(call, 1));
  if (is(a.type, 'double')) mismatch(call.unit, numberAt(call, is(call.present(0).type, 'double') ? 0 : 1), INT);
  return { js: `$${name}${is(a.type, 'long') ? 'Long' : ''}(${a.js},$divisor(${b.js},${call.label}))`, type: a.type };
}

function errorCode(call: Call): string {
  const coded = call.unit.scope.types.errors.flatMap(({ name, code }) => (code === undefined ? [] : [[name, code]]));
  const codes = call.unit.constant(`new Map(${JSON.stringify([[null, 0], ...coded])})`);
  return `$errorCode(${codes},${call.value(0).js},${call.label})`;
}

function int(call: Call): Code {
  if (required(call.value(0).type).kind === 'error') return { js: errorCode(call), type: INT };
  const { js, type } = call.present(0);
  if (type.kind === 'enum' || is(type, 'int')) return { js, type: INT };
  return { js: is(type, 'bool') ? `(${js}?1:0)` : `$toInt(${numberAt(call, 0).js},${call.label})`, type: INT };
}

const REAL_FUNCTIONS = 'sqrt cbrt exp expm1 log log1p log2 log10 sin cos tan asin acos atan sinh cosh tanh'.split(' ');

const real = (name: string) => (call: Call) => ({
  js: `Math.${name}(${call.args.map((_, index) => call.as(index, DOUBLE))})`,
  type: DOUBLE,
});

export const scalars: Builtins = {
  ...Object.fromEntries(REAL_FUNCTIONS.map((name) => [`${name}(x)`, real(name)])),
  'pow(x, y)': fixed('pow', [DOUBLE, DOUBLE], DOUBLE),
  'hypot(x, y)': real('hypot'),
  'atan2(y, x)': real('atan2'),
  'isFinite(x)': (call) => ({ js: `Number.isFinite(${call.as(0, DOUBLE)})`, type: BOOL }),
  'ceil(x)': (call) => ({ js: `$toInt(Math.ceil(${call.as(0, DOUBLE)}),${call.label})`, type: INT }),
  'sum(c)': (call) => total(call, 'sum'),
  'prod(c)': (call) => total(call, 'prod'),
  'min(a, b?)': (call) => extreme(call, 'min'),
  'max(a, b?)': (call) => extreme(call, 'max'),
  'abs(x)': (call) => {
    const { js, type } = numberAt(call, 0);
    return { js: `${is(type, 'long') ? '$absLong' : 'Math.abs'}(${js})`, type };
  },
  'floor(x)': (call) => ({ js: `$toInt(Math.floor(${call.as(0, DOUBLE)}),${call.label})`, type: INT }),
  'div(a, b)': (call) => division(call, 'div'),
  'mod(a, b)': (call) => division(call, 'mod'),
  'fround(x)': (call) => ({ js: `Math.fround(${call.as(0, DOUBLE)})`, type: DOUBLE }),
  'near(a, b, relativeError)': fixed('near', [DOUBLE, DOUBLE, DOUBLE], BOOL),
  'int(x)': int,
  'long(x)': (call) => {
    const { js, type } = call.present(0).type.kind === 'enum' ? call.present(0) : numberAt(call, 0);
    return { js: is(type, 'long') ? js : `$toLong(${js})`, type: LONG };
  },
  'double(x)': (call) => ({ js: `Number(${numberAt(call, 0).js})`, type: DOUBLE }),
  'text(x)': (call) => ({ js: textOf(call.unit, call.value(0).js, call.value(0).type), type: STRING }),
  'trimEnd(s)': fixed('trimEnd', [STRING], STRING),
  'lower(s)': fixed('lower', [STRING], STRING),
  'upper(s)': fixed('upper', [STRING], STRING),
  'startsWith(s, t)': fixed('startsWith', [STRING, STRING], BOOL),
  'endsWith(s, t)': fixed('endsWith', [STRING, STRING], BOOL),
  'contains(s, t)': fixed('contains', [STRING, STRING], BOOL),
  'split(s, t)': fixed('split', [STRING, STRING], listOf(STRING)),
  'join(c, t)': (call) => {
    const source = call.collection(0);
    const body = { js: textOf(call.unit, 'x', source.type.of), type: STRING, span: source.span };
    return { js: `$join(${call.mapped(source, { names: ['x'], body }).js},${call.as(1, STRING)})`, type: STRING };
  },
  'utf8(s)': fixed('utf8', [STRING], BYTES),
  'packInts(list)': fixed('packInts', [listOf(INT)], BYTES),
  'packDoubles(list)': fixed('packDoubles', [listOf(DOUBLE)], BYTES),
  'unpackInts(bytes)': fixed('unpackInts', [BYTES], listOf(INT)),
  'unpackDoubles(bytes)': fixed('unpackDoubles', [BYTES], listOf(DOUBLE)),
};
