import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { StartError } from '../../harness/targets/driver.ts';
import type { Bug } from './bugs.ts';

export type Release = 'faulty' | 'fixed';

/** Releases of one package stand side by side under aliases. */
const aliasOf = (bug: Bug, release: Release): string =>
  `${bug.package.replace('@', '').replace('/', '-')}-${bug[release]}`;

export function releaseFolder(scratch: string, bug: Bug, release: Release): string {
  return join(scratch, 'node_modules', aliasOf(bug, release));
}

/** Installs the releases that the scratch folder lacks, without running their scripts. */
export function installReleases(scratch: string, bugs: Bug[]): void {
  const lacking = bugs.flatMap((bug) =>
    (['faulty', 'fixed'] as const)
      .filter((release) => !existsSync(releaseFolder(scratch, bug, release)))
      .map((release) => `${aliasOf(bug, release)}@npm:${bug.package}@${bug[release]}`),
  );
  if (lacking.length === 0) return;
  mkdirSync(scratch, { recursive: true });
  const flags = ['--prefix', scratch, '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund'];
  const npm = spawnSync('npm', ['install', ...flags, ...lacking], { cwd: scratch, encoding: 'utf8' });
  if (npm.status !== 0)
    throw new StartError(`npm could not install the releases:\n${npm.error?.message ?? npm.stderr}`);
}
