/**
 * Confines a process that calls unknown functions with made-up arguments: it opens no socket, reaches no other process,
 * and writes only within its folder. It guards against accidents, not against a target that means harm. Linux only.
 */
import { closeSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import koffi from 'koffi';
import { hasModel } from '../spec/ruled.ts';
import type { Spec } from '../spec/spec.ts';

const PR_SET_NO_NEW_PRIVS = 38;
const O_PATH = 0o10000000;

/** The numbers of system calls. Those in `ownProcess` may name this process and no other. */
const SYSTEM_CALLS: Partial<Record<string, { seccomp: number; denied: number[]; ownProcess: number[] }>> = {
  // socket, ptrace, tkill, process_vm_writev and pidfd_open; kill, rt_sigqueueinfo and tgkill.
  x64: { seccomp: 317, denied: [41, 101, 200, 311, 434], ownProcess: [62, 129, 234] },
  arm64: { seccomp: 277, denied: [198, 117, 130, 271, 434], ownProcess: [129, 138, 131] },
};

const BPF = { load: 0x20, jumpIfEqual: 0x15, give: 0x06 };
const SECCOMP = { setFilter: 1, allThreads: 1, allow: 0x7fff0000, notPermitted: 0x50001, number: 0, firstArgument: 16 };

const LANDLOCK = { create: 444, addRule: 445, restrict: 446, askVersion: 1, pathBeneath: 1, allThreads: 8 };
/** Writing a file, and removing or making anything. Moving between folders came with version 2, and truncating with 3. */
const writeRights = (version: number): bigint =>
  BigInt(0x1ff2 | (version >= 2 ? 0x2000 : 0) | (version >= 3 ? 0x4000 : 0));
const WRITE_FILE = 2n;

const libc = koffi.load(null);
const call = (number: number, ...args: (number | bigint)[]): number =>
  Number(
    libc.func('long syscall(long, long, long, long, long, long)')(number, ...[...args, 0, 0, 0, 0, 0].slice(0, 5)),
  );

/** The kernel has copied it by the time that `use` is done. */
function withAddress<T>(data: ArrayBufferView, use: (address: bigint) => T): T {
  const memory = koffi.alloc('uint8_t', data.byteLength);
  new Uint8Array(koffi.view(memory, data.byteLength)).set(new Uint8Array(data.buffer));
  try {
    return use(BigInt(koffi.address(memory)));
  } finally {
    koffi.free(memory);
  }
}

function filterSystemCalls(): void {
  const calls = SYSTEM_CALLS[process.arch];
  if (!calls) return;
  const step = (code: number, operand: number, ifSo = 0, ifNot = 0) => [code | (ifSo << 16) | (ifNot << 24), operand];
  const [allow, refuse] = [step(BPF.give, SECCOMP.allow), step(BPF.give, SECCOMP.notPermitted)];
  const pid: number = libc.func('int getpid()')();
  const ifOwn = [step(BPF.load, SECCOMP.firstArgument), step(BPF.jumpIfEqual, pid, 0, 1), allow, refuse];
  const steps = [
    step(BPF.load, SECCOMP.number),
    ...calls.denied.flatMap((number) => [step(BPF.jumpIfEqual, number, 0, 1), refuse]),
    ...calls.ownProcess.flatMap((number) => [step(BPF.jumpIfEqual, number, 0, ifOwn.length), ...ifOwn]),
    allow,
  ];
  withAddress(Uint32Array.from(steps.flat()), (first) =>
    withAddress(BigUint64Array.of(BigInt(steps.length), first), (program) =>
      call(calls.seccomp, SECCOMP.setFilter, SECCOMP.allThreads, program),
    ),
  );
}

function restrictWrites(folder: string): void {
  const version = call(LANDLOCK.create, 0, 0, LANDLOCK.askVersion);
  if (version < 1) return;
  const rules = withAddress(BigUint64Array.of(writeRights(version)), (rights) => call(LANDLOCK.create, rights, 8));
  const grant = (path: string, rights: bigint): void => {
    const file = openSync(path, O_PATH);
    withAddress(BigUint64Array.of(rights, BigInt(file)), (it) =>
      call(LANDLOCK.addRule, rules, LANDLOCK.pathBeneath, it),
    );
    closeSync(file);
  };
  grant(folder, writeRights(version));
  grant('/dev/null', WRITE_FILE);
  call(LANDLOCK.restrict, rules, version >= 8 ? LANDLOCK.allThreads : 0);
  closeSync(rules);
}

/** Does as much as the kernel offers, if the spec has no model. `folder` is the working one, within the worker's own. */
export function confine(spec: Spec, folder: string): void {
  if (hasModel(spec) || process.platform !== 'linux' || process.env.PLUMBLINE_NO_SANDBOX) return;
  process.env.TMPDIR = folder;
  libc.func('int prctl(int, long, long, long, long)')(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
  restrictWrites(dirname(folder));
  filterSystemCalls();
}
