/** One step of a trace: a call of the implementation's or of the harness's own, with all that it sets off. */
import { CALLBACK, callbackOf, PENDING } from '../../spec/environment.ts';
import type { Move } from '../../spec/schedule.ts';
import type { Operation, Type } from '../../spec/spec.ts';
import { describe } from '../describe.ts';
import { BoundaryFault, type Invoke, Mistyped, Refusal } from '../driver.ts';
import { runBurst } from './burst.ts';
import { codeOf, type Flight, start } from './flight.ts';
import type { Stage } from './stage.ts';
import { identityOf } from './supplies.ts';

/** An interval never runs out. */
const MOST_LATE_TIMERS = 50;

function builtinCall(stage: Stage, { builtin, inputs, onInstance }: Operation): Invoke {
  const { spec, supplies } = stage;
  const [given] = inputs.slice(onInstance ? 1 : 0);
  const callback = given && callbackOf(spec, given.type);
  return async (...all) => {
    const { world } = stage;
    const instance = all.slice(0, onInstance ? 1 : 0);
    const value = all[instance.length];
    if (builtin === 'overlap') return runBurst(stage, instance, value as Move[]);
    if (builtin === 'advance') return world?.advance(Number(value), () => stage.quiet());
    for (let fired = 0; builtin === 'drain' && fired < MOST_LATE_TIMERS && world?.timers().length; fired++) {
      world.fireNext();
      await stage.quiet();
    }
    if (builtin !== 'finish') return undefined;
    const own = supplies.open.filter((promise) => !onInstance || promise.instance === instance[0]);
    const chosen = callback
      ? own.find(({ identity }) => identity === identityOf(callback.name, value))
      : own[Math.abs(Number(value ?? 0)) % own.length];
    return void supplies.finish((promise) => promise === chosen);
  };
}

const isChangeable = (type: Type): boolean => type.kind === 'list' || (type.kind === 'scalar' && type.name === 'bytes');

function namesPending({ cases, js }: Operation): boolean {
  return js?.kind === 'await' || cases.some((each) => [each.fails, each.mayFail].flat().includes(PENDING));
}

function lateOutcome({ name }: Operation, { state, value }: Flight): string {
  if (value instanceof Mistyped) return `${name} → ${value.given}`;
  if (state === 'returned') return `${name} → ${describe(value)}`;
  return `${name} → ${typeof codeOf(value) === 'string' ? `error ${codeOf(value)}` : `it threw ${describe(value)}`}`;
}

export function stepOf(stage: Stage, operation: Operation): Invoke | undefined {
  const { spec, supplies } = stage;
  const call = operation.builtin ? builtinCall(stage, operation) : stage.callOf(operation);
  if (!call) return undefined;
  const { inputs, outputs, onInstance, builtin, lenient } = operation;
  const has = (output: string): boolean => outputs.some(({ name, hidden }) => hidden && name === output);
  const [mayWait, mayRethrow, takesTime, looksForLeftovers] = ['waiting', 'rethrown', 'elapsed', 'leftovers'].map(has);
  const mayStayOpen = mayWait || namesPending(operation);
  const runsClock = takesTime || (!spec.clock && !mayStayOpen);
  const [only, another] = outputs.filter(({ hidden }) => !hidden);

  function conclude(flight: Flight, began: number, changed: () => string[]): unknown {
    const { world } = stage;
    const { state, value } = flight;
    if (supplies.mistake) throw supplies.mistake;
    const rethrown = state === 'threw' && mayRethrow === true && codeOf(value) === CALLBACK;
    const mistyped = [
      ...supplies.mistyped,
      ...(value instanceof Mistyped ? [{ text: value.given, fault: value }] : []),
    ];
    if (mistyped[0] && !lenient) throw mistyped[0].fault;
    if (state === 'threw' && !rethrown && !(value instanceof Mistyped)) throw value;
    if (state === 'open' && !mayWait) {
      if (mayStayOpen) throw new Refusal(PENDING);
      const why = world?.timers().length
        ? 'only a timer was left, and the clock stands still'
        : 'nothing was left to wait for';
      throw new BoundaryFault('mismatch', `gave a promise that never settled: ${why}`);
    }
    if (state === 'open')
      flight.onSettled = () => void (stage.world === world && stage.settled.push(lateOutcome(operation, flight)));
    const own = state !== 'returned' ? {} : another || builtin === 'overlap' ? value : only && { [only.name]: value };
    const all: Record<string, unknown> = {
      calls: supplies.received,
      settled: stage.settled,
      rethrown,
      changed: changed(),
      mistyped: mistyped.map(({ text }) => text),
      waiting: state === 'open',
      elapsed: (world?.clock.now ?? 0) - began,
      leftovers: looksForLeftovers ? (world?.leftovers() ?? []) : [],
    };
    const result = outputs.map(({ name, hidden }) => [name, (hidden ? all[name] : undefined) ?? Object(own)[name]]);
    return result.length > 1 ? Object.fromEntries(result) : result[0]?.[1];
  }

  return (...args) => {
    supplies.beginStep(onInstance ? args[0] : undefined);
    stage.settled = [];
    const began = stage.world?.clock.now ?? 0;
    const watched = inputs.flatMap(({ name, type }, at) =>
      lenient && isChangeable(type) ? [{ name, at, was: describe(args[at]) }] : [],
    );
    const changed = () =>
      watched.flatMap(({ name, at, was }) =>
        describe(args[at]) === was ? [] : `${name} became ${describe(args[at])}`,
      );
    if (builtin) {
      const outcome = (state: Flight['state']) => (value: unknown) => ({ state, value });
      return (call(...args) as Promise<unknown>)
        .then(outcome('returned'), outcome('threw'))
        .then((flight) => stage.quiet().then(() => conclude(flight, began, changed)));
    }
    const flight = start(() => call(...args));
    if (flight.state !== 'open' && !stage.world?.isRestless) return conclude(flight, began, changed);
    return stage.land([flight], { mayStayOpen, runsClock }).then(() => conclude(flight, began, changed));
  };
}
