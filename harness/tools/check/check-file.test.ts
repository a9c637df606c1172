import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { plumbline, root, scratch } from '../../../test/tools.ts';
import { proposal, SHELF } from '../../spec/fixtures/shelf.ts';
import { checkFile } from './check-file.ts';

const BASELINE = 'format: 1\nspec: shelf\ntargets:\n  mine: { lacks: [room] }\n';
const suite = (rest: string, spec = 'spec.yaml') => `format: 1\nspec: ${spec}\n${rest}\n`;

/** Of the first file. */
function problems(files: Record<string, string>): string[] {
  const folder = scratch({ 'spec.yaml': SHELF, ...files });
  const { diagnostics } = checkFile(join(folder, Object.keys(files)[0] ?? ''));
  return diagnostics.map(({ file, line, severity, code }) => `${basename(file)}:${line} ${severity} ${code}`);
}

it('checks a suite and its spec, and starts nothing', () => {
  const cwd = scratch({
    'spec.yaml': SHELF,
    'known.yaml': BASELINE,
    'suite.yaml': suite(`baseline: known.yaml
targets: { mine: { exec: touch started }, unbuilt: { lib: "\${NOT_SET}/a.so" } }
programs: { unit: { command: touch started } }`),
  });
  expect(plumbline(['check', 'suite.yaml', '--strict'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^shelf 1.0: 7 operations.*; suite: 2 targets, 1 test program; 0 errors/),
  });
  expect(existsSync(join(cwd, 'started'))).toBe(false);
});

it('reports the mistakes of a suite and of what it names in one pass', () => {
  const text = suite(`baseline: other.yaml
targets:
  reference: {}
  a: { lib: a.so, setup: ["cuont(shelf)"] }
  b: { lib: b.so, spec: absent.yaml }
  c: { lib: c.so, spec: broken.yaml }
programs:
  unit: { command: "true", requirements: { t: shelf.cuont } }`);
  const files = { 'other.yaml': BASELINE.replace('shelf', 'bag'), 'broken.yaml': proposal(['remove: errors/NONE']) };
  expect(problems({ 'suite.yaml': text, ...files })).toEqual([
    'suite.yaml:3 error bad-suite',
    'suite.yaml:5 error bad-suite',
    'suite.yaml:7 error bad-suite',
    expect.stringMatching(/^suite.yaml:6 error/),
    'suite.yaml:10 error bad-suite',
    'broken.yaml:5 error no-such-part',
  ]);
});

it.for([
  ['targets: { a: { libb: a.so } }', 'suite.yaml:3 error unknown-key'],
  ['baseline: absent.yaml\ntargets: { a: { lib: a.so } }', 'suite.yaml:3 warning no-baseline'],
  ['baseline: bad.yaml\ntargets: { a: { lib: a.so } }', 'bad.yaml:4 error unknown-key'],
])('finds in a suite: %s', ([rest, problem]) => {
  expect(problems({ 'suite.yaml': suite(rest), 'bad.yaml': BASELINE.replace('lacks', 'lakcs') })).toContain(problem);
});

it('checks a baseline', () => {
  const file = join(scratch({ 'known.yaml': BASELINE }), 'known.yaml');
  expect(checkFile(file)).toMatchObject({ baseline: { spec: 'shelf', targets: 1, failures: 0 }, diagnostics: [] });
  expect(problems({ 'known.yaml': BASELINE.replace('[room]', '7') })).toEqual(['known.yaml:4 error wrong-kind']);
});

it.for([
  ['results.json', 'plumbline report'],
  ['replays/counter.next-db1849c9.json', 'plumbline replay'],
])('names the command for %s', ([file, command]) => {
  expect(() => checkFile(join(root, 'test/fixtures/stored/format-1/results', file))).toThrow(command);
});
