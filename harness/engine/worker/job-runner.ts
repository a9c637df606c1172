/** The engine's half of a worker: it runs jobs against one open implementation. */
import { Oracle } from '../../model/oracle.ts';
import { allCases } from '../../model/profile.ts';
import type { Trace } from '../../model/trace.ts';
import { Solver } from '../draw/solver.ts';
import { Values } from '../draw/values.ts';
import type { Abilities, Brief, Job, Report } from '../jobs.ts';
import { Comparison } from '../like/comparison.ts';
import { Catalogue } from '../sources/catalogue.ts';
import { emptyTally, type Tally } from '../tally.ts';
import { exploreJob } from './explore-job.ts';
import { inspectJob } from './inspect-job.ts';
import { Loop } from './loop.ts';
import { replayJob } from './replay-job.ts';
import { scriptJob } from './script-job.ts';
import { type Surroundings, Target } from './target.ts';
import { Work } from './work.ts';

export class JobRunner {
  readonly brief: Brief;
  readonly surroundings: Surroundings;
  readonly oracle: Oracle;
  readonly target: Target;
  readonly loop: Loop;
  readonly present: boolean[];
  readonly catalogue: Catalogue;
  readonly values: Values;
  readonly solver: Solver;
  /** Takes the counts that nobody wants. */
  readonly uncounted: Tally;
  /** The latest sequence that it has explored. */
  previous: Trace | undefined;

  constructor(brief: Brief, surroundings: Surroundings) {
    const { spec } = brief;
    this.brief = brief;
    this.surroundings = surroundings;
    this.oracle = new Oracle(spec);
    this.target = new Target(spec, surroundings, this.oracle.table);
    this.loop = new Loop(this.oracle, this.target, surroundings.heartbeat, brief.setup);
    const { peer } = surroundings;
    this.loop.comparison =
      peer && new Comparison(this.oracle, peer, (it) => this.loop.tally.leftOut.add(JSON.stringify(it)));
    this.present = this.target.functions.map((it) => it !== undefined);
    this.catalogue = new Catalogue(
      spec,
      this.present.map((it, at) => it && brief.included[at] === true),
    );
    this.values = new Values(spec, this.oracle.table, brief.padded);
    this.solver = new Solver(this.oracle, this.values, brief.conditions);
    this.uncounted = emptyTally(spec);
  }

  abilities(): Abilities {
    const { present } = this;
    const { boundary } = this.target.driver;
    if (boundary === undefined) return { present };
    const modes = this.brief.spec.operations.flatMap(({ name }, index) => (present[index] ? boundary.modes(name) : []));
    return { present, modes: [...new Set(modes.map((mode) => mode.name))] };
  }

  /** Builds now what is otherwise built at first use. It makes no call. */
  prepare(): void {
    const { catalogue } = this;
    for (const goal of allCases(this.brief.spec)) {
      this.oracle.operation(goal.operation);
      catalogue.mattersTo(goal);
    }
  }

  async run(job: Job): Promise<Report> {
    const { loop } = this;
    const work = new Work(this, job);
    const counted = job.kind === 'explore' || job.kind === 'script';
    loop.tally = counted ? emptyTally(this.brief.spec) : this.uncounted;
    loop.lingers = job.lingers === true;
    this.target.driver.tamper?.(job.tamper);
    if (counted) work.report.tally = loop.tally;
    if (job.kind === 'explore') await exploreJob(work, job);
    else if (job.kind === 'replay') await replayJob(work, job);
    else if (job.kind === 'inspect') await inspectJob(work, job);
    else await scriptJob(work, job);
    return work.report;
  }
}
