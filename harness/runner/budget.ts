/** How long a run explores. The figures are set so that a default run catches the planted faults. */
import type { Plan } from '../engine/plan.ts';
import type { RunOptions } from './options.ts';

const SMALLEST = 30_000;
const LARGEST = 600_000;
/** Up to this budget a run is short anyway, so each operation gets plenty. */
const SHORT = 250_000;
/** Defects end sequences early and hide one another, so a target that has some needs more calls. */
const FOR_EACH_OPERATION = { short: 5000, sound: 2000, defective: 3500 };
/** A baseline is complete once this many budgets in a row have brought no news, or after this many seconds. */
const SATURATION = { budgets: 8, seconds: 600 };

export function budgetsOf(
  operations: number,
  { calls, time, shard, saturate }: Pick<RunOptions, 'calls' | 'time' | 'shard' | 'saturate'>,
): Pick<Plan, 'budget' | 'budgetIfSound' | 'overtime' | 'quietCalls'> & { seconds: number } {
  const short = Math.min(SHORT, operations * FOR_EACH_OPERATION.short);
  const isDefault = calls === undefined && time === undefined;
  const budgetAt = (each: number): number => {
    const total =
      calls ?? (isDefault ? Math.min(LARGEST, Math.max(SMALLEST, short, operations * each)) : Number.POSITIVE_INFINITY);
    return Math.ceil(total / (shard?.count ?? 1));
  };
  const budget = budgetAt(FOR_EACH_OPERATION.defective);
  const saturates = isDefault && saturate === true;
  return {
    budget,
    budgetIfSound: budgetAt(FOR_EACH_OPERATION.sound),
    overtime: isDefault,
    quietCalls: saturates ? SATURATION.budgets * budget : 0,
    seconds: time ?? (saturates ? SATURATION.seconds : Number.POSITIVE_INFINITY),
  };
}
