/** Runs jobs so that a worker's death comes back as a failure with a trace, like any other. */
import { type Call, lastCall, requirementOf, type Trace } from '../model/trace.ts';
import type { Spec } from '../spec/spec.ts';
import { type Death, type Executor, emptyReport, type Failure, type Job, type Report, type RunHow } from './jobs.ts';

const RECOVERIES = 3;
/** Leaked instances cost memory, and so processes too. A death in this many sequences costs about as much. */
const SEQUENCES_FOR_A_DEATH = 2000;

/** All that is known of a fatal call that the job would not lead to again. */
function bareCall(operation: number): Call {
  const unknown = { args: [], modes: undefined, outs: undefined, error: undefined };
  return { operation, case: -1, ...unknown, automatic: false, firstBorn: 0, endBorn: 0, origin: 0 };
}

export const failuresIn = ({ results }: Report): Failure[] => results.flatMap(({ failure }) => failure ?? []);

export class Dispatcher {
  readonly spec: Spec;
  private readonly executor: Executor;
  private sequences = 0;
  /** Deaths while releasing leftover instances. */
  private untidyDeaths = 0;
  /** A process has died between calls, as of a promise that nobody awaited. */
  private lingers = false;

  constructor(spec: Spec, executor: Executor) {
    this.spec = spec;
    this.executor = executor;
  }

  async perform(job: Job, how?: RunHow): Promise<Report> {
    const deadly = this.untidyDeaths > 2 + this.sequences / SEQUENCES_FOR_A_DEATH;
    const untidy = job.untidy ?? (how?.fresh || deadly ? 'all' : this.untidyDeaths > 0 ? 'failed' : undefined);
    const { lingers } = this;
    const { report, death, output } = await this.executor.run({ ...job, untidy, lingers }, how);
    this.sequences += report?.results.length ?? 1;
    if (death?.belated && !lingers) {
      this.lingers = true;
      return this.perform(job, how);
    }
    if (death?.tidying) {
      this.untidyDeaths++;
      return this.perform({ ...job, untidy: 'all' }, how);
    }
    const whole = report ?? (await this.recover({ ...job, untidy }, death, how));
    const failure = whole.results.at(-1)?.failure;
    if (failure) failure.output = output;
    return whole;
  }

  /** Jobs are repeatable, so running this one again up to the fatal call gives its trace and its counts. */
  private async recover(job: Job, first: Death, how: RunHow | undefined): Promise<Report> {
    let death = first;
    let report: Report | undefined;
    // Of an inspection's death, only the operation matters.
    const isTraceable = (): boolean => job.kind === 'script' || (death.call >= 0 && job.kind !== 'inspect');
    for (let left = RECOVERIES; left > 0 && report === undefined && isTraceable(); left--) {
      const untidy = left < RECOVERIES || job.kind !== 'explore' ? 'all' : job.untidy;
      const stop = { sequence: death.sequence, call: death.call };
      const answer = await this.executor.run(
        { ...job, untidy, lingers: this.lingers, stop },
        { risky: true, impatient: how?.impatient ?? false },
      );
      report = answer.report;
      if (answer.death && !answer.death.tidying) death = answer.death;
    }
    report ??= emptyReport();
    const results = Array.from({ length: death.sequence + 1 }, (_, at) => report.results[at] ?? {});
    const { trace: made = { calls: [], handles: [] }, ...rest } = results.at(-1) ?? {};
    const reached = made.calls.length === death.call + 1 && made.calls.at(-1)?.operation === death.operation;
    // Of a churn check's many cycles, the first stands for all.
    const trace: Trace = reached ? made : { ...made, calls: [...made.calls, bareCall(death.operation)] };
    const requirement = requirementOf(this.spec, { ...lastCall(trace), case: Math.max(0, lastCall(trace).case) });
    const failure = { trace, fault: { ...death.fault, requirement } };
    return { ...report, results: results.with(-1, { ...rest, trace, failure }), spent: true };
  }
}
