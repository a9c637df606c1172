/**
 * What a stored results.json has to look like. Keys that a later version adds are let through.
 * The descriptions are the format's reference: they go into schemas/results.schema.json.
 */
import { z } from 'zod';
import type { Encoded } from '../text/encoded-value.ts';
import type { Results, TraceCall } from './results.ts';

const text = z.string();
const count = z.int().nonnegative();
const time = z.iso.datetime();
const level = z.enum(['must', 'should', 'open']);
const verdict = z.enum(['conforms', 'fails', 'inconclusive']);
const spec = z.looseObject({ name: text, version: text, digest: text });
const values = z.record(text, z.json() as z.ZodType<Encoded>);

export const traceSchema: z.ZodType<TraceCall[]> = z.array(
  z.looseObject({
    operation: text.describe('The name of the operation.'),
    args: values.describe('The inputs, by parameter name.'),
    modes: z
      .record(text, z.looseObject({ name: text, size: count.optional() }))
      .optional()
      .describe('The parameters that were not passed in the plain way, each with the `name` of its passing mode.'),
    outputs: values
      .optional()
      .describe('The outputs, by parameter name. Absent when the call was refused or never returned.'),
    error: text.optional().describe('The error with which the call was refused.'),
    binds: z.array(text).optional().describe('The handles that first appear here.'),
    automatic: z.boolean().optional().describe('The call was made as set-up, or to keep the model in step.'),
    blamed: z.boolean().optional().describe('The call at fault, or in a flaky finding the one that was running.'),
    timeline: z
      .array(text)
      .optional()
      .describe('For calls that overlap: a line for each, with a bar from its start to its end.'),
    text: text.describe('The call and its outcome on one line, for people.'),
  }),
);

export const excuseSchema = z.strictObject({
  operation: text.describe('The operation of the calls.'),
  case: text.optional().describe('The requirement of their case. Absent for any case.'),
  when: z.array(text).describe('Conditions that all have to hold.'),
  symptom: text.describe(
    'What such a call does: `state` if it spoils the state for later calls, or else its own symptom.',
  ),
  breaks: text.optional().describe("The requirement that it breaks, where that is not the case's."),
});

const frame = z.looseObject({
  function: text.optional(),
  file: text.optional(),
  line: count.optional(),
  library: text,
  offset: count,
});

const failure = z.looseObject({
  operation: text.describe('The operation at fault.'),
  requirement: text.optional().describe("The requirement that was broken, if it is not the finding's."),
  suspects: z.array(text).optional().describe('The operations that may be at fault, where no experiment decides.'),
  symptoms: z.array(text).optional().describe('What else the failure leads to.'),
  excuses: excuseSchema.optional().describe('Its trigger: the calls in which it shows, as a baseline stores them.'),
  signature: text.describe(
    '`operation/symptom`, which may end in `/2` or `/flaky`. With the requirement, it names a failure within one run.',
  ),
  message: text.describe('What went wrong, for people. The wording may change.'),
  expected: text.describe('What the last call should have done, for people.'),
  actual: text.describe('What it did, for people.'),
  parameter: text.optional().describe('The output that was wrong.'),
  output: text.optional().describe('What the implementation printed while the trace ran.'),
  place: frame.optional().describe("Of a native crash: the innermost frame of the target's own code."),
  backtrace: z.array(frame).optional().describe('Of a native crash: its frames, innermost first.'),
  sanitizer: z
    .looseObject({ name: text, kind: text, stacks: z.array(z.looseObject({ title: text, frames: z.array(frame) })) })
    .optional()
    .describe('The sanitizer that stopped the call, the kind of its report, and the further stacks in it.'),
  known: z.looseObject({ note: text.optional() }).optional().describe('The baseline lists it, with this `note`.'),
  widened: z
    .literal(true)
    .optional()
    .describe("The run tied other failures to that entry, so `excuses` is no longer the baseline's."),
  old: z.literal(true).optional().describe('The build given as `--previous` has it too.'),
  firstSeen: time.optional().describe('The start of the earliest run in the history that has it.'),
  script: text.optional().describe('The scenario or churn check that shows the failure, if one does.'),
  trace: traceSchema.describe('The calls that show it.'),
});

