/** What a calling convention decides, and the description of a C function that follows from it. */
import type { CInteger, StatusStyle } from '../../spec/native-hints.ts';
import type { Operation, Parameter, Spec } from '../../spec/spec.ts';
import type { CType } from './c-type.ts';
import type { HandleField } from './handle-fields.ts';
import type { Shape } from './struct-layout.ts';

export interface Convention {
  /** The name in the header, unless a hint gives it. */
  symbol(spec: Spec, operation: Operation): string;
  /** The names under which a library may export it, the likeliest first. */
  spellings(symbol: string): string[];
  /** For a method without a symbol: its index in the table of functions that the first argument's first word points to. */
  slot?(spec: Spec, operation: Operation): number | undefined;
  status: StatusStyle;
  count: CInteger;
  /** An output named `result` is the return value. */
  returnsResult: boolean;
  /** The caller frees a string or list that is the return value. */
  freesResult: boolean;
  /** Whatever comes back stays the library's, so the caller frees nothing. */
  lendsOutputs?: boolean;
  listIn: 'counted' | 'bare';
  listOut: 'trio' | 'allocated' | 'buffer';
  stringIn: 'counted' | 'bare';
  stringOut: 'allocated' | 'buffer';
  /** Strings are as Fortran has them: their lengths come last of all, and blanks may pad them. */
  fortranStrings: boolean;
}

/**
 * How one parameter crosses.
 * - `value`: by value. `reference`: a `const T *` to one value.
 * - `cell`: a `T *` to one value, for an output or an inout.
 * - `storage`: a handle to the caller's own struct, which the call initialises.
 * - `array`: the elements of an input or inout list or string, with a count unless it is bare.
 * - `buffer`: the caller's room for an output, with a capacity and, for a list, a size; bare, it has neither.
 * - `allocated`: a `T **` that the library points at the output, with a size for a list.
 * - `trio`: a `T **`, an allocated count and a size; either side may allocate.
 * - `return`: the return value, which for a list or string or with `pass: pointer` is a pointer.
 * - `unpassed`: it moves another parameter's pointer, or is an instance that the function does not take.
 * - `field`: not passed; it is a member of the struct behind a handle.
 */
export type Form =
  | 'value'
  | 'reference'
  | 'cell'
  | 'storage'
  | 'array'
  | 'buffer'
  | 'allocated'
  | 'trio'
  | 'return'
  | 'unpassed'
  | 'field';

export interface Passing {
  parameter: Parameter;
  form: Form;
  /** Its place in `Operation.inputs` and in `Operation.outputs`; -1 where it has none. */
  input: number;
  output: number;
  shape: Shape;
  /** The type of the value or of each element: `char` for a string, `uint8_t` for bytes. */
  element: CType;
  /** The value as a whole may be null. */
  nullable: boolean;
  /** The function that frees the output: `free`, or one of the library's. */
  free?: string;
  field?: HandleField;
  /** Its C arguments, in order. */
  arguments: CArgument[];
}

export interface CArgument {
  /** The parameter's name, with `_size`, `_allocated`, `_capacity` or `_len` for its companions. */
  name: string;
  /**
   * `data` is the value or the pointer. `count` and `capacity` go in by value. `allocated` and `size` are pointers.
   * `status`, `exception`, `context` and `fixed` belong to no parameter.
   */
  role: 'data' | 'count' | 'capacity' | 'allocated' | 'size' | 'status' | 'exception' | 'context' | 'fixed';
  parameter?: string;
  type: CType;
  /** The number of stars after `type`. */
  pointers: number;
  /** What it points to is `const`. */
  constant: boolean;
  /** The header declares it as `void *`, whatever it points to. */
  untyped: boolean;
  /** The value of a `fixed` argument. */
  value?: number | string | null;
}

export interface Signature {
  symbol: string;
  slot?: number;
  status: StatusStyle;
  /** The code of a failure is in `errno`. */
  errno: boolean;
  /** Absent for `void`. Its role is `status`, or `data` for the output `result`. */
  returns?: CArgument;
  arguments: CArgument[];
  /** The inputs in order, then the outputs that are not inputs too. */
  parameters: Passing[];
}
