/** Runs one sequence at a time: admits a call, makes it, and keeps the trace. */

import { Beat, tick } from '../engine/heartbeat.ts';
import { count, emptyTally } from '../engine/tally.ts';
import type { Call, Modes, Trace } from '../engine/trace.ts';
import { type Chooser, type Frame, ModelError, type Value } from '../spec/expression/frame.ts';
import type { ScriptStep, Spec } from '../spec/spec.ts';
import { type Driver, type Invoke, Refusal } from '../targets/driver.ts';
import { InputError } from '../text/input-error.ts';
import type { Evaluate } from './expectation.ts';
import { HandleTable, Scope } from './handle-table.ts';
import { HandleTypes, handlesHeld } from './handle-types.ts';
import { mismatch } from './judge.ts';
import { type Ending, Outcomes } from './outcome.ts';
import { overlaps } from './profile.ts';
import { type LinkedCase, type LinkedOperation, Program } from './program.ts';
import { makeRoom } from './room.ts';

/** `blocked`: the guard kept the call from being made, and the sequence can go on. `stopped`: see `stopAt`. */
export type Result = Ending | 'blocked' | 'stopped' | undefined;

/** A promise only if the implementation gave one, so that synchronous calls never wait for the event loop. */
export type Pending = Result | Promise<Result>;

const MOST_AUTOMATIC_CALLS = 5000;

export interface Subject {
  spec: Spec;
  driver: Driver;
  client: Record<string, Invoke | undefined>;
  setup: ScriptStep[];
  heartbeat: Int32Array;
}

export class Machine {
  readonly program: Program;
  readonly table: HandleTable;
  readonly frame: Frame;
  readonly outcomes: Outcomes;
  heartbeat: Int32Array;
  calls: Call[] = [];
  /** Asked before each call. */
  guard: ((call: Call) => boolean) | undefined;
  /** The call with this number goes into the trace and is not made. That recovers the trace of a crash. */
  stopAt = -1;
  /** Each call lasts until what it has put off has happened, so that a death from that is its own. */
  lingers = false;
  private readonly setup: ScriptStep[];
  private setupLeft: ScriptStep[] = [];
  private setupVariables: Value[] = [];
  private settleConditions: Evaluate[] | undefined;
  private instance: Value = null;

  constructor({ spec, driver, client, setup, heartbeat }: Subject, chooser: (table: HandleTable) => Chooser) {
    this.table = new HandleTable(new HandleTypes(spec), new Scope({}, 0, 0));
    this.program = new Program(spec, driver, client, this.table);
    const choose = chooser(this.table);
    this.frame = { state: {}, shared: {}, args: [], outs: [], lets: [], error: null, handles: this.table, choose };
    this.outcomes = new Outcomes(this.program, this.table, this.frame, emptyTally(spec));
    this.setup = setup;
    this.heartbeat = heartbeat;
  }

  /** Starts a sequence. */
  begin(): Pending {
    const { frame, table, program } = this;
    program.driver.forget?.();
    this.calls = [];
    frame.shared = program.linker.initialState(true, frame);
    frame.state = frame.shared;
    table.reset(new Scope(frame.shared, table.types.count, program.profiles.length));
    this.outcomes.reset();
    this.setupLeft = table.types.instance < 0 ? [...this.setup] : [];
    this.setupVariables = [];
    return this.setupLeft.length > 0 ? this.settle() : undefined;
  }

  trace(): Trace {
    return { calls: this.calls, handles: this.table.bindings.map((binding) => binding.type) };
  }

  /** Turns the model to the instance that a call is about to be drawn for, or made on. */
  enter(operation: LinkedOperation, instance: Value): void {
    const { table, frame, program } = this;
    table.firstFresh = table.bindings.length;
    if (operation.onInstance) table.scope = table.binding(instance as number).inner as Scope;
    else if (operation.profile.role !== 'constructor') table.scope = table.outer;
    else table.scope = new Scope(program.linker.initialState(false, frame), table.types.count, program.profiles.length);
    frame.state = table.scope.state;
  }

