import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { needs, plumbline, root, scratch, sharedLibrary } from './tools.ts';

const SPEC = `
format: 1
name: counter
version: "1"
reference: sound.mjs
instance: Counter
handles: { Counter: {} }
state: { total: int }
operations:
  create:
    static: true
    out: { counter: Counter }
    cases: [{ id: create, level: must, says: It starts at 0., source: test, creates: [counter] }]
  bump:
    out: { now: int }
    cases:
      - { id: bump, level: must, says: It counts., source: test, returns: { now: total + 1 }, then: { total: total + 1 } }
  peek:
    out: { now: int }
    cases: [{ id: peek, level: should, says: It shows the count., source: test, returns: { now: total } }]
`;
const moduleWith = (bump: string, peek = 'c.n') =>
  `export const create = () => ({ n: 0 }), bump = (c) => ${bump}, peek = (c) => ${peek};`;
const FILES = {
  'spec.yaml': SPEC,
  'sound.mjs': moduleWith('++c.n'),
  'stuck.mjs': moduleWith('++c.n === 3 ? 0 : c.n'),
  'blind.mjs': moduleWith('++c.n', '-1'),
};
const QUICK = ['--calls', '300', '--workers', '1', '--seed', '5'];

const resultsIn = (cwd: string, out = 'reports/latest') =>
  JSON.parse(readFileSync(join(cwd, out, 'results.json'), 'utf8'));

