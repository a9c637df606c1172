/** Finds the call that went wrong, which need not be the one that noticed, from what the experiments show. */
import { HandleTypes } from '../../model/handle-types.ts';
import { allCases, caseProfileOf, isDeriving, LIVENESS, overlaps, profilesOf } from '../../model/profile.ts';
import {
  type Call,
  changesState,
  chosenCalls,
  type Failed,
  handlesIn,
  lastCall,
  makesHandles,
  operationOf,
} from '../../model/trace.ts';
import { hasModel } from '../../spec/ruled.ts';
import type { Spec } from '../../spec/spec.ts';
import { blameDifference } from '../like/blame.ts';
import type { Part } from '../tuning.ts';
import { readsRecord } from './cause.ts';
import { Controls, type Sameness } from './controls.ts';
import { Inspection } from './inspection.ts';
import { Experiments } from './repeat.ts';
import { shrink } from './shrink.ts';

export interface Blame {
  blamed: Call;
  /** Where the experiments do not decide: the calls that may be at fault, the likeliest first. */
  suspects: Call[];
  /** Whether the state after `blamed` is of no further use, as when more than one query goes wrong. */
  spoils: boolean;
  /** The other answers that are wrong after it. */
  dissent: Failed[];
}

/** How many of the calls before a failure are removed or replaced. */
const MOST_CALLS = 4;

const decided = (blamed: Call, spoils = false, dissent: Failed[] = []): Blame => ({
  blamed,
  suspects: [],
  spoils,
  dissent,
});
const undecided = (likelier: Call, other: Call): Blame => ({
  ...decided(likelier),
  suspects: likelier.operation === other.operation ? [] : [likelier, other],
});

class Localiser {
  private readonly spec: Spec;
  private readonly experiments: Experiments;
  private readonly failed: Failed;
  private readonly without: readonly Part[];
  private readonly inspection: Inspection;
  private readonly controls: Controls;

  constructor(experiments: Experiments, failed: Failed, without: readonly Part[]) {
    this.spec = experiments.dispatcher.spec;
    this.experiments = experiments;
    this.failed = failed;
    this.without = without;
    this.inspection = new Inspection(experiments, failed);
    this.controls = new Controls(experiments, failed);
  }

  async blame(): Promise<Blame> {
    const { spec, inspection } = this;
    const { last, earlier } = inspection;
    if (last.modes || (earlier.length === 0 && !last.automatic)) return decided(last);
    const before = earlier.at(-1) as Call;
    // With no model, only a value is taken to show an earlier call's damage. Else one finding would hide all that follows.
    const { symptom, parameter } = this.failed.fault;
    const isHidden = operationOf(spec, last).outputs.some(({ name, hidden }) => hidden && name === parameter);
    if (!hasModel(spec) && (symptom !== 'wrong-result' || isHidden)) return decided(last);
    if (readsRecord(spec, last))
      return (await this.isReplaceable(before, 'question')) ? decided(before) : undecided(last, before);
    const convicted = await this.convicted();
    if (convicted) return convicted;
    // Shrinking has dropped every mode and every call that it could, so those that are left matter. A query that comes
    // before a change is let off: it may only have filled a cache that the change left stale.
    const latest = last.automatic ? earlier.length : earlier.findLastIndex((call) => changesState(spec, call));
    const idle = earlier.findLast(
      (it, at) => it.modes || (!changesState(spec, it) && (at > latest || it.error !== undefined)),
    );
    if (idle && (idle.modes || (await this.isRemovable([idle])))) return decided(idle, true);
    return last.automatic ? this.settling() : this.soleWitness();
  }

  /** Where several queries show the damage. */
  private async convicted(): Promise<Blame | undefined> {
    const { inspection, experiments } = this;
    const first = this.without.includes('first-difference') ? undefined : await inspection.firstDifference();
    // A second query with a bug of its own at 0 or "" would seem to bear the first out.
    const varied = first && (await this.controls.varied(first));
    if (first === undefined || (varied && !(await new Inspection(experiments, varied).firstDifference())))
      return undefined;
    const place = inspection.earlier.indexOf(first);
    const { dissent } = await inspection.after(place + 1);
    const cause = await this.replaceable(inspection.earlier.slice(0, place));
    const related = cause ? undefined : this.linkTo(first, dissent);
    // Either has not kept the other object alive.
    if (related && caseProfileOf(this.spec, first).writes.includes(LIVENESS))
      return { ...undecided(first, related), spoils: true, dissent };
    const link = cause ? undefined : (related ?? (await this.derivation(first)));
    return {
      ...decided(cause ?? link ?? first, true, dissent),
      suspects: link ? [link, first] : cause ? [] : this.withSupplier(first),
    };
  }

