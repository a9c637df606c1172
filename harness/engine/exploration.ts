/** Spends a run's budget: round after round of new sequences, with their failures looked into in between. */
import type { Spec } from '../spec/spec.ts';
import type { Corpus } from './corpus.ts';
import { type Dispatcher, failuresIn } from './dispatcher.ts';
import type { Evidence } from './evidence.ts';
import { guideFor } from './guide.ts';
import type { Failure, Job, Report, Sequence } from './jobs.ts';
import { lengthOf, type Rounds } from './rounds.ts';
import { callsIn, type Tally } from './tally.ts';
import { type Cause, isAt } from './triage/cause.ts';
import { echoesOf } from './triage/causes.ts';
import type { Sighting, Triage } from './triage/triage.ts';
import { ROUNDS } from './tuning.ts';

export interface Parts {
  spec: Spec;
  tally: Tally;
  evidence: Evidence;
  corpus: Corpus;
  rounds: Rounds;
  dispatcher: Dispatcher;
  triage: Triage;
  /** How many jobs to have under way at once. */
  width: number;
  watchTarget: boolean;
  /** The first failure may be the last that is wanted. */
  bail: boolean;
  /** Whether the run is to stop at once. */
  isDone(): boolean;
  count(report: Report): void;
}

/** The sequences of one job, and the causes whose triggers they may pull. */
interface Share {
  sequences: Sequence[];
  exposed: Cause[];
}

/** A target that fails at once, or a spec that allows no call, must not keep a run going for ever. */
const MOST_BARREN_JOBS = 40;

export class Exploration {
  /** The calls that count against the budget. */
  made = 0;
  private barren = 0;
  private readonly lookedBehind = new Set<Cause>();
  private readonly parts: Parts;

  constructor(parts: Parts) {
    this.parts = parts;
  }

  /** Goes on until the calls reach `goal`, or `isOver`. With `only`, it aims at those requirements. */
  async until(goal: () => number, isOver: () => boolean, only?: () => ReadonlySet<string>): Promise<void> {
    const { spec, tally, evidence, corpus, rounds, triage, watchTarget, isDone } = this.parts;
    while (this.made < goal() && !isOver() && !isDone() && this.barren < MOST_BARREN_JOBS) {
      const guide = { ...guideFor(spec, tally, evidence, only?.()), seen: corpus.features(), watchTarget };
      const shares = rounds
        .next(this.made, tally, guide, corpus)
        .filter(([first]) => !only || first?.scale === undefined)
        .map((planned) => this.nowAndThenExposed(planned));
      const jobs = [...this.firstLooks(), ...shares].map((share) => {
        const triggers = [...triage.causes.triggers(share.exposed), ...share.exposed.flatMap(echoesOf)];
        return { ...share, job: { kind: 'explore', sequences: share.sequences, guide, triggers } as const };
      });
      await triage.take(await this.round(jobs, goal(), isOver), isDone);
    }
  }

  /** Looks into failures that came with the triggers lifted, unless they lie behind one that is kept clear of. */
  async takeUnsteered(failures: Failure[]): Promise<void> {
    const { spec, triage, isDone } = this.parts;
    const exposed = this.safe();
    const shunned = triage.causes.all.filter((it) => it.trigger.avoided && !exposed.includes(it));
    const isClear = ({ trace }: Failure): boolean =>
      !trace.calls.some((call) => shunned.some(({ trigger }) => isAt(spec, trigger, call)));
    await triage.take(
      failures.filter(isClear).map((it) => ({ ...it, exposed })),
      isDone,
    );
  }

  /** The causes that are safe to let through. A baseline's are kept clear of. */
  private safe(): Cause[] {
    const { triage } = this.parts;
    return triage.causes.all.filter(
      (it) => it.trigger.avoided && !it.known && it.fault.kind === 'mismatch' && !triage.isDangerous(it),
    );
  }

  /** Causes at one operation often cover the same calls, so they are let through together. */
  private withNeighbours(chosen: (Cause | undefined)[]): Cause[] {
    return this.safe().filter(({ trigger }) => chosen.some((it) => it?.trigger.operation === trigger.operation));
  }

