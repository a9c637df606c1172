import { expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

const spec = specFromText(`
format: 1
name: store
version: "1"
source: the test
instance: Store
handles: { Store: {} }
errors: { NO_KEY: 1 }
state: { items: "Map<int, int>" }
operations:
  open: { static: true, out: { store: Store }, cases: [{ creates: [store] }] }
  put:
    weight: 3
    in: { key: { type: int, from: "between(0, 9)" }, value: { type: int, from: "between(-1000, 1000)" } }
    cases: [{ id: put, level: must, says: It stores., then: { "items[key]": value } }]
  get:
    in: { key: { type: int, from: "pick(keys(items))" } }
    out: { value: int }
    requires: ["has(items, key)"]
    cases: [{ id: get, level: must, says: It reads., returns: { value: "items[key]" } }]
  size: { out: { keys: int }, cases: [{ id: size, level: must, says: It counts., returns: { keys: len(items) } }] }
`);

const sound = {
  open: () => new Map(),
  put: (store, key, value) => void store.set(key, value),
  get(store, key) {
    if (!store.has(key)) throw { code: 'NO_KEY' };
    return store.get(key);
  },
  size: (store) => store.size,
};

async function blame(faulty, seed) {
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, { ...sound, ...faulty }) };
  const { findings } = await runTarget({ name: 'store', spec, driver }, { seed, calls: 10000 });
  return findings.flatMap((it) => [it, ...it.alsoIn].map(({ signature }) => signature)).toSorted();
}

const get = (store, key) => sound.get(store, store.get(key) === 0 ? -1 : key);

it('takes no query for a witness that fails only on the shrunk values', async () => {
  const size = (store) => Math.min(store.size, 3);
  for (let seed = 1; seed <= 20; seed++)
    expect(await blame({ get, size }, seed)).toEqual(['get/refused', 'size/wrong-result']);
});

it.each([1, 2, 3])('blames the change after which both start to disagree (seed %i)', async (seed) => {
  const put = (store, key, value) => void ((store.size < 3 || store.has(key)) && store.set(key, value));
  expect(await blame({ put }, seed)).toEqual(['put/state']);
});
