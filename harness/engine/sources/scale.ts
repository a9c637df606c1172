/**
 * Fixed tables end and narrow counters wrap at sizes that other calls seldom reach. A scale test repeats one case until
 * what it builds is large, looks at that wherever a size may matter, and takes it down again.
 */
import { type CaseProfile, LIVENESS, overlaps } from '../../model/profile.ts';
import type { Call } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { mostSteps, resetSteps } from '../../spec/expression/runtime/work.ts';
import { THRESHOLDS } from '../draw/arbitraries.ts';
import { atomsIn } from '../draw/atoms.ts';
import { SCALE } from '../tuning.ts';
import type { Calls } from '../worker/loop.ts';
import { tendInstances } from './instances.ts';
import { reach } from './reach.ts';
import { Repetition } from './repetition.ts';
import type { Search } from './search.ts';
import { sequels } from './sequels.ts';
import { askAll, witnessed } from './witness.ts';

/** What is built is taken down at the end, at once or after other calls, or each repeat is taken back as it is made. */
const STYLES = ['linger', 'cycle', 'drain'] as const;
const TRIAL_REPEATS = 4;
const MOST_MISSES = 12;
/** For each repeat: the limits for calls that make or add many things at once. */
const MOST = { handles: 3, items: 16 };
/** Only the first and the latest entries of a map are measured. */
const MEASURED = 3;

export const repeatsAt = (turn: number): number => SCALE.repeats[turn % SCALE.repeats.length] as number;

/** How large a value is, then the largest of its parts, and so on down. */
function measure(value: Value, sizes: number[], depth: number): void {
  const sized = typeof value === 'string' || Array.isArray(value);
  const size = sized ? value.length : value instanceof Map || value instanceof Set ? value.size : Number(value);
  sizes[depth] = Math.max(sizes[depth] ?? 0, Number.isFinite(size) ? size : 0);
  if (typeof value !== 'object' || value === null || sized || value instanceof Set) return;
  const parts = value instanceof Map ? [...value.values()] : Object.values(value);
  for (const [at, part] of parts.entries())
    if (at < 4 * MEASURED || at >= parts.length - MEASURED) measure(part, sizes, depth + 1);
}

class ScaleTest {
  private readonly search: Search;
  private readonly repetition: Repetition;
  /** The places, among the sizes, of those that the repeats raise. */
  private growing: number[] = [];

  constructor(search: Search, repetition: Repetition) {
    this.search = search;
    this.repetition = repetition;
  }

  /** Whether the repeats keep raising a size. A number that is only overwritten is none. */
  *grows(): Calls<boolean> {
    const sizes = [this.sizes()];
    for (let left = TRIAL_REPEATS; left > 0 && (yield* this.repetition.next()); left--) sizes.push(this.sizes());
    const rises = (at: number): number =>
      sizes.filter((it, lap) => (it[at] ?? 0) > (sizes[lap - 1]?.[at] ?? Number.NaN)).length;
    this.growing = [...(sizes.at(-1)?.keys() ?? [])].filter((at) => rises(at) >= TRIAL_REPEATS - 1);
    return this.growing.length > 0;
  }

  *run(repeats: number, style: (typeof STYLES)[number]): Calls {
    const { search, repetition } = this;
    const { made } = repetition;
    const { table } = search.means.oracle;
    const undoer = yield* this.findUndoer();
    const [handles, items] = [table.bindings.length + repeats * MOST.handles, this.largest() + repeats * MOST.items];
    for (let done = 0, misses = 0; done < repeats && misses < MOST_MISSES; ) {
      const before = this.levels();
      resetSteps();
      const call = yield* repetition.next();
      if (mostSteps() > SCALE.steps.repeat || table.bindings.length > handles || this.largest() > items) break;
      misses = call ? 0 : misses + 1;
      if (call === undefined) continue;
      const cycles = style === 'cycle' && undoer;
      if (cycles ? THRESHOLDS.includes(++done) : ++done && this.crossed(before)) yield* this.look(call);
      if (cycles) yield* this.undo(undoer, made.pop() as Call);
    }
    // What has been moved since it was added may be lost, so some queries look further back.
    yield* this.look(made.at(-1) as Call, SCALE.queries.top);
    for (let lap = 1; lap <= made.length; lap *= 2)
      yield* this.look(made[lap - 1 - search.random.below(lap >> 1)] as Call);
    if (style === 'linger' || !undoer) yield* this.linger();
    let misses = 0;
    for (const call of !undoer ? [] : search.random.chance(0.5) ? made : made.toReversed()) {
      const before = this.levels();
      misses = (yield* this.undo(undoer as CaseProfile, call)) ? 0 : misses + 1;
      if (misses >= MOST_MISSES) break;
      if (this.crossed(before)) yield* this.look(call, 1);
    }
    if (undoer) yield* this.look(made[0] as Call, SCALE.queries.top);
  }

