import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { testPoints } from '../harness/results/render/test-points.ts';
import { isAccepted } from '../harness/results/verdict.ts';
import { checkStack, STACK_SPEC, stackModule, stackWith } from './stacks.ts';
import { needs, plumbline, root, scratch, sharedLibrary } from './tools.ts';

const changesOf = ({ changes }) =>
  changes.map(({ kind, requirement, operation }) => `${kind} ${requirement ?? operation}`);

test.for([1, 2])('with seed %i, only what the earlier build does not do is news', async (seed) => {
  const previous = stackWith('lenient', 'short');
  const same = await checkStack(stackWith('lenient', 'short'), { previous, seed, bail: true });
  expect([isAccepted(same), same.findings.map(({ old }) => old), same.previous.changes]).toEqual([
    true,
    [true, true],
    [],
  ]);
  expect(testPoints(same, false).map(({ outcome }) => outcome)).not.toContain('fail');

  // The new fault is in the operation, the case and the requirement of an old one.
  const worse = await checkStack(stackWith('short', 'blind'), { previous, seed });
  expect([isAccepted(worse), changesOf(worse.previous)]).toEqual([false, ['new stack.size', 'fixed stack.pop.empty']]);
  const [failed, another] = testPoints(worse, false).filter(({ outcome }) => outcome === 'fail');
  expect([failed.findings[0].actual, another]).toEqual(['0', undefined]);
});

test.for([1, 2, 3])("with seed %i, a new fault is found within an old one's trigger", async (seed) => {
  const { findings, previous } = await checkStack(stackWith('blind', 'short'), { previous: stackWith('blind'), seed });
  expect(changesOf(previous)).toEqual(['new stack.size']);
  expect(findings.map(({ expected, old }) => [expected, old])).toEqual([
    ['4', undefined],
    ['2', true],
  ]);
});

test('an operation that is missing is news only if the earlier build had it', async () => {
  const { size, ...lacking } = stackWith();
  expect(isAccepted(await checkStack(lacking, { previous: lacking }))).toBe(true);
  const { previous } = await checkStack(lacking, { previous: stackWith() });
  expect(changesOf(previous)).toContain('new size');
});

function project(files) {
  const cwd = scratch({ 'spec.yaml': readFileSync(STACK_SPEC), ...files });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  return { cwd, read, command: (line, env = {}) => plumbline(line.split(' '), { cwd, env }) };
}

test('a suite names the earlier build, beside a baseline and in shards', () => {
  const { command, read } = project({
    'suite.yaml': `format: 1\nspec: spec.yaml\nbaseline: known.yaml\ntargets: { mine: { module: new.mjs, previous: "\${OLD}" } }`,
    'known.yaml': 'format: 1\nspec: stack\ntargets: {}\n',
    'new.mjs': stackModule('lenient', 'blind'),
    'private-name.mjs': stackModule('short', 'lenient'),
  });
  for (const index of [1, 2])
    command(`run suite.yaml --seed 1 --calls 2000 --workers 1 --shard ${index}/2 --out s${index}`, {
      OLD: 'private-name.mjs',
    });
  const { status, stdout } = command('report s1 s2 --out all');
  const [{ baseline, previous }] = JSON.parse(read('all/results.json')).targets;
  expect([status, changesOf(baseline), changesOf(previous)]).toEqual([1, ['new stack.size'], ['fixed stack.size']]);
  expect(stdout).toMatch(/Old: the previous build has it too\n.*stack\.pop\.empty/);
  expect(read('all/results.json')).not.toContain('private-name');
});

test('an earlier build that cannot start, or that could be of either target, is refused at once', () => {
  const { command } = project({ 'new.mjs': stackModule() });
  expect(command('run spec.yaml --module new.mjs --previous gone.mjs')).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('The previous build, gone.mjs, could not be started'),
  });
  expect(command('run spec.yaml --module new.mjs --lib a.so --previous b.so')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('an earlier build of one target'),
  });
});

test("the pull request workflow's own commands pass an old failure", () => {
  const { cwd, read } = project({ 'a.mjs': stackModule('short'), 'base/a.mjs': stackModule('short', 'lenient') });
  const { steps } = parse(readFileSync(join(root, '.github/workflows/pull-request.yml'), 'utf8')).jobs.compare;
  const PLUMBLINE = `node ${root}/bin/plumbline.js`;
  const env = {
    ...process.env,
    PLUMBLINE,
    SPEC: 'spec.yaml',
    KIND: 'module',
    TARGET: 'a.mjs',
    GITHUB_STEP_SUMMARY: 'step.md',
  };
  const scripts = steps.flatMap(({ run }) =>
    run && run !== 'npm ci' ? run.replace('--out', '--calls 1500 --out') : [],
  );
  expect(scripts.map((script) => spawnSync('bash', ['-ec', script], { cwd, env }).status)).toEqual([0, 0]);
  expect(read('step.md')).toContain('✓ nothing new since base/a.mjs, 1 fixed');
});

test("a library's new crash is told from an old one in the same function", (context) => {
  needs(context, 'cc');
  const { cwd, command } = project({
    'spec.yaml': `format: 1\nname: same\nversion: "1"\noperations:\n  same:\n    in: { n: int }\n    out: { m: int }\n    cases: [{ id: same, level: must, says: The same., returns: { m: n } }]\n`,
    'same.c':
      '#include <stdlib.h>\nint same(int n, int *m) { if (n > 5 || (WORSE && n < 0)) abort(); *m = n; return 0; }',
  });
  const [old, worse] = [0, 1].map((it) => sharedLibrary([join(cwd, 'same.c')], [`-DWORSE=${it}`]));
  const run = (library) => command(`run spec.yaml --lib ${library} --previous ${old} --seed 1 --calls 300 --workers 1`);
  expect(run(worse)).toMatchObject({ status: 1, stdout: expect.stringContaining('same(n: -') });
});

test('a crash is old though the earlier build has it only in some of its processes', (context) => {
  needs(context, 'cc');
  const { cwd, command } = project({
    'spec.yaml': `format: 1\nname: same\nversion: "1"\noperations:\n  same:\n    in: { n: int }\n    out: { m: int }\n    cases: [{ id: same, level: must, says: The same., returns: { m: n } }]\n`,
    // As with a variable that is never set, what a process does is settled when it starts. The first two are lucky.
    'same.c': `#include <stdio.h>
      #include <stdlib.h>
      static long loads;
      __attribute__((constructor)) static void load(void) { FILE *it = fopen(getenv(NAME), "a"); fputc(0, it); loads = ftell(it); fclose(it); }
      int same(int n, int *m) { if (n > 5 && loads > LUCKY) abort(); *m = n; return 0; }`,
  });
  const build = (name, lucky) => sharedLibrary([join(cwd, 'same.c')], [`-DNAME="${name}"`, `-DLUCKY=${lucky}`]);
  const flags = `--lib ${build('NOW', 0)} --previous ${build('BEFORE', 2)} --bail --seed 1 --calls 300 --workers 1`;
  const env = { NOW: join(cwd, 'now'), BEFORE: join(cwd, 'before') };
  expect(command(`run spec.yaml ${flags}`, env)).toMatchObject({ status: 0, stdout: expect.stringContaining('1 old') });
});
