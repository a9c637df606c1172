/** numpy-ts as an implementation of `multiarray`. This translates names and error types, and repairs nothing. */
import type { NDArray } from 'numpy-ts';
import * as np from 'numpy-ts';
import type { Subscript } from '../reference/array.ts';
import { stepOf, translated } from './translate.ts';

/** A slice stops short of its end, and going down it can only get to index 0 by having none. */
function sliceText(subscript: Subscript): string {
  const { first, last } = subscript;
  if (last === null) return `${first}`;
  const step = stepOf(subscript);
  return `${first}:${step >= 0 ? last + 1 : last === 0 ? '' : last - 1}:${step}`;
}

const section = (array: NDArray, subscripts: Subscript[]) => array.slice(...subscripts.map(sliceText));
const fromValues = (values: unknown) => np.array(values, 'float64');
const toValues = (array: NDArray) => array.toArray();

export default translated(
  {
    create: (shape: number[]) => np.zeros(shape),
    copy: (array: NDArray) => array.copy(),
    fromValues0: fromValues,
    fromValues1: fromValues,
    fromValues2: fromValues,
    fromValues3: fromValues,
    toValues0: toValues,
    toValues1: toValues,
    toValues2: toValues,
    toValues3: toValues,

    rank: (array: NDArray) => array.ndim,
    shape: (array: NDArray) => array.shape,
    size: (array: NDArray) => array.size,
    axisSize: (array: NDArray, axis: number) => array.shape[axis],
    last: (array: NDArray, axis: number) => (array.shape[axis] as number) - 1,

    get: (array: NDArray, index: number[]) => array.get(index),
    set: (array: NDArray, index: number[], value: number) => array.set(index, value),
    assignScalar: (array: NDArray, value: number) => array.fill(value),
    assign: (array: NDArray, source: NDArray) => np.copyto(array, source),

    section,
    getSection: (array: NDArray, subscripts: Subscript[]) => section(array, subscripts).copy(),
    permuteAxes: (array: NDArray, axes: number[]) => array.transpose(axes),
    reshape: (array: NDArray, shape: number[]) => np.reshape(array, shape),
  },
  {
    'Invalid typed array length': 'InvalidArrayShapeException',
    'is out of bounds for array of dimension': 'InvalidArrayAxisException',
    'repeated axis': 'InvalidArrayAxisException',
    'axes must have length': 'InvalidArrayAxisException',
    'dimensions, but array has': 'InvalidArrayIndexException',
    'Too many indices': 'InvalidArrayIndexException',
    'is out of bounds': 'ArrayIndexOutOfBoundsException',
    'could not broadcast': 'NonconformingArrayException',
    'cannot reshape': 'NonconformingArrayException',
    'Slice step cannot be zero': 'ArithmeticException',
  },
);
