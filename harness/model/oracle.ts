/**
 * The oracle. Given the state, a call and its outcome, it gives the requirements that were met or broken, and moves on
 * to the next state. It calls no target, draws no random number and knows nothing of the search.
 */
import { type Chooser, type Frame, ModelError, type Value } from '../spec/expression/frame.ts';
import { type Linked, link } from '../spec/expression/link.ts';
import { type Expression, type Spec, UNSUPPORTED } from '../spec/spec.ts';
import { Checks, errorsAmong, mismatch } from './checks.ts';
import { HandleTable, Scope } from './handle-table.ts';
import { eachHandle, HandleTypes, handlesIn } from './handle-types.ts';
import { type LinkedCase, type LinkedCheck, type LinkedOperation, linkOperation } from './linked.ts';
import { judgeOverlap, startedIn } from './overlap.ts';
import { overlaps } from './profile.ts';
import type { Fault } from './trace.ts';

/** A call that the spec allows in the present state, with the case that will judge it. */
export interface Admitted {
  operation: LinkedOperation;
  chosen: LinkedCase;
  args: Value[];
  lets: Value[];
  scope: Scope;
}

export type Outcome =
  /** Nothing, the only output, or an object of the outputs by name. A handle is any value that `Map` finds again. */
  | { kind: 'returned'; result: unknown }
  | { kind: 'refused'; error: string; message: string }
  /** It gave no answer, or broke the rules of the boundary. */
  | { kind: 'broke'; fault: Omit<Fault, 'requirement'> };

export interface Judgement {
  outs: Value[] | undefined;
  error: string | undefined;
  met: LinkedCheck[];
  /** Every check is made, so a weak requirement cannot hide a binding one. */
  broken: Fault[];
  /** What the implementation did where the spec leaves it a choice. */
  observed: [LinkedCheck, string][];
  /** It answered "not supported", as it may. */
  unsupported: boolean;
  /** The case's effects have been applied. */
  applied: boolean;
  /** The model still knows the state, so the sequence can go on. */
  inStep: boolean;
}

export class Oracle {
  readonly spec: Spec;
  readonly table: HandleTable;
  readonly linker: Linked;
  /** What expressions see. Whoever evaluates a domain supplies `choose`. */
  readonly frame: Frame;
  private readonly checks: Checks;
  private readonly hasOwners: boolean;
  private readonly linked: LinkedOperation[] = [];
  private readonly always: (frame: Frame) => void;
  /** The variables that have changed since the invariants were checked; `all` in a new state. */
  private unchecked: string[] | 'all' = [];

  constructor(spec: Spec) {
    this.spec = spec;
    this.table = new HandleTable(new HandleTypes(spec));
    this.hasOwners = spec.handles.some(({ belongsTo }) => belongsTo);
    this.linker = link(spec);
    const choose = undefined as unknown as Chooser;
    this.frame = { state: {}, shared: {}, args: [], outs: [], lets: [], error: null, handles: this.table, choose };
    this.checks = new Checks(spec, this.table, this.frame);
    this.always = this.linker.updates(spec.always);
  }

  /** Each is linked on first use. */
  operation(index: number): LinkedOperation {
    this.linked[index] ??= linkOperation(this.spec, this.linker, this.table, index);
    return this.linked[index];
  }

  named(name: string): LinkedOperation {
    return this.operation(this.spec.operations.findIndex((operation) => operation.name === name));
  }

  evaluate(expression: Expression): Value {
    return this.linker.expression(expression)(this.frame);
  }

  /** Goes back to the spec's initial state. */
  begin(): void {
    const { frame, table } = this;
    frame.shared = this.linker.initialState(true, frame);
    frame.state = frame.shared;
    table.reset(new Scope(frame.shared, table.types.count));
    this.checks.choices.clear();
    this.unchecked = table.types.instance < 0 ? 'all' : [];
  }

