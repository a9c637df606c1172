import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';
import { scratch } from './tools.ts';

const plain = (name) => `  ${name}: { cases: [{ id: ${name}, level: must, says: It works. }] }`;

function radioWith(names: string[], rest: string, source: string) {
  const spec = specFromText(`
format: 1
name: radio
version: "1"
source: the test
instance: Radio
handles: { Radio: {} }
state: { lit: bool }
operations:
  open: { static: true, out: { radio: Radio }, cases: [{ id: open, level: must, says: It opens., creates: [radio] }] }
${names.map(plain).join('\n')}
${rest}
`);
  const file = join(scratch(), 'radio.mjs');
  writeFileSync(file, `export const open = () => ({});\n${source}`);
  return { name: 'radio', spec, driver: { kind: 'module' as const, file } };
}

const crash = (...operations) => ({
  requirement: operations.at(-1),
  signature: `${operations.at(-1)}/crash`,
  trace: [
    { operation: 'open', args: {}, outputs: { radio: { $handle: 'radio1' } }, binds: ['radio1'], text: '' },
    ...operations.map((operation) => ({ operation, args: { radio: { $handle: 'radio1' } }, text: '' })),
  ].map((call, at) => ({ ...call, blamed: at === operations.length })),
});

const statusOf = (result, id) => result.requirements.find((it) => it.id === id).status;

it('gets past known crashes at the start, whatever their order in the baseline', async () => {
  const target = radioWith(
    ['poll', 'probe', 'load', 'tune', 'peek'],
    '',
    `export const load = (radio) => { radio.loaded = true; };
    export const peek = (radio) => { if (!radio.loaded) process.abort(); };
    export const tune = (radio) => { peek(radio); radio.tuned = true; };
    export const poll = (radio) => { if (radio.loaded && !radio.tuned) process.abort(); };
    export const probe = poll;`,
  );
  const known = [crash('load', 'poll'), crash('load', 'probe'), crash('peek'), crash('tune')];
  const result = await runTarget(target, { seed: 1, calls: 2000, workers: 1, known });
  expect(result.operations.find((it) => it.name === 'tune').calls).toBeGreaterThan(100);
});

it('finds a cure that also moves the fatal call to another case', async () => {
  const target = radioWith(
    ['tune'],
    `  light: { cases: [{ id: light, level: must, says: It lights., then: { lit: true } }] }
  peek:
    cases: [{ id: peek, level: must, says: It is dark., when: "!lit" }, { id: peek.lit, level: must, says: It is lit. }]`,
    `export const light = (radio) => { radio.loaded = true; };
    export const peek = (radio) => { if (!radio.loaded) process.abort(); };
    export const tune = peek;`,
  );
  const { findings, operations } = await runTarget(target, {
    seed: 1,
    calls: 2000,
    workers: 1,
    known: [crash('peek')],
  });
  expect(findings.map((it) => it.signature)).toContain('peek/crash');
  expect(operations.find((it) => it.name === 'tune').calls).toBeGreaterThan(100);
});

it('tries a scenario that a trigger holds back, and passes it only if it survives', async () => {
  // Random calls never meet the one station that the radio survives.
  const target = radioWith(
    [],
    `  tune: { in: { station: { type: int, from: "between(1, 3)" } }, cases: [{ id: tune, level: must, says: It tunes. }] }
scenarios:
  - { id: far, level: must, says: It reaches far., steps: [r = open(), "tune(r, 900)"] }
  - { id: near, level: must, says: It reaches near., steps: [r = open(), "tune(r, 2)"] }`,
    'export const tune = (radio, station) => { if (station !== 900) process.abort(); };',
  );
  const result = await runTarget(target, { seed: 1, calls: 300, workers: 1 });
  expect(result.findings.map((it) => it.signature)).toEqual(['tune/crash']);
  expect([statusOf(result, 'far'), statusOf(result, 'near')]).toEqual(['pass', 'masked']);
});

