import { EventEmitter } from 'node:events';
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { interfaceOf } from '../../spec/environment.ts';
import { specFromText } from '../../spec/load.ts';
import { implementationIn } from '../module/members.ts';
import { moduleDriver } from '../module/module-driver.ts';
import { withEnvironment } from './environment.ts';

const head = 'format: 1\nname: t\nversion: "1"\nlanguage: javascript\n';
const judged = 'id: a, level: must, says: It works.';

/** `load` stands for the module's top level. */
async function open(yaml, load) {
  const spec = specFromText(head + yaml);
  const driver = await withEnvironment(spec, 'module', async (declared) => {
    const exports = typeof load === 'function' ? await load() : load;
    return moduleDriver(declared, await implementationIn(declared, exports), exports);
  });
  return { driver, call: async (name, ...args) => driver.bind(name)(...args) };
}

describe('the clock', () => {
  const yaml = 'clock: true\noperations: { read: { out: { times: List<double> } }, arm: { in: { ms: int } } }';

  it('is what a module sees, even through functions that it kept as it loaded', async () => {
    const { call } = await open(yaml, () => {
      const [{ now }, loadedAt] = [Date, performance.now()];
      const since = (time) => time - Date.UTC(2030, 0, 1, 12);
      return { read: () => [since(now()), since(Date.parse(new Date().toISOString())), performance.now() - loadedAt] };
    });
    await call('advanceClock', 25);
    expect(await call('read')).toEqual([25, 25, 25]);
    expect(Date.now()).not.toBe(Date.UTC(2030, 0, 1, 12) + 25);
  });

  it('fires each timer at its own time, with the promises between them', async () => {
    const times = [];
    const arm = (ms) => void sleep(ms).then(() => setTimeout(() => times.push(performance.now() - 1000), ms));
    const { call } = await open(yaml, { arm, read: () => times });
    await call('arm', 10);
    await call('advanceClock', 19);
    expect(await call('read')).toEqual([]);
    await call('advanceClock', 30);
    expect(await call('read')).toEqual([20]);
  });

  it('throws what a late timer throws in the sequence that set it, and never in the next', async () => {
    const fail = () => {
      throw new Error('late');
    };
    const { call, driver } = await open(yaml, { arm: (ms) => void setTimeout(fail, ms) });
    await call('arm', 1e9);
    await expect(call('drainTimers')).rejects.toThrow('late');
    await call('arm', 5);
    driver.forget();
    await call('advanceClock', 100);
    await call('drainTimers');
  });

  it('starts the timers of a module’s top level anew in each sequence', async () => {
    let sweeps = 0;
    const { call, driver } = await open(yaml, () => {
      setInterval(() => sweeps++, 10);
      return { read: () => [sweeps] };
    });
    await call('advanceClock', 15);
    driver.forget();
    await call('advanceClock', 25);
    expect(await call('read')).toEqual([3]);
  });

  it('runs during a call that takes time, and tells how long', async () => {
    const { call } = await open('clock: true\noperations: { nap: { takesTime: true } }', { nap: () => sleep(70_000) });
    expect(await call('nap')).toBe(70_000);
  });

  it('names the timers and listeners that a call leaves', async () => {
    const listener = () => {};
    const close = () => void (setInterval(listener, 50) && process.on('plumbline-test', listener));
    const { call } = await open(`operations: { close: { cases: [{ ${judged}, leaves: nothing }] } }`, { close });
    expect(await call('close')).toEqual(['an interval of 50 ms', 'a listener for plumbline-test on process']);
  });
});

