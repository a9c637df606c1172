/** What the `c:` keys of a spec say about its native form. The engine never reads them. */

export interface SpecHints {
  /** Put before an operation's name to make its symbol. */
  prefix?: string;
}

export interface TypeHints {
  /** The C name of a handle, enum or struct type. */
  name?: string;
  /** Put before the name of each enum member or error. */
  prefix?: string;
}

export interface OperationHints {
  /** The whole symbol, where it is not the prefix and the name. */
  symbol?: string;
  /** The parameters in C order, where that is not inputs and then outputs. */
  order?: string[];
  /** False for a function that reports no status. */
  status?: boolean;
}

export interface ParameterHints {
  /** `bare`: a list is a pointer with no count. `buffer`: a string output goes into the caller's buffer. */
  pass?: 'bare' | 'buffer';
}
