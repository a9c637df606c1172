/** Renames parts of a spec, all at once, in their declarations and wherever they are used. */
import { type Diagnostics, shownSpot } from '../../text/diagnostics.ts';
import type { Spot } from '../../text/source.ts';
import { child, itemsOf, type Mapping, type Tree, textOf, textTree } from '../../text/tree.ts';
import { validate } from '../../text/validate.ts';
import { defaultLabel } from '../build/types.ts';
import { emptyMap } from '../files/sections.ts';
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
  [/^structs\/[^/]+\/fields\/[^/]+$/, 'field', (owner) => [`structs/${owner}/fields/*`]],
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
      const hint = 'Operations, parameters, types, enum members, fields, errors and requirements can.';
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
    return [{ part, at: written.at, rename, repeated }];
  });
  if (diagnostics.errors > errors) return [];

  // Passing through names that nothing else has lets two things swap theirs. Inner names go first and come back
  // last, so that their owners have the names given here.
  const inner = planned.filter(({ rename }) => rename.owner);
  const outer = planned.filter(({ rename, repeated }) => !rename.owner && !repeated);
  for (const group of [inner, outer]) {
    const passing = (index: number) => `renamed__${index}__`;
    for (const [index, { rename, at }] of group.entries())
      carry(spec, { ...rename, to: passing(index) }, at, diagnostics);
    for (const [index, { rename, at }] of group.entries())
      carry(spec, { ...rename, from: passing(index) }, at, diagnostics);
  }
  for (const { part, rename, at } of planned) {
    const { kind, owner, to } = rename;
    const isTraded = planned.some(
      ({ rename: other }) => other.kind === kind && other.owner === owner && other.from === to,
    );
    keepIdentity(part, rename, at, isTraded);
  }
  return planned.filter(({ repeated }) => !repeated).map(({ rename }) => rename);
}

/** A key for the short form of each kind of declaration, once it has to take `formerly`. */
const SHORT_FORMS: Partial<Record<Rename['kind'], string>> = { type: 'members', field: 'type', error: 'code' };

/** The declaration as a map, which it becomes if it was written in short. */
function opened({ parent, value, at }: Part, kind: Rename['kind']): Mapping {
  if (value.kind === 'map') return value;
  const key = SHORT_FORMS[kind] ?? (parent.kind === 'list' ? 'name' : 'value');
  const long = emptyMap(at);
  if (value.kind !== 'scalar' || value.value !== null) long.entries.set(key, { at, value });
  if (parent.kind === 'list') parent.items[parent.items.indexOf(value)] = long;
  else for (const entry of parent.entries.values()) if (entry.value === value) entry.value = long;
  return long;
}

/** Old names are remembered. A handle type keeps its label, which names the instance, and a method follows its operation. */
function keepIdentity(part: Part, { kind, from, to }: Rename, at: Spot, isTraded: boolean): void {
  if (kind === 'parameter') return;
  const declared = opened(part, kind);
  const set = (key: string, value: Tree) => declared.entries.set(key, { at, value });
  // Only the whole list tells a swap that was swapped back from one that stands.
  const earlier = itemsOf(child(declared, 'formerly')).filter((name) => isTraded || textOf(name) !== to);
  set('formerly', { kind: 'list', at, items: [...earlier, textTree(from, at)] });
  if (part.path[0] === 'handles' && !child(declared, 'label')) set('label', textTree(defaultLabel(from), at));
  const method = textOf(child(declared, 'method'));
  if (method === undefined || !from.endsWith(method)) return;
  const lead = from.slice(0, -method.length);
  set('method', textTree(to.startsWith(lead) && to !== lead ? to.slice(lead.length) : to, at));
}

/** The path that leads to a thing in this spec. */
export function pathOf(spec: Mapping, kind: Rename['kind'], name: string, owner = ''): string | undefined {
  const [, , places] = KINDS.find(([, each]) => each === kind) ?? [];
  const paths = (places?.(owner) ?? []).map((place) => place.replace('*', name));
  return paths.find((path) => find(spec, path.split('/')).parts.length > 0);
}
