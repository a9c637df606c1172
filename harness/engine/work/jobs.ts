/** The work that a campaign hands to workers, and what comes back. All of it is plain data. */
import type { ScriptStep, Spec } from '../../spec/spec.ts';
import type { Drill } from '../drills.ts';
import type { Coverage } from '../explore/caller.ts';
import type { Samples } from '../explore/scalars.ts';
import type { Sighting } from '../steering/steering.ts';
import type { Trigger } from '../steering/trigger.ts';
import type { Tally } from '../tally.ts';
import type { Call, Failed, Fault, Symptom, Trace } from '../trace.ts';

/** What every job of a run shares. */
export interface Brief {
  spec: Spec;
  setup: ScriptStep[];
  seed: number;
  /** By operation. */
  included: boolean[];
  samples: Samples;
}

/** What a worker finds out by opening the implementation. */
export interface Abilities {
  present: boolean[];
  /** The passing modes that the driver offers; absent without a native boundary. */
  modes?: string[];
}

/** The failure that a replay is looking for. */
export interface Wanted {
  operation: number;
  symptom?: Symptom;
  requirement?: string;
}

export type Task =
  /** Sequences by number and length. With `misuse`, each ends by aiming at that case, until one gets there. */
  | { kind: 'explore'; sequences: [number, number][]; coverage?: Coverage; misuse?: [number, number]; drill?: Drill }
  /** With `before`, a call of each of those operations is slipped in ahead of the last call. */
  | { kind: 'replay'; trace: Trace; wanted?: Wanted; before?: number[] }
  /** Replays the traces in turn, until one is fatal or fails at the wanted operation with the wanted symptom. */
  | { kind: 'search'; traces: Trace[]; wanted: Wanted }
  /**
   * Replays the trace, and then asks these observers about the state: about `focus` first, or only. `inFull` asks
   * mutators as freely, and keeps the traces. The keys of `suspicious` are asked about too.
   */
  | {
      kind: 'audit';
      trace: Trace;
      focus: number[];
      onlyFocus: boolean;
      asked: number[];
      inFull?: boolean;
      suspicious?: Call;
    }
  | { kind: 'scenario'; index: number }
  /** `without` has the places of steps to leave out of the cycle. */
  | { kind: 'churn'; index: number; without?: number[] };

export type Job = Task & {
  /** Neither the list nor its items change once a job has had them. */
  triggers: readonly Trigger[];
  /** Go only as far as this call, which is known to be fatal. */
  stop?: { sequence: number; call: number };
  /** Which sequences' leftover instances to leave alone, since releasing one has been fatal. */
  untidy?: 'failed' | 'all';
  /** See `Machine.lingers`. */
  lingers?: boolean;
};

export interface Failure extends Failed {
  /** The sequence had made a call that is known to spoil the state. */
  tainted: boolean;
  /** What the implementation printed, if its process ended. */
  output?: string;
  /** Where running the job again did not lead to the fatal call: that sequence as far as it went, and then the call. */
  approach?: Trace;
  /** The job that met it, and the place of its sequence there. */
  job?: Job;
  sequence?: number;
}

export interface Witness {
  operation: number;
  requirement: string;
  /** The model worked its answer out from the state. A refusal or a constant can be wrong whatever the state is. */
  firm: boolean;
  /** A known defect of its own would explain the disagreement too. */
  excused?: boolean;
  /** The calls up to the one that disagreed, from an audit that is `inFull`. */
  failed?: Failed;
}

export interface SpecError {
  message: string;
  trace: Trace;
  /** `slow` took too many steps on a small state, and `outgrown` only on one that exploration had made large. */
  cause: 'mistake' | 'slow' | 'outgrown';
}

export interface Report {
  tally?: Tally;
  /** By trigger; empty unless the job explores. */
  sightings: Sighting[];
  failures: Failure[];
  /** Of a replay or script, or as far as `stop`. */
  trace?: Trace;
  /** The place of the trace at which a search ended early. */
  found?: number;
  /** The observers that disagreed with the model in an audit. */
  witnesses?: Witness[];
  /** Why a script could not be checked. */
  obstacle?: string;
  /** A trigger held back one of a scenario's calls. */
  blocked?: boolean;
  /** Errors in the spec's own expressions: the first with each cause. */
  specErrors: SpecError[];
  /** The worker is of no further use. */
  spent?: boolean;
}

export const emptyReport = (): Report => ({ sightings: [], failures: [], specErrors: [] });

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
  /** It may well end its process, so keep it from those that have warmed up. */
  risky?: boolean;
  /** It is one of many long jobs, and lets others go first. */
  patient?: boolean;
}

/** Where jobs run. The engine does no I/O but through this. */
export interface Executor {
  run(job: Job, how?: RunHow): Promise<Answer>;
}
