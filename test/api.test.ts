import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as api from '../dist/index.js';
import { root, scratch } from './tools.ts';

const fixture = join(root, 'test/fixtures/stack');
const [spec, module] = [join(fixture, 'spec.yaml'), join(fixture, 'stack.js')];

test('the package exports only what the manual promises', () => {
  expect(Object.keys(api).sort()).toEqual([
    'InputError',
    'exitStatus',
    'formatReport',
    'readResults',
    'run',
    'writeReports',
  ]);
});

test('run gives results that can be judged, shown, stored and read', async () => {
  const results = await api.run(spec, { module: [module, 'absent.js'], seed: 1, calls: 500, workers: 1 });
  expect(results.targets.map(({ verdict }) => verdict)).toEqual(['conforms', 'inconclusive']);
  expect(api.exitStatus(results)).toBe(3);
  expect(api.formatReport(results)).toContain('stack.js: conforms');
  const out = scratch();
  api.writeReports(results, out);
  expect(api.readResults(out)).toEqual(results);
});

test.for([{ calls: -1 }, { modul: 'x' }, { only: 'push' }, { module, only: ['pusch'] }])(
  '%o is an InputError',
  async (settings) => {
    await expect(api.run(spec, settings)).rejects.toThrow(api.InputError);
  },
);

/** Runs vitest in an implementer's project, which has Plumbline as a dependency. */
function vitestIn(source, faults, flags = []) {
  const cwd = scratch({
    'package.json': '{ "type": "module" }',
    'stack.test.js': `import { describeConformance } from 'plumbline/vitest';\n${source}`,
  });
  cpSync(fixture, cwd, { recursive: true });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/plumbline'));
  for (const name of ['vitest', '@vitest'])
    symlinkSync(join(root, 'node_modules', name), join(cwd, 'node_modules', name));
  const command = [
    join(root, 'node_modules/vitest/vitest.mjs'),
    'run',
    '--reporter=json',
    '--outputFile=tests.json',
    ...flags,
  ];
  const { status, stderr } = spawnSync(process.execPath, command, {
    cwd,
    env: { PATH: process.env.PATH, FAULTS: faults, PLUMBLINE_SEED: '4' },
    encoding: 'utf8',
  });
  const read = (name) => JSON.parse(readFileSync(join(cwd, name), 'utf8'));
  expect(existsSync(join(cwd, 'tests.json')), stderr).toBe(true);
  return { status, read, ...read('tests.json').testResults[0] };
}

test('a fake clock around describeConformance does not stop it', () => {
  const source = `import { vi } from 'vitest';
    import * as implementation from './stack.js';
    vi.useFakeTimers();
    describeConformance({ spec: 'spec.yaml', implementation, calls: 1500 });
    describeConformance({ spec: 'spec.yaml', module: 'stack.js', calls: 1500, workers: 1 });`;
  expect(vitestIn(source, '').status).toBe('passed');
});

test('each requirement is a vitest test, and coverage shows the lines that the spec reaches', () => {
  const source = `import * as implementation from './stack.js';
    describeConformance({ spec: 'spec.yaml', implementation, calls: 1500 });`;
  const { assertionResults, read } = vitestIn(source, 'short', [
    '--coverage',
    '--coverage.reporter=json',
    '--coverage.reportOnFailure',
    '--coverage.include=stack.js',
  ]);
  expect(assertionResults.map(({ title, status }) => `${status} ${title}`)).toEqual([
    'passed stack.create: A new stack is empty.',
    'passed stack.push: The item goes on top.',
    'passed stack.pop.empty: An empty stack refuses.',
    'passed stack.pop: The top item leaves.',
    'failed stack.size: It counts the items.',
    'passed nothing else is wrong',
  ]);
  expect(assertionResults[4].failureMessages[0]).toMatch(/size\(stack1?\).*at fault[\s\S]*PLUMBLINE_SEED=4/);

  const [{ statementMap, s: hits }] = Object.values(read('coverage/coverage-final.json'));
  const lines = readFileSync(module, 'utf8').split('\n');
  const hitsOf = (text) => hits[Object.keys(hits).find((id) => lines[statementMap[id].start.line - 1].includes(text))];
  expect(hitsOf('stack.push(item)')).toBeGreaterThan(100);
  expect(hitsOf("code: 'EMPTY'")).toBeGreaterThan(0);
  expect(hitsOf('stack.length = 0')).toBe(0);
});

test('what is missing is skipped and fails the last test; an isolated target and a baseline work too', () => {
  const baseline = join(scratch(), 'baseline.yaml');
  const updated = spawnSync(
    process.execPath,
    [
      join(root, 'bin/plumbline.js'),
      'run',
      spec,
      '--module',
      module,
      '--calls',
      '1500',
      '--seed',
      '1',
      '--workers',
      '1',
      '--baseline',
      baseline,
      '--update-baseline',
    ],
    { cwd: scratch(), env: { ...process.env, FAULTS: 'short' } },
  );
  expect(updated.status).toBe(0);
  const source = `import { create, push } from './stack.js';
    describeConformance({ spec: 'spec.yaml', implementation: { create, push, size: (stack) => stack.length }, calls: 500 });
    describeConformance({ spec: 'spec.yaml', module: 'stack.js', calls: 1500, workers: 1, baseline: ${JSON.stringify(baseline)} });`;
  const { assertionResults } = vitestIn(source, 'short');
  expect(assertionResults.map(({ status }) => status).join(' ')).toBe(
    'passed passed skipped skipped passed failed passed passed passed passed skipped passed',
  );
  expect(assertionResults[5].failureMessages[0]).toContain('pop is required and missing');
});
