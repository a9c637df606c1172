/**
 * The native memory through which every call passes its pointers. Views over it make reading and writing a matter of
 * typed-array access, and addresses are plain numbers, which user-space pointers always fit.
 */
import koffi from 'koffi';
import { InputError } from '../../text/input-error.ts';
import { GUARD, GUARD_BYTES, POISON } from './patterns.ts';

const libc = koffi.load(null);
export const malloc: (bytes: number) => number = libc.func('malloc', 'uint64', ['size_t']);
export const free: (address: number) => void = libc.func('free', 'void', ['uint64']);
export const memcpy: (to: number, from: number, bytes: number) => void = libc.func('memcpy', 'void', [
  'uint64',
  'uint64',
  'size_t',
]);

/** A function of the C library that not every platform has. */
export function optionalFunction(name: string, result: string, parameters: string[]) {
  try {
    return libc.func(name, result, parameters);
  } catch {
    return undefined;
  }
}

/** The arena has three parts: one call's arguments, a copy of its inputs, and what outlives a call. */
const PART = 32 << 20;
/** A library that runs far past a buffer still lands in the arena. */
const MARGIN = 1 << 16;
/** Where the cells for single values start. Arrays and strings follow an operation's cells. */
export const START = 4096;
export const KEPT = { start: 2 * PART, limit: 3 * PART - MARGIN };

// Pages that are never touched cost nothing.
export const base = malloc(3 * PART);
export const memory: ArrayBuffer = koffi.view(BigInt(base), 3 * PART);
export const u8 = new Uint8Array(memory);
export const i32 = new Int32Array(memory);
const u32 = new Uint32Array(memory);
export const u64 = new BigUint64Array(memory);
const i64 = new BigInt64Array(memory);
const text = Buffer.from(memory);

export const GUARD_WORD = GUARD * 0x01010101;
export const POISON_WORD = (POISON * 0x01010101) | 0;
export const POISON_FLOAT = new Float32Array(Int32Array.of(POISON_WORD).buffer)[0];
const LOW = 2 ** 32;
/** The high word from which a number would lose bits. */
const WIDE = 2 ** 21;

export interface Block {
  name: string;
  at: number;
  bytes: number;
}

/** `top` is the first free offset. `poisonPassed`: the library was given the poison as data, so may give it back. */
export const state = { top: START, limit: PART - MARGIN, length: 0, poisonPassed: false, lent: [] as Block[] };

/** Reserves bytes between two guards, and gives their offset. A zero word ends the guard, to stop a runaway strlen. */
export function reserve(bytes: number, part: { top: number; limit: number } = state): number {
  const at = part.top + 8;
  if (!(bytes >= 0 && at + bytes < part.limit)) {
    throw new InputError(`An argument of ${bytes} bytes does not fit in the ${PART >> 20} MiB that native calls have.`);
  }
  const end = ((at + bytes + 7) & ~7) + GUARD_BYTES;
  i32[(at >> 2) - 2] = i32[(at >> 2) - 1] = GUARD_WORD;
  for (let word = (at + bytes) >> 2; word < end >> 2; word++) i32[word] = GUARD_WORD;
  i32[end >> 2] = i32[(end >> 2) + 1] = 0;
  part.top = end + 8;
  return at;
}

export function fill(at: number, bytes: number, byte: number): void {
  if (bytes > 32) u8.fill(byte, at, at + bytes);
  else for (let index = at; index < at + bytes; index++) u8[index] = byte;
}

/** Whether the guards on both sides of reserved bytes are whole. */
export function guarded(at: number, bytes: number): boolean {
  const aligned = (at + bytes + 7) & ~7;
  for (let byte = at + bytes; byte < aligned; byte++) if (u8[byte] !== GUARD) return false;
  for (let word = aligned >> 2; word < (aligned + GUARD_BYTES) >> 2; word++) if (i32[word] !== GUARD_WORD) return false;
  return i32[(at >> 2) - 2] === GUARD_WORD && i32[(at >> 2) - 1] === GUARD_WORD;
}

/** Remembers a range, for `unchanged`. */
export function seal(from: number, to: number): void {
  for (let word = from >> 2; word < to >> 2; word++) {
    const value = i32[word] as number;
    if (value === POISON_WORD) state.poisonPassed = true;
    i32[word + (PART >> 2)] = value;
  }
}

export function unchanged(from: number, to: number): boolean {
  for (let word = from >> 2; word < to >> 2; word++) if (i32[word + (PART >> 2)] !== i32[word]) return false;
  return true;
}

/** An unsigned 64-bit value: a number where that is exact, else a bigint, so that equal values are one Map key. */
export function getWide(at: number): number | bigint {
  const high = u32[(at >> 2) + 1] as number;
  return high < WIDE ? high * LOW + (u32[at >> 2] as number) : (u64[at >> 3] as bigint);
}

export function getSigned(at: number): number {
  return (i32[(at >> 2) + 1] as number) * LOW + (u32[at >> 2] as number);
}

export function putWide(at: number, value: number | bigint): void {
  if (typeof value === 'bigint') i64[at >> 3] = value;
  else {
    u32[at >> 2] = value;
    u32[(at >> 2) + 1] = Math.floor(value / LOW);
  }
}

/** The form that `getWide` gives, for a value that a function returned. */
export function canonical(value: number | bigint): number | bigint {
  if (typeof value === 'number') return value <= Number.MAX_SAFE_INTEGER ? value : BigInt(value);
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

/** Reserves a string and the text of its ending. `state.length` is then its bytes, without the ending. */
export function putString(value: string, ending: string): number {
  state.length = Buffer.byteLength(value);
  const at = reserve(state.length + ending.length);
  text.write(value + ending, at);
  return at;
}

export function stringAt(at: number, bytes: number): string {
  return text.toString('utf8', at, at + bytes);
}

/** Lets `run` make calls in the middle of a call, whose memory they would overwrite. */
export function preserving<T>(run: () => T): T {
  const { top, lent } = state;
  const saved = [0, PART].map((part) => [part, u8.slice(part, part + top)] as const);
  try {
    return run();
  } finally {
    for (const [part, bytes] of saved) u8.set(bytes, part);
    Object.assign(state, { top, lent });
  }
}
