import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { RunOptions } from '../../harness/runner/options.ts';
import { runTarget } from '../../harness/runner/run-target.ts';
import { loadSpec } from '../../harness/spec/load.ts';
import type { DriverPlan } from '../../harness/targets/driver.ts';
import { needs, sharedLibrary } from '../../test/tools.ts';

const here = (path: string) => join(import.meta.dirname, path);

function run(spec: string, driver: DriverPlan, options: Partial<RunOptions> = {}) {
  return runTarget({ name: 'target', spec: loadSpec(spec), driver }, { seed: 1, ...options });
}

describe('the reference', () => {
  it('conforms in a run that calls every operation and checks every requirement', async () => {
    const result = await run('imesh', { kind: 'module', file: here('reference/index.ts') }, { calls: 120_000 });
    expect(result.findings).toEqual([]);
    expect(result.verdict).toBe('conforms');
    expect(result.operations.filter(({ calls }) => calls > 0)).toHaveLength(109);
    expect(result.requirements.filter(({ level, status }) => level !== 'open' && status !== 'pass')).toEqual([]);
  });

  it.for(['1.3', '1.2'])('has no finding under %s, through its adapter', async (version) => {
    const result = await run(
      `imesh@${version}`,
      { kind: 'module', file: here(`reference/v${version}.ts`) },
      { calls: 8000 },
    );
    expect(result.findings).toEqual([]);
    expect(result.requirements.filter(({ status }) => status === 'pass').length).toBeGreaterThan(120);
  });
});

describe('the C iMesh', () => {
  it('builds without a warning, has no finding, and lacks only what it leaves out', async (context) => {
    needs(context, 'cc');
    const sources = readdirSync(here('c')).filter((name) => name.endsWith('.c'));
    const file = sharedLibrary(
      sources.map((name) => here(`c/${name}`)),
      ['-O2', '-Wall', '-Wextra', '-Werror'],
    );
    const { findings, operations, requirements } = await run('imesh', { kind: 'lib', file }, { calls: 40_000 });
    expect(findings).toEqual([]);
    const missing = operations.filter(({ status }) => status === 'missing');
    expect(missing).toHaveLength(22);
    expect([...new Set(missing.map(({ group }) => group))].sort()).toEqual([
      'adjacency',
      'booleans',
      'elements',
      'files',
      'iterators',
    ]);
    expect(requirements.find(({ id }) => id === 'booleans.unite')?.status).toBe('missing');
  });
});
