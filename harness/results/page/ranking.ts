/** Which finding to look at first. */
import { byKey } from '../by-key.ts';
import { failuresIn, isKnown, keyOf } from '../failures.ts';
import type { Finding, RequirementResult, TargetResult } from '../results.ts';

export const NEWS = ['new', 'old', 'known'] as const;
export const LEVELS = ['must', 'should', 'open'] as const;
export const KINDS: Finding['kind'][] = ['crash', 'memory', 'hang', 'mismatch'];

export interface Ranked {
  target: TargetResult;
  finding: Finding;
  news: (typeof NEWS)[number];
  /** The requirements that it kept out of reach. */
  masks: RequirementResult[];
}

/** The requirement and signature of each of its failures. */
export function identitiesOf(finding: Finding): { requirement: string; signature: string }[] {
  return failuresIn(finding).map(({ requirement = finding.requirement, signature }) => ({ requirement, signature }));
}

/** Whether the run was held against anything that tells new findings from others. */
export function tellsNews({ baseline, previous, history }: TargetResult): boolean {
  return Boolean(baseline ?? previous ?? history?.previous);
}

function newsOf(finding: Finding, { baseline, previous, history }: TargetResult): Ranked['news'] {
  if (isKnown(finding)) return failuresIn(finding).every(({ known }) => known) ? 'known' : 'old';
  if (baseline || previous || !history?.previous) return 'new';
  const appeared = history.previous.changes.filter(({ kind }) => kind === 'new');
  const isNew = identitiesOf(finding).some(({ requirement, signature }) =>
    appeared.some((change) => change.requirement === requirement && change.signature === signature),
  );
  return isNew ? 'new' : 'known';
}

function findingsOf(target: TargetResult): Ranked[] {
  const masked = target.requirements.flatMap((it) => (it.maskedBy ?? []).map((by) => ({ key: keyOf(by), it })));
  const byMask = byKey(masked, ({ key }) => key);
  return target.findings.map((finding) => {
    const masks = identitiesOf(finding).flatMap((identity) => byMask.get(keyOf(identity)) ?? []);
    return { target, finding, news: newsOf(finding, target), masks: [...new Set(masks.map(({ it }) => it))] };
  });
}

export function rankFindings(targets: TargetResult[]): Ranked[] {
  return targets
    .flatMap(findingsOf)
    .sort(
      (a, b) =>
        NEWS.indexOf(a.news) - NEWS.indexOf(b.news) ||
        LEVELS.indexOf(a.finding.level) - LEVELS.indexOf(b.finding.level) ||
        b.masks.length - a.masks.length ||
        KINDS.indexOf(a.finding.kind) - KINDS.indexOf(b.finding.kind),
    );
}

/** The finding that has this failure, if the run has one. */
export function findingWith(target: TargetResult, identity: { requirement: string; signature: string }) {
  const key = keyOf(identity);
  return target.findings.find((finding) => identitiesOf(finding).some((own) => keyOf(own) === key));
}
