/** Between the values of a driver and those of a JavaScript library, where a spec says that they differ. */
import { callbackOf } from '../../spec/environment.ts';
import { typeText } from '../../spec/expression/types.ts';
import type { Absence } from '../../spec/js-hints.ts';
import type { Parameter, Spec, Type } from '../../spec/spec.ts';
import { describe } from '../describe.ts';
import { type Invoke, Mistyped } from '../driver.ts';
import {
  argumentsTransformer,
  type Rule,
  resultTransformer,
  type Transform,
  transformer,
  unchanged,
} from '../transform.ts';

const OMITTED = Symbol('omitted');
const NOTHING: Record<Absence, unknown> = { null: null, undefined: undefined, omitted: OMITTED };
const TYPEOF: Record<string, string> = {
  bool: 'boolean',
  char: 'string',
  string: 'string',
  long: 'bigint',
  uint64: 'bigint',
  opaque: 'bigint',
};
/** An iterable may be endless. */
const MOST_ITEMS = 100_000;

/** A promise as a handle. In this box, nothing on its way awaits it. */
export class Promised {
  readonly promise: Promise<unknown>;
  constructor(promise: unknown) {
    this.promise = Promise.resolve(promise);
    this.promise.catch(() => undefined);
  }
}

/** What is left out before something that is given has to be `undefined`. */
function withoutOmitted(values: unknown[]): unknown[] {
  const given = values.slice(0, values.findLastIndex((value) => value !== OMITTED) + 1);
  return given.map((value) => (value === OMITTED ? undefined : value));
}

function itemsOf(raw: unknown): unknown {
  if (typeof raw !== 'object' || raw === null || Array.isArray(raw)) return raw;
  const iterable = Symbol.iterator in raw ? raw : 'next' in raw ? { [Symbol.iterator]: () => raw } : undefined;
  if (!iterable) return raw;
  const items: unknown[] = [];
  for (const item of iterable as Iterable<unknown>) if (items.push(item) >= MOST_ITEMS) break;
  return items;
}

const isNothing = (raw: unknown): boolean => raw === null || raw === undefined;

function mistyped(raw: unknown, type: Type): never {
  throw new Mistyped(describe(raw), typeText(type));
}

/** A property or an argument that is not there reads as `undefined`. */
function absenceOf(raw: unknown, allowed: Absence[], type: Type): Absence {
  return allowed.find((absence) => (absence === 'null') === (raw === null)) ?? mistyped(raw, type);
}

/** It looks no further in. */
function isOfKind(raw: unknown, type: Type): boolean {
  if (type.kind === 'handle') return !isNothing(raw);
  if (type.kind === 'list') return Array.isArray(raw);
  if (type.kind === 'record') return typeof raw === 'object' && raw !== null;
  const name = type.kind === 'scalar' ? type.name : '';
  return name === 'bytes' ? raw instanceof Uint8Array : typeof raw === (TYPEOF[name] ?? 'number');
}

const presentType = ({ fields: [first] }: Extract<Type, { kind: 'record' }>): Type =>
  first?.type.kind === 'optional' ? first.type.of : { kind: 'never' };

const orFault =
  (transform: Transform): Transform =>
  (raw) => {
    try {
      return transform(raw);
    } catch (error) {
      if (error instanceof Mistyped) return error;
      throw error;
    }
  };

export class JsValues {
  private readonly spec: Spec;
  /** From a supplied function to the one that the library gets, and back. */
  private readonly twins = new WeakMap<object, Invoke>();

  constructor(spec: Spec) {
    this.spec = spec;
  }

  /** What an enum's members are in a driver and in the library. */
  private literals(type: Type): [number, unknown][] | undefined {
    const { js, members = [] } = this.spec.enums.find(({ name }) => type.kind === 'enum' && name === type.name) ?? {};
    return js && members.map(({ value }, at) => [value, js[at]]);
  }

  private isPromise(type: Type): boolean {
    return this.spec.handles.some(({ name, js }) => type.kind === 'handle' && name === type.name && js === 'promise');
  }

  private tupleFields(type: Type): string[] | undefined {
    const struct = this.spec.structs.find(({ name }) => type.kind === 'record' && name === type.name);
    return struct?.js === 'tuple' ? struct.fields.map(({ name }) => name) : undefined;
  }

  private holdsPromise([only, another]: Parameter[]): boolean {
    return !another && only !== undefined && this.isPromise(only.type.kind === 'optional' ? only.type.of : only.type);
  }

