/** The shards of one target, added up. */

import { byKey } from '../by-key.ts';
import { failuresIn, keyOf } from '../failures.ts';
import type { Failure, Finding, Likeness, OperationResult, RequirementResult, TargetResult } from '../results.ts';
import { verdictOf } from '../verdict.ts';

type Some<T> = [T, ...T[]];

/** What one shard saw outranks what another did not get to see. */
const REQUIREMENT_RANKS: RequirementResult['status'][] = [
  'fail',
  'pass',
  'missing',
  'unsupported',
  'masked',
  'unexercised',
];

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** The first of those with the lowest score. */
function least<T>(items: Some<T>, score: (item: T) => number): T {
  return items.reduce((best, item) => (score(item) < score(best) ? item : best));
}

function foldBy<T>(items: T[], key: (item: T) => string, fold: (same: Some<T>) => T): T[] {
  return [...byKey(items, key).values()].map(fold);
}

function foldRequirement(same: Some<RequirementResult>): RequirementResult {
  const observed = [...new Set(same.flatMap((requirement) => requirement.observed ?? []))].sort();
  // One shard may be alone in having learnt that an optional feature is absent.
  const lead = least(same, ({ status, excused }) => 2 * REQUIREMENT_RANKS.indexOf(status) + (excused ? 0 : 1));
  const masks = same.flatMap(({ maskedBy = [] }) => maskedBy);
  return {
    ...lead,
    ...(lead.status === 'masked' && { maskedBy: foldBy(masks, keyOf, ([first]) => first) }),
    checks: sum(same.map(({ checks }) => checks)),
    observed: observed.length > 0 ? observed : undefined,
  };
}

function foldOperation(same: Some<OperationResult>): OperationResult {
  // A shard that never called an operation cannot know that it is unsupported.
  const informed = least(same, ({ status, calls }) =>
    status === 'missing' ? 0 : status !== 'present' ? 2 : calls > 0 ? 1 : 3,
  );
  return { ...informed, calls: sum(same.map(({ calls }) => calls)) };
}

function asFailure(failure: Failure & Partial<Finding>): Failure {
  const { requirement, level, kind, flaky, defect, alsoIn, replay, replayFile, reproducer, ...rest } = failure;
  return rest;
}

function foldFinding(same: Some<Finding>): Finding {
  const length = ({ trace }: Failure): number => trace.length;
  const lead = least(same, length);
  const others = same.flatMap(failuresIn).filter(({ signature }) => signature !== lead.signature);
  const alsoIn = foldBy(
    others,
    ({ signature }) => signature,
    (failures) => asFailure(least(failures, length)),
  );
  return { ...lead, alsoIn };
}

/** Makes one finding of those that have the same defect or share a failure. */
function foldFindings(findings: Finding[]): Finding[] {
  const marks = (finding: Finding): string[] => [
    ...(finding.defect === undefined ? [] : [finding.defect]),
    ...failuresIn(finding).map(({ signature }) => keyOf({ requirement: finding.requirement, signature })),
  ];
  let groups: Some<Finding>[] = [];
  for (const finding of findings) {
    const own = new Set(marks(finding));
    const [first, ...rest] = groups.filter((group) => group.flatMap(marks).some((mark) => own.has(mark)));
    if (first) first.push(...rest.flat(), finding);
    else groups.push([finding]);
    groups = groups.filter((group) => !rest.includes(group));
  }
  return groups.map(foldFinding);
}

function foldLikeness(all: Likeness[]): Likeness | undefined {
  const once = <T>(items: T[], keyOf: (item: T) => string): T[] => [
    ...new Map(items.map((it) => [keyOf(it), it])).values(),
  ];
  const outputs = (key: 'unstable' | 'rounded') =>
    once(
      all.flatMap((it) => it[key]),
      (it) => `${it.operation} ${it.output}`,
    );
  const outsideContract = once(
    all.flatMap((it) => it.outsideContract),
    (it) => `${it.operation} ${it.how}`,
  );
  return all[0] && { name: all[0].name, unstable: outputs('unstable'), rounded: outputs('rounded'), outsideContract };
}

/** The shards come in order. `seconds` becomes the time that they spent between them. */
export function foldShards(shards: Some<TargetResult>, strict: boolean): TargetResult {
  const unstarted = shards.findIndex(({ startError }) => startError !== undefined);
  const united = (key: 'specErrors' | 'unexamined'): string[] | undefined => {
    const texts = new Set(shards.flatMap((shard) => shard[key] ?? []));
    return texts.size > 0 ? [...texts] : undefined;
  };
  const target = {
    ...shards[0],
    startError: unstarted < 0 ? undefined : `In shard ${unstarted + 1}: ${shards[unstarted]?.startError}`,
    interrupted: shards.some(({ interrupted }) => interrupted) || undefined,
    harnessError: shards.find(({ harnessError }) => harnessError !== undefined)?.harnessError,
    unexamined: united('unexamined'),
    specErrors: united('specErrors'),
    like: foldLikeness(shards.flatMap(({ like }) => like ?? [])),
    calls: sum(shards.map(({ calls }) => calls)),
    seconds: sum(shards.map(({ seconds }) => seconds)),
    operations: foldBy(
      shards.flatMap(({ operations }) => operations),
      ({ name }) => name,
      foldOperation,
    ),
    requirements: foldBy(
      shards.flatMap(({ requirements }) => requirements),
      ({ id }) => id,
      foldRequirement,
    ),
    findings: foldFindings(shards.flatMap(({ findings }) => findings)),
  };
  return { ...target, verdict: verdictOf(target, strict) };
}
