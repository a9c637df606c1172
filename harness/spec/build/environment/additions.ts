/** Adds to a spec's tree what its author would otherwise have to write. A mistake in it is reported at its cause. */
import type { Spot } from '../../../text/source.ts';
import { child, itemsOf, type Mapping, type Tree } from '../../../text/tree.ts';
import type { Role } from '../../environment.ts';
import { emptyMap } from '../../files/sections.ts';
import type { Context } from '../context.ts';

/** A part of the tree as it was written, with its places. */
export class Written {
  readonly tree: Tree;
  constructor(tree: Tree) {
    this.tree = tree;
  }
}

type Plain = string | number | boolean | null | Written | Plain[] | { [key: string]: Plain };

export function treeOf(value: Plain, at: Spot): Tree {
  if (value instanceof Written) return value.tree;
  if (value === null || typeof value !== 'object') return { kind: 'scalar', at, value, text: String(value ?? '') };
  if (Array.isArray(value)) return { kind: 'list', at, items: value.map((item) => treeOf(item, at)) };
  const entries = Object.entries(value).map(([key, item]) => [key, { at, value: treeOf(item, at) }] as const);
  return { kind: 'map', at, entries: new Map(entries) };
}

export function put(map: Mapping, key: string, value: Plain, at = map.at): void {
  map.entries.set(key, { at, value: treeOf(value, at) });
}

/** The map under a key, which is made if it is not there. */
export function mapUnder(parent: Mapping, key: string): Mapping {
  const found = child(parent, key);
  if (found?.kind === 'map') return found;
  const made = emptyMap(parent.at);
  if (!found || (found.kind === 'scalar' && found.value === null)) put(parent, key, new Written(made));
  return made;
}

export function declare(context: Context, section: string, key: string, value: Plain, at: Spot): void {
  const map = mapUnder(context.tree, section);
  const taken = map.entries.get(key);
  if (taken) context.diagnostics.report(taken.at, 'reserved-name', key, 'the harness declares it in this spec');
  else put(map, key, value, at);
}

export function declareStruct(context: Context, name: string, role: Role, fields: Plain, at: Spot): void {
  declare(context, 'structs', name, { fields }, at);
  context.roles.set(name, role);
}

/** `name: type` for each of a map's `name: type` and `name: { type }`. */
export function typesIn(parameters: Tree | undefined): Record<string, Written> {
  const entries = parameters?.kind === 'map' ? [...parameters.entries] : [];
  return Object.fromEntries(entries.map(([name, { value }]) => [name, new Written(child(value, 'type') ?? value)]));
}

/** Every case of the operation that can succeed makes this update too. */
export function addUpdate(operation: Tree, path: string, value: string): void {
  for (const each of itemsOf(child(operation, 'cases'))) {
    if (each.kind === 'map' && !child(each, 'fails')) put(mapUnder(each, 'then'), path, value);
  }
}

/** The literal of a struct of which only this field is not null. */
export function variant(fields: string[], chosen: string | undefined, value: string): string {
  return `{ ${fields.map((field) => `${field}: ${field === chosen ? value : 'null'}`).join(', ')} }`;
}
