/** Whether a second observer could bear out what a query says of a change. */

import { overlaps, type Profile } from '../../model/profile.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { type Call, caseOf, type Failed, lastCall } from '../trace.ts';

/** The variables that the change writes and the query reads. */
export function shownBy(spec: Spec, profiles: Profile[], change: Call, query: Call): string[] {
  const written = caseOf(spec, change)?.updates.map(({ writes }) => writes) ?? [];
  return written.filter((variable) => profiles[query.operation]?.reads.has(variable));
}

const showsOrder = ({ cases }: Operation): boolean =>
  cases.some(({ returns }) => returns.some(({ equals }) => equals?.type.kind === 'list'));

/** Whether the failing call alone can see that. One that counts or looks items up cannot see their order. */
export function isOnlyView(spec: Spec, profiles: Profile[], change: Call, { trace, fault }: Failed): boolean {
  const query = lastCall(trace);
  const shown = shownBy(spec, profiles, change, query);
  const seesToo = (other: Operation, at: number): boolean => {
    const { role, reads } = profiles[at] as Profile;
    if (role !== 'observer' || at === query.operation || !overlaps(shown, reads)) return false;
    return !fault.misordered || showsOrder(other);
  };
  return shown.length > 0 && !spec.operations.some(seesToo);
}
