// The conditions of a baseline's entries, as people edit them and as the spec changes under them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { easedFor } from '../harness/engine/avoid/condition.ts';
import { updateBaseline } from '../harness/results/baseline/apply.ts';
import { conditionProblem } from '../harness/results/baseline/conditions.ts';
import { results } from '../harness/results/fixtures/sample.ts';
import { loadSpec } from '../harness/spec/load.ts';
import { checkStack, STACK_SPEC, stackWith } from './stacks.ts';
import { scratch } from './tools.ts';

const fussy = {
  ...stackWith(),
  push(stack, item) {
    if (item > 5 && stack.length > 1) throw Object.assign(new Error('No.'), { code: 'EMPTY' });
    stack.push(item);
  },
};

async function accepted() {
  const folder = scratch();
  const baseline = join(folder, 'baseline.yaml');
  const target = await checkStack(fussy);
  updateBaseline(results([target], { spec: target.spec }), baseline);
  const text = readFileSync(baseline, 'utf8');
  const specWith = (edit) => {
    writeFileSync(join(folder, 'spec.yaml'), edit(readFileSync(STACK_SPEC, 'utf8')));
    return join(folder, 'spec.yaml');
  };
  return { baseline, text, specWith };
}

test('a mistake in a condition is an error with its place', async () => {
  const { baseline, text } = await accepted();
  const line = text.split('\n').findIndex((it) => it.includes('"item >= ')) + 1;
  for (const [condition, cause] of [
    ['item > 5', 'a subject, then =='],
    ['item >= many', 'a subject, then =='],
    ['item >= 6 and item <= 9', 'an item of its own'],
    ['itme >= 6', 'Did you mean `item`'],
    ['meets(shove) == true', '`shove` is no case of push'],
    ['length(items) >= 2', '`length` is no function'],
  ]) {
    writeFileSync(baseline, text.replace(/item >= \d+/, condition));
    await expect(async () => checkStack(fussy, { baseline })).rejects.toThrow(
      new RegExp(`baseline\\.yaml:${line}:\\d+.*${cause}`, 's'),
    );
  }
});

test('a condition follows a renamed operation and parameter, and is learnt anew when the state is renamed', async () => {
  const { baseline, specWith } = await accepted();
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { push: add, ...rest } = fussy;
  const spec = specWith((it) =>
    it
      .replace('  push:\n    in: { item:', '  add:\n    formerly: [push]\n    in: { value:')
      .replace('items, item]', 'items, value]'),
  );
  const renamed = await checkStack({ ...rest, add }, { spec, baseline });
  expect([renamed.baseline.changes, warn.mock.calls]).toEqual([[], []]);
  expect(renamed.findings[0].excuses).toMatchObject({
    operation: 'add',
    when: expect.arrayContaining([expect.stringMatching(/^value >= /)]),
  });

  const relearnt = await checkStack(fussy, { spec: specWith((it) => it.replaceAll('items', 'pile')), baseline });
  expect([relearnt.baseline.changes, relearnt.findings[0].widened]).toEqual([[], true]);
  expect(warn.mock.calls.join()).toContain('learnt anew');
});

test.for(['len(instances) >= 2', 'len(due(item)) <= 1', 'has(item, "\\n") == true', 'ascii(item) == false'])(
  'a condition that a run may write can be read again: %s',
  (condition) => expect(conditionProblem(loadSpec(STACK_SPEC), 'push', condition)).toBeUndefined(),
);

test("an entry's condition gives way just enough for a call that it missed, and never grows", () => {
  const when = [
    { subject: 'item', is: '>=', value: 6 },
    { subject: 'len(items)', is: '>=', value: 2 },
    { subject: 'kind', is: '==', value: 'big' },
  ];
  const call = new Map(Object.entries({ item: 4, 'len(items)': 9, kind: 'small', other: 1 }));
  expect(easedFor(when, [call])).toEqual([{ ...when[0], value: 4 }, when[1]]);
  expect(easedFor([], [call])).toEqual([]);
});
