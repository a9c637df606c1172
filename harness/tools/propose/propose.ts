/** Assesses a proposal: whether it is coherent, what it breaks, and for whom. */

import type { RunOptions } from '../../runner/options.ts';
import { migratedBaselines } from '../../runner/suite/baselines.ts';
import { plansFromFlags, type TargetFlag } from '../../runner/suite/plan.ts';
import { inspectSpec, specOf } from '../../spec/load.ts';
import type { Loaded } from '../../spec/loaded.ts';
import type { Diagnostic } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import { lintNames } from '../check/naming/lint.ts';
import { type Change, changesBehaviour, type Sides } from '../diff/change.ts';
import { type Diff, searchedDiff } from '../diff/diff.ts';
import { knownRenames } from '../diff/match-renames.ts';
import { findUses, type Uses } from './sources/find-uses.ts';
import { soughtNames } from './sources/sought.ts';
import { type SymbolChange, symbolChanges } from './symbol-changes.ts';
import type { TargetEffect } from './targets.ts';

export interface Assessment extends Diff {
  proposal: { file: string; title?: string; rationale: string; stackedOn: string[] };
  naming: Record<'cleared' | 'added' | 'remaining', Diagnostic[]>;
  /** Changes to requirements that come along with a rename. */
  besideRenames: string[];
  symbols: SymbolChange[];
  /** Present with targets. */
  seed?: number;
  targets: TargetEffect[];
  sources?: Uses;
  /** The baselines that were rewritten. */
  migrated: string[];
  /** Those that needed no change. */
  alreadyMigrated: string[];
}

export interface ProposeOptions extends RunOptions {
  targets: TargetFlag[];
  sources: string[];
  /** Files to rewrite under the new names. */
  baselines: string[];
}

export async function assess(
  reference: string,
  { targets, sources, baselines, ...options }: ProposeOptions,
): Promise<Assessment> {
  const after = inspectSpec(reference);
  const next = specOf(after);
  const own = after.proposals.find(({ main }) => main);
  if (!own)
    throw new InputError(`${reference} is not a proposal: that needs a \`base\`, a \`rationale\` and \`changes\`.`);
  if (own.adopted)
    throw new InputError(
      `${next.name} ${next.version} has adopted ${reference}. \`plumbline diff\` compares its versions.`,
    );
  const before = inspectSpec(reference, { base: true });
  const old = specOf(before);
  const sides = knownRenames(old, next);
  const naming = namingChanges(before, after, sides);
  if (naming.added.some(({ severity }) => severity === 'error')) throw after.diagnostics.failure();

  const diff = await searchedDiff(old, next);
  const touchesRequirements = (change: Change) => changesBehaviour(change) || change.behaviour === 'reworded';
  const renames = diff.changes.some(({ kind }) => kind === 'renamed');
  const symbols = symbolChanges(sides);
  const uses = sources.length > 0 ? findUses(sources, soughtNames(sides, diff.changes, symbols)).found : undefined;
  const effects: TargetEffect[] = [];
  for (const plan of plansFromFlags(targets, { reference, folder: process.cwd(), proposals: [] })) {
    const { effectOn } = await import('./targets.ts');
    effects.push(await effectOn(plan, sides, options));
  }
  const texts = migratedBaselines(baselines, sides);
  for (const { file, text } of texts) if (text) writeAtomic(file, text);
  const alreadyMigrated = texts.filter(({ text }) => !text).map(({ file }) => file);
  return {
    ...diff,
    proposal: {
      file: shownPath(own.file),
      title: own.title,
      rationale: own.rationale.trim(),
      stackedOn: before.proposals.map(({ file }) => shownPath(file)),
    },
    naming,
    besideRenames: renames ? [...new Set(diff.changes.filter(touchesRequirements).map(({ name }) => name))] : [],
    symbols,
    ...(targets.length > 0 && { seed: options.seed }),
    targets: effects,
    sources: uses,
    migrated: baselines.filter((file) => !alreadyMigrated.includes(file)),
    alreadyMigrated,
  };
}

/** A warning that only has new names in it is the same warning, unless it is about the name itself. */
function namingChanges(before: Loaded, after: Loaded, { renaming }: Sides): Assessment['naming'] {
  const [old = [], next = []] = [before, after].map((loaded) => {
    lintNames(loaded);
    return loaded.diagnostics.list().map((diagnostic) => ({ ...diagnostic, file: shownPath(diagnostic.file) }));
  });
  const renamed = ({ message }: Diagnostic) =>
    message.replace(/(?<=`)\w+(?=`)/g, (name) => renaming.newName('operation', name));
  const same = (a: Diagnostic, b: Diagnostic) => (a.code === 'unpaired-verb' ? renamed(a) : a.message) === b.message;
  return {
    cleared: old.filter((a) => !next.some((b) => same(a, b))),
    added: next.filter((b) => !old.some((a) => same(a, b))),
    remaining: next.filter((b) => old.some((a) => same(a, b))),
  };
}
