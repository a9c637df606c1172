/** SIDL files to a draft of one spec. */

import type { Declarations } from '../../../spec/expression/scope.ts';
import type { Diagnostics } from '../../../text/diagnostics.ts';
import type { Source } from '../../../text/source.ts';
import { type Draft, type Drafted, enumMembers, oneOrMany, usedDomains } from '../draft.ts';
import { integerValue } from '../tokens.ts';
import { checkDeclaration } from './check.ts';
import { BASE_INTERFACE, Hierarchy } from './hierarchy.ts';
import { isBase, Library } from './library.ts';
import { constructorKeys, objectState } from './object-model.ts';
import { type Context, draftMethod, sourceOf } from './operations.ts';
import { parseSidl } from './parse.ts';
import { NOT_IMPLEMENTED, type Selection, select } from './selection.ts';
import { GENERIC_ARRAY, SlotMaker } from './slots.ts';
import { type Declaration, type Field, isObjectType, type ObjectType, type SidlFile } from './syntax.ts';

/** A member without a value takes the lowest one from 0 up that no other has. */
function numbered(declaration: Extract<Declaration, { kind: 'enum' }>) {
  const taken = new Set(declaration.members.map(({ value }) => value));
  let next = 0;
  return declaration.members.map(({ name, value, doc }) => {
    while (value === undefined && taken.has(next)) next++;
    return { name: name.text, value: value ?? next++, doc: doc.text };
  });
}

/** What contract clauses are checked against. They never look inside a struct. */
function declarationsOf({ types, nameOf }: Selection): Declarations {
  const handle = (name: string) => ({
    name,
    label: name,
    kind: 'handle' as const,
    abstract: false,
    extends: [],
    c: {},
  });
  const struct = (name: string) => ({ name, fields: [], c: {} });
  return {
    handles: [...types.filter(isObjectType).map(nameOf), GENERIC_ARRAY].map(handle),
    enums: types.flatMap((each) =>
      each.kind === 'enum' ? [{ name: nameOf(each), members: numbered(each), c: {} }] : [],
    ),
    structs: [...types.filter(({ kind }) => kind === 'struct').map(nameOf), 'fcomplex', 'dcomplex'].map(struct),
    errors: [],
  };
}

function draftOperations(files: SidlFile[], context: Context): Draft {
  const { hierarchy, selection, diagnostics } = context;
  const operations: Draft = {};
  const types = selection.types.filter(isObjectType).filter((type) => selection.withMethods.has(type));
  for (const type of types) {
    const name = selection.nameOf(type);
    const { ancestors, members, reimplemented } = hierarchy.of(type);
    if (type.kind === 'class' && !type.abstract && files.includes(type.file)) {
      const typeNames = [...ancestors].map(({ fullName }) => fullName);
      operations[`${name}__create`] = constructorKeys(name, typeNames, sourceOf(type));
    }
    const own = [...members.values()].filter(({ owner }) => owner === type);
    for (const member of [...own, ...reimplemented.map((each) => ({ ...each, implemented: true }))]) {
      if (isBase(type) && (member.overrides.length > 0 || member.owner !== type)) continue;
      operations[`${name}_${member.method.name.text}`] = draftMethod(type, member, context);
    }
  }
  for (const clause of types.flatMap(({ invariants }) => invariants)) {
    if (context.checkedInvariants.has(clause)) continue;
    const reason = 'only one that asks a single method without arguments is imported';
    diagnostics.report(clause.at, 'left-out', `the invariant \`${clause.text}\` is left out: ${reason}`);
  }
  return operations;
}

function rawField({ type }: Field): Draft | undefined {
  if (type.kind !== 'rarray') return undefined;
  const sizes = type.extents.map((extent) => (extent.kind === 'number' ? Number(integerValue(extent.text)) : 0));
  return { pass: 'bare', length: sizes.reduce((a, b) => a * b) || undefined };
}

