/** Shrinks a failing trace, as a custom fast-check arbitrary whose candidates are tried on the implementation. */
import fc from 'fast-check';
import type { Spec } from '../../spec/spec.ts';
import { type Call, chosenCalls, type Failed, type Trace } from '../trace.ts';
import { Fingerprints, shapeOf } from './fingerprints.ts';
import { reductions, type Subject, withoutOrphans } from './reductions.ts';
import type { Search } from './repeat.ts';

interface Candidate {
  trace: Trace;
  /** Which reduction gave it, and its place among that one's candidates. Shrinking resumes there. */
  reduction: number;
  position: number;
}

/** Candidates go to a worker together, as the journey costs more than most of them take to run. */
interface Batch {
  candidates: Candidate[];
  /** The first that still failed, and what running it gave. */
  found?: { at: number; failed: Failed };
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
/** A trace within both of these is read at a glance, and its polish is worth few deaths. */
const SHORT = { calls: 8, items: 24 };
/** A trace that is still longer than this is of little use, so its deaths count for less. */
const LONG = 20;
const SHARE_WHILE_LONG = 0.25;
const SMALLEST_BATCH = 3;
const LARGEST_BATCH = 48;

const isShort = ({ calls }: Trace): boolean =>
  calls.length <= SHORT.calls &&
  calls.every(({ args }) => args.every((it) => !Array.isArray(it) || it.length <= SHORT.items));

class Traces extends fc.Arbitrary<Batch> {
  private readonly prints = new Fingerprints();
  private readonly tried = new Set<string>();
  /** The edits that were tried on a trace of this shape. Plainer values are no reason to try them again. */
  private edited = { shape: '', edits: new Set<string>() };
  private calls = 0;
  private deaths = 0;
  private readonly start: Failed;
  private readonly setting: Setting;

  constructor(start: Failed, setting: Setting) {
    super();
    this.start = start;
    this.setting = setting;
  }

  generate(): fc.Value<Batch> {
    const candidates = [{ trace: this.start.trace, reduction: 0, position: 0 }];
    return new fc.Value({ candidates, found: { at: 0, failed: this.start } }, undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Batch {
    return false;
  }

  shrink({ candidates, found }: Batch): fc.Stream<fc.Value<Batch>> {
    const { at, failed } = found as NonNullable<Batch['found']>;
    if (this.start.fault.fatal) this.deaths += chosenCalls(failed.trace).length > LONG ? SHARE_WHILE_LONG : 1;
    // Those behind it were never run, and cost nothing of the budget.
    for (const { trace, reduction, position } of candidates.slice(at + 1)) {
      this.tried.delete(this.prints.of(trace.calls));
      this.edited.edits.delete(`${reduction} ${position}`);
      this.calls -= trace.calls.length;
    }
    return new fc.Stream(inBatches(this.candidates(failed, candidates[at] as Candidate)));
  }

  private *candidates(
    { trace, fault }: Failed,
    { reduction: resumeAt, position: skip }: Candidate,
  ): Iterable<Candidate> {
    // A replay has no use for the outputs, which can be most of what would travel.
    const bare = chosenCalls(trace).map((call): Call => ({ ...call, outs: undefined }));
    const subject = { ...this.setting, calls: bare, handles: trace.handles, fatal: fault.fatal === true };
    const failing = bare.at(-1)?.operation;
    this.tried.add(this.prints.of(bare));
    const shape = shapeOf(subject.spec, bare);
    if (shape !== this.edited.shape) this.edited = { shape, edits: new Set() };
    const { edits } = this.edited;
    for (let turn = 0; turn <= reductions.length; turn++) {
      const reduction = (resumeAt + turn) % reductions.length;
      const { reduce, cosmetic, thorough, essential, values } = reductions[reduction] as (typeof reductions)[number];
      if ((cosmetic || thorough) && this.setting.rough) continue;
      const deaths = cosmetic && isShort(trace) ? COSMETIC_DEATHS : MOST_DEATHS[fault.kind];
      let position = -1;
      for (const proposed of reduce(subject)) {
        const spent = this.tried.size > MOST_TRIES || this.calls > MOST_CALLS || (fault.fatal && this.deaths > deaths);
        if (spent && !essential) break;
        if (++position < skip && turn === 0) continue;
        const edit = `${reduction} ${position}`;
        if (!values && edits.has(edit)) continue;
        const calls = withoutOrphans(subject.spec, proposed);
        if (!calls.some((call) => call.operation === failing)) continue;
        const print = this.prints.of(calls);
        edits.add(edit);
        if (this.tried.has(print)) continue;
        this.tried.add(print);
        this.calls += calls.length;
        yield { trace: { calls, handles: trace.handles }, reduction, position };
      }
    }
  }
}

/** Batches grow for as long as none of their candidates fails. */
function* inBatches(all: Iterable<Candidate>): IterableIterator<fc.Value<Batch>> {
  let candidates: Candidate[] = [];
  let size = SMALLEST_BATCH;
  for (const candidate of all) {
    if (candidates.push(candidate) < size) continue;
    yield new fc.Value({ candidates }, undefined);
    candidates = [];
    size = Math.min(LARGEST_BATCH, 2 * size);
  }
  if (candidates.length > 0) yield new fc.Value({ candidates }, undefined);
}

export async function shrink(
  spec: Spec,
  start: Failed,
  { cures, rough }: Pick<Setting, 'cures' | 'rough'>,
  search: Search,
): Promise<Failed> {
  let best = start;
  let interruption: { error: unknown } | undefined;
  const property = fc.asyncProperty(new Traces(start, { spec, cures, rough }), async (batch) => {
    if (interruption) return true;
    try {
      batch.found ??= await search(batch.candidates.map(({ trace }) => trace));
    } catch (error) {
      // fast-check would take a throw for one more failure.
      interruption = { error };
    }
    best = batch.found?.failed ?? best;
    return batch.found === undefined;
  });
  await fc.check(property, { numRuns: 1, seed: 0 });
  if (interruption) throw interruption.error;
  return best;
}
