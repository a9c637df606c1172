/** What `run` and `describeConformance` both take. Their callers have no command line to check it for them. */
import { randomInt } from 'node:crypto';
import { z } from 'zod';
import { InputError } from '../../text/input-error.ts';

export interface Settings {
  /** The default is `PLUMBLINE_SEED`, or else a new one. */
  seed?: number;
  /** The budget for each target. */
  calls?: number;
  /** A budget in seconds. With `calls` too, whichever is spent first. */
  time?: number;
  /** Stop at the first finding that fails the run. */
  bail?: boolean;
  /** A folder of traces to start from, and to add to. */
  corpus?: string;
  workers?: number;
  /** Operation or group names. */
  only?: string[];
  /** Seconds for one call. */
  timeout?: number;
  /** A failed `should` fails the target too. */
  strict?: boolean;
  /** The file of known failures. */
  baseline?: string;
  /** Another implementation, whose answers are due wherever the spec has no rule. */
  like?: string;
  /** Files to apply to the spec first. */
  proposals?: string[];
}

export const text = z.string().min(1);

const shared = z.strictObject({
  seed: z.int().nonnegative(),
  calls: z.int().positive(),
  time: z.number().positive().max(86_400),
  bail: z.boolean(),
  corpus: text,
  workers: z.int().positive().max(1024),
  only: z.array(text).min(1),
  timeout: z.number().positive(),
  strict: z.boolean(),
  baseline: text,
  like: text,
  proposals: z.array(text),
});

/** Throws an InputError for a setting that is misspelt or out of range. `own` are those beside the shared ones. */
export function checkSettings(settings: Settings, own: z.ZodRawShape): void {
  const { error } = shared.extend(own).partial().safeParse(settings);
  if (error) throw new InputError(`Bad settings:\n${z.prettifyError(error)}`);
}

export function seedOf({ seed }: Settings): number {
  const given = process.env.PLUMBLINE_SEED;
  if (seed !== undefined || !given) return seed ?? randomInt(2 ** 31);
  if (/^\d{1,15}$/.test(given)) return Number(given);
  throw new InputError(`PLUMBLINE_SEED has to be a whole number, and is ${JSON.stringify(given)}.`);
}
