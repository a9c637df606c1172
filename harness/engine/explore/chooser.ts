import type { HandleTable } from '../../model/handle-table.ts';
import type { Chooser, Value } from '../../spec/expression/frame.ts';
import { offered } from '../../spec/expression/runtime/choices.ts';
import type { ScalarName, Spec, Type } from '../../spec/spec.ts';
import { Random } from '../random.ts';
import type { Prompter } from './cue.ts';
import { Keys } from './keys.ts';
import { drawScalar, type Samples, textLikeBytes, threshold } from './scalars.ts';

/**
 * How one of a call's handles is picked throughout a sequence. `oldest` beside `rotate` fills one collection;
 * two `rotate`s, or `previous` beside `newest`, build a chain.
 */
type Habit = 'none' | 'oldest' | 'newest' | 'previous' | 'rotate';
const HABITS: Habit[] = ['oldest', 'newest', 'previous', 'rotate', 'rotate'];
const HABITUAL_PICKS = 3;
const NOBODY: number[] = [];
const ANY = (): boolean => true;
const RECENT = 4;
const PARTNERS = 4;

/** Gives undefined when it has nothing to offer. */
export type Drawer = () => Value | undefined;

/** `includes`, in a form that compiles to a plain loop. The newest handles are asked for most. */
function isAmong(handle: number, handles: readonly number[]): boolean {
  for (let at = handles.length - 1; at >= 0; at--) if (handles[at] === handle) return true;
  return false;
}

export class BiasedChooser implements Chooser {
  random = new Random(0, 0);
  readonly keys: Keys;
  /** For the call that is being drawn. */
  prompter: Prompter | undefined;
  /** How often `size` is large. */
  private largeness = 0;
  private habits: Habit[] = [];
  private rotation = 0;
  private rotated = 0;
  /** How often a pick is a handle of a recent call. */
  private recency = 0;
  private probing = false;
  private readonly recent: number[] = new Array<number>(RECENT).fill(-1);
  /** By handle: the latest others that it has shared a call with, such as the collections that it was put into. */
  private partners: number[][] = [];
  /** The handles of the call that probes are looking into. */
  private subject: number[] = [];
  /** By handle, the case that made it; and by case, how many it has made. */
  private origins: number[] = [];
  private readonly broods: number[] = [];
  private noted = 0;
  private picks = 0;
  private strings: string[] = [];
  private readonly drawers = new Map<Type, Drawer>();
  private readonly spec: Spec;
  private readonly table: HandleTable;
  private readonly samples: Samples;

  constructor(spec: Spec, table: HandleTable, samples: Samples) {
    this.keys = new Keys(spec);
    this.spec = spec;
    this.table = table;
    this.samples = samples;
  }

  begin(random: Random, growing: boolean): void {
    this.random = random;
    this.largeness = growing ? random.among([0.02, 0.15, 0.5]) : random.among([0, 0.02, 0.02, 0.2]);
    this.recency = random.among([0.2, 0.4, 0.7]);
    this.recent.fill(-1);
    this.partners = [];
    this.subject = [];
    this.origins = [];
    this.broods.fill(0);
    this.noted = 0;
    this.rotation = 0;
    this.rotated = 0;
    this.picks = 0;
    this.probing = false;
    this.strings = [];
    this.keys.forget();
    this.prompter = undefined;
    this.changeHabits(growing ? 0.7 : 0.15);
  }

  changeHabits(likelihood: number): void {
    const { random } = this;
    const habitual = random.chance(likelihood);
    for (let pick = 0; pick < HABITUAL_PICKS; pick++) this.habits[pick] = habitual ? random.among(HABITS) : 'none';
  }

  /** Before each call. A probe looks at what the last calls touched. */
  nextCall(probing: boolean): void {
    this.picks = 0;
    this.probing = probing;
    if (this.rotated > 0) this.rotation++;
    this.rotated = 0;
    this.prompter?.nextDraw();
  }

  note(handle: number): void {
    if (!isAmong(handle, this.recent)) this.recent[this.noted++ % RECENT] = handle;
  }

