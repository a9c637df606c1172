/** What every renderer says of a target as a whole, so that they all say the same. */

import type { Tone } from '../../text/tone.ts';
import { counted, grouped, someOf, visible } from '../../text/words.ts';
import { byKey } from '../by-key.ts';
import type { Likeness, Previous, RequirementResult, Results, TargetResult } from '../results.ts';
import { checkedAnything, isAccepted, isUnproven, lackedOperations } from '../verdict.ts';
import { changeTally } from './changes.ts';
import { countOf, whyUnchecked } from './requirement-rows.ts';

export function runTitle({ spec, shard }: Results): string {
  return `${spec.name} ${spec.version}${shard ? `, shard ${shard.index}/${shard.count}` : ''}`;
}

function reasons(target: TargetResult): string[] {
  const levels = byKey(target.findings, ({ level }) => level);
  const split = [...levels.keys()].sort().map((level) => `${levels.get(level)?.length} ${level}`);
  const lacked = lackedOperations(target).length;
  // An interruption, or a run that checked nothing, is reason enough for whatever was not reached.
  const unproven =
    target.interrupted || target.bailed || !checkedAnything(target) ? [] : target.requirements.filter(isUnproven);
  const ids = visible(
    someOf(
      unproven.map(({ id }) => id),
      3,
    ),
  );
  const old = target.findings.filter((finding) => finding.old).length;
  const masked = countOf(target.requirements, 'masked');
  const unexercised = unproven.length > 0 ? `${counted(unproven.length, 'must requirement')} unexercised (${ids})` : '';
  return [
    target.verdict === 'inconclusive' ? unexercised : '',
    target.interrupted ? `interrupted${target.harnessError === undefined ? '' : ' by an error in Plumbline'}` : '',
    target.bailed ? 'stopped by --bail' : '',
    checkedAnything(target) ? '' : 'nothing could be checked',
    split.length > 0 ? `${counted(target.findings.length, 'finding')} (${split.join(', ')})` : 'no findings',
    old > 0 ? `${old} old` : '',
    target.unexamined ? `seen, but not yet looked into: ${visible(someOf(target.unexamined, 3))}` : '',
    lacked > 0 ? `lacks ${counted(lacked, 'required operation')}` : '',
    target.verdict === 'inconclusive' ? '' : unexercised,
    masked > 0 ? `${counted(masked, 'requirement')} masked by a failure` : '',
  ].filter(Boolean);
}

export interface Standing {
  tone: Tone;
  /** The verdict, in a word or three. */
  word: string;
  /** How it stands to the baseline or else the previous build, if there is one. */
  baseline?: string;
  detail: string;
}

/** Such a run can tell of new failures, and of no other change. */
export function isPartial({ baseline, interrupted, bailed, startError, verdict }: TargetResult): boolean {
  return Boolean(baseline?.expected || interrupted || bailed) || startError !== undefined || verdict === 'inconclusive';
}

function sincePrevious({ name, changes }: Previous): string {
  if (changes.some(({ kind }) => kind !== 'fixed')) return `${changeTally(changes)} since ${visible(name)}`;
  return `nothing new since ${visible(name)}${changes.length > 0 ? `, ${changeTally(changes)}` : ''}`;
}

export function standing(target: TargetResult): Standing {
  if (target.startError !== undefined) return { tone: 'bad', word: 'could not start', detail: target.startError };
  const tone = isAccepted(target) ? 'good' : target.verdict === 'inconclusive' ? 'warn' : 'bad';
  const result: Standing = { tone, word: target.verdict, detail: reasons(target).join('; ') };
  if (!target.baseline) return target.previous ? { ...result, baseline: sincePrevious(target.previous) } : result;
  const { changes, updated } = target.baseline;
  if (changes.length > 0) {
    return {
      ...result,
      baseline: `${updated ? 'baseline updated' : 'differs from the baseline'}: ${changeTally(changes)}`,
    };
  }
  return { ...result, baseline: isPartial(target) ? 'nothing new against the baseline' : 'equals the baseline' };
}

