import { expect, it } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

const text = `
format: 1
name: row
version: "1"
source: the test
instance: Row
handles: { Row: {}, Slot: {} }
errors: { LOCKED: 1 }
state: { order: List<Slot>, value: "Map<Slot, int>", locks: int }
operations:
  open: { static: true, out: { row: Row }, cases: [{ creates: [row] }] }
  add:
    in: { data: { type: int, from: "between(0, 9)" } }
    out: { slot: Slot }
    cases:
      - { id: add.locked, level: must, says: A locked row refuses., when: locks > 0, fails: LOCKED }
      - { id: add, level: must, says: It is last., creates: [slot], then: { order: "[...order, out.slot]", "value[out.slot]": data } }
  set:
    in: { slot: Slot, data: { type: int, from: "between(0, 9)" } }
    cases: [{ id: set, level: must, says: It replaces., then: { "value[slot]": data } }]
  get:
    in: { slot: Slot }
    out: { data: int }
    cases: [{ id: get, level: must, says: It reads., returns: { data: "value[slot]" } }]
  swap:
    weight: 4
    in: { a: Slot, b: Slot }
    cases: [{ id: swap, level: must, says: They swap., then: { order: "map(order, x => x == a ? b : x == b ? a : x)" } }]
  lock: { weight: 0.3, cases: [{ id: lock, level: must, says: It locks., then: { locks: locks + 1 } }] }
  unlock: { requires: [locks > 0], cases: [{ id: unlock, level: must, says: It unlocks., then: { locks: locks - 1 } }] }
`;
const SECOND_QUERY = `  peek:
    in: { slot: Slot }
    out: { data: int }
    cases: [{ id: peek, level: must, says: It reads too., returns: { data: "value[slot]" } }]
`;

const LISTS = `  list: { out: { slots: List<Slot> }, cases: [{ id: list, level: must, says: In order., returns: { slots: order } }] }
  count: { out: { slots: int }, cases: [{ id: count, level: must, says: It counts., returns: { slots: len(order) } }] }
`;

const sound = {
  list: (row) => row.slots,
  count: (row) => row.slots.length,
  open: () => ({ slots: [], locks: 0 }),
  add(row, data) {
    if (row.locks > 0) throw { code: 'LOCKED' };
    return row.slots[row.slots.push({ data }) - 1];
  },
  set: (_, slot, data) => void Object.assign(slot, { data, edited: true }),
  get: (_, slot) => slot.data,
  peek: (_, slot) => slot.data,
  swap(row, a, b) {
    row.slots = row.slots.map((it) => (it === a ? b : it === b ? a : it));
  },
  lock: (row) => void row.locks++,
  unlock: (row) => void row.locks--,
};

async function failures(faulty, { more = '', seed = 1 } = {}) {
  const spec = specFromText(text + more);
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, { ...sound, ...faulty }) };
  const { findings } = await runTarget({ name: 'row', spec, driver }, { seed, calls: 3000 });
  return findings.flatMap((it) => [it, ...it.alsoIn]);
}

const blame = async (...args) => (await failures(...args)).map(({ signature }) => signature);

it('blames a setter when its only getter reads the same value rightly from elsewhere', async () => {
  expect(await blame({ set: (_, slot, data) => void (data === 7 || Object.assign(slot, { data })) })).toEqual([
    'set/state',
  ]);
});

it('blames a call that should have undone another, and not the call that is then refused', async () => {
  expect(await blame({ unlock() {} })).toEqual(['unlock/state']);
});

it('blames the getter when it is wrong about that value wherever it comes from', async () => {
  expect(await blame({ get: (_, slot) => (slot.data === 7 ? 0 : slot.data) })).toEqual(['get/wrong-result']);
});

it('blames the getter when a second query shows that the setter has worked', async () => {
  const get = (_, slot) => (slot.edited ? -1 : slot.data);
  expect(await blame({ get }, { more: SECOND_QUERY })).toEqual(['get/wrong-result']);
});

it('convicts no other call of what the getter does wrong at one position', async () => {
  const get = ({ slots }, slot) => (slots.indexOf(slot) === 2 ? slots[1] : slot).data;
  // Only a few seeds meet the failure first after a swap, or after a change to the neighbour.
  for (let seed = 1; seed <= 20; seed++)
    for (const { operation, suspects = [operation] } of await failures({ get }, { seed }))
      expect(suspects).toContain('get');
});

it('suspects a move when the only query that sees the order was right before it', async () => {
  const swap = (row, a, b) => void (row.slots.indexOf(a) === 2 || sound.swap(row, a, b));
  const found = await failures({ swap }, { more: LISTS });
  expect(new Set(found.map(({ operation, suspects = [operation] }) => suspects.includes('swap')))).toEqual(
    new Set([true]),
  );
});

it('blames the list when it is out of order without any move, or short where a count is right', async () => {
  for (const list of [(row) => row.slots.toReversed(), (row) => row.slots.slice(0, 3)])
    expect(await blame({ list }, { more: LISTS })).toEqual(['list/wrong-result']);
});

it('names the change that may be at fault instead, unless another query could have shown that', async () => {
  const get = (_, slot) => (slot.data === 7 ? 0 : slot.data);
  const [[alone], [beside]] = [await failures({ get }), await failures({ get }, { more: SECOND_QUERY })];
  expect(alone.message).toMatch(/^get gives the wrong result\. The fault lies in get or (add|set)/);
  expect(alone.suspects).toEqual(['get', expect.stringMatching(/add|set/)]);
  expect(beside.message).toBe('get gives the wrong result.');
});

it('does not suspect a call that only brings the query under another requirement', async () => {
  const more = `  next:
    observer: true
    out: { slots: int }
    cases:
      - { id: next.locked, level: must, says: Locked too., when: locks > 0, returns: { slots: len(order) }, then: { locks: 0 } }
      - { id: next, level: must, says: It counts., returns: { slots: len(order) } }
`;
  const next = (row) => Math.min(Object.assign(row, { locks: 0 }).slots.length, 1);
  const found = await failures({ next }, { more });
  expect(found.length).toBeGreaterThan(1);
  expect(found.flatMap(({ operation, suspects = [operation] }) => suspects)).not.toContain('lock');
});
