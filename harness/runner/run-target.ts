/** Runs a spec, or one stored failure, against one target. */
import { availableParallelism } from 'node:os';
import { Campaign } from '../engine/campaign.ts';
import type { Plan } from '../engine/plan.ts';
import type { Cause } from '../engine/triage/cause.ts';
import type { Stored } from '../engine/triage/stored.ts';
import { strengthOf } from '../model/trace.ts';
import { findingOf, findingsOf, sightingsOf } from '../results/conclusions/findings.ts';
import { likenessOf } from '../results/conclusions/likeness.ts';
import { specErrorTexts } from '../results/conclusions/spec-errors.ts';
import { operationResults, requirementResults } from '../results/conclusions/standings.ts';
import { readStored, type StoredFailure } from '../results/conclusions/stored.ts';
import { readTranscript, transcribe } from '../results/conclusions/transcript.ts';
import type { Failure, Finding, TargetResult, TraceCall } from '../results/results.ts';
import { isUnproven, verdictOf } from '../results/verdict.ts';
import type { Spec } from '../spec/spec.ts';
import { StartError } from '../targets/driver.ts';
import type { Crash } from '../targets/native/crash.ts';
import { now } from '../targets/real-time.ts';
import { InputError } from '../text/input-error.ts';
import { budgetsOf } from './budget.ts';
import { explainCrash } from './explain-crash.ts';
import { briefFor, openWorkers } from './open-workers.ts';
import type { RunOptions, Target } from './options.ts';
import { Closed } from './pool.ts';
import { openReplayer } from './replayer.ts';

const ERROR_LINES = 6;
/** More workers than this cost more to start than a default run gains from them. */
const MOST_DEFAULT_WORKERS = 8;

