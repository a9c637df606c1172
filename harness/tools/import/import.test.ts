import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { root, scratch } from '../../../test/tools.ts';
import { loadSpec } from '../../spec/load.ts';
import { InputError } from '../../text/input-error.ts';
import { Source } from '../../text/source.ts';
import { PLAIN } from '../../text/terminal-style.ts';
import { importFiles, importSources } from './import.ts';
import { importCommand } from './import-command.ts';

const sample = (name: string) => readFileSync(join(root, 'test/fixtures/import', name), 'utf8');
const SAMPLES = {
  'a.sidl': sample('bank.sidl'),
  'a.idl': `${sample('fields.idl')}${sample('forms.idl').replace('#include "fields.idl"', '')}
    const long N = 3; enum E { A, B = N }; struct S { long x; sequence<E> all; }; module m { typedef S T; };`,
};
const RUNS = Number(process.env.PLUMBLINE_FUZZ_RUNS ?? 200);

/** Either a valid spec, or an error that starts with its place. */
function importsOrRefuses(file: string, text: string): boolean {
  try {
    importSources([new Source(file, text)], []);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^(a\.s?idl|pods\.h):\d+:\d+: error: /);
    return false;
  }
}

describe.each(Object.entries(SAMPLES))('%s', (file, text) => {
  const words = text.match(/\/\*[\s\S]*?\*\/|#.*\n|[\w.-]+|[<>=!]=|\S/g);
  const word = fc.oneof(
    fc.constantFrom(...words),
    fc.constantFrom(...words),
    fc.constantFrom('__proto__', 'self', 'Error', 'true', 'any', '"', '/*', '\n#'),
  );

  test('edits of a valid file give a valid spec or a placed error', () => {
    const edits = fc.array(fc.tuple(fc.nat(words.length), fc.nat(2), fc.array(word, { maxLength: 2 })), {
      minLength: 1,
      maxLength: 2,
    });
    const outcomes = new Set();
    const edited = (list) =>
      list.reduce((all, [at, count, added]) => all.toSpliced(at, count, ...added), words).join(' ');
    fc.assert(
      fc.property(edits, (list) => void outcomes.add(importsOrRefuses(file, edited(list)))),
      { seed: 6, numRuns: RUNS },
    );
    expect(outcomes.size).toBe(2);
  });

  test('any name may stand for any other', () => {
    const names = fc.constantFrom(...words.filter((each) => /^[A-Za-z]\w*$/.test(each)));
    const renamed = (from, to) => words.map((each) => (each === from ? to : each)).join(' ');
    fc.assert(
      fc.property(names, word, (from, to) => void importsOrRefuses(file, renamed(from, to))),
      { seed: 6, numRuns: RUNS / 4 },
    );
  });

  test('any text, and any start of a valid file', () => {
    const texts = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.nat(text.length).map((end) => text.slice(0, end)),
    );
    fc.assert(
      fc.property(texts, (each) => void importsOrRefuses(file, each)),
      { seed: 6, numRuns: RUNS },
    );
  });
});

test('generated SIDL comes back with every argument in its place', () => {
  const type = fc.constantFrom(
    'int',
    'long',
    'bool',
    'string',
    'dcomplex',
    'opaque',
    'C',
    'array<>',
    'array<float, 3, row-major>',
    'array<p.C>',
  );
  const name = fc.constantFrom('a', 'A', 'n', 'size', 'var', 'error', 'version', 'x', 'i', 'constructor', 'toString');
  const args = fc.uniqueArray(fc.tuple(fc.constantFrom('in', 'out', 'inout'), type, name), {
    selector: (each) => each[2],
    maxLength: 5,
  });
  const property = fc.property(args, fc.constantFrom(' ', '\n', '/* */', ' // x\n'), (list, gap) => {
    const text = `package p version 1 { class C { void f ( ${list.map((each) => each.join(' ')).join(' , ')} ) ; } }`;
    const { inputs, outputs, c } = importSources([new Source('a.sidl', text.replaceAll(' ', gap))], []).spec
      .operations[1];
    const order = c.order ?? [...new Set([...inputs, ...outputs].map((each) => each.name))];
    expect(order.map((each) => each.replace(/_$/, ''))).toEqual(['self', ...list.map((each) => each[2])]);
    expect(outputs).toHaveLength(list.filter(([mode]) => mode !== 'in').length);
  });
  fc.assert(property, { seed: 6, numRuns: RUNS / 10 });
});

