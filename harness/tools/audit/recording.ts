/** Records sequences that the sound implementation passes, to be played back to it under sabotage. */
import { failuresIn } from '../../engine/dispatcher.ts';
import { Evidence } from '../../engine/evidence.ts';
import { guideFor } from '../../engine/guide.ts';
import type { Failure, Guide, Report, Sequence } from '../../engine/jobs.ts';
import { addTally, emptyTally, type Tally } from '../../engine/tally.ts';
import { allCases } from '../../model/profile.ts';
import { lastCall, operationOf, strengthOf, type Trace } from '../../model/trace.ts';
import { specErrorTexts } from '../../results/conclusions/spec-errors.ts';
import type { Scenario, Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import type { Lane } from './lane.ts';

/** Short sequences are cheap to replay, and long ones reach rich states. */
const LENGTHS = [20, 40, 40, 80, 120];
/** The share of an aimed recording that goes to other operations, besides those that lead to it or witness it. */
const ASIDE = 0.1;
/** Each operation has sequence numbers of its own, so that the result does not depend on the lanes. */
const NUMBERS_FOR_EACH = 10_000;

/** The implementation breaks a `must` as it is, so a failure under sabotage would prove nothing. */
export class Unsound extends Error {
  constructor(spec: Spec, { fault, trace }: Failure) {
    const { requirement, expected, actual } = fault;
    super(
      `${operationOf(spec, lastCall(trace)).name} breaks ${requirement} (expected: ${expected}; actual: ${actual})`,
    );
  }
}

export class Recorder {
  readonly tally: Tally;
  private readonly spec: Spec;
  private readonly guide: Guide;
  /** By operation, and under -1 for those that are not aimed. */
  private readonly drawn = new Map<number, number>();

  constructor(spec: Spec) {
    this.spec = spec;
    this.tally = emptyTally(spec);
    this.guide = { ...guideFor(spec, this.tally, new Evidence(spec, this.tally)), unwitnessed: [] };
  }

  /** About this many calls in all, aimed at one operation or at every one. */
  async record(lane: Lane, calls: number, operation = -1): Promise<Trace[]> {
    const sequences: Sequence[] = [];
    let count = this.drawn.get(operation) ?? 0;
    for (let planned = 0; planned < calls; count++) {
      const length = LENGTHS[count % LENGTHS.length] as number;
      sequences.push({ number: (operation + 1) * NUMBERS_FOR_EACH + count, length });
      planned += length;
    }
    this.drawn.set(operation, count);
    const guide = operation < 0 ? this.guide : this.aimedAt(operation);
    const traces: Trace[] = [];
    // A job ends early after a few failures, which here are those of a `should`.
    while (sequences.length > 0) {
      const { results } = this.vouchFor(await lane.sound({ kind: 'explore', sequences, guide, keep: 'traces' }));
      traces.push(...results.flatMap(({ failure, trace }) => (failure ? [] : (trace ?? []))));
      sequences.splice(0, results.length || 1);
    }
    return traces;
  }

  /** The scenarios that the sound implementation passes. */
  async scenarios(lane: Lane, present: boolean[]): Promise<Scenario[]> {
    const lacks = (name: string) => !present[this.spec.operations.findIndex((it) => it.name === name)];
    const passed: Scenario[] = [];
    for (const scenario of this.spec.scenarios) {
      if (scenario.steps.some((step) => step.kind === 'call' && lacks(step.operation))) continue;
      const report = this.vouchFor(await lane.sound({ kind: 'script', requirement: scenario.requirement }));
      if (failuresIn(report).length === 0) passed.push(scenario);
    }
    return passed;
  }

  private aimedAt(operation: number): Guide {
    const cases = allCases(this.spec);
    const lacking = cases.filter((it) => it.operation === operation).map(({ serial }) => serial);
    const emphasis = cases.map(({ serial }) => (lacking.includes(serial) ? 1 / lacking.length : ASIDE / cases.length));
    return { ...this.guide, lacking, emphasis };
  }

  private vouchFor(report: Report): Report {
    const { spec } = this;
    const failure = failuresIn(report).find(({ fault }) => strengthOf(spec, fault.requirement) === 2);
    if (failure) throw new Unsound(spec, failure);
    const grave = report.specErrors.filter(({ cause }) => cause !== 'outgrown');
    const [mistake] = specErrorTexts(spec, grave);
    if (mistake) throw new InputError(`An expression of ${spec.name} failed during the audit:\n${mistake}`);
    if (report.tally) addTally(this.tally, report.tally);
    return report;
  }
}
