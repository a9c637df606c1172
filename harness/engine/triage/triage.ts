/** Turns raw failures into defects: reproduce, shrink, blame, confirm, and learn the trigger. */

import type { Profile } from '../../model/profile.ts';
import type { Spec } from '../../spec/spec.ts';
import { Lessons } from '../steering/lessons.ts';
import { type Call, chosenCalls, type Failed, type Fault, lastCall, type Trace } from '../trace.ts';
import type { Failure } from '../work/jobs.ts';
import { repeatAfresh, shrinkAfresh } from './afresh.ts';
import { Blame } from './blame.ts';
import { findCures } from './cures.ts';
import { type Defect, defectOf, isKin, isSame, outweighs, strengthOf } from './defect.ts';
import { firmerEvidence } from './firmer.ts';
import type { Lab } from './lab.ts';
import { type Reduced, reduce, shorten } from './reduce.ts';
import { NO_TRIGGERS, repeat } from './repeat.ts';

/** How many failures that look alike are looked into. Those after a known spoiler are seldom news. */
const LOOKS = { clean: 4, tainted: 1, fatal: 8 };
/** How many failures are in hand at once. It must not depend on the number of workers. */
const TOGETHER = 4;
const MOST_SLOW_SHRINKS = 4;

/** A failure that is being shrunk, or waits for its conclusion. */
interface Opened {
  failure: Failure;
  /** It will most likely turn out to be a known defect, and then a rough trace will do. */
  familiar: boolean;
  reduced: Promise<Reduced>;
}

/** Crashes go first, so that shrinking the rest can avoid them; then plain queries, which audits rely on. */
const rank = ({ fault, trace, tainted }: Failure): number =>
  (fault.fatal ? 0 : 2) + (tainted ? 4 : 0) + (fault.harmless && !lastCall(trace).automatic ? 0 : 1);

export class Triage {
  readonly defects: Defect[] = [];
  readonly lessons: Lessons;
  private readonly spec: Spec;
  private readonly lab: Lab;
  private readonly blame: Blame;
  private readonly usable: number[];
  private readonly looks = new Map<string, number>();
  /** The failures that have been met and not concluded. A copy of a failure has the same fault. */
  private readonly backlog = new Map<Fault, Failed>();
  private slowShrinks = 0;

  /** `usable` are the operations that the run may call. */
  constructor(lab: Lab, usable: number[]) {
    this.spec = lab.spec;
    this.lab = lab;
    this.usable = usable;
    this.lessons = new Lessons(lab.spec);
    this.blame = new Blame(lab);
  }

  /** Takes note of failures that `takeAll` is to get later. */
  expect(failures: Failed[]): void {
    for (const failure of failures) this.backlog.set(failure.fault, failure);
  }

  /** What is lost if the run stops now: the failures that have not had their turn, and look like nothing known. */
  unexamined(): Failed[] {
    return [...this.backlog.values()].filter(
      (it) => strengthOf(this.spec, it.fault.requirement) > 0 && !this.isFamiliar(it),
    );
  }

  /** Shrinks several at once and concludes them in order, so that what is learnt does not depend on timing. */
  async takeAll(failures: Failure[]): Promise<void> {
    this.expect(failures);
    let waiting = failures.toSorted(
      (one, other) => rank(one) - rank(other) || one.trace.calls.length - other.trace.calls.length,
    );
    const inHand: Opened[] = [];
    const fits = (next: Failure): boolean =>
      // The first defects tend to be behind most failures, so those are taken one by one.
      inHand.length < Math.min(TOGETHER, this.defects.length + 1) &&
      inHand.every(
        ({ failure }) =>
          rank(failure) === rank(next) && lastCall(failure.trace).operation !== lastCall(next.trace).operation,
      );
    while (waiting.length + inHand.length > 0) {
      waiting = waiting.filter((failure) => {
        if (!fits(failure)) return true;
        if (this.isWorthALook(failure)) inHand.push(this.open(failure));
        else this.backlog.delete(failure.fault);
        return false;
      });
      const oldest = inHand.shift();
      if (oldest === undefined) continue;
      await this.close(oldest);
      this.backlog.delete(oldest.failure.fault);
    }
  }

