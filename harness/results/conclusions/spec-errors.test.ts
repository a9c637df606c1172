import { describe, expect, it } from 'vitest';
import { runTarget } from '../../runner/run-target.ts';
import { specFromText } from '../../spec/load.ts';
import { moduleDriver } from '../../targets/module/module-driver.ts';

// Joining long strings counts as many steps, and takes next to no time.
const ENDLESS = 'all(range(60), x => len(long + (x == total ? long : long + long)) > 0)';

function run(check, calls, { step = 1 } = {}) {
  const spec = specFromText(`
format: 1
name: counter
version: "1"
source: the test
instance: Counter
handles: { Counter: {} }
state: { total: int }
defs:
  "wider(text: string)": text + text + text + text + text + text + text + text + text + text
  long: wider(wider(wider(wider(wider("0123456789")))))
operations:
  make: { static: true, out: { it: Counter }, cases: [{ id: make, level: must, says: It is new., creates: [it] }] }
  bump:
    out: { count: int }
    cases:
      - { id: bump, level: must, says: It counts., returns: { count: total + 1 }, then: { total: total + 1 }, ${check} }
`);
  const made = { sequences: 0 };
  const implementation = {
    make: () => ({ count: 0, number: made.sequences++ }),
    bump: (it) => (it.count += step),
  };
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, implementation) };
  return { made, result: runTarget({ name: 'counter', spec, driver }, { seed: 1, calls }) };
}

describe.each([
  ['before the call', (from) => `when: "total < ${from} || ${ENDLESS}"`],
  ['about the answer', (from) => `ensures: ["out.count <= ${from} || ${ENDLESS}"]`],
])('an expression %s that takes too many steps', (_, slowFrom) => {
  it('has the spec refused after one round, if the state is small', async () => {
    const { made, result } = run(slowFrom(2), 1_000_000);
    await expect(result).rejects.toThrow(/more than 50000000 steps.*\n +after /);
    expect(made.sequences).toBeLessThanOrEqual(3);
  });

  it('ends only its sequence if the state is large, and is listed', async () => {
    const { verdict, findings, specErrors, calls } = await run(slowFrom(100), 1500).result;
    expect([verdict, findings]).toEqual(['conforms', []]);
    expect(specErrors).toEqual([expect.stringContaining('more than 50000000 steps')]);
    expect(calls).toBeGreaterThanOrEqual(1500);
  });
});

it('has the spec refused for any other error, however late it comes', async () => {
  await expect(run('when: "total < 100 || [true][total]"', 1500).result).rejects.toThrow(/failed during the run/);
});

it('takes an answer that the model cannot work with for a finding', async () => {
  const check = 'let: { known: "range(total + 2)[out.count]" }';
  expect((await run(check, 300, { step: 5 }).result).findings).toMatchObject([{ operation: 'bump' }]);
});
