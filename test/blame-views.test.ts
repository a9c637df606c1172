// An object that is made from another may be what is wrong, though other queries agree about the original.
import { expect, test } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

const spec = specFromText(`
format: 1
name: boxes
version: "1"
source: the test
handles: { Box: {}, Window: {} }
state: { held: "Map<Box, int>", onto: "Map<Window, Box>", shared: Set<Window> }
operations:
  create:
    out: { box: Box }
    cases: [{ id: create, level: must, says: It holds 0., creates: box, then: { "held[out.box]": 0 } }]
  set:
    in: { box: Box, value: { type: int, from: "between(1, 9)" } }
    cases: [{ id: set, level: must, says: It holds that., then: { "held[box]": value } }]
  get:
    in: { box: Box }
    out: { value: int }
    cases: [{ id: get, level: must, says: It reads back., returns: { value: "held[box]" } }]
  open:
    in: { box: Box }
    out: { window: Window }
    cases: [{ id: open, level: must, says: It looks onto the box., creates: window, then: { "onto[out.window]": box } }]
  peek:
    in: { window: Window }
    out: { value: int }
    cases: [{ id: peek, level: must, says: It sees the box., returns: { value: "held[onto[window]]" } }]
  share:
    in: { window: Window }
    out: { other: Window }
    cases:
      - id: share
        level: must
        says: It looks there too.
        creates: other
        then: { "onto[out.other]": "onto[window]", shared: "union(shared, [out.other])" }
  isOpen:
    in: { window: Window }
    out: { open: bool }
    requires: ["has(shared, window)"]
    cases: [{ id: isOpen, level: must, says: A shared one is., returns: { open: true } }]
`);

const sound = {
  create: () => ({ value: 0 }),
  set: (box, value) => void Object.assign(box, { value }),
  get: ({ value }) => value,
  open: (box) => ({ box, open: true }),
  peek: ({ box }) => box.value,
  share: (window) => ({ ...window }),
  isOpen: ({ open }) => open,
};

test('the maker of a copy is no suspect for a collection that keeps the copy too long', async () => {
  const bags = specFromText(`
format: 1
name: bags
version: "1"
source: the test
instance: World
handles: { World: {}, Item: {}, Bag: {} }
state: { copies: Set<Item>, held: "Map<Bag, Set<Item>>" }
operations:
  open: { static: true, out: { world: World }, cases: [{ id: open, level: must, says: It is empty., creates: world }] }
  item: { out: { item: Item }, cases: [{ id: item, level: must, says: It is new., creates: item }] }
  copy:
    in: { item: Item }
    out: { copy: Item }
    cases: [{ id: copy, level: must, says: It is new., creates: copy, then: { copies: "union(copies, [out.copy])" } }]
  bag:
    out: { bag: Bag }
    cases: [{ id: bag, level: must, says: It is empty., creates: bag, then: { "held[out.bag]": "toSet([])" } }]
  add:
    in: { bag: Bag, item: Item }
    cases: [{ id: add, level: must, says: It joins., then: { "held[bag]": "union(held[bag], [item])" } }]
  retire:
    in: { item: Item }
    requires: ["has(copies, item)"]
    cases:
      - id: retire
        level: must
        says: It leaves every bag.
        then: { held: "mapValues(held, (items, bag) => without(items, item))" }
  count:
    in: { bag: Bag }
    out: { count: int }
    cases: [{ id: count, level: must, says: It counts., returns: { count: "len(held[bag])" } }]
  holds:
    in: { bag: Bag, item: Item }
    out: { holds: bool }
    cases: [{ id: holds, level: must, says: It tells., returns: { holds: "has(held[bag], item)" } }]
`);
  const module = {
    open: () => ({ bags: [] }),
    item: () => ({}),
    copy: () => ({}),
    bag: ({ bags: all }) => all[all.push({ items: new Set(), count: 0 }) - 1],
    add: (_, bag, item) => void (bag.items.has(item) || (bag.items.add(item) && bag.count++)),
    retire: ({ bags: all }, item) => void all.filter((bag) => bag.items.delete(item)),
    count: (_, bag) => bag.count,
    holds: (_, bag, item) => bag.items.has(item),
  };
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(bags, module) };
  for (const seed of [1, 2, 3]) {
    const { findings } = await runTarget({ name: 'bags', spec: bags, driver }, { seed, calls: 3000, bail: true });
    expect(findings).toHaveLength(1);
    expect(findings[0].suspects ?? [findings[0].operation]).not.toContain('copy');
  }
});

test('the call that stored a thing is a suspect when a settle call finds it wrong after a restore', async () => {
  const stored = specFromText(`
format: 1
name: stored
version: "1"
source: the test
instance: Box
handles: { Box: {} }
state: { held: int, saved: int, unseen: bool }
settle: [{ when: unseen, call: get() }]
operations:
  create: { static: true, out: { box: Box }, cases: [{ id: create, level: must, says: It holds 0., creates: box }] }
  save:
    in: { value: { type: int, from: "between(1, 9)" } }
    cases: [{ id: save, level: must, says: It is kept., then: { saved: value } }]
  restore:
    cases: [{ id: restore, level: must, says: It is back., then: { held: saved, unseen: true } }]
  get:
    out: { value: int }
    cases: [{ id: get, level: must, says: It reads back., returns: { value: held }, then: { unseen: false } }]
`);
  const module = {
    create: () => ({ held: 0, saved: 0 }),
    save: (box, value) => void Object.assign(box, { saved: value + 1 }),
    restore: (box) => void Object.assign(box, { held: box.saved }),
    get: ({ held }) => held,
  };
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(stored, module) };
  const { findings } = await runTarget({ name: 'stored', spec: stored, driver }, { seed: 1, calls: 500, bail: true });
  expect(findings.map(({ suspects }) => suspects)).toEqual([['restore', 'save', 'get']]);
});

test.for([
  ['open', 'peek', { open: (box) => ({ box: { ...box }, open: true }) }],
  ['share', 'isOpen', { share: (window) => ({ ...window, open: false }) }],
] as const)('%s is named when only %s shows its fault', async ([maker, , fault]) => {
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, { ...sound, ...fault }) };
  for (const seed of [1, 2, 3]) {
    const { findings } = await runTarget({ name: 'boxes', spec, driver }, { seed, calls: 2000, bail: true });
    expect(findings.flatMap(({ operation, suspects }) => suspects ?? operation)).toContain(maker);
  }
});
