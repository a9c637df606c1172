/** Proposes the chosen calls of a trace again, perhaps with one edit. Calls that the spec no longer admits are left out. */
import { mapHandles } from '../../model/handle-types.ts';
import type { LinkedCase } from '../../model/linked.ts';
import { allCases } from '../../model/profile.ts';
import { type Call, type Choice, chosenCalls, operationOf, type Trace } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { isUnknownCase } from '../../spec/ruled.ts';
import type { Parameter } from '../../spec/spec.ts';
import type { Edit, Variant } from '../jobs.ts';
import type { Calls, Proposal } from '../worker/loop.ts';
import { goalIn, reach } from './reach.ts';
import { isObstacle, type Search } from './search.ts';

/** An input's old value, and its new one. */
export interface Swap {
  name: string;
  from: Value;
  to: Value;
}

/** A number is taken for the same key only under the same name, since shrinking has made most of them 0. */
export function swapped(inputs: Parameter[], args: Value[], swaps: Swap[]): (Value | undefined)[] {
  return inputs.map(({ name, type }, at) => {
    const isIt = (it: Swap): boolean => it.from === args[at] && (it.name === name || typeof it.from === 'string');
    return (type.kind === 'scalar' ? swaps.find(isIt)?.to : undefined) ?? args[at];
  });
}

export class Replay {
  /** From the trace's handles to this run's. */
  readonly handles = new Map<number, number>();
  private readonly search: Search;
  private readonly trace: Trace;
  private readonly edit: Edit | undefined;
  private readonly inDomain: boolean;
  private swaps: Swap[] = [];

  constructor(search: Search, { trace, edit }: Variant, inDomain: boolean) {
    this.search = search;
    this.trace = trace;
    this.edit = edit;
    this.inDomain = inDomain;
  }

  /** `before` sees each proposal first, with the call that it stands for. */
  *calls(before?: (proposal: Proposal, recorded: Call) => void): Calls {
    const { search, edit } = this;
    for (const recorded of chosenCalls(this.trace)) {
      const edited = edit?.at === recorded.origin ? edit : undefined;
      if (edited?.kind === 'insert') yield* this.insertBefore(recorded);
      const proposal = edited?.kind === 'redraw' ? this.redrawn(recorded, edited) : this.again(recorded);
      if (proposal === undefined) continue;
      if (edited?.kind === 'redraw' && edited.aim === undefined) this.carry(recorded, proposal);
      proposal.origin = recorded.origin;
      proposal.modes = recorded.modes && search.means.loop.passing.fit(proposal, recorded.modes);
      before?.(proposal, recorded);
      const call = yield* search.submit(proposal);
      if (call) this.pairHandles(recorded, call);
    }
  }

  /** Undefined for a value that needs a handle which this run lacks. */
  private argsOf({ operation, args }: Call): (Value | undefined)[] {
    const { inputs } = this.search.means.oracle.operation(operation).declared;
    return swapped(inputs, args, this.swaps).map((arg, at) =>
      arg === undefined ? undefined : mapHandles((inputs[at] as Parameter).type, arg, (it) => this.handles.get(it)),
    );
  }

  /** The later calls turn to the keys and objects that a redrawn call has now, or they would show nothing of it. */
  private carry(recorded: Call, { operation, args }: Proposal): void {
    for (const [at, { name, type }] of operation.declared.inputs.entries()) {
      const [from = null, to = null] = [recorded.args[at], args[at]];
      if (type.kind === 'handle') this.handles.set(from as number, to as number);
      else if (type.kind === 'scalar') this.swaps = [...this.swaps, { name, from, to }];
    }
  }

  private again(recorded: Call): Proposal | undefined {
    const { oracle, solver, present } = this.search.means;
    const args = this.argsOf(recorded) as Value[];
    if (!present[recorded.operation] || (args as unknown[]).includes(undefined)) return undefined;
    const operation = oracle.operation(recorded.operation);
    const { drawn } = recorded;
    const mapped = (choice: Choice): Choice =>
      typeof choice === 'number'
        ? choice
        : { ...choice, value: mapHandles(choice.type, choice.value, (it) => this.handles.get(it)) ?? null };
    const choices = drawn?.choices.map((made) => made?.map(mapped)) ?? [];
    const aim = operation.cases[drawn?.aim ?? -1];
    const call: Proposal | undefined =
      this.inDomain && aim ? solver.again(operation, aim, { args, choices }) : oracle.admit(operation, args);
    if (call && drawn) call.drawn ??= { aim: drawn.aim, choices };
    // A change to the trace must not lead a call into a case that no source would have chosen.
    const strayed = this.inDomain && call?.chosen.index !== recorded.case && recorded.case >= 0;
    return call && strayed && !this.search.isChoosable(call.chosen) ? undefined : call;
  }

