/**
 * The C that a worker preloads, for what JavaScript cannot do: take a backtrace in a signal handler, and be the
 * callbacks of `-fsanitize-coverage`.
 */
export const PROBE_SOURCE = String.raw`
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <link.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <unwind.h>

/* Crashes. The heap may be corrupt, so nothing here allocates. */

static char crash_file[4096], handler_stack[1 << 17];
struct walk { int file, frames; };

/* Writes a line of offset, symbol and library for each frame from the interrupted one up to the harness's own. */
static _Unwind_Reason_Code write_frame(struct _Unwind_Context *context, void *data) {
  struct walk *walk = data;
  int interrupted = 0;
  uintptr_t pc = _Unwind_GetIPInfo(context, &interrupted) - !interrupted;
  if (!walk->frames && !interrupted) return _URC_NO_REASON;
  Dl_info info;
  struct link_map *object;
  if (!dladdr1((void *)pc, &info, (void **)&object, RTLD_DL_LINKMAP) || strstr(info.dli_fname, "koffi.node"))
    return _URC_END_OF_STACK;
  char line[8192];
  size_t length = snprintf(line, sizeof line, "%lx\t%.2000s\t%.4096s\n", (unsigned long)(pc - object->l_addr),
                           info.dli_sname ? info.dli_sname : "", info.dli_fname);
  return write(walk->file, line, length) > 0 && ++walk->frames < 40 ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void on_crash(int signal, siginfo_t *info, void *context) {
#ifdef __x86_64__
  /* A call through a bad pointer has no frame yet, so start from its caller. */
  greg_t *registers = ((ucontext_t *)context)->uc_mcontext.gregs;
  if (signal == SIGSEGV && info->si_code > 0 && (greg_t)info->si_addr == registers[REG_RIP]) {
    registers[REG_RIP] = *(greg_t *)registers[REG_RSP] - 1;
    registers[REG_RSP] += 8;
  }
#endif
  struct walk walk = {open(crash_file, O_WRONLY | O_CREAT | O_TRUNC, 0600), 0};
  _Unwind_Backtrace(write_frame, &walk);
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_UNBLOCK, &all, NULL);
  raise(signal);
}

void plumbline_catch_crashes(const char *file) {
  static const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP};
  snprintf(crash_file, sizeof crash_file, "%s", file);
  sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, NULL);
  struct sigaction action = {.sa_sigaction = on_crash, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND};
  for (size_t at = 0; at < sizeof signals / sizeof *signals; at++) sigaction(signals[at], &action, NULL);
}

/* Calls run on a stack of koffi's. A sanitizer that does not know it records no frames for malloc, and takes what an
   exception leaves there for an overflow. */
void __sanitizer_start_switch_fiber(void **, const void *, size_t) __attribute__((weak));
void __sanitizer_finish_switch_fiber(void *, const void **, size_t *) __attribute__((weak));

static struct { uintptr_t top, size; } call_stack;
void plumbline_adopt_stack(size_t size) {
  void *saved;
  uintptr_t top = ((uintptr_t)__builtin_frame_address(0) | 4095) + 1;
  call_stack.top = top, call_stack.size = size;
  if (!__sanitizer_start_switch_fiber) return;
  __sanitizer_start_switch_fiber(&saved, (void *)(top - size), size);
  __sanitizer_finish_switch_fiber(saved, NULL, NULL);
}

/* Coverage. An id is an address within its library plus a hash of that library's name, so it is the same anywhere. */

enum { SLOTS = 1 << 20, REGIONS = 1024, ID_MASK = (1 << 30) - 1 };
static struct block { uintptr_t address; uint32_t id, hit; } blocks[SLOTS];
static uint32_t hits[SLOTS], hit_count;
static struct region { uint8_t *start, *end; uint32_t id; } regions[REGIONS];
static int region_count;

static int find_id(struct dl_phdr_info *object, size_t size, void *data) {
  struct block *block = data;
  uintptr_t offset = block->address - object->dlpi_addr;
  for (const ElfW(Phdr) *it = object->dlpi_phdr; it < object->dlpi_phdr + object->dlpi_phnum; it++) {
    if (it->p_type != PT_LOAD || offset - it->p_vaddr >= it->p_memsz) continue;
    uint32_t hash = 0;
    for (const char *name = basename(object->dlpi_name); *name; name++) hash = (hash ^ *name) * 16777619;
    block->id = hash + offset;
    return 1;
  }
  return 0;
}

static void reach(uintptr_t address) {
  uint32_t slot = (address >> 2) % SLOTS;
  for (int tries = 0; blocks[slot].address && blocks[slot].address != address; slot = (slot + 1) % SLOTS)
    if (++tries == 64) return;
  if (blocks[slot].hit) return;
  blocks[slot].address = address;
  blocks[slot].hit = 1;
  hits[__atomic_fetch_add(&hit_count, 1, __ATOMIC_RELAXED) % SLOTS] = slot;
}

void __sanitizer_cov_trace_pc(void) { reach((uintptr_t)__builtin_return_address(0)); }
void __sanitizer_cov_trace_pc_guard(uint32_t *guard) { reach((uintptr_t)guard); }

void __sanitizer_cov_8bit_counters_init(uint8_t *start, uint8_t *end) {
  for (int at = 0; at < region_count; at++) if (regions[at].start == start) return;
  struct block first = {(uintptr_t)start};
  dl_iterate_phdr(find_id, &first);
  if (region_count < REGIONS) regions[region_count++] = (struct region){start, end, first.id};
}
void __sanitizer_cov_bool_flag_init(uint8_t *start, uint8_t *end) { __sanitizer_cov_8bit_counters_init(start, end); }

int plumbline_coverage(uint32_t *ids, int room) {
  int count = 0;
  uint32_t taken = __atomic_exchange_n(&hit_count, 0, __ATOMIC_RELAXED);
  for (uint32_t at = 0; at < taken && at < SLOTS; at++) {
    struct block *block = &blocks[hits[at]];
    if (!block->id) dl_iterate_phdr(find_id, block);
    block->hit = 0;
    if (count < room) ids[count++] = block->id & ID_MASK;
  }
  for (struct region *region = regions; region < regions + region_count; region++)
    for (uint8_t *counter = region->start; counter < region->end; counter++) {
      if (!*counter) continue;
      *counter = 0;
      if (count < room) ids[count++] = (region->id + (counter - region->start)) & ID_MASK;
    }
  return count;
}

/* What other options of the instrumentation call, such as those of -fsanitize=fuzzer-no-link. */
__thread uintptr_t __sancov_lowest_stack __attribute__((tls_model("initial-exec")));
#define IGNORE(name) void __sanitizer_cov_##name(void) {}
#define IGNORE_SIZES(name) IGNORE(name##1) IGNORE(name##2) IGNORE(name##4) IGNORE(name##8)
IGNORE(trace_pc_guard_init) IGNORE(pcs_init) IGNORE(cfs_init) IGNORE(trace_pc_indir) IGNORE(trace_switch)
IGNORE(trace_gep) IGNORE(trace_cmpf) IGNORE(trace_cmpd) IGNORE(load16) IGNORE(store16)
IGNORE_SIZES(trace_cmp) IGNORE_SIZES(trace_const_cmp) IGNORE_SIZES(trace_div) IGNORE_SIZES(load) IGNORE_SIZES(store)
`;
