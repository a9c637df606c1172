/** The few things that a worker needs of the C library and Node does not offer. */
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import type { DriverPlan } from '../targets/driver.ts';
import { CHANNEL, type Ending } from './channel.ts';

const koffi = createRequire(import.meta.url)('koffi') as typeof import('koffi');
/** What a C program has. */
const STACK_BYTES = 8 << 20;
koffi.config({ sync_stack_size: STACK_BYTES });
const libc = koffi.load(process.platform === 'darwin' ? 'libSystem.B.dylib' : 'libc.so.6');

const READ_AND_WRITE = 3;
const MAP_SHARED = 1;
const MADV_DOFORK = 11;
const ADDRESS_SPACE = 2 ** 47 - 2 ** 16;
const RLIMIT_CORE = 4;
const UNBUFFERED = 2;
const F_DUPFD_CLOEXEC = process.platform === 'darwin' ? 67 : 1030;

export function mapFile(file: string, bytes: number): ArrayBuffer {
  const mmap = libc.func('void *mmap(void *, size_t, int, int, int, int64_t)');
  const descriptor = openSync(file, 'r+');
  const address: bigint = mmap(null, bytes, READ_AND_WRITE, MAP_SHARED, descriptor, 0);
  closeSync(descriptor);
  if (BigInt.asIntN(64, address) === -1n) throw new Error(`cannot map ${file} into memory`);
  return koffi.view(address, bytes);
}

/** Moves a descriptor past `CHANNEL`, where a call that is given a made-up number is unlikely to write. */
export function outOfReach(descriptor: number): number {
  const moved: number = libc.func('int fcntl(int, int, ...)')(descriptor, F_DUPFD_CLOEXEC, 'int', CHANNEL + 1);
  if (moved < 0) return descriptor;
  closeSync(descriptor);
  return moved;
}

/** Crashes are expected here: they write no core file, lose nothing that C has printed, and leave a backtrace. */
export function expectCrashes(plan: DriverPlan, backtraceFile = '/dev/null'): void {
  if (plan.kind === 'lib' && plan.linking?.probe) {
    koffi.load(null).func('void plumbline_adopt_stack(size_t)')(STACK_BYTES);
    koffi.load(null).func('void plumbline_catch_crashes(const char *)')(backtraceFile);
  }
  libc.func('int setrlimit(int, void *)')(RLIMIT_CORE, new BigUint64Array(2));
  const stdout = koffi.decode(libc.symbol(process.platform === 'darwin' ? '__stdoutp' : 'stdout'), 'void *');
  libc.func('int setvbuf(void *, void *, int, size_t)')(stdout, null, UNBUFFERED, 0);
}

/** Undefined where it cannot be told. */
export function threadCount(): number | undefined {
  return process.platform === 'linux' ? readdirSync('/proc/self/task').length : undefined;
}

export interface Forker {
  /** Gives undefined in the copy. In the original it waits, and gives how the copy ended. */
  fork(): Ending | undefined;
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
