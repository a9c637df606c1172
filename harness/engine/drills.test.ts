import { expect, it } from 'vitest';
import { specFromText } from '../spec/load.ts';
import { Drills, lengthOf } from './drills.ts';

const spec = specFromText(`
format: 1
name: pair
version: "1"
state: { n: int, flag: bool }
operations:
  tick: { cases: [{ then: { n: n + 1 } }] }
  flip: { cases: [{ then: { flag: "!flag" } }] }
  look: { cases: [{}] }
`);

/** The drills of rounds of 10,000 calls, in which only `tick` grows anything. */
function course(rounds: number) {
  const drills = new Drills(spec, [true, true, true], 1, 1);
  const all = Array.from({ length: rounds }, (_, round) => {
    const next = drills.next(10_000 * (round + 1), 10_000, 1e9);
    for (const drill of next) drills.review(drill, drill.operation === 0 ? 2 * drill.laps : 20);
    return next;
  });
  return { calls: drills.calls, operations: all.flat().map(({ operation }) => operation) };
}

it('drops what grows nothing, and takes a small share of a long run', () => {
  const { calls, operations } = course(200);
  expect(operations.filter((it) => it !== 0).length).toBeLessThan(10);
  expect(operations).not.toContain(2);
  expect(calls / 2e6).toBeCloseTo(0.043, 2);
});

it('plans no more calls than are left', () => {
  const lengths = new Drills(spec, [true, true, true], 1, 1).next(100_000, 0, 2500).map(lengthOf);
  expect(lengths).toEqual([1020, 1020]);
});
