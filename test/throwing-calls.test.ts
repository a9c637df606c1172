import { expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

const spec = specFromText(`
format: 1
name: bag
version: "1"
source: the test
instance: Bag
handles: { Bag: {} }
errors: { EMPTY: 1 }
state: { items: List<int> }
operations:
  open: { static: true, out: { bag: Bag }, cases: [{ creates: [bag] }] }
  put:
    in: { item: { type: int, from: "between(0, 9)" } }
    cases: [{ id: put, level: must, says: It joins., then: { items: "[...items, item]" } }]
  drop:
    cases:
      - { id: drop.empty, level: must, says: It refuses., when: len(items) == 0, fails: EMPTY }
      - { id: drop, level: must, says: The last goes., then: { items: "slice(items, 0, -1)" } }
  copies:
    in: { item: { type: int, from: "between(0, 9)" } }
    out: { copies: int }
    cases: [{ id: copies, level: must, says: It counts., returns: { copies: "count(items, item)" } }]
`);

const sound = {
  open: () => [],
  put: (bag, item) => void bag.push(item),
  drop(bag) {
    if (bag.pop() === undefined) throw { code: 'EMPTY' };
  },
  copies: (bag, item) => bag.filter((it) => it === item).length,
};

function run(faulty) {
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, { ...sound, ...faulty }) };
  return runTarget({ name: 'bag', spec, driver }, { seed: 1, calls: 10_000 });
}

it('goes on asking a query that throws for some inputs', async () => {
  const copies = (bag, item) => (bag.includes(item) ? sound.copies(bag, item) : null.length);
  const callsOf = ({ operations }) => operations.find(({ name }) => name === 'copies').calls;
  const [throwing, plain] = [await run({ copies }), await run({})];
  expect(throwing.findings.map(({ signature }) => signature)).toEqual(['copies/crash']);
  expect(callsOf(throwing)).toBeGreaterThan(0.7 * callsOf(plain));
});

it('names the class of a stray exception, and the error that was due', async () => {
  class Underflow extends Error {}
  const drop = (bag) => {
    if (bag.pop() === undefined) throw new Underflow();
  };
  expect((await run({ drop })).findings).toMatchObject([
    { expected: 'error EMPTY', actual: expect.stringMatching(/^it threw Underflow \(at throwing-calls/) },
  ]);
});
