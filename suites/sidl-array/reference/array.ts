/** A strided window on a run of cells, with a reference count. */
import type { ElementType } from './elements.ts';

export interface Axis {
  lower: number;
  length: number;
  stride: number;
}

export interface SidlArray {
  type: ElementType;
  axes: Axis[];
  cells: unknown[];
  /** The cell at the lower bounds. */
  first: number;
  /** The cells are the caller's. */
  borrowed: boolean;
  /** A slice holds a reference to the array that it was cut from. */
  source: SidlArray | null;
  references: number;
}

/** Stands for the C heap: an array takes memory until its count reaches zero, whoever still points to it. */
const heap = new Set<SidlArray>();

export function allocate(fields: Omit<SidlArray, 'references'>): SidlArray {
  const array = { ...fields, references: 1 };
  heap.add(array);
  return array;
}

export function retain(array: SidlArray): SidlArray {
  array.references++;
  return array;
}

export function release(array: SidlArray): void {
  if (--array.references !== 0) return;
  if (array.source) release(array.source);
  else if (!array.borrowed) array.cells.fill(array.type.zero);
  array.axes = [];
  heap.delete(array);
}

export function between(lower: number[], upper: number[]): Omit<Axis, 'stride'>[] {
  return lower.map((low, axis) => ({ lower: low, length: Math.max(0, (upper[axis] as number) - low + 1) }));
}

export function createDense(type: ElementType, bounds: Omit<Axis, 'stride'>[], rowMajor: boolean): SidlArray {
  const axes = bounds.map(({ lower, length }) => ({ lower, length, stride: 0 }));
  let size = 1;
  for (const axis of rowMajor ? axes.toReversed() : axes) {
    axis.stride = size;
    size *= axis.length;
  }
  return allocate({ type, axes, cells: new Array(size).fill(type.zero), first: 0, borrowed: false, source: null });
}

export function isDense(array: SidlArray | null, rowMajor: boolean): boolean {
  if (!array) return false;
  let size = 1;
  for (const { length, stride } of rowMajor ? array.axes.toReversed() : array.axes) {
    if (length !== 1 && stride !== size) return false;
    size *= length;
  }
  return true;
}

/** Undefined when the index does not name an element. */
export function cellAt(array: SidlArray, index: number[]): number | undefined {
  if (index.length !== array.axes.length) return undefined;
  let cell = array.first;
  for (const [axis, { lower, length, stride }] of array.axes.entries()) {
    const steps = (index[axis] as number) - lower;
    if (steps < 0 || steps >= length) return undefined;
    cell += steps * stride;
  }
  return cell;
}

/** With the last axis varying fastest. */
export function indicesOf(array: SidlArray): number[][] {
  return array.axes.reduce<number[][]>(
    (indices, { lower, length }) => indices.flatMap((index) => Array.from({ length }, (_, i) => [...index, lower + i])),
    [[]],
  );
}

export function copy(source: SidlArray | null, target: SidlArray | null): void {
  if (!source || !target) return;
  for (const index of indicesOf(source)) {
    const cell = cellAt(target, index);
    if (cell !== undefined) target.cells[cell] = source.cells[cellAt(source, index) as number];
  }
}

export function denseCopy(array: SidlArray, rowMajor: boolean): SidlArray {
  const result = createDense(array.type, array.axes, rowMajor);
  copy(array, result);
  return result;
}

export type Vector = number[] | null;

export function slice(
  source: SidlArray | null,
  rank: number,
  counts: Vector,
  starts: Vector,
  steps: Vector,
  lowers: Vector,
): SidlArray | null {
  if (!source || !counts || rank < 1) return null;
  const corner = starts ?? source.axes.map(({ lower }) => lower);
  const axes: Axis[] = [];
  for (const [axis, { lower, length, stride }] of source.axes.entries()) {
    const [count, start, step] = [counts[axis] as number, corner[axis] as number, steps?.[axis] ?? 1];
    if (count === 0) continue;
    const end = start + (count - 1) * step;
    if (count < 0 || end < lower || end >= lower + length) return null;
    axes.push({ lower: lowers?.[axes.length] ?? start, length: count, stride: count > 1 ? stride * step : stride });
  }
  const first = cellAt(source, corner);
  if (first === undefined || axes.length !== rank) return null;
  return allocate({ ...source, axes, first, source: retain(source) });
}
