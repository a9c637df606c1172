/** Which declarations go into the spec, and under which names. */
import { TAKEN_TYPES } from '../draft.ts';
import type { Hierarchy } from './hierarchy.ts';
import { isBase } from './library.ts';
import { type Declaration, type Declared, isObjectType, namedIn, type ObjectType, type SidlFile } from './syntax.ts';

export const RUNTIME_EXCEPTION = 'sidl.RuntimeException';
export const NOT_IMPLEMENTED = 'sidl.NotImplementedException';

export interface Selection {
  /** Handles, enums and structs: those of the imported files first. */
  types: Declaration[];
  /** The classes and interfaces whose methods are operations. The others are only passed around. */
  withMethods: Set<ObjectType>;
  errors: ObjectType[];
  nameOf(declaration: Declaration): string;
}

function chooseNames(all: Declaration[], own: Set<Declaration>): Map<Declaration, string> {
  const rivals = new Map<string, Declaration[]>();
  for (const each of all) {
    const key = each.name.text.toLowerCase();
    rivals.set(key, [...(rivals.get(key) ?? []), each]);
  }
  const keepsName = (each: Declaration): boolean =>
    !TAKEN_TYPES.test(each.name.text) &&
    !/^([fd]complex|GenericArray)$/.test(each.name.text) &&
    (rivals.get(each.name.text.toLowerCase()) ?? []).every(
      (other) => other === each || (own.has(each) && !own.has(other)),
    );
  return new Map(all.map((each) => [each, keepsName(each) ? each.name.text : each.fullName.replaceAll('.', '_')]));
}

/** `check` sees each declaration before its parts are followed. */
export function select(files: SidlFile[], hierarchy: Hierarchy, check: (declaration: Declaration) => void): Selection {
  const { library } = hierarchy;
  const own = new Set(files.flatMap((file) => file.declarations));
  const ancestors = (type: ObjectType): ObjectType[] => [...hierarchy.of(type).ancestors];
  // An exception with nothing but the standard methods is an error of the spec and no more.
  const isPlainException = (each: Declaration): boolean =>
    isObjectType(each) &&
    hierarchy.isException(each) &&
    ancestors(each).every((above) => above.methods.length === 0 || (isBase(above) && !own.has(above)));

  const types = new Set([...own].filter((each) => !isPlainException(each)));
  const withMethods = new Set([...types].filter(isObjectType).flatMap(ancestors));
  const thrown = [...own, library.declarations.get(RUNTIME_EXCEPTION), library.declarations.get(NOT_IMPLEMENTED)];
  const follow = (name: Parameters<typeof namedIn>[0], from: Declared): void => {
    const named = namedIn(name);
    const found = named && library.find(named, from);
    if (found) types.add(found);
  };
  for (const each of own) check(each);
  for (const each of types) {
    if (!own.has(each) && (!isObjectType(each) || withMethods.has(each))) check(each);
    if (each.kind === 'struct') for (const { type } of each.fields) follow(type, each);
    if (!isObjectType(each)) continue;
    for (const parent of hierarchy.of(each).parents) types.add(parent);
    for (const { returns, args, throws } of withMethods.has(each) ? each.methods : []) {
      for (const type of [returns, ...args.map((arg) => arg.type)]) follow(type, each);
      for (const name of throws) thrown.push(library.find(name, each));
    }
  }
  const exceptions = thrown.flatMap((each) => (each && isObjectType(each) ? [each] : []));
  const errors = [...new Set([...exceptions, ...exceptions.flatMap(ancestors)])].filter((each) =>
    hierarchy.isException(each),
  );
  const names = chooseNames([...new Set([...types, ...errors])], own);
  return { types: [...types], withMethods, errors, nameOf: (each) => names.get(each) ?? each.name.text };
}
