import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUILTINS } from './builtins/index.ts';
import { equal } from './equal.ts';
import { world } from './fixtures/world.ts';
import { ModelError, NO_VALUE } from './frame.ts';

const seeded = (numRuns: number) => ({ seed: 1, numRuns });

/** Long enough to pass the length at which the runtime changes from searching to hashing. */
const ints = fc.array(fc.integer({ min: 0, max: 12 }), { maxLength: 40, size: 'max' });

const minusLast = (a: number[], b: number[]) =>
  b.reduce((rest, x) => rest.filter((_, i) => i !== rest.lastIndexOf(x)), a);

it.each([
  ['intersect(A, B)', (a, b) => a.filter((x) => b.includes(x))],
  ['minus(A, B)', (a, b) => a.filter((x) => !b.includes(x))],
  ['filter(A, y => has(B, y))', (a, b) => a.filter((x) => b.includes(x))],
  ['minusLast(A, B)', minusLast],
  ['unique(union(A, B))', (a, b) => [...new Set([...a, ...b])]],
  ['sort(A)', (a) => a.toSorted((x, y) => x - y)],
  ['subset(A, B) ? A : []', (a, b) => (a.every((x) => b.includes(x)) ? a : [])],
  ['sameElements(A, union(B, minusLast(A, B))) ? A : []', (a, b) => (minusLast(b, a).length === 0 ? a : [])],
])('%s agrees with its definition, for plain and for nested elements', (text, reference) => {
  const { run } = world({ inputs: { a: 'List<int>', b: 'List<int>' } });
  const nested = text.replace(/\b[AB]\b/g, (name) => `map(${name.toLowerCase()}, x => [x])`);
  const both = `[${text.replace(/\b[AB]\b/g, (name) => name.toLowerCase())}, flatten(${nested})]`;
  fc.assert(
    fc.property(ints, ints, (a, b) => {
      expect(run(both, Object.freeze(a), Object.freeze(b))).toEqual([reference(a, b), reference(a, b)]);
    }),
    seeded(40),
  );
});

it('gives the same answers about a long list before and after it has been indexed', () => {
  const { run } = world();
  const evens = Array.from({ length: 30 }, (_, i) => 2 * i);
  expect(run('bind(map(range(300), i => 2 * i), evens => filter(range(60), n => has(evens, n)))')).toEqual(evens);
});

it('joins spreads and items in order', () => {
  const { run } = world({ inputs: { a: 'List<int>', b: 'List<int>' } });
  const short = fc.array(fc.nat(), { maxLength: 3 });
  fc.assert(
    fc.property(short, short, (a, b) => {
      expect(
        run('[[...a], [...a, ...b], [1, 2, ...a, 3, ...b], add(a, 4)]', Object.freeze(a), Object.freeze(b)),
      ).toEqual([a, [...a, ...b], [1, 2, ...a, 3, ...b], [...a, 4]]);
    }),
    seeded(60),
  );
});

it('compares as `equal` does', () => {
  const type = 'Map<int, { list: List<double>, set: Set<int>? }>';
  const { run } = world({ inputs: { a: type, b: type } });
  const list = fc.array(fc.constantFrom(0, -0, Number.NaN), { maxLength: 1 });
  const set = fc.option(fc.array(fc.nat(1), { maxLength: 2 }).map((members) => new Set(members)));
  const value = fc
    .array(fc.tuple(fc.nat(1), fc.record({ list, set })), { maxLength: 1 })
    .map((entries) => new Map(entries));
  fc.assert(
    fc.property(value, value, (a, b) => {
      expect(run('[a == b, len(unique([a, b])) == 1]', a, b)).toEqual([equal(a, b), equal(a, b)]);
    }),
    seeded(200),
  );
});

it('keeps any string a string', () => {
  const { run } = world();
  const piece = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('"', '\\', '`', '${', '\u2028', '*/', '$spend', 'h0', 'v0', '$&'),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join('');
      expect(run(`map([0], x => [${JSON.stringify(text)}][x])`)).toEqual([text]);
    }),
    seeded(100),
  );
});

function inhabits(value, type): boolean {
  const all = (values, of) => [...values].every((part) => inhabits(part, of));
  if (type.kind === 'optional') return value === null || inhabits(value, type.of);
  if (type.kind === 'list') return Array.isArray(value) && all(value, type.of);
  if (type.kind === 'set') return value instanceof Set && all(value, type.of);
  if (type.kind === 'map')
    return value instanceof Map && all(value.keys(), type.key) && all(value.values(), type.value);
  if (type.kind === 'record') return type.fields.every((field) => inhabits(value[field.name], field.type));
  if (type.kind === 'never') return false;
  if (type.name === 'int') return Number.isInteger(value) && !Object.is(value, -0);
  return typeof value === ({ long: 'bigint', bool: 'boolean', string: 'string' }[type.name] ?? 'number');
}

it('gives a value of its type or blames the spec, for whatever passes the type check', () => {
  const { compile, run } = world({ domains: {} });
  const atoms = [
    '0',
    '-1',
    '2',
    '1.5',
    '3n',
    '"a"',
    'true',
    'null',
    '[]',
    '{}',
    '[1, 2, 1]',
    '[2n]',
    '[1, null]',
    '[[1], []]',
    'toSet([2, 3])',
    'zip([1], [[2]])',
    'keys(zip([1n], [2]))',
    'range(3)',
    '{ a: 1 }',
    'Colour.RED',
    'find([1], y => false)',
  ];
  const names = [...BUILTINS].filter(([name]) => name !== 'any');
  const forms = [
    '@ + @',
    '@ * @',
    '@ % @',
    '@ / @',
    '@ == @',
    '@ < @',
    '@ ?? @',
    'true ? @ : @',
    '[@, @]',
    '[...@, @]',
    '@[@]',
    '@?.a',
    '-@',
  ];
  const calls = names.flatMap(([name, { least, most }]) =>
    [least, Math.min(most, 3)].flatMap((count) => {
      const args = Array.from({ length: count }, () => '@');
      return [args, args.with(-1, 'x => @'), args.with(-1, '(x, i) => x')].map((list) => `${name}(${list})`);
    }),
  );
  const picks = fc.sample(fc.nat(), seeded(100_000)).values();
  const pick = (list: string[]) => list[(picks.next().value ?? 0) % list.length];
  const sound = [...atoms];
  const templates = [...calls, ...forms, ...forms, ...forms];
  for (let round = 0; round < 20_000; round++) {
    const text = pick(templates).replaceAll('@', () => `(${pick(round % 2 ? atoms : sound)})`);
    const { value } = compile(text);
    if (!value || text.length > 300) continue;
    try {
      const result = run(text);
      if (result === undefined) continue;
      expect(inhabits(result, value.type), text).toBe(true);
      sound.push(text);
    } catch (error) {
      if (error !== NO_VALUE && !(error instanceof ModelError)) throw new Error(text, { cause: error });
    }
  }
  expect(sound.length).toBeGreaterThan(1000);
});
