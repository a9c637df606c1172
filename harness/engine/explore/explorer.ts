/** Makes one random sequence, choosing each call from what the model enables at that point. */
import type { Value } from '../../spec/expression/frame.ts';
import type { Machine, Result } from '../model/machine.ts';
import { overlaps } from '../model/profile.ts';
import { type Random, Weighted } from '../random.ts';
import type { Steering } from '../steering/steering.ts';
import type { Attempt, Caller, Coverage } from './caller.ts';
import type { Catalogue } from './catalogue.ts';
import type { BiasedChooser } from './chooser.ts';
import { chooseOperations, GROWING, weigh } from './mix.ts';

/** A sequence gives up after this many draws in a row that made no call. */
const PATIENCE = 60;
const MOST_INSTANCES = 3;

export class Explorer {
  /** The instance that calls go to; null when there is none, or the spec has none. */
  instance: Value = null;
  private focus = new Weighted<number>();
  private mix = new Weighted<number>();
  private operations: number[] = [];
  /** Operations to try before drawing from the mix again, last first. */
  private queue: number[] = [];
  private probes: number[] = [];
  private readonly machine: Machine;
  private readonly chooser: BiasedChooser;
  private readonly caller: Caller;
  private readonly catalogue: Catalogue;
  private readonly steering: Steering;

  constructor(machine: Machine, chooser: BiasedChooser, caller: Caller, catalogue: Catalogue, steering: Steering) {
    this.machine = machine;
    this.chooser = chooser;
    this.caller = caller;
    this.catalogue = catalogue;
    this.steering = steering;
  }

  favourRare(coverage: Coverage | undefined): void {
    this.caller.favourRare(coverage);
    this.focus = new Weighted();
    for (const index of this.catalogue.ordinary) {
      const { cases = [], weight = 1 } = this.machine.program.spec.operations[index] ?? {};
      const rarities = cases.map((it, position) =>
        it.misuse || it.weight === 0 ? 1 : this.caller.rarity(index, position),
      );
      const mutator = this.catalogue.profile(index).role === 'mutator';
      this.focus.add(index, Math.sqrt(weight) * Math.max(...rarities) * (mutator ? 1.5 : 1));
    }
  }

  /** Makes about `length` calls. With `focus`, the mix is built around that operation and what destroys its handles. */
  async wander(random: Random, length: number, focus?: number): Promise<Result> {
    const { machine, chooser, catalogue } = this;
    const growing = length >= GROWING;
    chooser.begin(random, growing);
    this.caller.variety = random.among([0, 0.1, 0.3, 0.7]);
    this.operations = chooseOperations(catalogue, focus === undefined ? this.focus : only(focus), random, growing);
    if (focus !== undefined) {
      const types = new Set(catalogue.profile(focus).takes);
      const destroyers = catalogue.ordinary.filter(
        (it) => catalogue.profile(it).destroys && overlaps(catalogue.profile(it).takes, types),
      );
      this.operations = [...this.operations, ...destroyers, ...destroyers];
    }
    this.queue = [];
    this.probes = [];
    this.instance = null;
    const watchfulness = growing ? random.among([0.02, 0.1, 0.3]) : random.among([0, 0.2, 0.5, 0.8]);
    const restlessness = random.chance(0.15) ? 0.06 : 0;
    const phase = growing ? Math.ceil(length / (1 + random.below(4))) : length;
    const sweepFrom = length - Math.min(Math.floor(length / 5), 60);
    const changed: number[] = [];

    let nextPhase = 0;
    for (let idle = 0; machine.calls.length < length && idle < PATIENCE; idle++) {
      const made = machine.calls.length;
      if (made >= nextPhase) {
        this.mix = weigh(machine.program.spec, catalogue, this.operations, random, growing);
        if (made > 0) chooser.changeHabits(growing);
        nextPhase += phase;
      }
      // The last calls look over everything that the sequence has changed.
      if (made >= sweepFrom && idle < 8 && changed.length > 0) this.probe(random.among(changed), random);
      const probing = this.probes.length > 0 && this.queue.length === 0;
      const operation = this.next(random, restlessness);
      if (operation === undefined) break;
      const born = machine.table.bindings.length;
      let result = this.attempt(operation, random, probing && made < sweepFrom);
      if (result instanceof Promise) result = await result;
      if (result === 'unable' || result === 'blocked') {
        if (!probing) this.prepareFor(operation, result, random);
        continue;
      }
      if (result !== undefined) return result;
      idle = -1;
      if (machine.table.bindings.length > born) chooser.note(born);
      const { role } = catalogue.profile(operation);
      if (role === 'observer') continue;
      if (!changed.includes(operation)) changed.push(operation);
      while (this.probes.length < 4 && random.chance(watchfulness) && this.probe(operation, random));
    }
    return undefined;
  }

