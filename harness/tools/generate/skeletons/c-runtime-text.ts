/** The fixed parts of the C runtime of skeletons. */

export const HELPERS = `#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wunused-parameter"
#endif

/** Tells Plumbline that this call is not supported. */
void plumbline_unfilled(void);

/** A copy from malloc, or NULL for NULL. */
char *plumbline_copy(const char *text);`;

export const BASICS = `#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wunused-function"
#endif

static int plumbline_reached_unfilled;

void plumbline_unfilled(void) {
  plumbline_reached_unfilled = 1;
}

/* Plumbline asks this after every call. */
int plumbline_was_unfilled(void) {
  int reached = plumbline_reached_unfilled;
  plumbline_reached_unfilled = 0;
  return reached;
}

static void *plumbline_zeroed(size_t count, size_t size) {
  void *memory = calloc(count ? count : 1, size);
  if (!memory) abort();
  return memory;
}

char *plumbline_copy(const char *text) {
  return text ? strcpy(plumbline_zeroed(strlen(text) + 1, 1), text) : NULL;
}`;

function objects(fields: string, exception: string): string {
  return `struct plumbline_object {
  ${fields}
  int kind;
  /* The fields of each class that it is an object of, from the top down. */
  void *data[PLUMBLINE_DEPTH];
};

#define OBJECT(pointer) ((struct plumbline_object *)(pointer))

static void plumbline_ctor(struct plumbline_object *object${exception});
static void plumbline_dtor(struct plumbline_object *object${exception});

void *plumbline_data(void *object, int depth, size_t size) {
  void **data = &OBJECT(object)->data[depth];
  if (!*data) *data = plumbline_zeroed(1, size);
  return *data;
}

static void plumbline_free(struct plumbline_object *object) {
  for (int depth = 0; depth < PLUMBLINE_DEPTH; depth++) free(object->data[depth]);
  free(object);
}`;
}

export const OBJECTS = {
  sidl: objects('int references;\n  char *note, *trace;', ', sidl_BaseInterface *_ex'),
  pods: `${objects('void *vtable;', '')}

static void *plumbline_create(int kind) {
  struct plumbline_object *object = plumbline_zeroed(1, sizeof *object);
  object->kind = kind;
  plumbline_ctor(object);
  return object;
}`,
};

export const SIDL_OBJECTS = String.raw`static void *plumbline_create(int kind, sidl_BaseInterface *_ex) {
  struct plumbline_object *object = plumbline_zeroed(1, sizeof *object);
  object->kind = kind;
  object->references = 1;
  *_ex = NULL;
  plumbline_ctor(object, _ex);
  if (!*_ex) return object;
  plumbline_free(object);
  return NULL;
}

static void *plumbline_hold(void *object) {
  if (object) OBJECT(object)->references++;
  return object;
}

static void plumbline_release(void *object, sidl_BaseInterface *_ex) {
  if (!object || --OBJECT(object)->references > 0) return;
  plumbline_dtor(object, _ex);
  free(OBJECT(object)->note);
  free(OBJECT(object)->trace);
  plumbline_free(object);
}

static int plumbline_is(void *object, const char *type) {
  for (const char *const *name = plumbline_types[OBJECT(object)->kind]; type && *name; name++) {
    if (strcmp(*name, type) == 0) return 1;
  }
  return 0;
}

/* Every view of an object has the same address. */
static void *plumbline_cast(void *object, const char *type, sidl_BaseInterface *_ex) {
  *_ex = NULL;
  return object && plumbline_is(object, type) ? plumbline_hold(object) : NULL;
}

static void plumbline_set_note(void *object, const char *note) {
  char *copy = plumbline_copy(note);
  free(OBJECT(object)->note);
  OBJECT(object)->note = copy;
}

static void plumbline_throw(int kind, sidl_BaseInterface *_ex, const char *note) {
  void *exception = plumbline_create(kind, _ex);
  if (!exception) return;
  plumbline_set_note(exception, note);
  *_ex = exception;
}

static void plumbline_add_line(void *object, const char *line) {
  const char *old = OBJECT(object)->trace ? OBJECT(object)->trace : "";
  char *trace = plumbline_zeroed(strlen(old) + strlen(line) + 2, 1);
  sprintf(trace, "%s%s\n", old, line);
  free(OBJECT(object)->trace);
  OBJECT(object)->trace = trace;
}

static void plumbline_add_place(void *object, const char *file, int line, const char *method) {
  if (!file) file = "UnspecifiedFile";
  if (!method) method = "UnspecifiedMethod";
  char *place = plumbline_zeroed(strlen(file) + strlen(method) + 24, 1);
  sprintf(place, "in %s at %s:%d", method, file, line);
  plumbline_add_line(object, place);
  free(place);
}`;

