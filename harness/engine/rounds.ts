/** Divides a budget of calls into rounds of jobs. Nothing here depends on the number of workers. */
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

export class Rounds {
  private drawn = 0;
  private planned = 0;
  private pace = 0;
  private readonly seed: number;
  private readonly budget: number;
  private readonly shard: Shard;

  constructor(seed: number, budget: number, shard: Shard) {
    this.seed = seed;
    this.budget = budget;
    this.shard = shard;
  }

  /** A sequence number that no other shard draws. */
  nextSequence(): number {
    return this.drawn++ * this.shard.count + this.shard.index - 1;
  }

  /** The next round's jobs, each a list of sequences by number and length; none once `goal` calls are made. */
  next(callsMade: number, deaths = 0, goal = this.budget): [number, number][][] {
    const left = goal - callsMade;
    // Sequences that end early leave calls to make up, but a target that fails at once must not keep us for ever.
    if (left <= 0 || this.planned > 4 * goal + 10 * FIRST_ROUND) return [];
    const largest = Math.min(Math.max(FIRST_ROUND, this.budget / 8), MOST_JOBS * LARGEST_JOB);
    // While crashes are being discovered, a larger round would only meet each of them more often.
    this.pace = this.planned === 0 ? FIRST_ROUND : Math.min(largest, this.pace * (deaths > 3 ? 1.25 : 2));
    const yieldRate = this.planned > 0 ? Math.max(0.25, Math.min(1, callsMade / this.planned)) : 1;
    const size = Math.ceil(Math.min(left / yieldRate, this.pace, largest));
    const jobSize = Math.min(LARGEST_JOB, Math.max(SMALLEST_JOB, size / JOBS_IN_A_ROUND));

    const jobs: [number, number][][] = [];
    for (let total = 0, inJob = jobSize; total < size; ) {
      const sequence = this.nextSequence();
      const length = Math.min(sequenceLength(this.seed, sequence), Math.max(size - total, Math.min(20, this.budget)));
      if (inJob >= jobSize) {
        jobs.push([]);
        inJob = 0;
      }
      jobs.at(-1)?.push([sequence, length]);
      inJob += length;
      total += length;
      this.planned += length;
    }
    return jobs;
  }
}
