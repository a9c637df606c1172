import { loadLibrary, properties } from '../library.ts';

type Pair = [low: number, high: number];
type Interval = { low: number; high: number };
type Item = { key: Interval; value: string };

interface Tree {
  keys: Pair[];
  insert(key: Pair, value: string): unknown;
  remove(key: Pair, value: string): unknown;
  exist(key: Pair, value: string): boolean;
  search(range: Pair): string[];
}

const IntervalTree = loadLibrary<{ default: new () => Tree }>().default;
const pair = ({ low, high }: Interval): Pair => [low, high];

export default {
  create: () => new IntervalTree(),
  insert: (tree: Tree, { key, value }: Item) => tree.insert(pair(key), value),
  // It answers with the node or nothing, where its README has true or false.
  remove: (tree: Tree, { key, value }: Item) => Boolean(tree.remove(pair(key), value)),
  exist: (tree: Tree, { key, value }: Item) => tree.exist(pair(key), value),
  search: (tree: Tree, range: Interval) => tree.search(pair(range)),
  keys: (tree: Tree) => tree.keys.map(([low, high]) => ({ low, high })),
  ...properties('values', 'size'),
};
