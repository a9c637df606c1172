/** The part of the TypeScript bindings that is types alone. */
import type { Operation, Spec } from '../../spec/spec.ts';
import { comment, identifiers, key, type Names, quote, typeText } from './names.ts';

const OWN_HANDLES = '<H extends Record<keyof Handles, unknown> = Handles>';

/** A name and everything that it extends, directly or not. */
export function lineage(declared: { name: string; extends: string[] }[], name: string): string[] {
  const found = new Set([name]);
  for (const each of found) {
    for (const parent of declared.find((candidate) => candidate.name === each)?.extends ?? []) found.add(parent);
  }
  return [...found];
}

/** The parameter list, without its brackets, and the result of an operation. */
export function functionType(
  names: Names,
  operation: Pick<Operation, 'inputs' | 'outputs'>,
  own: boolean,
): { parameters: string; result: string } {
  const allocate = identifiers();
  const { inputs, outputs } = operation;
  const [only] = outputs;
  const fields = outputs.map(({ name, type }) => ({ name, type }));
  return {
    parameters: inputs
      .map(({ name, type, js }) => `${js ? '...' : ''}${allocate(name)}: ${typeText(names, type, own)}`)
      .join(', '),
    result: only ? typeText(names, outputs.length === 1 ? only.type : { kind: 'record', fields }, own) : 'void',
  };
}

function method(names: Names, operation: Operation, own: boolean): string {
  const { parameters, result } = functionType(names, operation, own);
  const doc = comment(
    [
      operation.doc,
      ...operation.inputs.map(({ name, doc }) => doc && `@param ${name} ${doc}`),
      ...operation.outputs.map(({ name, doc }) => doc && `@returns ${name}: ${doc}`),
      ...operation.throws.map((error) => `@throws ${names.errors.get(error) ?? error}`),
      operation.deprecated && `@deprecated ${operation.deprecated}`,
    ],
    '  ',
  );
  const mark = own && (operation.optional || operation.abstract) ? '?' : '';
  return `${doc}  ${key(operation.name)}${mark}(${parameters}): ${own ? `Awaitable<${result}>` : result};\n`;
}

export function typeDeclarations(spec: Spec, names: Names): string[] {
  const handles = spec.handles.map(({ name, doc }) => {
    const brands = lineage(spec.handles, name).map(quote).join(' | ');
    return `${comment([doc])}export type ${names.types.get(name)} = Handle<${brands}>;`;
  });
  const declared = (name: string) => `${names.types.get(name)}${names.generic.has(name) ? OWN_HANDLES : ''}`;
  const callbacks = (spec.callbacks ?? []).map((callback) => {
    const { parameters, result } = functionType(names, callback, true);
    const type = `(${parameters}) => ${callback.async ? `Promise<${result}>` : result}`;
    return `${comment([callback.doc])}export type ${declared(callback.name)} = ${type};`;
  });
  const structs = spec.structs.map(({ name, doc, fields, js }) => {
    const items = fields.map((field) => typeText(names, field.type, true)).join(', ');
    if (js === 'tuple') return `${comment([doc])}export type ${declared(name)} = [${items}];`;
    const body = fields.map((field) => `  ${key(field.name)}: ${typeText(names, field.type, true)};\n`).join('');
    return `${comment([doc])}export interface ${declared(name)} {\n${body}}`;
  });
  return [
    `declare const brand: unique symbol;

/** A value that only the implementation can look into. One of a subtype will do for its supertype. */
export type Handle<Name extends string> = { readonly [brand]: Record<Name, true> };`,
    ...handles,
    `/** The handle types by name, as a caller sees them. */
export interface Handles {
${spec.handles.map(({ name }) => `  ${key(name)}: ${names.types.get(name)};\n`).join('')}}`,
    ...structs,
    ...callbacks,
  ];
}

export function interfaceDeclarations(spec: Spec, names: Names): string[] {
  const methods = (own: boolean) => spec.operations.map((operation) => method(names, operation, own)).join('');
  return [
    'export type Awaitable<T> = T | Promise<T>;',
    `/**
 * What to implement. \`H\` says what your handles are; any value that a Map finds again will do.
 * Refuse a call by throwing one of the error classes, or anything whose \`code\` names an error.
 */
export interface Implementation${OWN_HANDLES} {
${methods(true)}}`,
    `/** What a caller sees of an implementation that answers at once. */
export interface Client {
${methods(false)}}`,
    `export type AsyncClient = {
  [Name in keyof Client]: (...args: Parameters<Client[Name]>) => Promise<ReturnType<Client[Name]>>;
};`,
    `/** Where a client's calls go. \`bind\` gives undefined for an operation that the implementation lacks. */
export interface Driver {
  bind(operation: string): ((...args: never[]) => unknown) | undefined;
}`,
  ];
}
