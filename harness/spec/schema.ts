/** The shape of a spec file. The descriptions reach editors and the docs' tables through the JSON Schemas. */
import { z } from 'zod';
import { limits } from '../text/limits.ts';
import { ACCESS } from './js-hints.ts';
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
const formerly = oneOrMore(identifier).describe('Earlier names.');
const updates = z.record(text, expression);

const declaration = {
  level: z.enum(['must', 'should', 'open']).describe('`must`, `should` or `open`.'),
  says: text.min(1).describe('The requirement, in one sentence.'),
  source: text.describe('Where the text says so.'),
  group: id.describe('For reports and `--only`.'),
  optional: flag('An implementation may answer "not supported".'),
  formerly: oneOrMore(id).describe('Earlier ids.'),
};
const citing = { id: id.describe('The stable name of a requirement. Alone, it cites one.'), ...declaration };
const requirementWith = <T extends z.core.$ZodShape>(shape: T) => all(citing).extend({ id: citing.id, ...shape });

const matcher = all({
  equals: expression.describe('This value.'),
  within: z.number().min(0).describe('The relative error that `equals` allows.'),
  absolute: z
    .number()
    .min(0)
    .describe('The absolute error that `equals` allows. Any one tolerance that is met will do.'),
  ulps: z
    .int()
    .min(0)
    .describe("How many floats or doubles away, by the output's type, the answer to `equals` may be."),
  unordered: expression.describe('These elements, as often as here, in any order.'),
  oneOf: expression.describe('An element of this collection.'),
  atLeast: expression.describe('A number is no less. A list holds every element of this.'),
  atMost: expression.describe(
    'A number is no more. A list holds nothing outside this, and no duplicates if this is a set.',
  ),
  size: expression.describe('The length.'),
});

const check = {
  ...citing,
  when: expression.describe('The condition, over the inputs and the state.'),
  fails: errorsAllowed.describe(
    '`any`, an error or a list of errors. The call has to be refused, and the state stays as it is.',
  ),
  returns: z
    .union([named(z.union([expression, matcher])), z.literal('any')])
    .describe(
      '`output: expression`, or a matcher. A set is compared with a list in any order. `any` allows any calls of callbacks too, and from a JavaScript library even values of other types.',
    ),
  calls: z
    .union([expression, matcher])
    .describe(
      'The calls that callbacks and listeners receive meanwhile: a list, a matcher or `any`. The default is none.',
    ),
  rethrows: expression.describe('Whether the call throws what a callback threw. Unlike with `fails`, `then` applies.'),
  leaves: z.literal('nothing').describe('`nothing`: afterwards no timer is set, and no listener is left on `process`.'),
  ensures: oneOrMore(expression).describe('Conditions over `out`, the inputs and the state before the call.'),
  observe: expression.describe(
    'A value to show side by side for each target. An `open` requirement records success or the error by default.',
  ),
  consistent: flag('What `observe` gives has to stay the same throughout a sequence.'),
};

const alsoSchema = all(check).extend({ id: citing.id });

