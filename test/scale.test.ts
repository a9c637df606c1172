import { describe, expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

const spec = specFromText(`
format: 1
name: depot
version: "1"
source: the test
instance: Depot
handles: { Depot: {}, Box: {}, Item: {} }
errors: { EMPTY: 1 }
state:
  queue: List<int>
  names: Set<string>
  ticks: int
  saved: int
  inside: Map<Box, Set<Item>>
  depth: Map<Box, int>
operations:
  open: { static: true, out: { depot: Depot }, cases: [{ creates: [depot] }] }
  close: { cases: [{ destroys: depot }] }
  tick: { cases: [{ then: { ticks: ticks + 1 } }] }
  time: { out: { n: int }, cases: [{ id: time, level: must, says: It counts., returns: { n: ticks } }] }
  save: { cases: [{ then: { saved: ticks } }] }
  load: { out: { n: int }, cases: [{ id: load, level: must, says: It is kept., returns: { n: saved } }] }
  push: { in: { item: int }, cases: [{ then: { queue: "[...queue, item]" } }] }
  shift:
    out: { item: int }
    cases:
      - { id: shift.empty, level: must, says: It refuses., when: len(queue) == 0, fails: EMPTY }
      - { id: shift, level: must, says: The oldest., returns: { item: first(queue) }, then: { queue: "slice(queue, 1)" } }
  name: { in: { key: string }, cases: [{ then: { names: "add(names, key)" } }] }
  unname: { in: { key: string }, cases: [{ then: { names: "without(names, key)" } }] }
  named:
    in: { key: string }
    out: { is: bool }
    cases: [{ id: named, level: must, says: It knows., returns: { is: "has(names, key)" } }]
  box: { out: { box: Box }, cases: [{ creates: [box], then: { "inside[out.box]": "[]", "depth[out.box]": 0 } }] }
  wrap:
    in: { core: Box }
    out: { box: Box }
    cases: [{ creates: [box], then: { "inside[out.box]": "[]", "depth[out.box]": "depth[core] + 1" } }]
  layers:
    in: { box: Box }
    out: { n: int }
    cases: [{ id: layers, level: must, says: It counts., returns: { n: "depth[box]" } }]
  item: { out: { item: Item }, cases: [{ creates: [item] }] }
  pack: { in: { outer: Box, inner: Item }, cases: [{ then: { "inside[outer]": "add(inside[outer], inner)" } }] }
  packed:
    in: { outer: Box }
    out: { n: int }
    cases: [{ id: packed, level: must, says: It counts., returns: { n: "len(inside[outer])" } }]
`);

const sound = {
  open: () => ({ queue: [], names: new Set(), ticks: 0, graves: new Set() }),
  close() {},
  tick: (depot) => void depot.ticks++,
  time: (depot) => depot.ticks,
  save: (depot) => void Object.assign(depot, { saved: depot.ticks }),
  load: (depot) => depot.saved ?? 0,
  push: (depot, item) => void depot.queue.push(item),
  shift(depot) {
    if (depot.queue.length === 0) throw { code: 'EMPTY' };
    return depot.queue.shift();
  },
  name: (depot, key) => void depot.names.add(key),
  unname: (depot, key) => void (depot.names.delete(key) && depot.graves.add(key)),
  named: (depot, key) => depot.names.has(key),
  box: () => ({ inside: new Set(), depth: 0 }),
  wrap: (_, core) => ({ inside: new Set(), depth: core.depth + 1 }),
  layers: (_, box) => box.depth,
  item: () => ({}),
  pack: (_, outer, inner) => void outer.inside.add(inner),
  packed: (_, outer) => outer.inside.size,
};

function run(faulty: object, only: string | undefined, options = {}, against = spec) {
  const open = async () => moduleDriver(against, { ...sound, ...faulty });
  const target = { name: 'depot', spec: against, driver: { kind: 'in-process' as const, open } };
  return runTarget(target, { seed: 1, calls: 30_000, bail: true, only: only?.split(','), ...options });
}

/** How often the first finding's trace calls the operation. */
async function needs(operation: string, faulty: object, only: string): Promise<number | undefined> {
  const { findings } = await run(faulty, only);
  return findings[0]?.trace.filter((call) => call.operation === operation).length;
}

describe('a defect that takes hundreds of like calls is found, and shrunk to that number', () => {
  it('in a counter that wraps', async () => {
    expect(await needs('tick', { time: (depot) => depot.ticks % 1024 }, 'tick,time')).toBe(1024);
  });

  it('in an answer that is wrong at one size alone', async () => {
    expect(await needs('tick', { time: (depot) => (depot.ticks === 1000 ? 0 : depot.ticks) }, 'tick,time')).toBe(1000);
  });

  it('in one collection that takes a new handle each time', async () => {
    const pack = (_, outer, inner) => void (outer.inside.size < 256 && outer.inside.add(inner));
    expect(await needs('pack', { pack }, 'box,item,pack,packed')).toBe(257);
  });

  it('in a change that goes wrong only on a large state', async () => {
    const save = (depot) => void Object.assign(depot, { saved: Math.min(depot.ticks, 1000) });
    expect(await needs('tick', { save }, 'tick,save,load')).toBeCloseTo(1001, -1);
  });

  it('in an early entry that is lost as the table grows', async () => {
    const name = (depot, key) => {
      if (depot.names.add(key).size === 1024) depot.names.delete('k1');
    };
    expect(await needs('name', { name }, 'name,named')).toBeCloseTo(1024, -2);
  });

  it('in a chain of handles that are made from one another', async () => {
    expect(await needs('wrap', { layers: (_, box) => Math.min(box.depth, 999) }, 'box,wrap,layers')).toBeCloseTo(
      1000,
      -2,
    );
  });

  it('in an item that shows only once all before it are taken out', async () => {
    const push = (depot, item) => void depot.queue.push(depot.queue.length === 255 ? -1 - item : item);
    expect(await needs('shift', { push }, 'push,shift')).toBeCloseTo(256, -1);
  });

  it('in a small table that fills up with what was removed from it', async () => {
    const name = (depot, key) => void ((depot.graves.size < 256 || depot.names.size > 20) && depot.names.add(key));
    const { findings } = await run(
      {
        name,
        unname: (depot, key) => void (depot.names.size < 20 ? sound.unname(depot, key) : depot.names.delete(key)),
      },
      'name,unname,named',
    );
    expect(findings[0]?.trace.filter((call) => call.operation === 'unname').length).toBeGreaterThanOrEqual(256);
  });
});

it('finds nothing in a sound implementation, and keeps to the budget', async () => {
  const { findings, calls } = await run({}, undefined);
  expect(findings).toEqual([]);
  expect(calls).toBeGreaterThanOrEqual(30_000);
  expect(calls).toBeLessThan(31_000);
});

describe('a model that is slow on a large state', () => {
  const costly = (requires: string, ensures: string) =>
    specFromText(`
format: 1
name: depot
version: "1"
source: the test
instance: Depot
handles: { Depot: {} }
state: { ticks: int }
operations:
  open: { static: true, out: { depot: Depot }, cases: [{ creates: [depot] }] }
  tick: { requires: ["${requires}"], cases: [{ then: { ticks: ticks + 1 } }] }
  time: { out: { n: int }, cases: [{ id: time, level: must, says: It counts., ensures: ["out.n == ticks && ${ensures}"] }] }
`);
  const square = (side: string) => `all(range(0, ${side}), a => all(range(0, ${side}), b => a + b >= 0))`;

  it('ends the climb', async () => {
    let highest = 0;
    const tick = (depot) => {
      highest = Math.max(highest, ++depot.ticks);
    };
    await run({ tick }, undefined, {}, costly(square('ticks > 800 ? ticks : 0'), 'true'));
    expect(highest).toBeGreaterThan(800);
    expect(highest).toBeLessThan(900);
  });

  it('does not end the climb for the sake of one query', async () => {
    let [highest, asked] = [0, 0];
    const tick = (depot) => {
      highest = Math.max(highest, ++depot.ticks);
    };
    const time = (depot) => {
      if (depot.ticks > 1000) asked++;
      return depot.ticks;
    };
    await run({ tick, time }, undefined, {}, costly('true', square('ticks > 900 ? 1100 : 0')));
    expect([highest > 1030, asked]).toEqual([true, 0]);
  });

  it.for([
    [square('ticks == 1000 ? 9000 : 0'), 'true'],
    ['true', square('ticks == 1000 ? 9000 : 0')],
  ])('is no finding and no error of the spec, even past the limit on work', async ([requires, ensures]) => {
    const { verdict, specErrors } = await run({}, undefined, { calls: 15_000 }, costly(requires, ensures));
    expect([verdict, specErrors]).toEqual(['conforms', undefined]);
  });
});
