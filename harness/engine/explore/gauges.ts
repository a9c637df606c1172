/** Reads how large each part of the model's state is, so that a drill can tell what a call grows. */

import type { Machine } from '../../model/machine.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Case } from '../../spec/spec.ts';

/** The present size of one collection or counter; 0 once it is gone. */
export type Gauge = () => number;

type Part = () => Value | undefined;

function sizeOf(value: Value | undefined): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  return value instanceof Set || value instanceof Map ? value.size : 0;
}

function entriesOf(value: Value | undefined): [Value, (whole: Value | undefined) => Value | undefined][] {
  if (value instanceof Map) return [...value.keys()].map((key) => [key, (whole) => (whole as typeof value)?.get(key)]);
  if (typeof value !== 'object' || value === null || Array.isArray(value) || value instanceof Set) return [];
  return Object.keys(value).map((field) => [field, (whole) => (whole as Record<string, Value>)?.[field]]);
}

function gather(part: Part, path: string, counts: boolean, gauges: Map<string, Gauge>): void {
  const value = part();
  if (counts || (typeof value !== 'number' && typeof value !== 'bigint')) gauges.set(path, () => sizeOf(part()));
  for (const [key, within] of entriesOf(value)) gather(() => within(part()), `${path}/${String(key)}`, counts, gauges);
}

/**
 * For the live handles of each type, and for all that the case writes, by a path that stays the same. A number is a
 * counter if it is worked out from its own variable.
 */
export function gaugesOf({ frame, table }: Machine, { updates }: Case): Map<string, Gauge> {
  const gauges = new Map(table.scope.live.map((live, type): [string, Gauge] => [`${type}`, () => live.length]));
  for (const { writes, value } of updates) {
    const state = Object.hasOwn(frame.state, writes) ? frame.state : frame.shared;
    gather(() => state[writes], writes, value.reads.includes(writes), gauges);
  }
  return gauges;
}
