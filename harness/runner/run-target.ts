/** Runs a spec, or one stored failure, against one target. */
import { availableParallelism } from 'node:os';
import { conventionOf } from '../bindings/conventions/signature.ts';
import { Campaign } from '../engine/campaign.ts';
import { drawSamples } from '../engine/explore/samples.ts';
import { operationResults, requirementResults } from '../engine/report/coverage.ts';
import { findingOf, findingsOf, sightingsOf } from '../engine/report/findings.ts';
import { transcribe } from '../engine/report/transcript.ts';
import { reproduceAnywhere } from '../engine/reproduce.ts';
import { Lab } from '../engine/triage/lab.ts';
import type { Brief } from '../engine/work/jobs.ts';
import type { Finding, Reproduction, TargetResult, TraceCall } from '../results/results.ts';
import { verdictOf } from '../results/verdict.ts';
import { StartError } from '../targets/driver.ts';
import { now } from '../targets/real-time.ts';
import { InputError } from '../text/input-error.ts';
import { budgetsOf } from './budget.ts';
import { inProcess } from './in-process.ts';
import type { RunOptions, Target } from './options.ts';
import { Closed, Pool, type Workers } from './pool.ts';
import { selectOperations } from './selection.ts';

const DEFAULT_TIMEOUT = 5;
const ERROR_LINES = 6;
/** More workers than this cost more to start than a default run gains from them. */
const MOST_DEFAULT_WORKERS = 8;

function briefFor({ spec, setup = [] }: Target, seed: number, only?: string[]): Brief {
  return {
    spec,
    setup,
    seed,
    included: selectOperations(spec, only),
    samples: drawSamples(seed, conventionOf(spec).fortranStrings),
  };
}

function openWorkers({ driver, env }: Target, brief: Brief, workers: number, timeout = DEFAULT_TIMEOUT): Workers {
  if (driver.kind === 'in-process') return inProcess(brief, driver.open);
  return new Pool({ brief, driver }, { workers, timeout, env });
}

/** The message and the first few frames, without the folders, since results travel. */
function accountOf(error: unknown): string {
  const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
  const lines = text.replace(/file:\/\/\S*\//g, '').split('\n');
  return lines.slice(0, ERROR_LINES).join('\n');
}

export async function runTarget(target: Target, options: RunOptions): Promise<TargetResult> {
  const started = now();
  const { spec } = target;
  const {
    seed,
    signal,
    shard = { index: 1, count: 1 },
    known = [],
    bail = false,
    onProgress = () => undefined,
  } = options;
  const brief = briefFor(target, seed, options.only);
  const budgets = budgetsOf(brief.included.filter(Boolean).length, options);
  const workers = options.workers ?? Math.min(availableParallelism(), MOST_DEFAULT_WORKERS);
  const pool = openWorkers(target, brief, workers, options.timeout);
  const interrupt = (): void => void pool.close();
  signal?.addEventListener('abort', interrupt);

  let campaign: Campaign | undefined;
  let ending: Pick<TargetResult, 'startError' | 'interrupted' | 'harnessError'> = {};
  try {
    if (signal?.aborted) throw new Closed();
    campaign = new Campaign(brief, await pool.abilities(), pool, {
      ...budgets,
      shard,
      known,
      bail,
      onProgress,
    });
    await campaign.run();
  } catch (error) {
    if (error instanceof StartError) ending = { startError: error.message };
    else if (error instanceof Closed) ending = { interrupted: true };
    else if (error instanceof InputError || !options.salvage) throw error;
    else ending = { interrupted: true, harnessError: accountOf(error) };
  } finally {
    signal?.removeEventListener('abort', interrupt);
    await pool.close();
  }

  const evidence = campaign?.evidence;
  const findings = findingsOf(spec, evidence?.defects ?? []);
  const specErrors = campaign?.specErrors.texts() ?? [];
  const grave = campaign?.specErrors.texts(['mistake', 'slow']) ?? [];
  // A defective target can lead the model where the spec never meant it to go. A sound one cannot.
  if (grave.length > 0 && findings.length === 0) {
    throw new InputError(`An expression of ${spec.name} failed during the run:\n${grave.slice(0, 5).join('\n')}`);
  }
  const unexamined = campaign && ending.interrupted ? sightingsOf(spec, campaign.unexamined()) : [];
  const operations = evidence ? operationResults(evidence) : [];
  const result: Omit<TargetResult, 'verdict'> = {
    name: target.name,
    driver: target.driver.kind === 'in-process' ? 'module' : target.driver.kind,
    spec: { name: spec.name, version: spec.version, digest: spec.digest },
    ...ending,
    calls: operations.reduce((sum, { calls }) => sum + calls, 0),
    seconds: Math.round(now() - started) / 1000,
    operations,
    requirements: evidence ? requirementResults(evidence) : [],
    findings,
    ...(unexamined.length > 0 && { unexamined }),
    ...(specErrors.length > 0 && { specErrors }),
    ...(campaign && campaign.misfits.length > 0 && { misfits: campaign.misfits }),
  };
  return { ...result, verdict: verdictOf(result, options.strict ?? false) };
}

export async function replayTarget(
  target: Target,
  stored: Reproduction & { requirement: string; signature?: string },
  options: { timeout?: number } = {},
): Promise<{ trace: TraceCall[]; finding?: Finding }> {
  const { spec } = target;
  const pool = openWorkers(target, briefFor(target, 0), 1, options.timeout);
  try {
    const { present } = await pool.abilities();
    const lacking = stored.trace.find(
      (call) => present[spec.operations.findIndex(({ name }) => name === call.operation)] === false,
    );
    if (lacking) throw new StartError(`${target.name} lacks ${lacking.operation}, which the trace calls.`);
    const { trace, defect } = await reproduceAnywhere(new Lab(spec, pool), stored);
    const finding = defect && findingOf(spec, defect);
    return {
      trace: finding?.trace ?? transcribe(spec, trace),
      ...(finding && finding.level !== 'open' && { finding }),
    };
  } finally {
    await pool.close();
  }
}
