/** Differences in types, enum members and errors. */
import { isDeepStrictEqual } from 'node:util';
import { cTypeName } from '../../bindings/conventions/c-type.ts';
import { interfaceOf } from '../../spec/environment.ts';
import type { Rename } from '../../spec/renaming.ts';
import type { EnumType, ErrorType, HandleType, Spec, StructType } from '../../spec/spec.ts';
import { counted } from '../../text/words.ts';
import {
  type Aligned,
  align,
  BREAKS_BINARY,
  BREAKS_BOTH,
  BREAKS_SOURCE,
  type Change,
  change,
  type Sides,
} from './change.ts';
import { addedMember, callbackChanges, fieldChanges, removedMember } from './contents.ts';
import { cNames } from './symbols.ts';

type AnyType = HandleType | EnumType | StructType;

export function typeChanges(sides: Sides): Change[] {
  const { old, next, renaming } = sides;
  const newName = (name: string) => renaming.newName('type', name);
  const handles = align(old.handles, next.handles, newName);
  const enums = align(old.enums, next.enums, newName);
  const structs = align(interfaceOf(old).structs, interfaceOf(next).structs, newName);
  const spelled = { old: spelling(old), next: spelling(next) };
  return [
    ...[handles, enums, structs].flatMap((aligned: Aligned<AnyType>) => [
      ...presence('type', aligned),
      ...aligned.pairs.flatMap(([a, b]) => representation(sides, a, b)),
    ]),
    ...handles.pairs.flatMap(([a, b]) => ancestry(sides, 'type', a, b)),
    ...structs.pairs.flatMap(([a, b]) => fieldChanges(sides, a, b)),
    ...[
      align(old.callbacks ?? [], next.callbacks ?? [], newName),
      align(old.events ?? [], next.events ?? [], (name) => name),
    ].flatMap((aligned) => [
      ...presence('type', aligned),
      ...aligned.pairs.flatMap(([a, b]) => callbackChanges(sides, a, b)),
    ]),
    ...enums.pairs.flatMap(([a, b]) => {
      const members = align(a.members, b.members, (name) => renaming.newName('member', name, a.name));
      const respelled = members.pairs.filter(([x, y]) => x.name === y.name && a.name === b.name);
      return [
        ...presence('member', { ...members, added: [], removed: [] }, a.name),
        ...members.removed.map(({ name }) => removedMember(sides, a, name)),
        ...members.added.map(({ name }) => addedMember(sides, a, name)),
        ...renumbered('member', members, ({ value }) => value, a.name),
        ...respelled.flatMap(([{ name }]) => constantName('member', name, spelled, a.name)),
      ];
    }),
    ...errorChanges(sides, spelled),
  ];
}

type Spelled = Record<'old' | 'next', Map<string, string>>;

function spelling(spec: Spec): Map<string, string> {
  return new Map(cNames(spec).map(({ kind, owner = '', name, c }) => [`${kind}/${owner}/${name}`, c]));
}

function constantName(what: 'member' | 'error', name: string, spelled: Spelled, owner?: string): Change[] {
  const [before, after] = [spelled.old, spelled.next].map((names) => names.get(`${what}/${owner ?? ''}/${name}`));
  if (before === after) return [];
  return [change('changed', what, name, { ...BREAKS_SOURCE, owner, message: `${before} becomes ${after} in C` })];
}

function presence(
  what: Rename['kind'],
  { pairs, removed, added }: Aligned<{ name: string }>,
  owner?: string,
): Change[] {
  return [
    ...pairs
      .filter(([a, b]) => a.name !== b.name)
      .map(([a, b]) => change('renamed', what, a.name, { ...BREAKS_SOURCE, owner, to: b.name })),
    ...removed.map(({ name }) => change('removed', what, name, { ...BREAKS_SOURCE, owner })),
    ...added.map(({ name }) => change('added', what, name, { owner })),
  ];
}

/** Numbers that move by the same amount make one change. */
function renumbered<T extends { name: string }>(
  what: 'member' | 'error',
  { pairs }: Aligned<T>,
  numberOf: (item: T) => number | undefined,
  owner?: string,
): Change[] {
  const shifts = new Map<number, [T, T][]>();
  for (const [a, b] of pairs.filter(([x, y]) => numberOf(x) !== numberOf(y))) {
    const shift = Number(numberOf(b)) - Number(numberOf(a));
    shifts.set(shift, [...(shifts.get(shift) ?? []), [a, b]]);
  }
  return [...shifts].map(([shift, moved]) => {
    const details = moved.map(([a, b]) => `${a.name}: ${numberOf(a) ?? 'none'} -> ${numberOf(b) ?? 'none'}`);
    const subject =
      what === 'error' ? counted(moved.length, 'error code') : `${counted(moved.length, 'value')} of ${owner}`;
    const verb = Number.isNaN(shift) ? 'changed' : `shifted ${shift < 0 ? 'down' : 'up'} by ${Math.abs(shift)}`;
    const name = moved.map(([a]) => a.name).join(', ');
    const message = `${subject} ${moved.length === 1 ? 'is' : 'are'} ${verb}`;
    return change('changed', what, name, { ...BREAKS_BINARY, owner, message, details });
  });
}

function errorChanges(sides: Sides, spelled: Spelled): Change[] {
  const errors = align(sides.old.errors, sides.next.errors, (name) => sides.renaming.newName('error', name));
  return [
    ...presence('error', errors),
    ...renumbered('error', errors, ({ code }) => code),
    ...errors.pairs.flatMap(([a, b]) => [
      ...(a.name === b.name ? constantName('error', a.name, spelled) : []),
      ...ancestry(sides, 'error', a, b),
    ]),
  ];
}

function representation({ old, next }: Sides, a: AnyType, b: AnyType): Change[] {
  const [before, after] = [cTypeName(old, a), cTypeName(next, b)];
  const changes: Change[] = [];
  if (a.name === b.name && before !== after) {
    changes.push(change('changed', 'type', a.name, { ...BREAKS_SOURCE, message: `${before} becomes ${after} in C` }));
  }
  const held = ({ c }: AnyType) => [c.type, c.size, c.fields];
  if (!isDeepStrictEqual(held(a), held(b))) {
    changes.push(
      change('changed', 'type', a.name, { ...BREAKS_BOTH, message: `type ${a.name} is held differently in C` }),
    );
  }
  return changes;
}

function ancestry({ renaming }: Sides, what: 'type' | 'error', a: HandleType | ErrorType, b: typeof a): Change[] {
  const before = a.extends.map((name) => renaming.newName(what, name));
  const lost = before.filter((name) => !b.extends.includes(name));
  const gained = b.extends.filter((name) => !before.includes(name));
  if (lost.length + gained.length === 0) return [];
  const details = [...lost.map((name) => `no longer extends ${name}`), ...gained.map((name) => `extends ${name}`)];
  const classes = what === 'error' ? ({ behaviour: 'changed' } as const) : lost.length > 0 && BREAKS_BOTH;
  return [change('changed', what, a.name, { ...classes, details })];
}
