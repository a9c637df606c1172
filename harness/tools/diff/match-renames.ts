/** Finds the renames that no `rename` states. */

import { declaredNames } from '../../spec/former-names.ts';
import type { Rename } from '../../spec/renaming.ts';
import { Renaming } from '../../spec/renaming.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { distance } from '../../text/suggest.ts';
import { prose } from '../../text/words.ts';
import { Canonical } from './canonical.ts';
import { type Aligned, align, type Sides } from './change.ts';
import { shapeOf } from './operations.ts';

export interface Suggestion extends Rename {
  why: string;
}

type Named = { name: string; formerly?: string[] | undefined };

const typesOf = (spec: Spec) => [...spec.handles, ...spec.enums, ...spec.structs];
const requirementsOf = ({ requirements }: Spec) => requirements.map((each) => ({ ...each, name: each.id }));

function aligned<T extends Named>(sides: Sides, kind: Rename['kind'], of: (spec: Spec) => T[]): Aligned<T> {
  return align(of(sides.old), of(sides.next), (name) => sides.renaming.newName(kind, name));
}

export function extended(sides: Sides, more: Rename[]): Sides {
  return { ...sides, renaming: new Renaming([...sides.renaming.list, ...more]) };
}

/**
 * The two specs need not come from one base: one may have in its text what the other gets from `changes`. So a rename
 * counts only where the names bear it out.
 */
function statedRenames(old: Spec, next: Spec): Renaming {
  const between = Renaming.between(old, next);
  if (between.list.length === 0) return between;
  const [before, after] = [declaredNames(old), declaredNames(next)];
  const borneOut = ({ kind, owner, from, to }: Rename): boolean => {
    const newOwner = owner && between.newName(kind === 'parameter' ? 'operation' : 'type', owner);
    const was = before.filter((each) => each.kind === kind && each.owner === owner);
    const is = after.filter((each) => each.kind === kind && each.owner === newOwner);
    const history = (things: Named[], name: string) => things.find((each) => each.name === name)?.formerly?.join();
    if (history(was, from) === undefined || history(is, to) === undefined) return false;
    // After a swap both names are there either way.
    if (kind === 'parameter') return was.some(({ name }, index) => name !== is[index]?.name);
    return history(is, from) !== history(was, from);
  };
  return new Renaming(between.list.filter(borneOut));
}

/** The renames that are certain: those that `changes` made, those that `formerly` lists, and parameters in place. */
export function knownRenames(old: Spec, next: Spec): Sides {
  const stated = { old, next, renaming: statedRenames(old, next) };
  const listed = (kind: Rename['kind'], of: (spec: Spec) => Named[]) =>
    formerNames(kind, of(old), of(next), stated.renaming);
  const outer = extended(stated, [
    ...listed('operation', (spec) => spec.operations),
    ...listed('type', typesOf),
    ...listed('error', (spec) => spec.errors),
    ...listed('requirement', requirementsOf),
  ]);
  const within = (kind: Rename['kind'], owner: string, before: Named[], after: Named[]) =>
    formerNames(kind, before, after, stated.renaming, owner);
  return withParameters(
    extended(outer, [
      ...aligned(outer, 'type', (spec) => spec.enums).pairs.flatMap(([a, b]) =>
        within('member', a.name, a.members, b.members),
      ),
      ...aligned(outer, 'type', (spec) => spec.structs).pairs.flatMap(([a, b]) =>
        within('field', a.name, a.fields, b.fields),
      ),
    ]),
  );
}

/** A name that is still in use is followed only where its old holder has moved on too, as in a swap. */
function formerNames(
  kind: Rename['kind'],
  before: Named[],
  after: Named[],
  stated: Renaming,
  owner?: string,
): Rename[] {
  const moved = stated.of(kind, owner);
  const left = new Map(before.filter(({ name }) => !Object.hasOwn(moved, name)).map((each) => [each.name, each]));
  const found = after.flatMap(({ name, formerly = [] }): Rename[] => {
    const known = before.find((each) => each.name === name)?.formerly ?? [];
    const from = formerly.findLast((earlier) => left.has(earlier) && !known.includes(earlier));
    if (from === undefined || Object.values(moved).includes(name)) return [];
    left.delete(from);
    return [{ kind, ...(owner && { owner }), from, to: name }];
  });
  const vacated = (name: string) => !left.has(name);
  const refilled = (name: string) => found.some(({ to }) => to === name) || !after.some((each) => each.name === name);
  return found.filter(({ from, to }) => vacated(to) && refilled(from));
}

