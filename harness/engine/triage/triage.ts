/** Turns raw failures into causes: reproduce, shrink, localise, confirm, and learn the trigger. */
import { type Failed, lastCall, strengthOf } from '../../model/trace.ts';
import type { Spec } from '../../spec/spec.ts';
import type { Dispatcher } from '../dispatcher.ts';
import type { Failure } from '../jobs.ts';
import { type Part, TRIAGE } from '../tuning.ts';
import { type Cause, causeOf, directCause, isAt, isUnderstated, mayJoin, mayLieBehind } from './cause.ts';
import { Causes } from './causes.ts';
import { spoilsMemory } from './chance.ts';
import { localise } from './localise.ts';
import { Experiments, isLike } from './repeat.ts';
import { shrink } from './shrink.ts';
import { type Found, Symptoms } from './symptoms.ts';
import { recurs, repeatAfresh } from './unrepeatable.ts';

export interface Sighting extends Failure {
  /** The causes whose triggers its job was free to pull. */
  exposed?: readonly Cause[];
  /** It has had a look already, which may have found another bug on its way. */
  again?: boolean;
}

/** What a look at a failure came to. */
type Look = Found | 'explained' | 'unrepeatable';

const MOST_SLOW_SHRINKS = 6;

/** Crashes go first, so that shrinking the rest can avoid them; then plain queries, which inspections rely on. */
const rank = ({ fault, trace, exposed }: Sighting): number =>
  (fault.fatal ? 0 : 2) + (exposed?.length ? 4 : 0) + (fault.harmless && !lastCall(trace).automatic ? 0 : 1);

const kindOf = ({ trace, fault }: Failed): string =>
  [lastCall(trace).operation, fault.requirement, fault.symptom].join();

export class Triage {
  readonly causes: Causes;
  /** The failures that have been met and not concluded. */
  readonly backlog = new Set<Failed>();
  /** Asks an earlier build of the target. */
  isOld: ((cause: Cause) => Promise<boolean>) | undefined;
  private readonly spec: Spec;
  private readonly dispatcher: Dispatcher;
  private readonly symptoms: Symptoms;
  private readonly without: readonly Part[];
  private readonly onCause: (cause: Cause) => void;
  /** By kind of failure: the looks that brought no new cause. */
  private readonly fruitless = new Map<string, number>();
  /** By cause: the deaths that letting it through has led to. */
  private readonly deaths = new Map<Cause, number>();
  private slowShrinks = 0;

  /** `onCause` hears of each as soon as it is confirmed. */
  constructor(dispatcher: Dispatcher, without: readonly Part[], onCause: (cause: Cause) => void) {
    this.spec = dispatcher.spec;
    this.dispatcher = dispatcher;
    this.without = without;
    this.onCause = onCause;
    this.causes = new Causes(dispatcher);
    this.symptoms = new Symptoms(dispatcher, this.causes);
  }

  /** Looks at several at once and concludes them in order, so that what is learnt does not depend on timing. */
  async take(sightings: Sighting[], isDone: () => boolean): Promise<void> {
    const waiting = sightings.toSorted(
      (one, other) => rank(one) - rank(other) || one.trace.calls.length - other.trace.calls.length,
    );
    const before = new Map(this.fruitless);
    const isWorthALook = (it: Sighting): boolean =>
      (this.fruitless.get(kindOf(it)) ?? 0) - (before.get(kindOf(it)) ?? 0) < TRIAGE.fruitless.round;
    for (const sighting of sightings) this.backlog.add(sighting);
    while (waiting.length > 0 && !isDone()) {
      const wave: Sighting[] = [];
      // The first causes tend to be behind most failures, so those are taken one by one.
      const width = Math.min(TRIAGE.together, this.causes.all.length + 1);
      for (const next of [...waiting]) {
        const fits = wave.every(
          (it) => rank(it) === rank(next) && lastCall(it.trace).operation !== lastCall(next.trace).operation,
        );
        if (wave.length === width || !fits) continue;
        waiting.splice(waiting.indexOf(next), 1);
        if (isWorthALook(next) && (next.again || !(await this.causes.covers(next)))) wave.push(next);
        else this.backlog.delete(next);
      }
      const known = this.causes.all.length;
      const looks = await Promise.all(wave.map((it) => this.look(it)));
      for (const [at, sighting] of wave.entries()) {
        const look = looks[at] as Look;
        // An earlier one of this wave may have been the same bug.
        const outdated =
          typeof look === 'object' &&
          this.causes.all.length > known &&
          !sighting.again &&
          (await this.symptoms.isExplained(look.found));
        if (!outdated) await this.conclude(sighting, look);
        this.backlog.delete(sighting);
        // Shrinking may have slid to a simpler bug. If the failure is still there without that one, it is looked at anew.
        if (typeof look === 'object' && !sighting.again && !look.behind)
          waiting.push({ ...sighting, exposed: [], again: true });
      }
    }
    this.backlog.clear();
  }