describe('a callback', () => {
  it('answers by its expression or in turn, and its calls are part of the outcome', async () => {
    const { call } = await open(
      `callbacks:
  Test: { in: { x: int }, out: { keep: bool }, with: { limit: int }, answer: x < limit }
  Next: { out: { x: int }, recorded: false }
operations: { run: { in: { test: Test, next: Next }, out: { kept: List<int> } } }`,
      { run: (test, next) => [next(), next(), next()].filter((x) => test(x)) },
    );
    const fn = { id: 1, limit: 5 };
    expect(await call('run', fn, { id: 1, answers: [2, 9] })).toEqual({
      kept: [2, 2],
      calls: [2, 9, 2].map((x) => ({ Test: { fn, x } })),
    });
  });

  it('is the same function for the same value, and may call back in or throw', async () => {
    const { call } = await open(
      `instance: E
handles: { E: {} }
callbacks: { L: { with: { bad: bool }, reenters: { call: 'off("e", self)' }, throws: bad } }
operations:
  make: { static: true, out: { e: E } }
  "on": { in: { name: string, l: L } }
  "off": { in: { name: string, l: L } }
  listeners: { in: { name: string }, out: { all: List<L> } }
  emit: { in: { name: string }, cases: [{ ${judged}, rethrows: true }] }`,
      { EventEmitter },
    );
    const { e } = await call('make');
    const [bad, later] = [true, false].map((bad) => ({ id: 1, bad }));
    for (const listener of [bad, later]) await call('on', e, 'e', listener);
    expect(await call('emit', e, 'e')).toEqual({ calls: [{ L: { fn: bad } }], rethrown: true });
    expect((await call('listeners', e, 'e')).all).toEqual([later]);
  });

  it('hears the events of an instance from its creation', async () => {
    class Bell extends EventEmitter {
      ring(times) {
        setTimeout(() => this.emit('ring:done', times), 5);
      }
    }
    const { call } = await open(
      `clock: true
instance: Bell
handles: { Bell: {} }
events: { "ring:done": { in: { times: int } } }
operations: { make: { static: true, out: { bell: Bell } }, ring: { in: { times: int } } }`,
      { default: Bell },
    );
    const { bell } = await call('make');
    expect(await call('ring', bell, 3)).toEqual([]);
    expect(await call('advanceClock', bell, 5)).toEqual([{ onRingDone: { times: 3 } }]);
  });

  it('is written as a call in a case, as is an event', () => {
    const calls = '"[l(1), onIdle, onDone(2)]"';
    const { operations } = specFromText(`${head}callbacks: { L: { in: { x: int } } }
events: { idle: {}, done: { in: { count: int } } }
operations: { f: { in: { l: L }, cases: [{ ${judged}, calls: ${calls} }] } }`);
    expect(operations[0].cases[0].returns).toMatchObject([{ output: 'calls' }]);
  });

  it('is no part of the interface', () => {
    const spec = specFromText(`${head}clock: true\ncallbacks: { L: {} }\noperations: { f: { in: { l: L } } }`);
    expect(interfaceOf(spec)).toMatchObject({ structs: [], operations: [{ name: 'f', outputs: [] }] });
  });
});

describe('a promise', () => {
  const loader = 'callbacks: { Load: { out: { x: int }, answer: 7, async: true, recorded: false } }\n';

  it('that never settles is a fault, and one that waits for I/O is not', async () => {
    const yaml = `${loader}operations: { never: {}, read: { out: { size: int } } }`;
    const read = async () => (await readFile(import.meta.filename)).length;
    const { call } = await open(yaml, { never: () => new Promise(() => {}), read });
    await expect(call('never')).rejects.toMatchObject({ message: expect.stringContaining('never settled') });
    expect(await call('read')).toBeGreaterThan(0);
  });

  it('of a callback waits for the step that finishes it, and the late result is told', async () => {
    const { call } = await open(
      `${loader}operations:
  get: { in: { load: Load }, out: { x: int }, mayWait: true }
  finish: { builtin: finish, in: { load: Load } }`,
      { get: async (load) => (await load()) + 1 },
    );
    expect(await call('get', { id: 1 })).toEqual({ waiting: true, settled: [] });
    expect(await call('finish', { id: 2 })).toEqual([]);
    expect(await call('finish', { id: 1 })).toEqual(['get → 8']);
  });

  it('settles where the schedule says', async () => {
    const { call } = await open(
      `${loader}operations: { get: { overlaps: true, in: { load: Load }, out: { x: int } } }`,
      {
        get: (load) => load(),
      },
    );
    const get = { get: { load: { id: 1 } } };
    const { outcomes } = await call('overlap', [get, get, { finish_: 1 }, get]);
    expect(outcomes.map(({ start_, end_, get }) => [start_, end_, get.x])).toEqual([
      [0, 5, 7],
      [1, 2, 7],
      [3, 6, 7],
    ]);
  });
});

