/** Decides whether the outcome in the frame meets one check, and words the fault when it does not. */
import { inspect } from 'node:util';
import { equal } from '../spec/expression/equal.ts';
import { type Frame, ModelError, type Value } from '../spec/expression/frame.ts';
import { isExhaustion } from '../spec/expression/runtime/work.ts';
import type { Parameter, Spec, Type } from '../spec/spec.ts';
import { WrongType } from './convert.ts';
import { firstDifference } from './difference.ts';
import type { Matcher } from './expectation.ts';
import type { HandleTable } from './handle-table.ts';
import { eachHandle } from './handle-types.ts';
import type { LinkedCase, LinkedCheck, LinkedOperation } from './linked.ts';
import { handleNames, type Show, shower, showOutputs } from './show.ts';
import type { Fault, Symptom } from './trace.ts';

export function mismatch(requirement: string, symptom: Symptom, expected: string, actual: string): Fault {
  return { kind: 'mismatch', symptom, requirement, expected, actual };
}

export function brief(value: unknown): string {
  return inspect(value, { depth: 1, maxArrayLength: 8, maxStringLength: 80, breakLength: Number.POSITIVE_INFINITY });
}

export const errorsAmong = (allowed: 'any' | string[]): string =>
  allowed === 'any' ? 'an error' : `error ${allowed.join(' or ')}`;

/** Whether one of these names is the error or an ancestor of it. */
export function isAmong(spec: Spec, error: string, allowed: 'any' | readonly string[]): boolean {
  if (allowed === 'any' || allowed.includes(error)) return true;
  const parents = spec.errors.find(({ name }) => name === error)?.extends ?? [];
  return parents.some((parent) => isAmong(spec, parent, allowed));
}

/** Of a list or of bytes. */
function elementOf(type: Type): Type {
  if (type.kind === 'optional') return elementOf(type.of);
  return type.kind === 'list' ? type.of : { kind: 'scalar', name: 'int' };
}

export class Checks {
  /** The message that came with the current call's error. */
  errorMessage = '';
  /** What `consistent` checks have seen in this sequence. */
  readonly choices = new Map<string, Value>();
  private readonly spec: Spec;
  private readonly table: HandleTable;
  private readonly frame: Frame;

  constructor(spec: Spec, table: HandleTable, frame: Frame) {
    this.spec = spec;
    this.table = table;
    this.frame = frame;
  }

  /** Fills `frame.outs` from what the implementation gave. The fault is that of an output of the wrong type. */
  takeOutputs({ imports }: LinkedOperation, chosen: LinkedCase, result: unknown): Fault | undefined {
    const outs: Value[] = [];
    this.frame.outs = outs;
    try {
      for (const { name, known, novel } of imports) {
        const raw = imports.length === 1 ? result : (result as Record<string, unknown> | undefined)?.[name];
        outs.push(chosen.novelty[outs.length] ? novel(raw) : known(raw));
      }
      return undefined;
    } catch (error) {
      if (!(error instanceof WrongType)) throw error;
      const expected = `${error.wanted} in ${imports[outs.length]?.name}`;
      return mismatch(chosen.check.requirement, 'wrong-result', expected, brief(error.value));
    }
  }

  /** For a call that gives a handle which it should not, or fails to give a new one. The model cannot go on from that. */
  strayHandle(operation: LinkedOperation, chosen: LinkedCase): Fault | undefined {
    const { table } = this;
    const { novelty, check } = chosen;
    const isClosed = table.bindings.length > table.firstFresh && novelty.every((it) => it === undefined);
    if (!isClosed && !novelty.includes('creates')) return undefined;
    const created = new Set<number>();
    const output = operation.declared.outputs.findIndex(({ type }, at) => {
      let sound = true;
      if (!isClosed && novelty[at] !== 'creates') return false;
      eachHandle(type, this.frame.outs[at] as Value, (handle) => {
        sound &&= isClosed ? !table.isFresh(handle) : table.isFresh(handle) && !created.has(handle);
        created.add(handle);
      });
      return !sound;
    });
    if (output < 0) return undefined;
    const stray = this.outputFault(
      operation,
      check,
      output,
      isClosed ? 'known handles' : 'a new handle for each new object',
    );
    try {
      // Expected beside actual says more than "an unknown handle".
      return (chosen.letsAfter.length === 0 && this.returns(operation, check)) || stray;
    } catch (error) {
      if (error instanceof ModelError) return stray;
      throw error;
    }
  }

