/* What the library's files share. One thread at a time may use the library. */
#ifndef SMALL_IMESH_MESH_H
#define SMALL_IMESH_MESH_H

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "imesh.h"

#pragma GCC visibility push(hidden)

typedef struct {
  void **items;
  int count, capacity;
} List;

/* Every object starts with this. */
typedef struct {
  void *handle;
  int position; /* in its pool's `live` */
} Object;

/* A handle is a slot and a serial number, so a slot can be used again while its old handles stay invalid. */
typedef struct {
  List slots, vacant, live;
} Pool;

typedef struct {
  Object object;
  char *name;
  int type, size, bytes, uses;
} Tag;

typedef struct {
  Tag *tag;
  char data[];
} Value;

/* What can carry tag values. */
typedef struct {
  Object object;
  List values;
} Holder;

typedef struct {
  Holder holder;
  double coords[3];
  List sets; /* one entry for each copy of this vertex in a set */
} Vertex;

/* Each relation stands beside its inverse, which is therefore `relation ^ 1`. */
typedef enum { SUBSETS, CONTAINERS, CHILDREN, PARENTS, RELATIONS } Relation;

typedef struct {
  Holder holder;
  int is_list, visited;
  List members, related[RELATIONS];
} Set;

typedef struct {
  Object object;
  int dimension, error;
  Pool vertices, sets, tags;
  Set *root; /* always first among the live sets */
} Mesh;

/* Zeroed memory. The library aborts if its own storage cannot grow; only output arrays fail softly. */
void *allocate(size_t bytes);
void list_push(List *, void *item);
int list_last_index(const List *, const void *item);
void list_remove_at(List *, int index);
/* Whether there was a copy to remove. */
int list_remove_last(List *, const void *item);

void *pool_create(Pool *, size_t bytes);
void *pool_find(const Pool *, const void *handle);
void pool_destroy(Pool *, Object *);
void pool_free(Pool *);

/* Makes room for `count` items in an output array and sets its size. `array` is the address of the pointer. */
int reserve_output(void *array, int *allocated, int *size, long long count, size_t item_bytes);
int output_handles(void *array, int *allocated, int *size, void *const *objects, int count);
size_t input_length(const char *text, int length);
void output_string(char *buffer, int length, const char *text);

Mesh *find_mesh(iMesh_Instance);
int check_entities(const Mesh *, const iBase_EntityHandle *entities, int count);
void destroy_vertex(Mesh *, Vertex *);
void destroy_set(Mesh *, Set *);
void destroy_tag(Mesh *, Tag *);
void remove_value(Holder *, const Tag *);
void remove_values(Holder *);

#pragma GCC visibility pop

/* The macros below make a function's error paths one line each. They use its `instance` and `err`. */
#define ENTER()                     \
  Mesh *mesh = find_mesh(instance); \
  if (!mesh) {                      \
    *err = iBase_INVALID_ARGUMENT;  \
    return;                         \
  }                                 \
  *err = mesh->error = iBase_SUCCESS

#define TRY(status)                              \
  do {                                           \
    if ((*err = mesh->error = (status))) return; \
  } while (0)

#define REQUIRE(condition, code) TRY((condition) ? iBase_SUCCESS : iBase_##code)

#define FIND(Type, name, pool, handle, code)   \
  Type *name = pool_find(&mesh->pool, handle); \
  REQUIRE(name, code)
#define FIND_VERTEX(name, handle) FIND(Vertex, name, vertices, handle, INVALID_ENTITY_HANDLE)
#define FIND_SET(name, handle) FIND(Set, name, sets, handle, INVALID_ENTITYSET_HANDLE)
#define FIND_TAG(name, handle) FIND(Tag, name, tags, handle, INVALID_TAG_HANDLE)

#define RESERVE(name, count) TRY(reserve_output(name, name##_allocated, name##_size, count, sizeof **name))

#endif
