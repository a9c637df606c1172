/** What a baseline holds once it has accepted a run. Updates over several seeds add up. */
import { failuresOf, keyOf } from '../failures.ts';
import type { Change, Expected, TargetResult } from '../results.ts';
import { lackedOperations } from '../verdict.ts';
import { isImplied, type Scope, wasChecked } from './compare.ts';
import { type BaselineEntry, shortDigest, type TargetBaseline } from './file.ts';

/** With fewer checks than this in one run, another seed may well have none. */
const DEPENDABLE_CHECKS = 25;

export function expectedOf(baseline: TargetBaseline): Expected {
  const failures = baseline.failures.map(({ requirement, signature, note, flaky, untried, trace }) => {
    const operations = trace.flatMap(({ operation, automatic, blamed }) => (automatic && !blamed ? [] : operation));
    return { requirement, signature, note, flaky, untried, operations: [...new Set(operations)] };
  });
  const { lacks, checked, seldom } = baseline;
  return { failures, lacks, checked, seldom };
}

function failuresAfter(old: BaselineEntry[], target: TargetResult, changes: Change[]): BaselineEntry[] {
  const fates = new Map(
    changes.flatMap(({ kind, requirement, signature }) =>
      requirement && signature ? [[keyOf({ requirement, signature }), kind] as const] : [],
    ),
  );
  const entries = new Map<string, BaselineEntry>();
  for (const entry of old) {
    const fate = fates.get(keyOf(entry));
    if (fate === 'fixed' || fate === 'stale') continue;
    entries.set(keyOf(entry), fate === 'unchecked' ? { ...entry, untried: true } : entry);
  }
  for (const failure of failuresOf(target)) {
    const { requirement, signature, flaky, message, widened, script, trace } = failure;
    const known = entries.get(keyOf(failure));
    let { excuses } = failure;
    if (known) {
      const isMisfit = target.misfits?.some((misfit) => keyOf(misfit) === keyOf(failure));
      // A reader may have narrowed it.
      if (!widened && !isMisfit) excuses = known.excuses ?? excuses;
      entries.set(keyOf(failure), { ...known, untried: undefined, excuses, ...(isMisfit && { script, trace }) });
      continue;
    }
    entries.set(keyOf(failure), {
      requirement,
      signature,
      note: '',
      flaky: flaky || undefined,
      message,
      excuses,
      script,
      trace,
    });
  }
  return [...entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
}

function coverageAfter(old: TargetBaseline, target: TargetResult, scope: Scope): Pick<Expected, 'checked' | 'seldom'> {
  const [usual, rare] = [new Set(old.checked), new Set(old.seldom)];
  const checked: string[] = [];
  const seldom: string[] = [];
  for (const requirement of target.requirements) {
    const { id, status, checks, excused } = requirement;
    if (status === 'missing' || isImplied(id, target)) continue;
    const dependable = wasChecked(requirement) && (target.driver === 'tap' || checks >= DEPENDABLE_CHECKS);
    // A run that did not get there may just be small. A program has no budget, and a mask or a refusal is no chance.
    const outOfReach = !wasChecked(requirement) && (status !== 'unexercised' || excused || target.driver === 'tap');
    // `--only` spends the whole budget on a part, so its counts say nothing of a full run.
    if (scope.only ? usual.has(id) : dependable || (usual.has(id) && !outOfReach)) checked.push(id);
    else if (wasChecked(requirement) || rare.has(id) || (usual.has(id) && target.driver !== 'tap')) seldom.push(id);
  }
  return { checked: checked.sort(), seldom: seldom.sort() };
}

/** `changes` are those that `compare` gave for the same baseline and target. */
export function accept(old: TargetBaseline, target: TargetResult, changes: Change[], scope: Scope): TargetBaseline {
  const settled = new Set(
    changes.flatMap(({ requirement, operation }) => (requirement === undefined ? operation : [])),
  );
  const lacks = [
    ...old.lacks.filter((name) => !settled.has(name)),
    ...lackedOperations(target).map(({ name }) => name),
  ];
  const failures = failuresAfter(old.failures, target, changes);
  return {
    ...(failures.some(({ excuses }) => excuses) && { digest: shortDigest(target.spec) }),
    failures,
    lacks: [...new Set(lacks)].sort(),
    ...coverageAfter(old, target, scope),
  };
}
