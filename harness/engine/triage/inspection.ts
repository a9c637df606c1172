/** The first experiment: after which call of a failing trace do the queries start to disagree with the model? */
import { allCases, caseProfileOf, LIVENESS, overlaps, profilesOf, tellsState } from '../../model/profile.ts';
import { type Call, changesState, chosenCalls, type Failed, lastCall, makesHandles } from '../../model/trace.ts';
import type { Spec } from '../../spec/spec.ts';
import { failuresIn } from '../dispatcher.ts';
import { type Experiments, isLike } from './repeat.ts';

interface Answers {
  dissent: Failed[];
  /** The other operations whose right answers depended on `change`. */
  assent: number[];
}

const MOST_DEATHS = 4;
const MOST_WORKERS = 6;

const askedIn = (all: Failed[]): Set<number> => new Set(all.map(({ trace }) => lastCall(trace).operation));

export class Inspection {
  readonly last: Call;
  /** The chosen calls before the one that failed, or that the failing automatic call follows. */
  readonly earlier: Call[];
  /** The variables that the failing call goes by, and the latest earlier call that has changed one. */
  readonly reads: string[];
  readonly change: Call | undefined;
  /** The call was refused, as it might be for anything amiss in what it works on. */
  private readonly balks: boolean;
  private readonly spec: Spec;
  private readonly experiments: Experiments;
  private readonly failed: Failed;
  private readonly heard = new Map<number, Answers>();
  /** Queries that have been fatal here. */
  private readonly spared: number[] = [];

  constructor(experiments: Experiments, failed: Failed) {
    const { spec } = experiments.dispatcher;
    this.spec = spec;
    this.experiments = experiments;
    this.failed = failed;
    this.last = lastCall(failed.trace);
    this.earlier = chosenCalls(failed.trace).slice(0, -1);
    const { shows, needs, uses, writes } = caseProfileOf(spec, this.last);
    this.balks = failed.fault.symptom === 'refused';
    const touched = [...new Set([...shows, ...needs, ...uses, ...(this.balks ? writes : [])])];
    const reads = shows.length > 0 && !this.balks ? shows : touched;
    this.reads = reads.filter((it) => it !== LIVENESS || reads.length === 1);
    const writers = this.earlier.filter(
      (it) => changesState(spec, it) && overlaps(caseProfileOf(spec, it).writes, this.reads),
    );
    this.change = writers.findLast((call) => !makesHandles(call)) ?? writers.at(-1);
  }

  /** What the queries say after this many of the earlier calls. */
  async after(length: number): Promise<Answers> {
    const known = this.heard.get(length);
    if (known || length === 0) return known ?? { dissent: [], assent: [] };
    const { spec, last, spared, reads } = this;
    const { dispatcher, triggers } = this.experiments;
    const trace = { ...this.failed.trace, calls: this.earlier.slice(0, length) };
    const asked = this.askable();
    const job = {
      trace,
      asked,
      reads,
      balks: this.balks,
      about: [lastCall(trace), last],
      change: this.change?.origin,
      triggers,
    };
    const how = { risky: this.failed.fault.kind !== 'mismatch' || spared.length > 0, impatient: true };
    const report = await dispatcher.perform({ kind: 'inspect', ...job }, how);
    const [victim] = askedIn(failuresIn(report).filter(({ fault }) => fault.fatal));
    if (victim !== undefined && asked.includes(victim) && spared.push(victim) <= MOST_DEATHS) return this.after(length);
    // The choice of an error, or a further requirement on the call, says nothing about the state.
    const isOfState = ({ fault, trace }: Failed): boolean =>
      ['wrong-result', 'accepted', 'refused'].includes(fault.symptom) &&
      fault.requirement === caseProfileOf(spec, lastCall(trace)).declared.requirement;
    const suspicious = report.dissent?.filter(isOfState) ?? [];
    // One query may have disturbed the next, so each wrong answer has to come again by itself.
    const variants = suspicious.map(({ trace: own }) => ({ trace: own }));
    const again =
      variants.length > 0 ? await dispatcher.perform({ kind: 'replay', variants, triggers }, how) : undefined;
    const dissent = suspicious.filter((it, at) => isLike(it, again?.results[at]?.failure));
    const answers = { dissent, assent: report.assent?.filter((it) => it !== last.operation) ?? [] };
    this.heard.set(length, answers);
    return answers;
  }

