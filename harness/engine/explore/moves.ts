/** The cases that a run can aim at, linked by the state variables that one writes and another needs or shows. */

import { overlaps } from '../../model/profile.ts';
import type { Case, Check, Expression, Operation, Spec } from '../../spec/spec.ts';
import { Weighted } from '../random.ts';
import type { Catalogue } from './catalogue.ts';
import type { Prompter } from './cue.ts';

/** An operation to call. Without `aim`, any of its cases will do. */
export interface Step {
  operation: number;
  aim?: number;
  prompter?: Prompter;
}

/** Variables go by their place in the spec's state. */
export interface Move extends Step {
  aim: number;
  weight: number;
  observes: boolean;
  /** The variables that decide whether it can be made. */
  needs: number[];
  /** The variables that its answer depends on. */
  shows: number[];
  /** Those, and the ones that its effect depends on. A variable that concerns few moves matters more to them. */
  matters: Weighted<number>;
  writes: number[];
  /** Those of them that it is a good way to put something into. */
  fills: number[];
  /** What to look at afterwards: what it writes or, if that is nothing, what it should have left alone. */
  affects: number[];
  /** The main case of each observer that shows any of that. */
  inspection: Move[];
}

export function variablesOf({ state }: Spec, names: string[]): number[] {
  return names.map((name) => state.findIndex((variable) => variable.name === name));
}

function readsOf(spec: Spec, expressions: (Expression | undefined)[]): number[] {
  return variablesOf(spec, [...new Set(expressions.flatMap((expression) => expression?.reads ?? []))]);
}

function answerOf({ returns, ensures }: Omit<Check, 'requirement'>): (Expression | undefined)[] {
  return [...ensures, ...returns.flatMap((it) => [it.equals, it.unordered, it.oneOf, it.atLeast, it.atMost, it.size])];
}

function moveOf(spec: Spec, operation: number, aim: number): Move {
  const { inputs, requires, lets, cases, weight, observer } = spec.operations[operation] as Operation;
  const own = cases[aim] as Case;
  const domains = inputs.map((input) => own.given[input.name] ?? input.from);
  const shared = [...lets, ...own.lets].map((it) => it.value);
  const writesOf = (some: Case[]): number[] =>
    variablesOf(spec, [...new Set(some.flatMap((it) => it.updates.map((u) => u.writes)))]);
  const writes = writesOf([own]);
  const affected = writes.length > 0 || observer ? writes : writesOf(cases.filter((it) => it.weight > 0));
  return {
    operation,
    aim,
    weight: weight * own.weight * (own.ends ? 0.2 : 1),
    observes: observer,
    needs: readsOf(spec, [...domains, ...requires, own.when]),
    shows: readsOf(spec, [...shared, ...answerOf(own), ...own.also.flatMap(answerOf), own.fails && own.when]),
    matters: new Weighted(),
    writes,
    fills: [],
    affects: affected,
    inspection: [],
  };
}

/** Of each operation's moves, the one with the most weight. */
function mainCases(moves: Move[]): Move[] {
  const lightestFirst = moves.toSorted((a, b) => a.weight - b.weight);
  return [...new Map(lightestFirst.map((move) => [move.operation, move])).values()];
}

/** By variable. */
type Index = (Weighted<Move> | undefined)[];

function enter(index: Index, variable: number, move: Move, weight: number): void {
  index[variable] ??= new Weighted();
  index[variable].add(move, weight);
}

export class Moves {
  readonly all: Move[] = [];
  /** The main case of each observer. */
  readonly observers: Move[];
  private readonly byOperation: Move[][] = [];
  private readonly byCase: (Move | undefined)[][] = [];
  private readonly writers: Index = [];
  private readonly sequels = new Map<Move, Weighted<Move>>();
  private readonly witnesses: Index = [];
  private readonly spec: Spec;
  private readonly catalogue: Catalogue;

  constructor(spec: Spec, catalogue: Catalogue, isAbandoned: (operation: number, aim: number) => boolean) {
    this.spec = spec;
    this.catalogue = catalogue;
    for (const operation of catalogue.ordinary) {
      const { cases } = spec.operations[operation] as Operation;
      const byCase = cases.map((it, aim) =>
        it.misuse || it.weight === 0 || isAbandoned(operation, aim) ? undefined : moveOf(spec, operation, aim),
      );
      this.byCase[operation] = byCase;
      this.byOperation[operation] = byCase.filter((move) => move !== undefined);
      this.all.push(...this.of(operation));
    }
    const lasting = this.all.filter((move) => !this.caseOf(move).ends);
    this.indexWriters(lasting);
    const observing = lasting.filter((move) => move.observes);
    this.observers = mainCases(observing);
    this.indexWitnesses(observing);
    this.weighMatters();
    for (const move of this.all) this.planProbes(move);
  }

