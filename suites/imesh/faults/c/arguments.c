/* Faults in the handling of strings, flags, input arrays and scalar outputs. */
#include "wrap.h"

void iMesh_getTagHandle(iMesh_Instance mesh, const char *name, iBase_TagHandle *tag, int *err, int name_len) {
  char last = name_len > 0 ? name[name_len - 1] : 'x';
  int padded = (planted("strings.nul-counted") && last == '\0') || (planted("strings.blanks-kept") && last == ' ');
  /* No tag has an empty name, so the search fails as one for the padded name would. */
  SOUND(getTagHandle)(mesh, name, tag, err, padded ? 0 : name_len);
}

void iMesh_createTag(iMesh_Instance mesh, const char *name, int size, int type, iBase_TagHandle *tag, int *err,
                     int name_len) {
  SOUND(createTag)(mesh, name, size, type, tag, err, planted("strings.length-ignored") ? (int)strlen(name) : name_len);
}

void iMesh_getTagName(iMesh_Instance mesh, iBase_TagHandle tag, char *name, int *err, int name_len) {
  SOUND(getTagName)(mesh, tag, name, err, name_len);
  if (planted("memory.nul-past-end")) name[name_len] = '\0';
}

void iMesh_createEntSet(iMesh_Instance mesh, int is_list, iBase_EntitySetHandle *set, int *err) {
  SOUND(createEntSet)(mesh, planted("flags.only-one-is-true") ? is_list == 1 : is_list, set, err);
}

void iMesh_destroyTag(iMesh_Instance mesh, iBase_TagHandle tag, int forced, int *err) {
  static void *volatile lost;
  SOUND(destroyTag)(mesh, tag, planted("flags.low-byte") ? (char)forced : forced, err);
  if (planted("memory.leak") && (lost = malloc(64))) memset(lost, 1, 64);
}

static int by_bytes(const void *a, const void *b) { return memcmp(a, b, sizeof(iBase_EntityHandle)); }

void iMesh_deleteEntArr(iMesh_Instance mesh, IMESH_IN(iBase_EntityHandle, entities), int *err) {
  if (planted("memory.input-sorted") && entities_size > 1)
    qsort((void *)entities, entities_size, sizeof *entities, by_bytes);
  SOUND(deleteEntArr)(mesh, entities, entities_size, err);
}

void iMesh_setDblArrData(iMesh_Instance mesh, IMESH_IN(iBase_EntityHandle, entities), iBase_TagHandle tag,
                         IMESH_IN(double, values), int *err) {
  int skipped = planted("memory.reads-past-input") && values_size > 4;
  SOUND(setDblArrData)(mesh, entities, entities_size, tag, values + skipped, values_size, err);
}

void iMesh_getNumOfTopo(iMesh_Instance mesh, iBase_EntitySetHandle set, int topology, int *count, int *err) {
  SOUND(getNumOfTopo)(mesh, set, topology, count, err);
  if (planted("memory.wide-store") && !*err) memcpy(count, &(long){*count}, sizeof(long));
}

void iMesh_rmvPrntChld(iMesh_Instance mesh, iBase_EntitySetHandle parent, iBase_EntitySetHandle child, int *err) {
  int linked, status;
  SOUND(isChildOf)(mesh, parent, child, &linked, &status);
  SOUND(rmvPrntChld)(mesh, parent, child, planted("status.unset") && !status && !linked ? &status : err);
}

void iMesh_isEntSetContained(iMesh_Instance mesh, iBase_EntitySetHandle outer, iBase_EntitySetHandle inner,
                             int *contained, int *err) {
  int before = *contained;
  SOUND(isEntSetContained)(mesh, outer, inner, contained, err);
  if (planted("outputs.unset") && !*contained) *contained = before;
}
