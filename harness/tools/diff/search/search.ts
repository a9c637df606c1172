/** For each check or part of the model that was rewritten, looks for a trace that the two specs judge differently. */
import type { CaseProfile } from '../../../model/profile.ts';
import { allCases } from '../../../model/profile.ts';
import { transcribe } from '../../../results/conclusions/transcript.ts';
import type { Spec } from '../../../spec/spec.ts';
import type { Change, Search, Sides } from '../change.ts';
import type { Diff } from '../diff.ts';
import { knownRenames } from '../match-renames.ts';
import { callableOperations } from '../operations.ts';
import type { Parting } from './compare.ts';
import { Explorer } from './explorer.ts';

/** A few seconds for a large spec. The search has one seed, so a gate gives one report. */
const BUDGET = { calls: 20_000, sequences: 2000 };

const citesIn = ({ declared }: CaseProfile): (string | undefined)[] =>
  [declared, ...declared.also].map((check) => check.requirement);

/** What a change is about, in one of the specs. */
class Subject {
  readonly #cases: Set<CaseProfile>;
  readonly requirement: string | undefined;
  readonly operation: number;
  /** It is an invariant, a definition or the like, and no one case's. */
  readonly isEverywhere: boolean;

  constructor(
    spec: Spec,
    { what, name: oldName }: Change,
    nameOf: (kind: 'requirement' | 'operation', name: string) => string,
  ) {
    const requirement = what === 'requirement' ? nameOf('requirement', oldName) : undefined;
    const operation =
      what === 'model' ? spec.operations.findIndex(({ name }) => name === nameOf('operation', oldName)) : -1;
    const isEverywhere =
      what === 'model' ? operation < 0 : spec.invariants.some((each) => each.requirement === requirement);
    [this.requirement, this.operation, this.isEverywhere] = [requirement, operation, isEverywhere];
    this.#cases = new Set(
      allCases(spec).filter(
        (goal) => isEverywhere || goal.operation === operation || (requirement && citesIn(goal).includes(requirement)),
      ),
    );
  }

  /** `callable` has the places of the operations that both specs have alike. */
  isWithin(callable: number[]): boolean {
    return [...this.#cases].some(({ operation }) => callable.includes(operation));
  }

  has(goal: CaseProfile | undefined): boolean {
    return goal !== undefined && this.#cases.has(goal);
  }
}

interface Quest {
  change: Change;
  /** In the old spec, and in the new. */
  subjects: [Subject, Subject];
  search: Search;
}

/**
 * The changes that explain a parting: those to the case that set the models apart, or else to the requirement at which
 * the specs part, or else those that bear on every call. `others` are the requirements that change in any way.
 */
function explaining(
  quests: Quest[],
  others: Set<string | undefined>,
  parting: Parting,
  side: 0 | 1,
  cause: CaseProfile | undefined,
): Quest[] {
  const cited = side === 0 ? [parting.old, parting.next] : [parting.next, parting.old];
  const last = parting.trace.calls.at(-1);
  const specific = quests.filter(({ subjects }) => !subjects[side].isEverywhere);
  const candidates = [
    specific.filter(({ subjects }) => subjects[side].has(cause)),
    quests.filter(({ subjects }) =>
      subjects.some(({ requirement }, at) => requirement && requirement === cited[at]?.requirement),
    ),
    specific.filter(({ subjects }) => !subjects[side].requirement && subjects[side].operation === last?.operation),
    cited.some(({ requirement }) => others.has(requirement))
      ? []
      : quests.filter((quest) => quest.change.what === 'model' && !specific.includes(quest)),
  ];
  return candidates.find(({ length }) => length > 0) ?? [];
}

export async function withSearches(diff: Diff, old: Spec, next: Spec): Promise<Diff> {
  const sides = knownRenames(old, next);
  const callable = callableOperations(sides).map((name) => next.operations.findIndex((it) => it.name === name));
  const quests = diff.changes.flatMap((change): Quest[] => {
    if (change.kind !== 'changed' || change.behaviour !== 'changed') return [];
    const subjects: Quest['subjects'] = [
      new Subject(old, change, (_, name) => name),
      new Subject(next, change, (kind, name) => sides.renaming.newName(kind, name)),
    ];
    return subjects[1].isWithin(callable) ? [{ change, subjects, search: { sequences: 0, calls: 0, reached: 0 } }] : [];
  });
  if (quests.length === 0) return diff;

  const others = new Set(
    diff.changes
      .filter((it) => it.what === 'requirement' && it.kind !== 'renamed' && it.behaviour !== 'reworded')
      .map(({ name }) => name),
  );
  const reversed: Sides = { old: next, next: old, renaming: sides.renaming.inverse() };
  const explorers = [new Explorer(sides), new Explorer(reversed)] as const;
  let [open, calls] = [quests, 0];
  for (let number = 0; number < BUDGET.sequences && calls < BUDGET.calls && open.length > 0; number++) {
    const side = number % 2 === 0 ? 0 : 1;
    const explorer = explorers[side];
    const judged = (goal: CaseProfile | undefined) => {
      calls++;
      for (const { search, subjects } of open) search.reached += Number(subjects[side].has(goal));
    };
    const found = await explorer.explore(
      number >> 1,
      (goal) => open.some(({ subjects }) => subjects[side].has(goal)),
      judged,
    );
    for (const { search } of open) Object.assign(search, { sequences: number + 1, calls });
    if (
      !found ||
      !explaining(quests, others, found, side, explorer.causeOf(found)).some((quest) => open.includes(quest))
    )
      continue;
    const parting = await explorer.shrink(found);
    const verdicts = side === 0 ? { old: parting.old, new: parting.next } : { old: parting.next, new: parting.old };
    for (const { search } of explaining(quests, others, parting, side, explorer.causeOf(parting)))
      search.found ??= { trace: transcribe(explorer.sides.old, parting.trace), ...verdicts };
    open = open.filter(({ search }) => !search.found);
  }
  const searches = new Map(quests.map(({ change, search }) => [change, search]));
  return { ...diff, changes: diff.changes.map((change) => ({ ...change, search: searches.get(change) })) };
}