export const caseSchema = all({
  ...check,
  after: identifier.describe('An operation. The case holds only after a call of it has succeeded: see [laws](#laws).'),
  with: named(expression).describe('With `after`, `input: expression`: what this input has to be, from `earlier`.'),
  given: named(expression).describe(
    "`input: domain`. These replace the operation's domains when the engine aims at this case.",
  ),
  weight: weight.describe('How often to aim at this case; 0 means never. The default is 1, and 0.25 with `fails`.'),
  let: named(expression).describe(
    "As for an operation. These may use `out`, and are then evaluated after the call. The case's `when` and `given` cannot use them.",
  ),
  mayFail: errorsAllowed.describe('As `fails`, but the call may also succeed, and then the rest of the case holds.'),
  creates: oneOrMore(identifier).describe('Outputs whose handles have to be new and distinct.'),
  adopts: oneOrMore(identifier).describe(
    'Outputs whose handles may be new; `fresh(h)` tells which are. In any other output an unknown handle is a failure.',
  ),
  // biome-ignore lint/suspicious/noThenProperty: it is a key of the language, and never a function.
  then: updates.describe(
    "`path: expression`. A path is a state variable followed by fields and map keys. Every path and value is evaluated first, and then they are assigned in order. The value `remove` deletes a map's key, if it is there.",
  ),
  destroys: oneOrMore(text).describe(
    'A handle or a collection of handles that are dead after the call, or a list of such expressions. Destroying an instance destroys its handles.',
  ),
  also: z
    .array(alsoSchema)
    .describe(
      'Further requirements on the same call, each with `id`, `when`, `fails`, `returns`, `ensures`, `observe` and `consistent`. Their `when` may use `out` and `error`. One without `fails` is skipped when the call is refused, unless the case itself has `fails` or the entry is `open`.',
    ),
  ends: flag('The model cannot follow the state past this call, so the sequence ends.'),
  misuse: flag(
    "The call breaks the interface's rules, for instance with a handle from `dead(Type)`. It ends its sequence and runs apart from the others. Only such a case ever gets a dead handle, and only if its `when` or `given` uses `dead`, `live` or `isLive`.",
  ),
});

const typed = <T extends z.core.$ZodShape>(shape: T) => z.union([type, all(shape).extend({ type })]);
const output = { doc: text, c: parameterHintsSchema };
const drawn = { ...output, from: expression.describe('The domain to draw it from.') };
const rest = z.literal('rest').describe('The list is spread into the last arguments.');
const inputs = named(typed({ ...drawn, js: rest })).describe(
  '`name: type`, or `name: { type, from, doc, c }`. `from` is the domain of an input; it may use the inputs before it. The default domain is any live handle, any enum member, or a value that leans on boundaries.',
);

export const operationSchema = all({
  doc: text.describe('What it does, in a sentence or two. It opens the operation in the reference.'),
  group: declaration.group,
  source: text.describe('The default source of its requirements.'),
  in: inputs,
  inout: inputs,
  out: named(typed(output)).describe('`name: type`, or `name: { type, doc, c }`.'),
  deprecated: text.min(1).describe('Why, and what to use.'),
  formerly,
  static: flag("It takes no instance. One that creates an instance sees that instance's new state."),
  optional: flag('An implementation may lack it or answer "not supported".'),
  requires: oneOrMore(expression).describe('Conditions without which the call is never made.'),
  let: named(expression).describe(
    '`name: expression`, evaluated in order after `requires`, for all cases. Domains and `requires` cannot use them.',
  ),
  cases: z
    .array(caseSchema)
    .describe(
      'The first whose `when` holds judges the call. If none holds, the call is not made. An operation without cases is a signature alone and is never called.',
    ),
  holes: z
    .record(text, text.trim().min(1, 'give the reason'))
    .describe('`sabotage: reason`, for what may get through `plumbline audit`.'),
  observer: flag(
    'It only looks, though it may move a cursor in the model. The default is true when no case has `then`, `creates` or `destroys`.',
  ),
  always: flag('False skips the `always` updates.'),
  weight: weight.describe('How often to choose it; the default is 1.'),
  owner: identifier.describe(
    "The class or interface that declares it. Unless it is `static`, its first input is `self`, of the owner's type.",
  ),
  method: identifier.describe('Its name in its owner.'),
  abstract: flag('Its owner declares it and does not implement it.'),
  throws: oneOrMore(identifier).describe('The errors that the method declares.'),
  overlaps: flag('It may start while other such calls are in flight.'),
  mayWait: flag('Its promise may stay open. The sequence goes on, and `out.waiting` is true.'),
  takesTime: flag('The clock runs while its promise waits for a timer, by `out.elapsed`.'),
  builtin: z
    .literal('finish')
    .describe('`finish`: the harness settles the oldest open promise of the `async` callback that is its input.'),
  js: text
    .regex(ACCESS, 'write new Name, name(), .method(), .property, .property =, () or await')
    .describe(
      'How a module is called: `new Name`, `name()`, `.method()`, `.property`, `.property =`, `()` or `await`.',
    ),
  c: operationHintsSchema.describe('Its native form.'),
});

