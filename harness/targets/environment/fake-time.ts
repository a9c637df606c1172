/**
 * Puts a switch in each of JavaScript's ways to tell the time or set a timer. A switch goes to the fake clock of the
 * code that uses it, and to the real thing for code that has none. So it stays in place, and a module may keep it.
 */
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers';
import promises from 'node:timers/promises';
import type { Clock } from '@sinonjs/fake-timers';

/** What `Date.now()` gives at the start of a sequence: noon UTC on 1 January 2030. */
export const EPOCH = Date.UTC(2030, 0, 1, 12);
/** What `performance.now()` gives then. It is not 0, which code takes for "no time yet". */
export const UPTIME = 1000;

type Callable = (...args: never[]) => unknown;

const uptimeOf = (clock: Clock): number => clock.now - EPOCH + UPTIME;
const nanosecondsOf = (clock: Clock): bigint => BigInt(uptimeOf(clock)) * 1_000_000n;

function hrtime(clock: Clock, [seconds, nanoseconds] = [0, 0]): number[] {
  const since = Number(nanosecondsOf(clock)) - seconds * 1e9 - nanoseconds;
  return [Math.floor(since / 1e9), since % 1e9];
}

function sleep(clock: Clock, delay = 1, value?: unknown, { signal }: { signal?: AbortSignal } = {}): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = clock.setTimeout(() => resolve(value), delay);
    const abort = (): void => {
      clock.clearTimeout(timer);
      reject(Object.assign(new Error('The operation was aborted'), { name: 'AbortError', code: 'ABORT_ERR' }));
    };
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort, { once: true });
  });
}

function timeoutSignal(clock: Clock, delay: number): AbortSignal {
  const controller = new AbortController();
  clock.setTimeout(() => controller.abort(new DOMException('The operation timed out', 'TimeoutError')), delay);
  return controller.signal;
}

export function installSwitches(clockInForce: () => Clock | undefined): void {
  const divert = (owners: object[], name: string, fake: (clock: Clock, ...args: never[]) => unknown): void => {
    for (const owner of owners) {
      const real: Callable = Reflect.get(owner, name);
      const apply = (_: Callable, self: unknown, args: never[]): unknown => {
        const clock = clockInForce();
        return clock ? fake(clock, ...args) : Reflect.apply(real, self, args);
      };
      Object.defineProperty(owner, name, { value: new Proxy(real, { apply }), writable: true, configurable: true });
    }
  };
  const both = [globalThis, timers];
  divert(both, 'setTimeout', (clock, ...args: Parameters<Clock['setTimeout']>) => clock.setTimeout(...args));
  divert(both, 'setInterval', (clock, act: () => void, delay: number, ...args: unknown[]) =>
    clock.setInterval(act, Math.max(delay || 1, 1), ...args),
  );
  for (const name of ['clearTimeout', 'clearInterval'])
    divert(both, name, (clock, timer: number) => clock.clearTimeout(timer));
  divert([promises], 'setTimeout', sleep);
  divert([AbortSignal], 'timeout', timeoutSignal);
  divert([performance], 'now', uptimeOf);
  divert([process.hrtime], 'bigint', nanosecondsOf);
  divert([process], 'hrtime', hrtime);
  divert([Date], 'now', (clock) => clock.now);
  globalThis.Date = new Proxy(Date, {
    apply: (Real) => String(new Real(Real.now())),
    construct: (Real, args, target) =>
      Reflect.construct(Real, args.length > 0 ? args : [Real.now()], target === Date ? Real : target),
  });
  Date.prototype.constructor = Date;
  syncBuiltinESMExports();
}
