/** Handles, enums, structs and errors. */

import { shownSpot } from '../../text/diagnostics.ts';
import { limits } from '../../text/limits.ts';
import { placeOf, type Spot } from '../../text/source.ts';
import { child, entriesOf, itemsOf, spotOf, type Tree, textOf } from '../../text/tree.ts';
import { parseType } from '../expression/compile.ts';
import type { EnumType, StructType, Type } from '../spec.ts';
import { UNSUPPORTED } from '../spec.ts';
import { type Context, listOf } from './context.ts';

const NO_TYPES = { handles: [], enums: [], structs: [], errors: [] };

/** Fills `context.types`. Gives false when one is malformed, since every use of it would be reported too. */
export function buildTypes(context: Context): boolean {
  const { diagnostics, types } = context;
  const handles = context.entries('handles');
  const enums = context.entries('enums');
  const structs = context.entries('structs');
  const errors = context.entries('errors');
  if (context.broken.length > 0) return false;

  const seen = new Map<string, Spot>();
  for (const { name, at } of [...handles, ...enums, ...structs]) {
    const first = seen.get(name);
    if (first) diagnostics.report(at, 'duplicate-name', 'type', name, shownSpot(first));
    else if (/^(List|Set|Map)$/.test(name) || (name !== 'unknown' && parseType(name, NO_TYPES).value)) {
      diagnostics.report(at, 'reserved-name', name, 'it is a built-in type');
    }
    seen.set(name, at);
  }

  const handleNames = handles.map(({ name }) => name);
  for (const { name, at, tree, data } of handles) {
    types.handles.push({
      name,
      label: data?.label ?? defaultLabel(name),
      doc: data?.doc,
      kind: data?.kind ?? 'handle',
      abstract: data?.abstract ?? false,
      package: data?.package,
      extends: context.known(child(tree, 'extends'), 'handle type', handleNames),
      ...(data?.belongsTo && { belongsTo: context.known(child(tree, 'belongsTo'), 'handle type', handleNames) }),
      formerly: listOf(data?.formerly),
      ...(data?.js && { js: data.js }),
      c: data?.c ?? {},
      place: placeOf(at),
    });
  }
  for (const { name, at, tree, data } of enums) {
    const { doc, package: packageName, flags, c = {} } = Array.isArray(data) ? {} : data;
    const members = buildMembers(context, child(tree, 'members') ?? tree, flags);
    const js = Array.isArray(data) ? undefined : data.js === 'names' ? members.map((each) => each.name) : data.js;
    if (js && (js.length !== members.length || new Set(js).size < js.length))
      diagnostics.report(spotOf(tree, ['js']), 'bad-value', 'give each member a value of its own');
    types.enums.push({
      ...(js && { js }),
      name,
      doc,
      package: packageName,
      ...formerNames(tree),
      members,
      ...(flags && { flags }),
      c,
      place: placeOf(at),
    });
  }
  const errorNames = errors.map(({ name }) => name);
  for (const { name, at, tree, data } of errors) {
    const { code, doc, js, c = {} } = typeof data === 'number' ? { code: data } : (data ?? {});
    if (name === 'any') diagnostics.report(at, 'reserved-name', name, 'in `fails` it means every error');
    const twin = code === undefined ? undefined : types.errors.find((other) => other.code === code);
    if (twin) diagnostics.report(at, 'shared-code', name, twin.name);
    const parents = context.known(child(tree, 'extends'), 'error', errorNames);
    types.errors.push({
      name,
      code,
      doc,
      extends: parents,
      ...(js && { js }),
      ...formerNames(tree),
      c,
      place: placeOf(at),
    });
  }

  const declared = structs.map(({ name, at, tree, data: { doc, package: packageName, js, c = {} } }) => {
    const struct: StructType = {
      name,
      doc,
      package: packageName,
      ...formerNames(tree),
      ...(context.roles.has(name) && { role: context.roles.get(name) }),
      ...(js && { js }),
      fields: [],
      c,
      place: placeOf(at),
    };
    types.structs.push(struct);
    return { struct, tree };
  });
  for (const { struct, tree } of declared) {
    for (const [name, { value }] of entriesOf(child(tree, 'fields'))) {
      const type = context.type(value);
      if (type) struct.fields.push({ name, type, ...formerNames(value) });
      else context.broken.push(struct.name);
    }
  }

  const contained = types.structs.map(({ name, fields }) => ({ name, extends: fields.flatMap(structsIn) }));
  const cyclic = [
    hasCycle(context, 'handles', types.handles),
    hasCycle(context, 'errors', types.errors),
    hasCycle(context, 'structs', contained),
  ];
  return !cyclic.includes(true) && context.broken.length === 0;
}

function formerNames(declaration: Tree): { formerly?: string[] } {
  const formerly = itemsOf(child(declaration, 'formerly')).flatMap((item) => textOf(item) ?? []);
  return formerly.length > 0 ? { formerly } : {};
}

export function defaultLabel(handle: string): string {
  return handle.replace(/^./, (first) => first.toLowerCase());
}

/** The errors that `fails` and its like may name. */
export function errorNames(context: Context): string[] {
  return [...new Set([...context.types.errors.map(({ name }) => name), UNSUPPORTED])];
}

function buildMembers(context: Context, tree: Tree, flags = false): EnumType['members'] {
  const members: EnumType['members'] = entriesOf(tree).map(([name, { value }]) => {
    const number = child(value, 'value') ?? value;
    const doc = textOf(child(value, 'doc'));
    return {
      name,
      value: number.kind === 'scalar' ? Number(number.value) : 0,
      ...(doc && { doc }),
      ...formerNames(value),
    };
  });
  const seen = new Map<string, Spot>();
  for (const [index, item] of (tree.kind === 'list' ? itemsOf(tree) : []).entries()) {
    const name = textOf(child(item, 'name') ?? item) ?? '';
    const first = seen.get(name);
    if (first) context.diagnostics.report(item.at, 'duplicate-name', 'member', name, shownSpot(first));
    else members.push({ name, value: flags ? 2 ** index : index, ...formerNames(item) });
    seen.set(name, item.at);
  }
  if (members.length === 0) context.diagnostics.report(tree.at, 'bad-value', 'an enum needs at least one member');
  return members;
}

export function partsOf(type: Type): Type[] {
  if (type.kind === 'map') return [type.key, type.value];
  if (type.kind === 'record') return type.fields.map((field) => field.type);
  return listOf('of' in type ? type.of : undefined);
}

function structsIn({ type }: { type: Type }): string[] {
  if (type.kind === 'record' && type.name) return [type.name];
  return partsOf(type).flatMap((part) => structsIn({ type: part }));
}

function hasCycle(context: Context, section: string, nodes: { name: string; extends: string[] }[]): boolean {
  const next = new Map(nodes.map((node) => [node.name, node.extends]));
  const done = new Set<string>();
  let found = false;
  const visit = (name: string, chain: string[]) => {
    const at = spotOf(context.tree, [section, name], 'key');
    if (chain.includes(name)) {
      context.diagnostics.report(at, 'type-cycle', [...chain.slice(chain.indexOf(name)), name]);
      found = true;
    } else if (chain.length > limits.nesting) {
      context.diagnostics.report(at, 'too-deep');
      found = true;
    } else if (!done.has(name)) {
      for (const parent of next.get(name) ?? []) visit(parent, [...chain, name]);
      done.add(name);
    }
  };
  for (const { name } of nodes) visit(name, []);
  return found;
}