  readonly toJs: Rule = (type, within) => {
    const literals = this.literals(type);
    if (literals) return (value) => (literals.find(([number]) => number === value) ?? [value, value])[1];
    if (this.isPromise(type)) return (box) => (box as Promised).promise;
    if (type.kind === 'optional' && type.absence) {
      const [inner, nothing] = [within() ?? unchanged, NOTHING[type.absence]];
      return (value) => (value === null ? nothing : inner(value));
    }
    if (type.kind === 'list') {
      const inner = within();
      return inner && ((list) => (inner(list) as unknown[]).map((item) => (item === OMITTED ? undefined : item)));
    }
    if (type.kind !== 'record') return undefined;
    const callback = callbackOf(this.spec, type);
    if (callback) return (supplied) => this.twinOf(supplied as Invoke, callback.inputs, callback.outputs);
    const { absences } = type;
    if (absences) {
      const inner = transformer(presentType(type), this.toJs) ?? unchanged;
      return (record) => {
        const { value, absent } = Object(record);
        return value === null
          ? NOTHING[absences.includes(absent) ? (absent as Absence) : (absences[0] as Absence)]
          : inner(value);
      };
    }
    const [inner, tuple] = [within(), this.tupleFields(type)];
    if (tuple) return (record) => withoutOmitted(tuple.map((name) => Object((inner ?? unchanged)(record))[name]));
    const given = (record: unknown) => Object.entries(record as object).filter(([, value]) => value !== OMITTED);
    return inner && ((record) => Object.fromEntries(given(inner(record))));
  };

  /** The transforms throw Mistyped. Only a spec for JavaScript alone has its plain values checked here. */
  readonly fromJs: Rule = (type, within) => {
    const literals = this.literals(type);
    if (literals) return (raw) => literals.find(([, literal]) => literal === raw)?.[0] ?? mistyped(raw, type);
    if (this.isPromise(type)) return (raw) => new Promised(raw);
    if (type.kind === 'scalar' && type.unknown) return (raw) => describe(raw);
    if (type.kind === 'optional') {
      const [inner, allowed] = [within() ?? unchanged, type.absence];
      return allowed && ((raw) => (isNothing(raw) ? absenceOf(raw, [allowed], type) && null : inner(raw)));
    }
    if (type.kind === 'record' && type.role === 'callback')
      return (raw) => this.twins.get(raw as object) ?? mistyped(raw, type);
    if (type.kind === 'record' && type.absences) {
      const [inner, allowed] = [transformer(presentType(type), this.fromJs) ?? unchanged, type.absences];
      return (raw) => (isNothing(raw) ? { absent: absenceOf(raw, allowed, type) } : { value: inner(raw) });
    }
    const tuple = this.tupleFields(type);
    if (!tuple && !this.spec.language) return undefined;
    const inner = within() ?? unchanged;
    if (tuple) {
      const named = (raw: unknown[]) => Object.fromEntries(tuple.map((name, at) => [name, raw[at]]));
      return (raw) => (Array.isArray(raw) ? inner(named(raw)) : mistyped(raw, type));
    }
    return (raw) => {
      const value = type.kind === 'list' ? itemsOf(raw) : raw;
      return isOfKind(value, type) ? inner(value) : mistyped(raw, type);
    };
  };

  /** The function itself, unless the operation's arguments or results have to be converted. */
  adapted(name: string, invoke: Invoke): Invoke {
    const { inputs = [], outputs = [] } = this.spec.operations.find((operation) => operation.name === name) ?? {};
    const [given, taken] = [this.argumentsOf(inputs), resultTransformer(outputs, this.fromJs)];
    if (!given && !taken && !this.spec.language) return invoke;
    const awaits = !this.holdsPromise(outputs);
    const byName = (raw: unknown) =>
      outputs.length > 1 && Array.isArray(raw)
        ? Object.fromEntries(outputs.map(({ name }, at) => [name, raw[at]]))
        : raw;
    const finish: Transform = (raw) => (taken ?? unchanged)(byName(raw));
    return function (this: unknown, ...args) {
      const result = invoke.apply(this, given ? given(args) : args);
      // A handle may have a `then` of its own.
      const isPromise = typeof Object(result).then === 'function' && !args.includes(result);
      return awaits && isPromise ? Promise.resolve(result).then(finish) : finish(result);
    };
  }

  private argumentsOf(inputs: Parameter[]): ((args: unknown[]) => unknown[]) | undefined {
    if (!inputs.some(({ type, js }) => js || transformer(type, this.toJs))) return undefined;
    const convert = argumentsTransformer(inputs, this.toJs);
    return (args) => withoutOmitted(convert(args).flatMap((value, at) => (inputs[at]?.js ? value : [value])));
  }

  /** A function for the library to call in place of a supplied one. */
  twinOf(supplied: Invoke, inputs: Parameter[], [output]: Parameter[] = []): Invoke {
    const known = this.twins.get(supplied);
    if (known) return known;
    // To throw here would change what the library does next. The supplied function gets the fault as the argument.
    const taken = inputs.map(({ type }) => orFault(transformer(type, this.fromJs) ?? unchanged));
    const convert = output && transformer(output.type, this.toJs);
    const given: Transform = (answer) => (convert ? withoutOmitted([convert(answer)])[0] : answer);
    const twin: Invoke = (...args) => {
      const values = taken.map((take, at) => take(args[at]));
      const fault = values.find((value) => value instanceof Mistyped);
      if (fault) fault.given = inputs.map((_, at) => describe(args[at])).join(', ');
      const answer = supplied(...values);
      return convert && answer instanceof Promise ? answer.then(given) : given(answer);
    };
    this.twins.set(supplied, twin).set(twin, supplied);
    return twin;
  }
}
