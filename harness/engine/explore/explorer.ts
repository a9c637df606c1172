/** Makes one random sequence, choosing each call from what the model enables at that point. */

import type { Machine, Result } from '../../model/machine.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Scenario } from '../../spec/spec.ts';
import { type Random, Weighted } from '../random.ts';
import type { Steering } from '../steering/steering.ts';
import type { Call } from '../trace.ts';
import type { Attempt, Caller } from './caller.ts';
import type { Catalogue } from './catalogue.ts';
import type { BiasedChooser } from './chooser.ts';
import { Director, type Episode } from './director.ts';
import { Errands } from './errands.ts';
import { GROWING } from './mix.ts';
import { type Move, Moves, type Step } from './moves.ts';
import { Openings } from './openings.ts';
import { Prober } from './prober.ts';

/** After this many draws in a row that made no call, an episode gives up. A sequence does after a few such. */
const PATIENCE = 20;
const IDLE_EPISODES = 4;
const MOST_INSTANCES = 3;
/** How many draws a goal or a probe gets to come out as it was meant. */
const DRAWS = 3;

const noEpisode = (): Episode => ({ mix: new Weighted(), goal: undefined, building: undefined, until: 0 });

export interface Parts {
  machine: Machine;
  chooser: BiasedChooser;
  caller: Caller;
  catalogue: Catalogue;
  steering: Steering;
}

export class Explorer {
  /** The instance that calls go to; null when there is none, or the spec has none. */
  instance: Value = null;
  readonly moves: Moves;
  /** How often a call makes or destroys an instance beside the one in use. */
  private restlessness = 0;
  /** How many objects of a type this sequence makes before it prefers to work on those. */
  private crowd = 0;
  private readonly machine: Machine;
  private readonly chooser: BiasedChooser;
  private readonly caller: Caller;
  private readonly catalogue: Catalogue;
  private readonly director: Director;
  private readonly errands: Errands;
  private readonly prober: Prober;
  private readonly openings: Openings;
  private readonly play: (opening: Scenario) => Promise<Result>;

  /** It plans without the cases that the caller has abandoned by now. */
  constructor({ machine, chooser, caller, catalogue, steering }: Parts, play: Explorer['play']) {
    const { spec } = machine.program;
    this.machine = machine;
    this.chooser = chooser;
    this.caller = caller;
    this.catalogue = catalogue;
    this.moves = new Moves(spec, catalogue, caller.isAbandoned);
    this.director = new Director(spec, catalogue, this.moves);
    this.errands = new Errands(spec, catalogue, this.moves, steering);
    this.prober = new Prober(spec, this.moves, chooser);
    this.openings = new Openings(spec, catalogue);
    this.play = play;
  }

  favourRare(): void {
    this.director.favourRare(this.caller);
  }

  /** Makes about `length` calls. With `focus`, the mix is built around that operation and what destroys its handles. */
  async wander(random: Random, length: number, focus?: number): Promise<Result> {
    this.begin(random, length, focus);
    const opening = focus === undefined ? this.openings.draw(random, length) : undefined;
    return (opening && (await this.open(opening))) ?? this.walk(random, length);
  }

  /** Starts a sequence whose calls lead up to this move. They end with it, unless `length` calls do not get there. */
  seek(random: Random, move: Move, length: number): Promise<Result> {
    this.begin(random, length, undefined);
    this.restlessness = 0;
    this.director.insist(move);
    return this.walk(random, length, move);
  }

  /** Makes about `length` further calls, which build on what this move did to these handles. */
  goOn(random: Random, move: Move, handles: number[], length: number): Promise<Result> {
    this.prober.dismiss();
    this.director.insist(undefined);
    this.director.follow(move);
    for (const handle of handles) this.chooser.note(handle);
    return this.walk(random, this.machine.calls.length + length);
  }

  private begin(random: Random, length: number, focus: number | undefined): void {
    const { chooser, director, errands, prober } = this;
    const growing = length >= GROWING;
    chooser.begin(random, growing);
    director.begin(random, length, focus);
    errands.begin(random);
    prober.begin(random, growing);
    this.caller.variety = random.among([0, 0.1, 0.3, 0.7]);
    this.instance = null;
    this.restlessness = random.chance(0.12) ? 0.04 : 0;
    this.crowd = random.among(growing ? [4, 12, 40, 150] : [2, 3, 5, 6, 10]);
  }

