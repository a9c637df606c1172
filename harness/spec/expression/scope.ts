/** What the loader tells the expression compiler, and what it hears back. */
import type { Definition, Spec, StateVariable, Type } from '../spec.ts';

export type ProblemCode =
  | 'syntax'
  | 'forbidden-syntax'
  | 'unknown-name'
  | 'unknown-type'
  | 'type-mismatch'
  | 'argument-count'
  | 'not-allowed-here'
  | 'duplicate-name'
  | 'recursion'
  | 'too-deep';

/** `offset` counts UTF-16 units from the start of the text that was given. */
export interface Problem {
  code: ProblemCode;
  message: string;
  offset: number;
  length: number;
  suggestion?: string;
  /** Which of two texts it lies in: an update's path or a definition's signature is the key. */
  part?: 'key' | 'value';
}

/** Without a value there is a problem, unless the text uses a name in `Scope.broken`. */
export interface Checked<T> {
  value?: T;
  problems: Problem[];
}

/** A struct whose fields are still being resolved may be listed with its `fields` array filled in later. */
export type Declarations = Pick<Spec, 'handles' | 'enums' | 'structs' | 'errors' | 'unsupported'>;

export interface Named {
  name: string;
  type: Type;
}

/** A `let`, or a variable of a script. */
export interface Variable extends Named {
  slot: number;
  afterCall?: boolean;
  reads?: string[];
}

/** Names are looked up from the last entry of `lets` backwards, then in `inputs`, `state` and `definitions`. */
export interface Scope {
  types: Declarations;
  state: readonly Omit<StateVariable, 'initial'>[];
  definitions: readonly Definition[];
  /** A prefix of `Operation.inputs`. */
  inputs?: readonly Named[];
  /** With it, even empty, `out`, `error`, `fresh` and the lets that need them may be used. */
  outputs?: readonly Named[];
  lets?: readonly Variable[];
  /** Whether random choices and domains may be used. */
  choices?: boolean;
  /** Names whose own declarations have been reported. An expression that uses one gives no value and no problem. */
  broken?: readonly string[];
  /** For names that are declared nearby: why one cannot be used here, should the lookup not find it. */
  outOfScope?: ReadonlyMap<string, string>;
}

export interface DefinitionSource {
  /** `name`, or `name(a: int, s: Set<int>)`. */
  key: string;
  body: string;
  random: boolean;
}
