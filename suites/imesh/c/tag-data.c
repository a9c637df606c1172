/* Tag values on entities and sets. Every call comes down to reading or writing bytes on an array of holders. */
#include "mesh.h"

enum { ANY_TYPE = -1 };

typedef struct {
  int are_sets;
  const void *handles;
  int count;
} Holders;

#define ENTITIES(array) ((Holders){0, array, array##_size})
#define ENTITY(handle) ((Holders){0, &handle, 1})
#define SET(handle) ((Holders){1, &handle, 1})

static Holder *holder_at(const Mesh *mesh, Holders holders, int index) {
  if (holders.are_sets) return pool_find(&mesh->sets, ((const iBase_EntitySetHandle *)holders.handles)[index]);
  return pool_find(&mesh->vertices, ((const iBase_EntityHandle *)holders.handles)[index]);
}

static int check_holders(const Mesh *mesh, Holders holders) {
  if (!holders.are_sets) return check_entities(mesh, holders.handles, holders.count);
  return holder_at(mesh, holders, 0) ? iBase_SUCCESS : iBase_INVALID_ENTITYSET_HANDLE;
}

static Value *value_of(const Holder *holder, const Tag *tag) {
  for (int i = 0; i < holder->values.count; i++) {
    Value *value = holder->values.items[i];
    if (value->tag == tag) return value;
  }
  return NULL;
}

static void free_value(Value *value) {
  value->tag->uses--;
  free(value);
}

void remove_value(Holder *holder, const Tag *tag) {
  Value *value = value_of(holder, tag);
  if (!value) return;
  list_remove_last(&holder->values, value);
  free_value(value);
}

void remove_values(Holder *holder) {
  for (int i = 0; i < holder->values.count; i++) free_value(holder->values.items[i]);
  free(holder->values.items);
}

#define ENTER_DATA(type)             \
  ENTER();                           \
  TRY(check_holders(mesh, holders)); \
  FIND_TAG(tag, handle);             \
  REQUIRE(type == ANY_TYPE || type == tag->type, INVALID_TAG_HANDLE)

/* How many of the caller's units one holder's value takes. */
static int units(const Tag *tag, int type) { return type == ANY_TYPE ? tag->bytes : tag->size; }

static void write_values(iMesh_Instance instance, Holders holders, iBase_TagHandle handle, int type,
                         IMESH_IN(void, data), int *err) {
  ENTER_DATA(type);
  REQUIRE(data_size == (long long)holders.count * units(tag, type), BAD_ARRAY_SIZE);
  REQUIRE(data || data_size == 0, NIL_ARRAY);
  for (int i = 0; i < holders.count; i++) {
    Holder *holder = holder_at(mesh, holders, i);
    Value *value = value_of(holder, tag);
    if (!value) {
      value = allocate(sizeof *value + tag->bytes);
      value->tag = tag;
      tag->uses++;
      list_push(&holder->values, value);
    }
    memcpy(value->data, (const char *)data + (size_t)i * tag->bytes, tag->bytes);
  }
}

static void read_values(iMesh_Instance instance, Holders holders, iBase_TagHandle handle, int type, void *array,
                        int *allocated, int *size, int *err) {
  ENTER_DATA(type);
  for (int i = 0; i < holders.count; i++) REQUIRE(value_of(holder_at(mesh, holders, i), tag), TAG_NOT_FOUND);
  int each = units(tag, type);
  TRY(reserve_output(array, allocated, size, (long long)holders.count * each, tag->bytes / each));
  char *data;
  memcpy(&data, array, sizeof data);
  for (int i = 0; i < holders.count; i++)
    memcpy(data + (size_t)i * tag->bytes, value_of(holder_at(mesh, holders, i), tag)->data, tag->bytes);
}

static void read_one(iMesh_Instance instance, Holders holders, iBase_TagHandle tag, int type, void *value, int *err) {
  int allocated = 1, size;
  read_values(instance, holders, tag, type, &value, &allocated, &size, err);
}

static void remove_from(iMesh_Instance instance, Holders holders, iBase_TagHandle handle, int *err) {
  const int type = ANY_TYPE;
  ENTER_DATA(type);
  for (int i = 0; i < holders.count; i++) remove_value(holder_at(mesh, holders, i), tag);
}

