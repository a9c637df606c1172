/** Requirements counted, and lined up by target. */

import type { Tone } from '../../text/tone.ts';
import { prose, someOf } from '../../text/words.ts';
import type { RequirementResult, TargetResult } from '../results.ts';
import { isBinding, isUnproven } from '../verdict.ts';

type Status = RequirementResult['status'];

export const STATUSES: Status[] = ['fail', 'pass', 'masked', 'missing', 'unsupported', 'unexercised'];

/** Said of a requirement that fails and has no finding of its own. */
export function sharedFinding({ reason = 'a finding under another requirement' }: RequirementResult): string {
  return prose(`fails through ${reason}`);
}

/** Why a requirement was not checked, if that is known. A mask is named as in the baseline. */
export function whyUnchecked({ reason, maskedBy = [] }: RequirementResult): string | undefined {
  const masks = [...new Set(maskedBy.map(({ requirement, signature }) => `${requirement} [${signature}]`))];
  return masks.length > 0 ? `kept out of reach by the failure of ${someOf(masks, 3)}` : reason;
}

export function countOf(requirements: RequirementResult[], status: Status): number {
  return requirements.filter((requirement) => requirement.status === status).length;
}

/** `2 fail, 30 pass`, without the statuses that nothing has. */
export function tally(requirements: RequirementResult[]): string {
  const counts = STATUSES.map((status) => [countOf(requirements, status), status] as const);
  return counts.flatMap(([count, status]) => (count > 0 ? [`${count} ${status}`] : [])).join(', ');
}

export function toneOf(requirements: RequirementResult[], strict: boolean): Tone {
  const failed = requirements.filter(({ status }) => status === 'fail');
  if (failed.length > 0) return failed.some(({ level }) => isBinding(level, strict)) ? 'bad' : 'warn';
  if (requirements.some(isUnproven) || countOf(requirements, 'masked') > 0) return 'warn';
  return countOf(requirements, 'pass') > 0 ? 'good' : 'quiet';
}

/** One thing, as each target has it. */
export interface Row<T> {
  first: T;
  cells: (T | undefined)[];
}

/** Lines up what the targets have under the same key, in order of first appearance. */
export function sideBySide<T>(lists: T[][], key: (item: T) => string): Row<T>[] {
  const rows = new Map<string, Row<T>>();
  lists.forEach((list, column) => {
    for (const item of list) {
      const row = rows.get(key(item)) ?? { first: item, cells: lists.map(() => undefined) };
      row.cells[column] = item;
      rows.set(key(item), row);
    }
  });
  return [...rows.values()];
}

export function requirementRows(targets: TargetResult[]): Row<RequirementResult>[] {
  return sideBySide(
    targets.map(({ requirements }) => requirements),
    ({ id }) => id,
  );
}

/** For each group, the requirements that each target has in it. */
export function groupRows(targets: TargetResult[]): { group: string; cells: RequirementResult[][] }[] {
  const groups = new Set(targets.flatMap(({ requirements }) => requirements.map(({ group }) => group)));
  return [...groups].map((group) => ({
    group,
    cells: targets.map(({ requirements }) => requirements.filter((requirement) => requirement.group === group)),
  }));
}

export function observedText(requirement: RequirementResult | undefined): string {
  return requirement?.observed?.join(' or ') ?? '';
}

/** The requirements for which some target's choice was recorded. */
export function openRows(targets: TargetResult[]): (Row<RequirementResult> & { differs: boolean })[] {
  return requirementRows(targets).flatMap((row) => {
    const choices = new Set(row.cells.map(observedText).filter(Boolean));
    return choices.size > 0 ? [{ ...row, differs: choices.size > 1 }] : [];
  });
}
