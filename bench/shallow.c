/* Shallow faults in the peer's seven operations. They stand in front of any iMesh. */
#include "../suites/imesh/faults/c/wrap.h"

void iMesh_rmvEntFromSet(iMesh_Instance mesh, iBase_EntityHandle entity, iBase_EntitySetHandle set, int *err) {
  SOUND(rmvEntFromSet)(mesh, entity, set, err);
  if (planted("keeps-member") && *err == 0) SOUND(addEntToSet)(mesh, entity, set, err);
}

void iMesh_addEntToSet(iMesh_Instance mesh, iBase_EntityHandle entity, iBase_EntitySetHandle set, int *err) {
  SOUND(addEntToSet)(mesh, entity, set, err);
  if (planted("adds-twice") && *err == 0) SOUND(addEntToSet)(mesh, entity, set, err);
}

void iMesh_getNumOfType(iMesh_Instance mesh, iBase_EntitySetHandle set, int type, int *count, int *err) {
  SOUND(getNumOfType)(mesh, set, type, count, err);
  if (planted("counts-three") && *err == 0 && *count == 3) *count = 2;
}

void iMesh_isEntContained(iMesh_Instance mesh, iBase_EntitySetHandle set, iBase_EntityHandle entity, int *is, int *err) {
  int count = 0;
  SOUND(getNumOfType)(mesh, set, 0, &count, err);
  SOUND(isEntContained)(mesh, set, entity, is, err);
  if (planted("never-second") && count == 2) *is = 0;
}
