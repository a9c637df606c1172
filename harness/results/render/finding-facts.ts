/** What every renderer says of a finding. */
import { failuresIn, isKnown } from '../failures.ts';
import type { Excuse, Failure, Finding, RequirementResult, TargetResult } from '../results.ts';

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

/** Why a finding is no news, as a heading. */
export function whyKnown(finding: Finding): string {
  return failuresIn(finding).every(({ known }) => known)
    ? 'Known to the baseline'
    : 'Old: the previous build has it too';
}

/** `take (bag.take) when len(items) >= 17`. */
export function excusedCalls({ operation, case: own, when }: Excuse): string {
  const calls = own === undefined ? operation : `${operation} (${own})`;
  return when.length > 0 ? `${calls} when ${when.join(' and ')}` : `any call of ${calls}`;
}

/** The other operations of a finding, each with its requirement where that is another. */
export function alsoInOf({ alsoIn }: Finding): string[] {
  const text = ({ operation, requirement }: Failure): string => operation + (requirement ? ` (${requirement})` : '');
  return [...new Set(alsoIn.map(text))];
}
