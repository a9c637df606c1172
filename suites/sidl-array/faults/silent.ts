/** Faults for the profile of the C runtime. */
import { allocate, cellAt, denseCopy, indicesOf, release, retain, type SidlArray } from '../reference/array.ts';
import { typed, withRanks } from '../reference/functions.ts';
import { planter } from './plant.ts';

const fault = planter(typed);

const cellsOf = (array: SidlArray) => indicesOf(array).map((index) => cellAt(array, index) as number);

const views = [
  fault('slice-copies', 'A slice is a copy, so writes do not reach its source.', (sound) => ({
    slice(...args) {
      const view = sound.slice(...args);
      return view && Object.assign(view, { cells: [...view.cells] });
    },
  })),
  fault('slice-forgets-offset', 'A slice of a slice starts from the beginning of the storage.', (sound) => ({
    slice(source, ...rest) {
      const view = sound.slice(source, ...rest);
      if (view && source?.source) view.first -= source.first;
      return view;
    },
  })),
  fault('slice-ignores-step', 'A step above 1 is checked against the bounds and then taken as 1.', (sound) => ({
    slice: (source, rank, counts, starts, steps, lowers) =>
      sound.slice(source, rank, counts, starts, steps, lowers) &&
      sound.slice(source, rank, counts, starts, steps?.map((step) => Math.min(step, 1)) ?? null, lowers),
  })),
  fault('slice-lower-zero', 'Without new lower bounds a slice starts at 0, and not at its start.', (sound) => ({
    slice: (source, rank, counts, starts, steps, lowers) =>
      sound.slice(source, rank, counts, starts, steps, lowers ?? new Array(7).fill(0)),
  })),
  fault('slice-unchecked-end', 'A slice with a negative step is not checked against the lower bound.', (sound) => ({
    slice(source, rank, counts, starts, steps, lowers) {
      const fitted = steps?.map((step, axis) => (step < 0 && counts?.[axis] !== 0 ? 0 : step)) ?? null;
      return (
        sound.slice(source, rank, counts, starts, steps, lowers) ??
        sound.slice(source, rank, counts, starts, fitted, lowers)
      );
    },
  })),
  fault('borrow-copies', "A borrowed array has its own copy of the caller's elements.", (sound) => ({
    borrow: (cells, ...rest) => sound.borrow([...cells], ...rest),
  })),
  fault('slice-of-borrowed-owns', 'A slice of a borrowed array is not marked as borrowed.', (sound) => ({
    slice(...args) {
      const view = sound.slice(...args);
      return view && Object.assign(view, { borrowed: false });
    },
  })),
];

const references = [
  fault(
    'slice-holds-nothing',
    'A slice takes no reference on its source, and dangles once that is freed.',
    (sound) => ({
      slice(...args) {
        const view = sound.slice(...args);
        if (view?.source) release(view.source);
        return view && Object.assign(view, { source: allocate({ ...view, source: null, cells: [] }) });
      },
    }),
  ),
  fault('slice-leaks-source', 'Destroying a slice does not release its source.', (sound) => ({
    deleteRef(array) {
      if (array?.source && array.references === 1) retain(array.source);
      sound.deleteRef(array);
    },
  })),
  fault('add-ref-ignored', 'addRef does not count.', () => ({ addRef() {} })),
  fault('ensure-no-reference', 'ensure gives the array itself without another reference.', (sound) => ({
    ensure(array, ...rest) {
      const result = sound.ensure(array, ...rest);
      if (result && result === array) release(result);
      return result;
    },
  })),
  fault('smart-copy-no-reference', 'smartCopy of an owning array adds no reference.', (sound) => ({
    smartCopy: (array) => (array?.borrowed ? sound.smartCopy(array) : array),
  })),
  fault('smart-copy-aliases', 'smartCopy of a borrowed array only adds a reference.', () => ({
    smartCopy: (array) => array && retain(array),
  })),
  fault('cast-adds-reference', 'A cast adds a reference, as the cast of an object does.', (sound) => ({
    cast(array) {
      const result = sound.cast(array);
      return result && retain(result);
    },
  })),
  fault('frees-borrowed', "Destroying a borrowed array frees the caller's memory.", (sound) => ({
    deleteRef(array) {
      if (array?.references === 1) array.borrowed = false;
      sound.deleteRef(array);
    },
  })),
];

const elements = [
  fault('copy-by-position', 'copy matches elements by position, and not by index.', (sound) => ({
    copy(source, target) {
      if (!source || !target || source.axes.length !== target.axes.length) return;
      const axes = source.axes.map((axis, k) => ({ ...axis, lower: target.axes[k]?.lower as number }));
      sound.copy({ ...source, axes }, target);
    },
  })),
  fault('copy-raw-storage', 'copy between dense arrays of equal bounds ignores their orders.', (sound) => ({
    copy(source, target) {
      const bounds = (array: SidlArray) => String(array.axes.map(({ lower, length }) => [lower, length]));
      if (!source || !target || bounds(source) !== bounds(target)) return sound.copy(source, target);
      const [from, to] = [source, target].map((array) => cellsOf(array).sort((a, b) => a - b)) as [number[], number[]];
      for (const [i, cell] of to.entries()) target.cells[cell] = source.cells[from[i] as number];
    },
  })),
  fault('ensure-relabels', 'ensure reorders the strides and leaves the elements where they were.', (sound) => ({
    ensure(array, ...rest) {
      const result = sound.ensure(array, ...rest);
      if (array && result && result !== array) result.cells = denseCopy(array, rest[1] !== 2).cells;
      return result;
    },
  })),
  fault('set-clamps', 'A write just past the upper bound lands on the last element.', (sound) => {
    const clamp = (array: SidlArray | null, index: number[]) =>
      index.map((i, axis) => (i === sound.upper(array, axis) + 1 ? i - 1 : i));
    const ranked = withRanks<SidlArray | null>({
      get: sound.get,
      set: (array, index, value) => sound.set(array, clamp(array, index), value),
    });
    return Object.fromEntries(Object.entries(ranked).filter(([name]) => name.startsWith('set')));
  }),
  fault('get5-swaps-axes', 'get5 takes its last two indices the wrong way round.', (sound) => {
    const get5 = (array: SidlArray | null, ...index: number[]) =>
      sound.get(array, [...index.slice(0, 3), ...index.slice(3).reverse()]);
    return { get5 } as object;
  }),
  fault('row-2d-is-column', 'create2dRow makes an array in column order.', (sound) => ({
    create2dRow: sound.create2dCol,
  })),
  fault('empty-is-null', 'Bounds with no element between them give NULL.', (sound) => ({
    create1d: (length) => (length === 0 ? (null as never) : sound.create1d(length)),
  })),
  fault('vector-always-ordered', 'Every array of rank 1 passes the column order test, strided or not.', (sound) => ({
    isColumnOrder: (array) => array?.axes.length === 1 || sound.isColumnOrder(array),
  })),
  fault(
    'long-loses-bits',
    'set passes a long through a double.',
    (sound) => ({
      set: (array, index, value) => sound.set(array, index, BigInt.asIntN(64, BigInt(Number(value)))),
    }),
    'long',
  ),
  fault(
    'fresh-strings-empty',
    'A new string array holds empty strings, and not NULL.',
    (sound) => ({
      createRow(...args) {
        const array = sound.createRow(...args);
        array.cells.fill('');
        return array;
      },
    }),
    'string',
  ),
];

export const silentFaults = [...views, ...references, ...elements];
