/** What the sources of one sequence share. A source is a function of this that gives `Calls`. */
import type { LinkedCase } from '../../model/linked.ts';
import type { Oracle } from '../../model/oracle.ts';
import type { CaseProfile } from '../../model/profile.ts';
import type { Call } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { mostSteps, resetSteps } from '../../spec/expression/runtime/work.ts';
import type { Avoidance } from '../avoid/avoidance.ts';
import { type Atom, atomsIn } from '../draw/atoms.ts';
import type { Obstacle, Solver, Wishes } from '../draw/solver.ts';
import type { Values } from '../draw/values.ts';
import { type Random, Weighted } from '../random.ts';
import { count } from '../tally.ts';
import { AIM, type Part, SCALE, SEQUENCE } from '../tuning.ts';
import type { Calls, Loop, Proposal } from '../worker/loop.ts';
import type { Catalogue } from './catalogue.ts';

export type Source = (search: Search) => Calls;

/** What lasts for a job or longer. */
export interface Means {
  oracle: Oracle;
  loop: Loop;
  catalogue: Catalogue;
  values: Values;
  solver: Solver;
  avoidance: Avoidance;
  without: Part[];
  /** By operation, whether the target has it. */
  present: boolean[];
  /** The cases to aim at, and those that lack evidence. */
  aims: Weighted<CaseProfile>;
  lacking: ReadonlySet<number>;
  /** By case: how much the run wants more of it. */
  emphasis: readonly number[];
}

const PARTNERS = 4;

export const isObstacle = (found: Proposal | Obstacle): found is Obstacle => 'variables' in found;

export class Search {
  readonly means: Means;
  readonly random: Random;
  /** The sequence ends at this length. A source that is getting somewhere may raise it. */
  limit: number;
  /** The instance that calls go to; null when there is none, or the spec has none. */
  instance: Value = null;
  /** The case that the present stretch of calls is about. */
  goal: CaseProfile | undefined;
  /** The variables that the sequence may have changed, and its latest query. */
  readonly changed: string[] = [];
  question: Call | undefined;
  readonly style: Record<'variety' | 'watchfulness' | 'keenness' | 'crowd', number> & { restless: boolean };
  /** By handle: the latest others that it has shared a change with, such as the collections that it was put into. */
  private readonly partners: Atom[][] = [];

  /** The queries that the state has grown too large for. */
  private readonly tiring = new Set<number>();

  constructor(means: Means, random: Random, limit: number) {
    this.means = means;
    this.random = random;
    this.limit = limit;
    means.values.begin(random);
    this.style = {
      variety: random.among(SEQUENCE.variety),
      watchfulness: random.among(SEQUENCE.watchfulness),
      keenness: random.among(SEQUENCE.keenness),
      crowd: random.among(SEQUENCE.crowd),
      restless: random.chance(SEQUENCE.restless),
    };
  }

  get calls(): Call[] {
    return this.means.loop.calls;
  }

  get instances(): readonly number[] {
    const { table } = this.means.oracle;
    return table.types.instance < 0 ? [] : table.liveOf(table.types.instance);
  }

  uses(part: Part): boolean {
    return !this.means.without.includes(part);
  }

  /** The live handles of a type, in the present instance. */
  population(type: number): readonly number[] {
    const { table } = this.means.oracle;
    return (
      (this.instance === null || table.types.outer.has(type)
        ? table.outer
        : table.binding(this.instance as number).inner
      )?.live[type] ?? []
    );
  }

  /** Whether a call in this case may be made though another was aimed at. */
  readonly isChoosable = ({ declared }: LinkedCase): boolean => declared.weight > 0 && !declared.misuse;

