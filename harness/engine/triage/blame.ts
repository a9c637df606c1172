/** Finds the call after which the state first differs from the model, which need not be the call that noticed. */

import { HandleTypes } from '../../model/handle-types.ts';
import { overlaps, type Profile, profileOf } from '../../model/profile.ts';
import type { Spec } from '../../spec/spec.ts';
import { fitsValues, situationAt, type Trigger } from '../steering/trigger.ts';
import { type Call, caseOf, type Failed, lastCall, type Trace } from '../trace.ts';
import type { Witness } from '../work/jobs.ts';
import { deriver, recorder, unseenWriter } from './controls.ts';
import { readsRecord } from './defect.ts';
import { type Court, Inquiry } from './inquiry.ts';
import type { Lab } from './lab.ts';
import { retainer } from './retainer.ts';
import { linksBetween } from './sharing.ts';
import { unsimplified } from './unsimplified.ts';
import { isFirm } from './witness.ts';

const makes = (call: Call): boolean => call.endBorn > call.firstBorn;

/** Whether the call's case has been seen to spoil the state, in whatever circumstances. */
const isKnownSpoiler = (triggers: Trigger[], call: Call): boolean =>
  triggers.some((it) => it.role === 'latent' && it.operation === call.operation && it.case === call.case);

export class Blame {
  readonly profiles: Profile[];
  private readonly spec: Spec;
  private readonly court: Court;

  constructor(lab: Lab) {
    const types = new HandleTypes(lab.spec);
    this.spec = lab.spec;
    this.profiles = lab.spec.operations.map((operation) => profileOf(operation, types));
    this.court = { lab, types, profiles: this.profiles, spared: new Set() };
  }

  /**
   * The trace is a shrunk one. Against a `suspect`, known to spoil the state, one witness is enough. When the last
   * call is `notorious` for failing in just this way by itself, its word alone convicts no other. `original`
   * is the trace before shrinking.
   */
  async culprit(
    failed: Failed,
    triggers: Trigger[],
    suspects: Call[],
    notorious: boolean,
    original?: Trace,
  ): Promise<Call> {
    const last = lastCall(failed.trace);
    const variables = new Set([...this.profile(last).reads, ...suspects.flatMap((it) => [...this.profile(it).writes])]);
    const inquiry = new Inquiry(this.court, failed, triggers, variables);
    const { calls } = inquiry;
    const noticing = calls.at(-1) ?? last;
    for (const suspect of suspects.slice(0, 4)) {
      if (
        suspect !== noticing &&
        (await inquiry.hasNewWitness(calls.indexOf(suspect) + 1, { firmOnly: makes(suspect) }))
      )
        return suspect;
    }
    if (last.modes) return last;
    const convicted = async (): Promise<Call | undefined> => {
      const call = await this.spoiler(inquiry);
      const control = call && original && (await unsimplified(this.court.lab, failed, original));
      return control && !(await this.spoiler(new Inquiry(this.court, control, triggers, variables))) ? undefined : call;
    };
    if (notorious) return (await convicted()) ?? last;
    if (readsRecord(this.spec, last)) return (await recorder(this.court, inquiry)) ?? last;

    const meddler = await this.meddler(inquiry);
    if (meddler) return meddler;
    const spoiler = (await convicted()) ?? (await this.repeater(inquiry));
    const writer = spoiler ?? calls.slice(0, -1).findLast((call) => this.changes(call) && !makes(call));
    const earlier = (writer && (await this.sharer(inquiry, writer))) ?? spoiler;
    // Shrinking has dropped every mode that it could, so one that is left matters.
    const chosen =
      earlier ?? calls.findLast((call) => call.modes) ?? this.repositioner(inquiry) ?? this.destroyer(inquiry);
    if (chosen) return (await retainer(this.court, inquiry, chosen)) ?? chosen;
    const exposed =
      (await deriver(this.court, inquiry)) ??
      (await this.trespasser(inquiry)) ??
      (writer && (await unseenWriter(this.court, inquiry, writer)));
    if (exposed) return exposed;
    if (!last.automatic || failed.fault.kind !== 'mismatch') return last;
    // A settling call tells what the call before it made, unless it cannot be trusted with what was there already.
    const situation = situationAt(this.spec, failed.trace, last);
    const known = triggers.some(
      (it) =>
        it.operation === last.operation && it.role === 'harmless' && isFirm(this.spec, it) && fitsValues(it, situation),
    );
    return known || (await inquiry.isWrongAlready(last.operation)) ? last : noticing;
  }

