/* Entity sets and their entity members. */
#include "mesh.h"

void iMesh_createEntSet(iMesh_Instance instance, int is_list, iBase_EntitySetHandle *handle, int *err) {
  ENTER();
  Set *set = pool_create(&mesh->sets, sizeof *set);
  set->is_list = is_list != 0;
  *handle = set->holder.object.handle;
}

void destroy_set(Mesh *mesh, Set *set) {
  for (int i = 0; i < set->members.count; i++) list_remove_last(&((Vertex *)set->members.items[i])->sets, set);
  free(set->members.items);
  for (int relation = 0; relation < RELATIONS; relation++) {
    const List *others = &set->related[relation];
    for (int i = 0; i < others->count; i++) {
      Set *other = others->items[i];
      if (other != set) list_remove_last(&other->related[relation ^ 1], set);
    }
    free(others->items);
  }
  remove_values(&set->holder);
  pool_destroy(&mesh->sets, &set->holder.object);
}

void iMesh_destroyEntSet(iMesh_Instance instance, iBase_EntitySetHandle handle, int *err) {
  ENTER();
  FIND_SET(set, handle);
  REQUIRE(set != mesh->root, INVALID_ARGUMENT);
  destroy_set(mesh, set);
}

void iMesh_isList(iMesh_Instance instance, iBase_EntitySetHandle handle, int *is_list, int *err) {
  ENTER();
  FIND_SET(set, handle);
  *is_list = set->is_list;
}

static int contains(const Mesh *mesh, const Set *set, const Vertex *vertex) {
  return set == mesh->root || list_last_index(&vertex->sets, set) >= 0;
}

static void add_member(Set *set, Vertex *vertex) {
  if (!set->is_list && list_last_index(&vertex->sets, set) >= 0) return;
  list_push(&set->members, vertex);
  list_push(&vertex->sets, set);
}

static void remove_member(Set *set, Vertex *vertex) {
  if (list_remove_last(&vertex->sets, set)) list_remove_last(&set->members, vertex);
}

static void change_members(iMesh_Instance instance, IMESH_IN(iBase_EntityHandle, entities),
                           iBase_EntitySetHandle handle, void (*change)(Set *, Vertex *), int *err) {
  ENTER();
  FIND_SET(set, handle);
  TRY(check_entities(mesh, entities, entities_size));
  REQUIRE(set != mesh->root, INVALID_ARGUMENT);
  for (int i = 0; i < entities_size; i++) change(set, pool_find(&mesh->vertices, entities[i]));
}

void iMesh_addEntToSet(iMesh_Instance instance, iBase_EntityHandle entity, iBase_EntitySetHandle set, int *err) {
  change_members(instance, &entity, 1, set, add_member, err);
}

void iMesh_rmvEntFromSet(iMesh_Instance instance, iBase_EntityHandle entity, iBase_EntitySetHandle set, int *err) {
  change_members(instance, &entity, 1, set, remove_member, err);
}

void iMesh_addEntArrToSet(iMesh_Instance instance, IMESH_IN(iBase_EntityHandle, entities), iBase_EntitySetHandle set,
                          int *err) {
  change_members(instance, entities, entities_size, set, add_member, err);
}

void iMesh_rmvEntArrFromSet(iMesh_Instance instance, IMESH_IN(iBase_EntityHandle, entities), iBase_EntitySetHandle set,
                            int *err) {
  change_members(instance, entities, entities_size, set, remove_member, err);
}

void iMesh_isEntContained(iMesh_Instance instance, iBase_EntitySetHandle handle, iBase_EntityHandle entity,
                          int *contained, int *err) {
  ENTER();
  FIND_SET(set, handle);
  FIND_VERTEX(vertex, entity);
  *contained = contains(mesh, set, vertex);
}

void iMesh_isEntArrContained(iMesh_Instance instance, iBase_EntitySetHandle handle,
                             IMESH_IN(iBase_EntityHandle, entities), IMESH_OUT(int, contained), int *err) {
  ENTER();
  FIND_SET(set, handle);
  TRY(check_entities(mesh, entities, entities_size));
  RESERVE(contained, entities_size);
  for (int i = 0; i < entities_size; i++)
    (*contained)[i] = contains(mesh, set, pool_find(&mesh->vertices, entities[i]));
}
