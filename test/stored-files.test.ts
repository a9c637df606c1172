// What users have stored has to open in every later Plumbline. The fixtures are never regenerated or edited.
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { codeOf } from './fill-skeleton.ts';
import { needs, plumbline, root, scratch, sharedLibrary } from './tools.ts';

const stored = join(root, 'test/fixtures/stored');

function project(name: string) {
  const cwd = scratch();
  cpSync(join(stored, name), cwd, { recursive: true });
  const read = (file: string) => readFileSync(join(cwd, file), 'utf8');
  const command = (line: string, env = {}) => plumbline(line.split(' '), { cwd, env });
  return { cwd, read, command, target: (folder: string) => JSON.parse(read(`${folder}/results.json`)).targets[0] };
}

describe('files stored in format-1', () => {
  const format = 'format-1';

  it('has a spec and a proposal that load', () => {
    const { command } = project(format);
    expect(command('check spec.yaml --strict').stdout).toContain('3 operations, 4 requirements; 0 errors, 0 warnings');
    const { status, stdout } = command('diff spec.yaml proposal.yaml');
    expect([status, stdout]).toEqual([1, expect.stringContaining('free is renamed to destroy')]);
  });

  it('has a suite whose run equals its baseline, and continues its history', () => {
    const { command, target } = project(format);
    expect(command('run suite.yaml --calls 500 --seed 2 --history history --out out')).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining('history'),
    });
    const [before, now] = [target('results'), target('out')];
    expect(now.findings).toMatchObject([{ known: { note: 'Ticket 12.' }, firstSeen: before.findings[0].firstSeen }]);
    expect(now.history.previous.changes).toEqual([]);
  });

  it('has a baseline that notices a fix', () => {
    const { command, target } = project(format);
    expect(command('run suite.yaml --calls 500 --out out', { COUNTER_LIMIT: '1e9' }).status).toBe(1);
    expect(target('out').baseline.changes).toMatchObject([{ kind: 'fixed', signature: 'next/wrong-result' }]);
  });

  it('has a replay file that fails until the defect is fixed', () => {
    const { command, target } = project(format);
    const line = `replay results/${target('results').findings[0].replayFile}`;
    expect([command(line).status, command(line, { COUNTER_LIMIT: '4' }).status]).toEqual([1, 0]);
  });

  it('has results that a report keeps whole', () => {
    const { command, target } = project(format);
    expect(command('report results --out out').status).toBe(0);
    const { findings, requirements, operations, verdict, calls } = target('results');
    const { replay, ...finding } = findings[0];
    expect(target('out')).toMatchObject({ findings: [finding], requirements, operations, verdict, calls });
  });

  it.for(['ts', 'python', 'c'])('has a %s skeleton whose code survives regeneration, and runs', (lang, context) => {
    needs(context, ...({ python: ['python3'], c: ['cc'] }[lang] ?? []));
    const { cwd, command } = project(format);
    expect(command(`generate spec.yaml --lang ${lang} --out gen --skeleton-dir skeletons`).status).toBe(0);
    expect(readdirSync(join(cwd, 'skeletons'))).toEqual(readdirSync(join(stored, format, 'skeletons')));
    const sources = ['skeletons/counter_Impl.c', 'gen/counter_runtime.c'].map((file) => join(cwd, file));
    const target = {
      ts: () => ['--module', 'gen/counter.module.ts'],
      python: () => ['--exec', 'python3 gen/counter_main.py'],
      c: () => ['--lib', sharedLibrary(sources, [`-I${join(cwd, 'gen')}`])],
    }[lang]();
    const { status, stdout } = plumbline(['run', 'spec.yaml', '--calls', '300', ...target], { cwd });
    expect([status, stdout]).toEqual([0, expect.stringContaining('4 pass')]);
  });
});

