/** Reads a baseline through a spec's renames, so that its known failures stay known. */
import { type CurrentNames, currentNames } from '../../spec/former-names.ts';
import { Renaming } from '../../spec/renaming.ts';
import type { Spec } from '../../spec/spec.ts';
import { renamedFailure } from '../renamed.ts';
import type { Baseline, TargetBaseline } from './file.ts';

/** Where a new name is also an old one, as in a swap, the names in a file cannot show whether it has been migrated. */
export function stampOf(renaming: Renaming): string | undefined {
  const reused = renaming.list.filter(({ kind, owner, to }) => renaming.newName(kind, to, owner) !== to);
  const texts = reused.map(({ kind, owner, from, to }) => `${kind} ${owner ? `${owner}.` : ''}${from} to ${to}`);
  return texts.sort().join(', ') || undefined;
}

function renamedTarget(target: TargetBaseline, names: CurrentNames): TargetBaseline {
  return {
    ...target,
    failures: target.failures.map((entry) => renamedFailure(entry, names)),
    lacks: target.lacks.map(names.operation),
    checked: target.checked.map(names.requirement),
    seldom: target.seldom.map(names.requirement),
  };
}

/**
 * Each target goes by its own spec, since they may be checked against different versions. One without is left as it is.
 * `since` are the renames that the file is known to be from before: by default those of the spec's proposals.
 */
export function renamedBaseline(baseline: Baseline, specOf: Baseline['specOf'], since?: Renaming): Baseline {
  const namesIn = (spec: Spec): CurrentNames => {
    const renaming = since ?? Renaming.proposed(spec);
    const isMigrated = baseline.migrated?.includes(stampOf(renaming) ?? '');
    return currentNames(spec, isMigrated ? new Renaming([]) : renaming);
  };
  const targets = Object.entries(baseline.targets).map(([name, target]) => {
    const spec = specOf?.(name);
    return [name, spec ? renamedTarget(target, namesIn(spec)) : target];
  });
  return { ...baseline, specOf, targets: Object.fromEntries(targets) };
}