describe('run', () => {
  it('checks the reference, prints the seed first and writes every file', () => {
    const cwd = scratch(FILES);
    const { status, stdout } = plumbline(['run', 'spec.yaml', '--calls', '300', '--workers', '1'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`^Seed ${resultsIn(cwd).seed}\\b`));
    expect(resultsIn(cwd).targets).toMatchObject([{ name: 'reference', verdict: 'conforms' }]);
    expect(readdirSync(join(cwd, 'reports/latest'))).toEqual(
      expect.arrayContaining(['results.json', 'results.tap', 'junit.xml', 'summary.md', 'index.html']),
    );
  });

  it("keeps the findings, and checks the next target, when Plumbline's own code fails", () => {
    // The worker's reports go through this function, so the first job to come this far cannot be answered.
    const spoil = "if (++calls === 4000) process.memoryUsage.rss = () => { throw new Error('out of order'); }";
    const spoiler = `let calls = 0; function spoil() { ${spoil} } ${moduleWith('(spoil(), ++c.n)', '-1')}`;
    const cwd = scratch({ ...FILES, 'spoiler.mjs': spoiler });
    const flags = ['--module', 'spoiler.mjs', '--module', 'sound.mjs', '--calls', '30000', '--workers', '1'];
    const { status, stdout } = plumbline(['run', 'spec.yaml', ...flags, '--seed', '5'], { cwd });
    expect(status).toBe(1);
    expect(stdout).toMatch(/interrupted by an error in Plumbline.*out of order/s);
    const [spoilt, sound] = resultsIn(cwd).targets;
    expect(spoilt).toMatchObject({ verdict: 'inconclusive', interrupted: true, findings: [{ requirement: 'peek' }] });
    expect(spoilt.harnessError).not.toContain(root);
    expect(sound.verdict).toBe('conforms');
  });

  it('fails a "should" only with --strict', () => {
    const cwd = scratch(FILES);
    const run = (...flags: string[]) =>
      plumbline(['run', 'spec.yaml', '--module', 'blind.mjs', ...QUICK, ...flags], { cwd });
    expect([run().status, run('--strict').status, run('--strict', '--only', 'bump').status]).toEqual([0, 1, 0]);
  });

  it('runs a suite, and checks the other targets when one cannot start', () => {
    const suite = `
format: 1
spec: spec.yaml
targets:
  lost: { lib: "\${NOT_SET_ANYWHERE}/x.so" }
  warm: { module: "\${WHICH}.mjs", setup: ["bump(counter)"], env: { AT: "\${SECRET}" } }
`;
    const folder = scratch({
      ...FILES,
      'suite.yaml': suite,
      'env.mjs': moduleWith('++c.n === +process.env.AT ? 0 : c.n'),
    });
    const cwd = scratch();
    const { status, stdout } = plumbline(['run', join(folder, 'suite.yaml'), ...QUICK], {
      cwd,
      env: { WHICH: 'env', SECRET: '0002' },
    });
    expect(status).toBe(3);
    expect(stdout).toContain('NOT_SET_ANYWHERE is not set');
    const [finding] = resultsIn(cwd).targets[1].findings;
    expect(finding.trace).toMatchObject([
      { operation: 'create' },
      { operation: 'bump', automatic: true },
      { operation: 'bump' },
    ]);
    const file = join(cwd, 'reports/latest', finding.replayFile);
    expect(readFileSync(file, 'utf8')).not.toContain('0002');
    expect(plumbline(['replay', file], { env: { WHICH: 'env', SECRET: '2' } }).status).toBe(1);
  });

  it.each(['SIGINT', 'SIGTERM'])('writes what is known at %s', async (signal) => {
    const signalling = `let calls = 0; ${moduleWith('(++calls === 20000 && process.kill(process.ppid, process.env.SIGNAL), ++c.n)')}`;
    const churn = 'churn: [{ id: bounded, level: must, says: It is., setup: [c = create()], cycle: [bump(c)] }]';
    const cwd = scratch({ ...FILES, 'spec.yaml': SPEC + churn, 'signalling.mjs': signalling });
    const args = [
      'run',
      'spec.yaml',
      '--module',
      'signalling.mjs',
      '--module',
      'sound.mjs',
      '--calls',
      '1e12',
      '--workers',
      '1',
    ];
    const child = spawn(process.execPath, [join(root, 'bin/plumbline.js'), ...args], {
      cwd,
      env: { ...process.env, SIGNAL: signal },
      stdio: 'ignore',
    });
    expect(await once(child, 'exit')).toEqual([1, null]);
    const { targets } = resultsIn(cwd);
    expect(targets).toMatchObject([
      { interrupted: true, verdict: 'inconclusive' },
      { interrupted: true, calls: 0 },
    ]);
    expect(targets[0].calls).toBeGreaterThan(0);
    expect(targets[0].requirements.at(-1)).toMatchObject({ id: 'bounded', reason: 'the run ended early' });
  });

  it('names a failure that it was stopped from looking into', () => {
    // The run has one job, so the second death comes while the first is being shrunk.
    const signalling = `import { appendFileSync, readFileSync } from 'node:fs';
      const crash = () => {
        const deaths = new URL('deaths', import.meta.url);
        appendFileSync(deaths, '.');
        if (readFileSync(deaths).length === 2) process.kill(process.ppid, 'SIGINT');
        process.exit(9);
      };
      ${moduleWith('++c.n === 3 ? crash() : c.n')}`;
    const cwd = scratch({ ...FILES, 'signalling.mjs': signalling });
    const { stdout } = plumbline(['run', 'spec.yaml', '--module', 'signalling.mjs', ...QUICK], { cwd });
    expect(stdout).toContain('no findings; seen, but not yet looked into: bump crashes');
    expect(resultsIn(cwd).targets).toMatchObject([{ verdict: 'inconclusive', unexamined: ['bump crashes'] }]);
  });

  it('writes its files when the reader of its output has gone', () => {
    const cwd = scratch(FILES);
    const command = `"${process.execPath}" "${join(root, 'bin/plumbline.js')}" run spec.yaml ${QUICK.join(' ')} | true`;
    expect(spawnSync('sh', ['-c', command], { cwd, encoding: 'utf8' }).stderr).toBe('');
    expect(resultsIn(cwd).targets[0].verdict).toBe('conforms');
  });
});