  private sizes(): number[] {
    const { search, repetition } = this;
    const { frame, table } = search.means.oracle;
    const { state } =
      search.instance === null ? table.outer : (table.binding(search.instance as number).inner ?? table.outer);
    const { writes, declared } = repetition.goal;
    return writes.flatMap((name) => {
      if (name === LIVENESS) return table.types.lineage.map((_, type) => search.population(type).length);
      const sizes = [0, 0, 0, 0];
      const value = (Object.hasOwn(state, name) ? state : frame.shared)[name] as Value;
      const accumulates = declared.updates.some((it) => it.writes === name && it.value.reads.includes(name));
      if (accumulates || typeof value === 'object') measure(value, sizes, 0);
      return sizes.slice(0, 4);
    });
  }

  private levels(): number[] {
    const sizes = this.sizes();
    return this.growing.map((at) => sizes[at] as number);
  }

  private largest(): number {
    return Math.min(...this.levels());
  }

  private crossed(before: number[]): boolean {
    return this.levels().some((level, at) =>
      THRESHOLDS.some((it) => it > 14 && it <= (before[at] as number) !== it <= level),
    );
  }

  private look(call: Call, queries: number = SCALE.queries.threshold): Calls {
    const { search, repetition } = this;
    return askAll(search, repetition.goal, atomsIn(search.means.oracle.spec, call), queries);
  }

  private undo(undoer: CaseProfile, call: Call): Calls<Call | undefined> {
    const { search } = this;
    const favourites = atomsIn(search.means.oracle.spec, call).map((it) => ({ ...it, insistent: true }));
    return search.attempt(undoer, {
      favourites,
      accepts: (it) => search.isChoosable(it) && overlaps(it.writes, undoer.writes),
    });
  }

  /** A case that takes away some of what has been built, and not all. It is found by trying. */
  private *findUndoer(): Calls<CaseProfile | undefined> {
    const { search, repetition } = this;
    const { catalogue } = search.means;
    const { goal, made } = repetition;
    const { takes, creates } = catalogue.profile(goal);
    const fits = (it: CaseProfile): boolean =>
      it.operation !== goal.operation &&
      it.declared.creates.length === 0 &&
      overlaps(it.writes, goal.writes) &&
      catalogue.profile(it).takes.every((type) => takes.includes(type) || creates.includes(type));
    for (const candidate of search.random.shuffled(catalogue.changes.filter(fits)).slice(0, 8)) {
      for (let left = this.largest() < 3 ? 3 : 1; left > 0; left--) yield* repetition.next();
      const before = this.levels();
      if (!(yield* this.undo(candidate, made.at(-1) as Call))) continue;
      const lowered = this.levels().filter((level, at) => level < (before[at] as number));
      if (lowered.length > 0 && made.length > 1) made.pop();
      if (lowered.some((level) => level > 0)) return candidate;
    }
    return undefined;
  }

  /** Other calls on the large state. */
  private *linger(): Calls {
    const { search, repetition } = this;
    const { made } = repetition;
    search.limit = search.calls.length + 60;
    for (let left = 4; left > 0 && search.calls.length < search.limit; left--) {
      yield* witnessed(search, sequels(search, search.random.among([made[0], made.at(-1)])));
    }
  }
}

/** `turn` counts the case's earlier tests. */
export function* scale(search: Search, goal: CaseProfile, turn: number): Calls {
  const repeats = repeatsAt(turn);
  // Each length meets each style.
  const style = STYLES[(turn + Math.floor(turn / STYLES.length)) % STYLES.length] ?? 'drain';
  search.style.restless = false;
  // Long tests pass some long lists, so that buffers grow past a page or two.
  search.means.values.largeness = repeats > SCALE.repeats[0] ? 0.2 : 0;
  // The roles of the inputs are drawn, and not every draw makes something grow.
  for (let tries = 0; tries < 4; tries++) {
    yield* tendInstances(search);
    const first = yield* reach(search, goal);
    if (first === undefined || first.error !== undefined) continue;
    const test = new ScaleTest(search, new Repetition(search, first, true));
    if (yield* test.grows()) return yield* test.run(repeats, style);
  }
}
