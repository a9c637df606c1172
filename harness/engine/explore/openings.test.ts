import { describe, expect, it } from 'vitest';
import { runTarget } from '../../runner/run-target.ts';
import { specFromText } from '../../spec/load.ts';
import { Refusal } from '../../targets/driver.ts';
import { moduleDriver } from '../../targets/module/module-driver.ts';

// No random call guesses a safe's code, so only the scenario gets one open.
const specWith = (steps: string) =>
  specFromText(`
format: 1
name: safes
version: "1"
source: the test
instance: Safe
handles: { Safe: {} }
state: { open: bool, coins: int }
operations:
  build: { static: true, out: { safe: Safe }, cases: [{ id: build, level: must, says: It is shut., creates: [safe] }] }
  scrap: { cases: [{ id: scrap, level: must, says: It goes., destroys: safe }] }
  digits:
    out: { digits: List<int> }
    cases: [{ id: digits, level: must, says: They are fixed., returns: { digits: "[7, 314159]" } }]
  dial:
    in: { code: int }
    cases: [{ id: dial, level: must, says: The code opens it., optional: true, then: { open: code == 314159 } }]
  put: { cases: [{ id: put, level: must, says: A coin joins., when: open, then: { coins: coins + 1 } }] }
  jam: { cases: [{ id: jam, level: open, says: What jamming does., weight: 0, then: { open: false }, ends: true }] }
  blast: { cases: [{ id: blast, level: open, says: What blasting does., weight: 0, then: { open: false }, misuse: true }] }
  count:
    out: { coins: int }
    cases: [{ id: count, level: must, says: All are there., returns: { coins: coins } }]
scenarios:
  - { id: example, level: must, says: It opens., optional: true, steps: ["s = build()", ${steps}] }
`);

const OPENS = '"dial(s, 314159)", "n = count(s)", { assert: n == 0 }';
const sound = {
  build: () => ({ coins: 0 }),
  scrap() {},
  digits: () => [7, 314159],
  dial() {},
  jam() {},
  blast() {},
  put: (safe) => void safe.coins++,
  count: (safe) => safe.coins,
};

async function run(steps: string, changes = {}, options = {}) {
  const spec = specWith(steps);
  const open = async () => moduleDriver(spec, { ...sound, ...changes });
  const target = { name: 'safes', spec, driver: { kind: 'in-process' as const, open } };
  const result = await runTarget(target, { seed: 1, calls: 20_000, ...options });
  return {
    ...result,
    found: result.findings.map((it) => `${it.requirement} ${it.signature}`),
    callsOf: (name: string) => result.operations.find((it) => it.name === name)?.calls,
  };
}

describe('a sequence that opens with a scenario', () => {
  it('goes on from its state, and what it finds there is shrunk like anything else', async () => {
    const { findings } = await run(OPENS, { count: (safe) => Math.min(safe.coins, 1) });
    expect(findings.map(({ trace }) => trace.map(({ operation }) => operation).join())).toEqual([
      'build,dial,put,put,count',
    ]);
  });

  it('is the only way into that state', async () => {
    expect((await run('"dial(s, 1)"')).callsOf('put')).toBe(0);
    const { found, callsOf } = await run(OPENS);
    expect(found).toEqual([]);
    expect(callsOf('put')).toBeGreaterThan(20);
  });

  it('is not made if the scenario needs an operation that was left out', async () => {
    const { callsOf } = await run('"dial(s, 314159)", "put(s)"', {}, { only: ['put', 'count'] });
    expect([callsOf('dial'), callsOf('put')]).toEqual([0, 0]);
  });

  it('does not pass a wrong answer on to the next step', async () => {
    const { found, specErrors } = await run('"d = digits(s)", "dial(s, d[1])"', { digits: () => [] });
    expect(found).toEqual(['digits digits/wrong-result']);
    expect(specErrors).toBeUndefined();
  });

  it('leaves a failed assertion to the scenario, and takes no step past it', async () => {
    const { found, callsOf } = await run('"n = count(s)", { assert: n == 1 }, "dial(s, 314159)"');
    expect(found).toEqual([expect.stringMatching(/^example .*assertion/)]);
    expect(callsOf('put')).toBe(0);
  });

  it('goes on from where an assertion failed', async () => {
    const putsAfter = async (holds) => (await run(`"dial(s, 314159)", { assert: ${holds} }, "put(s)"`)).callsOf('put');
    expect(await putsAfter('coins == 1')).toBeGreaterThan((await putsAfter('coins == 0')) / 2);
  });

  it('ends where the model loses track', async () => {
    const { found, requirements } = await run('"jam(s)"', { jam: (safe) => void safe.coins++ });
    expect(found).toEqual([]);
    expect(requirements.find(({ id }) => id === 'jam')?.checks).toBeGreaterThan(1);
  });

  it('stops short of a misuse, which only the scenario itself makes', async () => {
    expect((await run('"dial(s, 1)", "blast(s)"')).callsOf('blast')).toBe(1);
  });

  it('is no failure where a step is not supported', async () => {
    const dial = () => {
      throw new Refusal('UNSUPPORTED', '');
    };
    const { found, requirements } = await run(OPENS, { dial });
    expect(found).toEqual([]);
    expect(requirements.find(({ id }) => id === 'example')?.status).toBe('unsupported');
  });
});