  /** The case that would judge this call, after `enter`. Without one, the spec does not allow the call. */
  admit(operation: LinkedOperation, args: Value[]): LinkedCase | undefined {
    const { frame } = this;
    frame.args = args;
    frame.error = null;
    const stale = this.table.anyDead ? this.staleness(operation, args) : 'live';
    if (stale === 'reused') return undefined;
    try {
      for (const holds of operation.requires) if (!holds(frame)) return undefined;
      for (const { slot, value } of operation.lets) frame.lets[slot] = value(frame);
    } catch (error) {
      // What holds for every case is written for live handles.
      if (stale === 'live' || !(error instanceof ModelError)) throw error;
    }
    for (const candidate of operation.cases) {
      if (stale === 'dead' && !candidate.takesDead) continue;
      if (candidate.when !== undefined && !candidate.when(frame)) continue;
      for (const { slot, value } of candidate.letsBefore) frame.lets[slot] = value(frame);
      return candidate;
    }
    return undefined;
  }

  /** Makes the call that was just admitted, and then the automatic ones that follow from it. */
  step(operation: LinkedOperation, chosen: LinkedCase, modes: Modes | undefined, origin: number): Pending {
    const { spec } = this.program;
    const first = this.calls.length;
    const result = this.perform(operation, chosen, modes, false, origin);
    if (result instanceof Promise) return result.then((ending) => ending ?? this.follow(operation, chosen, first));
    if (result !== undefined) return result;
    if (chosen.inert) return undefined;
    const quiet = spec.invariants.length === 0 && operation.profile.role !== 'constructor' && !this.isUnsettled(chosen);
    return quiet ? undefined : this.follow(operation, chosen, first);
  }

  private isUnsettled({ unsettles }: LinkedCase): boolean {
    this.table.firstFresh = this.table.bindings.length;
    for (const holds of unsettles) if (holds(this.frame)) return true;
    return false;
  }

  private follow(operation: LinkedOperation, chosen: LinkedCase, first: number): Pending {
    const call = this.calls[first] as Call;
    const { profile, declared } = operation;
    this.instance = declared.onInstance ? (call.args[0] as number) : null;
    if (profile.role === 'constructor' && call.outs !== undefined) {
      this.instance = this.table.liveOf(this.table.types.instance).at(-1) ?? null;
      this.setupLeft = [...this.setup];
      this.setupVariables = [this.instance];
    }
    if (this.table.types.instance >= 0 && !this.table.isLive(this.instance as number)) return undefined;
    const finish = (result: Result): Result => {
      call.endBorn = this.table.bindings.length;
      return result ?? (chosen.update ? this.invariants(operation) : undefined);
    };
    const result = this.settle();
    return result instanceof Promise ? result.then(finish) : finish(result);
  }

  private settle(made = 0): Pending {
    for (let done = made; done < MOST_AUTOMATIC_CALLS; done++) {
      const result = this.setupLeft.length > 0 ? this.setupCall() : this.settleCall();
      if (result === 'idle') return undefined;
      if (result instanceof Promise) return result.then((ending) => ending ?? this.settle(done + 1));
      if (result !== undefined) return result === 'blocked' ? 'end' : result;
    }
    return 'end';
  }

  private settleCall(): Pending | 'idle' {
    const { frame, program, table } = this;
    table.firstFresh = table.bindings.length;
    this.settleConditions ??= program.spec.settle.map(({ when }) => program.evaluator(when));
    const due = this.settleConditions.findIndex((holds) => holds(frame));
    const rule = due < 0 ? undefined : program.spec.settle[due];
    if (rule === undefined) return 'idle';
    const index = program.operationNumber(rule.operation);
    if (!program.present[index]) return 'end';
    const operation = program.operation(index);
    const args = rule.args.map((expression) => program.evaluator(expression)(frame));
    this.enter(operation, this.instance);
    const chosen = this.admit(operation, operation.declared.onInstance ? [this.instance, ...args] : args);
    if (chosen === undefined) throw new ModelError(`no case of ${rule.operation} admits the call that settle makes`);
    return this.perform(operation, chosen, undefined, true, -1);
  }

