/** Warns when an edit to a spec has changed a version that is written as changes to it. */
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { BUNDLED } from '../../spec/files/locate.ts';
import { inRevision } from '../../spec/files/revision.ts';
import { disk } from '../../spec/files/store.ts';
import { declaredNames } from '../../spec/former-names.ts';
import { loadAnew } from '../../spec/load.ts';
import type { Loaded } from '../../spec/loaded.ts';
import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import { child, spotOf, textOf } from '../../text/tree.ts';
import { diffSpecs } from '../diff/diff.ts';
import { type BasedFile, basedFile, isProposal, versionsOf } from './versions-of.ts';

const UNDO = 'Undo the edit for it under its `changes`, as `plumbline apply` does.';

function isEdited(files: string[]): boolean {
  const [first = ''] = files;
  return spawnSync('git', ['diff', '--quiet', 'HEAD', '--', ...files], { cwd: dirname(first) }).status === 1;
}

/** What differs from the last commit, where the version's own file does not. */
function changeSinceCommit(spec: Spec): string | undefined {
  const [path = '', ...others] = spec.files;
  if (path.startsWith(BUNDLED) || !isEdited(others) || isEdited([path])) return undefined;
  try {
    const committed = loadAnew(inRevision('HEAD', `./${basename(path)}`, dirname(path))).spec;
    return committed && diffSpecs(committed, spec).changes[0]?.message;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** An older version that has a later one's new name has most likely been renamed along with it. */
function inheritedRename(spec: Spec, base: string): string | undefined {
  const own = new Set(spec.renames?.flat().map(({ to }) => to));
  const renamed = declaredNames(spec).find(({ name, formerly }) => formerly.length > 0 && !own.has(name));
  const later = renamed && loadAnew({ store: disk, path: base }).spec;
  const isOlder =
    later && /^\d/.test(spec.version) && spec.version.localeCompare(later.version, 'en', { numeric: true }) < 0;
  const inherited =
    isOlder && declaredNames(later).some(({ name, formerly }) => name === renamed.name && formerly.length > 0);
  return inherited
    ? `it takes \`${renamed.name}\`, formerly \`${renamed.formerly.at(-1)}\`, from ${later.version}`
    : undefined;
}

function checkVersion(
  { path, top, base }: BasedFile,
  { spec, diagnostics }: Loaded,
  report: Loaded['diagnostics'],
): void {
  const at = spotOf(top, ['base']);
  const version = textOf(child(top, 'version')) ?? basename(path);
  const pinned = textOf(child(top, 'digest'));
  if (!spec) {
    const error = diagnostics.list().find(({ severity }) => severity === 'error');
    report.report(at, 'version-drift', version, shownPath(base), `it no longer loads: ${error?.message}`, UNDO);
  } else if (pinned !== spec.digest) {
    const change =
      changeSinceCommit(spec) ?? (pinned ? 'its digest is not the one that it gives' : inheritedRename(spec, base));
    const accept = `${UNDO} If the version is right as it is, give it \`digest: "${spec.digest}"\`.`;
    if (change) report.report(at, 'version-drift', version, shownPath(base), change, accept);
  }
}

export function lintVersions(loaded: Loaded): Loaded {
  const [main] = loaded.spec?.files ?? [];
  if (main === undefined || loaded.proposals.length > 0) return loaded;
  const itself = basedFile(disk, main);
  if (itself && !isProposal(itself)) checkVersion(itself, loaded, loaded.diagnostics);
  for (const version of versionsOf(disk, realpathSync(main))) {
    checkVersion(version, loadAnew({ store: disk, path: version.path }), loaded.diagnostics);
  }
  return loaded;
}
