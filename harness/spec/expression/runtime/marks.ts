/**
 * A count for each small whole number. Most lists hold handles, which are such numbers, and comparing those this way
 * needs no hash table. There is one table, so whoever uses it has to be done before calling anything that might.
 */
import type { Value } from '../frame.ts';

const SIZE = 2 ** 16;
/** A cell holds its count on top of `floor`. Raising that empties the table. */
const cells = new Int32Array(SIZE);
let floor = 0;
let ceiling = 0;

export function areSmall(list: readonly Value[]): list is readonly number[] {
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    if (typeof value !== 'number' || (value & (SIZE - 1)) !== value) return false;
  }
  return true;
}

/** Empties the table, for at most this many marks. */
export function clearMarks(marks: number): void {
  if (ceiling + marks >= 2 ** 30) {
    cells.fill(0);
    ceiling = 0;
  }
  floor = ceiling;
  ceiling += marks;
}

/** Gives whether it is the value's first mark. */
export function mark(value: number): boolean {
  const cell = cells[value] as number;
  cells[value] = Math.max(cell, floor) + 1;
  return cell <= floor;
}

export const isMarked = (value: number): boolean => (cells[value] as number) > floor;

/** Takes one mark away, if there is one. */
export function unmark(value: number): boolean {
  const cell = cells[value] as number;
  if (cell > floor) cells[value] = cell - 1;
  return cell > floor;
}

/** The table then has the copies in this list and nothing else. */
export function markAll(list: readonly number[]): void {
  clearMarks(list.length);
  for (let i = 0; i < list.length; i++) mark(list[i] as number);
}

/** Whether the second list has each value at least as often as the first. */
export function fitsInto(part: readonly number[], whole: readonly number[]): boolean {
  markAll(whole);
  for (let i = 0; i < part.length; i++) if (!unmark(part[i] as number)) return false;
  return true;
}
