/** Creating edges, faces and regions, and deleting entities. */
import { Status, Type, typeOf } from './constants.ts';
import { refuse } from './errors.ts';
import { type Entity, findEntities, type Handle, type Mesh, newEntity, removeMember, removeValues } from './mesh.ts';
import { type Outline, outlineFromCorners, outlinesOf } from './outlines.ts';

/** Whether every entity of the type exists. Only those between the vertices and the mesh's own cells can be left out. */
export function isAvailable(mesh: Mesh, type: number): boolean {
  return type === Type.VERTEX || type >= mesh.dimension || mesh.intermediates.has(type);
}

export function makeIntermediates(mesh: Mesh, element: Entity): void {
  for (const { topology, corners, key } of element.sides) {
    if (isAvailable(mesh, typeOf(topology)) && !mesh.elements.has(key)) {
      obtain(mesh, outlineFromCorners(topology, corners));
    }
  }
}

/** Entities are uniquely defined by their boundary, so one that exists is handed out again. */
export function obtain(mesh: Mesh, { topology, corners, key, sides }: Outline): { entity: Handle; status: number } {
  const existing = mesh.elements.get(key);
  if (existing) return { entity: existing.handle, status: Status.ALREADY_EXISTED };
  const element = Object.assign(newEntity(mesh, topology), { corners, key, sides });
  mesh.elements.set(key, element);
  for (const corner of corners) corner.users.add(element);
  makeIntermediates(mesh, element);
  return { entity: element.handle, status: Status.NEW };
}

/** The entities of a higher dimension that this one helps to bound. */
export function usersOf(entity: Entity): Entity[] {
  if (entity.type === Type.VERTEX) return [...entity.users];
  const near = [...(entity.corners[0]?.users ?? [])];
  return near.filter((user) => user.type > entity.type && user.sides.some(({ key }) => key === entity.key));
}

export function erase(mesh: Mesh, entity: Entity): void {
  for (const set of entity.sets) while (entity.sets.has(set)) removeMember(set, entity);
  for (const corner of entity.corners) corner.users.delete(entity);
  removeValues(mesh, entity);
  mesh.elements.delete(entity.key);
  mesh.entities.delete(entity.handle);
}

function deleteEntArr(mesh: Mesh, handles: Handle[]): void {
  const doomed = new Set(findEntities(mesh, handles));
  for (const entity of doomed) {
    if (usersOf(entity).some((user) => !doomed.has(user))) refuse('FAILURE', 'a higher entity still uses this one');
  }
  for (const entity of doomed) erase(mesh, entity);
}

export const elements = {
  createEnt(mesh: Mesh, topology: number, lower: Handle[]): { entity: Handle; status: number } {
    const [outline, ...others] = outlinesOf(topology, findEntities(mesh, lower));
    if (!outline || others.length > 0) refuse('INVALID_ENTITY_COUNT', 'these entities do not make one element');
    return obtain(mesh, outline);
  },

  createEntArr(mesh: Mesh, topology: number, lower: Handle[]): { entities: Handle[]; statuses: number[] } {
    const made = outlinesOf(topology, findEntities(mesh, lower)).map((outline) => obtain(mesh, outline));
    return { entities: made.map(({ entity }) => entity), statuses: made.map(({ status }) => status) };
  },

  deleteEnt: (mesh: Mesh, entity: Handle): void => deleteEntArr(mesh, [entity]),
  deleteEntArr,
};
