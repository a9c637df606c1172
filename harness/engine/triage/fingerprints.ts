/** Tells shrinking's candidates apart, so that none is tried twice. */
import type { Value } from '../../spec/expression/frame.ts';
import type { Spec, Type } from '../../spec/spec.ts';
import type { Call } from '../trace.ts';

/** Tells values of one type apart. JSON alone would lose longs and NaN, and is slow with a replacer. */
function textOf(value: Value): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  const items: Value[] = Array.isArray(value) ? value : Object.values(value);
  return `[${items.every((item) => typeof item === 'number') ? items : items.map(textOf)}]`;
}

/** Whether such values are mostly stored and given back, and seldom decide what a call does. */
function isCargo(type: Type | undefined): boolean {
  if (type?.kind === 'list') return isCargo(type.of);
  return type?.kind === 'scalar' && ['float', 'double', 'bytes'].includes(type.name);
}

const textOfCall = ({ operation, firstBorn, modes }: Call, args: string[]): string =>
  `${operation} ${firstBorn} ${modes ? JSON.stringify(modes) : ''} ${args}`;

/** The same for calls that differ only in the real numbers and bytes that they carry. */
export function shapeOf(spec: Spec, calls: Call[]): string {
  const shapes = calls.map((call) => {
    const inputs = spec.operations[call.operation]?.inputs ?? [];
    const blank = (arg: Value): string => String(Array.isArray(arg) && arg.length);
    return textOfCall(
      call,
      call.args.map((arg, at) => (isCargo(inputs[at]?.type) ? blank(arg) : textOf(arg))),
    );
  });
  return shapes.join(';');
}

export class Fingerprints {
  /** Calls that are alike share a number. Candidates share most of their calls, so each is looked at once. */
  private readonly numbers = new Map<string, number>();
  private readonly numbered = new WeakMap<Call, number>();

  of(calls: Call[]): string {
    return calls.map((call) => this.numbered.get(call) ?? this.number(call)).join();
  }

  private number(call: Call): number {
    const text = textOfCall(call, call.args.map(textOf));
    const number = this.numbers.get(text) ?? this.numbers.size;
    this.numbers.set(text, number);
    this.numbered.set(call, number);
    return number;
  }
}
