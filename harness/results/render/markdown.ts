/** GitHub-flavoured Markdown for a CI summary. */

import { PLAIN } from '../../text/terminal-style.ts';
import { MARKS } from '../../text/tone.ts';
import { counted, day, minute, prose, visible } from '../../text/words.ts';
import { byKey } from '../by-key.ts';
import { isKnown } from '../failures.ts';
import type { Finding, Results, TargetResult } from '../results.ts';
import { absences } from './absences.ts';
import { changeSets } from './changes.ts';
import {
  excusedCalls,
  firstSeenOf,
  notesOf,
  orderedFindings,
  requirementOf,
  symptom,
  whyKnown,
} from './finding-facts.ts';
import { effort, gaps, headline, howToRepeat, runTitle, standing } from './overview.ts';
import { groupRows, observedText, openRows, tally, toneOf } from './requirement-rows.ts';
import { renderFinding } from './terminal-finding.ts';

/** GitHub drops a step summary that is over 1 MiB, so findings get this many bytes and lists this many lines. */
const FINDING_BYTES = 400_000;
const LIST_LIMIT = 50;
const TREND_LIMIT = 14;

/** Escapes what could begin markup, a link, a formula or an emoji. */
export function text(plain: string): string {
  return prose(plain.slice(0, 1000))
    .replace(/[\\`*_[\]<>&|~$#@]|:(?=[^\s\d]|\d+:)|(?<=www)\./gi, '\\$&')
    .replace(/^(\d*)([-+.)=])(?!\w)/, '$1\\$2');
}

export function fenced(lines: string): string {
  const longest = (lines.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${lines}\n${fence}`;
}

function table(head: string[], rows: string[][]): string[] {
  const line = (cells: string[]): string => `| ${cells.map(text).join(' | ')} |`;
  return rows.length > 0 ? [[line(head), `|${' --- |'.repeat(head.length)}`, ...rows.map(line)].join('\n')] : [];
}

function list(items: string[]): string[] {
  const more = items.length > LIST_LIMIT ? [`and ${items.length - LIST_LIMIT} more`] : [];
  return items.length > 0 ? [[...items.slice(0, LIST_LIMIT), ...more].map((item) => `- ${item}`).join('\n')] : [];
}

function section(heading: string, blocks: string[]): string[] {
  return blocks.length > 0 ? [`## ${text(heading)}`, ...blocks] : [];
}

function folded(summary: string, blocks: string[]): string[] {
  return blocks.length > 0 ? [`<details><summary>${summary}</summary>`, ...blocks, '</details>'] : [];
}

function verdictRow(target: TargetResult): string[] {
  const { tone, detail } = standing(target);
  return [target.name, `${MARKS[tone]} ${headline(target)}`, detail, tally(target.requirements), effort(target)];
}

function changeSections(target: TargetResult): string[] {
  return changeSets(target).flatMap(({ title, changes }) => {
    const items = changes.map(({ word, subject, message, note }) => {
      return `**${word}** ${text(`${subject}: ${message}`)}${note ? ` (${text(note)})` : ''}`;
    });
    return section(`${target.name}: changes ${title}`, list(items));
  });
}

function knownLine(finding: Finding): string {
  const firstSeen = firstSeenOf(finding);
  const calls = finding.excuses ? [excusedCalls(finding.excuses)] : [];
  const remarks = [...notesOf(finding), ...(firstSeen ? [`first seen ${day(firstSeen)}`] : [])].join('; ');
  return text([`${finding.requirement}: ${symptom(finding)}${remarks ? ` (${remarks})` : ''}`, ...calls].join('; '));
}

function findingBlocks(target: TargetResult, bytes: number): string[] {
  const findings = orderedFindings(target);
  const fresh = findings.filter((finding) => !isKnown(finding));
  let left = bytes;
  const shown = fresh
    .map((finding) => fenced(renderFinding(finding, requirementOf(target, finding), PLAIN)))
    .filter((block) => {
      left -= Buffer.byteLength(block);
      return left >= 0;
    });
  const known = findings.filter(isKnown);
  return [
    ...shown,
    ...(shown.length < fresh.length ? [`The page has ${counted(fresh.length - shown.length, 'more finding')}.`] : []),
    ...[...byKey(known, whyKnown)].flatMap(([why, all]) =>
      folded(
        `${counted(all.length, 'finding')} ${why.replace(/^./, (it) => it.toLowerCase())}`,
        list(all.map(knownLine)),
      ),
    ),
    ...folded('Not checked', list(gaps(target).map((gap) => text(`${gap.label}: ${gap.text}`)))),
  ];
}

function trendRow({ name, history }: TargetResult): string[][] {
  const points = history?.trend.slice(-TREND_LIMIT) ?? [];
  const [first] = points;
  if (!first || points.length < 2) return [];
  return [
    [
      name,
      day(first.started),
      points.map(({ findings, passed, failed }) => (passed + failed > 0 ? findings : '?')).join(' → '),
    ],
  ];
}

export function renderMarkdown(results: Results): string {
  const { targets, strict } = results;
  const names = targets.map(({ name }) => name);
  const groups = groupRows(targets).map(({ group, cells }) => [
    group,
    ...cells.map((cell) => (cell.length > 0 ? `${MARKS[toneOf(cell, strict)]} ${tally(cell)}` : '')),
  ]);
  const open = openRows(targets).map(({ first, cells }) => [
    first.id,
    ...cells.map((cell) => visible(observedText(cell))),
  ]);
  const absent = absences(results).map(({ name, tone, word, detail }) => [
    name,
    `${MARKS[tone]} ${word}`,
    detail,
    '',
    '',
  ]);
  const blocks = [
    `# ${text(runTitle(results))}`,
    text(`Seed ${results.seed}, started ${minute(results.started)}.`),
    ...table(['Target', 'Verdict', 'Why', 'Requirements', 'Effort'], [...targets.map(verdictRow), ...absent]),
    ...list(
      targets.flatMap((target) => {
        const how = howToRepeat(target, results);
        return how ? text(`${target.name}: ${how}.`) : [];
      }),
    ),
    ...targets.flatMap(changeSections),
    ...section('Trend', table(['Target', 'From', 'Findings in each run'], targets.flatMap(trendRow))),
    ...folded('Requirements by group', table(['Group', ...names], groups)),
    ...folded('Open behaviours', table(['Requirement', ...names], open)),
    ...targets.flatMap((target) => section(target.name, findingBlocks(target, FINDING_BYTES / targets.length))),
  ];
  return `${blocks.join('\n\n')}\n`;
}