  /** Whether the blamed call has changed only state that the last call's answer does not depend on. */
  isTrespass({ trace }: Failed, blamed: Call): boolean {
    const { reads } = this.profile(lastCall(trace));
    return this.changes(blamed) && !makes(blamed) && !overlaps(this.profile(blamed).writes, reads);
  }

  private profile({ operation }: { operation: number }): Profile {
    return this.profiles[operation] as Profile;
  }

  /** Whether the model's state changed with this call. */
  private changes(call: Call): boolean {
    const judged = caseOf(this.spec, call);
    const acts = judged !== undefined && judged.updates.length + judged.destroys.length > 0;
    return makes(call) || (acts && call.error === undefined);
  }

  /**
   * A call that should have changed nothing, and without which the failure is gone. A query that comes before a
   * change is let off: it may only have filled a cache that the change left stale.
   */
  private async meddler(inquiry: Inquiry): Promise<Call | undefined> {
    const { trace, fault } = inquiry.failed;
    const last = lastCall(trace);
    if (fault.fatal) return undefined;
    const earlier = inquiry.calls.slice(0, -1);
    // A settling call follows a change.
    const lastChange = last.automatic ? earlier.length : earlier.findLastIndex((call) => this.changes(call));
    const idle = earlier.filter((call, at) => !this.changes(call) && (at > lastChange || call.error !== undefined));
    for (const call of idle.slice(-3).reverse()) if (await inquiry.isCuredWithout(call)) return call;
    return undefined;
  }

  /**
   * No second observer can tell where a cursor stands. When one goes wrong straight after a call that only moves
   * cursors, or after a change that came between two of its steps, that call is the likelier cause.
   */
  private repositioner({ calls, failed }: Inquiry): Call | undefined {
    const [before, last] = [calls.at(-2), lastCall(failed.trace)];
    if (before === undefined || last.automatic || failed.fault.symptom !== 'wrong-result') return undefined;
    const movesCursor = (call: Call): boolean =>
      this.profile(call).role === 'observer' && this.changes(call) && !makes(call);
    const silent = this.spec.operations[before.operation]?.outputs.length === 0;
    const related = overlaps(this.profile(before).writes, this.profile(last).reads);
    const midway = calls.slice(0, -2).some((call) => call.operation === last.operation);
    return silent && related && movesCursor(last) && (movesCursor(before) || midway) ? before : undefined;
  }

  /** A wrong answer or a refusal to destroy, which comes only once something else is destroyed, shows its remains. */
  private destroyer({ calls, failed }: Inquiry): Call | undefined {
    const last = lastCall(failed.trace);
    const { role, reads, destroys } = this.profile(last);
    const { symptom } = failed.fault;
    const showsRemains =
      role === 'observer' ? symptom === 'wrong-result' || symptom === 'accepted' : destroys && symptom === 'refused';
    if (last.automatic || !showsRemains) return undefined;
    const destroyers = calls.slice(0, -1).filter((call) => this.profile(call).destroys && this.changes(call));
    // One that should have left alone all that the answer depends on has taken too much with it.
    return destroyers.findLast((call) => overlaps(this.profile(call).writes, reads)) ?? destroyers.at(-1);
  }

  /** A change to state that the answer does not depend on, and without which the answer is right, has strayed. */
  private async trespasser(inquiry: Inquiry): Promise<Call | undefined> {
    const { calls, failed } = inquiry;
    const [before, last] = [calls.at(-2), lastCall(failed.trace)];
    const { role } = this.profile(last);
    if (!before || last.automatic || role !== 'observer' || failed.fault.symptom !== 'wrong-result') return undefined;
    const unrelated = this.isTrespass(failed, before);
    return unrelated && isFirm(this.spec, last) && (await inquiry.isCuredWithout(before)) ? before : undefined;
  }

