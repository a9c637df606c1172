/** Carries what changed between two imports into the spec that an author has edited since the first. */
import { isDeepStrictEqual } from 'node:util';
import { isMap, isNode, isPair, isScalar, isSeq, parseDocument } from 'yaml';
import { yamlText } from './draft-yaml.ts';

const dataOf = (node: unknown): unknown => (isNode(node) ? node.toJSON() : node);
const same = (a: unknown, b: unknown): boolean => isDeepStrictEqual(dataOf(a), dataOf(b));
const content = (item: unknown): unknown => (isPair(item) ? item.value : item);

/** The entries of a map by key, or those of a list by `id`. Undefined for what can only be taken as a whole. */
function entriesOf(node: unknown): Map<string, unknown> | undefined {
  if (isMap(node)) return new Map(node.items.map((pair) => [String(isScalar(pair.key) ? pair.key.value : ''), pair]));
  if (!isSeq(node) || !node.items.every(isMap)) return undefined;
  const entries = new Map(node.items.map((item, index) => [String(item.get('id') ?? `#${index}`), item]));
  return entries.size === node.items.length ? entries : undefined;
}

/** Changes `edited` in place. False if the three are not alike enough to be merged entry by entry. */
function mergeInto(edited: unknown, before: unknown, after: unknown, path: string[], conflicts: string[]): boolean {
  const [mine, old, fresh] = [entriesOf(edited), entriesOf(before), entriesOf(after)];
  const all = [edited, before, after];
  if (!mine || !old || !fresh || !(all.every(isMap) || all.every(isSeq))) return false;
  const items = (edited as { items: unknown[] }).items;
  let previous: unknown;
  for (const key of new Set([...fresh.keys(), ...old.keys()])) {
    const [own, was, now] = [mine.get(key), old.get(key), fresh.get(key)];
    const here = [...path, key];
    if (same(content(was), content(now)) || same(content(own), content(now))) previous = own ?? previous;
    else if (own && mergeInto(content(own), content(was), content(now), here, conflicts)) previous = own;
    else if (same(content(own), content(was))) {
      if (own && now) keepComments(own, now, was);
      items.splice(own ? items.indexOf(own) : items.indexOf(previous) + 1, own ? 1 : 0, ...(now ? [now] : []));
      previous = now ?? previous;
    } else {
      // What the author deleted stays deleted, whatever became of it.
      if (own) conflicts.push(here.join('/'));
      previous = own ?? previous;
    }
  }
  return true;
}

/** A comment that the author wrote at an entry outlives a change of its value. */
function keepComments(own: unknown, now: unknown, was: unknown): void {
  for (const part of [(item: unknown) => (isPair(item) ? item.key : undefined), content]) {
    const [from, to, original] = [part(own), part(now), part(was)];
    if (!isNode(from) || !isNode(to) || !isNode(original)) continue;
    for (const key of ['comment', 'commentBefore'] as const) if (from[key] !== original[key]) to[key] = from[key];
  }
}

/**
 * Where the author and the new import changed one value, the author's stays and its path is among the `conflicts`.
 * Undefined if one of the texts is no YAML map.
 */
export function keepEdits(edited: string, before: string, after: string) {
  if (edited === before) return { text: after, conflicts: [] };
  if (before === after) return { text: edited, conflicts: [] };
  const parse = (text: string) => parseDocument(text, { uniqueKeys: false });
  const [mine, old, fresh] = [parse(edited), parse(before), parse(after)];
  const conflicts: string[] = [];
  if (mine.errors.length + old.errors.length > 0) return undefined;
  if (!mergeInto(mine.contents, old.contents, fresh.contents, [], conflicts)) return undefined;
  if (mine.comment === old.comment) mine.comment = fresh.comment;
  return { text: yamlText(mine), conflicts };
}
