/** Results as a list of tests, for TAP, JUnit and vitest. Some test fails exactly when the exit status is not 0. */

import { PLAIN } from '../../text/terminal-style.ts';
import { prose, visible, visibleLines } from '../../text/words.ts';
import { failuresIn, isKnown } from '../failures.ts';
import type { Finding, RequirementResult, TargetResult } from '../results.ts';
import { checkedAnything, isAccepted, isBinding, lackedOperations, owedMusts } from '../verdict.ts';
import type { Absence } from './absences.ts';
import { changeSets } from './changes.ts';
import { notesOf, orderedFindings, requirementOf, symptom, whyKnown } from './finding-facts.ts';
import { headline, standing } from './overview.ts';
import { sharedFinding, whyUnchecked } from './requirement-rows.ts';
import { renderFinding } from './terminal-finding.ts';

export interface TestPoint {
  name: string;
  /** `tolerated`: it failed, and that does not fail the run. */
  outcome: 'pass' | 'fail' | 'tolerated' | 'skip';
  /** One line on why it did not pass. */
  reason: string;
  /** The whole story, as `visible` lines. */
  text: string;
  /** Absent in the point that stands for the target as a whole. */
  requirement?: RequirementResult;
  findings: Finding[];
}

function excuse(
  target: TargetResult,
  requirement: RequirementResult,
  findings: Finding[],
  strict: boolean,
): string | undefined {
  const { baseline, previous } = target;
  const minor = isBinding(requirement.level, strict) ? undefined : `only a ${requirement.level}`;
  if (!baseline && (!previous || target.verdict === 'conforms')) return minor;
  // Without a finding of its own it fails through another requirement's, and that may be any of them.
  const causes = findings.length > 0 ? findings : target.findings;
  if (!baseline?.updated && !causes.every(isKnown)) return undefined;
  if (!baseline?.updated && causes.some(({ old, known }) => old && !known)) return `old: ${previous?.name} has it too`;
  return ['known to the baseline', ...findings.flatMap(notesOf)].join(': ');
}

function requirementPoint(target: TargetResult, requirement: RequirementResult, strict: boolean): TestPoint {
  const { id, status } = requirement;
  const reason = whyUnchecked(requirement);
  const isUnder = (finding: Finding): boolean => failuresIn(finding).some((it) => it.requirement === id);
  const findings = orderedFindings({ findings: target.findings.filter(isUnder) });
  const point = { name: visible(id), requirement, findings, text: '' };
  if (status === 'pass') return { ...point, outcome: 'pass', reason: '' };
  if (status !== 'fail') return { ...point, outcome: 'skip', reason: prose(reason ? `${status}: ${reason}` : status) };
  const lead = findings.find((finding) => !isKnown(finding));
  const mark = (finding: Finding): string => (lead && isKnown(finding) ? `${whyKnown(finding)}:\n` : '');
  // Without a replay file, as under vitest, this is the only place for the trace.
  const story = (it: Finding): string => renderFinding(it, requirementOf(target, it), PLAIN, !it.replayFile);
  const text = findings.map((finding) => mark(finding) + story(finding)).join('\n\n');
  const excused = excuse(target, requirement, findings, strict);
  if (excused) return { ...point, text, outcome: 'tolerated', reason: prose(excused) };
  return {
    ...point,
    text,
    outcome: 'fail',
    reason: lead ? prose(`${symptom(lead)}: ${lead.message}`) : sharedFinding(requirement),
  };
}

/** What fails the target and is no requirement's failure. */
export function otherCauses(target: TargetResult): string[] {
  if (target.startError !== undefined) return visibleLines(target.startError);
  const comparison = target.baseline ?? target.previous;
  const unproven = target.interrupted ? [] : owedMusts(target);
  const changes = (comparison && !target.baseline?.updated ? (changeSets(target)[0]?.changes ?? []) : []).filter(
    ({ kind, requirement }) => (target.baseline || kind !== 'fixed') && !unproven.some(({ id }) => id === requirement),
  );
  return [
    ...(target.interrupted ? ['The run was interrupted.'] : []),
    ...(target.harnessError === undefined ? [] : visibleLines(target.harnessError)),
    ...(checkedAnything(target) ? [] : ['Nothing could be checked.']),
    ...unproven.map(({ id, reason }) => `${id} is a must, and is unexercised${reason ? `: ${reason}` : ''}.`),
    ...(comparison ? [] : lackedOperations(target).map(({ name, status }) => `${name} is required and ${status}.`)),
    ...changes
      .filter(({ kind, signature }) => kind !== 'new' || signature === undefined)
      .map(({ word, subject, message }) => `${word}: ${subject}: ${message}`),
  ].map(prose);
}

export function testPoints(target: TargetResult, strict: boolean): TestPoint[] {
  const points = target.requirements.map((requirement) => requirementPoint(target, requirement, strict));
  const causes = otherCauses(target);
  if (isAccepted(target) || (causes.length === 0 && points.some(({ outcome }) => outcome === 'fail'))) return points;
  const reason = prose(`${headline(target)}: ${standing(target).detail}`);
  return [...points, { name: 'verdict', outcome: 'fail', reason, text: causes.join('\n'), findings: [] }];
}

export function absencePoint({ tone, word, detail }: Absence): TestPoint {
  return { name: 'verdict', outcome: tone === 'bad' ? 'fail' : 'skip', reason: word, text: detail, findings: [] };
}
