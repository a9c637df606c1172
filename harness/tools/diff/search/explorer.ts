/** Runs the engine on one of two specs against an improviser, for traces that the other spec judges differently. */
import { Beat } from '../../../engine/heartbeat.ts';
import type { Task } from '../../../engine/jobs.ts';
import { weightOf } from '../../../engine/sources/catalogue.ts';
import { JobRunner } from '../../../engine/worker/job-runner.ts';
import { allCases, type CaseProfile } from '../../../model/profile.ts';
import { type Call, chosenCalls, lastCall, type Trace } from '../../../model/trace.ts';
import { briefFor } from '../../../runner/open-workers.ts';
import type { Sides } from '../change.ts';
import { callableOperations } from '../operations.ts';
import { Comparison, type Parting } from './compare.ts';
import { Improviser } from './improviser.ts';

/** Sequences take these in turn. Short ones give short traces, and a stray answer mostly ends its sequence. */
const LENGTHS = [4, 12, 40, 120, 12];
const STRAYING = [0, 0.3, 0, 0.03];
/** How much more often a case is aimed at when it has been rewritten. */
const EMPHASIS = 20;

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
    const emphasis = cases.map((goal) => Math.sqrt(weightOf(spec, goal)) * (wanted.has(goal) ? EMPHASIS : 1));
    const guide = { emphasis, lacking: [...wanted].map(({ serial }) => serial), unwitnessed: [] };
    const straying = STRAYING[number % STRAYING.length] ?? 0;
    this.#improviser.straying = (call) => (wanted.has(catalogue.caseOf(call) as CaseProfile) ? straying : 0);
    const sequences = [{ number, length: LENGTHS[number % LENGTHS.length] ?? 0 }];
    const trace = await this.#run({ kind: 'explore', sequences, guide, keep: 'traces' });
    return trace && this.#comparison.parting(trace, (call) => judged(catalogue.caseOf(call)));
  }

  /** Drops calls for as long as the specs part at the same requirement. The answers are made up again each time. */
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
    for (const size of [32, 8, 2, 1, 1]) {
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
    this.#improviser.pinned = undefined;
    return best;
  }

  async #run(task: Task): Promise<Trace | undefined> {
    const { results, specErrors } = await this.#runner.run({ ...task, triggers: [], untidy: 'all' });
    return results[0]?.failure?.trace ?? results[0]?.trace ?? specErrors[0]?.trace;
  }
}
