/** Empties the folder in which a target writes its files, whenever a sequence starts. */
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Driver } from './driver.ts';

/** By name; a file has no entries. */
type Contents = Map<string, Contents | undefined>;

function contentsOf(folder: string): Contents {
  const entries = readdirSync(folder, { withFileTypes: true });
  return new Map(entries.map((it) => [it.name, it.isDirectory() ? contentsOf(join(folder, it.name)) : undefined]));
}

function removeAllBut(kept: Contents, folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const [path, within] = [join(folder, entry.name), kept.get(entry.name)];
    if (within && entry.isDirectory()) removeAllBut(within, path);
    else if (!kept.has(entry.name)) rmSync(path, { recursive: true, force: true, maxRetries: 2 });
  }
}

/** `folder` has to be the harness's own. What the target put there as it loaded stays, since it loads only once. */
export function withCleanFolder(driver: Driver, folder: string): Driver {
  const kept = contentsOf(folder);
  return {
    ...driver,
    forget() {
      driver.forget?.();
      try {
        removeAllBut(kept, folder);
      } catch (error) {
        // The target has removed the folder itself, or locked a part of it.
        if ((error as NodeJS.ErrnoException).code === 'ENOENT' && mkdirSync(folder, { recursive: true }))
          process.chdir(folder);
      }
    },
  };
}
