/** Finds the YAML nodes that a tree's spots point to. They know their extent, their style and their comments. */
import { isMap, isNode, isScalar, isSeq, type Node, type Pair, parseDocument, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Source, Spot } from '../../../text/source.ts';
import type { Tree } from '../../../text/tree.ts';

export type Collection = YAMLMap<Node, Node | null> | YAMLSeq<Node>;

/** A node, and where it stands. */
export interface Written {
  source: Source;
  node: Node;
  parent?: Collection;
  /** The entry whose key or value it is. */
  pair?: Pair<Node, Node | null>;
}

const indexes = new WeakMap<Source, Map<string, Written>>();

function indexOf(source: Source): Map<string, Written> {
  const known = indexes.get(source);
  if (known) return known;
  const index = new Map<string, Written>();
  const add = (node: unknown, parent?: Collection, pair?: Written['pair']): void => {
    if (!isNode(node)) return;
    const kind = isMap(node) ? 'map' : isSeq(node) ? 'list' : isScalar(node) ? 'scalar' : 'alias';
    index.set(`${kind} ${node.range?.[0]}`, { source, node, parent, pair });
    if (isSeq<Node>(node)) for (const item of node.items) add(item, node);
    if (!isMap<Node, Node | null>(node)) return;
    for (const each of node.items) for (const part of [each.value, each.key]) add(part, node, each);
  };
  add(parseDocument(source.text, { uniqueKeys: false, schema: 'core' }).contents);
  indexes.set(source, index);
  return index;
}

/** A key is a `scalar`. */
export function writtenAt({ source, offset }: Spot, kind: Tree['kind']): Written | undefined {
  return indexOf(source).get(`${kind} ${offset}`);
}
