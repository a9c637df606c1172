/** Runs jobs so that a worker's death comes back as a failure with a trace, like any other. */

import { requirementOf } from '../../model/profile.ts';
import type { Spec } from '../../spec/spec.ts';
import { type Call, lastCall, type Trace } from '../trace.ts';
import {
  type Death,
  type Executor,
  emptyReport,
  type Failure,
  type Job,
  type Report,
  type RunHow,
} from '../work/jobs.ts';

export interface Outcome extends Report {
  output?: string;
}

const RECOVERIES = 3;
/** Leaked instances cost memory, and so processes too. A death in this many jobs costs about as much. */
const JOBS_FOR_A_DEATH = 200;

export class Lab {
  readonly spec: Spec;
  private readonly executor: Executor;
  private jobs = 0;
  /** Deaths while releasing leftover instances. */
  private untidyDeaths = 0;
  /** A process has died between calls, as of a promise that nobody awaited. */
  private lingers = false;

  constructor(spec: Spec, executor: Executor) {
    this.spec = spec;
    this.executor = executor;
  }

  async perform(job: Job, how?: RunHow): Promise<Outcome> {
    const deadly = this.untidyDeaths > 2 + this.jobs / JOBS_FOR_A_DEATH;
    const untidy = job.untidy ?? (how?.fresh || deadly ? 'all' : this.untidyDeaths > 0 ? 'failed' : undefined);
    const { lingers } = this;
    const { report, death, output } = await this.executor.run({ ...job, untidy, lingers }, how);
    this.jobs += job.kind === 'search' ? (report?.found ?? death?.sequence ?? job.traces.length - 1) + 1 : 1;
    if (report) return { ...report, output };
    if (death.belated && !lingers) {
      this.lingers = true;
      return this.perform(job, how);
    }
    if (death.tidying) {
      this.untidyDeaths++;
      return this.perform({ ...job, untidy: 'all' }, how);
    }
    if (job.kind === 'search') {
      const { traces, wanted, triggers } = job;
      const fatal: Job = { kind: 'replay', trace: traces[death.sequence] as Trace, wanted, triggers, untidy };
      return { ...(await this.recover(fatal, { ...death, sequence: 0 }, output)), output, found: death.sequence };
    }
    return { ...(await this.recover({ ...job, untidy }, death, output)), output };
  }

  /** Jobs are repeatable, so running this one again up to the fatal call gives its trace and its counts. */
  private async recover(job: Job, first: Death, output: string | undefined): Promise<Report> {
    let death = first;
    let report: Report | undefined;
    // Of an audit's death, only the operation matters.
    for (
      let left = job.kind === 'audit' ? 0 : RECOVERIES;
      left > 0 && report === undefined && (death.call >= 0 || job.kind === 'churn');
      left--
    ) {
      const untidy = left < RECOVERIES || job.kind !== 'explore' ? 'all' : job.untidy;
      const answer = await this.executor.run(
        { ...job, untidy, lingers: this.lingers, stop: { sequence: death.sequence, call: death.call } },
        { risky: true },
      );
      report = answer.report;
      if (answer.death && !answer.death.tidying) death = answer.death;
    }
    report ??= emptyReport();
    const reached =
      report.trace?.calls.length === death.call + 1 && report.trace.calls.at(-1)?.operation === death.operation;
    const after = ({ calls = [], handles = [] }: Partial<Trace> = {}): Trace => ({
      calls: [...calls, bareCall(death.operation)],
      handles,
    });
    // Of a churn check's many cycles, the first stands for all.
    const trace = reached ? (report.trace as Trace) : after(job.kind === 'churn' ? report.trace : undefined);
    const requirement = requirementOf(this.spec, death.operation, Math.max(0, lastCall(trace).case));
    const failure: Failure = {
      trace,
      fault: { ...death.fault, requirement },
      tainted: false,
      approach: reached ? undefined : after(report.trace),
      output,
      sequence: death.sequence,
    };
    return { ...report, trace, failures: [...(job.kind === 'explore' ? report.failures : []), failure] };
  }
}

/** All that is known of a fatal call that the job would not lead to again. */
function bareCall(operation: number): Call {
  const unknown = { args: [], modes: undefined, outs: undefined, error: undefined };
  return { operation, case: -1, ...unknown, automatic: false, firstBorn: 0, endBorn: 0, origin: 0 };
}
