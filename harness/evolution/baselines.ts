/** Carries a proposal's renames into a baseline, so that a known failure stays known. */
import { shownPath } from '../input/read-text.ts';
import { InputError } from '../input-error.ts';
import { writeAtomic } from '../output/write-atomic.ts';
import { type Baseline, openBaseline } from '../results/baseline/file.ts';
import { type Renames, renamedBaseline, renameInBaseline } from '../results/baseline/rename.ts';
import { Renaming } from '../spec/renaming.ts';
import type { Spec } from '../spec/spec.ts';

function renamesOf(renaming: Renaming): Renames {
  const owners = renaming.list.flatMap(({ kind, owner }) => (kind === 'parameter' && owner ? [owner] : []));
  return {
    operations: renaming.of('operation'),
    parameters: Object.fromEntries(owners.map((owner) => [owner, renaming.of('parameter', owner)])),
    errors: renaming.of('error'),
    requirements: renaming.of('requirement'),
  };
}

/** The file has the names from before the spec's proposals, and keeps them. */
export function baselineOfSpec(file: string, spec: Spec, updating: boolean): Baseline {
  const renaming = Renaming.proposed(spec);
  if (renaming.list.length === 0) return openBaseline(file, spec.name, updating);
  if (updating) {
    throw new InputError(
      `${shownPath(file)} cannot be updated under a proposal that renames things, or it would no longer fit the spec. ` +
        'To adopt the new names, use `plumbline propose PROPOSAL --migrate-baseline FILE`.',
    );
  }
  return renamedBaseline(openBaseline(file, spec.name, false), renamesOf(renaming));
}

/** Rewrites the files under the new names. All are read before any is written. */
export function migrateBaselines(files: string[], spec: Spec, renaming: Renaming): void {
  const texts = files.map((file) => {
    openBaseline(file, spec.name, false);
    return [file, renameInBaseline(file, renamesOf(renaming))] as const;
  });
  for (const [file, text] of texts) writeAtomic(file, text);
}