  /** For an answer so wrong that the model cannot work with it. A model that is too slow says nothing of the answer. */
  senseless(operation: LinkedOperation, { requirement }: LinkedCheck, error: unknown, usesAnswer: boolean): Fault {
    if (!(error instanceof ModelError) || !usesAnswer || this.frame.outs.length === 0 || isExhaustion(error))
      throw error;
    const actual = `${this.outcome(operation)} (${error.message})`;
    return mismatch(requirement, 'wrong-result', 'an answer that fits the state', actual);
  }

  /** Whether the call was refused as `allowed` says. Without that it should have succeeded. */
  refusal(operation: LinkedOperation, { requirement }: LinkedCheck, allowed: LinkedCheck['fails']): Fault | undefined {
    const { error } = this.frame;
    if (allowed === undefined) return mismatch(requirement, 'refused', 'success', this.outcome(operation));
    if (error !== null && isAmong(this.spec, error, allowed)) return undefined;
    return mismatch(
      requirement,
      error === null ? 'accepted' : 'wrong-error',
      errorsAmong(allowed),
      this.outcome(operation),
    );
  }

  outputs(operation: LinkedOperation, check: LinkedCheck): Fault | undefined {
    const succeeded = this.frame.error === null;
    const fault = succeeded ? this.returns(operation, check) : undefined;
    const broken = fault ? undefined : check.ensures.find(({ holds }) => !holds(this.frame));
    if (broken === undefined) return fault ?? (check.consistent ? this.consistency(check) : undefined);
    const expected = `an answer for which ${broken.text.replace(/\s+/g, ' ').trim()}`;
    return mismatch(check.requirement, succeeded ? 'wrong-result' : 'wrong-error', expected, this.outcome(operation));
  }

  outcome(operation: LinkedOperation): string {
    const { error, outs } = this.frame;
    if (error !== null) return `error ${error}${this.errorMessage ? ` (${this.errorMessage.slice(0, 200)})` : ''}`;
    const outputs = outs.length > 0 && showOutputs(operation.declared, outs, this.shower(true));
    return outputs ? `success, with ${outputs}` : 'success';
  }

  /** What the implementation did, where the spec leaves it a choice. */
  observation({ observe }: LinkedCheck): string {
    const { error } = this.frame;
    if (!observe || (error !== null && !observe.coversRefusal))
      return error === null ? 'succeeds' : `fails with ${error}`;
    const value = observe.value(this.frame);
    return typeof value === 'string' ? value : this.shower()(observe.type, value);
  }

  /** Names handles as the trace will, and can say which ones should not be there. */
  shower(annotate = false, around = 0): Show {
    const { spec, table } = this;
    let names: string[] | undefined;
    const nameOf = (handle: number): string => {
      names ??= handleNames(
        spec,
        table.bindings.map(({ type }) => type),
      );
      if (annotate && table.isFresh(handle)) {
        const { raw } = table.binding(handle);
        // From a library, that is a null pointer.
        return `${names[handle]} (new${raw === 0 || raw === 0n ? ', with the value 0' : ''})`;
      }
      return annotate && !table.isLive(handle) ? `${names[handle]} (destroyed)` : String(names[handle]);
    };
    return shower(spec, nameOf, around);
  }

  private returns(operation: LinkedOperation, check: LinkedCheck): Fault | undefined {
    for (const { output, matcher } of check.returns) {
      const [wanted, given] = [matcher.wanted(this.frame), this.frame.outs[output] as Value];
      if (matcher.holds(wanted, given)) continue;
      const around = matcher.ordered ? firstDifference(wanted, given, matcher.holds) : 0;
      const expected = matcher.describe(wanted, this.shower(false, around));
      const fault = this.outputFault(operation, check, output, expected, around);
      return { ...fault, actual: [fault.actual, ...this.remarks(operation, output, matcher, wanted)].join('; ') };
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

  private outputFault(
    operation: LinkedOperation,
    check: LinkedCheck,
    output: number,
    expected: string,
    around = 0,
  ): Fault {
    const { outputs } = operation.declared;
    const { name, hidden, type: given, declaredType: type = given } = outputs[output] as Parameter;
    const label = hidden || outputs.filter((it) => !it.hidden).length > 1 ? `${name}: ` : '';
    const actual = this.shower(true, around)(type, this.frame.outs[output] as Value);
    return { ...mismatch(check.requirement, 'wrong-result', label + expected, label + actual), parameter: name };
  }

  private consistency({ observe, requirement }: LinkedCheck): Fault | undefined {
    if (observe === undefined) return undefined;
    const now = observe.value(this.frame);
    const before = this.choices.get(requirement);
    if (before === undefined) this.choices.set(requirement, now);
    if (before === undefined || equal(before, now)) return undefined;
    const show = this.shower();
    return mismatch(requirement, 'wrong-result', `${show(observe.type, before)}, as before`, show(observe.type, now));
  }
}
