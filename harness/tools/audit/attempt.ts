/** One sabotage, and what has come of playing recorded sequences back under it. */
import type { Task } from '../../engine/jobs.ts';
import { profilesOf } from '../../model/profile.ts';
import { type Call, strengthOf, type Trace } from '../../model/trace.ts';
import { equal } from '../../spec/expression/equal.ts';
import type { Operation, Scenario, Spec } from '../../spec/spec.ts';
import type { Change, Sabotage } from '../../targets/sabotage/sabotage.ts';
import { brokenIn, type Lane } from './lane.ts';
import { needsMust } from './sabotages.ts';

/** The first call that went differently. */
export interface Difference {
  sound: Trace;
  sabotaged: Trace;
  at: number;
}

const sameOutcome = (one: Call, other: Call | undefined): boolean =>
  one.operation === other?.operation && one.error === other.error && equal(one.outs ?? null, other.outs ?? null);

function replayOf(traces: Trace[]): Task {
  // With no failure wanted, a trace goes on past any that leaves the model in step. So a `should` hides no `must`.
  return { kind: 'replay', variants: traces.map((trace) => ({ trace })), wanted: { operation: -1 }, keep: 'traces' };
}

export class Attempt {
  readonly change: Change;
  caught = false;
  /** The most binding requirement that it has broken. */
  by: string | undefined;
  difference: Difference | undefined;
  private readonly spec: Spec;
  private readonly index: number;
  private readonly sabotage: Sabotage;
  private readonly needsMust: boolean;

  constructor(spec: Spec, operation: Operation, change: Change) {
    this.spec = spec;
    this.index = spec.operations.indexOf(operation);
    this.change = change;
    this.sabotage = { ...change, operation: operation.name };
    this.needsMust = needsMust(spec, operation, change);
  }

  /** The traces in which it has most to work on go first, in growing batches. */
  async replay(lane: Lane, traces: Trace[], most = traces.length): Promise<void> {
    const isOccasion = ({ operation, error }: Call) =>
      operation === this.index && (error !== undefined) === (this.change.kind === 'accept');
    const rich = traces
      .map((trace) => ({ trace, occasions: trace.calls.filter(isOccasion).length }))
      .filter(({ occasions }) => occasions > 0)
      .sort((one, other) => other.occasions - one.occasions)
      .slice(0, most);
    for (let size = 1; rich.length > 0 && !this.caught; size *= 3) {
      const batch = rich.splice(0, size).map(({ trace }) => this.withoutEchoes(trace));
      const report = await lane.under(this.sabotage, replayOf(batch));
      this.note(brokenIn(report));
      for (const [at, { trace }] of report.results.entries())
        if (trace && this.by === undefined) this.difference ??= await this.compare(lane, batch[at] as Trace, trace);
    }
  }

  async runScenarios(lane: Lane, scenarios: Scenario[]): Promise<void> {
    for (const { requirement, steps } of scenarios) {
      if (this.caught || !steps.some((it) => it.kind === 'call' && it.operation === this.sabotage.operation)) continue;
      this.note(brokenIn(await lane.under(this.sabotage, { kind: 'script', requirement })));
    }
  }

  private note(broken: string[]): void {
    const all = this.by === undefined ? broken : [this.by, ...broken];
    const must = all.find((id) => strengthOf(this.spec, id) === 2);
    this.by = must ?? all.find((id) => strengthOf(this.spec, id) === 1);
    this.caught = must !== undefined || (this.by !== undefined && !this.needsMust);
  }

  /**
   * A query with `always: false` reads the record of the call before it, such as the last error, and so gives away any
   * that was skipped or misreported. A real defect would keep that record straight, so such queries are left out.
   */
  private withoutEchoes(trace: Trace): Trace {
    if (this.spec.always.length === 0) return trace;
    const isEcho = ({ operation, case: index, automatic }: Call): boolean => {
      const { writes = [] } = profilesOf(this.spec)[operation]?.cases[index] ?? {};
      return (
        this.spec.operations[operation]?.always === false &&
        operation !== this.index &&
        !automatic &&
        writes.length === 0
      );
    };
    return { ...trace, calls: trace.calls.filter((call) => !isEcho(call)) };
  }

  /** An answer that varies by itself, such as a time, says nothing about a sabotage of another operation. */
  private async compare(lane: Lane, sound: Trace, sabotaged: Trace): Promise<Difference | undefined> {
    const differs = (call: Call, at: number) => !sameOutcome(call, sabotaged.calls[at]);
    if (!sound.calls.some(differs)) return undefined;
    const again = (await lane.sound(replayOf([sound]))).results[0]?.trace;
    const isOwn = ({ operation, outs = [] }: Call) => operation === this.index && outs.length > 0;
    const at = sound.calls.findIndex((it, at) => differs(it, at) && (isOwn(it) || sameOutcome(it, again?.calls[at])));
    return at < 0 ? undefined : { sound, sabotaged, at };
  }
}
