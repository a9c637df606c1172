import fc from 'fast-check';
import { beforeEach, expect, it } from 'vitest';
import { clearMarks } from './marks.ts';
import { minusLast, sameElements, selectList, subsetOfList, unique } from './sets.ts';
import { MAX_STEPS, work } from './work.ts';

function refill() {
  work.left = MAX_STEPS;
}

// Small whole numbers take the way through the table of marks, and one other value sends a list the general way.
const small = fc.oneof(fc.nat(12), fc.constantFrom(65_535, 40_000));
const odd = fc.constantFrom(65_536, -1, 0.5, Number.NaN, 'x');
const list = fc.oneof(fc.array(small, { maxLength: 60, size: 'max' }), fc.array(fc.oneof(small, small, odd)));
const forPairs = (check) => fc.assert(fc.property(list, list, check).beforeEach(refill), { seed: 1, numRuns: 400 });

const copies = (values, value) => values.filter((it) => Object.is(it, value)).length;

beforeEach(refill);

it('selects, and tells a subset', () => {
  forPairs((a, b) => {
    for (const keep of [true, false]) expect(selectList(a, b, keep)).toEqual(a.filter((it) => b.includes(it) === keep));
    expect(subsetOfList(a, b)).toBe(a.every((it) => b.includes(it)));
    expect(subsetOfList(a, [...b, ...a])).toBe(true);
  });
});

it('keeps the first of each value', () => {
  forPairs((a) => void expect(unique(a)).toEqual([...new Set(a)]));
});

it('takes away the last copies', () => {
  forPairs((a, b) => {
    expect(minusLast(a, b)).toEqual(a.filter((it, at) => copies(a.slice(at), it) > copies(b, it)));
  });
});

it('compares lists without their order, counting copies', () => {
  forPairs((a, b) => {
    expect(sameElements([...a, ...b], [...b, ...a])).toBe(true);
    const [one, other] = [a.slice(0, 2), b.slice(0, 2)];
    const same = [...one, ...other].every((it) => copies(one, it) === copies(other, it));
    expect(sameElements([...a, ...one], [...other, ...a])).toBe(same);
  });
});

it('forgets old marks when their counts start over', () => {
  expect(unique([1, 1, 2])).toEqual([1, 2]);
  clearMarks(2 ** 30 - 1);
  expect(unique([2, 1, 2])).toEqual([2, 1]);
});
