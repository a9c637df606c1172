import type { Value } from '../frame.ts';
import type { List } from './lists.ts';
import { HASH_STEPS } from './sets.ts';
import { fail, spend } from './work.ts';

type Table = Map<Value, Value>;

export function at(map: Table, key: Value, label: string): Value {
  const value = map.get(key);
  if (value !== undefined) return value;
  return fail(label, `the map has no key ${typeof key === 'string' ? JSON.stringify(key.slice(0, 80)) : key}`);
}

export function keys(map: Table): List {
  spend(map.size);
  return [...map.keys()];
}

export function values(map: Table): List {
  spend(map.size);
  return [...map.values()];
}

export function mergeInto(map: Table, other: Table): Table {
  spend(other.size * HASH_STEPS);
  for (const [key, value] of other) map.set(key, value);
  return map;
}

export function dropFrom(map: Table, unwanted: Iterable<Value>): Table {
  for (const key of unwanted) {
    spend(1);
    map.delete(key);
  }
  return map;
}

const copy = (map: Table): Table => mergeInto(new Map(), map);

export const merge = (map: Table, other: Table): Table => mergeInto(copy(map), other);
export const put = (map: Table, key: Value, value: Value): Table => copy(map).set(key, value);
export const drop = (map: Table, unwanted: Iterable<Value>): Table => dropFrom(copy(map), unwanted);

export function zip(keyList: List, valueList: List, label: string): Table {
  if (keyList.length !== valueList.length)
    fail(label, `there are ${keyList.length} keys and ${valueList.length} values`);
  spend(keyList.length * HASH_STEPS);
  const result: Table = new Map();
  for (let i = 0; i < keyList.length; i++) result.set(keyList[i] as Value, valueList[i] as Value);
  return result;
}
