/** The shape of a spec file. The descriptions reach editors through the JSON Schemas. */
import { z } from 'zod';
import { limits } from '../text/limits.ts';
import { PASSING_MODES } from './native-hints.ts';
import { operationHintsSchema, parameterHintsSchema, specHintsSchema, typeHintsSchema } from './native-hints-schema.ts';

const word = (pattern: RegExp, rule: string) =>
  z.string().max(limits.nameLength, `a name has at most ${limits.nameLength} characters`).regex(pattern, rule);

export const identifier = word(
  /^(?!__proto__$)[A-Za-z_]\w*$/,
  'a name is ASCII letters, digits and `_`, and does not start with a digit',
);
export const id = word(
  /^[A-Za-z0-9][\w.-]*$/,
  'use ASCII letters and digits, and after the first also `.`, `-` and `_`',
);
const dotted = word(/^[A-Za-z_]\w*(\.[A-Za-z_]\w*)*$/, 'a package is names joined by dots');
const text = z.string();
const flag = (description: string) => z.boolean().describe(description);
const type = z.string().describe('A type, such as int, List<Item> or Item?.');
const expression = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const oneOrMore = <T extends z.ZodType>(item: T) => z.union([item, z.array(item)]);
const named = <T extends z.ZodType>(value: T) => z.record(identifier, value);
const all = <T extends z.core.$ZodShape>(shape: T) => z.strictObject(shape).partial();
const errorsAllowed = z.union([identifier, z.array(identifier).min(1)]);
const weight = z.number().min(0).max(1e6);
const updates = z.record(text, expression);

const declaration = {
  level: z.enum(['must', 'should', 'open']).describe('must: normative. should: from a guide. open: left free.'),
  says: text.min(1).describe('The requirement, in one sentence.'),
  source: text.describe('Where the text says so.'),
  group: id.describe('For reports and --only.'),
  optional: flag('An implementation may answer "not supported".'),
  formerly: oneOrMore(id).describe('Earlier ids.'),
};
const citing = { id: id.describe('The stable name of a requirement. Alone, it cites one.'), ...declaration };
const requirementWith = <T extends z.core.$ZodShape>(shape: T) => all(citing).extend({ id: citing.id, ...shape });

const matcher = all({
  equals: expression,
  within: z.number().min(0).describe('The relative error that `equals` allows.'),
  unordered: expression.describe('These elements, in any order.'),
  oneOf: expression.describe('An element of this collection.'),
  atLeast: expression,
  atMost: expression,
  size: expression.describe('The length.'),
});

const check = {
  ...citing,
  when: expression.describe('The condition under which this applies.'),
  fails: errorsAllowed.describe('The call has to be refused: any, an error or a list of errors.'),
  returns: named(z.union([expression, matcher])).describe('What each output has to be.'),
  ensures: oneOrMore(expression).describe('Conditions over out, the inputs and the state before the call.'),
  observe: expression.describe('A value to show side by side for each target.'),
  consistent: flag('What `observe` gives has to stay the same throughout a sequence.'),
};

const alsoSchema = all(check).extend({ id: citing.id });

export const caseSchema = all({
  ...check,
  given: named(expression).describe('Domains of inputs that lead to this case.'),
  weight: weight.describe('How often to aim at this case.'),
  let: named(expression).describe('Named values. They may use out.'),
  mayFail: errorsAllowed.describe('The call may be refused with these errors.'),
  creates: oneOrMore(identifier).describe('Outputs whose handles have to be new.'),
  adopts: oneOrMore(identifier).describe('Outputs whose handles may be new.'),
  // biome-ignore lint/suspicious/noThenProperty: it is a key of the language, and never a function.
  then: updates.describe('Updates to the state: path: expression.'),
  destroys: oneOrMore(text).describe('Handles that are dead after the call.'),
  also: z.array(alsoSchema).describe('Further requirements on the same call.'),
  ends: flag('The sequence ends after this call.'),
  misuse: flag("The call breaks the interface's rules."),
});

const typed = <T extends z.core.$ZodShape>(shape: T) => z.union([type, all(shape).extend({ type })]);
const output = { doc: text, c: parameterHintsSchema };
const inputs = named(typed({ ...output, from: expression.describe('The domain to draw it from.') }));

export const operationSchema = all({
  doc: text,
  group: declaration.group,
  source: text.describe('The default source of its requirements.'),
  in: inputs,
  inout: inputs,
  out: named(typed(output)),
  deprecated: text.min(1).describe('Why, and what to use.'),
  formerly: oneOrMore(identifier).describe('Earlier names.'),
  static: flag('It takes no instance.'),
  optional: flag('An implementation may lack it.'),
  requires: oneOrMore(expression).describe('Conditions without which the call is never made.'),
  let: named(expression).describe('Named values for all cases.'),
  cases: z.array(caseSchema).describe('The first whose `when` holds judges the call.'),
  observer: flag('It only looks.'),
  always: flag('False skips the `always` updates.'),
  weight: weight.describe('How often to choose it.'),
  owner: identifier.describe('The class or interface that declares it.'),
  method: identifier.describe('Its name in its owner.'),
  abstract: z.boolean(),
  throws: oneOrMore(identifier),
  c: operationHintsSchema,
});

