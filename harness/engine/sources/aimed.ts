/** A stretch of calls around one case: those that build what it works on, and the case itself, on a few objects. */
import type { LinkedCase } from '../../model/linked.ts';
import type { CaseProfile } from '../../model/profile.ts';
import type { Call } from '../../model/trace.ts';
import type { Atom } from '../draw/atoms.ts';
import { AIM } from '../tuning.ts';
import type { Calls } from '../worker/loop.ts';
import { tendInstances } from './instances.ts';
import { reach } from './reach.ts';
import { Repetition } from './repetition.ts';
import type { Search, Source } from './search.ts';
import { askAll } from './witness.ts';

function writerFor(search: Search, goal: CaseProfile): CaseProfile | undefined {
  const { catalogue } = search.means;
  const variable = catalogue.mattersTo(goal).draw(search.random);
  const writer = variable === undefined ? undefined : search.choose(catalogue.writersOf(variable));
  return writer && catalogue.constructors.includes(writer) ? undefined : writer;
}

/** Whether the case would only add to the objects of a type that there are enough of. */
export function isSurplus(search: Search, goal: CaseProfile): boolean {
  const { creates, takes } = search.means.catalogue.profile(goal);
  const [type] = creates;
  if (type === undefined || goal.declared.creates.length === 0) return false;
  // Those that are made from others of their kind get more room.
  return (
    search.population(type).length >= search.style.crowd * (takes.includes(type) ? 8 : 1) && search.random.chance(0.9)
  );
}

/** Now and then, the same change once more: it finds its own effect there, or leaves a second copy. */
export function* again(search: Search, call: Call, chance: number = AIM.again): Calls {
  const goal = search.means.catalogue.caseOf(call);
  const accepts = (it: LinkedCase): boolean => search.isChoosable(it) && !it.declared.ends;
  if (goal?.writes.length && search.random.chance(chance))
    yield* search.attempt(goal, { args: call.args, accepts, casual: true });
}

/** Repeats a change. It gives what the first and the last repeat had. */
export function* build(search: Search, first: Call | undefined): Calls<Atom[]> {
  if (first === undefined || first.error !== undefined) return [];
  const repetition = new Repetition(search, first);
  const { style } = search;
  const { watchfulness } = style;
  const times = search.random.among(repetition.accumulates ? AIM.repeats : AIM.repeats.slice(0, 3));
  search.limit += times;
  style.watchfulness = Math.min(watchfulness, 2 / times);
  for (let left = times; left > 0 && (yield* repetition.next()); left--);
  style.watchfulness = watchfulness;
  yield* again(search, repetition.made.at(-1) as Call, 3 * AIM.again);
  const subjects = [first, repetition.made.at(-1) as Call].flatMap((it) => search.subjectsOf(it));
  // What has cost many calls to build is worth showing to several queries.
  if (search.uses('witness')) yield* askAll(search, repetition.goal, subjects, 5, AIM.fullest);
  return subjects;
}

export const aimed: Source = function* (search) {
  const { random } = search;
  const goal = search.means.aims.draw(random);
  if (goal === undefined) return;
  search.goal = undefined;
  const writers = Array.from({ length: 2 + random.below(3) }, () => writerFor(search, goal));
  const helpers = [...writers, ...writers.map((it) => it && random.chance(0.3) && writerFor(search, it))].filter(
    (it) => !!it,
  );
  const star = helpers.find(({ declared }) => declared.destroys.length === 0);
  let favourites = star && random.chance(AIM.building) ? yield* build(search, yield* reach(search, star)) : [];
  const [share, preparation] = [random.among([0.3, 0.45, 0.6]), random.among([0, 2, 6, 12])];
  const accepts = (it: LinkedCase): boolean => search.isChoosable(it) && it.writes.length > 0 && !it.declared.ends;
  for (
    let step = 0, misses = 0, steps = helpers.length === 0 ? 2 : preparation + 4 + random.below(16);
    step < steps && misses < 3;
    step++
  ) {
    yield* tendInstances(search);
    const next: CaseProfile =
      (step >= preparation && random.chance(share)) || helpers.length === 0 ? goal : random.among(helpers);
    if (next !== goal && isSurplus(search, next)) continue;
    search.goal = goal;
    const wishes = { favourites: random.chance(0.6) ? favourites : [], accepts: next === goal ? undefined : accepts };
    const call = yield* reach(search, next, wishes);
    if (call) yield* again(search, call);
    if (call === undefined) misses++;
    else if (favourites.length === 0 || random.chance(0.3)) favourites = search.subjectsOf(call);
  }
};