describe('values', () => {
  it('tell null, undefined and an argument that is left out apart', async () => {
    const { call } = await open(
      `structs: { O: { fields: { a: int | omitted, b: int | undefined } } }
operations:
  f: { in: { o: O, x: int | null | undefined | omitted }, out: { text: unknown } }
  g: { out: { x: int | undefined } }`,
      { f: (...args) => args, g: () => null },
    );
    const given = (absent) => call('f', { a: null, b: null }, { value: null, absent });
    expect(await Promise.all(['null', 'undefined', 'omitted'].map(given))).toEqual([
      '[{b: undefined}, null]',
      '[{b: undefined}, undefined]',
      '[{b: undefined}]',
    ]);
    await expect(call('g')).rejects.toMatchObject({ message: 'gave null, where the spec has int | undefined' });
  });

  it('of another type, and changed inputs, are told where any answer is allowed', async () => {
    const yaml = `operations: { f: { in: { all: List<int> }, out: { n: int }, cases: [{ ${judged}, returns: any }] } }`;
    const { call } = await open(yaml, { f: (all) => all.reverse() });
    expect(await call('f', [1, 2])).toEqual({ mistyped: ['[2, 1]'], changed: ['all became [2, 1]'] });
  });

  it('that are thrown match by export, code, message or class', async () => {
    const GONE = new Error('x');
    const yaml = `errors:
  GONE: { js: { export: GONE } }
  ABSENT: { js: { code: ENOENT } }
  FULL: { js: { class: RangeError, message: full } }
  OTHER: { js: { class: Error } }
operations: { f: { in: { at: int } } }`;
    const thrown = [GONE, Object.assign(new Error(), { code: 'ENOENT' }), new RangeError('too full'), new RangeError()];
    const { call } = await open(yaml, { GONE, f: (at) => Promise.reject(thrown[at]) });
    const codes = await Promise.all(thrown.map((_, at) => call('f', at).catch(({ code }) => code)));
    expect(codes).toEqual(['GONE', 'ABSENT', 'FULL', 'OTHER']);
  });
});

it.each([
  ['callbacks: { L: { answer: 1 } }', '`answer` needs `out`'],
  ['state: { n: int }\ncallbacks: { L: { throws: n > 0 } }', 'a callback cannot read the state'],
  [`operations: { f: { cases: [{ ${judged}, calls: "[]" }] } }`, '`calls` needs `callbacks` or `events`'],
  [`callbacks: { L: {} }\noperations: { f: { in: { l: L }, cases: [{ ${judged}, calls: "[l(1)]" }] } }`, 'write l()'],
  ['clock: true\nshared: { now: int }', 'the harness declares it'],
  ['operations: { f: { takesTime: true } }', '`takesTime` needs `clock: true`'],
  ['operations: { f: { js: .size } }', 'needs more inputs'],
  ['operations: { f: { in: { x: int | void } } }', 'expected null, undefined or omitted'],
])('refuses %j', (yaml, message) => {
  expect(() => specFromText(head + yaml)).toThrow(new RegExp(message.replace(/[()]/g, '\\$&'), 'i'));
});

it('refuses a library or a subprocess for a spec with a clock', async () => {
  const spec = specFromText('format: 1\nname: t\nversion: "1"\nclock: true');
  await expect(withEnvironment(spec, 'lib', () => {})).rejects.toThrow('has a clock, so give a module');
});
