/* The part of iMesh 1.4 that this library implements: instances, vertices, entity sets and tags. */
#ifndef SMALL_IMESH_H
#define SMALL_IMESH_H

typedef struct iMesh_Instance_Private *iMesh_Instance;
typedef struct iBase_EntityHandle_Private *iBase_EntityHandle;
typedef struct iBase_EntitySetHandle_Private *iBase_EntitySetHandle;
typedef struct iBase_TagHandle_Private *iBase_TagHandle;

enum { iBase_VERTEX, iBase_EDGE, iBase_FACE, iBase_REGION, iBase_ALL_TYPES };
enum { iBase_BLOCKED, iBase_INTERLEAVED };
enum { iBase_BYTES, iBase_INTEGER, iBase_DOUBLE, iBase_ENTITY_HANDLE, iBase_ENTITY_SET_HANDLE };
enum {
  iMesh_POINT, iMesh_LINE_SEGMENT, iMesh_POLYGON, iMesh_TRIANGLE, iMesh_QUADRILATERAL, iMesh_POLYHEDRON,
  iMesh_TETRAHEDRON, iMesh_HEXAHEDRON, iMesh_PRISM, iMesh_PYRAMID, iMesh_SEPTAHEDRON, iMesh_ALL_TOPOLOGIES
};
enum {
  iBase_SUCCESS, iBase_MESH_ALREADY_LOADED, iBase_FILE_NOT_FOUND, iBase_FILE_WRITE_ERROR, iBase_NIL_ARRAY,
  iBase_BAD_ARRAY_SIZE, iBase_BAD_ARRAY_DIMENSION, iBase_INVALID_ENTITY_HANDLE, iBase_INVALID_ENTITY_COUNT,
  iBase_INVALID_ENTITY_TYPE, iBase_INVALID_ENTITY_TOPOLOGY, iBase_BAD_TYPE_AND_TOPO, iBase_ENTITY_CREATION_ERROR,
  iBase_INVALID_TAG_HANDLE, iBase_TAG_NOT_FOUND, iBase_TAG_ALREADY_EXISTS, iBase_TAG_IN_USE,
  iBase_INVALID_ENTITYSET_HANDLE, iBase_INVALID_ITERATOR_HANDLE, iBase_INVALID_ARGUMENT,
  iBase_MEMORY_ALLOCATION_FAILED, iBase_NOT_SUPPORTED, iBase_FAILURE
};

/* An input array is a pointer and a count. */
#define IMESH_IN(T, name) const T *name, int name##_size
/* An output array is the caller's buffer, or comes from malloc if the pointer is NULL or nothing is allocated. */
#define IMESH_OUT(T, name) T **name, int *name##_allocated, int *name##_size

void iMesh_newMesh(const char *options, iMesh_Instance *instance, int *err, int options_len);
void iMesh_dtor(iMesh_Instance, int *err);
void iMesh_getErrorType(iMesh_Instance, int *error);
void iMesh_getDescription(iMesh_Instance, char *text, int text_len);
void iMesh_getRootSet(iMesh_Instance, iBase_EntitySetHandle *root, int *err);
void iMesh_getGeometricDimension(iMesh_Instance, int *dimension, int *err);
void iMesh_setGeometricDimension(iMesh_Instance, int dimension, int *err);
void iMesh_getDfltStorage(iMesh_Instance, int *order, int *err);
void iMesh_optimize(iMesh_Instance, int *invalidated, int *err);

void iMesh_createVtx(iMesh_Instance, double x, double y, double z, iBase_EntityHandle *vertex, int *err);
void iMesh_createVtxArr(iMesh_Instance, int count, int order, IMESH_IN(double, coords),
                        IMESH_OUT(iBase_EntityHandle, vertices), int *err);
void iMesh_getVtxCoord(iMesh_Instance, iBase_EntityHandle, double *x, double *y, double *z, int *err);
void iMesh_setVtxCoord(iMesh_Instance, iBase_EntityHandle, double x, double y, double z, int *err);
void iMesh_getVtxArrCoords(iMesh_Instance, IMESH_IN(iBase_EntityHandle, vertices), int order,
                           IMESH_OUT(double, coords), int *err);
