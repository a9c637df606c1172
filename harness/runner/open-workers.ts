/** Opens a target in workers that are ready for jobs. */
import { conventionOf } from '../bindings/conventions/signature.ts';
import type { Brief } from '../engine/jobs.ts';
import { conditionsOf } from '../spec/expression/condition.ts';
import { inProcess } from './in-process.ts';
import type { RunOptions, Target } from './options.ts';
import { Pool, type Workers } from './pool.ts';
import { selectOperations } from './selection.ts';

const DEFAULT_TIMEOUT = 5;

export function briefFor(
  { spec, setup = [] }: Pick<Target, 'spec' | 'setup'>,
  { seed, only, without = [] }: Pick<RunOptions, 'seed' | 'only' | 'without'>,
): Brief {
  const included = selectOperations(spec, only);
  const conditions = spec.operations.map((operation, at) => (included[at] ? conditionsOf(spec, operation) : null));
  return {
    spec,
    setup,
    seed,
    included,
    conditions,
    padded: conventionOf(spec).fortranStrings,
    without,
  };
}

/** The caller closes them. */
export function openWorkers(
  { driver, env, like }: Target,
  brief: Brief,
  workers: number,
  timeout = DEFAULT_TIMEOUT,
): Workers {
  if (driver.kind === 'in-process') return inProcess(brief, driver.open, like);
  return new Pool({ brief, driver }, { workers, timeout, env, like });
}
