/** Decides whether one call's outcome meets a check, and words it when it does not. */
import { inspect } from 'node:util';
import type { Fault, Symptom } from '../engine/trace.ts';
import { equal } from '../spec/expression/equal.ts';
import { type Frame, ModelError, type Value } from '../spec/expression/frame.ts';
import { isExhaustion } from '../spec/expression/runtime/work.ts';
import type { Parameter, Type } from '../spec/spec.ts';
import { BoundaryFault } from '../targets/driver.ts';
import { WrongType } from './convert.ts';
import { type Matcher, sameElements } from './expectation.ts';
import type { HandleTable } from './handle-table.ts';
import { eachHandle } from './handle-types.ts';
import type { LinkedCase, LinkedCheck, LinkedOperation, Program } from './program.ts';
import { handleNames, type Show, shower, showOutputs } from './show.ts';

export function mismatch(requirement: string, symptom: Symptom, expected: string, actual: string): Fault {
  return { kind: 'mismatch', symptom, requirement, expected, actual };
}

function brief(value: unknown): string {
  return inspect(value, { depth: 1, maxArrayLength: 8, maxStringLength: 80, breakLength: Number.POSITIVE_INFINITY });
}

/** The innermost place that is in a file and not in Node, without its folders, since results travel. */
function placeOf({ stack }: Error): string {
  const [, place] = /^\s+at (?![^\n]*\bnode:)[^\n]*[/\\]([^/\\\n]+:\d+):\d+\)?$/m.exec(String(stack)) ?? [];
  return place === undefined ? '' : ` (at ${place})`;
}

/** An error of a class of its own still inherits the name `Error`. */
function described(error: Error): string {
  const name = (error.name === 'Error' && error.constructor?.name) || error.name;
  return `${name}${error.message ? `: ${error.message}` : ''}${placeOf(error)}`;
}

export const AN_ANSWER = 'an answer';

export const errorsAmong = (allowed: 'any' | string[]): string =>
  allowed === 'any' ? 'an error' : `error ${allowed.join(' or ')}`;

/** For a call that threw something other than a refusal. */
export function thrownFault(thrown: unknown, requirement: string): Fault {
  if (!(thrown instanceof BoundaryFault)) {
    const what = thrown instanceof Error ? described(thrown) : brief(thrown);
    return { kind: 'crash', symptom: 'crash', requirement, expected: AN_ANSWER, actual: `it threw ${what}` };
  }
  const { kind } = thrown;
  const message = kind === 'crash' ? thrown.message : `it ${thrown.message}`;
  if (kind === 'mismatch') return mismatch(requirement, 'wrong-result', 'a well-formed answer', message);
  if (kind === 'memory')
    return { kind, symptom: kind, requirement, expected: 'writes to its outputs alone', actual: message };
  return { kind, symptom: kind, requirement, expected: AN_ANSWER, actual: message, fatal: true };
}

/** Of a list or of bytes. */
function elementOf(type: Type): Type {
  if (type.kind === 'optional') return elementOf(type.of);
  return type.kind === 'list' ? type.of : { kind: 'scalar', name: 'int' };
}

export class Judge {
  /** The message that came with the current call's error. */
  errorMessage = '';
  /** What `consistent` checks have seen in this sequence. */
  readonly choices = new Map<string, Value>();
  private readonly program: Program;
  private readonly table: HandleTable;
  private readonly frame: Frame;

  constructor(program: Program, table: HandleTable, frame: Frame) {
    this.program = program;
    this.table = table;
    this.frame = frame;
  }

  /** Names handles as the trace will, and says which ones should not be there. */
  shower(annotate = false): Show {
    const { table } = this;
    let names: string[] | undefined;
    return shower(this.program.spec, (handle) => {
      names ??= handleNames(
        this.program.spec,
        table.bindings.map((binding) => binding.type),
      );
      if (annotate && table.isFresh(handle)) {
        const { raw } = table.binding(handle);
        // From a library, that is a null pointer.
        return `${names[handle]} (new${raw === 0 || raw === 0n ? ', with the value 0' : ''})`;
      }
      return annotate && !table.isLive(handle) ? `${names[handle]} (destroyed)` : String(names[handle]);
    });
  }

  /** Fills `frame.outs` from what the implementation gave. */
  takeOutputs(operation: LinkedOperation, chosen: LinkedCase | undefined, result: unknown): Fault | undefined {
    const { imports, declared } = operation;
    const outs = operation.blankOuts.slice();
    this.frame.outs = outs;
    let index = 0;
    try {
      for (; index < imports.length; index++) {
        const take = imports[index] as LinkedOperation['imports'][number];
        const raw = imports.length === 1 ? result : (result as Record<string, unknown> | undefined)?.[take.name];
        outs[index] = chosen === undefined || chosen.novelty[index] ? take.novel(raw) : take.known(raw);
      }
      return undefined;
    } catch (error) {
      if (!(error instanceof WrongType)) throw error;
      const requirement = chosen?.requirement ?? `${declared.name}.succeeds`;
      const name = imports[index]?.name;
      return mismatch(requirement, 'wrong-result', `${error.wanted} in ${name}`, brief(error.value));
    }
  }

  /** The main check of a call that succeeded. */
  success(operation: LinkedOperation, chosen: LinkedCase): Fault | undefined {
    if (chosen.fails !== undefined) return this.refusal(operation, chosen);
    const stranger = this.handleFault(operation, chosen);
    try {
      if (stranger === undefined) {
        for (const { slot, value } of chosen.letsAfter) this.frame.lets[slot] = value(this.frame);
        return chosen.open ? undefined : this.outputs(operation, chosen);
      }
      // Expected beside actual says more than "an unknown handle".
      return (chosen.letsAfter.length === 0 ? this.returns(operation, chosen) : undefined) ?? stranger;
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      return stranger ?? this.senseless(operation, chosen, error);
    }
  }

