/** The functions that stand for a sequence's callbacks and listeners, the calls they get, and the promises they give. */
import { CALLBACK, type CallbackType, callbackOf, type EventType, listenerOf } from '../../spec/environment.ts';
import { ModelError } from '../../spec/expression/frame.ts';
import type { Spec } from '../../spec/spec.ts';
import { encodeValue } from '../../text/encoded-value.ts';
import { InputError } from '../../text/input-error.ts';
import { type Invoke, Mistyped } from '../driver.ts';
import { argumentsTransformer, type Rule } from '../transform.ts';
import { type Behaviour, behaviourOf } from './behaviour.ts';

/** A promise of a callback's that has not settled. */
export interface OpenPromise {
  callback: string;
  /** The same for equal values of one type. */
  identity: string;
  instance: unknown;
  /** The record of the call that it came from. */
  call: object | undefined;
  settle(): void;
}

/** Callbacks that call back in can set each other off for ever. */
const DEEPEST_REENTRY = 1;

export const identityOf = (callback: string, value: unknown): string => callback + JSON.stringify(encodeValue(value));

export class Supplies {
  /** In this step, as values of the struct `CallbackCall`. */
  received: object[] = [];
  /** The calls of this step that had an argument of the wrong type, and so are not among those. */
  mistyped: { text: string; fault: Mistyped }[] = [];
  /** Oldest first. */
  open: OpenPromise[] = [];
  /** A callback's expression has failed. That is the spec's fault, whatever the implementation makes of the throw. */
  mistake: InputError | undefined;
  /** The one that this step's call is made on. */
  instance: unknown;
  private readonly functions = new Map<string, Invoke>();
  private readonly values = new WeakMap<object, unknown>();
  private readonly counts = new Map<Invoke, number>();
  private readonly behaviours = new Map<CallbackType, Behaviour>();
  private sequence = 0;
  private depth = 0;
  private readonly spec: Spec;
  private readonly reenter: (operation: string, args: unknown[]) => void;

  constructor(spec: Spec, reenter: Supplies['reenter']) {
    this.spec = spec;
    this.reenter = reenter;
  }

  beginSequence(): void {
    this.sequence++;
    this.functions.clear();
    this.open = [];
  }

  beginStep(instance: unknown): void {
    this.instance = instance;
    this.received = [];
    this.mistyped = [];
    this.mistake = undefined;
    if (this.counts.size > 0) this.counts.clear();
  }

  /** Turns the values of callbacks into their functions. */
  readonly toFunctions: Rule = (type) => {
    const callback = type.kind === 'record' ? callbackOf(this.spec, type) : undefined;
    return callback && ((value) => this.functionOf(callback, value));
  };

  readonly toValues: Rule = (type) =>
    type.kind === 'record' && type.role === 'callback' ? (raw) => this.values.get(raw as object) ?? raw : undefined;

  /** The same, and it copies what the implementation may change after the call. */
  private readonly toRecord: Rule = (type, within) => {
    if (type.kind === 'scalar' && type.name === 'bytes')
      return (raw) => (raw instanceof Uint8Array ? Uint8Array.from(raw) : raw);
    if (type.kind === 'list') return within() ?? ((raw) => (Array.isArray(raw) ? raw.slice() : raw));
    if (type.kind !== 'record') return undefined;
    return this.toValues(type, within) ?? within() ?? ((raw) => (typeof raw === 'object' && raw ? { ...raw } : raw));
  };

  private recorder(field: string, { inputs }: CallbackType | EventType, more: object = {}): (args: unknown[]) => void {
    const copy = argumentsTransformer(inputs, this.toRecord);
    const { sequence } = this;
    return (args) => {
      if (sequence !== this.sequence) return;
      const fault = args.find((arg) => arg instanceof Mistyped);
      if (fault) return void this.mistyped.push({ text: `${field}(${fault.given})`, fault });
      const named = copy(args).map((value, at) => [inputs[at]?.name, value]);
      this.received.push({ [field]: { ...more, ...Object.fromEntries(named) } });
    };
  }

  listener(event: EventType): Invoke {
    const record = this.recorder(listenerOf(event.name), event);
    return (...args) => record(args);
  }

  private functionOf(callback: CallbackType, value: unknown): Invoke {
    const identity = identityOf(callback.name, value);
    const known = this.functions.get(identity);
    if (known) return known;
    const record = callback.recorded ? this.recorder(callback.name, callback, { fn: value }) : undefined;
    const { sequence } = this;
    const supplied: Invoke = (...args) => {
      record?.(args);
      const call = record && this.received.at(-1);
      const nth = this.counts.get(supplied) ?? 0;
      this.counts.set(supplied, nth + 1);
      const outcome = this.react(callback, value, args, nth);
      if (!callback.async) return outcome();
      return new Promise<void>((settle) => {
        if (sequence === this.sequence)
          this.open.push({ callback: callback.name, identity, instance: this.instance, call, settle });
      }).then(outcome);
    };
    this.functions.set(identity, supplied);
    this.values.set(supplied, value);
    return supplied;
  }

  /** Makes the callback's own calls, and gives a function that answers or throws. */
  private react(callback: CallbackType, value: unknown, args: unknown[], nth: number): () => unknown {
    const behaviour = this.behaviours.get(callback) ?? behaviourOf(this.spec, callback);
    this.behaviours.set(callback, behaviour);
    this.depth++;
    try {
      const { reentries, throws, answer } = behaviour(value, args, nth);
      if (this.depth <= DEEPEST_REENTRY) for (const { operation, args: own } of reentries) this.reenter(operation, own);
      return () => {
        if (throws) throw Object.assign(new Error(`a ${callback.name} threw`), { code: CALLBACK });
        return answer;
      };
    } catch (error) {
      if (error instanceof ModelError) this.mistake = new InputError(`The callback ${callback.name}: ${error.message}`);
      throw error;
    } finally {
      this.depth--;
    }
  }

  /** Settles the first open promise that passes the test, and says whether there was one. */
  finish(test: (promise: OpenPromise, place: number) => boolean): boolean {
    const at = this.open.findIndex(test);
    if (at >= 0) this.open.splice(at, 1)[0]?.settle();
    return at >= 0;
  }
}