it('tries the other operations on the state that a known defect leaves', async () => {
  const spec = specFromText(`
format: 1
name: shelf
version: "1"
source: the test
instance: Shelf
handles: { Shelf: {} }
state: { items: "Map<string, bool>" }
operations:
  open: { static: true, out: { shelf: Shelf }, cases: [{ creates: [shelf] }] }
  put: { in: { key: string, pinned: bool }, cases: [{ id: put, level: must, says: It stores., then: { "items[key]": pinned } }] }
  drop: { in: { key: string }, cases: [{ id: drop, level: must, says: It removes., then: { "items[key]": remove } }] }
  size: { out: { n: int }, cases: [{ id: size, level: must, says: It counts., returns: { n: len(items) } }] }
  holds: { in: { key: string }, out: { is: bool }, cases: [{ id: holds, level: must, says: It knows., returns: { is: "has(items, key)" } }] }
`);
  const functions = {
    open: () => new Map(),
    put: (shelf, key, pinned) => void shelf.set(key, pinned),
    drop: (shelf, key) => void (shelf.get(key) ? shelf.pins.delete(key) : shelf.delete(key)),
    size: (shelf) => [...shelf.values()].filter((pinned) => !pinned).length,
    holds: (shelf, key) => shelf.get(key) === false,
  };
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, functions) };
  for (const seed of [1, 2, 3]) {
    const { findings } = await runTarget({ name: 'shelf', spec, driver }, { seed, calls: 4000 });
    expect(findings.map(({ signature }) => signature).sort()).toEqual(['drop/crash', 'put/state']);
  }
});

const QUEUE = `
format: 1
name: queue
version: "1"
source: the test
instance: Queue
handles: { Queue: {} }
state: { items: List<int> }
operations:
  open:
    static: true
    in: { first: List<int> }
    out: { queue: Queue }
    cases: [{ id: open, level: must, says: It starts with them., creates: [queue], then: { items: first } }]
  add: { in: { item: int }, cases: [{ id: add, level: must, says: It joins., then: { items: "[...items, item]" } }] }
  all: { out: { all: List<int> }, cases: [{ id: all, level: must, says: All of them., returns: { all: items } }] }
  size: { out: { n: int }, cases: [{ id: size, level: must, says: It counts., returns: { n: len(items) } }] }
  drain: { out: { all: List<int> }, cases: [{ id: drain, level: must, says: It empties., returns: { all: items }, then: { items: "[]" } }] }
  swap:
    in: { others: List<int> }
    out: { all: List<int> }
    cases: [{ id: swap, level: must, says: It exchanges., returns: { all: items }, then: { items: others } }]
`;

async function blamedInQueue(faults) {
  const spec = specFromText(QUEUE);
  const sound = {
    open: (first) => [...first],
    add: (queue, item) => void queue.push(item),
    all: (queue) => [...queue],
    size: (queue) => queue.length,
    drain: (queue) => queue.splice(0),
    swap: (queue, others) => queue.splice(0, queue.length, ...others),
  };
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, { ...sound, ...faults(sound) }) };
  const { findings } = await runTarget({ name: 'queue', spec, driver }, { seed: 1, calls: 3000 });
  return [...new Set(findings.map(({ signature }) => signature.split('/', 2).join('/')))].sort();
}

it('blames no earlier call for two changes that go wrong alike, where the plain queries are right', async () => {
  const faults = (sound) => ({
    drain: (queue) => sound.drain(queue).slice(1),
    swap: (queue, others) => sound.swap(queue, others).slice(1),
  });
  expect(await blamedInQueue(faults)).toEqual(['drain/wrong-result', 'swap/wrong-result']);
});

it('reports a crash on the state that a known defect leaves, though the queries convict that defect', async () => {
  const faults = (sound) => ({
    add: (queue, item) => void (item < 0 ? Object.assign(queue, { lost: true }) : queue.push(item)),
    drain: (queue) => (queue.lost && queue.length > 2 ? queue.lost.all.of.it : sound.drain(queue)),
  });
  expect(await blamedInQueue(faults)).toEqual(['add/state', 'drain/crash']);
});

