/** Decides what a run on a faulty implementation showed, given the run on the sound one. */
import type { Failure, TargetResult } from '../../harness/results/results.ts';
import type { Fault } from './fault.ts';

export type Reported = Failure & { requirement: string; flaky: boolean };

export interface Judgement {
  caught: boolean;
  /** A new failure is blamed on the faulty operation. */
  blamed: boolean;
  /** The failures that the sound implementation does not have. */
  fresh: Reported[];
  /** The other operations that new failures are blamed on. */
  strays: string[];
}

export function failuresOf({ findings }: Pick<TargetResult, 'findings'>): Reported[] {
  return findings.flatMap(({ alsoIn, ...finding }) =>
    [finding, ...alsoIn].map((failure) => ({ ...failure, requirement: finding.requirement, flaky: finding.flaky })),
  );
}

const identity = ({ requirement, signature }: Reported): string => `${requirement} ${signature}`;

export function judge(fault: Fault, sound: Reported[], faulty: Reported[]): Judgement {
  const known = new Set(sound.map(identity));
  const fresh = faulty.filter((failure) => !failure.flaky && !known.has(identity(failure)));
  const culprits = [fault.operation].flat();
  const operations = [...new Set(fresh.map(({ operation }) => operation))];
  return {
    caught: fresh.length > 0,
    blamed: operations.some((operation) => culprits.includes(operation)),
    fresh,
    strays: operations.filter((operation) => !culprits.includes(operation)),
  };
}
