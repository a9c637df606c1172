import { findSet, link } from '../reference/mesh.ts';
import { fault, type MeshFault } from './mesh-fault.ts';

export const booleanFaults: MeshFault[] = [
  fault(
    'booleans.subtract-self',
    'subtract',
    'copies a set that is subtracted from itself',
    (sound) => (mesh, first, second) => (first === second ? sound.intersect : sound.subtract)(mesh, first, second),
  ),
  fault(
    'booleans.subtract-all-copies',
    'subtract',
    'one copy in a list cancels all',
    (sound) => (mesh, first, second) => {
      const result = sound.subtract(mesh, first, second);
      if (!sound.isList(mesh, result)) return result;
      const cancelled = findSet(mesh, result).members.filter(({ sets }) => sets.has(findSet(mesh, second)));
      for (const { handle } of cancelled) sound.rmvEntFromSet(mesh, handle, result);
      return result;
    },
  ),
  fault(
    'booleans.subtract-keeps-subsets',
    'subtract',
    'does not subtract contained sets',
    (sound) => (mesh, first, second) => {
      const subsets = [...findSet(mesh, first).subsets];
      const result = sound.subtract(mesh, first, second);
      for (const subset of subsets) link(findSet(mesh, result), 'subsets', subset);
      return result;
    },
  ),
  fault(
    'booleans.intersect-order',
    'intersect',
    'follows the order of the second list',
    (sound) => (mesh, first, second) => sound.intersect(mesh, second, first),
  ),
  fault(
    'booleans.intersect-in-place',
    'intersect',
    'gives the first operand back when it is empty',
    (sound) => (mesh, first, second) => {
      const { members, subsets } = findSet(mesh, first);
      return members.length + subsets.size === 0 && mesh.sets.has(second)
        ? first
        : sound.intersect(mesh, first, second);
    },
  ),
  fault(
    'booleans.unite-self',
    'unite',
    'does not double a list that is united with itself',
    (sound) => (mesh, first, second) => (first === second ? sound.intersect : sound.unite)(mesh, first, second),
  ),
  fault(
    'booleans.unite-ordered',
    'unite',
    'the union of a set and a list is a list',
    (sound) => (mesh, first, second) => {
      const result = sound.unite(mesh, first, second);
      findSet(mesh, result).isList = sound.isList(mesh, second);
      return result;
    },
  ),
  fault(
    'booleans.unite-inherits',
    'unite',
    'the result inherits the children of the first operand',
    (sound) => (mesh, first, second) => {
      const result = sound.unite(mesh, first, second);
      for (const child of findSet(mesh, first).children) link(findSet(mesh, result), 'children', child);
      return result;
    },
  ),
];