  /** Turns to the state that a call of the operation on this instance sees. */
  enter({ declared, profile }: LinkedOperation, instance: Value): void {
    const { table, frame } = this;
    if (declared.onInstance) this.turnTo(table.binding(instance as number).inner as Scope);
    else if (profile.role !== 'constructor') this.turnTo(table.outer);
    else this.turnTo(new Scope(this.linker.initialState(false, frame), table.types.count));
  }

  /** Undefined if the spec does not allow the call. It changes nothing, so several calls may be tried. */
  admit(operation: LinkedOperation, args: Value[]): Admitted | undefined {
    const { frame, table } = this;
    const lets: Value[] = [];
    const started = operation.declared.builtin === 'overlap' ? startedIn(this, { args }) : undefined;
    if (started && (started.length === 0 || !started.every((it) => this.admit(it.operation, it.args))))
      return undefined;
    if (!this.hasTypes(operation, args)) return undefined;
    this.enter(operation, args[0] ?? null);
    frame.args = args;
    frame.lets = lets;
    frame.error = null;
    const stale = table.anyDead ? this.staleness(operation, args) : 'live';
    if (stale === 'reused') return undefined;
    try {
      for (const holds of operation.requires) if (!holds(frame)) return undefined;
      for (const { slot, value } of operation.lets) lets[slot] = value(frame);
    } catch (error) {
      // What holds for every case is written for live handles.
      if (stale === 'live' || !(error instanceof ModelError)) throw error;
    }
    for (const chosen of operation.cases) {
      if ((stale === 'dead' && !chosen.takesDead) || chosen.check.when?.(frame) === false) continue;
      for (const { slot, value } of chosen.letsBefore) lets[slot] = value(frame);
      return { operation, chosen, args, lets, scope: table.scope };
    }
    return undefined;
  }

  /** Lets expressions see an admitted call again. */
  resume({ args, lets, scope }: Admitted): Frame {
    this.turnTo(scope);
    this.frame.args = args;
    this.frame.lets = lets;
    return this.frame;
  }

  /** `misfit`: the call was passed in a way that has to be refused, such as with too small a buffer. */
  judge(call: Admitted, outcome: Outcome, misfit = false): Judgement {
    const { operation, chosen } = call;
    const frame = this.resume(call);
    const judgement: Judgement = {
      outs: undefined,
      error: undefined,
      met: [],
      broken: [],
      observed: [],
      unsupported: false,
      applied: false,
      inStep: true,
    };
    frame.error = null;
    frame.outs = [];
    this.table.maker = operation.index;
    call.scope.history.set(operation.index, (call.scope.history.get(operation.index) ?? 0) + 1);
    if (outcome.kind === 'returned') this.returned(call, outcome.result, misfit, judgement);
    else if (outcome.kind === 'refused') this.refused(call, outcome, misfit, judgement);
    else this.broke(call, outcome.fault, judgement);
    if (operation.declared.builtin === 'overlap' && judgement.met.pop())
      judgeOverlap(this, call, judgement, this.checks.shower());

    if (chosen.declared.ends || chosen.declared.misuse)
      judgement.inStep &&= judgement.unsupported && !chosen.declared.misuse;
    if (judgement.inStep && operation.recorded) this.always(frame);
    if (judgement.inStep) for (const fault of judgement.broken) fault.harmless = true;
    if (this.spec.invariants.length > 0) this.noteChanges(call, judgement);
    return judgement;
  }

  /** The call that `settle` asks for in the state that the last call left, if any. */
  due(instance: Value): Admitted | undefined {
    this.turnTo(this.table.scope);
    const rule = this.spec.settle.find(({ when }) => this.evaluate(when));
    if (rule === undefined) return undefined;
    const operation = this.named(rule.operation);
    const args = rule.args.map((expression) => this.evaluate(expression));
    const admitted = this.admit(operation, operation.declared.onInstance ? [instance, ...args] : args);
    if (admitted === undefined) throw new ModelError(`no case of ${rule.operation} admits the call that settle makes`);
    return admitted;
  }

