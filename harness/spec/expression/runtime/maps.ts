import type { Value } from '../frame.ts';
import type { List } from './lists.ts';
import { HASH_STEPS } from './sets.ts';
import { allot, fail, spend } from './work.ts';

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

export function merge(map: Table, other?: Table): Table {
  spend(allot(map.size + (other?.size ?? 0)) * HASH_STEPS);
  const result: Table = new Map();
  for (const [key, value] of map) result.set(key, value);
  if (other) for (const [key, value] of other) result.set(key, value);
  return result;
}

export function put(map: Table, key: Value, value: Value): Table {
  return merge(map).set(key, value);
}

export function drop(map: Table, unwanted: Iterable<Value>): Table {
  const result = merge(map);
  for (const key of unwanted) {
    spend(1);
    result.delete(key);
  }
  return result;
}

export function zip(keyList: List, valueList: List, label: string): Table {
  if (keyList.length !== valueList.length)
    fail(label, `there are ${keyList.length} keys and ${valueList.length} values`);
  spend(keyList.length * HASH_STEPS);
  const result: Table = new Map();
  for (let i = 0; i < keyList.length; i++) result.set(keyList[i] as Value, valueList[i] as Value);
  return result;
}
