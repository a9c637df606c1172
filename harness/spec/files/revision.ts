/** `REV:PATH`. Only git's objects are read, so the checkout stays as it is. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../text/input-error.ts';
import { limits } from '../../text/limits.ts';
import { decodeText, refuseOversize } from '../../text/read-text.ts';
import { visibleLines } from '../../text/words.ts';
import type { Located, Store } from './store.ts';

/** As in git, the path starts after the first colon outside braces: `main@{yesterday 09:00}:spec.yaml`. */
export function splitRevision(reference: string): { revision: string; path: string } | undefined {
  const [, revision, path] = /^((?:[^:{]|\{[^}]*\})+):(.*)$/s.exec(reference) ?? [];
  return revision === undefined || path === undefined ? undefined : { revision, path };
}

interface GitCall {
  cwd: string;
  /** What it means that the command fails. Git's own words follow. */
  failure: string;
  input?: string;
  env?: Record<string, string>;
}

function git(args: string[], { cwd, failure, input, env }: GitCall): Buffer {
  const options = { cwd, input, env: { ...process.env, ...env }, maxBuffer: 2 * limits.fileBytes };
  const { error, status, stdout, stderr } = spawnSync('git', args, options);
  if (error) throw new InputError(`REV:PATH needs git, which could not be run: ${error.message}`);
  if (status === 0) return stdout;
  const said = stderr.length > 0 ? visibleLines(stderr.toString()).map((line) => `  git: ${line}`) : [];
  throw new InputError([failure, ...said].join('\n'));
}

function openTree(revision: string, path: string, cwd: string): { top: string; tree: string } {
  const line = (failure: string, ...args: string[]): string =>
    git(['rev-parse', ...args], { cwd, failure: `${revision}:${path}: ${failure}` })
      .toString()
      .replace(/\n$/, '');
  const top = line('no such file, and there is no git repository here that can be read', '--show-toplevel');
  const tree = line(`git knows no revision \`${revision}\``, '--verify', '--end-of-options', `${revision}^{tree}`);
  return { top, tree };
}

/** As in git, PATH starts at the root unless it has `./`. */
export function inRevision(revision: string, path: string, cwd: string): Located {
  const { top, tree } = openTree(revision, path, cwd);
  const inside = (file: string) => relative(top, file).split(sep).join('/');
  const name = (file: string) => `${revision}:${inside(file)}`;
  const about = (file: string): GitCall => ({ cwd: top, failure: `${name(file)}: git cannot read it` });
  const look = (file: string) => {
    if (inside(file).split('/')[0] === '..') return { object: '', size: 0 };
    const input = `${tree}:${inside(file)}\n`;
    const reply = git(['cat-file', '--batch-check', '--follow-symlinks'], { ...about(file), input });
    const [, object = '', type, size] = /^([\da-f]+) (blob|tree) (\d+)\n/.exec(reply.toString()) ?? [];
    return { object, type, size: Number(size) };
  };
  const store: Store = {
    kind(file) {
      const { type } = look(file);
      return type === undefined ? undefined : type === 'tree' ? 'folder' : 'file';
    },
    list(folder) {
      const { object, type } = look(folder);
      if (type !== 'tree') return [];
      return git(['ls-tree', '-z', '--name-only', object], about(folder)).toString().split('\0').filter(Boolean);
    },
    read(file) {
      const { object, type, size } = look(file);
      if (type !== 'blob') throw new InputError(`${name(file)}: no such file in that revision`);
      refuseOversize(name(file), size, limits.yamlBytes);
      return decodeText(git(['cat-file', 'blob', object], about(file)), name(file));
    },
    name,
    identity: name,
  };
  return { store, path: resolve(/^\.\.?(\/|$)/.test(path) ? realpathSync(cwd) : top, path) };
}

/** By tree. They go when the process ends. */
const copies = new Map<string, string>();

function copyOf(top: string, tree: string, failure: string): string {
  const known = copies.get(tree);
  if (known) return known;
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'plumbline-revision-')));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const copy = join(folder, 'tree');
  const call = { cwd: top, failure, env: { GIT_INDEX_FILE: join(folder, 'index') } };
  git(['read-tree', tree], call);
  git(['checkout-index', '--all', `--prefix=${copy}/`], call);
  copies.set(tree, copy);
  return copy;
}

/**
 * The file to load for a spec's `reference`. One in a revision may import anything in that revision, so the whole tree
 * is copied out. Installed packages are in no revision, and are borrowed from the checkout.
 */
export function referenceFile(reference: string, cwd: string): string {
  const named = isAbsolute(reference) ? undefined : splitRevision(reference);
  if (!named) return reference;
  const { top, tree } = openTree(named.revision, named.path, cwd);
  const copy = copyOf(top, tree, `${reference}: git cannot copy that revision`);
  const file = join(copy, named.path);
  if (!file.startsWith(copy + sep) || !existsSync(file))
    throw new InputError(`${reference}: the spec's reference implementation is not in that revision`);
  for (let folder = dirname(file); folder !== dirname(dirname(copy)); folder = dirname(folder)) {
    const [packages, link] = [join(top, relative(copy, folder), 'node_modules'), join(folder, 'node_modules')];
    if (existsSync(packages) && !existsSync(link)) symlinkSync(packages, link);
  }
  return file;
}
