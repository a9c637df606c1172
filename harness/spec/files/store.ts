/** Where the files of a spec come from: the disk, or a revision of the git repository. */
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { limits } from '../../text/limits.ts';
import { readText } from '../../text/read-text.ts';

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

let watch: Asked[] | undefined;

/** Gives all that `work` asked of the disk. */
export function watchDisk<T>(work: () => T): { result: T; asked: Asked[] } {
  watch = [];
  try {
    return { result: work(), asked: watch };
  } finally {
    watch = undefined;
  }
}

function answered<T extends Asked['answer']>(question: Asked['question'], path: string, answer: T): T {
  watch?.push({ question, path, answer });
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
