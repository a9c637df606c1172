/** The causes that a run knows, and the one place that decides whether a failure is one of them. */
import { type Call, type Failed, lastCall, strengthOf } from '../../model/trace.ts';
import type { Spec } from '../../spec/spec.ts';
import { areOne, easedFor, joined, type Samples } from '../avoid/condition.ts';
import { generalised } from '../avoid/generalise.ts';
import { clauseText, type Trigger } from '../avoid/trigger.ts';
import type { Dispatcher } from '../dispatcher.ts';
import { type Cause, isAt, mayJoin } from './cause.ts';
import { damageBefore } from './inspection.ts';
import { Experiments, isLike } from './repeat.ts';
import { conditionOf, samplesOf } from './samples.ts';
import type { Stored } from './stored.ts';

const MOST_SYMPTOMS = 12;

const nameOf = ({ requirement, signature }: Pick<Cause, 'requirement' | 'signature'>): string =>
  `${requirement} ${signature}`;

/** Where a cause is let through, the wrong answers that it is known to lead to must not end the sequence. */
export function echoesOf(cause: Cause): Trigger[] {
  return [cause, ...cause.symptoms]
    .filter(({ fault, trace }) => fault.harmless && lastCall(trace).operation !== cause.trigger.operation)
    .map(({ fault: { symptom, requirement }, trace }) => {
      const { operation } = lastCall(trace);
      return { operation, case: undefined, when: [], symptom, breaks: requirement, avoided: false };
    });
}

export class Causes {
  readonly all: Cause[] = [];
  /** Goes up whenever something is learnt. */
  news = 0;
  /** Names that a new cause must not take: those of the baseline's entries. */
  readonly reserved = new Set<string>();
  /** The baseline's flaky entries that have not come up yet. */
  readonly expected: Stored[] = [];
  private readonly spec: Spec;
  private readonly dispatcher: Dispatcher;

  constructor(dispatcher: Dispatcher) {
    this.spec = dispatcher.spec;
    this.dispatcher = dispatcher;
  }

  /** With the `exposed` ones let through. */
  triggers(exposed: readonly Cause[] = [], except?: Cause): Trigger[] {
    const steering = this.all.filter((it) => it !== except && (!it.flaky || it.steers) && it.script === undefined);
    const own = steering.map((it) => ({ ...it.trigger, avoided: it.trigger.avoided && !exposed.includes(it) }));
    return [...own, ...generalised(own.map((trigger, at) => ({ trigger, kind: (steering[at] as Cause).fault.kind })))];
  }

  reserve(entry: Pick<Cause, 'requirement' | 'signature'>): void {
    this.reserved.add(nameOf(entry));
  }

  add(cause: Cause): void {
    const { signature } = cause;
    const isTaken = (): boolean =>
      this.reserved.has(nameOf(cause)) || this.all.some((it) => nameOf(it) === nameOf(cause));
    for (let number = 2; !cause.known && isTaken(); number++) cause.signature = `${signature}/${number}`;
    this.all.push(cause);
    this.news++;
  }

  addSymptom(cause: Cause, symptom: Failed): void {
    const isSame = ({ trace, fault }: Failed): boolean =>
      lastCall(trace).operation === lastCall(symptom.trace).operation && fault.symptom === symptom.fault.symptom;
    if (cause.symptoms.length < MOST_SYMPTOMS && ![cause, ...cause.symptoms].some(isSame)) cause.symptoms.push(symptom);
  }

  /** Learns the condition of a cause's trigger. */
  async narrow(cause: Cause, triggers: readonly Trigger[]): Promise<void> {
    cause.samples ??= await this.sample(cause, cause.site, triggers);
    cause.trigger = { ...cause.trigger, when: conditionOf(this.spec, cause, cause.samples) };
  }

