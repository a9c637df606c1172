/** What a proposal means for an implementation that has not adopted it. */
import { symbolOf } from '../../bindings/conventions/signature.ts';
import type { RequirementResult, TargetResult } from '../../results/results.ts';
import type { RunOptions } from '../../runner/options.ts';
import { runTarget } from '../../runner/run-target.ts';
import { prepare, type TargetPlan } from '../../runner/suite/plan.ts';
import type { Sides } from '../diff/change.ts';
import { callableOperations, unbridgedOperations } from '../diff/operations.ts';

type Verdict = TargetResult['verdict'];
type Status = RequirementResult['status'] | 'absent';

export interface TargetEffect {
  name: string;
  startError?: string;
  /** The new symbols, or for a module or an adapter the new operations, that it does not have. */
  lacks: string[];
  /** Operations whose signatures change. No alias stands in for them, so they count as missing. */
  unbridged: string[];
  /** Errors that it reports by name, which the aliases translate for it. A library gives codes. */
  renamedErrors: { from: string; to: string }[];
  /** Against the present spec, and against the proposed one through aliases. */
  verdicts?: { before: Verdict; after: Verdict };
  /** Whether the verdict and every requirement's status are the same in both. */
  same?: boolean;
  /** How many requirements were compared. */
  compared: number;
  differences: { requirement: string; before: Status; after: Status }[];
}

export async function effectOn(plan: TargetPlan, sides: Sides, options: RunOptions): Promise<TargetEffect> {
  const { old, next, renaming } = sides;
  const [present, proposed] = [prepare(plan, old), prepare(plan, next)];
  const nothing = { name: plan.name, lacks: [], unbridged: [], renamedErrors: [], compared: 0, differences: [] };
  const before = await runTarget(present, options);
  if (before.startError !== undefined) return { ...nothing, startError: before.startError };

  const aliases = { spec: old, renames: [...renaming.list], operations: callableOperations(sides) };
  const only = options.only?.map((name) => renaming.newName('operation', name));
  const after = await runTarget({ ...proposed, driver: { ...proposed.driver, aliases } }, { ...options, only });
  if (after.startError !== undefined) return { ...nothing, startError: after.startError };

  const statuses = new Map(before.requirements.map(({ id, status }) => [renaming.newName('requirement', id), status]));
  const later = new Map(after.requirements.map(({ id, status }) => [id, status]));
  const ids = [...new Set([...statuses.keys(), ...later.keys()])];
  const differences = ids
    .map((id) => ({
      requirement: id,
      before: statuses.get(id) ?? ('absent' as const),
      after: later.get(id) ?? ('absent' as const),
    }))
    .filter((each) => each.before !== each.after);
  return {
    name: plan.name,
    lacks: await lacking(plan, sides, options),
    unbridged: unbridgedOperations(sides),
    renamedErrors:
      plan.keys.lib === undefined ? Object.entries(renaming.of('error')).map(([from, to]) => ({ from, to })) : [],
    verdicts: { before: before.verdict, after: after.verdict },
    same: before.verdict === after.verdict && differences.length === 0,
    compared: ids.length,
    differences,
  };
}

/** Asks through a spec with no cases, which makes no call: the library may have another signature under the name. */
async function lacking(plan: TargetPlan, { old, next }: Sides, options: RunOptions): Promise<string[]> {
  const native = plan.keys.lib !== undefined;
  const oldNames = new Set(old.operations.map((operation) => (native ? symbolOf(old, operation) : operation.name)));
  const signatures = next.operations.map((operation) => ({ ...operation, cases: [] }));
  const silent = { ...next, operations: signatures, scenarios: [], churn: [], settle: [] };
  const { operations } = await runTarget(prepare(plan, silent), { ...options, only: undefined, calls: 1, workers: 1 });
  const present = new Set(operations.filter(({ status }) => status !== 'missing').map(({ name }) => name));
  return next.operations
    .filter(({ name }) => !present.has(name))
    .map((operation) => (native ? symbolOf(next, operation) : operation.name))
    .filter((name) => !oldNames.has(name));
}
