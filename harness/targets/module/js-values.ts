/** Between the values of a driver and those of a JavaScript library, where a spec says that they differ. */
import { callbackOf } from '../../spec/environment.ts';
import { typeText } from '../../spec/expression/types.ts';
import type { Absence } from '../../spec/js-hints.ts';
import type { Parameter, Spec, Type } from '../../spec/spec.ts';
import { describe } from '../describe.ts';
import { BoundaryFault, type Invoke } from '../driver.ts';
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

/** A property or an argument that is not there reads as `undefined`. */
function absenceOf(raw: unknown, allowed: Absence[], type: Type): Absence {
  const found = allowed.find((absence) => (absence === 'null') === (raw === null));
  if (!found) throw new BoundaryFault('mismatch', `gave ${raw}, where the spec has ${typeText(type)}`);
  return found;
}

const presentType = ({ fields: [first] }: Extract<Type, { kind: 'record' }>): Type =>
  first?.type.kind === 'optional' ? first.type.of : { kind: 'never' };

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

  readonly fromJs: Rule = (type, within) => {
    const literals = this.literals(type);
    // A number that is no member must not pass for the member that has it in the model.
    if (literals) return (raw) => literals.find(([, literal]) => literal === raw)?.[0] ?? describe(raw);
    if (this.isPromise(type)) return (raw) => new Promised(raw);
    if (type.kind === 'scalar' && type.unknown) return (raw) => describe(raw);
    if (type.kind === 'optional' && type.absence) {
      const [inner, allowed] = [within() ?? unchanged, [type.absence]];
      return (raw) => (raw === null || raw === undefined ? absenceOf(raw, allowed, type) && null : inner(raw));
    }
    if (type.kind === 'list' && this.spec.language) {
      const inner = within() ?? unchanged;
      return (raw) => inner(itemsOf(raw));
    }
    if (type.kind !== 'record') return undefined;
    if (type.role === 'callback') return (raw) => this.twins.get(raw as object) ?? raw;
    const { absences } = type;
    if (absences) {
      const inner = transformer(presentType(type), this.fromJs) ?? unchanged;
      return (raw) =>
        raw === null || raw === undefined ? { absent: absenceOf(raw, absences, type) } : { value: inner(raw) };
    }
    const [inner = unchanged, tuple] = [within(), this.tupleFields(type)];
    const named = (raw: unknown[]) => Object.fromEntries(tuple?.map((name, at) => [name, raw[at]]) ?? []);
    return tuple && ((raw) => (Array.isArray(raw) ? inner(named(raw)) : describe(raw)));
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
    const taken = argumentsTransformer(inputs, this.fromJs);
    const convert = output && transformer(output.type, this.toJs);
    const given: Transform = (answer) => (convert ? withoutOmitted([convert(answer)])[0] : answer);
    const twin: Invoke = (...args) => {
      const answer = supplied(...taken(args));
      return convert && answer instanceof Promise ? answer.then(given) : given(answer);
    };
    this.twins.set(supplied, twin).set(twin, supplied);
    return twin;
  }
}
