/** What a sequence did and how it went wrong. Plain data: it crosses between processes. */

import { eachHandle } from '../model/handle-types.ts';
import type { Value } from '../spec/expression/frame.ts';
import type { Case, Spec } from '../spec/spec.ts';
import type { ChosenMode } from '../targets/driver.ts';
import type { Crash } from '../targets/native/crash.ts';

export type Modes = Record<string, ChosenMode>;

export interface Call {
  /** Indexes into the spec's operations and that operation's cases; the case is -1 when none judged the call. */
  operation: number;
  case: number;
  args: Value[];
  modes: Modes | undefined;
  /** The buffers that the answer needed to be larger than usual. Unlike a mode, that is no test in itself. */
  room?: Modes;
  outs: Value[] | undefined;
  error: string | undefined;
  automatic: boolean;
  /** The handles from `firstBorn` up to `endBorn` came from this call and the automatic ones after it. */
  firstBorn: number;
  endBorn: number;
  /** Its position in the sequence as first run; shrinking keeps it. */
  origin: number;
}

export interface Trace {
  calls: Call[];
  /** The type of each handle, as an index into the spec's handle types. */
  handles: number[];
}

export type FaultKind = 'mismatch' | 'crash' | 'hang' | 'memory';

export type Symptom =
  | 'refused'
  | 'accepted'
  | 'wrong-error'
  | 'wrong-result'
  | 'invariant'
  | 'assertion'
  | 'growth'
  | 'state'
  | Exclude<FaultKind, 'mismatch'>;

/** How the last call of a trace broke a requirement. */
export interface Fault {
  kind: FaultKind;
  symptom: Symptom;
  requirement: string;
  expected: string;
  actual: string;
  parameter?: string;
  /** A list has just the items that it should have, in another order. */
  misordered?: boolean;
  /** The model is still in step, so the sequence could go on. */
  harmless?: boolean;
  /** It took the process with it. */
  fatal?: boolean;
  crash?: Crash;
}

export interface Failed {
  trace: Trace;
  fault: Fault;
}

/** The case that judged the call, if any did. */
export function caseOf(spec: Spec, call: Pick<Call, 'operation' | 'case'>): Case | undefined {
  return spec.operations[call.operation]?.cases[call.case];
}

/** Those that it was given. */
export function handlesIn(spec: Spec, call: Call): number[] {
  const found: number[] = [];
  for (const [at, { type }] of (spec.operations[call.operation]?.inputs ?? []).entries())
    eachHandle(type, call.args[at] ?? null, (it) => found.push(it));
  return found;
}

export function lastCall(trace: Trace): Call {
  return trace.calls.at(-1) as Call;
}

/** The calls that were chosen, without those that follow from them. */
export function chosenCalls(trace: Trace): Call[] {
  return trace.calls.filter((call) => !call.automatic);
}
