/** Makes, changes and destroys the instances that a sequence works on, and releases what it leaves. */
import type { CaseProfile } from '../../model/profile.ts';
import { Weighted } from '../random.ts';
import { SEQUENCE } from '../tuning.ts';
import type { Calls } from '../worker/loop.ts';
import { weightOf } from './catalogue.ts';
import { reach } from './reach.ts';
import type { Means, Search } from './search.ts';

/** One object may hold another, or have to be released once for each reference. */
const RELEASE_PASSES = 4;

function among({ means, random }: Search, goals: CaseProfile[]): CaseProfile | undefined {
  return new Weighted(goals, (it) => weightOf(means.oracle.spec, it) * (means.lacking.has(it.serial) ? 3 : 1)).draw(
    random,
  );
}

/** Sees that there is an instance. In a restless sequence it now and then turns to another, or makes or destroys one. */
export function* tendInstances(search: Search): Calls {
  const { random, instances, means } = search;
  const { constructors, destructors } = means.catalogue;
  if (instances.length > 0 && !search.style.restless) return;
  if (instances.length > 1 && random.chance(0.25)) search.instance = random.among(instances);
  if (instances.length > 0 && !random.chance(0.08)) return;
  const more = instances.length < SEQUENCE.instances && random.chance([1, 0.8, 0.3][instances.length] ?? 0);
  const goal = among(search, more ? constructors : destructors);
  if (goal) yield* reach(search, goal, { accepts: search.isChoosable });
}

/** As calls like any other. */
export function* destroyInstances(search: Search): Calls {
  for (const instance of [...search.instances]) {
    search.instance = instance;
    yield* search.attempt(among(search, search.means.catalogue.destructors), { accepts: search.isChoosable });
  }
}

/**
 * Releases what a sequence has left, so that a long run does not pile it up or use up a pool: newest first, and only by
 * calls that take nothing else and that the model expects to succeed. An instance takes its own handles with it, so those
 * are released singly only if it could not be.
 */
export function* release({ oracle, present }: Means): Calls {
  const { spec, table } = oracle;
  const releasers = spec.operations.flatMap(({ inputs, cases, weight, onInstance }, index) => {
    const isInner = onInstance && inputs.length === 2;
    const subject = isInner || inputs.length === 1 ? inputs.at(-1) : undefined;
    const takes = subject ? table.types.within(subject.type) : [];
    const destroys = cases.some((it) => it.destroys.length > 0) && subject?.type.kind !== 'list';
    return present[index] && weight > 0 && destroys && takes.length === 1
      ? [{ index, isInner, type: takes[0] as number }]
      : [];
  });
  for (let pass = 0, released = true; pass < RELEASE_PASSES && (released || pass === 1); pass++) {
    released = false;
    for (let handle = table.bindings.length - 1; handle >= 0; handle--) {
      const { live, scope, types } = table.binding(handle);
      const isInner = scope !== table.outer;
      if (!live || (isInner && pass === 0)) continue;
      const instance = isInner
        ? table.liveOf(table.types.instance).filter((it) => table.binding(it).inner === scope)
        : [];
      if (isInner && instance.length === 0) continue;
      for (const { index } of releasers.filter((it) => it.isInner === isInner && types.includes(it.type))) {
        const call = oracle.admit(oracle.operation(index), [...instance, handle]);
        const { fails, misuse, weight = 0, destroys = [], updates = [] } = call?.chosen.declared ?? {};
        if (
          !call ||
          fails ||
          misuse ||
          weight === 0 ||
          call.chosen.check.open ||
          destroys.length + updates.length === 0
        )
          continue;
        released = (yield call) !== undefined || released;
        break;
      }
    }
  }
}
