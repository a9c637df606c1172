/** Reads a condition: which part of it stands in the way, and what argument would satisfy that part. */
import type { Oracle } from '../../model/oracle.ts';
import type { Condition, Test } from '../../spec/expression/condition.ts';
import { ModelError, type Value } from '../../spec/expression/frame.ts';
import type { Expression, Parameter, Type } from '../../spec/spec.ts';
import { bare, canHold, isLike, itemOf, kindOf } from './atoms.ts';
import type { Values } from './values.ts';

const LONGEST = 5000;

export class Remedies {
  private readonly oracle: Oracle;
  private readonly values: Values;

  constructor(oracle: Oracle, values: Values) {
    this.oracle = oracle;
    this.values = values;
  }

  /** A test that has to come out the other way for the condition to be as wanted, with the arguments in the frame. */
  unmet(condition: Condition, wanted: boolean): Test | undefined {
    if (condition.kind === 'not') return this.unmet(condition.part, !wanted);
    if (condition.kind === 'test') return this.evaluate(condition.value) === wanted ? undefined : condition;
    const needsEach = (condition.kind === 'all') === wanted;
    const found: Test[] = [];
    for (const part of condition.parts) {
      const test = this.unmet(part, wanted);
      if (needsEach === (test !== undefined)) return test;
      if (test) found.push(test);
    }
    return this.values.random.among(found);
  }

  /** How far apart the two sides of a comparison are, with its sign. */
  gap({ numeric, operands: [left, right] }: Test): number | undefined {
    if (!numeric || !left || !right) return undefined;
    const gap = Number(this.evaluate(left.value)) - Number(this.evaluate(right.value));
    return Number.isFinite(gap) ? gap : undefined;
  }

  /** A value for the input at this position that may turn the test, or put it on its boundary. */
  remedy(test: Test, position: number, { type }: Parameter): Value | undefined {
    const { random } = this.values;
    const moved = test.numeric ? this.ontoBoundary(test, position, type) : undefined;
    if (moved !== undefined) return moved;
    const item = itemOf(type);
    const wanted = item ?? type;
    const { state, shared } = this.oracle.frame;
    const operands = test.operands
      .filter(({ inputs, value }) => !inputs.includes(position) && canHold(value.type, wanted))
      .map(({ value }) => ({ type: value.type, value: this.evaluate(value) }));
    const variables = this.oracle.spec.state
      .filter((it) => test.value.reads.includes(it.name) && canHold(it.type, wanted))
      .map((it) => ({ type: it.type, value: (it.shared ? shared : state)[it.name] }));
    const source = random.among(operands.length > 0 ? operands : variables);
    if (source?.value === undefined) return undefined;
    if (isLike(source.type, type) && (!item || random.chance(0.6))) return source.value;
    const pool = this.poolIn(source.type, source.value, wanted);
    if (pool.length === 0) return undefined;
    const one = pool[this.values.pick(pool, wanted)] as Value;
    if (item === undefined) return one;
    // The test may want one such item, or nothing else.
    const list = (this.oracle.frame.args[position] ?? []) as Value[];
    if (list.length > 0 && random.chance(0.4)) return list.with(random.below(list.length), one);
    return random.shuffled(pool).slice(0, Math.max(1, list.length));
  }

  /** Taking the gap to be linear in the input's value or length, this is where it closes, or next to that. */
  private ontoBoundary(test: Test, position: number, type: Type): Value | undefined {
    const { frame } = this.oracle;
    const { args } = frame;
    const now = args[position] as Value;
    if (kindOf(type) === 'handle' || now === null || typeof now === 'boolean' || bare(type).kind === 'record')
      return undefined;
    const gapAt = (size: number): number => {
      frame.args = args.with(position, this.resized(type, now, size) ?? now);
      const gap = this.gap(test) ?? Number.NaN;
      frame.args = args;
      return gap;
    };
    const sized = typeof now === 'string' || Array.isArray(now);
    // From zero, since one more makes no difference to a huge number.
    const start = sized ? now.length : 0;
    const gap = gapAt(start);
    const closing = start - gap / (gapAt(start + 1) - gap);
    if (!Number.isFinite(closing)) return undefined;
    const size = (kindOf(type) === 'double' ? closing : Math.round(closing)) + this.values.random.among([0, 0, 1, -1]);
    return sized && (size < 0 || size > LONGEST) ? undefined : this.resized(type, now, size + 0);
  }

  private resized(type: Type, value: Value, size: number): Value | undefined {
    if (typeof value === 'string') return value.slice(0, size).padEnd(size, 'x');
    if (!Array.isArray(value)) return typeof value === 'bigint' ? BigInt(size) : size;
    const list = value.slice(0, size);
    while (list.length < size) list.push(this.values.any(itemOf(type) as Type) ?? value[0]);
    return list.includes(undefined) ? undefined : list;
  }

  /** The values of the wanted type at one place within a value. It mostly follows the keys that the call has. */
  private poolIn(whole: Type, value: Value, wanted: Type): readonly Value[] {
    const { random } = this.values;
    const type = bare(whole);
    if (value === null || value === undefined) return [];
    if (isLike(type, wanted)) return this.values.fits(wanted, value) || kindOf(type) !== 'handle' ? [value] : [];
    if (type.kind === 'record') {
      const field = random.among(type.fields.filter((it) => canHold(it.type, wanted)));
      return field ? this.poolIn(field.type, (value as Record<string, Value>)[field.name] as Value, wanted) : [];
    }
    if (type.kind === 'map') {
      const map = value as Map<Value, Value>;
      const keys = [...map.keys()];
      const own = isLike(type.key, wanted) ? keys.filter((it) => this.values.fits(wanted, it)) : [];
      if (!canHold(type.value, wanted) || (own.length > 0 && random.chance(0.5))) return own;
      const given = this.oracle.frame.args.slice(1).filter((it) => map.has(it));
      const key = random.among(given.length > 0 && random.chance(0.6) ? given : keys);
      return this.poolIn(type.value, map.get(key) as Value, wanted);
    }
    const [item, items] = [itemOf(type) as Type, [...(value as Iterable<Value>)]];
    return isLike(item, wanted) ? items : this.poolIn(item, random.among(items), wanted);
  }

  /** Out of its place in the condition, a part may lack what the parts before it make sure of. */
  private evaluate(expression: Expression): Value | undefined {
    try {
      return this.oracle.evaluate(expression);
    } catch (error) {
      if (error instanceof ModelError || error instanceof TypeError) return undefined;
      throw error;
    }
  }
}
