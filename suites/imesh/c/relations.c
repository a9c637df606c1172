/* The two graphs over sets: containment, and parent-child links. Both may have cycles. */
#include "mesh.h"

static void set_edge(iMesh_Instance instance, iBase_EntitySetHandle tail, iBase_EntitySetHandle head, Relation relation,
                     int wanted, int *err) {
  ENTER();
  FIND_SET(from, tail);
  FIND_SET(to, head);
  REQUIRE(from != mesh->root && to != mesh->root, INVALID_ARGUMENT);
  List *forward = &from->related[relation], *backward = &to->related[relation ^ 1];
  if (!wanted) {
    if (list_remove_last(forward, to)) list_remove_last(backward, from);
  } else if (list_last_index(forward, to) < 0) {
    list_push(forward, to);
    list_push(backward, from);
  }
}

static void has_edge(iMesh_Instance instance, iBase_EntitySetHandle tail, iBase_EntitySetHandle head, Relation relation,
                     int *answer, int *err) {
  ENTER();
  FIND_SET(from, tail);
  FIND_SET(to, head);
  if (relation == SUBSETS && from == mesh->root) *answer = to != mesh->root;
  else *answer = list_last_index(&from->related[relation], to) >= 0;
}

#define DEFINE_GRAPH(adder, remover, tester, relation, tail, head)                                                     \
  void iMesh_##adder(iMesh_Instance instance, iBase_EntitySetHandle first, iBase_EntitySetHandle second, int *err) {   \
    set_edge(instance, tail, head, relation, 1, err);                                                                  \
  }                                                                                                                    \
  void iMesh_##remover(iMesh_Instance instance, iBase_EntitySetHandle first, iBase_EntitySetHandle second, int *err) { \
    set_edge(instance, tail, head, relation, 0, err);                                                                  \
  }                                                                                                                    \
  void iMesh_##tester(iMesh_Instance instance, iBase_EntitySetHandle from, iBase_EntitySetHandle to, int *answer,      \
                      int *err) {                                                                                      \
    has_edge(instance, from, to, relation, answer, err);                                                               \
  }

DEFINE_GRAPH(addEntSet, rmvEntSet, isEntSetContained, SUBSETS, second, first)
DEFINE_GRAPH(addPrntChld, rmvPrntChld, isChildOf, CHILDREN, first, second)

static void visit(const List *sets, List *found) {
  for (int i = 0; i < sets->count; i++) {
    Set *set = sets->items[i];
    if (!set->visited) list_push(found, set);
    set->visited = 1;
  }
}

/* Breadth first, so that a set is expanded at its least depth. The caller frees the items. */
static List reachable(const Mesh *mesh, const Set *start, Relation relation, int hops) {
  List found = {0};
  if (relation == SUBSETS && start == mesh->root) {
    for (int i = 1; i < mesh->sets.live.count; i++) list_push(&found, mesh->sets.live.items[i]);
    return found;
  }
  visit(&start->related[relation], &found);
  for (int next = 0, depth = 0; next < found.count && (hops < 0 || depth < hops); depth++)
    for (int level_end = found.count; next < level_end; next++)
      visit(&((Set *)found.items[next])->related[relation], &found);
  for (int i = 0; i < found.count; i++) ((Set *)found.items[i])->visited = 0;
  return found;
}

#define DEFINE_WALK(counter, lister, relation)                                                                  \
  void iMesh_##counter(iMesh_Instance instance, iBase_EntitySetHandle handle, int hops, int *count, int *err) { \
    ENTER();                                                                                                    \
    FIND_SET(start, handle);                                                                                    \
    List found = reachable(mesh, start, relation, hops);                                                        \
    *count = found.count;                                                                                       \
    free(found.items);                                                                                          \
  }                                                                                                             \
  void iMesh_##lister(iMesh_Instance instance, iBase_EntitySetHandle handle, int hops,                          \
                      IMESH_OUT(iBase_EntitySetHandle, sets), int *err) {                                       \
    ENTER();                                                                                                    \
    FIND_SET(start, handle);                                                                                    \
    List found = reachable(mesh, start, relation, hops);                                                        \
    *err = mesh->error = output_handles(sets, sets_allocated, sets_size, found.items, found.count);             \
    free(found.items);                                                                                          \
  }

DEFINE_WALK(getNumEntSets, getEntSets, SUBSETS)
DEFINE_WALK(getNumChld, getChldn, CHILDREN)
DEFINE_WALK(getNumPrnt, getPrnts, PARENTS)
