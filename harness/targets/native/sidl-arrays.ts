/** Passes lists as SIDL arrays. It uses only the library's own array functions, so it knows no layout. */
import { type CType, isArrayObject, VOID_POINTER } from '../../bindings/conventions/c-type.ts';
import type { Passing, Signature } from '../../bindings/conventions/convention.ts';
import { InputError } from '../../text/input-error.ts';
import { BoundaryFault, type Invoke } from '../driver.ts';
import type { Foreign, ForeignType, Library } from './library.ts';
import { foreignType, fromForeign, toForeign } from './value-code.ts';

const MAX_RANK = 7;
const MAX_ELEMENTS = 1 << 24;

/** Compiles an expression over `value` as the driver's other generated code is compiled. */
export type Converter = (expression: string) => Invoke;

/** Every index vector of this shape, the last axis varying fastest. */
function indices(shape: number[]): number[][] {
  return shape.reduce<number[][]>(
    (all, n) => all.flatMap((head) => Array.from({ length: n }, (_, i) => [...head, i])),
    [[]],
  );
}

function nested(flat: unknown[], [length = 0, ...rest]: number[]): unknown[] {
  if (rest.length === 0) return flat;
  const step = flat.length / length;
  return Array.from({ length }, (_, row) => nested(flat.slice(row * step, (row + 1) * step), rest));
}

function arrayFunctions(library: Library, { element: pointer, parameter }: Passing, converter: Converter) {
  const { prefix, element, rank } = pointer.array as NonNullable<CType['array']>;
  const declare = (name: string, result: ForeignType, ...parameters: ForeignType[]): Foreign => {
    const found = library.declare(`${prefix}_${name}`, result, parameters);
    if (!found) throw new InputError(`The library does not export ${prefix}_${name}, which ${parameter.name} needs.`);
    return found;
  };
  const address = foreignType(VOID_POINTER);
  const create = declare(
    parameter.c.pass === 'rowArray' ? 'createRow' : 'createCol',
    address,
    'int32',
    'int32 *',
    'int32 *',
  );
  const set = declare('set', 'void', address, 'int32 *', element.kind === 'string' ? 'str' : foreignType(element));
  const get = declare('get', foreignType(element), address, 'int32 *');
  const dimen = declare('dimen', 'int32', address);
  const [lower, length] = ['lower', 'length'].map((name) => declare(name, 'int32', address, 'int32')) as [
    Foreign,
    Foreign,
  ];
  const strings = { onHeap: false, free: 'free', name: JSON.stringify(parameter.name) };
  const encode = converter(element.kind === 'string' ? 'value' : toForeign(element, 'value', strings));
  const decode = converter(fromForeign(element, 'value', strings));

  function make(list: unknown[]): bigint {
    const shape: number[] = [];
    for (let level: unknown = list; shape.length < rank; level = (level as unknown[] | undefined)?.[0]) {
      shape.push((level as unknown[] | undefined)?.length ?? 0);
    }
    const flat = list.flat(rank - 1);
    if (flat.length !== shape.reduce((a, b) => a * b))
      throw new InputError(`The rows of ${parameter.name} differ in length.`);
    const array = create(
      rank,
      new Int32Array(rank),
      Int32Array.from(shape, (n) => n - 1),
    );
    if (!array) throw new BoundaryFault('mismatch', `got no array from ${prefix}_create`);
    for (const [position, index] of indices(shape).entries())
      set(array, Int32Array.from(index), encode(flat[position]));
    return BigInt(array);
  }

  /** A plain list takes an array of any rank. */
  function read(array: bigint): unknown[] {
    const actual: number = dimen(array);
    if (actual < 1 || actual > MAX_RANK || (rank > 1 && actual !== rank)) {
      throw new BoundaryFault('mismatch', `gave ${parameter.name} an array of rank ${actual}`);
    }
    const starts = Array.from({ length: actual }, (_, axis): number => lower(array, axis));
    const shape = starts.map((_, axis): number => length(array, axis));
    if (shape.some((n) => n < 0) || shape.reduce((total, n) => total * Math.max(n, 1), 1) > MAX_ELEMENTS) {
      throw new BoundaryFault('mismatch', `gave ${parameter.name} an array of shape ${shape.join(' x ')}`);
    }
    const flat = indices(shape).map((index) =>
      decode(
        get(
          array,
          Int32Array.from(index, (i, axis) => i + (starts[axis] ?? 0)),
        ),
      ),
    );
    return rank > 1 ? nested(flat, shape) : flat;
  }

  return { make, read, release: declare('deleteRef', 'void', address) };
}

/** Wraps a call that takes and gives arrays as addresses. */
export function withArrays(invoke: Invoke, { parameters }: Signature, library: Library, converter: Converter): Invoke {
  const arrays = parameters
    .filter(({ parameter }) => isArrayObject(parameter.c))
    .map((passing) => ({ ...passing, ...arrayFunctions(library, passing, converter) }));
  if (arrays.length === 0) return invoke;
  const several = parameters.filter(({ output }) => output >= 0).length > 1;
  return (...args) => {
    for (const { input, make } of arrays)
      if (input >= 0) args[input] = args[input] ? make(args[input] as unknown[]) : 0n;
    let result: unknown;
    try {
      result = invoke(...args);
    } finally {
      // The reference to an inout array went to the callee.
      for (const { input, output, release } of arrays) if (output < 0 && args[input]) release(args[input]);
    }
    const outputs = (several ? result : {}) as Record<string, unknown>;
    for (const { output, parameter, nullable, read, release } of arrays) {
      if (output < 0) continue;
      const array = (several ? outputs[parameter.name] : result) as bigint;
      if (!array && !nullable) throw new BoundaryFault('mismatch', `gave NULL for ${parameter.name}`);
      const list = array ? read(array) : null;
      if (array) release(array);
      if (!several) return list;
      outputs[parameter.name] = list;
    }
    return result;
  };
}