  /** A sequence that starts from the state that the cause leaves, to try the other operations on it. */
  private behind({ trace, site }: Cause, number: number): Sequence {
    const opening = { ...trace, calls: trace.calls.slice(0, trace.calls.indexOf(site) + 1) };
    return { number, opening, length: ROUNDS.lengths[0][0] };
  }

  /** Each new cause is looked behind at once, since a short run might not come back to it. */
  private firstLooks(): Share[] {
    const fresh = this.safe().filter((it) => !this.lookedBehind.has(it));
    return fresh.map((cause) => {
      this.lookedBehind.add(cause);
      const sequences = Array.from({ length: ROUNDS.firstLook }, () =>
        this.behind(cause, this.parts.rounds.nextNumber()),
      );
      return { sequences, exposed: this.withNeighbours([cause]) };
    });
  }

  private nowAndThenExposed(planned: Sequence[]): Share {
    const { random } = this.parts.rounds;
    // The triggers leave no call to make.
    if (this.barren > 0) return { sequences: planned, exposed: this.safe() };
    if (planned[0]?.scale !== undefined || random.below(ROUNDS.exposure) !== 0)
      return { sequences: planned, exposed: [] };
    const safe = this.safe();
    const exposed = this.withNeighbours([random.among(safe), ...safe.filter(() => random.chance(0.3))]);
    const sequences = planned.map((it) =>
      exposed.length > 0 && random.chance(0.5) ? this.behind(random.among(exposed), it.number) : it,
    );
    return { sequences, exposed };
  }

  /** Reports are taken in the jobs' order, and those past the round's end are dropped, so timing decides nothing. */
  private async round(jobs: (Share & { job: Job })[], goal: number, isOver: () => boolean): Promise<Sighting[]> {
    const { dispatcher, triage, corpus, rounds, width, bail, count } = this.parts;
    // Once a hang is known, others are confirmed with the whole timeout only if they turn out to be new.
    const impatient = triage.causes.all.some(({ fault }) => fault.kind === 'hang');
    const pending: Promise<Report>[] = [];
    const sightings: Sighting[] = [];
    let [taken, toll, running, over] = [0, 0, 0, false];
    const launch = (): void => {
      const ahead = (): number => lengthOf(jobs.slice(taken, pending.length).flatMap(({ sequences }) => sequences));
      for (
        let next = jobs[pending.length];
        next && !over && (running < width || pending.length === taken) && this.made + ahead() < goal;
        next = jobs[pending.length]
      ) {
        running++;
        const report = dispatcher.perform(next.job, { impatient }).then((it) => {
          running--;
          if (failuresIn(it).length === 0) launch();
          return it;
        });
        // An interrupted run never gets to its turn.
        report.catch(() => undefined);
        pending.push(report);
      }
    };
    for (const { sequences, exposed } of jobs) {
      launch();
      const report = await (pending[taken] as Promise<Report>);
      taken++;
      const calls = report.tally ? callsIn(report.tally) : 0;
      const failures = failuresIn(report).map((it) => ({ ...it, exposed }));
      const aims = report.tally?.aims.reduce((sum, it) => sum + it, 0) ?? 0;
      this.made += Math.max(calls, Math.floor(aims / ROUNDS.aimsPerCall));
      this.barren = calls > 0 ? 0 : this.barren + 1;
      count(report);
      rounds.review(sequences, calls);
      for (const discovery of report.discoveries) corpus.add(discovery);
      sightings.push(...failures);
      for (const failure of failures) triage.backlog.add(failure);
      if (exposed.length === 0)
        toll += failures.reduce(
          (sum, { fault }) => sum + (fault.kind === 'hang' || bail ? ROUNDS.failures : fault.fatal ? ROUNDS.death : 1),
          0,
        );
      over = toll >= ROUNDS.failures || this.made >= goal || isOver() || this.parts.isDone();
      if (over) break;
    }
    return sightings;
  }
}