const MANY = 20_000;
const chain = (link: (index: number) => string) => Array.from({ length: 2000 }, (_, index) => link(index)).join('\n');
test.each([
  ['a.sidl', 'package p version 1 {'.repeat(MANY)],
  ['a.sidl', `package p version 1 { class C { void f(); require ${'('.repeat(MANY)}`],
  ['a.sidl', `package p version 1 { class C { void f(); require ${'not '.repeat(MANY)}`],
  ['a.sidl', `package p version 1 { class C { void f(); require 1${' + 1'.repeat(MANY)} > 0; } }`],
  ['a.sidl', `package p version 1 { ${chain((i) => `class C${i} extends C${i + 1} {}`)} class C2000 {} }`],
  ['a.sidl', `package p version 1 { class C0 {} ${chain((i) => `class C${i + 1} extends C${i} {}`)} }`],
  [
    'a.sidl',
    `package p version 1 { ${chain((i) => `struct S${i} { S${i + 1} a; S${i + 1} b; }`)} struct S2000 { int i; } }`,
  ],
  ['a.sidl', `/**${' *'.repeat(MANY * 5)}x${' '.repeat(MANY * 5)}y */ package`],
  [
    'a.sidl',
    `package p version 1 { struct S0 { int i; } ${chain((i) => (i < 50 ? `struct S${i + 1} { S${i} a; S${i} b; }` : ''))} }`,
  ],
  ['a.idl', 'module m {'.repeat(MANY)],
  ['a.idl', `typedef ${'sequence<'.repeat(MANY)}`],
  ['a.idl', `struct S0 { long i; }; ${chain((i) => `struct S${i + 1} { S${i} a, b; };`)}`],
  ['a.idl', `${'#if 1\n'.repeat(MANY)}`],
])('something endlessly deep in %s is refused (%#)', (file, text) => {
  expect(importsOrRefuses(file, text)).toBe(false);
});

describe('importing again', () => {
  const source = (methods: string) => `package p version 1 { class C { ${methods} } }`;
  function imported() {
    const folder = scratch({ 'a.sidl': source('int one(in int x); int two(in int x); int three();') });
    const [file, spec] = [join(folder, 'a.sidl'), join(folder, 'spec.yaml')];
    const again = (methods?: string) => {
      if (methods) writeFileSync(file, source(methods));
      return importCommand([file], [], folder, PLAIN);
    };
    const text = () => readFileSync(spec, 'utf8');
    again();
    return { folder, spec, again, text, edit: (from, to) => writeFileSync(spec, text().replace(from, to)) };
  }

  test('leaves an edited spec as it is while the source stays', () => {
    const { again, text, edit } = imported();
    edit('name: p', 'title:   Mine\nname: p');
    const edited = text();
    expect(again()).toMatchObject({ notes: [], summary: [expect.anything(), expect.stringMatching(/^No change to/)] });
    expect(text()).toBe(edited);
  });

  test('keeps edits and comments, and brings what the source gained, changed and lost', () => {
    const { spec, again, text, edit } = imported();
    edit('  C_one:\n', '  # Mine.\n  C_one:\n    requires: x > 0\n');
    expect(again('long one(in int x); int added(); int two(in int x);').notes).toEqual([]);
    const operations = loadSpec(spec).operations.filter(({ owner }) => owner === 'C');
    expect(operations.map(({ name }) => name)).toEqual(['C__create', 'C_one', 'C_added', 'C_two']);
    expect(operations[1]).toMatchObject({ requires: [{ text: 'x > 0' }], outputs: [{ type: { name: 'long' } }] });
    expect(text()).toContain('# Mine.');
  });

  test("keeps the author's side of a conflict, and says where it is", () => {
    const { again, text, edit } = imported();
    edit('result: int', 'result: int16');
    expect(again('long one(in int x);').notes).toEqual([expect.stringContaining('operations/C_one/out/result')]);
    expect(text()).toContain('result: int16');
  });

  test('warns when an edit no longer fits', () => {
    const { again, edit } = imported();
    edit('  C_one:\n', '  C_one:\n    requires: x > 0\n');
    expect(again('int one(in int y);').notes).toEqual([expect.stringContaining('no longer fit')]);
  });

  test('saves a spec whose last import is gone', () => {
    const { folder, again, text, edit } = imported();
    edit('name: p', 'title: Mine\nname: p');
    const edited = text();
    rmSync(join(folder, '.imported.yaml'));
    expect(again().notes).toEqual([expect.stringContaining('spec.yaml.orig')]);
    expect(readFileSync(join(folder, 'spec.yaml.orig'), 'utf8')).toBe(edited);
  });
});

test('SIDL and IDL do not mix', () => {
  const sources = [new Source('a.idl', '/* x */ package p version 1 {}'), new Source('b.idl', 'interface A {};')];
  expect(() => importSources(sources, [])).toThrow('a.idl is SIDL and b.idl is IDL');
});

test('a comment in a legacy code page is read with a warning', () => {
  const folder = scratch({ 'a.sidl': Buffer.from('\r\n/** José */ package p version 1 {}', 'latin1') });
  const { spec, warnings } = importFiles([join(folder, 'a.sidl')], []);
  expect(spec.doc).toBe('Jos\uFFFD');
  expect(warnings).toMatchObject([{ code: 'code-page', line: 2, column: 8 }]);
});
