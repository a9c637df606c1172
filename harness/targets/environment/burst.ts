/** Carries out a schedule of overlapping calls, and tells when each started and ended. Time is counted in moves. */
import { FINISH, type Move, type Outcome, type Span, startedBy, TICKS } from '../../spec/schedule.ts';
import { type Operation, UNSUPPORTED } from '../../spec/spec.ts';
import { codeOf, type Flight, start } from './flight.ts';
import type { Stage } from './stage.ts';
import { MOST_TURNS } from './world.ts';

interface Started {
  operation: Operation;
  flight: Flight;
  start: number;
  end: number | null;
}

function outcomeOf({ spec }: Stage, { operation, flight, start, end }: Started): Outcome {
  const times = { start_: start, end_: end, error_: null };
  if (flight.state === 'open') return times;
  if (flight.state === 'threw') {
    const code = codeOf(flight.value);
    if (code !== UNSUPPORTED && !spec.errors.some(({ name }) => name === code)) throw flight.value;
    return { ...times, error_: String(code) };
  }
  const [only, another] = operation.outputs.filter(({ hidden }) => !hidden);
  return { ...times, [operation.name]: another ? flight.value : only ? { [only.name]: flight.value } : {} };
}

/** `instance` is empty in a spec that has none. `spans` has one for each call of a callback. */
export async function runBurst(stage: Stage, instance: unknown[], schedule: Move[]) {
  const { spec, supplies, world } = stage;
  const started: Started[] = [];
  const spans: Span[] = [];
  const still = () => stage.quiet(() => false);
  let moment = 0;
  const pass = (): void => {
    for (const [at, received] of supplies.received.entries()) {
      const span = spans[at] ?? { start_: moment, end_: null };
      if (!supplies.open.some(({ call }) => call === received)) span.end_ ??= moment;
      spans[at] = span;
    }
    moment++;
  };

  for (const move of schedule) {
    const { operation, args } = startedBy(spec, move) ?? {};
    const [finish, ticks] = [move[FINISH], move[TICKS]];
    if (operation && args) {
      if (operation.builtin === 'advance') await still().then(() => world?.advance(Number(args[0]), still));
      const invoke = operation.builtin ? () => undefined : stage.callOf(operation);
      const flight = invoke ? start(() => invoke(...instance, ...args)) : undefined;
      const call: Started = {
        operation,
        flight: flight ?? { state: 'threw', value: { code: UNSUPPORTED } },
        start: moment,
        end: flight?.state === 'open' ? null : moment,
      };
      call.flight.onSettled = () => {
        call.end = moment;
      };
      started.push(call);
    } else if (typeof ticks === 'number') {
      for (let tick = 0; tick < Math.min(ticks, MOST_TURNS); tick++) await undefined;
    } else {
      await still();
      const chosen = Math.abs(Number(finish)) % supplies.open.length;
      if (typeof finish === 'number' && supplies.finish((_, place) => place === chosen)) await still();
    }
    pass();
  }

  // Whatever the schedule has left open settles now, the oldest first.
  const drain = async (): Promise<void> => {
    await still();
    for (let turns = 0; turns < MOST_TURNS && supplies.open.length > 0; turns++) {
      pass();
      supplies.finish(() => true);
      await still();
    }
  };
  const flights = started.map(({ flight }) => flight);
  await stage.land(flights, { mayStayOpen: false, runsClock: !spec.clock }, drain);
  pass();
  return { outcomes: started.map((call) => outcomeOf(stage, call)), spans };
}
