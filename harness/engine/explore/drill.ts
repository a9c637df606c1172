/** Repeats one case until what it builds is large, looks at that wherever a size may matter, and takes it down again. */
import { ModelError, type Value } from '../../spec/expression/frame.ts';
import { MAX_STEPS, work } from '../../spec/expression/runtime/work.ts';
import type { Case } from '../../spec/spec.ts';
import { type Drill, lengthOf } from '../drills.ts';
import { handlesHeld } from '../model/handle-types.ts';
import type { Result } from '../model/machine.ts';
import type { Random } from '../random.ts';
import { type Call, chosenCalls } from '../trace.ts';
import { type Cue, Prompter } from './cue.ts';
import type { Explorer, Parts } from './explorer.ts';
import { type Gauge, gaugesOf } from './gauges.ts';
import type { Move, Step } from './moves.ts';

/** How many random calls may go on reaching the case, and how many follow the climb. */
const APPROACH = 60;
const TAIL = 50;
/** The laps in which a drill looks for the choices that grow most, and then those in which a size has to keep growing. */
const TRIAL_LAPS = 6;
const GROWING_LAPS = 3;
const MOST_GAUGES = 3;
const MOST_MISSES = 12;
const MOST_UNDOERS = 6;
/** How many observers look at a threshold, and at the top and the end. */
const WITNESSES = 5;
const MOST_WITNESSES = 30;
/** One expression that takes this many steps ends the climb, as the model would soon take longer than the target. */
const MOST_STEPS = 70_000;
/** Long drills pass some long lists, so that buffers grow past a page or two. */
const SHORT_LAPS = 300;
const LARGENESS = 0.2;
/** For each lap: the limits for calls that make or add many things at once. */
const MOST_HANDLES = 2;
const MOST_ITEMS = 16;

/** Powers of two and of ten, and their neighbours. */
const THRESHOLDS = [100, 1000, 10_000, ...Array.from({ length: 11 }, (_, at) => 16 << at)].flatMap((it) => [
  it - 1,
  it,
  it + 1,
]);

const isCrossing = (from: number, to: number): boolean => THRESHOLDS.some((it) => it <= from !== it <= to);

class Run {
  /** Why the sequence is over. */
  ending: Result;
  private readonly parts: Parts;
  private readonly explorer: Explorer;
  private readonly random: Random;
  private readonly drill: Drill;
  private star: Move;
  /** By input: the handle that the star first had there. */
  private anchors: (number | undefined)[] = [];
  private maker: Step | undefined;
  private newest: number | undefined;
  private laps = 0;
  /** The cue of each lap that has not been undone, with the handle that the lap made. */
  private readonly made: Cue[] = [];
  /** The sizes that the star grows, and its way through the domains that does so. */
  private gauges: Gauge[] = [];
  private options: number[] | undefined;
  private prompter: Prompter | undefined;

  constructor(parts: Parts, explorer: Explorer, random: Random, drill: Drill, star: Move) {
    this.parts = parts;
    this.explorer = explorer;
    this.random = random;
    this.drill = drill;
    this.star = star;
  }

  async perform(): Promise<void> {
    const { explorer, random, drill } = this;
    this.ending = await explorer.seek(random, this.star, APPROACH);
    if (!this.takeAnchors() || !(await this.findGauges())) return;
    const undoer = await this.findUndoer();
    await this.climb(drill.style === 'cycle' ? undoer : undefined);
    await this.inspect();
    if (drill.style === 'linger' || undoer === undefined) await this.linger();
    if (undoer !== undefined) await this.descend(undoer);
  }

  private get spent(): boolean {
    return this.ending !== undefined || this.parts.machine.calls.length >= lengthOf(this.drill);
  }

  private levels(): number[] {
    return this.gauges.map((read) => read());
  }

  /** Whether one of the sizes has met a threshold since it was at these levels. */
  private crossed(levels: number[]): boolean {
    return this.levels().some((level, at) => isCrossing(levels[at] as number, level));
  }

