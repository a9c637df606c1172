import type { Reproduction } from '../results/results.ts';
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
}

export interface Progress {
  calls: number;
  budget: number;
  findings: number;
}

export interface RunOptions {
  seed: number;
  /** The budget; the default grows with the number of operations. Each shard spends its share. */
  calls?: number;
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
  known?: (Reproduction & { requirement: string; signature: string })[];
  /** End after the first round that has a finding which is not known. */
  bail?: boolean;
  /** After an error in Plumbline's own code, give what is known so far, and do not throw. */
  salvage?: boolean;
  /** Aborting it ends the run with what is known so far. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}