  /** After a call, by the case with this serial number, that gave the handles from `first` up to `end`. */
  born(first: number, end: number, origin: number): void {
    const { origins, broods } = this;
    this.note(first);
    while (origins.length < end) origins.push(origins.length < first ? -1 : origin);
    while (broods.length <= origin) broods.push(0);
    broods[origin] = (broods[origin] as number) + end - first;
  }

  /** After a call that probes may follow, with a few of the handles that it took and made. */
  witnessed(handles: number[]): void {
    this.subject = handles;
    if (handles.length < 2) return;
    for (const handle of handles) {
      const known = this.partners[handle] ?? NOBODY;
      let latest: number[] | undefined;
      for (const other of handles) {
        if (other === handle || isAmong(other, known) || (latest && isAmong(other, latest))) continue;
        if (latest === undefined) latest = [other];
        else if (latest.length < PARTNERS) latest.push(other);
      }
      if (latest === undefined) continue;
      for (let at = 0; at < known.length && latest.length < PARTNERS; at++) latest.push(known[at] as number);
      this.partners[handle] = latest;
    }
  }

  /** Whether the call that probes are looking into can have had an effect on this handle. */
  readonly concerns = (handle: number): boolean => {
    for (const own of this.subject) if (own === handle || isAmong(handle, this.partners[own] ?? NOBODY)) return true;
    return false;
  };

  below(count: number): number {
    return this.random.below(count);
  }

  option(count: number): number {
    const option = this.random.below(count);
    return this.prompter === undefined ? option : this.prompter.option(count, option);
  }

  between(low: number, high: number): number {
    const cued = this.prompter?.value('int', (value) => low <= (value as number) && (value as number) <= high);
    if (cued !== undefined) return cued as number;
    const kind = this.random.below(10);
    if (kind < 2) return kind === 0 ? low : high;
    if (kind < 4 && high - low > 16) return Math.max(low, Math.min(high, threshold(this.random, Math.max(high, 2))));
    if (kind === 4 && high - low > 100 && low < 0 && high > 0) return this.random.below(3) - 1;
    return low + this.random.below(high - low + 1);
  }

  size(low: number, high: number): number {
    const { random } = this;
    const largeness = this.prompter?.cue.largeness ?? this.largeness;
    if (random.chance(largeness)) return this.between(low, high);
    const kind = random.below(16);
    const extra = kind < (low === 0 ? 2 : 5) ? 0 : kind < 13 ? 1 + random.below(3) : 3 + random.below(7);
    return low + extra <= high ? low + extra : low + random.below(high - low + 1);
  }

  handle(from: readonly number[]): number {
    const position = this.picks++;
    const handle = (from.length === 1 ? from[0] : this.lean(from, position)) as number;
    if (position < HABITUAL_PICKS && !this.probing) this.note(handle);
    return handle;
  }

  scalar(from: readonly Value[], name: ScalarName): Value {
    const wanted = this.prompter?.value(name, (value) => from.includes(value)) ?? this.recall(name);
    return wanted !== undefined && from.includes(wanted) ? wanted : this.random.among(from);
  }

  any(type: Type): Value | undefined {
    return this.drawer(type)();
  }

  drawer(type: Type): Drawer {
    let draw = this.drawers.get(type);
    if (draw === undefined) {
      draw = this.makeDrawer(type);
      this.drawers.set(type, draw);
    }
    return draw;
  }

  private recall(name: ScalarName): Value | undefined {
    if (this.prompter !== undefined) return this.prompter.numbered(name);
    return this.keys.recall(name, this.random, this.probing, this.recency / 2);
  }

