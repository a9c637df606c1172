import { describe, expect, it } from 'vitest';
import { changedShelf, SHELF } from '../../spec/fixtures/shelf.ts';
import { specFromText } from '../../spec/load.ts';
import { diffSpecs } from './diff.ts';

const shelf = specFromText(SHELF);
const brief = ({ changes }) =>
  changes.map(({ message, source, binary, behaviour }) => {
    const classes = [
      source === 'breaking' && 'source',
      binary === 'breaking' && 'binary',
      behaviour !== 'same' && behaviour,
    ];
    return `${message} [${classes.filter(Boolean).join(' ')}]`;
  });

it.each([
  ['rename: { operations/count: total }', 'operation count is renamed to total [source binary]'],
  ['rename: { operations/createBox/in/weight: mass }', 'parameter createBox.weight is renamed to mass []'],
  ['rename: { operations/weigh/out/weight: mass }', 'parameter weigh.weight is renamed to mass [source]'],
  ['rename: { handles/Box: Crate }', 'type Box is renamed to Crate [source]'],
  ['rename: { enums/Colour: Hue }', 'type Colour is renamed to Hue [source]'],
  ['rename: { enums/Colour/RED: SCARLET }', 'member Colour.RED is renamed to SCARLET [source]'],
  ['rename: { errors/NOT_HERE: ABSENT }', 'error NOT_HERE is renamed to ABSENT [source]'],
  ['rename: { requirements/box.full: box.overflow }', 'requirement box.full is renamed to box.overflow []'],
  ['remove: operations/count', 'operation count is removed [source binary]'],
  ['remove: requirements/shelf.example', 'requirement shelf.example is removed [looser]'],
  [
    'add: { operations/clear: { cases: [{ id: clear, level: must, says: It clears. }] } }',
    'operation clear is added []',
  ],
  ['add: { enums/Colour: BLUE }', 'member Colour.BLUE is added [stricter]'],
  ['add: { operations/room/in/deep: bool }', 'the signature of room changes [source binary]'],
  [
    'add: { invariants: [{ id: few, level: must, says: Few., holds: len(boxes) < 9 }] }',
    'requirement few is added [stricter]',
  ],
  ['remove: operations/createBox/c', 'the C signature of createBox changes [source binary]'],
  ['set: { errors/FULL: 7 }', '1 error code is shifted up by 6 [binary]'],
  ['set: { structs/Size/fields/width: long }', 'the fields of Size change [source binary]'],
  ['set: { operations/room/optional: true }', 'operation room becomes optional [looser]'],
  ['deprecate: { operations/room: Use count. }', 'operation room is deprecated []'],
  ['set: { requirements/box.full/level: must }', 'requirement box.full is changed [stricter]'],
  ['set: { requirements/box.full/says: No room. }', 'requirement box.full is reworded [reworded]'],
  ['set: { requirements/box.full/fails: any }', 'requirement box.full is changed [changed]'],
  ['set: { defs/capacity: 4 }', 'definition capacity is changed [changed]'],
  ['set: { operations/room/requires: len(boxes) > 0 }', 'the model of room changes [changed]'],
])('classes %s', (change, expected) => expect(brief(diffSpecs(shelf, changedShelf(change)))).toEqual([expected]));

it('sees no change in layout, docs, domains or weights', () => {
  const text = SHELF.replace('len(boxes) >= capacity', '"len( boxes )>=capacity"').replace(
    'between(0, 9)',
    'between(0, 99)',
  );
  expect(diffSpecs(shelf, specFromText(text.replace('Holds a number.', 'A box.'))).changes).toEqual([]);
});

it('takes a new name for a source break, since the generated files have it', () => {
  const diff = diffSpecs(shelf, specFromText(SHELF.replace('name: shelf', 'name: rack')));
  expect(brief(diff)).toEqual(['the name of the spec changes from shelf to rack [source]']);
  expect(diff.changes[0].details).toContain('shelf.h becomes rack.h in C');
});

it('gives the cause when a C signature changes and its prototype does not', () => {
  const [first] = diffSpecs(shelf, changedShelf('set: { handles/Box/c/type: int }')).changes;
  expect(first.details).toEqual(['shelf_Box goes from 8 bytes to 4']);
  const named = (free) =>
    changedShelf(`add: { operations/name: { out: { text: { type: string, c: { free: ${free} } } } } }`);
  expect(diffSpecs(named('free'), named('release')).changes).toMatchObject([
    { details: ['text is freed in another way'] },
  ]);
});

