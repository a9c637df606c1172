import { expect, it } from 'vitest';
import { budgetsOf } from './budget.ts';

it.each([
  [2, 30_000, 30_000],
  [23, 115_000, 115_000],
  [58, 250_000, 250_000],
  [109, 250_000, 381_500],
  [150, 300_000, 525_000],
  [420, 600_000, 600_000],
])('gives %i operations %i calls, and %i once there is a defect', (operations, budgetIfSound, budget) => {
  expect(budgetsOf(operations, {})).toMatchObject({ budget, budgetIfSound });
});

it('keeps to a budget that was asked for, whatever is found', () => {
  expect(budgetsOf(109, { calls: 4_000_000 })).toMatchObject({ budget: 4_000_000, budgetIfSound: 4_000_000 });
});

it('divides both among shards', () => {
  expect(budgetsOf(109, { shard: { index: 2, count: 4 } })).toMatchObject({ budget: 95_375, budgetIfSound: 62_500 });
});
