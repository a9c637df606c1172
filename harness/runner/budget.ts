/** How many calls a run explores with. docs/speed.md has the measurements behind these. */
import type { Plan } from '../engine/campaign.ts';
import type { RunOptions } from './options.ts';

const SMALLEST = 30_000;
const LARGEST = 600_000;
/** Up to this budget a run is short anyway, so each operation gets plenty. */
const SHORT = 250_000;
/** Defects end sequences early and hide one another, so a target that has some needs more calls. */
const FOR_EACH_OPERATION = { short: 5000, sound: 2000, defective: 3500 };

export function budgetsOf(
  operations: number,
  { calls, shard }: Pick<RunOptions, 'calls' | 'shard'>,
): Pick<Plan, 'budget' | 'budgetIfSound'> {
  const short = Math.min(SHORT, operations * FOR_EACH_OPERATION.short);
  const budgetAt = (each: number): number => {
    const total = calls ?? Math.min(LARGEST, Math.max(SMALLEST, short, operations * each));
    return Math.ceil(total / (shard?.count ?? 1));
  };
  return { budget: budgetAt(FOR_EACH_OPERATION.defective), budgetIfSound: budgetAt(FOR_EACH_OPERATION.sound) };
}
