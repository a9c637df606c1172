import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { scratch } from '../../../../test/tools.ts';
import { withExceptionObjects } from '../../../bindings/c/exception-objects.ts';
import { entriesOf } from '../../../bindings/c/functions.ts';
import { cSignature, fortranSignature } from '../../../bindings/signatures.ts';
import { Source } from '../../../text/source.ts';
import { importFiles, importSources } from '../import.ts';

function imported(text: string) {
  const result = importSources([new Source('a.sidl', text)], []);
  const symbols = () => entriesOf(withExceptionObjects(result.spec)).map(({ symbol }) => symbol);
  const operation = (name: string) => result.spec.operations.find((each) => each.name === name);
  return {
    ...result,
    data: parse(result.yaml),
    messages: result.warnings.map(({ message }) => message),
    symbols,
    operation,
  };
}
const inPackage = (body: string) => imported(`package p version 1.0 {\n${body}\n}`);

test('names join package, type, method and extension, and each type repeats what it inherits', () => {
  const { symbols, spec } = imported(`package a { final package b version 2 { %attrib{x, y="z"}
    interface I { void add(); void add[Line](in string s); };
    class C implements-all I { static int n[2](); }
    class D extends .a.b.C {}
    class Oops extends sidl.SIDLException {} } }`);
  const base = ['addRef', 'deleteRef', 'isSame', 'isType', 'getClassInfo'];
  const of = (type: string) => symbols().flatMap((name) => name.split(`a_b_${type}_`)[1] ?? []);
  expect(spec).toMatchObject({ name: 'a-b', version: '2', convention: 'sidl' });
  expect(of('I')).toEqual([...base, 'add', 'addLine']);
  expect(of('D')).toEqual([...base, 'add', 'addLine', 'n2', '_create']);
  expect(of('Oops')).toEqual([...base, 'getNote', 'setNote', 'getTrace', 'addLine', 'add', '_create']);
});

test('C has self first and the exception last; the Fortran stub has the result before the exception', () => {
  const { spec, operation } = inPackage(`enum E { x } struct S { int i; } class C {
    bool f(out E e, in rarray<double, 2> a(m, n), inout string s, in int m, in int n, in S t, in array<C, 2> all); }`);
  expect(cSignature(spec, operation('C_f')).replace(/\s*\n\s*/g, '')).toBe(
    'sidl_bool p_C_f(p_C self,enum p_E__enum *e,const double *a,char **s,int32_t m,int32_t n,const p_S *t,' +
      'struct p_C__array *all,sidl_BaseInterface *_ex)',
  );
  expect(fortranSignature(spec, operation('C_f'))).toMatchObject({
    stub: 'p_C_f_f',
    stubArguments: ['self', 'e', 'a', 's', 'm', 'n', 't', 'all', 'result', 'exception'],
  });
});

test('a from clause renames an inherited method', () => {
  const { symbols } = inPackage(`interface A { void a(); } interface B { void a(in int i); }
    class C implements A, B { void a[a]() from A.a; void a[2](in int i) from B.a; }`);
  expect(symbols().filter((name) => /^p_C_a(?!dd)/.test(name))).toEqual(['p_C_aa', 'p_C_a2']);
});

test('an enum member without a value takes the lowest that is free', () => {
  const { data } = inPackage('enum N { a, b, zero = 0, one = 1, minus = -1, hex = 0x10, octal = 010, c, }');
  expect(data.enums.N.members).toEqual({ a: 2, b: 3, zero: 0, one: 1, minus: -1, hex: 16, octal: 8, c: 4 });
});

test('names that clash, or that the spec language has taken, get their package', () => {
  const { spec, data, symbols } = inPackage(`class Error extends sidl.SIDLException { int code(in int self); }
    package x { class Item {} } package y { class Item {} }`);
  expect(spec.handles.slice(0, 3).map(({ name }) => name)).toEqual(['p_Error', 'p_x_Item', 'p_y_Item']);
  expect(data.errors.p_Error).toEqual({ extends: 'SIDLException', c: { name: 'p.Error' } });
  expect(symbols()).toEqual(expect.arrayContaining(['p_Error_code', 'p_Error_getNote', 'p_y_Item__create']));
});

test('doc comments and their tags are kept', () => {
  const { operation } = inPackage(`class C {
    /**
     * One
     * line.
     *
     * Two: me@home.
     * @param i the
     *   index
     * @return a count
     * @deprecated Use g.
     * @formerly d, e
     */
    int f(in int i); }`);
  expect(operation('C_f')).toMatchObject({
    doc: 'One line.\n\nTwo: me@home.',
    inputs: [{ name: 'self' }, { doc: 'the index' }],
    outputs: [{ doc: 'a count' }],
    deprecated: 'Use g.',
    formerly: ['C_d', 'C_e'],
  });
});

