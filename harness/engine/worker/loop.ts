/** The one loop: take a call from a source, make it, hand its outcome to the oracle, and append it to the trace. */
import type { Admitted, Judgement, Oracle, Outcome } from '../../model/oracle.ts';
import { LIVENESS } from '../../model/profile.ts';
import { type Call, type Drawn, type Fault, type Modes, strengthOf, type Trace } from '../../model/trace.ts';
import { equal } from '../../spec/expression/equal.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { detached } from '../../spec/expression/link.ts';
import type { ScriptStep } from '../../spec/spec.ts';
import { Beat, tick } from '../heartbeat.ts';
import type { Comparison } from '../like/comparison.ts';
import { count, emptyTally, observe, type Tally } from '../tally.ts';
import { Automatic } from './automatic.ts';
import { Passing } from './passing.ts';
import type { Target } from './target.ts';

export interface Proposal extends Admitted {
  modes?: Modes | undefined;
  drawn?: Drawn | undefined;
  /** Its place in the trace that it is replayed from. */
  origin?: number;
}

/** What a source gives: it yields a proposal, and gets the call back, or undefined if it was held back. */
export type Calls<T = void> = Generator<Proposal, T, Call | undefined>;

export interface Policy {
  allows(proposal: Proposal, due?: boolean): boolean;
  /** True lets the sequence go on, or end with no failure if the model is out of step. */
  tolerates(fault: Fault, call: Call): boolean;
}

/** A fault; `lost` when the model cannot follow the state; `stopped`: see `stopAt`; undefined when the source is done. */
export type Ending = Fault | 'lost' | 'stopped' | undefined;

export class Loop {
  readonly passing: Passing;
  calls: Call[] = [];
  tally: Tally;
  /** The cases, by serial number, for which to tell the calls that changed the model from those that did not. */
  watched: ReadonlySet<number> = new Set();
  /** The places of those that did. */
  changes: number[] = [];
  /** The call with this number goes into the trace and is not made. That recovers the trace of a crash. */
  stopAt = -1;
  lingers = false;
  comparison: Comparison | undefined;
  /** A call has been refused and nothing has changed since, so a right answer now bears out the `refusal` rule. */
  private justRefused = false;
  private readonly oracle: Oracle;
  private readonly target: Target;
  private readonly heartbeat: Int32Array;
  private readonly automatic: Automatic;
  private readonly numbers: Map<string | undefined, number>;

  constructor(oracle: Oracle, target: Target, heartbeat: Int32Array, setup: ScriptStep[]) {
    this.oracle = oracle;
    this.target = target;
    this.heartbeat = heartbeat;
    this.passing = new Passing(oracle, target.driver);
    this.automatic = new Automatic(oracle, target, setup);
    this.tally = emptyTally(oracle.spec);
    this.numbers = new Map(oracle.spec.requirements.map(({ id }, at) => [id, at]));
  }

  begin(): void {
    this.target.driver.forget?.();
    this.oracle.begin();
    this.comparison?.begin();
    this.automatic.begin();
    this.calls = [];
    this.changes = [];
    this.justRefused = false;
  }

  /** Drops the automatic calls that an ended sequence still owes. */
  interrupt(): void {
    this.automatic.interrupt();
  }

  trace(): Trace {
    return { calls: this.calls, handles: this.oracle.table.bindings.map(({ type }) => type) };
  }

  async run(source: Calls<Fault | undefined> | Calls, policy: Policy): Promise<Ending> {
    const { oracle, heartbeat, calls } = this;
    /** The source's latest call, which the automatic ones follow. */
    let cause: Call | undefined;
    let invariants: Fault[] = [];
    for (;;) {
      const due = this.automatic.next();
      if (due === 'lost') return due;
      let proposal: Proposal | undefined = due;
      if (proposal === undefined) {
        if (cause) cause.endBorn = oracle.table.bindings.length;
        invariants.push(...this.checkInvariants());
        // Those that are broken before any call are laid to the first.
        const last = calls.at(-1);
        const ending = last && invariants.length > 0 ? this.ending(invariants, last, policy) : undefined;
        if (ending) return ending;
        if (last) invariants = [];
        const next = source.next(cause);
        if (next.done) return next.value || undefined;
        proposal = next.value;
        cause = undefined;
      }
      if (!policy.allows(proposal, due !== undefined)) {
        if (due) return 'lost';
        continue;
      }
      if (this.comparison?.allows(proposal) === false) return 'lost';
      const call = this.open(proposal, due !== undefined);
      if (due === undefined) cause = call;
      if (calls.push(call) - 1 === this.stopAt) return 'stopped';

      const before = this.watched.has(proposal.chosen.serial) ? this.snapshot(proposal) : undefined;
      heartbeat[Beat.call] = calls.length - 1;
      heartbeat[Beat.operation] = call.operation;
      tick(heartbeat);
      let outcome = this.comparison?.before(proposal, call) ?? this.make(call);
      if (outcome instanceof Promise) outcome = await outcome;
      if (this.lingers) await this.target.driver.drain?.(0);
      tick(heartbeat);

      const misfit = call.modes !== undefined && this.passing.mustBeRefused(proposal, call.modes);
      const judgement = oracle.judge(proposal, outcome, misfit);
      this.comparison?.after(proposal, call, outcome, judgement);
      call.outs = judgement.outs;
      call.error = judgement.error;
      call.endBorn = oracle.table.bindings.length;
      if (cause) cause.endBorn = call.endBorn;
      this.count(proposal, call, judgement);
      if (before && judgement.applied) this.noteChange(proposal, before);
      const ending = judgement.broken.length > 0 ? this.ending(judgement.broken, call, policy) : undefined;
      if (ending) return ending;
      // What the model had to learn from an automatic call, it now never will.
      if (!judgement.inStep || (due && (call.error !== undefined || call.fault))) return 'lost';
      this.automatic.made(proposal, call);
    }
  }

