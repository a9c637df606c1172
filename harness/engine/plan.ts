/** What the runner asks of one run. */
import type { Trace } from '../model/trace.ts';
import type { Shard } from './rounds.ts';
import type { Cause } from './triage/cause.ts';
import type { EarlierBuild } from './triage/regressions.ts';
import type { Stored } from './triage/stored.ts';
import type { Triage } from './triage/triage.ts';

export interface Plan {
  budget: number;
  /** Exploration ends after this many calls if they have shown no defect. */
  budgetIfSound: number;
  /** Whether the budget may be exceeded for the requirements that `unproven` gives. */
  overtime: boolean;
  unproven(): ReadonlySet<string>;
  /** Exploration goes on until this many calls in a row have taught nothing new. */
  quietCalls: number;
  isOutOfTime(): boolean;
  /** Whether a cause ends the run. */
  bailsAt: ((cause: Cause) => boolean) | undefined;
  isOld?: Triage['isOld'];
  earlier?: EarlierBuild | undefined;
  shard: Shard;
  workers: number;
  known: Stored[];
  /** Traces to start the corpus from. */
  corpus: Trace[];
  watchTarget: boolean;
  onCause(cause: Cause): void;
  onProgress(progress: { calls: number; budget: number; findings: number }): void;
}