static void list_tags(iMesh_Instance instance, Holders holders, IMESH_OUT(iBase_TagHandle, tags), int *err) {
  ENTER();
  TRY(check_holders(mesh, holders));
  const List *values = &holder_at(mesh, holders, 0)->values;
  RESERVE(tags, values->count);
  for (int i = 0; i < values->count; i++) (*tags)[i] = ((Value *)values->items[i])->tag->object.handle;
}

void iMesh_rmvArrTag(iMesh_Instance instance, IMESH_IN(iBase_EntityHandle, entities), iBase_TagHandle tag, int *err) {
  remove_from(instance, ENTITIES(entities), tag, err);
}

#define DEFINE_UNTYPED(On, Handle, ONE)                                                                             \
  void iMesh_set##On##Data(iMesh_Instance instance, Handle holder, iBase_TagHandle tag, IMESH_IN(void, value),      \
                           int *err) {                                                                              \
    write_values(instance, ONE(holder), tag, ANY_TYPE, value, value_size, err);                                     \
  }                                                                                                                 \
  void iMesh_get##On##Data(iMesh_Instance instance, Handle holder, iBase_TagHandle tag, IMESH_OUT(void, value),     \
                           int *err) {                                                                              \
    read_values(instance, ONE(holder), tag, ANY_TYPE, value, value_allocated, value_size, err);                     \
  }                                                                                                                 \
  void iMesh_rmv##On##Tag(iMesh_Instance instance, Handle holder, iBase_TagHandle tag, int *err) {                  \
    remove_from(instance, ONE(holder), tag, err);                                                                   \
  }                                                                                                                 \
  void iMesh_getAll##On##Tags(iMesh_Instance instance, Handle holder, IMESH_OUT(iBase_TagHandle, tags), int *err) { \
    list_tags(instance, ONE(holder), tags, tags_allocated, tags_size, err);                                         \
  }

#define DEFINE_SCALAR(Name, T, type, Handle, ONE)                                                               \
  void iMesh_set##Name##Data(iMesh_Instance instance, Handle holder, iBase_TagHandle tag, T value, int *err) {  \
    write_values(instance, ONE(holder), tag, type, &value, 1, err);                                             \
  }                                                                                                             \
  void iMesh_get##Name##Data(iMesh_Instance instance, Handle holder, iBase_TagHandle tag, T *value, int *err) { \
    read_one(instance, ONE(holder), tag, type, value, err);                                                     \
  }

#define DEFINE_ARRAY(Kind, T, type)                                                                                   \
  void iMesh_set##Kind##ArrData(iMesh_Instance instance, IMESH_IN(iBase_EntityHandle, entities), iBase_TagHandle tag, \
                                IMESH_IN(T, values), int *err) {                                                      \
    write_values(instance, ENTITIES(entities), tag, type, values, values_size, err);                                  \
  }                                                                                                                   \
  void iMesh_get##Kind##ArrData(iMesh_Instance instance, IMESH_IN(iBase_EntityHandle, entities), iBase_TagHandle tag, \
                                IMESH_OUT(T, values), int *err) {                                                     \
    read_values(instance, ENTITIES(entities), tag, type, values, values_allocated, values_size, err);                 \
  }

#define DEFINE_TYPED(Kind, T, type)                                \
  DEFINE_SCALAR(Kind, T, type, iBase_EntityHandle, ENTITY)         \
  DEFINE_SCALAR(EntSet##Kind, T, type, iBase_EntitySetHandle, SET) \
  DEFINE_ARRAY(Kind, T, type)

DEFINE_UNTYPED(, iBase_EntityHandle, ENTITY)
DEFINE_UNTYPED(EntSet, iBase_EntitySetHandle, SET)
DEFINE_ARRAY(, void, ANY_TYPE)
DEFINE_TYPED(Int, int, iBase_INTEGER)
DEFINE_TYPED(Dbl, double, iBase_DOUBLE)
DEFINE_TYPED(EH, iBase_EntityHandle, iBase_ENTITY_HANDLE)
DEFINE_TYPED(ESH, iBase_EntitySetHandle, iBase_ENTITY_SET_HANDLE)
