import { refuse } from '../reference/errors.ts';
import { type EntitySet, findEntity, findSet } from '../reference/mesh.ts';
import { fault, type MeshFault } from './mesh-fault.ts';

export const setFaults: MeshFault[] = [
  fault(
    'sets.duplicate-past-16',
    'addEntToSet',
    'looks for a duplicate among the first 16 members only',
    (sound) => (mesh, handle, setHandle) => {
      const [entity, set] = [findEntity(mesh, handle), findSet(mesh, setHandle)];
      const overlooked = !set.isList && set.members.indexOf(entity) >= 16;
      sound.addEntToSet(mesh, handle, setHandle);
      if (overlooked) set.members.push(entity);
    },
  ),
  fault(
    'sets.adjacent-copy',
    'addEntToSet',
    'a list ignores the entity that it ends with',
    (sound) => (mesh, entity, handle) => {
      const set = findSet(mesh, handle);
      if (!set.isList || set.members.at(-1)?.handle !== entity) sound.addEntToSet(mesh, entity, handle);
    },
  ),
  fault('sets.first-copy', 'rmvEntFromSet', 'a list loses its first copy', (sound) => (mesh, entity, handle) => {
    const set = findSet(mesh, handle);
    const first = set.members.findIndex((member) => member.handle === entity);
    const last = set.members.findLastIndex((member) => member.handle === entity);
    if (first === last) sound.rmvEntFromSet(mesh, entity, handle);
    else set.members.splice(first, 1);
  }),
  fault(
    'sets.swap-remove',
    'rmvEntFromSet',
    "fills the gap with the list's last member",
    (sound) => (mesh, entity, handle) => {
      const set = findSet(mesh, handle);
      const index = set.members.findLastIndex((member) => member.handle === entity);
      sound.rmvEntFromSet(mesh, entity, handle);
      if (set.isList && index >= 0 && index < set.members.length)
        set.members.splice(index, 0, ...set.members.splice(-1));
    },
  ),
  fault(
    'sets.absent-refused',
    'rmvEntFromSet',
    'refuses to remove from an empty set',
    (sound) => (mesh, entity, set) =>
      findSet(mesh, set).members.length === 0
        ? refuse('FAILURE', 'the set is empty')
        : sound.rmvEntFromSet(mesh, entity, set),
  ),
  fault(
    'sets.batch-deduplicated',
    'addEntArrToSet',
    'a list gets one copy of an entity named twice',
    (sound) => (mesh, entities, set) => sound.addEntArrToSet(mesh, [...new Set(entities)], set),
  ),
  fault(
    'sets.growth-drops-one',
    'addEntArrToSet',
    'loses a member when the set grows past 64',
    (sound) => (mesh, entities, handle) => {
      const set = findSet(mesh, handle);
      const before = set.members.length;
      sound.addEntArrToSet(mesh, entities, handle);
      const lost = before <= 64 ? set.members[64] : undefined;
      if (lost) sound.rmvEntFromSet(mesh, lost.handle, handle);
    },
  ),
  fault(
    'sets.stops-at-absent',
    'rmvEntArrFromSet',
    'stops at the first entity that is not a member',
    (sound) => (mesh, entities, set) => {
      const absent = sound.isEntArrContained(mesh, set, entities).indexOf(false);
      sound.rmvEntArrFromSet(mesh, absent < 0 ? entities : entities.slice(0, absent), set);
    },
  ),
  fault('sets.all-copies', 'rmvEntArrFromSet', 'removes every copy from a list', (sound) => (mesh, entities, set) => {
    do sound.rmvEntArrFromSet(mesh, entities, set);
    while (sound.isEntArrContained(mesh, set, entities).includes(true));
  }),
  fault(
    'sets.binary-search',
    'isEntContained',
    'gives up in a list at the first younger entity',
    (sound) => (mesh, handle, entity) => {
      const set = findSet(mesh, handle);
      const contained = sound.isEntContained(mesh, handle, entity);
      return contained && (!set.isList || set.members.find((member) => member.handle >= entity)?.handle === entity);
    },
  ),
  fault(
    'sets.flag-word',
    'isEntArrContained',
    'keeps its answers in 32 bits',
    (sound) =>
      (...args) =>
        sound.isEntArrContained(...args).map((contained, index) => contained && index < 32),
  ),
  fault(
    'sets.empty-list',
    'isList',
    'an empty list claims to be a set',
    (sound) => (mesh, set) => sound.isList(mesh, set) && findSet(mesh, set).members.length > 0,
  ),
  {
    name: 'sets.recycled-kind',
    operation: 'createEntSet',
    says: 'a new set that takes the place of a destroyed list is a list too',
    plant(sound) {
      const vacated = new WeakMap<object, EntitySet>();
      return {
        destroyEntSet(mesh, handle) {
          const set = findSet(mesh, handle);
          sound.destroyEntSet(mesh, handle);
          vacated.set(mesh, set);
        },
        createEntSet(mesh, isList) {
          const wasList = vacated.get(mesh)?.isList ?? false;
          vacated.delete(mesh);
          return sound.createEntSet(mesh, isList || wasList);
        },
      };
    },
  },
  fault('sets.cascade', 'destroyEntSet', 'destroys the empty sets within it too', (sound) => (mesh, handle) => {
    const inner = [...findSet(mesh, handle).subsets].filter((set) => set.handle !== handle && set.members.length === 0);
    sound.destroyEntSet(mesh, handle);
    for (const set of inner) sound.destroyEntSet(mesh, set.handle);
  }),
];
