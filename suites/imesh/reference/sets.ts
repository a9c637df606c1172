/** Entity sets and their entity members. */
import {
  addMember,
  findEntities,
  findEntity,
  findOrdinarySet,
  findSet,
  type Handle,
  type Mesh,
  newSet,
  RELATIONS,
  removeMember,
  removeValues,
  unlink,
} from './mesh.ts';

function addEntArrToSet(mesh: Mesh, entities: Handle[], handle: Handle): void {
  const set = findOrdinarySet(mesh, handle);
  for (const entity of findEntities(mesh, entities)) addMember(set, entity);
}

function rmvEntArrFromSet(mesh: Mesh, entities: Handle[], handle: Handle): void {
  const set = findOrdinarySet(mesh, handle);
  for (const entity of findEntities(mesh, entities)) removeMember(set, entity);
}

export const sets = {
  createEntSet: (mesh: Mesh, isList: boolean): Handle => newSet(mesh, isList).handle,

  destroyEntSet(mesh: Mesh, handle: Handle): void {
    const set = findOrdinarySet(mesh, handle);
    for (const member of set.members) member.sets.delete(set);
    set.members = [];
    for (const relation of RELATIONS) for (const other of set[relation]) unlink(set, relation, other);
    removeValues(mesh, set);
    mesh.sets.delete(handle);
  },

  isList: (mesh: Mesh, set: Handle): boolean => findSet(mesh, set).isList,
  addEntToSet: (mesh: Mesh, entity: Handle, set: Handle): void => addEntArrToSet(mesh, [entity], set),
  rmvEntFromSet: (mesh: Mesh, entity: Handle, set: Handle): void => rmvEntArrFromSet(mesh, [entity], set),
  addEntArrToSet,
  rmvEntArrFromSet,

  isEntContained: (mesh: Mesh, set: Handle, entity: Handle): boolean =>
    findEntity(mesh, entity).sets.has(findSet(mesh, set)),

  isEntArrContained(mesh: Mesh, handle: Handle, entities: Handle[]): boolean[] {
    const set = findSet(mesh, handle);
    return findEntities(mesh, entities).map((entity) => entity.sets.has(set));
  },
};
