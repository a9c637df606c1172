/** Renames parts of a spec, all at once, in their declarations and wherever they are used. */
import { type Diagnostics, shownSpot } from '../../text/diagnostics.ts';
import type { Spot } from '../../text/source.ts';
import { child, itemsOf, type Mapping, type Tree, textOf, textTree } from '../../text/tree.ts';
import { validate } from '../../text/validate.ts';
import { defaultLabel } from '../build/types.ts';
import type { Rename } from '../renaming.ts';
import { id, identifier } from '../schema.ts';
import { carry } from './carry.ts';
import { find, type Part } from './paths.ts';

export interface WantedRename {
  part: Part;
  /** Where its path is written. */
  at: Spot;
  to: Tree;
}

const KINDS: [RegExp, Rename['kind'], (owner: string) => string[]][] = [
  [/^operations\/[^/]+$/, 'operation', () => ['operations/*']],
  [
    /^operations\/[^/]+\/(in|inout|out)\/[^/]+$/,
    'parameter',
    (owner) => ['in', 'inout', 'out', 'let'].map((key) => `operations/${owner}/${key}/*`),
  ],
  [/^(handles|enums|structs)\/[^/]+$/, 'type', () => ['handles/*', 'enums/*', 'structs/*']],
  [/^enums\/[^/]+\/members\/[^/]+$/, 'member', (owner) => [`enums/${owner}/members/*`]],
  [/^errors\/[^/]+$/, 'error', () => ['errors/*']],
  [/^requirements\/[^/]+$/, 'requirement', () => ['requirements/*']],
];

export function renameParts(spec: Mapping, wanted: WantedRename[], diagnostics: Diagnostics): Rename[] {
  const errors = diagnostics.errors;
  const leaving = new Set(wanted.map(({ part }) => part.value));
  const arriving = new Map<string, Spot>();
  const planned = wanted.flatMap(({ part, at, to: written }) => {
    const [, kind, neighbours] = KINDS.find(([pattern]) => pattern.test(part.path.join('/'))) ?? [];
    if (!kind || !neighbours) {
      const hint = 'Operations, parameters, types, enum members, errors and requirements can.';
      diagnostics.report(at, 'bad-change', `\`${part.path.join('/')}\` cannot be renamed`, hint);
      return [];
    }
    if (wanted.find((other) => other.part.value === part.value)?.to !== written) {
      diagnostics.report(at, 'bad-change', `\`${part.name}\` is renamed twice in one \`rename\``);
    }
    const to = validate(written, kind === 'requirement' ? id : identifier, diagnostics);
    if (to === undefined) return [];
    const owner = part.path.length > 2 ? part.path[1] : undefined;
    const holder = neighbours(owner ?? '')
      .flatMap((path) => find(spec, path.split('/')).parts)
      .find(({ name, value }) => name === to && !leaving.has(value));
    const rival = arriving.get(`${kind}/${owner}/${to}`);
    const repeated = rival === written.at && kind === 'requirement';
    arriving.set(`${kind}/${owner}/${to}`, written.at);
    if (to === part.name) diagnostics.report(written.at, 'bad-change', `\`${to}\` has this name already`);
    else if (holder) diagnostics.report(written.at, 'name-taken', kind, to, shownSpot(holder.at));
    else if (rival && !repeated) diagnostics.report(written.at, 'bad-change', `two things are renamed to \`${to}\``);
    const rename: Rename = { kind, ...(owner && { owner }), from: part.name, to };
    return repeated ? [] : [{ part, at: written.at, rename }];
  });
  if (diagnostics.errors > errors) return [];

  // Passing through names that nothing else has lets two things swap theirs. Inner names go first and come back
  // last, so that their owners have the names given here.
  const inner = planned.filter(({ rename }) => rename.owner);
  const outer = planned.filter(({ rename }) => !rename.owner);
  for (const group of [inner, outer]) {
    const passing = (index: number) => `renamed__${index}__`;
    for (const [index, { rename, at }] of group.entries())
      carry(spec, { ...rename, to: passing(index) }, at, diagnostics);
    for (const [index, { rename, at }] of group.entries())
      carry(spec, { ...rename, from: passing(index) }, at, diagnostics);
  }
  for (const { part, rename, at } of outer) keepIdentity(spec, part, rename, at);
  return planned.map(({ rename }) => rename);
}

/** Old names are remembered. A handle type keeps its label, which names the instance, and a method follows its operation. */
function keepIdentity(spec: Mapping, { path, value }: Part, { from, to }: Rename, at: Spot): void {
  const entry = (child(spec, path[0] ?? '') as Mapping | undefined)?.entries.get(to);
  if (!entry || (path[0] !== 'operations' && path[0] !== 'handles')) return;
  const declared: Mapping = value.kind === 'map' ? value : { kind: 'map', at, entries: new Map() };
  entry.value = declared;
  const set = (key: string, value: Tree) => declared.entries.set(key, { at, value });
  const earlier = itemsOf(child(declared, 'formerly')).filter((name) => textOf(name) !== to);
  set('formerly', { kind: 'list', at, items: [...earlier, textTree(from, at)] });
  if (path[0] === 'handles' && !child(declared, 'label')) set('label', textTree(defaultLabel(from), at));
  const method = textOf(child(declared, 'method'));
  if (method === undefined || !from.endsWith(method)) return;
  const lead = from.slice(0, -method.length);
  set('method', textTree(to.startsWith(lead) && to !== lead ? to.slice(lead.length) : to, at));
}