  /** One query that disagrees may be wrong itself. Two that start to disagree after the same call convict that call. */
  async firstDifference(): Promise<Call | undefined> {
    const { earlier } = this;
    const differs = async (length: number): Promise<boolean> => askedIn(await this.witnesses(length)).size >= 2;
    if (earlier.length === 0 || !(await differs(earlier.length))) return undefined;
    let [sound, spoilt] = [0, earlier.length];
    while (spoilt - sound > 1) {
      const middle = (sound + spoilt) >> 1;
      if (await differs(middle)) spoilt = middle;
      else sound = middle;
    }
    const call = earlier[sound] as Call;
    const before = askedIn(await this.witnesses(sound));
    const fresh = await this.dueTo(
      call,
      (await this.witnesses(spoilt)).filter(({ trace }) => !before.has(lastCall(trace).operation)),
    );
    // Nobody could ask about a handle before it was made, so its maker is the first suspect for every bug of the
    // queries' own. It takes more than the variants of one query, which share a requirement.
    const requirements = new Set(fresh.map(({ fault }) => fault.requirement));
    return askedIn(fresh).size >= 2 && (!makesHandles(call) || requirements.size >= 2) ? call : undefined;
  }

  /** Those of the wrong answers that do not come without the call. The others are bugs of their own. */
  private async dueTo({ origin }: Call, all: Failed[]): Promise<Failed[]> {
    const { dispatcher, triggers } = this.experiments;
    const variants = all.map(({ trace }) => {
      const place = trace.calls.findIndex((it) => !it.automatic && it.origin === origin);
      return { trace: { ...trace, calls: trace.calls.filter((_, at) => at !== place) } };
    });
    const { results } = await dispatcher.perform({ kind: 'replay', variants, triggers }, { impatient: true });
    // Without the call, the same wrong answer may fall under another requirement.
    const kindOf = (it: Failed | undefined): string =>
      it ? `${lastCall(it.trace).operation} ${it.fault.symptom}` : '';
    return all.filter((it, at) => kindOf(it) !== kindOf(results[at]?.failure));
  }

  /** The operations that show what the failing call goes by. After a refusal, some that work on it may be refused too. */
  private askable(): number[] {
    const cases = allCases(this.spec).filter(({ declared }) => declared.creates.length === 0);
    const able = cases.filter(({ shows }) => overlaps(shows, this.reads));
    const workers = cases.filter(({ shows, needs }) => this.balks && shows.length === 0 && overlaps(needs, this.reads));
    able.push(...workers.slice(0, MOST_WORKERS));
    return [...new Set([this.last, ...able].map(({ operation }) => operation))].filter(
      (it) => !this.spared.includes(it),
    );
  }

  /** Of a new handle, only wrong accounts of its state count: a bad check of the arguments shows on any. */
  private async witnesses(length: number): Promise<Failed[]> {
    const { earlier, last, failed, spec } = this;
    const answered = length === earlier.length && !last.automatic && failed.fault.kind === 'mismatch';
    const own = answered && (this.balks || caseProfileOf(spec, last).shows.length > 0) ? [failed] : [];
    const isNew =
      earlier.slice(0, length).every((call) => makesHandles(call) || !changesState(spec, call)) ||
      makesHandles(earlier[length - 1] as Call);
    const all = [...own, ...(await this.after(length)).dissent].filter(
      ({ fault, trace }) =>
        !isNew || (fault.symptom === 'wrong-result' && tellsState(caseProfileOf(spec, lastCall(trace)).declared)),
    );
    // Where the plain queries all agree with the model, operations that change the state have bugs of their own.
    const changes = (operation: number): boolean => profilesOf(spec)[operation]?.role === 'mutator';
    return [...askedIn(all)].every(changes) && !this.askable().every(changes) ? [] : all;
  }
}

/** The wrong answers that the queries of another failure's state give in this one, before this call of it. */
export async function damageBefore(experiments: Experiments, call: Call, { trace, fault }: Failed): Promise<Failed[]> {
  const own = experiments.like.trace;
  const earlier = chosenCalls(own).slice(0, Math.max(0, chosenCalls(own).indexOf(call)));
  const calls = [...earlier, { ...lastCall(trace), automatic: false }];
  const { dissent } = await new Inspection(experiments, { trace: { ...own, calls }, fault }).after(earlier.length);
  return dissent;
}