  private lean(from: readonly number[], position: number): number | undefined {
    const { random } = this;
    const { length } = from;
    const cued = this.prompter?.handle(from);
    if (cued !== undefined) return cued;
    if (position >= HABITUAL_PICKS) {
      // The rest of a list: walk through the candidates, or scatter.
      return from[this.habits[0] === 'none' ? random.below(length) : (this.rotation + position) % length];
    }
    const habit = this.habits[position];
    if (habit !== 'none' && !this.probing && random.chance(0.9)) {
      if (habit === 'rotate') return from[(this.rotation + this.rotated++) % length];
      // The second oldest too, as the oldest is often a root that takes no changes.
      if (habit === 'oldest') return from[length > 2 && this.recency > 0.3 ? 1 : 0];
      return from[length - (habit === 'newest' ? 1 : 2)];
    }
    if (this.probing && this.subject.length > 0 && random.chance(0.9)) {
      const own: number[] = [];
      for (const handle of this.subject) if (isAmong(handle, from)) own.push(handle);
      if (own.length > 0 && random.chance(0.8)) return random.among(own);
      const near: number[] = [];
      for (const handle of this.subject)
        for (const it of this.partners[handle] ?? NOBODY) if (isAmong(it, from)) near.push(it);
      if (near.length > 0) return random.among(near);
    }
    if (random.chance(this.probing ? 0.8 : this.recency)) {
      const start = random.below(RECENT);
      for (let offset = 0; offset < RECENT; offset++) {
        const handle = this.recent[(start + offset) % RECENT] as number;
        if (isAmong(handle, from)) return handle;
      }
    }
    let handle = from[random.below(length)] as number;
    // A batch of like objects would otherwise hide the one that was made in another way.
    if (length > RECENT && random.chance(0.4)) {
      for (let left = 3; left > 0; left--) {
        const other = from[random.below(length)] as number;
        if (this.siblingsOf(other) < this.siblingsOf(handle)) handle = other;
      }
    }
    return handle;
  }

  private siblingsOf(handle: number): number {
    const origin = this.origins[handle] ?? -1;
    return origin < 0 ? 0 : (this.broods[origin] as number);
  }

  private among(values: Value[]): Drawer {
    return () => (values.length === 0 ? undefined : this.random.among(values));
  }

  private makeDrawer(type: Type): Drawer {
    switch (type.kind) {
      case 'handle': {
        const number = this.table.types.number(type.name);
        return () => {
          const live = this.table.liveOf(number);
          return live.length === 0 ? undefined : this.handle(live);
        };
      }
      case 'enum': {
        const values = this.spec.enums.find(({ name }) => name === type.name)?.members.map(({ value }) => value) ?? [];
        const draw = this.among(values);
        return () => this.prompter?.value(type.name, ANY) ?? draw();
      }
      case 'error':
        return this.among(this.spec.errors.map(({ name }) => name));
      case 'optional': {
        const inner = this.drawer(type.of);
        const handle = type.of.kind === 'handle' ? this.table.types.number(type.of.name) : -1;
        return () =>
          this.random.chance(0.1) || (handle >= 0 && this.table.liveOf(handle).length === 0) ? null : inner();
      }
      case 'list':
      case 'set': {
        const item = this.drawer(type.of);
        const nested = type.of.kind === 'list';
        return () => {
          const list: Value[] = [];
          for (let left = this.size(0, nested ? 8 : 300); left > 0; left--) {
            const value = item();
            if (value === undefined) return undefined;
            list.push(value);
          }
          return type.kind === 'set' ? new Set(list) : list;
        };
      }
      case 'record': {
        const fields = type.fields.map((field) => [field.name, this.drawer(field.type)] as const);
        return () => Object.fromEntries(fields.map(([name, draw]) => [name, offered(draw())]));
      }
      case 'scalar': {
        const { name } = type;
        if (name !== 'bytes')
          return () =>
            this.prompter?.value(name, ANY) ??
            this.recall(name) ??
            drawScalar(name, this.random, this.samples, this.strings);
        const numbers = this.makeDrawer({ kind: 'list', of: { kind: 'scalar', name: 'uint8' } });
        return () => (this.random.chance(0.4) ? textLikeBytes(this.random, this.size(0, 300)) : numbers());
      }
      default:
        return () => (type.kind === 'map' ? new Map() : null);
    }
  }
}
