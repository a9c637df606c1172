/** The work that a campaign hands to workers, and what comes back. All of it is plain data. */
import type { Call, Failed, Fault, Symptom, Trace } from '../model/trace.ts';
import type { Conditions } from '../spec/expression/condition.ts';
import type { ScriptStep, Spec } from '../spec/spec.ts';
import type { Sabotage } from '../targets/sabotage/sabotage.ts';
import type { Facts } from './avoid/facts.ts';
import type { Trigger } from './avoid/trigger.ts';
import type { Atom } from './draw/atoms.ts';
import type { Tally } from './tally.ts';
import type { Part } from './tuning.ts';

/** What every job of a run shares. */
export interface Brief {
  spec: Spec;
  setup: ScriptStep[];
  seed: number;
  /** By operation. */
  included: boolean[];
  conditions: (Conditions | null)[];
  /** A blank at the end of a string is no part of it. */
  padded: boolean;
  without: Part[];
}

/** What a worker finds out by opening the implementation. */
export interface Abilities {
  present: boolean[];
  /** The passing modes that the driver offers; absent without a native boundary. */
  modes?: string[];
}

export interface Sequence {
  /** With the seed, it decides every choice. */
  number: number;
  length: number;
  /** A trace of the corpus to start from. With a length of 0 it is only replayed. */
  opening?: Trace;
  /** It is a scale test of the case with this serial number, and `length` counts its repeats. */
  scale?: number;
  /** How many of those the case has had before. */
  turn?: number;
}

/** What the run has learnt so far. Cases go by their serial numbers. */
export interface Guide {
  /** By case: how often to aim at it. */
  emphasis: number[];
  /** The cases that lack evidence, and those whose changes are still to be put to the test of a witness. */
  lacking: number[];
  unwitnessed: number[];
  /** The features that the corpus has. Absent if nothing is to be added to it. */
  seen?: number[];
  /** The target's own coverage counts among the features. */
  watchTarget?: boolean;
}

/** A change to a trace as it is replayed. `at` is the `origin` of a call. */
export type Edit =
  /** Its arguments are drawn anew: all, or the one at `position`. With `aim`, a call in that case takes its place. */
  | { kind: 'redraw'; at: number; seed: number; position?: number; aim?: number; favourites?: Atom[] }
  /** Some other calls go before it. */
  | { kind: 'insert'; at: number; seed: number };

export interface Variant {
  trace: Trace;
  edit?: Edit;
}

/** The failure that a replay is looking for. Other wrong answers on the way are passed over. */
export interface Wanted {
  operation: number;
  symptom?: Symptom | undefined;
  requirement?: string | undefined;
}

/** Besides the last call's due answer: the facts of a call, and the model's state before one. Calls go by their origins. */
export interface Details {
  facts?: number;
  state?: number | undefined;
}

export type Task =
  /** With `misuse`, each sequence ends by aiming at that case, until one gets there. */
  | { kind: 'explore'; sequences: Sequence[]; guide: Guide; misuse?: number; keep?: 'traces' }
  | {
      kind: 'replay';
      variants: Variant[];
      /** Without it, a trace ends at its first failure. */
      wanted?: Wanted;
      /** Arguments are held to their domains, as the state now is. */
      inDomain?: boolean;
      /** Stop at the first trace that fails as wanted. */
      untilWanted?: boolean;
      /** What to bring back besides failures. */
      keep?: 'traces' | Details;
    }
  /** Replays the trace, and asks these operations about the state, mostly about what `about` had. `change` is an origin. */
  | {
      kind: 'inspect';
      trace: Trace;
      asked: number[];
      reads: string[];
      /** A call has been refused, so those that show nothing are worth making too. */
      balks: boolean;
      about: Call[];
      change?: number | undefined;
    }
  /** A scenario or a churn check. `without` has the places of steps to leave out of a cycle. */
  | { kind: 'script'; requirement: string; without?: number[] };

export type Job = Task & {
  triggers: readonly Trigger[];
  /** For an audit of the spec: what to do to the target's answers. */
  tamper?: Sabotage | undefined;
  /** Go only as far as this call, which is known to be fatal. */
  stop?: { sequence: number; call: number };
  /** Which sequences' leftover instances to leave alone, since releasing one has been fatal. */
  untidy?: 'failed' | 'all' | undefined;
  /** Each call lasts until what it has put off has happened, so that a death from that is its own. */
  lingers?: boolean;
};

export interface Failure extends Failed {
  /** The sequence before it in the same process, on whose remains it may depend. */
  previous?: Trace | undefined;
  /** What the implementation printed, if its process ended. */
  output?: string | undefined;
}

/** How one sequence of a job went. */
export interface Result {
  failure?: Failure;
  trace?: Trace;
  facts?: Facts;
  state?: string;
  /** If the last call of a replayed trace was made: its case's requirement, and what it had to answer. */
  asked?: string;
  due?: string;
  /** The latest trigger that held back one of its calls, or explained a fault. */
  steered?: Trigger;
}

export interface SpecError {
  message: string;
  trace: Trace;
  /** `slow` took too many steps on a small state, and `outgrown` only on one that exploration had made large. */
  cause: 'mistake' | 'slow' | 'outgrown';
}

/** A trace, and what it was the first to reach. */
export interface Discovery {
  features: number[];
  trace: Trace;
}

export interface Report {
  tally?: Tally;
  /** By sequence, as far as the job went. */
  results: Result[];
  discoveries: Discovery[];
  /** Of an inspection: the answers that the model disagrees with, and the operations that saw `change` made. */
  dissent?: Failed[];
  assent?: number[];
  /** Why a script could not be checked. */
  obstacle?: string | undefined;
  /** Errors in the spec's own expressions: the first with each cause. */
  specErrors: SpecError[];
  /** The worker is of no further use. */
  spent?: boolean;
}

export const emptyReport = (): Report => ({ results: [], discoveries: [], specErrors: [] });

/** A worker ended during a job. */
export interface Death {
  fault: Omit<Fault, 'requirement'>;
  sequence: number;
  call: number;
  operation: number;
  tidying: boolean;
  /** No call was under way, and the implementation can run between calls. */
  belated: boolean;
}

export type Answer = ({ report: Report; death?: undefined } | { report?: undefined; death: Death }) & {
  /** What the implementation printed, when the job ran in a fresh worker or ended it. */
  output?: string;
};

export interface RunHow {
  /** In a process that has made no call, and that takes no further job. */
  fresh?: boolean;
  /** Give up on a call sooner than usual, as a hang or runaway memory is expected. */
  impatient?: boolean;
  /** It may well end its process, so keep it from the workers whose code is warm. */
  risky?: boolean;
}

/** Where jobs run. The engine does no I/O but through this. */
export interface Executor {
  run(job: Job, how?: RunHow): Promise<Answer>;
}
