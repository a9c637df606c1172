import { expect, it } from 'vitest';
import { plumbline } from '../../../../test/tools.ts';
import { changedShelf, SHELF, shelfFolder } from '../../../spec/fixtures/shelf.ts';
import { specFromText } from '../../../spec/load.ts';
import { diffSpecs } from '../diff.ts';
import { withSearches } from './search.ts';

const shelf = specFromText(SHELF);
const CASE = (operation, id) => `operations/${operation}/cases/${id}`;

async function searches(old, next) {
  const { changes } = await withSearches(diffSpecs(old, next), old, next);
  return Object.fromEntries(changes.flatMap(({ name, search }) => (search ? [[name, search]] : [])));
}

const brief = ({ found }) =>
  `${found.trace.map(({ operation }) => operation)}: ${[found.old.kind, found.new.kind].sort()}`;

it.each([
  [
    `${CASE('count', 'shelf.count')}/returns/count: "min(len(boxes), 2)"`,
    'create,createBox,createBox,createBox,count: accepts,rejects',
  ],
  [
    `${CASE('createBox', 'box.full')}/when: len(boxes) > capacity`,
    'create,createBox,createBox,createBox,createBox: accepts,rejects',
  ],
  [`${CASE('createBox', 'box.full')}/fails: any`, 'create,createBox,createBox,createBox,createBox: accepts,rejects'],
  [
    `${CASE('createBox', 'box.create')}/then: { "boxes[out.box]": "{ weight: weight % 9, colour }" }`,
    'create,createBox,weigh: accepts,rejects',
  ],
  ['"defs/isRed(box: Box)": "true"', 'create,createBox,weigh: accepts,rejects'],
  ['operations/room/requires: len(boxes) > 0', 'create,room: accepts,excludes'],
])('finds the shortest trace that shows %s', async (change, expected) => {
  const found = await searches(shelf, changedShelf(`set: { ${change} }`));
  expect(Object.values(found).map(brief)).toEqual([expected]);
});

it('finds the boundary of a condition that no answer follows from', async () => {
  const spec = (bound) =>
    specFromText(`format: 1\nname: s\nversion: "1"
operations: { f: { out: { v: int }, cases: [{ id: f, level: must, says: F., ensures: out.v ${bound} 5000 }] } }`);
  const { f } = await searches(spec('<'), spec('<='));
  expect(f.found).toMatchObject({
    trace: [{ outputs: { v: 5000 } }],
    old: { kind: 'rejects' },
    new: { kind: 'accepts' },
  });
});

it('tells a rewrite that means the same from one that does not, across renames', async () => {
  const found = await searches(
    shelf,
    changedShelf(
      `set: { ${CASE('count', 'shelf.count')}/returns/count: 0 + len(boxes), ${CASE('room', 'shelf.room')}/returns/count: capacity }`,
      'rename: { operations/count: total, errors/FULL: NO_ROOM, enums/Colour/RED: SCARLET }',
      'set: { enums/Colour: [GREEN, SCARLET] }',
    ),
  );
  expect(found['shelf.room'].found).toBeDefined();
  expect(found['shelf.count'].found).toBeUndefined();
  expect(found['shelf.count'].reached).toBeGreaterThan(1000);
});

it('lays a wrong answer to the effect that caused it, and not to the query that shows it', async () => {
  const effect = `${CASE('destroyBox', 'box.destroy')}/then: {}`;
  const found = await searches(
    shelf,
    changedShelf(`set: { ${effect}, ${CASE('count', 'shelf.count')}/returns/count: 0 + len(boxes) }`),
  );
  expect([found['box.destroy'].found.trace[2].operation, found['shelf.count'].found]).toEqual([
    'destroyBox',
    undefined,
  ]);
});

it('prints the trace', () => {
  const cwd = shelfFolder([`set: { ${CASE('room', 'shelf.room')}/returns/count: capacity }`]);
  const { stdout } = plumbline(['diff', 'spec.yaml', 'proposal.yaml'], { cwd });
  expect(stdout).toMatch(
    /judged differently:\n.*create\(\).*\n.*createBox.*\n.*room\(shelf1\) → \d\n.* accepts this.*\n?.* expects \d/,
  );
});
