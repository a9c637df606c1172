/** Takes one call's outcome: judges it, counts it, and moves the model on. */

import { count, observe, type Tally } from '../engine/tally.ts';
import type { Call, Fault } from '../engine/trace.ts';
import { type Frame, ModelError, type Value } from '../spec/expression/frame.ts';
import { UNSUPPORTED } from '../spec/spec.ts';
import type { Mode } from '../targets/driver.ts';
import type { HandleTable } from './handle-table.ts';
import { AN_ANSWER, errorsAmong, Judge, mismatch, thrownFault } from './judge.ts';
import type { LinkedCase, LinkedCheck, LinkedOperation, Program } from './program.ts';

/** Why a sequence cannot go on: a fault, or `end` when the model has lost sight of the state. */
export type Ending = Fault | 'end';

const isChosen = ({ parameter, name }: Mode, { modes }: Call): boolean => modes?.[parameter]?.name === name;

export class Outcomes {
  tally: Tally;
  /** Asked about each fault that leaves the model in step. True lets the sequence go on. */
  tolerate: (fault: Fault, call: Call) => boolean = () => false;
  readonly judge: Judge;
  /** A call has been refused and nothing has changed since, so a sound answer now bears out the `refusal` rule. */
  private justRefused = false;
  private readonly program: Program;
  private readonly table: HandleTable;
  private readonly frame: Frame;
  private readonly always: ((frame: Frame) => void) | undefined;
  private readonly memoryRule: number;
  private readonly refusalRule: number;

  constructor(program: Program, table: HandleTable, frame: Frame, tally: Tally) {
    const { spec, linker, driver } = program;
    this.program = program;
    this.table = table;
    this.frame = frame;
    this.tally = tally;
    this.judge = new Judge(program, table, frame);
    this.always = spec.always.length > 0 ? linker.updates(spec.always) : undefined;
    this.memoryRule = driver.boundary ? program.requirementNumber(spec.rules.memory) : -1;
    this.refusalRule = program.requirementNumber(spec.rules.refusal);
  }

  reset(): void {
    this.justRefused = false;
    if (this.judge.choices.size > 0) this.judge.choices.clear();
  }

  returned(
    operation: LinkedOperation,
    chosen: LinkedCase | undefined,
    call: Call,
    result: unknown,
  ): Ending | undefined {
    this.frame.error = null;
    const malformed = this.judge.takeOutputs(operation, chosen, result);
    if (malformed === undefined) call.outs = this.frame.outs;
    if (chosen === undefined) return malformed;
    this.countCall(operation, chosen, call);
    if (malformed) return chosen.open ? this.note(chosen, 'gives a malformed answer') : malformed;
    if (call.modes && this.mustRefuse(operation, call)) {
      return mismatch(chosen.requirement, 'accepted', 'an error', this.judge.outcome(operation));
    }
    if (chosen.open && chosen.fails !== undefined) return this.note(chosen, 'succeeds');

    const fault = this.judge.success(operation, chosen);
    if (fault && chosen.open) return this.note(chosen, 'gives a malformed answer');
    if (fault) {
      // A handle that came out of nowhere is now in the table, and later calls would be given it.
      if (!chosen.inert || this.table.bindings.length > this.table.firstFresh) return fault;
      return this.spare(fault, call) ?? this.advance(operation, undefined);
    }
    if (!chosen.inert) this.justRefused = false;
    else if (this.justRefused) count(this.tally.checks, this.refusalRule);
    return this.rest(operation, chosen, call) ?? this.advance(operation, chosen);
  }

  refused(operation: LinkedOperation, chosen: LinkedCase | undefined, call: Call, error: string): Ending | undefined {
    const { frame, program, judge } = this;
    const unsupported = error === UNSUPPORTED || error === program.spec.unsupported;
    call.error = unsupported ? (program.spec.unsupported ?? error) : error;
    frame.error = call.error;
    frame.outs = [];
    if (chosen === undefined)
      return mismatch(`${operation.declared.name}.succeeds`, 'refused', 'success', judge.outcome(operation));
    const allowed = chosen.fails ?? chosen.mayFail;
    if (unsupported && !(Array.isArray(allowed) && allowed.includes(call.error))) {
      count(this.tally.calls, operation.index);
      count(this.tally.cases, chosen.serial);
      count(this.tally.unsupported, chosen.number);
      for (const check of [chosen, ...chosen.also]) {
        if (check.open && (check === chosen || check.when === undefined))
          observe(this.tally, check.number, 'is not supported');
      }
      return call.automatic || chosen.misuse ? 'end' : this.advance(operation, undefined);
    }
    if (call.modes && this.mustRefuse(operation, call)) {
      this.countCall(operation, undefined, call);
      // Without a rule that a refused call changes nothing, the model cannot tell how far this one got.
      if (!chosen.inert && program.spec.rules.refusal === undefined) return 'end';
      this.justRefused ||= !chosen.inert;
      return this.advance(operation, undefined);
    }
    this.countCall(operation, chosen, call);
    const fault = chosen.open ? undefined : judge.refusal(operation, chosen, allowed);
    if (fault && allowed === undefined && !chosen.inert) return fault;
    const ending = fault ? this.spare(fault, call) : this.rest(operation, chosen, call);
    this.justRefused = true;
    if (ending || chosen.ends || chosen.misuse || call.automatic) return ending ?? 'end';
    return this.advance(operation, chosen.fails === undefined ? undefined : chosen);
  }

