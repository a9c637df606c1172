/** The functions of the C runtime, where a mistake gives a neutral value and no error. */
import {
  allocate,
  between,
  cellAt,
  copy,
  createDense,
  denseCopy,
  isDense,
  release,
  retain,
  type SidlArray,
  slice,
} from './array.ts';
import { type ElementType, RANKS } from './elements.ts';

type Nullable = SidlArray | null;

const GENERAL_ORDER = 0;
const ROW_MAJOR_ORDER = 2;

export const untyped = {
  dimen: (array: Nullable) => array?.axes.length ?? 0,
  lower: (array: Nullable, axis: number) => array?.axes[axis]?.lower ?? 0,
  upper(array: Nullable, axis: number): number {
    const bounds = array?.axes[axis];
    return bounds ? bounds.lower + bounds.length - 1 : -1;
  },
  length: (array: Nullable, axis: number) => array?.axes[axis]?.length ?? -1,
  stride: (array: Nullable, axis: number) => array?.axes[axis]?.stride ?? 0,
  isColumnOrder: (array: Nullable) => isDense(array, false),
  isRowOrder: (array: Nullable) => isDense(array, true),
  addRef(array: Nullable): void {
    if (array) retain(array);
  },
  deleteRef(array: Nullable): void {
    if (array) release(array);
  },
  smartCopy: (array: Nullable): Nullable => array && (array.borrowed ? denseCopy(array, true) : retain(array)),
};

export interface Access<Target> {
  get(array: Target, index: number[]): unknown;
  set(array: Target, index: number[], value: unknown): void;
}

/** Adds `get1` to `get7` and `set1` to `set7`, which take the indices one by one. */
export function withRanks<Target>({ get, set }: Access<Target>): Access<Target> {
  const ranked = RANKS.flatMap((rank) => [
    [`get${rank}`, (array: Target, ...index: number[]) => get(array, index)],
    [`set${rank}`, (array: Target, ...rest: number[]) => set(array, rest.slice(0, rank), rest[rank])],
  ]);
  return { get, set, ...Object.fromEntries(ranked) };
}

export function typed(type: ElementType) {
  const create = (rowMajor: boolean) => (_rank: number, lower: number[], upper: number[]) =>
    createDense(type, between(lower, upper), rowMajor);
  const create1d = (length: number) => create(false)(1, [0], [length - 1]);
  return {
    ...untyped,
    createCol: create(false),
    createRow: create(true),
    create1d,
    create1dInit(length: number, data: unknown[] | null): SidlArray {
      const array = create1d(length);
      if (data) array.cells = [...data];
      return array;
    },
    create2dCol: (rows: number, columns: number) => create(false)(2, [0, 0], [rows - 1, columns - 1]),
    create2dRow: (rows: number, columns: number) => create(true)(2, [0, 0], [rows - 1, columns - 1]),
    cast: (array: Nullable) => (array?.type === type ? array : null),

    ...withRanks<Nullable>({
      get(array, index) {
        const cell = array ? cellAt(array, index) : undefined;
        return cell === undefined ? type.zero : array?.cells[cell];
      },
      set(array, index, value) {
        const cell = array ? cellAt(array, index) : undefined;
        if (array && cell !== undefined) array.cells[cell] = value;
      },
    }),
    first: (array: Nullable) => (array ? array.cells[array.first] : null),

    copy,
    slice,
    ensure(array: Nullable, rank: number, order: number): Nullable {
      if (!array || array.axes.length !== rank) return null;
      const rowMajor = order === ROW_MAJOR_ORDER;
      return order === GENERAL_ORDER || isDense(array, rowMajor) ? retain(array) : denseCopy(array, rowMajor);
    },

    allocate: (values: unknown[]) => [...values],
    peek: (block: unknown[], index: number) => block[index],
    poke(block: unknown[], index: number, value: unknown): void {
      block[index] = value;
    },
    borrow(cells: unknown[], _rank: number, lower: number[], upper: number[], stride: number[], first: number) {
      const axes = between(lower, upper).map((bounds, axis) => ({ ...bounds, stride: stride[axis] as number }));
      return allocate({ type, axes, cells, first, borrowed: true, source: null });
    },
  };
}
