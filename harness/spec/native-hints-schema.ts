/** The schemas of the `c:` keys. Every name in them ends up in generated C, so each has to be an identifier. */
import { z } from 'zod';
import {
  C_INTEGERS,
  CONTEXT,
  type OperationHints,
  PASSING_MODES,
  type ParameterHints,
  type SpecHints,
  STATUS_STYLES,
  type TypeHints,
} from './native-hints.ts';

const MAX_BYTES = 1 << 20;

const identifier = z.string().regex(/^[A-Za-z_]\w*$/, 'has to be a C identifier');
const dotted = z.string().regex(/^[A-Za-z_]\w*(\.[A-Za-z_]\w*)*$/, 'has to be a C identifier or a dotted type name');
const prefix = z.string().regex(/^([A-Za-z_]\w*)?$/, 'has to be the start of a C identifier');
const integer = z.enum(C_INTEGERS);
// YAML reads a bare `null` as no value, and an author means the style of that name.
const status = z
  .union([z.enum(STATUS_STYLES), z.literal(false), z.null().transform(() => 'null' as const)])
  .describe('How a function [reports failure](#status).');
const error = dotted.describe('The error for a failure with no code, or with a code that the spec does not list.');
const errno = z.boolean().describe('The code of a failure is in `errno`, which is cleared before the call.');
const count = integer.describe('The [C integer](#c-integers) that counts a list.');
const type = integer.describe('The C integer of the value, or of its elements.');
const bytes = z.int().min(1).max(MAX_BYTES);
const struct = identifier.describe(
  'It crosses as the one field of this [struct](#structs), as bytes do in a struct of a pointer and a length. In a list, each element does.',
);

const fieldHints = z
  .strictObject({
    pass: z
      .enum(['bare', 'pointer'])
      .describe(
        '`pointer`: a pointer to one value. `bare`: a pointer to elements with no count, which can only go in.',
      ),
    length: z
      .union([bytes, identifier])
      .describe(
        'For a list, bytes or a string. A number makes it an array in place. A name makes it a pointer, counted by that member, which need not be a field.',
      ),
    count,
    type,
    struct,
    at: z.int().min(0).max(MAX_BYTES).describe('Its offset in bytes, where members before it are left out.'),
  })
  .partial();

const enumHints = {
  name: dotted.describe('Its C name. For an error under `sidl`, its dotted type name.'),
  prefix: prefix.describe('Put before the name of each member of an enum, or of the error.'),
  bounds: z.boolean().describe('The enum also has `<name>_MIN` and `<name>_MAX`.'),
  type: integer.describe('The C integer that a handle or enum is: `int` for a file descriptor.'),
};

const typeHints = z
  .strictObject({
    ...enumHints,
    size: bytes.describe(
      'The bytes of a struct. A handle points to at most this many that the caller provides: as an output it is passed as `T *`, ready to initialise.',
    ),
    struct: identifier.describe('The [struct](#a-struct-behind-a-handle) that a handle points to.'),
    fields: z.record(identifier, fieldHints).describe("The [keys of a struct's members](#structs), by name."),
    order: z.array(identifier).describe("A struct's members in C order. By default a count follows its list."),
  })
  .partial();

export const typeHintsSchema = typeHints satisfies z.ZodType<TypeHints>;

export const specHintsSchema = z
  .strictObject({
    prefix: prefix.describe(
      "Put before an operation's name to make its symbol, and before a type's to make its C name.",
    ),
    status,
    error,
    errno,
    errors: typeHints
      .extend({ success: identifier.optional() })
      .describe(
        'The C enum of status codes: `name`, `prefix` and `bounds` as for an enum, and `success`, its member for 0.',
      ),
    count,
    bool: integer.describe("The C integer that a `bool` is. Write `bool: bool` for C99's one byte."),
    free: identifier.describe("The library's function that frees what it hands out. The default is C's `free`."),
    typedefs: z
      .record(identifier, identifier)
      .describe('`Name: type`: further names that the header gives to types of the spec.'),
    constants: z.record(identifier, z.int()).describe('`NAME: integer`, for the header and the Fortran module.'),
  })
  .partial() satisfies z.ZodType<SpecHints>;

export const operationHintsSchema = z
  .strictObject({
    symbol: identifier.describe('The whole symbol. Several operations may share one.'),
    order: z
      .array(z.union([identifier, z.literal(CONTEXT), z.int(), z.null(), z.strictObject({ text: z.string() })]))
      .describe(
        'Every parameter that is passed, in C order. An instance that is left out is not passed. The rest are fixed arguments: `[db, sql, -1, null, { text: "1.2" }]`.',
      ),
    status,
    error,
    errno,
    memory: z
      .enum(['allocate', 'read', 'write', 'fields'])
      .describe("It calls no function, and works on [the caller's memory](#the-callers-memory)."),
    overrides: identifier.describe('The inherited method that this one implements under another name.'),
  })
  .partial() satisfies z.ZodType<OperationHints>;

export const parameterHintsSchema = z
  .strictObject({
    pass: z
      .enum(['bare', 'counted', 'buffer', 'pointer', 'array', 'rowArray'])
      .describe('How it is passed, if not the usual way. See below.'),
    length: z
      .union([z.int().min(0).max(MAX_BYTES), identifier])
      .describe(
        'The capacity of a buffer (1024 by default), or the length of a bare or returned list: a number, an integer parameter, or a list input of that length. An input that is a capacity is passed once.',
      ),
    type,
    count,
    struct,
    field: z
      .string()
      .regex(/^[A-Za-z_]\w*\.[A-Za-z_]\w*$/, 'has to be a parameter, a dot and a member, as in stream.next_in')
      .describe('`handle.member`: it crosses through [the struct behind a handle](#a-struct-behind-a-handle).'),
    typedef: identifier.describe("The one of the spec's `typedefs` that the header writes for its type."),
    free: z
      .union([z.boolean(), identifier])
      .describe('Whether the caller frees an output string or list, or the name of the function that does.'),
    validIf: identifier.describe(
      'The output is read only if this other output is true. Otherwise it is empty, zero or null; declare a handle as `T?`, and zero is still a handle.',
    ),
    unchecked: z.boolean().describe('The output starts as zero, and the library may leave it so.'),
    keep: z
      .boolean()
      .describe('What the input points to stays where it is until the sequence ends, and the library may write to it.'),
    offset: identifier.describe(
      "The pointer is to the element whose index this other input gives, in a list or in the caller's memory. That input is not passed.",
    ),
    cast: z
      .boolean()
      .describe(
        "Under `sidl`, an object of a subtype is cast to the parameter's interface for the call. False passes it as it is.",
      ),
    modes: z
      .array(z.enum(PASSING_MODES))
      .describe('The [passing modes](#passing-modes) that apply to it, where not all do.'),
  })
  .partial() satisfies z.ZodType<ParameterHints>;
