/** A stretch of calls of a few operations, or of all, in whatever cases their arguments lead to. */
import { isSurplus } from './aimed.ts';
import { tendInstances } from './instances.ts';
import type { Source } from './search.ts';

export const random: Source = function* (search) {
  const { random: chance, means } = search;
  const some = Array.from({ length: chance.among([3, 6, 12, 40]) }, () => means.aims.draw(chance));
  search.goal = undefined;
  for (let left = 10 + chance.below(50); left > 0; left--) {
    yield* tendInstances(search);
    const goal = chance.among(some);
    if (goal === undefined || isSurplus(search, goal)) continue;
    if (yield* search.attempt(goal, { accepts: search.isChoosable })) continue;
    const type = chance.among(means.catalogue.profile(goal).takes);
    const maker = type === undefined ? undefined : means.catalogue.makersOf(type).draw(chance);
    if (maker && !isSurplus(search, maker)) yield* search.attempt(maker);
  }
};
