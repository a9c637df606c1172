import { MeshError, refuse } from './errors.ts';
import type { Mesh } from './mesh.ts';

type Operation = (mesh: Mesh, ...args: unknown[]) => unknown;

const UNRECORDED = new Set(['newMesh', 'getErrorType', 'getDescription']);

function recorded(operation: Operation): Operation {
  return (mesh, ...args) => {
    if (mesh.destroyed) refuse('INVALID_ARGUMENT', 'the instance has been destroyed');
    try {
      const result = operation(mesh, ...args);
      mesh.lastError = undefined;
      return result;
    } catch (error) {
      if (error instanceof MeshError) mesh.lastError = error;
      throw error;
    }
  };
}

/** Makes each operation leave its outcome on the instance, for getErrorType and getDescription. */
export function withLastError<Operations extends object>(operations: Operations): Operations {
  const entries = Object.entries(operations) as [string, Operation][];
  return Object.fromEntries(
    entries.map(([name, operation]) => [name, UNRECORDED.has(name) ? operation : recorded(operation)]),
  ) as Operations;
}
