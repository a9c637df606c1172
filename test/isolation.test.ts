import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { loadSpec } from '../harness/spec/load.ts';
import { needs, root, scratch, sharedLibrary } from './tools.ts';

const folder = join(root, 'test/fixtures/shelf');
const spec = loadSpec(folder);
let library: string;

function build(context): string {
  needs(context, 'cc');
  library ??= sharedLibrary([join(folder, 'shelf.c')]);
  return library;
}

function run(context, fault: string, options = {}) {
  const driver = { kind: 'lib' as const, file: build(context) };
  return runTarget(
    { name: 'c', spec, driver, env: { FAULT: fault } },
    { seed: 1, calls: 4000, workers: 1, ...options },
  );
}

function expectTheRestChecked(result) {
  const statuses = Object.fromEntries(result.requirements.map((it) => [it.id, it.status]));
  expect(statuses).toMatchObject({
    place: 'pass',
    take: 'pass',
    'book.label': 'pass',
    close: 'pass',
    discard: 'missing',
  });
  expect(result.calls).toBeGreaterThanOrEqual(4000);
}

it.for([
  ['segfault', 'crash', /SIGSEGV/],
  ['abort', 'crash', /SIGABRT/],
  ['exit', 'crash', /exit status 0/],
  ['loop', 'hang', /no answer within 0.5 s/],
  ['overrun', 'memory', /wrote outside/],
] as const)('turns %s into one finding and goes on', async ([fault, kind, actual], context) => {
  const result = await run(context, fault, fault === 'loop' ? { timeout: 0.5 } : {});
  expect(result.findings).toHaveLength(1);
  expect(result.findings[0]).toMatchObject({
    operation: 'countBooks',
    kind,
    flaky: false,
    actual: expect.stringMatching(actual),
  });
  expect(result.findings[0].trace).toHaveLength(6);
  if (fault === 'abort') expect(result.findings[0].output).toContain('two is too many');
  expectTheRestChecked(result);
});

it('ends a runaway allocation', async (context) => {
  const result = await run(context, 'runaway', {
    only: ['addShelf', 'addBook', 'place', 'countBooks'],
    calls: 300,
    timeout: 60,
    bail: true,
  });
  expect(result.findings.map((it) => [it.operation, it.kind])).toEqual([['countBooks', 'memory']]);
});

it('takes megabytes of printing in its stride', async (context) => {
  const result = await run(context, 'print');
  expect(result.findings).toEqual([]);
  expectTheRestChecked(result);
});

it('attaches a bounded part of a flood to its finding', async (context) => {
  const [finding] = (await run(context, 'print-and-abort', { bail: true })).findings;
  expect(finding.output).toMatch(/^not ok 0+\n.*\[\d{7} bytes left out\]/s);
  expect(finding.output.length).toBeLessThan(10_000);
});

it('blames the way that an array was passed, when that is what matters', async (context) => {
  const result = await run(context, 'null-array');
  expect(result.findings.map((it) => [it.requirement, it.signature])).toEqual([['arrays.null', 'listBooks/crash']]);
  expect(result.requirements.find((it) => it.id === 'list').status).toBe('pass');
  expectTheRestChecked(result);
});

function start(context, fault: string, flags: string[]) {
  const [cwd, temporary] = [scratch(), scratch()];
  const args = [join(root, 'bin/plumbline.js'), 'run', folder, '--lib', build(context), '--out', 'out', ...flags];
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, FAULT: fault, TMPDIR: temporary },
    stdio: 'ignore',
  });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  const workers = () =>
    spawnSync('ps', ['-A', '-ww', '-o', 'args'], { encoding: 'utf8' })
      .stdout.split('\n')
      .filter((line) => line.includes(temporary));
  /** A worker's heartbeat starts with its count of calls. */
  const ticks = () =>
    readdirSync(temporary, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('heartbeat'))
      .reduce((sum, name) => sum + readFileSync(join(temporary, name)).readInt32LE(), 0);
  return { child, exited, cwd, temporary, workers, ticks };
}
const patiently = { timeout: 60_000, interval: 50 };

it('writes what is known so far on Ctrl-C', async (context) => {
  const { child, exited, cwd, ticks } = start(context, 'segfault', ['--calls', '1000000000']);
  await vi.waitFor(() => expect(ticks()).toBeGreaterThan(100_000), patiently);
  child.kill('SIGINT');
  await exited;
  const [target] = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8')).targets;
  expect(target).toMatchObject({ interrupted: true, verdict: 'fails', findings: [{ operation: 'countBooks' }] });
  expect(target.unexamined).toBeUndefined();
  expect(target.calls).toBeGreaterThan(10_000);
});

it('leaves no process, no scratch folder and the earlier results whole when it is killed', async (context) => {
  needs(context, 'ps');
  const { child, cwd, temporary, workers, ticks } = start(context, 'loop', ['--timeout', '600']);
  await vi.waitFor(() => expect(ticks()).toBeGreaterThan(0), patiently);
  spawnSync('mkdir', ['-p', join(cwd, 'out')]);
  writeFileSync(join(cwd, 'out/results.json'), 'yesterday');
  expect(workers().length).toBeGreaterThan(1);
  child.kill('SIGKILL');
  await vi.waitFor(() => expect([...workers(), ...readdirSync(temporary)]).toEqual([]), patiently);
  expect(existsSync(join(cwd, 'out/index.html'))).toBe(false);
  expect(readFileSync(join(cwd, 'out/results.json'), 'utf8')).toBe('yesterday');
});
