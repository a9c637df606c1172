/** Shrinks a failing trace, as a custom fast-check arbitrary whose candidates are tried on the implementation. */
import fc from 'fast-check';
import type { Spec } from '../../spec/spec.ts';
import { type Call, chosenCalls, type Failed, type Trace } from '../trace.ts';
import { reductions, type Subject } from './reductions.ts';

interface Candidate {
  trace: Trace;
  /** Which reduction gave it, and its place among that one's candidates. Shrinking resumes there. */
  reduction: number;
  position: number;
  /** What running it gave, if it still failed. */
  failed?: Failed;
}

interface Setting extends Pick<Subject, 'spec' | 'cures'> {
  /** Leave out the cosmetic reductions, which take most of the tries. */
  rough: boolean;
}

const MOST_TRIES = 1200;
const MOST_CALLS = 150_000;
/** A try that still crashes costs a process, and one that still hangs costs a wait too. */
const MOST_DEATHS = { crash: 20, memory: 12, hang: 12, mismatch: 0 };
const COSMETIC_DEATHS = 3;
const SHORT = 8;

function fingerprint(calls: Call[]): string {
  const exact = (_: string, value: unknown): unknown =>
    typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)) ? `${value}` : value;
  return JSON.stringify(
    calls.map((call) => [call.operation, call.args, call.modes, call.firstBorn]),
    exact,
  );
}

class Traces extends fc.Arbitrary<Candidate> {
  private readonly tried = new Set<string>();
  private calls = 0;
  private deaths = 0;
  private readonly start: Failed;
  private readonly setting: Setting;

  constructor(start: Failed, setting: Setting) {
    super();
    this.start = start;
    this.setting = setting;
  }

  generate(): fc.Value<Candidate> {
    return new fc.Value({ trace: this.start.trace, reduction: 0, position: 0, failed: this.start }, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Candidate {
    return false;
  }

  shrink(candidate: Candidate): fc.Stream<fc.Value<Candidate>> {
    if (this.start.fault.fatal) this.deaths++;
    return new fc.Stream(this.candidates(candidate));
  }

  private *candidates({
    failed,
    reduction: resumeAt,
    position: skip,
  }: Candidate): IterableIterator<fc.Value<Candidate>> {
    const { trace, fault } = failed as Failed;
    const subject = { ...this.setting, calls: chosenCalls(trace), handles: trace.handles };
    this.tried.add(fingerprint(subject.calls));
    for (let turn = 0; turn <= reductions.length; turn++) {
      const reduction = (resumeAt + turn) % reductions.length;
      const { reduce, cosmetic, essential } = reductions[reduction] as (typeof reductions)[number];
      if (cosmetic && this.setting.rough) continue;
      const deaths = cosmetic && trace.calls.length <= SHORT ? COSMETIC_DEATHS : MOST_DEATHS[fault.kind];
      let position = -1;
      for (const calls of reduce(subject)) {
        const spent = this.tried.size > MOST_TRIES || this.calls > MOST_CALLS || (fault.fatal && this.deaths > deaths);
        if (spent && !essential) break;
        if (++position < skip && turn === 0) continue;
        const print = fingerprint(calls);
        if (this.tried.has(print)) continue;
        this.tried.add(print);
        this.calls += calls.length;
        yield new fc.Value({ trace: { calls, handles: trace.handles }, reduction, position }, undefined);
      }
    }
  }
}

/** `attempt` runs a trace, and gives the failure if it is still the same one. */
export async function shrink(
  spec: Spec,
  start: Failed,
  { cures, rough }: Pick<Setting, 'cures' | 'rough'>,
  attempt: (trace: Trace) => Promise<Failed | undefined>,
): Promise<Failed> {
  let best = start;
  let interruption: { error: unknown } | undefined;
  const property = fc.asyncProperty(new Traces(start, { spec, cures, rough }), async (candidate) => {
    if (interruption) return true;
    try {
      candidate.failed ??= await attempt(candidate.trace);
    } catch (error) {
      // fast-check would take a throw for one more failure.
      interruption = { error };
    }
    best = candidate.failed ?? best;
    return candidate.failed === undefined;
  });
  await fc.check(property, { numRuns: 1, seed: 0 });
  if (interruption) throw interruption.error;
  return best;
}
