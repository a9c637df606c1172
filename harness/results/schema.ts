/** What a stored results.json has to look like. Keys that a later version adds are let through. */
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
    operation: text,
    args: values,
    modes: z.record(text, z.looseObject({ name: text, size: count.optional() })).optional(),
    outputs: values.optional(),
    error: text.optional(),
    binds: z.array(text).optional(),
    automatic: z.boolean().optional(),
    blamed: z.boolean().optional(),
    timeline: z.array(text).optional(),
    text,
  }),
);

export const excuseSchema = z.strictObject({
  operation: text,
  case: text.optional(),
  when: z.array(text),
  symptom: text,
  breaks: text.optional(),
});

const frame = z.looseObject({
  function: text.optional(),
  file: text.optional(),
  line: count.optional(),
  library: text,
  offset: count,
});

const failure = z.looseObject({
  operation: text,
  requirement: text.optional(),
  suspects: z.array(text).optional(),
  symptoms: z.array(text).optional(),
  excuses: excuseSchema.optional(),
  signature: text,
  message: text,
  expected: text,
  actual: text,
  parameter: text.optional(),
  output: text.optional(),
  place: frame.optional(),
  backtrace: z.array(frame).optional(),
  sanitizer: z
    .looseObject({ name: text, kind: text, stacks: z.array(z.looseObject({ title: text, frames: z.array(frame) })) })
    .optional(),
  known: z.looseObject({ note: text.optional() }).optional(),
  widened: z.literal(true).optional(),
  old: z.literal(true).optional(),
  firstSeen: time.optional(),
  script: text.optional(),
  trace: traceSchema,
});

const finding = failure.extend({
  requirement: text,
  level,
  kind: z.enum(['mismatch', 'crash', 'hang', 'memory']),
  flaky: z.boolean(),
  defect: text.optional(),
  alsoIn: z.array(failure),
  replay: text.optional(),
  replayFile: text.optional(),
  reproducer: text.optional(),
});

const requirement = z.looseObject({
  id: text,
  level,
  group: text,
  says: text,
  source: text,
  checks: count,
  status: z.enum(['pass', 'fail', 'unsupported', 'missing', 'unexercised', 'masked']),
  reason: text.optional(),
  excused: z.literal(true).optional(),
  maskedBy: z.array(z.looseObject({ requirement: text, signature: text })).optional(),
  observed: z.array(text).optional(),
});

const operation = z.looseObject({
  name: text,
  group: text,
  calls: count,
  status: z.enum(['present', 'missing', 'unsupported', 'excluded']),
  optional: z.boolean(),
});

const changes = z.array(
  z.looseObject({
    kind: z.enum(['new', 'fixed', 'stale', 'unchecked']),
    requirement: text.optional(),
    operation: text.optional(),
    signature: text.optional(),
    message: text,
    note: text.optional(),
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
  name: text,
  driver: z.enum(['module', 'lib', 'exec', 'tap']),
  spec,
  origin: z
    .looseObject({
      spec: text,
      proposals: z.array(text).optional(),
      setup: z.array(text).optional(),
      env: z.array(text).optional(),
      timeout: z.number().positive().optional(),
    })
    .optional(),
  seed: z.number().optional(),
  verdict,
  startError: text.optional(),
  specErrors: z.array(text).optional(),
  interrupted: z.boolean().optional(),
  bailed: z.literal(true).optional(),
  time: z.number().positive().optional(),
  harnessError: text.optional(),
  unexamined: z.array(text).optional(),
  calls: count,
  explored: count.optional(),
  seconds: z.number().nonnegative(),
  baseline: z
    .looseObject({ file: text, changes, updated: z.boolean().optional(), expected: expected.optional() })
    .optional(),
  previous: z.looseObject({ name: text, changes, lacks: z.array(text), checked: z.array(text) }).optional(),
  history: z
    .looseObject({ trend: z.array(trendPoint), previous: z.looseObject({ started: time, changes }).optional() })
    .optional(),
  misfits: z.array(z.looseObject({ requirement: text, signature: text, cause: text })).optional(),
  like: z
    .looseObject({
      name: text,
      unstable: outputs,
      rounded: outputs,
      outsideContract: z.array(z.looseObject({ operation: text, how: text, example: text })),
    })
    .optional(),
  operations: z.array(operation),
  requirements: z.array(requirement),
  findings: z.array(finding),
});

export const resultsSchema: z.ZodType<Results> = z.looseObject({
  format: z.literal(1),
  spec,
  seed: z.number(),
  started: time,
  strict: z.boolean(),
  shard: z
    .looseObject({
      index: z.int().positive(),
      count: z.int().positive(),
      calls: z.union([z.int().positive(), z.literal('default')]).optional(),
    })
    .refine((shard) => shard.index <= shard.count, 'the index is past the count')
    .optional(),
  only: z.array(text).optional(),
  targets: z.array(target),
  absent: z
    .array(
      z.looseObject({
        name: text,
        status: z.enum(['required', 'listed', 'excluded']),
        bailed: z.literal(true).optional(),
      }),
    )
    .optional(),
});