  /** A defect that was met before the one behind it was known is only an echo of that one, and goes. */
  async reconsider(): Promise<void> {
    for (const defect of this.defects.filter(({ known, flaky, script }) => !known && !flaky && script === undefined)) {
      if ((await this.echoesSpoiler(defect)) || (await this.echoesWitness(defect)))
        this.defects.splice(this.defects.indexOf(defect), 1);
    }
  }

  /** Records a defect that needs no shrinking: a baseline's, or a script's. */
  async adopt(defect: Defect): Promise<void> {
    if (this.defects.some((other) => isSame(other, defect))) return;
    this.defects.push(defect);
    if (defect.script !== undefined || defect.flaky) return;
    await this.concludeFirmly({ ...defect, tainted: false }, defect);
    await this.learn(defect, defect);
  }

  private async echoesSpoiler(defect: Defect): Promise<boolean> {
    const before = defect.trace.calls.slice(0, defect.trace.calls.indexOf(defect.blamed));
    const suspects = [...this.lessons.spoilers(defect.trace)]
      .filter(
        ([call, lesson]) =>
          before.includes(call) && lesson.defect !== defect && this.defects.includes(lesson.defect as Defect),
      )
      .map(([call]) => call);
    return suspects.length > 0 && suspects.includes(await this.culprit(defect, suspects));
  }

  /** A trespass is not believed on the word of one query that fails in the same way without the accused. */
  private async echoesWitness(defect: Defect): Promise<boolean> {
    const { trace, blamed } = defect;
    const last = lastCall(trace);
    if (blamed === last || !this.blame.isTrespass(defect, blamed)) return false;
    const own = this.defects.find((it) => !it.flaky && isSame(it, defectOf(this.spec, defect, last)));
    if (own === undefined || own.trace.calls.some(({ operation }) => operation === blamed.operation)) return false;
    return (await this.blame.culprit(defect, this.lessons.triggers(), [], true)) === last;
  }

  private isWorthALook(failure: Failure): boolean {
    if (this.lessons.absorb(failure)) return false;
    const { fault, trace } = failure;
    const kind = fault.fatal ? 'fatal' : this.lessons.spoilers(trace).size > 0 ? 'tainted' : 'clean';
    const key = [lastCall(trace).operation, fault.requirement, fault.symptom, kind].join();
    const looks = this.looks.get(key) ?? 0;
    this.looks.set(key, looks + 1);
    return looks < LOOKS[kind];
  }

  private isFamiliar({ trace, fault }: Failed): boolean {
    const alike = (it: Defect): boolean =>
      lastCall(it.trace).operation === lastCall(trace).operation && it.fault.symptom === fault.symptom;
    return this.defects.some(alike) || this.lessons.spoilers(trace).size > 0;
  }

  private open(failure: Failure): Opened {
    const familiar = this.isFamiliar(failure);
    const reduced = reduce(this.lab, this.lessons, failure, familiar);
    // An interrupted run never gets to its turn.
    reduced.catch(() => undefined);
    return { failure, familiar, reduced };
  }

  private async close({ failure, familiar, reduced }: Opened): Promise<void> {
    const shrunk = await reduced;
    if (shrunk === 'echo' || this.lessons.absorb(failure)) return;
    const underlying = shrunk && (await this.withoutBuffer(shrunk));
    if (underlying) await this.takeAll([underlying]);
    else if (shrunk === undefined || !(await this.conclude(failure, shrunk, familiar)))
      await this.unrepeatable(failure, shrunk);
  }

  /** A caller's buffer is sized from the model. If the plain answer is wrong too, the buffer is not the cause. */
  private async withoutBuffer({ trace, fault }: Failed): Promise<Failure | undefined> {
    const last = lastCall(trace);
    const sized = Object.values(last.modes ?? {}).some(({ size }) => size !== undefined);
    if (!sized || fault.kind !== 'mismatch') return undefined;
    const plain = { ...trace, calls: trace.calls.with(-1, { ...last, modes: undefined }) };
    const { failures } = await this.lab.perform({
      kind: 'replay',
      trace: plain,
      wanted: { operation: last.operation },
      triggers: [],
    });
    return failures.find(
      (it) => lastCall(it.trace).operation === last.operation && it.fault.symptom === 'wrong-result',
    );
  }

