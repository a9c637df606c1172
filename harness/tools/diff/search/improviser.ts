/** Stands in for an implementation that does not exist: it makes up answers, mostly ones that the spec allows. */

import { atomsIn, bare, itemOf, kindOf } from '../../../engine/draw/atoms.ts';
import type { Values } from '../../../engine/draw/values.ts';
import { Random } from '../../../engine/random.ts';
import { exporter } from '../../../model/convert.ts';
import type { Admitted, Oracle } from '../../../model/oracle.ts';
import type { Call } from '../../../model/trace.ts';
import { ModelError, type Value } from '../../../spec/expression/frame.ts';
import { type Expectation, type Expression, type Parameter, type Type, UNSUPPORTED } from '../../../spec/spec.ts';
import { Refusal } from '../../../targets/driver.ts';

/** Stands for a handle that is new. */
const FRESH = -1;
/** How many answers to make up for one that meets `ensures`. */
const TRIES = 24;

/** An answer that is half made up may be one that an expression cannot work with. */
export function unlessSenseless<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ModelError || error instanceof TypeError || error instanceof RangeError) return undefined;
    throw error;
  }
}

export class Improviser {
  /** The chance, for each call, of an answer that the spec may well reject. */
  straying: (call: Call) => number = () => 0;
  /** The call with this one's origin gets its outcome. */
  pinned: Call | undefined;
  readonly #oracle: Oracle;
  readonly #values: Values;
  readonly #random = new Random(1, 0);

  constructor(oracle: Oracle, values: Values) {
    this.#oracle = oracle;
    this.#values = values;
  }

  /** Gives or throws what an implementation would. */
  answer(call: Call): unknown {
    const operation = this.#oracle.operation(call.operation);
    const admitted = this.#oracle.admit(operation, call.args);
    const pinned = this.pinned?.origin === call.origin && !call.automatic ? this.pinned : undefined;
    const strays = this.#random.chance(this.straying(call));
    const error = pinned ? pinned.error : admitted && this.#error(admitted, strays);
    if (error !== undefined) throw new Refusal(error);
    const outs = pinned?.outs ?? (admitted ? this.#outputs(admitted, strays) : []);
    const rawOf = (handle: Value) =>
      this.#oracle.table.bindings[handle as number] ? this.#oracle.table.rawOf(handle) : {};
    const given = operation.declared.outputs.map(({ name, type }, at) => [
      name,
      unlessSenseless(() => exporter(type, rawOf)(outs[at] ?? null)),
    ]);
    return given.length === 1 ? given[0]?.[1] : Object.fromEntries(given);
  }

  #error({ chosen }: Admitted, strays: boolean): string | undefined {
    const random = this.#random;
    const { fails, mayFail } = chosen.declared;
    const { errors, unsupported } = this.#oracle.spec;
    const any = [...errors.map(({ name }) => name).filter((name) => name !== unsupported), 'UNLISTED'];
    if (strays && random.chance(fails ? 0.9 : 0.2)) return random.among([undefined, UNSUPPORTED, ...any]);
    const allowed = fails ?? (random.chance(0.2) ? mayFail : undefined);
    return allowed && random.among(allowed === 'any' ? any : allowed);
  }

  #outputs(call: Admitted, strays: boolean): Value[] {
    const { chosen, operation } = call;
    const frame = this.#oracle.resume(call);
    const checks = [chosen.check, ...chosen.also].filter(({ open }) => !open);
    const isAllowed = () => {
      for (const { slot, value } of chosen.letsAfter) frame.lets[slot] = value(frame);
      return checks.every(
        ({ when, ensures, returns }) =>
          when?.(frame) === false ||
          (ensures.every(({ holds }) => holds(frame)) &&
            returns.every(({ output, matcher }) => matcher.holds(matcher.wanted(frame), frame.outs[output] as Value))),
      );
    };
    for (let left = TRIES; left > 0; left--) {
      frame.outs = [];
      for (const output of operation.declared.outputs) frame.outs.push(this.#output(call, output));
      if (unlessSenseless(isAllowed) !== false) break;
    }
    const outs = frame.outs;
    const at = this.#random.below(Math.max(1, outs.length));
    const type = operation.declared.outputs[at]?.type;
    return strays && type ? outs.with(at, this.#near(call, type, outs[at] ?? null)) : outs;
  }

  #output(call: Admitted, { name, type }: Parameter): Value {
    const random = this.#random;
    const { creates, adopts, returns, also } = call.chosen.declared;
    const evaluate = (expression: Expression | undefined): Value | undefined => {
      const value = expression && unlessSenseless(() => this.#oracle.evaluate(expression));
      return value instanceof Set ? [...value] : value;
    };
    const applying = also.filter(({ when }) => evaluate(when) !== false).flatMap((check) => check.returns);
    const wanted: Partial<Expectation> = Object.assign(
      {},
      ...[...applying, ...returns].filter(({ output }) => output === name),
    );
    const [equals, unordered, oneOf, atLeast, atMost, size] = (
      ['equals', 'unordered', 'oneOf', 'atLeast', 'atMost', 'size'] as const
    ).map((key) => evaluate(wanted[key]));
    if (equals !== undefined) return equals;
    if (Array.isArray(unordered)) return random.shuffled(unordered);
    if (Array.isArray(oneOf)) return random.among(oneOf) ?? null;
    const bound = random.among([atLeast, atMost].filter((each) => each !== undefined));
    if (bound !== undefined) return random.chance(0.5) ? bound : this.#near(call, type, bound);
    const isNew = creates.includes(name) || adopts.includes(name);
    const item = itemOf(type);
    if (item && (isNew || size !== undefined))
      return Array.from({ length: Number(size ?? random.below(3)) }, () => this.#any(call, item, isNew));
    return this.#any(call, type, isNew);
  }

  /** Conditions mostly compare an answer with the call's arguments, or with a number that they give. */
  #any(call: Admitted, type: Type, isNew = false): Value {
    const kind = kindOf(type);
    if (kind === 'handle' && isNew) return FRESH;
    if ((kind === 'int' || kind === 'double') && this.#random.chance(0.6)) {
      const { ensures, also } = call.chosen.declared;
      const texts = [...ensures, ...also.flatMap((check) => check.ensures)].map(({ text }) => text);
      const given = atomsIn(this.#oracle.spec, { operation: call.operation.index, args: call.args }).filter(
        (atom) => atom.kind === kind,
      );
      const known = [
        0,
        ...(texts.join(' ').match(/-?\b\d+\b/g) ?? []).map(Number),
        ...given.map(({ value }) => value as number),
      ];
      const value = this.#random.among(known) + this.#random.among([0, 0, 1, -1]);
      if (this.#values.fits(type, value)) return value;
    }
    return this.#values.any(type) ?? (kind === 'handle' ? FRESH : itemOf(type) ? [] : null);
  }

  #near(call: Admitted, type: Type, value: Value): Value {
    const random = this.#random;
    const item = itemOf(type);
    const step = random.among([1, -1]);
    if (item && Array.isArray(value))
      return random.among([value.slice(1), value.slice(0, -1), value.toReversed(), [...value, this.#any(call, item)]]);
    const isNumber = bare(type).kind === 'scalar' && typeof value === 'number';
    const next = typeof value === 'bigint' ? value + BigInt(step) : isNumber ? value + step : undefined;
    return next !== undefined && this.#values.fits(type, next) && random.chance(0.7) ? next : this.#any(call, type);
  }
}
