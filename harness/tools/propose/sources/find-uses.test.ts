import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../../../test/tools.ts';
import { proposal, SHELF } from '../../../spec/fixtures/shelf.ts';
import { loadSpec } from '../../../spec/load.ts';
import { diffSpecs } from '../../diff/diff.ts';
import { knownRenames } from '../../diff/match-renames.ts';
import { symbolChanges } from '../symbol-changes.ts';
import { findUses } from './find-uses.ts';
import { soughtNames } from './sought.ts';

function soughtIn(spec) {
  const renames =
    'rename: { operations/count: countBoxes, enums/Colour: Hue, enums/Colour/RED: SCARLET, errors/FULL: NO_ROOM, structs/Size/fields/width: breadth }';
  const cwd = scratch({ 'spec.yaml': spec, 'proposal.yaml': proposal([renames, 'remove: operations/room']) });
  const [old, next] = ['spec.yaml', 'proposal.yaml'].map((file) => loadSpec(file, { cwd }));
  const sides = knownRenames(old, next);
  return soughtNames(sides, diffSpecs(old, next).changes, symbolChanges(sides));
}

const SOUGHT = soughtIn(SHELF);

/** `«old→new»` has to be rewritten, and `«old?»` to be listed and left. Nothing else may be either. */
function expectUses(name, lines, sought = SOUGHT, more = {}) {
  const text = lines.join('\r\n');
  const before = text.replace(/«(.*?)(?:→.*?|\?)»/g, '$1');
  const { found, changes } = findUses([scratch({ [name]: before, ...more })], sought);
  const after = changes.find(({ file }) => file.endsWith(name))?.after;
  expect(String(after ?? before)).toBe(text.replace(/«(?:[^»]*→([^»]*)|([^»]*)\?)»/g, '$1$2'));
  const doubted = lines.flatMap((line, index) => [...line.matchAll(/\?»/g)].map(() => index + 1));
  expect(found.uses.filter(({ doubt, file }) => doubt && file.endsWith(name)).map(({ line }) => line)).toEqual(doubted);
}

it('rewrites C and C++, and nothing in comments, strings or longer names', () =>
  expectUses('deep/a.cpp', [
    '#include <shelf_count.h>',
    '/* shelf_count',
    '   shelf_count */ «shelf_count→shelf_countBoxes»(b);',
    '// shelf_count \\',
    'shelf_count(b);',
    'puts("a \\" shelf_count // "); «shelf_Colour→shelf_Hue» c = «shelf_Colour_RED→shelf_Hue_SCARLET»;',
    'shelf_count_all(b); my_shelf_count(b); SHELF_COUNT(b);',
    "char q = '\"'; int n = 1'000; f = &«shelf_count→shelf_countBoxes»;",
    'auto s = R"x(" shelf_count',
    ')" shelf_count )x";',
    '#define CALL(op) «shelf_?»##op(s, &n)',
    '#define OTHER(op) other_##op',
    'dlsym(library, "«shelf_count?»"); «shelf_room?»(s, &n); size.«width?» = width;',
  ]));

it('doubts a name that a member has too, and one with no prefix that is not called', () => {
  expectUses('a.c', [
    'struct t { int (*«shelf_count?»)(); } t;',
    't.«shelf_count?» = 0; «shelf_count→shelf_countBoxes»();',
  ]);
  expectUses('a.c', ['int «count?» = 1; «count→countBoxes»(s, &n);'], soughtIn(SHELF.replace(/^c: .*\n/m, '')));
});

it('keeps the spelling of a convention', () =>
  expectUses(
    'a.c',
    ['«shelf_count_→shelf_countboxes_»(); «SHELF_COUNT→SHELF_COUNTBOXES»();'],
    soughtIn(`${SHELF}convention: itaps\n`),
  ));

