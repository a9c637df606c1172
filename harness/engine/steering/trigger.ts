/** The circumstances in which a known defect shows, in terms that can be tested before a call is made. */
import type { Value } from '../../spec/expression/frame.ts';
import type { Operation, Spec, Type } from '../../spec/spec.ts';
import type { Call, Symptom, Trace } from '../trace.ts';

export interface Trigger {
  /**
   * `harmless`: the call answers wrongly and the sequence can go on. `direct`: it answers wrongly and cannot.
   * `latent`: it spoils the state. `fatal`: it takes the process with it.
   */
  role: 'harmless' | 'direct' | 'latent' | 'fatal';
  symptom: Symptom;
  /** The requirement that the call was seen to break; absent when that varies. */
  requirement: string | undefined;
  /** -1 stands for any. */
  operation: number;
  case: number;
  features: string[];
  /** Operations that have to have been called on the instance, and how often. */
  after: [number, number][];
  /** Operations after any of which the call is sound. */
  unless: number[];
  /** Operations that a trigger for any operation leaves alone. */
  except?: number[];
  /** The share of sequences that make the call anyway, lest the trigger is too wide and hides something. */
  exposure: number;
}

export interface Situation {
  features: string[];
  /** Earlier calls on the instance, by operation. */
  history: readonly number[];
}

const MADE_BY = ' made by ';

export const modeFeature = (name: string): string => `mode ${name}`;

function sizeFeatures(name: string, size: number, into: string[]): void {
  if (size <= 0) into.push(`${name} ${size === 0 ? 'zero' : 'negative'}`);
  for (let step = 1; step <= size; step *= 2) into.push(`${name} from ${step}`);
}

function valueFeatures(
  name: string,
  type: Type,
  value: Value,
  makerOf: (handle: number) => number,
  into: string[],
): void {
  if (value === null) into.push(`${name} null`);
  else if (type.kind === 'optional') valueFeatures(name, type.of, value, makerOf, into);
  else if (type.kind === 'handle') into.push(`${name}${MADE_BY}${makerOf(value as number)}`);
  else if (type.kind === 'enum' || typeof value === 'boolean') into.push(`${name} is ${value}`);
  else if (typeof value === 'string') sizeFeatures(name, value.length, into);
  else if (Array.isArray(value)) {
    sizeFeatures(name, value.length, into);
    if (new Set(value).size < value.length) into.push(`${name} repeats`);
  } else if (typeof value === 'number') {
    if (Number.isFinite(value)) sizeFeatures(name, Math.min(value, 2 ** 31), into);
    else into.push(`${name} is ${value}`);
  }
}

export function featuresOf(operation: Operation, call: Call, makerOf: (handle: number) => number): string[] {
  const features = Object.values(call.modes ?? {}).map((mode) => modeFeature(mode.name));
  for (const [position, { name, type }] of operation.inputs.entries()) {
    const value = call.args[position] ?? null;
    valueFeatures(name, type, value, makerOf, features);
    if (type.kind !== 'handle') continue;
    const twin = operation.inputs.find(
      (other, at) => at < position && other.type.kind === 'handle' && call.args[at] === value,
    );
    if (twin) features.push(`${name} is ${twin.name}`);
  }
  return features;
}

export function aims(trigger: Trigger, call: Call): boolean {
  if (trigger.operation < 0)
    return trigger.except ? !trigger.except.includes(call.operation) : call.modes !== undefined;
  return trigger.operation === call.operation && (trigger.case < 0 || trigger.case === call.case);
}

/** Whether the trigger's own conditions hold, whatever its `unless`. */
export function arises(trigger: Trigger, { features, history }: Situation): boolean {
  return (
    trigger.after.every(([operation, times]) => (history[operation] as number) >= times) &&
    trigger.features.every((feature) => features.includes(feature))
  );
}

/** The same, whatever came before the call and wherever its handles came from. */
export function fitsValues(trigger: Trigger, { features }: Situation): boolean {
  return trigger.features.every((feature) => feature.includes(MADE_BY) || features.includes(feature));
}

export function cured(trigger: Trigger, history: readonly number[]): boolean {
  return trigger.unless.some((operation) => (history[operation] as number) > 0);
}

/** Most calls are nobody's trigger, and their features are never asked for. */
class LazySituation implements Situation {
  readonly history: readonly number[];
  private readonly find: () => string[];
  private found: string[] | undefined;

  constructor(find: () => string[], history: readonly number[]) {
    this.find = find;
    this.history = history;
  }

  get features(): string[] {
    this.found ??= this.find();
    return this.found;
  }
}

/** Goes through a finished trace, giving each call's situation as the worker saw it. It is valid until the next. */
export function* situations(spec: Spec, trace: Trace): Generator<[Call, Situation]> {
  const makers: number[] = [];
  const histories = new Map<Value | undefined, number[]>();
  const instance = spec.handles.findIndex(({ name }) => name === spec.instance);
  for (const call of trace.calls) {
    const operation = spec.operations[call.operation] as Operation;
    let owner = operation.onInstance ? call.args[0] : undefined;
    for (let handle = call.firstBorn; handle < call.endBorn; handle++) {
      makers[handle] = call.operation;
      if (trace.handles[handle] === instance) owner ??= handle;
    }
    const history = histories.get(owner) ?? spec.operations.map(() => 0);
    histories.set(owner, history);
    yield [call, new LazySituation(() => featuresOf(operation, call, (handle) => makers[handle] ?? -1), history)];
    history[call.operation] = (history[call.operation] as number) + 1;
  }
}

export function situationAt(spec: Spec, trace: Trace, wanted: Call): Situation {
  for (const [call, situation] of situations(spec, trace)) if (call === wanted) return situation;
  throw new RangeError('the call is not in the trace');
}
