/** A strided window on a buffer of doubles. */

export interface MultiArray {
  data: Float64Array;
  offset: number;
  shape: number[];
  strides: number[];
}

/** An index, or with `last` an inclusive range. */
export interface Subscript {
  first: number;
  last: number | null;
  step: number | null;
}

export function raise(code: string, message: string): never {
  throw Object.assign(new Error(message), { code });
}

export function sizeOf(shape: number[]): number {
  return shape.reduce((size, extent) => size * extent, 1);
}

/** Takes the values with the last axis varying fastest. */
export function dense(shape: number[], values: ArrayLike<number> = []): MultiArray {
  const data = new Float64Array(sizeOf(shape));
  data.set(values);
  return { data, offset: 0, shape: [...shape], strides: shape.map((_, axis) => sizeOf(shape.slice(axis + 1))) };
}

/** Where each element lies in the buffer, with the last axis varying fastest. */
export function positions({ offset, shape, strides }: MultiArray): number[] {
  return shape.reduce(
    (starts, length, axis) =>
      starts.flatMap((start) => Array.from({ length }, (_, i) => start + i * (strides[axis] as number))),
    [offset],
  );
}

export function valuesOf(array: MultiArray): number[] {
  return positions(array).map((position) => array.data[position] as number);
}

function checkCount(array: MultiArray, count: number): void {
  if (count !== array.shape.length)
    raise('InvalidArrayIndexException', `${count} indices for rank ${array.shape.length}`);
}

function checkIndex(array: MultiArray, axis: number, index: number): void {
  if (index < 0 || index >= (array.shape[axis] as number)) {
    raise('ArrayIndexOutOfBoundsException', `index ${index} is outside axis ${axis}`);
  }
}

export function positionOf(array: MultiArray, index: number[]): number {
  checkCount(array, index.length);
  return index.reduce((position, i, axis) => {
    checkIndex(array, axis, i);
    return position + i * (array.strides[axis] as number);
  }, array.offset);
}

export function section(array: MultiArray, subscripts: Subscript[]): MultiArray {
  checkCount(array, subscripts.length);
  const view: MultiArray = { ...array, shape: [], strides: [] };
  for (const [axis, { first, last, step: given }] of subscripts.entries()) {
    const stride = array.strides[axis] as number;
    if (last !== null) {
      if (first < 0) raise('InvalidRangeException', `a range starts at ${first}`);
      if (given === 0) raise('ArithmeticException', 'a range has a step of zero');
      const step = given ?? (last < first ? -1 : 1);
      if ((last - first) * step < 0) raise('InvalidRangeException', `a step of ${step} never reaches ${last}`);
      checkIndex(array, axis, last);
      view.shape.push(Math.floor((last - first) / step) + 1);
      view.strides.push(stride * step);
    }
    checkIndex(array, axis, first);
    view.offset += first * stride;
  }
  return view;
}
