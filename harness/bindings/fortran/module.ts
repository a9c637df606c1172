/** Emits a Fortran 2003 module that calls a spec's C functions through ISO_C_BINDING. */
import type { Spec } from '../../spec/spec.ts';
import { withExceptionObjects } from '../c/exception-objects.ts';
import { type Entry, entriesOf, FREER_DOC, freersOf, structsOf } from '../c/functions.ts';
import { paragraphs } from '../c/header.ts';
import { fileStem, wrapped } from '../c/names.ts';
import { enumsOf } from '../c/types.ts';
import type { CType } from '../conventions/c-type.ts';
import { type GeneratedFile, generatedNotice } from '../generated-file.ts';
import {
  classicStub,
  fortranNames,
  fortranType,
  integerKind,
  interfaceBody,
  procedureOf,
  statement,
} from './procedures.ts';

/** A space follows the mark, so that no text becomes a compiler directive; a preprocessor finds nothing in it either. */
function comment(text: string | undefined, indent: string): string[] {
  const lines = text?.trim() ? text.trim().split('\n').flatMap(wrapped) : [];
  return lines.map((line) =>
    `${indent}! ${line.replace(/[\p{C}\p{Zl}\p{Zp}\\]/gu, ' ').replace(/\/(?=\*)/g, '/ ')}`.trimEnd(),
  );
}

function constants(spec: Spec, allocate: (name: string) => string): string[][] {
  const constant = (kind: string, name: string, value: number): string[] => {
    const literal = value === -(2 ** 31) ? '-2147483647 - 1' : `${value}${(value | 0) === value ? '' : `_${kind}`}`;
    return statement(`integer(${kind}), parameter :: ${allocate(name)} = ${literal}`, '  ');
  };
  return [
    Object.entries(spec.c.constants ?? {}).flatMap(([name, value]) =>
      constant((value | 0) === value ? 'c_int' : 'c_int64_t', name, value),
    ),
    ...enumsOf(spec).map(({ doc, integer, members }) => [
      ...comment(doc, '  '),
      ...members.flatMap(({ name, value }) => constant(integerKind(integer === 'bool' ? 'int' : integer), name, value)),
    ]),
  ];
}

function derivedType({ name, fields }: CType, structs: Map<string, string>): string[] {
  const allocate = fortranNames();
  const components = fields.map(({ name, type }) =>
    type.raw?.length
      ? `${fortranType(type.raw.element, structs)} :: ${allocate(name)}(${type.raw.length})`
      : `${fortranType(type, structs)} :: ${allocate(name)}`,
  );
  const body = components.length > 0 ? components : ['character(kind=c_char) :: unused'];
  return [`  type, bind(c) :: ${structs.get(name)}`, ...body.flatMap((line) => statement(line, '    ')), '  end type'];
}

const FIND_SLOT = `  ! The function in a slot of an object's vtable, counted from 0.
  function plumbline_slot(object, slot)
    type(c_ptr), value :: object
    integer, value :: slot
    type(c_funptr) :: plumbline_slot
    type(c_ptr), pointer :: vtable
    type(c_funptr), pointer :: slots(:)
    call c_f_pointer(object, vtable)
    call c_f_pointer(vtable, slots, [slot + 1])
    plumbline_slot = slots(slot + 1)
  end function`;

/** A method without a symbol is a module procedure that calls through the vtable. */
function throughVtable(entry: Entry, name: string, structs: Map<string, string>): string[] {
  const procedure = procedureOf(entry, name, structs);
  const { kind, dummies, declarations, result } = procedure;
  const call = `plumbline_method(${dummies.join(', ')})`;
  const lines = (texts: string[]): string[] => texts.flatMap((text) => statement(text, '    '));
  return [
    ...statement(`${kind} ${name}(${dummies.join(', ')})`, '  '),
    ...lines([...declarations, ...(result ? [`${result} :: ${name}`] : []), 'abstract interface']),
    ...interfaceBody(procedure, 'plumbline_interface', undefined, '      '),
    ...lines([
      'end interface',
      'procedure(plumbline_interface), pointer :: plumbline_method',
      `call c_f_procpointer(plumbline_slot(${dummies[0]}, ${entry.signature.slot}), plumbline_method)`,
      result ? `${name} = ${call}` : `call ${call}`,
    ]),
    `  end ${kind}`,
  ];
}

export function emitFortran(given: Spec): GeneratedFile[] {
  const spec = withExceptionObjects(given);
  const entries = entriesOf(spec);
  const allocate = fortranNames();
  // Functions choose first, so that they keep their C names.
  const names = entries.map(({ symbol }) => allocate(symbol));
  const constantLines = constants(spec, allocate);
  const types = structsOf(spec);
  const structs = new Map(types.map(({ name }) => [name, allocate(name)]));
  const moduleName = allocate(fileStem(spec));
  const interfaces: string[][] = [];
  const procedures: string[][] = [];
  for (const [index, entry] of entries.entries()) {
    const name = names[index] ?? '';
    const own = !entry.type || entry.type.name === entry.operation.owner;
    const stub = classicStub(entry, spec.convention);
    const doc = [
      own && entry.operation.doc?.trim(),
      spec.convention === 'sidl' && `Classic stub: ${stub.name}(${stub.arguments.join(', ')})`,
    ];
    const text = doc.filter(Boolean).join('\n');
    if (entry.signature.slot !== undefined)
      procedures.push([...comment(text, '  '), ...throughVtable(entry, name, structs)]);
    else
      interfaces.push([
        ...comment(text, '    '),
        ...interfaceBody(procedureOf(entry, name, structs), name, entry.symbol, '    '),
      ]);
  }
  for (const symbol of freersOf(spec, entries)) {
    const name = allocate(symbol);
    const dummy = fortranNames([name])('pointer');
    const declarations = [`type(c_ptr), value :: ${dummy}`];
    const body = interfaceBody({ kind: 'subroutine', dummies: [dummy], declarations }, name, symbol, '    ');
    interfaces.push([...comment(FREER_DOC, '    '), ...body]);
  }
  const text = paragraphs([
    [
      ...comment(generatedNotice(spec), ''),
      `module ${moduleName}`,
      '  use, intrinsic :: iso_c_binding',
      '  implicit none',
      ...(procedures.length > 0 ? ['  private :: plumbline_slot'] : []),
    ],
    ...constantLines,
    ...types.map((type) => derivedType(type, structs)),
    ...(interfaces.length > 0 ? [['  interface'], ...interfaces, ['  end interface']] : []),
    ...(procedures.length > 0 ? [['contains'], [FIND_SLOT], ...procedures] : []),
    ['end module'],
  ]);
  return [{ path: `${fileStem(spec)}.f90`, role: 'bindings', text }];
}
