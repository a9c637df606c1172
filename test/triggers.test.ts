import { expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

const spec = specFromText(`
format: 1
name: pile
version: "1"
source: the test
instance: Pile
handles: { Pile: {} }
state: { items: List<int> }
operations:
  open: { static: true, out: { pile: Pile }, cases: [{ creates: [pile] }] }
  push: { in: { item: int }, cases: [{ then: { items: "[...items, item]" } }] }
  pop: { requires: len(items) > 0, cases: [{ then: { items: "slice(items, 1)" } }] }
  size: { out: { n: int }, cases: [{ id: size, level: must, says: It counts., returns: { n: len(items) } }] }
  echo: { in: { n: int }, out: { m: int }, cases: [{ id: echo, level: must, says: The same., returns: { m: n } }] }
`);

const sound = {
  open: () => [],
  push: (pile, item) => void pile.push(item),
  pop: (pile) => void pile.pop(),
  size: (pile) => pile.length,
  echo: (_, n) => n,
};

async function failures(faulty, options = {}) {
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, { ...sound, ...faulty }) };
  const { findings } = await runTarget({ name: 'pile', spec, driver }, { seed: 1, calls: 3000, ...options });
  return findings.flatMap((it) => [it, ...it.alsoIn.map((other) => ({ requirement: it.requirement, ...other }))]);
}

const wrongAt = (...sizes) => ({ size: ({ length }) => (sizes.includes(length) ? -1 : length) });

it.for([1, 2, 3])('a known failure at one size does not excuse one at another, on seed %i', async (seed) => {
  const known = await failures(wrongAt(2), { seed });
  expect(await failures(wrongAt(2), { known, seed: seed + 10 })).toHaveLength(1);
  expect((await failures(wrongAt(2, 5), { known, seed })).map(({ expected }) => expected).sort()).toEqual(['2', '5']);
});

it('a failure on both sides of a range does not excuse one within it', async () => {
  const known = await failures({ echo: (_, n) => (n < 0 || n > 5 ? 0 : n) });
  expect(known.map(({ expected }) => expected).sort()).toEqual(['-1', '6']);
  const later = await failures({ echo: (_, n) => (n < 0 || n > 5 || n === 2 ? 0 : n) }, { known });
  expect(later.map(({ expected }) => expected)).toContain('2');
});
