/* The ITAPS rules for passing arrays and strings. */
#include <limits.h>

#include "mesh.h"

int reserve_output(void *array, int *allocated, int *size, long long count, size_t item_bytes) {
  void *buffer;
  memcpy(&buffer, array, sizeof buffer);
  if (count > INT_MAX) return iBase_MEMORY_ALLOCATION_FAILED;
  if (!buffer || *allocated == 0) {
    buffer = count ? malloc(count * item_bytes) : NULL;
    if (count && !buffer) return iBase_MEMORY_ALLOCATION_FAILED;
    memcpy(array, &buffer, sizeof buffer);
    *allocated = count;
  } else if (*allocated < count) {
    return iBase_BAD_ARRAY_SIZE;
  }
  *size = count;
  return iBase_SUCCESS;
}

int output_handles(void *array, int *allocated, int *size, void *const *objects, int count) {
  int status = reserve_output(array, allocated, size, count, sizeof(void *));
  if (status) return status;
  char *buffer;
  memcpy(&buffer, array, sizeof buffer);
  for (int i = 0; i < count; i++) memcpy(buffer + i * sizeof(void *), &((Object *)objects[i])->handle, sizeof(void *));
  return iBase_SUCCESS;
}

/* The length may count a NUL, there may be no NUL at all, and Fortran pads with blanks. */
size_t input_length(const char *text, int length) {
  int used = 0;
  while (text && used < length && text[used]) used++;
  while (used > 0 && text[used - 1] == ' ') used--;
  return used;
}

/* Text that fills the buffer goes without a NUL, as it would for Fortran. */
void output_string(char *buffer, int length, const char *text) {
  int used = 0;
  for (; used < length && text[used]; used++) buffer[used] = text[used];
  if (used < length) buffer[used] = '\0';
}

int check_entities(const Mesh *mesh, const iBase_EntityHandle *entities, int count) {
  if (count < 0) return iBase_BAD_ARRAY_SIZE;
  if (count > 0 && !entities) return iBase_NIL_ARRAY;
  for (int i = 0; i < count; i++)
    if (!pool_find(&mesh->vertices, entities[i])) return iBase_INVALID_ENTITY_HANDLE;
  return iBase_SUCCESS;
}
