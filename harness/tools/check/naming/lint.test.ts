import { join } from 'node:path';
import { expect, it } from 'vitest';
import { shelfFolder } from '../../../spec/fixtures/shelf.ts';
import { inspectSpec } from '../../../spec/load.ts';
import { checkSpec } from '../checked.ts';

const lint = (...changes) =>
  checkSpec(inspectSpec(join(shelfFolder(changes), 'proposal.yaml'))).diagnostics.map(
    ({ severity, message, hint = '' }) => `${severity}: ${message} ${hint}`,
  );

it.each([
  ['rename: { operations/destroyBox: deleteBox }', /^warning: `deleteBox` undoes `createBox`.*Call it `destroyBox`/],
  ['rename: { operations/create: make, operations/destroy: drop }', /^warning: `make` and `drop` .* not a pair/],
  ['add: { operations/destroy_label: {} }', /^warning: `destroy_label` has no `create`/],
  ['rename: { operations/count: countEveryBoxThatIsOnIt123 }', /^warning: `shelf_count\w+` has 32 characters/],
  ['rename: { operations/weigh/in/box: Template }', /^warning: `Template` is a reserved word/],
  ['add: { naming/exempt: [{ operations: [count], reason: Why not. }] }', /^warning: `count` needs no exemption/],
  ['rename: { operations/count: Room }', /^error: operation `Room` and operation `room` differ only in case.*Fortran/],
  ['rename: { operations/count: Box }', /^error: operation `Box` and type `Box` are both `shelf_Box` in C/],
  ['add: { errors/NotHere: 3 }', /^error: .*the class `NotHereError` in TypeScript/],
])('%s', (change, expected) => expect(lint(change)).toEqual([expect.stringMatching(expected)]));

it('warns of a C name that is a keyword', () => {
  const rename = 'rename: { operations/count: delete }';
  expect(lint(rename, 'remove: c/prefix')).toEqual([
    expect.stringMatching(/^warning: `delete` is reserved in C or C\+\+/),
  ]);
  expect(lint(rename)).toEqual([]);
});

it('is quiet about exemptions, prepositions, shared symbols and a name at the limit', () => {
  expect(
    lint(
      'add: { naming/pairs: [[add, rmv]], naming/exempt: [{ operations: [rmvLabel], reason: Setting adds. }] }',
      'add: { operations: { addBoxToPile: , rmvBoxFromPile: , rmvLabel: , tally: { c: { symbol: shelf_room } } } }',
      'rename: { operations/count: countEveryBoxThatIsOnIt12 }',
    ),
  ).toEqual([]);
});
