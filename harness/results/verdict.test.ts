import { expect, test } from 'vitest';
import { PLAIN } from '../text/terminal-style.ts';
import { altered, finding, results, target } from './fixtures/sample.ts';
import { mergeResults } from './merge/merge.ts';
import { renderBadge } from './render/badge.ts';
import { renderJunit } from './render/junit.ts';
import { renderMarkdown } from './render/markdown.ts';
import { renderTap } from './render/tap.ts';
import { renderTerminal } from './render/terminal.ts';
import { exitStatus, verdictOf } from './verdict.ts';

const should = target([finding('bag.put', 'put/state', { level: 'should' })]);
const unstarted = target([], { startError: 'no such file', requirements: [] });
const unreached = (rest = {}) => altered(target(), {}, { 'bag.take': { status: 'unexercised', checks: 0, ...rest } });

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
  ['a must is unexercised', unreached(), 'inconclusive', 1],
  ['a should is unexercised', unreached({ level: 'should' }), 'conforms', 0],
  ['an unexercised must is excused', unreached({ excused: true }), 'conforms', 0],
  ['a must is masked', unreached({ status: 'masked' }), 'inconclusive', 1],
  [
    'an inconclusive run equals its baseline',
    { ...unreached(), baseline: { file: 'b', changes: [] } },
    'inconclusive',
    1,
  ],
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

test('one shard need not reach every must, and all of them together have to', () => {
  const merged = (...targets) =>
    mergeResults(
      targets.map((it, at) => ({ file: `${at}`, results: results([it], { shard: { index: at + 1, count: 2 } }) })),
    ).targets[0].verdict;
  expect(verdictOf(unreached(), false, { count: 2 })).toBe('conforms');
  expect(verdictOf(unreached(), false, { count: 1 })).toBe('inconclusive');
  expect(merged(unreached(), unreached())).toBe('inconclusive');
  expect(merged(unreached(), target())).toBe('conforms');
  expect(merged(unreached(), unreached({ excused: true }))).toBe('conforms');
});

const outputs = (it) =>
  [renderJunit, renderMarkdown, renderTap, (all) => renderTerminal(all, { ...PLAIN, width: 200 })].map((render) =>
    render(results([it])),
  );

test('every output says why a target is inconclusive, and the badge counts all requirements', () => {
  for (const text of outputs(unreached())) expect(text).toContain('1 must requirement unexercised (bag.take)');
  expect(renderBadge(unreached())).toContain('>inconclusive, 3/4 pass<');
});

test('a masked requirement names its mask, and is never a pass', () => {
  const maskedBy = [{ requirement: 'bag.put', signature: 'put/state' }];
  const masked = altered(target([finding('bag.put', 'put/state')]), {}, { 'bag.take': { status: 'masked', maskedBy } });
  for (const text of outputs(masked)) expect(text).toContain('kept out of reach by the failure of bag.put');
  expect(renderTap(results([masked]))).toMatch(/^ok 3 - mine: bag.take # SKIP masked/m);
  expect(renderBadge(masked)).toContain('>fails, 2/4 pass<');
});
