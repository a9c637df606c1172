/** Draws the arguments for an operation, and makes the call if the spec admits it. */

import type { Evaluate } from '../../model/expectation.ts';
import { handlesHeld } from '../../model/handle-types.ts';
import type { Machine, Pending } from '../../model/machine.ts';
import type { LinkedCase, LinkedOperation } from '../../model/program.ts';
import { NO_VALUE, type Value } from '../../spec/expression/frame.ts';
import { Weighted } from '../random.ts';
import { count, type Tally } from '../tally.ts';
import type { Modes } from '../trace.ts';
import type { BiasedChooser, Drawer } from './chooser.ts';

/** `unable`: nothing could be drawn, or no case admits what was. */
export type Attempt = Pending | 'unable';

/** An answer of this many items is as telling as a longer one. */
const RICH = 3;

const isShortList = (value: Value): boolean => Array.isArray(value) && value.length < RICH;

export type Coverage = Pick<Tally, 'cases' | 'aims' | 'checks'>;

/** A case that has never come about is aimed at this often, and then once for every so many calls of the run. */
const TRIES_IN_VAIN = 3000;
const CALLS_FOR_A_TRY = 200;

/** The cases that seem out of reach, as when the operation that leads to them is absent or left out. */
function outOfReach({ cases, aims }: Coverage): number[] {
  const limit = TRIES_IN_VAIN + cases.reduce((sum, hits) => sum + hits, 0) / CALLS_FOR_A_TRY;
  return [...cases.keys()].filter((serial) => cases[serial] === 0 && (aims[serial] as number) > limit);
}

/** Gives modes that need it the length that the output will have, and drops those that it does not suit. */
export function fitModes(
  machine: Machine,
  operation: LinkedOperation,
  chosen: LinkedCase,
  wanted: Modes,
): Modes | undefined {
  let modes: Modes | undefined;
  for (const { parameter, name, minimumSize } of operation.modes) {
    if (wanted[parameter]?.name !== name) continue;
    const size = minimumSize === undefined || chosen.mayFail ? undefined : chosen.sizes.get(parameter)?.(machine.frame);
    if (minimumSize !== undefined && (size === undefined || size < minimumSize)) continue;
    modes ??= {};
    modes[parameter] = size === undefined ? { name } : { name, size };
  }
  return modes;
}

export class Caller {
  /** How often a call passes something in another way than the plain one. */
  variety = 0;
  /** Keeps to cases that judge the state and let the sequence go on. */
  auditing = false;
  /** The serial numbers of the cases that are not aimed at for now. */
  abandoned: number[] = [];
  private coverage: Coverage | undefined;
  private knownHits: (number | undefined)[] = [];
  private aims: (Weighted<LinkedCase> | undefined)[] = [];
  /** By case: what it expects of its first output, where that is known before the call. */
  private readonly answers: (Evaluate | undefined)[];
  private readonly drawers: (Drawer[] | undefined)[] = [];
  private readonly machine: Machine;
  private readonly chooser: BiasedChooser;

  constructor(machine: Machine, chooser: BiasedChooser) {
    this.machine = machine;
    this.chooser = chooser;
    this.answers = new Array(machine.program.firstCase.at(-1));
  }

  /** From now on, aim more often at the cases that the run has seldom reached. */
  favourRare(coverage: Coverage | undefined): void {
    if (coverage === this.coverage) return;
    this.coverage = coverage;
    this.abandoned = coverage ? outOfReach(coverage) : [];
    this.aims = [];
    this.knownHits = new Array(coverage?.cases.length ?? 0);
  }

  readonly isAbandoned = (operation: number, position: number): boolean =>
    this.abandoned.includes((this.machine.program.firstCase[operation] as number) + position);

  /** How much more than usual a case deserves to be aimed at. */
  rarity(operation: number, position: number): number {
    const hits = this.hits(operation, position);
    return hits < 4 ? 5 : hits < 25 ? 2 : 1;
  }

  /** How often the run has checked the least checked requirement of a case. */
  hits(operation: number, position: number): number {
    const { coverage, machine } = this;
    if (coverage === undefined) return Number.POSITIVE_INFINITY;
    const { program } = machine;
    const serial = (program.firstCase[operation] as number) + position;
    this.knownHits[serial] ??= Math.min(
      coverage.cases[serial] as number,
      ...(program.spec.operations[operation]?.cases[position]?.also ?? []).map(
        (check) => coverage.checks[program.requirementNumber(check.requirement)] as number,
      ),
    );
    return this.knownHits[serial];
  }

