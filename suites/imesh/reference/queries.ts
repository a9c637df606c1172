/** Finding entities by type and topology. */
import { isUpTo, Topology, Type, typeOf } from './constants.ts';
import { refuse } from './errors.ts';
import { type Entity, findEntities, findEntity, findSet, type Handle, handlesOf, type Mesh } from './mesh.ts';

export function checkType(type: number): void {
  if (!isUpTo(type, Type.ALL)) refuse('INVALID_ENTITY_TYPE', 'no such entity type');
}

export function filterFor(type: number, topology: number): (entity: Entity) => boolean {
  checkType(type);
  if (!isUpTo(topology, Topology.ALL)) refuse('INVALID_ENTITY_TOPOLOGY', 'no such topology');
  if (topology === Topology.ALL) return (entity) => type === Type.ALL || entity.type === type;
  if (type !== Type.ALL && type !== typeOf(topology)) refuse('BAD_TYPE_AND_TOPO', 'the topology is not of that type');
  return (entity) => entity.topology === topology;
}

export function select(mesh: Mesh, set: Handle, type: number, topology: number): Entity[] {
  return findSet(mesh, set).members.filter(filterFor(type, topology));
}

export const queries = {
  getNumOfType: (mesh: Mesh, set: Handle, type: number): number => select(mesh, set, type, Topology.ALL).length,
  getNumOfTopo: (mesh: Mesh, set: Handle, topology: number): number => select(mesh, set, Type.ALL, topology).length,
  getEntities: (mesh: Mesh, set: Handle, type: number, topology: number): Handle[] =>
    handlesOf(select(mesh, set, type, topology)),
  getEntType: (mesh: Mesh, entity: Handle): number => findEntity(mesh, entity).type,
  getEntTopo: (mesh: Mesh, entity: Handle): number => findEntity(mesh, entity).topology,
  getEntArrType: (mesh: Mesh, entities: Handle[]): number[] => findEntities(mesh, entities).map(({ type }) => type),
  getEntArrTopo: (mesh: Mesh, entities: Handle[]): number[] =>
    findEntities(mesh, entities).map(({ topology }) => topology),
};
