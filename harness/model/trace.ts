/** What a sequence did and how it went wrong. This is the only form that calls take, and it is plain data. */
import type { Value } from '../spec/expression/frame.ts';
import type { Case, Operation, Spec, Type } from '../spec/spec.ts';
import { eachHandle } from './handle-types.ts';

/** How parameters are passed, where that is not the plain way. `size` is the length that an output will have. */
export type Modes = Record<string, { name: string; size?: number }>;

/** One choice that a domain made: a number, or a value that it picked or drew. */
export type Choice = number | { type: Type; value: Value };

/** Where a call's arguments came from, so that they can be drawn again within their domains. */
export interface Drawn {
  /** The case whose `given` was used. */
  aim: number;
  /** By input; absent for one without a domain, or one that a scenario or a stored trace gave. */
  choices: (Choice[] | undefined)[];
}

export interface Call {
  /** Indexes into the spec's operations and that operation's cases; the case is -1 when none judged the call. */
  operation: number;
  case: number;
  args: Value[];
  modes: Modes | undefined;
  /** The buffers that the answer needed to be larger than usual. Unlike a mode, that is no test in itself. */
  room?: Modes | undefined;
  outs: Value[] | undefined;
  error: string | undefined;
  /** It was made to keep the model in step, or as the target's set-up. */
  automatic: boolean;
  /** The handles from `firstBorn` up to `endBorn` came from this call and the automatic ones after it. */
  firstBorn: number;
  endBorn: number;
  /** Its position in the sequence as first run; shrinking keeps it. */
  origin: number;
  drawn?: Drawn | undefined;
  /** How it went wrong, if the sequence went on all the same. */
  fault?: Fault | undefined;
}

export interface Trace {
  calls: Call[];
  /** The type of each handle, as an index into the spec's handle types. */
  handles: number[];
}

export type FaultKind = 'mismatch' | 'crash' | 'hang' | 'memory';

export type Symptom =
  | 'refused'
  | 'unsupported'
  | 'accepted'
  | 'wrong-error'
  | 'wrong-result'
  | 'invariant'
  | 'assertion'
  | 'growth'
  | 'state'
  /** It was the peer of `--like` that failed, so the call is outside the contract. */
  | 'outside'
  | Exclude<FaultKind, 'mismatch'>;

/** How a call broke a requirement. */
export interface Fault {
  kind: FaultKind;
  symptom: Symptom;
  requirement: string;
  expected: string;
  actual: string;
  parameter?: string;
  /** Where in the target's code it crashed, if that is known. */
  site?: string;
  /** The runner's account of a native crash, which the engine only carries. */
  crash?: unknown;
  /** The peer whose answer was due, where the spec has no rule. */
  unlike?: string;
  /** The model is still in step, so the sequence could go on. */
  harmless?: boolean;
  /** It took the process with it. */
  fatal?: boolean;
}

/** A trace, and the fault of its last call. */
export interface Failed {
  trace: Trace;
  fault: Fault;
}

export function operationOf(spec: Spec, call: Pick<Call, 'operation'>): Operation {
  return spec.operations[call.operation] as Operation;
}

/** The case that judged the call, if any did. */
export function caseOf(spec: Spec, call: Pick<Call, 'operation' | 'case'>): Case | undefined {
  return operationOf(spec, call).cases[call.case];
}

/** The requirement that answers for a call. One whose case cites none still has to succeed, under this made-up id. */
export function requirementOf(spec: Spec, call: Pick<Call, 'operation' | 'case'>): string {
  return caseOf(spec, call)?.requirement ?? `${operationOf(spec, call).name}.succeeds`;
}

const STRENGTH = { must: 2, should: 1, open: 0 };

/** How binding a requirement is: 2 for a `must`, and 0 for one that is `open`. */
export function strengthOf(spec: Spec, id: string): number {
  return STRENGTH[spec.requirements.find((requirement) => requirement.id === id)?.level ?? 'must'];
}

/** Those that it was given. */
export function handlesIn(spec: Spec, call: Call): number[] {
  const found: number[] = [];
  for (const [at, { type }] of operationOf(spec, call).inputs.entries())
    eachHandle(type, call.args[at] ?? null, (it) => found.push(it));
  return found;
}

export const makesHandles = (call: Call): boolean => call.endBorn > call.firstBorn;

/** Whether the call was meant to change the model's state. */
export function changesState(spec: Spec, call: Call): boolean {
  const { updates = [], destroys = [] } = caseOf(spec, call) ?? {};
  return makesHandles(call) || (call.error === undefined && updates.length + destroys.length > 0);
}

export function lastCall(trace: Trace): Call {
  return trace.calls.at(-1) as Call;
}

/** The calls that were chosen, without those that follow from them. */
export function chosenCalls(trace: Trace): Call[] {
  return trace.calls.filter((call) => !call.automatic);
}
