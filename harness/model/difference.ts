/** Long lists are cut short when shown, so these say how one differs from what was wanted. They run after a mismatch. */
import { equal } from '../spec/expression/equal.ts';
import type { Value } from '../spec/expression/frame.ts';

/** Lists of up to this many elements can be compared by eye. */
const AT_A_GLANCE = 8;
const MOST_NAMED = 3;

/** Gives the remarks to put after the actual list. */
export type Difference = (wanted: Value[], actual: Value[], show: (item: Value) => string) => string[];

/** The first place at which two lists or strings differ; 0 for other values. */
export function firstDifference(
  wanted: Value,
  actual: Value,
  agree: (wanted: Value, actual: Value) => boolean,
): number {
  const [one, other] = [wanted, actual] as (ArrayLike<Value> | null)[];
  const length = Math.min(one?.length ?? 0, other?.length ?? 0);
  let at = 0;
  while (at < length && agree(one?.[at] as Value, other?.[at] as Value)) at++;
  return at;
}

export function inOrder(agree: (wanted: Value, actual: Value) => boolean): Difference {
  return (wanted, actual, show) => {
    const at = actual.findIndex((item, index) => index < wanted.length && !agree(wanted[index] as Value, item));
    return at < AT_A_GLANCE ? [] : [`[${at}] is ${show(actual[at] as Value)}, not ${show(wanted[at] as Value)}`];
  };
}

/** The items that `others` has no match for. With `countCopies`, each of those matches only one. */
function unmatched(items: Value[], others: Value[], countCopies: boolean): Value[] {
  const copies = new Map<Value, number>();
  const compounds: Value[] = [];
  // Equal lists and records are distinct objects, so the first that is seen stands for the rest.
  const keyOf = (item: Value): Value => {
    if (typeof item !== 'object' || item === null) return item;
    const known = compounds.find((other) => equal(item, other));
    if (known === undefined) compounds.push(item);
    return known ?? item;
  };
  for (const key of others.map(keyOf)) copies.set(key, (copies.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const key = keyOf(item);
    const left = copies.get(key) ?? 0;
    if (countCopies) copies.set(key, left - 1);
    return left <= 0;
  });
}

export function inAnyOrder(sides: ('missing' | 'extra')[], { countCopies = true } = {}): Difference {
  return (wanted, actual, show) => {
    if (Math.max(wanted.length, actual.length) <= AT_A_GLANCE) return [];
    return sides.flatMap((side) => {
      const [own, others] = side === 'missing' ? [wanted, actual] : [actual, wanted];
      const items = unmatched(own, others, countCopies);
      const named = items
        .slice(0, MOST_NAMED)
        .map((item) => (others.some((other) => equal(item, other)) ? `a copy of ${show(item)}` : show(item)));
      const rest = items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '';
      return items.length === 0 ? [] : [`${side}: ${named.join(', ')}${rest}`];
    });
  };
}
