// A sound call that works from a state which another has spoilt.
import { expect, test } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

const spec = specFromText(`
format: 1
name: archive
version: "1"
source: the test
instance: Store
handles: { Store: {} }
state: { held: Set<int>, saved: Set<int> }
domains: { small: "between(0, 3)" }
operations:
  create:
    static: true
    out: { store: Store }
    cases: [{ id: create, level: must, says: It is empty., creates: store }]
  put:
    in: { key: { type: int, from: small } }
    cases: [{ id: put, level: must, says: It joins., then: { held: "union(held, [key])" } }]
  erase:
    in: { key: { type: int, from: small } }
    cases: [{ id: erase, level: should, says: It goes., then: { held: "without(held, key)" } }]
  save:
    cases: [{ id: save, level: must, says: It is copied., then: { saved: "union(held, [])" } }]
  size:
    weight: 0.2
    out: { count: int }
    cases: [{ id: size, level: must, says: It counts., returns: { count: len(held) } }]
  list:
    weight: 0.2
    out: { all: List<int> }
    cases: [{ id: list, level: must, says: It lists., returns: { all: { unordered: held } } }]
  savedSize:
    out: { count: int }
    cases: [{ id: savedSize, level: must, says: It counts the copy., returns: { count: len(saved) } }]
  savedList:
    out: { all: List<int> }
    cases: [{ id: savedList, level: must, says: It lists the copy., returns: { all: { unordered: saved } } }]
`);

const forgetful = {
  create: () => ({ held: new Set(), saved: [] }),
  put: ({ held }, key) => void held.add(key),
  erase: ({ held }, key) => void (key !== 2 && held.delete(key)),
  save: (store) => void Object.assign(store, { saved: [...store.held] }),
  size: ({ held }) => held.size,
  list: ({ held }) => [...held],
  savedSize: ({ saved }) => saved.length,
  savedList: ({ saved }) => saved.slice(),
};

async function outcomes(module) {
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, module) };
  const seen = new Set();
  for (let seed = 1; seed <= 12; seed++) {
    const { verdict, findings } = await runTarget({ name: 'archive', spec, driver }, { seed, calls: 4000 });
    seen.add(`${verdict}: ${findings.map((it) => it.operation).sort()}`);
  }
  return [...seen];
}

test('it is not blamed, whichever failure comes first, and its must does not fail', async () => {
  expect(await outcomes(forgetful)).toEqual(['conforms: erase']);
});

test('a bug of its own is still found', async () => {
  const save = (store) => void Object.assign(store, { saved: [...store.held].slice(0, 2) });
  expect(await outcomes({ ...forgetful, save })).toEqual(['fails: erase,save']);
});

test('a second bug in the case of a known one is its own finding, and a scenario names the one that masks it', async () => {
  const lockers = specFromText(`
format: 1
name: lockers
version: "1"
source: the test
instance: Store
handles: { Store: {} }
state: { held: Set<int> }
operations:
  create: { static: true, out: { store: Store }, cases: [{ id: create, level: must, says: It is empty., creates: store }] }
  put:
    in: { key: { type: int, from: "between(0, 3)" } }
    cases:
      - { id: put.twice, level: must, says: It is refused., when: "has(held, key)", fails: any }
      - { id: put.three, level: must, says: It is refused., when: key == 3, fails: any }
      - { id: put, level: must, says: It joins., then: { held: "union(held, [key])" } }
  list:
    out: { all: List<int> }
    cases: [{ id: list, level: must, says: It lists., returns: { all: { unordered: held } } }]
errors: { NO: {} }
scenarios:
  - { id: far, level: must, says: A far key is no exception., steps: [s = create(), "put(s, 7919)", "put(s, 7919)"] }
`);
  const module = {
    create: () => new Set(),
    list: (held) => [...held],
    put(held, key) {
      if (!held.has(key) || key === 7919) return void held.add(key);
      held.delete(key);
      throw { code: 'NO' };
    },
  };
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(lockers, module) };
  const target = { name: 'lockers', spec: lockers, driver };
  const { findings, requirements } = await runTarget(target, { seed: 1, calls: 1000 });
  expect(findings.map(({ requirement, signature }) => `${requirement} ${signature}`).sort()).toEqual([
    'put.three put/accepted',
    'put.twice put/accepted',
    'put.twice put/state',
  ]);
  expect(requirements.find(({ id }) => id === 'far').maskedBy.map((it) => it.requirement)).toEqual([
    'put.twice',
    'put.twice',
  ]);
});

test('a wrong state that several entries fail to pin down is not new, though a later call is blamed', async () => {
  const haunted = {
    ...forgetful,
    erase: (store, key) => void (store.held.delete(key) && Object.assign(store, { ghost: true })),
    put: (store, key) => void store.held.add(key).add(store.ghost ? -1 : key),
  };
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, haunted) };
  const run = (more) =>
    runTarget(
      { name: 'archive', spec, driver },
      { seed: 1, calls: 3000, only: ['put', 'erase', 'size', 'list'], ...more },
    );
  const [entry] = (await run({ bail: true })).findings;
  const known = [0, 1, 2].map((key) => ({
    ...entry,
    signature: `${entry.signature}/${key + 2}`,
    excuses: { operation: 'erase', case: 'erase', when: ['len(held) <= 1', `key <= ${key}`], symptom: 'state' },
  }));
  const { findings } = await run({ known });
  const excused = findings.flatMap((it) => [it, ...it.alsoIn]).map((it) => it.excuses.operation);
  expect(excused).toEqual(['erase', 'erase', 'erase']);
});
