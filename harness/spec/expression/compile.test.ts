import { describe, expect, it } from 'vitest';
import {
  assignable,
  compileCall,
  compileDefinitions,
  compileExpression,
  compileUpdate,
  parseType,
  renameIn,
  typeText,
} from './compile.ts';
import { accepted, typeOf, types, world } from './fixtures/world.ts';

const { compile, scope } = world({
  state: { items: 'List<int>', tags: 'Set<Tag>', info: 'Map<Node, { depth: int }>' },
  inputs: { leaf: 'Leaf', branch: 'Branch?', colour: 'Colour' },
  defs: { 'twice(n: int)': 'n * 2' },
});

/** Each problem as its code, the text that it points at, and its suggestion. */
const shown = (text: string, { problems }) =>
  problems.map(({ code, offset, length, suggestion }) => [code, text.slice(offset, offset + length), suggestion]);

describe('problems', () => {
  it.each([
    ['len(itmes)', 'unknown-name', 'itmes', '`items`'],
    ['lenn(items)', 'unknown-name', 'lenn', '`len`'],
    ['info[leaf].dept', 'unknown-name', 'dept', '`depth`'],
    ['colour == RED', 'unknown-name', 'RED', 'Colour.RED'],
    ['Colour.GREN', 'unknown-name', 'GREN', '`GREEN`'],
    ['Error.EMTY', 'unknown-name', 'EMTY', '`EMPTY`'],
    ['any(Nod)', 'not-allowed-here', 'any', 'domains'],
    ['live(Nod)', 'unknown-type', 'Nod', '`Node`'],
    ['items.length', 'type-mismatch', 'items', 'len(items)'],
    ['items.includes(1)', 'forbidden-syntax', 'includes', 'has(c, x)'],
    ['leaf in info', 'syntax', 'i', 'has('],
    ['true and false', 'syntax', 'a', '&&'],
    ['info[leaf] == null', 'type-mismatch', 'info[leaf]', 'has(map, key)'],
    ['items[0] ?? 1', 'type-mismatch', 'items[0]', 'default'],
    ['colour == 1', 'type-mismatch', '1', 'Colour.MEMBER'],
    ['tags == [first(tags)]', 'type-mismatch', '[first(tags)]', 'toSet'],
    ['twice(1.5)', 'type-mismatch', '1.5', 'int('],
    ['twice', 'argument-count', 'twice', 'twice(n)'],
    ['slice(items)', 'argument-count', 'slice(items)', 'slice(list, from, to?)'],
    ['toSet([items])', 'type-mismatch', 'toSet([items])', 'unique'],
    ['map(items, x => { a: x })', 'forbidden-syntax', '{ a: x }', 'parentheses'],
    ['items = []', 'forbidden-syntax', 'items = []', '=='],
    ['9007199254740993', 'type-mismatch', '9007199254740993', '9007199254740993n'],
  ])('%s', (text, code, place, suggestion) => {
    expect(shown(text, compile(text))).toEqual([[code, place, expect.stringContaining(suggestion)]]);
  });

  it.each([
    '',
    '1 +',
    '1; 2',
    '1, 2',
    '/a/',
    '010',
    'x => x',
    '(x => x)(1)',
    'len`a`',
    'this',
    'new Map()',
    'import("fs")',
    'globalThis',
    'process.exit()',
    'eval("1")',
    'typeof 1',
    '1 >>> 2',
    '1.5 & 2',
    'true | false',
    '~Colour.RED',
    'Mode.READ | 1',
    '2 ** 3',
    '[1, , 2]',
    '{ [1]: 2 }',
    '{ a() {} }',
    '{ a: 1, a: 2 }',
    'len(...items)',
    'map(items, ([a]) => a)',
    'map(items, async x => x)',
    'out.x',
    'error',
    'fresh(leaf)',
    'items["length"]',
    'items && true',
    '1 ? 2 : 3',
    'true ? 1 : "a"',
    'null + 1',
    'leaf < leaf',
    'leaf == first(tags)',
    'fold(items, [], t => [t])',
    'runtime',
    'f',
    '$spend(1)',
  ])('refuses `%s`', (text) => {
    expect(compile(text)).toEqual({ problems: [expect.objectContaining({ message: expect.any(String) })] });
  });

  it('names every unknown name, and nothing that follows from one', () => {
    const text = 'len(aaa) + bbb.c + (ccc(1) && 2)';
    expect(shown(text, compile(text)).map(([, place]) => place)).toEqual(['aaa', 'bbb', 'ccc']);
  });

  it('is silent about a name whose declaration was reported', () => {
    expect(compileExpression('lost + 1', { ...scope, broken: ['lost'] })).toEqual({ problems: [] });
  });

  it.each([
    `${'('.repeat(40_000)}1${')'.repeat(40_000)}`,
    `1${'+1'.repeat(40_000)}`,
    `1${' '.repeat(100_000)}`,
    `bind(1, x => ${'bind({ a: x, b: x }, x => '.repeat(40)}x${')'.repeat(41)}`,
    `${'fold(items, [], (t, x) => '.repeat(30)}[x]${')'.repeat(30)}`,
  ])('limits the size of an expression %#', (text) => {
    expect(compile(text).problems.map(({ code }) => code)).toEqual(['too-deep']);
  });
});