  /** Destroys the instances that are left, as calls like any other. */
  async finish(random: Random): Promise<Result> {
    const { table } = this.machine;
    if (table.types.instance < 0 || this.catalogue.destructors.length === 0) return undefined;
    for (const instance of [...table.liveOf(table.types.instance)]) {
      const result = await this.caller.attempt(random.among(this.catalogue.destructors), instance, false);
      if (result !== undefined && result !== 'unable' && result !== 'blocked') return result;
    }
    return undefined;
  }

  private probe(operation: number, random: Random): boolean {
    const watchers = this.catalogue.watchers(operation);
    return watchers.length > 0 && this.probes.push(random.among(watchers)) > 0;
  }

  private next(random: Random, restlessness: number): number | undefined {
    const { table } = this.machine;
    const { constructors, destructors } = this.catalogue;
    if (table.types.instance >= 0) {
      const live = table.liveOf(table.types.instance);
      if (live.length === 0) {
        this.instance = null;
        return constructors.length > 0 ? random.among(constructors) : undefined;
      }
      if (!table.isLive(this.instance as number) || (live.length > 1 && random.chance(0.15)))
        this.instance = random.among(live);
      if (restlessness > 0 && random.chance(restlessness)) {
        const grow = live.length < MOST_INSTANCES && random.chance(live.length === 1 ? 0.8 : 0.3);
        const candidates = grow ? constructors : destructors;
        if (candidates.length > 0) return random.among(candidates);
      }
    }
    return this.queue.pop() ?? this.probes.pop() ?? this.mix.draw(random);
  }

  private attempt(operation: number, random: Random, probing: boolean): Attempt {
    const { table } = this.machine;
    const scope = this.instance === null ? table.outer : table.binding(this.instance as number).inner;
    for (const type of this.catalogue.profile(operation).needs) if (scope?.live[type]?.length === 0) return 'unable';
    return this.caller.attempt(operation, this.instance, probing && random.chance(0.9));
  }

  /** Queues a call that may open the way: the cure for a known crash, or a maker of what the operation takes. */
  private prepareFor(operation: number, obstacle: 'unable' | 'blocked', random: Random): void {
    if (this.queue.length > 0) return;
    if (obstacle === 'blocked') {
      if (this.steering.cures.length > 0) this.queue.push(random.among(this.steering.cures));
      return;
    }
    const { takes } = this.catalogue.profile(operation);
    if (takes.length === 0 || random.chance(0.5)) return;
    const type = random.among(takes);
    const makers = (random.chance(0.8) ? this.catalogue.creators : this.catalogue.finders)[type] ?? [];
    const inMix = makers.filter((maker) => this.operations.includes(maker));
    if (makers.length > 0) this.queue.push(random.among(inMix.length > 0 && random.chance(0.8) ? inMix : makers));
  }
}

function only(operation: number): Weighted<number> {
  const weighted = new Weighted<number>();
  weighted.add(operation, 1);
  return weighted;
}
