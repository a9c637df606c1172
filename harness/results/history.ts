/** A folder of earlier results gives the trend, what changed since the last run, and when a failure was first seen. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { currentNames } from '../spec/former-names.ts';
import type { Spec } from '../spec/spec.ts';
import { InputError } from '../text/input-error.ts';
import { visible } from '../text/words.ts';
import { writeAtomic } from '../text/write-atomic.ts';
import { compare } from './baseline/compare.ts';
import { NOTHING_KNOWN, type TargetBaseline } from './baseline/file.ts';
import { accept, expectedOf } from './baseline/update.ts';
import { failuresOf, keyOf, mapFailures } from './failures.ts';
import { isSameFailure, withFreeName } from './identity.ts';
import { readResults } from './read-results.ts';
import { renamedResult, specOfResult } from './renamed.ts';
import { countOf } from './render/requirement-rows.ts';
import type { Expected, Results, TargetResult, TrendPoint } from './results.ts';
import { checkedAnything } from './verdict.ts';

const TREND_LENGTH = 90;

/** What is kept of one target's past while the folder is read, a file at a time. */
interface Past {
  points: Map<string, TrendPoint>;
  /** By the key of today's failure. */
  firstSeen: Map<string, string>;
  previous?: { started: string; had: TargetBaseline };
}

function earlier(a: string, b: string): boolean {
  return Date.parse(a) < Date.parse(b);
}

function pointOf(target: TargetResult, { started, seed }: Results): TrendPoint {
  const { verdict, findings, requirements } = target;
  const counts = {
    findings: findings.length,
    passed: countOf(requirements, 'pass'),
    failed: countOf(requirements, 'fail'),
  };
  return { started, seed: target.seed ?? seed, verdict, ...counts };
}

function remember(past: Past, today: TargetResult, target: TargetResult, run: Results): void {
  const failures = failuresOf(target);
  for (const failure of failuresOf(today)) {
    const seen = past.firstSeen.get(keyOf(failure));
    if ((!seen || earlier(run.started, seen)) && failures.some((it) => isSameFailure(it, failure)))
      past.firstSeen.set(keyOf(failure), run.started);
  }
  // A part of a run would pass for an improvement.
  if (run.only || run.shard || target.interrupted || target.bailed) return;
  past.points.set(run.started, pointOf(target, run));
  if (!checkedAnything(target) || (past.previous && !earlier(past.previous.started, run.started))) return;
  past.previous = { started: run.started, had: accept(NOTHING_KNOWN, target, [], run) };
}

/** An earlier run's failures, under today's names where they have come again. */
function expectedFrom(had: TargetBaseline, today: TargetResult): Expected {
  const failures = failuresOf(today);
  const taken = new Set(failures.map(keyOf));
  const again = failures.filter((failure) => had.failures.some((it) => isSameFailure(it, failure)));
  const gone = had.failures.filter((entry) => !again.some((it) => isSameFailure(it, entry)));
  return expectedOf({ ...had, failures: [...again, ...gone.map((entry) => withFreeName(entry, taken))] });
}

function storedFiles(folder: string): string[] {
  try {
    const files = readdirSync(folder)
      .sort()
      .map((name) => join(folder, name));
    return files.filter((file) => file.endsWith('.json') || existsSync(join(file, 'results.json')));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return [];
    throw new InputError(`${folder}: ${code === 'ENOTDIR' ? 'the history has to be a folder' : message}`);
  }
}

function withPast(target: TargetResult, past: Past, results: Results): TargetResult {
  const findings = target.findings.map((finding) =>
    mapFailures(finding, (failure) => {
      const key = keyOf({ requirement: failure.requirement ?? finding.requirement, signature: failure.signature });
      return { ...failure, firstSeen: past.firstSeen.get(key) ?? results.started };
    }),
  );
  const points = [...past.points.values()].sort((a, b) => (earlier(a.started, b.started) ? -1 : 1));
  const trend = [...points, pointOf(target, results)].slice(-TREND_LENGTH);
  const previous =
    past.previous && target.startError === undefined
      ? {
          started: past.previous.started,
          changes: compare(target, expectedFrom(past.previous.had, target), {
            ...results,
            unreplayed: true,
            withOld: true,
          }),
        }
      : undefined;
  return { ...target, findings, history: { trend, previous } };
}

/** Adds what the earlier runs in the folder tell. A file that cannot be read is passed to `warn` and skipped. */
export function withHistory(
  results: Results,
  folder: string,
  warn: (message: string) => void,
  specs?: Spec[],
): Results {
  const pasts = results.targets.map((target) => {
    const spec = specOfResult(target, specs);
    return { target, names: spec && currentNames(spec), past: { points: new Map(), firstSeen: new Map() } as Past };
  });
  for (const file of storedFiles(folder)) {
    try {
      const run = readResults(file);
      if (run.spec.name !== results.spec.name || !earlier(run.started, results.started)) continue;
      for (const { target, names, past } of pasts) {
        const then = run.targets.find(({ name }) => name === target.name);
        if (then)
          remember(
            past,
            target,
            names && then.spec.digest !== target.spec.digest ? renamedResult(then, names) : then,
            run,
          );
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`Skipped a damaged file in the history: ${visible(error.message)}`);
    }
  }
  return { ...results, targets: pasts.map(({ target, past }) => withPast(target, past, results)) };
}

/** Results of which any part is from another run get another file. Reporting the same ones twice adds nothing. */
export function addToHistory(results: Results, folder: string): void {
  const identity = JSON.stringify([
    results.spec,
    results.started,
    results.seed,
    results.targets.map((target) => {
      const { name, seed, verdict, calls, seconds } = target;
      return [name, seed, verdict, calls, seconds, failuresOf(target).map(keyOf)];
    }),
  ]);
  const name = `${results.started.slice(0, 19).replaceAll(':', '')}Z-${createHash('sha256').update(identity).digest('hex').slice(0, 8)}`;
  const targets = results.targets.map((target) => ({ ...target, history: undefined }));
  const file = join(folder, `${name}.json`);
  if (!existsSync(file)) writeAtomic(file, `${JSON.stringify({ ...results, targets })}\n`);
}
