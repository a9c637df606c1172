/** Instances and their settings. */
import { Order } from './constants.ts';
import { ERRORS, refuse } from './errors.ts';
import { emptyMesh, type Handle, type Mesh } from './mesh.ts';

export const instance = {
  /** This implementation defines no option, and those of others are to be ignored. */
  newMesh: (_options: string): Mesh => emptyMesh(),

  dtor(mesh: Mesh): void {
    Object.assign(mesh, emptyMesh(), { destroyed: true });
  },

  getRootSet: (mesh: Mesh): Handle => mesh.root.handle,
  getErrorType: (mesh: Mesh): number => ERRORS.indexOf(mesh.lastError?.code ?? 'SUCCESS'),
  getDescription: (mesh: Mesh): string => mesh.lastError?.message ?? 'no error',
  getGeometricDimension: (mesh: Mesh): number => mesh.dimension,

  setGeometricDimension(mesh: Mesh, dimension: number): void {
    if (dimension < 1 || dimension > 3) refuse('INVALID_ARGUMENT', 'the dimension is 1, 2 or 3');
    if (dimension !== mesh.dimension && mesh.entities.size > 0) refuse('FAILURE', 'the mesh has vertices');
    mesh.dimension = dimension;
  },

  getDfltStorage: (_mesh: Mesh): number => Order.INTERLEAVED,

  /** Storage is given back as objects go, so no handle has to move. */
  optimize: (_mesh: Mesh): boolean => false,
};
