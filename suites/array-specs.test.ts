import { describe, expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { loadSpec } from '../harness/spec/load.ts';
import multiarray from './multiarray/faults/index.ts';
import { scoreFaults } from './score/score.ts';
import sidlArray from './sidl-array/faults/index.ts';
import sidlObject from './sidl-object/faults/index.ts';

// 20,000 calls is the least that includes the checks of storage; the checked profile has more to reach.
it.each(['sidl-array', 'sidl-array@checked', 'sidl-object', 'multiarray'])(
  'the reference of %s conforms with nothing unexercised',
  async (name) => {
    const spec = loadSpec(name);
    const driver = { kind: 'module' as const, file: spec.reference };
    const calls = name.endsWith('checked') ? 40_000 : 20_000;
    const result = await runTarget({ name, spec, driver }, { seed: 1, calls, workers: 1, strict: true });
    expect(result.findings).toEqual([]);
    expect(result.specErrors ?? []).toEqual([]);
    expect(result.requirements.filter(({ status }) => status !== 'pass')).toEqual([]);
    expect(result.verdict).toBe('conforms');
  },
);

describe.each([
  { suite: sidlArray, quick: ['slice-copies', 'ensure-no-reference', 'copy-by-position'] },
  { suite: sidlObject, quick: ['cast-no-reference', 'same-by-address', 'catch-exact'] },
  { suite: multiarray, quick: ['section-copies', 'reshape-shares', 'permute-inverse'] },
])('the planted faults of $suite.spec', ({ suite, quick }) => {
  it('are at least 15, and lie in operations of the spec', () => {
    expect(suite.benches[0].faults.length).toBeGreaterThanOrEqual(15);
    for (const bench of suite.benches) {
      const known = new Set(loadSpec(bench.spec ?? suite.spec).operations.map(({ name }) => name));
      expect(bench.faults.flatMap(({ operation }) => operation).filter((name) => !known.has(name))).toEqual([]);
    }
  });

  it('are caught', async () => {
    const trials = await scoreFaults(suite, { seeds: [1], only: quick, calls: 20_000, workers: 1 });
    expect(
      trials
        .filter(({ caught }) => caught)
        .map(({ fault }) => fault.name)
        .sort(),
    ).toEqual(quick.toSorted());
  });
});
