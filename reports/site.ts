/** Renders reports/published, which holds results and nothing else, as a site. */
import { readdirSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { Command } from 'commander';
import { readResults } from '../harness/results/read-results.ts';
import type { Results, TargetResult } from '../harness/results/results.ts';
import { writeLinkedReports } from '../harness/results/write-reports.ts';
import { withFiles } from '../harness/runner/suite/finding-files.ts';
import { prepare, type SpecPlan, specLoader } from '../harness/runner/suite/plan.ts';
import { InputError } from '../harness/text/input-error.ts';
import { writeAtomic } from '../harness/text/write-atomic.ts';
import { referencesOf } from '../harness/tools/docs/beside-report.ts';
import { indexPage } from './site-index.ts';

const nearby = (folder: string): string => relative('.', join(import.meta.dirname, folder));

/** A requirement, an operation or a finding to a line: half the size of a run's file, and still fit to compare. */
function storedText(value: unknown, depth = 0): string {
  if (depth === 4 || value === null || typeof value !== 'object') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item) => `\n${storedText(item, depth + 1)}`)}]`;
  const entries = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${entries.map(([key, field]) => `${JSON.stringify(key)}:${storedText(field, depth + 1)}`)}}`;
}

/** The paths of a run's files mean nothing here. `replay` stays as the sign that a finding has any. */
function store(run: string, published: string): void {
  const results = readResults(run);
  for (const finding of results.targets.flatMap(({ findings }) => findings)) {
    if (finding.replayFile)
      Object.assign(finding, { replay: `plumbline replay ${finding.replayFile}`, replayFile: undefined });
    finding.reproducer = undefined;
  }
  writeAtomic(join(published, `${results.spec.name}.json`), `${storedText(results)}\n`);
}

const load = specLoader();

function specPlan({ origin, spec }: TargetResult): SpecPlan {
  return { reference: origin?.spec ?? `${spec.name}@${spec.version}`, folder: '.', proposals: origin?.proposals ?? [] };
}

/** Its replay files take the build from `--lib` and the like, or else from the variable TARGET. */
function withItsFiles(target: TargetResult, out: string): TargetResult {
  const { name, driver, origin } = target;
  if (driver === 'tap') return target;
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a suite's way to name a variable.
  const keys = { [driver]: '${TARGET}', setup: origin?.setup };
  const plan = { name, spec: specPlan(target), folder: '.', keys, expands: true };
  const prepared = prepare(plan, load(plan.spec));
  const findings = target.findings.map((finding) => withFiles(finding, prepared, { out, timeout: origin?.timeout }));
  return { ...target, findings };
}

function render(file: string, out: string): Results {
  const stored = readResults(file);
  // The reference is that of today's spec, also where that has been edited since the run.
  const specs = stored.targets.map((target) => ({ ...load(specPlan(target)), digest: target.spec.digest }));
  const results = { ...stored, targets: stored.targets.map((target) => withItsFiles(target, out)) };
  writeLinkedReports(results, out, () => referencesOf(results, specs));
  return results;
}

const program = new Command('npm run site --')
  .description('Render the published results: reports, references, replay files and C reproducers.')
  .argument('[runs...]', "results folders to publish first, each in place of its spec's")
  .option('--out <dir>', 'where the site goes', nearby('site'))
  .option('--published <dir>', 'where the results are kept', nearby('published'))
  .parse();

try {
  const { out, published } = program.opts<{ out: string; published: string }>();
  for (const run of program.args) store(run, published);
  const reports = readdirSync(published)
    .filter((file) => file.endsWith('.json'))
    .map((file) => basename(file, '.json'))
    .map((folder) => ({ folder, results: render(join(published, `${folder}.json`), join(out, folder)) }));
  writeAtomic(join(out, 'index.html'), indexPage(reports));
  console.log(`Site: ${join(out, 'index.html')}`);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
