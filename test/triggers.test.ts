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

it("a condition uses a later case's `when`, and not the calls that happened to bring that about", async () => {
  const setter = (name) => `  ${name}:
    in: { key: { type: int, from: "between(0, 2)" } }
    cases: [{ id: mark, then: { marks: "[...marks, [key]]" } }]`;
  const marked = specFromText(`
format: 1
name: marked
version: "1"
source: the test
instance: Board
handles: { Board: {} }
errors: { NO: {} }
requirements: { mark: { level: open, says: It is marked. } }
state: { marks: List<List<int>> }
operations:
  open: { static: true, out: { board: Board }, cases: [{ creates: [board] }] }
${['red', 'green', 'blue'].map(setter).join('\n')}
  check:
    in: { key: { type: int, from: "between(0, 2)" }, loud: int }
    cases:
      - { id: check.loud, level: must, says: It returns., when: loud > 0 }
      - { id: check.marked, level: must, says: It returns., when: "has(flatten(marks), key)" }
      - { id: check, level: must, says: It returns. }
`);
  const mark = (board, key) => void board.add(key);
  const check = (board, key) => {
    if (board.has(key)) throw { code: 'NO' };
  };
  const open = async () => moduleDriver(marked, { open: () => new Set(), red: mark, green: mark, blue: mark, check });
  const target = { name: 'marked', spec: marked, driver: { kind: 'in-process' as const, open } };
  const { findings } = await runTarget(target, { seed: 1, calls: 3000 });
  const excuses = findings.flatMap((it) => [it, ...it.alsoIn]).map((it) => it.excuses);
  expect(excuses.filter((it) => it.case === 'check.loud').map(({ when }) => when)).toEqual([
    ['meets(check.marked) == true'],
  ]);
});
