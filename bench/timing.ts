/** Planted faults of time, events and overlap, beside hand-written fast-check: `jiti bench/timing.ts [SEEDS] [REPLAYS]`. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { readResults } from '../harness/results/read-results.ts';
import { plant, TIMING_FAULTS } from '../suites/timing-faults.ts';

const root = resolve(import.meta.dirname, '..');
const [seeds = 3, replays = 20] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(join(tmpdir(), 'plumbline-bench-'));

/** The exit status, and the processor's seconds in all of the command's processes. */
function timed(...command: string[]): { status: number | null; seconds: number } {
  const script = '"$@" >/dev/null 2>&1; status=$?; times; exit $status';
  const { status, stdout } = spawnSync('sh', ['-c', script, 'sh', ...command], { cwd: folder, encoding: 'utf8' });
  const spent = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].map(
    ([, minutes, seconds]) => 60 * Number(minutes) + Number(seconds),
  );
  return { status, seconds: spent.reduce((sum, each) => sum + each, 0) };
}

const plumbline = (...args: string[]) => timed(process.execPath, join(root, 'bin/plumbline.js'), ...args);
const peer = (...args: string[]) =>
  timed(join(root, 'node_modules/.bin/jiti'), join(root, 'bench/timing-peer.ts'), ...args);

function row(name: string, spec: string, module: string): Record<string, string | number> {
  const each = Array.from({ length: seeds }, (_, at) => String(at + 1));
  const theirs = each.map((seed) => peer(spec, module, seed));
  const ours = each.map((seed) =>
    plumbline('run', spec, '--module', module, '--seed', seed, '--bail', '--workers', '1', '--out', 'out'),
  );
  const file = readResults(join(folder, 'out/results.json')).targets[0]?.findings[0]?.replayFile;
  const again = Array.from({ length: file ? replays : 0 }, () => plumbline('replay', join('out', String(file))));
  const failures = (runs: typeof ours) => `${runs.filter(({ status }) => status === 1).length} of ${runs.length}`;
  const seconds = (runs: typeof ours) =>
    Number((runs.reduce((sum, run) => sum + run.seconds, 0) / runs.length).toFixed(1));
  const figures = {
    name,
    Plumbline: failures(ours),
    s: seconds(ours),
    replays: failures(again),
    'fast-check': failures(theirs),
    's ': seconds(theirs),
  };
  console.error(Object.values(figures).join('; '));
  return figures;
}

const linesOf = (file: string): number =>
  readFileSync(join(root, file), 'utf8')
    .split('\n')
    .filter((line) => !/^\s*($|#|\/?\*|\/\/)/.test(line)).length;

try {
  const specs = [...new Set(TIMING_FAULTS.map(({ spec }) => spec))];
  console.table([
    ...TIMING_FAULTS.map((fault) => row(fault.name, fault.spec, plant(fault, folder))),
    ...specs.map((spec) => row(`a sound ${spec}`, spec, join(root, 'suites', spec, 'reference.ts'))),
  ]);
  const yaml = specs.reduce((sum, spec) => sum + linesOf(`specs/${spec}/spec.yaml`), 0);
  console.log(`Lines: ${yaml} of YAML, ${linesOf('bench/timing-peer.ts')} of fast-check.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
