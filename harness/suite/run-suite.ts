/** One run: every target in turn, and then the result files. */
import { accessSync, constants, mkdirSync } from 'node:fs';
import { InputError } from '../input-error.ts';
import type { Results, SpecIdentity, TargetResult } from '../results/results.ts';
import { writeReports } from '../results/write-reports.ts';
import type { Progress, RunOptions } from '../runner/options.ts';
import { runTarget } from '../runner/run-target.ts';
import { selectOperations } from '../runner/selection.ts';
import type { Spec } from '../spec/spec.ts';
import { withFiles } from './finding-files.ts';
import { type Prepared, prepare, specLoader } from './plan.ts';
import type { Suite } from './read-suite.ts';

export interface SuiteOptions extends Omit<RunOptions, 'known' | 'bail' | 'onProgress'> {
  out: string;
  /** Called when the input has been found sound, before the first target starts. */
  onStart?: (spec: Spec) => void;
  onProgress?: (target: string, progress: Progress) => void;
}

const identityOf = ({ name, version, digest }: Spec): SpecIdentity => ({ name, version, digest });

function notStarted({ name, driver, spec }: Prepared, startError: string): TargetResult {
  const nothing = { calls: 0, seconds: 0, operations: [], requirements: [], findings: [] };
  return { name, driver: driver.kind, spec: identityOf(spec), verdict: 'inconclusive', startError, ...nothing };
}

/** A long run should not be the way to learn that its results have nowhere to go. */
function makeFolder(out: string): void {
  try {
    mkdirSync(out, { recursive: true });
    accessSync(out, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EEXIST' || code === 'ENOTDIR' ? 'a file is in the way' : `it is not writable (${code})`;
    throw new InputError(`Cannot write the results to ${out}: ${cause}.`);
  }
}

async function check(target: Prepared, { out, onStart, onProgress, ...options }: SuiteOptions): Promise<TargetResult> {
  const { plan, startError, ...runnable } = target;
  if (startError !== undefined) return notStarted(target, startError);
  const result = await runTarget(runnable, {
    ...options,
    onProgress: (progress) => onProgress?.(target.name, progress),
  });
  return { ...result, findings: result.findings.map((finding) => withFiles(finding, target, { out, ...options })) };
}

export async function runSuite(suite: Suite, options: SuiteOptions): Promise<Results> {
  const load = specLoader();
  const spec = load(suite.spec);
  const targets = suite.targets.map((plan) => prepare(plan, load(plan.spec)));
  // A name in `only` may be missing from the version of a later target, which should not cost the earlier results.
  for (const target of targets) selectOperations(target.spec, options.only);
  makeFolder(options.out);
  options.onStart?.(spec);
  const { seed, strict = false, shard, only } = options;
  const started = new Date().toISOString();
  const results: Results = { format: 1, spec: identityOf(spec), seed, started, strict, shard, only, targets: [] };
  for (const target of targets) results.targets.push(await check(target, options));
  writeReports(results, options.out);
  return results;
}
