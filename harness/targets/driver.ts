/** The one interface between the engine and an implementation. */

import type { EventType } from '../spec/environment.ts';
import type { Rename } from '../spec/renaming.ts';
import type { Spec } from '../spec/spec.ts';
import type { Sabotage } from './sabotage/sabotage.ts';

export interface LibraryPlan {
  kind: 'lib';
  file: string;
  /** Asks that what the library frees is not used again for a while, and is watched. */
  holdsFreed?: boolean;
  linking?: Linking;
}

export type DriverPlan =
  /** `coverage` asks for `Driver.coverage`, which slows the whole process. */
  (
    | { kind: 'module'; file: string; coverage?: boolean }
    | LibraryPlan
    | { kind: 'exec'; command: string; cwd: string }
  ) & { aliases?: Aliases; sabotaged?: boolean };

/** How the process of a native library was started. Without it, the library loads beside Node's own symbols. */
export interface Linking {
  /** The shared objects that a C program which used the library would have: a path, or a name where any copy will do. */
  visible: string[];
  /** The probe is preloaded. */
  probe: boolean;
  /** It holds freed blocks back. */
  quarantine: boolean;
  /** The library was built with `-fsanitize-coverage`. */
  coverage: boolean;
  /** What the variables that were changed for the start should be for the library, and for programs that it runs. */
  userEnv: Record<string, string | undefined>;
}

/** The implementation follows an earlier spec, and is reached through its old names. */
export interface Aliases {
  spec: Spec;
  renames: Rename[];
  /** The operations that have kept their signatures, by their new names. */
  operations: string[];
}

/**
 * Takes the inputs in order. Gives nothing, the only output, or an object of the outputs by name; a promise of
 * that will do. Lists are arrays, `bytes` is a Uint8Array, enum members are numbers, `long` and `opaque` are
 * bigints. A handle is any value that `Map` finds again; it is null only where its type is optional. A
 * callback is a function, which takes and gives such values too, and is the same one until `forget`.
 */
export type Invoke = (...args: unknown[]) => unknown;

/** A way to pass one parameter other than the plain one. The engine uses it if the spec has a rule of that name. */
export interface Mode {
  parameter: string;
  name: string;
  /** It needs the length that the output will have, and that length has to be at least this. */
  minimumSize?: number;
  /** The implementation has to refuse the call. */
  refused?: boolean;
}

export interface ChosenMode {
  name: string;
  /** The length that the output will have, for a mode with `minimumSize`. */
  size?: number;
}

/** An output that goes into a buffer of the caller's. The mode `ROOMY` gives it a larger one, with or without a rule. */
export interface OutputBuffer {
  parameter: string;
  /** The longest answer that the plain buffer takes, in elements or bytes. */
  holds: number;
  /** Room for an answer of unknown length, unless the spec states the capacity. */
  ample: number | undefined;
}

export const ROOMY = 'roomyBuffer';

export interface Driver {
  /** Undefined when the implementation lacks the operation. */
  bind(operation: string): Invoke | undefined;
  /** Has the listener called whenever the instance emits the event. */
  listen?(instance: unknown, event: EventType, listener: Invoke): void;
  /** Present in a driver that crosses a native boundary. */
  boundary?: {
    modes(operation: string): Mode[];
    buffers(operation: string): OutputBuffer[];
    /** Holds for the next call alone. Keys are parameter names. */
    use(modes: Record<string, ChosenMode>): void;
    /** Whether each refusal of the operation leaves memory of the driver's own unfreed. */
    refusalStrands(operation: string): boolean;
  };
  /**
   * The bytes that the implementation's process has in use, as exactly as the platform tells. Any figure below `enough`
   * will do, if the true one is no higher. Undefined where it cannot be measured.
   */
  memory(enough?: number): number | undefined;
  /** The blocks or edges of the target's code that were reached since it was last asked. Each has one id in every process. */
  coverage?(): number[];
  /** Lets what earlier calls have put off happen, where the implementation shares this process's event loop. */
  drain?(milliseconds: number): Promise<void>;
  /** A sequence starts: no handle from earlier calls will be used again, nor any file that they wrote. */
  forget?(): void;
  /** Builds now what it would at the first call of each, and throws an InputError for those that it cannot call. */
  prepare?(operations: string[]): void;
  /** Present in an audit: what to do to the implementation's answers from now on. */
  tamper?(sabotage: Sabotage | undefined): void;
  close(): void | Promise<void>;
}

/**
 * A call is refused by throwing anything whose `code` is the name of an error of the spec. Drivers throw this,
 * which has no stack to capture. Whatever else a call throws counts as a crash.
 */
export class Refusal {
  readonly code: string;
  readonly message: string;
  constructor(code: string, message = '') {
    this.code = code;
    this.message = message;
  }
}

/**
 * The implementation broke the rules of the boundary. `memory`: it wrote outside a buffer or into an input.
 * `mismatch`: it left an output or the status unset, or misreported a size. `crash`: its process died or broke the
 * protocol, and the driver is of no further use.
 */
export class BoundaryFault {
  readonly kind: 'memory' | 'mismatch' | 'crash';
  readonly message: string;
  constructor(kind: BoundaryFault['kind'], message: string) {
    this.kind = kind;
    this.message = message;
  }
}

/** A JavaScript library gave a value that is not of its type in the spec. A case may allow that. */
export class Mistyped extends BoundaryFault {
  /** The value as text, or all the arguments of the callback that it was one of. */
  given: string;
  constructor(given: string, wanted: string) {
    super('mismatch', `gave ${given}, where the spec has ${wanted}`);
    this.given = given;
  }
}

/** The target could not be started. The message names the cause; the exit status is 3. */
export class StartError extends Error {
  override readonly name = 'StartError';
}
