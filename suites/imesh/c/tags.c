/* Tags themselves: their names, types and sizes. */
#include <limits.h>

#include "mesh.h"

static const int unit_bytes[] = {1, sizeof(int), sizeof(double), sizeof(void *), sizeof(void *)};

static Tag *named(const Mesh *mesh, const char *name, size_t length) {
  for (int i = 0; i < mesh->tags.live.count; i++) {
    Tag *tag = mesh->tags.live.items[i];
    if (strlen(tag->name) == length && memcmp(tag->name, name, length) == 0) return tag;
  }
  return NULL;
}

void iMesh_createTag(iMesh_Instance instance, const char *name, int size, int type, iBase_TagHandle *handle, int *err,
                     int name_len) {
  ENTER();
  size_t length = input_length(name, name_len);
  REQUIRE(length > 0 && type >= iBase_BYTES && type <= iBase_ENTITY_SET_HANDLE, INVALID_ARGUMENT);
  REQUIRE(size > 0 && size <= INT_MAX / unit_bytes[type], INVALID_ARGUMENT);
  REQUIRE(!named(mesh, name, length), TAG_ALREADY_EXISTS);
  Tag *tag = pool_create(&mesh->tags, sizeof *tag);
  tag->name = memcpy(allocate(length + 1), name, length);
  tag->type = type;
  tag->size = size;
  tag->bytes = size * unit_bytes[type];
  *handle = tag->object.handle;
}

static void strip(const Pool *holders, const Tag *tag) {
  for (int i = 0; tag->uses > 0 && i < holders->live.count; i++) remove_value(holders->live.items[i], tag);
}

void destroy_tag(Mesh *mesh, Tag *tag) {
  strip(&mesh->vertices, tag);
  strip(&mesh->sets, tag);
  free(tag->name);
  pool_destroy(&mesh->tags, &tag->object);
}

void iMesh_destroyTag(iMesh_Instance instance, iBase_TagHandle handle, int forced, int *err) {
  ENTER();
  FIND_TAG(tag, handle);
  REQUIRE(forced || tag->uses == 0, TAG_IN_USE);
  destroy_tag(mesh, tag);
}

void iMesh_getTagHandle(iMesh_Instance instance, const char *name, iBase_TagHandle *handle, int *err, int name_len) {
  ENTER();
  const Tag *tag = named(mesh, name, input_length(name, name_len));
  REQUIRE(tag, TAG_NOT_FOUND);
  *handle = tag->object.handle;
}

void iMesh_getTagName(iMesh_Instance instance, iBase_TagHandle handle, char *name, int *err, int name_len) {
  ENTER();
  FIND_TAG(tag, handle);
  output_string(name, name_len, tag->name);
}

#define DEFINE_PROPERTY(getter, field)                                                         \
  void iMesh_##getter(iMesh_Instance instance, iBase_TagHandle handle, int *value, int *err) { \
    ENTER();                                                                                   \
    FIND_TAG(tag, handle);                                                                     \
    *value = tag->field;                                                                       \
  }

DEFINE_PROPERTY(getTagType, type)
DEFINE_PROPERTY(getTagSizeValues, size)
DEFINE_PROPERTY(getTagSizeBytes, bytes)