void iMesh_setVtxArrCoords(iMesh_Instance, IMESH_IN(iBase_EntityHandle, vertices), int order,
                           IMESH_IN(double, coords), int *err);
void iMesh_deleteEnt(iMesh_Instance, iBase_EntityHandle, int *err);
void iMesh_deleteEntArr(iMesh_Instance, IMESH_IN(iBase_EntityHandle, entities), int *err);

void iMesh_getNumOfType(iMesh_Instance, iBase_EntitySetHandle, int type, int *count, int *err);
void iMesh_getNumOfTopo(iMesh_Instance, iBase_EntitySetHandle, int topology, int *count, int *err);
void iMesh_getEntities(iMesh_Instance, iBase_EntitySetHandle, int type, int topology,
                       IMESH_OUT(iBase_EntityHandle, entities), int *err);
void iMesh_getEntType(iMesh_Instance, iBase_EntityHandle, int *type, int *err);
void iMesh_getEntTopo(iMesh_Instance, iBase_EntityHandle, int *topology, int *err);
void iMesh_getEntArrType(iMesh_Instance, IMESH_IN(iBase_EntityHandle, entities), IMESH_OUT(int, types), int *err);
void iMesh_getEntArrTopo(iMesh_Instance, IMESH_IN(iBase_EntityHandle, entities), IMESH_OUT(int, shapes), int *err);

void iMesh_createEntSet(iMesh_Instance, int is_list, iBase_EntitySetHandle *set, int *err);
void iMesh_destroyEntSet(iMesh_Instance, iBase_EntitySetHandle, int *err);
void iMesh_isList(iMesh_Instance, iBase_EntitySetHandle, int *is_list, int *err);
void iMesh_addEntToSet(iMesh_Instance, iBase_EntityHandle, iBase_EntitySetHandle, int *err);
void iMesh_rmvEntFromSet(iMesh_Instance, iBase_EntityHandle, iBase_EntitySetHandle, int *err);
void iMesh_addEntArrToSet(iMesh_Instance, IMESH_IN(iBase_EntityHandle, entities), iBase_EntitySetHandle, int *err);
void iMesh_rmvEntArrFromSet(iMesh_Instance, IMESH_IN(iBase_EntityHandle, entities), iBase_EntitySetHandle, int *err);
void iMesh_isEntContained(iMesh_Instance, iBase_EntitySetHandle, iBase_EntityHandle, int *contained, int *err);
void iMesh_isEntArrContained(iMesh_Instance, iBase_EntitySetHandle, IMESH_IN(iBase_EntityHandle, entities),
                             IMESH_OUT(int, contained), int *err);

void iMesh_addEntSet(iMesh_Instance, iBase_EntitySetHandle inner, iBase_EntitySetHandle outer, int *err);
void iMesh_rmvEntSet(iMesh_Instance, iBase_EntitySetHandle inner, iBase_EntitySetHandle outer, int *err);
void iMesh_isEntSetContained(iMesh_Instance, iBase_EntitySetHandle outer, iBase_EntitySetHandle inner, int *, int *err);
void iMesh_addPrntChld(iMesh_Instance, iBase_EntitySetHandle parent, iBase_EntitySetHandle child, int *err);
void iMesh_rmvPrntChld(iMesh_Instance, iBase_EntitySetHandle parent, iBase_EntitySetHandle child, int *err);
void iMesh_isChildOf(iMesh_Instance, iBase_EntitySetHandle parent, iBase_EntitySetHandle child, int *, int *err);

#define IMESH_DECLARE_WALK(counter, lister)                                                    \
  void iMesh_##counter(iMesh_Instance, iBase_EntitySetHandle, int hops, int *count, int *err); \
  void iMesh_##lister(iMesh_Instance, iBase_EntitySetHandle, int hops, IMESH_OUT(iBase_EntitySetHandle, sets), int *);
