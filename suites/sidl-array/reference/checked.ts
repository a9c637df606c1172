/** The reference implementation of `sidl-array@checked`: objects that wrap an array of the C runtime, or none. */
import { cellAt, copy, indicesOf, isDense, release, retain, type SidlArray, slice, type Vector } from './array.ts';
import { type ElementType, forTypes, RANKS } from './elements.ts';
import { typed, untyped, withRanks } from './functions.ts';

export interface Wrapper {
  type: ElementType;
  data: SidlArray | null;
}

type Nullable = Wrapper | null;

function raise(code: 'NullPointerException' | 'ArrayIndexOutOfBoundsException', message: string): never {
  throw Object.assign(new Error(message), { code });
}

function dataOf(array: Nullable): SidlArray {
  return array?.data ?? raise('NullPointerException', 'the array has no data');
}

function checkedCell(array: Nullable, index: number[]): number {
  return cellAt(dataOf(array), index) ?? raise('ArrayIndexOutOfBoundsException', `no element at [${index}]`);
}

function checkingAxis(query: (data: SidlArray, axis: number) => number) {
  return (array: Nullable, axis: number): number => {
    const data = dataOf(array);
    return data.axes[axis] ? query(data, axis) : raise('ArrayIndexOutOfBoundsException', `no axis ${axis}`);
  };
}

function destroy(array: Wrapper): void {
  if (array.data) release(array.data);
  array.data = null;
}

function reallocate(array: Wrapper, rank: number, lower: number[], upper: number[], rowMajor: boolean): void {
  destroy(array);
  if (lower.some((low, axis) => (upper[axis] as number) < low - 1)) {
    raise('ArrayIndexOutOfBoundsException', 'an upper bound lies below its lower bound');
  }
  const { createRow, createCol } = typed(array.type);
  array.data = (rowMajor ? createRow : createCol)(rank, lower, upper);
}

function toArray(array: Wrapper, rank: number): unknown {
  const { data } = array;
  if (!data) return null;
  const nest = (index: number[]): unknown => {
    if (index.length === rank) return data.cells[checkedCell(array, index)];
    const { lower, length } = data.axes[index.length] as SidlArray['axes'][number];
    return Array.from({ length }, (_, i) => nest([...index, lower + i]));
  };
  return nest([]);
}

function fromArray(array: Wrapper, rank: number, values: unknown[] | null): void {
  if (!values) {
    destroy(array);
    return;
  }
  const upper: number[] = [];
  for (let level = values; upper.length < rank; level = level[0] as unknown[]) upper.push(level.length - 1);
  reallocate(array, rank, new Array(rank).fill(0), upper, true);
  const data = dataOf(array);
  const flat = values.flat(rank - 1);
  for (const [position, index] of indicesOf(data).entries()) data.cells[checkedCell(array, index)] = flat[position];
}

export const common = {
  type: (array: Nullable) => array?.data?.type.code ?? 0,
  isNull: (array: Wrapper) => array.data === null,
  dimen: (array: Nullable) => array?.data?.axes.length ?? 0,
  lower: checkingAxis(untyped.lower),
  upper: checkingAxis(untyped.upper),
  length: checkingAxis(untyped.length),
  stride: checkingAxis(untyped.stride),
  isColumnOrder: (array: Nullable) => isDense(array?.data ?? null, false),
  isRowOrder: (array: Nullable) => isDense(array?.data ?? null, true),
  destroy,
};

export function methods(type: ElementType) {
  const wrap = (data: SidlArray | null): Wrapper => ({ type, data });
  const create = (rowMajor: boolean) => (rank: number, lower: number[], upper: number[]) => {
    const array = wrap(null);
    reallocate(array, rank, lower, upper, rowMajor);
    return array;
  };
  const access = withRanks<Nullable>({
    get: (array, index) => dataOf(array).cells[checkedCell(array, index)],
    set(array, index, value) {
      dataOf(array).cells[checkedCell(array, index)] = value;
    },
  });
  const conversions = RANKS.flatMap((rank) => [
    [`toArray${rank}`, (array: Wrapper) => toArray(array, rank)],
    [`fromArray${rank}`, (array: Wrapper, values: unknown[] | null) => fromArray(array, rank, values)],
  ]);
  return {
    createNull: () => wrap(null),
    createCol: create(false),
    createRow: create(true),
    create1d: (length: number) => create(false)(1, [0], [length - 1]),
    create2dCol: (rows: number, columns: number) => create(false)(2, [0, 0], [rows - 1, columns - 1]),
    create2dRow: (rows: number, columns: number) => create(true)(2, [0, 0], [rows - 1, columns - 1]),
    reallocate,
    ...access,
    getUnchecked: access.get,
    setUnchecked: access.set,
    ...(Object.fromEntries(conversions) as object),
    copy: (source: Nullable, target: Nullable) => copy(source?.data ?? null, target?.data ?? null),
    smartCopy: (array: Wrapper) => wrap(retain(dataOf(array))),
    slice(array: Nullable, rank: number, counts: Vector, starts: Vector, steps: Vector, lowers: Vector): Nullable {
      const data = slice(array?.data ?? null, rank, counts, starts, steps, lowers);
      return data && wrap(data);
    },
  };
}

export default { ...common, ...forTypes(methods) };