/** The first words go with the mark. Where the verdict points the other way, it follows as an aside. */
export function headline(target: TargetResult): string {
  const { tone, word, baseline } = standing(target);
  if (!baseline) return word;
  if (tone === 'good' && target.verdict === 'fails')
    return `${baseline} (${target.baseline ? 'known' : 'old'} failures remain)`;
  if (tone === 'bad' && target.verdict === 'conforms') return `${baseline} (the target itself conforms)`;
  // Its failures may all be known, and then the interruption is what fails the run.
  return `${target.interrupted && target.verdict === 'fails' ? 'interrupted' : word}, ${baseline}`;
}

/** A run that the clock ended is repeated by its calls. */
export function howToRepeat(target: TargetResult, run: Results): string | undefined {
  const { time, explored, interrupted, bailed, seed = run.seed } = target;
  const shards = run.shard?.count ?? 1;
  if (time === undefined || !explored || interrupted || bailed) return undefined;
  return `to repeat it, give --seed ${seed} --calls ${explored * shards} in place of --time`;
}

export function effort({ driver, calls, seconds }: TargetResult): string {
  return `${driver === 'tap' ? counted(calls, 'test') : `${grouped(calls)} calls`} in ${seconds.toFixed(1)} s`;
}

interface Gap {
  label: string;
  text: string;
}

/** A line for each of the commonest reasons. */
function gapsByReason(label: string, requirements: RequirementResult[]): Gap[] {
  const causes = [...byKey(requirements, (it) => whyUnchecked(it) ?? '')].sort(([, a], [, b]) => b.length - a.length);
  const shown: [string, RequirementResult[]][] = causes.length > 5 ? causes.slice(0, 4) : causes;
  const others = causes.slice(shown.length).flatMap(([, list]) => list);
  if (others.length > 0) shown.push(['other reasons, given in results.json', others]);
  return shown.map(([reason, list]) => {
    const names = someOf(
      list.map(({ id }) => id),
      4,
    );
    return { label, text: reason ? `${names} (${reason})` : names };
  });
}

function gapsOfLike({ name, unstable, rounded, outsideContract }: Likeness): Gap[] {
  const outputs = (label: string, list: Likeness['unstable'], why: string): Gap[] => {
    const names = list.map(({ operation, output }) =>
      output ? `${output} of ${operation}` : `whether ${operation} fails`,
    );
    return list.length > 0 ? [{ label, text: `${why}: ${someOf(names)}` }] : [];
  };
  return [
    ...outputs('unstable', unstable, `${name} does not agree with itself`),
    ...outputs('rounded', rounded, `they differ from ${name} only in rounding`),
    ...outsideContract.map(({ how, example }) => ({
      label: 'outside the contract',
      text: `${example}: on ${name}, ${how}`,
    })),
  ];
}

/** What was not checked, in a few lines. */
export function gaps({ operations, requirements, bailed, specErrors = [], like }: TargetResult): Gap[] {
  if (bailed) return [];
  const absent = operations.filter(({ status }) => status === 'missing' || status === 'unsupported');
  const lines = [
    ...[...byKey(absent, ({ status, optional }) => (optional ? `${status}, optional` : status))].map(
      ([label, list]) => ({
        label,
        text: `${counted(list.length, 'operation')}: ${someOf(list.map(({ name }) => name))}`,
      }),
    ),
    ...gapsByReason('unexercised must', requirements.filter(isUnproven)),
    ...gapsByReason(
      'unexercised',
      requirements.filter((it) => it.status === 'unexercised' && !isUnproven(it)),
    ),
    ...gapsByReason(
      'masked',
      requirements.filter(({ status }) => status === 'masked'),
    ),
    ...(like ? gapsOfLike(like) : []),
  ];
  const [error] = specErrors.map((text) => text.split('\n')[0]);
  const where = `${counted(specErrors.length, 'expression')} of the spec failed after a defect or on a large state`;
  return error === undefined ? lines : [...lines, { label: 'spec error', text: `${where}, first ${error}` }];
}
