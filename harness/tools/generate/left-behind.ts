/** Skeletons that are no longer read, because the folder of skeletons has changed. They are never touched. */
import { existsSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { InputError } from '../../text/input-error.ts';
import { contentsOf } from './contents.ts';
import type { Manifest } from './manifest.ts';
import { holdsCode, readSplices } from './skeletons/splicers.ts';

interface LeftBehind {
  warnings: string[];
  /** What the next run needs to warn again. */
  folders: Omit<Manifest, 'files'>;
}

const isSame = (a: string, b: string): boolean => existsSync(b) && realpathSync(a) === realpathSync(b);

function holdsWork(file: string): boolean {
  try {
    const { splices, edited } = readSplices(file, (contentsOf(file) ?? '').replaceAll('\r\n', '\n'));
    return edited || splices.some(holdsCode);
  } catch (error) {
    // Only a hand damages markers.
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** Moving a file onto one that has code would lose that code. */
function advice(file: string, used: string): string {
  if (!holdsWork(file)) return 'It holds no code of yours, so delete it.';
  if (holdsWork(used)) return `${used} has code too: copy what you need into that, and then delete this one.`;
  return `Move it to ${used} to keep its code, or else delete it.`;
}

/** `paths` are all that the spec's skeletons may have within a folder. */
export function leftBehind(paths: string[], out: string, skeletonFolder: string, earlier: Manifest): LeftBehind {
  const { files, skeletonDir = '', formerSkeletonDirs = [] } = earlier;
  const candidates = [...new Set([...paths, ...(files.skeleton ?? [])])];
  const found = [...new Set(['', ...formerSkeletonDirs, skeletonDir])].flatMap((folder) =>
    candidates
      .map((path) => ({ folder, file: join(out, folder, path), used: join(skeletonFolder, path) }))
      .filter(({ file, used }) => contentsOf(file)?.includes('splicer.begin(') && !isSame(file, used)),
  );
  // The output root is always searched, so it needs no record.
  const former = [...new Set(found.map(({ folder }) => folder))].filter(Boolean);
  return {
    warnings: found.map(({ file, used }) => `${file} is no longer read or updated. ${advice(file, used)}`),
    folders: {
      skeletonDir: relative(out, skeletonFolder) || undefined,
      formerSkeletonDirs: former.length > 0 ? former : undefined,
    },
  };
}