const finding = failure.extend({
  requirement: text.describe('The id of the requirement that was broken.'),
  level: level.describe('How binding the finding is.'),
  kind: z.enum(['mismatch', 'crash', 'hang', 'memory']).describe('What happened.'),
  flaky: z.boolean().describe('It did not recur in a fresh process.'),
  defect: text
    .optional()
    .describe('Failures of different shards and operations that have the same text here become one finding.'),
  alsoIn: z
    .array(failure)
    .describe(
      'The same failure in other operations, each with its own signature and trace. Which one leads varies with the seed.',
    ),
  replay: text.optional().describe('The command that replays it.'),
  replayFile: text.optional().describe('The file that `replay` names, relative to results.json.'),
  reproducer: text.optional().describe('Its C program or vitest file, relative to results.json.'),
});

const requirement = z.looseObject({
  id: text.describe('Its stable name.'),
  level: level.describe('How binding it is.'),
  group: text.describe('Its group.'),
  says: text.describe('The requirement, in one sentence.'),
  source: text.describe('Where the text says so.'),
  checks: count.describe('How often it was checked.'),
  status: z
    .enum(['pass', 'fail', 'unsupported', 'missing', 'unexercised', 'masked'])
    .describe(
      '`unexercised` means that the run has no evidence either way, and `masked` that a failure kept it out of reach. Neither is a pass.',
    ),
  reason: text
    .optional()
    .describe('Why it was not checked, or the requirement under which the finding that fails it is filed.'),
  excused: z
    .literal(true)
    .optional()
    .describe(
      "`--only` left it out, it needs an optional feature that the target lacks, or it is a program's own skipped test.",
    ),
  maskedBy: z
    .array(z.looseObject({ requirement: text, signature: text }))
    .optional()
    .describe('The failures that kept it out of reach.'),
  observed: z.array(text).optional().describe('What the target did where it had a choice.'),
});

const operation = z.looseObject({
  name: text.describe('Its name.'),
  group: text.describe('Its group.'),
  calls: count.describe('How often it was called.'),
  status: z
    .enum(['present', 'missing', 'unsupported', 'excluded'])
    .describe('`excluded` means that `--only` left it out.'),
  optional: z.boolean().describe('An implementation may lack it.'),
});

const changes = z.array(
  z.looseObject({
    kind: z.enum(['new', 'fixed', 'stale', 'unchecked']).describe('How the run differs.'),
    requirement: text.optional().describe('Absent when the change is to whether an operation is there at all.'),
    operation: text.optional().describe('The operation concerned.'),
    signature: text.optional().describe('The signature of the failure.'),
    message: text.describe('The change, for people.'),
    note: text.optional().describe("The note of the baseline's entry."),
  }),
);

const expected = z.looseObject({
  failures: z.array(
    z.looseObject({
      requirement: text,
      signature: text,
      note: text.optional(),
      flaky: z.boolean().optional(),
      untried: z.boolean().optional(),
      operations: z.array(text),
    }),
  ),
  lacks: z.array(text),
  checked: z.array(text),
  seldom: z.array(text),
});

const trendPoint = z.looseObject({
  started: time,
  seed: z.number(),
  verdict,
  findings: count,
  passed: count,
  failed: count,
});

const outputs = z.array(z.looseObject({ operation: text, output: text.optional() }));

