/* Faults after which the call does not return. */
#include "wrap.h"

void iMesh_rmvArrTag(iMesh_Instance mesh, IMESH_IN(iBase_EntityHandle, entities), iBase_TagHandle tag, int *err) {
  if (planted("crash.empty-array") && entities_size == 0) abort();
  SOUND(rmvArrTag)(mesh, entities, entities_size, tag, err);
}

/* Follows each first child, with no record of where it has been. */
static void descend(iMesh_Instance mesh, iBase_EntitySetHandle set) {
  iBase_EntitySetHandle *children = NULL;
  int allocated = 0, size, err;
  SOUND(getChldn)(mesh, set, 0, &children, &allocated, &size, &err);
  if (!err && size > 0) descend(mesh, children[0]);
  free(children);
}

void iMesh_getNumChld(iMesh_Instance mesh, iBase_EntitySetHandle set, int hops, int *count, int *err) {
  if (planted("crash.cycle") && hops < 0) descend(mesh, set);
  SOUND(getNumChld)(mesh, set, hops, count, err);
}

void iMesh_rmvEntSet(iMesh_Instance mesh, iBase_EntitySetHandle inner, iBase_EntitySetHandle outer, int *err) {
  do SOUND(rmvEntSet)(mesh, inner, outer, err);
  while (planted("hang.same-set") && inner == outer && !*err);
}
