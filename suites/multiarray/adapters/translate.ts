/** What the two JavaScript adapters share. */
import type { Subscript } from '../reference/array.ts';

/** Gives each error whose message has one of these phrases the `code` that goes with it. Others stay crashes. */
export function translated<Methods extends Record<string, (...args: never[]) => unknown>>(
  methods: Methods,
  codes: Record<string, string>,
): Methods {
  const wrap =
    (method: (...args: never[]) => unknown) =>
    (...args: never[]) => {
      try {
        return method(...args);
      } catch (error) {
        const match = Object.entries(codes).find(([phrase]) => String(error).includes(phrase));
        throw match ? Object.assign(error as Error, { code: match[1] }) : error;
      }
    };
  return Object.fromEntries(Object.entries(methods).map(([name, method]) => [name, wrap(method)])) as Methods;
}

/** The step of a range, which the spec lets the caller leave out. */
export function stepOf({ first, last, step }: Subscript): number {
  return step ?? ((last ?? first) < first ? -1 : 1);
}
