/** What every renderer says of a finding. */
import { failuresIn, isKnown } from '../failures.ts';
import type { Finding, RequirementResult, TargetResult } from '../results.ts';

export function requirementOf(target: TargetResult, finding: Finding): RequirementResult | undefined {
  return target.requirements.find(({ id }) => id === finding.requirement);
}

/** What the baseline does not know comes first, then what binds. */
export function orderedFindings({ findings }: Pick<TargetResult, 'findings'>): Finding[] {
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
