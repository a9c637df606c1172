/** What compiled calls use for structs, and for the arrays inside and behind them. */
import koffi from 'koffi';
import { InputError } from '../../text/input-error.ts';
import { BoundaryFault } from '../driver.ts';
import { base, fill, guarded, memcpy, reserve, state, u8 } from './arena.ts';
import { overrun } from './collect.ts';
import type { ForeignType } from './library.ts';

export function zeros(bytes: number): number {
  const at = reserve(bytes);
  fill(at, bytes, 0);
  return at;
}

/** Room that a struct points to during one call. `checkLent` looks at its guards. */
export function lend(name: string, bytes: number): number {
  const at = reserve(bytes);
  state.lent.push({ name, at, bytes });
  return at;
}

export function checkLent(): void {
  for (const { name, at, bytes } of state.lent) if (!guarded(at, bytes)) throw overrun(name, bytes);
}

export function listAt<T>(at: number, count: number, size: number, read: (at: number) => T): T[] {
  const list: T[] = [];
  for (let index = 0; index < count; index++) list.push(read(at + index * size));
  return list;
}

export function putList<T>(at: number, items: T[], size: number, write: (at: number, item: T) => void): void {
  for (let index = 0; index < items.length; index++) write(at + index * size, items[index] as T);
}

/** The length of a string in an array of characters, which it may fill. */
export function lengthAt(at: number, room: number): number {
  const end = u8.subarray(at, at + room).indexOf(0);
  return end < 0 ? room : end;
}

export function checkFits(field: string, count: number, room: number, isText: boolean): void {
  if (isText ? count < room : count === room) return;
  const holds = isText ? `at most ${room - 1} bytes` : `${room} elements`;
  throw new InputError(`The field ${field} holds ${holds}, and the spec gave it ${count}. Give its input a \`from\`.`);
}

/** A struct in the arena, as koffi takes it by value. */
export const structAt = (at: number, type: ForeignType): unknown => koffi.decode(BigInt(base + at), type);

/** Puts a struct that koffi gave into the arena. */
export function placeStruct(value: unknown, type: ForeignType): number {
  const at = reserve(koffi.sizeof(type));
  koffi.encode(BigInt(base + at), type, value);
  return at;
}

/** A null handle has no members to set. */
export function storeMember(address: number | null, from: number, offset: number, bytes: number): void {
  if (address) memcpy(address + offset, base + from + offset, bytes);
}

export function copyStruct(address: number | null, bytes: number): number {
  const at = zeros(bytes);
  if (address) memcpy(base + at, address, bytes);
  return at;
}

/** How many elements the library wrote into room at `start`, by how far it moved the pointer to `end`. */
export function advanced(
  name: string,
  start: number,
  end: unknown,
  room: number,
  left: number | undefined,
  size: number,
) {
  const count = (Number(end) - base - start) / size;
  if (!Number.isInteger(count) || count < 0 || count > room) {
    throw new BoundaryFault('mismatch', `moved the pointer to ${name} out of its buffer`);
  }
  if (left === undefined || left === room - count) return count;
  throw new BoundaryFault(
    'mismatch',
    `moved the pointer to ${name} by ${count} of ${room}, and says that ${left} are left`,
  );
}
