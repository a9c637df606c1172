/** The limits on one evaluation, and its errors. */
import type { Expression } from '../../spec.ts';
import { ModelError } from '../frame.ts';

export const MAX_STEPS = 50_000_000;
const MAX_SIZE = 2 ** 22;

/** `least` is the lowest that an earlier evaluation has ended on. */
export const work = { left: MAX_STEPS, least: MAX_STEPS };

export function resetSteps(): void {
  work.left = MAX_STEPS;
  work.least = MAX_STEPS;
}

/** Of the costliest evaluation since `resetSteps`. */
export const mostSteps = (): number => MAX_STEPS - Math.min(work.least, work.left);

export function exhausted(): never {
  throw new ModelError(`this takes more than ${MAX_STEPS} steps`);
}

/** Whether this error, which the latest evaluation has just thrown, is that of too many steps. */
export const isExhaustion = (error: unknown): boolean => error instanceof ModelError && work.left < 0;

export function spend(steps: number): void {
  work.left -= steps;
  if (work.left < 0) exhausted();
}

/** Pays for a list or string of this size before it is made. A negative size is 0. */
export function allot(size: number): number {
  if (!(size <= MAX_SIZE)) throw new ModelError(`a value may have ${MAX_SIZE} elements at most, not ${size}`);
  if (size <= 0) return 0;
  spend(size);
  return size;
}

/** Pays for one pass over a list or string. */
export function counted<T extends { length: number }>(value: T): T {
  allot(value.length);
  return value;
}

export function fail(label: string, problem: string): never {
  throw new ModelError(`${label}: ${problem}`);
}

export function isNull(label: string): never {
  throw new ModelError(`${label} is null`);
}

/** Adds the expression and its place to an error from within it. */
export function explain(error: unknown, { text, place }: Expression): unknown {
  if (!(error instanceof ModelError || error instanceof RangeError)) return error;
  const whole = text.trim().replace(/\s+/g, ' ');
  const within = error.message.startsWith(whole) ? '' : `, in \`${whole.slice(0, 300)}\``;
  return new ModelError(`${place ? `${place.file}:${place.line}:${place.column}: ` : ''}${error.message}${within}`);
}
