/** Runs the engine on one of two specs against an improviser, for traces that the other spec judges differently. */
import { Beat } from '../../../engine/heartbeat.ts';
import type { Task } from '../../../engine/jobs.ts';
import { weightOf } from '../../../engine/sources/catalogue.ts';
import { JobRunner } from '../../../engine/worker/job-runner.ts';
import { allCases, type CaseProfile, overlaps } from '../../../model/profile.ts';
import { type Call, chosenCalls, lastCall, type Trace } from '../../../model/trace.ts';
import { briefFor } from '../../../runner/open-workers.ts';
import type { Sides } from '../change.ts';
import { callableOperations } from '../operations.ts';
import { Comparison, type Parting } from './compare.ts';
import { Improviser } from './improviser.ts';
import { withoutCall } from './without-call.ts';

/** Sequences take these in turn. Short ones give short traces, and a stray answer mostly ends its sequence. */
const LENGTHS = [4, 12, 40, 120, 12];
const STRAYING = [0, 0.3, 0, 0.03];

/** It explores `sides.old`. */
export class Explorer {
  readonly sides: Sides;
  readonly #runner: JobRunner;
  readonly #improviser: Improviser;
  readonly #comparison: Comparison;

  constructor(sides: Sides) {
    const { old: spec, renaming } = sides;
    const callable = callableOperations(sides);
    const included = spec.operations.map(({ name }) => callable.includes(renaming.newName('operation', name)));
    const answer = () => this.#improviser.answer(this.#runner.loop.calls.at(-1) as Call);
    this.sides = sides;
    this.#runner = new JobRunner(
      { ...briefFor({ spec }, { seed: 1 }), included },
      {
        driver: { bind: () => answer, memory: () => undefined, close() {} },
        client: Object.fromEntries(spec.operations.map(({ name }) => [name, answer])),
        heartbeat: new Int32Array(Beat.slots),
        fileSize: () => Number.NaN,
      },
    );
    this.#improviser = new Improviser(this.#runner.oracle, this.#runner.values);
    this.#comparison = new Comparison(sides);
  }

  /** Makes one sequence. `judged` is told of each call that both specs judged. */
  async explore(
    number: number,
    isWanted: (goal: CaseProfile) => boolean,
    judged: (goal: CaseProfile | undefined) => void,
  ): Promise<Parting | undefined> {
    const { old: spec } = this.sides;
    const { catalogue } = this.#runner;
    const cases = allCases(spec);
    const wanted = new Set(cases.filter(isWanted));
    const read = [...wanted].flatMap(({ needs, shows }) => [...needs, ...shows]);
    // The rewritten cases, those that change what they read, and all others each get a third of the aims.
    const roles = cases.map((goal) => (wanted.has(goal) ? 'wanted' : overlaps(goal.writes, read) ? 'writer' : 'other'));
    const shares = new Map(
      ['wanted', 'writer', 'other'].map((role) => [role, cases.length / roles.filter((it) => it === role).length]),
    );
    const emphasis = cases.map((goal, at) => Math.sqrt(weightOf(spec, goal)) * (shares.get(roles[at] ?? '') ?? 1));
    const guide = { emphasis, lacking: [...wanted].map(({ serial }) => serial), unwitnessed: [] };
    const straying = STRAYING[number % STRAYING.length] ?? 0;
    this.#improviser.straying = (call) => (wanted.has(catalogue.caseOf(call) as CaseProfile) ? straying : 0);
    const sequences = [{ number, length: LENGTHS[number % LENGTHS.length] ?? 0 }];
    const trace = await this.#run({ kind: 'explore', sequences, guide, keep: 'traces' });
    return trace && this.#comparison.parting(trace, (call) => judged(catalogue.caseOf(call)));
  }

  /** The case whose effect first set the two models apart, if that is why the specs part. */
  causeOf(parting: Parting): CaseProfile | undefined {
    const call = this.#comparison.divergence(parting);
    return call && this.#runner.catalogue.caseOf(call);
  }

  /** Drops calls for as long as the specs part at the same requirement. The answers stay, or else are made up again. */
  async shrink(found: Parting): Promise<Parting> {
    const isAlike = (other: Parting) =>
      other.old.requirement === found.old.requirement && other.next.requirement === found.next.requirement;
    const without = async ({ trace }: Parting, dropped: Call[]) => {
      for (const pinned of [undefined, lastCall(trace)]) {
        this.#improviser.pinned = pinned;
        const variants = [{ trace: { ...trace, calls: trace.calls.filter((call) => !dropped.includes(call)) } }];
        const again = await this.#run({ kind: 'replay', variants, keep: 'traces' });
        const parting = again && this.#comparison.parting(again);
        if (parting && isAlike(parting) && parting.trace.calls.length < trace.calls.length) return parting;
      }
      return undefined;
    };
    this.#improviser.straying = () => 0;
    let best = found;
    const dropIdle = () => {
      for (let at = chosenCalls(best.trace).length - 2; at >= 0; at--) {
        const dropped = chosenCalls(best.trace)[at];
        const trace = dropped && withoutCall(this.sides.old, best.trace, dropped);
        const parting = trace && this.#comparison.parting(trace);
        if (parting && isAlike(parting)) best = parting;
      }
    };
    dropIdle();
    for (const size of [8, 2, 1]) {
      for (let end = chosenCalls(best.trace).length - 1; end > 0; end -= size) {
        best =
          (await without(
            best,
            chosenCalls(best.trace)
              .slice(0, -1)
              .slice(Math.max(0, end - size), end),
          )) ?? best;
      }
    }
    dropIdle();
    this.#improviser.pinned = undefined;
    return best;
  }

  async #run(task: Task): Promise<Trace | undefined> {
    const { results, specErrors } = await this.#runner.run({ ...task, triggers: [], untidy: 'all' });
    return results[0]?.failure?.trace ?? results[0]?.trace ?? specErrors[0]?.trace;
  }
}
