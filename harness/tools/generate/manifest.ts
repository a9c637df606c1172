/** The list of what one `generate` made, by role, and the dependency file for a build tool. */
import { existsSync } from 'node:fs';
import { z } from 'zod';
import { staysInside } from '../../bindings/write-generated.ts';
import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { readText } from '../../text/read-text.ts';
import { visible } from '../../text/words.ts';

/** Paths by role. A skeleton's is relative to the folder of skeletons, and any other to the output root. */
export type FilesByRole = Record<string, string[]>;

export interface Manifest {
  files: FilesByRole;
  /** Relative to the output root, and absent where it is that root. */
  skeletonDir?: string;
  /** Earlier values of `skeletonDir` that still hold a skeleton. */
  formerSkeletonDirs?: string[];
}

const schema = z.object({
  format: z.literal(1),
  files: z.record(z.string(), z.array(z.string().refine(staysInside))),
  skeletonDir: z.string().optional(),
  formerSkeletonDirs: z.array(z.string()).optional(),
});

export const manifestPath = ({ name }: Spec, language: string): string => `${name}.${language}.manifest.json`;

export function manifestText(
  { name, version }: Spec,
  language: string,
  { files, skeletonDir, formerSkeletonDirs }: Manifest,
): string {
  const listed = Object.entries(files)
    .filter(([, paths]) => paths.length > 0)
    .sort();
  const head = { format: 1, spec: { name, version }, language, skeletonDir, formerSkeletonDirs };
  return `${JSON.stringify({ ...head, files: Object.fromEntries(listed) }, null, 2)}\n`;
}

/** A manifest that cannot be understood counts as none. It only serves to tidy up, and is about to be replaced. */
export function readManifest(file: string): Manifest {
  try {
    return (existsSync(file) && schema.safeParse(JSON.parse(readText(file))).data) || { files: {} };
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof InputError) return { files: {} };
    throw error;
  }
}

function escaped(path: string): string {
  if (/[\p{Cc};=|]/u.test(path))
    throw new InputError(`A dependency file has no way to spell the path ${visible(path)}.`);
  return path.replace(/[ #:*?[]/g, '\\$&').replaceAll('$', '$$$$');
}

/** Each source also gets an empty rule, so that make goes on when one has been removed. */
export function depfileText(targets: string[], sources: string[]): string {
  const rule = `${targets.map(escaped).join(' ')}:${sources.map((source) => ` \\\n  ${escaped(source)}`).join('')}`;
  return `${[rule, ...sources.map((source) => `${escaped(source)}:`)].join('\n')}\n`;
}
