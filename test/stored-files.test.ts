// What users have stored has to open in every later Plumbline. The fixtures are never regenerated or edited.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { needs, plumbline, root, scratch, sharedLibrary } from './tools.ts';

const stored = join(root, 'test/fixtures/stored');

describe.for(readdirSync(stored))('files stored in %s', (format) => {
  function project() {
    const cwd = scratch();
    cpSync(join(stored, format), cwd, { recursive: true });
    const read = (file: string) => readFileSync(join(cwd, file), 'utf8');
    const command = (line: string, env = {}) => plumbline(line.split(' '), { cwd, env });
    return { cwd, read, command, target: (folder: string) => JSON.parse(read(`${folder}/results.json`)).targets[0] };
  }

  it('has a spec and a proposal that load', () => {
    const { command } = project();
    expect(command('check spec.yaml --strict').stdout).toContain('3 operations, 4 requirements; 0 errors, 0 warnings');
    const { status, stdout } = command('diff spec.yaml proposal.yaml');
    expect([status, stdout]).toEqual([1, expect.stringContaining('free is renamed to destroy')]);
  });

  it('has a suite whose run equals its baseline, and continues its history', () => {
    const { command, target } = project();
    expect(command('run suite.yaml --calls 500 --seed 2 --history history --out out')).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining('history'),
    });
    const [before, now] = [target('results'), target('out')];
    expect(now.findings).toMatchObject([{ known: { note: 'Ticket 12.' }, firstSeen: before.findings[0].firstSeen }]);
    expect(now.history.previous.changes).toEqual([]);
  });

  it('has a baseline that notices a fix', () => {
    const { command, target } = project();
    expect(command('run suite.yaml --calls 500 --out out', { COUNTER_LIMIT: '1e9' }).status).toBe(1);
    expect(target('out').baseline.changes).toMatchObject([{ kind: 'fixed', signature: 'next/wrong-result' }]);
  });

  it('has a replay file that fails until the defect is fixed', () => {
    const { command, target } = project();
    const line = `replay results/${target('results').findings[0].replayFile}`;
    expect([command(line).status, command(line, { COUNTER_LIMIT: '4' }).status]).toEqual([1, 0]);
  });

  it('has results that a report keeps whole', () => {
    const { command, target } = project();
    expect(command('report results --out out').status).toBe(0);
    const { findings, requirements, operations, verdict, calls } = target('results');
    const { replay, ...finding } = findings[0];
    expect(target('out')).toMatchObject({ findings: [finding], requirements, operations, verdict, calls });
  });

  it.for(['ts', 'python', 'c'])('has a %s skeleton whose code survives regeneration, and runs', (lang, context) => {
    needs(context, ...({ python: ['python3'], c: ['cc'] }[lang] ?? []));
    const { cwd, command } = project();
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
