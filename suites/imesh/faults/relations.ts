import { refuse } from '../reference/errors.ts';
import { type EntitySet, findSet, handlesOf, type Relation } from '../reference/mesh.ts';
import { reachable } from '../reference/relations.ts';
import { fault, type MeshFault } from './mesh-fault.ts';

/** Depth first, which marks a set as seen on a long path before a short one gets to expand it. */
function depthFirst(set: EntitySet, relation: Relation, hops: number, seen = new Set<EntitySet>()): Set<EntitySet> {
  for (const other of set[relation]) {
    if (seen.has(other)) continue;
    seen.add(other);
    if (hops !== 0) depthFirst(other, relation, hops - 1, seen);
  }
  return seen;
}

export const relationFaults: MeshFault[] = [
  fault(
    'containment.hops-off-by-one',
    'getEntSets',
    'takes 2 hops for 1',
    (sound) => (mesh, set, hops) => sound.getEntSets(mesh, set, hops === 2 ? 1 : hops),
  ),
  fault(
    'containment.depth-limit',
    'getEntSets',
    'follows four levels at most',
    (sound) => (mesh, set, hops) => sound.getEntSets(mesh, set, hops < 0 ? 3 : Math.min(hops, 3)),
  ),
  fault(
    'containment.diamond',
    'getNumEntSets',
    'counts a set once for each container',
    (sound) => (mesh, handle, hops) => {
      const set = findSet(mesh, handle);
      if (set === mesh.root || hops >= 0) return sound.getNumEntSets(mesh, handle, hops);
      return [...new Set([set, ...reachable(set, 'subsets', hops)])].reduce(
        (sum, { subsets }) => sum + subsets.size,
        0,
      );
    },
  ),
  fault(
    'containment.root-top-level',
    'getNumEntSets',
    'heeds 0 hops on the root set',
    (sound) => (mesh, set, hops) =>
      set === mesh.root.handle && hops === 0
        ? [...mesh.root.subsets].filter(({ containers }) => containers.size === 1).length
        : sound.getNumEntSets(mesh, set, hops),
  ),
  fault(
    'containment.swapped',
    'isEntSetContained',
    'is true in both directions',
    (sound) => (mesh, set, inner) =>
      sound.isEntSetContained(mesh, set, inner) ||
      (inner !== mesh.root.handle && sound.isEntSetContained(mesh, inner, set)),
  ),
  fault(
    'containment.moves',
    'addEntSet',
    'takes the set out of its other containers',
    (sound) => (mesh, inner, set) => {
      sound.addEntSet(mesh, inner, set);
      for (const { handle } of findSet(mesh, inner).containers) {
        if (handle !== set && handle !== mesh.root.handle) sound.rmvEntSet(mesh, inner, handle);
      }
    },
  ),
  fault('containment.root-added', 'addEntSet', 'accepts the root set as a member', (sound) => (mesh, inner, set) => {
    if (inner !== mesh.root.handle) sound.addEntSet(mesh, inner, set);
  }),
  fault(
    'containment.unlinks',
    'rmvEntSet',
    'ends a parent-child link between the two as well',
    (sound) => (mesh, inner, set) => {
      sound.rmvEntSet(mesh, inner, set);
      sound.rmvPrntChld(mesh, set, inner);
    },
  ),
  fault('containment.outlives-destroy', 'destroyEntSet', 'stays in its second container', (sound) => (mesh, handle) => {
    const set = findSet(mesh, handle);
    const [, second] = [...set.containers].filter((container) => container !== mesh.root);
    sound.destroyEntSet(mesh, handle);
    second?.subsets.add(set);
  }),
  fault('links.outlives-destroy', 'destroyEntSet', 'its children keep it as a parent', (sound) => (mesh, handle) => {
    const set = findSet(mesh, handle);
    const children = [...set.children];
    sound.destroyEntSet(mesh, handle);
    for (const { parents } of children) parents.add(set);
  }),
  fault(
    'links.cycle-refused',
    'addPrntChld',
    'refuses to close a cycle of three or more',
    (sound) => (mesh, parent, child) => {
      const closes =
        parent !== child && sound.getChldn(mesh, child, -1).includes(parent) && !sound.isChildOf(mesh, child, parent);
      return closes ? refuse('FAILURE', 'a cycle') : sound.addPrntChld(mesh, parent, child);
    },
  ),
  fault(
    'links.toggle',
    'addPrntChld',
    'adding a link again removes it',
    (sound) => (mesh, parent, child) =>
      (sound.isChildOf(mesh, parent, child) ? sound.rmvPrntChld : sound.addPrntChld)(mesh, parent, child),
  ),
  fault(
    'links.fifth-child',
    'addPrntChld',
    'a fifth child does not learn of its parent',
    (sound) => (mesh, parent, child) => {
      sound.addPrntChld(mesh, parent, child);
      const set = findSet(mesh, parent);
      [...set.children][4]?.parents.delete(set);
    },
  ),
  fault('links.half-removed', 'rmvPrntChld', 'the child keeps its parent', (sound) => (mesh, parent, child) => {
    const linked = sound.isChildOf(mesh, parent, child);
    sound.rmvPrntChld(mesh, parent, child);
    if (linked) findSet(mesh, child).parents.add(findSet(mesh, parent));
  }),
  fault('links.both-directions', 'rmvPrntChld', 'removes the opposite link too', (sound) => (mesh, parent, child) => {
    sound.rmvPrntChld(mesh, parent, child);
    sound.rmvPrntChld(mesh, child, parent);
  }),
  fault(
    'links.own-child',
    'isChildOf',
    'every set is its own child',
    (sound) => (mesh, parent, child) => sound.isChildOf(mesh, parent, child) || parent === child,
  ),
  fault(
    'links.depth-first',
    'getChldn',
    'misses what lies past a set that it first met on a longer path',
    () => (mesh, set, hops) => handlesOf(depthFirst(findSet(mesh, set), 'children', hops)),
  ),
  fault(
    'links.all-is-none',
    'getNumPrnt',
    'takes -1 hops for 0',
    (sound) => (mesh, set, hops) => sound.getNumPrnt(mesh, set, Math.max(hops, 0)),
  ),
  fault(
    'links.one-too-far',
    'getNumChld',
    'goes a level too far for 1 hop',
    (sound) => (mesh, set, hops) => sound.getNumChld(mesh, set, hops === 1 ? 2 : hops),
  ),
  fault('links.repeated-ancestor', 'getPrnts', 'repeats a grandparent of two parents', (sound) => (mesh, set, hops) => {
    const ancestors = sound.getPrnts(mesh, set, hops);
    const parents = hops === 0 ? [] : sound.getPrnts(mesh, set, 0);
    return [
      ...ancestors,
      ...ancestors.filter((above) => parents.filter((parent) => sound.isChildOf(mesh, above, parent)).length > 1),
    ];
  }),
];
