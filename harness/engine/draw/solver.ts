/** Finds arguments that bring a call into a case, or says what in the state stands in the way. */
import { handlesIn } from '../../model/handle-types.ts';
import type { LinkedCase, LinkedOperation } from '../../model/linked.ts';
import type { Oracle } from '../../model/oracle.ts';
import type { CaseProfile } from '../../model/profile.ts';
import type { Choice } from '../../model/trace.ts';
import { type Conditions, type Test, testsIn } from '../../spec/expression/condition.ts';
import { ModelError, type Value } from '../../spec/expression/frame.ts';
import type { Parameter } from '../../spec/spec.ts';
import { AIM } from '../tuning.ts';
import type { Proposal } from '../worker/loop.ts';
import { type Atom, atomsIn } from './atoms.ts';
import { Domains } from './domains.ts';
import { isHarmless } from './harmless.ts';
import { Remedies } from './remedies.ts';
import type { Values } from './values.ts';

export interface Wishes {
  /** To be used wherever they are on offer. */
  favourites?: readonly Atom[] | undefined;
  /** By input. */
  args?: readonly (Value | undefined)[];
  /** Whether a call in this other case of the operation will do too. */
  accepts?: ((chosen: LinkedCase) => boolean) | undefined;
  /** The case is one of several that would do, so it is not worth mending arguments for. */
  casual?: boolean;
}

export interface Obstacle {
  /** The variables that would have to change, and the handle types of which it may take more. */
  variables: readonly string[];
  handles: number[];
  test?: Test | undefined;
  /** How far that test is from turning. */
  gap?: number | undefined;
  /** What the nearest call had. */
  favourites: Atom[];
}

interface Draft {
  args: Value[];
  choices: (Choice[] | undefined)[];
}

export class Solver {
  private readonly oracle: Oracle;
  private readonly values: Values;
  private readonly domains: Domains;
  private readonly remedies: Remedies;
  private readonly conditions: (Conditions | null)[];
  private readonly boundaries: Test[][] = [];

  constructor(oracle: Oracle, values: Values, conditions: (Conditions | null)[]) {
    this.oracle = oracle;
    this.values = values;
    this.conditions = conditions;
    this.domains = new Domains(values, oracle.frame);
    this.remedies = new Remedies(oracle, values);
  }

  /** `allows` has the last word on each call. */
  solve(goal: CaseProfile, instance: Value, wishes: Wishes, allows: (call: Proposal) => boolean): Proposal | Obstacle {
    const { oracle, values, remedies } = this;
    const operation = oracle.operation(goal.operation);
    const aim = operation.cases[goal.index] as LinkedCase;
    const { favourites = [], args = [], accepts, casual } = wishes;
    const suits = (call: Proposal | undefined): call is Proposal =>
      call !== undefined && (call.chosen === aim || accepts?.(call.chosen) === true) && allows(call);
    const fresh = (): Draft | number => {
      values.favour(favourites);
      return this.draw(operation, aim, instance, args);
    };
    let obstacle: Obstacle = { variables: goal.needs, handles: [], favourites: [] };
    let dull: Proposal | undefined;
    let draft = fresh();
    for (let left = AIM.tries - 1; left >= 0; left--) {
      if (typeof draft === 'number') {
        const { type, from } = operation.declared.inputs[draft] as Parameter;
        const variables = (goal.declared.given[operation.declared.inputs[draft]?.name ?? ''] ?? from)?.reads ?? [];
        if (!obstacle.test)
          obstacle = { variables, handles: oracle.table.types.within(type), favourites: [...favourites] };
        // Other choices for the earlier inputs may leave this one more.
        if (variables.length === 0 || casual || left < AIM.tries - 2) break;
        draft = fresh();
        continue;
      }
      const call = this.admit(operation, aim, draft);
      const { chosen } = call ?? {};
      if (suits(call)) {
        if (!this.isDull(call) || left === 0 || values.random.chance(0.35))
          return this.nudged(call, draft, wishes, suits);
        dull = call;
        draft = fresh();
        continue;
      }
      if (casual && left < AIM.tries - 1) break;
      const test = casual ? undefined : this.unmet(operation, aim, chosen);
      const gap = test && Math.abs(remedies.gap(test) ?? Number.NaN);
      if (test && !(test === obstacle.test && (gap as number) >= (obstacle.gap as number))) {
        const own = atomsIn(oracle.spec, { operation: operation.index, args: draft.args });
        obstacle = { variables: test.value.reads, handles: [], test, gap, favourites: own };
      }
      const position = values.random.among(test?.inputs.filter((it) => it > 0 || !operation.declared.onInstance) ?? []);
      if (test && position === undefined) break;
      if (left > 0) draft = test ? this.mended(operation, aim, draft, test, position) : fresh();
    }
    return dull ?? obstacle;
  }

