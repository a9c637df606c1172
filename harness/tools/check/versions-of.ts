/** Finds the versions and profiles that are written as changes to a spec. */
import { basename, dirname, join } from 'node:path';
import { locate } from '../../spec/files/locate.ts';
import type { Store } from '../../spec/files/store.ts';
import { Diagnostics } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import { parseYaml } from '../../text/parse-yaml.ts';
import { Source } from '../../text/source.ts';
import { child, type Mapping, textOf } from '../../text/tree.ts';

export interface BasedFile {
  path: string;
  top: Mapping;
  /** The real path of the file that it changes. */
  base: string;
}

/** Gives nothing for a file that has no base, or cannot be read. */
export function basedFile(store: Store, path: string): BasedFile | undefined {
  try {
    const text = store.read(path);
    if (!/\bbase["']?\s*:/.test(text)) return undefined;
    const top = parseYaml(new Source(store.name(path), text), new Diagnostics());
    const reference = textOf(child(top, 'base'));
    if (top?.kind !== 'map' || !reference) return undefined;
    return { path, top, base: store.identity(locate(reference, dirname(path), store).path) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export const isProposal = ({ top }: BasedFile): boolean => top.entries.has('rationale');

/** Those beside the main file or in its `versions` folder, based on it directly or through each other. */
export function versionsOf(store: Store, main: string): BasedFile[] {
  const home = basename(dirname(main)) === 'versions' ? dirname(dirname(main)) : dirname(main);
  const files = [home, join(home, 'versions')].flatMap((folder) =>
    store.list(folder).flatMap((name) => (/\.ya?ml$/.test(name) && basedFile(store, join(folder, name))) || []),
  );
  const reached = new Set([store.identity(main)]);
  const found: BasedFile[] = [];
  for (const base of reached) {
    for (const file of files.filter((each) => each.base === base && !isProposal(each))) {
      found.push(file);
      reached.add(store.identity(file.path));
    }
  }
  return found;
}
