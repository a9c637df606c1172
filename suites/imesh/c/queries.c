/* Finding entities by type and topology. */
#include "mesh.h"

static int type_of(int topology) {
  if (topology >= iMesh_POLYHEDRON) return iBase_REGION;
  if (topology >= iMesh_POLYGON) return iBase_FACE;
  return topology == iMesh_POINT ? iBase_VERTEX : iBase_EDGE;
}

static int select_entities(const Mesh *mesh, iBase_EntitySetHandle handle, int type, int topology, List *selected) {
  const Set *set = pool_find(&mesh->sets, handle);
  if (!set) return iBase_INVALID_ENTITYSET_HANDLE;
  if (type < iBase_VERTEX || type > iBase_ALL_TYPES) return iBase_INVALID_ENTITY_TYPE;
  if (topology < iMesh_POINT || topology > iMesh_ALL_TOPOLOGIES) return iBase_INVALID_ENTITY_TOPOLOGY;
  if (topology != iMesh_ALL_TOPOLOGIES) {
    if (type != iBase_ALL_TYPES && type != type_of(topology)) return iBase_BAD_TYPE_AND_TOPO;
    type = type_of(topology);
  }
  *selected = set == mesh->root ? mesh->vertices.live : set->members;
  if (type != iBase_VERTEX && type != iBase_ALL_TYPES) selected->count = 0;
  return iBase_SUCCESS;
}

void iMesh_getNumOfType(iMesh_Instance instance, iBase_EntitySetHandle set, int type, int *count, int *err) {
  ENTER();
  List selected;
  TRY(select_entities(mesh, set, type, iMesh_ALL_TOPOLOGIES, &selected));
  *count = selected.count;
}

void iMesh_getNumOfTopo(iMesh_Instance instance, iBase_EntitySetHandle set, int topology, int *count, int *err) {
  ENTER();
  List selected;
  TRY(select_entities(mesh, set, iBase_ALL_TYPES, topology, &selected));
  *count = selected.count;
}

void iMesh_getEntities(iMesh_Instance instance, iBase_EntitySetHandle set, int type, int topology,
                       IMESH_OUT(iBase_EntityHandle, entities), int *err) {
  ENTER();
  List selected;
  TRY(select_entities(mesh, set, type, topology, &selected));
  TRY(output_handles(entities, entities_allocated, entities_size, selected.items, selected.count));
}

#define DEFINE_KIND_QUERIES(Kind, answer)                                                                            \
  void iMesh_getEnt##Kind(iMesh_Instance instance, iBase_EntityHandle entity, int *kind, int *err) {                 \
    ENTER();                                                                                                         \
    TRY(check_entities(mesh, &entity, 1));                                                                           \
    *kind = answer;                                                                                                  \
  }                                                                                                                  \
  void iMesh_getEntArr##Kind(iMesh_Instance instance, IMESH_IN(iBase_EntityHandle, entities), IMESH_OUT(int, kinds), \
                             int *err) {                                                                             \
    ENTER();                                                                                                         \
    TRY(check_entities(mesh, entities, entities_size));                                                              \
    RESERVE(kinds, entities_size);                                                                                   \
    for (int i = 0; i < entities_size; i++) (*kinds)[i] = answer;                                                    \
  }

DEFINE_KIND_QUERIES(Type, iBase_VERTEX)
DEFINE_KIND_QUERIES(Topo, iMesh_POINT)