  threw(operation: LinkedOperation, chosen: LinkedCase | undefined, call: Call, thrown: unknown): Ending | undefined {
    const fault = thrownFault(thrown, chosen?.requirement ?? `${operation.declared.name}.succeeds`);
    if (chosen?.fails !== undefined && fault.expected === AN_ANSWER) fault.expected = errorsAmong(chosen.fails);
    this.countCall(operation, chosen, call);
    if (fault.kind === 'memory') return { ...fault, requirement: this.program.spec.rules.memory ?? fault.requirement };
    if (chosen === undefined || fault.fatal) return fault;
    if (chosen.open) return this.note(chosen, fault.kind === 'crash' ? 'crashes' : 'gives a malformed answer');
    // A query that throws has changed nothing. To steer round it would hide all that it shows on other inputs.
    const inStep = fault.kind === 'crash' && chosen.inert && !call.automatic && !(operation.recorded && this.always);
    return inStep ? (this.spare(fault, call) ?? this.advance(operation, chosen)) : fault;
  }

  private countCall(operation: LinkedOperation, chosen: LinkedCase | undefined, call: Call): void {
    const { tally } = this;
    count(tally.calls, operation.index);
    count(tally.served, operation.index);
    count(tally.checks, this.memoryRule);
    if (chosen) {
      count(tally.checks, chosen.number);
      count(tally.cases, chosen.serial);
    }
    if (call.modes === undefined) return;
    for (const mode of operation.modes) if (isChosen(mode, call)) count(tally.checks, mode.rule);
  }

  private mustRefuse(operation: LinkedOperation, call: Call): boolean {
    return operation.modes.some((mode) => mode.refused && isChosen(mode, call));
  }

  private note(check: LinkedCheck, label: string): 'end' {
    observe(this.tally, check.number, label);
    return 'end';
  }

  private spare(fault: Fault, call: Call): Fault | undefined {
    const harmless = { ...fault, harmless: true };
    return this.tolerate(harmless, call) ? undefined : harmless;
  }

  /** Observations and the `also` checks. They see the state before the call, so they come before the updates. */
  private rest(operation: LinkedOperation, chosen: LinkedCase, call: Call): Fault | undefined {
    const { frame, judge } = this;
    if (chosen.open || chosen.observe) this.record(chosen);
    for (const check of chosen.also) {
      if (frame.error !== null && check.fails === undefined && chosen.fails === undefined && !check.open) continue;
      let fault: Fault | undefined;
      try {
        if (check.when && !check.when(frame)) continue;
        if (!check.open) fault = check.fails ? judge.refusal(operation, check) : judge.outputs(operation, check);
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
        if (frame.error !== null) continue;
        fault = judge.senseless(operation, check, error);
      }
      count(this.tally.checks, check.number);
      if (check.open || check.observe) this.record(check);
      const ending = fault && this.spare(fault, call);
      if (ending) return ending;
    }
    return undefined;
  }

  private record(check: LinkedCheck): void {
    const { error } = this.frame;
    let label = error === null ? 'succeeds' : `fails with ${error}`;
    if (check.observe && (error === null || check.observe.coversRefusal)) {
      const value = check.observe.value(this.frame);
      label = typeof value === 'string' ? value : this.judge.shower()(check.observe.type, value);
    }
    observe(this.tally, check.number, label);
  }

  /** Applies a case's effects, if any, and then the spec's `always`. */
  private advance(operation: LinkedOperation, chosen: LinkedCase | undefined): 'end' | undefined {
    const { frame, table } = this;
    if (chosen !== undefined && !chosen.inert) {
      const doomed = chosen.destroys.length > 0 ? chosen.destroys.map((evaluate) => evaluate(frame)) : undefined;
      chosen.update?.(frame);
      for (const value of doomed ?? []) {
        if (typeof value === 'number') table.destroy(value);
        else for (const handle of (value ?? []) as Iterable<Value>) table.destroy(handle as number);
      }
    }
    if (operation.recorded) this.always?.(frame);
    return chosen?.ends || chosen?.misuse ? 'end' : undefined;
  }
}
