import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BUILTINS } from './builtins/index.ts';
import { world } from './fixtures/world.ts';
import { ModelError, NO_VALUE } from './frame.ts';

const set = (...members) => new Set(members);
const map = (...entries) => new Map(entries);

const EXAMPLES: [string, unknown][] = [
  ['1 + 2 * 3 - 7 % 4', 4],
  [
    '[6 & 3, 6 | 3, 6 ^ 3, ~6, 1 << 40, -7 >> 1, (1 << 40 | 1) & 0xffffffff00, -1 & 0xffffffff]',
    [2, 7, 5, -7, 2 ** 40, -4, 0, 2 ** 32 - 1],
  ],
  ['[1n << 63, ~0n & 255, 5n ^ 1, -8n >> 1]', [2n ** 63n, 255n, 4n, -4n]],
  [
    '[has(Mode.READ | Mode.WRITE, Mode.WRITE), has(Mode(3) & ~Mode.READ, Mode.READ), has(Mode.READ, Mode(3))]',
    [true, false, false],
  ],
  ['[text(Mode(3)), text(Mode(0)), text(Mode(6))]', ['READ | WRITE', '0', 'WRITE | 4']],
  [
    '[sqrt(9), cbrt(-8), exp(0), expm1(0), log(1), log1p(0), log2(8), log10(100), hypot(3, 4)]',
    [3, -2, 1, 0, 0, 0, 3, 2, 5],
  ],
  [
    '[sin(0), cos(0), tan(0), asin(0), acos(1), atan(0), sinh(0), cosh(0), tanh(0), atan2(0, -1)]',
    [0, 1, 0, 0, 0, 0, 0, 1, 0, Math.PI],
  ],
  [
    '{ a: [pow(2, 10), pow(1, NaN)], b: [ceil(1.5), ceil(-0.5)], c: isFinite(NaN) }',
    { a: [1024, 1], b: [2, 0], c: false },
  ],
  ['[1 / 2, 5n / 2]', [0.5, 2.5]],
  ['[0 * -1, -0, -4 % 2, int(-0.5), div(0, -1), prod([0, -1]), -0.0]', [0, 0, 0, 0, 0, 0, -0]],
  ['[9007199254740993n + 1, 2]', [9007199254740994n, 2n]],
  ['[NaN == NaN, 0.0 == -0.0, 1 == 1.0, 1 == 1n, 1n < 2, [NaN] == [NaN]]', [true, true, true, true, true, true]],
  ['[{ a: 1, b: [2] } == { b: [2], a: 1 }, toSet([1, 2]) == toSet([2, 1]), [1, 2] == [2, 1]]', [true, true, false]],
  ['[zip([1], [[2]]) == zip([1], [[2]]), zip([1], [2]) == zip([1], [3]), toSet([1]) == []]', [true, false, false]],
  ['"a" + "b" + "xyz"[1]', 'aby'],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a template of the expression language
  ['`${Colour.GREEN} ${Colour(9)} ${[1, null]} ${{ a: zip(["k"], [5n]) }}`', 'GREEN 9 [1, null] {a: {k: 5}}'],
  ['[0, ...toSet([1, 1]), ...[2]]', [0, 1, 2]],
  ['{ ...{ a: 1, b: 2 }, b: "x" }', { a: 1, b: 'x' }],
  ['[find([{ a: { b: 1 } }], r => false)?.a.b, find([[4]], r => true)?.[0], null ?? 3]', [null, 4, 3]],
  ['[true ? [] : toSet([1]), false ? [] : toSet([1])]', [set(), set(1)]],
  ['true ? { m: {}, n: 1 } : { m: zip([1], [1]), n: 2n }', { m: map(), n: 1n }],
  [
    '[len("ab"), len([1]), len(toSet([1, 1])), len(keys(zip([1], [2]))), len(filter(range(9), x => x > 5))]',
    [2, 1, 1, 1, 3],
  ],
  [
    '[has([NaN], NaN), has([[1]], [1]), has(zip([1], [2]), 2), has(toSet([1n]), 1), has([1], null)]',
    [true, true, false, true, false],
  ],
  [
    '[count([1, 2, 1], 1), count(toSet([4, 5]), (x, i) => i == 1), indexOf([[1], [2]], [2]), indexOf([1], 2)]',
    [2, 1, 1, -1],
  ],
  ['[first(toSet([3, 4])), last([3, 4]), first(keys(zip([8], [9])))]', [3, 4, 8]],
  ['[all([], x => false), some(values(zip([1], [2])), x => x == 2)]', [true, true]],
  [
    'map(range(2, 4), (x, i) => map(range(x), y => y + i))',
    [
      [0, 1],
      [1, 2, 3],
    ],
  ],
  [
    '[flatMap([1, 2], x => repeat(x, x)), flatten([toSet([1]), toSet([1])]), list(toSet([2]))]',
    [[1, 2, 2], [1, 1], [2]],
  ],
  [
    '[range(-1), repeat(1, -1), slice([1, 2, 3], 1), reverse([1, 2]), compact([1, null])]',
    [[], [], [2, 3], [2, 1], [1]],
  ],
  ['slice("abc", 0, 2)', 'ab'],
  ['chunks([1, 2, 3], 2)', [[1, 2], [3]]],
  [
    '[sort([10, 9, NaN, -1]), sort([1, 2, 3, 4], x => [x % 2, -x])]',
    [
      [-1, 9, 10, Number.NaN],
      [4, 2, 3, 1],
    ],
  ],
  ['unique([{ a: 1, b: 2 }, { b: 2, a: 1 }])', [{ a: 1, b: 2 }]],
  ['replace([1, 2], 1, 5)', [1, 5]],
  [
    '[product([[1, 2], [3, 4]]), product([])]',
    [
      [
        [1, 3],
        [1, 4],
        [2, 3],
        [2, 4],
      ],
      [[]],
    ],
  ],
  [
    '[filter(toSet([1, 2]), x => x > 1), add(toSet([1]), 2), union([], toSet([3])), without(toSet([1]), 1)]',
    [set(2), set(1, 2), set(3), set()],
  ],
  [
    '[add([1], 1), union([1], toSet([1])), intersect([1, 2, 1], [1]), minus([1, 2, 1], [1])]',
    [[1, 1], [1, 1], [1, 1], [2]],
  ],
  [
    '[withoutLast([1, 2, 1], 1), minusLast([1, 2, 1, 1], [1, 1, 3])]',
    [
      [1, 2],
      [1, 2],
    ],
  ],
  [
    '[subset([1, 1], [1]), sameElements([1, 1, 2], [1, 2, 2]), sameElements([[1], [2]], [[2], [1]])]',
    [true, false, true],
  ],
  ['[get(zip([1], [2]), 1), get(zip([1], [2]), 3), get(zip([1], [null]), 1, 4), get([], 1, 4)]', [2, null, null, 4]],
  [
    '[put([], 1, 2), drop(zip([1, 2], [3, 4]), [1]), merge(zip([1], [2]), zip([1], [3]))]',
    [map([1, 2]), map([2, 4]), map([1, 3])],
  ],
  ['filterMap(mapValues(toMap([1, 2], x => x * 10), (v, k) => v + k), (v, k) => k > 1)', map([2, 22])],
  ['fold([5, 6], [], (total, x, i) => [...total, x + i])', [5, 7]],
  ['fold([5, 6], {}, (total, x) => put(total, x, len(total)))', map([5, 0], [6, 1])],
  ['fold([1n, 2n], 0, (total, x) => total + x)', 3n],
  [
    '[sum([]), sum([1, 2]), prod([2, 3]), min(1, 2), max([1, 3]), abs(-2), floor(-1.5), div(-7, 2), mod(-7, 2)]',
    [0, 3, 6, 1, 3, 2, -2, -4, 1],
  ],
  [
    '[sum([1n]), prod([2n, 3n]), min(1n, 2), abs(-2n), div(-7n, 2), mod(-7n, 2), long(3)]',
    [1n, 6n, 1n, 2n, -4n, 1n, 3n],
  ],
  ['[reach(0, x => x < 3 ? [x + 1] : [], 1), reach(0, x => [(x + 1) % 3], -1)]', [set(1, 2), set(1, 2, 0)]],
  ['[fround(0.1), double(2n), int(Colour.GREEN), int(true)]', [Math.fround(0.1), 2, 5, 1]],
  ['[near(1, 1.01, 0.1), near(1, 2, 0.1), near(Infinity, 1, 1), near(NaN, NaN, 0)]', [true, false, false, true]],
  ['[text(1), trimEnd(" a  "), lower("A"), upper("a"), join(split("a,b", ","), "-")]', ['1', ' a', 'a', 'A', 'a-b']],
  ['[startsWith("ab", "a"), endsWith("ab", "a"), contains("ab", "b")]', [true, false, true]],
  ['[unpackInts(packInts([-1, 2])), unpackDoubles(packDoubles([0.5])), utf8("é")]', [[-1, 2], [0.5], [195, 169]]],
  ['[map(live(Node), h => isLive(Leaf(h))), [len(dead(Node)) == 0]]', [[true, true], [true]]],
  ['map([Error.EMPTY, null], e => int(e))', [4, 0]],
  ['members(Colour)', [0, 5]],
  ['bind(2, x => bind(x + 1, x => x * x))', 9],
];

