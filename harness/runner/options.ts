import type { EarlierBuild } from '../engine/triage/regressions.ts';
import type { Part } from '../engine/tuning.ts';
import type { StoredFailure } from '../results/conclusions/stored.ts';
import type { Finding, TraceCall } from '../results/results.ts';
import type { ScriptStep, Spec } from '../spec/spec.ts';
import type { Driver, DriverPlan } from '../targets/driver.ts';

export interface Target {
  name: string;
  spec: Spec;
  /** `open` runs the implementation in this process, where coverage tools see it and nothing contains a crash. */
  driver: DriverPlan | { kind: 'in-process'; open(): Promise<Driver> };
  /** Calls to make on each new instance, which is in slot 0; without instances, at the start of each sequence. */
  setup?: ScriptStep[];
  /** Added to the environment of its workers. */
  env?: Record<string, string>;
  /** The peer: another implementation, whose answers are due wherever the spec has no rule. */
  like?: { name: string; driver: DriverPlan; env?: Record<string, string> } | undefined;
}

export interface Progress {
  calls: number;
  budget: number;
  findings: number;
  /** In seconds, where the clock may end the run. */
  time?: { spent: number; limit: number };
  /** The name of the earlier build, while it has its turn. */
  previous?: string;
}

export interface RunOptions {
  seed: number;
  /** The budget; the default grows with the number of operations. Each shard spends its share. */
  calls?: number;
  /** A budget in seconds. With `calls` too, whichever is spent first ends exploration. */
  time?: number;
  /** With the default budget, go on until new failures stop coming, as the update of a baseline should. */
  saturate?: boolean;
  /** Traces to start from, which have to fit the spec, and where to leave those that are worth keeping. */
  corpus?: { traces: TraceCall[][]; keep(traces: TraceCall[][]): void };
  /** Parts of the engine to switch off, for measuring what they earn. */
  without?: Part[];
  /** The default is the number of cores. */
  workers?: number;
  /** Operation or group names. */
  only?: string[];
  /** Seconds for one call. */
  timeout?: number;
  /** `index` counts from 1. */
  shard?: { index: number; count: number };
  strict?: boolean;
  /** A baseline's failures. They are replayed first, and each that recurs is a finding under its own signature. */
  known?: (StoredFailure & { signature: string })[];
  /** Whether an earlier build has a failure too. Such a one is marked `old`, and is no news. */
  isOld?: (failure: StoredFailure) => Promise<boolean>;
  /** That build, for looking behind the triggers of old failures. */
  earlier?: EarlierBuild;
  /** End at the first finding that fails the run. */
  bail?: boolean;
  /** After an error in Plumbline's own code, give what is known so far, and do not throw. */
  salvage?: boolean;
  /** Aborting it ends the run with what is known so far. */
  signal?: AbortSignal;
  /** Hears of each new finding as soon as it is confirmed. The results may still fold it into another. */
  onFinding?: (finding: Finding) => void;
  onProgress?: (progress: Progress) => void;
}
