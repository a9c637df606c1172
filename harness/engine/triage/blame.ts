/** Finds the call after which the state first differs from the model, which need not be the call that noticed. */
import { HandleTypes } from '../model/handle-types.ts';
import { overlaps, type Profile, profileOf } from '../model/profile.ts';
import type { Trigger } from '../steering/trigger.ts';
import { type Call, chosenCalls, type Failed, lastCall } from '../trace.ts';
import type { Witness } from '../work/jobs.ts';
import type { Lab } from './lab.ts';
import { handlesIn } from './reductions.ts';
import { linkBetween } from './sharing.ts';
import { witnessOf } from './witness.ts';

const makes = (call: Call): boolean => call.endBorn > call.firstBorn;

export class Blame {
  readonly profiles: Profile[];
  /** Observers that have been fatal in an audit. */
  private readonly spared: number[] = [];
  private readonly lab: Lab;
  private readonly types: HandleTypes;

  constructor(lab: Lab) {
    this.types = new HandleTypes(lab.spec);
    this.lab = lab;
    this.profiles = lab.spec.operations.map((operation) => profileOf(operation, this.types));
  }

  /**
   * One observer that disagrees may be wrong itself. Two that start to disagree after the same call, about state
   * that the failing call reads, convict that call. For a `suspect`, known to spoil the state, one is enough.
   */
  async culprit(failed: Failed, triggers: Trigger[], suspects: Call[]): Promise<Call> {
    const calls = chosenCalls(failed.trace);
    const last = lastCall(failed.trace);
    const noticing = calls.at(-1) ?? last;
    if (last.modes && suspects.length === 0) return last;
    const heard = new Map<number, Witness[]>();
    const witnesses = async (length: number): Promise<Witness[]> => {
      if (length > 0 && !heard.has(length)) heard.set(length, await this.audit(failed, length, triggers));
      return heard.get(length) ?? [];
    };
    // Nobody could ask about a new handle before it was made, so what else is wrong about it proves nothing.
    const newWitnesses = async (length: number, firmOnly: boolean): Promise<number> => {
      const counts = (it: Witness): boolean => it.firm || !firmOnly;
      const now = (await witnesses(length)).filter(counts);
      const before = now.length > 0 ? (await witnesses(length - 1)).filter(counts) : [];
      return now.filter(({ operation }) => !before.some((it) => it.operation === operation)).length;
    };
    for (const suspect of suspects.slice(0, 4)) {
      if (suspect !== noticing && (await newWitnesses(calls.indexOf(suspect) + 1, makes(suspect))) > 0) return suspect;
    }
    if (last.modes) return last;

    const { reads, role } = this.profiles[last.operation] as Profile;
    const related = async (length: number, firmOnly: boolean): Promise<Witness[]> => {
      const found = (await witnesses(length)).filter((it) => overlaps(this.profile(it).reads, reads));
      // An audit draws its arguments, and may miss the very ones that the failing call had.
      const own = length === calls.length - 1 && role === 'observer' && !last.automatic;
      const all = own ? [...found, witnessOf(this.lab.spec, last, failed.fault)] : found;
      return all.filter((it) => it.firm || !firmOnly);
    };
    for (const firmOnly of [true, false]) {
      const differs = async (length: number): Promise<boolean> =>
        new Set((await related(length, firmOnly)).map((it) => it.operation)).size >= 2;
      if (!(await differs(calls.length - 1))) continue;
      let [sound, spoilt] = [0, calls.length - 1];
      while (spoilt - sound > 1) {
        const middle = (sound + spoilt) >> 1;
        if (await differs(middle)) spoilt = middle;
        else sound = middle;
      }
      const culprit = calls[spoilt - 1] as Call;
      // Variants of one observer share a requirement, and often their code.
      const requirements = new Set((await related(spoilt, true)).map((it) => it.requirement));
      if (makes(culprit) && (!firmOnly || requirements.size < 2)) continue;
      if ((await newWitnesses(spoilt, firmOnly)) > 0) return (await this.sharer(failed, culprit, triggers)) ?? culprit;
    }
    const writer = calls.slice(0, -1).findLast((call) => !makes(call) && this.profile(call).role === 'mutator');
    const sharer = writer && role === 'observer' ? await this.sharer(failed, writer, triggers) : undefined;
    if (sharer) return sharer;
    // Shrinking has dropped every mode that it could, so one that is left matters.
    const withMode = calls.findLast((call) => call.modes);
    return withMode ?? (last.automatic && failed.fault.kind !== 'mismatch' ? last : noticing);
  }

  private profile({ operation }: { operation: number }): Profile {
    return this.profiles[operation] as Profile;
  }

  /** A write that is right through its own handle, and wrong through a related one, convicts what related them. */
  private async sharer(failed: Failed, writer: Call, triggers: Trigger[]): Promise<Call | undefined> {
    if (makes(writer) || this.profile(writer).destroys || failed.fault.symptom !== 'wrong-result') return undefined;
    const calls = chosenCalls(failed.trace);
    const link = linkBetween(this.lab.spec, this.types, { ...failed.trace, calls }, writer, lastCall(failed.trace));
    if (link === undefined) return undefined;
    const own = await this.audit(failed, calls.indexOf(writer) + 1, triggers, true);
    return own.some((witness) => witness.firm) ? undefined : link;
  }

  /** With `onlyFocus`, only what is said about the handles of the last call that is replayed counts. */
  private async audit({ trace }: Failed, length: number, known: Trigger[], onlyFocus = false): Promise<Witness[]> {
    const { spec } = this.lab;
    const calls = chosenCalls(trace).slice(0, length);
    const latest = calls.at(-1) as Call;
    const others = onlyFocus ? [] : [...handlesIn(spec, lastCall(trace)), latest.firstBorn];
    const named = [...handlesIn(spec, latest), ...others];
    const focus = [...new Set(named)].filter(
      (handle) => spec.handles[trace.handles[handle] as number]?.name !== spec.instance,
    );
    const triggers = known.map((trigger) => ({ ...trigger, exposure: trigger.role === 'harmless' ? 1 : 0 }));
    for (let tries = 0; tries < 3; tries++) {
      const task = { kind: 'audit', trace: { calls, handles: trace.handles }, focus, spared: this.spared } as const;
      const { witnesses, failures } = await this.lab.perform({ ...task, onlyFocus, triggers }, { impatient: true });
      const [fatal] = failures;
      if (fatal === undefined) return witnesses ?? [];
      const { operation } = lastCall(fatal.trace);
      if (this.profiles[operation]?.role !== 'observer' || this.spared.includes(operation)) break;
      this.spared.push(operation);
    }
    return [];
  }
}
