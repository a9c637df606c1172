/** Draws values freely. It leans on what recent calls had, so that arguments alias, and on what a source favours. */
import type fc from 'fast-check';
import { integerRanges } from '../../model/convert.ts';
import type { HandleTable } from '../../model/handle-table.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { IntegerName, ScalarName, Spec, Type } from '../../spec/spec.ts';
import { Random } from '../random.ts';
import { SEQUENCE } from '../tuning.ts';
import { arbitraryOf, letter, THRESHOLDS, textByte } from './arbitraries.ts';
import { type Atom, BYTE, bare, itemOf, kindOf } from './atoms.ts';

const RECENT = 5;
const LONGEST_LIST = { flat: 300, nested: 8 };

/** The kinds of value by which the state looks things up, or that it searches. */
function keyKindsIn(type: Type): (string | undefined)[] {
  if (type.kind === 'record') return type.fields.flatMap((field) => keyKindsIn(field.type));
  if (type.kind === 'map') return [kindOf(type.key), ...keyKindsIn(type.value)];
  if (type.kind === 'set') return [kindOf(type.of)];
  return 'of' in type ? keyKindsIn(type.of) : kindOf(type) === 'string' ? ['string'] : [];
}

export class Values {
  random = new Random(0, 0);
  /** How often a length is large. */
  largeness = 0;
  private recency = 0;
  /** By kind, the latest last. */
  private readonly recent = new Map<string, Value[]>();
  /** By handle: the changes that it has been part of. */
  private history: number[] = [];
  /** Those that the call being drawn has not used yet. */
  private favourites: Atom[] = [];
  private readonly arbitraries = new Map<string, fc.Arbitrary<Value>>();
  private readonly keyKinds: Set<string | undefined>;
  private readonly spec: Spec;
  private readonly table: HandleTable;
  private readonly padded: boolean;

  constructor(spec: Spec, table: HandleTable, padded: boolean) {
    this.spec = spec;
    this.table = table;
    this.padded = padded;
    this.keyKinds = new Set(['handle', ...spec.state.flatMap(({ type }) => keyKindsIn(type))]);
  }

  begin(random: Random): void {
    this.random = random;
    this.largeness = random.among(SEQUENCE.largeness);
    this.recency = random.among(SEQUENCE.recency);
    this.recent.clear();
    this.history = [];
    this.favourites = [];
  }

  /** For the draws of one call. */
  favour(atoms: readonly Atom[]): void {
    this.favourites = [...atoms];
  }

  remember(atoms: readonly Atom[], changed: boolean): void {
    for (const { kind, value } of atoms) {
      if (changed && kind === 'handle') this.history[value as number] = (this.history[value as number] ?? 0) + 1;
      const recent = this.recent.get(kind) ?? [];
      if (!recent.includes(value) && recent.push(value) > RECENT) recent.shift();
      this.recent.set(kind, recent);
    }
  }

  between(low: number, high: number): number {
    const { random } = this;
    const familiar = this.familiar('int', (it) => (it as number) >= low && (it as number) <= high);
    if (familiar !== undefined) return familiar as number;
    const kind = random.below(10);
    if (kind < 2) return kind === 0 ? low : high;
    const thresholds = kind < 4 && high - low > 16 ? THRESHOLDS.filter((it) => it > low && it < high) : [];
    if (thresholds.length > 0) return random.among(thresholds);
    if (kind === 4 && high - low > 100 && low < 0 && high > 0) return random.below(3) - 1;
    return low + random.below(high - low + 1);
  }

  size(low: number, high: number): number {
    const { random } = this;
    if (random.chance(this.largeness)) return this.between(low, high);
    const extra = random.among([0, 0, low === 0 ? 1 : 0, 1, 1, 2, 2, 2, 3, 3, 4, 3 + random.below(7)]);
    return low + extra <= high ? low + extra : low + random.below(high - low + 1);
  }

  pick(from: readonly Value[], type: Type): number {
    const kind = from.length > 1 ? kindOf(type) : undefined;
    const familiar = kind === undefined ? undefined : this.familiar(kind, (it) => from.includes(it));
    if (familiar !== undefined) return from.indexOf(familiar);
    const [one, other] = [this.random.below(from.length), this.random.below(from.length)];
    if (kind !== 'handle') return one;
    // An object with a history holds more, and has more to go wrong.
    const [past, otherPast] = [one, other].map((at) => this.history[from[at] as number] ?? 0) as [number, number];
    if (past !== otherPast && this.random.chance(0.6)) return past > otherPast ? one : other;
    // A batch of like objects would otherwise hide the one that was made in another way.
    const [first, second] = [one, other].map((at) => this.table.binding(from[at] as number));
    return first && second && second.siblings < first.siblings ? other : one;
  }

