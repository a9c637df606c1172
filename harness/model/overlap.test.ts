import { describe, expect, it } from 'vitest';
import { specFromText } from '../spec/load.ts';
import { Oracle } from './oracle.ts';

const spec = specFromText(`format: 1
name: register
version: "1"
callbacks: { Hook: {} }
state: { value: int }
operations:
  write:
    overlaps: true
    in: { next: int }
    cases: [{ id: write, level: must, says: It stores., then: { value: next } }]
  add:
    overlaps: true
    in: { hook: Hook }
    out: { sum: int }
    cases:
      - { id: add, level: must, says: It counts., returns: { sum: value + 1 }, calls: "value == 0 ? [hook()] : []", then: { value: value + 1 } }
  read:
    overlaps: true
    out: { value: int }
    requires: value >= 0
    cases: [{ id: read, level: must, says: It tells., returns: { value: value } }]`);

const hook = { id: 1 };
const write = (start_, end_, next) => [{ write: { next } }, { start_, end_, write: {} }];
const read = (start_, end_, value) => [{ read: {} }, { start_, end_, read: { value } }];
const add = (start_, end_, sum) => [{ add: { hook } }, { start_, end_, add: { sum } }];

/** `hooks` are the moments at which the callback was called. */
function judged(calls, hooks = []) {
  const oracle = new Oracle(spec);
  oracle.begin();
  const admitted = oracle.admit(oracle.named('overlap'), [calls.map(([move]) => move)]);
  const result = {
    outcomes: calls.map(([, outcome]) => outcome),
    calls: hooks.map(() => ({ Hook: { fn: hook } })),
    spans: hooks.map((moment) => ({ start_: moment, end_: moment })),
  };
  const { met, broken, observed, inStep } = oracle.judge(admitted, { kind: 'returned', result });
  const verdict = met.length > 0 ? 'passes' : (broken[0]?.actual ?? observed[0]?.[1]);
  return { verdict, state: inStep ? oracle.frame.state.value : 'unknown' };
}

describe('a burst', () => {
  it('passes if some order fits, and leaves the state of that order', () => {
    expect(judged([write(0, 3, 5), read(1, 2, 0)])).toEqual({ verdict: 'passes', state: 5 });
    expect(judged([add(0, 3, 2), add(1, 2, 1)], [1])).toEqual({ verdict: 'passes', state: 2 });
  });

  it('ends the sequence where orders that fit leave different states', () => {
    expect(judged([write(0, 2, 1), write(1, 2, 2)])).toEqual({ verdict: 'passes', state: 'unknown' });
    expect(judged([write(0, 2, 1), write(1, 2, 2), read(3, 3, 1)])).toEqual({ verdict: 'passes', state: 1 });
  });

  it.each([
    ['a stale read', [write(0, 1, 5), read(2, 3, 0)], [], 'Next, for read(): expected 5; actual 0'],
    ['a lost update', [add(0, 2, 1), add(1, 2, 1)], [0], 'expected 2; actual 1'],
    ['a callback that is called twice', [add(0, 2, 1), add(1, 2, 2)], [0, 1], 'That does not explain [hook1()]'],
    ['a callback that is called too late', [add(0, 1, 1)], [2], 'expected calls: [hook1()]; actual calls: []'],
    ['a call that never settles', [write(0, null, 1)], [], 'it never settled'],
  ])('fails on %s', (_, calls, hooks, words) => {
    expect(judged(calls, hooks).verdict).toContain(words);
  });

  it('neither passes nor fails where the spec is silent or the search gives up', () => {
    expect(judged([write(0, 2, -1), read(1, 2, 7)]).verdict).toBe('the spec does not allow every order of some bursts');
    const many = Array.from({ length: 14 }, (_, at) => write(at, 20, at));
    expect(judged([...many, read(21, 21, 99)]).verdict).toBe('the search for an order gave up on some bursts');
  });
});