  private async culprit(shrunk: Failed, suspects: Call[], original?: Trace): Promise<Call> {
    // Shrinking could not drop these. A refusal has no business there, and after a spoiler any crash is possible.
    const plain = suspects.find((it) => it.endBorn === it.firstBorn && (it.error !== undefined || shrunk.fault.fatal));
    const direct = defectOf(this.spec, shrunk, lastCall(shrunk.trace));
    const notorious = this.defects.some((it) => it.known && isSame(it, direct));
    const blamed = plain ?? (await this.blame.culprit(shrunk, this.lessons.triggers(), suspects, notorious, original));
    if (!blamed.automatic || notorious) return blamed;
    // Whether a settling call can be trusted varies with the trace, and one defect must not go by two names.
    const settled = chosenCalls(shrunk.trace).at(-1) ?? blamed;
    const precedent = defectOf(this.spec, shrunk, settled);
    return this.defects.some((it) => isSame(it, precedent)) ? settled : blamed;
  }

  /** False if the shrunk trace does not fail in a fresh process. */
  private async conclude(failure: Failure, shrunk: Failed, rough: boolean): Promise<boolean> {
    const suspects = this.lessons.spoilers(shrunk.trace);
    const blamed = await this.culprit(shrunk, [...suspects.keys()], failure.trace);
    const spoiler = suspects.get(blamed);
    const found = defectOf(this.spec, shrunk, blamed);
    const kin = this.defects.filter((other) => isKin(this.spec, other, found));
    const outdated = kin.filter((other) => outweighs(this.spec, found.fault, other));
    let defect =
      this.defects.find((other) => isSame(other, found)) ??
      [spoiler?.defect, ...kin].find((other) => other !== undefined && !outdated.includes(other));
    if (defect === undefined && (await this.concludeFirmly(failure, found))) return true;
    const shorter =
      defect !== undefined &&
      isSame(defect, found) &&
      !defect.known &&
      found.trace.calls.length < defect.trace.calls.length;
    if (rough && (defect === undefined || shorter))
      return this.conclude(failure, await shorten(this.lab, this.lessons, failure, shrunk, false), false);
    if (spoiler) spoiler.echoes = (spoiler.echoes ?? 0) + 1;
    if (defect === undefined || shorter) {
      const confirmed = await repeat(this.lab, shrunk, shrunk.trace, NO_TRIGGERS, { fresh: true });
      if (confirmed === undefined && defect === undefined) return false;
      const twin = confirmed?.trace.calls[shrunk.trace.calls.indexOf(blamed)];
      const evidence =
        confirmed && twin?.operation === blamed.operation ? { ...confirmed, blamed: twin } : { ...shrunk, blamed };
      if (defect === undefined) {
        defect = { ...found, ...evidence };
        for (const other of outdated) if (!other.known) this.defects.splice(this.defects.indexOf(other), 1);
        this.defects.push(defect);
      } else if (confirmed) Object.assign(defect, evidence);
    }
    const direct = blamed === lastCall(shrunk.trace);
    const call = direct
      ? lastCall(failure.trace)
      : failure.trace.calls.find((it) => it.origin === blamed.origin && !it.automatic);
    if (direct && blamed.modes === undefined) defect.alsoFails.add(failure.fault.requirement);
    await this.learn(defect, found, call && { failed: failure, call });
    return true;
  }

  /** Whether there is better evidence for an understated defect, which then stands as a defect itself. */
  private async concludeFirmly(failure: Failure, defect: Defect): Promise<boolean> {
    const firmer = await firmerEvidence(this.lab, this.blame, this.lessons, defect);
    return firmer !== undefined && this.conclude(failure, firmer, false);
  }

