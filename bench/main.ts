/** Measures speed and memory as ratios, side by side: `npm run bench -- [--lib FILE] [--against DIR] [--repeats N] [NAME...]`. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { measurements, root } from './measurements.ts';

const { values, positionals } = parseArgs({
  options: { lib: { type: 'string' }, against: { type: 'string' }, repeats: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(measurements, name));
const repeats = Number(values.repeats);
if (unknown !== undefined || !(repeats >= 1)) {
  console.error(
    `Usage: npm run bench -- [--lib FILE] [--against DIR] [--repeats N] [${Object.keys(measurements).join('|')}]...`,
  );
  process.exit(2);
}

function buildLibrary(folder: string): string {
  const sources = join(root, 'suites/imesh/c');
  const files = readdirSync(sources).filter((name) => name.endsWith('.c'));
  const library = join(folder, 'imesh.so');
  execFileSync('cc', ['-O2', '-shared', '-fPIC', '-o', library, ...files], { cwd: sources });
  return library;
}

function median(numbers: number[]): number {
  const sorted = numbers.toSorted((one, other) => one - other);
  return ((sorted[(sorted.length - 1) >> 1] as number) + (sorted[sorted.length >> 1] as number)) / 2;
}

const format = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const scratch = mkdtempSync(join(tmpdir(), 'plumbline-bench-'));
try {
  const library = values.lib === undefined ? buildLibrary(scratch) : resolve(values.lib);
  console.log(
    `${values.lib ?? 'The C iMesh'}; medians of ${repeats}; ${cpus().length} × ${cpus()[0]?.model}; Node ${process.version}`,
  );
  for (const [name, { title, measure }] of Object.entries(measurements)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    const rounds: Record<string, number>[] = [];
    for (let seed = 1; seed <= repeats; seed++)
      rounds.push(await measure({ library, scratch, seed, against: values.against }));
    console.log(`\n${name}: ${title}`);
    for (const figure of Object.keys(rounds[0] ?? {})) {
      const all = rounds.map((round) => round[figure] as number);
      const range = `${format.format(Math.min(...all))} to ${format.format(Math.max(...all))}`;
      console.log(`  ${figure.padEnd(48)}${format.format(median(all)).padStart(10)}  (${range})`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