it('sees a new order of cases', () => {
  const [full] = SHELF.match(/ +- \{ id: box.full.*\n/);
  const text = SHELF.replace(full, '').replace('  destroyBox:', `${full}  destroyBox:`);
  expect(diffSpecs(shelf, specFromText(text)).changes).toMatchObject([
    { details: ['its cases come in another order'] },
  ]);
});

it('keeps a pinned symbol binary compatible', () => {
  const next = changedShelf('rename: { operations/count: total }', 'set: { operations/total/c/symbol: shelf_count }');
  expect(brief(diffSpecs(shelf, next))).toEqual(['operation count is renamed to total [source]']);
});

it('follows a swap in both directions, and warns that old callers reach the other', () => {
  const swapped = changedShelf('rename: { operations/count: room, operations/room: count }');
  for (const diff of [diffSpecs(shelf, swapped), diffSpecs(swapped, shelf)]) {
    expect(diff.breaks).toEqual({ source: 2, binary: 2, behaviour: 0 });
    expect(diff.changes[0].details[0]).toMatch(/is now another operation/);
  }
});

describe('between files that state no renames', () => {
  const edited = (text) => diffSpecs(shelf, specFromText(text));

  it('suggests each, and finds no change in behaviour', () => {
    const renames = { 'room:': 'space:', Colour: 'Hue', FULL: 'NO_ROOM', ' weigh:': ' inspect:' };
    const diff = edited(Object.entries(renames).reduce((text, [from, to]) => text.replaceAll(from, to), SHELF));
    expect(diff.suggestions.map(({ from, to }) => `${from} ${to}`).sort()).toEqual([
      'Colour Hue',
      'FULL NO_ROOM',
      'room space',
      'weigh inspect',
    ]);
    expect(diff.breaks.behaviour).toBe(0);
  });

  it('shows a change that hides behind one', () => {
    const diff = edited(SHELF.replace('room:', 'space:').replace('capacity - len', 'capacity + len'));
    expect(brief(diff)).toContain('requirement shelf.room is changed [changed]');
  });

  it('follows `formerly` on an error and on a requirement', () => {
    const text = SHELF.replace('FULL: 1', 'NO_ROOM: { code: 1, formerly: FULL }')
      .replace('fails: FULL', 'fails: NO_ROOM')
      .replace('id: box.full,', 'id: box.overflow, formerly: [box.full],');
    expect(brief(edited(text))).toEqual([
      'error FULL is renamed to NO_ROOM [source]',
      'requirement box.full is renamed to box.overflow []',
    ]);
  });

  it('follows `formerly` on an enum, a member, a struct and a field, into expressions', () => {
    const spec = (types, { Colour, RED, Size, width }) =>
      specFromText(`format: 1\nname: s\nversion: "1"\n${types}
state: { last: "{ width: int }" }
operations:
  f:
    in: { s: ${Size} }
    cases: [{ id: f, level: must, says: F., ensures: s.${width} >= last.width || s.c == ${Colour}.${RED} }]`);
    const old = spec('enums: { Colour: [RED] }\nstructs: { Size: { fields: { width: int, c: Colour } } }', {
      Colour: 'Colour',
      RED: 'RED',
      Size: 'Size',
      width: 'width',
    });
    const next = spec(
      `enums: { Hue: { formerly: Colour, members: { SCARLET: { value: 0, formerly: RED } } } }
structs: { Extent: { formerly: Size, fields: { breadth: { type: int, formerly: width }, c: Hue } } }`,
      { Colour: 'Hue', RED: 'SCARLET', Size: 'Extent', width: 'breadth' },
    );
    expect(brief(diffSpecs(old, next))).toEqual([
      'type Colour is renamed to Hue [source]',
      'type Size is renamed to Extent [source]',
      'field Size.width is renamed to breadth [source]',
      'member Colour.RED is renamed to SCARLET [source]',
    ]);
  });

  it('takes `formerly` for a rename', () => {
    const diff = edited(SHELF.replace('  room:', '  space:\n    formerly: room'));
    expect(brief(diff)).toEqual(['operation room is renamed to space [source binary]']);
  });
});
