import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../test/tools.ts';
import { results, target } from './fixtures/sample.ts';
import { writeReports } from './write-reports.ts';

test("a removed target's badge goes, and nothing else does", () => {
  const out = scratch({ 'badges/own.svg': '<svg/>', 'replays/old.json': '{}' });
  const write = (...names) => writeReports(results(names.map((name) => target([], { name }))), out);
  write('kept', 'removed', 'edited');
  writeFileSync(join(out, 'badges/edited.svg'), '<svg/>');
  write('kept');
  expect(readdirSync(join(out, 'badges')).sort()).toEqual(['edited.svg', 'kept.svg', 'own.svg']);
  expect(readdirSync(join(out, 'replays'))).toEqual(['old.json']);
});
