import { expect, it } from 'vitest';
import { changedShelf, proposal, SHELF, shelfFolder } from './fixtures/shelf.ts';
import { currentNames } from './former-names.ts';
import { compileSetup, loadSpec, specFromText } from './load.ts';

it('carries a trace through `formerly`, fields inside lists and parameters in place included', () => {
  const names = currentNames(
    specFromText(`format: 1
name: s
version: "2"
errors: { NO_ROOM: { formerly: FULL } }
enums: { Hue: { formerly: Colour, members: [{ name: SCARLET, formerly: RED }, GREEN] } }
structs: { Extent: { formerly: Size, fields: { breadth: { type: int, formerly: [w, width] }, hue: Hue } } }
operations:
  store:
    formerly: [put, add]
    in: { extents: "List<Extent?>", n: int }
    cases: [{ id: store.keeps, formerly: put.keeps, level: must, says: It keeps. }]
`),
  );
  const call = { operation: 'put', args: { sizes: [{ w: 1, hue: 0 }, null], n: 2 }, error: 'FULL', blamed: true };
  expect(names.trace([{ ...call, modes: { sizes: { name: 'null' } }, text: 'put("put") fails with FULL' }])).toEqual([
    {
      operation: 'store',
      args: { extents: [{ breadth: 1, hue: 0 }, null], n: 2 },
      modes: { extents: { name: 'null' } },
      error: 'NO_ROOM',
      blamed: true,
      text: 'store("put") fails with NO_ROOM',
    },
  ]);
  expect(['put.keeps', 'add.succeeds', 'other'].map(names.requirement)).toEqual([
    'store.keeps',
    'store.succeeds',
    'other',
  ]);
});

it('follows a name from any point of a series of versions', () => {
  const changes = ['rename: { errors/FULL: CRAMMED }', 'rename: { errors/CRAMMED: NO_ROOM }'];
  const cwd = shelfFolder([], { 'v2.yaml': proposal(changes).replace(/rationale.*\n/, '') });
  const { error } = currentNames(loadSpec('v2.yaml', { cwd }));
  expect(['FULL', 'CRAMMED', 'NO_ROOM'].map(error)).toEqual(['NO_ROOM', 'NO_ROOM', 'NO_ROOM']);
});

it("carries a suite's setup through `formerly`", () => {
  const spec = specFromText(
    SHELF.replace('  weigh:', '  inspect:\n    formerly: weigh').replace(
      '[RED, GREEN]',
      '[RED, { name: LIME, formerly: GREEN }]',
    ),
  );
  const steps = compileSetup(spec, ['b = createBox(shelf, 1, Colour.GREEN)', 'weigh(shelf, b)'], {
    file: '',
    line: 1,
    column: 1,
  });
  expect(steps.map(({ text }) => text)).toEqual(['b = createBox(shelf, 1, Colour.LIME)', 'inspect(shelf, b)']);
});

it('leaves a name that is in use again, unless a proposal has moved it', () => {
  const reused = specFromText(SHELF.replace('  room:', '  room:\n    formerly: count'));
  expect(currentNames(reused).operation('count')).toBe('count');
  const swapped = changedShelf('rename: { operations/count: room, operations/room: count }');
  expect(['count', 'room'].map(currentNames(swapped).operation)).toEqual(['room', 'count']);
});
