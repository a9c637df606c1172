/** How a target's results differ from what was expected of it. Nothing that a run did not look at is a change. */
import { failuresOf, impliedRequirement, isUnattributed, keyOf, programRequirement } from '../failures.ts';
import type { Change, Expected, RequirementResult, Results, TargetResult } from '../results.ts';
import { lackedOperations } from '../verdict.ts';

export interface Scope extends Pick<Results, 'only' | 'shard'> {
  /** The expected failures' traces were not replayed, so the seed may just have missed one. */
  unreplayed?: boolean;
  /** What the previous build has too is new all the same, as it is to the history and to an update. */
  withOld?: boolean;
}

export function wasChecked({ status }: RequirementResult): boolean {
  return status === 'pass' || status === 'fail';
}

export function isImplied(id: string, { operations }: TargetResult): boolean {
  return operations.some(({ name }) => impliedRequirement(name) === id);
}

function statusText({ status, reason }: RequirementResult): string {
  return reason ? `${status}: ${reason}` : status;
}

function newChanges(target: TargetResult, expected: Expected, scope: Scope): Change[] {
  const lacks = [...expected.lacks, ...((!scope.withOld && target.previous?.lacks) || [])];
  const known = new Set(expected.failures.map(keyOf));
  const failures = failuresOf(target)
    .filter((failure) => !known.has(keyOf(failure)) && !(failure.old && !scope.withOld))
    .map(
      ({ requirement, operation, signature, message }): Change => ({
        kind: 'new',
        requirement,
        operation,
        signature,
        message,
      }),
    );
  const lacked = lackedOperations(target)
    .filter(({ name }) => !lacks.includes(name))
    .map(
      ({ name, status }): Change => ({ kind: 'new', operation: name, message: `this required operation is ${status}` }),
    );
  return [...failures, ...lacked];
}

/** Why a known failure did not recur, if the run can tell. */
function fateOf(
  entry: Expected['failures'][number],
  target: TargetResult,
  scope: Scope,
  fresh: Change[],
): Pick<Change, 'kind' | 'message'> | undefined {
  if (isUnattributed(entry.signature)) return undefined;
  const requirement = target.requirements.find(({ id }) => id === entry.requirement);
  const called = entry.operations.map(
    (name) => target.operations.find((operation) => operation.name === name) ?? { name, status: 'gone' },
  );
  const program = target.requirements.find(({ id }) => id === programRequirement(target.name));
  if (
    target.driver === 'tap' &&
    program?.status === 'fail' &&
    program !== requirement &&
    requirement?.status !== 'pass'
  )
    return { kind: 'unchecked', message: 'the program did not run to its end' };
  const gone = called.find(({ status }) => status === 'gone');
  if (gone) return { kind: 'stale', message: `its trace calls ${gone.name}, which the spec no longer has` };
  if (called.some(({ status }) => status === 'excluded')) return undefined;
  if (!requirement && !isImplied(entry.requirement, target))
    return { kind: 'stale', message: 'the requirement no longer exists' };
  const misfit = target.misfits?.find((candidate) => keyOf(candidate) === keyOf(entry));
  if (misfit) return { kind: 'stale', message: misfit.cause };
  if (entry.flaky) return undefined;
  const absent = called.find(({ status }) => status !== 'present');
  if (absent) return { kind: 'unchecked', message: `its trace calls ${absent.name}, which is ${absent.status}` };
  if (requirement && !wasChecked(requirement)) {
    return scope.only ? undefined : { kind: 'unchecked', message: `the requirement is ${statusText(requirement)}` };
  }
  const mask = fresh.find(({ operation }) => operation !== undefined && entry.operations.includes(operation));
  const fate = scope.unreplayed ? 'did not come up in this run' : 'no longer occurs';
  return {
    kind: 'fixed',
    message: `this failure ${fate}${mask ? `, though the new failure in ${mask.operation} may hide it` : ''}`,
  };
}

function failureChanges(target: TargetResult, expected: Expected, scope: Scope, fresh: Change[]): Change[] {
  const seen = new Set(failuresOf(target).map(keyOf));
  return expected.failures.flatMap((entry) => {
    const fate = seen.has(keyOf(entry)) ? undefined : fateOf(entry, target, scope, fresh);
    const { requirement, signature, note } = entry;
    const operation = target.driver === 'tap' ? undefined : signature.split('/')[0];
    if (entry.untried && fate?.kind === 'unchecked') return [];
    return fate ? [{ ...fate, requirement, operation, signature, note: note || undefined }] : [];
  });
}

function lackChanges(target: TargetResult, expected: Expected): Change[] {
  return expected.lacks.flatMap((name): Change[] => {
    const operation = target.operations.find((candidate) => candidate.name === name);
    if (!operation) return [{ kind: 'stale', operation: name, message: 'the spec no longer has this operation' }];
    if (operation.optional) return [{ kind: 'stale', operation: name, message: 'this operation is now optional' }];
    // Only a call tells whether an operation is supported.
    const works = operation.status === 'present' && operation.calls > 0;
    return works ? [{ kind: 'fixed', operation: name, message: 'the target now has this operation' }] : [];
  });
}

function coverageChanges(target: TargetResult, expected: Expected, scope: Scope): Change[] {
  const requirements = new Map(target.requirements.map((requirement) => [requirement.id, requirement]));
  const usual = new Set(expected.checked);
  // What a known failure keeps out of reach varies with when the run came to know of it, and is no news.
  const known = new Set([...expected.failures, ...failuresOf(target).filter(({ old }) => old)].map(keyOf));
  return [...usual, ...expected.seldom].flatMap((id): Change[] => {
    const requirement = requirements.get(id);
    if (!requirement) return [{ kind: 'stale', requirement: id, message: 'the requirement no longer exists' }];
    if (requirement.maskedBy?.every((mask) => known.has(keyOf(mask)))) return [];
    if (wasChecked(requirement) || (requirement.status !== 'missing' && (scope.only || !usual.has(id)))) return [];
    return [{ kind: 'unchecked', requirement: id, message: `it is ${statusText(requirement)}` }];
  });
}

/** New failures come first. A shard, or a run that ended early, can only tell of those. */
export function compare(target: TargetResult, expected: Expected, scope: Scope): Change[] {
  const fresh = newChanges(target, expected, scope);
  // It may have started in other shards, whose failures stand.
  if (target.startError !== undefined) return fresh.filter(({ signature }) => signature !== undefined);
  if (scope.shard || target.interrupted || target.bailed) return fresh;
  const failures = failureChanges(target, expected, scope, fresh);
  const coverage = coverageChanges(target, expected, scope).filter(
    (change) => !failures.some(({ kind, requirement }) => kind === change.kind && requirement === change.requirement),
  );
  return [...fresh, ...failures, ...lackChanges(target, expected), ...coverage];
}
