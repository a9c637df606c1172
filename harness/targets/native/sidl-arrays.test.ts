import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fill } from '../../../test/fill-skeleton.ts';
import { needs, scratch, sharedLibrary } from '../../../test/tools.ts';
import { loadClient } from '../../bindings/client.ts';
import { Source } from '../../text/source.ts';
import { carryOut } from '../../tools/generate/generate.ts';
import { planGeneration } from '../../tools/generate/plan.ts';
import { importSources } from '../../tools/import/import.ts';
import { openNative } from './open-native.ts';

const ELEMENTS = {
  string: ['é', ''],
  dcomplex: [{ real: 1, imaginary: -2 }],
  fcomplex: [{ real: 0.5, imaginary: 3 }],
  long: [-(2n ** 62n)],
  bool: [true, false],
  char: ['x', 'ÿ'],
  Color: [1, 0],
  float: [],
};
const prefix = (type: string) => (type === 'Color' ? 'p_Color' : `sidl_${type}`);

test('lists cross as SIDL arrays and come back the same', (context) => {
  needs(context, 'cc');
  const echoes = Object.keys(ELEMENTS).map((type) => `static array<${type}> echo[${type}](in array<${type}> a);`);
  const text = `package p version 1 { enum Color { red, green } class C { ${echoes.join(' ')}
    static int turn(inout array<int, 2, row-major> a, out array<C> none, out array<int> flat);
    static array<int, 2> wrong(); } }`;
  const { spec } = importSources([new Source('a.sidl', text)], []);
  const out = scratch();
  carryOut(planGeneration(spec, { lang: 'c', out, skeleton: true }));
  fill(join(out, 'p_C_Impl.c'), {
    ...Object.fromEntries(
      Object.keys(ELEMENTS).map((type) => [`p.C.echo${type}`, `${prefix(type)}__array_addRef(a); return a;`]),
    ),
    'p.C.turn': `*none = NULL; *flat = *a;
      *a = sidl_int__array_createCol(2, (int32_t[]){5, -1}, (int32_t[]){7, 0});
      for (int i = 0; i < 6; i++) sidl_int__array_set2(*a, 5 + i % 3, i / 3 - 1, sidl_int__array_get2(*flat, i / 3, i % 3));
      return 7;`,
    'p.C.wrong': 'return sidl_int__array_create1d(1);',
  });
  const driver = openNative(
    spec,
    sharedLibrary(
      readdirSync(out)
        .filter((name) => name.endsWith('.c'))
        .map((name) => join(out, name)),
    ),
  );

  for (const [type, list] of Object.entries(ELEMENTS)) expect(driver.bind(`C_echo${type}`)(list)).toEqual(list);
  expect(
    driver.bind('C_turn')([
      [1, 2, 3],
      [4, 5, 6],
    ]),
  ).toEqual({
    a: [
      [1, 4],
      [2, 5],
      [3, 6],
    ],
    none: null,
    flat: [1, 2, 3, 4, 5, 6],
    result: 7,
  });
  expect(() => driver.bind('C_wrong')()).toThrow(
    expect.objectContaining({ message: 'gave result an array of rank 1' }),
  );
});

test('an enum in a struct has 64 bits, as in Babel', (context) => {
  needs(context, 'cc');
  const text = `package p version 1 { enum Color { red, green } struct Pair { Color c; int n; }
    class K { static void swap(in Pair a, out Pair b); } }`;
  const { spec } = importSources([new Source('a.sidl', text)], []);
  const folder = scratch({
    'k.c': `#include <stdint.h>
      struct pair { int64_t c; int32_t n; };
      void p_K_swap(const struct pair *a, struct pair *b, void **ex) { *ex = 0; b->c = a->n; b->n = 7 + a->c; }`,
  });
  const swap = loadClient(spec, openNative(spec, sharedLibrary([join(folder, 'k.c')]))).K_swap;
  expect(swap({ c: 1, n: 0 })).toEqual({ c: 0, n: 8 });
  expect(swap({ c: 0, n: 1 })).toEqual({ c: 1, n: 7 });
});
