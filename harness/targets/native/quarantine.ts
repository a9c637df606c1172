/**
 * Holds back the blocks that a library frees. A header does not say which functions free their arguments, so a run may
 * use one again. That would spoil the heap that Node shares, and the process would die by chance, at some later time.
 */
import koffi from 'koffi';
import { BoundaryFault, type Invoke } from '../driver.ts';

/** An addition to the probe. It fills a block as glibc would, with the byte of `MALLOC_PERTURB_`. */
export const QUARANTINE_SOURCE = String.raw`
#include <malloc.h>
#include <stdlib.h>

enum { HELD = 1024, LARGEST_HELD = 1 << 14, WATCHED = 256 };
static struct { void *at; size_t watched; } held[HELD];
static unsigned next_held;
static unsigned char filling[WATCHED];
void __libc_free(void *), *__libc_realloc(void *, size_t);

__attribute__((constructor)) static void choose_filling(void) {
  memset(filling, atoi(getenv("MALLOC_PERTURB_") ?: "0"), WATCHED);
}

static int is_for_holding(void *block) {
  return block && call_stack.top - (uintptr_t)&block < call_stack.size && malloc_usable_size(block) <= LARGEST_HELD;
}

void free(void *block) {
  if (!is_for_holding(block)) return __libc_free(block);
  for (int at = 0; at < HELD; at++)
    if (held[at].at == block) dprintf(2, "free(): double free\n"), abort();
  size_t size = malloc_usable_size(block);
  __libc_free(held[next_held].at);
  held[next_held].at = memset(block, *filling, size);
  held[next_held].watched = size < WATCHED ? size : WATCHED;
  next_held = (next_held + 1) % HELD;
}

void *realloc(void *block, size_t size) {
  if (!is_for_holding(block) || size == 0) return __libc_realloc(block, size);
  size_t had = malloc_usable_size(block);
  void *moved = malloc(size);
  if (moved) memcpy(moved, block, had < size ? had : size), free(block);
  return moved;
}

int plumbline_wrote_to_freed(void) {
  int wrote = 0;
  for (int at = 0; at < HELD && held[at].at; at++)
    if (memcmp(held[at].at, filling, held[at].watched)) wrote = !!memcpy(held[at].at, filling, held[at].watched);
  return wrote;
}
`;

/** Makes a call fail that has written to a block which is held back, however else it ended. */
export function freedMemoryCheck(): (invoke: Invoke) => Invoke {
  const wroteToFreed: () => number = koffi.load(null).func('int plumbline_wrote_to_freed()');
  const check = (): void => {
    if (wroteToFreed()) throw new BoundaryFault('memory', 'wrote to memory that it had freed (Valgrind shows where)');
  };
  return (invoke) =>
    (...args) => {
      try {
        return invoke(...args);
      } finally {
        check();
      }
    };
}
