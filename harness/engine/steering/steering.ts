/** Keeps a worker's calls away from known triggers, and reports what it saw when it let one through. */

import type { Machine } from '../../model/machine.ts';
import type { Operation } from '../../spec/spec.ts';
import type { Random } from '../random.ts';
import type { Call, Fault } from '../trace.ts';
import { aims, arises, cured, featuresOf, type Trigger } from './trigger.ts';

/** For one trigger. */
export interface Sighting {
  /** Sequences that made its call, and those of them that failed. */
  sequences: number;
  failures: number;
}

const NONE: number[] = [];

export class Steering {
  /** Operations that would let the last blocked call through. */
  cures: number[] = NONE;
  /** By trigger, for those that the job has met. */
  sightings: (Sighting | undefined)[] = [];
  /** The triggers whose calls this sequence has made. */
  private readonly met = new Set<number>();
  private triggers: readonly Trigger[] = [];
  private byOperation: number[][] = [];
  private readonly indexes = new WeakMap<readonly Trigger[], number[][]>();
  private exposed: boolean[] = [];
  private metLast: number[] = NONE;
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  load(triggers: readonly Trigger[]): void {
    this.triggers = triggers;
    this.sightings = [];
    this.byOperation = this.indexes.get(triggers) ?? this.index(triggers);
    this.machine.guard = triggers.length > 0 ? this.guard : undefined;
  }

  /** Starts a sequence. Without `random`, only a trigger that is always exposed is. */
  begin(random?: Random): void {
    this.exposed = this.triggers.map(({ exposure }) => (random ? random.chance(exposure) : exposure >= 1));
    this.met.clear();
    this.metLast = NONE;
  }

  /** Whether the last call's fault is the very thing that one of its triggers stands for. */
  explains(fault: Fault): boolean {
    return this.metLast.some((number) => {
      const { symptom, requirement = fault.requirement } = this.triggers[number] as Trigger;
      return symptom === fault.symptom && requirement === fault.requirement;
    });
  }

  /** Whether the sequence has made a call that is known to spoil the state. */
  get tainted(): boolean {
    return [...this.met].some((number) => this.triggers[number]?.role === 'latent');
  }

  /** Whether this operation has been fatal after such calls, whatever its arguments. */
  isDeadly(operation: number, history: readonly number[]): boolean {
    return this.triggers.some(
      (it) => it.role === 'fatal' && it.operation === operation && arises(it, { features: it.features, history }),
    );
  }

  end(failed: boolean): void {
    for (const number of this.met) {
      this.sightings[number] ??= { sequences: 0, failures: 0 };
      const sighting = this.sightings[number];
      sighting.sequences++;
      if (failed && (this.triggers[number]?.role === 'latent' || this.metLast.includes(number))) sighting.failures++;
    }
  }

  private index(triggers: readonly Trigger[]): number[][] {
    const byOperation = this.machine.program.spec.operations.map((): number[] => []);
    for (const [number, { operation }] of triggers.entries()) {
      if (operation >= 0) byOperation[operation]?.push(number);
      else for (const numbers of byOperation) numbers.push(number);
    }
    this.indexes.set(triggers, byOperation);
    return byOperation;
  }

  private readonly guard = (call: Call): boolean => {
    const { table, program } = this.machine;
    const { history } = table.scope;
    let features: string[] | undefined;
    let met = NONE;
    for (const number of this.byOperation[call.operation] as number[]) {
      const trigger = this.triggers[number] as Trigger;
      if (cured(trigger, history) || !aims(trigger, call)) continue;
      if (trigger.features.length > 0) {
        features ??= featuresOf(
          program.spec.operations[call.operation] as Operation,
          call,
          (it) => table.binding(it).maker,
        );
      }
      if (!arises(trigger, { features: features ?? [], history })) continue;
      if (!this.exposed[number]) {
        this.cures = trigger.unless;
        return false;
      }
      met = [...met, number];
    }
    for (const number of met) this.met.add(number);
    this.metLast = met;
    return true;
  };
}
