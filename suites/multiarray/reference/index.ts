/** The reference implementation of `multiarray`. */
import {
  dense,
  type MultiArray,
  positionOf,
  positions,
  raise,
  type Subscript,
  section,
  sizeOf,
  valuesOf,
} from './array.ts';

type Nested = number | Nested[];

function fromValues(values: Nested, rank: number): MultiArray {
  const shape: number[] = [];
  let level = [values];
  while (shape.length < rank) {
    const rows = level as Nested[][];
    const extent = rows[0]?.length ?? 0;
    if (rows.some((row) => row.length !== extent)) raise('InvalidArrayShapeException', 'the values are ragged');
    shape.push(extent);
    level = rows.flat(1);
  }
  return dense(shape, level as number[]);
}

function toValues(array: MultiArray, index: number[] = []): Nested {
  const length = array.shape[index.length];
  if (length === undefined) return array.data[positionOf(array, index)] as number;
  return Array.from({ length }, (_, i) => toValues(array, [...index, i]));
}

function axisSize(array: MultiArray, axis: number): number {
  return array.shape[axis] ?? raise('InvalidArrayAxisException', `there is no axis ${axis}`);
}

function copy(array: MultiArray): MultiArray {
  return dense(array.shape, valuesOf(array));
}

export default {
  create(shape: number[]): MultiArray {
    if (shape.some((extent) => extent < 0)) raise('InvalidArrayShapeException', 'an extent is negative');
    return dense(shape);
  },
  copy,
  fromValues0: (value: number) => fromValues(value, 0),
  fromValues1: (values: number[]) => fromValues(values, 1),
  fromValues2: (values: number[][]) => fromValues(values, 2),
  fromValues3: (values: number[][][]) => fromValues(values, 3),
  toValues0: toValues,
  toValues1: toValues,
  toValues2: toValues,
  toValues3: toValues,

  rank: (array: MultiArray) => array.shape.length,
  shape: (array: MultiArray) => [...array.shape],
  size: (array: MultiArray) => sizeOf(array.shape),
  axisSize,
  last: (array: MultiArray, axis: number) => axisSize(array, axis) - 1,

  get: (array: MultiArray, index: number[]) => array.data[positionOf(array, index)] as number,
  set(array: MultiArray, index: number[], value: number): void {
    array.data[positionOf(array, index)] = value;
  },
  assignScalar(array: MultiArray, value: number): void {
    for (const position of positions(array)) array.data[position] = value;
  },
  assign(array: MultiArray, source: MultiArray): void {
    if (String(array.shape) !== String(source.shape)) {
      raise('NonconformingArrayException', `shape [${source.shape}] is not [${array.shape}]`);
    }
    const values = valuesOf(source);
    for (const [i, position] of positions(array).entries()) array.data[position] = values[i] as number;
  },

  section,
  getSection: (array: MultiArray, subscripts: Subscript[]) => copy(section(array, subscripts)),
  permuteAxes(array: MultiArray, axes: number[]): MultiArray {
    if (axes.length !== array.shape.length || new Set(axes).size !== axes.length) {
      raise('InvalidArrayAxisException', `[${axes}] does not name each axis once`);
    }
    const shape = axes.map((axis) => axisSize(array, axis));
    return { ...array, shape, strides: axes.map((axis) => array.strides[axis] as number) };
  },
  reshape(array: MultiArray, shape: number[]): MultiArray {
    if (shape.some((extent) => extent < 0) || sizeOf(shape) !== sizeOf(array.shape)) {
      raise('NonconformingArrayException', `shape [${shape}] does not hold the elements of [${array.shape}]`);
    }
    return dense(shape, valuesOf(array));
  },
};
