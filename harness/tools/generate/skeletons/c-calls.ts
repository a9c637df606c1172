/** What the C skeletons and their runtime have to agree on. */
import { hasObjects } from '../../../bindings/c/exception-objects.ts';
import { type Entry, entryOf, handleType } from '../../../bindings/c/functions.ts';
import { declarator, errorName, fileStem } from '../../../bindings/c/names.ts';
import { methodName } from '../../../bindings/classes.ts';
import { cIdentifier, cTypeName } from '../../../bindings/conventions/c-type.ts';
import type { ErrorType, HandleType, Operation, Spec } from '../../../spec/spec.ts';

export const runtimeHeaderPath = (spec: Spec): string => `${fileStem(spec)}_runtime.h`;

export const throwsObjects = (spec: Spec): boolean => spec.convention === 'sidl' && hasObjects(spec);

export const thrower = ({ name, c }: ErrorType): string => `${cIdentifier(c.name ?? name)}__throw`;

/** The function in a class's skeleton that holds a method's code. */
export function bodyOf(spec: Spec, type: HandleType, operation: Operation): Entry {
  return { ...entryOf(spec, operation, type), symbol: `impl_${cTypeName(spec, type)}_${methodName(operation)}` };
}

/** The prototype of a class's constructor or destructor. */
export function lifeCycle(spec: Spec, type: HandleType, stage: '_ctor' | '_dtor'): string {
  const exception = spec.convention === 'sidl' ? ', sidl_BaseInterface *_ex' : '';
  return `void impl_${cTypeName(spec, type)}_${stage}(${declarator(handleType(spec, type), 'self')}${exception})`;
}

/** Statements that answer "not supported" in the interface's own way, if it has one, and tell the harness if not. */
export function unfilledLines(spec: Spec, { signature, parameters, result }: Entry): string[] {
  const error = spec.errors.find(({ name }) => name === spec.unsupported);
  const { returns, status } = signature;
  const zero = returns
    ? [`return ${returns.type.kind === 'struct' && returns.pointers === 0 ? `(${result}){0}` : 0};`]
    : [];
  if (error && status === 'exception' && throwsObjects(spec)) return [`${thrower(error)}(_ex, __func__);`, ...zero];
  const code = error?.code === undefined ? undefined : errorName(spec, error);
  if (code && status === 'return') return [`return ${code};`];
  if (code && status === 'argument')
    return [`*${parameters.find(({ argument }) => argument.role === 'status')?.name} = ${code};`, ...zero];
  return ['plumbline_unfilled();', ...(status === 'return' || status === 'negative' ? ['return -1;'] : zero)];
}
