/** The schemas of the `c:` keys. Every name in them ends up in generated C, so each has to be an identifier. */
import { z } from 'zod';
import {
  C_INTEGERS,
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
  .describe('How a function reports failure; false when it cannot.');
const error = dotted.describe('The error for a failure that carries no code, or a code that the spec does not list.');
const count = integer.describe('The type of the count beside a list.');

const typeHints = z
  .strictObject({
    name: dotted.describe('The C name. For an error under sidl, its dotted type name.'),
    prefix: prefix.describe('Put before the name of each member.'),
    bounds: z.boolean().describe('The enum also has <name>_MIN and <name>_MAX.'),
    type: integer.describe('The integer that a handle or enum is.'),
    size: z.int().min(1).max(MAX_BYTES).describe('The handle points to this many bytes that the caller provides.'),
    fields: z
      .record(identifier, z.strictObject({ pass: z.literal('bare'), length: z.int().min(1).max(MAX_BYTES).optional() }))
      .describe('Lists in a struct that are a bare pointer, or with a length an array in place.'),
  })
  .partial();

export const typeHintsSchema = typeHints satisfies z.ZodType<TypeHints>;

export const specHintsSchema = z
  .strictObject({
    prefix: prefix.describe("Put before an operation's name to make its symbol."),
    status,
    error,
    errors: typeHints.extend({ success: identifier.optional() }).describe('The C enum of the status codes.'),
    count,
    bool: integer.describe('The type of a bool.'),
    free: identifier.describe("The library's function that frees what it hands out."),
    typedefs: z.record(identifier, identifier).describe('Further names that the header gives to types of the spec.'),
    constants: z.record(identifier, z.int()).describe('Integers that the header defines.'),
  })
  .partial() satisfies z.ZodType<SpecHints>;

export const operationHintsSchema = z
  .strictObject({
    symbol: identifier.describe('The whole symbol.'),
    order: z
      .array(z.union([identifier, z.int32(), z.null()]))
      .describe('The parameters in C order. A number or null is a fixed argument.'),
    status,
    error,
    memory: z.enum(['allocate', 'read', 'write']).describe('The caller does this to its own memory.'),
    overrides: identifier.describe('The inherited method that this one implements under another name.'),
  })
  .partial() satisfies z.ZodType<OperationHints>;

export const parameterHintsSchema = z
  .strictObject({
    pass: z
      .enum(['bare', 'counted', 'buffer', 'pointer', 'array', 'rowArray'])
      .describe('How it is passed, if not the usual way.'),
    typedef: identifier.describe("The one of the spec's typedefs that the header writes for its type."),
    type: integer.describe('The C type of an integer or flag, or of the elements of a list of them.'),
    count,
    length: z.union([z.int().min(0).max(MAX_BYTES), identifier]).describe('How many elements an output has room for.'),
    keep: z.boolean().describe("The input's memory outlives the call."),
    offset: identifier.describe('The input that gives the index of the element to point at.'),
    free: z.union([z.boolean(), identifier]).describe('Whether the caller frees this output, or with which function.'),
    validIf: identifier.describe('The output means nothing unless this other output is true.'),
    unchecked: z.boolean().describe('The output starts as zero and may be left so.'),
    cast: z.boolean().describe('False passes an object without casting it to the interface.'),
    modes: z.array(z.enum(PASSING_MODES)).describe('The passing modes that apply to it, where not all do.'),
  })
  .partial() satisfies z.ZodType<ParameterHints>;