describe('types', () => {
  it.each(['uint8', 'List<Node?>?', 'Map<Colour, { a: Set<string>, b: Error }>'])('reads and writes %s', (text) => {
    expect(typeText(typeOf(text))).toBe(text);
  });

  it.each([
    ['List<Nod>', 'unknown-type', 'Nod'],
    ['int[]', 'syntax', '['],
    ['Map<int>', 'syntax', '>'],
    ['Set<bytes>', 'type-mismatch', 'bytes'],
    ['{ a: int, a: int }', 'duplicate-name', 'a'],
    ['List<'.repeat(99), 'too-deep', 'List'],
    ['constructor', 'unknown-type', 'constructor'],
  ])('refuses %s', (text, code, place) => {
    expect(shown(text, parseType(text, types))[0].slice(0, 2)).toEqual([code, place]);
  });

  it('lets a subtype, an int or an optional stand in', () => {
    const fits = (from: string, to: string) => assignable(typeOf(from), typeOf(to), types);
    expect([
      fits('Leaf', 'Node'),
      fits('int8', 'float'),
      fits('int?', 'long'),
      fits('bytes', 'List<int>'),
    ]).not.toContain(false);
    expect([fits('Node', 'Leaf'), fits('double', 'int'), fits('Set<int>', 'List<int>')]).not.toContain(true);
    expect(typeText(accepted(compile('[leaf, branch]')).type)).toBe('List<Node?>');
  });

  it('takes the first expected type that fits', () => {
    const expected = ['List<Tag>', 'Set<Tag>'].map(typeOf);
    expect(['[]', 'tags'].map((text) => accepted(compileExpression(text, scope, expected)).type)).toEqual(expected);
  });
});

describe('definitions', () => {
  const compileAll = (defs: Record<string, string>) =>
    compileDefinitions(
      Object.entries(defs).map(([key, body]) => ({ key, body, random: key === 'random' })),
      scope,
    );
  const codes = (defs) =>
    compileAll(defs).map(({ problems }) => problems.map(({ code, part }) => `${part} ${code}`).join());

  it('reports a cycle once', () => {
    const results = compileAll({ a: 'b(1)', 'b(n: int)': 'c', c: 'a', d: 'a' });
    expect(results.flatMap(({ problems }) => problems.map(({ message }) => message))).toEqual([
      expect.stringContaining('a -> b -> c -> a'),
    ]);
    expect(results.filter(({ value }) => value)).toEqual([]);
  });

  it('refuses bad signatures, copies, and choices outside domains', () => {
    expect(codes({ 'a(n)': '1', items: '1', random: 'between(1, 2)', fixed: 'random' })).toEqual([
      'key syntax',
      'key duplicate-name',
      '',
      'value not-allowed-here',
    ]);
  });

  it.each([1, -1])('limits a chain in either order', (step) => {
    const chain = Array.from({ length: 300 }, (_, i) => [
      `d${i}`,
      i + step < 0 || i + step >= 300 ? '1' : `d${i + step}`,
    ]);
    expect(codes(Object.fromEntries(chain))).toContain('value too-deep');
  });
});

describe('updates', () => {
  it.each([
    ['itmes', '[]', 'key', 'unknown-name'],
    ['leaf', 'leaf', 'key', 'unknown-name'],
    ['items[0]', '1', 'key', 'type-mismatch'],
    ['len(items)', '1', 'key', 'forbidden-syntax'],
    ['info[leaf].depth', 'remove', 'value', 'not-allowed-here'],
    ['info[leaf]', '{}', 'value', 'type-mismatch'],
  ])('refuses %s: %s', (path, value, part, code) => {
    expect(compileUpdate(path, value, scope).problems).toMatchObject([{ part, code }]);
  });

  it('says what it reads and writes', () => {
    expect(accepted(compileUpdate('info[leaf].depth', 'len(items)', scope))).toMatchObject({
      writes: 'info',
      value: { reads: ['items'] },
    });
  });
});

describe('script lines', () => {
  const parameter = (name: string, type: string) => ({ name, type: typeOf(type), c: {} });
  const operations = [
    {
      name: 'delete',
      onInstance: true,
      inputs: [parameter('leaf', 'Leaf'), parameter('n', 'long')],
      outputs: [parameter('a', 'int'), parameter('b', 'Tag')],
    },
  ];
  const lets = [{ name: 'old', slot: 4, type: typeOf('int') }];

  it('binds outputs to the next slots', () => {
    expect(accepted(compileCall('[_, tag] = delete(leaf, old + 1)', { ...scope, lets }, operations))).toMatchObject({
      step: { operation: 'delete', bind: [null, 5], args: [{ text: 'leaf' }, { text: 'old + 1' }] },
      variables: [{ name: 'tag', slot: 5, type: typeOf('Tag') }],
    });
    expect(accepted(compileCall('delete(1)', scope, operations, { withoutInstance: true })).step.args).toHaveLength(1);
  });

  it.each([
    'x = delete(leaf, 1)',
    '[a, b, c] = delete(leaf, 1)',
    '[a, a] = delete(leaf, 1)',
    'delete(leaf)',
    'delet(leaf, 1)',
    'delete(1, 1)',
    'delete',
  ])('refuses %s', (text) => expect(compileCall(text, scope, operations).problems).toHaveLength(1));
});

describe('renaming', () => {
  it.each([
    ['a + r.a + m[a] + len("a") + a(ab)', undefined, 'z + r.a + m[z] + len("a") + z(ab)'],
    ['map(a, a => a) == map(c, x => ({ a, b: a }))', undefined, 'map(z, a => a) == map(c, x => ({ a: z, b: z }))'],
    ['[a, b] = op(a)', undefined, '[z, b] = op(z)'],
    ['out.a + a + other.a', 'out', 'out.z + a + other.a'],
    ['a +', undefined, 'a +'],
  ])('%s', (text, of, renamed) => expect(renameIn(text, { from: 'a', to: 'z', of })).toBe(renamed));
});