  /** From the call that the approach has led to. If that was in another case of the operation, that case is the star. */
  private takeAnchors(): boolean {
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
  private async make(step: Step, cue: Cue, probing = false): Promise<Call | undefined> {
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
  private async nextCue(): Promise<Cue | undefined> {
    const { fresh, previous } = this.drill;
    const number = this.laps++;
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

  private async lap(cue: Cue | undefined): Promise<boolean> {
    const call =
      cue &&
      (await this.make(this.star, {
        ...cue,
        options: this.options,
        largeness: this.drill.laps > SHORT_LAPS ? LARGENESS : 0,
      }));
    if (cue === undefined || call === undefined) return false;
    const born = call.endBorn > call.firstBorn ? [call.firstBorn] : [];
    if (this.maker === undefined) this.newest = born[0] ?? this.newest;
    this.made.push({ ...cue, handles: [...born, ...cue.handles] });
    return true;
  }

  /** Makes a lap, and gives the gauges that the star's own call has raised. */
  private async trial(): Promise<Map<string, Gauge>> {
    const { machine } = this.parts;
    const declared = machine.program.spec.operations[this.star.operation]?.cases[this.star.aim] as Case;
    const cue = await this.nextCue();
    const before = [...gaugesOf(machine, declared)].map(([path, read]) => ({ path, read, level: read() }));
    const raised = (await this.lap(cue)) ? before.filter(({ read, level }) => read() > level) : [];
    return new Map(raised.map(({ path, read }) => [path, read]));
  }

  private async findGauges(): Promise<boolean> {
    let best: { raised: number; options?: number[] } = { raised: 0 };
    for (let lap = 0; lap < TRIAL_LAPS; lap++) {
      const { size } = await this.trial();
      if (size > best.raised) best = { raised: size, options: this.prompter?.taken };
    }
    this.options = best.options;
    const [once, twice] = [new Set<string>(), new Map<string, Gauge>()];
    for (let lap = 0; lap < GROWING_LAPS && best.raised > 0; lap++) {
      for (const [path, read] of await this.trial()) {
        if (once.has(path)) twice.set(path, read);
        once.add(path);
      }
    }
    this.gauges = [...twice.values()].slice(0, MOST_GAUGES);
    return this.gauges.length > 0;
  }

  /** A case that takes away some of what the star has built, and not all. It is found by trying. */
  private async findUndoer(): Promise<Move | undefined> {
    const { star, random } = this;
    const candidates = random.sorted(this.explorer.moves.undoersOf(star), ({ weight }, chance) => chance / weight);
    for (const move of candidates.slice(0, MOST_UNDOERS)) {
      for (let left = Math.min(...this.levels()) < GROWING_LAPS ? GROWING_LAPS : 1; left > 0; left--)
        await this.lap(await this.nextCue());
      const before = this.levels();
      if ((await this.make(move, this.made.at(-1) as Cue)) === undefined) continue;
      const lowered = this.levels().filter((level, at) => level < (before[at] as number));
      if (lowered.length > 0) this.made.pop();
      if (lowered.some((level) => level > 0)) return move;
    }
    return undefined;
  }

  private async climb(undoer: Move | undefined): Promise<void> {
    const { laps } = this.drill;
    const { table } = this.parts.machine;
    const mostHandles = table.bindings.length + laps * MOST_HANDLES;
    const mostItems = Math.max(...this.levels()) + laps * (laps > SHORT_LAPS ? MOST_ITEMS : MOST_HANDLES);
    work.least = MAX_STEPS;
    const fits = (): boolean =>
      MAX_STEPS - work.least < MOST_STEPS &&
      table.bindings.length < mostHandles &&
      Math.max(...this.levels()) < mostItems;
    for (let [done, misses] = [0, 0]; done < laps && misses < MOST_MISSES && !this.spent && fits(); ) {
      const before = this.levels();
      misses = (await this.lap(await this.nextCue())) ? 0 : misses + 1;
      if (misses > 0) continue;
      done++;
      if (undoer ? isCrossing(done - 1, done) : this.crossed(before))
        await this.look(this.made.at(-1) as Cue, WITNESSES);
      if (undoer !== undefined) await this.make(undoer, this.made.pop() as Cue);
    }
  }

  private async look(cue: Cue, count: number): Promise<void> {
    const { inspection } = this.star;
    const start = this.random.below(inspection.length);
    for (let at = 0; at < Math.min(count, inspection.length); at++)
      await this.make(inspection[(start + at) % inspection.length] as Move, cue, true);
  }

  /** Every observer looks at the last lap. What has been moved since it was added may be lost, so some look further back. */
  private async inspect(): Promise<void> {
    const { made, random } = this;
    if (made.length === 0) return;
    await this.look(made.at(-1) as Cue, MOST_WITNESSES);
    for (let lap = 1; lap <= made.length; lap *= 2)
      await this.look(made[lap - 1 - random.below(lap >> 1)] as Cue, WITNESSES);
  }

  private async linger(): Promise<void> {
    if (!this.spent)
      this.ending = await this.explorer.goOn(this.random, this.star, this.made.at(-1)?.handles ?? [], TAIL);
  }

  private async descend(undoer: Move): Promise<void> {
    const { made } = this;
    let misses = 0;
    for (const cue of this.random.chance(0.5) ? made : made.toReversed()) {
      const before = this.levels();
      misses = (await this.make(undoer, cue)) ? 0 : misses + 1;
      if (misses >= MOST_MISSES) break;
      if (this.crossed(before)) await this.look(cue, 1);
    }
    if (made.length > 0) await this.look(made[0] as Cue, MOST_WITNESSES);
  }
}

export async function runDrill(parts: Parts, explorer: Explorer, random: Random, drill: Drill): Promise<Result> {
  const star = explorer.moves.find(drill.operation, drill.aim);
  if (star === undefined) return undefined;
  const run = new Run(parts, explorer, random, drill, star);
  work.left = MAX_STEPS;
  // A state that is too large for the model to judge is the drill's doing, and no fault of the spec or the target.
  try {
    await run.perform();
  } catch (error) {
    if (!(error instanceof ModelError) || work.left >= 0) throw error;
  }
  return work.left < 0 ? 'end' : run.ending;
}
