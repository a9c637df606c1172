import { expect, it } from 'vitest';
import { runTarget } from '../runner/run-target.ts';
import { specFromText } from '../spec/load.ts';
import { moduleDriver } from '../targets/module/module-driver.ts';

const TEN = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const BACK = TEN.toReversed();
const ten = JSON.stringify(TEN);
const nested = (items: number[]) => items.map((item) => [item]);

it.each([
  ['List<int>', `unordered: "${ten}"`, [...BACK.slice(1), 42], 'missing: 9; extra: 42'],
  ['List<int>', `unordered: "${ten}"`, [...TEN.slice(0, 8), 9, 8, 3], 'extra: a copy of 3'],
  ['List<int>?', `unordered: "${ten}"`, [0], 'missing: 1, 2, 3 and 6 more'],
  ['bytes', `unordered: "${ten}"`, Uint8Array.from(BACK.slice(1)), 'missing: 9'],
  ['List<int>', `equals: "toSet(${ten})"`, BACK.slice(1), 'missing: 9'],
  ['List<List<int>>', `unordered: "${JSON.stringify(nested(TEN))}"`, nested(BACK.slice(1)), 'missing: [9]'],
  ['List<int>', `atLeast: "${ten}"`, [42, ...BACK.slice(1)], 'missing: 9'],
  ['List<int>', `atMost: "${ten}"`, [1, 1, 42], 'extra: 42'],
  ['List<int>', `atMost: "toSet(${ten})"`, [1, 1, 42], 'extra: a copy of 1, 42'],
  ['List<int>', 'unordered: "[1, 2, 3]"', [3, 2], ''],
  ['List<int>', `equals: "${ten}"`, TEN.with(9, 42), '[9] is 42, not 9'],
  ['List<double>', `equals: "${ten}", within: 0.01`, TEN.with(8, 8.001).with(9, 42), '[9] is 42, not 9'],
])('says how a %s differs from %s', async (type, matcher, answer, remarks) => {
  const spec = specFromText(`
format: 1
name: lists
version: "1"
source: the test
operations:
  list:
    out: { items: "${type}" }
    cases: [{ id: list, level: must, says: It lists., returns: { items: { ${matcher} } } }]
`);
  const open = async () => moduleDriver(spec, { list: () => answer });
  const target = { name: 'lists', spec, driver: { kind: 'in-process' as const, open } };
  const { findings } = await runTarget(target, { seed: 1, calls: 20 });
  expect(findings[0].actual.split('; ').slice(1).join('; ')).toBe(remarks);
});
