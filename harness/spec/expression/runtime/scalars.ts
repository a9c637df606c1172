/** Numbers, strings and bytes. */
import { ModelError } from '../frame.ts';
import { allot, counted, fail } from './work.ts';

type Numeric = number | bigint;
type Numbers = readonly number[];

/** Products of longs are exact, so without a limit repeated squaring would fill the memory. */
const MAX_LONG = 2n ** 256n;

export const sameDouble = (a: number | null, b: number | null): boolean => a === b || Object.is(a, b);

export function divisor<T extends Numeric>(value: T, label: string): T {
  return value === 0 || value === 0n ? fail(label, 'division by zero') : value;
}

export function boundedLong(value: bigint): bigint {
  if (value > MAX_LONG || value < -MAX_LONG) throw new ModelError('a product of longs is past 2^256');
  return value;
}

export function toInt(value: Numeric, label: string): number {
  const whole = Math.trunc(Number(value)) + 0;
  return Number.isSafeInteger(whole) ? whole : fail(label, `${value} is not in the range of an int`);
}

export function errorCode(codes: Map<string | null, number>, error: string | null, label: string): number {
  return codes.get(error) ?? fail(label, `the error ${error} has no code`);
}

export function toLong(value: number): bigint {
  if (!Number.isFinite(value)) throw new ModelError(`${value} is not in the range of a long`);
  return BigInt(Math.trunc(value));
}

export const div = (a: number, b: number): number => Math.floor(a / b) + 0;
export const mod = (a: number, b: number): number => (((a % b) + b) % b) + 0;
export const modLong = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;
export const divLong = (a: bigint, b: bigint): bigint => (a - modLong(a, b)) / b;
export const absLong = (value: bigint): bigint => (value < 0n ? -value : value);
export const min = <T extends Numeric>(a: T, b: T): T => (b < a || Number.isNaN(b) ? b : a);
export const max = <T extends Numeric>(a: T, b: T): T => (b > a || Number.isNaN(b) ? b : a);

export function extreme<T extends Numeric>(list: readonly T[], better: (a: T, b: T) => T, label: string): T {
  return list.length === 0 ? fail(label, 'there are no elements') : counted(list).reduce(better);
}

export const sum = (list: Numbers): number => counted(list).reduce((a, b) => a + b, 0);
export const prod = (list: Numbers): number => counted(list).reduce((a, b) => a * b, 1);
export const sumLong = (list: readonly bigint[]): bigint => counted(list).reduce((a, b) => a + b, 0n);
export const prodLong = (list: readonly bigint[]): bigint => counted(list).reduce((a, b) => boundedLong(a * b), 1n);

/** As C has it: JavaScript gives NaN for 1 to the power NaN, and for 1 or -1 to an infinite one. */
export const pow = (x: number, y: number): number => (x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y);

export function near(a: number, b: number, relativeError: number): boolean {
  if (!Number.isFinite(a) || !Number.isFinite(b)) return sameDouble(a, b);
  return Math.abs(a - b) <= relativeError * Math.max(Math.abs(a), Math.abs(b));
}

export function character(text: string, index: number, label: string): string {
  return text[index] ?? fail(label, `there is no index ${index} in a string of ${text.length}`);
}

export function trimEnd(text: string): string {
  let end = counted(text).length;
  while (end > 0 && text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

export const lower = (text: string): string => counted(text).toLowerCase();
export const upper = (text: string): string => counted(text).toUpperCase();
export const startsWith = (text: string, part: string): boolean => text.startsWith(counted(part));
export const endsWith = (text: string, part: string): boolean => text.endsWith(counted(part));
export const contains = (text: string, part: string): boolean => counted(text).includes(part);
export const split = (text: string, separator: string): string[] => counted(text).split(separator);

export function join(parts: readonly string[], separator: string): string {
  allot(parts.reduce((total, part) => total + part.length + separator.length, 0));
  return parts.join(separator);
}

/** `Array.from` would go through an iterator. */
function listOf(bytes: Uint8Array, length = bytes.length): Numbers {
  const list: number[] = [];
  for (let i = 0, end = allot(length); i < end; i++) list.push(bytes[i] as number);
  return list;
}

/** A buffer of its own costs a short list more than all the rest. */
const SCRATCH = new ArrayBuffer(2 ** 15);
const viewsOf = (buffer: ArrayBuffer) => ({
  1: new Uint8Array(buffer),
  4: new Int32Array(buffer),
  8: new Float64Array(buffer),
});
const scratch = viewsOf(SCRATCH);
const roomFor = (bytes: number) =>
  bytes <= SCRATCH.byteLength ? scratch : viewsOf(new ArrayBuffer(8 * Math.ceil(bytes / 8)));

function pack(list: Numbers, width: 4 | 8): Numbers {
  const views = roomFor(list.length * width);
  views[width].set(list);
  return listOf(views[1], list.length * width);
}

function unpack(bytes: Numbers, width: 4 | 8): Numbers {
  if (bytes.length % width !== 0) throw new ModelError(`${bytes.length} bytes are not a multiple of ${width}`);
  const views = roomFor(counted(bytes).length);
  views[1].set(bytes);
  const numbers = views[width];
  const list: number[] = [];
  for (let i = 0; i < bytes.length / width; i++) list.push(numbers[i] as number);
  return list;
}

export const utf8 = (text: string): Numbers => listOf(Buffer.from(text));
export const packInts = (list: Numbers): Numbers => pack(list, 4);
export const packDoubles = (list: Numbers): Numbers => pack(list, 8);
export const unpackInts = (bytes: Numbers): Numbers => unpack(bytes, 4);
export const unpackDoubles = (bytes: Numbers): Numbers => unpack(bytes, 8);
