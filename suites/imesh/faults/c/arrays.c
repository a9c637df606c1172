/* Faults in the handling of output arrays. */
#include "wrap.h"

/* Copies a result that the sound library allocated, with no check of the destination. */
static void deliver(void *destination, void *result, int count, size_t item_bytes) {
  if (count > 0) memcpy(destination, result, count * item_bytes);
  free(result);
}

void iMesh_getChldn(iMesh_Instance mesh, iBase_EntitySetHandle set, int hops, IMESH_OUT(iBase_EntitySetHandle, sets),
                    int *err) {
  int trusted = planted("arrays.null-with-count") && !*sets && *sets_allocated > 0;
  iBase_EntitySetHandle *given = *sets;
  SOUND(getChldn)(mesh, set, hops, OUT(sets), err);
  if (trusted && !*err && *sets_size > 0) deliver(given, *sets, *sets_size, sizeof *given);
}

void iMesh_getEntArrType(iMesh_Instance mesh, IMESH_IN(iBase_EntityHandle, entities), IMESH_OUT(int, types), int *err) {
  if (planted("arrays.pointer-without-count") && *types && *types_allocated == 0) *types_allocated = entities_size;
  SOUND(getEntArrType)(mesh, entities, entities_size, OUT(types), err);
}

void iMesh_getVtxArrCoords(iMesh_Instance mesh, IMESH_IN(iBase_EntityHandle, vertices), int order,
                           IMESH_OUT(double, coords), int *err) {
  int held_back = planted("arrays.exact-refused") && *coords && *coords_allocated > 1;
  *coords_allocated -= held_back;
  SOUND(getVtxArrCoords)(mesh, vertices, vertices_size, order, OUT(coords), err);
  *coords_allocated += held_back;
}

void iMesh_getIntArrData(iMesh_Instance mesh, IMESH_IN(iBase_EntityHandle, entities), iBase_TagHandle tag,
                         IMESH_OUT(int, values), int *err) {
  int endless = 1 << 30;
  if (planted("arrays.small-overrun") && HAS_BUFFER(values) && *values_allocated >= entities_size)
    values_allocated = &endless;
  SOUND(getIntArrData)(mesh, entities, entities_size, tag, OUT(values), err);
}

void iMesh_getEntSets(iMesh_Instance mesh, iBase_EntitySetHandle set, int hops, IMESH_OUT(iBase_EntitySetHandle, sets),
                      int *err) {
  SOUND(getEntSets)(mesh, set, hops, OUT(sets), err);
  if (!planted("arrays.small-truncated") || *err != iBase_BAD_ARRAY_SIZE) return;
  iBase_EntitySetHandle *all = NULL;
  int allocated = 0;
  SOUND(getEntSets)(mesh, set, hops, &all, &allocated, sets_size, err);
  *sets_size = *sets_allocated;
  deliver(*sets, all, *sets_size, sizeof *all);
}

void iMesh_getAllTags(iMesh_Instance mesh, iBase_EntityHandle entity, IMESH_OUT(iBase_TagHandle, tags), int *err) {
  SOUND(getAllTags)(mesh, entity, OUT(tags), err);
  if (planted("arrays.roomy-size")) *tags_size = *tags_allocated;
}

void iMesh_isEntArrContained(iMesh_Instance mesh, iBase_EntitySetHandle set, IMESH_IN(iBase_EntityHandle, entities),
                             IMESH_OUT(int, contained), int *err) {
  if (planted("arrays.buffer-replaced") && *contained_allocated > entities_size) *contained = NULL;
  SOUND(isEntArrContained)(mesh, set, entities, entities_size, OUT(contained), err);
}

void iMesh_getPrnts(iMesh_Instance mesh, iBase_EntitySetHandle set, int hops, IMESH_OUT(iBase_EntitySetHandle, sets),
                    int *err) {
  int copy = *sets_allocated;
  SOUND(getPrnts)(mesh, set, hops, sets, planted("arrays.allocated-unset") ? &copy : sets_allocated, sets_size, err);
}

void iMesh_getEntities(iMesh_Instance mesh, iBase_EntitySetHandle set, int type, int topology,
                       IMESH_OUT(iBase_EntityHandle, entities), int *err) {
  int size_before = *entities_size, had_buffer = HAS_BUFFER(entities);
  SOUND(getEntities)(mesh, set, type, topology, OUT(entities), err);
  if (*err) return;
  if (planted("arrays.empty-size-unset") && *entities_size == 0) *entities_size = size_before;
  if (planted("memory.sentinel") && had_buffer) (*entities)[*entities_size] = NULL;
}

void iMesh_createVtxArr(iMesh_Instance mesh, int count, int order, IMESH_IN(double, coords),
                        IMESH_OUT(iBase_EntityHandle, vertices), int *err) {
  if (planted("arrays.created-when-refused") && HAS_BUFFER(vertices) && *vertices_allocated < count) {
    iBase_EntityHandle *made = NULL;
    int made_allocated = 0, made_size;
    SOUND(createVtxArr)(mesh, count, order, coords, coords_size, &made, &made_allocated, &made_size, err);
    free(made);
  }
  SOUND(createVtxArr)(mesh, count, order, coords, coords_size, OUT(vertices), err);
}
