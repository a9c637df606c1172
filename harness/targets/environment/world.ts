/**
 * The time and the background work of one sequence. Code belongs to the world that started it, through every promise,
 * so what one sequence leaves behind cannot fire in the next.
 */
import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { type Clock, createClock, type Timer } from '@sinonjs/fake-timers';
import { every, nextTurn } from '../real-time.ts';
import { EPOCH, installSwitches } from './fake-time.ts';

/** A module that keeps itself busy for ever, as by polling, has to be left at some point. */
export const MOST_TURNS = 1000;
/** How often the clock catches up while a module loads, which may wait for a timer at its top level. */
const LOADING_TICK = 500;

const worlds = new AsyncLocalStorage<World>();
let isInstalled = false;

function install(): void {
  isInstalled = true;
  installSwitches(() => worlds.getStore()?.clock);
  createHook({ init: (_, type) => worlds.getStore()?.noteResource(type) }).enable();
}

export class World {
  readonly clock: Clock = createClock(EPOCH);
  /** The module has started I/O, so a promise may settle with no help from the harness. */
  touchedOutside = false;
  private hasDeferred = false;
  private wantsAnotherTurn = false;
  private readonly standing: Timer[];
  private readonly listenersBefore = processListeners();

  /** `standing` are the timers that the module set as it loaded. Each world starts them anew. */
  constructor(standing: Timer[] = []) {
    if (!isInstalled) install();
    this.standing = standing;
    for (const { func, delay, interval, args = [] } of standing)
      this.clock[interval === undefined ? 'setTimeout' : 'setInterval'](func, delay, ...args);
  }

  run<T>(act: () => T): T {
    return worlds.run(this, act);
  }

  async load<T>(act: () => Promise<T>): Promise<T> {
    const stop = every(LOADING_TICK, () => this.run(() => this.clock.tick(LOADING_TICK)));
    return this.run(act).finally(stop);
  }

  noteResource(type: string): void {
    this.hasDeferred = true;
    if (type === 'Immediate') this.wantsAnotherTurn = true;
    else if (!/^(PROMISE|TickObject|Microtask|TTYWRAP|PIPEWRAP|RANDOMBYTESREQUEST)$/.test(type))
      this.touchedOutside = true;
  }

  timers(): Timer[] {
    return [...(this.clock.timers?.values() ?? [])];
  }

  /** When the next timer is due. */
  get next(): number {
    return this.clock.timerHeap?.peek()?.callAt ?? Number.POSITIVE_INFINITY;
  }

  /** Whether anything can still happen at this moment. */
  get isRestless(): boolean {
    return this.hasDeferred || this.next <= this.clock.now;
  }

  fireNext(): void {
    this.run(() => this.clock.next());
  }

  /** Lets all that is due now happen: promises, immediates and timers of no delay. */
  async quiet(): Promise<void> {
    for (let turns = 0; turns < MOST_TURNS && this.isRestless; turns++) {
      this.wantsAnotherTurn = false;
      await nextTurn();
      if (this.wantsAnotherTurn) continue;
      if (this.next > this.clock.now) return;
      this.fireNext();
    }
  }

  /** Fires each timer at its own time. The clock gets there even if one throws. */
  async advance(milliseconds: number, afterEach: () => Promise<void>): Promise<void> {
    const end = this.clock.now + milliseconds;
    try {
      for (let fired = 0; fired < MOST_TURNS && this.next <= end; fired++) {
        this.fireNext();
        await afterEach();
      }
    } finally {
      // What is still due then fires once, as after a machine's sleep.
      this.run(() => this.clock.jump(end - this.clock.now));
    }
  }

  /** What would keep an instance alive. */
  leftovers(): string[] {
    const timers = this.timers().filter(({ func }) => !this.standing.some((timer) => timer.func === func));
    const events = [...processListeners()].filter(([event, count]) => count > (this.listenersBefore.get(event) ?? 0));
    return [
      ...timers.map(
        ({ interval, delay = 0 }) => `${interval === undefined ? 'a timer' : 'an interval'} of ${delay} ms`,
      ),
      ...events.map(([event]) => `a listener for ${String(event)} on process`),
    ];
  }
}

function processListeners(): Map<string | symbol, number> {
  return new Map(process.eventNames().map((event) => [event, process.listenerCount(event)]));
}
