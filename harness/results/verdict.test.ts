import { expect, test } from 'vitest';
import { altered, finding, results, target } from './fixtures/sample.ts';
import { exitStatus, verdictOf } from './verdict.ts';

const should = target([finding('bag.put', 'put/state', { level: 'should' })]);
const unstarted = target([], { startError: 'no such file', requirements: [] });

test.for([
  ['nothing fails', target(), 'conforms', 0],
  ['a must fails', target([finding('bag.put', 'put/state')]), 'fails', 1],
  ['a should fails', should, 'conforms', 0],
  ['a required operation is missing', altered(target(), { put: { status: 'missing' } }), 'fails', 1],
  ['a required operation is unsupported', altered(target(), { put: { status: 'unsupported' } }), 'fails', 1],
  [
    'an optional operation is missing',
    altered(target(), { put: { status: 'missing', optional: true } }),
    'conforms',
    0,
  ],
  ['an operation is excluded', altered(target(), { put: { status: 'excluded' } }), 'conforms', 0],
  ['nothing was checked', target([], { requirements: [] }), 'inconclusive', 1],
  ['the run was interrupted', target([], { interrupted: true }), 'inconclusive', 1],
  ['the target did not start', unstarted, 'inconclusive', 3],
])('when %s', ([, result, verdict, status]) => {
  expect([result.verdict, exitStatus(results([result]))]).toEqual([verdict, status]);
});

test('a should fails a strict run', () => {
  expect(verdictOf(should, true)).toBe('fails');
});

test('the worst target decides, and no target is no pass', () => {
  expect(exitStatus(results([target(), target([finding('bag.put', 'put/state')]), unstarted]))).toBe(3);
  expect(exitStatus(results([]))).toBe(1);
});
