/** Changes, in the words that every renderer uses. */

import type { Tone } from '../../text/tone.ts';
import { day, minute } from '../../text/words.ts';
import { byKey } from '../by-key.ts';
import type { Change, TargetResult } from '../results.ts';

const CHANGE_WORDS: Record<Change['kind'], string> = {
  new: 'new',
  fixed: 'fixed',
  stale: 'stale',
  unchecked: 'no longer checked',
};

export function changeTally(changes: Change[]): string {
  const kinds = byKey(changes, ({ kind }) => CHANGE_WORDS[kind]);
  return [...kinds].map(([word, { length }]) => `${length} ${word}`).join(', ');
}

export interface ChangeSet {
  /** `against the baseline`, or `since 2026-01-31`. */
  title: string;
  changes: (Change & { word: string; tone: Tone; subject: string })[];
}

/** The symptoms of signatures that do not read as they are. */
const SYMPTOMS = new Map([
  ['refused', 'wrong refusal'],
  ['accepted', 'missing refusal'],
  ['invariant', 'broken invariant'],
  ['assertion', 'failed scenario'],
  ['growth', 'leak'],
  ['state', 'wrong state'],
  ['memory', 'memory fault'],
]);

function subjectOf({ requirement, operation, signature, message }: Change): string {
  if (requirement === undefined || operation === undefined) return requirement ?? operation ?? '';
  // A failure's own message starts with its operation, which need not be said twice.
  if (signature && message.startsWith(`${operation} `)) return requirement;
  const symptom = signature?.split('/')[1] ?? 'failure';
  return `${requirement} (${SYMPTOMS.get(symptom) ?? symptom.replaceAll('-', ' ')} in operation ${operation})`;
}

function sameChanges(one: Change[], other: Change[]): boolean {
  const keys = (changes: Change[]): string =>
    changes
      .map((it) => [it.kind, it.requirement, it.signature ?? it.operation].join())
      .sort()
      .join();
  return keys(one) === keys(other);
}

/** A program's test that counts towards no requirement is named by its own, and its message need not name it again. */
function ofProgram({ requirement = '', signature = '', message }: Change): { subject: string; message: string } {
  const test = signature.startsWith('test/') ? signature.slice('test/'.length) : undefined;
  if (test === undefined) return { subject: requirement, message };
  const subject = requirement.endsWith(test) ? requirement : `${requirement} (test ${test})`;
  return { subject, message: message.startsWith(`${test}: `) ? message.slice(test.length + 2) : message };
}

/** What differs from the baseline, from the previous build, and from the run before. The first decides the status. */
export function changeSets({ baseline, previous: build, history, driver }: TargetResult): ChangeSet[] {
  const describe = (change: Change, fixed: string): ChangeSet['changes'][number] => ({
    ...change,
    word: change.kind === 'fixed' ? fixed : CHANGE_WORDS[change.kind],
    tone: change.kind === 'new' ? 'bad' : change.kind === 'fixed' ? 'good' : 'warn',
    ...(driver === 'tap' ? ofProgram(change) : { subject: subjectOf(change) }),
  });
  const sets: ChangeSet[] = [];
  if (baseline)
    sets.push({ title: 'against the baseline', changes: baseline.changes.map((c) => describe(c, 'fixed')) });
  if (build) sets.push({ title: `since ${build.name}`, changes: build.changes.map((c) => describe(c, 'fixed')) });
  const { previous } = history ?? {};
  if (!previous) return sets;
  const sameDay = day(previous.started) === day(history?.trend.at(-1)?.started ?? '');
  const title = `since ${(sameDay ? minute : day)(previous.started)}`;
  if (sets[0] && sameChanges(sets[0].changes, previous.changes))
    return sets.with(0, { ...sets[0], title: `${sets[0].title} and ${title}` });
  // Only a replay shows that a failure is fixed; another seed may just have missed it.
  return [...sets, { title, changes: previous.changes.map((c) => describe(c, 'gone')) }];
}
