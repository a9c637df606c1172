/** Finds the parts of a spec that a path such as `operations/put/in/item` names. */
import type { Spot } from '../../text/source.ts';
import { child, entriesOf, type List, type Mapping, type Tree, textOf, valuesOf } from '../../text/tree.ts';
import { checksOf, standaloneChecks } from '../files/sections.ts';

/** One entry of a map or item of a list. */
export interface Part {
  parent: Mapping | List;
  /** What a path calls it. */
  name: string;
  /** Its key in a map, which for a definition also holds the parameters. */
  key: string;
  at: Spot;
  value: Tree;
  /** The names that lead to it, its own last. */
  path: string[];
}

export function partsIn(parent: Tree, above: string[]): Part[] {
  if (parent.kind === 'scalar') return [];
  if (parent.kind === 'list') {
    return parent.items.map((value, index) => {
      const id =
        textOf(child(value, 'id')) ?? (above[0] === 'enums' ? textOf(child(value, 'name') ?? value) : undefined);
      const name = id ?? String(index);
      return { parent, name, key: String(index), at: value.at, value, path: [...above, name] };
    });
  }
  const isDefinition = above.length === 1 && (above[0] === 'defs' || above[0] === 'domains');
  return entriesOf(parent).map(([key, { at, value }]) => {
    const name = isDefinition ? key.replace(/\s*\(.*/s, '') : key;
    return { parent, name, key, at, value, path: [...above, name] };
  });
}

/** Every requirement's declaration, wherever it is. */
export function declarations(spec: Mapping): Part[] {
  const section = child(spec, 'requirements');
  const inline = citations(spec).flatMap((value) => {
    const name = textOf(child(value, 'id'));
    if (name === undefined || !child(value, 'says')) return [];
    return [{ parent: spec, name, key: name, at: value.at, value, path: ['requirements', name] }];
  });
  return [...(section ? partsIn(section, ['requirements']) : []), ...inline];
}

/** Everything that may have an `id` key. */
export function citations(spec: Mapping): Tree[] {
  return [...valuesOf(child(spec, 'operations')).flatMap(checksOf), ...standaloneChecks(spec)];
}

export interface Found {
  parts: Part[];
  /** With no parts: the step of the path that matched nothing, and what it could have been. */
  missing: { step: string; known: string[] };
}

export function find(spec: Mapping, steps: string[]): Found {
  if (steps[0] === 'groups' && steps.length === 2) return inGroup(spec, steps[1] ?? '');
  const root = { parent: spec, name: '', key: '', at: spec.at, value: spec, path: [] };
  let parts: Part[] = [root];
  for (const [index, step] of steps.entries()) {
    if (index === 0 && step === 'requirements' && steps.length > 1) continue;
    const offered =
      index === 1 && steps[0] === 'requirements' ? declarations(spec) : parts.flatMap((part) => below(part, step));
    parts = offered.filter(matcher(step));
    if (parts.length === 0) return { parts, missing: { step, known: [...new Set(offered.map(({ name }) => name))] } };
  }
  return { parts, missing: { step: '', known: [] } };
}

/** The operations of a group. */
function inGroup(spec: Mapping, group: string): Found {
  const operations = find(spec, ['operations', '*']).parts;
  const groupOf = ({ value }: Part) => textOf(child(value, 'group')) ?? [];
  const known = [...new Set(operations.flatMap(groupOf))];
  return { parts: operations.filter((part) => groupOf(part) === group), missing: { step: group, known } };
}

const ENUM_KEYS = ['members', 'flags', 'js', 'doc', 'package', 'formerly', 'c'];

/** An enum's members can be named with or without `members/`, however the enum is written. */
function below(part: Part, step: string): Part[] {
  const { path, value } = part;
  if (path[0] !== 'enums' || path.length !== 2) return partsIn(value, path);
  if (step === 'members' && value.kind === 'list') return [{ ...part, name: step, path: [...path, step] }];
  return ENUM_KEYS.includes(step)
    ? partsIn(value, path)
    : partsIn(child(value, 'members') ?? value, [...path, 'members']);
}

function matcher(step: string): (part: Part) => boolean {
  if (!step.includes('*')) return ({ name, key }) => name === step || key === step;
  const [first = '', ...others] = step.split('*');
  const last = others.pop() ?? '';
  return ({ name }) => {
    let from = name.startsWith(first) ? first.length : Number.POSITIVE_INFINITY;
    for (const piece of others) {
      const index = name.indexOf(piece, from);
      from = index < 0 ? Number.POSITIVE_INFINITY : index + piece.length;
    }
    return name.endsWith(last) && from <= name.length - last.length;
  };
}
