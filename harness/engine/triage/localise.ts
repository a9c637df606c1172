/**
 * Finds the call that went wrong, which need not be the one that noticed. There are three experiments: after which call
 * do the queries first disagree with the model; and which call's removal, or which one's replacement, cures the failure.
 */
import { Oracle } from '../../model/oracle.ts';
import { allCases, type CaseProfile, LIVENESS, overlaps, type Profile, profilesOf } from '../../model/profile.ts';
import { judgeRecorded } from '../../model/recorded.ts';
import {
  type Call,
  changesState,
  chosenCalls,
  type Failed,
  handlesIn,
  lastCall,
  makesHandles,
} from '../../model/trace.ts';
import { ModelError } from '../../spec/expression/frame.ts';
import type { Spec } from '../../spec/spec.ts';
import { failuresIn } from '../dispatcher.ts';
import { atomsIn } from '../draw/atoms.ts';
import type { Result, Variant } from '../jobs.ts';
import type { Part } from '../tuning.ts';
import type { Experiments } from './repeat.ts';

export interface Blame {
  blamed: Call;
  /** Where the experiments do not decide: the calls that may be at fault, the likeliest first. */
  suspects: Call[];
  /** Whether the calls after `blamed` are of no further use, as they are when more than one query goes wrong. */
  spoils: boolean;
  /** The other answers that are wrong after it. */
  dissent: Failed[];
}

interface Inspection {
  dissent: Failed[];
  /** The operations whose right answers depended on the change that the failing call depends on. */
  assent: number[];
}

/** The calls before a failure that are varied, and the stand-ins that are tried for each. */
const MOST = { calls: 4, standIns: 6, deaths: 4 };

const decided = (blamed: Call, spoils = false, dissent: Failed[] = []): Blame => ({
  blamed,
  suspects: [],
  spoils,
  dissent,
});

class Inquiry {
  private readonly spec: Spec;
  private readonly experiments: Experiments;
  private readonly failed: Failed;
  private readonly without: readonly Part[];
  private readonly last: Call;
  /** The chosen calls before the one that failed, or that the failing automatic call follows. */
  private readonly earlier: Call[];
  /** The latest of them that has changed what the failing call reads. */
  private readonly change: Call | undefined;
  private readonly inspections = new Map<number, Inspection>();
  /** Queries that have been fatal in an inspection. */
  private readonly spared = new Set<number>();

  constructor(experiments: Experiments, failed: Failed, without: readonly Part[]) {
    this.spec = experiments.dispatcher.spec;
    this.experiments = experiments;
    this.failed = failed;
    this.without = without;
    this.last = lastCall(failed.trace);
    this.earlier = chosenCalls(failed.trace).slice(0, -1);
    const writers = this.earlier.filter((call) => this.changes(call) && this.concerns(call));
    this.change = writers.findLast((call) => !makesHandles(call)) ?? writers.at(-1);
  }

  async blame(): Promise<Blame> {
    const { last, earlier, change } = this;
    const noticing = chosenCalls(this.failed.trace).at(-1) ?? last;
    if (last.modes || (earlier.length === 0 && !last.automatic)) return decided(last);
    const first = await this.firstDifference();
    if (first) {
      const { dissent } = await this.inspect(earlier.indexOf(first) + 1);
      const cause = await this.replaced(earlier.slice(0, earlier.indexOf(first)), 'state');
      const link = cause ? undefined : this.linkTo(first, dissent);
      return { ...decided(cause ?? link ?? first, true, dissent), suspects: link ? [link, first] : [] };
    }
    // Shrinking has dropped every mode and every call that it could, so those that are left matter.
    const latest = last.automatic ? earlier.length : earlier.findLastIndex((call) => this.changes(call));
    const idle = earlier.findLast(
      (call, at) => call.modes || (!this.changes(call) && (at > latest || call.error !== undefined)),
    );
    if (
      idle &&
      !this.profile(last).shows.some((it) => this.isRecorded(it)) &&
      (idle.modes || (await this.isCuredWithout([idle])))
    )
      return decided(idle, true);
    if (last.automatic) return this.settled(noticing);

    const stray = earlier.at(-1) as Call;
    const strays =
      this.changes(stray) &&
      !makesHandles(stray) &&
      !this.concerns(stray) &&
      !last.fault &&
      this.failed.fault.kind === 'mismatch';
    const isRecord = this.profile(last).shows.some((it) => this.isRecorded(it));
    const { assent } = change && !isRecord ? await this.inspect(earlier.length) : { assent: [] };
    const vouched = assent.some((it) => it !== last.operation);
    const cause = vouched ? undefined : await this.replaced(earlier, 'state');
    if (cause) return decided(cause);
    if (strays && !isRecord && this.profile(last).shows.length > 0 && (await this.isCuredWithout([stray])))
      return { ...decided(stray), suspects: [stray, last] };
    if (isRecord)
      return (await this.replaced([stray], 'answer')) ? decided(stray) : { ...decided(last), suspects: [last, stray] };
    if (vouched || change === undefined || this.failed.fault.kind !== 'mismatch') return decided(last);
    return this.betweenTwo(change);
  }

