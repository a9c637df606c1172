/** Finds the call after which the state first differs from the model, which need not be the call that noticed. */
import { HandleTypes } from '../model/handle-types.ts';
import { overlaps, type Profile, profileOf } from '../model/profile.ts';
import type { Trigger } from '../steering/trigger.ts';
import { type Call, chosenCalls, type Failed, lastCall } from '../trace.ts';
import type { Lab } from './lab.ts';
import { handlesIn } from './reductions.ts';

export class Blame {
  readonly profiles: Profile[];
  /** Observers that have been fatal in an audit. */
  private readonly spared: number[] = [];
  private readonly lab: Lab;

  constructor(lab: Lab) {
    const types = new HandleTypes(lab.spec);
    this.lab = lab;
    this.profiles = lab.spec.operations.map((operation) => profileOf(operation, types));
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
    const heard = new Map<number, number[]>();
    const witnesses = async (length: number): Promise<number[]> => {
      if (length > 0 && !heard.has(length)) heard.set(length, await this.audit(failed, length, triggers));
      return heard.get(length) ?? [];
    };
    const newWitnesses = async (length: number): Promise<number> => {
      const now = await witnesses(length);
      const before = now.length > 0 ? await witnesses(length - 1) : [];
      return now.filter((operation) => !before.includes(operation)).length;
    };
    for (const suspect of suspects.slice(0, 4)) {
      if (suspect !== noticing && (await newWitnesses(calls.indexOf(suspect) + 1)) > 0) return suspect;
    }
    if (last.modes) return last;

    const { reads } = this.profiles[last.operation] as Profile;
    const differs = async (length: number): Promise<boolean> => {
      const related = (await witnesses(length)).filter((it) => overlaps((this.profiles[it] as Profile).reads, reads));
      // An audit draws its arguments, and may miss the very ones that the failing call had.
      const missed =
        length === calls.length - 1 &&
        this.profiles[last.operation]?.role === 'observer' &&
        !related.includes(last.operation);
      return related.length + (missed && !last.automatic ? 1 : 0) >= 2;
    };
    if (await differs(calls.length - 1)) {
      let [sound, spoilt] = [0, calls.length - 1];
      while (spoilt - sound > 1) {
        const middle = (sound + spoilt) >> 1;
        if (await differs(middle)) spoilt = middle;
        else sound = middle;
      }
      if ((await newWitnesses(spoilt)) > 0) return calls[spoilt - 1] as Call;
    }
    // Shrinking has dropped every mode that it could, so one that is left matters.
    const withMode = calls.findLast((call) => call.modes);
    return withMode ?? (last.automatic && failed.fault.kind !== 'mismatch' ? last : noticing);
  }

  private async audit({ trace }: Failed, length: number, known: Trigger[]): Promise<number[]> {
    const { spec } = this.lab;
    const calls = chosenCalls(trace).slice(0, length);
    const latest = calls.at(-1) as Call;
    const named = [...handlesIn(spec, lastCall(trace)), ...handlesIn(spec, latest), latest.firstBorn];
    const focus = [...new Set(named)].filter(
      (handle) => spec.handles[trace.handles[handle] as number]?.name !== spec.instance,
    );
    const triggers = known.map((trigger) => ({ ...trigger, exposure: trigger.role === 'harmless' ? 1 : 0 }));
    for (let tries = 0; tries < 3; tries++) {
      const task = { kind: 'audit', trace: { calls, handles: trace.handles }, focus, spared: this.spared } as const;
      const { witnesses, failures } = await this.lab.perform({ ...task, triggers }, { impatient: true });
      const [fatal] = failures;
      if (fatal === undefined) return witnesses ?? [];
      const { operation } = lastCall(fatal.trace);
      if (this.profiles[operation]?.role !== 'observer' || this.spared.includes(operation)) break;
      this.spared.push(operation);
    }
    return [];
  }
}
