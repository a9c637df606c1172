import type { Value } from '../frame.ts';
import { allot, counted, fail, spend } from './work.ts';

export type List = readonly Value[];

export function item(list: List, index: number, label: string): Value {
  const value = list[index];
  return value === undefined ? fail(label, `there is no index ${index} in a list of ${list.length}`) : value;
}

export function first(values: Iterable<Value>, label: string): Value {
  for (const value of values) return value;
  return fail(label, 'there are no elements');
}

export function last(list: List, label: string): Value {
  return list.length === 0 ? fail(label, 'there are no elements') : (list[list.length - 1] as Value);
}

export function range(from: number, to: number): List {
  const list: number[] = [];
  for (let i = 0, length = allot(to - from); i < length; i++) list.push(from + i);
  return list;
}

export function repeat(value: Value, times: number): List {
  const list: Value[] = [];
  for (let i = allot(times); i > 0; i--) list.push(value);
  return list;
}

export function slice(value: List | string, from: number, to: number): List | string {
  return counted(value.slice(from, to));
}

export function chunks(list: List, size: number, label: string): List {
  if (!(size >= 1)) fail(label, `a chunk cannot have ${size} elements`);
  spend(list.length);
  const result: List[] = [];
  for (let start = 0; start < list.length; start += size) result.push(list.slice(start, start + size));
  return result;
}

export function replace(list: List, index: number, value: Value, label: string): List {
  item(list, index, label);
  const result = counted(list).slice();
  result[index] = value;
  return result;
}

export function compact(list: List): List {
  return counted(list).filter((value) => value !== null);
}

export function append(target: Value[], list: List): void {
  spend(list.length);
  for (let i = 0; i < list.length; i++) target.push(list[i] as Value);
}

export function concat(a: List, b: List): List {
  if (b.length === 0) return a;
  if (a.length === 0) return b;
  if (b.length === 1) return withItem(a, b[0] as Value);
  allot(a.length + b.length);
  return [...a, ...b];
}

export const concatAll = (lists: readonly List[]): List => lists.reduce(concat);

export function withItem(list: List, value: Value): List {
  allot(list.length + 1);
  return list.toSpliced(list.length, 0, value);
}

export function convertAll<T>(values: Iterable<T>, convert: (value: T) => Value): List {
  return counted([...values]).map((value) => convert(value));
}

export function product(lists: readonly List[]): List {
  if (lists.some((list) => list.length === 0)) return [];
  const count = allot(lists.reduce((total, list) => total * list.length, 1));
  spend(count * lists.length);
  const indexes = lists.map(() => 0);
  const result: List[] = [];
  while (result.length < count) {
    result.push(lists.map((list, axis) => list[indexes[axis] as number] as Value));
    for (let axis = lists.length - 1; axis >= 0; axis--) {
      indexes[axis] = ((indexes[axis] as number) + 1) % (lists[axis] as List).length;
      if (indexes[axis] !== 0) break;
    }
  }
  return result;
}

/** Null comes first and NaN last; lists compare element by element. */
function compare(a: Value, b: Value): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  if (typeof a !== 'object') return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  const [left, right] = [counted(a as List), b as List];
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order = compare(left[i] as Value, right[i] as Value);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

export function sort(list: List): List {
  spend(list.length * 8);
  return list.toSorted(compare);
}

export function sortBy(list: List, keys: List): List {
  spend(list.length * 8);
  const order = list.map((_, i) => i).sort((a, b) => compare(keys[a] as Value, keys[b] as Value));
  return order.map((i) => list[i] as Value);
}
