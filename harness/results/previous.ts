/** How a target differs from the build before it, once its failures have been tried on that. */
import { compare, type Scope } from './baseline/compare.ts';
import type { Previous, TargetResult } from './results.ts';

/** Of `previous.changes` only the fixes count, since it takes both builds to find those. */
export function heldAgainstPrevious(target: TargetResult, previous: Previous, scope: Scope): TargetResult {
  const fixes = previous.changes.filter(({ kind, signature }) => kind === 'fixed' && signature !== undefined);
  const expected = { failures: [], lacks: previous.lacks, checked: previous.checked, seldom: [] };
  const others = compare({ ...target, previous }, expected, scope);
  return { ...target, previous: { ...previous, changes: [...others, ...fixes] } };
}
