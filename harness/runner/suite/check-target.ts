/** One target's run, with what the engine knows nothing of: a baseline, a corpus folder, a previous build, secrets. */
import { readClause } from '../../engine/avoid/trigger.ts';
import type { BaselineEntry } from '../../results/baseline/file.ts';
import { keyOf, mapFailures } from '../../results/failures.ts';
import type { Excuse, SpecIdentity, TargetResult, TraceCall } from '../../results/results.ts';
import type { Spec } from '../../spec/spec.ts';
import { StartError } from '../../targets/driver.ts';
import type { RunOptions, Target } from '../options.ts';
import { runTarget } from '../run-target.ts';
import { openCorpus } from './corpus-folder.ts';
import { runAgainstPrevious } from './previous.ts';
import { type Secrets, secretsOf } from './secrets.ts';

export interface CheckOptions extends Omit<RunOptions, 'known' | 'corpus' | 'isOld' | 'earlier'> {
  known?: BaselineEntry[];
  corpus?: string;
  previous?: Target;
  secrets?: Secrets;
  onWarning?: (message: string) => void;
}

export const identityOf = ({ name, version, digest }: Spec): SpecIdentity => ({ name, version, digest });

export function notStarted(
  { name, spec }: { name: string; spec: Spec },
  driver: TargetResult['driver'],
  startError: string,
): TargetResult {
  const nothing = { calls: 0, seconds: 0, operations: [], requirements: [], findings: [] };
  return { name, driver, spec: identityOf(spec), verdict: 'inconclusive', startError, ...nothing };
}

const conditionOf = (excuse: Excuse | undefined): string => JSON.stringify(excuse?.when.map(readClause));

/** Marks the known failures whose conditions the run has had to change. */
function withWidened(result: TargetResult, known: BaselineEntry[]): TargetResult {
  const entries = new Map(known.map((entry) => [keyOf(entry), entry]));
  const findings = result.findings.map((finding) =>
    mapFailures(finding, (failure) => {
      const entry = entries.get(keyOf({ ...failure, requirement: failure.requirement ?? finding.requirement }));
      // A flaky failure has no condition of its own to put in the entry's place.
      const isWidened = entry && !finding.flaky && conditionOf(entry.excuses) !== conditionOf(failure.excuses);
      return isWidened ? { ...failure, widened: true } : failure;
    }),
  );
  return { ...result, findings };
}

export async function checkTarget(target: Target, given: CheckOptions): Promise<TargetResult> {
  const { corpus: root, previous, secrets = secretsOf([]), onWarning = () => {}, onFinding, ...rest } = given;
  const known = given.known?.map(secrets.restore);
  const corpus = root === undefined ? undefined : openCorpus(root, target, secrets, onWarning);
  const kept: TraceCall[][] = [];
  const options: RunOptions = {
    ...rest,
    known,
    corpus: corpus && { traces: corpus.traces, keep: (traces) => void kept.push(...traces) },
    onFinding: onFinding && ((finding) => onFinding(secrets.hide(finding))),
  };
  try {
    const result = await (previous ? runAgainstPrevious(target, previous, options) : runTarget(target, options));
    corpus?.save(kept, result);
    return secrets.hide(withWidened(result, known ?? []));
  } catch (error) {
    if (!(error instanceof StartError)) return secrets.rethrow(error);
    const { kind } = target.driver;
    const cause = `The previous build, ${previous?.name}, could not be started: ${secrets.text(error.message)}`;
    return notStarted(target, kind === 'in-process' ? 'module' : kind, cause);
  }
}
