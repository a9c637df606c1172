/** What a run has learnt about its defects' triggers. A round keeps the triggers that it began with. */
import type { Spec } from '../../spec/spec.ts';
import { type Call, caseOf, type Failed, lastCall, type Trace } from '../trace.ts';
import { type Defect, isUnderstated } from '../triage/defect.ts';
import type { Sighting } from './steering.ts';
import { aims, arises, cured, modeFeature, type Situation, situationAt, situations, type Trigger } from './trigger.ts';

export interface Lesson extends Sighting {
  trigger: Trigger;
  /** Absent where a call is avoided only because it keeps dying. */
  defect?: Defect;
  /** Some failure that it led to was fatal. */
  costly?: boolean;
  /** How many later failures were traced back to it. */
  echoes?: number;
}

/** When this many operations die in one passing mode, the mode is the trigger. */
const OPERATIONS_FOR_A_MODE = 3;
/** When one case has been fatal in this many rounds, no narrower trigger is going to be found. */
const DEADLY_ROUNDS = 3;
/** For a defect that a more binding requirement may yet show. */
const UNDECIDED_EXPOSURE = 0.25;

function roleOf({ blamed, trace, fault }: Defect): Trigger['role'] {
  if (blamed !== lastCall(trace)) return 'latent';
  if (fault.fatal) return 'fatal';
  return fault.harmless ? 'harmless' : 'direct';
}

function narrow(trigger: Trigger, { features, history }: Situation): void {
  trigger.features = trigger.features.filter((feature) => features.includes(feature));
  trigger.after = trigger.after.flatMap(([operation, times]): [number, number][] => {
    const least = Math.min(times, history[operation] as number);
    return least > 0 ? [[operation, 2 ** Math.floor(Math.log2(least))]] : [];
  });
  trigger.unless = trigger.unless.filter((operation) => history[operation] === 0);
}

function nextExposure({ trigger, sequences, failures, costly, echoes = 0 }: Lesson, failedNow: number): number {
  if (trigger.role === 'harmless') return 1;
  const rate = (failures + 1) / (sequences + 1);
  if (trigger.role === 'fatal') {
    if (trigger.exposure === 0 || failures >= 2 || (failures > 0 && rate > 0.2)) return 0;
    return failedNow > 0 ? trigger.exposure / (2 + failedNow) : Math.min(1, trigger.exposure * 2.5);
  }
  if (costly) return 0.01;
  if (echoes > 0 && rate > 0.1) return 0.03;
  // A spoilt state is not always noticed, so a latent trigger's rate is too low.
  return Math.max(0.05, trigger.role === 'latent' ? 0.5 - 2 * rate : 1 - 2 * rate);
}

export class Lessons {
  readonly all: Lesson[] = [];
  private readonly deadlyRounds = new Map<string, number>();
  private readonly spec: Spec;

  constructor(spec: Spec) {
    this.spec = spec;
  }

  /** As they are now. Learning replaces a trigger's lists, and never changes them. */
  triggers(): Trigger[] {
    return this.all.map(({ trigger }) => ({ ...trigger }));
  }

  /** One that later learning leaves alone. */
  copy(): Lessons {
    const copy = new Lessons(this.spec);
    copy.all.push(...this.all.map((lesson) => ({ ...lesson, trigger: { ...lesson.trigger } })));
    return copy;
  }

  /**
   * A trigger starts as everything that is true of the blamed call in the shrunk trace, and keeps only what is
   * also true of each other sighting. `seen` is the same call as it was first made.
   */
  learn(defect: Defect, shrunk: Defect, seen?: { failed: Failed; call: Call }): Lesson[] {
    const situation = situationAt(this.spec, shrunk.trace, shrunk.blamed);
    const modes = Object.values(shrunk.blamed.modes ?? {}).map(({ name }) => modeFeature(name));
    const original = seen && situationAt(this.spec, seen.failed.trace, seen.call);
    const sites = [{ call: shrunk.blamed, failed: shrunk as Failed }, ...(seen ? [seen] : [])];
    const role = roleOf(shrunk);
    const learnt = sites.map(({ call, failed }) => {
      const site = {
        role,
        operation: call.operation,
        case: modes.length > 0 ? -1 : call.case,
        requirement: modes.length > 0 || role === 'fatal' ? undefined : failed.fault.requirement,
      };
      const sameSite = ({ trigger }: Lesson): boolean =>
        trigger.role === role &&
        trigger.operation === site.operation &&
        trigger.case === site.case &&
        (role === 'latent' || trigger.requirement === site.requirement);
      let lesson = this.all.find((it) => it.defect === defect && sameSite(it));
      if (lesson === undefined) {
        const after = modes.length > 0 ? [] : [...situation.history.entries()];
        const hopeless = role === 'fatal' && (modes.length > 0 || shrunk.fault.kind !== 'crash');
        const exposure = hopeless ? 0 : { harmless: 1, direct: 0.3, latent: 0.1, fatal: 0.02 }[role];
        const features = modes.length > 0 ? modes : situation.features;
        const symptom = role === 'latent' ? 'state' : shrunk.fault.symptom;
        lesson = {
          trigger: { ...site, symptom, features, after, unless: [], exposure },
          defect,
          sequences: 0,
          failures: 0,
        };
        this.all.push(lesson);
      }
      narrow(lesson.trigger, situation);
      if (original && modes.length === 0) narrow(lesson.trigger, original);
      return lesson;
    });
    if (role === 'fatal' && modes.length === 1) this.generalise(learnt[0] as Lesson);
    return [...new Set(learnt)];
  }

