/** Makes one call again and again, so that it fills a collection, builds a chain or raises a counter. */
import type { LinkedCase } from '../../model/linked.ts';
import type { CaseProfile } from '../../model/profile.ts';
import { type Call, operationOf } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Type } from '../../spec/spec.ts';
import { kindOf } from '../draw/atoms.ts';
import type { Calls } from '../worker/loop.ts';
import { reach } from './reach.ts';
import type { Search } from './search.ts';

/** How an input goes from one repeat to the next: as it was, another each time, the other of the repeat before, or by chance. */
type Role = 'same' | 'other' | 'previous' | 'any';

export class Repetition {
  /** Each repeat that has been made. */
  readonly made: Call[];
  readonly goal: CaseProfile;
  private readonly search: Search;
  private readonly roles: Role[];
  private readonly used = new Set<Value>();
  /** The handle that was new in the latest repeat. */
  private newest: Value | undefined;

  /** With `distinct`, no number or string is left to chance, which would soon bring an earlier one again. */
  constructor(search: Search, first: Call, distinct = false) {
    const { random, means } = search;
    const { inputs, onInstance } = operationOf(means.oracle.spec, first);
    this.search = search;
    this.made = [first];
    this.goal = means.catalogue.caseOf(first) as CaseProfile;
    const held = [...inputs.keys()].filter((at) => inputs[at]?.type.kind === 'handle' && !(onInstance && at === 0));
    const makes = first.endBorn > first.firstBorn;
    const other = makes || random.chance(0.2) ? undefined : random.among(held);
    const { table } = means.oracle;
    const model = makes ? first.firstBorn : first.args[other ?? -1];
    const kin = held.filter(
      (at) => at !== other && table.binding(first.args[at] as number).type === table.bindings[model as number]?.type,
    );
    const previous = random.chance(0.5) ? random.among(kin) : undefined;
    this.newest = model;
    this.roles = inputs.map(({ type }, at): Role => {
      if (at === other || at === previous) return at === other ? 'other' : 'previous';
      if (kindOf(type) === undefined) return 'any';
      const counts = ['int', 'long', 'double', 'string'].includes(kindOf(type) as string);
      return counts
        ? random.among(['other', 'other', 'other', distinct ? 'other' : 'any', 'same'])
        : type.kind === 'handle'
          ? 'same'
          : random.among(['same', 'any']);
    });
    for (const at of held) this.used.add(first.args[at] as Value);
  }

  /** Whether the repeats add up to more than a number of like objects. */
  get accumulates(): boolean {
    const { firstBorn, endBorn } = this.made[0] as Call;
    return firstBorn === endBorn || this.roles.includes('previous');
  }

  *next(): Calls<Call | undefined> {
    const { search, goal, made } = this;
    const first = made[0] as Call;
    const { inputs } = operationOf(search.means.oracle.spec, first);
    const args: (Value | undefined)[] = [];
    const before = this.newest;
    for (const [at, role] of this.roles.entries()) {
      const value = first.args[at] as Value;
      if (role === 'other') args.push(yield* this.another(inputs[at]?.type as Type, value));
      else args.push(role === 'same' ? value : role === 'previous' ? before : undefined);
    }
    const accepts = (it: LinkedCase): boolean => search.isChoosable(it) && !it.declared.ends && it.writes.length > 0;
    const call = yield* search.attempt(goal, { args, accepts });
    if (call === undefined || call.error !== undefined) return undefined;
    if (call.endBorn > call.firstBorn) this.newest = call.firstBorn;
    made.push(call);
    return call;
  }

  private *another(type: Type, model: Value): Calls<Value | undefined> {
    const { search } = this;
    const number = this.used.add(this.used.size + 0.5).size;
    if (type.kind !== 'handle')
      return kindOf(type) === 'string' ? `k${number}` : kindOf(type) === 'long' ? BigInt(number) : number;
    const { oracle, catalogue } = search.means;
    const { type: own, maker } = oracle.table.binding(model as number);
    const unused = (): number | undefined =>
      search.population(own).findLast((it) => !this.used.has(it) && oracle.table.binding(it).maker === maker);
    if (unused() === undefined) {
      // A handle that is made as the first one was is likely to suit the same case.
      const origin = search.calls.find(
        ({ firstBorn, endBorn }) => firstBorn <= (model as number) && (model as number) < endBorn,
      );
      const like = origin && catalogue.caseOf(origin);
      const goal =
        like?.declared.creates.length && like.declared.weight > 0 ? like : catalogue.makersOf(own).draw(search.random);
      if (goal)
        yield* reach(search, goal, { accepts: (it) => search.isChoosable(it) && it.declared.creates.length > 0 });
    }
    this.newest = unused() ?? search.population(own).findLast((it) => !this.used.has(it));
    this.used.add(this.newest ?? null);
    return this.newest;
  }
}