/** The statements of the methods that every object has. `$0` is the first argument. */
export const BUILT_IN_METHODS = new Map([
  ['sidl.BaseInterface.addRef', ['plumbline_hold($0);']],
  ['sidl.BaseInterface.deleteRef', ['plumbline_release($0, $1);']],
  ['sidl.BaseInterface.isSame', ['return (void *)$0 == (void *)$1;']],
  ['sidl.BaseInterface.isType', ['return plumbline_is($0, $1);']],
  ['sidl.BaseException.getNote', ['return plumbline_copy(OBJECT($0)->note);']],
  ['sidl.BaseException.setNote', ['plumbline_set_note($0, $1);']],
  ['sidl.BaseException.getTrace', ['return plumbline_copy(OBJECT($0)->trace ? OBJECT($0)->trace : "");']],
  ['sidl.BaseException.addLine', ['plumbline_add_line($0, $1);']],
  ['sidl.BaseException.add', ['plumbline_add_place($0, $1, $2, $3);']],
  ['PODSObject.getVersion', ['return 1;']],
  ['PODSObject.getMethod', ['if ($2) *$2 = NULL;', 'return NULL;']],
  ['PODSObject.destroy', ['plumbline_dtor(OBJECT($0));', 'plumbline_free(OBJECT($0));']],
]);

