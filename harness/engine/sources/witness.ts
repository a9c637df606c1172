/** Follows each change with the calls that could show it, on the same handles and keys. */
import type { LinkedCase } from '../../model/linked.ts';
import { type CaseProfile, overlaps } from '../../model/profile.ts';
import { type Call, operationOf } from '../../model/trace.ts';
import { equal } from '../../spec/expression/equal.ts';
import type { Parameter } from '../../spec/spec.ts';
import { type Atom, itemOf } from '../draw/atoms.ts';
import type { Calls } from '../worker/loop.ts';
import { reach } from './reach.ts';
import { isObstacle, type Search } from './search.ts';

const MOST_QUERIES = 8;

/** One call that shows the variable. Whichever of its operation's cases the favourites lead to will do. */
export function* ask(
  search: Search,
  variable: string | undefined,
  favourites: Atom[],
  insist = false,
): Calls<Call | undefined> {
  if (variable === undefined) return undefined;
  const witnesses = search.means.catalogue.witnessesOf(variable);
  const accepts = (it: LinkedCase): boolean =>
    search.isChoosable(it) && !it.declared.ends && it.shows.includes(variable);
  const witness = insist ? search.choose(witnesses) : undefined;
  return yield* witness
    ? reach(search, witness, { favourites, accepts })
    : search.attemptAny(witnesses, { favourites, accepts });
}

/** A query that moves a cursor shows a little at a time, so it is made again until it has nothing new to say. */
function* drain(search: Search, first: Call | undefined): Calls {
  const goal = first && search.means.catalogue.caseOf(first);
  if (!goal?.writes.length || search.means.catalogue.profile(goal).role !== 'observer') return;
  let call = first;
  for (let left = MOST_QUERIES; call && call.endBorn === call.firstBorn && left > 0; left--) {
    const next: Call | undefined = yield* search.attempt(goal, {
      args: call.args,
      accepts: search.isChoosable,
      casual: true,
    });
    call = next && !equal(next.outs ?? null, call.outs ?? null) ? next : undefined;
  }
}

/** Each query that shows what the case changes, up to this many. Of several `draws`, the fullest answer is asked for. */
export function* askAll(search: Search, goal: CaseProfile, favourites: Atom[], most: number, draws = 1): Calls {
  const { catalogue, solver } = search.means;
  const affected = catalogue.affectedBy(goal).items;
  const asked = new Set<number>();
  for (const query of search.random.shuffled(catalogue.queries.filter(({ shows }) => overlaps(shows, affected)))) {
    if (asked.size >= most || asked.has(query.operation) || query.declared.fails) continue;
    const [fullest] = Array.from({ length: draws }, () =>
      search.find(query, { favourites, accepts: search.isChoosable }),
    )
      .flatMap((it) => (isObstacle(it) ? [] : it))
      .sort((one, other) => solver.richness(other) - solver.richness(one));
    if (fullest && (yield* search.make(fullest))) asked.add(query.operation);
  }
}

const isBatch = ({ type }: Parameter): boolean => itemOf(type)?.kind === 'handle';

/** What a call has done to many objects at once is read back from all of them at once. */
function* readBack(search: Search, goal: CaseProfile, call: Call): Calls {
  const { catalogue, oracle } = search.means;
  const made = Array.from({ length: call.endBorn - call.firstBorn }, (_, at) => call.firstBorn + at);
  const batch = made.length > 1 ? made : call.args[operationOf(oracle.spec, call).inputs.findIndex(isBatch)];
  if (!Array.isArray(batch) || batch.length < 2 || !search.random.chance(batch.length > 8 ? 0.7 : 0.2)) return;
  const affected = catalogue.affectedBy(goal).items;
  const queries = catalogue.queries.filter(
    (it) => !it.declared.fails && overlaps(it.shows, affected) && operationOf(oracle.spec, it).inputs.some(isBatch),
  );
  const favourites = search.subjectsOf(call);
  for (const query of search.random.shuffled(queries).slice(0, MOST_QUERIES)) {
    const args = operationOf(oracle.spec, query).inputs.map((it) => (isBatch(it) ? batch : undefined));
    if ((yield* search.attempt(query, { args, favourites, casual: true })) && search.random.chance(0.4)) return;
  }
}

function* follow(search: Search, call: Call, question: Call | undefined): Calls {
  const { random, style, means } = search;
  const { catalogue, loop, lacking } = means;
  const goal = catalogue.caseOf(call);
  if (goal === undefined) return;
  const notable =
    goal === search.goal || lacking.has(goal.serial) || (call.modes !== undefined && call.error !== undefined);
  // What `always` records changes with a refusal, and again with the call after it.
  const refused = call.error !== undefined || search.calls[search.calls.lastIndexOf(call) - 1]?.error !== undefined;
  // Few calls are refused for the way in which they pass something, and each such way has its own code in the target.
  if (call.modes && call.error !== undefined) for (const it of catalogue.recorded) yield* ask(search, it, [], true);
  else if (refused && random.chance(notable ? 0.5 : 0.2)) yield* ask(search, random.among(catalogue.recorded), []);
  if (catalogue.profile(call).role === 'constructor' && random.chance(0.2))
    yield* search.attempt(random.among(catalogue.queries));
  const affected = catalogue.affectedBy(goal);
  if (affected.items.length === 0) return;

  // The very query that came before a change is the one whose answer a cache would keep.
  const earlier = question && catalogue.caseOf(question);
  if (earlier && overlaps(earlier.shows, affected.items) && earlier.declared.weight > 0 && random.chance(0.3))
    yield* search.attempt(earlier, { args: question.args, accepts: search.isChoosable });
  if (goal.writes.length > 0) yield* readBack(search, goal, call);
  if (notable && random.chance(0.08)) yield* askAll(search, goal, search.subjectsOf(call), 3 * MOST_QUERIES);
  const unwitnessed = loop.watched.has(goal.serial) && lacking.has(goal.serial);
  for (let left = MOST_QUERIES; left > 0 && random.chance(notable ? style.keenness : style.watchfulness); left--) {
    // Mostly at what the call should have changed, and sometimes at what it should not.
    const variable = random.chance(0.85) ? affected.draw(random) : random.among(search.changed);
    const insist = random.chance(unwitnessed ? 0.3 : 0.03);
    const answer = yield* ask(search, variable, search.subjectsOf(call), insist);
    if (random.chance(0.5)) yield* drain(search, answer);
  }
}

/** The calls of a source, each followed by its witnesses. It ends once the sequence is as long as it should be. */
export function* witnessed(search: Search, calls: Calls<unknown>): Calls {
  let call: Call | undefined;
  while (search.calls.length < search.limit) {
    const { question } = search;
    const next = calls.next(call);
    if (next.done) return;
    call = yield next.value;
    if (call && search.uses('witness')) yield* follow(search, call, question);
  }
}

/** The last calls of a sequence look over all that it has changed. */
export function* sweep(search: Search, queries: number): Calls {
  const { random } = search;
  for (let left = search.uses('witness') ? queries : 0; left > 0; left--) {
    if (search.instances.length > 1) search.instance = random.among(search.instances);
    // Half of the time any query will do, since one that tells little is seldom a witness and may be wrong itself.
    if (random.chance(0.5)) yield* ask(search, random.among(search.changed), []);
    else yield* search.attempt(random.among(search.means.catalogue.queries), { accepts: search.isChoosable });
  }
}