it('goes on past a settling call that is known to be wrong at times', async () => {
  const spec = specFromText(`
format: 1
name: jar
version: "1"
source: the test
instance: Jar
handles: { Jar: {} }
state: { sum: int, unseen: bool }
settle: [{ when: unseen, call: "look()" }]
operations:
  open: { static: true, out: { jar: Jar }, cases: [{ id: open, level: must, says: It opens., creates: [jar] }] }
  add:
    in: { n: { type: int, from: "between(1, 9)" } }
    cases: [{ id: add, level: must, says: It adds., then: { sum: sum + n, unseen: true } }]
  look:
    weight: 0
    out: { result: int }
    cases: [{ id: look, level: must, says: It sees., returns: { result: sum }, then: { unseen: false, sum: out.result } }]
  double:
    out: { result: int }
    cases: [{ id: double, level: must, says: It doubles., returns: { result: 2 * sum } }]
`);
  const jar = (limit: number) => {
    const source = `export const open = () => ({ sum: 0 }), add = (it, n) => void (it.sum += n);
      export const look = ({ sum }) => (sum === 7 ? 8 : sum), double = ({ sum }) => Math.min(2 * sum, ${limit});`;
    return {
      name: 'jar',
      spec,
      driver: { kind: 'module' as const, file: join(scratch({ 'it.mjs': source }), 'it.mjs') },
    };
  };
  const jar1 = { $handle: 'jar1' };
  const entry = {
    requirement: 'look',
    signature: 'look/wrong-result',
    excuses: { operation: 'look', case: 'look', when: [], symptom: 'wrong-result' },
    trace: [
      { operation: 'open', args: {}, outputs: { jar: jar1 }, binds: ['jar1'], text: '' },
      { operation: 'add', args: { jar: jar1, n: 7 }, text: '' },
      { operation: 'look', args: { jar: jar1 }, automatic: true, blamed: true, text: '' },
    ],
  };
  const { findings } = await runTarget(jar(40), { seed: 2, calls: 1000, known: [entry] });
  expect(findings.filter((it) => !it.known).map(({ trace }) => trace.at(-1).operation)).toEqual(['double']);
});

it('gives up an operation that hangs in two of its cases, and says what that masks', async () => {
  const bands = [1, 2, 3, 4].map((it) => `{ id: tune.${it}, level: must, says: It tunes., when: band == ${it} }`);
  const tune = `  tune: { in: { band: { type: int, from: "between(1, 4)" } }, cases: [${bands}] }`;
  const target = radioWith(['poll'], tune, 'export const poll = () => {}, tune = () => { for (;;); };');
  const result = await runTarget(target, { seed: 1, calls: 500, workers: 1, timeout: 0.2 });
  const statuses = [1, 2, 3, 4].map((it) => statusOf(result, `tune.${it}`));
  expect([statusOf(result, 'poll'), ...statuses.sort()]).toEqual(['pass', 'fail', 'fail', 'masked', 'masked']);
});

it('passes no requirement whose every call it has had to give up', async () => {
  const spec = specFromText(`
format: 1
name: till
version: "1"
source: the test
instance: Till
handles: { Till: {} }
errors: { SHUT: 1 }
state: { sum: int }
rules: { refusal: { id: refusal, level: should, says: A refused call changes nothing. } }
operations:
  open: { static: true, out: { till: Till }, cases: [{ id: open, level: must, says: It opens., creates: [till] }] }
  pay: { cases: [{ id: pay, level: must, says: It adds one., then: { sum: sum + 1 } }] }
  rob: { cases: [{ id: rob, level: must, says: It refuses., fails: SHUT }] }
  sum: { out: { result: int }, cases: [{ id: sum, level: must, says: It tells., returns: { result: sum } }] }
  twice: { out: { result: int }, cases: [{ id: twice, level: must, says: It doubles., returns: { result: 2 * sum } }] }
`);
  const source = `export const open = () => ({ n: 0 }), pay = (it) => void it.n++, sum = ({ n }) => n, twice = ({ n }) => 2 * n;
    export function rob(it) { it.n--; throw { code: 'SHUT' }; }`;
  const driver = { kind: 'module' as const, file: join(scratch({ 'it.mjs': source }), 'it.mjs') };
  const result = await runTarget({ name: 'till', spec, driver }, { seed: 1, calls: 1000 });
  expect(['refusal', 'rob', 'pay'].map((id) => statusOf(result, id))).toEqual(['fail', 'masked', 'pass']);
});