  /**
   * With several `draws`, a probe insists on handles that concern it, any other call on the case aimed at, and an
   * observer on an answer that says something.
   */
  attempt(index: number, instance: Value, probing: boolean, aim?: LinkedCase, draws = 1): Attempt {
    const { machine, chooser } = this;
    const operation = machine.program.operation(index);
    const target = aim ?? this.aimsOf(operation).draw(chooser.random);
    if (target === undefined) return 'unable';
    count(machine.outcomes.tally.aims, target.serial);
    let chosen: LinkedCase | undefined;
    for (let left = draws - 1; left >= 0; left--) {
      machine.enter(operation, instance);
      chooser.nextCall(probing);
      const args = this.draw(operation, target, instance);
      if (args === undefined) return 'unable';
      if (left > 0 && probing && !this.concerned(operation, args)) continue;
      if (left > 1 && !probing && args.some(isShortList) && chooser.random.chance(0.6)) continue;
      chosen = machine.admit(operation, args);
      if (chosen !== target && !probing) continue;
      const richness = draws === 1 || chosen === undefined ? RICH : this.richness(operation, chosen);
      if (richness >= RICH || (richness > 0 && (left === 0 || chooser.random.chance(probing ? 0.8 : 0.4)))) break;
      // After a change, even an empty answer is news.
      if (chooser.random.chance(probing ? 0.5 : 0.1)) break;
      if (left === 0 && !probing) return 'unable';
    }
    if (chosen === undefined || (chosen.misuse && !target.misuse)) return 'unable';
    if (this.auditing && (chosen.open || chosen.ends)) return 'unable';
    const origin = machine.calls.length;
    const modes = operation.modes.length > 0 ? this.drawModes(operation, chosen) : undefined;
    const result = machine.step(operation, chosen, modes, origin);
    return result === 'blocked' && modes ? machine.step(operation, chosen, undefined, origin) : result;
  }

  /** The length or count that the case expects of an observer; 0 for false, and RICH where there is no telling. */
  private richness({ profile }: LinkedOperation, chosen: LinkedCase): number {
    if (profile.role !== 'observer' || chosen.misuse) return RICH;
    const { program, frame } = this.machine;
    this.answers[chosen.serial] ??=
      chosen.declared.returns
        .flatMap((it) => it.equals ?? it.unordered ?? it.atMost ?? [])
        .filter((it) => !it.afterCall && it.type.kind !== 'handle' && it.type.kind !== 'enum')
        .map(program.evaluator)[0] ?? (() => null);
    const answer = this.answers[chosen.serial]?.(frame);
    if (Array.isArray(answer)) return answer.length;
    if (answer instanceof Set) return answer.size;
    return answer === false ? 0 : answer === 0 || answer === 1 ? answer : RICH;
  }

  private concerned({ profile, holders }: LinkedOperation, args: Value[]): boolean {
    const { concerns, prompter } = this.chooser;
    if (prompter !== undefined) return prompter.content;
    if (profile.takes.length === 0) return true;
    for (const holder of holders) {
      const value = args[holder.position] as Value;
      if (typeof value === 'number' ? concerns(value) : handlesHeld(holder, value).some(concerns)) return true;
    }
    return false;
  }

  private aimsOf(operation: LinkedOperation): Weighted<LinkedCase> {
    let aims = this.aims[operation.index];
    if (aims === undefined) {
      aims = new Weighted();
      for (const candidate of operation.cases) {
        const { misuse, weight, ends } = candidate.declared;
        // A case that ends its sequence wastes the rest of it.
        if (misuse || this.isAbandoned(operation.index, candidate.index)) continue;
        aims.add(candidate, weight * (ends ? 0.2 : 1) * this.rarity(operation.index, candidate.index));
      }
      this.aims[operation.index] = aims;
    }
    return aims;
  }

  private draw(operation: LinkedOperation, target: LinkedCase, instance: Value): Value[] | undefined {
    const { frame } = this.machine;
    const { onInstance } = operation;
    this.drawers[operation.index] ??= operation.declared.inputs.map((input) => this.chooser.drawer(input.type));
    const defaults = this.drawers[operation.index] as Drawer[];
    const args = operation.blankArgs.slice();
    frame.args = args;
    try {
      for (let position = 0; position < args.length; position++) {
        const domain = target.domains[position];
        let value: Value | undefined = instance;
        if (domain !== undefined) value = domain(frame);
        else if (position > 0 || !onInstance) value = (defaults[position] as Drawer)();
        if (value === undefined) return undefined;
        args[position] = value;
        // The instance's own domain may have named another one.
        if (position === 0 && onInstance && args[0] !== instance) this.machine.enter(operation, args[0] ?? null);
      }
    } catch (thrown) {
      if (thrown === NO_VALUE) return undefined;
      throw thrown;
    }
    return args;
  }

  private drawModes(operation: LinkedOperation, chosen: LinkedCase): Modes | undefined {
    const { random } = this.chooser;
    if (!random.chance(this.variety) || chosen.misuse || chosen.open) return undefined;
    const wanted: Modes = {};
    for (let left = random.chance(0.7) ? 1 : 3; left > 0; left--) {
      const { parameter, name, refused } = random.among(operation.modes);
      // A refused change builds nothing, and may end the sequence.
      if (!refused || chosen.inert || random.chance(0.5)) wanted[parameter] = { name };
    }
    return fitModes(this.machine, operation, chosen, wanted);
  }
}