describe('files stored in format-1-extended', () => {
  const format = 'format-1-extended';
  const RUN = 'run suite.yaml --calls 600 --workers 1 --seed 1';

  it('has a spec whose `formerly` makes renames of removals and additions', () => {
    const { stdout } = project(format).command('diff old.yaml spec.yaml');
    expect(stdout.match(/\w+ \S+ is renamed to \S+/g)).toEqual([
      'operation raise is renamed to up',
      'type Knob is renamed to Dial',
      'error EMPTY is renamed to AT_ZERO',
      'requirement dial.empty is renamed to dial.floor',
    ]);
  });

  it('has a suite with set-up and a program, whose baseline excuses a lack and a flaky scenario', () => {
    const { command, read, target } = project(format);
    expect(command(`${RUN} --out out`).status).toBe(0);
    const floor = target('out').findings.find(({ requirement }) => requirement === 'dial.floor');
    expect(floor.trace[1]).toMatchObject({ operation: 'up', automatic: true });
    expect(JSON.parse(read('out/results.json')).targets[1].requirements).toContainEqual(
      expect.objectContaining({ id: 'dial.create', status: 'pass' }),
    );
    command(`${RUN} --out mended`, { MENDED: '1' });
    expect(target('mended').baseline.changes).toMatchObject([{ kind: 'fixed', requirement: 'dial.floor' }]);
  });

  it('has a baseline that knows the swap that it has been through', () => {
    const { command, read } = project(format);
    const before = read('swapped-baseline.yaml');
    command('propose swap.yaml --migrate-baseline swapped-baseline.yaml --migrate-baseline baseline.yaml');
    expect(read('baseline.yaml')).toContain('signature: up/accepted');
    expect(read('swapped-baseline.yaml')).toBe(before);
  });

  it.for(['dial.floor', 'dial.maker'])('has a replay file of %s that knows its variables', (id) => {
    const { command, target } = project(format);
    const { replayFile } = target('results/shard-1').findings.find(({ requirement }) => requirement === id);
    const line = `replay results/shard-1/${replayFile}`;
    expect(command(line)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('DIAL is not set, so it fell back to its default. The run had it set.'),
    });
    expect(command(line, { DIAL: 'dial.js', MENDED: '1' }).status).toBe(0);
  });

  it('has shards that carry their baseline and their budget into a merge', () => {
    const { cwd, command, target } = project(format);
    command('run suite.yaml --calls 60 --workers 1 --seed 1 --strict --shard 2/2 --out short');
    expect(command('report results/shard-1 short --out out').stderr).toContain('has --calls 600');
    rmSync(join(cwd, 'baseline.yaml'));
    expect(command('report results/shard-1 results/shard-2 --out out').status).toBe(0);
    expect(target('out').findings).toContainEqual(expect.objectContaining({ known: { note: 'Ticket 7.' } }));
  });

  it('has results that fail for an absent target alone', () => {
    const { command } = project(format);
    expect(command('report results/absent --out out')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/arm.*no results/),
    });
    expect(command('report results/absent --target trunk --out out').status).toBe(0);
  });

  it('has results of a part of the spec, with a target that had its own seed and did not start', () => {
    const { command, read } = project(format);
    expect(command('report results/unstarted --out out').status).toBe(3);
    expect(JSON.parse(read('out/results.json'))).toMatchObject({ seed: 2, targets: [{}, { seed: 3 }] });
    // Without `only`, the requirements that the run left out would be changes against the baseline.
    expect(command('report results/unstarted --target trunk --baseline baseline.yaml --out out').status).toBe(0);
  });

  it('has a skeleton whose code stays swapped under its proposal, goes back without it, and keeps an orphan', () => {
    const { cwd, command } = project(format);
    const bodiesAfter = (spec: string, keys: string[]) => {
      command(`generate ${spec} --lang ts --out gen --skeleton-dir skeletons`);
      return keys.map((key) => codeOf(join(cwd, 'skeletons/dial_Impl.ts'), key));
    };
    expect(bodiesAfter('spec.yaml', ['up', 'down'])).toEqual(['dial.level++;', 'dial.level--;']);
    expect(bodiesAfter('old.yaml', ['spin'])).toEqual(['dial.level = 9;']);
    cpSync(join(stored, format, 'skeletons'), join(cwd, 'skeletons'), { recursive: true });
    expect(bodiesAfter('swap.yaml', ['up', 'down'])).toEqual(['dial.level--;', 'dial.level++;']);
  });

  it('has a manifest that knows where the skeletons were', () => {
    const { stderr } = project(format).command('generate spec.yaml --lang ts --out gen --skeleton-dir src');
    expect(stderr).toContain('skeletons/dial_Impl.ts is no longer read');
  });
});

