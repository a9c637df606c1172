/** What the page holds for its script to make replay commands of. */
import type { Origin, Reproduction, TargetResult } from '../results.ts';

export interface Replays {
  targets: (Origin & { name: string; driver: TargetResult['driver']; digest: string; like?: string })[];
  /** In the order of the list. */
  findings: ((Reproduction & { target: number; requirement: string; signature: string }) | null)[];
}
