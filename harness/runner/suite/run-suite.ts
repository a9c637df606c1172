/** One run: every target in turn, and then the result files. */
import { accessSync, constants, mkdirSync } from 'node:fs';
import { listedTargets, withAbsent } from '../../results/absent.ts';
import { type Baseline, baselineFor, lentTo } from '../../results/baseline/file.ts';
import { renamedBaseline } from '../../results/baseline/rename.ts';
import { refuseForeignFiles, withdrawReports } from '../../results/out-folder.ts';
import { checkPublication, type Publication, publish } from '../../results/publish.ts';
import type { AbsentTarget, Results, SpecIdentity, TargetResult } from '../../results/results.ts';
import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import type { Progress, RunOptions } from '../options.ts';
import { runTarget } from '../run-target.ts';
import { selectOperations } from '../selection.ts';
import { baselineOfSpec } from './baselines.ts';
import { withFiles } from './finding-files.ts';
import { originOf } from './origin.ts';
import { type Prepared, prepare, specLoader } from './plan.ts';
import { programsToRun } from './programs.ts';
import type { Suite } from './read-suite.ts';
import { type Secrets, secretsOf } from './secrets.ts';

export interface SuiteOptions extends Omit<RunOptions, 'known' | 'bail' | 'salvage' | 'onProgress'> {
  /** Without it, no report and no replay file is written. */
  out?: string;
  /** In place of the suite's. */
  baseline?: string;
  updateBaseline?: boolean;
  history?: string;
  referencesOf?: Publication['referencesOf'];
  onWarning?: (message: string) => void;
  /** Called when the input has been found sound, before the first target starts. */
  onStart?: (spec: Spec) => void;
  onProgress?: (target: string, progress: Progress) => void;
}

const identityOf = ({ name, version, digest }: Spec): SpecIdentity => ({ name, version, digest });

function notStarted(
  { name, spec }: { name: string; spec: Spec },
  driver: TargetResult['driver'],
  startError: string,
): TargetResult {
  const nothing = { calls: 0, seconds: 0, operations: [], requirements: [], findings: [] };
  return { name, driver, spec: identityOf(spec), verdict: 'inconclusive', startError, ...nothing };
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

async function check(
  target: Prepared,
  options: SuiteOptions,
  secrets: Secrets,
  baseline?: Baseline,
): Promise<TargetResult> {
  const { plan, startError, ...runnable } = target;
  const { out, timeout, onProgress } = options;
  if (startError !== undefined) return notStarted(target, target.driver.kind, startError);
  const outcome = await runTarget(runnable, {
    ...options,
    salvage: true,
    known: baseline && baselineFor(baseline, target.name).failures.map(secrets.restore),
    onProgress: (progress) => onProgress?.(target.name, progress),
  }).catch(secrets.rethrow);
  const result = {
    ...secrets.hide(outcome),
    origin: originOf(plan, timeout),
  };
  if (out === undefined) return result;
  return { ...result, findings: result.findings.map((finding) => withFiles(finding, target, { out, timeout })) };
}

function baselineOf(
  suite: Suite,
  spec: Spec,
  options: SuiteOptions,
  warn: (message: string) => void,
): Baseline | undefined {
  const { baseline: file = suite.baseline, updateBaseline = false } = options;
  checkPublication({ ...options, baseline: file });
  if (file === undefined) return undefined;
  const baseline = baselineOfSpec(file, spec, updateBaseline);
  const [lone, another] = suite.targets;
  return lone && !another && suite.file === undefined && !updateBaseline ? lentTo(lone.name, baseline, warn) : baseline;
}

/** The baseline's targets that this run is not about. Only a suite file claims to have them all. */
function leftOut(suite: Suite, baseline: Baseline | undefined, options: SuiteOptions): AbsentTarget[] {
  if (!baseline || suite.file === undefined) return [];
  // A later shard does not run the suite's programs, and does not lack them.
  return listedTargets(baseline, options)
    .filter((name) => !suite.programs?.some((program) => program.name === name))
    .map((name) => ({ name, status: suite.narrowed ? 'excluded' : 'listed' }));
}

export async function runSuite(suite: Suite, options: SuiteOptions): Promise<Results> {
  const { seed, strict = false, only, onWarning: warn = () => {} } = options;
  const shard: Results['shard'] = options.shard && { ...options.shard, calls: options.calls ?? 'default' };
  const { secrets = secretsOf([]) } = suite;
  if (options.out !== undefined) withdrawReports(options.out);
  const load = specLoader();
  const spec = load(suite.spec);
  const targets = suite.targets.map((plan) => prepare(plan, load(plan.spec)));
  const programs = programsToRun(suite, spec, options);
  // A name in `only` may be missing from the version of a later target, which should not cost the earlier results.
  for (const target of targets) selectOperations(target.spec, only);
  const stored = baselineOf(suite, spec, options, warn);
  const baseline =
    stored && renamedBaseline(stored, (name) => [...targets, ...programs].find((each) => each.name === name)?.spec);
  for (const folder of [options.out, options.history]) if (folder !== undefined) makeFolder(folder);
  if (options.out !== undefined) refuseForeignFiles(options.out, [...targets, ...programs]);
  options.onStart?.(spec);
  const started = new Date().toISOString();
  const results: Results = { format: 1, spec: identityOf(spec), seed, started, strict, shard, only, targets: [] };
  for (const target of targets) results.targets.push(await check(target, options, secrets, baseline));
  for (const { startError, ...program } of programs) {
    const { runProgram } = await import('../../results/external/program.ts');
    results.targets.push(
      startError === undefined
        ? secrets.hideInProgram(await runProgram(program, options))
        : notStarted(program, 'tap', startError),
    );
  }
  const specs = [spec, ...targets.map((target) => target.spec)];
  return publish(withAbsent(results, leftOut(suite, baseline, options)), { ...options, baseline, specs, warn });
}
