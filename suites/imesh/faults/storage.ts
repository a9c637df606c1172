import { existsSync } from 'node:fs';
import { Topology } from '../reference/constants.ts';
import { readSnapshot, writeSnapshot } from '../reference/files.ts';
import { findEntity, findSet, type Mesh } from '../reference/mesh.ts';
import { capture, restore } from '../reference/snapshot.ts';
import { fault, type MeshFault } from './mesh-fault.ts';

const graveyards = new WeakMap<Mesh, unknown[]>();

/** What an instance never lets go of. */
function graveyard(mesh: Mesh): unknown[] {
  const dead = graveyards.get(mesh) ?? [];
  graveyards.set(mesh, dead);
  return dead;
}

export const storageFaults: MeshFault[] = [
  fault('files.pyramids-lost', 'save', 'does not write pyramids', () => (mesh, set, name) => {
    const snapshot = capture(mesh, findSet(mesh, set));
    const elements = snapshot.elements.filter(({ topology }) => topology !== Topology.PYRAMID);
    writeSnapshot(name, { ...snapshot, elements, sets: [], tags: [] });
  }),
  fault('files.whole-mesh', 'save', 'writes the whole mesh for any set', (sound) => (mesh, set, ...rest) => {
    findSet(mesh, set);
    sound.save(mesh, mesh.root.handle, ...rest);
  }),
  fault('files.set-ignored', 'load', 'does not add what it reads to the given set', () => (mesh, set, name) => {
    findSet(mesh, set);
    restore(mesh, readSnapshot(name), mesh.root);
  }),
  fault('files.last-vertex', 'load', 'reads the last vertex twice', () => (mesh, set, name) => {
    const [target, snapshot] = [findSet(mesh, set), readSnapshot(name)];
    restore(mesh, { ...snapshot, vertices: [...snapshot.vertices, ...snapshot.vertices.slice(-1)] }, target);
  }),
  fault(
    'files.missing-is-empty',
    'load',
    'takes a missing file for an empty mesh',
    (sound) => (mesh, set, name, options) => {
      findSet(mesh, set);
      if (existsSync(name)) sound.load(mesh, set, name, options);
    },
  ),
  {
    name: 'files.deleted-return',
    operation: ['save', 'deleteEnt'],
    says: 'the vertex that was deleted last is written to the file',
    plant(sound) {
      const deleted = new WeakMap<Mesh, number[]>();
      return {
        deleteEnt(mesh, entity) {
          const { coords } = findEntity(mesh, entity);
          sound.deleteEnt(mesh, entity);
          if (coords.length > 0) deleted.set(mesh, coords);
        },
        save(mesh, ...rest) {
          const [x, y = 0, z = 0] = deleted.get(mesh) ?? [];
          const ghost = x === undefined ? [] : [sound.createVtx(mesh, x, y, z)];
          try {
            sound.save(mesh, ...rest);
          } finally {
            sound.deleteEntArr(mesh, ghost);
          }
        },
      };
    },
  },
  fault('storage.entities-kept', 'deleteEnt', 'never frees a deleted entity', (sound) => (mesh, handle) => {
    const entity = findEntity(mesh, handle);
    sound.deleteEnt(mesh, handle);
    graveyard(mesh).push(entity);
  }),
  fault('storage.sets-kept', 'destroyEntSet', 'never frees a destroyed set', (sound) => (mesh, handle) => {
    const set = findSet(mesh, handle);
    sound.destroyEntSet(mesh, handle);
    graveyard(mesh).push(set);
  }),
  fault('storage.tombstones', 'rmvEntFromSet', 'keeps a record of every removal', (sound) => (mesh, entity, set) => {
    sound.rmvEntFromSet(mesh, entity, set);
    graveyard(mesh).push({ entity, set });
  }),
];
