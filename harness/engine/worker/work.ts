/** One job in a worker: its sequences, and the report of them. */
import type { CaseProfile } from '../../model/profile.ts';
import { caseOf, chosenCalls, type Fault, type Trace } from '../../model/trace.ts';
import { ModelError } from '../../spec/expression/frame.ts';
import { isExhaustion } from '../../spec/expression/runtime/work.ts';
import { Avoidance } from '../avoid/avoidance.ts';
import { Beat } from '../heartbeat.ts';
import { emptyReport, type Job, type Report, type Result } from '../jobs.ts';
import { Random, Weighted } from '../random.ts';
import { release } from '../sources/instances.ts';
import { type Means, Search } from '../sources/search.ts';
import type { JobRunner } from './job-runner.ts';
import type { Calls, Ending, Policy } from './loop.ts';

/** This many calls with long lists can build a state that is too much for an expression with a loop in a loop. */
const CALLS_TO_OUTGROW = 20;

export class Work {
  readonly report: Report = emptyReport();
  readonly means: Means;
  readonly runner: JobRunner;
  /** No further sequence can be run. */
  over = false;
  private readonly job: Job;

  constructor(runner: JobRunner, job: Job) {
    const { oracle, loop, catalogue, values, solver, present, brief } = runner;
    const guide = job.kind === 'explore' ? job.guide : undefined;
    const aims = new Weighted(
      guide ? catalogue.ordinary : [],
      ({ serial }: CaseProfile) => guide?.emphasis[serial] ?? 0,
    );
    const avoidance = new Avoidance(oracle, job.triggers);
    this.runner = runner;
    this.job = job;
    this.means = {
      oracle,
      loop,
      catalogue,
      values,
      solver,
      present,
      avoidance,
      aims,
      without: brief.without,
      lacking: new Set(guide?.lacking),
      emphasis: guide?.emphasis ?? [],
    };
    loop.watched = new Set(guide?.unwitnessed);
  }

  search(number: number, length = 0): Search {
    return new Search(this.means, new Random(this.runner.brief.seed, number), length);
  }

  /** Runs one sequence from the spec's initial state, and adds its result to the report. */
  async sequence(
    source: Calls<Fault | undefined> | Calls,
    policy: Policy,
    result: Result = {},
  ): Promise<{ ending: Ending; trace: Trace }> {
    const { job, report, runner } = this;
    const { loop, avoidance } = this.means;
    const position = report.results.push(result) - 1;
    runner.surroundings.heartbeat[Beat.sequence] = position;
    loop.stopAt = position === job.stop?.sequence ? job.stop.call : -1;
    avoidance.steered = undefined;
    let ending: Ending = 'lost';
    try {
      loop.begin();
      ending = await loop.run(source, policy);
    } catch (error) {
      this.keepSpecError(error);
    }
    const trace = loop.trace();
    if (avoidance.steered) result.steered = avoidance.steered;
    if (typeof ending === 'object') result.failure = { trace, fault: ending };
    if (position === job.stop?.sequence) result.trace = trace;
    report.spent ||= result.failure?.fault.fatal === true;
    // After a misuse the implementation owes nothing, not even a clean end.
    const last = trace.calls.at(-1);
    const misused = last !== undefined && caseOf(runner.brief.spec, last)?.misuse === true;
    this.over ||= report.spent || misused || position === job.stop?.sequence;
    const untidy = job.untidy === 'all' || (job.untidy === 'failed' && ending !== undefined);
    if (!this.over && !untidy && !(ending && last && this.means.catalogue.profile(last).role === 'destructor'))
      await this.tidy();
    return { ending, trace };
  }

  /** Nothing here is judged or counted. */
  private async tidy(): Promise<void> {
    const { loop, avoidance } = this.means;
    const { heartbeat } = this.runner.surroundings;
    const { tally, changes, watched } = loop;
    heartbeat[Beat.tidying] = 1;
    loop.interrupt();
    Object.assign(loop, { calls: [], changes: [], watched: new Set(), stopAt: -1, tally: this.runner.uncounted });
    try {
      const ending = await loop.run(release(this.means), { allows: avoidance.allows, tolerates: () => true });
      this.report.spent ||= typeof ending === 'object' && ending.fatal === true;
      this.over ||= this.report.spent;
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
    }
    Object.assign(loop, { tally, changes, watched });
    heartbeat[Beat.tidying] = 0;
  }

  private keepSpecError(error: unknown): void {
    if (!(error instanceof ModelError)) throw error;
    const { specErrors } = this.report;
    const trace = this.means.loop.trace();
    const grown = this.job.kind === 'explore' && chosenCalls(trace).length >= CALLS_TO_OUTGROW;
    const cause = !isExhaustion(error) ? 'mistake' : grown ? 'outgrown' : 'slow';
    // A scale test goes as far as the model lets it.
    if (cause === 'outgrown' && this.job.kind === 'explore' && this.job.sequences[0]?.scale !== undefined) return;
    if (!specErrors.some((it) => it.cause === cause)) specErrors.push({ message: error.message, trace, cause });
    this.over ||= cause === 'slow';
  }
}
