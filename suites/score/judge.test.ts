import { describe, expect, it } from 'vitest';
import type { Finding } from '../../harness/results/results.ts';
import { failuresOf, judge } from './judge.ts';
import { renderTotals, renderTrial } from './render.ts';

const fault = { name: 'put.lost', operation: 'put', says: 'loses an item' };

function finding(requirement: string, operation: string, more: Partial<Finding> = {}): Finding {
  const failure = { operation, signature: `${operation}/wrong`, message: '', expected: '', actual: '', trace: [] };
  return { ...failure, requirement, level: 'must', kind: 'mismatch', flaky: false, alsoIn: [], ...more };
}

const judged = (sound: Finding[], faulty: Finding[]) =>
  judge(fault, failuresOf({ findings: sound }), failuresOf({ findings: faulty }));

describe('judge', () => {
  it('does not count what the sound implementation fails too', () => {
    const own = finding('bag.put', 'put');
    expect(judged([own], [own])).toMatchObject({ caught: false, blamed: false });
  });

  it('counts a new operation under a known requirement', () => {
    const widened = finding('bag.memory', 'take', { alsoIn: [finding('bag.memory', 'put')] });
    expect(judged([finding('bag.memory', 'take')], [widened])).toMatchObject({
      caught: true,
      blamed: true,
      strays: [],
    });
  });

  it('tells a catch from the right blame', () => {
    expect(judged([], [finding('bag.take', 'take')])).toMatchObject({ caught: true, blamed: false, strays: ['take'] });
  });

  it('does not count a finding that failed to recur', () => {
    expect(judged([], [finding('bag.put', 'put', { flaky: true })]).caught).toBe(false);
  });
});

describe('the output', () => {
  const trial = (seed: number, calls: number, faulty: Finding[]) => ({
    bench: 'bag',
    fault,
    seed,
    calls,
    ...judged([], faulty),
  });
  const trials = [
    trial(1, 1200, [finding('bag.put', 'put')]),
    trial(2, 300, [finding('bag.take', 'take')]),
    trial(3, 9000, []),
  ];

  it('says how each trial went', () => {
    expect(trials.map((each) => renderTrial(each).replace(/ +/g, ' '))).toEqual([
      'caught put.lost seed 1 1,200 calls',
      'MISBLAMED put.lost seed 2 300 calls blames take',
      'MISSED put.lost seed 3 9,000 calls loses an item',
    ]);
  });

  it('counts a fault as caught only if every seed caught it', () => {
    expect(renderTotals(trials)).toEqual([
      'Caught on each of 3 seeds: 0 of 1 faults',
      'Caught: 2 of 3 runs (66%)',
      'Blamed on the faulty operation: 1 of 3 runs (33%)',
      'Blamed on it alone: 1 of 3 runs (33%)',
      'Calls: median 1,200, most 1,200 (put.lost)',
    ]);
  });
});
