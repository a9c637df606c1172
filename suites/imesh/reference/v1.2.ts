/** The reference as iMesh 1.2, whose error codes from NO_MESH_DATA on are one higher. */
import type { Mesh } from './mesh.ts';
import later from './v1.3.ts';

const NO_MESH_DATA = 2;

export default {
  ...later,
  getErrorType(mesh: Mesh): number {
    const code = later.getErrorType(mesh);
    return code >= NO_MESH_DATA ? code + 1 : code;
  },
};
