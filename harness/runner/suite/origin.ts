import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { Origin } from '../../results/results.ts';
import type { TargetPlan } from './plan.ts';

/** Of the target's own keys it keeps none that names a file or holds a variable's value. */
export function originOf({ spec, keys }: TargetPlan, timeout: number | undefined): Origin {
  const near = (path: string): string => relative('.', resolve(spec.folder, path)) || '.';
  const isPath = [spec.reference, spec.reference.replace(/@[^/]*$/, '')].some((it) =>
    existsSync(resolve(spec.folder, it)),
  );
  return {
    spec: isPath ? near(spec.reference) : spec.reference,
    ...(spec.proposals.length > 0 && { proposals: spec.proposals.map(near) }),
    ...(keys.setup && { setup: keys.setup }),
    ...(keys.env && { env: Object.keys(keys.env) }),
    ...(timeout !== undefined && { timeout }),
  };
}