  /** From the type's default domain, which may have nothing to offer. */
  any(type: Type): Value | undefined {
    const { random } = this;
    if (type.kind === 'optional') return random.chance(0.1) ? null : (this.any(type.of) ?? null);
    if (type.kind === 'record') {
      const fields = type.fields.map(({ name, type: part }) => [name, this.any(part)]);
      return fields.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(fields);
    }
    const item = itemOf(type);
    if (item !== undefined) return this.list(item);
    if (type.kind === 'scalar') return this.scalar(type, type.name as Exclude<ScalarName, 'bytes'>);
    const members = this.membersOf(type);
    if (type.kind === 'enum' && this.spec.enums.some(({ name, flags }) => flags && name === type.name))
      return members.reduce<number>(
        (union, it) => (random.chance(1.5 / (members.length + 1)) ? union | (it as number) : union),
        0,
      );
    return members.length === 0 ? undefined : members[this.pick(members, type)];
  }

  /** Whether the type's default domain has the value. */
  fits(whole: Type, value: Value): boolean {
    const [type, item] = [bare(whole), itemOf(whole)];
    if (value === null) return whole.kind === 'optional';
    if (item !== undefined) return Array.isArray(value) && value.every((it) => this.fits(item, it));
    if (type.kind === 'record')
      return type.fields.every((field) => this.fits(field.type, (value as Record<string, Value>)[field.name] ?? null));
    if (type.kind !== 'scalar')
      return (
        this.membersOf(type).includes(value) ||
        this.spec.enums.some(({ name, flags }) => flags && `enum ${name}` === kindOf(type))
      );
    if (typeof value === 'string')
      return type.name === 'char' ? value.length === 1 : !(this.padded && value.endsWith(' '));
    if (typeof value === 'bigint') return value === (type.name === 'long' ? BigInt.asIntN : BigInt.asUintN)(64, value);
    if (type.name === 'float') return Object.is(value, Math.fround(value as number));
    const range = integerRanges[type.name as IntegerName];
    return !range || (Number.isInteger(value) && (value as number) >= range[0] && (value as number) <= range[1]);
  }

  private membersOf(type: Type): readonly Value[] {
    if (type.kind === 'handle') return this.table.liveOf(this.table.types.number(type.name));
    if (type.kind === 'error') return this.spec.errors.map(({ name }) => name);
    const declared = this.spec.enums.find(({ name }) => type.kind === 'enum' && name === type.name);
    return declared?.members.map(({ value }) => value) ?? [];
  }

  /** A favourite or a recent value of this kind, now and then. A key is wanted again far more often than a payload. */
  private familiar(kind: string, isOffered: (value: Value) => boolean): Value | undefined {
    const { random, favourites } = this;
    const isKey = this.keyKinds.has(kind);
    if (favourites.length > 0 && random.chance(favourites[0]?.insistent ? 1 : isKey ? 0.9 : 0.3)) {
      const start = random.below(favourites.length);
      for (let offset = 0; offset < favourites.length; offset++) {
        const at = (start + offset) % favourites.length;
        const { kind: own, value } = favourites[at] as Atom;
        if (own === kind && isOffered(value)) return favourites.splice(at, 1)[0]?.value;
      }
    }
    const recent = this.recent.get(kind);
    if (!recent || !random.chance(this.recency * (kind === 'handle' ? 1 : isKey ? 0.5 : 0.15))) return undefined;
    const offered = recent.filter(isOffered);
    return offered.length > 0 ? random.among(offered) : undefined;
  }

  private list(item: Type): Value[] | undefined {
    const { random } = this;
    const length = this.size(0, itemOf(item) ? LONGEST_LIST.nested : LONGEST_LIST.flat);
    const list: Value[] = [];
    if (item === BYTE && random.chance(0.4)) while (list.length < length) list.push(...random.draw(textByte));
    const pool = item.kind === 'handle' && random.chance(0.5) ? [...this.membersOf(item)] : undefined;
    while (pool?.length && list.length < length) list.push(...pool.splice(this.pick(pool, item), 1));
    while (!pool && list.length < length) {
      const value = this.any(item);
      if (value === undefined) return undefined;
      list.push(value);
    }
    return list.slice(0, length);
  }

  private scalar(type: Type, name: Exclude<ScalarName, 'bytes'>): Value {
    const { random } = this;
    const familiar = name === 'bool' ? undefined : this.familiar(kindOf(type) as string, (it) => this.fits(type, it));
    if (familiar !== undefined) return familiar;
    const earlier = name === 'string' ? this.recent.get(name) : undefined;
    if (earlier && random.chance(0.35)) return this.nearMiss(random.among(earlier) as string);
    if (!this.arbitraries.has(name)) this.arbitraries.set(name, arbitraryOf(name, this.padded));
    return random.draw(this.arbitraries.get(name) as fc.Arbitrary<Value>);
  }

  /** What tables of names get wrong. */
  private nearMiss(text: string): string {
    const { random } = this;
    const misses = [
      text.slice(0, 1 + random.below(text.length - 1)).trimEnd(),
      text + random.draw(letter),
      text.slice(0, -1) + random.draw(letter),
      text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase(),
    ];
    return random.among(misses);
  }
}
