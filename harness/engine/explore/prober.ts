/** Chooses the observers that look at what a call did, on the handles that it touched. */
import type { Parameter, Spec } from '../../spec/spec.ts';
import { eachHandle } from '../model/handle-types.ts';
import { Random } from '../random.ts';
import type { Call } from '../trace.ts';
import type { BiasedChooser } from './chooser.ts';
import type { Move, Moves } from './moves.ts';

const MOST_PROBES = 8;
/** The share of notable calls that every observer gets to look at, up to this many observers. */
const INSPECTED = 0.1;
const MOST_INSPECTORS = 30;

export class Prober {
  private random = new Random(0, 0);
  private probes: Move[] = [];
  /** The variables that the sequence may have changed. */
  private changed: string[] = [];
  /** The chance of one more probe after an ordinary call, and after a notable one. */
  private watchfulness = 0;
  private keenness = 0;
  private latest: Move | undefined;
  /** How many more probes of the latest move may be replaced. */
  private spare = 0;
  private refused = false;
  private readonly recorded: string[];
  private readonly spec: Spec;
  private readonly moves: Moves;
  private readonly chooser: BiasedChooser;

  constructor(spec: Spec, moves: Moves, chooser: BiasedChooser) {
    this.spec = spec;
    this.moves = moves;
    this.chooser = chooser;
    this.recorded = spec.always.map((update) => update.writes);
  }

  get busy(): boolean {
    return this.probes.length > 0;
  }

  begin(random: Random, growing: boolean): void {
    this.random = random;
    this.probes = [];
    this.changed = [];
    this.latest = undefined;
    this.refused = false;
    // Some sequences look seldom, since looking can mend what an implementation has put off.
    this.watchfulness = random.among(growing ? [0.02, 0.1, 0.25] : [0, 0.1, 0.3, 0.5]);
    this.keenness = random.among(growing ? [0.3, 0.6] : [0.5, 0.7, 0.8]);
  }

  next(): Move | undefined {
    return this.probes.pop();
  }

  /** After a probe that the model did not enable. */
  replace(): void {
    if (this.latest !== undefined && this.spare-- > 0) this.lookInto(this.latest);
  }

  sweep(): Move | undefined {
    return this.witnessOf(this.changed);
  }

  /** `move` is absent for a call that is not to be followed up. A `notable` one is hard to bring about. */
  after(call: Call, move: Move | undefined, notable: boolean): void {
    const { random } = this;
    if (move !== undefined && move.affects.length > 0) {
      for (const variable of move.affects) if (!this.changed.includes(variable)) this.changed.push(variable);
      this.chooser.witnessed(this.handlesOf(call));
      this.latest = move;
      this.spare = MOST_PROBES;
      const sequel = !this.busy && random.chance(notable ? 0.3 : 0.05) && this.moves.sequelsOf(move).draw(random);
      if (sequel) this.probes.push(sequel);
      if (notable && random.chance(INSPECTED)) this.inspect(move);
      const interest = notable ? this.keenness : this.watchfulness;
      while (this.probes.length < MOST_PROBES && random.chance(interest) && this.lookInto(move));
    }
    // What `always` records changes with a refusal, and again with the call after it.
    if (this.recorded.length === 0 || !this.spec.operations[call.operation]?.always) return;
    const refused = call.error !== undefined;
    if ((refused || this.refused) && random.chance(refused ? 0.15 : 0.35)) this.queue(this.recorded);
    this.refused = refused;
  }

  private inspect({ inspection }: Move): void {
    const share = MOST_INSPECTORS / inspection.length;
    this.probes.push(...inspection.filter(() => this.random.chance(share)));
  }

  /** Mostly at what the move should have changed, and sometimes at what it should not. */
  private lookInto(move: Move): boolean {
    return this.queue(this.random.chance(0.8) ? move.affects : this.changed);
  }

  private queue(variables: string[]): boolean {
    const witness = this.witnessOf(variables) ?? this.witnessOf(variables);
    return witness !== undefined && this.probes.push(witness) > 0;
  }

  private witnessOf(variables: string[]): Move | undefined {
    return this.moves.witnessesOf(this.random.among(variables))?.draw(this.random);
  }

  /** The call's handles without its instance; of a long list, the ends and one from between. */
  private handlesOf({ operation, args, firstBorn, endBorn }: Call): number[] {
    const { inputs = [], onInstance } = this.spec.operations[operation] ?? {};
    const handles: number[] = [];
    const add = (handle: number): void => void handles.push(handle);
    const thin = (from: number): void => {
      const between = handles.length - from - 2;
      if (between > 1) handles.splice(from + 1, between, handles[from + 1 + this.random.below(between)] as number);
    };
    for (let position = onInstance ? 1 : 0; position < inputs.length; position++) {
      const { type } = inputs[position] as Parameter;
      const from = handles.length;
      eachHandle(type, args[position] ?? null, add);
      thin(from);
    }
    const from = handles.length;
    for (let born = firstBorn; born < endBorn; born++) add(born);
    thin(from);
    // What the call made counts as much as all that it took.
    if (endBorn > firstBorn) for (let left = from; left > 1; left--) add(firstBorn);
    return handles;
  }
}
