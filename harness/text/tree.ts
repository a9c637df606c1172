/** YAML as a tree whose every key and value knows where it was written, however far it is moved. */
import type { Spot } from './source.ts';

export interface Scalar {
  kind: 'scalar';
  at: Spot;
  value: string | number | boolean | null;
  /** As it was written, without quotes: `1.10` where the value is 1.1. */
  text: string;
}

export interface List {
  kind: 'list';
  at: Spot;
  items: Tree[];
}

export interface Entry {
  /** Where its key is. */
  at: Spot;
  value: Tree;
}

export interface Mapping {
  kind: 'map';
  at: Spot;
  entries: Map<string, Entry>;
}

export type Tree = Scalar | List | Mapping;
export type Path = readonly PropertyKey[];

export function textTree(text: string, at: Spot): Scalar {
  return { kind: 'scalar', at, value: text, text };
}

export function child(tree: Tree | undefined, key: PropertyKey): Tree | undefined {
  if (tree?.kind === 'map') return tree.entries.get(String(key))?.value;
  return tree?.kind === 'list' && typeof key === 'number' ? tree.items[key] : undefined;
}

export function descend(tree: Tree | undefined, path: Path): Tree | undefined {
  return path.reduce(child, tree);
}

export function textOf(tree: Tree | undefined): string | undefined {
  return tree?.kind === 'scalar' && tree.value !== null ? tree.text : undefined;
}

/** The items of a list. A lone value counts as a list of one. */
export function itemsOf(tree: Tree | undefined): Tree[] {
  if (!tree || (tree.kind === 'scalar' && tree.value === null)) return [];
  return tree.kind === 'list' ? tree.items : [tree];
}

export function entriesOf(tree: Tree | undefined): [string, Entry][] {
  return tree?.kind === 'map' ? [...tree.entries] : [];
}

export function valuesOf(tree: Tree | undefined): Tree[] {
  return entriesOf(tree).map(([, entry]) => entry.value);
}

/** Where the key or the value at a path is, or else the nearest thing above it. */
export function spotOf(root: Tree, path: Path, part: 'key' | 'value' = 'value'): Spot {
  let tree = root;
  let key = root.at;
  for (const step of path) {
    const next = child(tree, step);
    if (!next) return key;
    key = (tree.kind === 'map' && tree.entries.get(String(step))?.at) || next.at;
    tree = next;
  }
  return part === 'key' ? key : tree.at;
}

export function toPlain(tree: Tree): unknown {
  if (tree.kind === 'scalar') return tree.value;
  if (tree.kind === 'list') return tree.items.map(toPlain);
  const plain: Record<string, unknown> = {};
  for (const [key, entry] of tree.entries) plain[key] = toPlain(entry.value);
  return plain;
}

export function clone<T extends Tree>(tree: T): T {
  if (tree.kind === 'scalar') return { ...tree };
  if (tree.kind === 'list') return { ...tree, items: tree.items.map(clone) };
  const entries = entriesOf(tree).map(([key, { at, value }]): [string, Entry] => [key, { at, value: clone(value) }]);
  return { ...tree, entries: new Map(entries) };
}
