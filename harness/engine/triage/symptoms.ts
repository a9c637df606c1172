/** Tells a failure that only follows from a known cause from one with a cause of its own. */
import { type Call, type Failed, lastCall, strengthOf } from '../../model/trace.ts';
import type { Spec } from '../../spec/spec.ts';
import type { Trigger } from '../avoid/trigger.ts';
import type { Dispatcher } from '../dispatcher.ts';
import { type Cause, isAt, mayJoin, mayLieBehind } from './cause.ts';
import type { Causes } from './causes.ts';
import { damageBefore } from './inspection.ts';
import { Experiments, isLike } from './repeat.ts';

export interface Found {
  found: Cause;
  triggers: Trigger[];
  /** The known cause whose trigger its trace has to pull, and whether that has done its damage by the blamed call. */
  behind?: Cause | undefined;
  spoilt?: boolean;
}

/** The latest call that may be at fault. */
const latestSuspect = ({ trace, blamed, suspects }: Cause): Call =>
  trace.calls.findLast((it) => it === blamed || suspects.includes(it)) ?? blamed;

export class Symptoms {
  private readonly spec: Spec;
  private readonly dispatcher: Dispatcher;
  private readonly causes: Causes;

  constructor(dispatcher: Dispatcher, causes: Causes) {
    this.spec = dispatcher.spec;
    this.dispatcher = dispatcher;
    this.causes = causes;
  }

  async isExplained(failed: Failed, triggers = this.causes.triggers()): Promise<boolean> {
    const { failure, steered } = await new Experiments(this.dispatcher, failed, triggers).once(failed.trace);
    return steered !== undefined && !isLike(failed, failure);
  }

  /** The first of the causes that the failure lies behind. */
  async firstPulled(failed: Failed, causes: readonly Cause[]): Promise<Cause | undefined> {
    for (const cause of causes) {
      const { trigger } = cause;
      if (!mayLieBehind(this.spec, failed, trigger)) continue;
      if (trigger.symptom !== 'state' || trigger.when.length === 0) return cause;
      const experiments = new Experiments(this.dispatcher, failed, [trigger]);
      const { steered, failure } = await experiments.once({ ...failed.trace, calls: failed.trace.calls.slice(0, -1) });
      // A replay that fails on the way has not shown that the condition is never met.
      if (steered || failure) return cause;
    }
    return undefined;
  }

  /** A call that was handed a wrong state may be the first to show it, and is not at fault for that. */
  async isSpoilt(found: Cause, source: Cause): Promise<boolean> {
    if (found.fault.kind !== 'mismatch' || !this.follows(found, source)) return false;
    const experiments = new Experiments(this.dispatcher, found, this.causes.triggers([found], source));
    return (await damageBefore(experiments, latestSuspect(found), source)).length > 0;
  }

  /** The known cause of which this is only a further symptom. */
  sourceOf({ found, behind, spoilt }: Found): Cause | undefined {
    const { spec } = this;
    const { blamed, suspects, fault, trace, requirement } = found;
    // A call whose wrong answer was passed over may have left the wrong state as well.
    const faulty =
      blamed.fault && blamed !== lastCall(trace)
        ? this.causes.all.find((it) => isAt(spec, it.trigger, blamed))
        : undefined;
    const source = behind ?? faulty;
    const convicts = blamed !== lastCall(trace) && suspects.length === 0 && !spoilt;
    if (source === undefined || (convicts && !isAt(spec, source.trigger, blamed))) return undefined;
    // A `must` that fails only where a `should` has spoilt the state is no more binding than that.
    if (strengthOf(spec, requirement) > strengthOf(spec, source.requirement))
      return behind && !convicts ? source : undefined;
    // A crash is too grave to be a footnote, unless it is on what the cause has left dangling.
    const dangles = spec.operations[source.site.operation]?.cases.some(({ destroys }) => destroys.length > 0);
    return fault.kind === 'mismatch' || source.fault.kind !== 'mismatch' || dangles ? source : undefined;
  }

  /** Earlier findings that turn out to need what this cause leaves become its symptoms. */
  async gather(source: Cause): Promise<void> {
    const { causes } = this;
    for (const earlier of causes.all.filter((it) => it !== source && !it.known && !it.flaky && mayJoin(it, source))) {
      const { trace, blamed, fault, requirement } = earlier;
      if (fault.kind !== 'mismatch' || !this.follows(earlier, source)) continue;
      const isLesser =
        blamed === lastCall(trace) && strengthOf(this.spec, requirement) <= strengthOf(this.spec, source.requirement);
      if (!(await this.isExplained(earlier, [source.trigger]))) continue;
      if (!isLesser && !(await this.isSpoilt(earlier, source))) continue;
      causes.all.splice(causes.all.indexOf(earlier), 1);
      causes.addSymptom(source, earlier);
    }
  }

  /** Whether a suspect comes after a call in the case where the source leaves a wrong state. */
  private follows(found: Cause, { trigger }: Cause): boolean {
    const before = found.trace.calls.slice(0, found.trace.calls.indexOf(latestSuspect(found)));
    return trigger.symptom === 'state' && before.some((it) => isAt(this.spec, trigger, it));
  }
}