describe('evaluation', () => {
  it.each(EXAMPLES)('%s', (text, value) => expect(world().run(text)).toEqual(value));

  it('reads inputs, outputs and the error', () => {
    const { run, frame, compile } = world({ inputs: { default: 'int', in: 'int8' }, outputs: { node: 'Node?' } });
    frame.outs = [2];
    frame.error = 'EMPTY';
    expect(run('default + in == 3 && fresh(out.node) && error == Error.EMPTY', 1, 2)).toBe(true);
    expect(['default', 'error'].map((text) => compile(text).value?.afterCall)).toEqual([false, true]);
  });

  it('evaluates a definition at each use, and counts what it reads', () => {
    const { run, update, compile } = world({
      state: { n: 'int' },
      defs: { 'plus(k: int)': 'twice + k', twice: 'n * 2' },
    });
    expect(run('plus(1)')).toBe(1);
    update({ n: '5' });
    expect(run('plus(1)')).toBe(11);
    expect(compile('plus(1)').value?.reads).toEqual(['n']);
  });

  it('tells a null from a key or an index that is not there', () => {
    const { run } = world({ state: { unset: 'Node' } });
    for (const text of ['[1, null][1]', 'zip([1], [unset])[1]', '[unset][0]']) expect(run(text), text).toBeNull();
  });

  it('keeps each bound value, in loops and beside others', () => {
    const { run } = world({ defs: { 'pair(x: int)': 'bind(x + 1, y => [x, y])' } });
    const text =
      'bind(2, a => map(range(a), i => bind(pair(i), p => sum(map(p, x => bind(x * a, y => y + p[0]))) + a)))';
    expect(run(text)).toEqual([4, 10]);
  });

  it('names the place of an error when the same text stands in two', () => {
    const { frame, compile, linked } = world();
    const at = (line: number) =>
      linked.expression({ ...compile('[1][1]').value, place: { file: 'a', line, column: 1 } });
    expect(at(3)).toBe(at(3));
    for (const line of [3, 8]) expect(() => at(line)(frame)).toThrow(`a:${line}:1: `);
  });

  it("prefers a spec's own function to a built-in", () => {
    expect(world({ defs: { 'len(x: int)': 'x + 1', count: '4' } }).run('len(count) + count([1], 1)')).toBe(6);
  });

  it.each([
    ['1 + [1][1]', '[1][1]: there is no index 1 in a list of 1, in `1 + [1][1]`'],
    ['zip(["a"], [1])["b"]', 'the map has no key "b"'],
    ['get(zip([1], [1]), 2) + 1', 'get(zip([1], [1]), 2) is null'],
    ['first(range(0))', 'there are no elements'],
    ['1 % 0', 'division by zero'],
    ['int(Error.UNSUPPORTED)', 'has no code'],
    ['int(NaN)', 'not in the range'],
    ['zip([1], [])', '1 keys and 0 values'],
    ['unpackInts([1])', 'not a multiple of 4'],
    ['range(100000000)', 'at most'],
    ['product(repeat([0, 1], 60))', 'at most'],
    ['fold(range(99), "a", s => s + s)', 'at most'],
    ['fold(range(99), 3n, x => x * x)', 'past 2^256'],
    ['all(range(99999), x => all(range(99999), y => x >= 0))', 'more than 50000000 steps'],
    ['bind(range(9999), a => bind(range(0, 9999), b => repeat(a, 9999) == repeat(b, 9999)))', 'steps'],
  ])('blames the spec for %s', (text, message) => {
    expect(() => world().run(text)).toThrow(ModelError);
    expect(() => world().run(text)).toThrow(message);
  });

  it('stops definitions that double at each level', () => {
    const level = (i: number) => [`d${i}(x: int)`, i ? `d${i - 1}(x) + d${i - 1}(x)` : 'x'];
    const defs = Object.fromEntries(Array.from({ length: 60 }, (_, i) => level(i)));
    expect(() => world({ defs }).run('d59(1)')).toThrow('steps');
  });

  it('remembers a definition only while its state and handles stay the same', () => {
    const { run, update, frame } = world({
      state: { m: 'Map<int, int>', other: 'int' },
      defs: {
        all: 'keys(m)',
        'above(n: int)': 'filter(all, k => k > n)',
        nodes: 'range(len(living))',
        living: 'live(Node)',
      },
    });
    update({ 'm[1]': '0' });
    const before = run('above(0)');
    update({ other: '1' });
    expect(run('above(0)')).toBe(before);
    update({ 'm[2]': '0' });
    expect(run('[all, above(0), above(1), nodes]')).toEqual([[1, 2], [1, 2], [2], [0, 1]]);
    frame.state = frame.shared = { m: map([7, 0]), other: 0 };
    frame.handles.live = () => [9];
    expect(run('[all, above(0), nodes]')).toEqual([[7], [7], [0]]);
  });

  it('shares a part that the state alone settles, until that state changes', () => {
    const { run, update, frame } = world({ state: { m: 'Map<int, int>', other: 'int' } });
    update({ 'm[1]': '0' });
    const before = run('filter(keys(m), k => k > 0)');
    update({ other: '1' });
    expect(run('other > 0 ? filter(keys(m), k => k > 0) : []')).toBe(before);
    update({ 'm[2]': '0' });
    expect(run('filter(keys(m), k => k > 0)')).toEqual([1, 2]);
    frame.state = frame.shared = { m: map([7, 0]), other: 0 };
    expect(run('filter(keys(m), k => k > 0)')).toEqual([7]);
  });

  it('shares no part that depends on an input, an outcome, a local, a choice or the handles', () => {
    const { run, frame } = world({
      inputs: { n: 'int' },
      outputs: { total: 'int' },
      defs: { living: 'live(Node)' },
      domains: { some: 'between(0, 9)' },
    });
    expect([run('range(n)', 1), run('range(n)', 2)]).toEqual([[0], [0, 1]]);
    expect(run('map([1, 2], k => len(filter(range(3), j => j < k)))')).toEqual([1, 2]);
    for (const text of ['repeat(some, 1)', 'repeat(between(0, 9), 1)']) expect(run(text)).not.toEqual(run(text));
    for (const size of [1, 2]) {
      frame.outs = [size];
      frame.handles.live = () => [4, 5].slice(0, size);
      const lengths = run('[len(repeat(0, out.total)), len(unique(living)), len(unique(live(Node)))]');
      expect(lengths).toEqual([size, size, size]);
    }
  });

  it('keeps apart two maps of the state that the same text made', () => {
    const { run, update } = world({ state: { a: 'Map<int, int>', b: 'Map<int, int>' } });
    update({ a: 'toMap(range(1), k => 0)', b: 'toMap(range(1), k => 0)' });
    update({ 'a[0]': '1' });
    expect(run('[a[0], b[0], toMap(range(1), k => 0)[0]]')).toEqual([1, 0, 0]);
  });

  it('documents every built-in', () => {
    const page = readFileSync(new URL('../../../docs/expressions.md', import.meta.url), 'utf8');
    expect([...BUILTINS.keys()].filter((name) => !page.includes(`\`${name}(`))).toEqual([]);
  });
});

