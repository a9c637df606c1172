/** The types and constants of a C header. */
import type { HandleType, ScalarName, Spec, Type } from '../../spec/spec.ts';
import { type CType, cIdentifier, cTypeName, cTypeOf } from '../conventions/c-type.ts';
import { callbackNamed, callbackSignature } from '../conventions/callback-signature.ts';
import { memberDeclaration } from './c-text.ts';
import { compoundsOf } from './functions.ts';
import { cFunction, comment, declarator, errorName, localName, memberName, prototype, typeName } from './names.ts';

export interface CEnum {
  /** Absent for errors whose enum has no name. */
  name?: string;
  doc?: string;
  integer: string;
  members: { name: string; value: number; doc?: string }[];
}

const SCALARS = /^(u?int(8|16)|uint32|uint64|int|long|opaque|float|double|bool|char|string)$/;

function bounded(name: string | undefined, bounds: boolean | undefined, members: CEnum['members']): CEnum['members'] {
  if (!bounds || !name || members.length === 0) return members;
  const values = members.map(({ value }) => value);
  return [
    { name: `${name}_MIN`, value: Math.min(...values) },
    ...members,
    { name: `${name}_MAX`, value: Math.max(...values) },
  ];
}

/** The spec's enums, and its status codes as one more. */
export function enumsOf(spec: Spec): CEnum[] {
  const enums = spec.enums.map((type): CEnum => {
    const name = cTypeName(spec, type);
    const members = type.members.map((member) => ({ ...member, name: memberName(spec, type, member.name) }));
    return { name, doc: type.doc, integer: type.c.type ?? 'int', members: bounded(name, type.c.bounds, members) };
  });
  const { name, success, bounds, type } = spec.c.errors ?? {};
  const all = [...(success ? [{ name: success, code: 0, c: {}, doc: undefined }] : []), ...spec.errors];
  const codes = all.flatMap((error) =>
    error.code === undefined ? [] : [{ name: errorName(spec, error), value: error.code, doc: error.doc }],
  );
  const tag = name && cIdentifier(name);
  return [...enums, { name: tag, integer: type ?? 'int', members: bounded(tag, bounds, codes) }].filter(
    ({ members }) => members.length > 0,
  );
}

function enumDeclaration(spec: Spec, { name, doc, integer, members }: CEnum): string[] {
  const tag = name && (spec.convention === 'sidl' ? `${name}__enum` : name);
  const body = members.flatMap((member) => [...comment(member.doc), `${member.name} = ${member.value},`]);
  const alias = name ? [`typedef ${integer === 'int' ? `enum ${tag}` : integer} ${name};`] : [];
  return [...comment(doc), `enum ${tag ? `${tag} ` : ''}{`, ...body.map((line) => `  ${line}`), '};', ...alias];
}

function handleDeclaration(spec: Spec, type: HandleType): string[] {
  const name = cTypeName(spec, type);
  const { type: integer, size } = type.c;
  if (integer) return [...comment(type.doc), `typedef ${integer} ${name};`];
  if (spec.convention === 'pods') return [...comment(type.doc), `typedef struct ${name} ${name};`];
  const struct = spec.structs.find((each) => each.name === type.c.struct);
  if (struct) return [...comment(type.doc), `typedef struct ${cTypeName(spec, struct)} *${name};`];
  const tag = spec.convention !== 'sidl' ? `${name}_Private` : `${name}__object`;
  const room = size ? [`struct ${tag} { uint64_t storage[${Math.ceil(size / 8)}]; };`] : [];
  return [...comment(type.doc), `typedef struct ${tag} *${name};`, ...room];
}

function fieldDeclaration(spec: Spec, name: string, type: CType): string {
  return memberDeclaration(type, name, (each) => typeName(spec, each));
}

function structDeclaration(spec: Spec, { name, declared, fields }: CType): string[] {
  const struct = spec.structs.find((each) => each.name === declared);
  const tag = spec.convention === 'sidl' && !name.startsWith('sidl_') ? `${name}__data` : name;
  const body = fields.map((field) => `  ${fieldDeclaration(spec, localName(field.name), field.type)};`);
  return [
    ...comment(struct?.doc),
    `typedef struct ${tag} {`,
    ...(body.length > 0 ? body : ['  char unused;']),
    `} ${name};`,
  ];
}

function callbackDeclaration(spec: Spec, type: CType): string[] {
  const callback = callbackNamed(spec, type);
  const declared = cFunction(spec, callbackSignature(spec, callback), `(*${type.name})`);
  return [...comment(callback.doc), `typedef ${prototype(declared)};`];
}

function typedefDeclaration(spec: Spec, alias: string, name: string): string[] {
  const named = (types: { name: string }[]): boolean => types.some((type) => type.name === name);
  const declared: Type = named(spec.structs)
    ? { kind: 'record', name, fields: [] }
    : { kind: named(spec.enums) ? 'enum' : 'handle', name };
  const type = SCALARS.test(name) ? { kind: 'scalar' as const, name: name as ScalarName } : declared;
  // The name of an object type is that of the struct, not of the pointer to it.
  const text = typeName(spec, cTypeOf(spec, type)).replace(type.kind === 'handle' ? / \*$/ : /^$/, '');
  return [`typedef ${declarator(text, localName(alias))};`];
}

/** Each declaration is a list of lines. */
export function typeDeclarations(spec: Spec): string[][] {
  const { typedefs = {}, constants = {} } = spec.c;
  const empty = spec.enums.filter(({ members }) => members.length === 0);
  return [
    Object.entries(constants).map(([name, value]) => `#define ${localName(name)} ${value < 0 ? `(${value})` : value}`),
    ...spec.handles.map((type) => handleDeclaration(spec, type)),
    ...enumsOf(spec).map((type) => enumDeclaration(spec, type)),
    empty.map((type) => `typedef int ${cTypeName(spec, type)};`),
    ...compoundsOf(spec).map((type) => (type.kind === 'struct' ? structDeclaration : callbackDeclaration)(spec, type)),
    Object.entries(typedefs).flatMap(([alias, name]) => typedefDeclaration(spec, alias, name)),
  ];
}
