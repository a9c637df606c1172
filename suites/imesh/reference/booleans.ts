/** Difference, intersection and union of sets. Lists count their duplicates. */
import { addMember, findSet, type Handle, link, type Mesh, newSet } from './mesh.ts';

type Combine = <T>(first: T[], second: T[]) => T[];

/** Tells whether an item still has a copy in `items` to pair with, and uses that copy up. */
function pairing<T>(items: T[]): (item: T) => boolean {
  const copies = new Map<T, number>();
  for (const item of items) copies.set(item, (copies.get(item) ?? 0) + 1);
  return (item) => {
    const left = copies.get(item) ?? 0;
    copies.set(item, left - 1);
    return left > 0;
  };
}

function difference<T>(first: T[], second: T[]): T[] {
  const cancels = pairing(second);
  return first
    .toReversed()
    .filter((item) => !cancels(item))
    .reverse();
}

function operator(combine: Combine): (mesh: Mesh, first: Handle, second: Handle) => Handle {
  return (mesh, firstHandle, secondHandle) => {
    const first = findSet(mesh, firstHandle);
    const second = findSet(mesh, secondHandle);
    // Before the result exists, or it would be among the root set's subsets.
    const subsets = combine([...first.subsets], [...second.subsets]);
    const result = newSet(mesh, first.isList && second.isList);
    for (const entity of combine(first.members, second.members)) addMember(result, entity);
    for (const subset of subsets) link(result, 'subsets', subset);
    return result.handle;
  };
}

export const booleans = {
  subtract: operator(difference),
  intersect: operator((first, second) => first.filter(pairing(second))),
  unite: operator((first, second) => [...first, ...second]),
};
