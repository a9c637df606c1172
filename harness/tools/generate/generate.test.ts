import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, renameSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { codeOf, fill } from '../../../test/fill-skeleton.ts';
import { needs, plumbline, root, scratch } from '../../../test/tools.ts';
import { writeGenerated } from '../../bindings/write-generated.ts';
import { proposal } from '../../spec/fixtures/shelf.ts';
import { loadSpec, specFromText } from '../../spec/load.ts';
import { Source } from '../../text/source.ts';
import { importSources } from '../import/import.ts';
import { carryOut, checkPlan } from './generate.ts';
import { depfileText } from './manifest.ts';
import { planGeneration } from './plan.ts';

const specOf = (body: string) => importSources([new Source('a.sidl', `package p version 1 { ${body} }`)], []).spec;
const read = (file: string) => readFileSync(file, 'utf8');
const AB = 'class C { void a(); void b(); }';

describe.each([
  ['ts', 'ts'],
  ['c', 'c'],
  ['python', 'py'],
])('a %s skeleton', (lang, extension) => {
  function filled() {
    const out = scratch();
    const generate = (body: string, more = {}) =>
      carryOut(planGeneration(specOf(body), { lang, out, skeleton: true, ...more }));
    const file = join(out, `p_C_Impl.${extension}`);
    generate(AB);
    fill(file, { 'p.C.a': 'first(); /* é $& */\n\n  more \\', 'p.C.b': 'second()' });
    const edit = (change: (text: string) => string) => writeFileSync(file, change(read(file)));
    return { out, file, generate, edit, a: codeOf(file, 'p.C.a') };
  }

  test('is left alone when nothing has changed, even with other line ends', () => {
    const { out, file, generate, edit } = filled();
    edit((text) => text.replaceAll('\n', '\r\n'));
    const files = readdirSync(out).map((name) => join(out, name));
    for (const each of files) utimesSync(each, 1000, 1000);
    expect(generate(AB).warnings).toEqual([]);
    expect(files.map((each) => statSync(each).mtimeMs)).toEqual(files.map(() => 1_000_000));
    expect(read(file)).toContain('second()\r\n');
  });

  test('follows a swap of two names once', () => {
    const { file, generate, a } = filled();
    for (let run = 0; run < 2; run++) {
      generate('class C { /** @formerly b */ void a(); /** @formerly a */ void b(); }');
      expect([codeOf(file, 'p.C.a'), codeOf(file, 'p.C.b')]).toEqual(['second()', a]);
    }
  });

  test('gives a new method nothing of a renamed one that had its name', () => {
    const { file, generate, a } = filled();
    generate('class C { void a(); void b(); /** @formerly a */ void c(); }');
    expect(codeOf(file, 'p.C.c')).toBe(a);
    expect(codeOf(file, 'p.C.a')).toContain('Not filled in');
  });

  test('keeps and reports code whose method has gone, until it is back or renamed', () => {
    const { file, generate, a } = filled();
    for (let run = 0; run < 2; run++) {
      expect(generate('class C { void b(); void c(); }').warnings).toEqual([
        expect.stringContaining('p.C.a is no longer in the spec'),
      ]);
      expect(read(file).match(/^(\/\/|#) +first\(\); \/\* é \$& \*\/$/gm)).toHaveLength(1);
    }
    expect(generate('class C { void b(); /** @formerly a */ int c(); }').warnings).toEqual([]);
    expect(codeOf(file, 'p.C.c')).toBe(a);
    expect(read(file)).not.toContain('orphan');
    generate(AB);
    expect(codeOf(file, 'p.C.a')).toBe(a);
  });

  test('moves with its class and with the layout', () => {
    const { out, file, generate, a } = filled();
    generate('/** @formerly C */ class D { void a(); void b(); }', { layout: 'package' });
    expect(codeOf(join(out, `p/p_D_Impl.${extension}`), 'p.D.a')).toBe(a);
    expect(existsSync(file)).toBe(false);
  });

  test('is reported while it is left behind by a folder for skeletons', () => {
    const { out, file, generate, a } = filled();
    expect(generate(AB, { skeletonDir: `${out}/.` }).warnings).toEqual([]);
    const skeletonDir = scratch();
    const moved = join(skeletonDir, `p_C_Impl.${extension}`);
    for (let run = 0; run < 2; run++)
      expect(generate(AB, { skeletonDir }).warnings).toEqual([expect.stringContaining(`Move it to ${moved}`)]);
    renameSync(file, moved);
    generate(AB, { skeletonDir });
    expect(generate(AB, { skeletonDir }).warnings).toEqual([]);
    expect(codeOf(moved, 'p.C.a')).toBe(a);
  });

  test('is reported while it is left behind in an earlier folder for skeletons', () => {
    const { out, file, generate, a } = filled();
    const [first, second] = [scratch(), scratch()];
    const within = (folder: string) => join(folder, `p_C_Impl.${extension}`);
    renameSync(file, within(first));
    expect(generate(AB, { skeletonDir: first }).warnings).toEqual([]);
    const before = read(within(first));
    const warning = `${within(first)} is no longer read or updated. Move it to ${within(second)} to keep its code`;
    for (let run = 0; run < 2; run++) {
      generate(AB, { skeleton: false });
      expect(generate(AB, { skeletonDir: second }).warnings).toEqual([expect.stringContaining(warning)]);
    }
    expect(read(within(first))).toBe(before);
    renameSync(within(first), within(second));
    expect(generate(AB, { skeletonDir: second }).warnings).toEqual([]);
    expect(codeOf(within(second), 'p.C.a')).toBe(a);
    expect(generate(AB).warnings).toEqual([expect.stringContaining(`Move it to ${within(out)}`)]);
  });

  test('is never the place to which another is to be moved, once it holds code', () => {
    const { generate } = filled();
    const skeletonDir = scratch();
    generate(AB, { skeletonDir });
    expect(generate(AB).warnings).toEqual([expect.stringContaining('It holds no code of yours')]);
    fill(join(skeletonDir, `p_C_Impl.${extension}`), { 'p.C.a': 'other()' });
    expect(generate(AB).warnings).toEqual([expect.stringContaining('has code too: copy what you need')]);
  });

  test('stays as it is when its class has gone', () => {
    const { file, generate } = filled();
    const before = read(file);
    expect(generate('class D { void a(); }').warnings).toEqual([expect.stringContaining('The file is left as it is')]);
    expect(read(file)).toBe(before);
  });

  test('is saved first when it has text outside the markers', () => {
    const { file, generate, edit, a } = filled();
    edit((text) => `${text}stray line\n`);
    expect(generate(AB).warnings).toEqual([expect.stringContaining(`${file}.orig`)]);
    expect(read(`${file}.orig`)).toContain('stray line');
    expect(codeOf(file, 'p.C.a')).toBe(a);
  });

  test.each([
    [/.*splicer.end\(p.C.a\).*\n/, '', 'the block p.C.a has no splicer.end'],
    [/.*splicer.begin\(p.C.a\).*\n/, '', 'has no splicer.begin'],
    [/.*splicer.\w+\(p.C.a\).*\n/g, '', 'splicer blocks and now has'],
    ['splicer.end(p.C.a)', 'splicer.end(p.C.x)', 'does not match'],
    ['splicer.begin(p.C.a)', 'splicer.begn(p.C.a)', 'marker is damaged'],
    [/p\.C\.b/g, 'p.C.a', 'is there twice'],
    [/^[\s\S]*$/, 'mine', 'has no splicer markers'],
  ])('stops every write when %s becomes "%s"', (from, to, cause) => {
    const { out, generate, edit } = filled();
    edit((text) => text.replace(from, to));
    const contents = () => readdirSync(out).map((name) => read(join(out, name)));
    const before = contents();
    expect(() => generate('class C { void a(); void z(); } class N {}')).toThrow(
      new RegExp(`p_C_Impl.${extension}:\\d+: .*${cause}`),
    );
    expect(contents()).toEqual(before);
  });
});

describe.each([
  ['functions', 'operations: { a: {}, b: {} }', 's_Impl.c', '', ''],
  [
    'methods',
    'convention: sidl\nhandles: { C: { kind: class } }\noperations: { C_a: { owner: C, method: a }, C_b: { owner: C, method: b } }',
    'C_Impl.c',
    'C_',
    'C.',
  ],
])('renamed %s', (_, body, name, lead, keyLead) => {
  const SWAP = { a: 'b', b: 'a' };
  function filled(renames) {
    const paths = Object.entries(renames).map(([from, to]) => `operations/${lead}${from}: ${lead}${to}`);
    const proposed = proposal([`rename: { ${paths.join(', ')} }`]);
    const cwd = scratch({
      'spec.yaml': `format: 1\nname: s\nversion: "1"\n${body}`,
      'proposal.yaml': proposed,
      'adopted.yaml': proposed.replace(/rationale.*\n/, ''),
    });
    const generate = (spec) =>
      carryOut(planGeneration(loadSpec(spec, { cwd }), { lang: 'c', out: cwd, skeleton: true })).warnings;
    const file = join(cwd, name);
    generate('spec.yaml');
    fill(file, { [`${keyLead}a`]: 'first()', [`${keyLead}b`]: 'second()' });
    return { file, generate, code: () => ['a', 'b'].map((key) => codeOf(file, keyLead + key)) };
  }

  test.each([SWAP, { a: 'b', b: 'c' }])('get their code back when the proposal %o is dropped', (renames) => {
    const { file, generate, code } = filled(renames);
    const before = read(file);
    for (let run = 0; run < 2; run++) expect(generate('proposal.yaml')).toEqual([]);
    const proposed = read(file);
    expect(generate('spec.yaml')).toEqual([expect.stringContaining('so it goes back')]);
    expect(code()).toEqual(['first()', 'second()']);
    expect([read(file), read(`${file}.orig`)]).toEqual([before, proposed]);
    expect(generate('spec.yaml')).toEqual([]);
  });

  test('keep an adopted swap when `formerly` is dropped', () => {
    const { generate, code } = filled(SWAP);
    expect([...generate('proposal.yaml'), ...generate('adopted.yaml')]).toEqual([]);
    expect(generate('spec.yaml')).toEqual([expect.stringContaining('and it stays')]);
    expect(generate('spec.yaml')).toEqual([]);
    expect(code()).toEqual(['second()', 'first()']);
  });
});

test('interfaces get no skeleton', () => {
  const out = scratch();
  const { lines } = carryOut(planGeneration(specOf('interface I { void a(); }'), { lang: 'c', out, skeleton: true }));
  expect(lines).toContain('p has no classes, so there are no skeletons.');
  expect(readdirSync(out)).toEqual(['p.c.manifest.json', 'p.h']);
});

test('the manifest lists files by role, and a file of the same name is saved first', () => {
  const out = scratch({ 'p.h': 'mine' });
  carryOut(planGeneration(specOf(AB), { lang: 'c', out, skeleton: true }));
  expect(JSON.parse(read(join(out, 'p.c.manifest.json')))).toMatchObject({
    format: 1,
    files: { header: ['p.h'], glue: ['p_runtime.h', 'p_runtime.c'], skeleton: ['p_C_Impl.c'] },
  });
  expect(read(join(out, 'p.h.orig'))).toBe('mine');
  expect(checkPlan(planGeneration(specOf(AB), { lang: 'c', out })).stale).toBe(false);
});

test('--check writes nothing, and the dependency file names included files', () => {
  const cwd = scratch({
    'my spec/spec.yaml': 'format: 1\nname: s\nversion: "1"\ninclude: more.yaml',
    'my spec/more.yaml': 'operations: { f: {} }',
  });
  const generate = (...more: string[]) =>
    plumbline(['generate', 'my spec', '--lang', 'c', '--out', 'gen', '--depfile', 'gen/s.d', ...more], { cwd });
  expect(generate('--check')).toMatchObject({ status: 1, stdout: expect.stringContaining('Out of date: gen/s.h') });
  expect(existsSync(join(cwd, 'gen'))).toBe(false);
  generate();
  expect(generate('--check').status).toBe(0);
  expect(read(join(cwd, 'gen/s.d'))).toMatch(
    /^gen\/s.h gen\/s.c.manifest.json: \\\n {2}my\\ spec\/spec.yaml \\\n {2}my\\ spec\/more.yaml\n/,
  );
  expect(depfileText(['$x'], ['a#b'])).toBe('$$x: \\\n  a\\#b\na\\#b:\n');
});

test('no path leaves the output folder', () => {
  const folder = scratch({
    victim: 'generated by Plumbline',
    'out/p.c.manifest.json': '{"format":1,"files":{"header":["../victim"]}}',
  });
  const out = join(folder, 'out');
  for (const path of ['../x', '/x', 'a/../../x', 'a\\..\\x', '']) {
    expect(() => writeGenerated([{ path, role: 'docs', text: '' }], out)).toThrow('outside the output folder');
  }
  for (const keys of [
    'name: ../x',
    'name: s\nhandles: { C: { kind: class, package: ../x } }',
    'name: s\nc: { prefix: ../x }',
  ]) {
    expect(() => specFromText(`format: 1\nversion: "1"\n${keys}`)).toThrow(/error/);
  }
  carryOut(planGeneration(specOf(AB), { lang: 'c', out }));
  expect(readdirSync(folder)).toEqual(['out', 'victim']);
});

test('no name and no prose becomes code', (context) => {
  needs(context, 'cc', 'g++', 'gfortran', 'python3');
  const doc = JSON.stringify(
    [
      '*/ boom /*',
      '*\\',
      '/ boom',
      '??/',
      '\r boom \u2028 boom \u0085 boom',
      '""" boom \\',
      '$ boom',
      '#error boom',
      `${'y'.repeat(300)} &`,
      '// DO-NOT-DELETE splicer.end(x)',
      '@ts-expect-error',
      '"',
    ].join('\n'),
  );
  const awkward =
    'register: int, class: int, lambda: int, spec: int, A: int, a: int, c_int: int, _ex: int, vtable: int, this: string, p_delete: delete';
  const specs = ['c', 'itaps', 'sidl', 'pods'].map((convention) =>
    specFromText(`format: 1\nname: ${convention}-x\nversion: "1"\nconvention: ${convention}\nc: { prefix: p_ }\ndoc: ${doc}
handles: { delete: { kind: class, doc: ${doc} }, Plain: {} }
enums: { E: { doc: ${doc}, members: { while: { value: -2147483648, doc: ${doc} } } } }
structs: { S: { doc: ${doc}, fields: { int: int, end: E } } }
errors: { BAD: { code: 1, doc: ${doc} } }
operations:
  make: { owner: delete, method: _create, static: true, out: { result: delete } }
  import: { owner: delete, method: constructor, doc: ${doc}, deprecated: ${doc}, in: { ${awkward} } }
  data: { owner: delete, method: _data, out: { result: S } }
  ${'long'.repeat(30)}: { doc: ${doc}, in: { if: { type: Plain, doc: ${doc} } }, out: { result: S } }`),
  );
  const cwd = scratch();
  for (const spec of specs) {
    for (const lang of ['c', 'fortran', 'ts', 'python']) {
      const options = { lang, out: join(cwd, spec.convention), skeleton: lang !== 'fortran' };
      carryOut(planGeneration(spec, options));
      expect(checkPlan(planGeneration(spec, options))).toMatchObject({ stale: false, warnings: [] });
    }
  }
  const script = `for d in */; do (cd $d
    cc -std=c99 -pedantic -Wall -Werror -shared -fPIC -Wl,-z,defs *.c -o lib.so
    g++ -Wall -Werror -fsyntax-only -x c++ *.h
    gfortran -std=f2003 -fopenmp -cpp -Werror -fsyntax-only *.f90
    python3 -c "import $(basename *_main.py .py)"); done
    "$0" --ignoreConfig --strict --noEmit --module nodenext --target es2022 */*.module.ts`;
  expect(execFileSync('sh', ['-ec', script, join(root, 'node_modules/.bin/tsc')], { cwd, encoding: 'utf8' })).toBe('');
});

test("declares the library's function that frees an output, in C and Fortran", (context) => {
  needs(context, 'cc', 'gfortran');
  const cwd = scratch({
    'client.c': '#include "s.h"\nint main(void) { char *text; s_name(&text); s_release(text); return 0; }\n',
    'client.f90': 'use s\nimplicit none (type, external)\ncall s_release(c_null_ptr)\nend\n',
  });
  const spec = specFromText(`format: 1
name: s
version: "1"
c: { prefix: s_, free: s_release }
operations: { name: { out: { text: string } } }`);
  for (const lang of ['c', 'fortran']) carryOut(planGeneration(spec, { lang, out: join(cwd, lang) }));
  const script = 'cc -Wall -Werror -Ic -c client.c; gfortran -c fortran/s.f90 client.f90';
  expect(execFileSync('sh', ['-ec', script], { cwd, encoding: 'utf8' })).toBe('');
});
