import { Status, Topology, Type } from '../reference/constants.ts';
import { erase, usersOf } from '../reference/elements.ts';
import { findEntity, findSet } from '../reference/mesh.ts';
import { fault, type MeshFault } from './mesh-fault.ts';

export const entityFaults: MeshFault[] = [
  fault('elements.always-new', 'createEnt', 'reports NEW for an element that existed', (sound) => (...args) => ({
    ...sound.createEnt(...args),
    status: Status.NEW,
  })),
  fault(
    'elements.counted-twice',
    'createEnt',
    'lists an existing edge in the root set again',
    (sound) => (mesh, topology, lower) => {
      const made = sound.createEnt(mesh, topology, lower);
      if (topology === Topology.LINE_SEGMENT && made.status === Status.ALREADY_EXISTED) {
        mesh.root.members.push(findEntity(mesh, made.entity));
      }
      return made;
    },
  ),
  fault(
    'elements.sorted-corners',
    'createEnt',
    "keeps a pyramid's corners in order of age",
    (sound) => (mesh, topology, lower) => {
      const made = sound.createEnt(mesh, topology, lower);
      if (topology === Topology.PYRAMID && made.status === Status.NEW) {
        findEntity(mesh, made.entity).corners.sort((a, b) => a.handle - b.handle);
      }
      return made;
    },
  ),
  fault(
    'elements.extra-corner',
    'createEnt',
    'makes a triangle of the first three of too many vertices',
    (sound) => (mesh, topology, lower) =>
      sound.createEnt(mesh, topology, topology === Topology.TRIANGLE ? lower.slice(0, 3) : lower),
  ),
  fault(
    'elements.first-status',
    'createEntArr',
    'gives every element the status of the first',
    (sound) =>
      (...args) => {
        const { entities, statuses } = sound.createEntArr(...args);
        return { entities, statuses: statuses.map(() => statuses[0] ?? Status.NEW) };
      },
  ),
  fault(
    'elements.prism-stride',
    'createEntArr',
    'steps through the vertices of prisms in fives',
    (sound) => (mesh, topology, lower) => {
      const ofVertices = topology === Topology.PRISM && mesh.entities.get(lower[0] ?? 0)?.type === Type.VERTEX;
      const misread = lower.map((handle, index) => lower[index - Math.floor(index / 6)] ?? handle);
      return sound.createEntArr(mesh, topology, ofVertices ? misread : lower);
    },
  ),
  fault('entities.stays-in-list', 'deleteEnt', 'removes only one copy from a list', (sound) => (mesh, handle) => {
    const entity = findEntity(mesh, handle);
    const lists = [...entity.sets].filter(({ members }) => members.indexOf(entity) !== members.lastIndexOf(entity));
    sound.deleteEnt(mesh, handle);
    for (const { members } of lists) members.push(entity);
  }),
  fault(
    'entities.third-set',
    'deleteEnt',
    'leaves the entity in all but two of its sets',
    (sound) => (mesh, handle) => {
      const entity = findEntity(mesh, handle);
      const forgotten = [...entity.sets].filter((set) => set !== mesh.root).slice(2);
      sound.deleteEnt(mesh, handle);
      for (const { members } of forgotten) members.push(entity);
    },
  ),
  fault(
    'entities.refused-but-untagged',
    'deleteEnt',
    'strips the tags before it finds the entity in use',
    (sound) => (mesh, handle) => {
      const entity = findEntity(mesh, handle);
      for (const tag of mesh.tags.values()) tag.values.delete(entity);
      sound.deleteEnt(mesh, handle);
    },
  ),
  fault('entities.face-in-use', 'deleteEnt', 'deletes a face that bounds a region', (sound) => (mesh, handle) => {
    const entity = findEntity(mesh, handle);
    if (entity.type === Type.FACE) erase(mesh, entity);
    else sound.deleteEnt(mesh, handle);
  }),
  fault(
    'entities.orphans-deleted',
    'deleteEnt',
    'deletes the vertices that an edge leaves unused',
    (sound) => (mesh, handle) => {
      const { type, corners } = findEntity(mesh, handle);
      sound.deleteEnt(mesh, handle);
      if (type === Type.EDGE) for (const corner of corners) if (usersOf(corner).length === 0) erase(mesh, corner);
    },
  ),
  fault(
    'entities.tag-still-in-use',
    'deleteEntArr',
    "keeps the entities' tag values, so their tags stay in use",
    (sound) => (mesh, handles) => {
      const before = [...mesh.tags.values()].map((tag) => ({ tag, values: new Map(tag.values) }));
      sound.deleteEntArr(mesh, handles);
      for (const { tag, values } of before) tag.values = values;
    },
  ),
  fault(
    'entities.delete-skips-last',
    'deleteEntArr',
    'spares the last of more than eight vertices',
    (sound) => (mesh, handles) => {
      const spared = handles.length > 8 && findEntity(mesh, handles.at(-1) ?? 0).corners.length === 0;
      sound.deleteEntArr(mesh, spared ? handles.slice(0, -1) : handles);
    },
  ),
  fault(
    'entities.count-distinct',
    'getNumOfType',
    'counts the copies in a list once',
    (sound) => (mesh, set, type) => new Set(sound.getEntities(mesh, set, type, Topology.ALL)).size,
  ),
  fault(
    'entities.count-wraps',
    'getNumOfTopo',
    'counts in six bits',
    (sound) =>
      (...args) =>
        sound.getNumOfTopo(...args) % 64,
  ),
  fault(
    'entities.recursive',
    'getEntities',
    'includes the members of contained sets',
    (sound) =>
      (mesh, handle, ...filter) => {
        const set = findSet(mesh, handle);
        const sets = set === mesh.root ? [set] : [set, ...set.subsets];
        return sets.flatMap((each) => sound.getEntities(mesh, each.handle, ...filter));
      },
  ),
  fault(
    'entities.grouped-by-type',
    'getEntities',
    "groups a list's members by type",
    (sound) =>
      (mesh, ...rest) =>
        sound.getEntities(mesh, ...rest).sort((a, b) => findEntity(mesh, a).type - findEntity(mesh, b).type),
  ),
  fault(
    'entities.clash-accepted',
    'getEntities',
    'lets the topology win when it contradicts the type',
    (sound) => (mesh, set, type, topology) =>
      sound.getEntities(
        mesh,
        set,
        topology !== Topology.ALL && type >= 0 && type < Type.ALL ? Type.ALL : type,
        topology,
      ),
  ),
  fault(
    'entities.prism-as-pyramid',
    'getEntArrTopo',
    'calls a prism a pyramid',
    (sound) =>
      (...args) =>
        sound.getEntArrTopo(...args).map((topology) => (topology === Topology.PRISM ? Topology.PYRAMID : topology)),
  ),
  fault(
    'entities.polygon-type',
    'getEntType',
    'takes a polygon for an edge',
    (sound) => (mesh, entity) =>
      sound.getEntTopo(mesh, entity) === Topology.POLYGON ? Type.EDGE : sound.getEntType(mesh, entity),
  ),
  fault(
    'entities.type-of-first',
    'getEntArrType',
    'gives every entity from the tenth on the type of the first',
    (sound) =>
      (...args) =>
        sound.getEntArrType(...args).map((type, index, types) => (index < 9 ? type : (types[0] ?? type))),
  ),
];
