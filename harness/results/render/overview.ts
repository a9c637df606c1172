/** What every renderer says about results, so that they all say the same. */
import { failuresIn, isKnown } from '../failures.ts';
import type { Change, Finding, RequirementResult, Results, TargetResult } from '../results.ts';
import { counted, day, grouped, someOf } from '../text.ts';
import { checkedAnything, isAccepted, isBinding, lackedOperations } from '../verdict.ts';

export type Status = RequirementResult['status'];
export type Tone = 'good' | 'warn' | 'bad' | 'quiet';

export const STATUSES: Status[] = ['fail', 'pass', 'missing', 'unsupported', 'unexercised'];
export const MARKS: Record<Tone, string> = { good: '✓', warn: '!', bad: '✗', quiet: '–' };
export const CHANGE_WORDS: Record<Change['kind'], string> = {
  new: 'new',
  fixed: 'fixed',
  stale: 'stale',
  unchecked: 'no longer checked',
};

/** Said of a requirement that fails and has no finding of its own. */
export const SHARED_FINDING = 'fails through a finding under another requirement';

export function runTitle({ spec, shard }: Results): string {
  return `${spec.name} ${spec.version}${shard ? `, shard ${shard.index}/${shard.count}` : ''}`;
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

export function byKey<T>(items: T[], key: (item: T) => string): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    if (!groups.get(key(item))?.push(item)) groups.set(key(item), [item]);
  }
  return groups;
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

export function requirementOf(target: TargetResult, finding: Finding): RequirementResult | undefined {
  return target.requirements.find(({ id }) => id === finding.requirement);
}

/** What the baseline does not know comes first, then what binds. */
export function orderedFindings({ findings }: TargetResult): Finding[] {
  const rank = (finding: Finding): number => (isKnown(finding) ? 2 : 0) + (finding.level === 'must' ? 0 : 1);
  return findings.toSorted((a, b) => rank(a) - rank(b));
}

export function notesOf(finding: Finding): string[] {
  return [...new Set(failuresIn(finding).flatMap(({ known }) => known?.note || []))];
}

export function firstSeenOf(finding: Finding): string | undefined {
  return failuresIn(finding)
    .flatMap(({ firstSeen }) => firstSeen ?? [])
    .sort()[0];
}

/** `crash in put`. */
export function symptom(finding: Finding): string {
  const kind = finding.kind === 'memory' ? 'memory fault' : finding.kind;
  return `${finding.flaky ? 'flaky ' : ''}${kind} in ${finding.operation}`;
}

function changeTally(changes: Change[]): string {
  const kinds = byKey(changes, ({ kind }) => CHANGE_WORDS[kind]);
  return [...kinds].map(([word, { length }]) => `${length} ${word}`).join(', ');
}

function reasons(target: TargetResult): string[] {
  const levels = byKey(target.findings, ({ level }) => level);
  const split = [...levels.keys()].sort().map((level) => `${levels.get(level)?.length} ${level}`);
  const lacked = lackedOperations(target).length;
  return [
    target.interrupted ? 'interrupted' : '',
    checkedAnything(target) ? '' : 'nothing could be checked',
    split.length > 0 ? `${counted(target.findings.length, 'finding')} (${split.join(', ')})` : 'no findings',
    lacked > 0 ? `lacks ${counted(lacked, 'required operation')}` : '',
  ].filter(Boolean);
}

export interface Standing {
  tone: Tone;
  /** The verdict, in a word or three. */
  word: string;
  /** How it stands to the baseline, if there is one. */
  baseline?: string;
  detail: string;
}

export function standing(target: TargetResult): Standing {
  if (target.startError !== undefined) return { tone: 'bad', word: 'could not start', detail: target.startError };
  const tone = isAccepted(target) ? 'good' : target.verdict === 'inconclusive' ? 'warn' : 'bad';
  const result: Standing = { tone, word: target.verdict, detail: reasons(target).join('; ') };
  if (!target.baseline) return result;
  const { changes, updated, expected } = target.baseline;
  if (changes.length > 0) {
    return {
      ...result,
      baseline: `${updated ? 'baseline updated' : 'differs from the baseline'}: ${changeTally(changes)}`,
    };
  }
  const partial = expected !== undefined || target.verdict === 'inconclusive';
  return { ...result, baseline: partial ? 'nothing new against the baseline' : 'equals the baseline' };
}