  isDangerous(cause: Cause): boolean {
    return (this.deaths.get(cause) ?? 0) >= TRIAGE.deathsBehind;
  }

  private async look(sighting: Sighting): Promise<Look> {
    const { spec, dispatcher } = this;
    // Not even its own job led to it again.
    if (lastCall(sighting.trace).case < 0 && sighting.fault.fatal) return 'unrepeatable';
    let experiments = new Experiments(dispatcher, sighting, this.causes.triggers());
    const { failure, steered } = await experiments.once(sighting.trace);
    // The peer dies there as well, given memory like the target's.
    if (failure?.fault.symptom === 'outside' && sighting.fault.symptom === 'crash')
      return this.look({ ...sighting, ...failure });
    let start: Failed | undefined = isLike(sighting, failure) ? failure : undefined;
    let exposed: readonly Cause[] = [];
    if (start === undefined) {
      if (!steered) return sighting.again ? 'explained' : 'unrepeatable';
      exposed =
        sighting.exposed?.filter(({ trigger }) => sighting.trace.calls.some((it) => isAt(spec, trigger, it))) ?? [];
      if (sighting.fault.fatal) for (const cause of exposed) this.deaths.set(cause, (this.deaths.get(cause) ?? 0) + 1);
      const isOld = ({ trace, fault }: Failed): boolean =>
        lastCall(trace).operation === lastCall(sighting.trace).operation && fault.kind === sighting.fault.kind;
      const before = exposed.filter((it) => it.trace !== sighting.trace && mayLieBehind(spec, sighting, it.trigger));
      if (exposed.length === 0 || before.some((it) => [it, ...it.symptoms].some(isOld))) return 'explained';
      experiments = new Experiments(dispatcher, sighting, this.causes.triggers(exposed));
      start = sighting;
    }
    const shrunk = await this.withoutBuffer(experiments, await shrink(experiments, start));
    experiments = new Experiments(dispatcher, shrunk, experiments.triggers);
    const blame = await localise(experiments, shrunk, this.without);
    // That a known cause has left a wrong state is no news. That a call dies of it is.
    const diesBehind = shrunk.fault.kind !== 'mismatch' && exposed.some((it) => isAt(spec, it.trigger, blame.blamed));
    let found = diesBehind ? directCause(spec, shrunk) : causeOf(spec, shrunk, blame);
    // Which query notices a spoilt state first is chance, and must not decide how binding the finding is.
    const strength = ({ fault }: Failed): number => strengthOf(spec, fault.requirement);
    const firmer = isUnderstated(spec, shrunk, blame.blamed)
      ? blame.dissent.find((it) => strength(it) > strength(shrunk))
      : undefined;
    if (firmer) {
      const short = await shrink(new Experiments(dispatcher, firmer, experiments.triggers), firmer);
      const blamed = short.trace.calls.find(
        ({ origin, operation }) => origin === blame.blamed.origin && operation === blame.blamed.operation,
      );
      if (blamed) found = causeOf(spec, short, { ...blame, blamed, suspects: [], dissent: [shrunk, ...blame.dissent] });
    }
    const behind = await this.symptoms.firstPulled(found, exposed);
    // Looks run side by side and conclusions one by one, so this is done here, unless it would delay the first finding.
    if (!behind && this.causes.all.length > 0)
      found.samples = await this.causes.sample(found, found.site, experiments.triggers);
    const spoilt = behind !== undefined && (await this.symptoms.isSpoilt(found, behind));
    return { found, triggers: [...experiments.triggers], behind, spoilt };
  }

  /** A caller's buffer is sized from the model. If the plain answer is wrong too, the buffer is not the cause. */
  private async withoutBuffer(experiments: Experiments, shrunk: Failed): Promise<Failed> {
    const { trace, fault } = shrunk;
    const last = lastCall(trace);
    if (fault.kind !== 'mismatch' || !Object.values(last.modes ?? {}).some(({ size }) => size !== undefined))
      return shrunk;
    const [plain] = await experiments.run([
      { trace: { ...trace, calls: trace.calls.with(-1, { ...last, modes: undefined }) } },
    ]);
    const { failure } = plain ?? {};
    return failure?.fault.symptom === 'wrong-result' && lastCall(failure.trace).operation === last.operation
      ? failure
      : shrunk;
  }

