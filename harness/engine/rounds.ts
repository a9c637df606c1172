/**
 * Plans exploration as rounds of jobs. What one round teaches takes effect in the next. Nothing here depends on the
 * budget, the clock or the number of workers, so a shorter run is the start of a longer one.
 */
import { allCases, type CaseProfile, profilesOf } from '../model/profile.ts';
import type { Spec } from '../spec/spec.ts';
import type { Corpus } from './corpus.ts';
import type { Guide, Sequence } from './jobs.ts';
import { Random } from './random.ts';
import { weightOf } from './sources/catalogue.ts';
import { repeatsAt } from './sources/scale.ts';
import type { Tally } from './tally.ts';
import { type Part, ROUNDS, SCALE } from './tuning.ts';

export interface Shard {
  index: number;
  count: number;
}

const PLANNING_STREAM = 0x5bd1e995;
/** A case whose scale tests have grown nothing this often gets no more. */
const MOST_FLOPS = 2;

/** About how many calls the sequences will make. */
export const lengthOf = (sequences: Sequence[]): number =>
  sequences.reduce((sum, { length, scale }) => sum + (scale === undefined ? length : 2 * length), 0);

export class Rounds {
  readonly random: Random;
  private drawn = 0;
  private scaleCalls = 0;
  /** By case: the scale tests that it has had, and how many in a row grew nothing. */
  private readonly scaled = new Map<number, { tests: number; flops: number }>();
  private readonly spec: Spec;
  private readonly shard: Shard;
  private readonly without: readonly Part[];

  constructor(spec: Spec, seed: number, shard: Shard, without: readonly Part[]) {
    this.spec = spec;
    this.shard = shard;
    this.without = without;
    this.random = new Random(seed + PLANNING_STREAM, shard.index);
  }

  /** A sequence number that no other shard draws. */
  nextNumber(): number {
    return this.drawn++ * this.shard.count + this.shard.index - 1;
  }

  /** The sequences of each job. */
  next(made: number, tally: Tally, { emphasis }: Guide, corpus: Corpus): Sequence[][] {
    const { random } = this;
    const size = Math.max(2 * ROUNDS.smallestJob, Math.min(made * ROUNDS.growth, Math.max(ROUNDS.large, made / 10)));
    const jobSize = Math.max(ROUNDS.smallestJob, Math.min(ROUNDS.largestJob, size / ROUNDS.jobs));
    const jobs: Sequence[][] = [];
    for (let total = 0; total < size; total += lengthOf(jobs.at(-1) as Sequence[])) {
      const sequences: Sequence[] = [];
      while (lengthOf(sequences) < jobSize) {
        const [least, most] = random.among(ROUNDS.lengths);
        const length = Math.ceil(Math.min(least + random.below(most - least), Math.max(jobSize, made / 8)));
        const opening =
          !this.without.includes('corpus') && random.chance(ROUNDS.corpus) ? corpus.draw(random, emphasis) : undefined;
        sequences.push({ number: this.nextNumber(), length, ...(opening && { opening }) });
      }
      jobs.push(sequences);
    }
    for (const test of this.scaleTests(made, size, tally)) jobs.splice(random.below(jobs.length), 0, [test]);
    return jobs;
  }

  /** Takes the number of calls that a job has made. */
  review([first]: Sequence[], calls: number): void {
    const record = first?.scale === undefined ? undefined : this.scaled.get(first.scale);
    if (first === undefined || record === undefined) return;
    record.flops = calls < first.length / 2 ? record.flops + 1 : 0;
    this.scaleCalls += calls;
  }

  /** A run may not get through them all, so the operations take turns, and the short tests come first. */
  private scaleTests(made: number, size: number, tally: Tally): Sequence[] {
    const { spec, random } = this;
    const called = tally.calls.filter((it) => it > 0).length;
    if (this.without.includes('scale') || made < Math.max(SCALE.after.all, called * SCALE.after.each)) return [];
    const recordOf = ({ serial }: CaseProfile) => this.scaled.get(serial) ?? { tests: 0, flops: 0 };
    const builds = (it: CaseProfile): boolean => {
      const { ends, misuse, destroys } = it.declared;
      const isMutator = profilesOf(spec)[it.operation]?.role === 'mutator' && weightOf(spec, it) > 0;
      return (
        isMutator && !ends && !misuse && destroys.length === 0 && it.writes.length > 0 && tally.applied[it.serial] !== 0
      );
    };
    const candidates = allCases(spec).filter((it) => builds(it) && recordOf(it).flops < MOST_FLOPS);
    const turnsOf = (it: CaseProfile): number =>
      2 * recordOf(it).tests +
      candidates.reduce((sum, other) => sum + (other.operation === it.operation ? recordOf(other).tests : 0), 0);
    const { early, late, turning } = SCALE.share;
    const credit = Math.min(early * (made + size), turning + late * (made + size)) - this.scaleCalls;
    const tests: Sequence[] = [];
    while (candidates.length > 0 && lengthOf(tests) < credit) {
      const turns = new Map(candidates.map((it) => [it, turnsOf(it) + random.fraction()]));
      const [goal] = candidates.sort((one, other) => (turns.get(one) as number) - (turns.get(other) as number)) as [
        CaseProfile,
      ];
      const record = recordOf(goal);
      this.scaled.set(goal.serial, { ...record, tests: record.tests + 1 });
      tests.push({
        number: this.nextNumber(),
        length: repeatsAt(record.tests),
        scale: goal.serial,
        turn: record.tests,
      });
    }
    return tests;
  }
}
