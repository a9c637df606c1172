import { describe, expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { loadSpec } from '../harness/spec/load.ts';
import multiarray from './multiarray/faults/index.ts';
import { scoreFaults } from './score/score.ts';
import sidlArray from './sidl-array/faults/index.ts';
import sidlObject from './sidl-object/faults/index.ts';

// The element types come from one template, so a few of them reach every requirement.
const REPEATS = /^(bool|char|dcomplex|fcomplex|float|long|opaque)_|[3-7]$/;

// 20,000 calls is the least that includes the checks of storage.
it.each(['sidl-array', 'sidl-array@checked', 'sidl-object', 'multiarray'])(
  'the reference of %s conforms, and bears out every must',
  async (name) => {
    const spec = loadSpec(name);
    const driver = { kind: 'module' as const, file: spec.reference };
    const only = name.startsWith('sidl-array')
      ? spec.operations.map((it) => it.name).filter((it) => !REPEATS.test(it))
      : undefined;
    const result = await runTarget(
      { name, spec, driver },
      { seed: 1, calls: only && 20_000, only, workers: 1, strict: true },
    );
    expect(result.findings).toEqual([]);
    expect(result.specErrors ?? []).toEqual([]);
    const unproven = result.requirements.filter(({ level, status }) => level === 'must' && status !== 'pass');
    // No answer shows a reference too many, and only a run of every operation can establish that.
    const needsAll = /^(references\.delete$|get\.example\.)/;
    expect(unproven.filter(({ id }) => !only || !needsAll.test(id))).toEqual([]);
    expect(result.verdict).toBe('conforms');
  },
);

describe.each([
  { suite: sidlArray, quick: ['slice-ignores-step', 'ensure-no-reference', 'copy-by-position'] },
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