function draftTypes({ hierarchy, selection, maker }: Context): Record<string, Draft> {
  const { types, errors, nameOf } = selection;
  const sections = { handles: {} as Draft, enums: {} as Draft, structs: {} as Draft, errors: {} as Draft };
  const parents = (type: ObjectType): ObjectType[] => hierarchy.of(type).parents;
  for (const each of types) {
    const name = nameOf(each);
    const c = { name: name === each.name.text ? undefined : each.fullName };
    const common = { package: each.package, doc: each.doc.text };
    if (each.kind === 'enum') {
      sections.enums[name] = { ...common, members: enumMembers(numbered(each)), c };
    } else if (each.kind === 'struct') {
      const byField = (value: (field: Field) => unknown) =>
        Object.fromEntries(each.fields.map((f) => [f.name.text, value(f)]));
      const fields = byField(({ type }) => maker.map(type, each, true).type);
      const raw = each.fields.some(rawField) ? byField(rawField) : undefined;
      sections.structs[name] = { ...common, fields, c: { ...c, fields: raw } };
    } else {
      const inherits = { abstract: each.abstract || undefined, extends: oneOrMany(parents(each).map(nameOf)) };
      sections.handles[name] = { kind: each.kind, ...inherits, formerly: each.doc.formerly, ...common, c };
    }
  }
  for (const error of errors) {
    const above = parents(error).filter((parent) => errors.includes(parent));
    const doc = types.includes(error) ? undefined : error.doc.text;
    sections.errors[nameOf(error)] = { extends: oneOrMany(above.map(nameOf)), doc, c: { name: error.fullName } };
  }
  for (const name of maker.builtIns) {
    const part = name === 'fcomplex' ? 'float' : 'double';
    if (name === GENERIC_ARRAY)
      sections.handles[name] = { doc: 'An array of any type and rank.', c: { name: 'sidl__array' } };
    else sections.structs[name] = { package: 'sidl', fields: { real: part, imaginary: part } };
  }
  return sections;
}

/** The file that no other of them builds on gives the spec its name. */
function mainFile(files: SidlFile[]): SidlFile | undefined {
  const isUsed = ({ packages }: SidlFile, by: SidlFile): boolean =>
    packages.some(({ name }) =>
      new RegExp(`\\b(import|require)\\s+${name.text}\\b|\\b${name.text}\\.[A-Za-z]`).test(by.source.text),
    );
  return files.find((file) => !files.some((other) => other !== file && isUsed(file, other))) ?? files[0];
}

export function importSidl(sources: Source[], folders: string[], diagnostics: Diagnostics): Drafted {
  const files = sources.map(parseSidl);
  const library = new Library(files, folders, diagnostics);
  const hierarchy = new Hierarchy(library, diagnostics);
  const selection = select(files, hierarchy, (each) => checkDeclaration(each, hierarchy, diagnostics));
  if (diagnostics.errors > 0) throw diagnostics.failure();

  const maker = new SlotMaker(library, selection);
  const types = declarationsOf(selection);
  const context: Context = { hierarchy, selection, maker, types, diagnostics, checkedInvariants: new Set() };
  const operations = draftOperations(files, context);
  const packages = mainFile(files)?.packages ?? [];
  const main = packages.find(({ version }) => version) ?? packages[0];
  const named = (fullName: string): string | undefined =>
    [...selection.types, ...selection.errors].filter((each) => each.fullName === fullName).map(selection.nameOf)[0];
  const root = named(BASE_INTERFACE);
  const draft = {
    format: 1,
    name: main?.fullName.replaceAll('.', '-'),
    version: main?.version ?? '0',
    doc: main?.doc.text,
    convention: 'sidl',
    unsupported: named(NOT_IMPLEMENTED),
    ...draftTypes(context),
    state: root && objectState(root),
    domains: usedDomains(operations, maker.domains),
    operations,
  };
  return { draft, files: library.files.map(({ source }) => source.file) };
}
