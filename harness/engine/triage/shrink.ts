/** Shrinks a failing trace: each reduction in turn, for as long as any gives a smaller trace that fails in the same way. */
import { type Call, chosenCalls, type Failed, handlesIn, operationOf } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Spec } from '../../spec/spec.ts';
import { atomsOf, BYTE } from '../draw/atoms.ts';
import type { RunHow } from '../jobs.ts';
import { TRIAGE } from '../tuning.ts';
import { type Reduction, reductions, withoutOrphans } from './reductions.ts';
import { type Experiments, isLike } from './repeat.ts';

/** Candidates go to a worker together, as the journey costs more than most of them take to run. */
const BATCH = { smallest: 3, largest: 48 };
/** A trace that is still longer than this is of little use, so it is worth this many times the deaths. */
const LONG = { calls: 20, factor: 4 };

function oddnessOf(value: Value): number {
  if (typeof value === 'string') return value.length + (/^a*$/.test(value) ? 0 : 0.5);
  const number = Number(value);
  if (!Number.isFinite(number)) return 2000;
  return (
    Math.log2(1 + Math.abs(number)) +
    (Number.isInteger(number) ? 0 : 2) +
    (number < 0 || Object.is(number, -0) ? 0.5 : 0)
  );
}

/** The first of these that differs says which of two traces is the smaller. */
function sizeOf(spec: Spec, { trace }: Failed): number[] {
  const calls = chosenCalls(trace);
  const atoms = calls.flatMap((call) =>
    call.args.flatMap((it, at) => atomsOf(operationOf(spec, call).inputs[at]?.type ?? BYTE, it)),
  );
  return [
    calls.length,
    calls.flatMap(({ modes }) => Object.keys(modes ?? {})).length,
    calls.flatMap((call) => handlesIn(spec, call)).length,
    atoms.length,
    atoms.reduce((sum, { kind, value }) => sum + (kind.startsWith('enum') ? 0 : oddnessOf(value)), 0),
  ];
}

class Shrinker {
  best: Failed;
  private calls = 0;
  private readonly tried = new Set<string>();
  /** Calls that are alike share a number. Candidates share most of their calls, so each is looked at once. */
  private readonly numbers = new Map<string | Call, number>();
  private readonly experiments: Experiments;
  private readonly how: RunHow;
  private readonly deathsBefore: number;

  constructor(experiments: Experiments, start: Failed, how: RunHow) {
    this.experiments = experiments;
    this.best = start;
    this.how = how;
    this.deathsBefore = experiments.deaths;
  }

  /** Whether it has made the trace smaller. After each success it goes on from the same place among its candidates. */
  async apply({ reduce, essential }: Reduction): Promise<boolean> {
    const start = this.best;
    for (let skip = 0, found = true; found; ) {
      found = false;
      for (const batch of this.batches(reduce, skip, essential === true)) {
        const at = await this.attempt(batch.map(({ calls }) => calls));
        if (at === undefined) continue;
        // Those behind it were never run.
        for (const { calls } of batch.slice(at + 1)) this.tried.delete(this.fingerprint(calls));
        skip = batch[at]?.position ?? 0;
        found = true;
        break;
      }
    }
    return this.best !== start;
  }

  private isSpent(): boolean {
    const { tries, calls, deaths, freshTries } = TRIAGE.shrink;
    const factor = this.best.trace.calls.length > LONG.calls ? LONG.factor : 1;
    if (this.how.fresh) return this.tried.size > freshTries;
    return (
      this.tried.size > tries || this.calls > calls || this.experiments.deaths - this.deathsBefore > deaths * factor
    );
  }

  private *batches(
    reduce: Reduction['reduce'],
    skip: number,
    essential: boolean,
  ): Iterable<{ calls: Call[]; position: number }[]> {
    const { spec } = this.experiments.dispatcher;
    const { trace, fault } = this.best;
    // A replay has no use for the outputs, which can be most of what would travel.
    const calls = chosenCalls(trace).map((call): Call => ({ ...call, outs: undefined, fault: undefined }));
    this.tried.add(this.fingerprint(calls));
    let [batch, size, position] = [
      [] as { calls: Call[]; position: number }[],
      this.how.fresh ? 1 : BATCH.smallest,
      -1,
    ];
    for (const proposed of reduce({ spec, calls, handles: trace.handles, fatal: fault.fatal === true })) {
      if (!essential && this.isSpent()) break;
      if (++position < skip) continue;
      const candidate = withoutOrphans(spec, proposed);
      const print = this.fingerprint(candidate);
      if (this.tried.has(print) || !candidate.some(({ operation }) => operation === calls.at(-1)?.operation)) continue;
      this.tried.add(print);
      if (batch.push({ calls: candidate, position }) < size) continue;
      yield batch;
      [batch, size] = [[], this.how.fresh ? 1 : Math.min(BATCH.largest, 2 * size)];
    }
    if (batch.length > 0) yield batch;
  }

  /** The place of the first candidate that fails alike and, as its domains have left it, is smaller. */
  private async attempt(candidates: Call[][]): Promise<number | undefined> {
    const { experiments } = this;
    const { spec } = experiments.dispatcher;
    const variants = candidates.map((calls) => ({ trace: { calls, handles: this.best.trace.handles } }));
    for (let done = 0; done < variants.length; ) {
      const results = await experiments.run(variants.slice(done), { inDomain: true, untilWanted: true }, this.how);
      for (const { trace } of variants.slice(done, done + results.length)) this.calls += trace.calls.length;
      done += results.length;
      const failure = results.at(-1)?.failure;
      if (!isLike(experiments.like, failure)) continue;
      const [now, before] = [sizeOf(spec, failure), sizeOf(spec, this.best)];
      const at = now.findIndex((size, at) => size !== before[at]);
      if (at < 0 || (now[at] as number) > (before[at] as number)) continue;
      this.best = failure;
      return done - 1;
    }
    return undefined;
  }

  private fingerprint(calls: Call[]): string {
    const number = (call: Call): number => {
      const { operation, firstBorn, modes, args, drawn } = call;
      const text = JSON.stringify(
        [
          operation,
          firstBorn,
          modes,
          args,
          drawn?.choices.map((it) => it?.filter((choice) => typeof choice === 'number')),
        ],
        (_, it) =>
          typeof it === 'bigint' || (typeof it === 'number' && !Number.isFinite(it)) || Object.is(it, -0)
            ? `~${it}`
            : it,
      );
      const known = this.numbers.get(text) ?? this.numbers.size;
      this.numbers.set(text, known).set(call, known);
      return known;
    };
    return calls.map((call) => this.numbers.get(call) ?? number(call)).join();
  }
}

/** With `fresh`, each try gets a process of its own. That is for a failure that needs what earlier calls left in one. */
export async function shrink(experiments: Experiments, start: Failed, how: RunHow = {}): Promise<Failed> {
  const shrinker = new Shrinker(experiments, start, how);
  for (let [at, idle] = [0, 0]; idle < reductions.length; at = (at + 1) % reductions.length)
    idle = (await shrinker.apply(reductions[at] as Reduction)) ? 0 : idle + 1;
  return shrinker.best;
}
