/** What compiled calls use to check and fetch their outputs. Nothing that the library reports is trusted unchecked. */
import koffi from 'koffi';
import { BoundaryFault } from '../driver.ts';
import {
  base,
  free,
  guarded,
  i32,
  malloc,
  memcpy,
  optionalFunction,
  POISON_WORD,
  putString,
  reserve,
  state,
  stringAt,
  u8,
  unchanged,
} from './arena.ts';
import { POISON } from './patterns.ts';

type Pointer = number | bigint;
type Free = ((address: number) => void) | undefined;

/** More than this is taken for a garbled size. */
const MAX_OUTPUT_BYTES = 16 << 20;

const usableSize = optionalFunction('malloc_usable_size', 'size_t', ['uint64']);

const mismatch = (message: string) => new BoundaryFault('mismatch', message);

export function unset(name: string): BoundaryFault {
  return mismatch(`left ${name} unset`);
}

export function overrun(name: string, bytes: number): BoundaryFault {
  return new BoundaryFault('memory', `wrote outside the ${bytes} bytes of ${name}`);
}

/** Says which of the read-only inputs was written to. */
export function changedInput(inputs: [name: string, at: number, bytes: number][]): BoundaryFault {
  for (const [name, at, bytes] of inputs) {
    if (!guarded(at, bytes)) return overrun(name, bytes);
    if (!unchanged(at, at + bytes + 3)) return new BoundaryFault('memory', `wrote into the input ${name}`);
  }
  return new BoundaryFault('memory', 'wrote into its inputs');
}

export function arenaString(value: string | null): number {
  return value === null ? 0 : base + putString(value, '\0');
}

export function heapString(value: string | null): number {
  if (value === null) return 0;
  const from = arenaString(value);
  const copy = malloc(state.length + 1);
  memcpy(copy, from, state.length + 1);
  return copy;
}

function addressOf(name: string, pointer: Pointer): number {
  if (typeof pointer === 'bigint') throw mismatch(`gave ${name} a pointer that is no address`);
  return pointer;
}

export function takeString(name: string, pointer: Pointer, nullable: boolean, release: Free): string | null {
  const address = addressOf(name, pointer);
  if (address === 0) {
    if (nullable) return null;
    throw mismatch(`gave NULL for ${name}`);
  }
  const value = koffi.decode.string(BigInt(address)) as string;
  release?.(address);
  return value;
}

/** The string in a buffer of the caller's. With `padded`, blanks may fill the buffer in place of a NUL. */
export function bufferString(name: string, at: number, capacity: number, padded: boolean): string {
  if (capacity > 0 && u8[at] === POISON) throw unset(name);
  let length = 0;
  while (length < capacity && u8[at + length] !== 0) length++;
  if (length < capacity) return stringAt(at, length);
  if (u8[at + length - 1] === POISON && u8[at + length - 2] === POISON)
    throw mismatch(`left ${name} without a terminating NUL`);
  while (padded && length > 0 && u8[at + length - 1] === 0x20) length--;
  return stringAt(at, length);
}

export function checkBuffer(name: string, at: number, count: number, room: number, size: number): void {
  if (count < 0 || count > room) throw mismatch(`reported ${count} elements in ${name}, which has room for ${room}`);
  if (size % 4 !== 0 || state.poisonPassed) return;
  for (let index = 0; index < count; index++) {
    const first = (at + index * size) >> 2;
    if (i32[first] === POISON_WORD && i32[first + (size >> 2) - 1] === POISON_WORD) throw unset(`${name}[${index}]`);
  }
}

/** Copies an array of the library's into the arena, frees it, and gives the copy's offset. */
export function takeElements(
  name: string,
  pointer: Pointer,
  count: number,
  allocated: number,
  size: number,
  release: Free,
): number {
  const address = addressOf(name, pointer);
  const bytes = count * size;
  if (count < 0 || bytes > MAX_OUTPUT_BYTES) throw mismatch(`reported ${count} elements in ${name}`);
  if (count > 0) {
    if (address === 0) throw mismatch(`reported ${count} elements in ${name}, and its pointer is NULL`);
    if (count > allocated) throw mismatch(`reported ${count} elements in ${name}, and only ${allocated} allocated`);
    if (release === free && usableSize && usableSize(address) < allocated * size) {
      throw new BoundaryFault('memory', `allocated less for ${name} than the ${allocated} elements that it reported`);
    }
  }
  const at = reserve(bytes);
  if (count > 0) memcpy(base + at, address, bytes);
  if (address !== 0) release?.(address);
  return at;
}

/** `at` is the offset of what the caller offered, or 0, and `room` is how many elements that holds. */
export function takeTrio(
  name: string,
  pointer: Pointer,
  allocated: number,
  count: number,
  size: number,
  release: Free,
  at: number,
  room = 0,
): number {
  if (at !== 0 && pointer === base + at) {
    if (allocated > room && count > 0)
      throw mismatch(`reported ${allocated} allocated for the caller's ${name}, which has room for ${room}`);
    checkBuffer(name, at, count, room, size);
    return at;
  }
  if (room > 0) throw mismatch(`replaced the caller's buffer for ${name}`);
  return takeElements(name, pointer, count, allocated, size, release);
}

export function discardTrio(pointer: Pointer, release: Free, at: number): void {
  if (typeof pointer === 'number' && pointer !== 0 && pointer !== base + at) release?.(pointer);
}
