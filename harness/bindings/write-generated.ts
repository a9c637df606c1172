import { isAbsolute, join } from 'node:path';
import { InputError } from '../text/input-error.ts';
import { visible } from '../text/words.ts';
import { writeAtomic } from '../text/write-atomic.ts';
import type { GeneratedFile } from './generated-file.ts';

export function staysInside(path: string): boolean {
  return !isAbsolute(path) && !/[\\\0]/.test(path) && path.split('/').every((part) => !/^\.{0,2}$/.test(part));
}

/** No path may leave its root, and no two may be one file, even where case does not count. */
export function checkPaths(paths: string[]): void {
  const seen = new Map<string, string>();
  for (const path of paths) {
    if (!staysInside(path))
      throw new InputError(`${visible(path)} would lie outside the output folder, so nothing was written.`);
    const first = seen.get(path.toLowerCase());
    if (first)
      throw new InputError(
        `${first} and ${path} would be one file, so nothing was written. Rename one of them in the spec.`,
      );
    seen.set(path.toLowerCase(), path);
  }
}

/** Gives the paths of the files that changed. */
export function writeGenerated(files: GeneratedFile[], out: string): string[] {
  checkPaths(files.map(({ path }) => path));
  return files.filter(({ path, text }) => writeAtomic(join(out, path), text)).map(({ path }) => join(out, path));
}
