import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../test/tools.ts';
import { InputError } from '../text/input-error.ts';
import { problemsIn, SHELF } from './fixtures/shelf.ts';
import { compileSetup, loadSpec, specFromText } from './load.ts';

const HEAD = 'format: 1\nname: tiny\nversion: "1"\n';
const names = (things) => things.map(({ name }) => name);
const load = (files) => loadSpec(scratch(files));

describe('a sound spec', () => {
  const spec = specFromText(SHELF);
  const operation = (name) => spec.operations.find((each) => each.name === name);

  it('puts the instance first and works out the defaults', () => {
    expect(names(operation('createBox').inputs)).toEqual(['shelf', 'weight', 'colour']);
    expect(operation('create')).toMatchObject({ static: true, onInstance: false, observer: false, group: 'shelf' });
    expect(operation('weigh').observer).toBe(true);
    expect(operation('createBox').cases.map(({ weight }) => weight)).toEqual([0.25, 1]);
    const byId = Object.fromEntries(spec.requirements.map((each) => [each.id, each]));
    expect(byId['box.full']).toMatchObject({ group: 'boxes', source: 'shelf.h', place: { line: 47 } });
    expect(byId['box.weigh'].group).toBe('box');
  });

  it('is plain data with a digest that ignores comments and follows content', () => {
    expect(structuredClone(spec)).toEqual(spec);
    expect(specFromText(`# a comment\n${SHELF}`).digest).toBe(spec.digest);
    expect(specFromText(SHELF.replace('capacity: 3', 'capacity: 4')).digest).not.toBe(spec.digest);
  });

  it('compiles a setup, and places its mistakes', () => {
    const place = (index) => ({ file: 'suite.yaml', line: 10 + index, column: 5 });
    expect(compileSetup(spec, ['createBox(shelf, 1, Colour.RED)'], place)).toMatchObject([{ operation: 'createBox' }]);
    expect(() => compileSetup(spec, ['count(shelf)', 'cuont(shelf)'], place)).toThrow(/^suite.yaml:11:5: .*count/);
  });

  it('compiles one text anew wherever its names mean something else', () => {
    const operations = ['{ a: int, b: int }', '{ b: int, a: int }', '{ a: double }', '{ a: int, c: int }'].map(
      (inputs, index) => `  op${index}: { in: ${inputs}, let: { x: a + 1 } }\n`,
    );
    const values = specFromText(`${HEAD}operations:\n${operations.join('')}`).operations.map(
      ({ lets }) => lets[0].value,
    );
    expect(values[1].code).not.toBe(values[0].code);
    expect(values[2].type.name).toBe('double');
    expect(values[3]).toEqual({ ...values[0], place: expect.objectContaining({ line: 8 }) });
  });

  it('needs signatures alone, and takes names that objects inherit', () => {
    const tiny = specFromText(`${HEAD}operations:\n  constructor:\n  toString: { in: { valueOf: int } }\n`);
    expect(names(tiny.operations)).toEqual(['constructor', 'toString']);
  });
});

