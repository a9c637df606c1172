/** A stretch in which each change works on what the one before it has left, so that features meet on one object. */
import type { LinkedCase } from '../../model/linked.ts';
import type { Call } from '../../model/trace.ts';
import { AIM } from '../tuning.ts';
import type { Calls } from '../worker/loop.ts';
import { again, build, isSurplus } from './aimed.ts';
import { reach } from './reach.ts';
import type { Search } from './search.ts';

const STEPS = { least: 3, most: 12 };

export const latestChange = ({ calls, means }: Search): Call | undefined =>
  calls.findLast((call) => !call.automatic && means.catalogue.caseOf(call)?.writes.length);

export function* sequels(search: Search, latest: Call | undefined = latestChange(search)): Calls {
  const { random, means } = search;
  const { catalogue } = means;
  const accepts = (it: LinkedCase): boolean => search.isChoosable(it) && it.writes.length > 0 && !it.declared.ends;
  const chain = latest ? [latest] : [];
  for (let left = STEPS.least + random.below(STEPS.most - STEPS.least); left > 0; left--) {
    const from = random.chance(0.6) ? chain.at(-1) : random.among(chain);
    const goal = from && catalogue.caseOf(from);
    if (from === undefined || goal === undefined) return;
    const [candidates, wishes] = [catalogue.sequelsOf(goal), { favourites: search.subjectsOf(from), accepts }];
    // Mostly one that can be made at once, and otherwise one that may need some other object first.
    search.goal = random.chance(0.3) ? search.choose(candidates) : undefined;
    const call = yield* search.goal ? reach(search, search.goal, wishes) : search.attemptAny(candidates, wishes, true);
    const made = call && catalogue.caseOf(call);
    if (call === undefined || made === undefined || made.writes.length === 0) continue;
    if (made.declared.destroys.length === 0) chain.push(call);
    if (!isSurplus(search, made) && random.chance(AIM.building / 4)) yield* build(search, call);
    else yield* again(search, call);
  }
}
