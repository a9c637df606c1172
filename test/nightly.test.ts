import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { Parser } from 'tap-parser';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { plumbline, root, scratch } from './tools.ts';

const SUITE = 'format: 1\nspec: spec.yaml\nbaseline: baseline.yaml\ntargets: { mine: { module: stack.js } }\n';

function project(files = {}) {
  const cwd = scratch({ 'package.json': '{ "type": "module" }', 'suite.yaml': SUITE, ...files });
  cpSync(join(root, 'test/fixtures/stack'), cwd, { recursive: true });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  return {
    cwd,
    read,
    results: (out = 'reports/latest') => JSON.parse(read(`${out}/results.json`)),
    run: (faults, flags) =>
      plumbline(['run', ...`--calls 1500 --workers 1 ${flags}`.split(' ')], { cwd, env: { FAULTS: faults } }),
    report: (flags) => plumbline(['report', ...flags.split(' ')], { cwd }),
  };
}

test('three nights: a baseline, a regression and a fix', () => {
  const { cwd, read, results, run } = project();
  const night = (seed, faults, flags = '') => run(faults, `suite.yaml --history history --seed ${seed}${flags}`);
  const summary = () => read('reports/latest/summary.md');

  expect(night(1, 'lenient', ' --update-baseline').status).toBe(0);
  expect(summary()).toContain('✓ baseline updated: 1 new (known failures remain)');
  const first = results().started;
  writeFileSync(join(cwd, 'baseline.yaml'), read('baseline.yaml').replace('note: ""', 'note: ticket 12'));

  const regression = night(2, 'lenient short');
  expect(regression.status).toBe(1);
  expect(regression.stdout).toMatch(/new +stack\.size: size/);
  expect(summary()).toContain('differs from the baseline: 1 new');
  expect(summary()).toMatch(/\*\*new\*\* stack\.size: size[\s\S]*stack\.pop\.empty.*ticket 12/);
  expect(results().targets[0].findings.map(({ firstSeen }) => firstSeen)).toEqual([results().started, first]);

  writeFileSync(join(cwd, 'history/cut.json'), '{"format": 1, "sp');
  const fix = night(3, '');
  expect([fix.status, fix.stderr]).toEqual([1, expect.stringMatching(/Skipped.*cut\.json/)]);
  expect(summary()).toMatch(
    /✗ differs from the baseline: 1 fixed \(the target itself conforms\)[\s\S]*\*\*fixed\*\* stack\.pop\.empty.*ticket 12/,
  );
  expect(summary()).toContain(
    '**gone** stack.size (wrong result in operation size): this failure did not come up in this run',
  );
  expect(summary()).toContain('1 → 2 → 0');
  expect(read('reports/latest/index.html')).toContain('3 runs');

  expect([night(4, '', ' --update-baseline').status, night(5, '').status]).toEqual([0, 0]);
});

test('a known failure is replayed, so a run too short to find it does not call it fixed', () => {
  const { cwd, read, results, run } = project();
  run('deep', 'suite.yaml --seed 1 --update-baseline');
  expect(run('deep', 'spec.yaml --module stack.js --seed 2 --calls 1').status).not.toBe(2);
  expect(results().targets[0].findings).toEqual([]);
  const { stderr } = run('deep', 'spec.yaml --module stack.js --seed 2 --calls 1 --baseline baseline.yaml');
  expect(stderr).toContain('the entries of mine are used');
  expect(results().targets[0].findings).toMatchObject([{ requirement: 'stack.size', known: {} }]);

  writeFileSync(join(cwd, 'spec.yaml'), read('spec.yaml').replace('in: { item: int }', 'in: { item: int, more: int }'));
  expect(run('', 'suite.yaml --seed 2').stdout).toMatch(/stale +stack\.size.*no\s+value\s+for\s+more/s);

  rmSync(join(cwd, 'stack.js'));
  const before = read('baseline.yaml');
  expect([run('', 'suite.yaml --update-baseline').status, read('baseline.yaml')]).toEqual([3, before]);
});

