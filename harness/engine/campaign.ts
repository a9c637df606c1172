/** One run against one target: known failures, rounds of exploration, scripts, and last the misuses. */

import type { Reproduction, TargetResult } from '../results/results.ts';
import { InputError } from '../text/input-error.ts';
import { Drills } from './drills.ts';
import { type Evidence, operationsOf } from './report/coverage.ts';
import { SpecErrors } from './report/spec-errors.ts';
import { compactionDefect, isScriptsOwn, reproduce, reproduceAnywhere, scriptDefect, scriptJob } from './reproduce.ts';
import { Rounds, type Shard, type Share } from './rounds.ts';
import type { Trigger } from './steering/trigger.ts';
import { addTally, callsIn, emptyTally, observe } from './tally.ts';
import { type Failed, lastCall } from './trace.ts';
import { strengthOf } from './triage/defect.ts';
import { Lab, type Outcome } from './triage/lab.ts';
import { Triage } from './triage/triage.ts';
import type { Abilities, Brief, Executor, Failure, Job, Report, RunHow } from './work/jobs.ts';
import { IN_THE_WAY } from './work/script.ts';

export interface Plan {
  budget: number;
  /** Exploration ends after this many calls if they have shown no defect. */
  budgetIfSound: number;
  shard: Shard;
  known: (Reproduction & { requirement: string; signature: string })[];
  bail: boolean;
  onProgress(progress: { calls: number; budget: number; findings: number }): void;
}

/** A churn check makes tens of thousands of calls of its own, which a quick look has not asked for. */
const BUDGET_FOR_CHURN = 20_000;
/** The fatal triggers that scripts keep clear of, in one try after another. Anything but a crash is costly to meet. */
const CAUTIONS: ((trigger: Trigger) => boolean)[] = [
  ({ exposure }) => exposure < 0.5,
  ({ symptom, unless }) => symptom !== 'crash' || unless.length > 0,
  ({ symptom }) => symptom !== 'crash',
];

export class Campaign {
  /** What is known so far, at any moment. */
  readonly evidence: Evidence;
  readonly specErrors: SpecErrors;
  /** Known failures whose traces no longer fit the spec. */
  readonly misfits: NonNullable<TargetResult['misfits']> = [];
  private readonly plan: Plan;
  private readonly lab: Lab;
  private readonly triage: Triage;
  private readonly rounds: Rounds;
  private readonly usable: boolean[];

  constructor(brief: Brief, abilities: Abilities, executor: Executor, plan: Plan) {
    const { spec, included, seed } = brief;
    this.plan = plan;
    this.specErrors = new SpecErrors(spec);
    this.usable = included.map((wanted, index) => wanted && abilities.present[index] === true);
    this.lab = new Lab(spec, executor);
    this.triage = new Triage(
      this.lab,
      [...this.usable.keys()].filter((index) => this.usable[index]),
    );
    this.rounds = new Rounds(seed, plan.budget, plan.shard, new Drills(spec, this.usable, seed, plan.shard.index));
    this.evidence = {
      spec,
      included,
      abilities,
      tally: emptyTally(spec),
      defects: this.triage.defects,
      obstacles: new Map(),
      finished: false,
    };
  }

  async run(): Promise<void> {
    await this.replayKnown();
    for (const phase of [this.explore, this.runScripts, this.misuse]) if (!this.done()) await phase.call(this);
    this.evidence.finished = !this.done();
    await this.triage.reconsider();
  }

  /** The failures that an interruption has kept from being looked into. */
  unexamined(): Failed[] {
    return this.triage.unexamined();
  }

  private done(): boolean {
    const { spec, defects } = this.evidence;
    // Each further sequence would wait for the same limit, only for the spec to be refused in the end.
    if (defects.length === 0) return this.specErrors.has('slow');
    return this.plan.bail && defects.some((defect) => !defect.known && strengthOf(spec, defect.requirement) > 0);
  }

  private goal(): number {
    return this.evidence.defects.length > 0 ? this.plan.budget : this.plan.budgetIfSound;
  }

