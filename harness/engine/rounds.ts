/** Divides a budget of calls into rounds of jobs. Nothing here depends on the number of workers. */
import { type Drill, type Drills, lengthOf } from './drills.ts';
import { sequenceLength } from './explore/mix.ts';

/** Early rounds are small, since a library's commonest defects show at once and spoil most sequences. */
const FIRST_ROUND = 1200;
const SMALLEST_JOB = 400;
const LARGEST_JOB = 20_000;
const JOBS_IN_A_ROUND = 24;
const MOST_JOBS = 64;

export interface Shard {
  index: number;
  count: number;
}

/** One job's part of a round: sequences by number and length. A drill is one sequence. */
export interface Share {
  sequences: [number, number][];
  drill?: Drill;
}

export class Rounds {
  private drawn = 0;
  private planned = 0;
  private pace = 0;
  private readonly seed: number;
  private readonly budget: number;
  private readonly shard: Shard;
  private readonly drills: Drills;

  constructor(seed: number, budget: number, shard: Shard, drills: Drills) {
    this.drills = drills;
    this.seed = seed;
    this.budget = budget;
    this.shard = shard;
  }

  /** A sequence number that no other shard draws. */
  nextSequence(): number {
    return this.drawn++ * this.shard.count + this.shard.index - 1;
  }

  /** The next round's jobs; none once `goal` calls are made. */
  next(callsMade: number, deaths = 0, goal = this.budget): Share[] {
    const left = goal - callsMade;
    // Sequences that end early leave calls to make up, but a target that fails at once must not keep us for ever.
    if (left <= 0 || this.planned > 4 * goal + 10 * FIRST_ROUND) return [];
    const largest = Math.min(Math.max(FIRST_ROUND, this.budget / 8), MOST_JOBS * LARGEST_JOB);
    // While crashes are being discovered, a larger round would only meet each of them more often.
    this.pace = this.planned === 0 ? FIRST_ROUND : Math.min(largest, this.pace * (deaths > 3 ? 1.25 : 2));
    const yieldRate =
      this.planned > 0 ? Math.max(0.25, Math.min(1, (callsMade - this.drills.calls) / this.planned)) : 1;
    const drills = this.drills.next(callsMade, Math.min(left, this.pace * yieldRate), left);
    const reserved = drills.reduce((sum, drill) => sum + lengthOf(drill), 0);
    return [
      ...drills.map((drill): Share => ({ sequences: [[this.nextSequence(), lengthOf(drill)]], drill })),
      ...this.divide(Math.ceil(Math.min((left - reserved) / yieldRate, this.pace))),
    ];
  }

  /** Takes the number of calls that a job of the last round made. */
  review({ drill }: Share, calls: number): void {
    if (drill !== undefined) this.drills.review(drill, calls);
  }

  private divide(size: number): Share[] {
    const jobSize = Math.min(LARGEST_JOB, Math.max(SMALLEST_JOB, size / JOBS_IN_A_ROUND));
    const jobs: Share[] = [];
    for (let total = 0, inJob = jobSize; total < size; ) {
      const sequence = this.nextSequence();
      const length = Math.min(sequenceLength(this.seed, sequence), Math.max(size - total, Math.min(20, this.budget)));
      if (inJob >= jobSize) {
        jobs.push({ sequences: [] });
        inJob = 0;
      }
      jobs.at(-1)?.sequences.push([sequence, length]);
      inJob += length;
      total += length;
      this.planned += length;
    }
    return jobs;
  }
}
