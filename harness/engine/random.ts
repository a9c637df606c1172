import fc from 'fast-check';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** One-to-one on 32 bits, so that different sequence numbers never share a stream. */
function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** One stream of fast-check's generator, named by the run's seed and a number. */
export class Random {
  private readonly generator: { next(): number };
  private readonly values: fc.Random;

  constructor(seed: number, stream: number) {
    const run = scramble(scramble(seed) + Math.floor(seed / 2 ** 32));
    this.generator = xoroshiro128plus(scramble(run + Math.imul(stream, 0x9e3779b9)));
    // The first outputs mirror the seed too closely.
    for (let warming = 0; warming < 4; warming++) this.generator.next();
    this.values = new fc.Random(xoroshiro128plus(this.generator.next()));
  }

  draw<T>(arbitrary: fc.Arbitrary<T>): T {
    return arbitrary.generate(this.values, undefined).value;
  }

  /** From 0 up to, but not, 1. */
  fraction(): number {
    return (this.generator.next() >>> 0) / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  among<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const ranked = items.map((item) => ({ item, rank: this.fraction() }));
    return ranked.sort((one, other) => one.rank - other.rank).map(({ item }) => item);
  }
}

/** Draws items in proportion to their weights. */
export class Weighted<T> {
  readonly items: T[] = [];
  private readonly totals: number[] = [];
  private total = 0;

  constructor(items: readonly T[], weightOf: (item: T) => number) {
    for (const item of items) {
      const weight = weightOf(item);
      if (!(weight > 0)) continue;
      this.total += weight;
      this.items.push(item);
      this.totals.push(this.total);
    }
  }

  draw(random: Random): T | undefined {
    const target = random.fraction() * this.total;
    let [low, high] = [0, this.totals.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.totals[middle] as number) > target) high = middle;
      else low = middle + 1;
    }
    return this.items[low];
  }
}
