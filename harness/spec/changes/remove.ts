/** Removing a part, and with it what has no meaning without it. */
import { child, descend, itemsOf, type Mapping, type Tree, textOf, valuesOf } from '../../text/tree.ts';
import { checksOf, emptyMap } from '../files/sections.ts';
import { citations, declarations, type Part } from './paths.ts';

const DECLARING = ['level', 'says', 'source', 'group', 'optional', 'formerly'];

function dropItems(list: Tree | undefined, unwanted: (item: Tree) => boolean): void {
  if (list?.kind === 'list') list.items = list.items.filter((item) => !unwanted(item));
}

function dropEntries(map: Tree | undefined, unwanted: (value: Tree, key: string) => boolean): void {
  if (map?.kind !== 'map') return;
  for (const [key, { value }] of map.entries) if (unwanted(value, key)) map.entries.delete(key);
}

export function removePart(spec: Mapping, { parent, key, value, path, name }: Part): void {
  if (path.length === 2 && path[0] === 'requirements') {
    removeRequirement(spec, name);
    return;
  }
  if (parent.kind === 'list') dropItems(parent, (item) => item === value);
  else parent.entries.delete(key);
  if (path.length === 2 && path[0] === 'operations') removeCallers(spec, name);
}

function removeRequirement(spec: Mapping, id: string): void {
  const cites = (tree: Tree) => textOf(child(tree, 'id')) === id;
  dropEntries(child(spec, 'requirements'), (_, key) => key === id);
  dropEntries(child(spec, 'rules'), cites);
  for (const key of ['invariants', 'scenarios', 'churn']) dropItems(child(spec, key), cites);
  for (const operation of valuesOf(child(spec, 'operations'))) {
    dropItems(child(operation, 'cases'), cites);
    for (const check of checksOf(operation)) dropItems(child(check, 'also'), cites);
  }
}

function removeCallers(spec: Mapping, operation: string): void {
  const calls = (step: Tree) => /^(?:[^(=]*=)?\s*(\w+)\s*\(/.exec(textOf(step) ?? '')?.[1] === operation;
  const callsIn = (keys: string[]) => (tree: Tree) => keys.some((key) => itemsOf(child(tree, key)).some(calls));
  dropItems(child(spec, 'scenarios'), callsIn(['steps']));
  dropItems(child(spec, 'settle'), callsIn(['call']));
  dropItems(child(spec, 'churn'), callsIn(['setup', 'prepare', 'cycle']));
  // Compacting is only ever an offer, so the requirement stands without it.
  for (const churn of itemsOf(child(spec, 'churn'))) dropItems(child(churn, 'compact'), calls);
  const exemptions = descend(spec, ['naming', 'exempt']);
  for (const each of itemsOf(exemptions)) dropItems(child(each, 'operations'), (name) => textOf(name) === operation);
  dropItems(exemptions, (each) => itemsOf(child(each, 'operations')).length === 0);
}

/** Runs an edit. A requirement stays declared as long as something cites it, and goes with its last citation. */
export function keepingRequirements(spec: Mapping, edit: () => void): void {
  const citedIds = () => new Set(citations(spec).map((tree) => textOf(child(tree, 'id'))));
  const citedBefore = citedIds();
  const before = declarations(spec);
  edit();
  const cited = citedIds();
  const declared = new Set(declarations(spec).map(({ name }) => name));
  dropEntries(child(spec, 'requirements'), (_, id) => citedBefore.has(id) && !cited.has(id));
  for (const { name, at, value } of before) {
    if (declared.has(name) || !cited.has(name) || value.kind !== 'map') continue;
    if (!child(spec, 'requirements')) spec.entries.set('requirements', { at, value: emptyMap(at) });
    const entries = new Map([...value.entries].filter(([key]) => DECLARING.includes(key)));
    (child(spec, 'requirements') as Mapping).entries.set(name, { at, value: { ...value, entries } });
  }
}
