import { Order, Type } from '../reference/constants.ts';
import { fault, type MeshFault } from './mesh-fault.ts';

export const vertexFaults: MeshFault[] = [
  fault(
    'vertices.single-precision',
    'setVtxCoord',
    'stores z as a float',
    (sound) => (mesh, vertex, x, y, z) => sound.setVtxCoord(mesh, vertex, x, y, Math.fround(z)),
  ),
  fault(
    'vertices.merged',
    'createVtx',
    'hands out the vertex that is already at that point',
    (sound) => (mesh, x, y, z) => {
      const twin = mesh.root.members.find(({ coords }) => coords[0] === x && coords[1] === y && coords[2] === z);
      return twin?.handle ?? sound.createVtx(mesh, x, y, z);
    },
  ),
  fault(
    'vertices.tiny-flushed',
    'createVtx',
    'flushes an x below 1e-30 to zero',
    (sound) => (mesh, x, y, z) => sound.createVtx(mesh, Math.abs(x) < 1e-30 ? x * 0 : x, y, z),
  ),
  fault(
    'vertices.blocked-create',
    'createVtxArr',
    'reads blocked coordinates as interleaved',
    (sound) => (mesh, count, order, coords) =>
      sound.createVtxArr(mesh, count, order === Order.BLOCKED ? Order.INTERLEAVED : order, coords),
  ),
  fault(
    'vertices.batch-seam',
    'createVtxArr',
    'the 33rd vertex of a call gets the place of the 32nd',
    (sound) =>
      (mesh, ...args) => {
        const made = sound.createVtxArr(mesh, ...args);
        const [last, next] = made.slice(31, 33).map((handle) => mesh.entities.get(handle));
        if (last && next) next.coords = last.coords;
        return made;
      },
  ),
  fault(
    'vertices.blocked-2d',
    'getVtxArrCoords',
    'ignores BLOCKED in two dimensions',
    (sound) => (mesh, vertices, order) =>
      sound.getVtxArrCoords(
        mesh,
        vertices,
        mesh.dimension === 2 && order === Order.BLOCKED ? Order.INTERLEAVED : order,
      ),
  ),
  fault(
    'vertices.repeated-query',
    'getVtxArrCoords',
    'answers once for a vertex that is named twice',
    (sound) => (mesh, vertices, order) => sound.getVtxArrCoords(mesh, [...new Set(vertices)], order),
  ),
  fault(
    'vertices.sorted-move',
    'setVtxArrCoords',
    'sorts the vertices and not their coordinates',
    (sound) =>
      (mesh, vertices, ...rest) =>
        sound.setVtxArrCoords(
          mesh,
          vertices.toSorted((a, b) => a - b),
          ...rest,
        ),
  ),
  fault('vertices.pinned', 'setVtxCoord', 'does not move a vertex of a region', (sound) => (mesh, vertex, ...point) => {
    const users = [...(mesh.entities.get(vertex)?.users ?? [])];
    if (!users.some(({ type }) => type === Type.REGION)) sound.setVtxCoord(mesh, vertex, ...point);
  }),
];
