/** Runs traces again, to see whether a failure comes back. */
import { type Failed, lastCall, type Trace } from '../../model/trace.ts';
import type { Trigger } from '../avoid/trigger.ts';
import type { Dispatcher } from '../dispatcher.ts';
import type { Details, Failure, Job, Result, RunHow, Variant, Wanted } from '../jobs.ts';

type ReplayJob = Extract<Job, { kind: 'replay' }>;

export const wantedOf = ({ trace, fault: { symptom, requirement } }: Failed): Wanted => ({
  operation: lastCall(trace).operation,
  symptom,
  requirement,
});

/** The same operation breaks the same requirement in the same way. Anything less may be another bug. */
export function isLike(like: Failed, failure: Failed | undefined): failure is Failure {
  if (failure === undefined || lastCall(failure.trace).operation !== lastCall(like.trace).operation) return false;
  const [one, other] = [like.fault, failure.fault];
  // Where a process dies of a spoilt heap is chance, but where an exception is thrown is not.
  const samePlace = one.fatal || one.site === other.site;
  return (
    one.symptom === other.symptom &&
    one.requirement === other.requirement &&
    samePlace &&
    lastCall(failure.trace).case >= 0
  );
}

/** One failure, and the means to try variations of its trace. */
export class Experiments {
  /** The processes that they have cost. */
  deaths = 0;
  readonly dispatcher: Dispatcher;
  readonly like: Failed;
  readonly triggers: readonly Trigger[];

  constructor(dispatcher: Dispatcher, like: Failed, triggers: readonly Trigger[]) {
    this.dispatcher = dispatcher;
    this.like = like;
    this.triggers = triggers;
  }

  /** A job ends with a death, so this goes on with another, until there have been `deaths` in all. */
  async run(
    variants: Variant[],
    options: Partial<ReplayJob> = {},
    how: RunHow = {},
    deaths = Number.POSITIVE_INFINITY,
  ): Promise<Result[]> {
    const { like, triggers } = this;
    const results: Result[] = [];
    const impatient = like.fault.fatal === true && like.fault.kind !== 'crash';
    while (results.length < variants.length && this.deaths < deaths) {
      const job: Job = {
        kind: 'replay',
        variants: variants.slice(results.length),
        wanted: wantedOf(like),
        triggers,
        ...options,
      };
      const report = await this.dispatcher.perform(job, {
        risky: like.fault.kind !== 'mismatch' || this.deaths > 0,
        impatient,
        ...how,
      });
      results.push(...report.results);
      if (report.spent) this.deaths++;
      if (options.untilWanted && isLike(like, results.at(-1)?.failure)) break;
    }
    return results;
  }

  async once(trace: Trace, how?: RunHow): Promise<Result> {
    return (await this.run([{ trace }], { untilWanted: true }, how))[0] ?? {};
  }

  /** Stopping short of the failing call gives its details without the cost of a crash. */
  async describe(trace: Trace, keep: Details): Promise<Result | undefined> {
    return (await this.run([{ trace }], { keep, stop: { sequence: 0, call: trace.calls.length - 1 } }))[0];
  }

  /** In a fresh process, with the whole timeout. */
  async confirm(trace: Trace): Promise<Failure | undefined> {
    const { failure } = await this.once(trace, { fresh: true, impatient: false });
    return isLike(this.like, failure) ? failure : undefined;
  }
}
