/**
 * `--previous`. Each failure of the target is replayed on the earlier build as soon as it is shrunk, and is old if it
 * shows there. Afterwards the earlier build gets the same run, and its failures that the target passes are fixed.
 */
import { NOTHING_KNOWN } from '../../results/baseline/file.ts';
import { accept } from '../../results/baseline/update.ts';
import type { StoredFailure } from '../../results/conclusions/stored.ts';
import { failuresOf, keyOf, mapFailures } from '../../results/failures.ts';
import { callsOf } from '../../results/identity.ts';
import { heldAgainstPrevious } from '../../results/previous.ts';
import type { Change, Finding, TargetResult } from '../../results/results.ts';
import { verdictOf } from '../../results/verdict.ts';
import { StartError } from '../../targets/driver.ts';
import { InputError } from '../../text/input-error.ts';
import type { RunOptions, Target } from '../options.ts';
import { Closed } from '../pool.ts';
import { openReplayer, type Replayer } from '../replayer.ts';
import { runTarget } from '../run-target.ts';

/** Turns on each build, of up to nine replays each, for a failure that the earlier build has not shown at once. */
const TURNS = 4;

type Seen = ReturnType<typeof failuresOf>[number];
type Outcome = 'recurs' | 'passes' | 'neither';

interface Build {
  target: Target;
  replayer: Replayer;
  timeout: number | undefined;
}

interface Builds {
  now: Build;
  before: Build;
}

async function outcomeOn(build: Replayer, failure: StoredFailure): Promise<Outcome> {
  if (await build.lacks(failure)) return 'neither';
  try {
    const { same, cause } = await build.replay(failure);
    return same ? 'recurs' : cause ? 'neither' : 'passes';
  } catch (error) {
    // Of a death that would not come again, not even the arguments may be known.
    if (error instanceof InputError) return 'neither';
    throw error;
  }
}

/**
 * Forked copies of one worker inherit the same leftovers on their stack, so a library that reads those does the same in
 * each. Only new workers are independent tries.
 */
async function outcomeAnew({ target, replayer, timeout }: Build, failure: StoredFailure): Promise<Outcome> {
  if (target.driver.kind !== 'lib') return outcomeOn(replayer, failure);
  const own = openReplayer(target, timeout);
  return outcomeOn(own, failure).finally(own.close);
}

/** A hang is dear to repeat, and a script makes many calls. */
const turnsFor = ({ script, signature }: StoredFailure): number =>
  script !== undefined || signature?.includes('/hang') ? 1 : TURNS;

async function recursOn(build: Build, failure: StoredFailure): Promise<boolean> {
  if ((await outcomeOn(build.replayer, failure)) === 'recurs') return true;
  for (let turn = 1; turn < turnsFor(failure); turn++)
    if ((await outcomeAnew(build, failure)) === 'recurs') return true;
  return false;
}

/** Such a build may go wrong anywhere, and at a place that moves with the heap. */
const spoilsMemory = ({ findings }: TargetResult): boolean =>
  findings.some(({ kind, flaky }) => kind === 'memory' || kind === 'crash' || flaky);

/** `then` is the earlier build's own run. */
async function isOldAfterAll(failure: Seen, { now, before }: Builds, then: TargetResult | undefined): Promise<boolean> {
  const { script, flaky, trace } = failure;
  const theirs = then ? failuresOf(then) : [];
  // A script that is replayed by itself is not steered round the other failures.
  if (script !== undefined && theirs.some((it) => it.script === script)) return true;
  if (theirs.some((it) => callsOf(it) === callsOf(failure) && it.actual === failure.actual)) return true;
  if (await recursOn(before, failure)) return true;
  const turns = turnsFor(failure);
  let recurrences = 0;
  for (let turn = 0; turn < turns; turn++) if ((await outcomeAnew(now, failure)) === 'recurs') recurrences++;
  // Only what the target does each time, and the earlier build never, is sure to be the target's own.
  if (recurrences === turns || then === undefined) return false;
  const ends = (it: Seen): boolean => it.trace.at(-1)?.operation === trace.at(-1)?.operation;
  return theirs.some((it) => it.flaky && ends(it)) || (flaky === true && recurrences === 0 && spoilsMemory(then));
}