  of(operation: number): Move[] {
    return this.byOperation[operation] ?? [];
  }

  find(operation: number, aim: number): Move | undefined {
    return this.byCase[operation]?.[aim];
  }

  /** The changes that can be made to the handles of this move. Those that depend on what it did count for more. */
  sequelsOf(move: Move): Weighted<Move> {
    let sequels = this.sequels.get(move);
    if (sequels !== undefined) return sequels;
    sequels = new Weighted();
    const types = new Set(this.catalogue.profile(move.operation).touches);
    const affected = new Set(move.affects);
    for (const next of this.all) {
      const { takes } = this.catalogue.profile(next.operation);
      const closeness =
        (overlaps(next.needs, affected) ? 3 : 0) +
        (takes.every((type) => types.has(type)) && overlaps(takes, types) ? 1 : 0);
      if (!next.observes) sequels.add(next, closeness * next.weight ** 0.75);
    }
    this.sequels.set(move, sequels);
    return sequels;
  }

  /** The changes that may take back what this move does, on no other kinds of handle than its own. */
  undoersOf(move: Move): Move[] {
    const { touches, creates } = this.catalogue.profile(move.operation);
    return this.all.filter((other) => {
      const { takes } = this.catalogue.profile(other.operation);
      const { destroys, ends, creates: made } = this.caseOf(other);
      const fits = other.operation !== move.operation && takes.every((type) => touches.includes(type));
      if (!fits || other.observes || ends || made.length > 0) return false;
      if (destroys.length > 0) return overlaps(takes, new Set(creates));
      return overlaps(other.writes, new Set(move.writes));
    });
  }

  writersOf(variable: number | undefined): Weighted<Move> | undefined {
    return variable === undefined ? undefined : this.writers[variable];
  }

  witnessesOf(variable: number | undefined): Weighted<Move> | undefined {
    return variable === undefined ? undefined : this.witnesses[variable];
  }

  private caseOf({ operation, aim }: Move): Case {
    return this.spec.operations[operation]?.cases[aim] as Case;
  }

  private indexWriters(moves: Move[]): void {
    const creates = (move: Move): boolean => this.caseOf(move).creates.length > 0;
    const changes = (move: Move): boolean => !creates(move) && this.caseOf(move).destroys.length === 0;
    const changeable = new Set(moves.filter(changes).flatMap((move) => move.writes));
    for (const move of moves) {
      // A creator mostly gives its object an empty entry, for other calls to fill.
      move.fills = move.writes.filter((variable) => changes(move) || (creates(move) && !changeable.has(variable)));
      // One that writes many variables does little for each.
      const weight = move.weight / move.writes.length;
      for (const variable of move.writes) {
        enter(this.writers, variable, move, move.fills.includes(variable) ? weight : weight / 10);
      }
    }
  }

  /** Observers get much the same chances, however many cases they have, as any of them may be the faulty one. */
  private indexWitnesses(moves: Move[]): void {
    for (const move of moves) {
      const total = this.of(move.operation).reduce((sum, { weight }) => sum + weight, 0);
      // A list says more than a count or a flag does.
      const detail = this.spec.operations[move.operation]?.outputs.some(({ type }) => type.kind === 'list') ? 2 : 1;
      const weight = (detail * move.weight) / total ** 0.7 / Math.sqrt(move.shows.length);
      for (const variable of move.shows) enter(this.witnesses, variable, move, weight);
    }
  }

  private weighMatters(): void {
    const concerns = this.all.map((move) => {
      const effects = readsOf(
        this.spec,
        this.caseOf(move).updates.map((update) => update.value),
      );
      return { move, variables: new Set([...move.needs, ...move.shows, ...move.affects, ...effects]) };
    });
    const users = new Map<number, Set<number>>();
    for (const { move, variables } of concerns) {
      for (const variable of variables) users.set(variable, (users.get(variable) ?? new Set()).add(move.operation));
    }
    for (const { move, variables } of concerns) {
      for (const variable of variables) {
        // One that no observer shows is the model's own bookkeeping.
        if (!this.witnesses[variable] && !move.needs.includes(variable)) continue;
        const central = move.shows.includes(variable) || move.affects.includes(variable);
        move.matters.add(variable, (central ? 3 : 1) / Math.sqrt(Math.max(6, users.get(variable)?.size ?? 0)));
      }
    }
  }

  private planProbes(move: Move): void {
    const visible = move.affects.map((variable) => ({ variable, by: this.witnesses[variable]?.items ?? [] }));
    // A variable that many observers show is listed several times, and one that none shows is left out.
    move.affects = visible.flatMap(({ variable, by }) =>
      new Array<number>(Math.round(Math.sqrt(by.length))).fill(variable),
    );
    move.inspection = mainCases(visible.flatMap(({ by }) => by));
  }
}