  /** With one query alone to go by, a wrong answer and a wrong state look the same, but for a control. */
  private async soleWitness(): Promise<Blame> {
    const { spec, inspection, experiments } = this;
    const { last, earlier, change } = inspection;
    const changes = earlier.filter((call) => changesState(spec, call) && !makesHandles(call));
    const varied = change && (await this.controls.varied(change));
    const asked = change
      ? await (varied ? new Inspection(experiments, varied) : inspection).after(earlier.length)
      : undefined;
    const vouched = asked !== undefined && asked.assent.length > 0;
    const cause = vouched ? undefined : await this.replaceable(earlier);
    if (cause) return decided(cause);
    const before = earlier.at(-1) as Call;
    // The call before a crash may have freed more than it should.
    const frees = operationOf(spec, before).cases.some(({ destroys }) => destroys.length > 0);
    if (this.failed.fault.kind === 'crash' && frees) return undecided(last, before);
    if (this.failed.fault.kind !== 'mismatch') return decided(last);
    // Shrinking could not do without a call that has just derived the object, so the object may be what is wrong.
    const own = this.deriverOf(last) === before ? undecided(last, before) : decided(last);
    if (caseProfileOf(spec, last).shows.length === 0) return own;
    const derivation = await this.derivation(last);
    if (derivation) return undecided(derivation, last);
    // A change to state that the answer does not depend on, and without which the answer is right, may have strayed.
    const stray = changes.at(-1);
    if (stray && stray !== change && stray === earlier.at(-1) && (await this.isRemovable([stray])))
      return undecided(stray, last);
    // Other queries can vouch for a collection, but not for where a cursor stands in it.
    const movesCursor = changesState(spec, last) && profilesOf(spec)[last.operation]?.role === 'observer';
    const disturbs =
      movesCursor && earlier.slice(0, earlier.indexOf(change as Call)).some((it) => it.operation === last.operation);
    if (change && change.operation !== last.operation && disturbs) return undecided(change, last);
    // What other queries see through the changed handle says nothing of one that was derived from it.
    const link = vouched && change && this.linkTo(change, []);
    if (link) return undecided(link, last);
    if (vouched || change === undefined) return own;
    if (earlier.some((call) => call.operation === last.operation && !changesState(spec, call)))
      return undecided(last, change);
    const others = changes.filter((call) => call !== change);
    if (await this.isReplaceable(change, 'answer'))
      return this.isOnOthers(change) ? undecided(change, last) : decided(change);
    for (const more of makesHandles(change) ? [] : [[], ...others.slice(-MOST_CALLS).map((it) => [it]), others])
      if (await this.isRemovable([change, ...more]))
        // Of a change to one object and a wrong answer about another, either may have reached too far.
        return this.isOnOthers(change) ? undecided(change, last) : decided(change);
    // What a query shows of a thing that is gone, and where a cursor stands, is seldom the query's own doing.
    return (movesCursor && !makesHandles(change)) || caseProfileOf(spec, change).declared.destroys.length > 0
      ? undecided(change, last)
      : undecided(last, change);
  }

  /**
   * A settling call tells what the call before it made, unless it cannot be trusted with what was there already. No other
   * query can be judged until it has answered, so both stay suspects.
   */
  private async settling(): Promise<Blame> {
    const { inspection, failed, experiments } = this;
    const { last, earlier } = inspection;
    const { symptom, requirement, kind } = failed.fault;
    const noticing = chosenCalls(failed.trace).at(-1) ?? last;
    const known = experiments.triggers.some(
      (it) => it.operation === last.operation && it.symptom === symptom && it.case !== requirement,
    );
    const { dissent } = await inspection.after(earlier.length);
    const doubtful =
      kind !== 'mismatch' || known || dissent.some(({ trace }) => lastCall(trace).operation === last.operation);
    if (doubtful) return undecided(last, noticing);
    const suspects = [...this.withSupplier(noticing), ...undecided(noticing, last).suspects];
    return { ...decided(noticing, true), suspects: [...new Set(suspects)] };
  }

  /** A call that works from what no other shows, as a load does from a file, may have been given the wrong thing. */
  private withSupplier(call: Call): Call[] {
    const { spec } = this;
    const calls = chosenCalls(this.failed.trace);
    const isUnseen = (name: string): boolean =>
      !allCases(spec).some((it) => it.operation !== call.operation && !it.declared.fails && it.shows.includes(name));
    const unseen = caseProfileOf(spec, call).uses.filter((it) => it !== LIVENESS && isUnseen(it));
    const supplies = (it: Call): boolean =>
      it.operation !== call.operation && !makesHandles(it) && overlaps(caseProfileOf(spec, it).writes, unseen);
    const supplier = calls.slice(0, calls.indexOf(call)).findLast(supplies);
    return supplier ? [call, supplier] : [];
  }

