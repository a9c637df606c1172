/**
 * What the harness supplies around an implementation: callbacks, a clock and a scheduler. In a loaded spec these are
 * ordinary operations, structs and outputs, so the engine draws, shrinks and replays them like any other.
 */
import type { Place } from '../text/place.ts';
import type { OperationHints } from './native-hints.ts';
import type { Expression, Operation, Parameter, Spec, Type } from './spec.ts';

/** The operations that the harness carries out itself. */
export type Builtin = 'advance' | 'drain' | 'finish' | 'overlap';

/**
 * Why a struct is there that no author declared. A `callback` stands for a function. A `call` of one and a `move` of a
 * schedule have one field that is not null, which says which it is.
 */
export type Role = 'callback' | 'call' | 'move' | 'part';

export const ADVANCE = 'advanceClock';
export const DRAIN = 'drainTimers';
export const OVERLAP = 'overlap';
/** The error with which a call is refused whose promise has not settled. */
export const PENDING = 'PENDING';
/** The error that a callback throws. */
export const CALLBACK = 'CALLBACK';

/** Its expressions see, in this order, the inputs, the fields of its value, `self` and `nth`. */
export interface CallbackType {
  name: string;
  doc?: string;
  /** The type of its value: `id`, and the fields of `with`. */
  type: Extract<Type, { kind: 'record' }>;
  inputs: Parameter[];
  /** One at most. */
  outputs: Parameter[];
  answer?: Expression;
  throws?: Expression;
  /** `args` leave out the instance. */
  reenters: { when?: Expression; operation: string; args: Expression[] }[];
  /** It answers with a promise. */
  async: boolean;
  /** Its calls are part of the outcome of the operation during which they come. */
  recorded: boolean;
  c: OperationHints;
  place?: Place;
}

export interface EventType {
  name: string;
  doc?: string;
  inputs: Parameter[];
}

/** How expressions and traces name a call of an event's listener: `idle` gives `onIdle`. */
export const listenerOf = (event: string): string =>
  `on${event.replace(/(?:^|[^A-Za-z0-9]+)(.?)/g, (_, first: string) => first.toUpperCase())}`;

/** The definition that `f(x)` stands for, where `f` is a callback. */
export const callerOf = (callback: string): string => `call_${callback}`;

export function callbackOf(spec: Pick<Spec, 'callbacks'>, type: Type): CallbackType | undefined {
  if (type.kind === 'optional') return callbackOf(spec, type.of);
  if (type.kind !== 'record' || type.role !== 'callback') return undefined;
  return spec.callbacks?.find(({ name }) => name === type.name);
}

export function needsEnvironment({ callbacks = [], events = [], operations }: Spec): boolean {
  const isSpecial = ({ builtin, outputs, js }: Operation) =>
    builtin !== undefined || js?.kind === 'await' || outputs.some(({ hidden }) => hidden);
  return callbacks.length + events.length > 0 || operations.some(isSpecial);
}

/** The spec without what the harness supplies: what an implementation, its bindings and its driver see. */
export function interfaceOf(spec: Spec): Spec {
  if (!needsEnvironment(spec)) return spec;
  const declared = (operation: Operation): Operation => {
    const outputs = operation.outputs.filter(({ hidden }) => !hidden);
    const isDeclared = ({ output }: { output: string }) => outputs.some(({ name }) => name === output);
    return {
      ...operation,
      outputs: outputs.map(({ declaredType, ...output }) => ({ ...output, type: declaredType ?? output.type })),
      cases: operation.cases.map((each) => ({ ...each, returns: each.returns.filter(isDeclared) })),
    };
  };
  return {
    ...spec,
    structs: spec.structs.filter(({ role }) => role === undefined),
    operations: spec.operations.filter(({ builtin }) => builtin === undefined).map(declared),
  };
}
