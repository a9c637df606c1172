import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { scratch } from '../../../../test/tools.ts';
import { emitC } from '../../../bindings/c/header.ts';
import { signatureOf } from '../../../bindings/conventions/signature.ts';
import { inspectSpec } from '../../../spec/load.ts';
import { Source } from '../../../text/source.ts';
import { checkSpec } from '../../check/checked.ts';
import { importFiles, importSources } from '../import.ts';

const imported = (text: string) => importSources([new Source('a.idl', text)], []);

test('an attribute has a getter and a setter, and a vtable has inherited slots first', () => {
  const { spec } =
    imported(`interface B; interface A : PODSObject { attribute PODSString status; B childForName(PODSString name); };
    interface B : A { readonly attribute PODSUInt32 count, size; }`);
  const slots = spec.operations.filter(({ owner }) => owner !== 'PODSObject').map((each) => signatureOf(spec, each));
  expect(Object.fromEntries(slots.map(({ symbol, slot }) => [symbol, slot]))).toEqual({
    ANew: undefined,
    PODSgetStatus: 3,
    PODSsetStatus: 4,
    PODSchildForName: 5,
    BNew: undefined,
    PODSgetCount: 6,
    PODSgetSize: 7,
  });
  expect(spec.requirements.find(({ id }) => id === 'A.status.set')).toMatchObject({
    level: 'must',
    says: 'getStatus returns what setStatus set.',
  });
});

test('an interface is passed as a pointer and a typedef is not', () => {
  const { spec } =
    imported(`module m { typedef unsigned long Id; typedef Id Key; const long MOST = -0x10; enum Mode { ON, OFF = 4 };
    typedef struct Point { double x, y; } Point;
    [uuid(1-2)] interface A { PODSErr f(m::Key key, A other, out Mode mode, in Point p, sequence<short> all); }; };`);
  const header = emitC(spec)[0].text.replace(/\s+/g, ' ');
  expect(header).toContain(
    'PODSErr (*m_f)(A *self, Key key, A *other, Mode *mode, Point p, const PODSInt16 *all, PODSUInt32 all_size);',
  );
  expect(header).toContain('#define MOST (-16)');
  expect(header).toContain('ON = 0, OFF = 4,');
});

test('two interfaces may have a method of one name', () => {
  const { yaml, spec } = imported('interface A { void f(); }; interface B { void f(long i); };');
  expect(checkSpec(inspectSpec(scratch({ 'spec.yaml': yaml }))).diagnostics).toEqual([]);
  expect(emitC(spec)[0].text).toContain('#define PODSf(...)');
});

test('includes are read once, from the folder of the file and from search folders', () => {
  const folder = scratch({
    'main.idl':
      '#include "near.idl" // note\n#include <far.idl>\n#if defined(FAR)\ninterface A : Far { Id f(); };\n#else\nwrong\n#endif',
    'near.idl': '#include "main.idl"\n#include "far.idl"\ntypedef long Id;',
    'lib/far.idl': '#ifndef FAR\n#define FAR\ninterface Far {};\n#endif',
  });
  expect(parse(importFiles([join(folder, 'main.idl')], [join(folder, 'lib')]).yaml).handles.A.extends).toBe('Far');
  expect(() => importFiles([join(folder, 'main.idl')], [])).toThrow(
    /near.idl:2:1: error: the included file far.idl is not there/,
  );
});

test('what is left out is named', () => {
  const { warnings, spec } = imported(
    'exception Bad { long code; };\ninterface A { void f() raises (Bad); void g(PODSUInt8 *bytes); };',
  );
  expect(warnings.map(({ message }) => message)).toEqual([
    'the exception Bad is left out',
    '`raises`, which a PODS call has no means for, is left out',
    'A.g is not called: `bytes` is a pointer to something that the file does not describe',
  ]);
  expect(spec.operations.find(({ name }) => name === 'A_g').cases).toEqual([]);
});

test.each([
  ['interface A : B {};', 'there is no type `B`'],
  ['interface A : A {};', 'inherits from itself'],
  ['interface A {}; interface B {}; interface C : A, B {};', 'has two parents'],
  ['interface A { attribute long x; long getX(); };', '`getX` is declared twice'],
  ['interface A { void destroy(); };', '`destroy` is declared twice'],
  ['interface A { readonly long x; };', 'expected `attribute`'],
  ['interface A { attribute PODSStrng s; };', 'Did you mean `PODSString`'],
  ['typedef B A; typedef A B;', 'by way of itself'],
  ['#ifdef X', 'has no #endif'],
])('%s is refused with its place and cause', (text, cause) => {
  expect(() => imported(`\n${text}`)).toThrow(/^a\.idl:2:\d+: error: /);
  expect(() => imported(`\n${text}`)).toThrow(cause);
});
