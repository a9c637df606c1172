/**
 * Turns the difference between a spec's tree and a changed copy of it into edits where each part is written. They may
 * not come to the copy, as when one row of a template is to lose a case, so the caller has to check.
 */
import { isMap, isScalar, isSeq, type Node, YAMLMap, YAMLSeq } from 'yaml';
import { isSection } from '../../spec/files/sections.ts';
import { type Entry, entriesOf, type List, type Mapping, type Tree } from '../../text/tree.ts';
import type { Assembled, Edits } from './draft.ts';
import { FileEdits, pairOf } from './file-edits.ts';
import { type MapInstance, TemplateEdits, type TextInstance } from './template-edits.ts';
import type { Item } from './yaml/edits.ts';
import { nodeOf } from './yaml/render.ts';
import { type Written, writtenAt } from './yaml/written.ts';

export interface Manner {
  /** The change is a rename, so entries keep their places and not their keys. */
  renames: boolean;
  mayEditRows: boolean;
}

/** A copy has the very spots of its original. */
const isCopy = (old: Tree, next: Tree): boolean => old.at === next.at && old.kind === next.kind;

function push<K, V>(map: Map<K, V[]>, key: K | undefined, value: V): void {
  if (key === undefined) return;
  if (!map.has(key)) map.set(key, []);
  map.get(key)?.push(value);
}

export function editsInPlace(old: Assembled, next: Mapping, manner: Manner): Edits {
  return new Walk(old, manner).edits(next);
}

class Walk {
  readonly #spec: Assembled;
  readonly #manner: Manner;
  readonly #edits = new FileEdits();
  readonly #texts = new Map<Written, TextInstance[]>();
  readonly #maps = new Map<Written, MapInstance[]>();
  readonly #newSections = new Map<string, YAMLMap | YAMLSeq>();

  constructor(spec: Assembled, manner: Manner) {
    this.#spec = spec;
    this.#manner = manner;
  }

  edits(next: Mapping): Edits {
    this.#map(this.#spec.tree, next, []);
    const templates = new TemplateEdits(this.#edits, this.#spec.variables, this.#manner.mayEditRows);
    for (const [written, instances] of this.#texts) templates.retext(written, instances);
    for (const [map, instances] of this.#maps) {
      // In a long declaration, an old name is best read next to the new one.
      const first = this.#manner.renames && isMap(map.node) && !map.node.flow && !isSeq(map.parent);
      templates.insert(map, instances, first ? 0 : undefined);
    }
    for (const [section, node] of this.#newSections) this.#edits.setKey(this.#spec.top, section, node);
    return this.#edits.all();
  }

  #within(old: Tree, next: Tree, path: string[], key?: MapInstance['key']): void {
    if (old.kind === 'map') this.#map(old, next as Mapping, path, key);
    else if (old.kind === 'list') this.#list(old, next as List, path);
    else if (next.kind === 'scalar') this.#text(old, old.at, old.text, next.text);
  }

  #text(node: Tree, at: Tree['at'], old: string, next: string): void {
    const rows = this.#spec.rowsOf(node);
    if (old !== next || rows.length > 0) push(this.#texts, writtenAt(at, 'scalar'), { rows, old, next });
  }

  #map(old: Mapping, next: Mapping, path: string[], key?: MapInstance['key']): void {
    const [before, after] = [entriesOf(old), entriesOf(next)];
    // The top and its sections are merged from many files.
    const merged = path.length < 2;
    const rows = this.#spec.rowsOf(old);
    const own = () => writtenAt(old.at, 'map');
    const keyOf = (entry: Entry) => {
      const written = writtenAt(entry.at, 'scalar');
      // A default or a merge key has put it here.
      return merged || written?.parent === own()?.node ? written : undefined;
    };
    const added = new Map(after.map(([name, { value }]) => [name, value]));
    for (const [index, [name, entry]] of before.entries()) {
      const [newName = name, partner] = this.#manner.renames ? (after[index] ?? []) : [name, next.entries.get(name)];
      if (partner) this.#text(entry.value, entry.at, name, newName);
      if (partner && isCopy(entry.value, partner.value)) {
        added.delete(newName);
        const node = this.#spec.rowsOf(entry.value).length > 0 && writtenAt(entry.at, 'scalar')?.node;
        const called = isScalar(node) ? { written: String(node.source), old: name } : undefined;
        this.#within(entry.value, partner.value, [...path, name], called);
        continue;
      }
      const written = keyOf(entry);
      if (!written) continue;
      added.delete(newName);
      if (partner) this.#edits.replace(written, nodeOf(partner.value));
      else if (path.length === 0 && isSection(name)) this.#within(entry.value, emptied(entry.value), [name]);
      else this.#edits.remove(written);
    }
    for (const [name, value] of added) {
      const later = after.slice(after.findIndex(([other]) => other === name) + 1);
      const siblings = later.flatMap(([other]) => (added.has(other) ? [] : (old.entries.get(other) ?? [])));
      const sibling = this.#manner.renames ? undefined : siblings.map(keyOf).find(Boolean);
      if (!sibling && !merged) continue;
      added.delete(name);
      if (sibling) this.#edits.insertBefore(sibling, pairOf(name, nodeOf(value)));
      else this.#append(path, pairOf(name, path.length === 0 ? inBlock(value) : nodeOf(value)), old);
    }
    if (!merged && (added.size > 0 || rows.length > 0)) push(this.#maps, own(), { rows, added, key });
  }

  #list(old: List, next: List, path: string[]): void {
    const merged = path.length < 2;
    let done = 0;
    const passTo = (end: number) => {
      for (const item of old.items.slice(done, end)) {
        const written = writtenAt(item.at, item.kind);
        if (written) this.#edits.remove(written);
      }
    };
    let waiting: Tree[] = [];
    for (const item of next.items) {
      const index = old.items.findIndex((other, at) => at >= done && isCopy(other, item));
      const original = old.items[index];
      if (!original) {
        waiting.push(item);
        continue;
      }
      passTo(index);
      const sibling = waiting.length > 0 && writtenAt(original.at, original.kind);
      if (sibling) for (const each of waiting) this.#edits.insertBefore(sibling, nodeOf(each));
      [done, waiting] = [index + 1, []];
      this.#within(original, item, [...path, String(index)]);
    }
    passTo(old.items.length);
    const own = waiting.length > 0 && writtenAt(old.at, 'list');
    for (const each of waiting) {
      if (merged) this.#append(path, nodeOf(each), old);
      else if (own) this.#edits.insert(own, nodeOf(each));
    }
  }

  /** What comes last in a section goes into the main file, where no other file's defaults apply to it. */
  #append([section]: string[], item: Item, merged: Tree): void {
    const { top } = this.#spec;
    const there = section === undefined ? top : top.entries.get(section)?.value;
    const isSetting = section !== undefined && !isSection(section);
    const home = there?.kind === merged.kind ? there : isSetting ? merged : undefined;
    const written = home && writtenAt(home.at, home.kind);
    if (written || section === undefined) {
      if (written) this.#edits.insert(written, item);
      return;
    }
    const made = this.#newSections.get(section) ?? (merged.kind === 'map' ? new YAMLMap() : new YAMLSeq());
    (made.items as Item[]).push(item);
    this.#newSections.set(section, made);
  }
}

function emptied(tree: Tree): Tree {
  return tree.kind === 'map' ? { ...tree, entries: new Map() } : { kind: 'list', at: tree.at, items: [] };
}

function inBlock(tree: Tree): Node {
  return Object.assign(nodeOf(tree), { flow: false });
}