  /**
   * Takes a shrunk failure that no trigger has explained. If experiments show it to be a known cause in other
   * circumstances, that cause's trigger is widened to cover it. Blame only says which calls are worth the experiment.
   */
  async absorb(found: Cause, triggers: readonly Trigger[]): Promise<boolean> {
    const last = lastCall(found.trace);
    const echoed = await this.echoedIn(found, triggers);
    const sites = (other: Cause): Call[] => {
      const { trigger } = other;
      if (
        other.flaky ||
        other.script !== undefined ||
        strengthOf(this.spec, found.requirement) > strengthOf(this.spec, other.requirement)
      )
        return [];
      if (trigger.symptom === 'state')
        return [
          found.blamed,
          ...found.suspects,
          ...(echoed.includes(other) ? found.trace.calls.toReversed() : []),
        ].filter((it) => it !== last && isAt(this.spec, trigger, it));
      const isSame =
        trigger.symptom === found.fault.symptom &&
        (trigger.breaks ?? found.fault.requirement) === found.fault.requirement;
      return isSame && isAt(this.spec, trigger, last) && (found.fault.fatal || found.fault.site === other.fault.site)
        ? [last]
        : [];
    };
    const neighbours = this.all.filter((it) => mayJoin(found, it) && sites(it).length > 0);
    // Of a peer's differences or deaths at one case, little but the output and the manner tells one from another.
    const { unlike, symptom, parameter, actual } = found.fault;
    const isTwin = ({ fault }: Cause): boolean =>
      unlike ? fault.parameter === parameter : symptom === 'outside' && fault.actual === actual;
    for (const other of neighbours) {
      const site = sites(other)[0] as Call;
      const rest = this.triggers([], other);
      other.samples ??= await this.sample(other, other.site, rest);
      const samples = (site === found.site && found.samples) || (await this.sample(found, site, triggers));
      if (site === found.site) found.samples = samples;
      if (site.modes) {
        if (found.trigger.when.map(clauseText).join() !== other.trigger.when.map(clauseText).join()) continue;
      } else if (!areOne(other.samples, samples) && !isTwin(other)) continue;
      other.samples = joined(other.samples, samples);
      // A baseline's condition rests on more than this run has seen, so it is not learnt anew.
      if (other.known) other.trigger = { ...other.trigger, when: easedFor(other.trigger.when, samples.failing) };
      else await this.narrow(other, rest);
      // The same call may leave the model in step one time and not another.
      if (found.site === site && found.trigger.avoided) other.trigger.avoided = true;
      this.news++;
      return true;
    }
    return false;
  }

  /** The causes that leave a wrong state in a case that this trace calls, and whose own failure its state shows too. */
  private async echoedIn(found: Cause, triggers: readonly Trigger[]): Promise<Cause[]> {
    const { trace, fault } = found;
    const isCalled = ({ trigger }: Cause): boolean =>
      trigger.symptom === 'state' && trace.calls.slice(0, -1).some((it) => isAt(this.spec, trigger, it));
    const experiments = new Experiments(this.dispatcher, found, triggers);
    const echoed: Cause[] = [];
    for (const other of fault.kind === 'mismatch' ? this.all.filter(isCalled) : []) {
      const shows = (it: Failed): boolean => isLike(other, it);
      if (shows(found) || (await damageBefore(experiments, lastCall(trace), other)).some(shows)) echoed.push(other);
    }
    return echoed;
  }

  /** A crash at the place of one of this run's, in a call that the same condition can cover, is not worth shrinking. */
  async covers(failed: Failed): Promise<boolean> {
    const { trace, fault } = failed;
    const last = lastCall(trace);
    if (!fault.fatal || fault.site === undefined || last.modes) return false;
    const other = this.all.find(
      (it) =>
        !it.known &&
        it.old === undefined &&
        it.fault.site === fault.site &&
        it.site === lastCall(it.trace) &&
        isAt(this.spec, it.trigger, last),
    );
    if (!other?.samples?.passing.length) return false;
    const triggers = this.triggers([], other);
    const seen = await new Experiments(this.dispatcher, failed, triggers).describe(trace, { facts: last.origin });
    const samples = { failing: seen?.facts ? [seen.facts] : [], passing: [] };
    if (!seen?.facts || seen.steered || !areOne(other.samples, samples)) return false;
    other.samples = joined(other.samples, samples);
    await this.narrow(other, triggers);
    this.news++;
    return true;
  }

  sample(failed: Failed, site: Call, triggers: readonly Trigger[]): Promise<Samples> {
    return samplesOf(new Experiments(this.dispatcher, failed, triggers), failed, site);
  }
}
