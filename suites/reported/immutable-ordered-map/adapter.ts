import { loadLibrary } from '../library.ts';
import { assigning, hold, keep, type Variable } from '../persistent.ts';

type Entry = { key: string; value: number };

interface OrderedMap extends Iterable<[string, number]> {
  size: number;
  set(key: string, value: number): OrderedMap;
  merge(entries: [string, number][]): OrderedMap;
  delete(key: string): OrderedMap;
  deleteAll(keys: string[]): OrderedMap;
  clear(): OrderedMap;
  get(key: string): number | undefined;
  has(key: string): boolean;
}

const Immutable = loadLibrary<{ OrderedMap(): OrderedMap }>();
const listed = (map: OrderedMap): Entry[] => [...map].map(([key, value]) => ({ key, value }));

export default {
  create: () => hold(Immutable.OrderedMap()),
  set: assigning((map: OrderedMap, key: string, value: number) => map.set(key, value)),
  merge: assigning((map: OrderedMap, entries: Entry[]) => map.merge(entries.map(({ key, value }) => [key, value]))),
  delete: assigning((map: OrderedMap, key: string) => map.delete(key)),
  deleteAll: assigning((map: OrderedMap, keys: string[]) => map.deleteAll(keys)),
  clear: assigning((map: OrderedMap) => map.clear()),
  keep,
  keptEntries: ({ kept }: Variable<OrderedMap>) => listed(kept),
  get: ({ current }: Variable<OrderedMap>, key: string) => current.get(key),
  has: ({ current }: Variable<OrderedMap>, key: string) => current.has(key),
  entries: ({ current }: Variable<OrderedMap>) => listed(current),
  size: ({ current }: Variable<OrderedMap>) => current.size,
};
