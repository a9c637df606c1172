/** Sets, and the functions of lists that compare elements. */
import type { Value } from '../frame.ts';
import type { List } from './lists.ts';
import { areSmall, clearMarks, fitsInto, isMarked, mark, markAll, unmark } from './marks.ts';
import { allot, counted, spend } from './work.ts';

type Members = ReadonlySet<Value>;
type Collection = List | Members;
/** Given for elements that a JavaScript `Set` would compare by identity. */
type Key = (value: Value) => Value;

/** Hashing an element costs about as much as this many plain steps. */
export const HASH_STEPS = 4;

/** Up to this length, searching a list is quicker than making a set of it. */
const SHORT = 16;

/** A search of fewer elements than this is quicker than a look into `indexes`. */
const WORTH_NOTING = 256;

export const EMPTY_SET: Members = new Set();

const isList = (values: Collection): values is List => Array.isArray(values);
const sizeOf = (values: Collection): number => (isList(values) ? values.length : values.size);

/** A string that two values of one type share exactly when they are equal. */
export function keyOf(value: Value): string {
  if (typeof value === 'string') return JSON.stringify(counted(value));
  spend(HASH_STEPS);
  if (value === null || typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `[${value.map(keyOf)}]`;
  const entries = value instanceof Set || value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map(keyOf).sort()}}`;
}

export function toList(set: Members): List {
  spend(set.size);
  return [...set];
}

export function toSet(values: Collection): Set<Value> {
  spend(allot(sizeOf(values)) * HASH_STEPS);
  return new Set(values);
}

export function withMember(set: Members, value: Value): Members {
  return set.has(value) ? set : toSet(set).add(value);
}

export function withoutMember(set: Members, value: Value): Members {
  if (!set.has(value)) return set;
  const result = toSet(set);
  result.delete(value);
  return result;
}

export function union(set: Members, others: Collection): Members {
  spend(sizeOf(others) * HASH_STEPS);
  let result: Set<Value> | undefined;
  for (const value of others) {
    if (set.has(value)) continue;
    result ??= toSet(set);
    result.add(value);
  }
  return result ?? set;
}

/** For each long list, how often it has been searched, and then its set. Lists never change, so that stays true. */
const indexes = new WeakMap<List, number | Members>();

/** The list's set, once the searches so far and those to come would cost more than making it. */
function indexed(list: List, searches: number): Members | undefined {
  if (list.length * searches < WORTH_NOTING) {
    spend(list.length * searches);
    return undefined;
  }
  const known = indexes.get(list) ?? 0;
  if (typeof known !== 'number') return known;
  const index = known + searches > SHORT ? toSet(list) : undefined;
  indexes.set(list, index ?? known + searches);
  if (!index) spend(list.length * searches);
  return index;
}

export function includes(list: List, value: Value): boolean {
  return indexed(list, 1)?.has(value) ?? list.includes(value);
}

function searchable(values: Collection, searches: number, key?: Key): Collection {
  if (key) return toSet([...values].map(key));
  return (isList(values) && values.length > SHORT && indexed(values, searches)) || values;
}

const holds = (values: Collection, value: Value): boolean =>
  isList(values) ? values.includes(value) : values.has(value);

/** Marks `others` where that costs little beside a pass over `list`. Else searching them, or their set, is quicker. */
function marked(list: List, others: Collection): list is readonly number[] {
  if (!isList(others) || others.length > 8 * list.length + SHORT || !areSmall(others) || !areSmall(list)) return false;
  spend(list.length);
  markAll(others);
  return true;
}

/** The list itself, if nothing is to go. */
function selectMarked(list: readonly number[], keep: boolean): List {
  let i = 0;
  while (i < list.length && isMarked(list[i] as number) === keep) i++;
  if (i === list.length) return list;
  const result = list.slice(0, i);
  for (; i < list.length; i++) if (isMarked(list[i] as number) === keep) result.push(list[i] as number);
  return result;
}

/** The elements that are among `others`, or with `keep` false those that are not. */
export function selectList(list: List, others: Collection, keep: boolean, key?: Key): List {
  if (marked(list, others)) return selectMarked(list, keep);
  const among = searchable(others, list.length, key);
  const result: Value[] = [];
  for (const value of counted(list)) if (holds(among, key ? key(value) : value) === keep) result.push(value);
  return result;
}

export function selectSet(set: Members, others: Collection, keep: boolean): Members {
  if (!keep && disjoint(others, set)) return set;
  const among = searchable(others, set.size);
  spend(set.size * HASH_STEPS);
  const result = new Set<Value>();
  for (const value of set) if (holds(among, value) === keep) result.add(value);
  return result;
}

function disjoint(values: Collection, set: Members): boolean {
  spend(sizeOf(values));
  for (const value of values) if (set.has(value)) return false;
  return true;
}

/** The common case, kept apart so that it compiles to plain loops. */
export function subsetOfList(values: List, others: List): boolean {
  if (others.length > SHORT) return marked(values, others) ? values.every(isMarked) : subset(values, others);
  spend(values.length);
  for (let i = 0; i < values.length; i++) if (!others.includes(values[i] as Value)) return false;
  return true;
}

export function subset(values: Collection, others: Collection, key?: Key): boolean {
  const among = searchable(others, sizeOf(values), key);
  spend(sizeOf(values));
  for (const value of values) if (!holds(among, key ? key(value) : value)) return false;
  return true;
}

function uniqueSmall(list: readonly number[]): List {
  clearMarks(list.length);
  let i = 0;
  while (i < list.length && mark(list[i] as number)) i++;
  if (i === list.length) return list;
  const result = list.slice(0, i);
  for (i++; i < list.length; i++) if (mark(list[i] as number)) result.push(list[i] as number);
  return result;
}

export function unique(list: List, key?: Key): List {
  spend(list.length);
  if (areSmall(list)) return uniqueSmall(list);
  spend(list.length * HASH_STEPS);
  const seen = new Set<Value>();
  return list.filter((value) => seen.size < seen.add(key ? key(value) : value).size);
}

const isUnmarked = (value: number): boolean => !unmark(value);

export function minusLast(list: List, others: List, key?: Key): List {
  spend(list.length + others.length * HASH_STEPS);
  if (!key && others.length === 1 && !Number.isNaN(others[0])) {
    const index = list.lastIndexOf(others[0] as Value);
    return index < 0 ? list : list.toSpliced(index, 1);
  }
  if (marked(list, others)) return others.length === 0 ? list : list.toReversed().filter(isUnmarked).reverse();
  const wanted = new Map<Value, number>();
  for (const value of key ? others.map(key) : others) wanted.set(value, (wanted.get(value) ?? 0) + 1);
  const result: Value[] = [];
  for (let i = list.length - 1; i >= 0; i--) {
    const value = list[i] as Value;
    const name = key ? key(value) : value;
    const left = wanted.get(name);
    if (left) wanted.set(name, left - 1);
    else result.push(value);
  }
  return result.reverse();
}

export function sameElements(a: List, b: List, key?: Key): boolean {
  if (a.length !== b.length) return false;
  spend(a.length);
  return areSmall(a) && areSmall(b) ? fitsInto(a, b) : minusLast(a, b, key).length === 0;
}

export function reach(start: Value, neighbours: (value: Value) => Collection, hops: number): Members {
  const found = new Set<Value>();
  let frontier = [start];
  for (let step = 0; frontier.length > 0 && (hops < 0 || step <= hops); step++) {
    const next: Value[] = [];
    for (const value of frontier) {
      const around = neighbours(value);
      spend((sizeOf(around) + 1) * HASH_STEPS * 4);
      for (const other of around) if (found.size < found.add(other).size) next.push(other);
    }
    frontier = next;
  }
  return found;
}
