/** The calls that an episode makes around its goal: those that build what the goal works on, and what those need. */
import { type Random, Weighted } from '../random.ts';
import type { Catalogue } from './catalogue.ts';
import type { Move, Moves, Step } from './moves.ts';

/** How far back from the goal the cast reaches. */
const DEPTH = 2;

/** The weights say how much each step has to do with the goal. */
export function castFor(goal: Move, moves: Moves, catalogue: Catalogue, random: Random): Map<Step, number> {
  const cast = new Map<Step, number>();
  const supplied = new Set<number>();
  const hire = (step: Step | undefined, weight: number, depth: number): void => {
    if (step === undefined || cast.has(step)) return;
    cast.set(step, weight);
    const move = step.aim === undefined ? random.among(moves.of(step.operation)) : (step as Move);
    if (move !== undefined && depth + 1 < DEPTH) support(move, depth + 1);
  };
  const support = (move: Move, depth: number): void => {
    for (let left = depth === 0 ? 2 + random.below(3) : random.below(2); left > 0; left--) {
      const writer = moves.writersOf(move.matters.draw(random))?.draw(random);
      if (writer !== goal) hire(writer, depth === 0 ? 2 : 1, depth);
    }
    for (const type of catalogue.profile(move.operation).takes) {
      const starters = catalogue.starters[type] ?? [];
      if (supplied.has(type) || starters.length === 0) continue;
      supplied.add(type);
      // What a starter takes is needed however far back it is.
      hire({ operation: random.among(starters) }, 2, 0);
    }
  };
  support(goal, 0);
  return cast;
}

/** The goal's `share` of the calls does not depend on the size of its cast. */
export function weighCast(cast: Map<Step, number>, goal: Move, share: number): Weighted<Step> {
  const weighted = new Weighted<Step>();
  let total = 0;
  for (const [step, weight] of cast) {
    weighted.add(step, weight);
    total += weight;
  }
  weighted.add(goal, total === 0 ? 1 : total * share);
  return weighted;
}

/** A call that, when repeated, grows what the goal works on. */
export function starFor(goal: Move, moves: Moves, random: Random): Move | undefined {
  const draw = (): Move | undefined => moves.writersOf(goal.matters.draw(random))?.draw(random);
  const [one, other] = [draw(), draw()];
  return (one?.fills.length ?? 0) > 0 && (one?.weight ?? 0) >= (other?.weight ?? 0) / 2 ? one : (other ?? one);
}

/** The star and a supply of handles, which may be scant for one type and ample for another. */
export function pump(star: Move, catalogue: Catalogue, random: Random): Weighted<Step> {
  const mix = new Weighted<Step>();
  mix.add(star, 1);
  const { takes } = catalogue.profile(star.operation);
  for (const type of takes) {
    const starters = catalogue.starters[type] ?? [];
    const supply = takes.length === 1 ? random.among([0.3, 0.6, 1]) : random.among([0.03, 0.15, 0.6]);
    if (starters.length > 0) mix.add({ operation: random.among(starters) }, supply);
  }
  return mix;
}