const typeKeys = { doc: text, package: dotted, c: typeHintsSchema };
const handleSchema = all({
  ...typeKeys,
  label: identifier.describe('The stem of its names in traces.'),
  extends: oneOrMore(identifier),
  formerly: oneOrMore(identifier).describe('Earlier names.'),
  kind: z.enum(['handle', 'class', 'interface']),
  abstract: z.boolean(),
}).nullable();
const memberNames = z.array(identifier);
const member = z.union([z.int(), z.strictObject({ value: z.int(), doc: text.optional() })]);
const enumSchema = z.union([memberNames, all(typeKeys).extend({ members: z.union([memberNames, named(member)]) })]);
const errorKeys = {
  code: z.int32(),
  extends: oneOrMore(identifier),
  formerly: oneOrMore(identifier).describe('Earlier names.'),
  doc: text,
  c: typeHintsSchema,
};

export const stepsSchema = z.array(z.union([text, z.strictObject({ assert: expression })]));
const variable = typed({ initial: expression, doc: text });

/** Sections that map names to entries. The loader checks each entry apart, so one mistake hides no other. */
export const entrySchemas = {
  handles: handleSchema,
  enums: enumSchema,
  structs: all(typeKeys).extend({ fields: named(type) }),
  errors: z.union([z.int32(), all(errorKeys)]).nullable(),
  state: variable,
  shared: variable,
  defs: expression,
  domains: expression,
  operations: operationSchema.nullable(),
  requirements: all(declaration).extend({ level: declaration.level, says: declaration.says }),
  rules: requirementWith({}),
  always: expression,
};

export const RULES = ['refusal', 'memory', ...PASSING_MODES] as const;
export const keySchemas: Partial<Record<keyof typeof entrySchemas, z.ZodType<string>>> = {
  defs: text,
  domains: text,
  always: text,
  requirements: id,
  rules: z.enum(RULES),
};

/** Sections that are lists. */
export const itemSchemas = {
  settle: z.strictObject({ when: expression, call: text }),
  invariants: requirementWith({ holds: expression }),
  scenarios: requirementWith({ steps: stepsSchema.min(1) }),
  churn: requirementWith({
    setup: stepsSchema.optional(),
    prepare: stepsSchema.optional(),
    cycle: stepsSchema.min(1),
    compact: stepsSchema.optional(),
    file: word(/^\w[\w.-]*$/, 'give the name of a file, with no folder').optional(),
  }),
};

export const namingSchema = all({
  pairs: z.array(z.tuple([identifier, identifier])).describe('Verbs that go together, such as [create, destroy].'),
  exempt: z.array(z.strictObject({ operations: z.array(identifier).min(1), reason: text.min(1) })),
  maxLength: z.int().min(1).describe('The longest that a C symbol may be.'),
  reserved: z.array(identifier).describe('Words that no name may be.'),
});

/** The top-level keys that hold one value for the whole spec. */
export const settingsSchema = all({
  title: text,
  doc: text,
  reference: text.describe('The module that `run` checks when it is given no target.'),
  convention: z.enum(['c', 'itaps', 'sidl', 'pods']),
  c: specHintsSchema,
  instance: identifier.describe('The handle type that has a state of its own.'),
  unsupported: identifier.describe('The error that means "not supported".'),
  naming: namingSchema,
}).extend({
  name: word(/^[A-Za-z][\w-]*$/, 'use ASCII letters, and after the first also digits, `-` and `_`'),
  version: word(/^[A-Za-z0-9][\w.+-]*$/, 'use ASCII letters and digits, and after the first also `.`, `+`, `-`, `_`'),
});

const byPath = <T extends z.ZodType>(value: T) => z.record(text, value);

export const changeSchema = all({
  rename: byPath(text).describe('path: new name. All of them happen at once.'),
  remove: oneOrMore(text).describe('Paths to remove.'),
  set: byPath(z.unknown()).describe('path: the value that it gets.'),
  add: byPath(z.unknown()).describe('path: something new, or more for the list or map that is there.'),
  before: z.union([text, z.int()]).describe('What `add` puts its additions in front of.'),
  deprecate: byPath(text).describe('operations/NAME: why, and what to use.'),
  why: text.describe('The reason for this change.'),
});

/** The top-level keys that say how files make up a spec. */
export const structureSchema = all({
  format: z.literal(1),
  include: oneOrMore(text).describe('Files to merge in, relative to this one.'),
  group: id.describe('The default group in this file.'),
  source: text.describe('The default source in this file.'),
  templates: z
    .array(z.looseObject({ for: z.array(named(z.unknown())) }))
    .describe('Top-level keys to repeat for each row of `for`.'),
  base: text.describe('The spec that this one changes: a path or a bundled name.'),
  rationale: text.min(1).describe('Why the changes are proposed. It makes this file a proposal.'),
  changes: z.array(changeSchema),
});

export type CaseData = z.infer<typeof caseSchema>;
export type OperationData = z.infer<typeof operationSchema>;
export type Citation = Pick<CaseData, keyof typeof citing>;
export type Settings = z.infer<typeof settingsSchema>;
