/** Reads how large each part of the model's state is, so that a drill can tell what a call grows. */
import type { Value } from '../../spec/expression/frame.ts';
import type { Case } from '../../spec/spec.ts';
import type { Machine } from '../model/machine.ts';

/** By a path that is the same from one reading to the next. */
export type Sizes = Map<string, number>;

function measure(value: Value, path: string, counts: boolean, sizes: Sizes): void {
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (counts) sizes.set(path, Number(value));
  } else if (typeof value === 'string' || Array.isArray(value)) sizes.set(path, value.length);
  else if (value instanceof Set) sizes.set(path, value.size);
  else if (value !== null && typeof value === 'object') {
    if (value instanceof Map) sizes.set(path, value.size);
    const parts = value instanceof Map ? value : Object.entries(value);
    for (const [key, part] of parts) measure(part, `${path}/${String(key)}`, counts, sizes);
  }
}

/** The live handles of each type, and all that the case writes. A number counts if it is worked out from its own variable. */
export function sizesOf({ frame, table }: Machine, { updates }: Case): Sizes {
  const sizes: Sizes = new Map(table.scope.live.map((live, type) => [`${type}`, live.length]));
  for (const { writes, value } of updates) {
    const state = Object.hasOwn(frame.state, writes) ? frame.state : frame.shared;
    measure(state[writes] ?? null, writes, value.reads.includes(writes), sizes);
  }
  return sizes;
}
