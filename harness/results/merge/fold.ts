/** The shards of one target, added up. */

import { byKey } from '../by-key.ts';
import { keyOf } from '../failures.ts';
import type { Likeness, OperationResult, Previous, RequirementResult, TargetResult } from '../results.ts';
import { verdictOf } from '../verdict.ts';
import { foldFindings } from './fold-findings.ts';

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

function foldPrevious([first, ...rest]: Previous[]): Previous | undefined {
  if (!first) return undefined;
  const all = [first, ...rest];
  const changes = foldBy(
    all.flatMap((it) => it.changes),
    ({ kind, requirement, operation, message }) => JSON.stringify([kind, requirement, operation, message]),
    ([change]) => change,
  );
  const united = (key: 'lacks' | 'checked'): string[] => [...new Set(all.flatMap((it) => it[key]))];
  return { name: first.name, changes, lacks: united('lacks'), checked: united('checked') };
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
  const { findings, nameOf } = foldFindings(shards);
  const requirements = shards.flatMap((shard, at) =>
    shard.requirements.map((it) => (it.maskedBy ? { ...it, maskedBy: it.maskedBy.map((by) => nameOf(at, by)) } : it)),
  );
  const target = {
    ...shards[0],
    startError: unstarted < 0 ? undefined : `In shard ${unstarted + 1}: ${shards[unstarted]?.startError}`,
    interrupted: shards.some(({ interrupted }) => interrupted) || undefined,
    bailed: shards.find(({ bailed }) => bailed)?.bailed,
    // No one budget repeats shards that each stopped by the clock, and the others have theirs in the command.
    explored: shards.length > 1 ? undefined : shards[0].explored,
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
    requirements: foldBy(requirements, ({ id }) => id, foldRequirement),
    findings,
    previous: foldPrevious(shards.flatMap(({ previous }) => previous ?? [])),
  };
  return { ...target, verdict: verdictOf(target, strict) };
}
