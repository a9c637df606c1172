/** Works out everything that adopting a proposal changes, and touches nothing. */
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { migratedBaselines } from '../../runner/suite/baselines.ts';
import { bundledSpecs, locate } from '../../spec/files/locate.ts';
import { disk } from '../../spec/files/store.ts';
import { inspectSpec, loadSpec, specOf } from '../../spec/load.ts';
import { settingsSchema } from '../../spec/schema.ts';
import type { Spec } from '../../spec/spec.ts';
import { shownSpot } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import { child, textOf } from '../../text/tree.ts';
import { lintNames } from '../check/naming/lint.ts';
import { basedFile, isProposal } from '../check/versions-of.ts';
import type { Sides } from '../diff/change.ts';
import { diffSpecs } from '../diff/diff.ts';
import { knownRenames } from '../diff/match-renames.ts';
import { beforeAdoption } from '../propose/before-adoption.ts';
import { findUses, type Uses } from '../propose/sources/find-uses.ts';
import { soughtNames } from '../propose/sources/sought.ts';
import { type FileChange, textFile } from '../propose/sources/text-file.ts';
import { symbolChanges } from '../propose/symbol-changes.ts';
import { Adoption, quoted } from './adopt.ts';
import { Draft } from './draft.ts';
import { confirm, includedByVersions, keepReleased, versionFile } from './released.ts';

export interface ApplyOptions {
  as?: string | undefined;
  sources: string[];
  baselines: string[];
}

export interface Plan {
  /** The spec as it will be. */
  spec: Spec;
  /** It has the proposal already. */
  adopted: boolean;
  /** The file that keeps the version before it. */
  kept?: string | undefined;
  /** The versions that were checked to mean what they meant. */
  versions: string[];
  /** The places of the changes that the spec keeps as a list. */
  listed: string[];
  sources?: Uses | undefined;
  changes: FileChange[];
}

/** The main file of the spec that a proposal, or a stack of them, changes. */
function specUnder(file: string): string {
  const based = basedFile(disk, file);
  if (!based || !isProposal(based)) return file;
  const base = textOf(child(based.top, 'base')) ?? '';
  const isBundled =
    bundledSpecs().includes(base.replace(/@.*/, '')) && !existsSync(resolve(dirname(file), base.replace(/@.*/, '')));
  if (isBundled || !existsSync(based.base)) {
    throw new InputError(
      `${shownPath(file)}: its base, ${base}, is ${isBundled ? 'a bundled spec' : 'in a git revision'}, which \`apply\` does not edit. Make \`base\` the path of a copy.`,
    );
  }
  return specUnder(based.base);
}

function checkVersion(main: string, old: string, next: string): void {
  const refuse = (message: string) => new InputError(`Cannot make this version ${next}: ${message}.`);
  const [issue] = settingsSchema.shape.version.safeParse(next).error?.issues ?? [];
  if (issue) throw refuse(issue.message);
  if (next === old) throw refuse('the spec has that version now. Without --as, the proposal amends it');
  if (basename(dirname(main)) === 'versions') throw refuse(`${shownPath(main)} is named after its version`);
  const taken = [old, next].map((version) => versionFile(main, version)).find((file) => existsSync(file));
  if (taken) throw refuse(`${shownPath(taken)} exists already`);
}

type Edited = Pick<Plan, 'spec' | 'kept' | 'versions' | 'listed' | 'changes'>;

/** A file that a released version includes too is edited only if that leaves the version as it is. */
function editSpec(main: string, proposals: string[], sides: Sides, as: string | undefined): Edited {
  try {
    return editFiles(main, proposals, sides, as, []);
  } catch (error) {
    const shared = includedByVersions(main);
    if (!(error instanceof InputError) || shared.length === 0) throw error;
    return editFiles(main, proposals, sides, as, shared);
  }
}

function editFiles(
  main: string,
  proposals: string[],
  { old, next }: Sides,
  as: string | undefined,
  spared: string[],
): Edited {
  const version = as ?? next.version;
  if (as !== undefined || version !== old.version) checkVersion(main, old.version, version);
  const base = textOf(child(basedFile(disk, main)?.top, 'base'));
  const foreign = base === undefined ? [] : loadSpec(base, { cwd: dirname(main) }).files;
  const adoption = new Adoption(new Draft(), main, [...foreign, ...spared]);
  for (const file of proposals) adoption.adopt(file);
  if (version !== old.version) adoption.set('version', quoted(version));
  const spec = confirm(adoption.draft, main, next);
  const kept = version === old.version ? undefined : versionFile(main, old.version);
  const { draft, versions } = keepReleased(adoption, main, old, spec, kept);
  const changes = [...draft.texts].map(([file, text]): FileChange => {
    const before = existsSync(file) ? readFileSync(file) : undefined;
    // A new file is saved as the main file is.
    const like = before ?? Buffer.from(readFileSync(main).includes('\r\n') ? '\r\n' : '');
    return { file, before, after: textFile(like).bytesOf(text) };
  });
  return { spec, kept, versions, listed: adoption.listed.map(shownSpot), changes };
}

export function planAdoption(reference: string, { as, sources, baselines }: ApplyOptions): Plan {
  const loaded = inspectSpec(reference);
  const next = specOf(loaded);
  const own = loaded.proposals.find(({ main }) => main);
  if (!own)
    throw new InputError(`${reference} is not a proposal: that needs a \`base\`, a \`rationale\` and \`changes\`.`);
  if (locate(reference, process.cwd()).store !== disk)
    throw new InputError(`${reference}: \`apply\` needs a proposal on the disk.`);
  lintNames(loaded);
  if (loaded.diagnostics.errors > 0) throw loaded.diagnostics.failure();

  const main = specUnder(own.file);
  const pending = loaded.proposals.filter(({ adopted }) => !adopted).map(({ file }) => file);
  const adopted = pending.length === 0;
  if (adopted && as !== undefined && as !== next.version && !existsSync(versionFile(main, as))) {
    throw new InputError(
      `Cannot make this version ${as}: ${next.name} ${next.version} has adopted the proposal already.`,
    );
  }
  // A file that has been rewritten once may use an old name in its new sense, so the second time leaves such names.
  const old = adopted ? beforeAdoption(next, main, [own.file], { reused: false }) : loadSpec(main);
  const sides = knownRenames(old, next);
  const edited = adopted ? { spec: next, versions: [], listed: [], changes: [] } : editSpec(main, pending, sides, as);
  const symbols = symbolChanges(sides);
  const uses =
    sources.length > 0 ? findUses(sources, soughtNames(sides, diffSpecs(old, next).changes, symbols)) : undefined;
  const known = migratedBaselines([...new Set(baselines)], sides).flatMap(({ file, text }) => {
    const before = readFileSync(file);
    return text === undefined ? [] : [{ file, before, after: textFile(before).bytesOf(text) }];
  });
  const changes = [...(uses?.changes ?? []), ...known, ...edited.changes];
  return {
    ...edited,
    adopted,
    sources: uses?.found,
    changes: changes.filter(({ before, after }) => !before?.equals(after)),
  };
}
