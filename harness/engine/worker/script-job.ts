/** Runs a scenario, or a churn check's judged pass and then its repeats. */
import { lastCall } from '../../model/trace.ts';
import { type ScriptStep, UNSUPPORTED } from '../../spec/spec.ts';
import { measureChurn, stepsOf } from '../churn/churn.ts';
import type { Job, Result } from '../jobs.ts';
import { IN_THE_WAY, NOT_ADMITTED, NOT_SUPPORTED, Script } from '../sources/script.ts';
import { count } from '../tally.ts';
import type { Work } from './work.ts';

export async function scriptJob(work: Work, job: Extract<Job, { kind: 'script' }>): Promise<void> {
  const { requirement } = job;
  const { report, means } = work;
  const { spec } = means.oracle;
  const declared = spec.churn.find((it) => it.requirement === requirement);
  const churn = declared && stepsOf(declared, job.without);
  const steps = churn
    ? [...churn.setup, ...churn.prepare, ...churn.cycle]
    : spec.scenarios.find((it) => it.requirement === requirement)?.steps;
  const script = new Script(work.search(0), requirement, steps as ScriptStep[]);
  const result: Result = {};
  const { ending, trace } = await work.sequence(script.calls(), means.avoidance, result);
  result.trace = trace;
  report.obstacle = script.obstacle;
  const { fault, error } = lastCall(trace) ?? {};
  if (ending === 'lost' && error === (spec.unsupported ?? UNSUPPORTED)) report.obstacle = NOT_SUPPORTED;
  if (typeof ending === 'object' ? ending.requirement !== requirement : fault || (ending === 'lost' && result.steered))
    report.obstacle = IN_THE_WAY;
  // The judged pass gives the trace to show, and keeps a known defect from passing for a leak.
  if (
    churn &&
    !job.stop &&
    !result.failure &&
    !work.over &&
    (report.obstacle ?? NOT_ADMITTED).startsWith(NOT_ADMITTED)
  ) {
    const { obstacle, fault: own } = await measureChurn(work.runner, churn, script.refused);
    report.obstacle = obstacle;
    if (own) result.failure = { trace, fault: own };
    report.spent ||= own?.fatal === true;
  }
  if (report.obstacle === undefined && !result.failure && !job.stop)
    count(
      means.loop.tally.checks,
      spec.requirements.findIndex(({ id }) => id === requirement),
    );
}
