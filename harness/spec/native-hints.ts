/** What the `c:` keys of a spec say about its native form. The engine never reads them. See docs/native.md. */

/** The C types that a hint may name for an integer, a flag, a count or a handle. */
export const C_INTEGERS = [
  'bool',
  'char',
  'short',
  'int',
  'unsigned',
  'long',
  'unsigned long',
  'size_t',
  'ssize_t',
  'int8_t',
  'uint8_t',
  'int16_t',
  'uint16_t',
  'int32_t',
  'uint32_t',
  'int64_t',
  'uint64_t',
] as const;
export type CInteger = (typeof C_INTEGERS)[number];

export const STATUS_STYLES = ['return', 'negative', 'null', 'zero', 'errno', 'argument', 'exception'] as const;
/** How a function reports failure; false when it cannot. */
export type StatusStyle = (typeof STATUS_STYLES)[number] | false;

export const ARRAY_MODES = [
  'nullWithCount',
  'pointerWithoutCount',
  'exactBuffer',
  'roomyBuffer',
  'smallBuffer',
] as const;
export const STRING_MODES = ['lengthWithNul', 'unterminated', 'blankPadded'] as const;
/** The names that `rules` accepts beside `refusal` and `memory`. */
export const PASSING_MODES = [...ARRAY_MODES, ...STRING_MODES, 'shortString', 'otherTrue'] as const;
export type PassingMode = (typeof PASSING_MODES)[number];

export interface SpecHints {
  /** Put before an operation's name to make its symbol. */
  prefix?: string;
  /** The default for every operation. */
  status?: StatusStyle;
  /** The error for a failure that carries no code, or a code that the spec does not list. */
  error?: string;
  /** The code of a failure is in `errno`. */
  errno?: boolean;
  /** The C enum of the status codes. `success` is the name of its member for 0, without the prefix. */
  errors?: TypeHints & { success?: string };
  /** The type of the count beside a list. */
  count?: CInteger;
  /** The type of a `bool`. */
  bool?: CInteger;
  /** The library's function that frees what it hands out, where that is not `free`. */
  free?: string;
  /** Further names that the header gives to types of the spec. */
  typedefs?: Record<string, string>;
  /** Integers that the header defines. */
  constants?: Record<string, number>;
}

export interface TypeHints {
  /** The C name of a handle, enum, struct or error. For an error under `sidl`, its dotted type name. */
  name?: string;
  /** Put before the name of each enum member or error. */
  prefix?: string;
  /** The enum also has `<name>_MIN` and `<name>_MAX`. */
  bounds?: boolean;
  /** The integer that a handle or enum is, where that is not a pointer or an `int`. */
  type?: CInteger;
  /** The bytes of a struct, or those that the caller provides for a handle to point to. */
  size?: number;
  /** The struct that a handle points to. */
  struct?: string;
  fields?: Record<string, FieldHints>;
  /** A struct's members in C order, with the counts that are no fields. */
  order?: string[];
}

export interface FieldHints extends Pick<ParameterHints, 'type' | 'count' | 'struct'> {
  pass?: 'bare' | 'pointer';
  /** A number makes it an array in place. A name is that of the member which counts what it points to. */
  length?: number | string;
  /** Its offset in bytes. */
  at?: number;
}

/** In an `order`, the `void *` that goes in with a callback and comes back to it. */
export const CONTEXT = '(context)';

export interface OperationHints {
  /** The whole symbol, where it is not the prefix and the name. */
  symbol?: string;
  /** The parameters in C order, where that is not inputs and then outputs. What is no name is a fixed argument. */
  order?: (string | number | null | { text: string })[];
  status?: StatusStyle;
  error?: string;
  errno?: boolean;
  /** The caller does this to its own memory; the library has no function for it. */
  memory?: 'allocate' | 'read' | 'write' | 'fields';
  /** The inherited method that this one implements under another name. */
  overrides?: string;
}

export interface ParameterHints {
  pass?: 'bare' | 'counted' | 'buffer' | 'pointer' | 'array' | 'rowArray';
  /** The one of the spec's `typedefs` that the header writes for its type. */
  typedef?: string;
  /** The C type of an integer or flag, or of the elements of a list of them. */
  type?: CInteger;
  count?: CInteger;
  /** It crosses as the one field of this struct, or its elements do. */
  struct?: string;
  /** `handle.member`: it crosses through the struct that another parameter points to. */
  field?: string;
  /** How many elements an output has room for: a number, or a parameter that gives it. */
  length?: number | string;
  /** The input's memory outlives the call, and the library may write to it. */
  keep?: boolean;
  /** The pointer is to the element whose index this input gives. That input is not passed. */
  offset?: string;
  /** Whether the caller frees this output, or the library's function that does. */
  free?: boolean | string;
  /** The output means nothing unless this other output is true. */
  validIf?: string;
  /** The output starts as zero and may be left so. */
  unchecked?: boolean;
  /** False passes an object as it is, where `sidl` would cast it to the parameter's interface. */
  cast?: boolean;
  /** The passing modes that apply to it, where not all do. */
  modes?: PassingMode[];
}
