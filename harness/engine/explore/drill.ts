/** Repeats one case until what it builds is large, looks at that wherever a size may matter, and takes it down again. */

import type { Machine, Result } from '../../model/machine.ts';
import { isExhaustion, mostSteps, resetSteps } from '../../spec/expression/runtime/work.ts';
import type { Case } from '../../spec/spec.ts';
import type { Drill } from '../drills.ts';
import type { Random } from '../random.ts';
import type { Cue } from './cue.ts';
import type { Explorer, Parts } from './explorer.ts';
import { type Gauge, gaugesOf } from './gauges.ts';
import { Laps } from './laps.ts';
import type { Move } from './moves.ts';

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
/** With one expression of this many steps, a lap ends the climb and an observer is asked no more. */
const MOST_STEPS = { lap: 70_000, look: 1_000_000 };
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

class Course {
  private readonly machine: Machine;
  private readonly explorer: Explorer;
  private readonly random: Random;
  private readonly drill: Drill;
  private readonly laps: Laps;
  /** The sizes that the star grows. */
  private gauges: Gauge[] = [];
  private readonly costly = new Set<Move>();

  constructor(machine: Machine, explorer: Explorer, random: Random, drill: Drill, laps: Laps) {
    this.machine = machine;
    this.explorer = explorer;
    this.random = random;
    this.drill = drill;
    this.laps = laps;
  }

  async perform(): Promise<void> {
    const { explorer, random, drill, laps } = this;
    laps.manner.largeness = drill.laps > SHORT_LAPS ? LARGENESS : 0;
    laps.ending = await explorer.seek(random, laps.star, APPROACH);
    if (!laps.takeAnchors() || !(await this.findGauges())) return;
    const undoer = await this.findUndoer();
    await this.climb(drill.style === 'cycle' ? undoer : undefined);
    await this.inspect();
    if (drill.style === 'linger' || undoer === undefined) await this.linger();
    if (undoer !== undefined) await this.descend(undoer);
  }

  private levels(): number[] {
    return this.gauges.map((read) => read());
  }

  /** Whether one of the sizes has met a threshold since it was at these levels. */
  private crossed(levels: number[]): boolean {
    return this.levels().some((level, at) => isCrossing(levels[at] as number, level));
  }

  /** Makes a lap, and gives the gauges that the star's own call has raised. */
  private async trial(): Promise<Map<string, Gauge>> {
    const { machine } = this;
    const declared = machine.program.spec.operations[this.laps.star.operation]?.cases[this.laps.star.aim] as Case;
    const cue = await this.laps.prepare();
    const before = [...gaugesOf(machine, declared)].map(([path, read]) => ({ path, read, level: read() }));
    const raised = (await this.laps.complete(cue)) ? before.filter(({ read, level }) => read() > level) : [];
    return new Map(raised.map(({ path, read }) => [path, read]));
  }

  private async findGauges(): Promise<boolean> {
    let best: { raised: number; options?: number[] } = { raised: 0 };
    for (let lap = 0; lap < TRIAL_LAPS; lap++) {
      const { size } = await this.trial();
      if (size > best.raised) best = { raised: size, options: this.laps.prompter?.taken };
    }
    this.laps.manner.options = best.options;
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
    const { random } = this;
    const { star, made } = this.laps;
    const candidates = random.sorted(this.explorer.moves.undoersOf(star), ({ weight }, chance) => chance / weight);
    for (const move of candidates.slice(0, MOST_UNDOERS)) {
      for (let left = Math.min(...this.levels()) < GROWING_LAPS ? GROWING_LAPS : 1; left > 0; left--)
        await this.laps.next();
      const [before, latest] = [this.levels(), made.at(-1)];
      if (latest === undefined || (await this.laps.make(move, latest)) === undefined) continue;
      const lowered = this.levels().filter((level, at) => level < (before[at] as number));
      if (lowered.length > 0) made.pop();
      if (lowered.some((level) => level > 0)) return move;
    }
    return undefined;
  }

  private async climb(undoer: Move | undefined): Promise<void> {
    const { laps } = this.drill;
    const { table } = this.machine;
    const mostHandles = table.bindings.length + laps * MOST_HANDLES;
    const mostItems = Math.max(...this.levels()) + laps * (laps > SHORT_LAPS ? MOST_ITEMS : MOST_HANDLES);
    let steps = 0;
    const fits = (): boolean =>
      steps < MOST_STEPS.lap && table.bindings.length < mostHandles && Math.max(...this.levels()) < mostItems;
    for (let [done, misses] = [0, 0]; done < laps && misses < MOST_MISSES && !this.laps.spent && fits(); ) {
      const before = this.levels();
      resetSteps();
      misses = (await this.laps.next()) ? 0 : misses + 1;
      steps = mostSteps();
      if (misses > 0) continue;
      done++;
      if (undoer ? isCrossing(done - 1, done) : this.crossed(before))
        await this.look(this.laps.made.at(-1) as Cue, WITNESSES);
      if (undoer !== undefined) await this.laps.make(undoer, this.laps.made.pop() as Cue);
    }
  }

  private async look(cue: Cue, count: number): Promise<void> {
    const { inspection } = this.laps.star;
    const start = this.random.below(inspection.length);
    for (let at = 0; at < Math.min(count, inspection.length); at++) {
      const witness = inspection[(start + at) % inspection.length] as Move;
      if (this.costly.has(witness)) continue;
      resetSteps();
      await this.laps.make(witness, cue, true);
      if (mostSteps() > MOST_STEPS.look) this.costly.add(witness);
    }
  }

  /** Every observer looks at the last lap. What has been moved since it was added may be lost, so some look further back. */
  private async inspect(): Promise<void> {
    const { random } = this;
    const { made } = this.laps;
    if (made.length === 0) return;
    await this.look(made.at(-1) as Cue, MOST_WITNESSES);
    for (let lap = 1; lap <= made.length; lap *= 2)
      await this.look(made[lap - 1 - random.below(lap >> 1)] as Cue, WITNESSES);
  }

  /** Random calls lean on both ends of what has been built. They cannot be kept from the costly observers. */
  private async linger(): Promise<void> {
    const { laps } = this;
    const ends = [laps.made[0], laps.made.at(-1)].flatMap((cue) => cue?.handles.slice(0, 2) ?? []);
    if (!laps.spent && this.costly.size === 0)
      laps.ending = await this.explorer.goOn(this.random, laps.star, ends, TAIL);
  }

  private async descend(undoer: Move): Promise<void> {
    const { made } = this.laps;
    let misses = 0;
    for (const cue of this.random.chance(0.5) ? made : made.toReversed()) {
      const before = this.levels();
      misses = (await this.laps.make(undoer, cue)) ? 0 : misses + 1;
      if (misses >= MOST_MISSES) break;
      if (this.crossed(before)) await this.look(cue, 1);
    }
    if (made.length > 0) await this.look(made[0] as Cue, MOST_WITNESSES);
  }
}

export async function runDrill(parts: Parts, explorer: Explorer, random: Random, drill: Drill): Promise<Result> {
  const star = explorer.moves.find(drill.operation, drill.aim);
  if (star === undefined) return undefined;
  const laps = new Laps(parts, explorer, random, drill, star);
  resetSteps();
  // A state that is too large for the model to judge is the drill's doing, and no fault of the spec or the target.
  try {
    await new Course(parts.machine, explorer, random, drill, laps).perform();
  } catch (error) {
    if (isExhaustion(error)) return 'end';
    throw error;
  }
  return laps.ending;
}