  /** Checks those that the calls since last time can have affected. Those that hold are given by their ids. */
  invariants(): (string | Fault)[] {
    const { unchecked } = this;
    this.unchecked = [];
    this.turnTo(this.table.scope);
    const actual = unchecked === 'all' ? 'it does not hold in the first state' : 'it does not hold';
    return this.spec.invariants
      .filter(({ holds }) => unchecked === 'all' || overlaps(holds.reads, unchecked))
      .map(({ requirement, holds }) =>
        this.evaluate(holds)
          ? requirement
          : { ...mismatch(requirement, 'invariant', holds.text, actual), harmless: true },
      );
  }

  private turnTo(scope: Scope): void {
    this.table.scope = scope;
    this.table.firstFresh = this.table.bindings.length;
    this.frame.state = scope.state;
  }

  private returned(call: Admitted, result: unknown, misfit: boolean, judgement: Judgement): void {
    const { operation, chosen } = call;
    const { checks, table } = this;
    const { check } = chosen;
    const malformed = checks.takeOutputs(operation, chosen, result);
    if (!malformed) judgement.outs = this.frame.outs;
    if (table.bindings.length > table.firstFresh && this.hasOwners)
      table.tie(handlesIn(operation.declared.inputs, call.args));
    const accepted =
      !malformed && (misfit || check.fails)
        ? checks.refusal(operation, check, misfit ? 'any' : check.fails)
        : undefined;
    const lost = malformed ?? accepted ?? checks.strayHandle(operation, chosen) ?? this.answered(call, judgement);
    if (lost && !check.open) judgement.broken.push(lost);
    else if (lost) {
      judgement.met.push(check);
      judgement.observed.push([check, lost === accepted ? 'succeeds' : 'gives a malformed answer']);
    }
    if (!lost || (lost === accepted && !misfit)) this.also(operation, chosen, judgement);
    // A handle that came out of nowhere is now in the table, and later calls would be given it.
    if (lost) judgement.inStep = chosen.inert && table.bindings.length === table.firstFresh;
    else if (!chosen.inert) this.apply(chosen, judgement);
  }

  /** Makes the case's own check of a call that has succeeded. It gives a fault only if the model cannot go on from it. */
  private answered({ operation, chosen }: Admitted, judgement: Judgement): Fault | undefined {
    const { checks, frame } = this;
    const { check, letsAfter } = chosen;
    try {
      for (const { slot, value } of letsAfter) frame.lets[slot] = value(frame);
      this.record(check, check.open ? undefined : checks.outputs(operation, check), judgement);
      return undefined;
    } catch (error) {
      return checks.senseless(operation, check, error, check.ensures.length + letsAfter.length > 0);
    }
  }

  private refused(
    { operation, chosen }: Admitted,
    { error, message }: Extract<Outcome, { kind: 'refused' }>,
    misfit: boolean,
    judgement: Judgement,
  ): void {
    const { spec, checks } = this;
    const { check } = chosen;
    const allowed = check.fails ?? chosen.declared.mayFail;
    const unsupported = error === UNSUPPORTED || error === spec.unsupported;
    judgement.error = unsupported ? (spec.unsupported ?? error) : error;
    this.frame.error = judgement.error;
    checks.errorMessage = message;
    // A case that allows a whole family of errors has not thereby allowed the call to be left unwritten.
    if (unsupported && !(Array.isArray(allowed) && allowed.includes(judgement.error))) {
      judgement.unsupported = chosen.optional || chosen.declared.mayFail === 'any';
      const expected = check.fails ? errorsAmong(check.fails) : 'success';
      if (!judgement.unsupported)
        judgement.broken.push(mismatch(check.requirement, 'unsupported', expected, checks.outcome(operation)));
      for (const it of [check, ...chosen.also])
        if (it.open && (it === check || it.when === undefined)) judgement.observed.push([it, 'is not supported']);
    } else if (misfit) {
      // Without a rule that a refused call changes nothing, the model cannot tell how far this one got.
      judgement.inStep = chosen.inert || spec.rules.refusal !== undefined;
    } else {
      this.record(check, check.open ? undefined : checks.refusal(operation, check, allowed), judgement);
      if (allowed === undefined && !check.open) judgement.inStep = chosen.inert;
      else this.also(operation, chosen, judgement);
    }
  }

