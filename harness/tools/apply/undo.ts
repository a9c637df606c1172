/** Writes the `changes` that lead from an edited spec back to what it was. */
import { applyChanges } from '../../spec/changes/apply.ts';
import { pathOf } from '../../spec/changes/rename.ts';
import { type Rename, Renaming } from '../../spec/renaming.ts';
import { Diagnostics } from '../../text/diagnostics.ts';
import { parseYaml } from '../../text/parse-yaml.ts';
import { Source } from '../../text/source.ts';
import { child, clone, entriesOf, itemsOf, type Mapping, type Tree, textOf } from '../../text/tree.ts';
import { blockText, nodeOf } from './yaml/render.ts';

/** An item of `changes`, as plain data that may hold YAML nodes. */
export type Change = Record<string, unknown>;

/** A change has side effects, and moves what an index means, so the rest is worked out again after each round. */
const MOST_ROUNDS = 10;
/** A version's file gives these at its top. */
const NOT_BY_CHANGES = ['version', 'reference'];

export function isEqual(a: Tree | undefined, b: Tree | undefined): boolean {
  if (a?.kind === 'scalar' && b?.kind === 'scalar')
    return a.value === b.value && (a.value === null || a.text === b.text);
  if (a?.kind === 'list' && b?.kind === 'list')
    return a.items.length === b.items.length && a.items.every((item, index) => isEqual(item, b.items[index]));
  if (a?.kind !== 'map' || b?.kind !== 'map') return a === b;
  return a.entries.size === b.entries.size && entriesOf(a).every(([key, { value }]) => isEqual(value, child(b, key)));
}

export function changesBack(edited: Mapping, original: Mapping, renames: Rename[]): Change[] {
  const tree = clone(edited);
  const all: Change[] = [];
  const make = (changes: Change[]) => {
    const diagnostics = new Diagnostics();
    applyChanges(tree, itemsOf(parseYaml(new Source('', blockText(changes)), diagnostics)), diagnostics);
    all.push(...changes);
  };
  const back = new Renaming(renames).inverse().list;
  const paths = back.map(({ kind, from, to, owner }) => [pathOf(tree, kind, from, owner), to]);
  if (paths.length > 0) make([{ rename: Object.fromEntries(paths) }]);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const changes = changesBetween(tree, original);
    if (changes.length === 0) break;
    make(changes);
  }
  return all;
}

interface Part {
  /** The same in both trees. */
  identity: string;
  /** What a path calls it. */
  step: string;
  key: string;
  value: Tree;
}

/** Gives nothing for what no path can reach into, and so has to be set as a whole. */
function partsOf(tree: Tree, path: string[]): Part[] | undefined {
  if (tree.kind === 'scalar') return undefined;
  if (tree.kind === 'map') {
    const parts = entriesOf(tree).map(([key, { value }]) => ({ identity: key, step: key, key, value }));
    const reachable = parts.every(({ key }) => !/[/*]/.test(key));
    return reachable && !(path.length === 2 && path[0] === 'requirements') ? parts : undefined;
  }
  const ids = tree.items.map((item) => textOf(child(item, 'id')) ?? '');
  if (tree.items.some((item) => item.kind !== 'map')) return undefined;
  return tree.items.map((value, index) => {
    const twins = [...ids.keys()].filter((other) => ids[other] === ids[index]);
    const step = (twins.length === 1 && ids[index]) || String(index);
    return { identity: `${ids[index]} ${twins.indexOf(index)}`, step, key: String(index), value };
  });
}

function changesBetween(from: Mapping, to: Mapping): Change[] {
  const set: Change = {};
  const remove: string[] = [];
  const additions: Change[] = [];
  const compare = (a: Tree, b: Tree, path: string[]): void => {
    if (isEqual(a, b)) return;
    const here = path.join('/');
    const [before, after] = a.kind === b.kind ? [partsOf(a, path), partsOf(b, path)] : [];
    const shared = (these: Part[], those: Part[]) =>
      these.filter(({ identity }) => those.some((other) => other.identity === identity));
    const order = (parts: Part[]) => String(parts.map(({ identity }) => identity));
    if (!before || !after || (here && order(shared(before, after)) !== order(shared(after, before)))) {
      set[here] = nodeOf(b);
      // Setting a requirement leaves the keys that are not given.
      if (path[0] === 'requirements' && path.length === 2)
        remove.push(...entriesOf(a).flatMap(([key]) => (child(b, key) ? [] : [`${here}/${key}`])));
      return;
    }
    const wanted = ({ key }: Part) => here !== '' || !NOT_BY_CHANGES.includes(key);
    const [kept, same] = [shared(before, after), shared(after, before)];
    const gone = before.filter((part) => wanted(part) && !kept.includes(part));
    const missing = after.filter((part) => wanted(part) && !same.includes(part));
    remove.push(...gone.map(({ step }) => [...path, step].join('/')));
    for (const part of missing) {
      const next = after.slice(after.indexOf(part)).find((later) => same.includes(later));
      const value = nodeOf(part.value);
      if (!here) set[part.key] = value;
      else if (b.kind === 'map') additions.push({ add: { [here]: { [part.key]: value } }, before: next?.key });
      else
        additions.push({ add: { [here]: [value] }, before: next && (next.step === next.key ? part.key : next.step) });
    }
    if (b.kind === 'list' && gone.length + missing.length > 0) return;
    for (const part of kept.filter(wanted)) {
      const partner = after.find(({ identity }) => identity === part.identity);
      if (partner) compare(part.value, partner.value, [...path, part.step]);
    }
  };
  compare(from, to, []);
  return [...(Object.keys(set).length > 0 ? [{ set }] : []), ...(remove.length > 0 ? [{ remove }] : []), ...additions];
}
