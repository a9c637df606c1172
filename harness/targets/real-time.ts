/**
 * The harness's own clock and timers. A target or a test may put a fake clock in place of the globals and of
 * `node:timers`, even before this file loads. Such clocks leave these two alone.
 */
import { scheduler } from 'node:timers/promises';

const uptime = process.uptime.bind(process);
const wait: (milliseconds: number, options: { signal?: AbortSignal }) => Promise<void> = scheduler.wait.bind(scheduler);

/** In milliseconds. */
export const now = (): number => uptime() * 1000;

/** Lets the event loop go round once. */
export const nextTurn: () => Promise<void> = scheduler.yield.bind(scheduler);

export const sleep = (milliseconds: number): Promise<void> => wait(milliseconds, {});

/** Calls `act` at that interval, until the function that it gives is called. */
export function every(milliseconds: number, act: () => void): () => void {
  const stopped = new AbortController();
  const { signal } = stopped;
  const again = (): void => {
    wait(milliseconds, { signal }).then(
      () => {
        if (!signal.aborted) act();
        again();
      },
      () => undefined,
    );
  };
  again();
  return () => stopped.abort(null);
}
