/** What a compiled expression sees when it runs. */
import type { Type } from '../spec.ts';

/**
 * A value of the model. Handles and enum members are numbers, `long` and `opaque` are bigints, an error is its
 * name, a `char` is a string of one character, and `bytes` is a list of numbers. Lists and sets never change;
 * maps and records in the state change in place.
 */
export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | readonly Value[]
  | ReadonlySet<Value>
  | Map<Value, Value>
  | { [field: string]: Value };

export type State = Record<string, Value>;

/** The handles that the engine knows, within the current instance. */
export interface Handles {
  isLive(handle: number): boolean;
  /** First seen in the outputs of this call. */
  isFresh(handle: number): boolean;
  live(type: string): readonly number[];
  dead(type: string): readonly number[];
}

/** The engine's choices, for domains. One place in a spec always passes the same `type` object. */
export interface Chooser {
  /** The way to go at a `oneOf`, from 0 to `count - 1`. */
  option(count: number): number;
  chance(probability: number): boolean;
  /** Inclusive, leaning on both ends. */
  between(low: number, high: number): number;
  /** Inclusive; mostly small, and large in the sequences that grow things. */
  size(low: number, high: number): number;
  /** The place of one of these, which are not none. It leans on the ones in recent calls. */
  pick(from: readonly Value[], type: Type): number;
  /** The default domain of a type, which may have nothing to offer. */
  any(type: Type): Value | undefined;
}

export interface Frame {
  /** The current instance's state; in a spec without instances, the same object as `shared`. */
  state: State;
  shared: State;
  /** In the order of `Operation.inputs`. */
  args: Value[];
  /** In the order of `Operation.outputs`. */
  outs: Value[];
  lets: Value[];
  error: string | null;
  handles: Handles;
  choose: Chooser;
}

/** A domain that has nothing to offer in this state gives undefined where it can, and otherwise throws this. */
export const NO_VALUE: unique symbol = Symbol('no value');

/** The spec is at fault: a key that is not in a map, an index past the end, too much work. */
export class ModelError extends Error {
  override readonly name = 'ModelError';

  /** The search meets many, and none needs its stack. */
  constructor(message: string) {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = limit;
  }
}
