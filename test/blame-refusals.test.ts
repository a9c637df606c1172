// A change after which sound calls are refused, though a listing is right.
import { expect, test } from 'vitest';
import { runTarget } from '../harness/runner/run-target.ts';
import { specFromText } from '../harness/spec/load.ts';
import { moduleDriver } from '../harness/targets/module/module-driver.ts';

const spec = specFromText(`
format: 1
name: shelf
version: "1"
source: the test
instance: Shelf
handles: { Shelf: {} }
errors: { ABSENT: 1 }
state: { boxes: "Map<int, int>" }
domains: { place: "between(0, 5)", taken: pick(keys(boxes)) }
operations:
  create: { static: true, out: { shelf: Shelf }, cases: [{ creates: shelf }] }
  put:
    in: { at: { type: int, from: place } }
    requires: ["!has(boxes, at)"]
    cases: [{ id: put, level: must, says: It is empty., then: { "boxes[at]": "0" } }]
  move:
    in: { at: { type: int, from: taken }, to: { type: int, from: place } }
    requires: ["has(boxes, at)", "!has(boxes, to)"]
    cases: [{ id: move, level: must, says: It moves., then: { "boxes[to]": "boxes[at]", "boxes[at]": remove } }]
  fill:
    in: { at: { type: int, from: taken } }
    requires: ["has(boxes, at)"]
    cases: [{ id: fill, level: must, says: It grows., then: { "boxes[at]": "boxes[at] + 1" } }]
  clear:
    in: { at: { type: int, from: taken } }
    requires: ["has(boxes, at)"]
    cases: [{ id: clear, level: must, says: It is empty again., then: { "boxes[at]": "0" } }]
  weigh:
    in: { at: { type: int, from: taken } }
    out: { weight: int }
    requires: ["has(boxes, at)"]
    cases: [{ id: weigh, level: must, says: It tells., returns: { weight: "boxes[at]" } }]
  places:
    out: { all: List<int> }
    cases: [{ id: places, level: must, says: It lists., returns: { all: { unordered: keys(boxes) } } }]
`);

function boxAt(shelf, at) {
  const box = shelf.get(at);
  if (box.label !== at) throw { code: 'ABSENT' };
  return box;
}

const keepsOldLabel = {
  create: () => new Map(),
  put: (shelf, at) => void shelf.set(at, { label: at, weight: 0 }),
  move: (shelf, at, to) => void shelf.set(to, shelf.get(at)).delete(at),
  fill: (shelf, at) => void boxAt(shelf, at).weight++,
  clear: (shelf, at) => void Object.assign(boxAt(shelf, at), { weight: 0 }),
  weigh: (shelf, at) => boxAt(shelf, at).weight,
  places: (shelf) => [...shelf.keys()],
};

test.for([1, 2, 3, 4, 5, 6])('it is one finding, on that change, with seed %i', async (seed) => {
  const driver = { kind: 'in-process' as const, open: async () => moduleDriver(spec, keepsOldLabel) };
  const { findings } = await runTarget({ name: 'shelf', spec, driver }, { seed, calls: 3000 });
  expect(findings.map(({ operation }) => operation)).toEqual(['move']);
});