test('TAP and JUnit have the totals of results.json, whatever the implementation prints', () => {
  const { read, results, run } = project();
  const { status, stdout } = run('noisy lenient', 'spec.yaml --module stack.js --seed 1 --only push,size');
  const [{ requirements, findings }] = results().targets;
  const count = (wanted) => requirements.filter((requirement) => requirement.status === wanted).length;
  const totals = [requirements.length, count('fail'), count('unexercised')];
  expect([status, totals]).toEqual([1, [5, 1, 2]]);
  expect(findings[0].output).toContain('\x1b[2J');
  expect(stdout).toContain('<b>\\x1b[2J\ufffd\ufffd\\x00]]>');

  const [, tap] = Parser.parse(read('reports/latest/results.tap'), { strict: true }).find(
    ([event]) => event === 'complete',
  );
  expect([tap.count, tap.fail, tap.skip]).toEqual(totals);
  const xml = read('reports/latest/junit.xml');
  expect(XMLValidator.validate(xml)).toBe(true);
  const { tests, failures, skipped } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(xml)
    .testsuites.testsuite;
  expect([tests, failures, skipped].map(Number)).toEqual(totals);
});

test('shards merge into one report whose findings can be replayed', () => {
  const { cwd, results, run, report } = project();
  for (const index of [1, 2]) run('short', `spec.yaml --module stack.js --seed 1 --shard ${index}/2 --out s${index}`);
  const [first, second] = ['s1', 's2'].map((out) => results(out).targets[0]);
  expect(report('s1 --out merged')).toMatchObject({ status: 2, stderr: expect.stringContaining('Missing shard 2/2') });
  expect(report('s2/results.json s1 --out merged').status).toBe(1);
  const [{ calls, findings }] = results('merged').targets;
  expect([first.findings.length, second.findings.length, findings.length, calls]).toEqual([
    1,
    1,
    1,
    first.calls + second.calls,
  ]);

  expect(report('s1 s2 --out merged --baseline new.yaml --update-baseline').status).toBe(0);
  expect(report('s1 s2 --out merged --baseline new.yaml').stderr).toContain('known failures were not replayed');

  for (const out of ['s1', 's2']) rmSync(join(cwd, out), { recursive: true });
  expect(findings[0].replay).toMatch(/^plumbline replay merged\/replays\//);
  expect(plumbline(findings[0].replay.split(' ').slice(1), { cwd, env: { FAULTS: 'short' } }).stdout).toContain(
    'recurs',
  );
});

test('results cannot make a report copy or overwrite other files', () => {
  const { cwd, results, run, report } = project({ 'secret.json': 'secret' });
  run('short', 'spec.yaml --module stack.js --seed 1 --out one');
  const stored = results('one');
  Object.assign(stored.targets[0].findings[0], { replayFile: 'replays/../../secret.json', reproducer: '../stack.js' });
  writeFileSync(join(cwd, 'one/results.json'), JSON.stringify(stored));
  expect(report('one --out deep/two').status).toBe(1);
  expect([readdirSync(join(cwd, 'deep')), existsSync(join(cwd, 'deep/two/replays'))]).toEqual([['two'], false]);
});

test.for([
  ['spec.yaml --module stack.js --update-baseline', 'needs --baseline'],
  ['suite.yaml', 'no such baseline'],
  ['suite.yaml --shard 1/2 --update-baseline', 'to `plumbline report`'],
])('run %s is refused before it starts', ([flags, message]) => {
  expect(project().run('', flags)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('a test program joins the report and the baseline', () => {
  const programs = (id) =>
    `${SUITE}programs:\n  unit:\n    command: cat unit.tap\n    requirements: { "pop *": ${id} }\n`;
  const { cwd, results, run } = project({
    'suite.yaml': programs('stack.pop'),
    'unit.tap': '1..2\nok 1 - pop one\nnot ok 2 - own\n',
  });
  expect(run('', 'suite.yaml --seed 1 --update-baseline').status).toBe(0);
  expect(results().targets).toMatchObject([
    { name: 'mine', verdict: 'conforms' },
    { name: 'unit', verdict: 'fails', requirements: [{ id: 'stack.pop', status: 'pass' }, { id: 'unit: own' }, {}] },
  ]);
  expect(run('', 'suite.yaml --target unit').status).toBe(0);
  writeFileSync(join(cwd, 'unit.tap'), '1..2\nnot ok 1 - pop one\nok 2 - own\n');
  expect(run('', 'suite.yaml --target unit').stdout).toContain('1 new, 1 fixed');
  writeFileSync(join(cwd, 'suite.yaml'), programs('stack.pops'));
  expect(run('', 'suite.yaml').stderr).toMatch(/suite\.yaml:8:\d+: .*Did you mean `stack\.pop`/);
});

test("the nightly workflow's own commands run its matrix and merge it", () => {
  const { cwd, read, results } = project();
  const { jobs } = parse(readFileSync(join(root, '.github/workflows/nightly.yml'), 'utf8'));
  const shared = {
    PLUMBLINE: `node ${root}/bin/plumbline.js`,
    SUITE: 'suite.yaml',
    CALLS: '2000',
    GITHUB_RUN_ID: '12345678901',
    GITHUB_STEP_SUMMARY: 'step.md',
    FAULTS: 'short',
  };
  const statuses = ({ steps }, env = {}) =>
    steps
      .filter(({ run }) => run && run !== 'npm ci')
      .map(({ run }) => spawnSync('bash', ['-ec', run], { cwd, env: { ...process.env, ...shared, ...env } }).status);
  writeFileSync(join(cwd, 'baseline.yaml'), 'format: 1\nspec: stack\ntargets: {}\n');
  // Without these, the layout of the download depends on how many artifacts match.
  const settings = ({ steps }, action) => steps.find(({ uses }) => uses?.includes(action)).with;
  expect(settings(jobs.shard, 'upload-artifact').path).toBe('shards');
  expect(settings(jobs.report, 'download-artifact')).toMatchObject({ path: 'shards', 'merge-multiple': true });
  const matrix = jobs.shard.strategy.matrix.shard;
  expect(
    matrix.flatMap((index) => statuses(jobs.shard, { SHARD: String(index), SHARDS: String(matrix.length) })),
  ).toEqual(matrix.map(() => 0));
  expect(statuses(jobs.report)).toEqual([1, 0]);
  expect(read('step.md')).toContain('differs from the baseline: 1 new');
  expect([results('report').seed, readdirSync(join(cwd, 'history')).length]).toEqual([12345678901, 1]);
});

test('a target that delivered no results is named, and fails a report that is given the baseline', () => {
  const { cwd, read, run, report } = project({
    'suite.yaml': SUITE.replace('} }', '}, "<b>theirs": { module: stack.js } }'),
    'fewer.yaml': SUITE,
  });
  run('', 'suite.yaml --update-baseline');
  const quiet = { status: 0, stdout: expect.not.stringContaining('no results') };
  const named = { status: 0, stdout: expect.stringContaining('! <b>theirs: no results') };
  expect(run('', 'suite.yaml --target mine --out a')).toMatchObject(quiet);
  expect(run('', 'spec.yaml --module stack.js --baseline baseline.yaml')).toMatchObject(quiet);
  expect(run('', 'fewer.yaml')).toMatchObject(named);
  expect(report('a --out all')).toMatchObject(named);
  expect(read('all/results.tap')).not.toContain('not ok');

  const failed = { status: 1, stdout: expect.stringContaining('✗ <b>theirs: no results') };
  expect(report('a --out all --baseline baseline.yaml')).toMatchObject(failed);
  expect(read('all/summary.md')).toContain('| \\<b\\>theirs | ✗ no results |');
  expect(read('all/index.html')).toMatch(/<h3>&[^;]+;b&[^;]+;theirs<\/h3>\s*<p.*No results/);
  expect(read('all/results.tap')).toMatch(/not ok \d+ - <b>theirs: verdict/);
  expect(read('all/junit.xml')).toMatch(/<testsuites [^>]*failures="1"/);
  expect(report('all --out again')).toMatchObject(failed);
  expect(report('a --out all --target <b>theirs')).toMatchObject(failed);
  expect(report('a --out all --baseline baseline.yaml --target mine')).toMatchObject(quiet);

  run('', 'suite.yaml --target <b>theirs --out b');
  expect(report('a b --out all --baseline baseline.yaml')).toMatchObject(quiet);
  expect(existsSync(join(cwd, 'all/badges/b-theirs.svg'))).toBe(true);
});

test('a test program is not missed where it never runs', () => {
  const { run, report } = project({ 'suite.yaml': `${SUITE}programs: { unit: { command: "echo 1..1; echo ok" } }\n` });
  run('', 'suite.yaml --update-baseline');
  expect(run('', 'suite.yaml --shard 2/2').stdout).not.toContain('no results');
  expect(run('', 'suite.yaml --only push,size --out part').stdout).not.toContain('no results');
  expect(report('part --out all --baseline baseline.yaml').status).toBe(0);
});

test('a folder without results points at the ones in it that have some', () => {
  const { report } = project({ 'sh/1/results.json': '', 'sh/2/results.json': '', 'sh/logs/a.txt': '' });
  expect(report('sh --out all')).toMatchObject({
    status: 2,
    stderr: 'sh: this folder has no results.json. Give the folders in it that have one: sh/1, sh/2.\n',
  });
  expect(report('sh/logs --out all').stderr).toBe('sh/logs: this folder has no results.json.\n');
});

test('a report updates the baseline that the run was given', () => {
  const { cwd, read, run, report } = project({ 'baseline.yaml': 'format: 1\nspec: stack\ntargets: {}\n' });
  for (const index of [1, 2]) run('short', `suite.yaml --seed 1 --shard ${index}/2 --out s${index}`);
  expect(report('s1 s2 --out all --update-baseline').status).toBe(0);
  expect(read('baseline.yaml')).toContain('stack.size');

  writeFileSync(join(cwd, 'baseline.yaml'), '');
  expect([report('s1 s2 --out all --update-baseline').status, read('baseline.yaml')]).toEqual([2, '']);
  rmSync(join(cwd, 'baseline.yaml'));
  expect(report('s1 s2 --out all --update-baseline').stderr).toContain('baseline.yaml, is not here');
  run('', 'spec.yaml --module stack.js --out none');
  expect(report('none --out all --update-baseline').stderr).toContain('given no baseline');
});

test('shards that were given different budgets are not merged', () => {
  const { cwd, run, report } = project();
  const flags = 'spec.yaml --module stack.js --seed 1';
  run('', `${flags} --shard 1/2 --out one`);
  plumbline(`run ${flags} --workers 1 --shard 2/2 --out two`.split(' '), { cwd });
  expect(report('one two --out merged')).toMatchObject({
    status: 2,
    stderr: 'Cannot merge different budgets: one/results.json has --calls 1500, and two/results.json has no --calls.\n',
  });
});

/** Runs a job at once, or each task of an array but the one that LOSE names. */
const SBATCH = `#!/bin/bash
while [[ $1 == --* ]]; do
  case $1 in --array) last=\${2#*-} ;; --output) log=$2 ;; --parsable | --quiet | --wait) shift; continue ;; esac
  shift 2
done
[[ $last ]] || exec "$@" >"$log" 2>&1
for task in $(seq "$last"); do [[ $task == "$LOSE" ]] || SLURM_ARRAY_TASK_ID=$task "$@" >/dev/null 2>&1; done
echo 1
`;

test("the Slurm script's latest report is never an earlier night's", () => {
  const { cwd, results } = project();
  writeFileSync(join(cwd, 'sbatch'), SBATCH, { mode: 0o755 });
  const PLUMBLINE = `${process.execPath} ${join(root, 'bin/plumbline.js')}`;
  const night = (LOSE) =>
    spawnSync(
      join(root, 'scripts/slurm-nightly.sh'),
      ['spec.yaml', 'nights', '--module', 'stack.js', '--calls', '1500'],
      {
        cwd,
        env: { ...process.env, PATH: `${cwd}:${process.env.PATH}`, PLUMBLINE, SHARDS: '2', SEED: '1', LOSE },
        encoding: 'utf8',
      },
    );
  expect([night('').status, results('nights/latest').targets[0].verdict]).toEqual([0, 'conforms']);
  expect(night('2')).toMatchObject({ status: 2, stdout: expect.stringContaining('Missing shard 2/2') });
  expect(existsSync(join(cwd, 'nights/latest'))).toBe(false);
});