IMESH_DECLARE_WALK(getNumEntSets, getEntSets)
IMESH_DECLARE_WALK(getNumChld, getChldn)
IMESH_DECLARE_WALK(getNumPrnt, getPrnts)

void iMesh_createTag(iMesh_Instance, const char *name, int size, int type, iBase_TagHandle *, int *err, int name_len);
void iMesh_destroyTag(iMesh_Instance, iBase_TagHandle, int forced, int *err);
void iMesh_getTagHandle(iMesh_Instance, const char *name, iBase_TagHandle *tag, int *err, int name_len);
void iMesh_getTagName(iMesh_Instance, iBase_TagHandle, char *name, int *err, int name_len);
void iMesh_getTagType(iMesh_Instance, iBase_TagHandle, int *type, int *err);
void iMesh_getTagSizeValues(iMesh_Instance, iBase_TagHandle, int *size, int *err);
void iMesh_getTagSizeBytes(iMesh_Instance, iBase_TagHandle, int *size, int *err);
void iMesh_getAllTags(iMesh_Instance, iBase_EntityHandle, IMESH_OUT(iBase_TagHandle, tags), int *err);
void iMesh_getAllEntSetTags(iMesh_Instance, iBase_EntitySetHandle, IMESH_OUT(iBase_TagHandle, tags), int *err);
void iMesh_rmvTag(iMesh_Instance, iBase_EntityHandle, iBase_TagHandle, int *err);
void iMesh_rmvArrTag(iMesh_Instance, IMESH_IN(iBase_EntityHandle, entities), iBase_TagHandle, int *err);
void iMesh_rmvEntSetTag(iMesh_Instance, iBase_EntitySetHandle, iBase_TagHandle, int *err);

/* The untyped calls take a tag of any type and count in bytes. */
void iMesh_setData(iMesh_Instance, iBase_EntityHandle, iBase_TagHandle, IMESH_IN(void, value), int *err);
void iMesh_getData(iMesh_Instance, iBase_EntityHandle, iBase_TagHandle, IMESH_OUT(void, value), int *err);
void iMesh_setEntSetData(iMesh_Instance, iBase_EntitySetHandle, iBase_TagHandle, IMESH_IN(void, value), int *err);
void iMesh_getEntSetData(iMesh_Instance, iBase_EntitySetHandle, iBase_TagHandle, IMESH_OUT(void, value), int *err);

#define IMESH_DECLARE_ARRAY_DATA(Kind, T)                                                                \
  void iMesh_set##Kind##ArrData(iMesh_Instance, IMESH_IN(iBase_EntityHandle, entities), iBase_TagHandle, \
                                IMESH_IN(T, values), int *err);                                          \
  void iMesh_get##Kind##ArrData(iMesh_Instance, IMESH_IN(iBase_EntityHandle, entities), iBase_TagHandle, \
                                IMESH_OUT(T, values), int *err);
#define IMESH_DECLARE_DATA(Kind, T)                                                                        \
  void iMesh_set##Kind##Data(iMesh_Instance, iBase_EntityHandle, iBase_TagHandle, T, int *err);            \
  void iMesh_get##Kind##Data(iMesh_Instance, iBase_EntityHandle, iBase_TagHandle, T *, int *err);          \
  void iMesh_setEntSet##Kind##Data(iMesh_Instance, iBase_EntitySetHandle, iBase_TagHandle, T, int *err);   \
  void iMesh_getEntSet##Kind##Data(iMesh_Instance, iBase_EntitySetHandle, iBase_TagHandle, T *, int *err); \
  IMESH_DECLARE_ARRAY_DATA(Kind, T)
IMESH_DECLARE_ARRAY_DATA(, void)
IMESH_DECLARE_DATA(Int, int)
IMESH_DECLARE_DATA(Dbl, double)
IMESH_DECLARE_DATA(EH, iBase_EntityHandle)
IMESH_DECLARE_DATA(ESH, iBase_EntitySetHandle)

#endif
