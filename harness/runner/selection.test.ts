import { expect, it } from 'vitest';
import { specFromText } from '../spec/load.ts';
import { selectOperations } from './selection.ts';

const spec = specFromText(`
format: 1
name: bag
version: "1"
source: the test
operations:
  put: { cases: [{ id: item.put, level: must, says: It joins. }] }
  take: { cases: [{ id: item.take, level: must, says: It goes. }] }
  shake: { group: motion, cases: [{ id: shake, level: must, says: It moves. }] }
scenarios: [{ id: tour.short, level: must, says: It works., steps: [put(), shake()] }]
invariants: [{ id: always.true, level: must, says: It holds., holds: "true" }]
`);

it.each([
  ['an operation', 'take', [false, true, false]],
  ['a group of operations', 'motion', [false, false, true]],
  ["a group of cases' requirements", 'item', [true, true, false]],
  ["a scenario's group", 'tour', [true, false, true]],
])('selects by %s', (_, name, included) => {
  expect(selectOperations(spec, [name])).toEqual(included);
});

it.each([
  ['always', /has no operations of its own/],
  ['itme', /no operation or group "itme".*item/],
])('refuses %s', (name, message) => {
  expect(() => selectOperations(spec, [name])).toThrow(message);
});
