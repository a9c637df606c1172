/** The other two experiments: does the failure go when a call is removed, or when another operation does its work? */
import { allCases, type CaseProfile, caseProfileOf, overlaps, profilesOf } from '../../model/profile.ts';
import {
  type Call,
  changesState,
  chosenCalls,
  type Failed,
  lastCall,
  makesHandles,
  operationOf,
} from '../../model/trace.ts';
import type { Spec } from '../../spec/spec.ts';
import { atomsIn } from '../draw/atoms.ts';
import type { Edit, Result, Variant } from '../jobs.ts';
import { weightOf } from '../sources/catalogue.ts';
import { type Experiments, isLike } from './repeat.ts';

/** What a stand-in has to keep: the state after the call, the answer that is due at the end, or just its requirement. */
export type Sameness = 'state' | 'answer' | 'question';

const MOST = { standIns: 6, deaths: 4 };
const SEEDS = [1, 2, 3];

export class Controls {
  private readonly spec: Spec;
  private readonly experiments: Experiments;
  private readonly failed: Failed;
  private readonly calls: Call[];

  constructor(experiments: Experiments, failed: Failed) {
    this.spec = experiments.dispatcher.spec;
    this.experiments = experiments;
    this.failed = failed;
    this.calls = chosenCalls(failed.trace);
  }

  /** The same failure with other numbers and strings in this call, since shrinking has made them all plain. */
  async varied(call: Call): Promise<Failed | undefined> {
    const { inputs } = operationOf(this.spec, call);
    const position = inputs.findLastIndex(
      ({ type }) => type.kind === 'scalar' || (type.kind === 'list' && type.of.kind === 'scalar'),
    );
    const variants =
      position < 0 ? [] : SEEDS.map((seed) => this.variant([], { kind: 'redraw', at: call.origin, seed, position }));
    const isOther = ({ trace }: Failed): boolean =>
      trace.calls.length === this.failed.trace.calls.length &&
      trace.calls.some(
        ({ origin, args }) => origin === call.origin && String(args[position]) !== String(call.args[position]),
      );
    const results = this.failed.fault.fatal ? [] : await this.experiments.run(variants, { inDomain: true });
    return results.map(({ failure }) => failure).find((it) => isLike(this.failed, it) && isOther(it));
  }

  /** The last call going wrong in the same way without this one, under whichever requirement. */
  async failureWithout(call: Call): Promise<Failed | undefined> {
    const { failure } = (await this.experiments.run([this.variant([call])], { inDomain: true }))[0] ?? {};
    const isLast = failure && lastCall(failure.trace).origin === this.calls.at(-1)?.origin;
    return isLast && failure.fault.symptom === this.failed.fault.symptom ? failure : undefined;
  }

  /** Whether, without these calls, the same answer is due and comes. It must not just come wrong for other arguments. */
  async isCuredWithout(removed: Call[]): Promise<boolean> {
    const at = (this.calls.at(-1) as Call).origin;
    const [result] = await this.alike([this.variant(removed)]);
    if (result === undefined || result.failure) return false;
    const others = [...SEEDS, 4, 5, 6].map((seed) => this.variant(removed, { kind: 'redraw', at, seed }));
    const results = await this.experiments.run(
      others,
      { inDomain: true, untilWanted: true },
      {},
      this.experiments.deaths + 1,
    );
    return !isLike(this.failed, results.at(-1)?.failure);
  }

  /**
   * Whether the failure goes when another operation leaves the same state as this call or, less strictly, leads to the
   * same due answer. An earlier call that is given this one's values can do that too.
   */
  async isCuredByStandIn(call: Call, same: Sameness): Promise<boolean> {
    const { spec, calls } = this;
    const own = caseProfileOf(spec, call);
    const favourites = atomsIn(spec, { ...call, endBorn: 0 });
    const fits = (it: CaseProfile): boolean => {
      const { operation, writes, declared } = it;
      if (operation === call.operation || weightOf(spec, it) === 0 || declared.misuse || declared.ends) return false;
      if (!changesState(spec, call)) return !declared.fails === (call.error === undefined);
      return overlaps(writes, own.writes) && declared.creates.length >= own.declared.creates.length;
    };
    // In place of a call that changes nothing, one that needs no object is the likeliest to be possible.
    const distance = ({ operation, writes, needs }: CaseProfile): number =>
      changesState(spec, call)
        ? writes.length - 2 * writes.filter((it) => own.writes.includes(it)).length
        : needs.length + 3 * (profilesOf(spec)[operation]?.takes.length ?? 0);
    const standIns = allCases(spec)
      .filter(fits)
      .sort((one, other) => distance(one) - distance(other))
      .slice(0, MOST.standIns);
    const before = calls
      .slice(0, calls.indexOf(call))
      .filter(({ operation }) => operation !== call.operation)
      .slice(-2);
    const variants = SEEDS.flatMap((seed) => [
      ...standIns.map(({ serial }) =>
        this.variant([], { kind: 'redraw', at: call.origin, seed, aim: serial, favourites }),
      ),
      ...(same !== 'answer' || makesHandles(call) ? [] : before).map(({ origin }) =>
        this.variant([call], { kind: 'redraw', at: origin, seed, favourites }),
      ),
    ]);
    const results = await this.alike(
      variants,
      same === 'state' ? calls[calls.indexOf(call) + 1] : undefined,
      same !== 'question',
    );
    return results.length > 0 && results.every(({ failure }) => !failure);
  }

  private variant(removed: Call[], edit?: Edit): Variant {
    return {
      trace: { ...this.failed.trace, calls: this.calls.filter((it) => !removed.includes(it)) },
      ...(edit && { edit }),
    };
  }

  /** The results of the variants that end in the same due answer, and that have the same state before the call `next`. */
  private async alike(variants: Variant[], next?: Call, exact = true): Promise<Result[]> {
    const { experiments, failed } = this;
    const keep = { state: next?.origin };
    const original = variants.length > 0 ? await experiments.describe(failed.trace, keep) : undefined;
    const results = await experiments.run(variants, { keep, inDomain: true }, {}, experiments.deaths + MOST.deaths);
    return results.filter(
      ({ due, asked, state, steered }) =>
        due !== undefined &&
        (exact ? due === original?.due : asked === original?.asked) &&
        state === original?.state &&
        !steered,
    );
  }
}
