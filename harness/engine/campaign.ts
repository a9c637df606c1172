/** One run against one target: known failures, exploration, the spec's scripts, and last the misuses. */
import { type CaseProfile, profilesOf } from '../model/profile.ts';
import { caseOf, lastCall, strengthOf } from '../model/trace.ts';
import type { Spec } from '../spec/spec.ts';
import type { Trigger } from './avoid/trigger.ts';
import { Corpus } from './corpus.ts';
import { Dispatcher, failuresIn } from './dispatcher.ts';
import { Evidence } from './evidence.ts';
import { Exploration } from './exploration.ts';
import { guideFor } from './guide.ts';
import type { Abilities, Brief, Executor, Job, Report, RunHow, SpecError } from './jobs.ts';
import type { Plan } from './plan.ts';
import { Rounds } from './rounds.ts';
import { ScriptChecks } from './script-checks.ts';
import { weightOf } from './sources/catalogue.ts';
import { addTally, emptyTally, observe, type Tally } from './tally.ts';
import { type Cause, isTargets, isUnderstated } from './triage/cause.ts';
import { isChance } from './triage/chance.ts';
import { regressionAt } from './triage/regressions.ts';
import { reproduceAnywhere, type Stored } from './triage/stored.ts';
import { Triage } from './triage/triage.ts';
import { ROUNDS } from './tuning.ts';

/** The tries at each misuse. */
const MISUSE = { sequences: 24, length: 30, jobs: 4 };

export class Campaign {
  readonly spec: Spec;
  readonly included: boolean[];
  readonly abilities: Abilities;
  readonly tally: Tally;
  readonly evidence: Evidence;
  readonly triage: Triage;
  readonly corpus = new Corpus();
  readonly exploration: Exploration;
  /** Why a requirement was not checked, where the counts do not tell. */
  readonly obstacles = new Map<string, string>();
  /** The trigger that has held back a script. */
  readonly blockers = new Map<string, Trigger>();
  readonly specErrors: SpecError[] = [];
  /** It has been through all its phases. */
  finished = false;
  private readonly plan: Plan;
  private readonly dispatcher: Dispatcher;
  private readonly rounds: Rounds;
  private readonly usable: boolean[];
  /** How much had been learnt when that last changed, and after how many calls. */
  private latest = { news: 0, calls: 0 };

  constructor({ spec, included, seed, without }: Brief, abilities: Abilities, executor: Executor, plan: Plan) {
    this.spec = spec;
    this.included = included;
    this.abilities = abilities;
    this.plan = plan;
    this.tally = emptyTally(spec);
    this.evidence = new Evidence(spec, this.tally);
    this.usable = included.map((wanted, index) => wanted && abilities.present[index] === true);
    this.dispatcher = new Dispatcher(spec, executor);
    this.triage = new Triage(this.dispatcher, without, (it) => isTargets(it) && plan.onCause(it));
    this.triage.isOld = plan.isOld;
    this.rounds = new Rounds(spec, seed, plan.shard, without);
    const { tally, evidence, corpus, rounds, dispatcher, triage, isDone, count } = this;
    const how = { width: plan.workers, watchTarget: plan.watchTarget, bail: plan.bailsAt !== undefined };
    this.exploration = new Exploration({
      spec,
      tally,
      evidence,
      corpus,
      rounds,
      dispatcher,
      triage,
      isDone,
      count,
      ...how,
    });
  }

  get causes(): Cause[] {
    const { all } = this.triage.causes;
    return all.filter((it) => isTargets(it) && !isChance(this.spec, it, all, this.tally.leftOut));
  }

  /** The calls that the peer does not survive. They are avoided, and are no findings. */
  get outside(): Cause[] {
    return this.triage.causes.all.filter((it) => !isTargets(it));
  }

  async run(): Promise<void> {
    for (const phase of [
      this.replayKnown,
      this.replayCorpus,
      this.explore,
      this.runScripts,
      this.misuse,
      this.lookBehindOld,
    ])
      if (!this.isDone()) await phase.call(this);
    this.finished = !this.isDone();
  }

