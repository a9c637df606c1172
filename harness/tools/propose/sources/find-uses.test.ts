import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../../../test/tools.ts';
import { findUses } from './find-uses.ts';

const sought = [{ name: 'bag_put', spellings: ['bag_put'], fortran: ['bag_put_f'] }];
const places = (files) => findUses([scratch(files)], sought).uses.map(({ file, line }) => `${basename(file)}:${line}`);

it('finds uses in C and C++, and none in comments, strings or longer names', () => {
  const lines = [
    '/* bag_put',
    '   bag_put */ bag_put(b);',
    '// bag_put \\',
    'bag_put(b);',
    'puts("a \\" bag_put // "); bag_put(b);',
    'bag_put_all(b); my_bag_put(b); BAG_PUT(b);',
    "char q = '\"'; int n = 1'000; f = &bag_put;",
    'auto s = R"x(" bag_put',
    ')" bag_put )x";',
    '#define PUT bag_put',
  ];
  expect(places({ 'deep/a.cpp': lines.join('\r\n'), 'notes.txt': 'bag_put' })).toEqual([
    'a.cpp:2',
    'a.cpp:5',
    'a.cpp:7',
    'a.cpp:10',
  ]);
});

it('folds case in Fortran, and knows both forms', () => {
  const fixed = ['C     call bag_put(b)', '      CALL BAG_PUT(B)', '*     bag_put', '      call', '     1bag_put(b)'];
  const free = [
    "call Bag_Put_f(b) ! it's bag_put",
    "print *, 'bag_put ! ', bag_put(b)",
    '! bag_put',
    'subroutine p() bind(c, name="bag_put")',
  ];
  expect(places({ 'a.F': fixed.join('\n'), 'b.f90': free.join('\n') })).toEqual([
    'a.F:2',
    'a.F:5',
    'b.f90:1',
    'b.f90:2',
    'b.f90:4',
  ]);
});

it('reads a legacy code page, survives a loop of links, and reports what it skips', () => {
  const folder = scratch({ 'a.c': Buffer.from('/* é */ bag_put();', 'latin1') });
  symlinkSync(folder, join(folder, 'loop'));
  symlinkSync('nowhere', join(folder, 'dangling.c'));
  expect(findUses([folder], sought)).toMatchObject({
    uses: [{ line: 1 }],
    skipped: [expect.stringContaining('dangling.c')],
  });
  expect(() => findUses([join(folder, 'absent')], sought)).toThrow(/no such file or folder/);
});
