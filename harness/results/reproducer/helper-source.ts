/** The C functions that a reproducer's calls rely on. */
import { RUNTIME } from '../../bindings/conventions/sidl.ts';
import { GUARD } from '../../targets/native/patterns.ts';

export const FUNCTIONS = String.raw`
/* Ends the program: 1 if the defect showed, 0 if it did not, 2 if it could not be tried. */
static void finish(int status, const char *format, ...) {
  static const char *const verdicts[] = {"NOT REPRODUCED", "REPRODUCED", "CANNOT RUN"};
  va_list arguments;
  va_start(arguments, format);
  printf("\n%s: ", verdicts[status]);
  vprintf(format, arguments);
  va_end(arguments);
  printf("\n");
  _exit(status);
}

static void on_exit_call(void) {
  finish(1, "the library ended the process");
}

static void on_alarm(int signal_number) {
  (void)signal_number;
  dprintf(1, "\nREPRODUCED: the call did not return\n");
  _exit(1);
}

/* Without a path, the functions are looked for among those linked in. */
static void load_library(const char *path) {
  setvbuf(stdout, NULL, _IONBF, 0);
  library = dlopen(path && !strchr(path, '/') && access(path, R_OK) == 0 ? realpath(path, NULL) : path, RTLD_NOW);
  if (!library) finish(2, "%s", dlerror());
  atexit(on_exit_call);
  signal(SIGALRM, on_alarm);
}

/* Takes the names under which a build may export one function, separated by blanks. */
static void *lookup(const char *spellings) {
  char name[512];
  int used;
  for (; sscanf(spellings, "%511s%n", name, &used) == 1; spellings += used)
    if (dlsym(library, name)) return dlsym(library, name);
  return NULL;
}

static void *find(const char *spellings) {
  if (!lookup(spellings)) finish(2, "no function named %s; give the library's path as the argument", spellings);
  return lookup(spellings);
}

static void step(const char *text) {
  if (!quiet) printf("%s\n", text);
  buffer_count = scratch_used = 0;
  steps++;
  alarm(TIMEOUT);
}

static void *guarded(struct buffer *buffer, unsigned char *at, const char *name, const void *data, size_t size) {
  const size_t whole = (size + 7) / 8 * 8 + 2 * GUARD;
  memset(at, ${GUARD}, whole);
  memset(at + whole, 0, 8);
  *buffer = (struct buffer){name, at + GUARD, size, NULL};
  return data ? memcpy(at + GUARD, data, size) : memset(at + GUARD, POISON, size);
}

/* Room that the library may write to, between two guards. It holds these bytes, or poison. */
static void *writable(const char *name, const void *data, size_t size) {
  unsigned char *at = scratch + scratch_used;
  scratch_used += (size / 16 + 2) * 16 + 2 * GUARD;
  return guarded(&buffers[buffer_count++], at, name, data, size);
}

static void *output(const char *name, size_t size) {
  return writable(name, NULL, size);
}

/* A guarded copy of an input, which has to come back unchanged. */
static void *input(const char *name, const void *data, size_t size) {
  void *copy = writable(name, data, size);
  buffers[buffer_count - 1].original = data;
  return copy;
}

/* Like writable, but it outlives the call. */
static void *lasting(const char *name, const void *data, size_t size) {
  static _Alignas(16) unsigned char memory[1 << 25];
  static size_t used;
  unsigned char *at = memory + used;
  used += (size / 16 + 2) * 16 + 2 * GUARD;
  return guarded(&kept[kept_count++ % KEPT], at, name, data, size);
}

static void check_buffer(const struct buffer *buffer) {
  for (int i = 0; buffer->data && i < GUARD; i++)
    if (buffer->data[-1 - i] != ${GUARD} || buffer->data[buffer->size + i] != ${GUARD})
      finish(1, "it wrote outside the %zu bytes of %s", buffer->size, buffer->name);
  if (buffer->original && memcmp(buffer->data, buffer->original, buffer->size))
    finish(1, "it wrote into the input %s", buffer->name);
}

static void check_buffers(void) {
  for (size_t i = 0; i < buffer_count; i++) check_buffer(&buffers[i]);
  for (size_t i = 0; i < KEPT && i < kept_count; i++) check_buffer(&kept[i]);
}

/* Keeps a runaway allocation from taking the machine with it. */
static void limit_memory(void) {
#ifndef __SANITIZE_ADDRESS__
  setrlimit(RLIMIT_AS, &(struct rlimit){(rlim_t)2 << 30, (rlim_t)2 << 30});
#endif
}

/* A young process gets its memory zeroed, which would hide a variable that the library never initialises. */
static void dirty_new_memory(void) {
  mallopt(M_PERTURB, 0x5a);
}

static void check_memory_use(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  if (usage.ru_maxrss > 1 << 20) finish(1, "the process grew to %ld MiB", usage.ru_maxrss >> 10);
}

static void check_set(const char *name, const void *value, size_t size) {
  while (size > 0 && ((const unsigned char *)value)[size - 1] == POISON) size--;
  if (size == 0) finish(1, "it left %s unset", name);
}

/* An output in the caller's buffer. */
static void check_filled(const char *name, const void *data, long count, long room, size_t size) {
  if (count < 0 || count > room) finish(1, "it reported %ld elements in %s, which has room for %ld", count, name, room);
  for (long i = 0; size % 4 == 0 && i < count; i++) check_set(name, (const char *)data + i * size, size);
}

/* An output that the library points at. The size of an element is 0 unless the memory is from malloc. */
static void check_allocated(const char *name, const void *data, long count, long allocated, size_t size) {
  if (count < 0 || count > 1 << 24) finish(1, "it reported %ld elements in %s", count, name);
  if (count > 0 && !data) finish(1, "it reported %ld elements in %s, and its pointer is NULL", count, name);
  if (count > 0 && count > allocated) finish(1, "it reported %ld elements in %s, and only %ld allocated", count, name, allocated);
  if (count > 0 && size > 0 && malloc_usable_size((void *)data) < allocated * size)
    finish(1, "it allocated less for %s than the %ld elements that it reported", name, allocated);
}

/* An output for which the caller offered a buffer. */
static void check_offered(const char *name, const void *data, long count, long allocated, const void *offered, long room, size_t size) {
  if (data != offered && room > 0) finish(1, "it replaced the caller's buffer for %s", name);
  if (data != offered) check_allocated(name, data, count, allocated, size);
  else if (count > 0 && allocated > room) finish(1, "it reported %ld allocated for the caller's %s", allocated, name);
  else check_filled(name, data, count, room, size);
}

/* How many elements the library wrote into room at start, by how far it moved the pointer. */
static long advanced(const char *name, const void *start, const void *end, long room, long left, size_t size) {
  const long count = ((intptr_t)end - (intptr_t)start) / (long)size;
  if (count < 0 || count > room) finish(1, "it moved the pointer to %s out of its buffer", name);
  if (left >= 0 && left != room - count)
    finish(1, "it moved the pointer to %s by %ld of %ld, and says that %ld are left", name, count, room, left);
  return count;
}

/* Ends the string in a buffer, which blanks may pad, in the first byte of the guard if need be. */
static void end_string(const char *name, char *text, size_t room, int padded) {
  if (room > 0) check_set(name, text, 1);
  if (memchr(text, 0, room)) return;
  if (room > 1 && (unsigned char)text[room - 1] == POISON && (unsigned char)text[room - 2] == POISON)
    finish(1, "it left %s without a terminating NUL", name);
  while (padded && room > 0 && text[room - 1] == ' ') room--;
  text[room] = 0;
}

/* Adds one element of an output, as text, to those that compare looks at. */
static void item(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  items = realloc(items, (item_count + 1) * sizeof *items);
  if (!items || vasprintf(&items[item_count++], format, arguments) < 0) finish(2, "out of memory");
  va_end(arguments);
}

static void item_real(double value) {
  if (isnan(value)) item("nan");
  else item("%.17g", value);
}

/* Each run of bytes that is not UTF-8 becomes one byte 255, as it does in the recorded text. */
static void item_string(const char *text) {
  item(text ? "\"%s\"" : "null", text);
  unsigned char *from = (unsigned char *)items[item_count - 1], *to = from;
  while (*from) {
    int length = *from < 0x80 ? 1 : *from < 0xc2 || *from > 0xf4 ? 0 : *from < 0xe0 ? 2 : *from < 0xf0 ? 3 : 4;
    for (int i = 1; i < length; i++)
      if ((from[i] & 0xc0) != 0x80) length = 0;
    if (length == 0 && to[-1] != 255) *to++ = 255;
    memmove(to, from, length);
    to += length;
    from += length ? length : 1;
  }
  *to = 0;
}

static void item_handle(uintptr_t value, const struct name *names) {
  while (names->text && names->value != value) names++;
  item("%s", names->text ? names->text : "(a new handle)");
}

/* Ends the program unless the items are the recorded ones. */
static void compare(const char *name, int in_order, const char **recorded) {
  size_t matched = 0, count = 0;
  printf("    this run: %s =", name);
  for (size_t i = 0; i < item_count; i++) printf("%s %s", i ? "," : "", items[i]);
  printf("%s\n", item_count ? "" : " empty");
  for (; recorded[count]; count++)
    for (size_t i = in_order ? count : 0; i < item_count && (!in_order || i == count); i++)
      if (items[i] && strcmp(items[i], recorded[count]) == 0) {
        items[i] = NULL;
        matched++;
        break;
      }
  if (matched != count || count != item_count) finish(0, "%s is no longer what was recorded", name);
  item_count = 0;
}

/* Shows what the callbacks received during a call. */
static void print_calls(void) {
  for (size_t i = 0; i < item_count; i++) {
    if (!quiet) printf("%s %s%s", i ? "," : "    this run: calls =", items[i], i + 1 < item_count ? "" : "\n");
    free(items[i]);
  }
  item_count = 0;
}

static int is_type(handle object, const char *type) {
  handle ex = NULL;
  return ((int (*)(handle, const char *, handle *))find("${RUNTIME.isType}"))(object, type, &ex) != 0;
}

/* The object as an interface, if the library has the function that casts to it. */
static handle cast_to(const char *cast, handle object) {
  handle ex = NULL;
  handle view = lookup(cast) ? ((handle (*)(handle, handle *))lookup(cast))(object, &ex) : object;
  if (!view) finish(1, "%s gave NULL", cast);
  return view;
}

static void release(const char *delete_ref, handle object) {
  handle ex = NULL;
  if (lookup(delete_ref)) ((void (*)(handle, handle *))lookup(delete_ref))(object, &ex);
}

static long memory_in_use(void) {
  struct mallinfo2 info = mallinfo2();
  return (long)(info.uordblks + info.hblkhd);
}

static long file_size(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0) finish(0, "the library wrote no file %s", path);
  return (long)status.st_size;
}
`;

export const VARIABLES = `
struct buffer { const char *name; unsigned char *data; size_t size; const void *original; };
struct name { const char *text; uintptr_t value; };

static void *library;
static int quiet;
static long steps;
static _Alignas(16) unsigned char scratch[1 << 25];
static struct buffer buffers[4096], kept[KEPT];
static size_t scratch_used, buffer_count, kept_count;
static char **items;
static size_t item_count;`;
