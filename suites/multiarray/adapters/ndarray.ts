/**
 * ndarray and ndarray-ops as an implementation of `multiarray`. This translates names and error types, and repairs
 * nothing. They have no reshape and know nothing of nested values, so those operations are missing.
 */
import ndarray, { type NdArray } from 'ndarray';
import ops from 'ndarray-ops';
import { type Subscript, sizeOf } from '../reference/array.ts';
import { stepOf, translated } from './translate.ts';

const create = (shape: number[]): NdArray => ndarray(new Float64Array(sizeOf(shape)), shape);

function copy(source: NdArray): NdArray {
  const array = create([...source.shape]);
  ops.assign(array, source);
  return array;
}

/** `hi`, `lo`, `step` and `pick` each leave an axis alone when it is given null. */
function section(array: NdArray, subscripts: Subscript[]): NdArray {
  const ranges = (of: (first: number, last: number, subscript: Subscript) => number) =>
    subscripts.map((it) => (it.last === null ? null : of(it.first, it.last, it))) as number[];
  return array
    .hi(...ranges((first, last) => Math.max(first, last) + 1))
    .lo(...ranges((first, last) => Math.min(first, last)))
    .step(...ranges((_first, _last, subscript) => stepOf(subscript)))
    .pick(...subscripts.map(({ first, last }) => (last === null ? first : null)));
}

export default translated(
  {
    create,
    copy,
    fromValues0: (value: number) => ndarray(Float64Array.of(value), []),
    fromValues1: (values: number[]) => ndarray(Float64Array.from(values)),

    rank: (array: NdArray) => array.dimension,
    shape: (array: NdArray) => array.shape,
    size: (array: NdArray) => array.size,
    axisSize: (array: NdArray, axis: number) => array.shape[axis],
    last: (array: NdArray, axis: number) => (array.shape[axis] as number) - 1,

    get: (array: NdArray, index: number[]) => array.get(...index),
    set: (array: NdArray, index: number[], value: number) => array.set(...index, value),
    assignScalar: (array: NdArray, value: number) => ops.assigns(array, value),
    assign: (array: NdArray, source: NdArray) => ops.assign(array, source),

    section,
    getSection: (array: NdArray, subscripts: Subscript[]) => copy(section(array, subscripts)),
    permuteAxes: (array: NdArray, axes: number[]) => array.transpose(...axes),
  },
  {
    'Invalid typed array length': 'InvalidArrayShapeException',
    'Arrays do not all have the same': 'NonconformingArrayException',
  },
);