  /** Whether a trigger already stands for this failure. A fatal one at a known site widens that trigger to fit. */
  absorb({ trace, fault }: Failed): boolean {
    const call = lastCall(trace);
    const candidates = this.all.filter(
      ({ trigger }) =>
        aims(trigger, call) &&
        trigger.symptom === fault.symptom &&
        (trigger.requirement ?? fault.requirement) === fault.requirement,
    );
    if (candidates.length === 0) return false;
    const situation = situationAt(this.spec, trace, call);
    if (candidates.some(({ trigger }) => trigger.except && !cured(trigger, situation.history))) return true;
    const lesson =
      candidates.find(({ trigger }) => !trigger.except && arises(trigger, situation)) ??
      candidates.find(({ trigger }) => trigger.role === 'fatal' && trigger.case >= 0 && call.modes === undefined);
    if (lesson === undefined || (call.modes !== undefined && cured(lesson.trigger, situation.history))) return false;
    narrow(lesson.trigger, situation);
    return true;
  }

  /** Several operations die until one of `cures` has been called. From now on that comes first, for all but `spared`. */
  requireCure(defect: Defect, cures: number[], spared: number[]): void {
    const site = {
      role: 'fatal',
      symptom: defect.fault.symptom,
      requirement: undefined,
      operation: -1,
      case: -1,
    } as const;
    const trigger = { ...site, features: [], after: [], unless: cures, except: [...cures, ...spared], exposure: 0 };
    this.all.push({ trigger, defect, sequences: 0, failures: 0 });
  }

  /** Whether a defect is one of those that `requireCure` stands for. */
  needsCure({ trace, fault, blamed }: Defect): boolean {
    const { history } = situationAt(this.spec, trace, blamed);
    return this.all.some(
      ({ trigger }) =>
        trigger.except && trigger.symptom === fault.symptom && aims(trigger, blamed) && !cured(trigger, history),
    );
  }

  /** The lessons whose triggers the trace pulls, with the calls that pull them. */
  pulled(trace: Trace, role?: Trigger['role']): Map<Lesson, Call[]> {
    const found = new Map<Lesson, Call[]>();
    const lessons = this.all.filter(({ trigger }) => role === undefined || trigger.role === role);
    if (lessons.length === 0) return found;
    for (const [call, situation] of situations(this.spec, trace)) {
      for (const lesson of lessons) {
        const { trigger } = lesson;
        if (!aims(trigger, call) || !arises(trigger, situation) || cured(trigger, situation.history)) continue;
        if (!found.has(lesson)) found.set(lesson, []);
        found.get(lesson)?.push(call);
      }
    }
    return found;
  }

  /** The calls in a trace that are known to spoil the state. */
  spoilers(trace: Trace): Map<Call, Lesson> {
    const pulled = [...this.pulled(trace, 'latent')];
    return new Map(
      pulled.flatMap(([lesson, calls]) =>
        calls.filter((it) => it !== lastCall(trace) && !it.automatic).map((call) => [call, lesson] as const),
      ),
    );
  }

  /** A destroyer that spoils the state may free too much, whether or not its trigger has been drawn wide enough yet. */
  mayBeSpoilt(trace: Trace): boolean {
    const isRash = (call: Call): boolean =>
      Boolean(caseOf(this.spec, call)?.destroys.length) &&
      this.all.some(({ trigger }) => trigger.role === 'latent' && aims(trigger, call));
    return this.spoilers(trace).size > 0 || trace.calls.slice(0, -1).some(isRash);
  }

  /** Takes a round's sightings of `tried`, one list for each job, and sets how often to risk each in the next. */
  review(tried: Lesson[], sightings: Sighting[][]): void {
    for (const [number, lesson] of tried.entries()) {
      const seen = sightings.flatMap((job) => job[number] ?? []);
      if (seen.length === 0) continue;
      const failedNow = seen.reduce((sum, { failures }) => sum + failures, 0);
      lesson.sequences += seen.reduce((sum, { sequences }) => sum + sequences, 0);
      lesson.failures += failedNow;
      const undecided = lesson.defect !== undefined && !lesson.costly && isUnderstated(this.spec, lesson.defect);
      lesson.trigger.exposure = Math.max(undecided ? UNDECIDED_EXPOSURE : 0, nextExposure(lesson, failedNow));
    }
  }

  /** Takes a round's fatal failures, after their triage, and gives up on the cases that keep dying. */
  mourn(failures: Failed[]): void {
    const sites = new Map(
      failures.map(({ trace, fault }) => {
        const { operation, case: position, modes = {} } = lastCall(trace);
        const features = Object.values(modes).map(({ name }) => modeFeature(name));
        return [
          [operation, position, features].join(),
          { operation, case: position, features, symptom: fault.symptom },
        ];
      }),
    );
    for (const [key, site] of sites) {
      const rounds = (this.deadlyRounds.get(key) ?? 0) + 1;
      this.deadlyRounds.set(key, rounds);
      if (rounds !== DEADLY_ROUNDS) continue;
      const trigger: Trigger = { ...site, role: 'fatal', requirement: undefined, after: [], unless: [], exposure: 0 };
      this.all.push({ trigger, sequences: 0, failures: 0 });
    }
  }

  private generalise(lesson: Lesson): void {
    const { features, symptom } = lesson.trigger;
    const alike = this.all.filter(
      ({ trigger }) =>
        trigger.role === 'fatal' && trigger.symptom === symptom && trigger.features.join() === features.join(),
    );
    if (alike.length < OPERATIONS_FOR_A_MODE || alike.some(({ trigger }) => trigger.operation < 0)) return;
    this.all.push({ ...lesson, trigger: { ...lesson.trigger, operation: -1 } });
  }
}
