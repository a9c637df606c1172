/* Creating, moving and deleting vertices, the only entities here. */
#include "mesh.h"

static int is_order(int order) { return order == iBase_BLOCKED || order == iBase_INTERLEAVED; }

static int coord_index(const Mesh *mesh, int order, int count, int vertex, int axis) {
  return order == iBase_BLOCKED ? axis * count + vertex : vertex * mesh->dimension + axis;
}

/* Axes past the geometric dimension stay zero. */
static void place(const Mesh *mesh, Vertex *vertex, const double *coords, int order, int count, int index) {
  for (int axis = 0; axis < mesh->dimension; axis++)
    vertex->coords[axis] = coords[coord_index(mesh, order, count, index, axis)];
}

static int check_coords(const Mesh *mesh, int count, int order, IMESH_IN(double, coords)) {
  if (count < 0 || !is_order(order)) return iBase_INVALID_ARGUMENT;
  if (coords_size != (long long)count * mesh->dimension) return iBase_BAD_ARRAY_SIZE;
  return count && !coords ? iBase_NIL_ARRAY : iBase_SUCCESS;
}

void iMesh_createVtx(iMesh_Instance instance, double x, double y, double z, iBase_EntityHandle *handle, int *err) {
  ENTER();
  Vertex *vertex = pool_create(&mesh->vertices, sizeof *vertex);
  place(mesh, vertex, (double[]){x, y, z}, iBase_INTERLEAVED, 1, 0);
  *handle = vertex->holder.object.handle;
}

void iMesh_createVtxArr(iMesh_Instance instance, int count, int order, IMESH_IN(double, coords),
                        IMESH_OUT(iBase_EntityHandle, vertices), int *err) {
  ENTER();
  TRY(check_coords(mesh, count, order, coords, coords_size));
  RESERVE(vertices, count);
  for (int i = 0; i < count; i++) {
    Vertex *vertex = pool_create(&mesh->vertices, sizeof *vertex);
    place(mesh, vertex, coords, order, count, i);
    (*vertices)[i] = vertex->holder.object.handle;
  }
}

void iMesh_getVtxCoord(iMesh_Instance instance, iBase_EntityHandle handle, double *x, double *y, double *z, int *err) {
  ENTER();
  FIND_VERTEX(vertex, handle);
  *x = vertex->coords[0];
  *y = vertex->coords[1];
  *z = vertex->coords[2];
}

void iMesh_setVtxCoord(iMesh_Instance instance, iBase_EntityHandle handle, double x, double y, double z, int *err) {
  ENTER();
  FIND_VERTEX(vertex, handle);
  place(mesh, vertex, (double[]){x, y, z}, iBase_INTERLEAVED, 1, 0);
}

void iMesh_getVtxArrCoords(iMesh_Instance instance, IMESH_IN(iBase_EntityHandle, vertices), int order,
                           IMESH_OUT(double, coords), int *err) {
  ENTER();
  TRY(check_entities(mesh, vertices, vertices_size));
  REQUIRE(is_order(order), INVALID_ARGUMENT);
  RESERVE(coords, (long long)vertices_size * mesh->dimension);
  for (int i = 0; i < vertices_size; i++) {
    const Vertex *vertex = pool_find(&mesh->vertices, vertices[i]);
    for (int axis = 0; axis < mesh->dimension; axis++)
      (*coords)[coord_index(mesh, order, vertices_size, i, axis)] = vertex->coords[axis];
  }
}

void iMesh_setVtxArrCoords(iMesh_Instance instance, IMESH_IN(iBase_EntityHandle, vertices), int order,
                           IMESH_IN(double, coords), int *err) {
  ENTER();
  TRY(check_entities(mesh, vertices, vertices_size));
  TRY(check_coords(mesh, vertices_size, order, coords, coords_size));
  for (int i = 0; i < vertices_size; i++)
    place(mesh, pool_find(&mesh->vertices, vertices[i]), coords, order, vertices_size, i);
}

void destroy_vertex(Mesh *mesh, Vertex *vertex) {
  for (int i = 0; i < vertex->sets.count; i++) list_remove_last(&((Set *)vertex->sets.items[i])->members, vertex);
  free(vertex->sets.items);
  remove_values(&vertex->holder);
  pool_destroy(&mesh->vertices, &vertex->holder.object);
}

void iMesh_deleteEntArr(iMesh_Instance instance, IMESH_IN(iBase_EntityHandle, entities), int *err) {
  ENTER();
  TRY(check_entities(mesh, entities, entities_size));
  for (int i = 0; i < entities_size; i++) {
    Vertex *vertex = pool_find(&mesh->vertices, entities[i]);
    /* The array may name a vertex twice. */
    if (vertex) destroy_vertex(mesh, vertex);
  }
}

void iMesh_deleteEnt(iMesh_Instance instance, iBase_EntityHandle handle, int *err) {
  ENTER();
  FIND_VERTEX(vertex, handle);
  destroy_vertex(mesh, vertex);
}