  private async conclude(sighting: Sighting, look: Look): Promise<void> {
    if (look === 'explained') return;
    if (look === 'unrepeatable') return this.unrepeatable(sighting, sighting);
    const { causes, spec } = this;
    const { found, triggers } = look;
    found.old = await this.isOld?.(found);
    const source = [this.symptoms.sourceOf(look)].find((it) => it && mayJoin(found, it));
    if (source) causes.addSymptom(source, found);
    if (source || (await causes.absorb(found, triggers))) return this.inVain(found);
    const experiments = new Experiments(this.dispatcher, found, []);
    // A failure that is known to come and go is not believed at once.
    const doubts = causes.all.some((it) => it.flaky && isAt(spec, it.trigger, lastCall(found.trace)))
      ? TRIAGE.replays
      : 1;
    for (let left = doubts; left > 0; left--) {
      const confirmed = await experiments.confirm(found.trace);
      if (confirmed === undefined) return this.unrepeatable(sighting, found);
      found.output = confirmed.output;
      found.fault = confirmed.fault;
    }
    // The same damage, with a more binding answer to show for it.
    const weaker = causes.all.findIndex(
      (it) =>
        !it.known &&
        it.signature === found.signature &&
        isAt(spec, it.trigger, found.site) &&
        isUnderstated(spec, it, it.blamed) &&
        !isUnderstated(spec, found, found.blamed),
    );
    if (weaker >= 0) causes.all.splice(weaker, 1);
    causes.add(found);
    for (const symptom of found.symptoms.splice(0)) causes.addSymptom(found, symptom);
    this.onCause(found);
    await causes.narrow(found, triggers);
    await this.symptoms.gather(found);
    // A query that is always wrong has shown nothing about the calls that it was made to settle.
    const isEcho = ({ known, trace }: Cause): boolean =>
      !known && lastCall(trace).automatic && lastCall(trace).operation === found.trigger.operation;
    const isUseless = found.trigger.when.length === 0 && !found.trigger.avoided && !found.site.automatic;
    for (const echo of isUseless ? causes.all.filter(isEcho) : []) causes.all.splice(causes.all.indexOf(echo), 1);
  }

  /** Once a case has failed often enough in a known way that no condition pins down, all its calls count as the same. */
  private inVain(failed: Failed): void {
    const looks = (this.fruitless.get(kindOf(failed)) ?? 0) + 1;
    this.fruitless.set(kindOf(failed), looks);
    const cause = this.causes.all.findLast(
      (it) => kindOf(it) === kindOf(failed) && it.site === lastCall(it.trace) && !it.site.modes,
    );
    if (cause === undefined || looks < TRIAGE.fruitless[failed.fault.fatal ? 'fatal' : 'run']) return;
    cause.trigger = { ...cause.trigger, when: [] };
    cause.steers = true;
  }

  private async unrepeatable(sighting: Sighting, shortest: Failure): Promise<void> {
    const { spec, causes } = this;
    const experiments = new Experiments(this.dispatcher, sighting, causes.triggers(sighting.exposed));
    const last = lastCall(sighting.trace);
    const isOld = (it: Cause): boolean =>
      it.trigger.operation === last.operation && it.fault.kind === sighting.fault.kind;
    const flaky = causes.all.find((it) => it.flaky && isOld(it));
    if (flaky && (flaky.known || (this.fruitless.get(kindOf(sighting)) ?? 0) > TRIAGE.fruitless.round))
      return this.inVain(sighting);
    const afresh = last.case < 0 ? undefined : await repeatAfresh(experiments, sighting);
    if (afresh && this.slowShrinks++ < MOST_SLOW_SHRINKS && afresh.fault.kind !== 'hang') {
      const shrunk = await shrink(experiments, afresh, { fresh: true });
      const confirmed = await experiments.confirm(shrunk.trace);
      if (confirmed) {
        // Experiments in a used process say nothing of such a failure, so it has no other blame and no condition.
        const cause = directCause(spec, confirmed);
        if (flaky) causes.all.splice(causes.all.indexOf(flaky), 1);
        causes.add(cause);
        return this.onCause(cause);
      }
    }
    // A slow call is no hang. And where a target is known to spoil its memory, it may go wrong anywhere afterwards.
    const spoilt = causes.all.some(
      (it) => spoilsMemory(it) || (it.trigger.symptom === 'state' && sighting.exposed?.length),
    );
    const once = !flaky && !afresh && !(await recurs(experiments, shortest));
    if (flaky || (once && (spoilt || causes.all.some(isOld)))) return this.inVain(sighting);
    const cause = directCause(spec, { ...shortest, output: sighting.output });
    const entry = causes.expected.find(
      (it) => lastCall(it.trace)?.operation === last.operation && it.signature?.includes(`/${cause.fault.symptom}`),
    );
    const name = entry
      ? { requirement: entry.requirement, signature: entry.signature ?? '', known: true }
      : { signature: `${cause.signature}/flaky` };
    causes.add({ ...cause, ...name, flaky: true, once });
    if (!entry && !once) this.onCause(causes.all.at(-1) as Cause);
  }
}
