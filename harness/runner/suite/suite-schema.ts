/** What a suite file may hold. This is the source of the published JSON Schema. */
import { z } from 'zod';

const passable = z.string().refine((value) => !value.includes('\0'), 'a NUL cannot be passed to a program');
const text = passable.min(1);

export const DRIVER_KINDS = ['module', 'lib', 'exec'] as const;

const implementationKeys = {
  module: text.optional().describe('A JavaScript or TypeScript module.'),
  lib: text.optional().describe('A shared library.'),
  exec: text.optional().describe('A shell command that starts an adapter.'),
  env: z
    .record(z.string().regex(/^[^=\0]+$/), z.union([passable, z.number(), z.boolean()]))
    .optional()
    .describe("Added to the target's environment."),
};

const likeKeys = z
  .strictObject(implementationKeys)
  .refine(
    (keys) => DRIVER_KINDS.filter((kind) => keys[kind] !== undefined).length === 1,
    'it needs just one of `module`, `lib` and `exec`',
  );

/** The keys of a target that a replay file records too. */
export const targetKeys = {
  ...implementationKeys,
  setup: z
    .array(text)
    .optional()
    .describe(
      'Calls to make on each new instance, which goes by its label. They are written as the steps of a scenario, are judged by the model, and appear in traces. In a spec without instances they start each sequence.',
    ),
  like: z
    .union([text, likeKeys])
    .optional()
    .describe(
      "Another implementation to [compare](importing.md#comparing-two-implementations) it with: as for `--like`, or a map with `module`, `lib` or `exec` and an `env` of its own. It does not get the target's `env`.",
    ),
};

const target = z.strictObject({
  ...targetKeys,
  spec: text.optional().describe("In place of the suite's spec, such as another version."),
  previous: z
    .union([text, likeKeys])
    .optional()
    .describe(
      "An [earlier build](nightly.md#a-pull-request---previous) of the same kind, or a map with `module`, `lib` or `exec` and an `env` to lay over the target's.",
    ),
});

const targets = z.record(text, target).superRefine((all, context) => {
  for (const [name, keys] of Object.entries(all)) {
    const refuse = (message: string) => context.addIssue({ code: 'custom', message, path: [name] });
    const { length } = DRIVER_KINDS.filter((kind) => keys[kind] !== undefined);
    if (length > 1) refuse('a target has only one of `module`, `lib` and `exec`');
    // Otherwise a forgotten line would pass the reference off as someone's implementation.
    if (length === 0 && !name.startsWith('reference')) {
      refuse('a target needs `module`, `lib` or `exec`, unless its name starts with `reference`');
    }
  }
});

const program = z.strictObject({
  command: text.describe("A shell command that prints TAP. It runs in the suite file's folder."),
  requirements: z
    .record(text, text)
    .optional()
    .describe(
      'Requirement ids by test name; `*` stands for any text, and the first match wins. A test that is named after a requirement needs no entry. Any other test is a `must` of its own.',
    ),
  timeout: z.number().positive().optional().describe('Seconds for the whole program. The default is 600.'),
  env: targetKeys.env,
});

export const suiteSchema = z
  .strictObject({
    format: z.literal(1).describe('1.'),
    spec: text.describe('A bundled name, or a path relative to this file.'),
    baseline: text.optional().describe('The known failures, relative to this file. `--baseline` overrides it.'),
    corpus: text.optional().describe('As `--corpus`, relative to this file.'),
    time: z.number().positive().max(86_400).optional().describe('As `--time`. `--time` and `--calls` each replace it.'),
    bail: z.boolean().optional().describe('As `--bail`, except while the baseline is updated.'),
    targets: targets.optional().describe('By name. Targets on the command line are added to these.'),
    programs: z.record(text, program).optional().describe('By name: existing test programs that print TAP.'),
  })
  .refine(({ targets, programs }) => Object.keys({ ...targets, ...programs }).length > 0, 'a suite needs a target')
  .meta({ title: 'A Plumbline suite' });

export type TargetKeys = z.infer<z.ZodObject<typeof targetKeys>>;
export type LikeKeys = z.infer<typeof likeKeys>;
export type ProgramKeys = z.infer<typeof program>;
