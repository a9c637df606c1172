/** The messages between the harness and an adapter. This is the source of the published JSON Schema. */
import { z } from 'zod';

const value: z.ZodType = z
  .lazy(() =>
    z.union([
      z.null(),
      z.boolean(),
      z.number(),
      z.string(),
      z.array(value),
      z.strictObject({ $handle: z.union([z.int(), z.string()]) }),
      z.strictObject({ $long: z.string().regex(/^-?\d+$/) }),
      z.strictObject({ $double: z.enum(['NaN', 'Infinity', '-Infinity', '-0']) }),
      z.strictObject({ $bytes: z.string().regex(/^([0-9a-fA-F]{2})*$/) }),
      z.record(z.string().regex(/^[^$]/), value),
    ]),
  )
  .meta({ id: 'value' });

const id = z.int().positive();

const hello = z
  .object({
    id: z.literal(0),
    protocol: z.literal(1),
    spec: z.object({ name: z.string(), version: z.string() }),
    folder: z.string().describe('A scratch folder, in which file names in arguments are meant.'),
  })
  .meta({ id: 'hello', description: 'The first request.' });

const call = z
  .object({
    id,
    operation: z.string(),
    args: z.record(z.string(), value),
    forget: z
      .union([z.literal(true), z.array(z.union([z.int(), z.string()]))])
      .optional()
      .describe(
        'These handles, or all so far, are never sent again. An adapter may ignore this, but a churn check then sees its table grow. Old garbage can look like a small leak, so an adapter with a collector should run it after such a list.',
      ),
  })
  .meta({ id: 'call', description: 'Every later request.' });

const welcome = z
  .object({
    id: z.literal(0),
    protocol: z.literal(1),
    operations: z.array(z.string()),
  })
  .meta({ id: 'welcome', description: 'The reply to hello.' });

const outcome = z
  .union([
    z.object({ id, outputs: z.record(z.string(), value) }),
    z.object({ id, error: z.string(), message: z.string().optional() }),
    z.object({ id, crash: z.string() }),
  ])
  .meta({ id: 'outcome', description: 'The reply to a call.' });

export const messageSchema = z
  .union([hello, call, welcome, outcome])
  .meta({ title: 'One line of the Plumbline adapter protocol, version 1' });

export type Hello = z.infer<typeof hello>;
export type CallRequest = z.infer<typeof call>;