  private async replayKnown(): Promise<void> {
    const { spec } = this.evidence;
    const usable = (name: string): boolean => this.usable[spec.operations.findIndex((it) => it.name === name)] === true;
    // Scripts are run in their own turn anyway.
    const entries = this.plan.known.filter(
      (it) => it.script === undefined && it.trace.every((call) => call.automatic || usable(call.operation)),
    );
    const replays = entries.map((entry) =>
      reproduceAnywhere(this.lab, entry).catch((error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        this.misfits.push({ requirement: entry.requirement, signature: entry.signature, cause: error.message });
        return undefined;
      }),
    );
    const results = await Promise.all(replays);
    // Shortest first, as exploration meets them: the plainest crash is the one that shows what cures a family.
    const recurring = results.flatMap((it) => (it?.defect && it.same ? [it.defect] : []));
    for (const defect of recurring.toSorted((one, other) => one.trace.calls.length - other.trace.calls.length))
      await this.triage.adopt({ ...defect, known: true });
    await this.triage.takeAll(
      results.flatMap((it) => (it?.defect && !it.same ? [{ ...it.defect, tainted: false }] : [])),
    );
  }

  /**
   * Triage is mostly one short job after another, and leaves workers idle. So once a target has shown defects, a
   * round's wrong answers are looked into during the next round. Its crashes cannot wait.
   */
  private async explore(): Promise<void> {
    const { tally, defects } = this.evidence;
    const { triage, rounds } = this;
    const { lessons } = triage;
    let postponed: Failure[] = [];
    for (let jobs = rounds.next(0, 0, this.goal()); jobs.length > 0 && !this.done(); ) {
      const coverage = { cases: [...tally.cases], aims: [...tally.aims], checks: [...tally.checks] };
      const [tried, triggers] = [[...lessons.all], lessons.triggers()];
      const round = jobs.map((job): Job => ({ kind: 'explore', ...job, coverage, triggers }));
      const exploring = this.performAll(round, { patient: true });
      const triaging = triage.takeAll(postponed);
      // If either is interrupted, the round's counts are still wanted.
      await Promise.allSettled([exploring, triaging]);
      const [outcomes] = await Promise.all([exploring, triaging]);
      for (const [at, { tally: own }] of outcomes.entries()) rounds.review(jobs[at] as Share, own ? callsIn(own) : 0);
      lessons.review(
        tried,
        outcomes.map((outcome) => outcome.sightings),
      );

      const failures = outcomes.flatMap((outcome, at) => outcome.failures.map((it) => ({ ...it, job: round[at] })));
      const fatal = failures.filter(({ fault }) => fault.fatal);
      postponed = defects.length > 0 && !this.plan.bail ? failures.filter(({ fault }) => !fault.fatal) : [];
      await triage.takeAll(postponed.length > 0 ? fatal : failures);
      lessons.mourn(fatal);
      jobs = rounds.next(callsIn(tally), fatal.length, this.goal());
    }
    await triage.takeAll(postponed);
  }

  private async runScripts(): Promise<void> {
    const { spec, obstacles, defects } = this.evidence;
    const scripts = [...spec.scenarios, ...spec.churn].filter((script) =>
      operationsOf(spec, script).every((it) => this.usable[it]),
    );
    const wholeBudget = this.plan.budget * this.plan.shard.count;
    const affordable = scripts.filter((script) => 'steps' in script || wholeBudget >= BUDGET_FOR_CHURN);
    for (const { requirement } of scripts.filter((script) => !affordable.includes(script))) {
      obstacles.set(requirement, `it needs a budget of at least ${BUDGET_FOR_CHURN} calls`);
    }
    const outcomes = await this.performScripts(affordable.map(({ requirement }) => requirement));
    for (const [requirement, { failures, obstacle, output, triggers }] of outcomes) {
      if (obstacle !== undefined) obstacles.set(requirement, obstacle);
      const [failure] = failures;
      if (failure === undefined || !isScriptsOwn(requirement, failure)) {
        await this.triage.takeAll(failures);
        continue;
      }
      const own = scriptDefect(spec, requirement, failure);
      const known = this.plan.known.some((entry) => entry.script === requirement);
      const cause = known ? undefined : compactionDefect(spec, own, defects);
      if (cause) {
        obstacles.set(requirement, `${IN_THE_WAY}, under ${cause.requirement}`);
        continue;
      }
      const again = await reproduce(this.lab, { trace: [], script: requirement, requirement }, triggers);
      // Growth that a fresh process does not show again was noise.
      if (again.defect) await this.triage.adopt({ ...again.defect, known });
      else if (own.fault.symptom !== 'growth')
        await this.triage.adopt({ ...own, output, flaky: true, signature: `flaky/${own.fault.kind}` });
    }
  }

