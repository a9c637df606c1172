/** A baseline under a proposal: it is read through the renames, and written with them only on purpose. */

import { type Baseline, baselineText, openBaseline } from '../../results/baseline/file.ts';
import { renamedBaseline, stampOf } from '../../results/baseline/rename.ts';
import { Renaming } from '../../spec/renaming.ts';
import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';

/** With the names that are in the file. */
export function baselineOfSpec(file: string, spec: Spec, updating: boolean): Baseline {
  if (updating && Renaming.proposed(spec).list.length > 0) {
    throw new InputError(
      `${shownPath(file)} cannot be updated under a proposal that renames things, or it would no longer fit the spec. ` +
        'To adopt the new names, use `plumbline apply PROPOSAL --baseline FILE`.',
    );
  }
  return openBaseline(file, spec.name, updating);
}

/** Each file's text with the names of `next`. One that has them already gets none. */
export function migratedBaselines(
  files: string[],
  { old, next, renaming }: { old: Spec; next: Spec; renaming: Renaming },
): { file: string; text?: string }[] {
  const stamp = stampOf(renaming);
  return files.map((file) => {
    const before = openBaseline(file, old.name, false);
    const after = renamedBaseline(before, () => next, renaming);
    if (baselineText(after, true) === baselineText(before, true)) return { file };
    const migrated = stamp ? [...new Set([...(before.migrated ?? []), stamp])] : before.migrated;
    return { file, text: baselineText({ ...after, migrated }, true) };
  });
}