/** The message and the first few frames, without the folders, since results travel. */
function accountOf(error: unknown): string {
  const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
  const lines = text.replace(/file:\/\/\S*\//g, '').split('\n');
  return lines.slice(0, ERROR_LINES).join('\n');
}

const explained = ({ fault, old, known }: Cause): Partial<Failure> => ({
  ...(fault.crash ? explainCrash(fault.crash as Crash) : {}),
  ...(old && { old }),
  ...(known && { known: {} }),
});

/** The known failures that fit the spec, and why each of the others does not. */
function readKnown(
  spec: Spec,
  failures: NonNullable<RunOptions['known']>,
): { known: Stored[]; misfits: NonNullable<TargetResult['misfits']> } {
  const [known, misfits]: [Stored[], NonNullable<TargetResult['misfits']>] = [[], []];
  for (const failure of failures) {
    try {
      known.push(readStored(spec, failure));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      misfits.push({ requirement: failure.requirement, signature: failure.signature, cause: error.message });
    }
  }
  return { known, misfits };
}

function planOf(
  spec: Spec,
  operations: number,
  options: RunOptions,
  started: number,
): Omit<Plan, 'known' | 'workers' | 'unproven'> {
  const { shard = { index: 1, count: 1 }, bail, strict, known, corpus, isOld, onFinding, onProgress } = options;
  const { seconds, ...budgets } = budgetsOf(operations, options);
  // Against a baseline, whatever is new fails the run.
  const least = known ? 0 : strict ? 1 : 2;
  // Until the earlier build has been asked, it may be old.
  const isNews = ({ old }: Cause): boolean => !isOld || old === false;
  const timing = () => Number.isFinite(seconds) && { time: { spent: (now() - started) / 1000, limit: seconds } };
  return {
    ...budgets,
    shard,
    isOutOfTime: () => now() - started >= seconds * 1000,
    bailsAt: bail ? (it) => isNews(it) && strengthOf(spec, it.requirement) >= least : undefined,
    earlier: options.earlier,
    isOld: isOld && ((cause) => isOld(findingOf(spec, cause, [], () => ({})))),
    corpus: corpus?.traces.map((trace) => readTranscript(spec, trace)) ?? [],
    watchTarget: true,
    onCause: (cause) => isNews(cause) && onFinding?.(findingOf(spec, cause, [], explained)),
    onProgress: (progress) => onProgress?.({ ...progress, ...timing() }),
  };
}

/** A module's coverage slows every call, so it is taken only for a corpus. `calls` has to repeat a timed run. */
function withCoverage(target: Target, { corpus }: RunOptions): Target {
  const { driver } = target;
  return driver.kind === 'module' && corpus ? { ...target, driver: { ...driver, coverage: true } } : target;
}

export async function runTarget(target: Target, options: RunOptions): Promise<TargetResult> {
  const started = now();
  const { spec } = target;
  const { signal } = options;
  const brief = briefFor(target, options);
  const { known, misfits } = readKnown(spec, options.known ?? []);
  const workers = options.workers ?? Math.min(availableParallelism(), MOST_DEFAULT_WORKERS);
  const pool = openWorkers(withCoverage(target, options), brief, workers, options.timeout);
  const interrupt = (): void => void pool.close();
  signal?.addEventListener('abort', interrupt);

  let campaign: Campaign | undefined;
  let ending: Pick<TargetResult, 'startError' | 'interrupted' | 'harnessError' | 'bailed'> = {};
  const unproven = (): Set<string> => {
    const cited = new Set(
      spec.operations
        .flatMap(({ cases }) => cases.filter((it) => !it.misuse && it.weight > 0))
        .flatMap((it) => [it, ...it.also])
        .map((it) => it.requirement),
    );
    const open = requirementResults(campaign as Campaign, true).filter((it) =>
      isUnproven(options.strict && it.level === 'should' ? { ...it, level: 'must' } : it),
    );
    return new Set(open.map(({ id }) => id).filter((id) => cited.has(id)));
  };
  try {
    if (signal?.aborted) throw new Closed();
    const abilities = await pool.abilities();
    // A target that is slow to start must not spend its time on that.
    const plan = planOf(spec, brief.included.filter(Boolean).length, options, now());
    campaign = new Campaign(brief, abilities, pool, { ...plan, known, workers, unproven });
    await campaign.run();
    if (options.bail && !campaign.finished) ending = { bailed: true };
  } catch (error) {
    if (error instanceof StartError) ending = { startError: error.message };
    else if (error instanceof Closed) ending = { interrupted: true };
    else if (error instanceof InputError || !options.salvage) throw error;
    else ending = { interrupted: true, harnessError: accountOf(error) };
  } finally {
    signal?.removeEventListener('abort', interrupt);
    await pool.close();
  }

  // News is never folded into a finding that is none.
  const findings = [false, true].flatMap((stale) =>
    findingsOf(spec, campaign?.causes.filter(({ known, old }) => Boolean(known || old) === stale) ?? [], explained),
  );
  const specErrors = specErrorTexts(spec, campaign?.specErrors ?? []);
  const grave = specErrorTexts(spec, campaign?.specErrors.filter(({ cause }) => cause !== 'outgrown') ?? []);
  // A defective target can lead the model where the spec never meant it to go. A sound one cannot.
  if (grave.length > 0 && findings.length === 0)
    throw new InputError(`An expression of ${spec.name} failed during the run:\n${grave.slice(0, 5).join('\n')}`);
  if (campaign) options.corpus?.keep(campaign.corpus.entries.map(({ trace }) => transcribe(spec, trace)));
  const unexamined = ending.interrupted ? sightingsOf(spec, [...(campaign?.triage.backlog ?? [])]) : [];
  const operations = campaign ? operationResults(campaign) : [];
  const result: Omit<TargetResult, 'verdict'> = {
    name: target.name,
    driver: target.driver.kind === 'in-process' ? 'module' : target.driver.kind,
    spec: { name: spec.name, version: spec.version, digest: spec.digest },
    ...ending,
    calls: operations.reduce((sum, { calls }) => sum + calls, 0),
    ...(campaign && { explored: campaign.exploration.made }),
    ...(options.time !== undefined && { time: options.time }),
    seconds: Math.round(now() - started) / 1000,
    operations,
    requirements: campaign ? requirementResults(campaign, campaign.finished) : [],
    findings,
    ...(campaign && target.like && { like: likenessOf(target.like.name, campaign) }),
    ...(unexamined.length > 0 && { unexamined }),
    ...(specErrors.length > 0 && { specErrors }),
    ...(misfits.length > 0 && { misfits }),
  };
  return { ...result, verdict: verdictOf(result, options.strict ?? false, options.shard) };
}

/** `same`: the finding is the failure that was stored, and not some other on the way. */
export async function replayTarget(
  target: Target,
  stored: StoredFailure,
  options: { timeout?: number } = {},
): Promise<{ trace: TraceCall[]; finding?: Finding; same?: boolean }> {
  const { spec } = target;
  const replayer = openReplayer(target, options.timeout);
  try {
    const lacking = await replayer.lacks(stored);
    if (lacking) throw new StartError(`${target.name} lacks ${lacking}, which the trace calls.`);
    const { trace, cause, same } = await replayer.replay(stored);
    const finding = cause && cause.fault.symptom !== 'outside' ? findingOf(spec, cause, [], explained) : undefined;
    return { trace: finding?.trace ?? transcribe(spec, trace), ...(finding && { finding, same: same === true }) };
  } finally {
    await replayer.close();
  }
}
