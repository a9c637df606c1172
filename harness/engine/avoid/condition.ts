/** Learns a trigger's condition from calls that failed and calls like them that did not. */
import { countedBy, type Facts } from './facts.ts';
import { type Clause, holds } from './trigger.ts';

export interface Samples {
  failing: Facts[];
  passing: Facts[];
}

const MOST_CLAUSES = 4;

/** All that the failing calls have in common. */
function commonTo({ failing, passing }: Samples): Clause[] {
  const history = passing.flatMap((facts) => [...facts.keys()].filter(countedBy));
  return [...new Set([...(failing[0]?.keys() ?? []), ...history])].flatMap((subject): Clause[] => {
    const counted = countedBy(subject) !== undefined;
    const values = failing.map((facts) => facts.get(subject) ?? (counted ? 0 : undefined));
    const [first] = values;
    if (!values.every((it) => typeof it === 'number'))
      return first !== undefined && values.every((it) => it === first) ? [{ subject, is: '==', value: first }] : [];
    const [least, most] = [Math.min(...values), Math.max(...values)];
    // Shrinking has made everything small, so a limit on a size or a count says something only if it is exact.
    const bounded = counted ? most === 0 : least === most || !subject.startsWith('len(');
    return [{ subject, is: '>=', value: least }, ...(bounded ? [{ subject, is: '<=', value: most } as const] : [])];
  });
}

const covered = (clauses: Clause[], samples: Facts[]): Facts[] =>
  samples.filter((facts) => clauses.every((clause) => holds(clause, facts)));

/**
 * The fewest clauses that hold for the failing calls and leave out the passing ones. Those for which `isKept` is true
 * stay even without a passing call to show their need, so that little is avoided for nothing. Only a `curable`
 * failure, as of a target that sets itself up lazily, is put down to a call that has not been made.
 */
export function conditionFor(samples: Samples, isKept: (clause: Clause) => boolean, curable: boolean): Clause[] {
  const common = commonTo(samples).filter(({ subject, is }) => curable || is !== '<=' || !countedBy(subject));
  const chosen = common.filter(isKept);
  let left = covered(chosen, samples.passing);
  for (let added = 0; added < MOST_CLAUSES; added++) {
    const counts = common.map((clause) => covered([clause], left).length);
    const fewest = Math.min(...counts);
    if (fewest >= left.length) break;
    chosen.push(common[counts.indexOf(fewest)] as Clause);
    left = covered(chosen, left);
  }
  return common.filter((clause) => chosen.includes(clause));
}

/** The first failing call, and the others that one condition can cover without taking in a call that passed. */
export function around({ failing: [first, ...others], passing }: Samples): Samples {
  const failing = first ? [first] : [];
  const reach = (all: Facts[]): number => covered(commonTo({ failing: all, passing }), passing).length;
  const least = reach(failing);
  for (const other of others) if (reach([...failing, other]) <= least) failing.push(other);
  return { failing, passing };
}

/** The condition, eased just enough to hold for these calls too. */
export function easedFor(when: Clause[], calls: Facts[]): Clause[] {
  return when.flatMap((clause) => {
    const values = calls.filter((facts) => !holds(clause, facts)).map((facts) => facts.get(clause.subject));
    if (values.length === 0) return clause;
    if (clause.is === '==' || !values.every((it) => typeof it === 'number')) return [];
    return { ...clause, value: (clause.is === '>=' ? Math.min : Math.max)(...values) };
  });
}

export const joined = (one: Samples, other: Samples): Samples => ({
  failing: [...one.failing, ...other.failing],
  passing: [...one.passing, ...other.passing],
});

/** Two failures are one if a single condition covers both, and no passing call that neither covers by itself. */
export function areOne(one: Samples, other: Samples): boolean {
  const { passing, failing } = joined(one, other);
  const [both, first, second] = [failing, one.failing, other.failing].map((it) =>
    covered(commonTo({ failing: it, passing }), passing),
  );
  return both?.every((facts) => first?.includes(facts) || second?.includes(facts)) === true;
}
