/** Gathers edits to several YAML files. What is asked of one map or list is worked out together. */
import { isMap, type Node, Pair, Scalar } from 'yaml';
import type { Mapping } from '../../text/tree.ts';
import type { Edit } from '../propose/sources/text-file.ts';
import type { Edits } from './draft.ts';
import { type Item, rearrange, replace, retext } from './yaml/edits.ts';
import { flowText } from './yaml/render.ts';
import { type Collection, type Written, writtenAt } from './yaml/written.ts';

interface Rearrangement {
  collection: Written;
  removed: Set<number>;
  inserted: Map<number, Item[]>;
}

export const pairOf = (key: string, value: Node | null): Pair<Node, Node | null> => new Pair(new Scalar(key), value);

export class FileEdits {
  readonly #edits: Edits = new Map();
  readonly #rearranged = new Map<Node, Rearrangement>();
  /** Every row of a template asks the same of its body. */
  readonly #asked = new Map<Node, Set<string>>();

  retext(written: Written, text: string): void {
    this.#add(this.#edits, written, retext(written, text));
  }

  replace(written: Written, next: Node): void {
    this.#add(this.#edits, written, replace(written, next));
  }

  remove(written: Written): void {
    const collection = parentOf(written);
    if (collection) this.#of(collection).removed.add(indexOf(written));
  }

  /** Without `index`, at the end. */
  insert(collection: Written, item: Item, index = (collection.node as Collection).items.length): void {
    const asked = this.#asked.get(collection.node) ?? new Set();
    const request = `${index} ${flowText([item])}`;
    if (asked.has(request)) return;
    this.#asked.set(collection.node, asked.add(request));
    const { inserted } = this.#of(collection);
    inserted.set(index, [...(inserted.get(index) ?? []), item]);
  }

  insertBefore(sibling: Written, item: Item): void {
    const collection = parentOf(sibling);
    if (collection) this.insert(collection, item, indexOf(sibling));
  }

  /** Gives a key at the top of a file this value. A new one goes after the last of `after` that is there, or last. */
  setKey(top: Mapping, key: string, value: Node, ...after: string[]): void {
    const [entry, root] = [top.entries.get(key), writtenAt(top.at, 'map')];
    const written = entry && writtenAt(entry.at, 'scalar');
    const index = [...top.entries.keys()].findLastIndex((other) => after.includes(other));
    if (written) this.replace(written, value);
    else if (root) this.insert(root, pairOf(key, value), index < 0 ? undefined : index + 1);
  }

  all(): Edits {
    const edits = new Map(this.#edits);
    for (const { collection, removed, inserted } of this.#rearranged.values()) {
      this.#add(edits, collection, rearrange(collection, removed, inserted));
    }
    return edits;
  }

  #add(edits: Edits, { source }: Written, more: Edit[]): void {
    if (more.length > 0) edits.set(source.file, [...(edits.get(source.file) ?? []), ...more]);
  }

  #of(collection: Written): Rearrangement {
    const found = this.#rearranged.get(collection.node) ?? { collection, removed: new Set(), inserted: new Map() };
    this.#rearranged.set(collection.node, found);
    return found;
  }
}

export function parentOf({ source, parent }: Written): Written | undefined {
  return parent && writtenAt({ source, offset: parent.range?.[0] ?? 0 }, isMap(parent) ? 'map' : 'list');
}

function indexOf({ node, parent, pair }: Written): number {
  return ((parent?.items ?? []) as unknown[]).indexOf(pair ?? node);
}
