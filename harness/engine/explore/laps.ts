/** Makes the calls of a drill. A lap is one call of its case, the star, after one that makes a new handle for it. */

import { handlesHeld } from '../../model/handle-types.ts';
import type { Result } from '../../model/machine.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { type Drill, lengthOf } from '../drills.ts';
import type { Random } from '../random.ts';
import { type Call, chosenCalls } from '../trace.ts';
import { type Cue, Prompter } from './cue.ts';
import type { Explorer, Parts } from './explorer.ts';
import type { Move, Step } from './moves.ts';

export class Laps {
  /** Why the sequence is over. */
  ending: Result;
  star: Move;
  /** What is wanted of the star, besides its handles and its number. */
  manner: Pick<Cue, 'options' | 'largeness'> = {};
  /** Of the latest call. */
  prompter: Prompter | undefined;
  /** The cue of each lap that has not been undone, with the handle that the lap made. */
  readonly made: Cue[] = [];
  private readonly parts: Parts;
  private readonly explorer: Explorer;
  private readonly random: Random;
  private readonly drill: Drill;
  /** By input: the handle that the star first had there. */
  private readonly anchors: (number | undefined)[] = [];
  private maker: Step | undefined;
  private newest: number | undefined;
  private count = 0;

  constructor(parts: Parts, explorer: Explorer, random: Random, drill: Drill, star: Move) {
    this.parts = parts;
    this.explorer = explorer;
    this.random = random;
    this.drill = drill;
    this.star = star;
  }

  get spent(): boolean {
    return this.ending !== undefined || this.parts.machine.calls.length >= lengthOf(this.drill);
  }

  /** From the call that the approach has led to. If that was in another case of the operation, that case is the star. */
  takeAnchors(): boolean {
    const { machine, catalogue } = this.parts;
    const { operation } = this.star;
    const calls = chosenCalls(machine.trace());
    const first = calls.findLast((call) => call.operation === operation && call.error === undefined);
    const star = first && this.explorer.moves.find(operation, first.case);
    if (this.spent || first === undefined || star === undefined) return false;
    this.star = star;
    const { holders, onInstance } = machine.program.operation(operation);
    for (const holder of holders.slice(onInstance ? 1 : 0)) {
      const value = first.args[holder.position] as Value;
      this.anchors[holder.position] = typeof value === 'number' ? value : handlesHeld(holder, value)[0];
    }
    this.newest = this.anchors[this.drill.fresh] ?? (first.endBorn > first.firstBorn ? first.firstBorn : undefined);
    const model = this.anchors[this.drill.fresh];
    if (model === undefined) return this.drill.fresh < 0;
    // A handle that is made as the first one was is likely to suit the same case.
    const origin = calls.find(({ firstBorn, endBorn }) => firstBorn <= model && model < endBorn);
    const starters = catalogue.starters[machine.table.binding(model).type] ?? [];
    if (origin?.endBorn === model + 1 && origin.firstBorn === model && starters.includes(origin.operation))
      this.maker = { operation: origin.operation, aim: origin.case };
    else if (starters.length > 0) this.maker = { operation: this.random.among(starters) };
    return this.maker !== undefined;
  }

  /** The call, if it was made and succeeded. */
  async make(step: Step, cue: Cue, probing = false): Promise<Call | undefined> {
    const { machine } = this.parts;
    if (this.spent) return undefined;
    const number = machine.calls.length;
    this.prompter = new Prompter({ largeness: 0, ...cue });
    const pending = this.explorer.attempt(
      { operation: step.operation, aim: step.aim, prompter: this.prompter },
      probing,
      true,
    );
    const result = pending instanceof Promise ? await pending : pending;
    if (result !== 'unable' && result !== 'blocked') this.ending = result;
    const call = machine.calls[number];
    return call?.error === undefined ? call : undefined;
  }

  /** Makes the lap's new handle, if it has one. */
  async prepare(): Promise<Cue | undefined> {
    const { fresh, previous } = this.drill;
    const number = this.count++;
    const handles = [...this.anchors];
    if (previous >= 0) handles[previous] = this.newest;
    if (this.maker !== undefined) {
      const call = await this.make(this.maker, { handles: [], number });
      if (call === undefined || call.endBorn === call.firstBorn) return undefined;
      handles[fresh] = call.firstBorn;
      this.newest = call.firstBorn;
    }
    return { handles: handles.filter((it) => it !== undefined), number };
  }

  /** Calls the star with what `prepare` gave. */
  async complete(cue: Cue | undefined): Promise<boolean> {
    const call = cue && (await this.make(this.star, { ...cue, ...this.manner }));
    if (cue === undefined || call === undefined) return false;
    const born = call.endBorn > call.firstBorn ? [call.firstBorn] : [];
    if (this.maker === undefined) this.newest = born[0] ?? this.newest;
    this.made.push({ ...cue, handles: [...born, ...cue.handles] });
    return true;
  }

  async next(): Promise<boolean> {
    return this.complete(await this.prepare());
  }
}
