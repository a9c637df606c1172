/** The engine's half of a worker: it runs jobs against one open implementation. */

import { Machine, type Result } from '../../model/machine.ts';
import { ModelError, type Value } from '../../spec/expression/frame.ts';
import { isExhaustion } from '../../spec/expression/runtime/work.ts';
import type { Churn, Scenario } from '../../spec/spec.ts';
import type { Driver, Invoke } from '../../targets/driver.ts';
import { Caller, type Coverage } from '../explore/caller.ts';
import { Catalogue } from '../explore/catalogue.ts';
import { BiasedChooser } from '../explore/chooser.ts';
import { runDrill } from '../explore/drill.ts';
import { Explorer } from '../explore/explorer.ts';
import { Beat } from '../heartbeat.ts';
import { Random } from '../random.ts';
import { type Sighting, Steering } from '../steering/steering.ts';
import { count, emptyTally, type Tally } from '../tally.ts';
import { caseOf, chosenCalls, type Failed, type Fault, lastCall } from '../trace.ts';
import { audit } from './audit.ts';
import { runChurn } from './churn.ts';
import { type Abilities, type Brief, emptyReport, type Job, type Report } from './jobs.ts';
import { replay } from './replay.ts';
import { playOpening, runScript } from './script.ts';
import { releasersOf, tidy } from './tidy.ts';

export interface Surroundings {
  driver: Driver;
  client: Record<string, Invoke | undefined>;
  heartbeat: Int32Array;
  /** NaN when there is no such file. */
  fileSize(name: string): number;
}

const UNSEEN: Sighting = { sequences: 0, failures: 0 };
/** This many calls with long lists can build a state that is too much for an expression with a loop in a loop. */
const CALLS_TO_OUTGROW = 20;

export class Bench {
  readonly brief: Brief;
  readonly machine: Machine;
  readonly chooser: BiasedChooser;
  readonly caller: Caller;
  readonly catalogue: Catalogue;
  readonly steering: Steering;
  readonly fileSize: Surroundings['fileSize'];
  /** Takes the counts of the jobs that report none. */
  readonly uncounted: Tally;
  readonly releasers: number[];
  /** The latest explorer, the abandoned cases that it was made for, and the coverage that it goes by. */
  private planned: { explorer: Explorer; without: string; coverage?: Coverage | undefined } | undefined;

  constructor(brief: Brief, { driver, client, heartbeat, fileSize }: Surroundings) {
    const { spec, setup, samples } = brief;
    this.brief = brief;
    this.fileSize = fileSize;
    this.machine = new Machine(
      { spec, driver, client, setup, heartbeat },
      (table) => new BiasedChooser(spec, table, samples),
    );
    this.uncounted = emptyTally(spec);
    this.chooser = this.machine.frame.choose as BiasedChooser;
    this.caller = new Caller(this.machine, this.chooser);
    this.catalogue = new Catalogue(this.machine.program, this.machine.table.types.lineage, brief.included);
    this.steering = new Steering(this.machine);
    this.releasers = releasersOf(this.machine);
  }

  abilities(): Abilities {
    const { present, driver, spec } = this.machine.program;
    const { boundary } = driver;
    if (boundary === undefined) return { present };
    const modes = spec.operations.flatMap(({ name }, index) => (present[index] ? boundary.modes(name) : []));
    return { present, modes: [...new Set(modes.map((mode) => mode.name))] };
  }

  /** Builds now what is otherwise built at first use. It makes no call. */
  prepare(): void {
    const { program } = this.machine;
    for (const [index, present] of program.present.entries()) if (present) program.operation(index);
    this.explorerFor(undefined);
  }

  async run(job: Job): Promise<Report> {
    this.machine.lingers = job.lingers === true;
    if (job.kind === 'search') return this.search(job);
    const { machine, steering } = this;
    const report = emptyReport();
    const counted = job.kind !== 'replay' && job.kind !== 'audit';
    machine.outcomes.tally = counted ? emptyTally(this.brief.spec) : this.uncounted;
    steering.load(job.triggers);
    if (job.kind === 'explore') {
      const explorer = this.explorerFor(job.coverage);
      for (const [position, [sequence, length]] of job.sequences.entries()) {
        await this.sequence(job, position, report, () => this.explore(explorer, sequence, length, job));
        const slow = report.specErrors.some(({ cause }) => cause === 'slow');
        if (report.spent || slow || position === job.stop?.sequence || this.misused()) break;
      }
    } else {
      steering.begin();
      await this.sequence(job, 0, report, () => this.fixed(job, report));
    }
    if (counted) report.tally = machine.outcomes.tally;
    if (job.kind === 'explore') report.sightings = job.triggers.map((_, at) => steering.sightings[at] ?? UNSEEN);
    return report;
  }

  private async search({ traces, wanted, triggers, untidy }: Extract<Job, { kind: 'search' }>): Promise<Report> {
    this.machine.outcomes.tally = this.uncounted;
    this.steering.load(triggers);
    const isWanted = ({ fault, trace }: Failed): boolean =>
      fault.symptom === wanted.symptom && lastCall(trace).operation === wanted.operation;
    for (const [found, trace] of traces.entries()) {
      const job: Job = { kind: 'replay', trace, wanted, triggers, untidy };
      const report = emptyReport();
      this.steering.begin();
      await this.sequence(job, found, report, () => this.fixed(job, report));
      if (report.spent || report.failures.some(isWanted) || this.misused()) return { ...report, found };
    }
    return emptyReport();
  }

