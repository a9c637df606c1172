/** Findings taken apart. Which failure leads a finding varies with the seed, so runs are compared by failure. */
import type { Failure, Finding, KnownFailure, TargetResult } from './results.ts';

export function failuresIn(finding: Finding): Failure[] {
  return [finding, ...finding.alsoIn];
}

/** Every failure of a target, under the requirement of its finding. */
export function failuresOf(target: Pick<TargetResult, 'findings'>): (Failure & KnownFailure)[] {
  return target.findings.flatMap((finding) =>
    failuresIn(finding).map((failure) => ({
      ...failure,
      requirement: failure.requirement ?? finding.requirement,
      flaky: finding.flaky,
    })),
  );
}

/** A failure that would not recur is put down to whatever was running, so its requirement says nothing. */
export function isUnattributed(signature: string): boolean {
  return signature.startsWith('flaky/');
}

/** The requirement that a call is held to when its case cites none. Results list it only while it fails. */
export function impliedRequirement(operation: string): string {
  return `${operation}.succeeds`;
}

/** The requirement that a test program as a whole runs properly. */
export function programRequirement(name: string): string {
  return `${name}: (the program)`;
}

/** What identifies a failure across seeds. */
export function keyOf({ requirement, signature }: { requirement: string; signature: string }): string {
  return JSON.stringify([isUnattributed(signature) ? '' : requirement, signature]);
}

/** Whether it is no news: the baseline lists it, or the previous build has it too. */
export function isKnown(finding: Finding): boolean {
  return failuresIn(finding).every(({ known, old }) => known || old);
}

/** The finding with each of its failures changed. */
export function mapFailures(finding: Finding, change: <F extends Failure>(failure: F) => F): Finding {
  return { ...change(finding), alsoIn: finding.alsoIn.map(change) };
}