  /** A trigger may be drawn too wide, so a scenario that one holds back gets further tries with fewer of them. */
  private async performScripts(requirements: string[]): Promise<Map<string, Outcome & { triggers: Trigger[] }>> {
    const outcomes = new Map<string, Outcome & { triggers: Trigger[] }>();
    let waiting = requirements;
    for (const isHeeded of CAUTIONS) {
      const triggers = this.triage.lessons
        .triggers()
        .map((it) => ({ ...it, exposure: it.role === 'fatal' && isHeeded(it) ? 0 : 1 }));
      const jobs = waiting.map((it) => ({ ...scriptJob(this.evidence.spec, it), triggers }));
      // A call that has crashed before may spoil its process even when it returns.
      const round = await this.performAll(jobs, { fresh: isHeeded !== CAUTIONS[0] });
      for (const [at, outcome] of round.entries()) outcomes.set(waiting[at] as string, { ...outcome, triggers });
      waiting = waiting.filter((_, at) => round[at]?.blocked);
    }
    return outcomes;
  }

  /** A misuse may leave a native library's memory in any state, so each gets a process of its own. */
  private async misuse(): Promise<void> {
    const { spec, abilities, tally } = this.evidence;
    const native = abilities.modes !== undefined;
    const triggers = this.triage.lessons.triggers().map((it) => ({ ...it, exposure: it.role === 'harmless' ? 1 : 0 }));
    const jobs = spec.operations.flatMap(({ cases }, operation) =>
      cases.flatMap(({ misuse, weight }, position) =>
        Array.from({ length: !misuse || weight === 0 || !this.usable[operation] ? 0 : native ? 1 : 4 }, (): Job => {
          const sequences = Array.from({ length: 24 }, (): [number, number] => [this.rounds.nextSequence(), 30]);
          return { kind: 'explore', sequences, misuse: [operation, position], triggers };
        }),
      ),
    );
    const outcomes = await this.performAll(jobs, { fresh: native });
    for (const failure of outcomes.flatMap((outcome) => outcome.failures)) {
      const { operation, case: position } = lastCall(failure.trace);
      const number = spec.requirements.findIndex(({ id }) => id === failure.fault.requirement);
      const open = spec.operations[operation]?.cases[position]?.misuse && spec.requirements[number]?.level === 'open';
      if (!open) await this.triage.takeAll([failure]);
      else {
        observe(tally, number, failure.fault.kind === 'hang' ? 'hangs' : 'crashes');
        tally.checks[number] = (tally.checks[number] as number) + 1;
      }
    }
  }

  /** Counts are added in the jobs' order, however they finish; also when the run is interrupted. */
  private async performAll(jobs: Job[], how?: RunHow): Promise<Outcome[]> {
    const { tally, defects } = this.evidence;
    let calls = callsIn(tally);
    const settled = await Promise.allSettled(
      jobs.map(async (job) => {
        const outcome = await this.lab.perform(job, how);
        if (job.kind === 'explore' && job.misuse === undefined) this.triage.expect(outcome.failures);
        calls += outcome.tally ? callsIn(outcome.tally) : 0;
        this.plan.onProgress({ calls, budget: this.goal(), findings: defects.length });
        return outcome;
      }),
    );
    const outcomes = settled.flatMap((it) => (it.status === 'fulfilled' ? [it.value] : []));
    for (const outcome of outcomes) this.count(outcome);
    const failed = settled.find((it) => it.status === 'rejected');
    if (failed) throw failed.reason;
    return outcomes;
  }

  private count({ tally, specErrors }: Report): void {
    if (tally) addTally(this.evidence.tally, tally);
    for (const error of specErrors) this.specErrors.add(error);
  }
}