  private readonly isDone = (): boolean => {
    // Each further sequence would wait for the same limit, only for the spec to be refused in the end.
    if (this.causes.length === 0) return this.specErrors.some(({ cause }) => cause === 'slow');
    return this.causes.some((it) => !it.known && !it.once && this.plan.bailsAt?.(it));
  };

  private readonly count = ({ tally, specErrors }: Report): void => {
    if (tally) addTally(this.tally, tally);
    for (const error of specErrors)
      if (this.specErrors.filter(({ cause }) => cause === error.cause).length < MISUSE.sequences)
        this.specErrors.push(error);
    this.plan.onProgress({ calls: this.exploration.made, budget: this.goal(), findings: this.causes.length });
  };

  private readonly goal = (): number => {
    const { budget, budgetIfSound, quietCalls } = this.plan;
    const { news } = this.triage.causes;
    if (news !== this.latest.news) this.latest = { news, calls: this.exploration.made };
    return this.causes.length > 0 ? Math.max(budget, quietCalls && this.latest.calls + quietCalls) : budgetIfSound;
  };

  /** An entry whose trace no longer fails excuses nothing, unless it is known to come and go. */
  private async replayKnown(): Promise<void> {
    const { causes } = this.triage;
    for (const { requirement, signature = '' } of this.plan.known.filter((it) => it.script === undefined))
      causes.reserve({ requirement, signature });
    // Scripts are run in their own turn anyway. The shortest traces go first, as exploration meets them.
    const entries = this.plan.known
      .filter(
        ({ script, trace }) =>
          script === undefined && trace.calls.every((call) => call.automatic || this.usable[call.operation]),
      )
      .sort((one, other) => one.trace.calls.length - other.trace.calls.length);
    const results = await Promise.all(entries.map((entry) => reproduceAnywhere(this.dispatcher, entry)));
    for (const [at, { cause, same }] of results.entries()) {
      const entry = entries[at] as Stored;
      if (entry.flaky && !same) causes.expected.push(entry);
      if (cause === undefined || !same) continue;
      const triggers = causes.triggers();
      causes.add({ ...cause, known: true });
      if (cause.trigger.when !== entry.trigger?.when && !cause.flaky)
        await causes.narrow(causes.all.at(-1) as Cause, triggers);
    }
    const others = results.flatMap(({ cause, same }) => (cause && !same ? [cause] : []));
    // A more binding query than the entry's may show the same damage, and the entry does not excuse that.
    const understated = causes.all.filter((it) => isUnderstated(this.spec, it, it.blamed));
    await this.triage.take([...others, ...understated.map((it) => ({ ...it, exposed: [it] }))], this.isDone);
  }

  /** The stored traces count as sequences of this run, and those that still reach something of their own stay. */
  private async replayCorpus(): Promise<void> {
    const openings = this.plan.corpus.filter(({ calls }) => calls.every(({ operation }) => this.usable[operation]));
    while (openings.length > 0 && !this.isDone()) {
      const guide = {
        ...guideFor(this.spec, this.tally, this.evidence),
        seen: this.corpus.features(),
        watchTarget: this.plan.watchTarget,
      };
      const sequences = openings.slice(0, MISUSE.sequences).map((opening) => ({ number: 0, length: 0, opening }));
      const [report] = await this.performAll([
        { kind: 'explore', sequences, guide, triggers: this.triage.causes.triggers() },
      ]);
      openings.splice(0, report?.results.length || 1);
      for (const discovery of report?.discoveries ?? []) this.corpus.add(discovery);
      await this.triage.take(report ? failuresIn(report) : [], this.isDone);
    }
  }