export const ARRAYS = String.raw`struct plumbline_array {
  int32_t rank, references, lower[7], upper[7];
  size_t stride[7], count;
  void *elements;
};

#define ARRAY(pointer) ((struct plumbline_array *)(pointer))

static void *plumbline_array_create(int32_t rank, const int32_t *lower, const int32_t *upper, int by_row, size_t size) {
  struct plumbline_array shape = {.rank = rank, .references = 1, .count = 1};
  if (rank < 1 || rank > 7) return NULL;
  for (int32_t step = 0; step < rank; step++) {
    int32_t axis = by_row ? rank - 1 - step : step;
    int64_t length = (int64_t)upper[axis] - lower[axis] + 1;
    if (length < 0 || (length > 0 && shape.count > SIZE_MAX / size / (size_t)length)) return NULL;
    shape.lower[axis] = lower[axis];
    shape.upper[axis] = upper[axis];
    shape.stride[axis] = shape.count;
    shape.count *= (size_t)length;
  }
  shape.elements = plumbline_zeroed(shape.count, size);
  return memcpy(plumbline_zeroed(1, sizeof shape), &shape, sizeof shape);
}

/* NULL unless the array has this rank (any, for 0) and the indices are within its bounds. */
static void *plumbline_array_at(const void *array, int32_t rank, const int32_t *indices, size_t size) {
  size_t offset = 0;
  if (!array || (rank && rank != ARRAY(array)->rank)) return NULL;
  for (int32_t axis = 0; axis < ARRAY(array)->rank; axis++) {
    if (indices[axis] < ARRAY(array)->lower[axis] || indices[axis] > ARRAY(array)->upper[axis]) return NULL;
    offset += (size_t)((int64_t)indices[axis] - ARRAY(array)->lower[axis]) * ARRAY(array)->stride[axis];
  }
  return (char *)ARRAY(array)->elements + offset * size;
}

#define HAS_AXIS(array, axis) ((array) && (axis) >= 0 && (axis) < ARRAY(array)->rank)
#define COPY_VALUE(value) (value)
#define DROP_VALUE(value) (void)0
#define COPY_STRING(value) plumbline_copy(value)
#define DROP_STRING(value) free(value)
#define COPY_OBJECT(value) plumbline_hold(value)
#define DROP_OBJECT(value) plumbline_release(value, &(sidl_BaseInterface){0})

#define PLUMBLINE_DEFINE_ARRAY(A, Out, In, OWNS) \
  struct A *A##_createCol(int32_t dimen, const int32_t lower[], const int32_t upper[]) { \
    return plumbline_array_create(dimen, lower, upper, 0, sizeof(Out)); \
  } \
  struct A *A##_createRow(int32_t dimen, const int32_t lower[], const int32_t upper[]) { \
    return plumbline_array_create(dimen, lower, upper, 1, sizeof(Out)); \
  } \
  struct A *A##_create1d(int32_t length) { return A##_createCol(1, (int32_t[]){0}, (int32_t[]){length - 1}); } \
  struct A *A##_create2dCol(int32_t m, int32_t n) { return A##_createCol(2, (int32_t[]){0, 0}, (int32_t[]){m - 1, n - 1}); } \
  struct A *A##_create2dRow(int32_t m, int32_t n) { return A##_createRow(2, (int32_t[]){0, 0}, (int32_t[]){m - 1, n - 1}); } \
  void A##_addRef(struct A *array) { if (array) ARRAY(array)->references++; } \
  void A##_deleteRef(struct A *array) { \
    if (!array || --ARRAY(array)->references > 0) return; \
    for (size_t i = 0; i < ARRAY(array)->count; i++) DROP_##OWNS(((Out *)ARRAY(array)->elements)[i]); \
    free(ARRAY(array)->elements); \
    free(array); \
  } \
  int32_t A##_dimen(const struct A *array) { return array ? ARRAY(array)->rank : 0; } \
  int32_t A##_lower(const struct A *array, int32_t axis) { return HAS_AXIS(array, axis) ? ARRAY(array)->lower[axis] : 0; } \
  int32_t A##_upper(const struct A *array, int32_t axis) { return HAS_AXIS(array, axis) ? ARRAY(array)->upper[axis] : -1; } \
  int32_t A##_length(const struct A *array, int32_t axis) { return A##_upper(array, axis) - A##_lower(array, axis) + 1; } \
  static Out A##_read(const struct A *array, int32_t rank, const int32_t indices[]) { \
    Out *element = plumbline_array_at(array, rank, indices, sizeof(Out)); \
    return element ? COPY_##OWNS(*element) : (Out){0}; \
  } \
  static void A##_write(struct A *array, int32_t rank, const int32_t indices[], In value) { \
    Out *element = plumbline_array_at(array, rank, indices, sizeof(Out)); \
    if (!element) return; \
    Out copy = COPY_##OWNS(value); \
    DROP_##OWNS(*element); \
    *element = copy; \
  } \
  Out A##_get(const struct A *array, const int32_t indices[]) { return A##_read(array, 0, indices); } \
  Out A##_get1(const struct A *array, int32_t i) { return A##_read(array, 1, (int32_t[7]){i}); } \
  Out A##_get2(const struct A *array, int32_t i, int32_t j) { return A##_read(array, 2, (int32_t[7]){i, j}); } \
  void A##_set(struct A *array, const int32_t indices[], In value) { A##_write(array, 0, indices, value); } \
  void A##_set1(struct A *array, int32_t i, In value) { A##_write(array, 1, (int32_t[7]){i}, value); } \
  void A##_set2(struct A *array, int32_t i, int32_t j, In value) { A##_write(array, 2, (int32_t[7]){i, j}, value); }
`;
