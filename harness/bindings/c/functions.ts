/** Every function that a spec has in C, inherited methods included. */

import type { HandleType, Operation, Spec, Type } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { classesOf, methodName } from '../classes.ts';
import { type CType, cTypeName, cTypeOf } from '../conventions/c-type.ts';
import { callbackNamed, callbackSignature } from '../conventions/callback-signature.ts';
import type { Signature } from '../conventions/convention.ts';
import { signatureOf, stringsOf } from '../conventions/signature.ts';
import { C_KEYWORDS, type CFunction, cFunction } from './names.ts';

export interface Entry extends CFunction {
  operation: Operation;
  signature: Signature;
  /** The class or interface under which it stands: the operation's owner, or one that inherits from it. */
  type?: HandleType;
}

export const handleType = (spec: Spec, { name }: HandleType): string => cTypeOf(spec, { kind: 'handle', name }).name;

export const hasMethods = ({ convention }: Spec): boolean => convention === 'sidl' || convention === 'pods';

/** A method in a vtable has no symbol, so it is named as `sidl` would name it. */
export function entryOf(spec: Spec, operation: Operation, type = classesOf(spec).named(operation.owner)): Entry {
  const signature = signatureOf(spec, operation);
  if (C_KEYWORDS.has(signature.symbol)) {
    throw new InputError(
      `The operation ${operation.name} would be \`${signature.symbol}\` in C, which is a keyword. Give the spec a \`c: { prefix }\`.`,
    );
  }
  if (!type || !hasMethods(spec) || (type.name === operation.owner && signature.slot === undefined)) {
    return { ...cFunction(spec, signature), operation, signature, type };
  }
  const symbol = `${cTypeName(spec, type)}_${methodName(operation)}`;
  const first = signature.arguments[0]?.parameter === 'self' && !operation.static ? handleType(spec, type) : undefined;
  return { ...cFunction(spec, signature, symbol, first), operation, signature, type };
}

/** Why each operation that has no form in C has none. A vtable cannot do without one, so under `pods` it is an error. */
export function leftOutOfC(spec: Spec): Map<Operation, string> {
  const reasons = new Map<Operation, string>();
  for (const operation of spec.operations.filter(({ c }) => !c.memory)) {
    try {
      for (const { element } of signatureOf(spec, operation).parameters) {
        if (element.kind === 'callback') callbackSignature(spec, callbackNamed(spec, element));
      }
    } catch (error) {
      if (!(error instanceof InputError) || spec.convention === 'pods') throw error;
      reasons.set(operation, error.message);
    }
  }
  return reasons;
}

/** Where operations share a symbol, the first describes it. */
export function entriesOf(spec: Spec): Entry[] {
  const classes = classesOf(spec);
  const inType = hasMethods(spec)
    ? spec.handles.flatMap((type) => classes.methods(type).map((operation) => ({ operation, type })))
    : [];
  const free = spec.operations
    .filter(({ owner }) => !owner || !hasMethods(spec))
    .map((operation) => ({ operation, type: undefined }));
  const entries = new Map<string, Entry>();
  const leftOut = leftOutOfC(spec);
  for (const { operation, type } of [...free, ...inType]) {
    if (
      operation.c.memory ||
      leftOut.has(operation) ||
      (spec.convention === 'pods' && operation.static && type && operation.owner !== type.name)
    )
      continue;
    const entry = entryOf(spec, operation, type);
    if (!entries.has(entry.symbol)) entries.set(entry.symbol, entry);
  }
  return [...entries.values()];
}

/** The structs and callbacks that can cross to C, each after those that it uses. */
export function compoundsOf(spec: Spec): CType[] {
  const found = new Map<string, CType>();
  const begun = new Set<string>();
  const partsOf = (type: CType): CType[] =>
    type.kind === 'callback'
      ? callbackSignature(spec, callbackNamed(spec, type)).parameters.map(({ element }) => element)
      : type.fields.map((field) => field.type.raw?.element ?? field.type);
  const add = (type: CType): void => {
    if ((type.kind !== 'struct' && type.kind !== 'callback') || begun.has(type.name)) return;
    const parts = partsOf(type);
    begun.add(type.name);
    for (const part of parts) add(part);
    found.set(type.name, type);
  };
  const structs = spec.structs
    .filter(({ role }) => !role)
    .map(({ name, fields }): Type => ({ kind: 'record', name, fields }));
  for (const type of [...structs, ...(spec.callbacks ?? []).map((callback) => callback.type)]) {
    try {
      add(cTypeOf(spec, type));
    } catch (error) {
      // One that holds a set or a map is for the model's state alone.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return [...found.values()];
}

export const structsOf = (spec: Spec): CType[] => compoundsOf(spec).filter(({ kind }) => kind === 'struct');

export type SidlArray = NonNullable<CType['array']>;

/** One for each element type that some argument or field has. */
export function arraysOf(spec: Spec, entries: Entry[]): SidlArray[] {
  const types = [
    ...entries.flatMap(({ signature }) => signature.parameters.map(({ element }) => element)),
    ...structsOf(spec).flatMap(({ fields }) => fields.map(({ type }) => type)),
  ];
  return [...new Map(types.flatMap(({ array }) => (array ? [[array.prefix, array] as const] : []))).values()];
}

export const FREER_DOC = 'Frees what the library hands out.';

/** The library's own functions with which a caller frees outputs, unless they are operations too. */
export function freersOf(spec: Spec, entries: Entry[]): string[] {
  const declared = new Set(['free', ...entries.map(({ symbol }) => symbol)]);
  const hasStrings = (type: CType): boolean => type.kind === 'string' || type.fields.some((it) => hasStrings(it.type));
  const used = entries
    .flatMap(({ signature }) => signature.parameters)
    .flatMap((passing) => (hasStrings(passing.element) ? stringsOf(spec, passing).free : passing.free) ?? []);
  return [...new Set(used)].filter((name) => !declared.has(name) && !C_KEYWORDS.has(name));
}
