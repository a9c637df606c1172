/** Works out everything that `generate` would do, and touches nothing. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { emitC } from '../bindings/c/header.ts';
import { emitFortran } from '../bindings/fortran/module.ts';
import type { GeneratedFile } from '../bindings/generated-file.ts';
import { emitPython } from '../bindings/python/emit.ts';
import { emitTypeScript } from '../bindings/typescript.ts';
import { shownPath } from '../input/read-text.ts';
import { InputError } from '../input-error.ts';
import { checkPaths } from '../output/write-generated.ts';
import { cSkeletons } from '../skeletons/c.ts';
import { mergeSkeletons } from '../skeletons/merge.ts';
import { pythonSkeletons } from '../skeletons/python.ts';
import type { Placement, Skeletons } from '../skeletons/skeleton.ts';
import { typeScriptSkeletons } from '../skeletons/typescript.ts';
import type { Spec } from '../spec/spec.ts';
import { depfileText, type FilesByRole, manifestPath, manifestText, readManifest } from './manifest.ts';

interface Emitters {
  bindings(spec: Spec): GeneratedFile[];
  skeletons?(spec: Spec, placement: Placement): Skeletons;
}

const LANGUAGES = {
  ts: { bindings: emitTypeScript, skeletons: typeScriptSkeletons },
  c: { bindings: emitC, skeletons: cSkeletons },
  fortran: { bindings: emitFortran },
  python: { bindings: emitPython, skeletons: pythonSkeletons },
} satisfies Record<string, Emitters>;

export type Language = keyof typeof LANGUAGES;

export interface GenerateOptions {
  lang: Language;
  out: string;
  skeleton?: boolean;
  skeletonDir?: string;
  layout?: Placement['layout'];
  depfile?: string;
  depfileTarget?: string;
}

export interface Plan {
  /** In the order of writing. */
  files: { file: string; text: string; changed: boolean }[];
  /** Files that hold someone's work and are about to be replaced or removed. */
  toSave: string[];
  toRemove: string[];
  notes: string[];
  warnings: string[];
}

function contentsOf(file: string): string | undefined {
  try {
    return statSync(file).isFile() ? readFileSync(file, 'utf8') : undefined;
  } catch {
    // The write that follows names the cause.
    return undefined;
  }
}

const isGenerated = (file: string): boolean => /by Plumbline/i.test(contentsOf(file)?.slice(0, 1000) ?? '');

function skeletonsOf(spec: Spec, { lang }: GenerateOptions, placement: Placement): Skeletons {
  const { skeletons }: Emitters = LANGUAGES[lang];
  if (!skeletons) throw new InputError('There are skeletons for ts, c and python, but not for fortran.');
  const made = skeletons(spec, placement);
  return made.skeletons.length > 0 ? made : { skeletons: [], glue: [] };
}

/** `extra` are more files for the output root. */
export function planGeneration(spec: Spec, options: GenerateOptions, extra: GeneratedFile[] = []): Plan {
  const { lang, out, layout = 'flat', skeletonDir: skeletonFolder = out, depfile } = options;
  const wanted = Boolean(options.skeleton || options.skeletonDir);
  const { skeletons, glue } = wanted
    ? skeletonsOf(spec, options, { out, skeletonFolder, layout })
    : { skeletons: [], glue: [] };
  const generated = [...LANGUAGES[lang].bindings(spec), ...extra, ...glue];
  checkPaths([...generated, ...skeletons].map(({ path }) => path));

  const manifest = join(out, manifestPath(spec, lang));
  const { skeleton: oldSkeletons = [], glue: oldGlue = [], ...old } = readManifest(manifest);
  const merged = mergeSkeletons(skeletons, skeletonFolder, wanted ? oldSkeletons : []);
  const skeletonPaths = skeletons.map(({ path }) => path);
  const abandoned = oldSkeletons.filter((path) => {
    const file = join(skeletonFolder, path);
    return wanted && !skeletonPaths.includes(path) && existsSync(file) && !merged.superseded.includes(file);
  });
  const roles: FilesByRole = wanted ? { skeleton: skeletonPaths } : { skeleton: oldSkeletons, glue: oldGlue };
  for (const { role, path } of generated) roles[role] = [...(roles[role] ?? []), path];

  const outputs = generated.map(({ path, text }) => ({ file: join(out, path), text }));
  const files = [...merged.files, ...outputs, { file: manifest, text: manifestText(spec, lang, roles) }];
  if (depfile) {
    const targets = options.depfileTarget ? [options.depfileTarget] : [...outputs.map(({ file }) => file), manifest];
    files.push({
      file: depfile,
      text: depfileText(targets, spec.files.filter((file) => existsSync(file)).map(shownPath)),
    });
  }
  const known = [...Object.values(old).flat(), ...(wanted ? oldGlue : [])].map((path) => join(out, path));
  const stale = known.filter((file) => !outputs.some((output) => output.file === file) && isGenerated(file));
  const foreign = outputs.filter(({ file, text }) => (contentsOf(file) ?? text) !== text && !isGenerated(file));
  return {
    files: files.map((each) => ({ ...each, changed: contentsOf(each.file) !== each.text })),
    toSave: [...merged.edited, ...foreign.map(({ file }) => file)],
    toRemove: [...merged.superseded, ...stale],
    notes: [
      ...merged.moved.map(({ from, to }) =>
        from === to ? `The code of ${to} is back in its place.` : `The code of ${from} is now that of ${to}.`,
      ),
      ...(wanted && skeletons.length === 0 ? [`${spec.name} has no classes, so there are no skeletons.`] : []),
    ],
    warnings: [
      ...merged.orphans.map(
        ({ key, file }) => `${key} is no longer in the spec. Its code is kept in a comment at the end of ${file}.`,
      ),
      ...abandoned.map(
        (path) => `The class of ${join(skeletonFolder, path)} is no longer in the spec. The file is left as it is.`,
      ),
    ],
  };
}
