/* Instances, their settings and their last error. */
#include "mesh.h"

static Pool meshes;

Mesh *find_mesh(iMesh_Instance instance) { return pool_find(&meshes, instance); }

/* This library defines no option, and those of other implementations are to be ignored. */
void iMesh_newMesh(const char *options, iMesh_Instance *instance, int *err, int options_len) {
  (void)options;
  (void)options_len;
  Mesh *mesh = pool_create(&meshes, sizeof *mesh);
  mesh->dimension = 3;
  mesh->root = pool_create(&mesh->sets, sizeof(Set));
  *instance = mesh->object.handle;
  *err = iBase_SUCCESS;
}

static void *last_live(const Pool *pool) { return pool->live.count ? pool->live.items[pool->live.count - 1] : NULL; }

void iMesh_dtor(iMesh_Instance instance, int *err) {
  ENTER();
  for (Set *set; (set = last_live(&mesh->sets));) destroy_set(mesh, set);
  for (Vertex *vertex; (vertex = last_live(&mesh->vertices));) destroy_vertex(mesh, vertex);
  for (Tag *tag; (tag = last_live(&mesh->tags));) destroy_tag(mesh, tag);
  pool_free(&mesh->sets);
  pool_free(&mesh->vertices);
  pool_free(&mesh->tags);
  pool_destroy(&meshes, &mesh->object);
}

void iMesh_getErrorType(iMesh_Instance instance, int *error) {
  const Mesh *mesh = find_mesh(instance);
  *error = mesh ? mesh->error : iBase_INVALID_ARGUMENT;
}

static const char *describe(int error) {
  switch (error) {
  case iBase_SUCCESS: return "no error";
  case iBase_NIL_ARRAY: return "an input array is NULL";
  case iBase_BAD_ARRAY_SIZE: return "an array has the wrong size";
  case iBase_INVALID_ENTITY_HANDLE: return "no such entity";
  case iBase_INVALID_ENTITY_TYPE: return "no such entity type";
  case iBase_INVALID_ENTITY_TOPOLOGY: return "no such topology";
  case iBase_BAD_TYPE_AND_TOPO: return "the topology is not of that type";
  case iBase_INVALID_TAG_HANDLE: return "no such tag, or a tag of another type";
  case iBase_TAG_NOT_FOUND: return "no tag has that name, or the tag has no value there";
  case iBase_TAG_ALREADY_EXISTS: return "a tag has that name already";
  case iBase_TAG_IN_USE: return "the tag still has values";
  case iBase_INVALID_ENTITYSET_HANDLE: return "no such entity set";
  case iBase_INVALID_ARGUMENT: return "an argument is not allowed here";
  case iBase_MEMORY_ALLOCATION_FAILED: return "no memory for the output";
  default: return "the call failed";
  }
}

void iMesh_getDescription(iMesh_Instance instance, char *text, int text_len) {
  int error;
  iMesh_getErrorType(instance, &error);
  output_string(text, text_len, describe(error));
}

void iMesh_getRootSet(iMesh_Instance instance, iBase_EntitySetHandle *root, int *err) {
  ENTER();
  *root = mesh->root->holder.object.handle;
}

void iMesh_getGeometricDimension(iMesh_Instance instance, int *dimension, int *err) {
  ENTER();
  *dimension = mesh->dimension;
}

void iMesh_setGeometricDimension(iMesh_Instance instance, int dimension, int *err) {
  ENTER();
  REQUIRE(dimension >= 1 && dimension <= 3, INVALID_ARGUMENT);
  REQUIRE(dimension == mesh->dimension || mesh->vertices.live.count == 0, FAILURE);
  mesh->dimension = dimension;
}

void iMesh_getDfltStorage(iMesh_Instance instance, int *order, int *err) {
  ENTER();
  *order = iBase_INTERLEAVED;
}

/* Storage is given back as objects go, so there is nothing to compact. */
void iMesh_optimize(iMesh_Instance instance, int *invalidated, int *err) {
  ENTER();
  *invalidated = 0;
}
