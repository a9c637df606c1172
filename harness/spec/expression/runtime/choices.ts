/** Random choices. Each gives `undefined` when it has nothing to offer, which is far cheaper than throwing. */
import type { Type } from '../../spec.ts';
import { type Chooser, NO_VALUE, type Value } from '../frame.ts';
import type { List } from './lists.ts';
import { counted } from './work.ts';

export function offered(value: Value | undefined): Value {
  if (value === undefined) throw NO_VALUE;
  return value;
}

export function between(choose: Chooser, low: number, high: number): number | undefined {
  return low <= high ? choose.between(low, high) : undefined;
}

export function size(choose: Chooser, low: number, high: number): number | undefined {
  return low <= high ? choose.size(low, high) : undefined;
}

export function pick(choose: Chooser, list: List, type: Type): Value | undefined {
  return list.length === 0 ? undefined : list[choose.pick(list, type)];
}

export function sample(choose: Chooser, list: List, type: Type, count = list.length): List | undefined {
  if (!(count >= 0 && count <= list.length)) return undefined;
  const pool = counted(list).slice();
  return Array.from({ length: count }, () => pool.splice(choose.pick(pool, type), 1)[0] as Value);
}

/** The arguments of a `oneOf` that are left after one more had nothing to offer. */
export function untried(rest: number[] | undefined, count: number, failed: number): number[] {
  const left: number[] = [];
  for (let i = 0; i < (rest?.length ?? count); i++) {
    const option = rest?.[i] ?? i;
    if (option !== failed) left.push(option);
  }
  return left;
}
