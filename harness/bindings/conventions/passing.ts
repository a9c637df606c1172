/** Decides how one parameter crosses, and which C arguments it becomes. */

import type { Parameter, Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { arrayObjectType, type CType, cTypeOf, integerType, isArrayObject } from './c-type.ts';
import type { CArgument, Convention, Form, Passing, Signature } from './convention.ts';
import { type HandleField, structBehind } from './handle-fields.ts';
import { isWrapped } from './struct-layout.ts';

/** The capacity of a buffer that has no `length`. */
export const DEFAULT_CAPACITY = 1024;

export interface Position {
  input: number;
  output: number;
  /** It is the return value. */
  returned: boolean;
  /** Another parameter names it as its `offset`, or it is an instance that `order` leaves out. */
  isUnpassed: boolean;
  /** Its `length` is an integer input, which is passed in its own right. */
  capacityIsInput: boolean;
  /** That input is an inout, and comes back as the length. */
  capacityReturns: boolean;
  field: HandleField | undefined;
}

export function argument(name: string, role: CArgument['role'], type: CType, pointers = 0): CArgument {
  return { name, role, type, pointers, constant: false, untyped: false };
}

function shapeOf(spec: Spec, { type, c }: Parameter): Pick<Passing, 'shape' | 'element' | 'nullable'> {
  const nullable = type.kind === 'optional';
  const bare = nullable ? type.of : type;
  if (isArrayObject(c)) return { shape: 'one', element: arrayObjectType(spec, type), nullable };
  if (isWrapped(spec, bare, c)) return { shape: 'one', element: cTypeOf(spec, bare, c), nullable };
  if (bare.kind === 'list') return { shape: 'list', element: cTypeOf(spec, bare.of, c), nullable };
  if (bare.kind === 'scalar' && bare.name === 'bytes' && !c.struct)
    return { shape: 'bytes', element: integerType('uint8_t'), nullable };
  if (bare.kind === 'scalar' && bare.name === 'string' && c.pass !== 'pointer') {
    return { shape: 'string', element: integerType('char', 'char'), nullable };
  }
  // Where a flag, or the pointer to it, says whether there is a value, zero is a value.
  const zeroIsValue = c.validIf || (c.pass === 'pointer' && bare.kind === 'scalar' && bare.name === 'opaque');
  return { shape: 'one', element: cTypeOf(spec, zeroIsValue ? bare : type, c), nullable };
}

/** The bytes that the caller provides for a handle of this type, if it does. */
export function storageSize(spec: Spec, type: CType): number | undefined {
  if (type.kind !== 'handle') return undefined;
  return spec.handles.find(({ name }) => name === type.declared)?.c.size ?? structBehind(spec, type.declared)?.size;
}

function formOf(spec: Spec, convention: Convention, passing: Omit<Passing, 'form'>, position: Position): Form {
  const { shape, input, output } = passing;
  const { pass } = passing.parameter.c;
  if (position.isUnpassed) return 'unpassed';
  if (position.returned) return 'return';
  if (shape === 'one') {
    if (output < 0) return pass === 'pointer' ? 'reference' : 'value';
    return input < 0 && pass !== 'pointer' && storageSize(spec, passing.element) ? 'storage' : 'cell';
  }
  if (input >= 0)
    return shape === 'string' && output >= 0 && convention.stringOut === 'allocated' ? 'allocated' : 'array';
  if (pass === 'bare' || pass === 'buffer') return 'buffer';
  return shape === 'string' ? convention.stringOut : convention.listOut;
}

function companions(convention: Convention, passing: Passing, position: Position): CArgument['role'][] {
  const { pass, length } = passing.parameter.c;
  const text = passing.shape === 'string';
  switch (passing.form) {
    case 'array':
      return (pass ?? (text ? convention.stringIn : convention.listIn)) === 'counted' ? ['count'] : [];
    case 'buffer': {
      if (pass === 'bare' || (!text && pass !== 'buffer')) {
        if (!text && length === undefined) throw new InputError('a bare output list needs `c: { length }`');
        return [];
      }
      if (position.capacityReturns) return [];
      return [...(position.capacityIsInput ? [] : ['capacity' as const]), ...(text ? [] : ['size' as const])];
    }
    case 'allocated':
    case 'return':
      return text || passing.shape === 'one' || length !== undefined ? [] : ['size'];
    case 'trio':
      return ['allocated', 'size'];
    default:
      return [];
  }
}

function stars({ form, shape, parameter }: Passing): number {
  if (form === 'value' || form === 'storage') return 0;
  if (form === 'return') return shape === 'one' && parameter.c.pass !== 'pointer' ? 0 : 1;
  return form === 'allocated' || form === 'trio' ? 2 : 1;
}

function freeOf(spec: Spec, convention: Convention, { form, shape, parameter }: Passing): string | undefined {
  const usual = form === 'return' ? shape !== 'one' && convention.freesResult : form === 'allocated' || form === 'trio';
  const free = parameter.c.free ?? (usual && !convention.lendsOutputs);
  if (free === false) return undefined;
  return free === true ? (spec.c.free ?? 'free') : free;
}

function throughField(spec: Spec, parameter: Parameter, { input, output }: Position, field: HandleField): Passing {
  const { type } = field.member;
  const { shape, element } = type.raw ?? { shape: 'one' as const, element: type };
  const own = type.raw?.shape === 'one' ? { ...parameter, c: { pass: 'pointer' as const } } : parameter;
  const wanted = shapeOf(spec, { ...own, c: { ...own.c, struct: element.wraps && element.declared } });
  const kindOf = (it: Pick<Passing, 'shape' | 'element'>) =>
    it.shape === 'string' ? 'one string' : `${it.shape} ${it.element.kind}`;
  if (kindOf(wanted) !== kindOf({ shape, element })) {
    throw new InputError(`its type is not that of ${field.member.name} in ${field.struct.declared}`);
  }
  if (parameter.c.length !== undefined && (input >= 0 || !type.raw || type.raw.length !== undefined)) {
    throw new InputError('with `field`, a `length` is the room for an output that the member points to');
  }
  return { parameter, form: 'field', input, output, shape, element, nullable: type.nullable, field, arguments: [] };
}

export function passingOf(spec: Spec, convention: Convention, parameter: Parameter, position: Position): Passing {
  if (position.field) return throughField(spec, parameter, position, position.field);
  const partial = {
    parameter,
    input: position.input,
    output: position.output,
    ...shapeOf(spec, parameter),
    arguments: [],
  };
  const passing: Passing = { ...partial, form: formOf(spec, convention, partial, position) };
  const { form, shape, element } = passing;
  if (form === 'unpassed') return passing;
  const indirect = parameter.c.pass === 'pointer' || parameter.c.validIf !== undefined;
  if (shape === 'one' && passing.nullable && !['handle', 'opaque', 'callback'].includes(element.kind) && !indirect) {
    throw new InputError('an optional value that is not a pointer needs `c: { pass: pointer }` or `c: { validIf }`');
  }
  passing.free = freeOf(spec, convention, passing);
  const readOnly = passing.output < 0 && !parameter.c.keep;
  const data: CArgument = {
    ...argument(parameter.name, 'data', element, stars(passing)),
    constant: stars(passing) === 1 && (form === 'return' ? shape === 'string' && !passing.free : readOnly),
    untyped: shape === 'bytes' && form !== 'allocated',
  };
  const count = integerType(parameter.c.count ?? spec.c.count ?? convention.count);
  const others = companions(convention, passing, position).map((role) => {
    const suffix = shape === 'string' ? 'len' : role === 'count' ? 'size' : role;
    return argument(`${parameter.name}_${suffix}`, role, count, role === 'allocated' || role === 'size' ? 1 : 0);
  });
  passing.arguments = [data, ...others].map((each) => ({ ...each, parameter: parameter.name }));
  return passing;
}

export function argumentOf(passing: Passing, role: CArgument['role']): CArgument | undefined {
  return passing.arguments.find((each) => each.role === role);
}

/** A struct that the spec describes starts as zeros, so that its fields can be read and its pointers are NULL. */
export function startsAsZero(spec: Spec, { parameter, element }: Passing): boolean {
  return parameter.c.unchecked ?? structBehind(spec, element.declared) !== undefined;
}

/** The inout parameter that takes a buffer's capacity in and brings its length back. */
export function reportedLength({ parameters }: Signature, { parameter: { c } }: Passing): Passing | undefined {
  if (c.pass !== 'buffer') return undefined;
  return parameters.find(({ parameter, input, output }) => parameter.name === c.length && input >= 0 && output >= 0);
}
