import type { GeneratedFile } from '../../../bindings/generated-file.ts';
import { interfaceOf } from '../../../spec/environment.ts';
import { disk } from '../../../spec/files/store.ts';
import { inspectSpec, loadSpec, specOf } from '../../../spec/load.ts';
import type { Loaded } from '../../../spec/loaded.ts';
import type { Spec } from '../../../spec/spec.ts';
import { lintNames } from '../../check/naming/lint.ts';
import { knownRenames } from '../../diff/match-renames.ts';
import { beforeAdoption } from '../../propose/before-adoption.ts';
import type { GenerateOptions } from '../plan.ts';
import { aliasHeader } from './alias-header.ts';
import { fortranWithAliases } from './fortran-aliases.ts';
import { pythonAliases } from './python-aliases.ts';
import { reverseShim, shim } from './shim.ts';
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
  const sides = knownRenames(interfaceOf(specBefore(reference, proposals, loaded)), interfaceOf(spec));
  const bridges = {
    c: () => [aliasHeader(sides), ...(skeleton || skeletonDir ? [] : [shim(sides)]), reverseShim(sides)],
    fortran: () => fortranWithAliases(sides),
    ts: () => [typeScriptAliases(sides)],
    python: () => [pythonAliases(sides)],
  };
  return { spec, files: spec.language && lang !== 'ts' ? [] : bridges[lang]() };
}

/** Bridges are needed most once the spec has adopted the proposal. */
function specBefore(reference: string, proposals: string[], loaded: Loaded): Spec {
  const base = loadSpec(reference, { base: proposals.length === 0 });
  const adopted = loaded.proposals.flatMap(({ file, adopted }) => (adopted ? [file] : []));
  const main = base.files.find((file) => !loaded.proposals.some((each) => each.file === disk.identity(file)));
  return main && adopted.length > 0 ? beforeAdoption(base, main, adopted) : base;
}