  private async sequence(job: Job, position: number, report: Report, body: () => Promise<Result>): Promise<void> {
    const { machine, steering } = this;
    machine.heartbeat[Beat.sequence] = position;
    machine.stopAt = position === job.stop?.sequence ? job.stop.call : -1;
    let result: Result;
    try {
      result = await body();
    } catch (thrown) {
      if ((thrown as Fault).fatal) report.spent = true;
      else if (!(thrown instanceof ModelError)) throw thrown;
      else this.keepSpecError(thrown, job, report);
    }
    if (job.kind !== 'explore' || position === job.stop?.sequence) report.trace = machine.trace();
    steering.end(typeof result === 'object' || result === 'stopped');
    if (typeof result === 'object') {
      report.spent = result.fatal;
      if (!steering.explains(result) || job.kind === 'replay') this.keep(result, position, report);
    }
    const spoilt = result !== undefined || steering.tainted;
    const untidy = job.untidy === 'all' || (job.untidy === 'failed' && spoilt);
    if (!report.spent && !untidy && !this.misused() && !(await tidy(this, result))) report.spent = true;
  }

  /** After a misuse the implementation owes nothing, not even a clean end. */
  private misused(): boolean {
    const call = this.machine.calls.at(-1);
    return call !== undefined && caseOf(this.brief.spec, call)?.misuse === true;
  }

  /** Of the failures that look alike, only the shortest is worth the journey. */
  private keep(fault: Fault, sequence: number, { failures }: Report): void {
    const failure = { trace: this.machine.trace(), fault, tainted: this.steering.tainted, sequence };
    const twin = failures.findIndex(
      (other) =>
        other.fault.requirement === fault.requirement &&
        other.fault.symptom === fault.symptom &&
        other.tainted === failure.tainted &&
        lastCall(other.trace).operation === lastCall(failure.trace).operation,
    );
    if (twin < 0) failures.push(failure);
    else if (failure.trace.calls.length < (failures[twin]?.trace.calls.length as number)) failures[twin] = failure;
  }

  private keepSpecError(error: ModelError, job: Job, { specErrors }: Report): void {
    const trace = this.machine.trace();
    const grown = job.kind === 'explore' && chosenCalls(trace).length >= CALLS_TO_OUTGROW;
    const cause = !isExhaustion(error) ? 'mistake' : grown ? 'outgrown' : 'slow';
    if (!specErrors.some((it) => it.cause === cause)) specErrors.push({ message: error.message, trace, cause });
  }

  private explorerFor(coverage: Coverage | undefined): Explorer {
    const { caller } = this;
    caller.favourRare(coverage);
    const without = caller.abandoned.join();
    if (this.planned?.without !== without)
      this.planned = { explorer: new Explorer(this, (opening) => playOpening(this, opening)), without };
    if (coverage === undefined || coverage !== this.planned.coverage) this.planned.explorer.favourRare();
    this.planned.coverage = coverage;
    return this.planned.explorer;
  }

  private async explore(
    explorer: Explorer,
    sequence: number,
    length: number,
    { misuse, drill }: Extract<Job, { kind: 'explore' }>,
  ): Promise<Result> {
    const { machine, steering } = this;
    const random = new Random(this.brief.seed, sequence);
    steering.begin(random);
    machine.outcomes.tolerate = (fault) => steering.explains(fault);
    const result =
      (await machine.begin()) ??
      (await (drill ? runDrill(this, explorer, random, drill) : explorer.wander(random, length, misuse?.[0])));
    if (result !== undefined || misuse === undefined) return result ?? explorer.finish(random);
    const aim = machine.program.operation(misuse[0]).cases[misuse[1]];
    const { table } = machine;
    for (let tries = 0; tries < 8 && (table.types.instance < 0 || explorer.instance !== null); tries++) {
      // The handle that has to be dead may be the instance's own.
      if (tries === 6) await explorer.finish(random);
      const ending = await this.caller.attempt(misuse[0], explorer.instance, false, aim);
      if (ending !== undefined && ending !== 'unable' && ending !== 'blocked') return ending;
    }
    return undefined;
  }

  private async fixed(job: Exclude<Job, { kind: 'explore' | 'search' }>, report: Report): Promise<Result> {
    const { machine } = this;
    const { spec } = this.brief;
    if (job.kind === 'audit') {
      report.witnesses = await audit(this, job);
      return undefined;
    }
    // A plain replay draws nothing.
    if (job.kind !== 'replay' || job.before) {
      this.chooser.begin(new Random(this.brief.seed, 0), false);
      this.caller.favourRare(undefined);
      this.caller.variety = 0;
    }
    if (job.kind === 'replay') {
      const { before } = job;
      const { result } = await replay(
        machine,
        job.trace,
        job.wanted,
        before && ((instance) => this.slipIn(before, instance)),
      );
      return result;
    }
    const { requirement } = (job.kind === 'churn' ? spec.churn : spec.scenarios)[job.index] as Churn | Scenario;
    const { result, obstacle } = await (job.kind === 'churn'
      ? runChurn(this, job)
      : runScript(this, requirement, (spec.scenarios[job.index] as Scenario).steps));
    report.obstacle = obstacle;
    report.blocked = job.kind === 'scenario' && result === 'blocked';
    if (obstacle === undefined && !job.stop)
      count(machine.outcomes.tally.checks, machine.program.requirementNumber(requirement));
    return result;
  }

  private async slipIn(operations: number[], instance: Value): Promise<void> {
    for (const operation of operations) {
      if (instance === null && this.brief.spec.operations[operation]?.onInstance) continue;
      for (let tries = 0; tries < 4; tries++)
        if ((await this.caller.attempt(operation, instance, false)) !== 'unable') break;
    }
  }
}
