/** A baseline under a proposal: it is read through the renames, and written with them only on purpose. */

import { conditionProblem } from '../../results/baseline/conditions.ts';
import {
  type Baseline,
  type BaselineEntry,
  baselineFor,
  baselineText,
  openBaseline,
  placeInBaseline,
  shortDigest,
} from '../../results/baseline/file.ts';
import { renamedBaseline, stampOf } from '../../results/baseline/rename.ts';
import { Renaming } from '../../spec/renaming.ts';
import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import { visible } from '../../text/words.ts';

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

/**
 * The target's entries, for the engine. A condition that names something unknown is a mistake, unless the spec has
 * changed since it was written: then the run learns it anew from the trace.
 */
export function entriesFor(
  baseline: Baseline,
  { name, spec }: { name: string; spec: Spec },
  updating: boolean | undefined,
  warn: (message: string) => void,
): BaselineEntry[] {
  const { failures, digest } = baselineFor(baseline, name);
  return failures.map((entry, index) => {
    const { operation = '', when = [] } = entry.excuses ?? {};
    const problems = when.map((text) => conditionProblem(spec, operation, text));
    const at = problems.findIndex(Boolean);
    if (at < 0) return entry;
    const place = placeInBaseline(baseline.file, name, ['failures', index, 'excuses', 'when', at]);
    const message = visible(`${place}: in the condition \`${when[at]}\`, ${problems[at]}`);
    if (digest === undefined || digest === shortDigest(spec)) throw new InputError(message);
    warn(`${message} The spec has changed, so it is learnt anew${updating ? '' : '; --update-baseline stores that'}.`);
    return { ...entry, excuses: undefined };
  });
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
