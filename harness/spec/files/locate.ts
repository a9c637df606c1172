/** Finds the main file of a spec from what a user calls it. */
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import { nearest } from '../../text/suggest.ts';
import { inRevision, splitRevision } from './revision.ts';
import { disk, type Located, type Store } from './store.ts';

export const BUNDLED = fileURLToPath(new URL('../../../specs', import.meta.url));

export interface SpecLocation extends Located {
  /** Set for `name@version` with no file of that version: the main file has to declare it. */
  wanted?: { version: string; others: string[] };
}

export function bundledSpecs(): string[] {
  return disk.list(BUNDLED).filter((name) => disk.kind(join(BUNDLED, name, 'spec.yaml')));
}

/** A path wins over a bundled name, and both over `REV:PATH`. */
export function locate(reference: string, folder: string, store: Store = disk): SpecLocation {
  const isName = /^[\w-]+(@[^/]*)?$/.test(reference);
  const path = resolve(folder, reference);
  const bundled = isName ? find(disk, join(BUNDLED, reference)) : undefined;
  // A program that happens to share a bundled spec's name is not that spec.
  const found = (bundled && store.kind(path) === 'file' ? undefined : find(store, path)) ?? bundled;
  if (found) return found;

  const named = splitRevision(reference);
  const tried = named ? inRevision(named.revision, named.path, folder) : { store, path };
  const inGit = named && find(tried.store, tried.path);
  if (inGit) return inGit;

  const name = shownPath(tried.store.name(tried.path));
  if (tried.store.kind(tried.path) === 'folder') throw new InputError(`${name}: this folder has no spec.yaml`);
  if (!isName) throw new InputError(`${name}: no such file${tried.store === disk ? '' : ' in that revision'}`);
  const meant = nearest(reference.replace(/@.*/, ''), bundledSpecs());
  const hint = meant ? `Did you mean \`${meant}\`?` : `The bundled specs are ${bundledSpecs().join(', ')}.`;
  throw new InputError(`${reference}: no such file or bundled spec. ${hint}`);
}

function find(store: Store, path: string): SpecLocation | undefined {
  const kind = store.kind(path);
  if (kind === 'file') return { store, path };
  const [, folder = path, version] = (kind ? null : /^(.*)@(\w[\w.+-]*)$/s.exec(path)) ?? [];
  const main = join(folder, 'spec.yaml');
  if (store.kind(main) !== 'file') return undefined;
  if (version === undefined) return { store, path: main };
  const versions = join(folder, 'versions');
  const others = store.list(versions).flatMap((file) => (file.endsWith('.yaml') ? [file.slice(0, -5)] : []));
  if (others.includes(version)) return { store, path: join(versions, `${version}.yaml`) };
  return { store, path: main, wanted: { version, others } };
}
