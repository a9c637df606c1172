/** Turns the code in a spec into functions, each when it is first asked for. */
import type { Expression, Spec, StateVariable, Type, Update } from '../spec.ts';
import type { Frame, State, Value } from './frame.ts';
import * as runtime from './runtime/index.ts';
import { scheduleOf } from './schedule.ts';

export interface Linked {
  expression(expression: Expression): (frame: Frame) => Value;
  /** Evaluates every path and value, and then assigns in order. */
  updates(list: readonly Update[]): (frame: Frame) => void;
  /** In a spec without instances, every variable is in the shared state. */
  initialState(shared: boolean, frame: Frame): State;
}

type Step = (frame: Frame) => void;
type Linkable = Pick<Spec, 'definitions' | 'state' | 'enums' | 'instance'>;

/** The places in `Frame.lets` that an expression reads. */
export function slotsReadBy({ code }: Expression): number[] {
  return [...code.matchAll(/\bf\.lets\[(\d+)\]/g)].map(([, slot]) => Number(slot));
}

/** A plain `__proto__` key would set the prototype. */
export const propertyKey = (name: string): string => (name === '__proto__' ? '["__proto__"]' : JSON.stringify(name));

const objectOf = (fields: readonly { name: string; type: Type }[], spec: Linkable): string =>
  `{${fields.map(({ name, type }) => `${propertyKey(name)}:${emptyValue(type, spec)}`)}}`;

function emptyValue(type: Type, spec: Linkable): string {
  switch (type.kind) {
    case 'scalar':
      return (
        { long: '0n', uint64: '0n', opaque: '0n', bool: 'false', char: '"\\0"', string: '""', bytes: '[]' }[
          type.name as string
        ] ?? '0'
      );
    case 'enum':
      return String(Number(spec.enums.find(({ name }) => name === type.name)?.members[0]?.value ?? 0));
    case 'list':
      return '[]';
    case 'set':
      return 'runtime.EMPTY_SET';
    case 'map':
      return 'new Map()';
    case 'record':
      return objectOf(type.fields, spec);
    default:
      return 'null';
  }
}

/** A copy that shares no map with the value, since the state changes its maps in place. */
export function detached(value: Value): Value {
  if (value === null || typeof value !== 'object' || value instanceof Set) return value;
  if (Array.isArray(value)) return value.some((item) => typeof item === 'object') ? value.map(detached) : value;
  if (value instanceof Map) return new Map(Array.from(value, ([key, part]) => [key, detached(part)]));
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, detached(part)]));
}

function cached<K, V>(make: (key: K) => V): (key: K) => V {
  const made = new Map<K, V>();
  return (key) => {
    let value = made.get(key);
    if (value === undefined) {
      value = make(key);
      made.set(key, value);
    }
    return value;
  };
}

export function link(spec: Linkable): Linked {
  const run = <T>(code: string, source?: unknown): T =>
    new Function('runtime', 'definition', 'changes', 'part', 'source', `"use strict";${code}`)(
      runtime,
      definition,
      changes,
      part,
      source,
    );

  /** Counts the updates of a state variable, so that a definition can tell whether its last value still holds. */
  const changes = cached((_variable: string) => ({ count: 0 }));

  /** The parts of expressions that keep their value, by text. */
  const parts = new Map<string, unknown>();
  const part = (text: string, make: () => unknown): unknown => parts.get(text) ?? parts.set(text, make()).get(text);

  const definition = cached((name: string): unknown => {
    const found = spec.definitions.find((candidate) => candidate.name === name);
    if (!found) throw new Error(`the spec lacks the definition "${name}"`);
    return run(found.body.code);
  });

  /** Templates and aliases repeat most code. One function for all the copies is optimised sooner, and only once. */
  const functions = new Map<string, unknown>();
  function reused<T>(code: string, key: string, source: unknown): T {
    if (!functions.has(key)) functions.set(key, run(code, source));
    return functions.get(key) as T;
  }
  const keyOf = (code: string, { text, place }: Expression): string => JSON.stringify([text, place]) + code;

  const expression = cached((source: Expression) =>
    reused<(frame: Frame) => Value>(source.code, keyOf(source.code, source), source),
  );

  // Generated, so that every call in it has one target and can be inlined.
  const updates = cached((list: readonly Update[]): Step => {
    const { entries, code } = scheduleOf(list);
    const keys = list.map(({ value }, i) => keyOf(entries[i] as string, value));
    const steps = list.map(({ writes, value }, i) => [
      changes(writes),
      reused(entries[i] as string, keys[i] as string, value),
    ]);
    return reused(code, JSON.stringify(keys), steps);
  });

  const stateMaker = cached((shared: boolean) => {
    const belongs = (variable: StateVariable) => (variable.shared || spec.instance === undefined) === shared;
    const variables = spec.state.filter(belongs);
    const initials = variables.flatMap(({ name, initial }) => (initial ? [{ name, value: expression(initial) }] : []));
    return { empty: run<() => State>(`return ()=>(${objectOf(variables, spec)})`), initials };
  });

  function initialState(shared: boolean, frame: Frame): State {
    const { empty, initials } = stateMaker(shared);
    const state = empty();
    if (initials.length === 0) return state;
    const { args, outs, lets, error, handles, choose } = frame;
    const within: Frame = { state, shared: shared ? state : frame.shared, args, outs, lets, error, handles, choose };
    for (const { name, value } of initials) {
      state[name] = detached(value(within));
      changes(name).count++;
    }
    return state;
  }

  return { expression, updates, initialState };
}