async function withOld(result: TargetResult, builds: Builds, then: TargetResult | undefined): Promise<Finding[]> {
  const old = new Set<string>();
  for (const failure of failuresOf(result))
    if (!failure.old && !failure.known && (await isOldAfterAll(failure, builds, then))) old.add(keyOf(failure));
  return result.findings.map((finding) =>
    mapFailures(finding, (it) =>
      old.has(keyOf({ ...it, requirement: it.requirement ?? finding.requirement })) ? { ...it, old: true } : it,
    ),
  );
}

async function fixesSince(then: TargetResult, result: TargetResult, { now, before }: Builds): Promise<Change[]> {
  const still = new Set(failuresOf(result).map(callsOf));
  const fixes: Change[] = [];
  for (const failure of failuresOf(then).filter((it) => !it.flaky && !still.has(callsOf(it)))) {
    if (
      (await outcomeOn(now.replayer, failure)) !== 'passes' ||
      (await outcomeOn(before.replayer, failure)) !== 'recurs'
    )
      continue;
    const { requirement, operation, signature, message } = failure;
    fixes.push({ kind: 'fixed', requirement, operation, signature, message });
  }
  return fixes;
}

async function compared(target: Target, earlier: Target, builds: Builds, options: RunOptions): Promise<TargetResult> {
  const result = await runTarget(target, {
    ...options,
    // First, since a long run should not be the way to learn that there is nothing to compare it with.
    earlier: await builds.before.replayer
      .open()
      .catch((error) => (options.signal?.aborted ? undefined : Promise.reject(error))),
    isOld: (failure) => recursOn(builds.before, failure),
  });
  if (result.startError !== undefined) return result;
  const previous = { name: earlier.name, changes: [], lacks: [], checked: [] };
  const cutShort = (ending: Partial<TargetResult> = {}): TargetResult =>
    heldAgainstPrevious({ ...result, ...ending }, previous, options);
  if (result.interrupted || result.bailed) return cutShort();
  const then = await runTarget(earlier, {
    ...options,
    // With the same calls, a build that has not changed goes the same way.
    ...(options.time !== undefined && {
      calls: (result.explored || 1) * (options.shard?.count ?? 1),
      time: 2 * options.time,
    }),
    ...(options.corpus && { corpus: { traces: options.corpus.traces, keep: () => {} } }),
    bail: false,
    saturate: false,
    onFinding: undefined,
    onProgress: (progress) => options.onProgress?.({ ...progress, previous: earlier.name }),
  });
  if (then.startError !== undefined) throw new StartError(then.startError);
  if (then.interrupted) return cutShort({ interrupted: true, harnessError: then.harnessError });
  try {
    const findings = await withOld(result, builds, then);
    const changes = await fixesSince(then, result, builds);
    const { lacks, checked } = accept(NOTHING_KNOWN, then, [], options);
    const musts = checked.filter((id) => then.requirements.some((it) => it.id === id && it.level === 'must'));
    return heldAgainstPrevious({ ...result, findings }, { ...previous, changes, lacks, checked: musts }, options);
  } catch (error) {
    if (error instanceof Closed) return cutShort({ interrupted: true });
    throw error;
  }
}

/** Throws a StartError if the earlier build cannot be started. */
export async function runAgainstPrevious(target: Target, earlier: Target, options: RunOptions): Promise<TargetResult> {
  const { timeout, signal, strict = false, shard } = options;
  const open = (it: Target): Build => ({ target: it, replayer: openReplayer(it, timeout), timeout });
  const builds = { now: open(target), before: open(earlier) };
  const close = (): Promise<unknown> => Promise.all([builds.now.replayer.close(), builds.before.replayer.close()]);
  signal?.addEventListener('abort', close);
  try {
    const result = await compared(target, earlier, builds, options);
    return { ...result, verdict: verdictOf(result, strict, shard) };
  } finally {
    signal?.removeEventListener('abort', close);
    await close();
  }
}
