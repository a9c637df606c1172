/** The phase of a run in which the spec's scenarios and churn checks are carried out. */
import { lastCall } from '../model/trace.ts';
import type { Spec } from '../spec/spec.ts';
import type { Trigger } from './avoid/trigger.ts';
import { failuresIn } from './dispatcher.ts';
import type { Exploration, Parts } from './exploration.ts';
import type { Report } from './jobs.ts';
import type { Plan } from './plan.ts';
import { IN_THE_WAY } from './sources/script.ts';
import { type Cause, isTargets } from './triage/cause.ts';
import { isScriptsOwn, reproduce, scriptCause } from './triage/stored.ts';

interface ScriptParts extends Pick<Parts, 'spec' | 'tally' | 'triage' | 'dispatcher' | 'isDone' | 'count'> {
  exploration: Exploration;
  plan: Plan;
  /** Those that the run would report. */
  causes(): Cause[];
  /** By operation. */
  usable: boolean[];
  /** These two are filled in, by requirement. */
  obstacles: Map<string, string>;
  blockers: Map<string, Trigger>;
}

/** A churn check makes tens of thousands of calls of its own, which a quick look has not asked for. */
const BUDGET_FOR_CHURN = 20_000;

/** The operations that a script cannot do without. */
export function operationsOf(spec: Spec, script: Spec['scenarios' | 'churn'][number]): number[] {
  const steps = 'steps' in script ? script.steps : [...script.setup, ...script.prepare, ...script.cycle];
  return steps.flatMap((step) =>
    step.kind === 'call' ? [spec.operations.findIndex(({ name }) => name === step.operation)] : [],
  );
}

export class ScriptChecks {
  private readonly parts: ScriptParts;
  private readonly triggers: Trigger[];

  constructor(parts: ScriptParts) {
    this.parts = parts;
    this.triggers = parts.triage.causes.triggers();
  }

  async run(): Promise<void> {
    const { spec, obstacles, blockers, triage, plan, dispatcher, exploration, usable, count, isDone } = this.parts;
    const scripts = [...spec.scenarios, ...spec.churn].filter((script) =>
      operationsOf(spec, script).every((it) => usable[it]),
    );
    const isAffordable = Math.min(plan.budget, exploration.made) * plan.shard.count >= BUDGET_FOR_CHURN;
    for (const { requirement } of isAffordable ? [] : spec.churn)
      obstacles.set(requirement, `it needs a budget of at least ${BUDGET_FOR_CHURN} calls`);
    const requirements = scripts.flatMap((it) => ('steps' in it || isAffordable ? it.requirement : []));
    const reports = await Promise.all(
      requirements.map((requirement) => dispatcher.perform({ kind: 'script', requirement, triggers: this.triggers })),
    );
    for (const report of reports) count(report);
    for (const [at, requirement] of requirements.entries()) {
      const report = await this.orUnsteered(requirement, reports[at] as Report);
      if (report.obstacle !== undefined) obstacles.set(requirement, report.obstacle);
      const [failure] = failuresIn(report);
      const blocker = report.results[0]?.steered;
      if (blocker && !failure) blockers.set(requirement, blocker);
      if (failure === undefined || isDone()) continue;
      if (isScriptsOwn(requirement, failure)) await this.conclude(scriptCause(spec, requirement, failure));
      else await triage.take([failure], isDone);
    }
  }

  /** A trigger may be drawn too wide, so a scenario that one holds back gets a try without. It counts if it passes. */
  private async orUnsteered(requirement: string, report: Report): Promise<Report> {
    const { spec, dispatcher, exploration, count } = this.parts;
    const isHeldBack = report.obstacle === IN_THE_WAY && report.results[0]?.steered;
    if (!isHeldBack || !spec.scenarios.some((it) => it.requirement === requirement)) return report;
    const triggers = this.triggers.filter(
      ({ symptom, when }) => symptom === 'hang' || when.some(({ is, value }) => is === '<=' && value === 0),
    );
    const again = await dispatcher.perform({ kind: 'script', requirement, triggers }, { fresh: true });
    const failures = failuresIn(again);
    await exploration.takeUnsteered(failures.filter((it) => !isScriptsOwn(requirement, it)));
    if (again.obstacle !== undefined || failures.length > 0) return report;
    count(again);
    return again;
  }

  private async conclude(own: Cause): Promise<void> {
    const { requirement, fault, blamed, trace } = own;
    const { spec, plan, tally, triage, dispatcher, obstacles } = this.parts;
    const entry = plan.known.find(({ script }) => script === requirement);
    // A churn check compacts without steering, and so can die of a cause that exploration has found in that call.
    const compacts = spec.churn
      .find((it) => it.requirement === requirement)
      ?.compact.some((it) => it.kind === 'call' && it.operation === spec.operations[blamed.operation]?.name);
    const known = this.parts
      .causes()
      .find((it) => it.fault.fatal && it.script === undefined && lastCall(it.trace).operation === blamed.operation);
    if (fault.fatal && compacts && known && !entry) {
      obstacles.set(requirement, `${IN_THE_WAY}, under ${known.requirement}`);
      return;
    }
    const { cause } = await reproduce(dispatcher, { trace, script: requirement, requirement }, [...this.triggers]);
    // Growth that a fresh process does not show again was noise.
    if (!cause && fault.symptom === 'growth') {
      tally.checks[spec.requirements.findIndex(({ id }) => id === requirement)] = 1;
      return;
    }
    const found = cause ?? { ...own, flaky: true };
    const isKnown = entry?.signature?.split('/')[1] === found.fault.symptom;
    triage.causes.add(isKnown ? { ...found, known: true, signature: entry?.signature ?? found.signature } : found);
    if (!isKnown && isTargets(found)) plan.onCause(found);
  }
}
