import { MeshError, refuse } from '../reference/errors.ts';
import type { Mesh } from '../reference/mesh.ts';
import { fault, type MeshFault } from './mesh-fault.ts';

export const instanceFaults: MeshFault[] = [
  fault(
    'instance.foreign-option',
    'newMesh',
    "refuses another implementation's option",
    (sound) => (options) =>
      options.includes(':') ? refuse('INVALID_ARGUMENT', 'unknown option') : sound.newMesh(options),
  ),
  fault('instance.shared-tags', 'newMesh', 'instances that are alive together share one tag table', (sound) => {
    let previous: Mesh | undefined;
    return (options) => {
      const mesh = sound.newMesh(options);
      if (previous && !previous.destroyed) mesh.tags = previous.tags;
      previous = mesh;
      return mesh;
    };
  }),
  {
    name: 'instance.dtor-clears-others',
    operation: 'dtor',
    says: 'destroying one instance wipes the tag values of the others',
    plant(sound) {
      const alive = new Set<Mesh>();
      return {
        newMesh(options) {
          const mesh = sound.newMesh(options);
          alive.add(mesh);
          return mesh;
        },
        dtor(mesh) {
          alive.delete(mesh);
          for (const other of alive) for (const tag of other.tags.values()) tag.values.clear();
          sound.dtor(mesh);
        },
      };
    },
  },
  fault(
    'instance.dimension-ignored',
    'setGeometricDimension',
    'accepts 2 and stays at 3',
    (sound) => (mesh, dimension) => sound.setGeometricDimension(mesh, dimension === 2 ? mesh.dimension : dimension),
  ),
  fault('instance.storage-order', 'getDfltStorage', 'gives UNDETERMINED, which 1.4 no longer has', () => () => 2),
  fault('instance.optimize-drops-empty', 'optimize', 'collects empty sets as garbage', (sound) => (mesh) => {
    for (const set of mesh.root.subsets) if (set.members.length === 0) sound.destroyEntSet(mesh, set.handle);
    return false;
  }),
  fault('instance.optimize-sorts-lists', 'optimize', 'sorts the members of lists too', () => (mesh) => {
    for (const set of mesh.root.subsets) if (set.isList) set.members.sort((a, b) => a.handle - b.handle);
    return false;
  }),
];

/** These wrap the operations from outside the code that records the last error. */
export const lastErrorFaults: MeshFault[] = [
  fault('error.not-cleared', 'createVtx', 'leaves the error of an earlier call', (sound) => (mesh, ...point) => {
    const { lastError } = mesh;
    const vertex = sound.createVtx(mesh, ...point);
    mesh.lastError = lastError;
    return vertex;
  }),
  fault(
    'error.old-numbering',
    'getErrorType',
    'numbers the tag errors as version 1.2 did',
    (sound) => (mesh) => sound.getErrorType(mesh) + (mesh.lastError?.code.startsWith('TAG_') ? 1 : 0),
  ),
  fault('error.not-recorded', 'getTagHandle', 'refuses without recording the error', (sound) => (mesh, name) => {
    try {
      return sound.getTagHandle(mesh, name);
    } finally {
      mesh.lastError = undefined;
    }
  }),
  fault('error.other-code', 'destroyTag', 'records FAILURE whatever it reports', (sound) => (mesh, tag, forced) => {
    try {
      sound.destroyTag(mesh, tag, forced);
    } finally {
      mesh.lastError &&= new MeshError('FAILURE', 'the call failed');
    }
  }),
];
