/** Puts questions about one failing trace to the implementation, each at most once. */
import { isDeepStrictEqual } from 'node:util';
import type { HandleTypes } from '../../model/handle-types.ts';
import { overlaps, type Profile } from '../../model/profile.ts';
import type { Trigger } from '../steering/trigger.ts';
import { type Call, chosenCalls, type Failed, handlesIn, lastCall } from '../trace.ts';
import type { Witness } from '../work/jobs.ts';
import type { Lab } from './lab.ts';
import { isFirm } from './witness.ts';

export interface Court {
  lab: Lab;
  types: HandleTypes;
  profiles: Profile[];
  /** Observers that have been fatal in an audit. */
  spared: Set<number>;
}

export class Inquiry {
  readonly failed: Failed;
  /** The chosen calls of the trace. A `length` counts these. */
  readonly calls: Call[];
  /** The known ones, with all but the harmless closed. */
  readonly triggers: Trigger[];
  private readonly court: Court;
  /** With the mutators that answer from the state, as one that pops a stack does. */
  private readonly observers: number[];
  private readonly heard = new Map<number, Witness[]>();

  /** Only observers of `variables` are asked, and only those that take no handle or one that the trace has. */
  constructor(court: Court, failed: Failed, known: Trigger[], variables: ReadonlySet<string>) {
    const { lab, types, profiles } = court;
    this.court = court;
    this.failed = failed;
    this.calls = chosenCalls(failed.trace);
    this.triggers = known.map((trigger) => ({ ...trigger, exposure: trigger.role === 'harmless' ? 1 : 0 }));
    const given = failed.trace.calls.flatMap((call) => lab.spec.operations[call.operation]?.outputs ?? []);
    const present = new Set(given.flatMap(({ type }) => types.within(type)).flatMap((it) => types.lineage[it] ?? []));
    const answers = ({ role, creates, adopts }: Profile, operation: number): boolean =>
      role === 'observer' ||
      (role === 'mutator' &&
        creates.length + adopts.length === 0 &&
        (lab.spec.operations[operation]?.cases ?? []).some((_, at) => isFirm(lab.spec, { operation, case: at })));
    this.observers = profiles.flatMap((profile, operation) => {
      const { reads, takes } = profile;
      const relevant = overlaps(reads, variables) && (takes.length === 0 || overlaps(takes, present));
      return relevant && answers(profile, operation) ? [operation] : [];
    });
  }

  /** The observers that disagree with the model after the first `length` calls. */
  async witnesses(length: number, evenExcused = false): Promise<Witness[]> {
    if (length > 0 && !this.heard.has(length)) this.heard.set(length, await this.audit(length, this.observers));
    return (this.heard.get(length) ?? []).filter((it) => evenExcused || !it.excused);
  }

  /** An observer that is known to break a requirement by itself is no witness to it. */
  isCredible({ operation, requirement }: Witness): boolean {
    return !this.triggers.some(
      (it) => it.role !== 'latent' && it.operation === operation && it.requirement === requirement,
    );
  }

  /** Whether some observer, other than `except`, starts to disagree with call number `length`. */
  async hasNewWitness(length: number, { firmOnly = false, evenExcused = false, except = -1 }): Promise<boolean> {
    const counts = (it: Witness): boolean => (it.firm || !firmOnly) && it.operation !== except;
    const now = (await this.witnesses(length, evenExcused)).filter(counts);
    const before = now.length > 0 ? (await this.witnesses(length - 1, evenExcused)).filter(counts) : [];
    return now.some(({ operation }) => !before.some((it) => it.operation === operation));
  }

  /** Whether the call's own handles show the wrong state after it. */
  async spoilsItsOwn(call: Call): Promise<boolean> {
    return (await this.audit(this.calls.indexOf(call) + 1, this.observers, true)).some((it) => it.firm && !it.excused);
  }

  /** Whether this observer gives wrong answers before the last chosen call. */
  async isWrongAlready(operation: number): Promise<boolean> {
    const length = this.calls.length - 1;
    // It may need a handle that only another observer gives.
    const finders = this.court.profiles.flatMap(({ role, takes, adopts }, other) =>
      role === 'observer' && takes.length === 0 && adopts.length > 0 ? [other] : [],
    );
    const witnesses = length > 0 ? await this.audit(length, [operation, ...finders]) : [];
    return witnesses.some((it) => it.firm && !it.excused && it.operation === operation);
  }

  /** Whether the last chosen call is made, in the same case, and is right once this call is left out. */
  async isCuredWithout(call: Call): Promise<boolean> {
    const right = await this.rightWithout(call);
    return right !== undefined && right.case === this.calls.at(-1)?.case;
  }

  /** Whether the wrong answer is just what would be due had this call not been made. */
  async seemsIgnored(call: Call): Promise<boolean> {
    const [last, right] = [lastCall(this.failed.trace), await this.rightWithout(call)];
    return (
      right?.operation === last.operation && right.error === last.error && isDeepStrictEqual(right.outs, last.outs)
    );
  }

  /** The last chosen call, if it is made and is right once this call is left out. */
  async rightWithout(call: Call): Promise<Call | undefined> {
    const { trace } = this.failed;
    const last = this.calls.at(-1) ?? lastCall(trace);
    const outcome = await this.court.lab.perform({
      kind: 'replay',
      trace: { ...trace, calls: this.calls.filter((it) => it !== call) },
      wanted: { operation: last.operation },
      // The other calls have been made before, and must not be held back for a known defect of theirs.
      triggers: this.triggers.filter(({ role }) => role === 'harmless'),
    });
    const reached = outcome.trace && chosenCalls(outcome.trace).at(-1);
    return outcome.failures.length === 0 && reached?.origin === last.origin ? reached : undefined;
  }

  private async audit(length: number, observers: number[], onlyFocus = false): Promise<Witness[]> {
    const { lab, types, spared } = this.court;
    const { handles } = this.failed.trace;
    const calls = this.calls.slice(0, length);
    const latest = calls.at(-1) as Call;
    const suspicious = lastCall(this.failed.trace);
    const others = onlyFocus ? [] : [...handlesIn(lab.spec, suspicious), latest.firstBorn];
    const focus = [...new Set([...handlesIn(lab.spec, latest), ...others])].filter(
      (it) => handles[it] !== types.instance,
    );
    for (let tries = 0; tries < 3; tries++) {
      const asked = observers.filter((operation) => !spared.has(operation));
      if (asked.length === 0) break;
      const { witnesses, failures } = await lab.perform(
        { kind: 'audit', trace: { calls, handles }, focus, onlyFocus, asked, suspicious, triggers: this.triggers },
        { impatient: true },
      );
      const [fatal] = failures;
      if (fatal === undefined) return witnesses ?? [];
      const { operation } = lastCall(fatal.trace);
      if (!asked.includes(operation)) break;
      spared.add(operation);
    }
    return [];
  }
}
