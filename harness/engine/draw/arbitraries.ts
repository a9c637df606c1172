/** The default domains of numbers and strings, as fast-check's arbitraries. Each leans on its type's boundaries. */
import fc from 'fast-check';
import { integerRanges } from '../../model/convert.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { IntegerName, ScalarName } from '../../spec/spec.ts';

const mixed = <T>(...parts: [number, fc.Arbitrary<T>][]): fc.Arbitrary<T> =>
  fc.oneof(...parts.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** The places where sizes and widths change: powers of two and ten, and their neighbours. */
export const THRESHOLDS = [...Array.from({ length: 32 }, (_, at) => 2 ** at), 10, 100, 1000, 10_000, 1e6]
  .flatMap((it) => [it - 1, it, it + 1])
  .sort((one, other) => one - other);

/** What careless code trims, escapes, miscounts or looks up in a prototype. Each can be cut anywhere and stay text. */
const AWKWARD = ['é', 'Straße', '名前', ' a', 'a ', 'a\tb', 'a\nb', '%s%n', '"\\', 'constructor', '__proto__'];
const DOUBLES = [
  0,
  -0,
  1,
  -1,
  0.1,
  1 / 3,
  1e-310,
  1e-40,
  1e40,
  2 ** 24 + 1,
  2 ** 53,
  Number.MAX_VALUE,
  -Number.MAX_VALUE,
];
const LONGS = [0n, 1n, -1n, 2n ** 31n, -(2n ** 31n) - 1n, 2n ** 32n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)];

function integersOf(min: number, max: number): fc.Arbitrary<number> {
  const within = (values: number[]): fc.Arbitrary<number> =>
    fc.constantFrom(...values.filter((it) => it >= min && it <= max).map((it) => it + 0));
  return mixed(
    [4, fc.integer({ min: Math.max(min, -3), max: 9 })],
    [2, within([min, max, min, max, min + 1, max - 1])],
    [1, within([0, 0, 1, -1])],
    [1, within(THRESHOLDS.flatMap((it) => [it, it, -it]))],
    [2, fc.integer({ min, max })],
  );
}

export const letter = fc.constantFrom(...'abcfoxyzABZ_019');
const word = (minLength: number, maxLength: number): fc.Arbitrary<string> =>
  fc.string({ unit: letter, minLength, maxLength, size: 'max' });

const doubles = mixed(
  [1, fc.constantFrom(Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY)],
  [6, fc.constantFrom(...DOUBLES)],
  [2, fc.double()],
  [7, fc.integer().map((it) => (it / 2 ** 31) * 100)],
  [16, fc.integer({ min: -20, max: 60 }).map((it) => it / 4)],
);

const longs = mixed(
  [4, fc.integer({ min: 0, max: 9 }).map(BigInt)],
  [3, fc.constantFrom(...LONGS)],
  [3, fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })],
);

function stringsOf(padded: boolean): fc.Arbitrary<string> {
  const printable = fc.integer({ min: 0x21, max: 0x7e }).map((code) => String.fromCharCode(code));
  return mixed(
    [12, word(1, 5)],
    [1, fc.constant('')],
    [1, fc.tuple(word(2, 2), word(2, 2)).map((words) => words.join(' '))],
    [2, fc.oneof(...THRESHOLDS.filter((it) => it > 6 && it < 260).map((it) => word(it, it)))],
    [3, fc.string({ unit: printable, minLength: 1, maxLength: 12 })],
    [3, fc.constantFrom(...AWKWARD.filter((text) => !(padded && text.endsWith(' '))))],
  );
}

/** What code that takes bytes for text, or for a C string, treats apart; and some plain letters. */
export const textByte = mixed<readonly number[]>(
  [1, fc.constantFrom([10], [10], [13, 10], [13], [0], [32], [9], [26], [92], [255], [195, 169])],
  [1, fc.constantFrom([97], [98], [99])],
);

/** Where strings are `padded`, a blank at the end is no part of one. */
export function arbitraryOf(name: Exclude<ScalarName, 'bytes'>, padded: boolean): fc.Arbitrary<Value> {
  if (Object.hasOwn(integerRanges, name)) return integersOf(...integerRanges[name as IntegerName]);
  if (name === 'bool') return fc.boolean();
  if (name === 'double') return doubles;
  if (name === 'float') return doubles.map(Math.fround);
  if (name === 'string') return stringsOf(padded);
  if (name === 'long') return longs;
  if (name !== 'char') return longs.map((it) => BigInt.asUintN(64, it));
  const codes = mixed([7, fc.integer({ min: 0x20, max: 0x7e })], [3, fc.constantFrom(0, 10, 127, 128, 255)]);
  return codes.map((code) => String.fromCharCode(code));
}
