/** Stored failures and results under the names that a spec has now. */
import type { CurrentNames } from '../spec/former-names.ts';
import { loadSpec } from '../spec/load.ts';
import type { Spec } from '../spec/spec.ts';
import { InputError } from '../text/input-error.ts';
import { renamedExcuse } from './baseline/conditions.ts';
import { mapFailures } from './failures.ts';
import type { Reproduction, TargetResult } from './results.ts';

interface StoredFailure extends Reproduction {
  signature: string;
  requirement?: string;
  operation?: string;
  message?: string | undefined;
}

export function renamedFailure<Failure extends StoredFailure>(failure: Failure, names: CurrentNames): Failure {
  const { requirement, operation, signature, message, script, excuses } = failure;
  const trace = names.trace(failure.trace);
  // Only a call's arguments show what has become of a parameter that was renamed without a word.
  const at = failure.trace.findIndex((call) => call.operation === excuses?.operation);
  const now = Object.keys(trace[at]?.args ?? {});
  const parameters = new Map(Object.keys(failure.trace[at]?.args ?? {}).map((old, index) => [old, now[index] ?? old]));
  return {
    ...failure,
    ...(requirement && { requirement: names.requirement(requirement) }),
    ...(operation && { operation: names.operation(operation) }),
    signature: signature.replace(/^[^/]+/, names.operation),
    ...(message && { message: names.text(message) }),
    ...(script && { script: names.requirement(script) }),
    ...(excuses && { excuses: renamedExcuse(excuses, names, parameters) }),
    trace,
  };
}

export function renamedResult(target: TargetResult, names: CurrentNames): TargetResult {
  return {
    ...target,
    operations: target.operations.map((each) => ({ ...each, name: names.operation(each.name) })),
    requirements: target.requirements.map((each) => ({ ...each, id: names.requirement(each.id) })),
    findings: target.findings.map((finding) => mapFailures(finding, (failure) => renamedFailure(failure, names))),
  };
}

/** The spec that a target was checked against: one of those at hand, or else loaded again if it is still the same. */
export function specOfResult(
  { origin, spec: { name, version, digest } }: TargetResult,
  loaded: Spec[] = [],
): Spec | undefined {
  try {
    const spec =
      loaded.find((each) => each.digest === digest) ??
      loadSpec(origin?.spec ?? `${name}@${version}`, { proposals: origin?.proposals });
    return spec.digest === digest ? spec : undefined;
  } catch (error) {
    // Stored results may have come without their spec.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
