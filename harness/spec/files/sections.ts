/** The top-level keys of a spec as a tree: merging them, and finding the requirements in them. */
import { isDeepStrictEqual } from 'node:util';
import { type Diagnostics, shownSpot } from '../../text/diagnostics.ts';
import type { Source, Spot } from '../../text/source.ts';
import { child, type Entry, itemsOf, type Mapping, type Tree, textOf, toPlain, valuesOf } from '../../text/tree.ts';
import { entrySchemas, itemSchemas } from '../schema.ts';

export function emptyMap(at: Spot): Mapping {
  return { kind: 'map', at, entries: new Map() };
}

export function isSection(key: string): boolean {
  return Object.hasOwn(entrySchemas, key) || Object.hasOwn(itemSchemas, key);
}

/** With `override`, a setting replaces the one that is there. An entry of a section never does. */
export function mergeKey(into: Mapping, key: string, entry: Entry, diagnostics: Diagnostics, override = false): void {
  const { value } = entry;
  if (isSection(key)) {
    const kind = Object.hasOwn(entrySchemas, key) ? 'map' : 'list';
    if (value.kind === 'scalar' && value.value === null) return;
    if (value.kind !== kind) {
      diagnostics.report(value.at, 'wrong-kind', `a ${kind}`, value.kind === 'scalar' ? 'text' : `a ${value.kind}`);
      return;
    }
  }
  const first = into.entries.get(key);
  if (!first) into.entries.set(key, entry);
  else if (first.value.kind === 'list' && value.kind === 'list') {
    for (const item of value.items) first.value.items.push(item);
  } else if (first.value.kind === 'map' && value.kind === 'map') {
    for (const [name, inner] of value.entries) {
      const earlier = first.value.entries.get(name);
      if (!isSection(key)) mergeKey(first.value, name, inner, diagnostics, override);
      else if (!earlier) first.value.entries.set(name, inner);
      else if (!isRepeat(earlier, inner)) {
        diagnostics.report(inner.at, 'duplicate-name', `in \`${key}\`,`, name, shownSpot(earlier.at));
      }
    }
  } else if (override) into.entries.set(key, entry);
  else if (textOf(value) === undefined || textOf(value) !== textOf(first.value)) {
    diagnostics.report(entry.at, 'duplicate-key', key, shownSpot(first.at));
  }
}

/** Two rows of a template have made the same thing. */
function isRepeat(first: Entry, second: Entry): boolean {
  return shownSpot(first.at) === shownSpot(second.at) && isDeepStrictEqual(toPlain(first.value), toPlain(second.value));
}

/** The cases of an operation, and their `also` entries. */
export function checksOf(operation: Tree | undefined): Tree[] {
  return itemsOf(child(operation, 'cases')).flatMap((item) => [item, ...itemsOf(child(item, 'also'))]);
}

/** Everything outside the operations that has an `id` key. */
export function standaloneChecks(spec: Mapping): Tree[] {
  const lists = ['invariants', 'scenarios', 'churn'].flatMap((key) => itemsOf(child(spec, key)));
  return [...valuesOf(child(spec, 'rules')), ...lists];
}

/** Writes the `group` and `source` of a file or template into what it holds, so that they survive merging. */
export function applyDefaults(spec: Mapping, defaults: Tree, only?: Source): void {
  const fill = (tree: Tree, key: string, from: Tree) => {
    const entry = from.kind === 'map' && from.entries.get(key);
    if (!entry || tree.kind !== 'map' || tree.entries.has(key) || (only && tree.at.source !== only)) return;
    tree.entries.set(key, { at: entry.at, value: { ...entry.value } });
  };
  const declares = (tree: Tree) => child(tree, 'says') !== undefined;
  for (const [, entry] of (child(spec, 'operations') as Mapping | undefined)?.entries ?? []) {
    if (entry.value.kind === 'scalar' && entry.value.value === null) entry.value = emptyMap(entry.at);
    fill(entry.value, 'group', defaults);
    for (const check of checksOf(entry.value).filter(declares)) {
      fill(check, 'source', entry.value);
      fill(check, 'source', defaults);
    }
  }
  for (const tree of [...valuesOf(child(spec, 'requirements')), ...standaloneChecks(spec)].filter(declares)) {
    fill(tree, 'group', defaults);
    fill(tree, 'source', defaults);
  }
}