/** `fails, equals the baseline`. */
export function headline(target: TargetResult): string {
  const { word, baseline } = standing(target);
  return baseline ? `${word}, ${baseline}` : word;
}

export function effort({ driver, calls, seconds }: TargetResult): string {
  return `${driver === 'tap' ? counted(calls, 'test') : `${grouped(calls)} calls`} in ${seconds.toFixed(1)} s`;
}

export interface ChangeSet {
  /** `against the baseline`, or `since 2026-01-31`. */
  title: string;
  changes: (Change & { word: string; tone: Tone; subject: string })[];
}

/** A failure's own message starts with its operation, which need not be said twice. */
function subjectOf({ requirement, operation, signature, message }: Change): string {
  return [requirement, signature && message.startsWith(`${operation} `) ? '' : operation].filter(Boolean).join(' in ');
}

function sameChanges(one: Change[], other: Change[]): boolean {
  const keys = (changes: Change[]): string =>
    changes
      .map((it) => [it.kind, it.requirement, it.signature ?? it.operation].join())
      .sort()
      .join();
  return keys(one) === keys(other);
}

/** What differs from the baseline, then what differs from the run before. */
export function changeSets({ baseline, history }: TargetResult): ChangeSet[] {
  const describe = (change: Change, fixed: string): ChangeSet['changes'][number] => ({
    ...change,
    word: change.kind === 'fixed' ? fixed : CHANGE_WORDS[change.kind],
    tone: change.kind === 'new' ? 'bad' : change.kind === 'fixed' ? 'good' : 'warn',
    subject: subjectOf(change),
  });
  const sets: ChangeSet[] = [];
  if (baseline)
    sets.push({ title: 'against the baseline', changes: baseline.changes.map((c) => describe(c, 'fixed')) });
  const { previous } = history ?? {};
  if (!previous) return sets;
  const title = `since ${day(previous.started)}`;
  if (sets[0] && sameChanges(sets[0].changes, previous.changes))
    return [{ ...sets[0], title: `${sets[0].title} and ${title}` }];
  // Only a replay shows that a failure is fixed; another seed may just have missed it.
  return [...sets, { title, changes: previous.changes.map((c) => describe(c, 'gone')) }];
}

/** What was not checked, in a few lines. */
export function gaps({ operations, requirements, specErrors = [] }: TargetResult): { label: string; text: string }[] {
  const absent = operations.filter(({ status }) => status === 'missing' || status === 'unsupported');
  const unchecked = requirements.filter(({ status }) => status === 'unexercised');
  const lines = [...byKey(absent, ({ status, optional }) => (optional ? `${status}, optional` : status))].map(
    ([label, list]) => ({
      label,
      text: `${counted(list.length, 'operation')}: ${someOf(list.map(({ name }) => name))}`,
    }),
  );
  const causes = [...byKey(unchecked, ({ reason }) => reason ?? '')].sort(([, a], [, b]) => b.length - a.length);
  const shown: [string, RequirementResult[]][] = causes.length > 5 ? causes.slice(0, 4) : causes;
  const others = causes.slice(shown.length).flatMap(([, list]) => list);
  if (others.length > 0) shown.push(['other reasons, given in results.json', others]);
  for (const [reason, list] of shown) {
    const names = someOf(
      list.map(({ id }) => id),
      4,
    );
    lines.push({ label: 'unexercised', text: reason ? `${names} (${reason})` : names });
  }
  const [error] = specErrors.map((text) => text.split('\n')[0]);
  const where = `${counted(specErrors.length, 'expression')} of the spec failed where a defect had led the model`;
  return error === undefined ? lines : [...lines, { label: 'spec error', text: `${where}, first ${error}` }];
}