const callbackSchema = all({
  doc: text.describe('What it is for.'),
  in: named(typed(output)).describe('What the implementation passes to it.'),
  out: named(typed(drawn)).describe('Its answer. Without `answer`, a few are drawn, and it gives them in turn.'),
  with: named(typed(drawn)).describe('Fields that are drawn for each such function, and that expressions can read.'),
  answer: expression.describe('Over `in`, `with`, `self` and `nth`, which counts its earlier calls in this step.'),
  throws: expression.describe('When it throws the error `CALLBACK`, or rejects with it.'),
  reenters: oneOrMore(z.strictObject({ when: expression.optional(), call: text })).describe(
    '`{ when, call }`: a call that it makes before it answers. The instance is left out of the arguments.',
  ),
  async: flag('It answers with a promise, and the harness decides when that settles.'),
  recorded: flag('False keeps its calls out of `calls`, as for a comparator.'),
  c: operationHintsSchema.describe('Its native form.'),
});

const typeKeys = { doc: text, package: dotted, formerly, c: typeHintsSchema };
const handleSchema = all({
  ...typeKeys,
  label: identifier.describe('The stem of its names in traces.'),
  extends: oneOrMore(identifier),
  belongsTo: oneOrMore(identifier).describe(
    'Handle types. A new one dies with the input of such a type that it came from.',
  ),
  kind: z.enum(['handle', 'class', 'interface']),
  abstract: z.boolean(),
  js: z.literal('promise').describe('It is a promise, which an operation with `js: await` looks into.'),
}).nullable();
const memberNames = z.array(z.union([identifier, all({ formerly }).extend({ name: identifier })]));
const member = z.union([z.int(), all({ doc: text, formerly }).extend({ value: z.int() })]);
const literals = z
  .union([z.literal('names'), z.array(z.union([text, z.number(), z.boolean()]))])
  .describe('What each member is in JavaScript: `names`, or a list of values.');
const enumSchema = z.union([
  memberNames,
  all(typeKeys).extend({
    js: literals.optional(),
    members: z.union([memberNames, named(member)]),
    flags: flag('Any union of members is a value. A list of them counts 1, 2, 4, …').optional(),
  }),
]);
const errorKeys = {
  js: all({ class: text, code: z.union([text, z.int()]), message: text, export: text }).describe(
    'What a module throws: its class, its code, a part of its message, or the export that it is.',
  ),
  code: z.int32(),
  extends: oneOrMore(identifier),
  formerly,
  doc: text,
  c: typeHintsSchema,
};

export const stepsSchema = z.array(z.union([text, z.strictObject({ assert: expression })]));
const variable = typed({ initial: expression, doc: text });

/** Sections that map names to entries. The loader checks each entry apart, so one mistake hides no other. */
export const entrySchemas = {
  handles: handleSchema,
  enums: enumSchema,
  structs: all(typeKeys).extend({
    fields: named(typed({ formerly })),
    js: z.literal('tuple').describe('It is an array.').optional(),
  }),
  callbacks: callbackSchema.nullable(),
  events: all({ doc: text, in: named(typed(output)) }).nullable(),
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
  events: word(/^[A-Za-z][\w:.-]*$/, 'use ASCII letters, and after the first also digits, `:`, `.`, `-` and `_`'),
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
  pairs: z
    .array(z.tuple([identifier, identifier]))
    .describe(
      '`[[create, destroy], [add, rmv]]`. What destroys a handle has to use the verb that pairs with the one that creates it. Any other operation with one verb needs a partner with the other: `addItemToBag` and `rmvItemFromBag`.',
    ),
  exempt: z
    .array(z.strictObject({ operations: z.array(identifier).min(1), reason: text.min(1) }))
    .describe(
      '`[{ operations: [rmvTag], reason: ... }]`, for an unpaired verb or names that only Fortran confuses. `check` prints the reasons, and warns of an exemption that is not needed.',
    ),
  maxLength: z
    .int()
    .min(1)
    .describe('The longest that the C name of a function, type or constant may be, prefix included.'),
  reserved: z.array(identifier).describe('Words that no name may be, in any case.'),
});

