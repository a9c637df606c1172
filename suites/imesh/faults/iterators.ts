import { Topology, Type, typeOf } from '../reference/constants.ts';
import { findCursor } from '../reference/iterators.ts';
import { findSet, type Handle } from '../reference/mesh.ts';
import { fault, type MeshFault } from './mesh-fault.ts';

export const iteratorFaults: MeshFault[] = [
  fault(
    'iterators.topology-ignored',
    'initEntIter',
    'filters by type alone',
    (sound) => (mesh, set, type, topology, resilient) => {
      const iterator = sound.initEntIter(mesh, set, type, topology, resilient);
      if (topology !== Topology.ALL) findCursor(mesh, iterator).matches = (entity) => entity.type === typeOf(topology);
      return iterator;
    },
  ),
  fault(
    'iterators.last-hidden',
    'getNextEntIter',
    "has no data on a set's last member",
    (sound) => (mesh, iterator) => {
      const next = sound.getNextEntIter(mesh, iterator);
      const { position, set } = findCursor(mesh, iterator);
      return position === set.members.length ? { entity: null, hasData: false } : next;
    },
  ),
  fault('iterators.wraps', 'getNextEntIter', 'starts again after the end', (sound) => (mesh, iterator) => {
    const next = sound.getNextEntIter(mesh, iterator);
    if (!next.hasData) sound.resetEntIter(mesh, iterator);
    return next;
  }),
  fault(
    'iterators.skips-copy',
    'getNextEntIter',
    'steps over a second copy that follows the first',
    (sound) => (mesh, iterator) => {
      const next = sound.getNextEntIter(mesh, iterator);
      const cursor = findCursor(mesh, iterator);
      if (cursor.set.members[cursor.position]?.handle === next.entity) cursor.position++;
      return next;
    },
  ),
  fault(
    'iterators.reset-after-end',
    'resetEntIter',
    'does nothing once the end is reached',
    (sound) => (mesh, iterator) => {
      const { position, set } = findCursor(mesh, iterator);
      if (position < set.members.length) sound.resetEntIter(mesh, iterator);
    },
  ),
  fault(
    'iterators.end-resets-others',
    'endEntIter',
    'rewinds the other iterators of the set',
    (sound) => (mesh, iterator) => {
      for (const cursor of findCursor(mesh, iterator).set.cursors) cursor.position = 0;
      sound.endEntIter(mesh, iterator);
    },
  ),
  fault(
    'iterators.chunk-rounded',
    'initEntArrIter',
    'rounds a chunk of 3 up to 4',
    (sound) => (mesh, set, type, topology, chunk, resilient) =>
      sound.initEntArrIter(mesh, set, type, topology, chunk === 3 ? 4 : chunk, resilient),
  ),
  fault(
    'iterators.short-chunk',
    'getNextEntArrIter',
    'drops a last chunk that is not full',
    (sound) => (mesh, iterator) => {
      const { position, chunk } = findCursor(mesh, iterator);
      const next = sound.getNextEntArrIter(mesh, iterator);
      return position > 0 && next.entities.length !== chunk ? { entities: [], hasData: false } : next;
    },
  ),
  fault(
    'iterators.reset-forgets-filter',
    'resetEntArrIter',
    'keeps only to vertices afterwards',
    (sound) => (mesh, iterator) => {
      sound.resetEntArrIter(mesh, iterator);
      findCursor(mesh, iterator).matches = ({ type }) => type === Type.VERTEX;
    },
  ),
  fault(
    'iterators.removal-skips',
    'rmvEntFromSet',
    'a resilient iterator skips a member after a removal behind it',
    (sound) => (mesh, entity, set) => {
      const positions = [...findSet(mesh, set).cursors].map((cursor) => ({ cursor, position: cursor.position }));
      sound.rmvEntFromSet(mesh, entity, set);
      for (const { cursor, position } of positions) cursor.position = position;
    },
  ),
  fault('iterators.delete-rewinds', 'deleteEnt', 'rewinds the iterators of the root set', (sound) => (mesh, entity) => {
    sound.deleteEnt(mesh, entity);
    for (const cursor of mesh.root.cursors) cursor.position = 0;
  }),
  {
    name: 'iterators.additions-unseen',
    operation: ['addEntToSet', 'getNextEntIter'],
    says: 'a resilient iterator misses an entity that is added to its list',
    plant(sound) {
      const unseen = new WeakMap<object, Handle>();
      return {
        addEntToSet(mesh, entity, set) {
          sound.addEntToSet(mesh, entity, set);
          const { isList, cursors } = findSet(mesh, set);
          if (isList) for (const cursor of cursors) unseen.set(cursor, entity);
        },
        getNextEntIter(mesh, iterator) {
          const cursor = findCursor(mesh, iterator);
          const next = sound.getNextEntIter(mesh, iterator);
          const missed = cursor.position === cursor.set.members.length && unseen.get(cursor) === next.entity;
          return missed ? { entity: null, hasData: false } : next;
        },
      };
    },
  },
];