  /** With one query alone to go by, a wrong answer and a wrong state look the same, but for a control. */
  private async betweenTwo(change: Call): Promise<Blame> {
    const { last, earlier } = this;
    const others = earlier.filter((call) => call !== change && this.changes(call) && !makesHandles(call));
    const cached = earlier.some((call) => call.operation === last.operation && !this.changes(call));
    const removals = [[], ...others.slice(-MOST.calls).map((it) => [it]), others].map((more) => [change, ...more]);
    let controlled = await this.replaced([change], 'answer');
    for (const removal of cached || makesHandles(change) ? [] : removals)
      controlled ??= (await this.isCuredWithout(removal)) ? change : undefined;
    if (controlled && !cached) return decided(change);
    const { role, destroys } = profilesOf(this.spec)[change.operation] as Profile;
    const isLikelier =
      !cached &&
      change.operation !== last.operation &&
      !makesHandles(change) &&
      (destroys.length > 0 || role === 'observer' || this.seemsIgnored(change));
    const suspects = isLikelier ? [change, last] : [last, change];
    return { ...decided(suspects[0] as Call), suspects: change.operation === last.operation ? [] : suspects };
  }

  /** A settling call tells what the call before it made, unless it cannot be trusted with what was there already. */
  private async settled(noticing: Call): Promise<Blame> {
    const { last, failed, experiments } = this;
    const { dissent } = await this.inspect(this.earlier.length);
    const known = experiments.triggers.some(
      (it) =>
        it.operation === last.operation && it.symptom === failed.fault.symptom && it.case !== failed.fault.requirement,
    );
    const doubtful =
      failed.fault.kind !== 'mismatch' ||
      known ||
      dissent.some(({ trace }) => lastCall(trace).operation === last.operation);
    return doubtful ? { ...decided(last), suspects: [last, noticing] } : decided(noticing, true);
  }

  private profile(call: Call): CaseProfile {
    const { cases } = profilesOf(this.spec)[call.operation] as Profile;
    return cases[Math.max(0, call.case)] as CaseProfile;
  }

  private changes(call: Call): boolean {
    return changesState(this.spec, call);
  }

  private isRecorded(variable: string): boolean {
    return this.spec.always.some(({ writes }) => writes === variable);
  }

  private reads(): string[] {
    const { shows, needs, uses } = this.profile(this.last);
    return shows.length > 0 ? shows : [...needs, ...uses];
  }

  /** Whether the call writes something that the failing one reads. */
  private concerns(call: Call): boolean {
    return overlaps(this.profile(call)?.writes ?? [], this.reads());
  }

