/** Makes calls on an implementation in the midst of what the harness supplies, and lets their effects run out. */
import type { Timer } from '@sinonjs/fake-timers';
import { callbackOf } from '../../spec/environment.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import type { Driver, Invoke } from '../driver.ts';
import { now, sleep } from '../real-time.ts';
import { argumentsTransformer, resultTransformer, unchanged } from '../transform.ts';
import { type Flight, start } from './flight.ts';
import { type OpenPromise, Supplies } from './supplies.ts';
import { MOST_TURNS, World } from './world.ts';

/** How long a call that may stay open gets for its I/O, in milliseconds. */
const GRACE = 250;

export class Stage {
  readonly spec: Spec;
  readonly supplies: Supplies;
  /** Only a module has one. */
  world: World | undefined;
  /** How the calls that were left waiting have ended, in this step. */
  settled: string[] = [];
  private readonly driver: Driver;
  private readonly standing: Timer[];
  private readonly calls = new Map<string, Invoke | undefined>();
  private listening = new WeakSet<object>();
  /** The callbacks whose promises wait for an operation of the spec. */
  private readonly held: Set<string>;

  /** `loading` is the world in which a module was loaded. */
  constructor(spec: Spec, driver: Driver, loading: World | undefined) {
    this.spec = spec;
    this.driver = driver;
    this.world = loading;
    this.standing = loading?.timers() ?? [];
    this.supplies = new Supplies(spec, (name, args) => this.reenter(name, args));
    this.held = new Set(
      spec.operations
        .filter(({ builtin }) => builtin === 'finish')
        .flatMap(({ inputs }) => {
          const given = inputs.flatMap(({ type }) => callbackOf(spec, type) ?? []);
          return (given.length > 0 ? given : (spec.callbacks ?? [])).map(({ name }) => name);
        }),
    );
    this.beginSequence();
  }

  beginSequence(): void {
    this.world = this.world && new World(this.standing);
    this.supplies.beginSequence();
    this.listening = new WeakSet();
  }

  /** Takes and gives callbacks as values. Undefined when the implementation lacks the operation. */
  callOf(operation: Operation): Invoke | undefined {
    if (!this.calls.has(operation.name)) this.calls.set(operation.name, this.bind(operation));
    return this.calls.get(operation.name);
  }

  private bind({ name, inputs, outputs }: Operation): Invoke | undefined {
    const invoke = this.driver.bind(name);
    if (!invoke) return undefined;
    const given = argumentsTransformer(inputs, this.supplies.toFunctions);
    const declared = outputs.filter(({ hidden }) => !hidden);
    const taken = resultTransformer(declared, (type, within) => {
      const isEmitter = type.kind === 'handle' && type.name === this.spec.instance && this.spec.events;
      return isEmitter ? (instance) => this.listenTo(instance) : this.supplies.toValues(type, within);
    });
    const call = (args: unknown[]): unknown => {
      const result = invoke(...given(args));
      return taken && result instanceof Promise ? result.then(taken) : (taken ?? unchanged)(result);
    };
    return (...args) => (this.world ? this.world.run(() => call(args)) : call(args));
  }

  private listenTo(instance: unknown): unknown {
    if (typeof instance !== 'object' || instance === null || this.listening.has(instance)) return instance;
    this.listening.add(instance);
    for (const event of this.spec.events ?? []) this.driver.listen?.(instance, event, this.supplies.listener(event));
    return instance;
  }

  private reenter(name: string, args: unknown[]): void {
    const operation = this.spec.operations.find((candidate) => candidate.name === name) as Operation;
    const all = operation.onInstance ? [this.supplies.instance, ...args] : args;
    const { state, value } = start(() => this.callOf(operation)?.(...all));
    if (state === 'threw') throw value;
  }

  /** Until nothing more happens, with each supplied promise settled that passes the test. */
  async quiet(settles = ({ callback }: OpenPromise) => !this.held.has(callback)): Promise<void> {
    let turns = 0;
    do await this.world?.quiet();
    while (turns++ < MOST_TURNS && this.supplies.finish(settles));
  }

  /**
   * Gives the calls every chance to settle: first their I/O, and with `runsClock` their timers. Where one has to settle
   * and may be waiting for I/O, only the run's timeout ends the wait.
   */
  async land(flights: Flight[], how: { mayStayOpen: boolean; runsClock: boolean }, quiet = () => this.quiet()) {
    const { world } = this;
    const isOpen = () => flights.some(({ state }) => state === 'open');
    await quiet();
    for (let fired = 0; world && isOpen(); fired++) {
      const canFire = how.runsClock && fired < MOST_TURNS && Number.isFinite(world.next);
      const until = how.mayStayOpen || canFire ? now() + GRACE : Number.POSITIVE_INFINITY;
      while (world.touchedOutside && isOpen() && now() < until) await sleep(1).then(quiet);
      if (!canFire || !isOpen()) return;
      world.fireNext();
      await quiet();
    }
  }
}
