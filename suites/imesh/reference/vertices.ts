/** Vertices and their coordinates. */
import { isUpTo, Order, Topology, Type } from './constants.ts';
import { refuse } from './errors.ts';
import { type Entity, findEntity, type Handle, type Mesh, newEntity } from './mesh.ts';

function findVertex(mesh: Mesh, handle: Handle): Entity {
  const entity = findEntity(mesh, handle);
  return entity.type === Type.VERTEX ? entity : refuse('INVALID_ENTITY_TYPE', 'only a vertex has coordinates');
}

function move(mesh: Mesh, vertex: Entity, point: number[]): Entity {
  vertex.coords = [0, 1, 2].map((axis) => (axis < mesh.dimension ? (point[axis] ?? 0) : 0));
  return vertex;
}

export function newVertex(mesh: Mesh, point: number[]): Entity {
  return move(mesh, newEntity(mesh, Topology.POINT), point);
}

function checkOrder(order: number): void {
  if (!isUpTo(order, Order.INTERLEAVED)) refuse('INVALID_ARGUMENT', 'no such storage order');
}

function pointsOf({ dimension }: Mesh, count: number, order: number, coords: number[]): number[][] {
  checkOrder(order);
  if (count < 0) refuse('INVALID_ARGUMENT', 'the count is negative');
  if (coords.length !== count * dimension) refuse('BAD_ARRAY_SIZE', 'the coordinates do not match the vertices');
  const points: number[][] = Array.from({ length: count }, () => []);
  for (const [index, value] of coords.entries()) {
    points[order === Order.BLOCKED ? index % count : Math.floor(index / dimension)]?.push(value);
  }
  return points;
}

export const vertices = {
  createVtx: (mesh: Mesh, x: number, y: number, z: number): Handle => newVertex(mesh, [x, y, z]).handle,

  createVtxArr(mesh: Mesh, count: number, order: number, coords: number[]): Handle[] {
    return pointsOf(mesh, count, order, coords).map((point) => newVertex(mesh, point).handle);
  },

  getVtxCoord(mesh: Mesh, vertex: Handle): { x: number; y: number; z: number } {
    const [x = 0, y = 0, z = 0] = findVertex(mesh, vertex).coords;
    return { x, y, z };
  },

  getVtxArrCoords(mesh: Mesh, handles: Handle[], order: number): number[] {
    checkOrder(order);
    const coords = new Array<number>(handles.length * mesh.dimension);
    for (const [index, handle] of handles.entries()) {
      const point = findVertex(mesh, handle).coords;
      for (let axis = 0; axis < mesh.dimension; axis++) {
        coords[order === Order.BLOCKED ? axis * handles.length + index : index * mesh.dimension + axis] =
          point[axis] ?? 0;
      }
    }
    return coords;
  },

  setVtxCoord(mesh: Mesh, vertex: Handle, x: number, y: number, z: number): void {
    move(mesh, findVertex(mesh, vertex), [x, y, z]);
  },

  setVtxArrCoords(mesh: Mesh, handles: Handle[], order: number, coords: number[]): void {
    const targets = handles.map((handle) => findVertex(mesh, handle));
    const points = pointsOf(mesh, targets.length, order, coords);
    for (const [index, vertex] of targets.entries()) move(mesh, vertex, points[index] ?? []);
  },
};