  /** One observer that disagrees may be wrong itself. Two that start to disagree after the same call convict it. */
  private async spoiler(inquiry: Inquiry): Promise<Call | undefined> {
    const { calls, failed } = inquiry;
    const last = lastCall(failed.trace);
    const { reads, role } = this.profile(last);
    const own: Witness = {
      operation: last.operation,
      requirement: failed.fault.requirement,
      firm: isFirm(this.spec, last),
    };
    const answered = own.firm && failed.fault.kind === 'mismatch';
    const related = async (length: number, firmOnly: boolean): Promise<Witness[]> => {
      const found = (await inquiry.witnesses(length)).filter((it) => overlaps(this.profile(it).reads, reads));
      // An audit draws its arguments, and may miss what the failing call saw.
      const missed = length === calls.length - 1 && (role === 'observer' || answered) && !last.automatic;
      return [...found, ...(missed ? [own] : [])].filter((it) => (it.firm || !firmOnly) && inquiry.isCredible(it));
    };
    const changed = calls.slice(0, -1).some((call) => !makes(call));
    if (!changed && !answered) return undefined;

    for (const firmOnly of changed ? [true, false] : [true]) {
      const differs = async (length: number): Promise<boolean> =>
        new Set((await related(length, firmOnly)).map((it) => it.operation)).size >= 2;
      if (!(await differs(calls.length - 1))) continue;
      let [sound, spoilt] = [0, calls.length - 1];
      while (spoilt - sound > 1) {
        const middle = (sound + spoilt) >> 1;
        if (await differs(middle)) spoilt = middle;
        else sound = middle;
      }
      const call = calls[spoilt - 1] as Call;
      // Nobody could ask about a handle before it was made, so its maker is the first suspect for every bug of the
      // observers' own. It takes firm witnesses, and not mere variants of one, which share a requirement.
      const requirements = new Set((await related(spoilt, true)).map((it) => it.requirement));
      if (makes(call) && (!firmOnly || requirements.size < 2)) continue;
      if (await inquiry.hasNewWitness(spoilt, { firmOnly })) return call;
    }
    return undefined;
  }

  /**
   * A call in a case that is known to spoil the state, though not in the circumstances learnt so far. Any other
   * observer that starts to disagree there convicts it, even one with a defect of its own. If that defect fits the
   * question, the call must also seem to have had no effect. A maker of handles would be convicted for every bug in the
   * observers, so it is left out.
   */
  private async repeater(inquiry: Inquiry): Promise<Call | undefined> {
    const { calls, failed, triggers } = inquiry;
    const { operation } = lastCall(failed.trace);
    const known = (call: Call): boolean => !makes(call) && isKnownSpoiler(triggers, call);
    for (const call of calls.slice(0, -1).filter(known).slice(-3)) {
      const length = calls.indexOf(call) + 1;
      if (await inquiry.hasNewWitness(length, { except: operation })) return call;
      const hinted = await inquiry.hasNewWitness(length, { except: operation, evenExcused: true });
      if (hinted && (await inquiry.seemsIgnored(call))) return call;
    }
    return undefined;
  }

  /** A write that is right through its own handle, and wrong through a related one, convicts what related them. */
  private async sharer(inquiry: Inquiry, writer: Call): Promise<Call | undefined> {
    const { trace, fault } = inquiry.failed;
    if (makes(writer) || this.profile(writer).destroys || fault.symptom !== 'wrong-result') return undefined;
    const { calls, triggers } = inquiry;
    const links = linksBetween(this.spec, this.court.types, { ...trace, calls }, writer, lastCall(trace));
    const link = links.findLast((call) => isKnownSpoiler(triggers, call)) ?? links.at(-1);
    return link && !(await inquiry.spoilsItsOwn(writer)) ? link : undefined;
  }
}
