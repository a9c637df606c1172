import { loadLibrary, methods, properties } from '../library.ts';

type Entry = [key: number, value: number];
type Pair = { key: number; value: number };

interface Tree {
  getRange(low: number, high: number, includeHigh: boolean): Entry[];
  toArray(): Entry[];
}

const BTree = loadLibrary<{ default: new (entries: Entry[], compare: undefined, nodeSize?: number) => Tree }>().default;
const pair = ([key, value]: Entry): Pair => ({ key, value });
const entry = ({ key, value }: Pair): Entry => [key, value];

export default {
  create: (pairs: Pair[], maxNodeSize: number | null) =>
    new BTree(pairs.map(entry), undefined, maxNodeSize ?? undefined),
  getRange: (tree: Tree, low: number, high: number, includeHigh: boolean) =>
    tree.getRange(low, high, includeHigh).map(pair),
  toArray: (tree: Tree) => tree.toArray().map(pair),
  ...methods('set', 'delete', 'deleteRange', 'clear', 'clone', 'with', 'without', 'get', 'has', 'minKey', 'maxKey'),
  ...properties('size'),
};
