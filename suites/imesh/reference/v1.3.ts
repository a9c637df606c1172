/** The reference as iMesh 1.3, which has areEHValid in place of optimize and no `resilient` argument. */
import { withLastError } from './last-error.ts';
import type { Handle, Mesh } from './mesh.ts';
import { operations } from './operations.ts';

const { optimize: _optimize, ...common } = operations;

export default withLastError({
  ...common,
  areEHValid: (_mesh: Mesh, _reset: boolean): boolean => true,
  initEntIter: (mesh: Mesh, set: Handle, type: number, topology: number): Handle =>
    operations.initEntIter(mesh, set, type, topology, false),
  initEntArrIter: (mesh: Mesh, set: Handle, type: number, topology: number, chunk: number): Handle =>
    operations.initEntArrIter(mesh, set, type, topology, chunk, false),
});
