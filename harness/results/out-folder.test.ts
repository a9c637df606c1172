import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../test/tools.ts';
import { finding, results, target } from './fixtures/sample.ts';
import { refuseForeignFiles, withdrawReports } from './out-folder.ts';
import { writeReports } from './write-reports.ts';

const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

test("a removed target's badge goes, and nothing else does", () => {
  const out = scratch({ 'badges/own.svg': '<svg/>', 'replays/old.json': '{}' });
  const write = (...names) => writeReports(results(names.map((name) => target([], { name }))), out);
  write('kept', 'removed', 'edited');
  writeFileSync(join(out, 'badges/edited.svg'), '<svg/>');
  cpSync(join(out, 'badges/removed.svg'), join(out, 'badges/copy.svg'));
  write('kept');
  expect(listing(join(out, 'badges'))).toEqual(['copy.svg', 'edited.svg', 'kept.svg', 'own.svg']);
  expect(listing(join(out, 'replays'))).toEqual(['old.json']);
});

test.for([[[]], [[target([finding('bag.put', 'put/state')])]]])(
  'every report is known again as its own',
  ([targets]) => {
    const out = scratch();
    writeReports(results(targets), out);
    const written = listing(out);
    refuseForeignFiles(out, targets);
    withdrawReports(out);
    expect(listing(out).filter((name) => name !== 'badges' && !name.endsWith('.outdated'))).toEqual([]);
    writeReports(results(targets), out);
    expect(listing(out)).toEqual(written);
  },
);

test("another tool's file is refused beforehand, and copied if it turns up later", () => {
  const foreign = {
    'results.json': '{ "format": 1 }',
    'results.tap': 'TAP version 14\n1..1\nok 1\n',
    'junit.xml': '<testsuites name="unit">\n<testsuite name="a" tests="0"></testsuite></testsuites>',
    'summary.md': '# Notes\n',
    'index.html': '<!doctype html><title>Plumbline</title>',
    'badges/mine.svg': '<svg/>',
  };
  const out = scratch(foreign);
  expect(() => refuseForeignFiles(out, [target()])).toThrow(
    `${Object.keys(foreign).join(', ')}, which Plumbline did not`,
  );
  writeReports(results([target()]), out);
  for (const [name, text] of Object.entries(foreign))
    expect(readFileSync(join(out, `${name}.orig`), 'utf8')).toBe(text);
});
