/* Growable lists, and the pools that turn handles into objects. */
#include <stdio.h>

#include "mesh.h"

_Static_assert(sizeof(uintptr_t) >= 8, "a handle needs 64 bits");

enum { SLOT_BITS = 24, SLOT_MASK = (1 << SLOT_BITS) - 1 };

/* Shared by all pools, so that a handle of another kind or instance is never taken for a live one. */
static uintptr_t serial;

static void *must_have(void *memory) {
  if (memory) return memory;
  fputs("iMesh: out of memory\n", stderr);
  abort();
}

void *allocate(size_t bytes) { return must_have(calloc(1, bytes)); }

void list_push(List *list, void *item) {
  if (list->count == list->capacity) {
    list->capacity = list->capacity ? 2 * list->capacity : 4;
    list->items = must_have(realloc(list->items, list->capacity * sizeof *list->items));
  }
  list->items[list->count++] = item;
}

int list_last_index(const List *list, const void *item) {
  int index = list->count - 1;
  while (index >= 0 && list->items[index] != item) index--;
  return index;
}

void list_remove_at(List *list, int index) {
  list->count--;
  memmove(list->items + index, list->items + index + 1, (list->count - index) * sizeof *list->items);
}

int list_remove_last(List *list, const void *item) {
  int index = list_last_index(list, item);
  if (index >= 0) list_remove_at(list, index);
  return index >= 0;
}

void *pool_create(Pool *pool, size_t bytes) {
  uintptr_t slot = pool->slots.count;
  if (pool->vacant.count) slot = (uintptr_t)pool->vacant.items[--pool->vacant.count];
  else list_push(&pool->slots, NULL);

  Object *object = must_have(slot <= SLOT_MASK ? calloc(1, bytes) : NULL);
  object->handle = (void *)(++serial << SLOT_BITS | slot);
  object->position = pool->live.count;
  list_push(&pool->live, object);
  return pool->slots.items[slot] = object;
}

void *pool_find(const Pool *pool, const void *handle) {
  int slot = (uintptr_t)handle & SLOT_MASK;
  Object *object = slot < pool->slots.count ? pool->slots.items[slot] : NULL;
  return object && object->handle == handle ? object : NULL;
}

void pool_destroy(Pool *pool, Object *object) {
  uintptr_t slot = (uintptr_t)object->handle & SLOT_MASK;
  pool->slots.items[slot] = NULL;
  list_push(&pool->vacant, (void *)slot);

  Object *last = pool->live.items[--pool->live.count];
  last->position = object->position;
  pool->live.items[last->position] = last;
  free(object);
}

void pool_free(Pool *pool) {
  free(pool->slots.items);
  free(pool->vacant.items);
  free(pool->live.items);
}