/** The top-level keys that hold one value for the whole spec. */
export const settingsSchema = all({
  title: text.describe('The heading of the reference, or of a proposal.'),
  doc: text.describe('The introduction of the reference.'),
  reference: text.describe('The module that `run` checks when it is given no target.'),
  convention: z
    .enum(['c', 'itaps', 'sidl', 'pods'])
    .describe('The native form: `c` (the default), `itaps`, `sidl` or `pods`.'),
  c: specHintsSchema.describe('Details of the native form.'),
  language: z.literal('javascript').describe('`javascript`: the interface has no form in C, Fortran or Python.'),
  clock: flag('Expressions can read `now`, and the engine moves a fake clock between calls.'),
  instance: identifier.describe(
    'A handle type. Each instance has its own `state` and its own handles. It is the first input of every operation that is not `static`, under its label.',
  ),
  unsupported: identifier.describe('The error that means "not supported". `UNSUPPORTED` means that in every spec.'),
  naming: namingSchema.describe('Naming rules that `check` enforces.'),
}).extend({
  name: word(/^[A-Za-z][\w-]*$/, 'use ASCII letters, and after the first also digits, `-` and `_`').describe(
    'The name of the interface.',
  ),
  version: word(
    /^[A-Za-z0-9][\w.+-]*$/,
    'use ASCII letters and digits, and after the first also `.`, `+`, `-`, `_`',
  ).describe('Its version. Quote it.'),
});

const byPath = <T extends z.ZodType>(value: T) => z.record(text, value);

export const changeSchema = all({
  rename: byPath(text).describe(
    '`{ PATH: name }` renames operations, parameters, types, enum members, fields, errors and requirements. All in one `rename` happen at once, so two names can swap, and each path has the old names.',
  ),
  remove: oneOrMore(text).describe(
    'A path, or a list of them. An operation takes with it the scenarios, churn and `settle` entries that call it. A requirement goes with its last case, and removing one removes its cases.',
  ),
  set: byPath(z.unknown()).describe(
    '`{ PATH: value }` replaces what is there, or creates it. `check` and `propose` warn if the new name is close to an existing one. For `requirements/ID` it replaces only the keys that you give.',
  ),
  add: byPath(z.unknown()).describe(
    '`{ PATH: value }` adds something new, or appends to the list or map that is there.',
  ),
  before: z.union([text, z.int()]).describe('What `add` puts its additions in front of.'),
  deprecate: byPath(text).describe('`{ operations/NAME: why }` marks an operation in the bindings and the reference.'),
  why: text.describe('The reason for this change.'),
});

/** The top-level keys that say how files make up a spec. */
export const structureSchema = all({
  format: z.literal(1).describe('1.'),
  include: oneOrMore(text).describe(
    'Files to merge in, relative to this one. Each may hold any of these keys, and is merged once, at the place of its `include`.',
  ),
  group: id.describe('The default group in this file.'),
  source: text.describe('The default source in this file.'),
  templates: z
    .array(z.looseObject({ for: z.array(named(z.unknown())) }))
    .describe('Top-level keys to repeat for each row of `for`.'),
  base: text.describe('The spec that this one changes: a path or a bundled name.'),
  rationale: text.min(1).describe('Why the changes are proposed. It makes this file a proposal.'),
  changes: z.array(changeSchema).describe('What to change in `base`, in order.'),
  adopted: z
    .array(z.strictObject({ proposal: text, digest: text }))
    .describe('The proposals that `apply` has made part of this spec.'),
  digest: text.describe('The digest of a released version. `check` warns when it has another.'),
});

export type CaseData = z.infer<typeof caseSchema>;
export type OperationData = z.infer<typeof operationSchema>;
export type Citation = Pick<CaseData, keyof typeof citing>;
export type Settings = z.infer<typeof settingsSchema>;