  /** What the queries say after this many of the earlier calls. */
  private async inspect(length: number): Promise<Inspection> {
    const known = this.inspections.get(length);
    if (known || length === 0) return known ?? { dissent: [], assent: [] };
    const { dispatcher, triggers } = this.experiments;
    const calls = this.earlier.slice(0, length);
    const reads = this.reads().filter((it) => it !== LIVENESS || this.reads().length === 1);
    const able = allCases(this.spec).filter((it) => overlaps(it.shows, reads) && !it.declared.creates.length);
    const asked = [...new Set([this.last, ...able].map(({ operation }) => operation))].filter(
      (it) => !this.spared.has(it),
    );
    const job = {
      trace: { ...this.failed.trace, calls },
      asked,
      about: [calls.at(-1) as Call, this.last],
      change: this.change?.origin,
    };
    const report = await dispatcher.perform({ kind: 'inspect', ...job, triggers }, { risky: true, impatient: true });
    const fatal = failuresIn(report).find(({ fault }) => fault.fatal);
    if (fatal && this.spared.size < MOST.deaths && asked.includes(lastCall(fatal.trace).operation)) {
      this.spared.add(lastCall(fatal.trace).operation);
      return this.inspect(length);
    }
    // The choice of an error, or a further requirement on the call, says nothing about the state.
    const dissent = (report.dissent ?? []).filter(
      ({ fault, trace }) =>
        !['wrong-error', 'unsupported'].includes(fault.symptom) &&
        fault.requirement === this.profile(lastCall(trace)).declared.requirement,
    );
    return this.inspections.set(length, { dissent, assent: report.assent ?? [] }).get(length) as Inspection;
  }

  /** One query that disagrees may be wrong itself. Two that start to disagree after the same call convict that call. */
  private async firstDifference(): Promise<Call | undefined> {
    const { earlier, last, failed } = this;
    if (this.without.includes('first-difference')) return undefined;
    const isFirm = ({ fault, trace }: Failed): boolean =>
      fault.symptom === 'wrong-result' && this.profile(lastCall(trace)).shows.length > 0;
    const witnesses = async (length: number): Promise<Failed[]> => {
      const { dissent } = await this.inspect(length);
      const own =
        length === earlier.length &&
        !last.automatic &&
        failed.fault.kind === 'mismatch' &&
        this.profile(last).shows.length > 0;
      return own ? [failed, ...dissent] : dissent;
    };
    const operations = (all: Failed[]): Set<number> => new Set(all.map(({ trace }) => lastCall(trace).operation));
    const differs = async (length: number): Promise<boolean> => {
      const all = await witnesses(length);
      return (
        operations(all).size >= 2 &&
        (operations(all.filter(isFirm)).size >= 2 || !makesHandles(earlier[length - 1] as Call))
      );
    };
    if (earlier.length === 0 || !(await differs(earlier.length))) return undefined;
    let [sound, spoilt] = [0, earlier.length];
    while (spoilt - sound > 1) {
      const middle = (sound + spoilt) >> 1;
      if (await differs(middle)) spoilt = middle;
      else sound = middle;
    }
    const call = earlier[spoilt - 1] as Call;
    const before = operations(await witnesses(sound));
    const fresh = (await witnesses(spoilt)).filter(({ trace }) => !before.has(lastCall(trace).operation));
    if (operations(fresh).size < 2) return undefined;
    // Nobody could ask about a handle before it was made, so its maker is the first suspect for every bug of the
    // queries' own. It takes more than the variants of one query, which share a requirement.
    if (makesHandles(call) && new Set(fresh.filter(isFirm).map(({ fault }) => fault.requirement)).size < 2)
      return undefined;
    return call;
  }

  /** A write that is right through its own handles, and wrong through others, points at the call that related them. */
  private linkTo(writer: Call, dissent: Failed[]): Call | undefined {
    const { spec, earlier } = this;
    const instance = spec.handles.findIndex(({ name }) => name === spec.instance);
    const subjects = (call: Call): number[] =>
      handlesIn(spec, call).filter((it) => this.failed.trace.handles[it] !== instance);
    const [own, seen] = [
      subjects(writer),
      [this.last, ...dissent.map(({ trace }) => lastCall(trace))].flatMap(subjects),
    ];
    if (this.profile(writer).writes.includes(LIVENESS) || own.length === 0 || overlaps(own, seen)) return undefined;
    const involved = [...own, ...subjects(this.last)];
    const derives = (call: Call): boolean =>
      involved.includes(call.firstBorn) &&
      makesHandles(call) &&
      subjects(call).some((it) => this.failed.trace.handles[it] === this.failed.trace.handles[call.firstBorn]);
    return earlier.slice(0, earlier.indexOf(writer)).findLast(derives);
  }

