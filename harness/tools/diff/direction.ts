/** A type that takes more values, or fewer, breaks callers in one direction and spares them in the other. */

import { partsOf } from '../../spec/build/types.ts';
import { callbackOf } from '../../spec/environment.ts';
import { ancestors } from '../../spec/expression/types.ts';
import type { Parameter, ScalarName, Type } from '../../spec/spec.ts';
import { align, type Classes, type Sides } from './change.ts';

/** How the values of a new type stand to those of the old one. */
export type Breadth = 'same' | 'wider' | 'narrower' | 'other';

/** Whether callers give the value, or get it. */
export type Direction = 'in' | 'out';

/** The next types up. A `long` is a bigint in TypeScript, so no number widens to it. */
const WIDENS_TO: Partial<Record<ScalarName, ScalarName[]>> = {
  int8: ['int16'],
  uint8: ['int16', 'uint16'],
  int16: ['int', 'float'],
  uint16: ['int', 'uint32', 'float'],
  int: ['double'],
  uint32: ['double'],
  float: ['double'],
  char: ['string'],
};

const widens = (from: ScalarName, to: ScalarName): boolean =>
  from === to || (WIDENS_TO[from] ?? []).some((next) => widens(next, to));

export function breadthOf(sides: Sides, old: Type, next: Type): Breadth {
  const current = (type: Type): Type => {
    if ('of' in type) return { ...type, of: current(type.of) };
    if (type.kind === 'scalar' || !('name' in type) || type.name === undefined) return type;
    return { ...type, name: sides.renaming.newName('type', type.name) };
  };
  /** A named type counts as itself here: what changes inside it is a change of its own. */
  const fits = (from: Type, to: Type): boolean => {
    if (to.kind === 'optional' && from.kind !== 'optional') return fits(from, to.of);
    if (to.kind === 'optional' && from.kind === 'optional') return from.absence === to.absence && fits(from.of, to.of);
    if (from.kind === 'list' && to.kind === 'list') return fits(from.of, to.of);
    if (from.kind === 'scalar' && to.kind === 'scalar')
      return from.unknown === to.unknown && widens(from.name, to.name);
    if (from.kind === 'enum' && to.kind === 'scalar')
      return widens('int', to.name) && sides.next.language === undefined;
    if (from.kind === 'handle' && to.kind === 'handle') return ancestors(from.name, sides.next).includes(to.name);
    if (from.kind !== to.kind) return false;
    return 'name' in from && 'name' in to && from.name
      ? from.name === to.name
      : JSON.stringify(from) === JSON.stringify(to);
  };
  const [grows, shrinks] = [fits(current(old), next), fits(next, current(old))];
  if (grows) return shrinks ? 'same' : 'wider';
  return shrinks ? 'narrower' : 'other';
}

export interface Move {
  breadth: Breadth;
  direction: Direction;
}

export function sparesCallers({ breadth, direction }: Move): boolean {
  return breadth === 'same' || breadth === (direction === 'in' ? 'wider' : 'narrower');
}

/** What these moves do to callers and implementations, apart from how C lays the values out. */
export function classesOf(moves: Move[]): Partial<Classes> {
  if (moves.some(({ breadth }) => breadth === 'other')) return { source: 'breaking' };
  const real = moves.filter(({ breadth }) => breadth !== 'same');
  if (real.length === 0) return {};
  if (real.every(sparesCallers)) return { behaviour: 'stricter', sparesCallers: true };
  return { source: 'breaking', behaviour: real.some(sparesCallers) ? 'changed' : 'looser' };
}

export function explained(subject: string, { breadth, direction }: Move): string[] {
  if (breadth === 'same' || breadth === 'other') return [];
  if (direction === 'in') return [`callers may pass ${breadth === 'wider' ? 'more' : 'less'} as ${subject}`];
  return [
    breadth === 'wider'
      ? `callers may get more as ${subject} than they expect`
      : `implementations may give less as ${subject}`,
  ];
}

/** The operations of both specs that take a type, and those that give it, however deep inside. By their old names. */
export function usersOf({ old, next, renaming }: Sides, oldName: string): Record<Direction, string[]> {
  const name = renaming.newName('type', oldName);
  const flipped = (direction: Direction): Direction => (direction === 'in' ? 'out' : 'in');
  const within = (inputs: Parameter[], outputs: Parameter[], direction: Direction): Direction[] => [
    ...inputs.flatMap(({ type }) => directions(type, direction)),
    ...outputs.filter(({ hidden }) => !hidden).flatMap(({ type }) => directions(type, flipped(direction))),
  ];
  const directions = (type: Type, direction: Direction): Direction[] => {
    const callback = callbackOf(next, type);
    const own = type.kind !== 'scalar' && 'name' in type && type.name === name ? [direction] : [];
    // What a caller's function takes, the caller gets.
    if (callback) return [...own, ...within(callback.inputs, callback.outputs, flipped(direction))];
    return [...own, ...partsOf(type).flatMap((part) => directions(part, direction))];
  };
  const { pairs } = align(old.operations, next.operations, (each) => renaming.newName('operation', each));
  const found = [
    ...pairs.map(([a, b]) => ({ name: a.name, ways: within(b.inputs, b.outputs, 'in') })),
    ...(next.events ?? []).map((event) => ({ name: event.name, ways: within(event.inputs, [], 'out') })),
  ];
  const going = (direction: Direction) => found.filter(({ ways }) => ways.includes(direction)).map((each) => each.name);
  return { in: going('in'), out: going('out') };
}

export function directionsOf(users: Record<Direction, string[]>): Direction[] {
  return (['in', 'out'] as const).filter((direction) => users[direction].length > 0);
}
