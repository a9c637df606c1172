/** The only place where outcomes become a verdict and an exit status. */
import type { Level, OperationResult, RequirementResult, Results, TargetResult } from './results.ts';

/** Whether failing a requirement of this level fails the target. */
export function isBinding(level: Level, strict: boolean): boolean {
  return level === 'must' || (strict && level === 'should');
}

/** The required operations that the target does not have or does not support. */
export function lackedOperations(target: Pick<TargetResult, 'operations'>): OperationResult[] {
  return target.operations.filter(
    ({ optional, status }) => !optional && (status === 'missing' || status === 'unsupported'),
  );
}

export function checkedAnything(target: Pick<TargetResult, 'requirements'>): boolean {
  return target.requirements.some(({ status }) => status === 'pass' || status === 'fail');
}

/** A `must` without evidence or excuse. A target that has one cannot be said to conform. */
export function isUnproven({ level, status, excused }: RequirementResult): boolean {
  return level === 'must' && status === 'unexercised' && !excused;
}

/** What one of several shards did not reach is for the merge to judge. */
export function verdictOf(
  target: Omit<TargetResult, 'verdict'>,
  strict: boolean,
  shard?: { count: number },
): TargetResult['verdict'] {
  const failed = [...target.findings, ...target.requirements.filter(({ status }) => status === 'fail')];
  if (failed.some(({ level }) => isBinding(level, strict))) return 'fails';
  if (target.startError !== undefined) return 'inconclusive';
  if (lackedOperations(target).length > 0) return 'fails';
  if (target.interrupted || !checkedAnything(target)) return 'inconclusive';
  // A failed `should` that keeps a `must` out of reach does not let the target off.
  const isOpen = (it: RequirementResult): boolean => isUnproven(it) || (it.level === 'must' && it.status === 'masked');
  return (shard?.count ?? 1) === 1 && target.requirements.some(isOpen) ? 'inconclusive' : 'conforms';
}

/** Whether the target conforms or, where there is a baseline, equals it. No baseline excuses an unexercised `must`. */
export function isAccepted(target: TargetResult): boolean {
  const { baseline } = target;
  if (!baseline) return target.verdict === 'conforms';
  if (target.verdict === 'inconclusive' && target.requirements.some(isUnproven)) return false;
  if (target.startError !== undefined || target.interrupted || !checkedAnything(target)) return false;
  return baseline.updated === true || baseline.changes.length === 0;
}

export function exitStatus({ targets, absent }: Pick<Results, 'targets' | 'absent'>): 0 | 1 | 3 {
  if (targets.some(({ startError }) => startError !== undefined)) return 3;
  if (absent?.some(({ status }) => status === 'required')) return 1;
  return targets.length > 0 && targets.every(isAccepted) ? 0 : 1;
}
