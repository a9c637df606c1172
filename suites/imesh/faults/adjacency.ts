import { Cost, Topology, Type } from '../reference/constants.ts';
import { findEntity } from '../reference/mesh.ts';
import { fault, type MeshFault } from './mesh-fault.ts';

export const adjacencyFaults: MeshFault[] = [
  fault(
    'adjacency.self',
    'getEntAdj',
    'gives the entity itself for its own type',
    (sound) => (mesh, entity, type) =>
      findEntity(mesh, entity).type === type ? [entity] : sound.getEntAdj(mesh, entity, type),
  ),
  fault(
    'adjacency.four-users',
    'getEntAdj',
    'knows at most four elements of a type around a vertex',
    (sound) => (mesh, entity, type) => {
      const adjacent = sound.getEntAdj(mesh, entity, type);
      return findEntity(mesh, entity).type === Type.VERTEX && type !== Type.ALL ? adjacent.slice(0, 4) : adjacent;
    },
  ),
  fault(
    'adjacency.hex-corners',
    'getEntAdj',
    "swaps a hexahedron's last two corners",
    (sound) => (mesh, entity, type) => {
      const adjacent = sound.getEntAdj(mesh, entity, type);
      const swapped = type === Type.VERTEX && findEntity(mesh, entity).topology === Topology.HEXAHEDRON;
      return swapped ? [...adjacent.slice(0, 6), ...adjacent.slice(6).reverse()] : adjacent;
    },
  ),
  fault(
    'adjacency.one-sided-face',
    'getEntAdj',
    'finds one of the regions on a shared face',
    (sound) => (mesh, entity, type) => {
      const adjacent = sound.getEntAdj(mesh, entity, type);
      return findEntity(mesh, entity).type === Type.FACE && type === Type.REGION ? adjacent.slice(0, 1) : adjacent;
    },
  ),
  fault('adjacency.no-end-offset', 'getEntArrAdj', 'leaves out the last offset', (sound) => (...args) => {
    const { adjacent, offsets } = sound.getEntArrAdj(...args);
    return { adjacent, offsets: offsets.slice(0, -1) };
  }),
  fault(
    'adjacency.empty-row',
    'getEntArrAdj',
    'gives offset 0 after an entity with no neighbour',
    (sound) =>
      (...args) => {
        const { adjacent, offsets } = sound.getEntArrAdj(...args);
        return { adjacent, offsets: offsets.map((offset, index) => (offset === offsets[index - 1] ? 0 : offset)) };
      },
  ),
  fault(
    'adjacency.second-self',
    'getEnt2ndAdj',
    'counts an entity among its own neighbours',
    (sound) => (mesh, entity, bridge, type) => {
      const adjacent = sound.getEnt2ndAdj(mesh, entity, bridge, type);
      return findEntity(mesh, entity).type === type && adjacent.length > 0 ? [...adjacent, entity] : adjacent;
    },
  ),
  fault(
    'adjacency.first-bridge',
    'getEnt2ndAdj',
    'crosses only the first bridge',
    (sound) => (mesh, entity, bridge, type) => {
      const adjacent = sound.getEnt2ndAdj(mesh, entity, bridge, type);
      const near = sound.getEntArrAdj(mesh, sound.getEntAdj(mesh, entity, bridge).slice(0, 1), type).adjacent;
      return adjacent.filter((handle) => near.includes(handle));
    },
  ),
  fault('adjacency.marks-kept', 'getEntArr2ndAdj', 'leaves out what an earlier row has', (sound) => (...args) => {
    const { adjacent, offsets } = sound.getEntArr2ndAdj(...args);
    return { adjacent: [...new Set(adjacent)], offsets: offsets.map((end) => new Set(adjacent.slice(0, end)).size) };
  }),
  fault('adjacency.not-unique', 'getAdjEntIndices', 'repeats a shared neighbour', (sound) => (...args) => {
    const result = sound.getAdjEntIndices(...args);
    const adjacent = result.indices.flatMap((index) => result.adjacent[index] ?? []);
    return { ...result, adjacent, indices: adjacent.map((_, index) => index) };
  }),
  fault(
    'adjacency.stale-indices',
    'getAdjEntIndices',
    'sorts the neighbours after it has indexed them',
    (sound) =>
      (...args) => {
        const result = sound.getAdjEntIndices(...args);
        return { ...result, adjacent: result.adjacent.sort((a, b) => a - b) };
      },
  ),
  fault(
    'adjacency.table-echo',
    'setAdjTable',
    'gives the request back in place of the table in force',
    (sound) => (mesh, table) => {
      sound.setAdjTable(mesh, table);
      return table;
    },
  ),
  fault(
    'adjacency.no-vertices',
    'getAdjTable',
    'says that vertices are unavailable',
    (sound) => (mesh) => sound.getAdjTable(mesh).with(0, Cost.UNAVAILABLE),
  ),
  fault(
    'adjacency.missing-faces',
    'createEnt',
    'makes no faces for a prism, though the table promises them',
    (sound) => (mesh, topology, lower) => {
      const { intermediates } = mesh;
      if (topology === Topology.PRISM) mesh.intermediates = new Set();
      try {
        return sound.createEnt(mesh, topology, lower);
      } finally {
        mesh.intermediates = intermediates;
      }
    },
  ),
];