  private make({ operation, args, modes, room }: Call): Outcome | Promise<Outcome> {
    if (modes ?? room) this.target.driver.boundary?.use({ ...modes, ...room });
    return this.target.call(operation, args);
  }

  private open(proposal: Proposal, automatic: boolean): Call {
    const { operation, chosen, args, drawn, origin = automatic ? -1 : this.calls.length } = proposal;
    const born = this.oracle.table.bindings.length;
    const room = this.target.driver.boundary && this.passing.room(proposal, proposal.modes, this.calls.length);
    const kept = room && Object.entries(proposal.modes ?? {}).filter(([name]) => !Object.hasOwn(room, name));
    const modes = kept ? (kept.length > 0 ? Object.fromEntries(kept) : undefined) : proposal.modes;
    const unknown = { outs: undefined, error: undefined, fault: undefined };
    return {
      operation: operation.index,
      case: chosen.index,
      args,
      modes,
      room,
      ...unknown,
      automatic,
      firstBorn: born,
      endBorn: born,
      origin,
      drawn,
    };
  }

  /** The most binding of the faults that the policy does not tolerate. */
  private ending(faults: Fault[], call: Call, policy: Policy): Fault | undefined {
    const strength = ({ requirement }: Fault): number => strengthOf(this.oracle.spec, requirement);
    const sorted = faults.toSorted((one, other) => strength(other) - strength(one));
    const fault = sorted.find((it) => it.fatal || !policy.tolerates(it, call));
    if (fault === undefined) call.fault = sorted[0];
    return fault;
  }

  private checkInvariants(): Fault[] {
    if (this.oracle.spec.invariants.length === 0 || !this.automatic.hasState()) return [];
    return this.oracle.invariants().flatMap((it) => {
      if (typeof it !== 'string') return [it];
      this.credit(it);
      return [];
    });
  }

  private credit(requirement: string | undefined): void {
    count(this.tally.checks, this.numbers.get(requirement) ?? -1);
  }

  private count({ chosen }: Proposal, call: Call, { met, broken, observed, unsupported, applied }: Judgement): void {
    const { tally } = this;
    const { rules } = this.oracle.spec;
    count(tally.calls, call.operation);
    for (const check of met) count(tally.checks, check.number);
    for (const [check, label] of observed) observe(tally, check.number, label);
    if (unsupported) {
      count(tally.hits, chosen.serial);
      count(tally.declined, chosen.serial);
      count(tally.unsupported, chosen.check.number);
      return;
    }
    if (broken[0]?.symptom !== 'unsupported') count(tally.served, call.operation);
    if (met[0] === chosen.check) count(tally.hits, chosen.serial);
    if (applied) count(tally.applied, chosen.serial);
    if (broken.length > 0) return;
    if (this.target.driver.boundary) this.credit(rules.memory);
    if (call.modes) for (const { name } of Object.values(call.modes)) this.credit(rules[name]);
    if (this.justRefused && call.error === undefined && chosen.inert && chosen.shows.length > 0)
      this.credit(rules.refusal);
    if (!chosen.inert) this.justRefused = call.error !== undefined;
    else this.justRefused ||= call.error !== undefined;
  }

  private snapshot({ chosen, scope }: Proposal): Value[] {
    const { shared } = this.oracle.frame;
    return chosen.writes.map((name) =>
      name === LIVENESS
        ? scope.live.reduce((sum, { length }) => sum + length, 0)
        : detached((Object.hasOwn(scope.state, name) ? scope.state : shared)[name] as Value),
    );
  }

  private noteChange(proposal: Proposal, before: Value[]): void {
    if (equal(before, this.snapshot(proposal))) count(this.tally.idle, proposal.chosen.serial);
    else this.changes.push(this.calls.length - 1);
  }
}
