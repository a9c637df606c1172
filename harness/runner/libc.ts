/** The few things that a worker needs of the C library and Node does not offer. */
import { openSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';

const koffi = createRequire(import.meta.url)('koffi') as typeof import('koffi');
const libc = koffi.load(process.platform === 'darwin' ? 'libSystem.B.dylib' : 'libc.so.6');

const READ_AND_WRITE = 3;
const MAP_SHARED = 1;
const MADV_DOFORK = 11;
const ADDRESS_SPACE = 2 ** 47 - 2 ** 16;
const RLIMIT_CORE = 4;
const UNBUFFERED = 2;
const M_TRIM_THRESHOLD = -1;
const M_MMAP_THRESHOLD = -3;
const M_TOP_PAD = -2;
const MADV_HUGEPAGE = 14;
const KEPT_BYTES = 2 ** 25;
const USUAL_PAD_BYTES = 2 ** 17;
const PAGE_BYTES = 2n ** 16n;

export function mapFile(file: string, bytes: number): ArrayBuffer {
  const mmap = libc.func('void *mmap(void *, size_t, int, int, int, int64_t)');
  const address: bigint = mmap(null, bytes, READ_AND_WRITE, MAP_SHARED, openSync(file, 'r+'), 0);
  if (BigInt.asIntN(64, address) === -1n) throw new Error(`cannot map ${file} into memory`);
  return koffi.view(address, bytes);
}

/** Crashes are expected here: they write no core file, and lose nothing that C has printed. */
export function expectCrashes(): void {
  libc.func('int setrlimit(int, void *)')(RLIMIT_CORE, new BigUint64Array(2));
  const stdout = koffi.decode(libc.symbol(process.platform === 'darwin' ? '__stdoutp' : 'stdout'), 'void *');
  libc.func('int setvbuf(void *, void *, int, size_t)')(stdout, null, UNBUFFERED, 0);
}

/** Instances come and go by the thousand. If malloc gave their memory back, each would pay to have it mapped again. */
export function keepFreedMemory(): void {
  if (process.platform !== 'linux') return;
  const mallopt = libc.func('int mallopt(int, int)');
  for (const option of [M_TRIM_THRESHOLD, M_MMAP_THRESHOLD]) mallopt(option, KEPT_BYTES);
}

/**
 * Has the next so many bytes by which malloc's heap grows mapped in huge pages, where the kernel offers them. Asking
 * for them everywhere would make a large and sparsely used block look like runaway memory. Linux only.
 */
export function growInHugePages(bytes: number): void {
  const mallopt = libc.func('int mallopt(int, int)');
  const sbrk = libc.func('uint64_t sbrk(int64_t)');
  const from = (BigInt(sbrk(0)) + PAGE_BYTES) & -PAGE_BYTES;
  mallopt(M_TRIM_THRESHOLD, bytes + 2 * KEPT_BYTES);
  mallopt(M_TOP_PAD, bytes);
  // No gap is likely to hold this block, and a larger one would get a mapping of its own.
  libc.func('void free(void *)')(libc.func('void *malloc(size_t)')(KEPT_BYTES - USUAL_PAD_BYTES));
  mallopt(M_TOP_PAD, USUAL_PAD_BYTES);
  const grown = BigInt(sbrk(0)) - from;
  if (grown > 0n) libc.func('int madvise(uint64_t, size_t, int)')(from, grown, MADV_HUGEPAGE);
}

/** Undefined where it cannot be told. */
export function threadCount(): number | undefined {
  return process.platform === 'linux' ? readdirSync('/proc/self/task').length : undefined;
}

export interface Forker {
  /** Gives undefined in the copy. In the original it waits, and gives how the copy ended. */
  fork(): { code: number | null; signal: string | null } | undefined;
  exit(): void;
  /** `process.pid` stays that of the original. */
  pid(): number;
}

/** Linux only, and only under `--single-threaded`: a copy has none of the threads that V8 would give work to. */
export function forker(): Forker {
  const fork = libc.func('int fork()');
  const waitpid = libc.func('int waitpid(int, void *, int)');
  const madvise = libc.func('int madvise(uint64_t, size_t, int)');
  const exit = libc.func('void _exit(int)');
  // When a library calls exit(), Node's own handlers would wait for those threads. This one runs first.
  libc.func('int on_exit(void *, void *)')(libc.func('void *dlsym(void *, const char *)')(null, '_exit'), null);
  return {
    exit: () => exit(0),
    pid: libc.func('int getpid()'),
    fork() {
      // V8 asks the kernel to leave its heap out of forks.
      for (const [, from, to] of readFileSync('/proc/self/maps', 'latin1').matchAll(/^([0-9a-f]+)-([0-9a-f]+)/gm)) {
        const start = BigInt(`0x${from}`);
        madvise(start, BigInt(`0x${to}`) - start, MADV_DOFORK);
      }
      // That loop may itself have grown the heap. This call allocates nothing, but stops at the kernel's own pages.
      madvise(0, ADDRESS_SPACE, MADV_DOFORK);
      const pid: number = fork();
      if (pid === 0) return undefined;
      if (pid < 0) throw new Error(`cannot fork a worker (errno ${koffi.errno()})`);
      const status = new Int32Array(1);
      while (waitpid(pid, status, 0) < 0 && koffi.errno() === constants.errno.EINTR);
      const [word = 0] = status;
      const signal = Object.entries(constants.signals).find(([, number]) => number === (word & 0x7f))?.[0];
      return (word & 0x7f) === 0
        ? { code: (word >> 8) & 0xff, signal: null }
        : { code: null, signal: signal ?? 'unknown' };
    },
  };
}