describe('mistakes', () => {
  it.each([
    ['weight: "boxes[box].weight"', 'weight: "boxes[bxo].weight"', /^spec.yaml:67:35 bad-expression: .*`box`/],
    ['in: { box: Box }\n    out', 'in: { box: Bxo }\n    out', /^spec.yaml:61:16 bad-type: .*`Box`/],
    ['fails: FULL', 'fails: FUL', /unknown-name: there is no error `FUL` Did you mean `FULL`/],
    ['fails: FULL', 'fails: FULL, creates: box', /contradiction: `creates` cannot go with `fails`/],
    ['given: { weight', 'gvien: { weight', /^spec.yaml:51:9 unknown-key: .*Did you mean `given`/],
    ['given: { weight', 'given: { wieght', /there is no input `wieght`/],
    ['{ count: len(boxes) }', '{ count: { size: 1 } }', /`size` does not apply to `count`/],
    ['id: shelf.room, level: must,', 'id: shelf.room,', /incomplete-requirement: .*lacks `level`/],
    ['id: shelf.room', 'id: shelf.count', /duplicate-name: requirement `shelf.count`/],
    ['id: shelf.room, level: must, says: The rest is room.', 'id: shelf.cont', /Did you mean `shelf.count`/],
    ['id: shelf.room', 'id: ../room', /bad-value: `..\/room`/],
    ['  room:', '  "room; exit()":', /bad-value: `room; exit\(\)`: a name is/],
    ['name: shelf', 'name: ../shelf', /^spec.yaml:2:7 bad-value/],
    ['version: "1.0"', 'version: 1.10', /YAML reads 1.10 as 1.1/],
    ['format: 1', 'format: 2', /needs a later Plumbline/],
    ['capacity: 3', 'capacity: 3 +', /^spec.yaml:24:15 bad-expression/],
    ['n = count(s)', 'n = count(b)', /^spec.yaml:84:19 bad-step/],
    ['width: int', 'width: Size', /type-cycle/],
    ['out: { box: Box }', 'out: { box: Set<Box> }', /cannot be passed/],
    ['[shelf, colour, weight, box]', '[shelf, colour, box]', /native-form: `order` leaves out weight/],
    ['destroys: box }', 'destroys: capacity }', /expected a handle or a collection of handles, found int/],
    ['  room:\n', '  room:\n    static: true\n', /`room` is static, so it has no `boxes`/],
    ['NOT_HERE: 2', 'NOT_HERE: 1', /shared-code/],
    ['scenarios:', 'senarios:', /Did you mean `scenarios`/],
    ['red: isRed(box)', 'red: “a” == text(1)', /straight quotes/],
  ])('%s written as %s gives one diagnostic', (from, to, expected) => {
    expect(SHELF).toContain(from);
    expect(problemsIn({ 'spec.yaml': SHELF.replace(from, to) })).toEqual([expect.stringMatching(expected)]);
  });

  it('reports those of shape, names and types in one pass', () => {
    const text = SHELF.replace('static:', 'statik:').replace('fails: FULL', 'fails: X').replace('n == 1', '1');
    const codes = problemsIn({ 'spec.yaml': text }).map((line) => line.split(' ')[1]);
    expect(codes).toEqual(['unknown-key:', 'unknown-name:', 'bad-expression:']);
  });

  it('points into a folded expression', () => {
    const text = `${HEAD}defs:\n  a: >-\n    1 +\n      2 + nothing\n`;
    expect(problemsIn({ 'spec.yaml': text })[0]).toMatch(/^spec.yaml:7:11 /);
  });

  it('warns of a case that is never reached', () => {
    const text = SHELF.replace(' when: len(boxes) >= capacity,', '');
    expect(problemsIn({ 'spec.yaml': text })).toEqual([expect.stringContaining('unreachable-case')]);
  });

  it('never throws anything else, however the text is damaged', () => {
    const words = SHELF.split(/(?<=\W)/);
    const edit = fc.tuple(fc.nat(words.length - 1), fc.constantFrom('', '~', '[]', '{}', '1', ': ', '- ', ...words));
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), (edits) => {
      try {
        specFromText(edits.reduce((all, [index, word]) => all.with(index, word), words).join(''));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('files', () => {
  it('merges includes in order, once each, with their own defaults', () => {
    const spec = load({
      'spec.yaml': `${HEAD}source: the header\ninclude: [parts/a.yaml, parts/b.yaml]\noperations: { last: }\n`,
      'parts/a.yaml':
        'group: alpha\ninclude: b.yaml\noperations: { a: { cases: [{ id: x.a, level: must, says: A. }] } }\n',
      'parts/b.yaml': 'group: beta\nreference: ../index.ts\noperations: { b: {} }\n',
    });
    expect(spec.operations.map(({ name, group }) => `${name} ${group}`)).toEqual(['b beta', 'a alpha', 'last tiny']);
    expect(spec.requirements).toMatchObject([{ group: 'alpha', source: 'the header' }]);
    expect(spec.reference).toBe(join(spec.files[0], '../index.ts'));
    expect(spec.files).toHaveLength(3);
  });

  it.each([
    [{ 'a.yaml': 'include: spec.yaml\n' }, /^a.yaml:1:10 file-cycle: .*spec.yaml -> a.yaml -> spec.yaml/],
    [{}, /^spec.yaml:4:10 unreadable-file: a.yaml: no such file/],
    [{ 'a.yaml': 'name: other\n' }, /`name` is given twice/],
    [{ 'a.yaml': 'base: spec.yaml\n' }, /`base` belongs at the top of the main file/],
  ])('refuses a bad include', (files, expected) => {
    expect(problemsIn({ 'spec.yaml': `${HEAD}include: a.yaml\n`, ...files })).toEqual([
      expect.stringMatching(expected),
    ]);
  });

  it('refuses a long chain', () => {
    const chain = Array.from({ length: 40 }, (_, n) => [`${n}.yaml`, `format: 1\nbase: ${n + 1}.yaml\n`]);
    expect(problemsIn(Object.fromEntries(chain))).toEqual([expect.stringContaining('file-depth')]);
  });

  it('finds versions, and lists them when one is not there', () => {
    const cwd = scratch({ 'tiny/spec.yaml': HEAD, 'tiny/versions/0.9.yaml': 'format: 1\nbase: ..\nversion: "0.9"\n' });
    expect(['tiny', 'tiny@1', 'tiny@0.9'].map((name) => loadSpec(name, { cwd }).version)).toEqual(['1', '1', '0.9']);
    expect(() => loadSpec('tiny@2', { cwd })).toThrow('tiny has no version 2. It has 0.9, 1.');
    expect(() => loadSpec('nothing', { cwd })).toThrow(/no such file or bundled spec/);
  });
});

describe('templates', () => {
  // Written with a percent sign, so that the text is not taken for a mistaken template literal.
  const yaml = (text) => text.replaceAll('%{', '${');

  it('nest, splice maps, repeat included files and share a declaration', () => {
    const spec = load({
      'spec.yaml': yaml(
        `${HEAD}templates:\n  - for: [{ N: Int, T: int }, { N: Dbl, T: double }]\n    include: get.yaml\n`,
      ),
      'get.yaml': yaml(`templates:
  - for: [{ n: 1, at: { i: int } }, { n: 2, at: { i: int, j: int } }]
    operations:
      get%{N}%{n}:
        in: { "%{at}": , last: "%{T}" }
        cases: [{ id: get, level: must, says: It answers., ensures: "len(\`%{last}\`) > 0" }]
`),
    });
    expect(names(spec.operations)).toEqual(['getInt1', 'getInt2', 'getDbl1', 'getDbl2']);
    expect(names(spec.operations[3].inputs)).toEqual(['i', 'j', 'last']);
    expect(spec.operations[3].inputs[2].type.name).toBe('double');
    expect(spec.requirements).toHaveLength(1);
  });

  it('report a misspelt variable once', () => {
    const text = yaml(`${HEAD}templates:\n  - for: [{ Name: a }, { Name: b }]\n    operations:\n      get%{Nmae}:\n`);
    expect(problemsIn({ 'spec.yaml': text })).toEqual([expect.stringMatching(/:7:7 template-variable.*`Name`/)]);
  });

  it('are refused when they multiply', () => {
    const rows = `for: [${Array(40).fill('{}')}]`;
    const nested = Array(6)
      .fill(rows)
      .reduce((inner, each) => `templates: [{ ${each}, ${inner} }]`, 'doc: x');
    expect(problemsIn({ 'spec.yaml': `${HEAD}${nested}\n` })).toEqual([expect.stringContaining('template-size')]);
  });
});
