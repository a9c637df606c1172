/** The traces that were the first to reach a case, a branch of the model or some code of the target. */
import type { Trace } from '../model/trace.ts';
import type { Discovery } from './jobs.ts';
import type { Random } from './random.ts';
import { CORPUS } from './tuning.ts';

export class Corpus {
  readonly entries: (Discovery & { uses: number })[] = [];
  private readonly seen = new Set<number>();

  features(): number[] {
    return [...this.seen];
  }

  /** Whether it has reached something new. A full corpus drops the trace that has had the most turns. */
  add({ features, trace }: Discovery): boolean {
    const news = features.filter((it) => !this.seen.has(it));
    if (news.length === 0) return false;
    for (const feature of news) this.seen.add(feature);
    if (this.entries.length === CORPUS.entries) {
      const most = Math.max(...this.entries.map(({ uses }) => uses));
      this.entries.splice(
        this.entries.findIndex(({ uses }) => uses === most),
        1,
      );
    }
    this.entries.push({ features: news, trace, uses: 0 });
    return true;
  }

  /** Mostly one that has had few turns, or whose case the run wants more of. */
  draw(random: Random, emphasis: number[]): Trace | undefined {
    const worth = ({ features: [first = 0], uses }: Corpus['entries'][number]): number =>
      (emphasis[first] ?? 1) / (1 + uses);
    const rivals = [0, 1, 2].flatMap(() => random.among(this.entries) ?? []);
    const [entry] = rivals.sort((one, other) => worth(other) - worth(one));
    if (entry) entry.uses++;
    return entry?.trace;
  }
}
