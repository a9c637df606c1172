/** Carries a proposal's renames into a baseline, so that a known failure stays known. */

import { type Baseline, baselineText, openBaseline } from '../../results/baseline/file.ts';
import { type Renames, renamedBaseline } from '../../results/baseline/rename.ts';
import { Renaming } from '../../spec/renaming.ts';
import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';

function renamesOf(renaming: Renaming): Renames {
  const owners = renaming.list.flatMap(({ kind, owner }) => (kind === 'parameter' && owner ? [owner] : []));
  return {
    operations: renaming.of('operation'),
    parameters: Object.fromEntries(owners.map((owner) => [owner, renaming.of('parameter', owner)])),
    errors: renaming.of('error'),
    requirements: renaming.of('requirement'),
  };
}

/** Where a new name is also an old one, as in a swap, the names in a file cannot show whether it has been migrated. */
function stampOf(renaming: Renaming): string | undefined {
  const reused = renaming.list.filter(({ kind, owner, to }) => renaming.newName(kind, to, owner) !== to);
  const texts = reused.map(({ kind, owner, from, to }) => `${kind} ${owner ? `${owner}.` : ''}${from} to ${to}`);
  return texts.sort().join(', ') || undefined;
}

function underNewNames(baseline: Baseline, renaming: Renaming): Baseline {
  const stamp = stampOf(renaming);
  return stamp && baseline.migrated?.includes(stamp) ? baseline : renamedBaseline(baseline, renamesOf(renaming));
}

/** The file has the names from before the spec's proposals, and keeps them. */
export function baselineOfSpec(file: string, spec: Spec, updating: boolean): Baseline {
  const renaming = Renaming.proposed(spec);
  if (renaming.list.length === 0) return openBaseline(file, spec.name, updating);
  if (updating) {
    throw new InputError(
      `${shownPath(file)} cannot be updated under a proposal that renames things, or it would no longer fit the spec. ` +
        'To adopt the new names, use `plumbline apply PROPOSAL --baseline FILE`.',
    );
  }
  return underNewNames(openBaseline(file, spec.name, false), renaming);
}

/** Each file's text under the new names. One that has them already gets none. */
export function migratedBaselines(files: string[], spec: Spec, renaming: Renaming): { file: string; text?: string }[] {
  const stamp = stampOf(renaming);
  return files.map((file) => {
    const old = openBaseline(file, spec.name, false);
    const next = underNewNames(old, renaming);
    if (baselineText(next, true) === baselineText(old, true)) return { file };
    const migrated = stamp ? [...(old.migrated ?? []), stamp] : old.migrated;
    return { file, text: baselineText({ ...next, migrated }, true) };
  });
}
