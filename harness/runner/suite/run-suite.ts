/** One run: every target in turn, and then the result files. */
import { accessSync, constants, mkdirSync } from 'node:fs';
import { listedTargets, withAbsent } from '../../results/absent.ts';
import { type Baseline, type BaselineEntry, lentTo } from '../../results/baseline/file.ts';
import { renamedBaseline } from '../../results/baseline/rename.ts';
import { refuseForeignFiles, withdrawReports } from '../../results/out-folder.ts';
import { checkPublication, type Publication, publish } from '../../results/publish.ts';
import type { AbsentTarget, Finding, Results, TargetResult } from '../../results/results.ts';
import type { Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import type { Progress } from '../options.ts';
import { selectOperations } from '../selection.ts';
import { baselineOfSpec, entriesFor } from './baselines.ts';
import { type CheckOptions, checkTarget, identityOf, notStarted } from './check-target.ts';
import { withFiles } from './finding-files.ts';
import { originOf } from './origin.ts';
import { type Prepared, prepare, previousOf, specLoader } from './plan.ts';
import { programsToRun } from './programs.ts';
import type { Suite } from './read-suite.ts';
import { type Secrets, secretsOf } from './secrets.ts';

export interface SuiteOptions
  extends Omit<CheckOptions, 'known' | 'previous' | 'secrets' | 'salvage' | 'saturate' | 'onProgress' | 'onFinding'> {
  /** Without it, no report and no replay file is written. */
  out?: string;
  /** In place of the suite's. */
  baseline?: string;
  updateBaseline?: boolean;
  history?: string;
  referencesOf?: Publication['referencesOf'];
  /** Called when the input has been found sound, before the first target starts. */
  onStart?: (spec: Spec) => void;
  onProgress?: (target: string, progress: Progress) => void;
  /** Hears of each new finding as soon as it is confirmed. */
  onFinding?: (target: { name: string; spec: Spec }, finding: Finding) => void;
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
  known: BaselineEntry[] | undefined,
): Promise<TargetResult> {
  const { plan, startError: own, ...runnable } = target;
  const { out, timeout, onProgress, onFinding } = options;
  const previous = previousOf(target);
  const startError = own ?? previous?.startError;
  if (startError !== undefined) return notStarted(target, target.driver.kind, startError);
  const outcome = await checkTarget(runnable, {
    ...options,
    salvage: true,
    saturate: options.updateBaseline,
    known,
    previous,
    secrets,
    onProgress: (progress) => onProgress?.(target.name, progress),
    onFinding: onFinding && ((finding) => onFinding(target, finding)),
  });
  const result = { ...outcome, origin: originOf(plan, timeout) };
  if (out === undefined) return result;
  return { ...result, findings: result.findings.map((finding) => withFiles(finding, target, { out, timeout })) };
}

/** With what the suite file says, where the caller has said nothing. */
function settled({ defaults = {} }: Suite, options: SuiteOptions): SuiteOptions {
  const { calls, updateBaseline } = options;
  const { corpus = defaults.corpus, time = calls === undefined ? defaults.time : undefined } = options;
  return { ...options, corpus, time, bail: options.bail ?? (!updateBaseline && defaults.bail) };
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

export async function runSuite(suite: Suite, given: SuiteOptions): Promise<Results> {
  const options = settled(suite, given);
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
  const known = targets.map((target) => baseline && entriesFor(baseline, target, options.updateBaseline, warn));
  for (const folder of [options.out, options.history]) if (folder !== undefined) makeFolder(folder);
  if (options.out !== undefined) refuseForeignFiles(options.out, [...targets, ...programs]);
  options.onStart?.(spec);
  const started = new Date().toISOString();
  const results: Results = { format: 1, spec: identityOf(spec), seed, started, strict, shard, only, targets: [] };
  const hasBailed = (): boolean => results.targets.some(({ bailed }) => bailed);
  for (const [at, target] of targets.entries())
    if (!hasBailed()) results.targets.push(await check(target, options, secrets, known[at]));
  for (const { startError, ...program } of hasBailed() ? [] : programs) {
    const { runProgram } = await import('../../results/external/program.ts');
    results.targets.push(
      startError === undefined
        ? secrets.hideInProgram(await runProgram(program, options))
        : notStarted(program, 'tap', startError),
    );
  }
  const specs = [spec, ...targets.map((target) => target.spec)];
  const skipped = [...targets, ...programs].map(
    ({ name }): AbsentTarget => ({ name, status: 'excluded', bailed: true }),
  );
  const absent = [...leftOut(suite, baseline, options), ...skipped];
  return publish(withAbsent(results, absent), { ...options, baseline, specs, warn });
}
