/** Has both specs judge one trace, and finds the first call on which they part. */
import { isDeepStrictEqual } from 'node:util';
import { Oracle } from '../../../model/oracle.ts';
import { judgeRecorded } from '../../../model/recorded.ts';
import { type Call, operationOf, strengthOf, type Trace } from '../../../model/trace.ts';
import type { Value } from '../../../spec/expression/frame.ts';
import type { Parameter, Type } from '../../../spec/spec.ts';
import type { Sides, Verdict } from '../change.ts';
import { unlessSenseless } from './improviser.ts';

export interface Parting {
  /** It ends with the call in question. */
  trace: Trace;
  old: Verdict;
  next: Verdict;
}

/** `inStep` is false once the model cannot follow. */
function judge(oracle: Oracle, call: Call, settled: boolean): { verdict: Verdict; inStep: boolean } {
  const { chosen } = oracle.admit(oracle.operation(call.operation), call.args) ?? {};
  const requirement = chosen?.check.requirement ?? '';
  if (!chosen || chosen.declared.misuse) return { verdict: { kind: 'excludes' }, inStep: false };
  const { broken = [], inStep = false } = judgeRecorded(oracle, call) ?? {};
  const invariants = inStep && settled ? oracle.invariants().filter((each) => typeof each !== 'string') : [];
  const fault = [...broken, ...invariants].find((each) => strengthOf(oracle.spec, each.requirement) > 0);
  return {
    verdict: fault
      ? { kind: 'rejects', requirement: fault.requirement, expected: fault.expected }
      : { kind: 'accepts', requirement },
    inStep: inStep && !fault,
  };
}

/** Traces are in the terms of `sides.old`, and call only operations that both specs have alike. */
export class Comparison {
  readonly #sides: Sides;
  readonly #old: Oracle;
  readonly #next: Oracle;

  constructor(sides: Sides) {
    this.#sides = sides;
    this.#old = new Oracle(sides.old);
    this.#next = new Oracle(sides.next);
  }

  /** `judged` is told of each call on which both gave a verdict. */
  parting(trace: Trace, judged?: (call: Call) => void): Parting | undefined {
    return unlessSenseless(() => {
      this.#old.begin();
      this.#next.begin();
      for (const [at, call] of trace.calls.entries()) {
        const settled = trace.calls[at + 1]?.automatic !== true;
        const translated = this.#translated(call);
        if (!translated) return undefined;
        const [old, next] = [judge(this.#old, call, settled), judge(this.#next, translated, settled)];
        judged?.(call);
        if (old.verdict.kind !== next.verdict.kind)
          return { trace: { ...trace, calls: trace.calls.slice(0, at + 1) }, old: old.verdict, next: next.verdict };
        if (!old.inStep || !next.inStep) return undefined;
      }
      return undefined;
    });
  }

  /** The first call after which the two models hold different things. */
  divergence({ trace }: Parting): Call | undefined {
    const states = ({ frame }: Oracle) => [frame.state, frame.shared];
    let found: Call | undefined;
    this.parting({ ...trace, calls: trace.calls.slice(0, -1) }, (call) => {
      if (!found && !isDeepStrictEqual(states(this.#old), states(this.#next))) found = call;
    });
    return found;
  }

  #translated(call: Call): Call | undefined {
    const { old, next, renaming } = this.#sides;
    const { name, inputs, outputs } = operationOf(old, call);
    const operation = next.operations.findIndex((each) => each.name === renaming.newName('operation', name));
    const values = (all: Value[], parameters: Parameter[]) =>
      all.map((value, at) => this.#value(value, (parameters[at] as Parameter).type));
    if (operation < 0) return undefined;
    const error = call.error && renaming.newName('error', call.error);
    return {
      ...call,
      operation,
      args: values(call.args, inputs),
      outs: call.outs && values(call.outs, outputs),
      error,
    };
  }

  #value(value: Value, type: Type): Value {
    const { old, next, renaming } = this.#sides;
    if (value === null) return value;
    if (type.kind === 'optional') return this.#value(value, type.of);
    if (type.kind === 'list') return (value as Value[]).map((item) => this.#value(item, type.of));
    if (type.kind === 'error') return renaming.newName('error', value as string);
    if (type.kind === 'record') {
      const fields = value as Record<string, Value>;
      return Object.fromEntries(
        type.fields.map(({ name, type: inner }) => [
          renaming.newName('field', name, type.name),
          this.#value(fields[name] ?? null, inner),
        ]),
      );
    }
    if (type.kind !== 'enum') return value;
    const member = old.enums.find(({ name }) => name === type.name)?.members.find((each) => each.value === value);
    const members = next.enums.find(({ name }) => name === renaming.newName('type', type.name))?.members;
    return (
      (member && members?.find(({ name }) => name === renaming.newName('member', member.name, type.name))?.value) ??
      value
    );
  }
}