  /** A recorded call, with each argument that came from a domain drawn from it again. */
  again(operation: LinkedOperation, aim: LinkedCase, { args, choices }: Draft): Proposal | undefined {
    // Domains are written for live handles, and one that was live in the recorded trace need not be now.
    if (handlesIn(operation.declared.inputs, args).some((it) => !this.oracle.table.isLive(it)))
      return this.admit(operation, aim, { args, choices });
    this.values.favour([]);
    const draft = this.draw(operation, aim, args[0] ?? null, args, choices, (at) => choices[at] === undefined);
    return typeof draft === 'number' ? undefined : this.admit(operation, aim, draft);
  }

  /** The number is the position of an input whose domain has nothing to offer. */
  private draw(
    operation: LinkedOperation,
    aim: LinkedCase,
    instance: Value,
    wanted: readonly (Value | undefined)[],
    earlier: Draft['choices'] = [],
    isKept?: (position: number) => boolean,
  ): Draft | number {
    const { inputs, onInstance } = operation.declared;
    const draft: Draft = { args: [], choices: [] };
    this.oracle.enter(operation, instance);
    this.oracle.frame.args = draft.args;
    for (let at = 0; at < inputs.length; at++) {
      const kept = at === 0 && onInstance ? instance : isKept?.(at) ? wanted[at] : undefined;
      const drawing =
        kept === undefined
          ? this.domains.draw((inputs[at] as Parameter).type, aim.domains[at], wanted[at], earlier[at])
          : { value: kept, choices: earlier[at] };
      if (drawing === undefined) return at;
      draft.args.push(drawing.value);
      draft.choices.push(drawing.choices);
    }
    return draft;
  }

  private admit(operation: LinkedOperation, aim: LinkedCase, { args, choices }: Draft): Proposal | undefined {
    if (!isHarmless(operation, aim, args)) return undefined;
    const call: Proposal | undefined = this.oracle.admit(operation, args);
    if (call) call.drawn = { aim: aim.index, choices };
    return call;
  }

  private unmet({ index }: LinkedOperation, aim: LinkedCase, chosen: LinkedCase | undefined): Test | undefined {
    const { requires, cases } = this.conditions[index] as Conditions;
    const [own, other] = [cases[aim.index], cases[chosen?.index ?? -1]];
    if (chosen === aim || own === undefined) return undefined;
    const test = (chosen ? undefined : this.remedies.unmet(requires, true)) ?? this.remedies.unmet(own, true);
    return test ?? (other && this.remedies.unmet(other, false));
  }

  /** With one argument changed for the sake of a test. Those after it stay, as far as their domains let them. */
  private mended(
    operation: LinkedOperation,
    aim: LinkedCase,
    draft: Draft,
    test: Test,
    position: number,
  ): Draft | number {
    const remedy = this.remedies.remedy(test, position, operation.declared.inputs[position] as Parameter);
    const wanted = (draft.args as (Value | undefined)[]).with(position, remedy);
    const instance = draft.args[0] ?? null;
    return this.draw(operation, aim, instance, wanted, draft.choices.with(position, undefined), (at) => at < position);
  }

  /** Now and then, the same call with an argument on a boundary that the spec draws. */
  private nudged(
    call: Proposal,
    draft: Draft,
    { args }: Wishes,
    suits: (call: Proposal | undefined) => boolean,
  ): Proposal {
    const { operation, chosen, drawn } = call;
    const { requires, cases, branches } = this.conditions[operation.index] as Conditions;
    const { random } = this.values;
    this.boundaries[chosen.serial] ??= [requires, ...cases.slice(0, chosen.index + 1)]
      .flatMap(testsIn)
      .filter(({ numeric, inputs }) => numeric && inputs.length > 0)
      .concat(branches[chosen.index] ?? []);
    const test = random.among(this.boundaries[chosen.serial] as Test[]);
    const position = test && random.among(test.inputs);
    if (!test || args || (position === 0 && operation.declared.onInstance) || !random.chance(AIM.boundary)) return call;
    const aim = operation.cases[drawn?.aim ?? 0] as LinkedCase;
    this.oracle.resume(call);
    const other = this.mended(operation, aim, draft, test, position as number);
    const moved = typeof other === 'number' ? undefined : this.admit(operation, aim, other);
    return suits(moved) ? (moved as Proposal) : call;
  }

  /** A query whose answer is empty, false or zero says little. */
  private isDull(call: Proposal): boolean {
    const { observer, onInstance } = call.operation.declared;
    return observer && call.args.length > Number(onInstance) && this.richness(call) === 0;
  }

  /** How much the answer that is due has in it. */
  richness(call: Proposal): number {
    const [due] = call.chosen.due;
    try {
      const answer = due?.value(this.oracle.resume(call));
      if (Array.isArray(answer) || answer instanceof Set)
        return Math.max(0, (Array.isArray(answer) ? answer.length : answer.size) - 1);
      if (typeof answer === 'number' && due?.type.kind === 'scalar') return Math.abs(answer);
      return Number(answer !== false && answer !== null);
    } catch (error) {
      // The call may yet be refused, and then nothing is due.
      if (error instanceof ModelError) return 1;
      throw error;
    }
  }
}
