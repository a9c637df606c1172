/** The shape of results.json. Renderers read this and nothing else. */
import type { Encoded } from './value.ts';

export type Level = 'must' | 'should' | 'open';

export interface TraceCall {
  operation: string;
  /** By parameter name. A handle is `{ $handle: 'set1' }`. */
  args: Record<string, Encoded>;
  /** How parameters were passed, where that was not the plain way. `size` is the length expected of an output. */
  modes?: Record<string, { name: string; size?: number }>;
  /** Absent when the call was refused or never returned. */
  outputs?: Record<string, Encoded>;
  error?: string;
  /** The handles that first appear in this call's outputs. */
  binds?: string[];
  /** The engine made this call to keep the model in step, or as the target's set-up. */
  automatic?: boolean;
  blamed?: boolean;
  /** The call and its outcome on one line, for people. */
  text: string;
}

/** Enough to run a failure again. */
export interface Reproduction {
  trace: TraceCall[];
  /** The requirement of the scenario or churn check to run, in place of the trace. */
  script?: string;
}

/** One operation's way of failing one requirement. */
export interface Failure extends Reproduction {
  operation: string;
  /** `operation/symptom`. With the requirement it identifies a failure across seeds. */
  signature: string;
  message: string;
  /** What the last call of the trace should have done and what it did, for people. */
  expected: string;
  actual: string;
  /** The output of the last call that was wrong, when one was. */
  parameter?: string;
  /** What the implementation printed while the trace ran. */
  output?: string;
}

export interface Finding extends Failure {
  requirement: string;
  level: Level;
  kind: 'mismatch' | 'crash' | 'hang' | 'memory';
  /** It did not recur in a fresh process. */
  flaky: boolean;
  /** Other operations that fail the same requirement in the same way. */
  alsoIn: Failure[];
  /** The command that replays it. */
  replay?: string;
  /** Its C program, relative to results.json. */
  reproducer?: string;
}

export interface RequirementResult {
  id: string;
  level: Level;
  group: string;
  says: string;
  source: string;
  checks: number;
  status: 'pass' | 'fail' | 'unsupported' | 'missing' | 'unexercised';
  /** Why it was not checked. */
  reason?: string;
  /** What the implementation did, where the spec leaves it a choice; sorted. */
  observed?: string[];
}

export interface OperationResult {
  name: string;
  group: string;
  calls: number;
  /** `excluded`: left out by `--only`. */
  status: 'present' | 'missing' | 'unsupported' | 'excluded';
  optional: boolean;
}

export interface SpecIdentity {
  name: string;
  version: string;
  digest: string;
}

export interface TargetResult {
  name: string;
  driver: 'module' | 'lib' | 'exec' | 'tap';
  spec: SpecIdentity;
  verdict: 'conforms' | 'fails' | 'inconclusive';
  /** Why the target could not be started. */
  startError?: string;
  /** The run was stopped before its budget was spent. */
  interrupted?: boolean;
  calls: number;
  seconds: number;
  operations: OperationResult[];
  /** Rules about a native boundary are left out for a target that has none. */
  requirements: RequirementResult[];
  findings: Finding[];
}

export interface Results {
  format: 1;
  spec: SpecIdentity;
  seed: number;
  /** ISO 8601, UTC. */
  started: string;
  strict: boolean;
  shard?: { index: number; count: number };
  targets: TargetResult[];
}
