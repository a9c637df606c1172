import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { plumbline, root, scratch } from '../test/tools.ts';
import { plant, TIMING_FAULTS } from './timing-faults.ts';

const cwd = scratch();
symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'));
const run = (spec, module, ...more) =>
  plumbline(['run', spec, '--module', module, '--seed', '1', '--workers', '1', ...more], { cwd });

it.each([
  ['expiring-cache', 'lru-cache'],
  ['mutex', 'async-mutex'],
  ['emitter', 'eventemitter3'],
])('%s holds of %s, with no adapter', (spec, module) => {
  const { status, stdout } = run(spec, module, '--calls', '2000');
  expect(status, stdout).toBe(0);
});

it('catches planted faults, with reproducers that fail until the fault is gone', () => {
  const shown = {
    'double load': '├┄┄┄┄┄┤     loader',
    'late expiry': 'mismatch in advanceClock',
    'lock released twice': 'release.again',
    'listener skipped during a removal': 'mismatch in emit',
  };
  const faults = TIMING_FAULTS.filter(({ name }) => name in shown).map((it) => ({ ...it, file: plant(it, cwd) }));
  for (const [at, { name, spec, file }] of faults.entries()) {
    const { status, stdout } = run(spec, file, '--bail', '--out', `faults/${at}`);
    expect([status, stdout]).toEqual([1, expect.stringContaining(shown[name])]);
  }
  const [{ replayFile }] = JSON.parse(readFileSync(join(cwd, 'faults/0/results.json'), 'utf8')).targets[0].findings;
  expect(plumbline(['replay', join('faults/0', replayFile)], { cwd }).status).toBe(1);

  const vitest = () => {
    const args = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', 'faults', '--reporter=json', '--maxWorkers=1'];
    const { numPassedTests, numFailedTests } = JSON.parse(spawnSync(process.execPath, args, { cwd }).stdout);
    return { passed: numPassedTests, failed: numFailedTests };
  };
  const { passed, failed } = vitest();
  expect([passed, failed >= faults.length]).toEqual([0, true]);
  for (const { spec, file } of faults) copyFileSync(join(root, 'suites', spec, 'reference.ts'), file);
  expect(vitest()).toEqual({ passed: failed, failed: 0 });
});