describe('files stored in format-1-native', () => {
  function built(context) {
    needs(context, 'cc');
    const it = project('format-1-native');
    cpSync(sharedLibrary([join(it.cwd, 'tape.c')]), join(it.cwd, 'libtape.so'));
    return { ...it, targets: (folder: string) => JSON.parse(it.read(`${folder}/results.json`)).targets };
  }

  it('has a baseline whose traces keep their passing modes and errors', (context) => {
    const { command, targets } = built(context);
    // So few calls meet none of the failures by themselves.
    const line = 'run suite.yaml --calls 1 --workers 1 --seed 1 --out out';
    const changes = () =>
      targets('out').flatMap(({ baseline }) => baseline.changes.filter(({ kind }) => kind !== 'unchecked'));
    command(line);
    expect(targets('out').map(({ findings }) => findings.filter(({ known }) => known).length)).toEqual([2, 1]);
    expect(changes()).toEqual([]);
    command(line.replace('--calls 1', '--calls 600'), { MENDED: '1' });
    expect(
      changes()
        .map(({ kind, requirement }) => `${kind} ${requirement}`)
        .sort(),
    ).toEqual(['fixed tape.blank', 'fixed tape.buffer', 'fixed tape.erase']);
  });

  it.for(['tape.erase-ce617f2e', 'tape.buffer-6133888a', 'tape.blank-3a6d1e86'])(
    'has the replay file %s',
    (name, context) => {
      const { command } = built(context);
      const line = `replay results/replays/${name}.json`;
      expect([command(line).status, command(line, { MENDED: '1' }).status]).toEqual([1, 0]);
    },
  );

  it('has results with output, open behaviour and an interruption, which a report keeps', () => {
    const { command, target } = project('format-1-native');
    const { stdout } = command('report results --out out');
    expect(stdout).toMatch(/tape.speed ≠ +19 +38/);
    expect(target('out').findings).toMatchObject([{ output: 'the tape has torn\n' }, { requirement: 'tape.buffer' }]);
    expect(command('report stopped --out out')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('interrupted; no findings; seen, but not yet looked into: erase crashes'),
    });
  });
});

describe('files stored in format-1-nights', () => {
  const format = 'format-1-nights';

  it('has a suite with a previous build, a baseline with excuses, a corpus and a history, which all go on', () => {
    const { command, target } = project(format);
    expect(command('run suite.yaml --calls 600 --workers 1 --seed 2 --history history --out out')).toMatchObject({
      status: 0,
      stderr: expect.not.stringMatching(/Skipped|anew/),
    });
    const [{ excuses, firstSeen }] = target('results').findings;
    expect(target('out')).toMatchObject({
      findings: [{ known: {}, excuses, firstSeen }],
      previous: { changes: [{ kind: 'fixed', requirement: 'jar.light' }] },
      like: { name: expect.any(String) },
    });
  });

  it('has shards that are merged against their previous build', () => {
    const { command, target } = project(format);
    expect(command('report shard-1 shard-2 --out out')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/masked +jar\.heavy .*add\/crash.*nothing new since before\.mjs, 1 fixed/s),
    });
    expect(target('out').findings).toMatchObject([{ old: true, alsoIn: [] }]);
  });

  it('has results that --bail cut short', () => {
    expect(project(format).command('report bailed --out out')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/stopped by --bail.*jar\.mjs: no results/s),
    });
  });
});