/** A parameter that keeps its place and its type under a new name is the same parameter. */
export function withParameters(sides: Sides): Sides {
  const [was, is] = [new Canonical(sides.renaming), new Canonical(sides.renaming.inverse())];
  const found = aligned(sides, 'operation', (spec) => spec.operations).pairs.flatMap(([a, b]) => {
    if (shapeOf(a, was) !== shapeOf(b, is)) return [];
    const [before = [], after = []] = [a, b].map(({ inputs, outputs }) =>
      [...inputs, ...outputs].map(({ name }) => name),
    );
    const expected = before.map((name) => sides.renaming.newName('parameter', name, a.name));
    return before.flatMap((from, index): Rename[] => {
      const to = after[index] ?? from;
      const isNew = expected[index] === from && !after.includes(from) && !expected.includes(to);
      return isNew && before.indexOf(from) === index ? [{ kind: 'parameter', owner: a.name, from, to }] : [];
    });
  });
  return extended(sides, found);
}

/** Pairs each removal with the addition of the same key whose name is nearest. */
function match<T extends Named>(
  { removed, added }: Aligned<T>,
  key: (item: T, side: 'old' | 'next') => string | undefined,
  rest: Omit<Suggestion, 'from' | 'to'>,
): Suggestion[] {
  const candidates = new Map<string | undefined, T[]>();
  for (const item of added) candidates.set(key(item, 'next'), [...(candidates.get(key(item, 'next')) ?? []), item]);
  candidates.delete(undefined);
  const ranked = removed
    .flatMap((a) => (candidates.get(key(a, 'old')) ?? []).map((b) => ({ from: a.name, to: b.name })))
    .map((pair) => ({ ...pair, edits: distance(pair.from, pair.to) }))
    .sort((a, b) => a.edits - b.edits);
  const [froms, tos] = [new Set<string>(), new Set<string>()];
  return ranked.flatMap(({ from, to }) => {
    if (froms.has(from) || tos.has(to)) return [];
    froms.add(from);
    tos.add(to);
    return [{ ...rest, from, to }];
  });
}

/** Where a removal and an addition match. Each kind of match helps to find the next. */
export function suggestRenames(known: Sides): Suggestion[] {
  const found: Suggestion[] = [];
  const sides = () => extended(known, found);
  const content = (type: ReturnType<typeof typesOf>[number]) => {
    if ('members' in type) return `enum ${type.members.map(({ name }) => name)}`;
    return 'fields' in type ? `struct ${type.fields.map(({ name }) => name)}` : type.kind;
  };
  found.push(...match(aligned(sides(), 'type', typesOf), content, { kind: 'type', why: 'they are declared alike' }));
  for (const [a, b] of aligned(sides(), 'type', (spec) => spec.enums).pairs) {
    const members = align(a.members, b.members, (name) => known.renaming.newName('member', name, a.name));
    found.push(
      ...match(members, ({ value }) => `${value}`, { kind: 'member', owner: a.name, why: 'they have the same value' }),
    );
  }
  const errors = aligned(sides(), 'error', (spec) => spec.errors);
  found.push(...match(errors, ({ code }) => code?.toString(), { kind: 'error', why: 'they have the same code' }));
  const requirements = aligned(sides(), 'requirement', requirementsOf);
  found.push(...match(requirements, ({ says }) => prose(says), { kind: 'requirement', why: 'they say the same' }));

  const { renaming } = sides();
  const canonical = { old: new Canonical(renaming), next: new Canonical(renaming.inverse()) };
  const key = (operation: Operation, side: 'old' | 'next') => {
    const ids = operation.cases.map(({ requirement = '' }) => canonical[side].name('requirement', requirement));
    return `${shapeOf(operation, canonical[side])} ${ids}`;
  };
  const operations = () => aligned(sides(), 'operation', (spec) => spec.operations);
  found.push(...match(operations(), key, { kind: 'operation', why: 'they have the same signature and requirements' }));
  // Types alone are weak evidence, so here the parameters' names have to agree too.
  const signature = (operation: Operation, side: 'old' | 'next') =>
    `${shapeOf(operation, canonical[side])} ${[...operation.inputs, ...operation.outputs].map(({ name }) => name)}`;
  found.push(...match(operations(), signature, { kind: 'operation', why: 'they have the same signature' }));
  return found;
}
