/**
 * Divides a sequence into episodes and gives each its mix of calls. Most sequences are plotted: each episode is built
 * around one case, on the state that the earlier ones left. The others mix a random subset of the operations.
 */

import { overlaps } from '../../model/profile.ts';
import type { Spec } from '../../spec/spec.ts';
import { Random, Weighted } from '../random.ts';
import type { Caller } from './caller.ts';
import type { Catalogue } from './catalogue.ts';
import { chooseOperations, GROWING, weigh } from './mix.ts';
import type { Move, Moves, Step } from './moves.ts';
import { castFor, pump, starFor, weighCast } from './plot.ts';

const PLOTTED = 0.85;
const PUMPED = 0.55;
/** Until this many calls have been made, there is next to nothing to work on. */
const FRESH = 10;
/** The weight of those that look at what an opening did, and the calls that they add to the first episode. */
const OPENING_INSPECTION = 20;

/** Every field is always there, since it is read for each call and V8 is quickest with one shape. */
export interface Episode {
  mix: Weighted<Step>;
  goal: Move | undefined;
  /** It only prepares the state for the next one: with the goal's whole cast, or by repeating one call. */
  building: 'cast' | 'pump' | undefined;
  /** The number of the call that starts the next episode. */
  until: number;
}

export class Director {
  private random = new Random(0, 0);
  private length = 0;
  /** The subset of a sequence that is not plotted. */
  private operations: number[] | undefined;
  private goal: Move | undefined;
  private quest: Move | undefined;
  /** The episode that follows the one that builds for it. */
  private act: Episode | undefined;
  /** The observers that can see what an opening did. */
  private readonly inspectors = new Set<Move>();
  private focus = new Weighted<number>();
  private goals = new Weighted<Move>();
  private readonly spec: Spec;
  private readonly catalogue: Catalogue;
  private readonly moves: Moves;

  constructor(spec: Spec, catalogue: Catalogue, moves: Moves) {
    this.spec = spec;
    this.catalogue = catalogue;
    this.moves = moves;
  }

  favourRare(caller: Caller): void {
    const { catalogue, moves } = this;
    const bias = (operation: number): number => (catalogue.profile(operation).role === 'mutator' ? 1.5 : 1);
    this.focus = new Weighted();
    for (const operation of catalogue.ordinary) {
      const rarity = Math.max(1, ...moves.of(operation).map(({ aim }) => caller.rarity(operation, aim)));
      this.focus.add(operation, Math.sqrt(this.spec.operations[operation]?.weight ?? 1) * rarity * bias(operation));
    }
    this.goals = new Weighted();
    const hits = moves.all.map(({ operation, aim }) => Math.min(caller.hits(operation, aim), Number.MAX_SAFE_INTEGER));
    const typical = hits.toSorted((a, b) => a - b)[hits.length >> 1] ?? 0;
    for (const [at, move] of moves.all.entries()) {
      // Bounded, as some cases are out of reach for a target.
      const neglect = Math.max(0.6, Math.min(3, Math.sqrt((typical + 2) / ((hits[at] as number) + 2))));
      this.goals.add(move, Math.sqrt(Math.min(move.weight, 2)) * neglect * bias(move.operation));
    }
  }

  begin(random: Random, length: number, focus: number | undefined): void {
    const { catalogue } = this;
    this.random = random;
    this.length = length;
    this.goal = undefined;
    this.quest = undefined;
    this.act = undefined;
    this.inspectors.clear();
    this.operations = undefined;
    if (focus !== undefined) {
      const types = new Set(catalogue.profile(focus).takes);
      const destroyers = catalogue.ordinary.filter(
        (it) => catalogue.profile(it).destroys && overlaps(catalogue.profile(it).takes, types),
      );
      const only = new Weighted<number>();
      only.add(focus, 1);
      this.operations = [...chooseOperations(catalogue, only, random, length >= GROWING), ...destroyers, ...destroyers];
    } else if (!random.chance(PLOTTED)) {
      this.operations = chooseOperations(catalogue, this.focus, random, length >= GROWING);
    }
  }

  /** Every episode is built around this move, until it is called without one. */
  insist(move: Move | undefined): void {
    this.quest = move;
    this.operations = undefined;
    this.act = undefined;
  }

  /** Takes a move of an opening or a drill. The first episode is then likely to build on it, and looks at what it did. */
  follow(move: Move | undefined): void {
    this.goal = move ?? this.goal;
    for (const witness of move?.inspection ?? []) this.inspectors.add(witness);
  }

  nextEpisode(made: number): Episode {
    const { spec, catalogue, random, length, operations } = this;
    const growing = length >= GROWING;
    const prepared = this.act;
    this.act = undefined;
    if (prepared !== undefined) return prepared;
    const goal = operations ? undefined : (this.quest ?? this.nextGoal());
    if (goal === undefined) {
      const until = made + (growing ? Math.ceil(length / (1 + random.below(4))) : length);
      const mix = weigh(spec, catalogue, operations ?? catalogue.ordinary, random, growing);
      return { mix, goal, building: undefined, until };
    }
    this.goal = goal;
    const cast = castFor(goal, this.moves, catalogue, random);
    for (const [step, weight] of cast) {
      const { destroys, role } = catalogue.profile(step.operation);
      cast.set(step, weight * (destroys || role === 'observer' ? 0.3 : 1) * random.among([1, 1, 2, growing ? 16 : 6]));
    }
    const act: Episode = {
      mix: weighCast(cast, goal, random.among([0.4, 0.8, 2])),
      goal,
      building: undefined,
      until: made + 8 + random.below(25),
    };
    if (this.inspectors.size > 0) {
      for (const witness of this.inspectors) act.mix.add(witness, OPENING_INSPECTION / this.inspectors.size);
      this.inspectors.clear();
      act.until += OPENING_INSPECTION;
      return act;
    }
    if (this.quest !== undefined || random.chance(made < FRESH ? 0.05 : 0.3)) return act;

    const building = 5 + random.below(growing ? 120 : 30);
    const until = made + building;
    act.until += building;
    this.act = act;
    const star = random.chance(PUMPED) ? starFor(goal, this.moves, random) : undefined;
    if (star === undefined) return { mix: weighCast(cast, goal, 0.02), goal: undefined, building: 'cast', until };
    // What has cost many calls to build is worth showing to every observer.
    for (const witness of star.inspection) act.mix.add(witness, 8 / star.inspection.length);
    return { mix: pump(star, catalogue, random), goal: undefined, building: 'pump', until };
  }

  /** Often one that works on what the last goal did, so that features meet. */
  private nextGoal(): Move | undefined {
    const { random, goal: last } = this;
    let goal = this.goals.draw(random);
    if (last === undefined || random.chance(0.3)) return goal;
    const { touches } = this.catalogue.profile(last.operation);
    const isShared = (variable: number): boolean => last.shows.includes(variable) || last.writes.includes(variable);
    const related = ({ operation, shows, affects }: Move): boolean =>
      this.catalogue.profile(operation).takes.some((type) => touches.includes(type)) &&
      (shows.some(isShared) || affects.some(isShared));
    for (let left = 8; left > 0 && goal !== undefined && !related(goal); left--) goal = this.goals.draw(random);
    return goal;
  }
}
