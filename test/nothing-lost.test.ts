import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test, vi } from 'vitest';
import { plumbline, root, scratch } from './tools.ts';

const BIN = join(root, 'bin/plumbline.js');
const QUICK = ['--calls', '1500', '--workers', '1', '--seed', '1'];
const variable = (name) => `\${${name}}`;

function project(files = {}) {
  const cwd = scratch({ 'package.json': '{ "type": "module" }', ...files });
  cpSync(join(root, 'test/fixtures/stack'), cwd, { recursive: true });
  return { cwd, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

test("a suite's variables reach no file and no terminal, and a finding still replays", () => {
  const TOKEN = 'Zx81/qK+7w-made-up-Vv30';
  const { cwd, read } = project({
    'echo.yaml': `format: 1
name: echo
version: "1"
operations:
  greet:
    out: { text: string }
    cases: [{ id: greets, level: must, says: It greets., source: here, returns: { text: '"hello"' } }]
  login:
    cases: [{ id: logs.in, level: must, says: It logs in., source: here }]
`,
    'leaky.js': `const { KEY } = process.env;
      export const greet = () => (console.log(btoa('me:' + KEY)), KEY.repeat(9));
      export const login = () => { throw new Error('refused ' + encodeURIComponent(KEY)); };`,
    'unloadable.js': 'throw new Error(process.env.KEY);',
    'suite.yaml': `format: 1
spec: echo.yaml
baseline: out/baseline.yaml
targets:
  leaky: { module: leaky.js, env: { KEY: "${variable('TOKEN')}" } }
  unloadable: { module: unloadable.js, env: { KEY: "${variable('TOKEN')}" } }
  adapter: { exec: "./absent --pin ${variable('PIN')} ${variable('TOKEN')}" }
programs:
  silent: { command: "echo $OTHER >&2; exit 1 # ${variable('PIN')}" }
  named: { command: "echo 1..1; echo not ok - opens ${variable('TOKEN')}" }
`,
  });
  const env = { TOKEN, PIN: 'q7z', OTHER: 'another-made-up-one' };
  const flags = ['--out', 'out', '--history', 'out/history', '--update-baseline'];
  const run = plumbline(['run', 'suite.yaml', ...QUICK, ...flags], { cwd, env });
  const { targets } = JSON.parse(read('out/results.json'));
  expect(targets.map(({ findings, startError }) => (startError ? 'unstarted' : findings.length))).toEqual([
    2,
    'unstarted',
    'unstarted',
    'unstarted',
    1,
  ]);
  expect(targets[1].startError).toContain(variable('TOKEN'));
  const replay = plumbline(['replay', ...targets[0].findings.map((it) => join('out', it.replayFile))], { cwd, env });
  expect(replay.stdout).toContain('2 failed');

  const files = readdirSync(join(cwd, 'out'), { recursive: true }).map((name) => join('out', name));
  const texts = files.filter((name) => statSync(join(cwd, name)).isFile()).map(read);
  for (const text of [...texts, run.stdout, run.stderr, replay.stdout, replay.stderr])
    for (const part of ['Zx81', 'made-up', 'Vv30', ' q7z', btoa(`me:${TOKEN}`).slice(8, 20)])
      expect(text).not.toContain(part);
});

test('--out is refused before the run if it holds files of the same names', () => {
  const { cwd, read } = project({ 'site/index.html': 'mine' });
  expect(plumbline(['run', 'spec.yaml', '--module', 'stack.js', '--out', 'site'], { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('site holds index.html, which Plumbline did not write'),
  });
  expect([readdirSync(join(cwd, 'site')), read('site/index.html')]).toEqual([['index.html'], 'mine']);
});

test('earlier results do not pass for those of a run or a report that is killed or refused', async () => {
  const { cwd, read } = project();
  const run = ['run', 'spec.yaml', '--module', 'stack.js', ...QUICK, '--out', 'night'];
  const report = () => plumbline(['report', 'night', '--out', 'all'], { cwd });
  plumbline(run, { cwd });
  const earlier = read('night/results.json');
  expect(report().status).toBe(0);

  const child = spawn(process.execPath, [BIN, ...run, '--calls', '900000000'], { cwd });
  await once(child.stdout, 'data');
  child.kill('SIGKILL');
  await once(child, 'exit');
  expect(report()).toMatchObject({ status: 2, stderr: expect.stringContaining('was killed or refused') });
  for (const file of ['night/junit.xml', 'night/badges/stack.js.svg', 'all/index.html'])
    expect(existsSync(join(cwd, file))).toBe(false);
  expect(read('night/results.json.outdated')).toBe(earlier);
});

test('updates of one baseline take turns, and all arrive', async () => {
  const { cwd, read } = project({
    'suite.yaml':
      'format: 1\nspec: spec.yaml\nbaseline: b.yaml\ntargets: { a: { module: stack.js }, b: { module: stack.js } }\n',
  });
  // Held from the start, the lock lines both up at the moment of writing.
  mkdirSync(join(cwd, 'b.yaml.lock'));
  const runs = ['a', 'b'].map((name) =>
    promisify(execFile)(
      process.execPath,
      [BIN, 'run', 'suite.yaml', ...QUICK, '--target', name, '--out', name, '--update-baseline'],
      {
        cwd,
        env: { ...process.env, FAULTS: 'short' },
      },
    ),
  );
  await vi.waitFor(() => expect(['a', 'b'].every((out) => existsSync(join(cwd, out, 'replays')))).toBe(true), 40_000);
  expect(existsSync(join(cwd, 'b.yaml'))).toBe(false);
  rmSync(join(cwd, 'b.yaml.lock'), { recursive: true });
  await Promise.all(runs);
  expect(read('b.yaml').match(/^ {2}[ab]:/gm)).toHaveLength(2);
});
