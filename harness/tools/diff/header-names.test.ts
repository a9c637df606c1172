import { expect, it } from 'vitest';
import { specFromText } from '../../spec/load.ts';
import { aliasHeader } from '../generate/migration/alias-header.ts';
import { diffSpecs } from './diff.ts';
import { knownRenames } from './match-renames.ts';

const SPEC = `format: 1
name: s
version: "1"
c:
  prefix: s_
  errors: { name: s_Status, success: OK, bounds: true }
  constants: { S_MOST: 31, S_ONE: 1, S_FIRST: 1 }
  typedefs: { s_pos: int }
enums: { Colour: { members: [RED], c: { bounds: true } } }
structs: { Row: { fields: { cells: List<int> }, c: { fields: { cells: { pass: bare, length: 2 } } } } }
errors: { BAD: 1 }
operations:
  f:
    in: { n: { type: int, c: { type: int } }, text: { type: string, c: { keep: false } } }
    out:
      three: { type: List<int>, c: { pass: bare, length: 3 } }
      some: { type: List<int>, c: { pass: buffer, length: 9 } }
`;
const sides = (from, to) => [specFromText(SPEC), specFromText(SPEC.replace(from, to))];

it.each([
  ['S_MOST: 31', 'S_LIMIT: 31', ['S_MOST becomes S_LIMIT in C: source']],
  ['S_MOST: 31', 'S_MOST: 15', ['constant S_MOST goes from 31 to 15: binary']],
  ['S_MOST: 31, ', '', ['constant S_MOST is removed: source']],
  ['S_MOST: 31', 'S_MOST: 31, S_NEW: 2', ['constant S_NEW is added: ']],
  [
    'S_ONE: 1, S_FIRST: 1',
    'S_UNIT: 1',
    ['constant S_ONE is removed: source', 'constant S_FIRST is removed: source', 'constant S_UNIT is added: '],
  ],
  ['s_pos: int', 's_index: int', ['s_pos becomes s_index in C: source']],
  ['s_pos: int', 's_pos: long', ['type s_pos goes from int to long: source']],
  ['success: OK', 'success: FINE', ['s_OK becomes s_FINE in C: source']],
  ['s_Status', 's_Result', ['s_Status becomes s_Result in C: source']],
  [
    'c: { bounds: true }',
    'c: {}',
    ['constant s_Colour_MIN is removed: source', 'constant s_Colour_MAX is removed: source'],
  ],
  ['length: 2', 'length: 4', ['type Row is held differently in C: source binary']],
  ['length: 3', 'length: 4', ['the C signature of f changes: source binary']],
  ['keep: false', 'keep: true', ['the C signature of f changes: source binary']],
  ['c: { type: int }', 'c: { type: unsigned }', ['the C signature of f changes: source']],
  ['c: { type: int }', 'c: { type: int32_t }', []],
  ['length: 9', 'length: 99', []],
])('classes %s to %s', (from, to, expected) => {
  const brief = (change) =>
    `${change.message}: ${['source', 'binary'].filter((it) => change[it] === 'breaking').join(' ')}`;
  expect(diffSpecs(...sides(from, to)).changes.map(brief)).toEqual(expected);
});

it('keeps the old names compiling, bounds too', () => {
  const macros = (from, to) => aliasHeader(knownRenames(...sides(from, to))).text.match(/(?<=^#define )s_.*/gim);
  expect(macros('S_MOST', 'S_LIMIT')).toEqual(['S_MOST S_LIMIT']);
  expect(macros('s_Status', 's_Result')).toEqual([
    's_Status s_Result',
    's_Status_MIN s_Result_MIN',
    's_Status_MAX s_Result_MAX',
  ]);
});
