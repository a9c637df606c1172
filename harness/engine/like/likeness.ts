/** Holds one output of the target against the peer's. */
import type { HandleTable } from '../../model/handle-table.ts';
import type { State, Value } from '../../spec/expression/frame.ts';
import type { Type } from '../../spec/spec.ts';
import { LIKE } from '../tuning.ts';

/** In order. `aliased`: one side gives a new handle where the other gives one that it has given before. */
export const Likeness = { same: 0, rounded: 1, aliased: 2, different: 3 } as const;
export type Likeness = (typeof Likeness)[keyof typeof Likeness];

const PRECISION: Partial<Record<string, number>> = { float: 2 ** -23, double: 2 ** -52 };

const worst = (one: Likeness, other: Likeness): Likeness => (one > other ? one : other);

function ofNumbers(mine: number, theirs: number, precision: number): Likeness {
  const isExact = (it: number): boolean => Number.isInteger(it) && Math.abs(it) * precision <= 2;
  if (mine === theirs) return Likeness.rounded;
  const error = Math.abs(mine - theirs) / Math.max(Math.abs(mine), Math.abs(theirs));
  const isClose = error <= LIKE.ulps * precision && !(isExact(mine) && isExact(theirs));
  return isClose ? Likeness.rounded : Likeness.different;
}

/** The outputs of one call. It pairs the new handles of the two sides as it meets them. */
export class Pairing {
  /** The target's new handles, with the places of the peer's. */
  readonly named = new Map<number, number>();
  private readonly taken = new Map<number, number>();
  private readonly table: HandleTable;
  private readonly handles: number[][];

  constructor(table: HandleTable, handles: number[][]) {
    this.table = table;
    this.handles = handles;
  }

  compare(type: Type, mine: Value, theirs: Value): Likeness {
    if (mine === null || theirs === null) return mine === theirs ? Likeness.same : Likeness.different;
    if (type.kind === 'handle') return this.ofHandles(mine as number, theirs as number);
    if (type.kind === 'optional') return this.compare(type.of, mine, theirs);
    let likeness: Likeness = Likeness.same;
    if (type.kind === 'record') {
      for (const { name, type: inner } of type.fields)
        likeness = worst(likeness, this.compare(inner, (mine as State)[name] ?? null, (theirs as State)[name] ?? null));
      return likeness;
    }
    if (Array.isArray(mine) && Array.isArray(theirs)) {
      if (mine.length !== theirs.length) return Likeness.different;
      const inner = type.kind === 'list' ? type.of : type;
      for (const [at, item] of mine.entries()) likeness = worst(likeness, this.compare(inner, item, theirs[at]));
      return likeness;
    }
    if (Object.is(mine, theirs)) return Likeness.same;
    const precision = type.kind === 'scalar' ? PRECISION[type.name] : undefined;
    return precision ? ofNumbers(mine as number, theirs as number, precision) : Likeness.different;
  }

  /** The handle that the peer's value at this place stands for, if it is alive and could be taken for `like`. */
  known(place: number, like?: number): number | undefined {
    const { table } = this;
    const kindOf = (handle: number) => table.types.family[table.binding(handle).type];
    const fits = (handle: number): boolean =>
      like === undefined ||
      (table.binding(handle).scope === table.binding(like).scope && kindOf(handle) === kindOf(like));
    return this.handles[place]?.findLast((it) => table.isLive(it) && fits(it)) ?? this.taken.get(place);
  }

  private ofHandles(mine: number, place: number): Likeness {
    if (this.named.get(mine) === place || this.handles[place]?.includes(mine)) return Likeness.same;
    const isNew = this.table.isFresh(mine) && !this.named.has(mine);
    const theirsIsNew = this.known(place, mine) === undefined;
    if (isNew) {
      this.named.set(mine, place);
      this.taken.set(place, mine);
    }
    if (isNew !== theirsIsNew) return Likeness.aliased;
    return isNew ? Likeness.same : Likeness.different;
  }
}