  private async explore(): Promise<void> {
    const { exploration, plan } = this;
    await exploration.until(this.goal, plan.isOutOfTime);
    const limit = exploration.made + plan.budgetIfSound * ROUNDS.overtime;
    let [unproven, asked] = [plan.unproven(), exploration.made];
    // Whether anything is left is asked anew for each round, and after every few thousand calls within one.
    const isOver = (): boolean => {
      if (exploration.made >= asked + ROUNDS.largestJob) [unproven, asked] = [plan.unproven(), exploration.made];
      return unproven.size === 0 || plan.isOutOfTime();
    };
    if (plan.overtime)
      await exploration.until(
        () => limit,
        isOver,
        () => unproven,
      );
  }

  private runScripts(): Promise<void> {
    const { spec, tally, triage, dispatcher, exploration, obstacles, blockers, usable, plan, isDone, count } = this;
    const parts = { spec, tally, triage, dispatcher, exploration, obstacles, blockers, usable, plan, isDone, count };
    return new ScriptChecks({ ...parts, causes: () => this.causes }).run();
  }

  /** A misuse may leave a native library's memory in any state, so each gets a process of its own. */
  private async misuse(): Promise<void> {
    const { spec, tally, triage } = this;
    const native = this.abilities.modes !== undefined;
    const [guide, triggers] = [guideFor(spec, tally, this.evidence), triage.causes.triggers()];
    const isMisuse = (it: CaseProfile): boolean =>
      it.declared.misuse && weightOf(spec, it) > 0 && this.usable[it.operation] === true;
    const jobs = profilesOf(spec)
      .flatMap(({ cases }) => cases.filter(isMisuse))
      .flatMap(({ serial }) =>
        Array.from({ length: native ? 1 : MISUSE.jobs }, (): Job => {
          const sequences = Array.from({ length: MISUSE.sequences }, () => ({
            number: this.rounds.nextNumber(),
            length: MISUSE.length,
          }));
          return {
            kind: 'explore',
            sequences,
            guide: { ...guide, lacking: [serial], unwitnessed: [] },
            misuse: serial,
            triggers,
          };
        }),
      );
    for (const failure of (await this.performAll(jobs, { fresh: native })).flatMap(failuresIn)) {
      const { requirement, kind } = failure.fault;
      if (!caseOf(spec, lastCall(failure.trace))?.misuse || strengthOf(spec, requirement) > 0)
        await triage.take([failure], this.isDone);
      else {
        // What a misuse does to memory varies from process to process, so it makes no finding. Nor is it a pass.
        const deed = kind === 'hang' ? 'hangs' : 'crashes';
        observe(
          tally,
          spec.requirements.findIndex(({ id }) => id === requirement),
          deed,
        );
        this.obstacles.set(requirement, `the target ${deed}, which the spec leaves open`);
      }
    }
  }

  private async lookBehindOld(): Promise<void> {
    const { spec, tally, evidence, dispatcher, rounds, triage, plan } = this;
    const { earlier } = plan;
    const sites = this.causes.filter((it) => it.old !== false && it.script === undefined && it.fault.kind !== 'hang');
    for (const { trigger } of new Map(sites.map((it) => [`${it.trigger.operation} ${it.trigger.case}`, it])).values()) {
      if (!earlier || this.isDone()) return;
      if (this.causes.some((it) => it.old === false && it.trigger.operation === trigger.operation)) continue;
      const [guide, { causes }] = [guideFor(spec, tally, evidence), triage];
      const nextNumber = (): number => rounds.nextNumber();
      const cause = await regressionAt({ dispatcher, earlier, causes, guide, nextNumber }, trigger);
      if (!cause || !isTargets(cause) || (await plan.isOld?.(cause))) continue;
      cause.old = false;
      causes.add(cause);
      plan.onCause(cause);
      await causes.narrow(cause, []);
    }
  }

  /** Counts are added in the jobs' order, however they finish. */
  private async performAll(jobs: Job[], how?: RunHow): Promise<Report[]> {
    const reports = await Promise.all(jobs.map((job) => this.dispatcher.perform(job, how)));
    for (const report of reports) this.count(report);
    return reports;
  }
}
