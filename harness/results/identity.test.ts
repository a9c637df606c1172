import { expect, test } from 'vitest';
import { scratch } from '../../test/tools.ts';
import { applyBaseline, updateBaseline } from './baseline/apply.ts';
import { readBaseline } from './baseline/file.ts';
import { altered, call, finding, results, target } from './fixtures/sample.ts';
import { addToHistory, withHistory } from './history.ts';
import { mergeResults } from './merge/merge.ts';
import { testPoints } from './render/test-points.ts';
import { exitStatus } from './verdict.ts';

/** A wrong answer of `size` after `put(item)`, with the condition that its run learnt. */
const wrongSize = (signature, item, when, rest = {}) =>
  finding('bag.size', signature, {
    trace: [call('create'), call('put', { args: { item } }), call('size', { blamed: true })],
    excuses: { operation: 'size', case: 'bag.size', when, symptom: 'wrong-result' },
    ...rest,
  });
const large = wrongSize('size/wrong-result', 100, ['top >= 100']);
const negative = wrongSize('size/wrong-result', -1, ['top <= -1']);
const second = (failure) => ({ ...failure, signature: `${failure.signature}/2` });

const merged = (...shards) =>
  mergeResults(
    shards.map((own, at) => ({ file: `${at}`, results: results([own], { shard: { index: at + 1, count: 2 } }) })),
  ).targets[0];

function changesSince(before, now) {
  const folder = scratch();
  addToHistory(results([target(before)], { started: '2020-01-01T00:00:00Z' }), folder);
  const [{ history, findings }] = withHistory(results([target(now)]), folder, () => {}).targets;
  const kinds = history.previous.changes.map(({ kind }) => kind);
  return { kinds, older: findings.filter(({ firstSeen }) => firstSeen.startsWith('2020')).length };
}

test('two bugs under one name stay two, and a mask follows its own', () => {
  const mask = { status: 'masked', maskedBy: [{ requirement: 'bag.size', signature: 'size/wrong-result' }] };
  const whole = merged(
    altered(target([large]), {}, { 'bag.take': { status: 'unexercised' } }),
    altered(target([negative]), {}, { 'bag.take': mask }),
  );
  expect(whole.findings).toMatchObject([large, second(negative)]);
  expect(whole.requirements[2].maskedBy).toEqual([{ requirement: 'bag.size', signature: 'size/wrong-result/2' }]);
  expect(changesSince([large], [negative])).toEqual({ kinds: ['new', 'fixed'], older: 0 });
});

test('one bug is one, whatever its number, its bound or the call that is blamed', () => {
  const otherBound = wrongSize('size/wrong-result/2', 128, ['top >= 128', 'len(items) >= 1']);
  const otherBlame = finding('bag.put', 'put/state', {
    trace: [call('create'), call('put', { args: { item: 101 }, blamed: true }), call('size')],
    excuses: { operation: 'put', case: 'bag.put', when: ['item >= 101'], symptom: 'state' },
  });
  for (const again of [otherBound, otherBlame]) {
    expect(merged(target([large]), target([again])).findings).toMatchObject([{ ...large, alsoIn: [] }]);
    expect(changesSince([large], [again])).toEqual({ kinds: [], older: 1 });
  }
  expect(changesSince([large, second(negative)], [negative, second(large)])).toEqual({ kinds: [], older: 2 });
});

test('two runs that update at once each keep their own failure', () => {
  const file = `${scratch()}/baseline.yaml`;
  const empty = { format: 1, spec: 'bag', targets: {}, file };
  for (const failure of [large, negative, second(large)])
    updateBaseline(applyBaseline(results([target([failure])]), empty), file);
  const { failures } = readBaseline(file).targets.mine;
  expect(failures.map(({ excuses }) => excuses.when).sort()).toEqual([['top <= -1'], ['top >= 100']]);
});

test("a reader's condition stays until a run ties a failure to the entry", () => {
  const file = `${scratch()}/baseline.yaml`;
  const conditionAfter = (failure) => {
    updateBaseline(results([target([failure])]), file);
    return readBaseline(file).targets.mine.failures[0].excuses.when;
  };
  const wider = wrongSize('size/wrong-result', 100, ['top >= 7']);
  expect([large, wider, { ...wider, widened: true }].map(conditionAfter)).toEqual([
    ['top >= 100'],
    ['top >= 100'],
    ['top >= 7'],
  ]);
});

test('known failures excuse a must that they mask, and none that is unexercised, not even in an update', () => {
  const file = `${scratch()}/baseline.yaml`;
  const night = (take) => results([altered(target([large]), {}, { 'bag.take': take })]);
  updateBaseline(night({}), file);
  const masked = applyBaseline(night({ status: 'masked', maskedBy: [large] }), readBaseline(file));
  expect(exitStatus(masked)).toBe(0);
  expect(testPoints(masked.targets[0], false)[2]).toMatchObject({
    outcome: 'skip',
    reason: expect.stringMatching(/^masked: .*bag\.size \[size\/wrong-result\]/),
  });
  const unexercised = night({ status: 'unexercised', checks: 0 });
  const runs = [applyBaseline(unexercised, readBaseline(file)), updateBaseline(unexercised, file)];
  expect(runs.map(exitStatus)).toEqual([1, 1]);
  expect(testPoints(runs[1].targets[0], false).at(-1).text).toContain('bag.take is a must, and is unexercised');
});
