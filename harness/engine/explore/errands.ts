/** When a call cannot be made, queues one that may open the way, and then the call again. */
import type { Spec } from '../../spec/spec.ts';
import { Random } from '../random.ts';
import type { Steering } from '../steering/steering.ts';
import type { Catalogue } from './catalogue.ts';
import type { Move, Moves, Step } from './moves.ts';

/** How many calls may wait on each other for what they need. */
const LONGEST_CHAIN = 3;

export class Errands {
  private random = new Random(0, 0);
  /** Last first. */
  private queue: Step[] = [];
  /** By variable: 1 if the sequence has put something into it. */
  private readonly filled: Uint8Array;
  private readonly catalogue: Catalogue;
  private readonly moves: Moves;
  private readonly steering: Steering;

  constructor(spec: Spec, catalogue: Catalogue, moves: Moves, steering: Steering) {
    this.filled = new Uint8Array(spec.state.length);
    this.catalogue = catalogue;
    this.moves = moves;
    this.steering = steering;
  }

  begin(random: Random): void {
    this.random = random;
    this.queue = [];
    this.filled.fill(0);
  }

  next(): Step | undefined {
    return this.queue.pop();
  }

  done(move: Move): void {
    for (const variable of move.fills) this.filled[variable] = 1;
  }

  /** Whether the step is an observer that was wanted only to tell the model something that it knows by now. */
  isSettled(step: Step): boolean {
    const move = step.aim === undefined ? undefined : this.moves.find(step.operation, step.aim);
    if (!move?.observes || this.catalogue.profile(step.operation).takes.length > 0) return false;
    return move.fills.length > 0 && move.fills.every((variable) => this.filled[variable] === 1);
  }

  /** A blocked call needs the cure for a known crash. One that the model does not enable needs state or handles. */
  prepareFor(step: Step, obstacle: 'unable' | 'blocked', urgent: boolean): void {
    const { random, queue } = this;
    if (obstacle === 'blocked') {
      const { cures } = this.steering;
      if (cures.length > 0 && queue.length <= LONGEST_CHAIN) queue.push({ operation: random.among(cures) });
      return;
    }
    if (queue.length >= LONGEST_CHAIN || random.chance(urgent ? 0.1 : 0.4)) return;
    const supplier = this.writerFor(step) ?? this.makerFor(step.operation);
    if (supplier !== undefined) queue.push(step, supplier);
  }

  /** Best of all, a writer of something that the step needs and the sequence has not filled yet. */
  private writerFor({ operation, aim }: Step): Step | undefined {
    const { random, moves } = this;
    const move = aim === undefined ? random.among(moves.of(operation)) : moves.find(operation, aim);
    if (move === undefined) return undefined;
    const { needs, matters } = move;
    if (random.chance(0.35)) return undefined;
    const blank = needs.filter((variable) => this.filled[variable] === 0);
    return moves
      .writersOf(blank.length > 0 && random.chance(0.5) ? random.among(blank) : matters.draw(random))
      ?.draw(random);
  }

  private makerFor(operation: number): Step | undefined {
    const { random, catalogue } = this;
    const { takes } = catalogue.profile(operation);
    const type = random.among(takes);
    const makers = (random.chance(0.85) ? catalogue.starters : catalogue.finders)[type] ?? [];
    return makers.length > 0 ? { operation: random.among(makers) } : undefined;
  }
}
