/** Brings about a call in a case. Where the state stands in the way, it first makes the calls that write that state. */
import { type CaseProfile, LIVENESS } from '../../model/profile.ts';
import type { Call } from '../../model/trace.ts';
import type { Atom } from '../draw/atoms.ts';
import type { Obstacle, Wishes } from '../draw/solver.ts';
import { AIM, SEQUENCE } from '../tuning.ts';
import type { Calls } from '../worker/loop.ts';
import { isObstacle, type Search } from './search.ts';

/** The tries that are left, for a case and all that it waits on. */
interface Pursuit {
  effort: number;
}

/** The cases that assign just the constant that the test compares with. */
function settersFor({ means: { catalogue } }: Search, { test, variables }: Obstacle): CaseProfile[] {
  const constants = test?.operands.filter(({ value, inputs }) => value.reads.length + inputs.length === 0) ?? [];
  const texts = test?.operands.length === 0 ? ['true', 'false'] : constants.map(({ value }) => value.text);
  const isSetter = ({ declared }: CaseProfile): boolean =>
    declared.updates.some(({ writes, value }) => variables.includes(writes) && texts.includes(value.text.trim()));
  return texts.length === 0 ? [] : variables.flatMap((it) => catalogue.writersOf(it).items.filter(isSetter));
}

/** A case of the named operation, in which it succeeds if there is one. */
export function goalIn({ random, means }: Search, name: string | undefined): CaseProfile | undefined {
  const own = means.catalogue.goals.filter((it) => means.oracle.spec.operations[it.operation]?.name === name);
  return random.among(own.filter(({ declared }) => !declared.fails)) ?? own[0];
}

/** A case that may take the obstacle away. */
function helperFor(search: Search, goal: CaseProfile, obstacle: Obstacle): CaseProfile | undefined {
  const { random, means } = search;
  const { catalogue, avoidance, oracle } = means;
  const cure = random.among(avoidance.cures);
  if (cure !== undefined) return goalIn(search, cure);
  const absent = obstacle.handles.find(
    (type) => type === oracle.table.types.instance || search.population(type).length === 0,
  );
  if (absent !== undefined) return search.choose(catalogue.makersOf(absent));
  const variables = obstacle.variables.length > 0 ? obstacle.variables : goal.needs;
  const setters = random.chance(0.8) ? settersFor(search, obstacle) : [];
  if (setters.length > 0) return random.among(setters);
  const variable = random.among(variables);
  const type = random.among(obstacle.handles.length > 0 ? obstacle.handles : catalogue.profile(goal).takes);
  // A new instance is the way back to the first state.
  if (variable !== undefined && random.chance(0.04)) return random.among(catalogue.constructors);
  if (variable === LIVENESS && random.chance(0.6))
    return random.among(
      catalogue.changes.filter(
        (it) => it.declared.destroys.length > 0 && catalogue.profile(it).destroys.includes(type),
      ),
    );
  if (variable !== undefined && (type === undefined || random.chance(0.8)))
    return search.choose(catalogue.writersOf(variable));
  return type === undefined ? undefined : catalogue.makersOf(type).draw(random);
}

/** `path` has the cases that wait on this one. */
function* pursue(
  search: Search,
  goal: CaseProfile,
  wishes: Wishes,
  pursuit: Pursuit,
  path: CaseProfile[],
): Calls<Call | undefined> {
  const { catalogue } = search.means;
  const useless: CaseProfile[] = [...path, goal];
  let last: { obstacle: Obstacle; helper: CaseProfile } | undefined;
  let { favourites } = wishes;
  for (let misses = 0; ; ) {
    const found = search.find(goal, { ...wishes, favourites });
    if (!isObstacle(found)) return yield* search.make(found);
    const gained = last && last.obstacle.test === found.test ? (last.obstacle.gap ?? 0) - (found.gap ?? 0) : Number.NaN;
    const closing =
      gained > 0 && (found.gap as number) / gained < AIM.distance * (pursuit.effort > AIM.effort.usual ? 1 : 0.01);
    if (closing) search.limit = Math.max(search.limit, Math.min(2 * AIM.distance, search.calls.length + 20));
    else if (pursuit.effort-- <= 0 || misses++ > pursuit.effort / (1 + path.length) + 1) return undefined;
    if (last && gained < 0) useless.push(last.helper);
    favourites = [...found.favourites, ...(found.test ? [] : (wishes.favourites ?? []))];
    const amounts: Atom[] = Number.isSafeInteger(found.gap) ? [{ kind: 'int', value: found.gap as number }] : [];
    const wanted = { favourites: [...favourites, ...amounts] };

    let helper = closing ? last?.helper : undefined;
    let made = helper && (yield* search.attempt(helper, wanted));
    // Along a distance, the next step is whichever can be taken now.
    for (let left = Number.isFinite(found.gap) ? Math.min(pursuit.effort, 40) : 0; left >= 0 && !made; left--) {
      helper = helperFor(search, goal, found);
      const crowded =
        helper && catalogue.constructors.includes(helper) && search.instances.length >= SEQUENCE.instances;
      if (helper === undefined || crowded || useless.includes(helper)) helper = undefined;
      else if (left > 0) made = yield* search.attempt(helper, wanted);
      else made = yield* pursue(search, helper, wanted, pursuit, [...path, goal]);
    }
    last = helper && made ? { obstacle: found, helper } : undefined;
  }
}

/** A case that lacks evidence is worth a long way round. */
export function reach(search: Search, goal: CaseProfile, wishes: Wishes = {}): Calls<Call | undefined> {
  const determined = search.means.lacking.has(goal.serial) && search.random.chance(0.25);
  return pursue(search, goal, wishes, { effort: determined ? AIM.effort.determined : AIM.effort.usual }, []);
}
