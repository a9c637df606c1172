import { expect, it } from 'vitest';
import { changeSets } from './changes.ts';

it.each([
  ['unit: adds', 'test/adds', 'adds: not ok', 'unit: adds: not ok'],
  ['bag.put', 'test/adds', 'adds: not ok', 'bag.put (test adds): not ok'],
  ['unit: runs', 'program/timeout', 'The program hung.', 'unit: runs: The program hung.'],
])("names a program's test once, in a change to %s", (requirement, signature, message, line) => {
  const changes = [{ kind: 'new', requirement, operation: 'unit', signature, message }];
  const [set] = changeSets({ driver: 'tap', baseline: { changes } });
  expect(set.changes.map((it) => `${it.subject}: ${it.message}`)).toEqual([line]);
});
