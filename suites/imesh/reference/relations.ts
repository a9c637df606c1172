/** The two graphs over sets: containment, and parent-child links. Both may have cycles. */
import {
  type EntitySet,
  findOrdinarySet,
  findSet,
  type Handle,
  handlesOf,
  link,
  type Mesh,
  type Relation,
  unlink,
} from './mesh.ts';

/** Level by level, so that a set is expanded at its least depth. A negative `hops` has no limit. */
export function reachable(start: EntitySet, relation: Relation, hops: number): Set<EntitySet> {
  const found = new Set(start[relation]);
  let level = [...found];
  for (let depth = 0; level.length > 0 && (hops < 0 || depth < hops); depth++) {
    const next: EntitySet[] = [];
    for (const set of level) {
      for (const other of set[relation]) {
        if (!found.has(other)) next.push(other);
        found.add(other);
      }
    }
    level = next;
  }
  return found;
}

function lister(relation: Relation): (mesh: Mesh, set: Handle, hops: number) => Handle[] {
  return (mesh, set, hops) => handlesOf(reachable(findSet(mesh, set), relation, hops));
}

function counter(relation: Relation): (mesh: Mesh, set: Handle, hops: number) => number {
  return (mesh, set, hops) => reachable(findSet(mesh, set), relation, hops).size;
}

function tester(relation: Relation): (mesh: Mesh, from: Handle, to: Handle) => boolean {
  return (mesh, from, to) => findSet(mesh, from)[relation].has(findSet(mesh, to));
}

function changer(change: typeof link, relation: Relation): (mesh: Mesh, from: Handle, to: Handle) => void {
  return (mesh, from, to) => change(findOrdinarySet(mesh, from), relation, findOrdinarySet(mesh, to));
}

export const relations = {
  addEntSet: changer(link, 'containers'),
  rmvEntSet: changer(unlink, 'containers'),
  isEntSetContained: tester('subsets'),
  getNumEntSets: counter('subsets'),
  getEntSets: lister('subsets'),
  addPrntChld: changer(link, 'children'),
  rmvPrntChld: changer(unlink, 'children'),
  isChildOf: tester('children'),
  getNumChld: counter('children'),
  getChldn: lister('children'),
  getNumPrnt: counter('parents'),
  getPrnts: lister('parents'),
};
