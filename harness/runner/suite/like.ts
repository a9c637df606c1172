/** What `--like` and a target's `like` name. */
import { accessSync, constants, existsSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import type { TargetPlan } from './plan.ts';
import { DRIVER_KINDS, type LikeKeys, type TargetKeys } from './suite-schema.ts';

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** It is of the target's own kind, unless it plainly is not. */
function kindOf(value: string, own: (typeof DRIVER_KINDS)[number], folder: string): (typeof DRIVER_KINDS)[number] {
  const file = resolve(folder, value);
  const hasWords = /\s/.test(value) && !existsSync(file);
  if (hasWords) return own === 'exec' || !value.split(/\s/)[0]?.includes('/') ? 'exec' : own;
  if (/\.(so(\.\d+)*|dylib)$/.test(value)) return 'lib';
  if (/\.[cm]?[jt]sx?$/.test(value) && !(own === 'exec' && isProgram(file))) return 'module';
  return own;
}

export function likeKeysOf(keys: TargetKeys, folder = '.'): LikeKeys | undefined {
  const { like } = keys;
  if (typeof like !== 'string') return like;
  return { [kindOf(like, DRIVER_KINDS.find((kind) => keys[kind] !== undefined) ?? 'module', folder)]: like };
}

/** Its file's name, with its folder's where that would not tell it from the target. */
export function likeName({ module, lib, exec }: LikeKeys, target: string): string {
  const file = module ?? lib;
  if (file === undefined) return exec as string;
  return basename(file) === basename(target) || /^index\./.test(basename(file))
    ? file.split('/').slice(-2).join('/')
    : basename(file);
}

/** Gives the target what was named from the current folder. */
export function withLike(plan: TargetPlan, like: string | undefined): TargetPlan {
  if (like === undefined) return plan;
  const isElsewhere = resolve(plan.folder) !== process.cwd() && existsSync(like);
  return { ...plan, keys: { ...plan.keys, like: isElsewhere ? `./${relative(plan.folder, like)}` : like } };
}
