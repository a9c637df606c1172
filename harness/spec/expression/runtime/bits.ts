/** Bit operations on integers in two's complement. Unlike JavaScript's, they do not cut an int to 32 bits. */
import { boundedLong, toInt } from './scalars.ts';
import { fail } from './work.ts';

const MAX_SHIFT = 256;

const areNarrow = (a: number, b: number): boolean => (a | 0) === a && (b | 0) === b;

export const bitAnd = (a: number, b: number): number => (areNarrow(a, b) ? a & b : Number(BigInt(a) & BigInt(b)));
export const bitOr = (a: number, b: number): number => (areNarrow(a, b) ? a | b : Number(BigInt(a) | BigInt(b)));
export const bitXor = (a: number, b: number): number => (areNarrow(a, b) ? a ^ b : Number(BigInt(a) ^ BigInt(b)));
export const hasBits = (value: number, bits: number): boolean => bitAnd(value, bits) === bits;

function distance(by: number, label: string): number {
  return by >= 0 && by <= MAX_SHIFT ? by : fail(label, `a shift is by 0 to ${MAX_SHIFT} bits, not ${by}`);
}

export const shiftLeft = (a: number, by: number, label: string): number => toInt(a * 2 ** distance(by, label), label);
export const shiftRight = (a: number, by: number, label: string): number => Math.floor(a / 2 ** distance(by, label));
export const shiftLeftLong = (a: bigint, by: number, label: string): bigint =>
  boundedLong(a << BigInt(distance(by, label)));
export const shiftRightLong = (a: bigint, by: number, label: string): bigint => a >> BigInt(distance(by, label));

/** A set of flags as `A | B`. Bits that no member has follow as a number. */
export function flagsText(members: readonly { name: string; value: number }[], value: number): string {
  const exact = members.find((member) => member.value === value);
  if (exact) return exact.name;
  const names: string[] = [];
  let rest = value;
  for (const member of members) {
    if (member.value === 0 || !hasBits(rest, member.value)) continue;
    names.push(member.name);
    rest = bitXor(rest, member.value);
  }
  return [...names, ...(rest !== 0 || value === 0 ? [rest] : [])].join(' | ');
}
