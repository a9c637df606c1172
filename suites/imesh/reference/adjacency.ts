/** First and second adjacencies, and the table that says which intermediate entities exist. */
import { Cost, isUpTo, Type } from './constants.ts';
import { isAvailable, makeIntermediates, usersOf } from './elements.ts';
import { refuse } from './errors.ts';
import { type Entity, findEntities, findEntity, type Handle, handlesOf, type Mesh } from './mesh.ts';
import { checkType, select } from './queries.ts';

const TYPES = [Type.VERTEX, Type.EDGE, Type.FACE, Type.REGION];
const INTERMEDIATE_TYPES = [Type.EDGE, Type.FACE];

export function adjacentTo(mesh: Mesh, entity: Entity, type: number): Entity[] {
  if (type === Type.ALL) return TYPES.flatMap((each) => adjacentTo(mesh, entity, each));
  if (type === entity.type) return [];
  if (type > entity.type) return usersOf(entity).filter((user) => user.type === type);
  if (type === Type.VERTEX) return entity.corners;
  return entity.sides.flatMap(({ key }) => mesh.elements.get(key) ?? []).filter((side) => side.type === type);
}

function checkBridge(bridge: number, type: number): void {
  checkType(bridge);
  checkType(type);
  if (bridge === type) refuse('INVALID_ARGUMENT', 'the bridge has the type that is asked for');
}

function secondAdjacentTo(mesh: Mesh, entity: Entity, bridge: number, type: number): Set<Entity> {
  const found = new Set(adjacentTo(mesh, entity, bridge).flatMap((between) => adjacentTo(mesh, between, type)));
  found.delete(entity);
  return found;
}

function packed(rows: Iterable<Entity>[]): { adjacent: Handle[]; offsets: number[] } {
  const adjacent: Handle[] = [];
  const offsets = [0];
  for (const row of rows) {
    for (const { handle } of row) adjacent.push(handle);
    offsets.push(adjacent.length);
  }
  return { adjacent, offsets };
}

function getAdjTable(mesh: Mesh): number[] {
  const diagonal = (type: number): number => (isAvailable(mesh, type) ? Cost.AVAILABLE : Cost.UNAVAILABLE);
  return TYPES.flatMap((row) => TYPES.map((column) => (row === column ? diagonal(row) : Cost.ALL_ORDER_1)));
}

export const adjacency = {
  getAdjTable,

  /** Every adjacency is local already, so only the diagonal asks for anything. */
  setAdjTable(mesh: Mesh, table: number[]): number[] {
    if (table.length !== TYPES.length ** 2) refuse('BAD_ARRAY_SIZE', 'the table has 16 entries');
    if (!table.every((cost) => isUpTo(cost, Cost.AVAILABLE))) refuse('INVALID_ARGUMENT', 'no such adjacency cost');
    mesh.intermediates = new Set(
      INTERMEDIATE_TYPES.filter((type) => table[type * TYPES.length + type] !== Cost.UNAVAILABLE),
    );
    for (const element of [...mesh.elements.values()]) makeIntermediates(mesh, element);
    return getAdjTable(mesh);
  },

  getEntAdj(mesh: Mesh, entity: Handle, type: number): Handle[] {
    checkType(type);
    return handlesOf(adjacentTo(mesh, findEntity(mesh, entity), type));
  },

  getEntArrAdj(mesh: Mesh, entities: Handle[], type: number): { adjacent: Handle[]; offsets: number[] } {
    checkType(type);
    return packed(findEntities(mesh, entities).map((entity) => adjacentTo(mesh, entity, type)));
  },

  getEnt2ndAdj(mesh: Mesh, handle: Handle, bridge: number, type: number): Handle[] {
    const entity = findEntity(mesh, handle);
    checkBridge(bridge, type);
    if (bridge === entity.type) refuse('INVALID_ARGUMENT', 'the bridge has the type of the entity');
    return handlesOf(secondAdjacentTo(mesh, entity, bridge, type));
  },

  getEntArr2ndAdj(
    mesh: Mesh,
    entities: Handle[],
    bridge: number,
    type: number,
  ): { adjacent: Handle[]; offsets: number[] } {
    checkBridge(bridge, type);
    return packed(findEntities(mesh, entities).map((entity) => secondAdjacentTo(mesh, entity, bridge, type)));
  },

  getAdjEntIndices(
    mesh: Mesh,
    set: Handle,
    type: number,
    topology: number,
    adjacentType: number,
  ): { entities: Handle[]; adjacent: Handle[]; indices: number[]; offsets: number[] } {
    const entities = select(mesh, set, type, topology);
    checkType(adjacentType);
    const { adjacent, offsets } = packed(entities.map((entity) => adjacentTo(mesh, entity, adjacentType)));
    const places = new Map<Handle, number>();
    const indices = adjacent.map((handle) => {
      const place = places.get(handle) ?? places.size;
      places.set(handle, place);
      return place;
    });
    return { entities: handlesOf(entities), adjacent: [...places.keys()], indices, offsets };
  },
};