describe('domains', () => {
  const { run } = world({ domains: { nothing: 'pick(dead(Node))', 'small(n: int)': 'between(1, n)' } });
  const draws = (text: string) => new Set(Array.from({ length: 12 }, () => run(text)));
  const thrown = (text: string) => {
    try {
      return run(text);
    } catch (error) {
      return error;
    }
  };

  it('skips options with nothing to offer, however deep the choice lies', () => {
    expect(draws('oneOf(nothing, first([nothing]), pick(live(Node)), nothing)')).toEqual(set(1, 2));
    expect(draws('oneOf(small(0), size(4, 4))')).toEqual(set(4));
  });

  it.each(['nothing', 'oneOf(nothing, nothing)', 'sample([1], 2)', 'listOf(1, i => nothing)', 'small(0) + 1'])(
    '%s has no value',
    (text) => expect(thrown(`[${text}]`)).toBe(NO_VALUE),
  );

  it.each([
    'bind(nothing, n => 1)',
    'pick(sample([1], 2))',
    'marks[nothing]',
    'pick(marks[nothing])',
    'pick(keys(pick(filter([marks], m => false))))',
    'pick(filter([{ a: 1 }], r => false)).a',
    'true ? pick(range(0)) : 1n',
  ])('%s has no value, and says so without a throw', (text) => {
    const { run } = world({ state: { marks: 'Map<Node, List<int>>' }, domains: { nothing: 'pick(dead(Node))' } });
    expect(run(text)).toBeUndefined();
  });

  it('makes a choice once, though a lookup needs it twice', () => {
    const { run } = world({ domains: {} });
    expect(run('listOf(4, i => [null, 1, null, 3][between(0, 3)])')).toEqual([null, 1, null, 3]);
  });

  it('draws', () => {
    expect(draws('small(3)')).toEqual(set(1, 2, 3));
    expect(run('listOf(2, i => any(int8) + i)')).toEqual([7, 8]);
    expect(run('[sort(shuffle([3, 1, 2])), [len(unique(sample(range(9), 4)))]]')).toEqual([[1, 2, 3], [4]]);
    expect(run('[chance(0), chance(1)]')).toEqual([false, true]);
  });
});