  find(goal: CaseProfile, wishes: Wishes = {}): Proposal | Obstacle {
    const { oracle, avoidance, solver, loop, catalogue } = this.means;
    if (!catalogue.usable[goal.operation] || avoidance.bans(goal) || this.tiring.has(goal.operation))
      return { variables: [], handles: [], favourites: [] };
    if (this.instance === null && oracle.spec.operations[goal.operation]?.onInstance)
      return { variables: [], handles: [oracle.table.types.instance], favourites: [] };
    count(loop.tally.aims, goal.serial);
    avoidance.cures = [];
    return solver.solve(goal, this.instance, wishes, avoidance.allows);
  }

  /** Makes a call in the case, if the present state allows one. */
  *attempt(goal: CaseProfile | undefined, wishes?: Wishes): Calls<Call | undefined> {
    const found = goal && this.find(goal, wishes);
    return found && !isObstacle(found) ? yield* this.make(found) : undefined;
  }

  /** One of the cases, with a leaning to those that the run wants more of. */
  choose(cases: Weighted<CaseProfile>): CaseProfile | undefined {
    const rivals = [0, 1, 2].flatMap(() => cases.draw(this.random) ?? []);
    return new Weighted(rivals, ({ serial }) => this.means.emphasis[serial] || 0.01).draw(this.random);
  }

  /** A call in whichever of the cases turns out to suit the favourites. A refusal is made only where one was chosen. */
  *attemptAny(cases: Weighted<CaseProfile>, { favourites, accepts }: Wishes, isGoal = false): Calls<Call | undefined> {
    for (let left = AIM.candidates; left > 0; left--) {
      const suits = (it: LinkedCase): boolean => !it.declared.fails && accepts?.(it) === true;
      const goal = this.choose(cases);
      // What applies nearly always would otherwise crowd out the rest.
      if (!goal || !this.random.chance(this.means.emphasis[goal.serial] ?? 1)) continue;
      if (isGoal) this.goal = goal;
      const call = yield* this.attempt(goal, { favourites, accepts: suits, casual: true });
      if (call) return call;
    }
    return undefined;
  }

  *make(proposal: Proposal): Calls<Call | undefined> {
    const { loop, avoidance } = this.means;
    if (this.random.chance(this.style.variety)) proposal.modes = loop.passing.draw(proposal, this.random);
    if (proposal.modes && !avoidance.allows(proposal)) proposal.modes = undefined;
    return yield* this.submit(proposal);
  }

  /** Makes the call as it stands, and takes note of it. */
  *submit(proposal: Proposal): Calls<Call | undefined> {
    const { oracle, values } = this.means;
    const { chosen, operation } = proposal;
    if (chosen.inert) resetSteps();
    const call = yield proposal;
    if (call === undefined) return undefined;
    if (chosen.inert && mostSteps() > SCALE.steps.query) this.tiring.add(call.operation);
    if (operation.declared.onInstance) this.instance = call.args[0] ?? null;
    if (operation.profile.role === 'constructor' || !oracle.table.isLive(this.instance as number))
      this.instance = this.instances.at(-1) ?? null;
    if (chosen.inert) this.question = call;
    if (chosen.inert && !this.random.chance(0.3)) return call;
    const atoms = atomsIn(oracle.spec, call);
    values.remember(atoms, chosen.writes.length > 0);
    if (chosen.inert) return call;
    for (const variable of chosen.writes) if (!this.changed.includes(variable)) this.changed.push(variable);
    const handles = atoms.filter(({ kind }) => kind === 'handle');
    for (const { value } of handles.length > 1 ? handles : []) {
      const others = [...handles, ...(this.partners[value as number] ?? [])];
      const isNews = (it: Atom, at: number): boolean =>
        it.value !== value && others.findIndex((o) => o.value === it.value) === at;
      this.partners[value as number] = others.filter(isNews).slice(0, PARTNERS);
    }
    return call;
  }

  /** What a call can have had an effect on: what it had and, less often, the partners of its handles. */
  subjectsOf(call: Call): Atom[] {
    const own = atomsIn(this.means.oracle.spec, call);
    const partners = own.flatMap(({ kind, value }) => (kind === 'handle' && this.partners[value as number]) || []);
    return [...own, ...partners.filter(() => this.random.chance(0.4))];
  }
}
