/** The C function behind an operation. The native driver, the emitters and the reproducers all start from here. */

import { hintProblems, isInteger } from '../../spec/hint-problems.ts';
import { CONTEXT, type OperationHints, type StatusStyle } from '../../spec/native-hints.ts';
import type { Operation, Parameter, Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { c } from './c.ts';
import { cIdentifier, integerType, VOID_POINTER } from './c-type.ts';
import type { CArgument, Convention, Passing, Signature } from './convention.ts';
import { handleField } from './handle-fields.ts';
import { itaps } from './itaps.ts';
import { argument, passingOf } from './passing.ts';
import { pods } from './pods.ts';
import { sidl } from './sidl.ts';

const CONVENTIONS: Partial<Record<Spec['convention'], Convention>> = { c, itaps, sidl, pods };

export function conventionOf(spec: Spec): Convention {
  const convention = CONVENTIONS[spec.convention];
  if (!convention) throw new InputError(`The convention ${spec.convention} has no native form.`);
  return convention;
}

export function symbolOf(spec: Spec, operation: Operation): string {
  return cIdentifier(operation.c.symbol ?? conventionOf(spec).symbol(spec, operation));
}

/** A default gives way where the return value is needed for something else, or cannot carry it. */
function statusOf(spec: Spec, operation: Operation, result: Parameter | undefined): StatusStyle {
  if (operation.c.memory) return false;
  const style = operation.c.status ?? spec.c.status ?? conventionOf(spec).status;
  const pointer =
    result &&
    /^(handle|list|string|bytes|opaque)$/.test(result.type.kind === 'scalar' ? result.type.name : result.type.kind);
  if (operation.c.status !== undefined) {
    if (style === 'null' && !result) throw new InputError('`status: null` needs an output named result');
    return style;
  }
  if (style === 'null') return pointer ? style : false;
  if (style === 'negative') return !result || isInteger(result) ? style : false;
  return result && (style === 'return' || style === 'zero') ? false : style;
}

function passingsOf(spec: Spec, operation: Operation, returned: Parameter | undefined): Passing[] {
  const { inputs, outputs } = operation;
  const all = [...inputs, ...outputs.filter(({ name }) => !inputs.some((input) => input.name === name))];
  const leftOut =
    operation.onInstance && operation.c.order?.includes(inputs[0]?.name ?? '') === false ? inputs[0] : undefined;
  return all.map((parameter) => {
    try {
      return passingOf(spec, conventionOf(spec), parameter, {
        input: inputs.findIndex(({ name }) => name === parameter.name),
        output: outputs.findIndex(({ name }) => name === parameter.name),
        returned: parameter === returned,
        isUnpassed: parameter === leftOut || inputs.some((input) => input.c.offset === parameter.name),
        capacityIsInput: isInteger(inputs.find(({ name }) => name === parameter.c.length)),
        capacityReturns: [inputs, outputs].every((each) => each.some(({ name }) => name === parameter.c.length)),
        field: handleField(spec, operation, parameter),
      });
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${parameter.name}: ${error.message}`) : error;
    }
  });
}

function fixedArgument(entry: NonNullable<OperationHints['order']>[number], index: number): CArgument {
  if (entry === CONTEXT) return argument('context', 'context', VOID_POINTER);
  if (typeof entry === 'object' && entry !== null) {
    return { ...argument(`fixed${index}`, 'fixed', integerType('char', 'char'), 1), constant: true, value: entry.text };
  }
  return { ...argument(`fixed${index}`, 'fixed', entry === null ? VOID_POINTER : integerType('long')), value: entry };
}

function argumentsOf(spec: Spec, operation: Operation, parameters: Passing[], status: StatusStyle): CArgument[] {
  const passed = (passing: Passing) => passing.arguments.slice(passing.form === 'return' ? 1 : 0);
  const order = operation.c.order ?? [];
  const listed = order.flatMap((entry, index) => {
    if (typeof entry === 'string' && entry !== CONTEXT)
      return parameters.filter(({ parameter }) => parameter.name === entry).flatMap(passed);
    return [fixedArgument(entry, index)];
  });
  const all = [...listed, ...parameters.filter(({ parameter }) => !order.includes(parameter.name)).flatMap(passed)];
  if (status === 'argument') all.push(argument('err', 'status', integerType('int'), 1));
  if (status === 'exception') all.push(argument('ex', 'exception', VOID_POINTER, 1));
  if (!conventionOf(spec).fortranStrings) return all;
  const lengths = all.flatMap((each) => {
    const owner = parameters.find(({ parameter }) => parameter.name === each.parameter);
    if (each.role !== 'data' || owner?.shape !== 'string') return [];
    const given = owner.form === 'buffer' ? owner.parameter.c.length : undefined;
    return all.filter(
      (other) => owner.arguments.indexOf(other) > 0 || (given !== undefined && other.parameter === given),
    );
  });
  return [...all.filter((each) => !lengths.includes(each)), ...new Set(lengths)];
}

function describe(spec: Spec, operation: Operation): Signature {
  const [problem] = hintProblems(spec, operation);
  if (problem) throw new InputError(problem);
  const convention = conventionOf(spec);
  const result = convention.returnsResult
    ? operation.outputs.find(({ name, c }) => name === 'result' && !c.field)
    : undefined;
  const status = statusOf(spec, operation, result);
  const returnsStatus = status === 'return' || status === 'zero' || (status === 'negative' && !result);
  const parameters = passingsOf(spec, operation, returnsStatus ? undefined : result);
  for (const { input, field, parameter } of parameters) {
    const handle = parameters.find((each) => each.parameter.name === field?.handle);
    if (handle && handle.input < 0 && handle.form !== 'storage' && (input >= 0 || parameter.c.length !== undefined)) {
      throw new InputError(`${parameter.name} cannot be set in ${field?.handle}, which only the call gives`);
    }
  }
  const statusType = integerType(status === 'zero' ? (spec.c.bool ?? 'int') : (spec.c.errors?.type ?? 'int'));
  return {
    symbol: symbolOf(spec, operation),
    slot: convention.slot?.(spec, operation),
    status,
    errno: status === 'errno' || (status !== false && (operation.c.errno ?? spec.c.errno ?? false)),
    returns: returnsStatus
      ? argument('status', 'status', statusType)
      : parameters.find(({ form }) => form === 'return')?.arguments[0],
    arguments: argumentsOf(spec, operation, parameters, status),
    parameters,
  };
}

/** It throws an InputError for an operation that has no form in C. One with `c.memory` has no function behind it. */
export function signatureOf(spec: Spec, operation: Operation): Signature {
  try {
    return describe(spec, operation);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { place } = operation;
    const where = place ? `${place.file}:${place.line}:${place.column}: ` : '';
    throw new InputError(`${where}${operation.name} cannot be called in C: ${error.message}.`);
  }
}

/** An argument's type as a header spells it, such as `const double *`. */
export function cArgumentType({ type, pointers, constant, untyped }: CArgument): string {
  if (untyped) return constant ? 'const void *' : 'void *';
  if (pointers === 0) return type.name;
  const stars = '*'.repeat(pointers);
  if (type.name.endsWith('*')) return `${type.name}${constant ? 'const ' : ''}${stars}`;
  return `${constant ? 'const ' : ''}${type.name} ${stars}`;
}

/**
 * Who owns the strings in a parameter, its elements and its fields. Those that go in are `onHeap` if the library may
 * keep or free them, and `free` is the function for those that come back.
 */
export function stringsOf(spec: Spec, { parameter: { c }, output, free }: Passing): { onHeap: boolean; free?: string } {
  const callerFrees = output >= 0 && (c.free ?? (conventionOf(spec).freesResult && c.pass !== 'pointer'));
  const symbol = free ?? (callerFrees ? (spec.c.free ?? 'free') : undefined);
  return { onHeap: Boolean(c.keep || symbol), free: symbol };
}