  /** A write that is right through its own handles, and wrong through others, points at the call that related them. */
  private linkTo(writer: Call, dissent: Failed[]): Call | undefined {
    const { spec } = this;
    const { earlier, last } = this.inspection;
    const { handles } = this.failed.trace;
    const { family } = new HandleTypes(spec);
    const familyOf = (handle: number): number | undefined => family[handles[handle] as number];
    const { subjects } = this;
    const [own, seen] = [subjects(writer), [last, ...dissent.map(({ trace }) => lastCall(trace))].flatMap(subjects)];
    if (makesHandles(writer) || own.length === 0 || overlaps(own, seen)) return undefined;
    // It may take several such calls to get from one handle to another of its kind.
    const relates = (born: number, from: number): boolean =>
      (own.includes(born) ? seen : own).some(
        (it) => it === from || (familyOf(it) === familyOf(born) && familyOf(from) === familyOf(born)),
      );
    const derives = (call: Call): boolean =>
      makesHandles(call) &&
      [...own, ...subjects(last)].includes(call.firstBorn) &&
      subjects(call).some((it) => relates(call.firstBorn, it));
    return earlier.slice(0, earlier.indexOf(writer)).findLast(derives);
  }

  /** The call that derived this one's object from another. */
  private deriverOf(user: Call): Call | undefined {
    const { spec } = this;
    const used = handlesIn(spec, user);
    return this.inspection.earlier.findLast(
      (call) =>
        call !== user && makesHandles(call) && used.includes(call.firstBorn) && isDeriving(spec, call.operation),
    );
  }

  /** That call, if all is well with an object that is made in another way. */
  private async derivation(user: Call): Promise<Call | undefined> {
    const call = this.deriverOf(user);
    return call && (await this.isReplaceable(call, 'answer')) ? call : undefined;
  }

  private readonly subjects = (call: Call): number[] => {
    const { spec, failed } = this;
    return handlesIn(spec, call).filter((it) => spec.handles[failed.trace.handles[it] ?? -1]?.name !== spec.instance);
  };

  private isOnOthers(change: Call): boolean {
    const [own, asked] = [
      [...this.subjects(change), ...(makesHandles(change) ? [change.firstBorn] : [])],
      this.subjects(this.inspection.last),
    ];
    return own.length > 0 && asked.length > 0 && !overlaps(own, asked);
  }

  private async isRemovable(calls: Call[]): Promise<boolean> {
    return !this.without.includes('removal') && this.controls.isCuredWithout(calls);
  }

  private async isReplaceable(call: Call, same: Sameness): Promise<boolean> {
    return !this.without.includes('replacement') && this.controls.isCuredByStandIn(call, same);
  }

  /** The latest of these calls whose very work another operation can do, with no failure afterwards. */
  private async replaceable(calls: Call[]): Promise<Call | undefined> {
    for (const call of calls
      .filter((it) => changesState(this.spec, it))
      .slice(-MOST_CALLS)
      .reverse())
      if (await this.isReplaceable(call, 'state')) return call;
    return undefined;
  }
}

/** The trace is a shrunk one. */
export async function localise(experiments: Experiments, failed: Failed, without: readonly Part[]): Promise<Blame> {
  if (failed.fault.unlike || failed.fault.symptom === 'outside') return blameDifference(experiments, failed);
  const blame = await new Localiser(experiments, failed, without).blame();
  const last = lastCall(failed.trace);
  if (blame.blamed === last || last.automatic || failed.fault.fatal || without.includes('removal')) return blame;
  // Shrinking keeps a call that only brings the last one under this requirement. Then the trace without it tells more.
  const anyway = await new Controls(experiments, failed).failureWithout(blame.blamed);
  if (anyway === undefined) return blame;
  const avoided = experiments.triggers.filter((it) => it.avoided);
  const plainer = new Experiments(experiments.dispatcher, anyway, avoided);
  const { blamed, suspects, spoils } = await localise(plainer, await shrink(plainer, anyway), without);
  const own = ({ origin, operation }: Call): Call =>
    chosenCalls(failed.trace).find((it) => it.origin === origin && it.operation === operation) ?? last;
  return { ...decided(own(blamed), spoils), suspects: [...new Set(suspects.map(own))] };
}
