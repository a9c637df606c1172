/** The input and the outputs of the built-in operation `overlap`. */
import type { Operation, Spec } from './spec.ts';

/** The field of a move that settles a supplied promise, by its place among those that are open. */
export const FINISH = 'finish_';
/** The field of a move that lets this many microtasks run. */
export const TICKS = 'ticks_';

/**
 * One field is not null: `FINISH`, `TICKS`, or the name of the operation to start, with its inputs. With none, the move
 * waits until nothing more happens.
 */
export type Move = Record<string, unknown>;

/** When a call of an operation or of a callback was in flight. Time is counted in moves. */
export interface Span {
  start_: number;
  /** Null if it never settled. */
  end_: number | null;
}

/** Of a call that a move started. Its outputs are under the name of its operation. */
export interface Outcome extends Span, Record<string, unknown> {
  error_: string | null;
}

/** `args` leave out the instance. */
export function startedBy(spec: Spec, move: Move): { operation: Operation; args: unknown[] } | undefined {
  const operation = spec.operations.find(({ name, overlaps }) => overlaps && move[name]);
  const inputs = operation?.inputs.slice(operation.onInstance ? 1 : 0);
  return operation && inputs && { operation, args: inputs.map(({ name }) => Object(move[operation.name])[name]) };
}