  /** For an answer so wrong that the model cannot work with it. A model that is too slow says nothing of the answer. */
  senseless(operation: LinkedOperation, check: LinkedCheck, error: ModelError): Fault {
    const { ensures, letsAfter = [] } = check as LinkedCheck & Partial<LinkedCase>;
    if (this.frame.outs.length === 0 || ensures.length + letsAfter.length === 0 || isExhaustion(error)) throw error;
    const actual = `${this.outcome(operation)} (${error.message})`;
    return mismatch(check.requirement, 'wrong-result', 'an answer that fits the state', actual);
  }

  /** For a check with `fails`, or for a refusal under `allowed`. */
  refusal(operation: LinkedOperation, check: LinkedCheck, allowed = check.fails): Fault | undefined {
    const { error } = this.frame;
    if (allowed === undefined) return mismatch(check.requirement, 'refused', 'success', this.outcome(operation));
    if (error !== null && (allowed === 'any' || this.program.errorAmong(error, allowed))) return undefined;
    const expected = errorsAmong(allowed);
    return mismatch(check.requirement, error === null ? 'accepted' : 'wrong-error', expected, this.outcome(operation));
  }

  outputs(operation: LinkedOperation, check: LinkedCheck): Fault | undefined {
    if (this.frame.error === null) {
      const fault = this.returns(operation, check);
      if (fault) return fault;
    }
    for (const { text, holds } of check.ensures) {
      if (holds(this.frame)) continue;
      const symptom = this.frame.error === null ? 'wrong-result' : 'wrong-error';
      return mismatch(
        check.requirement,
        symptom,
        `an answer for which ${text.replace(/\s+/g, ' ').trim()}`,
        this.outcome(operation),
      );
    }
    return check.consistent ? this.consistency(check) : undefined;
  }

  outcome(operation: LinkedOperation): string {
    const { error, outs } = this.frame;
    if (error !== null) return `error ${error}${this.errorMessage ? ` (${this.errorMessage.slice(0, 200)})` : ''}`;
    return outs.length === 0 ? 'success' : `success, with ${showOutputs(operation.declared, outs, this.shower(true))}`;
  }

  private returns(operation: LinkedOperation, check: LinkedCheck): Fault | undefined {
    for (const { output, matcher } of check.returns) {
      const wanted = matcher.wanted(this.frame);
      if (matcher.holds(wanted, this.frame.outs[output] as Value)) continue;
      const fault = this.outputFault(operation, check, output, matcher.describe(wanted, this.shower()));
      const actual = [fault.actual, ...this.remarks(operation, output, matcher, wanted)].join('; ');
      const given = this.frame.outs[output];
      const misordered = Array.isArray(wanted) && Array.isArray(given) && sameElements(wanted, given);
      return { ...fault, actual, ...(misordered && { misordered }) };
    }
    return undefined;
  }

  private remarks(operation: LinkedOperation, output: number, { difference }: Matcher, wanted: Value): string[] {
    const actual = this.frame.outs[output];
    const items = wanted instanceof Set ? [...wanted] : wanted;
    if (difference === undefined || !Array.isArray(items) || !Array.isArray(actual)) return [];
    const type = elementOf((operation.declared.outputs[output] as Parameter).type);
    const show = this.shower(true);
    return difference(items, actual, (item) => show(type, item));
  }

  private outputFault(operation: LinkedOperation, check: LinkedCheck, output: number, expected: string): Fault {
    const { outputs } = operation.declared;
    const { name, type } = outputs[output] as Parameter;
    const label = outputs.length > 1 ? `${name}: ` : '';
    const actual = this.shower(true)(type, this.frame.outs[output] as Value);
    return { ...mismatch(check.requirement, 'wrong-result', label + expected, label + actual), parameter: name };
  }

  private handleFault(operation: LinkedOperation, chosen: LinkedCase): Fault | undefined {
    const { table } = this;
    const anyFresh = table.bindings.length > table.firstFresh;
    let created: Set<number> | undefined;
    for (let index = 0; index < chosen.novelty.length; index++) {
      const novelty = chosen.novelty[index];
      if (novelty === 'adopts' || (novelty === undefined && !anyFresh)) continue;
      const { type } = operation.declared.outputs[index] as Parameter;
      const value = this.frame.outs[index] as Value;
      let sound = true;
      if (novelty === 'creates' && type.kind === 'handle' && chosen.novelty.length === 1)
        sound = table.isFresh(value as number);
      else if (novelty === 'creates') {
        created ??= new Set();
        const seen = created;
        eachHandle(type, value, (handle) => {
          sound &&= table.isFresh(handle) && !seen.has(handle);
          seen.add(handle);
        });
      } else if (chosen.novelty.every((other) => other === undefined)) {
        eachHandle(type, value, (handle) => {
          sound &&= !table.isFresh(handle);
        });
      }
      if (sound) continue;
      return this.outputFault(operation, chosen, index, novelty ? 'a new handle for each new object' : 'known handles');
    }
    return undefined;
  }

  private consistency(check: LinkedCheck): Fault | undefined {
    if (check.observe === undefined) return undefined;
    const now = check.observe.value(this.frame);
    const before = this.choices.get(check.requirement);
    if (before === undefined) this.choices.set(check.requirement, now);
    if (before === undefined || equal(before, now)) return undefined;
    const show = this.shower();
    const { type } = check.observe;
    return mismatch(check.requirement, 'wrong-result', `${show(type, before)}, as before`, show(type, now));
  }
}
