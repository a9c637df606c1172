import { expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

const spec = specFromText(`
format: 1
name: keys
version: "1"
source: the test
instance: Store
handles: { Store: {} }
errors: { TAKEN: 1 }
state: { held: Set<int>, armed: bool }
domains: { small: "between(0, 3)" }
operations:
  create:
    static: true
    out: { store: Store }
    cases: [{ id: create, level: must, says: It is empty., creates: store }]
  put:
    in: { key: { type: int, from: small } }
    cases: [{ id: put, level: must, says: It joins., then: { held: "union(held, [key])" } }]
  add:
    in: { key: { type: int, from: small } }
    cases: [{ id: add, level: must, says: It joins too., then: { held: "union(held, [key])" } }]
  claim:
    in: { key: { type: int, from: small } }
    cases:
      - { id: claim.taken, level: must, says: It is refused., when: "has(held, key)", fails: TAKEN }
      - { id: claim, level: must, says: It joins., then: { held: "union(held, [key])" } }
  arm:
    cases: [{ id: arm, level: must, says: It is armed., then: { armed: "true" } }]
  fire:
    requires: [armed]
    out: { count: int }
    cases: [{ id: fire, level: must, says: It counts once., returns: { count: len(held) }, then: { armed: "false" } }]
  erase:
    in: { key: { type: int, from: small } }
    cases: [{ id: erase, level: must, says: It goes., then: { held: "without(held, key)", armed: "false" } }]
  size:
    out: { count: int }
    cases: [{ id: size, level: should, says: It counts., returns: { count: len(held) } }]
  list:
    out: { all: List<int> }
    cases: [{ id: list, level: should, says: It lists., returns: { all: { unordered: held } } }]
  holds:
    in: { key: { type: int, from: small } }
    out: { answer: bool }
    weight: 0.02
    cases: [{ id: holds, level: must, says: It tells., returns: { answer: "has(held, key)" } }]
`);

const forgetful = {
  create: () => new Set(),
  put: (store, key) => void store.add(key),
  add: (store, key) => void store.add(key),
  claim(store, key) {
    if (store.has(key)) throw { code: 'TAKEN' };
    store.add(key);
  },
  erase: (store, key) => void (key !== 2 && store.delete(key)),
  arm() {},
  fire: (store) => store.size,
  size: (store) => store.size,
  list: (store) => [...store],
  holds: (store, key) => store.has(key),
};

async function outcomes(more: string[], calls: number, known = []): Promise<string[]> {
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, forgetful) };
  const seen = new Set<string>();
  for (const seed of [1, 2, 3, 4, 5, 6]) {
    const only = ['put', 'erase', 'size', 'list', ...more];
    const { verdict, findings } = await runTarget({ name: 'keys', spec, driver }, { seed, calls, only, known });
    seen.add(`${verdict}: ${findings.map((it) => `${it.requirement} ${it.signature}`)}`);
  }
  return [...seen];
}

it('asks a binding query about a wrong state that a weaker one has noticed', async () => {
  expect(await outcomes(['holds'], 1500)).toEqual(['fails: erase erase/state']);
});

it('tries the changes that depend on the state too', async () => {
  expect(await outcomes(['claim'], 1500)).toEqual(['fails: erase erase/state']);
});

it('raises the finding when exploration meets better evidence later on', async () => {
  expect(await outcomes(['arm', 'fire'], 60_000)).toEqual(['fails: erase erase/state']);
});

it('is one finding, no more binding than the only queries that can see it', async () => {
  for (const outcome of await outcomes(['add'], 10_000))
    expect(outcome).toMatch(/^conforms: (size|list) erase\/state$/);
});

it('says so when a must may be broken too', async () => {
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, forgetful) };
  const messageWith = async (...more) => {
    const only = ['put', 'erase', 'size', 'list', ...more];
    return (await runTarget({ name: 'keys', spec, driver }, { seed: 1, calls: 1500, only })).findings[0]?.message;
  };
  expect(await messageWith()).toContain('That may break erase, a must');
  expect(await messageWith('holds')).toMatch(/after it, holds gives the wrong result\.$/);
});

it('does not let a known weak finding excuse the binding one', async () => {
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, forgetful) };
  const weak = await runTarget(
    { name: 'keys', spec, driver },
    { seed: 1, calls: 1500, only: ['put', 'erase', 'size', 'list'] },
  );
  const [{ requirement }] = weak.findings;
  expect(await outcomes(['holds'], 1500, weak.findings)).toEqual([
    `fails: erase erase/state,${requirement} erase/state`,
  ]);
});

it('makes one finding of a crash at one place, and fails each requirement that it breaks', async () => {
  const broken = { ...forgetful, erase: (store, key) => void store.delete(key), claim: () => null.x };
  const open = async () => moduleDriver(spec, broken);
  const result = await runTarget(
    { name: 'keys', spec, driver: { kind: 'in-process', open } },
    { seed: 1, calls: 3000 },
  );
  expect(result.findings).toHaveLength(1);
  expect(result.requirements.filter(({ status }) => status === 'fail').map(({ id }) => id)).toEqual([
    'claim.taken',
    'claim',
  ]);
});