it('folds case in Fortran, and minds the columns of both forms', () => {
  const padded = (line, width) => line + ' '.repeat(width - line.replace(/«|\?»|→.*»/g, '').length);
  expectUses('a.F', [
    'C     call shelf_count(b)',
    '      CALL «SHELF_COUNT→SHELF_COUNTBOXES»(B)',
    '      call',
    '     1«shelf_count→shelf_countBoxes»(b)',
    `${padded('      call «shelf_count→shelf_countBoxes»(b', 66)}) ! it fits, and its comment need not`,
    `${padded('      call «shelf_count?»(b', 67)})`,
    `${padded('      call «shelf_count?»(b)', 72)}SEQ00010`,
    '      call «shelf_co?»',
    '     &unt(b)',
  ]);
  expectUses('b.f90', [
    "call «Shelf_Count_f→shelf_countBoxes_f»(b) ! it's shelf_count",
    "print *, 'shelf_count ! ', «shelf_count→shelf_countBoxes»(b)",
    'subroutine p() bind(c, name="«shelf_count→shelf_countBoxes»")',
    `${padded('call «shelf_count?»(b', 130)})`,
    'call «shelf_?»&',
    '  &nothing(b)',
  ]);
});

it('rewrites TypeScript where the file shows that a name comes from the bindings', () =>
  expectUses(
    'a.ts',
    [
      "import { type Client, «Colour→Hue», createClient, «FullError→NoRoomError» as Full, type Implementation } from './gen/shelf.js';",
      "import * as all from './gen/shelf.js';",
      "export { «FullError→NoRoomError as FullError» } from './gen/shelf.js';",
      'const client = createClient(driver), count = /\'/.test("count"[0] + `count`);'.replace('"count"', '"«count?»"'),
      `client.«count→countBoxes»(s); \`\${client?.«count→countBoxes»(s)} client.count(s)\`; // client.count(s)`,
      'const { «count→countBoxes: count» } = client; words.«count?»(); words.count + 1;',
      'function f(c: Client, colour: «Colour→Hue» = «Colour→Hue».«RED→SCARLET») { return c.«count→countBoxes»(s); }',
      'open().«count→countBoxes»(all.«Colour→Hue».«RED→SCARLET», Light.RED, size.«width?»);',
      'class Mine implements Implementation<{ Box: number }> {',
      '  async «count→countBoxes»(s) { return count(s) + this.«count→countBoxes»(s); }',
      '}',
      'const mine: Partial<Implementation> = { «count→countBoxes: count», other: { count: 1 } };',
      'export default { «count?»: size, size: count };',
      'function g(x: Client) {}',
      'function h(x: Counter) { x.«count?»(); }',
    ],
    SOUGHT,
    { 'open.ts': "import type { Client } from 'shelf';\nexport function open(): Client {}" },
  ));

it('keeps a local name that may be something else too', () =>
  expectUses('a.mjs', [
    "import { «Colour→Hue as Colour» } from './shelf.js';",
    'export default { Colour, red: Colour.«RED→SCARLET» };',
  ]));

it('rewrites Python likewise', () =>
  expectUses('a.py', [
    'from shelf_bindings import (Implementation, «Colour→Hue»,',
    '    «FullError→NoRoomError»)',
    'class Mine(Implementation):',
    '    """count: def count(self)"""',
    '',
    '    def «count→countBoxes»(self, shelf):',
    '        print(f"{self.«count→countBoxes»(shelf)} self.count()", shelf.«count?»(«Colour→Hue».«RED→SCARLET»))  # count',
    '        raise «FullError→NoRoomError»()',
    '    other = «count→countBoxes» = staticmethod(len)',
    'class Other:',
    '    def «count?»(self): return self.«count?»()',
    'mine = Mine()',
    'count = mine.«count→countBoxes»(s) + library.«shelf_count→shelf_countBoxes»(s)',
  ]));

it('keeps a legacy code page, survives a loop of links, and passes over what is generated, installed or unreadable', () => {
  const folder = scratch({
    'a.c': Buffer.from('/* é */ shelf_count();', 'latin1'),
    'shelf.h': '/* generated by Plumbline */ shelf_count();',
    'node_modules/b.c': 'shelf_count();',
  });
  symlinkSync(folder, join(folder, 'loop'));
  symlinkSync('nowhere', join(folder, 'dangling.c'));
  expect(findUses([folder, folder], SOUGHT)).toMatchObject({
    found: { uses: [{ line: 1 }], skipped: [expect.stringContaining('dangling.c')] },
    changes: [{ after: Buffer.from('/* é */ shelf_countBoxes();', 'latin1') }],
  });
  expect(() => findUses([join(folder, 'absent')], SOUGHT)).toThrow(/no such file or folder/);
});
