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

/** The unexercised musts that no baseline or previous build excuses: with known failures, those that it had checked. */
export function owedMusts({ verdict, requirements, baseline, previous }: TargetResult): RequirementResult[] {
  const lost = (baseline ?? previous)?.changes.filter(({ kind, signature }) => kind === 'unchecked' && !signature);
  return requirements
    .filter(isUnproven)
    .filter(({ id }) => verdict === 'inconclusive' || lost?.some(({ requirement }) => requirement === id));
}

/** Whether the target conforms, equals its baseline, or without one has nothing new since the previous build. */
export function isAccepted(target: TargetResult): boolean {
  const { baseline, previous, verdict } = target;
  if (!baseline && (!previous || verdict === 'conforms')) return verdict === 'conforms';
  if (target.startError !== undefined || target.interrupted || target.bailed || !checkedAnything(target)) return false;
  if (owedMusts(target).length > 0) return false;
  if (baseline) return baseline.updated === true || baseline.changes.length === 0;
  return previous?.changes.every(({ kind }) => kind === 'fixed') === true;
}

export function exitStatus({ targets, absent }: Pick<Results, 'targets' | 'absent'>): 0 | 1 | 3 {
  if (targets.some(({ startError }) => startError !== undefined)) return 3;
  if (absent?.some(({ status }) => status === 'required')) return 1;
  return targets.length > 0 && targets.every(isAccepted) ? 0 : 1;
}