  private broke({ operation, chosen }: Admitted, how: Omit<Fault, 'requirement'>, judgement: Judgement): void {
    const { requirement, fails } = chosen.check;
    const fault = { ...how, requirement: (how.kind === 'memory' && this.spec.rules.memory) || requirement };
    if (how.kind === 'crash' && fails !== undefined) fault.expected = errorsAmong(fails);
    judgement.broken.push(fault);
    // A query that throws has changed nothing. To steer round it would hide all that it shows on other inputs.
    judgement.inStep = chosen.inert && how.kind !== 'memory' && !how.fatal && !operation.recorded;
  }

  /** They see the state before the call, so they come before the updates. */
  private also(operation: LinkedOperation, chosen: LinkedCase, judgement: Judgement): void {
    const { frame, checks } = this;
    const refused = frame.error !== null;
    // What is due of a refusal cannot be asked of a call that wrongly succeeded, unless it is that refusal.
    const wanted = chosen.check.fails === undefined ? !refused : refused;
    for (const check of chosen.also) {
      if (!wanted && check.fails === undefined && !(check.open && refused)) continue;
      try {
        if (check.when?.(frame) === false) continue;
        if (check.open) this.record(check, undefined, judgement);
        else if (check.fails) this.record(check, checks.refusal(operation, check, check.fails), judgement);
        else this.record(check, checks.outputs(operation, check), judgement);
      } catch (error) {
        if (refused && error instanceof ModelError) continue;
        judgement.broken.push(checks.senseless(operation, check, error, check.ensures.length > 0));
      }
    }
  }

  private record(check: LinkedCheck, fault: Fault | undefined, { met, broken, observed }: Judgement): void {
    if (fault) broken.push(fault);
    else met.push(check);
    if (check.open || (check.observe && !fault)) observed.push([check, this.checks.observation(check)]);
  }

  /** After a wrong answer the state is still what the call should have left, unless it is made from that answer. */
  private apply(chosen: LinkedCase, judgement: Judgement): void {
    const { frame, table } = this;
    judgement.inStep = !chosen.learns || judgement.met[0] === chosen.check;
    if (!judgement.inStep) return;
    const doomed = chosen.destroys.map((evaluate) => evaluate(frame));
    chosen.update?.(frame);
    for (const value of doomed) {
      if (typeof value === 'number') table.destroy(value);
      else for (const handle of (value ?? []) as Iterable<Value>) table.destroy(handle as number);
    }
    judgement.applied = true;
  }

  private noteChanges({ operation, chosen }: Admitted, { applied }: Judgement): void {
    if (operation.profile.role === 'constructor' && applied) this.unchecked = 'all';
    if (this.unchecked === 'all') return;
    if (applied) this.unchecked.push(...chosen.writes);
    if (operation.recorded) this.unchecked.push(...this.spec.always.map(({ writes }) => writes));
  }

  /** A handle can gain a type, so a trace that has lost a call may pass one as what it no longer is. */
  private hasTypes({ declared }: LinkedOperation, args: Value[]): boolean {
    const { table } = this;
    let fits = true;
    for (const [at, { type }] of declared.inputs.entries())
      eachHandle(type, args[at] as Value, (handle, name) => {
        fits &&= table.bindings[handle]?.types.includes(table.types.number(name)) !== false;
      });
    return fits;
  }

  private staleness({ declared }: LinkedOperation, args: Value[]): 'live' | 'dead' | 'reused' {
    const { table } = this;
    let found: 'live' | 'dead' | 'reused' = 'live';
    for (let at = 0; at < args.length; at++) {
      eachHandle((declared.inputs[at] as (typeof declared.inputs)[number]).type, args[at] as Value, (handle) => {
        if (!table.isLive(handle) && found !== 'reused') found = table.isReused(handle) ? 'reused' : 'dead';
      });
    }
    return found;
  }
}
