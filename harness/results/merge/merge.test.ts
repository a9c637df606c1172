import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/tools.ts';
import { PLAIN } from '../../text/terminal-style.ts';
import { applyBaseline, updateBaseline } from '../baseline/apply.ts';
import { readBaseline } from '../baseline/file.ts';
import { altered, call, finding, results, target } from '../fixtures/sample.ts';
import { renderPage } from '../page/page.ts';
import { renderJunit } from '../render/junit.ts';
import { headline } from '../render/overview.ts';
import { renderTerminal } from '../render/terminal.ts';
import { exitStatus } from '../verdict.ts';
import { mergeResults } from './merge.ts';

const shard = (index, own = target(), rest = {}) => results([own], { shard: { index, count: 2 }, ...rest });
const merge = (...runs) => mergeResults(runs.map((run, index) => ({ file: `${'abcd'[index]}.json`, results: run })));
const put = finding('bag.put', 'put/state');

test('counts add up, and what any shard saw counts', () => {
  const first = altered(
    target(),
    { take: { calls: 0 } },
    { 'bag.take': { status: 'unexercised', checks: 0, reason: 'never' }, 'bag.size': { observed: ['b'] } },
  );
  const second = altered(target([put]), { take: { status: 'unsupported' } }, { 'bag.size': { observed: ['a', 'b'] } });
  const merged = merge(shard(2, second), shard(1, first));
  const [{ verdict, calls, requirements, operations }] = merged.targets;
  expect([merged.shard, verdict, calls, operations[2].status]).toEqual([undefined, 'fails', 800, 'unsupported']);
  expect(requirements.map(({ status, checks, reason }) => [status, checks, reason].join())).toEqual([
    'pass,200,',
    'fail,200,',
    'pass,100,',
    'pass,200,',
  ]);
  expect(requirements[3].observed).toEqual(['a', 'b']);
});

test('one defect is one finding, with the shortest trace', () => {
  const short = { ...put, trace: [call('put')], replay: 'short' };
  const [take, size] = [
    finding('bag.put', 'take/state', { defect: 'd' }),
    finding('bag.put', 'size/state', { defect: 'd' }),
  ];
  const crash = finding('bag.put', 'put/crash');
  const { findings } = merge(shard(1, target([{ ...take, alsoIn: [put] }, crash])), shard(2, target([size, short])))
    .targets[0];
  expect(findings.map(({ signature, alsoIn }) => [signature, ...alsoIn.map((it) => it.signature).sort()])).toEqual([
    ['put/state', 'size/state', 'take/state'],
    ['put/crash'],
  ]);
  expect(findings[0].replay).toBe('short');
});

test('a shard whose target did not start is not excused by the others', () => {
  const merged = merge(shard(1), shard(2, target([], { startError: 'no such file', requirements: [] })));
  expect([exitStatus(merged), merged.targets[0].startError]).toEqual([3, 'In shard 2: no such file']);
});

test('what one shard found is reported, though the target did not start in another', () => {
  const file = join(scratch(), 'baseline.yaml');
  updateBaseline(results([target()]), file);
  const unstarted = target([], { startError: 'no such file', requirements: [], operations: [] });
  const night = (findings) =>
    merge(...[target(findings), unstarted].map((it, at) => applyBaseline(shard(at + 1, it), readBaseline(file))));
  const merged = night([put]);
  expect(exitStatus(merged)).toBe(3);
  expect(merged.targets[0]).toMatchObject({ verdict: 'fails', baseline: { changes: [{ kind: 'new' }] } });
  expect(renderTerminal(merged, PLAIN)).toMatch(/new +bag\.put[\s\S]*could not start/);
  expect(renderJunit(merged)).toContain('failures="1" errors="1"');
  expect(renderPage(night([]))).toContain('nothing new against the baseline');
});

test('the merge finishes the comparison that each shard began', () => {
  const file = join(scratch(), 'baseline.yaml');
  updateBaseline(results([target([put])]), file);
  const held = (index, findings) => applyBaseline(shard(index, target(findings)), readBaseline(file));
  expect(exitStatus(held(1, []))).toBe(0);
  expect(exitStatus(merge(held(1, []), held(2, [put])))).toBe(0);
  expect(merge(held(1, []), held(2, [])).targets[0].baseline).toEqual({
    file,
    changes: [expect.objectContaining({ kind: 'fixed' })],
  });
  expect(() => merge(held(1, []), shard(2))).toThrow('different baselines');
  const stopped = applyBaseline(shard(2, target([put], { interrupted: true })), readBaseline(file));
  expect(headline(merge(held(1, []), stopped).targets[0])).toBe('interrupted, nothing new against the baseline');
  const before = held(1, []);
  updateBaseline(results([target()]), file);
  expect(() => merge(before, held(2, []))).toThrow(`${file} with other contents`);
});

test('different targets stand side by side, each with its seed', () => {
  const { targets } = merge(results([target()]), results([target([], { name: 'other' })], { seed: 8 }));
  expect(targets.map(({ name, seed }) => [name, seed])).toEqual([
    ['mine', undefined],
    ['other', 8],
  ]);
});

test('a test program is in the first shard alone', () => {
  const first = { ...shard(1), targets: [target(), target([], { name: 'unit', driver: 'tap' })] };
  expect(merge(first, shard(2)).targets.map(({ calls }) => calls)).toEqual([800, 400]);
});

test.for([
  ['Missing shard 1/2 of mine', [shard(2)]],
  ['Missing shard 2/2 of mine', [shard(1), shard(2, target([], { name: 'other' }))]],
  ['a.json and c.json both hold shard 1/2', [shard(1), shard(2), shard(1)]],
  ['a.json and b.json both hold the target mine', [results([target()]), results([target()], { seed: 8 })]],
  [
    'different specs: a.json has bag 1.0 (digest d1), and b.json has bag 1.0 (digest d2)',
    [shard(1), shard(2, target(), { spec: { name: 'bag', version: '1.0', digest: 'd2' } })],
  ],
  ['different seeds', [shard(1), shard(2, target(), { seed: 8 })]],
  ['different shard counts', [shard(1), shard(2, target(), { shard: { index: 2, count: 3 } })]],
  ['b.json has --strict', [shard(1), shard(2, target(), { strict: true })]],
  ['b.json has --only put', [shard(1), shard(2, target(), { only: ['put'] })]],
])('refuses: %s', ([message, runs]) => {
  expect(() => merge(...runs)).toThrow(message);
});

test('budgets have to agree among the shards of one target that record theirs', () => {
  const spent = (index, calls, own = target()) => results([own], { shard: { index, count: 3, calls } });
  expect(merge(spent(1, undefined), spent(2, 900), spent(3, 900)).targets[0].calls).toBe(1200);
  expect(() => merge(spent(1, undefined), spent(2, 900), spent(3, 9))).toThrow('c.json has --calls 9.');
  const other = results([target([], { name: 'other' })], { shard: { index: 1, count: 1, calls: 9 } });
  expect(merge(spent(1, 900), spent(2, 900), spent(3, 900), other).targets).toHaveLength(2);
});
