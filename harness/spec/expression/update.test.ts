import { describe, expect, it } from 'vitest';
import { world } from './fixtures/world.ts';

const set = (...members) => new Set(members);
const map = (...entries) => new Map(entries);

describe('updates', () => {
  const state = {
    a: 'int',
    b: 'int',
    m: 'Map<int, { tags: Set<int>, inner: Map<int, long> }>',
    saved: 'List<Map<int, long>>',
  };

  it('evaluates everything first, and then assigns in order', () => {
    const { update, run } = world({ state });
    update({ a: '1', b: '2' });
    update({ a: 'b', b: 'a', 'm[a]': '{ tags: [], inner: [] }', 'm[1].inner[b]': 'a' });
    expect(run('{ a, b, m }')).toEqual({ a: 2, b: 1, m: map([1, { tags: set(), inner: map([2, 1n]) }]) });
    update({ 'm[1].inner[2]': 'remove', 'm[9]': 'remove', 'm[1].tags': 'add(m[1].tags, 4)' });
    expect(run('m')).toEqual(map([1, { tags: set(4), inner: map() }]));
    expect(() => update({ 'm[7].tags': '[]' })).toThrow('m[7]: the map has no key 7');
  });

  it('lets no entry see another, through a definition either, and lets the last one win', () => {
    const { update, run } = world({ state: { a: 'int', b: 'int', n: 'Map<int, int>' }, defs: { all: 'keys(n)' } });
    update({ 'n[1]': '1', a: 'len(all)', 'n[0 + 1]': '2' });
    expect(run('[a, n[1], len(all)]')).toEqual([0, 2, 1]);
    update({ 'n[2]': '2' });
    expect(run('all')).toEqual([1, 2]);
  });

  it.each([
    { 'm[2]': 'm[1]' },
    { 'm[2]': '{ ...m[1], tags: [] }' },
    { m: 'put(m, 2, m[1])' },
    { m: 'toMap([1, 2], k => m[1])' },
    { m: 'bind({ tags: [], inner: zip([], []) }, r => toMap([1, 2], k => r))' },
    { m: 'zip([1, 2], repeat({ tags: [], inner: {} }, 2))' },
    { 'm[2]': '{ tags: [], inner: saved[0] }' },
  ])('never lets two places share a map: %j', (entries) => {
    const { update, run } = world({ state });
    update({ 'm[1]': '{ tags: [], inner: [] }' });
    update({ saved: '[m[1].inner]' });
    update(entries);
    update({ 'm[2].inner[0]': '1' });
    update({ 'm[1].inner[5]': '1' });
    expect(run('[keys(m[1].inner), keys(m[2].inner), keys(saved[0])]')).toEqual([[5], [0], []]);
  });

  it('changes a map in place only where that gives the same value', () => {
    const { update, run, frame } = world({ state: { m: 'Map<long, int>', n: 'Map<long, int>' } });
    const { m } = frame.state;
    update({ m: 'merge(m, zip([1, 2], [1, 2]))', n: 'merge(n, m)' });
    update({ m: 'put(m, 3, 3)' });
    update({ m: 'drop(m, [1])', n: 'm' });
    expect(frame.state.m).toBe(m);
    expect(run('[keys(m), keys(n)]')).toEqual([
      [2n, 3n],
      [1n, 2n, 3n],
    ]);
    update({ 'm[9]': '9', m: 'drop(m, [2])' });
    expect(run('keys(m)')).toEqual([3n]);
  });

  it('keeps a map that is given back as it was, and copies another', () => {
    const { update, run, frame } = world({ state: { m: 'Map<long, int>', n: 'Map<long, int>' } });
    const { m } = frame.state;
    update({ m: 'len(n) == 0 ? m : n', 'n[1]': '1' });
    expect(frame.state.m).toBe(m);
    update({ m: 'len(n) == 0 ? m : n', 'n[2]': '2' });
    update({ 'm[3]': '3', m: 'm' });
    expect(run('[keys(m), keys(n)]')).toEqual([[1n], [1n, 2n]]);
  });

  it('treats the names of Object.prototype as any others', () => {
    const { update, run, compile } = world({ state: { ['__proto__']: '{ __proto__: int, constructor: int }' } });
    update({ '__proto__.__proto__': '3' });
    expect(run('[__proto__.__proto__, __proto__.constructor, { __proto__: 4 }.__proto__]')).toEqual([3, 0, 4]);
    for (const text of ['constructor', 'toString()', '[].constructor', '{}.constructor', 'Colour.constructor']) {
      expect(compile(text).problems, text).toHaveLength(1);
    }
  });
});
