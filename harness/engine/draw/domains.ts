/**
 * Evaluates an input's domain. A domain can only be run, so to get a wanted value from it, its choices are steered
 * towards the parts of that value. Whatever comes out is in the domain.
 */
import type { Evaluate } from '../../model/expectation.ts';
import type { Choice } from '../../model/trace.ts';
import { equal } from '../../spec/expression/equal.ts';
import { type Chooser, type Frame, NO_VALUE, type Value } from '../../spec/expression/frame.ts';
import type { Type } from '../../spec/spec.ts';
import { type Atom, atomsOf, isLike, kindOf } from './atoms.ts';
import type { Values } from './values.ts';

const STEERED_TRIES = 4;

interface Wish {
  type: Type;
  value: Value;
  /** Those that no choice has taken yet, in order. */
  atoms: Atom[];
  /** The length of the wanted list, until a choice takes it. */
  length: number | undefined;
}

export interface Drawing {
  value: Value;
  choices: Choice[] | undefined;
}

export class Domains implements Chooser {
  private choices: Choice[] = [];
  /** Earlier choices to make again, the next one last. Past their end, each choice is the plainest. */
  private script: Choice[] | undefined;
  private wish: Wish | undefined;
  private readonly values: Values;
  private readonly frame: Frame;

  constructor(values: Values, frame: Frame) {
    this.values = values;
    this.frame = frame;
    frame.choose = this;
  }

  /** The wanted value if the domain turns out to have it, else what the earlier choices now give, else any. */
  draw(type: Type, domain: Evaluate | undefined, wanted?: Value, earlier?: Choice[]): Drawing | undefined {
    if (domain === undefined) {
      const value = wanted !== undefined && this.values.fits(type, wanted) ? wanted : this.values.any(type);
      return value === undefined ? undefined : { value, choices: undefined };
    }
    const isWanted = (drawing: Drawing | undefined): boolean =>
      wanted === undefined || (drawing !== undefined && equal(drawing.value, wanted));
    const again = earlier && this.run(domain, earlier.toReversed(), undefined);
    if (earlier && isWanted(again)) return again;
    if (wanted === undefined) return this.run(domain, undefined, undefined);
    let drawing: Drawing | undefined;
    for (let tries = 0; tries < STEERED_TRIES && !isWanted(drawing); tries++) {
      const length = Array.isArray(wanted) ? wanted.length : undefined;
      drawing = this.run(domain, undefined, { type, value: wanted, atoms: atomsOf(type, wanted), length }) ?? drawing;
    }
    return earlier && !isWanted(drawing) ? again : drawing;
  }

  option(count: number): number {
    return this.number(0, count - 1) ?? this.made(this.values.random.below(count));
  }

  chance(probability: number): boolean {
    const [low, high] = [probability >= 1 ? 1 : 0, probability > 0 ? 1 : 0];
    // A wanted value may lie down the unlikely way.
    const odds = this.wish ? (low + high) / 2 : probability;
    return (this.number(low, high) ?? this.made(Number(this.values.random.chance(odds)))) === 1;
  }

  between(low: number, high: number): number {
    const isOffered = (value: Value): boolean =>
      Number.isInteger(value) && (value as number) >= low && (value as number) <= high;
    const length = (): number | undefined => this.wishedLength(low, high);
    const part = (): number | undefined => this.wishedPart(undefined, isOffered) as number | undefined;
    if (this.wish === undefined) return this.number(low, high) ?? this.made(this.values.between(low, high));
    const wished = this.values.random.chance(0.6) ? (length() ?? part()) : (part() ?? length());
    return this.made(wished ?? this.values.between(low, high));
  }

  size(low: number, high: number): number {
    if (this.wish === undefined) return this.number(low, high) ?? this.made(this.values.size(low, high));
    return this.between(low, high);
  }

  pick(from: readonly Value[], type: Type): number {
    const kind = kindOf(type);
    const placeOf = (value: Value): number => (kind ? from.indexOf(value) : from.findIndex((it) => equal(it, value)));
    let at = -1;
    if (this.script) {
      const choice = this.script.pop();
      at = Math.max(0, typeof choice === 'object' ? placeOf(choice.value) : 0);
    } else if (this.wish) {
      const value = kind ? this.wishedPart(kind, (it) => from.includes(it)) : this.wish.value;
      if (value !== undefined) at = placeOf(value);
    }
    if (at < 0) at = this.values.pick(from, type);
    this.choices.push({ type, value: from[at] as Value });
    return at;
  }

  any(type: Type): Value | undefined {
    const { values, wish } = this;
    const kind = kindOf(type);
    // Where there was nothing to offer no choice was made, and the script goes on with another way.
    const choice = typeof this.script?.at(-1) === 'object' ? this.script.pop() : undefined;
    let value = typeof choice === 'object' && isLike(choice.type, type) ? choice.value : undefined;
    if (wish && kind) value = this.wishedPart(kind, (it) => values.fits(type, it));
    if (wish && value === undefined && isLike(wish.type, type)) value = wish.value;
    if (value === undefined || !values.fits(type, value)) value = values.any(type);
    if (value !== undefined) this.choices.push({ type, value });
    return value;
  }

  private run(domain: Evaluate, script: Choice[] | undefined, wish: Wish | undefined): Drawing | undefined {
    this.choices = [];
    this.script = script;
    this.wish = wish;
    try {
      const value: Value | undefined = domain(this.frame);
      return value === undefined ? undefined : { value, choices: this.choices };
    } catch (thrown) {
      if (thrown === NO_VALUE) return undefined;
      throw thrown;
    }
  }

  private made(choice: number): number {
    this.choices.push(choice);
    return choice;
  }

  /** The script's next choice, brought into this range. */
  private number(low: number, high: number): number | undefined {
    if (this.script === undefined) return undefined;
    const choice = this.script.pop();
    return this.made(Math.max(low, Math.min(high, typeof choice === 'number' ? choice : 0)));
  }

  private wishedLength(low: number, high: number): number | undefined {
    const { wish } = this;
    if (wish?.length === undefined || wish.length < low || wish.length > high) return undefined;
    const { length } = wish;
    wish.length = undefined;
    return length;
  }

  /** The first part of this kind that is left, if it is on offer. Without a kind, any number will do. */
  private wishedPart(kind: string | undefined, isOffered: (value: Value) => boolean): Value | undefined {
    const atoms = this.wish?.atoms ?? [];
    const at = atoms.findIndex((it) => (kind ? it.kind === kind : it.kind !== 'handle'));
    const { value } = atoms[at] ?? {};
    const plain = kind === undefined && typeof value === 'bigint' ? Number(value) : value;
    if (plain === undefined || !isOffered(plain)) return undefined;
    atoms.splice(at, 1);
    return plain;
  }
}