  private setupCall(): Pending {
    const { frame, program } = this;
    const step = this.setupLeft.shift() as ScriptStep;
    if (step.kind !== 'call') return undefined;
    const index = program.operationNumber(step.operation);
    if (!program.present[index]) throw new ModelError(`the set-up calls ${step.operation}, which the target lacks`);
    const operation = program.operation(index);
    frame.lets = this.setupVariables;
    const args = step.args.map((expression) => program.evaluator(expression)(frame));
    frame.lets = [];
    this.enter(operation, args[0] ?? null);
    const bind = (result: Result): Result => {
      for (const [output, slot] of step.bind.entries())
        if (slot !== null) this.setupVariables[slot] = frame.outs[output] ?? null;
      return result;
    };
    const result = this.perform(operation, this.admit(operation, args), undefined, true, -1);
    return result instanceof Promise ? result.then(bind) : bind(result);
  }

  private invariants(operation: LinkedOperation): Result {
    const { program } = this;
    for (const { requirement, holds } of program.spec.invariants) {
      if (!overlaps(holds.reads, operation.profile.writes)) continue;
      count(this.outcomes.tally.checks, program.requirementNumber(requirement));
      if (!program.evaluator(holds)(this.frame))
        return mismatch(requirement, 'invariant', holds.text, 'it does not hold');
    }
    return undefined;
  }

  private staleness({ holders }: LinkedOperation, args: Value[]): 'live' | 'dead' | 'reused' {
    const { table } = this;
    let found: 'live' | 'dead' = 'live';
    for (const holder of holders) {
      const value = args[holder.position] as Value;
      if (typeof value === 'number' && table.isLive(value)) continue;
      for (const handle of handlesHeld(holder, value)) {
        if (table.isLive(handle)) continue;
        if (table.isReused(handle)) return 'reused';
        found = 'dead';
      }
    }
    return found;
  }

  private perform(
    operation: LinkedOperation,
    chosen: LinkedCase | undefined,
    modes: Modes | undefined,
    automatic: boolean,
    origin: number,
  ): Pending {
    const { table, heartbeat, calls } = this;
    const { args } = this.frame;
    const born = table.bindings.length;
    const call: Call = {
      operation: operation.index,
      case: chosen === undefined ? -1 : chosen.index,
      args,
      modes,
      outs: undefined,
      error: undefined,
      automatic,
      firstBorn: born,
      endBorn: born,
      origin,
    };
    if (operation.buffers.length > 0) makeRoom(call, operation, chosen, this.frame, calls.length);
    if (this.guard !== undefined && !this.guard(call)) return 'blocked';
    if (this.stopAt >= 0 && calls.length > this.stopAt) return 'stopped';
    const number = calls.push(call) - 1;
    if (number === this.stopAt) return 'stopped';
    count(table.scope.history, operation.index);
    table.maker = operation.index;

    if (call.room !== undefined) this.program.driver.boundary?.use({ ...call.modes, ...call.room });
    else if (modes !== undefined) this.program.driver.boundary?.use(modes);
    heartbeat[Beat.call] = number;
    heartbeat[Beat.operation] = operation.index;
    tick(heartbeat);
    let result: unknown;
    try {
      result = this.lingers ? this.callAndLinger(operation, args) : operation.call(args);
    } catch (thrown) {
      return this.caught(operation, chosen, call, thrown);
    }
    if (!(result instanceof Promise)) return this.returned(operation, chosen, call, result);
    return result.then(
      (value) => this.returned(operation, chosen, call, value),
      (thrown) => this.caught(operation, chosen, call, thrown),
    );
  }

  private async callAndLinger(operation: LinkedOperation, args: Value[]): Promise<unknown> {
    try {
      return await operation.call(args);
    } finally {
      await this.program.driver.drain?.(0);
    }
  }

  private returned(operation: LinkedOperation, chosen: LinkedCase | undefined, call: Call, result: unknown): Result {
    tick(this.heartbeat);
    const ending = this.outcomes.returned(operation, chosen, call, result);
    call.endBorn = this.table.bindings.length;
    return ending;
  }

  private caught(operation: LinkedOperation, chosen: LinkedCase | undefined, call: Call, thrown: unknown): Result {
    tick(this.heartbeat);
    // The driver has found that the spec has no native form for this call.
    if (thrown instanceof InputError) throw thrown;
    const { code, message } = (thrown ?? {}) as { code?: unknown; message?: unknown };
    if (!(thrown instanceof Refusal) && !this.program.isError(code))
      return this.outcomes.threw(operation, chosen, call, thrown);
    this.outcomes.judge.errorMessage = typeof message === 'string' && message !== code ? message : '';
    return this.outcomes.refused(operation, chosen, call, code as string);
  }
}
