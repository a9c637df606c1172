import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testPoints } from '../harness/results/render/test-points.ts';
import { progressLine } from '../harness/runner/suite/progress.ts';
import { checkStack, STACK_SPEC, stackModule, stackWith } from './stacks.ts';
import { plumbline, scratch } from './tools.ts';

test("a suite's `bail` ends the run at one finding, which is printed in full once", () => {
  const cwd = scratch({
    'suite.yaml': `format: 1\nspec: ${STACK_SPEC}\nbail: true\ntargets: { one: { module: a.mjs }, two: { module: a.mjs } }`,
    'a.mjs': stackModule('lenient', 'short'),
  });
  const run = (flags) => plumbline(`run suite.yaml --seed 1 --workers 1 ${flags}`.split(' '), { cwd });
  const { status, stdout } = run('--calls 1000000');
  expect([status, stdout.match(/at fault/g).length]).toEqual([1, 1]);
  expect(stdout).toMatch(/at fault.*Group.*shown above.*replay.*stopped by --bail.*two: no results/s);
  const { targets } = JSON.parse(readFileSync(join(cwd, 'reports/latest/results.json'), 'utf8'));
  expect(targets).toMatchObject([{ bailed: true, findings: [{}] }]);
  expect(run('--bail --baseline b.yaml --update-baseline').status).toBe(2);
});

test('a timed run is repeated by the calls that it explored', async () => {
  const { time, seconds, ...timed } = await checkStack(stackWith('short'), { calls: undefined, time: 0.3 });
  const again = await checkStack(stackWith('short'), { calls: timed.explored });
  expect([time, again]).toEqual([0.3, { ...timed, seconds: again.seconds }]);
});

test('the progress line shows a budget of time', () => {
  let text = '';
  const line = progressLine({ isTTY: true, write: (part) => (text += part) });
  line.show('mine', { calls: 1200, budget: Number.POSITIVE_INFINITY, findings: 1, time: { spent: 75, limit: 300 } });
  expect(text).toContain(' 25%  1,200 calls, 1 finding, 1:15 of 5:00  mine');
});

test("a test's message has a long trace whole", async () => {
  const points = testPoints(await checkStack(stackWith('long'), { calls: 10_000 }), false);
  expect(points.find(({ outcome }) => outcome === 'fail').text.match(/\d {2}push\(/g)).toHaveLength(41);
});