describe('replay', () => {
  it('takes several files, and gives the worst status', () => {
    const cwd = scratch({ ...FILES, 'cut.json': '{' });
    plumbline(['run', 'spec.yaml', '--module', 'stuck.mjs', '--module', 'blind.mjs', ...QUICK], { cwd });
    const files = resultsIn(cwd).targets.map(({ findings }) => join('reports/latest', findings[0].replayFile));
    writeFileSync(join(cwd, 'blind.mjs'), FILES['sound.mjs']);
    expect(plumbline(['replay', ...files], { cwd }).status).toBe(1);
    expect(plumbline(['replay', 'cut.json', ...files], { cwd })).toEqual({
      status: 2,
      stdout: expect.stringContaining('3 replay files: 1 passed, 1 failed, 1 could not be used.'),
      stderr: expect.stringContaining('cut.json'),
    });
  });

  it('names the variables that fell back, and stores no value', () => {
    const target = `{ module: "\${WHICH:-sound}.mjs", env: { A: "\${LEVEL:-1}", B: "\${NEVER:-1}" } }`;
    const cwd = scratch({ ...FILES, 'suite.yaml': `format: 1\nspec: spec.yaml\ntargets: { a: ${target} }` });
    const env = { WHICH: 'stuck', LEVEL: 'secret' };
    plumbline(['run', 'suite.yaml', ...QUICK], { cwd, env });
    const file = join(cwd, 'reports/latest', resultsIn(cwd).targets[0].findings[0].replayFile);
    expect(readFileSync(file, 'utf8')).not.toMatch(/stuck|secret/);
    const replay = (env, ...flags) => plumbline(['replay', file, ...flags], { cwd, env }).stdout;
    expect(replay(env)).toMatch(/The failure recurs\.\n$/);
    expect(replay({})).toMatch(/did not recur\.\n! WHICH is not set.*had it set\.\n! LEVEL is not set.*\n$/);
    expect(replay({ NEVER: '2' }, '--module', 'sound.mjs')).toMatch(/recur\.\n! LEVEL .*\n! NEVER is set/);

    // A file without `variables` has its path filled in, and does not say what was set.
    const { variables, ...stored } = JSON.parse(readFileSync(file, 'utf8'));
    writeFileSync(file, JSON.stringify({ ...stored, target: { ...stored.target, module: 'sound.mjs' } }));
    expect(replay({ NEVER: '2' })).toMatch(/recur\.\n! LEVEL is not set.*may have had it set\.\n$/);
  });

  it('works as printed, elsewhere, on another target, and after a fix', () => {
    const cwd = scratch(FILES);
    const run = plumbline(['run', 'spec.yaml', '--module', 'stuck.mjs', '--out', "it's out", ...QUICK], { cwd });
    expect(run.status).toBe(1);
    const printed = /^ +replay +(.*)$/m.exec(run.stdout)[1];
    const again = spawnSync('sh', ['-c', printed], { cwd, encoding: 'utf8' });
    expect([again.status, again.stdout]).toEqual([1, expect.stringContaining('The failure recurs')]);

    const file = join("it's out", resultsIn(cwd, "it's out").targets[0].findings[0].replayFile);
    expect(plumbline(['replay', file, '--module', 'sound.mjs'], { cwd }).status).toBe(0);
    expect(plumbline(['replay', file, '--module', 'absent.mjs'], { cwd }).status).toBe(3);

    const moved = `${cwd}-moved`;
    renameSync(cwd, moved);
    writeFileSync(join(moved, 'stuck.mjs'), FILES['sound.mjs']);
    expect(plumbline(['replay', file], { cwd: moved })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('did not recur'),
    });
  });
});

describe('a message names the cause, with no stack trace', () => {
  const files = {
    ...FILES,
    'broken.yaml': SPEC.replace('total + 1', 'totl + 1'),
    'bare.yaml': SPEC.replace('reference: sound.mjs', ''),
    'throws.mjs': 'throw new Error("no licence");',
    'cut.json': '{ "format": 1, "trace": [',
  };
  function expectRefusal(args: string[], status: number, cause: string): void {
    const cwd = scratch(files);
    const result = plumbline(args, { cwd });
    expect(result.stdout + result.stderr).toContain(cause);
    expect(result.stdout + result.stderr).not.toMatch(/^\s+at .*:\d+/m);
    expect(result.status).toBe(status);
    expect(existsSync(join(cwd, 'reports/latest/results.json'))).toBe(status === 3);
  }

  it.each([
    ['run broken.yaml', 2, '`totl`'],
    ['run absent.yaml', 2, 'absent.yaml'],
    ['run bare.yaml', 2, 'give a target'],
    ['run spec.yaml --only bmup', 2, '`bump`'],
    ['run spec.yaml --shard 3/2', 2, 'I/N'],
    ['run spec.yaml --seed x', 2, 'whole number'],
    ['run spec.yaml --out sound.mjs', 2, 'a file is in the way'],
    ['replay cut.json', 2, 'cut.json: the file is cut short'],
    ['run spec.yaml --module absent.mjs', 3, 'absent.mjs'],
    ['run spec.yaml --module throws.mjs', 3, 'no licence'],
    ['run spec.yaml --lib ./absent.so', 3, 'absent.so'],
    ['run spec.yaml --exec ./absent', 3, 'the command was not found'],
  ])('%s', (command, status, cause) => expectRefusal(command.split(' '), status, cause));

  it('a library with none of the symbols', (context) => {
    needs(context, 'cc');
    const library = sharedLibrary([join(scratch({ 'other.c': 'int other;' }), 'other.c')]);
    expectRefusal(['run', 'spec.yaml', '--lib', library], 3, 'none of');
  });
});

it('prints the version of the package', () => {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  expect(plumbline(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});