  private redrawn(
    recorded: Call,
    { aim, position, favourites = [] }: Extract<Edit, { kind: 'redraw' }>,
  ): Proposal | undefined {
    const { search } = this;
    const { oracle, catalogue } = search.means;
    const goal = aim === undefined ? catalogue.caseOf(recorded) : allCases(oracle.spec)[aim];
    if (goal === undefined) return undefined;
    const args = position === undefined ? undefined : this.argsOf(recorded).with(position, undefined);
    const mapped = favourites.flatMap((it) => {
      const value = it.kind === 'handle' ? this.handles.get(it.value as number) : it.value;
      return value === undefined ? [] : [{ ...it, value, insistent: true }];
    });
    this.turnTo(recorded);
    const mayChange = (it: LinkedCase) =>
      it.writes.length > 0 || isUnknownCase(operationOf(oracle.spec, it), it.declared);
    const accepts = aim === undefined ? undefined : (it: LinkedCase) => search.isChoosable(it) && mayChange(it);
    const found = search.find(goal, { ...(args && { args }), favourites: mapped, accepts });
    return isObstacle(found) ? undefined : found;
  }

  /** Half of the time, calls that write what the recorded one works on. */
  private *insertBefore(recorded: Call): Calls {
    const { search } = this;
    const { random } = search;
    const { catalogue } = search.means;
    const goal = catalogue.caseOf(recorded);
    const related = goal !== undefined && random.chance(0.5);
    this.turnTo(recorded);
    // Many a call fails only on an instance that holds nothing yet, and what cures one tends to cure the next.
    const cure = goalIn(search, random.among(search.means.avoidance.allCures()));
    if (cure && cure.operation !== recorded.operation && random.chance(0.4) && (yield* reach(search, cure))) return;
    const { types } = search.means.oracle.table;
    const lacking = [...types.lineage.keys()].filter(
      (it) => it !== types.instance && search.population(it).length === 0,
    );
    const maker = lacking.length > 0 && random.chance(0.6) && catalogue.makersOf(random.among(lacking)).draw(random);
    if (maker && maker.operation !== recorded.operation && (yield* reach(search, maker)) && random.chance(0.6)) return;
    for (let left = random.among([1, 2, 4, 8, 16]); left > 0; left--) {
      const variable = related ? catalogue.mattersTo(goal).draw(random) : undefined;
      const other =
        variable === undefined
          ? random.among(random.among([catalogue.changes, catalogue.queries]))
          : catalogue.writersOf(variable).draw(random);
      if (other === undefined || other.operation === recorded.operation || catalogue.constructors.includes(other))
        continue;
      yield* related
        ? reach(search, other)
        : search.attempt(other, { accepts: (it) => search.isChoosable(it) && !it.declared.ends });
    }
  }

  private turnTo(recorded: Call): void {
    const { search } = this;
    const instance = this.handles.get(recorded.args[0] as number);
    if (
      search.means.oracle.spec.operations[recorded.operation]?.onInstance &&
      search.instances.includes(instance as number)
    )
      search.instance = instance as number;
  }

  /** Pairs the handles that a call gave then and gives now, by type and order. */
  private pairHandles(recorded: Call, call: Call): void {
    const { bindings } = this.search.means.oracle.table;
    const next = new Map<number, number>();
    for (let old = recorded.firstBorn; old < recorded.endBorn; old++) {
      const type = this.trace.handles[old] as number;
      let now = next.get(type) ?? call.firstBorn;
      while (now < call.endBorn && bindings[now]?.type !== type) now++;
      if (now < call.endBorn) this.handles.set(old, now);
      next.set(type, now + 1);
    }
  }
}