  private async walk(random: Random, length: number, until?: Move): Promise<Result> {
    const { machine, chooser, director, errands, prober } = this;
    const growing = length >= GROWING;
    const sweepFrom = until ? length : length - Math.min(Math.floor(length / 8), 40);
    let episode = noEpisode();
    for (let idle = 0; machine.calls.length < length && idle < PATIENCE * IDLE_EPISODES; idle++) {
      const made = machine.calls.length;
      if (made >= episode.until || idle % PATIENCE === PATIENCE - 1) {
        episode = director.nextEpisode(made);
        chooser.changeHabits(growing && episode.goal === undefined ? 0.7 : episode.building === 'pump' ? 0.4 : 0.15);
      }
      const lifecycle = this.lifecycle(random);
      if (lifecycle === undefined && this.instance === null && machine.table.types.instance >= 0) break;
      const probe = lifecycle || until ? undefined : prober.next();
      // The last calls look over everything that the sequence has changed.
      const sweep = made >= sweepFrom && idle < 8 && !lifecycle && !probe ? prober.sweep() : undefined;
      const errand = lifecycle || probe || sweep ? undefined : errands.next();
      const step = lifecycle ?? probe ?? sweep ?? errand ?? episode.mix.draw(random);
      if (step === undefined) break;
      if (step !== episode.goal && !probe && !sweep && this.isIdle(step, episode, step === errand, random)) continue;

      let result = this.attempt(step, step === probe, step === episode.goal);
      if (result instanceof Promise) result = await result;
      if (result === 'unable' || result === 'blocked') {
        if (probe) prober.replace();
        else if (!sweep) errands.prepareFor(step, result, step === episode.goal);
        continue;
      }
      if (result !== undefined) return result;
      idle = -1;
      const call = machine.calls[made] as Call;
      this.digest(call, episode, step === probe);
      if (until !== undefined && call.operation === until.operation && call.case === until.aim) break;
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

  /** Makes the calls of an opening, and takes them in as if they had been drawn. */
  private async open(opening: Scenario): Promise<Result> {
    const ending = await this.play(opening);
    if (ending !== undefined) return ending;
    const { calls, program } = this.machine;
    for (const call of calls.filter((it) => !it.automatic)) {
      this.prober.dismiss();
      this.digest(call, noEpisode(), false);
      if (program.operation(call.operation).onInstance) this.instance = call.args[0] ?? null;
      this.director.follow(this.moves.find(call.operation, call.case));
    }
    return undefined;
  }

  private digest(call: Call, episode: Episode, probing: boolean): void {
    const { operation, firstBorn, endBorn } = call;
    if (endBorn > firstBorn)
      this.chooser.born(firstBorn, endBorn, (this.machine.program.firstCase[operation] as number) + call.case);
    const move = this.moves.find(operation, call.case);
    if (move !== undefined) this.errands.done(move);
    this.chooser.keys.note(call, move !== undefined && move.affects.length > 0);
    const scarce = move === episode.goal || this.caller.rarity(operation, call.case) > 1;
    const notable = (scarce && !episode.building) || (call.modes !== undefined && call.error !== undefined);
    if (move?.observes) this.prober.heard(call, move);
    this.prober.after(
      this.machine.program.operation(operation),
      call,
      probing && move?.observes ? undefined : move,
      notable,
    );
  }

  /** Turns to a live instance, and now and then gives a call that makes or destroys one. */
  private lifecycle(random: Random): Step | undefined {
    const { restlessness } = this;
    const { table } = this.machine;
    if (table.types.instance < 0) return undefined;
    const { constructors, destructors } = this.catalogue;
    const live = table.liveOf(table.types.instance);
    let candidates = constructors;
    if (live.length === 0) this.instance = null;
    else {
      if (!table.isLive(this.instance as number) || (live.length > 1 && !this.prober.busy && random.chance(0.15)))
        this.instance = random.among(live);
      if (restlessness === 0 || !random.chance(restlessness)) return undefined;
      if (live.length >= MOST_INSTANCES || !random.chance(live.length === 1 ? 0.8 : 0.3)) candidates = destructors;
    }
    return candidates.length > 0 ? { operation: random.among(candidates) } : undefined;
  }

  private population(type: number): number {
    const { table } = this.machine;
    const scope = this.instance === null ? table.outer : table.binding(this.instance as number).inner;
    return scope?.live[type]?.length ?? 0;
  }

  /** Few objects get rich histories, and keep the model cheap. Those made from others of their kind get more room. */
  private isIdle(step: Step, { building }: Episode, wanted: boolean, random: Random): boolean {
    const { creates, takes, role } = this.catalogue.profile(step.operation);
    const [type] = creates;
    if (type === undefined || role !== 'mutator') return this.errands.isSettled(step) && random.chance(0.9);
    const crowd = building === 'pump' ? 3 * this.crowd + 6 : this.crowd;
    return (
      this.population(type) >= (takes.includes(type) ? 4 * crowd + 60 : crowd) && random.chance(wanted ? 0.5 : 0.95)
    );
  }

  /** A `strict` one gets several draws to come out in its case. */
  attempt({ operation, aim, prompter }: Step, probing: boolean, strict: boolean): Attempt {
    const { needs, role } = this.catalogue.profile(operation);
    const observer = role === 'observer';
    for (const type of needs) if (this.population(type) === 0) return 'unable';
    const target = aim === undefined ? undefined : this.machine.program.operation(operation).cases[aim];
    const draws = probing || strict || observer ? DRAWS : 1;
    this.chooser.prompter = prompter;
    const pending = this.caller.attempt(operation, this.instance, probing, target, draws);
    this.chooser.prompter = undefined;
    return pending;
  }
}
