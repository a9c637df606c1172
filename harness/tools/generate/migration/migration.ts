import type { GeneratedFile } from '../../../bindings/generated-file.ts';
import { inspectSpec, loadSpec, specOf } from '../../../spec/load.ts';
import type { Spec } from '../../../spec/spec.ts';
import { lintNames } from '../../check/naming/lint.ts';
import { knownRenames } from '../../diff/match-renames.ts';
import type { GenerateOptions } from '../plan.ts';
import { aliasHeader } from './alias-header.ts';
import { shim } from './shim.ts';
import { typeScriptAliases } from './typescript-aliases.ts';

/**
 * The spec as the proposals change it, and the files that ease the move to it in one language. They go beside its
 * bindings. `reference` may itself be a proposal. Skeletons define the new functions, so they get no shim.
 */
export function withMigration(
  reference: string,
  proposals: string[],
  { lang, skeleton, skeletonDir }: GenerateOptions,
): { spec: Spec; files: GeneratedFile[] } {
  const loaded = inspectSpec(reference, { proposals });
  const spec = specOf(loaded);
  if (loaded.proposals.length === 0) return { spec, files: [] };
  lintNames(loaded);
  if (loaded.diagnostics.errors > 0) throw loaded.diagnostics.failure();
  const sides = knownRenames(loadSpec(reference, { base: proposals.length === 0 }), spec);
  if (lang === 'c') return { spec, files: [aliasHeader(sides), ...(skeleton || skeletonDir ? [] : [shim(sides)])] };
  return { spec, files: lang === 'ts' ? [typeScriptAliases(sides)] : [] };
}