  /**
   * A wrong answer that fresh processes give, from a trace shrunk in them, is a defect like any other. Otherwise nothing
   * can be said of the cause: a call that dies there need not be the one that did the damage.
   */
  private async unrepeatable(failure: Failure, shrunk: Failed | undefined): Promise<void> {
    if (this.lessons.mayBeSpoilt(failure.approach ?? failure.trace)) return;
    const { kind } = failure.fault;
    const reported = this.defects.some((it) => it.flaky && it.fault.kind === kind);
    if (this.slowShrinks >= MOST_SLOW_SHRINKS && reported) return;
    let again = reported && kind !== 'mismatch' ? undefined : await repeatAfresh(this.lab, failure);
    if (again !== undefined && kind !== 'hang' && this.slowShrinks++ < MOST_SLOW_SHRINKS) {
      again = await shrinkAfresh(this.lab, again);
      if (kind === 'mismatch' && (await this.conclude({ ...failure, ...again }, again, false))) return;
    }
    const { trace, fault } = again ?? shrunk ?? failure;
    const { operation } = lastCall(trace);
    const twin = (it: Defect): boolean =>
      !it.flaky && lastCall(it.trace).operation === operation && it.fault.kind === fault.kind;
    if (strengthOf(this.spec, fault.requirement) === 0 || this.defects.some(twin)) return;
    const defect = { ...defectOf(this.spec, { trace, fault }, lastCall(trace)), requirement: fault.requirement };
    const output = again?.output ?? failure.output;
    await this.adopt({ ...defect, signature: `flaky/${fault.kind}`, flaky: true, output });
  }

  private async learn(defect: Defect, shrunk: Defect, seen?: { failed: Failed; call: Call }): Promise<void> {
    if (this.lessons.needsCure(shrunk)) return;
    const before = new Set(this.lessons.all);
    const fresh = this.lessons.learn(defect, shrunk, seen).filter((lesson) => !before.has(lesson));
    const curable = fresh.filter(({ trigger }) => trigger.role === 'fatal' && trigger.exposure > 0);
    if (curable.length === 0 || this.lessons.all.some(({ trigger }) => trigger.except)) return;
    const others = this.lessons.all.filter((it) => !curable.includes(it) && it.trigger.role === 'fatal');
    const { cures, victims, bystanders } = await findCures(
      this.lab,
      shrunk,
      this.bare(),
      others.map((it) => it.trigger),
    );
    for (const { trigger } of curable) trigger.unless = cures;
    if (cures.length === 0 || victims.length === 0) return;

    // They are one defect. It goes under the requirement of the one that gets in the way most: a maker of handles.
    for (const lesson of curable) this.lessons.all.splice(this.lessons.all.indexOf(lesson), 1);
    const lifecycle = this.usable.filter((it) => /^(con|de)structor$/.test(this.profile(it).role));
    this.lessons.requireCure(defect, cures, [...bystanders, ...lifecycle]);
    if (defect.known) return;
    const family = [
      defect,
      ...victims.map((it) => ({ ...defectOf(this.spec, it, lastCall(it.trace)), output: it.output })),
    ];
    const prominence = ({ blamed: { operation } }: Defect): number => {
      const { takes, creates } = this.profile(operation);
      return takes.length > 0
        ? -1
        : (creates.length > 0 ? 1000 : 0) + (this.spec.operations[operation]?.weight ?? 0) - operation / 1e6;
    };
    const { requirement } = family.reduce((best, it) => (prominence(it) > prominence(best) ? it : best));
    for (const member of family) {
      member.alsoFails.add(member.requirement);
      member.requirement = requirement;
      if (!this.defects.some((other) => isSame(other, member))) this.defects.push(member);
    }
  }

  private profile(operation: number): Profile {
    return this.blame.profiles[operation] as Profile;
  }

  /** The operations that need nothing but the instance. */
  private bare(): number[] {
    return this.usable.filter((operation) => {
      const { role, takes, destroys } = this.profile(operation);
      return (role === 'observer' || role === 'mutator') && takes.length === 0 && !destroys;
    });
  }
}
