import fc from 'fast-check';
import type { Value } from '../../spec/expression/frame.ts';
import type { Type } from '../../spec/spec.ts';

const integers = fc.maxSafeInteger();

/** Simpler values of the same type, the simplest first. Lists keep their lengths. */
export function* simpler(type: Type, value: Value): Iterable<Value> {
  if (value === null || type.kind === 'handle' || type.kind === 'enum') return;
  if (type.kind === 'optional') yield* simpler(type.of, value);
  else if (Array.isArray(value)) {
    const item: Type = type.kind === 'list' ? type.of : { kind: 'scalar', name: 'uint8' };
    const simplest = (it: Value): Value => {
      for (const candidate of simpler(item, it)) return candidate;
      return it;
    };
    yield value.map(simplest);
    // Counting up keeps the items apart. For a list that is as plain already, it would be a step back.
    const counting = value.map((_, at) => (at % 100) + 1);
    const isPlain = value.every((it, at) => Object.is(it, 0) || it === 1 || it === counting[at]);
    if (item.kind === 'scalar' && typeof value[0] === 'number' && !isPlain) yield counting;
    if (value.length <= 4) for (const [at, it] of value.entries()) yield value.with(at, simplest(it));
  } else if (value === true) yield false;
  else if (typeof value === 'bigint') yield* [0n, 1n].filter((small) => small < value || value < 0n);
  else if (typeof value === 'string' && !(type.kind === 'scalar' && type.name === 'char')) {
    for (const length of new Set([1, value.length >> 1, value.length - 1]))
      if (length > 0 && length < value.length) yield value.slice(0, length);
  } else if (typeof value === 'number' && !Object.is(value, 0)) {
    if (!Number.isSafeInteger(value) || Object.is(value, -0)) yield* [0, 1];
    else {
      yield* value === 1 ? [0] : [0, 1];
      for (const shrunk of integers.shrink(value, undefined).take(6)) yield shrunk.value;
    }
  }
}