  /** The results of those variants whose last call is made in the same case as ever, with the same answer or state. */
  private async controls(variants: Variant[], same: 'answer' | 'state'): Promise<Result[]> {
    const { experiments, failed } = this;
    // Stopping short of the failing call gives its due answer without the cost of a crash.
    const stop = { sequence: 0, call: failed.trace.calls.length - 1 };
    const [original] = await experiments.run([{ trace: failed.trace }], { keep: 'ends', stop });
    const results = await experiments.run(
      variants,
      { keep: 'ends', inDomain: true },
      {},
      experiments.deaths + MOST.deaths,
    );
    return results.filter(
      ({ end }) =>
        end &&
        end.requirement === original?.end?.requirement &&
        end.answer === original.end.answer &&
        end[same] === original.end[same],
    );
  }

  private async isCuredWithout(calls: Call[]): Promise<boolean> {
    if (this.without.includes('removal')) return false;
    const { trace } = this.failed;
    const [result] = await this.controls(
      [{ trace: { ...trace, calls: chosenCalls(trace).filter((it) => !calls.includes(it)) } }],
      'answer',
    );
    return result !== undefined && !result.failure && !result.steered;
  }

  /** The latest of these calls whose work another operation can do, with no failure afterwards. */
  private async replaced(calls: Call[], same: 'answer' | 'state'): Promise<Call | undefined> {
    const { spec, failed } = this;
    for (const call of this.without.includes('replacement') ? [] : calls.slice(-MOST.calls).reverse()) {
      const own = this.profile(call);
      const favourites = atomsIn(spec, { ...call, endBorn: 0 });
      const isAlike = ({ writes, declared }: CaseProfile): boolean =>
        this.changes(call)
          ? overlaps(writes, own.writes) && declared.creates.length === own.declared.creates.length
          : !declared.fails === (call.error === undefined);
      const likeness = ({ writes }: CaseProfile): number =>
        Math.abs(writes.length - own.writes.length) + own.writes.filter((it) => !writes.includes(it)).length;
      const others = allCases(spec).filter(
        (it) =>
          it.operation !== call.operation &&
          it.declared.weight > 0 &&
          !it.declared.misuse &&
          !it.declared.ends &&
          isAlike(it),
      );
      const standIns = others.sort((one, other) => likeness(one) - likeness(other)).slice(0, MOST.standIns);
      const variants = standIns.flatMap(({ serial }) =>
        [1, 2, 3].map(
          (seed): Variant => ({
            trace: failed.trace,
            edit: { kind: 'redraw', at: call.origin, seed, aim: serial, favourites },
          }),
        ),
      );
      // An earlier call can also be given this one's values, and make it needless.
      const rest = { ...failed.trace, calls: chosenCalls(failed.trace).filter((it) => it !== call) };
      for (const { origin } of makesHandles(call) || same === 'state'
        ? []
        : this.earlier.filter((it) => it.origin !== call.origin && it.operation !== call.operation).slice(-2))
        variants.push(
          ...[1, 2].map((seed): Variant => ({ trace: rest, edit: { kind: 'redraw', at: origin, seed, favourites } })),
        );
      const results = (await this.controls(variants, same)).filter(({ steered }) => !steered);
      if (results.length > 0 && results.every(({ failure }) => !failure)) return call;
    }
    return undefined;
  }

  /** Whether the wrong answer is just what would be due had this call not been made, and the query was right before. */
  private seemsIgnored(change: Call): boolean {
    const oracle = new Oracle(this.spec);
    oracle.begin();
    try {
      return (
        this.failed.trace.calls.map((call) => judgeRecorded(oracle, call, call === change)).at(-1)?.broken.length ===
          0 && this.earlier.some((it) => it !== change && !makesHandles(it) && this.concerns(it))
      );
    } catch (error) {
      if (error instanceof ModelError) return false;
      throw error;
    }
  }
}

/** The trace is a shrunk one. */
export function localise(experiments: Experiments, failed: Failed, without: readonly Part[]): Promise<Blame> {
  return new Inquiry(experiments, failed, without).blame();
}
