/** Puts one sequence together from the sources. */
import { allCases, type CaseProfile } from '../../model/profile.ts';
import { chosenCalls, type Trace } from '../../model/trace.ts';
import type { ScriptStep } from '../../spec/spec.ts';
import type { Edit, Sequence, Variant } from '../jobs.ts';
import { Weighted } from '../random.ts';
import { SEQUENCE } from '../tuning.ts';
import type { Calls } from '../worker/loop.ts';
import { aimed } from './aimed.ts';
import { destroyInstances, tendInstances } from './instances.ts';
import { random } from './random.ts';
import { reach } from './reach.ts';
import { Replay } from './replay.ts';
import { scale } from './scale.ts';
import { Script } from './script.ts';
import type { Search, Source } from './search.ts';
import { latestChange, sequels } from './sequels.ts';
import { askAll, sweep, witnessed } from './witness.ts';

/** After this many stretches in a row without a call, a sequence gives up. */
const IDLE_STRETCHES = 6;

/** Its calls are the sequence's own, and are numbered with the rest. */
const opened = (search: Search, variant: Variant): Calls =>
  new Replay(search, variant, true).calls((proposal) => delete proposal.origin);

/** A trace of the corpus, mostly with one call drawn anew or some others slipped in. */
function* fromCorpus(search: Search, trace: Trace): Calls {
  const calls = chosenCalls(trace);
  const { origin: at, args } = search.random.among([calls.at(-1), search.random.among(calls)]) ?? {
    origin: 0,
    args: [],
  };
  const edits: (Edit | undefined)[] = [
    undefined,
    { kind: 'insert', at, seed: 0 },
    { kind: 'redraw', at, seed: 0, ...(args.length > 0 && { position: search.random.below(args.length) }) },
  ];
  const edit = search.random.among(edits);
  yield* opened(search, { trace, ...(edit && { edit }) });
}

/** A scenario leaves a state that its author thought worth a look. Each group of them has the same chance. */
const fromScenario: Source = function* (search) {
  const { spec } = search.means.oracle;
  const usable = new Set(search.means.catalogue.goals.map(({ operation }) => spec.operations[operation]?.name));
  const isUsable = (step: ScriptStep): boolean => step.kind !== 'call' || usable.has(step.operation);
  const groups = new Map(spec.requirements.map(({ id, group }) => [id, group]));
  const peers = (id: string): number =>
    spec.scenarios.filter((it) => groups.get(it.requirement) === groups.get(id)).length;
  const scenarios = new Weighted(spec.scenarios, (it) => (it.steps.every(isUsable) ? 1 / peers(it.requirement) : 0));
  const { requirement = '', steps = [] } = scenarios.draw(search.random) ?? {};
  const changes = (step: ScriptStep): boolean => {
    const { role } = step.kind === 'call' ? search.means.oracle.named(step.operation).profile : { role: 'observer' };
    return role === 'mutator';
  };
  const length = search.random.chance(0.25) ? 1 + search.random.below(steps.length) : steps.findLastIndex(changes) + 1;
  yield* new Script(search, requirement, steps.slice(0, length)).calls(true);
};

/** The calls that follow an opening start by looking at what it did, and building on that. */
function* goOn(search: Search): Calls {
  const last = latestChange(search);
  search.goal = last && search.means.catalogue.caseOf(last);
  search.limit += search.calls.length;
  if (last && search.goal && search.uses('witness')) yield* askAll(search, search.goal, search.subjectsOf(last), 8);
  yield* sweep(search, Math.min(search.calls.length, 16));
  if (search.uses('sequels')) yield* witnessed(search, sequels(search));
}

function nextSource(search: Search): Source {
  if (search.uses('sequels') && search.random.chance(SEQUENCE.sequels)) return sequels;
  return !search.uses('aimed') || (search.uses('random') && search.random.chance(SEQUENCE.random)) ? random : aimed;
}

const stretches: Source = function* (search) {
  for (let idle = 0; idle < IDLE_STRETCHES; idle++) {
    const made = search.calls.length;
    yield* tendInstances(search);
    yield* nextSource(search)(search);
    if (search.calls.length > made) idle = -1;
  }
};

export function* explore(search: Search, sequence: Sequence): Calls {
  const { length, opening } = sequence;
  if (sequence.scale !== undefined) {
    yield* scale(search, allCases(search.means.oracle.spec)[sequence.scale] as CaseProfile, sequence.turn ?? 0);
  } else if (opening && length === 0) {
    yield* opened(search, { trace: opening });
  } else {
    if (opening) yield* fromCorpus(search, opening);
    else if (search.uses('scenario') && search.random.chance(SEQUENCE.scenario)) yield* fromScenario(search);
    yield* goOn(search);
    yield* witnessed(search, stretches(search));
    yield* sweep(search, Math.ceil(length / 8));
  }
  yield* destroyInstances(search);
}

/** A short sequence that ends in a misuse, if it can. The handle that has to be dead may be the instance's own. */
export function* misuse(search: Search, goal: CaseProfile): Calls {
  yield* witnessed(search, stretches(search));
  for (let tries = 0; tries < 4; tries++) yield* reach(search, goal);
  const { instance } = search;
  yield* destroyInstances(search);
  search.instance = instance;
  yield* search.attempt(goal);
}