const target = z.looseObject({
  name: text.describe("The target's name."),
  driver: z.enum(['module', 'lib', 'exec', 'tap']).describe('Its kind. `tap` is a test program.'),
  spec: spec.describe('The spec that it was checked against.'),
  origin: z
    .looseObject({
      spec: text,
      proposals: z.array(text).optional(),
      setup: z.array(text).optional(),
      env: z.array(text).optional(),
      timeout: z.number().positive().optional(),
    })
    .optional()
    .describe(
      "What it takes to replay elsewhere: the spec as a command takes it, and the names of the suite's variables in `env`.",
    ),
  seed: z.number().optional().describe('Present in merged results, where it differs from the seed of the whole.'),
  verdict: verdict.describe(
    '`fails`: a `must` failed (with `strict`, a `should` too), or a required operation is missing or unsupported. Otherwise `inconclusive` if it did not start, was interrupted, checked nothing, or has a `must` that is `unexercised` and not `excused` (which one of several shards may have). A baseline never changes the verdict.',
  ),
  startError: text.optional().describe('Why it could not be started.'),
  specErrors: z
    .array(text)
    .optional()
    .describe(
      'Expressions of the spec that failed where a defect had led the model, or took too many steps on a large state.',
    ),
  interrupted: z.boolean().optional().describe('The run was stopped before its budget was spent.'),
  bailed: z.literal(true).optional().describe('`--bail` ended the run at a finding.'),
  time: z.number().positive().optional().describe('The value of `--time`.'),
  harnessError: text
    .optional()
    .describe("The error in Plumbline's own code that interrupted the run. What was found before it is kept."),
  unexamined: z
    .array(text)
    .optional()
    .describe(
      'What failures showed that the interruption kept from being shrunk and confirmed. They are not findings, and do not change the verdict.',
    ),
  calls: count.describe('Summed over shards. For a test program, its tests.'),
  explored: count
    .optional()
    .describe(
      'The calls that counted against the budget. As `--calls`, with the same seed and corpus, it repeats the run.',
    ),
  seconds: z.number().nonnegative().describe('Summed over shards.'),
  baseline: z
    .looseObject({ file: text, changes, updated: z.boolean().optional(), expected: expected.optional() })
    .optional()
    .describe(
      'The `changes` from the baseline, and `updated` when they were accepted. A shard also carries what is `expected`, for the merge.',
    ),
  previous: z
    .looseObject({ name: text, changes, lacks: z.array(text), checked: z.array(text) })
    .optional()
    .describe("The earlier build's `name`, the `changes` since, and for the merge what it `lacks` and has `checked`."),
  history: z
    .looseObject({ trend: z.array(trendPoint), previous: z.looseObject({ started: time, changes }).optional() })
    .optional()
    .describe('The `trend`, oldest first, and the `changes` since the `previous` whole run.'),
  misfits: z
    .array(z.looseObject({ requirement: text, signature: text, cause: text }))
    .optional()
    .describe('Known failures whose traces no longer fit the spec, each with the `cause`.'),
  like: z
    .looseObject({
      name: text,
      unstable: outputs,
      rounded: outputs,
      outsideContract: z.array(z.looseObject({ operation: text, how: text, example: text })),
    })
    .optional()
    .describe(
      'What `--like` did not hold against the target. `unstable` outputs differ when the other implementation repeats the sequence in a new process. `rounded` ones are floating-point numbers within 256 units in the last place, or zeros of opposite sign. On the calls in `outsideContract`, the other implementation crashes, hangs, writes where it may not or lacks the operation.',
    ),
  operations: z.array(operation).describe("The spec's operations."),
  requirements: z
    .array(requirement)
    .describe("The spec's requirements. Rules about a native boundary are left out for a target that has none."),
  findings: z.array(finding).describe('The failures, shrunk and confirmed.'),
});

export const resultsSchema: z.ZodType<Results> = z.looseObject({
  format: z.literal(1).describe('Keys may be added within a format.'),
  spec: spec.describe('The `digest` changes with anything that affects a run.'),
  seed: z.number().describe('The seed of every random choice.'),
  started: time.describe('ISO 8601, in UTC.'),
  strict: z.boolean().describe('As `--strict`.'),
  shard: z
    .looseObject({
      index: z.int().positive(),
      count: z.int().positive(),
      calls: z.union([z.int().positive(), z.literal('default')]).optional(),
    })
    .refine((shard) => shard.index <= shard.count, 'the index is past the count')
    .optional()
    .describe('As `--shard`. `calls` is the value of `--calls`; a shard without it merges with any budget.'),
  only: z.array(text).optional().describe('As `--only`.'),
  targets: z.array(target).describe('In the order in which they were given, and then the test programs.'),
  absent: z
    .array(
      z.looseObject({
        name: text,
        status: z.enum(['required', 'listed', 'excluded']),
        bailed: z.literal(true).optional(),
      }),
    )
    .optional()
    .describe(
      'Targets without results. `required` gives exit status 1, `listed` is only shown, and `excluded` was left out by `run --target` or, with `bailed`, by `--bail`.',
    ),
});
