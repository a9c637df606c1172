/** Where the files of a spec come from: the disk, or a revision of the git repository. */
import { spawnSync } from 'node:child_process';
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { InputError } from '../../text/input-error.ts';
import { limits } from '../../text/limits.ts';
import { decodeText, readText, refuseOversize } from '../../text/read-text.ts';

/** Paths are absolute. In a revision they are where the files would be if it were checked out. */
export interface Store {
  kind(path: string): 'file' | 'folder' | undefined;
  list(folder: string): string[];
  read(path: string): string;
  /** What messages call the file. */
  name(path: string): string;
  /** The same for every path that leads to one file. */
  identity(path: string): string;
}

export interface Located {
  store: Store;
  path: string;
}

/** Something that was asked of the disk. */
export interface Asked {
  question: 'kind' | 'list' | 'read' | 'identity';
  path: string;
  answer: string | string[] | undefined;
}

let watch: { asked: Asked[] | undefined } | undefined;

/** Gives all that `work` asked of the disk, unless it turned to git as well. */
export function watchDisk<T>(work: () => T): { result: T; asked: Asked[] | undefined } {
  watch = { asked: [] };
  try {
    return { result: work(), asked: watch.asked };
  } finally {
    watch = undefined;
  }
}

function answered<T extends Asked['answer']>(question: Asked['question'], path: string, answer: T): T {
  watch?.asked?.push({ question, path, answer });
  return answer;
}

function kindOnDisk(path: string): ReturnType<Store['kind']> {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

export const disk: Store = {
  kind: (path) => answered('kind', path, kindOnDisk(path)),
  list: (folder) => answered('list', folder, kindOnDisk(folder) === 'folder' ? readdirSync(folder).sort() : []),
  read: (path) => answered('read', path, readText(path, limits.yamlBytes)),
  name: (path) => path,
  identity: (path) => answered('identity', path, kindOnDisk(path) ? realpathSync(path) : path),
};

function git(cwd: string, args: string[], input?: string): Buffer | undefined {
  if (watch) watch.asked = undefined;
  const { error, status, stdout } = spawnSync('git', args, { cwd, input, maxBuffer: 2 * limits.fileBytes });
  if (error) throw new InputError(`REV:PATH needs git, which could not be run: ${error.message}`);
  return status === 0 ? stdout : undefined;
}

/** Only reads git's objects, so the checkout stays as it is. As in git, PATH starts at the root unless it has `./`. */
export function inRevision(revision: string, path: string, cwd: string): Located {
  const line = (...args: string[]) => git(cwd, args)?.toString().replace(/\n$/, '');
  const top = line('rev-parse', '--show-toplevel');
  if (!top) throw new InputError(`${revision}:${path}: no such file, and there is no git repository here`);
  const tree = line('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{tree}`);
  if (!tree) throw new InputError(`${revision}:${path}: git knows no revision \`${revision}\``);

  const inside = (file: string) => relative(top, file).split(sep).join('/');
  const name = (file: string) => `${revision}:${inside(file)}`;
  const look = (file: string) => {
    const reply = git(top, ['cat-file', '--batch-check', '--follow-symlinks'], `${tree}:${inside(file)}\n`);
    const [, object = '', type, size] = /^([\da-f]+) (blob|tree) (\d+)\n/.exec(reply?.toString() ?? '') ?? [];
    return { object, type, size: Number(size) };
  };
  const store: Store = {
    kind(file) {
      const { type } = look(file);
      return type === undefined ? undefined : type === 'tree' ? 'folder' : 'file';
    },
    list(folder) {
      const names = git(top, ['ls-tree', '-z', '--name-only', `${tree}:${inside(folder)}`]);
      return (names?.toString() ?? '').split('\0').filter(Boolean);
    },
    read(file) {
      const { object, type, size } = look(file);
      if (type === 'blob') refuseOversize(name(file), size, limits.yamlBytes);
      const bytes = type === 'blob' && git(top, ['cat-file', 'blob', object]);
      if (!bytes) throw new InputError(`${name(file)}: no such file in that revision`);
      return decodeText(bytes, name(file));
    },
    name,
    identity: name,
  };
  return { store, path: resolve(/^\.\.?(\/|$)/.test(path) ? realpathSync(cwd) : top, path) };
}
