import { adjacencyFaults } from './adjacency.ts';
import { booleanFaults } from './booleans.ts';
import { entityFaults } from './entities.ts';
import { instanceFaults } from './instance.ts';
import { iteratorFaults } from './iterators.ts';
import type { MeshFault } from './mesh-fault.ts';
import { relationFaults } from './relations.ts';
import { setFaults } from './sets.ts';
import { storageFaults } from './storage.ts';
import { tagFaults } from './tags.ts';
import { vertexFaults } from './vertices.ts';

export const operationFaults: MeshFault[] = [
  ...instanceFaults,
  ...vertexFaults,
  ...entityFaults,
  ...adjacencyFaults,
  ...setFaults,
  ...relationFaults,
  ...booleanFaults,
  ...iteratorFaults,
  ...tagFaults,
  ...storageFaults,
];
