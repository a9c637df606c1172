/** One way to make a sound implementation wrong, on every call of one operation. It is plain data. */
export type Sabotage = Change & { operation: string };

export type Change =
  /** The call is not made, and reports success with blank outputs. */
  | { kind: 'skip' }
  /** The call is not made, and reports this error. */
  | { kind: 'refuse'; error: string }
  /** A refusal becomes success with blank outputs. */
  | { kind: 'accept' }
  | { kind: 'swap'; inputs: [string, string] }
  /** `path` is a parameter's name and then the fields of structs, through any lists on the way. */
  | { kind: 'edit'; edit: Edit; side: 'in' | 'out'; path: string[] };

/**
 * `disturb`: another value of the type, or for a list another last element. `drop`: a list loses its last element.
 * `repeat`: it has that element twice. `null`: null in place of a value.
 */
export type Edit = 'disturb' | 'drop' | 'repeat' | 'null';
