import { expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

function run(state, operations, functions, options = {}) {
  const spec = specFromText(`format: 1
name: safe
version: "1"
source: the test
instance: Safe
handles: { Safe: {} }
state: ${state}
operations:
  make: { static: true, out: { safe: Safe }, cases: [{ creates: [safe] }] }
  drop: { cases: [{ destroys: safe }] }
${operations}`);
  const open = async () => moduleDriver(spec, { make: () => ({}), drop() {}, ...functions });
  return runTarget(
    { name: 'safe', spec, driver: { kind: 'in-process', open } },
    { seed: 1, calls: 20_000, bail: true, ...options },
  );
}

const opensWhen = (when) =>
  `  open: { out: { ok: bool }, cases: [{ id: opens, level: must, says: It opens., when: "${when}", returns: { ok: true } }] }\n`;
const shut = { open: () => false };
const calls = ({ findings }) => findings[0]?.trace.map(({ text }) => text.replace(/^\w+ = /, '')).slice(1);

it.for([1, 2, 3])(
  'finds its way along twelve ordered steps, of which any wrong one starts anew, on seed %i',
  async (seed) => {
    const steps = Array.from({ length: 12 }, (_, at) => at);
    const turn = (at) =>
      `  turn${at}: { cases: [{ when: stage == ${at}, then: { stage: ${at + 1} } }, { then: { stage: 0 } }] }\n`;
    const turns = Object.fromEntries(steps.map((at) => [`turn${at}`, () => {}]));
    const result = await run(
      '{ stage: int }',
      steps.map(turn).join('') + opensWhen('stage == 12'),
      { ...turns, ...shut },
      { seed },
    );
    expect(result.findings[0]?.trace.map(({ operation }) => operation)).toEqual([
      'make',
      ...steps.map((at) => `turn${at}`),
      'open',
    ]);
  },
);

it('takes constants, lengths and members from a condition', async () => {
  const operations = `  add: { in: { key: string }, cases: [{ then: { keys: "add(keys, key)" } }] }
  open:
    in: { key: string, pin: int }
    out: { ok: bool }
    cases: [{ id: opens, level: must, says: It opens., when: "has(keys, key) && len(key) == 17 && pin == 48611", returns: { ok: true } }]
`;
  const { findings } = await run('{ keys: Set<string> }', operations, { add() {}, ...shut });
  expect(findings[0]?.trace.at(-1).text).toMatch(/"[^"]{17}", pin: 48611\)/);
});

it('closes the distance to a comparison', async () => {
  const operations = `  up: { cases: [{ then: { level: level + 1 } }] }\n  down: { cases: [{ then: { level: level - 1 } }] }\n`;
  const result = await run('{ level: int }', operations + opensWhen('level == 150'), { up() {}, down() {}, ...shut });
  expect(calls(result)).toHaveLength(151);
});

it('never makes a call whose weight is 0', async () => {
  const operations = `  wipe: { weight: 0, cases: [{ then: { level: 0 } }] }
  set: { in: { to: int }, cases: [{ when: to < 0, weight: 0, then: { level: to } }, { then: { level: to } }] }
  get: { out: { n: int }, cases: [{ id: get, level: must, says: It is kept., returns: { n: level } }] }
`;
  const made = new Set();
  const functions = {
    wipe: () => void made.add('wipe'),
    set: (safe, to) => void made.add(Object.assign(safe, { to }).to < 0 ? 'negative' : 'set'),
    get: (safe) => (safe.to > 1000 ? 0 : (safe.to ?? 0)),
  };
  const { findings } = await run('{ level: int }', operations, functions, { calls: 3000, bail: false });
  expect([findings.length, [...made]]).toEqual([1, ['set']]);
});

it('shrinks within the domain of an argument', async () => {
  const operations = `  open:
    in: { pin: { type: int, from: "10 * between(5, 90)" } }
    out: { ok: bool }
    cases: [{ id: opens, level: must, says: It opens., returns: { ok: true } }]
`;
  expect(calls(await run('{}', operations, shut))?.[0]).toMatch(/pin: 50\)/);
});