describe('contracts', () => {
  const method = (clauses: string) =>
    inPackage(`class C { int f(in int a, inout long b, in array<double, 1> u, in array<int> x, out array<int, 2> g); ${clauses}
      C next(); bool ok(); }`);

  test.each([
    ['a > 0 implies result == a / 2', '!(a > 0) || out.result == int(a / 2)'],
    [
      'result - (a - 1) ** 2 >= 0 xor b rem a == 0',
      '(out.result - (a - 1) * (a - 1) >= 0) != ((a == 0 ? 0 : out.b % a) == 0)',
    ],
    ['u != null and all(u >= a)', 'all(u, x_ => x_ >= a)'],
    ['none(x < u)', '!some(x, (x_, i) => i < len(u) && (x_ < (u)[i]))'],
    ['dimen(g) == 2 or size(g) == 0', '(out.g == null ? 0 : 2) == 2 || len(out.g ?? []) == 0'],
    ['irange(result, 1, 5) and nonDecr(x)', '1 <= out.result && out.result <= 5 && (x) == sort(x)'],
    ['nearEqual(result, 1.5e0d, .1f)', 'abs(out.result - 1.5) <= 0.1'],
  ])('%s', (clause, expression) => {
    const { data, messages } = method(`ensure label : ${clause};`);
    expect(messages).toEqual([]);
    expect(data.operations.C_f.cases[0].also).toMatchObject([{ id: 'C.f.label', level: 'must', ensures: expression }]);
  });

  test('what is left out is named, and a method whose precondition is unknown is not called', () => {
    const { operation, messages } = method('require a > 0; ok(); ensure result > 0;');
    expect(operation('C_f').cases).toEqual([]);
    expect(messages).toEqual([
      'the precondition `ok()` is left out: it calls the method ok',
      'the postcondition `result > 0` is left out: its method is not called',
    ]);
    expect(method('ensure (a & 1) == 0; is pure;').messages).toEqual([
      expect.stringContaining('the operator & has no counterpart'),
    ]);
  });

  test('an override keeps the preconditions above it, under its own names', () => {
    const { data } = inPackage(
      `interface I { void f(in int a); require a > 0; } class C implements I { void f(in int b); }`,
    );
    expect(data.operations.C_f.requires).toBe('b > 0');
  });
});

describe('other files', () => {
  const base = (version: string) =>
    `package base version ${version} { enum V { v${version} } interface I { V get(); } }`;
  const user = 'package user version 7 { class C implements-all base.I {} }';
  const members = (head: string) => {
    const folder = scratch({
      'user.sidl': head + user,
      'lib/one.sidl': base('1'),
      'lib/two.idl': base('2'),
      'lib/bad.sidl': '{',
    });
    return parse(importFiles([join(folder, 'user.sidl')], [join(folder, 'lib')]).yaml).enums.V.members;
  };

  test('are searched for the version that is asked for, or else the highest', () => {
    expect(members('')).toEqual(['v2']);
    expect(members('require base version 1.0;')).toEqual(['v1']);
    expect(members('import base version 1;')).toEqual(['v1']);
    expect(() => members('require base version 3;')).toThrow(/user.sidl:1:9: error: version 3 of `base` is not there/);
  });

  test('a mistake in one that is needed is reported in its own place', () => {
    const folder = scratch({ 'user.sidl': user, 'base.sidl': 'package base version 1 {\n interface I { void f() } }' });
    expect(() => importFiles([join(folder, 'user.sidl')], [])).toThrow(/base.sidl:2:24: error: expected `;`/);
  });
});

test.each([
  ['class C { void f(in int a,); }', 'An argument list cannot end with a comma'],
  ['class C { void f(int a); }', 'expected `in`, `out` or `inout`, found `int`'],
  ['class C { void f()\n void g(); }', 'expected `;`, found `void`'],
  ['class C_D {}', 'cannot hold an underscore'],
  ['class C { void getURL(); }', 'cannot be called `getURL`'],
  ['class C { void ab(); void a[b](); }', 'method `ab` is declared twice'],
  ['class C {} enum C { a }', '`p.C` is declared twice'],
  ['class C { Colour f(); } enum Color { a }', 'Did you mean `Color`'],
  ['class C extends D {} class D extends C {}', 'C -> D -> C'],
  ['interface I {} class C extends I {}', '`I` is not a class'],
  ['interface I { void f(); } class C implements I {}', 'does not implement I.f'],
  ['interface I { void f(); } class C implements I { int f(); }', 'with other arguments or another result'],
  ['interface I { void f(); } interface J { int f(); } interface K extends I, J {}', 'two different methods `f`'],
  ['class C { void addRef(); }', 'which is final'],
  ['interface I { static void f(); }', 'cannot be static'],
  ['class C { void f() throws C; }', '`C` is not an exception'],
  ['class C { void f(in array<int, 8> a); }', '1 to 7 dimensions'],
  ['class C { void f(in rarray<int> a(n)); }', 'the extent `n` has to be an `in` argument'],
  ['class C { void f(out rarray<int> a(3)); }', 'not `out`'],
  ['enum E { a = 1, b = 1 }', '`1` is declared twice'],
  ['struct S { T t; } struct T { S s; }', 'contains itself'],
  ['/* open', 'this comment is never closed'],
  ['} package q { class C {}', 'is not inside a package that has a version'],
  ['} import sidl; package q version 1 {', 'then its `import`s, then its packages'],
])('%s is refused with its place and cause', (body, cause) => {
  expect(() => inPackage(body)).toThrow(/^a\.sidl:2:\d+: error: /);
  expect(() => inPackage(body)).toThrow(cause);
});
