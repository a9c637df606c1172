/** Chooses the observers that look at what a call did, on the handles that it touched. */

import { handlesHeld } from '../../model/handle-types.ts';
import type { LinkedOperation } from '../../model/program.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { Random } from '../random.ts';
import type { Call } from '../trace.ts';
import type { BiasedChooser } from './chooser.ts';
import { cueFor, Prompter } from './cue.ts';
import { type Move, type Moves, type Step, variablesOf } from './moves.ts';

const MOST_PROBES = 8;
const ASKED_AGAIN = 0.3;
/** The share of notable calls that every observer gets to look at, up to this many observers. */
const INSPECTED = 0.1;
const MOST_INSPECTORS = 30;
/** Of the lists that are short enough to look at whole, by length. */
const ALL_PLACES = [[], [0], [0, 1], [0, 1, 2]];

export class Prober {
  private random = new Random(0, 0);
  private probes: Step[] = [];
  /** The latest query. */
  private question: Call | undefined;
  private questioner: Move | undefined;
  /** The variables that the sequence may have changed. */
  private changed: number[] = [];
  /** By variable: 1 if it is among those. */
  private readonly isChanged: Uint8Array;
  /** The chance of one more probe after an ordinary call, and after a notable one. */
  private watchfulness = 0;
  private keenness = 0;
  private latest: Move | undefined;
  /** How many more probes of the latest move may be replaced. */
  private spare = 0;
  private refused = false;
  private readonly recorded: number[];
  private readonly spec: Spec;
  private readonly moves: Moves;
  private readonly chooser: BiasedChooser;

  constructor(spec: Spec, moves: Moves, chooser: BiasedChooser) {
    this.isChanged = new Uint8Array(spec.state.length);
    this.spec = spec;
    this.moves = moves;
    this.chooser = chooser;
    this.recorded = variablesOf(
      spec,
      spec.always.map((update) => update.writes),
    );
  }

  get busy(): boolean {
    return this.probes.length > 0;
  }

  begin(random: Random, growing: boolean): void {
    this.random = random;
    this.probes = [];
    this.changed = [];
    this.isChanged.fill(0);
    this.latest = undefined;
    this.question = undefined;
    this.refused = false;
    // Some sequences look seldom, since looking can mend what an implementation has put off.
    this.watchfulness = random.among(growing ? [0.02, 0.1, 0.25] : [0, 0.1, 0.3, 0.5]);
    this.keenness = random.among(growing ? [0.3, 0.6] : [0.5, 0.7, 0.8]);
  }

  next(): Step | undefined {
    return this.probes.pop();
  }

  /** Drops the probes that are waiting. */
  dismiss(): void {
    this.probes = [];
  }

  /** After a probe that the model did not enable. */
  replace(): void {
    if (this.latest !== undefined && this.spare-- > 0) this.lookInto(this.latest);
  }

  /** Half of the time any observer will do, since one that tells little is seldom a witness and may be wrong itself. */
  sweep(): Move | undefined {
    return this.random.chance(0.5) ? this.random.among(this.moves.observers) : this.witnessOf(this.changed);
  }

  heard(query: Call, move: Move): void {
    this.question = query;
    this.questioner = move;
  }

  /** `move` is absent for a call that is not to be followed up. A `notable` one is hard to bring about. */
  after(operation: LinkedOperation, call: Call, move: Move | undefined, notable: boolean): void {
    const { random } = this;
    if (move !== undefined && move.affects.length > 0) {
      for (const variable of move.affects) {
        if (this.isChanged[variable] === 0) this.changed.push(variable);
        this.isChanged[variable] = 1;
      }
      this.chooser.witnessed(this.handlesOf(operation, call));
      this.latest = move;
      this.spare = MOST_PROBES;
      const sequel = !this.busy && random.chance(notable ? 0.3 : 0.05) && this.moves.sequelsOf(move).draw(random);
      if (sequel) this.probes.push(sequel);
      if (notable && random.chance(INSPECTED)) this.inspect(move);
      const interest = notable ? this.keenness : this.watchfulness;
      while (this.probes.length < MOST_PROBES && random.chance(interest) && this.lookInto(move));
      if (!move.observes) this.askAgain(move);
    }
    // What `always` records changes with a refusal, and again with the call after it.
    if (this.recorded.length === 0 || !operation.declared.always) return;
    const refused = call.error !== undefined;
    if ((refused || this.refused) && random.chance(refused ? 0.15 : 0.35)) this.queue(this.recorded);
    this.refused = refused;
  }

  /** The very query that came before a change is the one whose answer a cache would keep. */
  private askAgain({ affects }: Move): void {
    const { question, questioner } = this;
    if (question === undefined || !questioner?.shows.some((variable) => affects.includes(variable))) return;
    this.question = undefined;
    if (!this.random.chance(ASKED_AGAIN)) return;
    const { operation } = question;
    const prompter = new Prompter(cueFor(this.spec.operations[operation] as Operation, question));
    this.probes.push({ operation, aim: questioner.aim, prompter });
  }

  private inspect({ inspection }: Move): void {
    const share = MOST_INSPECTORS / inspection.length;
    this.probes.push(...inspection.filter(() => this.random.chance(share)));
  }

  /** Mostly at what the move should have changed, and sometimes at what it should not. */
  private lookInto(move: Move): boolean {
    return this.queue(this.random.chance(0.8) ? move.affects : this.changed);
  }

  private queue(variables: number[]): boolean {
    const witness = this.witnessOf(variables) ?? this.witnessOf(variables);
    return witness !== undefined && this.probes.push(witness) > 0;
  }

  private witnessOf(variables: number[]): Move | undefined {
    return this.moves.witnessesOf(this.random.among(variables))?.draw(this.random);
  }

  /** The call's handles without its instance; of a long list, the ends and one from between. */
  private handlesOf({ holders, onInstance }: LinkedOperation, { args, firstBorn, endBorn }: Call): number[] {
    const handles: number[] = [];
    for (const holder of holders) {
      if (onInstance && holder.position === 0) continue;
      const value = args[holder.position] as Value;
      if (typeof value === 'number') handles.push(value);
      else {
        const held = handlesHeld(holder, value);
        for (const place of this.spread(held.length)) handles.push(held[place] as number);
      }
    }
    if (endBorn === firstBorn) return handles;
    const taken = handles.length;
    for (const place of this.spread(endBorn - firstBorn)) handles.push(firstBorn + place);
    // What the call made counts as much as all that it took.
    for (let left = taken; left > 1; left--) handles.push(firstBorn);
    return handles;
  }

  private spread(count: number): number[] {
    return ALL_PLACES[count] ?? [0, 1 + this.random.below(count - 2), count - 1];
  }
}
