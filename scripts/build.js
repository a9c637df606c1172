// Compiles harness/ into dist/. It is plain JavaScript because it runs before anything is compiled.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** The folder of an installed package, or undefined. */
function installed(name) {
  const folders = createRequire(import.meta.url).resolve.paths(name);
  return folders.map((folder) => join(folder, name)).find((folder) => fs.existsSync(join(folder, 'package.json')));
}

/** Types are the type check's business. Here the development-only ones may be absent. */
export function compile(outDir = join(root, 'dist')) {
  const tsc = join(installed('typescript'), 'bin', 'tsc');
  const run = spawnSync(process.execPath, [tsc, '-p', root, '--noCheck', '--outDir', outDir], { encoding: 'utf8' });
  if (!fs.existsSync(join(outDir, 'cli', 'main.js'))) throw new Error(`The build failed:\n${run.stdout}${run.stderr}`);
  // Without this step the bundled specs are merely slower to load, so its failure is left for them to report.
  spawnSync(process.execPath, [join(outDir, 'spec', 'prebuild.js')], { stdio: 'ignore' });
}

/** Builds beside the place and renames, so that two first runs at once cannot see half a build. */
function buildIn(home) {
  const draft = fs.mkdtempSync(join(home, 'dist-'));
  try {
    compile(draft);
    fs.chmodSync(draft, 0o755);
    fs.renameSync(draft, join(home, 'dist'));
  } catch (error) {
    if (!fs.existsSync(join(home, 'dist', 'cli', 'main.js'))) throw error;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

/** A stand-in for a package folder that this user cannot write to: links to its parts, with room for dist/. */
function cachedHome() {
  const stamp = createHash('sha256')
    .update(`${root} ${fs.statSync(join(root, 'package.json')).ctimeMs}`)
    .digest('hex');
  const home = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'plumbline', stamp.slice(0, 16));
  fs.mkdirSync(home, { recursive: true });
  const parts = fs.readdirSync(root).filter((name) => name !== 'node_modules');
  const links = [...parts.map((name) => [name, join(root, name)]), ['node_modules', dirname(installed('koffi'))]];
  for (const [name, target] of links) if (!fs.existsSync(join(home, name))) fs.symlinkSync(target, join(home, name));
  return home;
}

/** Builds once, and gives the folder that holds dist/. */
export function buildOnFirstUse() {
  if (!installed('typescript')) {
    console.error(`Plumbline's packages are not installed. Run "npm run setup" in ${root}.`);
    process.exit(2);
  }
  let home = root;
  try {
    fs.accessSync(root, fs.constants.W_OK);
  } catch {
    home = cachedHome();
  }
  if (!fs.existsSync(join(home, 'dist', 'cli', 'main.js'))) buildIn(home);
  return home;
}
