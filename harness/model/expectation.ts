/** The matchers of `returns`. */
import { equal } from '../spec/expression/equal.ts';
import type { Frame, Value } from '../spec/expression/frame.ts';
import { areSmall, fitsInto, isMarked, markAll } from '../spec/expression/runtime/marks.ts';
import type { Expectation, Expression } from '../spec/spec.ts';
import { type Difference, inAnyOrder, inOrder } from './difference.ts';
import type { Show } from './show.ts';
import { isWithin, toleranceText } from './tolerance.ts';

export type Evaluate = (frame: Frame) => Value;

export interface Matcher {
  wanted: Evaluate;
  holds(wanted: Value, actual: Value): boolean;
  describe(wanted: Value, show: Show): string;
  /** Absent where what is wanted is not the list's elements. */
  difference: Difference | undefined;
  /** `holds` also tells whether the two agree at one place. */
  ordered: boolean;
}

type Collection = readonly Value[] | ReadonlySet<Value>;

function lengthOf(value: Value): number {
  return value instanceof Set ? value.size : ((value as Value[] | null)?.length ?? -1);
}

export function sameElements(wanted: Value, actual: Value): boolean {
  if (wanted === null || actual === null) return wanted === actual;
  const items = actual as Value[];
  if (lengthOf(wanted) !== items.length) return false;
  // Most implementations keep the order of insertion, as the model does.
  let agreed = 0;
  for (const item of wanted as Collection) {
    if (item !== items[agreed]) break;
    agreed++;
  }
  if (agreed === items.length) return true;
  return containsAll(items, wanted as Collection);
}

/** Counting copies. */
function containsAll(items: readonly Value[], collection: Collection): boolean {
  const wanted = collection instanceof Set ? [...collection] : (collection as readonly Value[]);
  if (areSmall(items) && areSmall(wanted)) return fitsInto(wanted, items);
  if (items.some((item) => typeof item === 'object' && item !== null)) {
    const left = [...items];
    return wanted.every((item) => {
      const at = left.findIndex((other) => equal(item, other));
      return at >= 0 && left.splice(at, 1).length > 0;
    });
  }
  const copies = new Map<Value, number>();
  for (const item of items) copies.set(item, (copies.get(item) ?? 0) + 1);
  for (const item of wanted) {
    const left = copies.get(item);
    if (!left) return false;
    copies.set(item, left - 1);
  }
  return true;
}

function atLeast(wanted: Value, actual: Value): boolean {
  return Array.isArray(actual) ? containsAll(actual, wanted as Collection) : (actual as number) >= (wanted as number);
}

function atMost(wanted: Value, actual: Value): boolean {
  if (!Array.isArray(actual)) return (actual as number) <= (wanted as number);
  if (wanted instanceof Set) return containsAll([...wanted], actual);
  const allowed = wanted as Value[];
  if (!areSmall(allowed) || !areSmall(actual)) return actual.every((item) => isOneOf(wanted, item));
  markAll(allowed);
  return actual.every(isMarked);
}

function isOneOf(wanted: Value, actual: Value): boolean {
  return wanted instanceof Set ? wanted.has(actual) : (wanted as Value[]).some((item) => equal(item, actual));
}

export function matchersOf(expectation: Expectation, link: (expression: Expression) => Evaluate): Matcher[] {
  const matchers: Matcher[] = [];
  const add = (
    expression: Expression | undefined,
    holds: Matcher['holds'],
    difference: Difference | undefined,
    before: string,
    after = '',
  ): void => {
    if (expression === undefined) return;
    const describe = (wanted: Value, show: Show): string =>
      `${before}${show(expression.type, wanted)}${lengthOf(wanted) > 1 ? after : ''}`;
    matchers.push({
      wanted: link(expression),
      holds,
      describe,
      difference,
      ordered: expression === equals && holds !== sameElements,
    });
  };
  const { equals } = expectation;
  const type = equals?.type.kind === 'optional' ? equals.type.of : equals?.type;
  const eitherWay = inAnyOrder(['missing', 'extra']);
  if (type?.kind === 'set') add(equals, sameElements, eitherWay, '', ' in any order');
  else if (toleranceText(expectation)) {
    const isNear: Matcher['holds'] = (wanted, actual) => isWithin(expectation, wanted, actual);
    add(equals, isNear, inOrder(isNear), 'about ');
  } else add(equals, (wanted, actual) => wanted === actual || equal(wanted, actual), inOrder(equal), '');
  add(expectation.unordered, sameElements, eitherWay, '', ' in any order');
  add(expectation.size, (wanted, actual) => lengthOf(actual) === wanted, undefined, 'a length of ');
  add(expectation.oneOf, isOneOf, undefined, 'one of ');
  add(expectation.atLeast, atLeast, inAnyOrder(['missing']), 'at least ');
  const countCopies = expectation.atMost?.type.kind === 'set';
  add(expectation.atMost, atMost, inAnyOrder(['extra'], { countCopies }), 'at most ');
  return matchers;
}

/** How to tell an output's length before the call, if the expectation says. A string's is in bytes. */
export function sizeOf(
  expectation: Expectation,
  link: (expression: Expression) => Evaluate,
): ((frame: Frame) => number) | undefined {
  const known = [expectation.size, expectation.equals, expectation.unordered].find((it) => it && !it.afterCall);
  if (known === undefined) return undefined;
  const evaluate = link(known);
  if (known === expectation.size) return (frame) => evaluate(frame) as number;
  return (frame) => {
    const value = evaluate(frame);
    return typeof value === 'string' ? Buffer.byteLength(value) : lengthOf(value);
  };
}
