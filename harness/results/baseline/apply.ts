/** Holds results against a baseline, and updates it. */
import { withLock } from '../../text/lock.ts';
import { shownPath } from '../../text/read-text.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import { failuresOf, keyOf, mapFailures } from '../failures.ts';
import { isSameFailure, type Named, withFreeName } from '../identity.ts';
import type { Change, Expected, Results, TargetResult } from '../results.ts';
import { checkedAnything } from '../verdict.ts';
import { compare, type Scope } from './compare.ts';
import { type Baseline, type BaselineEntry, baselineFor, baselineText, openBaseline } from './file.ts';
import { renamedBaseline } from './rename.ts';
import { accept, expectedOf } from './update.ts';

/**
 * A run replays the entries of the baseline that it was given. One that was added since, as by a run beside it, is not
 * fixed for failing to turn up.
 */
function wasTried({ kind, requirement, signature }: Change, { baseline, driver }: TargetResult): boolean {
  if (kind !== 'fixed' || signature === undefined || driver === 'tap' || !baseline || baseline.expected) return true;
  return baseline.changes.some(
    (then) => then.kind !== 'new' && then.requirement === requirement && then.signature === signature,
  );
}

/** The target with its known failures marked and its changes listed. */
export function heldAgainst(target: TargetResult, file: string, expected: Expected, scope: Scope): TargetResult {
  const entries = new Map(expected.failures.map((entry) => [keyOf(entry), entry]));
  const findings = target.findings.map((finding) =>
    mapFailures(finding, (failure) => {
      const entry = entries.get(
        keyOf({ requirement: failure.requirement ?? finding.requirement, signature: failure.signature }),
      );
      return { ...failure, known: entry && (entry.note ? { note: entry.note } : {}) };
    }),
  );
  const changes = compare(target, expected, scope).filter((change) => wasTried(change, target));
  const previous = target.previous && {
    ...target.previous,
    changes: target.previous.changes.filter(({ kind }) => kind === 'fixed'),
  };
  return {
    ...target,
    findings,
    ...(previous && { previous }),
    baseline: { file, changes, expected: scope.shard && expected },
  };
}

/**
 * The baseline may have gained entries since the run read it. A failure that was new to the run takes the name of such
 * an entry if it is the same, and otherwise a name that no entry has.
 */
function alignedTo(entries: BaselineEntry[], target: TargetResult): TargetResult {
  if (!target.baseline || target.driver === 'tap') return target;
  const failures = failuresOf(target);
  const fates = target.baseline.changes.filter(({ kind }) => kind !== 'new');
  const tried = new Set(
    [...failures.filter(({ known }) => known), ...(fates as Named[])].filter((it) => it.signature).map(keyOf),
  );
  const listed = new Set(entries.map(keyOf));
  const taken = new Set([...listed, ...failures.map(keyOf)]);
  const names = new Map<string, Named>();
  for (const failure of failures.filter(({ known }) => !known)) {
    const same = entries.find((entry) => !tried.has(keyOf(entry)) && isSameFailure(entry, failure));
    if (same) tried.add(keyOf(same));
    if (same || listed.has(keyOf(failure))) names.set(keyOf(failure), same ?? withFreeName(failure, taken));
  }
  const renamed = <F extends { signature: string }>(it: F, requirement: string): F => {
    const name = names.get(keyOf({ requirement, signature: it.signature }));
    if (!name) return it;
    return {
      ...it,
      signature: name.signature,
      ...(name.requirement !== requirement && { requirement: name.requirement }),
    };
  };
  return {
    ...target,
    findings: target.findings.map((finding) =>
      mapFailures(finding, (failure) => renamed(failure, failure.requirement ?? finding.requirement)),
    ),
    requirements: target.requirements.map((it) =>
      it.maskedBy ? { ...it, maskedBy: it.maskedBy.map((mask) => renamed(mask, mask.requirement)) } : it,
    ),
  };
}

export function applyBaseline(results: Results, baseline: Baseline, withOld = false): Results {
  const targets = results.targets.map((target) => {
    const known = baselineFor(baseline, target.name);
    return heldAgainst(alignedTo(known.failures, target), shownPath(baseline.file), expectedOf(known), {
      ...results,
      withOld,
    });
  });
  return { ...results, targets };
}

function rewrite(results: Results, file: string, specOf: Baseline['specOf']): Results {
  // Read again, since a note may have been edited, or another run accepted, while this one went on.
  const baseline = renamedBaseline(openBaseline(file, results.spec.name, true), specOf);
  const accepted = new Map(Object.entries(baseline.targets));
  const targets = applyBaseline(results, baseline, true).targets.map((target) => {
    if (
      !target.baseline ||
      target.startError !== undefined ||
      target.interrupted ||
      target.bailed ||
      !checkedAnything(target)
    )
      return target;
    const old = baselineFor(baseline, target.name);
    accepted.set(target.name, accept(old, target, target.baseline.changes, results));
    return { ...target, baseline: { ...target.baseline, updated: true } };
  });
  if (targets.some((target) => target.baseline?.updated)) {
    // Comments find their entries by name, so they take the new names first.
    const renamed = baselineText(baseline, true);
    writeAtomic(file, baselineText({ ...baseline, targets: Object.fromEntries(accepted) }, false, renamed));
  }
  return { ...results, targets };
}

/** A target that did not start, did not finish or checked nothing keeps what the baseline has for it. */
export function updateBaseline(results: Results, file: string, specOf?: Baseline['specOf']): Results {
  return withLock(file, () => rewrite(results, file, specOf));
}
