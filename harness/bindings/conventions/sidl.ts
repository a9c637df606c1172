/** Babel's C binding of SIDL: a trailing exception argument, raw arrays as bare pointers, strings that the caller frees. */
import type { ErrorType, HandleType, Spec } from '../../spec/spec.ts';
import { c } from './c.ts';
import { cIdentifier, cTypeName } from './c-type.ts';
import type { Convention, Passing } from './convention.ts';

export const sidl: Convention = {
  ...c,
  symbol(spec, operation) {
    const owner = spec.handles.find(({ name }) => name === operation.owner);
    if (!owner) return c.symbol(spec, operation);
    return `${cTypeName(spec, owner)}_${cIdentifier(operation.method ?? operation.name)}`;
  },
  status: 'exception',
  count: 'int32_t',
  freesResult: true,
  listIn: 'bare',
  listOut: 'buffer',
};

/** The runtime's functions that every object and every exception answer to. */
export const RUNTIME = {
  isType: 'sidl_BaseInterface_isType',
  release: 'sidl_BaseInterface_deleteRef',
  asException: 'sidl_BaseException__cast',
  getNote: 'sidl_BaseException_getNote',
  releaseException: 'sidl_BaseException_deleteRef',
} as const;

/** The errors with their dotted type names, each before any that it extends. */
export function exceptionTypes(spec: Spec): { error: string; type: string }[] {
  const depth = (error: ErrorType): number =>
    1 + Math.max(0, ...spec.errors.filter(({ name }) => error.extends.includes(name)).map(depth));
  return spec.errors
    .toSorted((a, b) => depth(b) - depth(a))
    .map((error) => ({ error: error.name, type: error.c.name ?? error.name }));
}

/**
 * The interface to cast an input to when it is an object of a subtype. A class needs no cast, since an object
 * starts with its parent class.
 */
export function castTarget(spec: Spec, passing: Passing): HandleType | undefined {
  if (spec.convention !== 'sidl' || passing.form !== 'value' || passing.parameter.c.cast === false) return undefined;
  const type = spec.handles.find(({ name }) => name === passing.element.declared);
  return type?.kind === 'interface' && spec.handles.some((other) => other.extends.includes(type.name))
    ? type
    : undefined;
}
