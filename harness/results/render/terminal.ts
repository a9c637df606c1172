/** The report that a run ends with. The verdicts come last, where the prompt leaves them in view. */

import { hang, hangText, pad, paint, type TerminalStyle, table } from '../../text/terminal-style.ts';
import { MARKS } from '../../text/tone.ts';
import { prose, visible, visibleLines } from '../../text/words.ts';
import { byKey } from '../by-key.ts';
import { isKnown } from '../failures.ts';
import type { Finding, Results, TargetResult } from '../results.ts';
import { checkedAnything } from '../verdict.ts';
import { type Absence, absences } from './absences.ts';
import { changeSets } from './changes.ts';
import { notesOf, orderedFindings, requirementOf, whyKnown } from './finding-facts.ts';
import { effort, gaps, headline, howToRepeat, standing } from './overview.ts';
import { groupRows, observedText, openRows, tally, toneOf } from './requirement-rows.ts';
import { findingTitle, renderFinding, renderRecap } from './terminal-finding.ts';

const CHANGE_LIMIT = 15;

/** Lines that stay together; a blank line goes between blocks. */
type Block = string[];

function header(first: string, targets: TargetResult[], style: TerminalStyle): string[] {
  return [first, ...targets.map(({ name }) => visible(name))].map((text) => paint(style, 'strong', text));
}

function groupTable(targets: TargetResult[], strict: boolean, style: TerminalStyle): Block {
  const rows = groupRows(targets).map(({ group, cells }) => [
    visible(group),
    ...cells.map((requirements) => {
      const tone = toneOf(requirements, strict);
      return requirements.length > 0 ? `${paint(style, tone, MARKS[tone])} ${tally(requirements)}` : '';
    }),
  ]);
  return rows.length > 0 ? table([header('Group', targets, style), ...rows], style) : [];
}

function openTable(all: TargetResult[], style: TerminalStyle): Block {
  const targets = all.filter(({ requirements }) => requirements.some(observedText));
  const rows = openRows(targets).map(({ first, cells, differs }) => [
    visible(first.id) + (differs ? paint(style, 'warn', ' ≠') : ''),
    ...cells.map((cell) => visible(observedText(cell)) || MARKS.quiet),
  ]);
  const title = openRows(targets).some(({ differs }) => differs) ? 'Open behaviour (≠ differs)' : 'Open behaviour';
  return rows.length > 0 ? table([header(title, targets, style), ...rows], style) : [];
}

export function targetRule(name: string, style: TerminalStyle): string {
  return paint(style, 'strong', `── ${visible(name)} `.padEnd(Math.min(style.width, 80), '─'));
}

/** Whether the run has printed this finding in full already. */
export type WasShown = (target: string, finding: Finding) => boolean;

function details(target: TargetResult, style: TerminalStyle, wasShown: WasShown): Block[] {
  const findings = orderedFindings(target);
  const fresh = findings.filter((finding) => !isKnown(finding));
  const known = [...byKey(findings.filter(isKnown), whyKnown)].map(([heading, all]) => [
    paint(style, 'strong', heading),
    ...all.flatMap((finding) => {
      const notes = notesOf(finding).map((note) => paint(style, 'quiet', ` (${prose(note)})`));
      return hangText('  ', findingTitle(finding, style) + notes.join(''), style);
    }),
  ]);
  const story = (finding: Finding): string =>
    wasShown(target.name, finding)
      ? renderRecap(finding, style)
      : renderFinding(finding, requirementOf(target, finding), style);
  const unchecked = gaps(target);
  const labelWidth = Math.max(...unchecked.map(({ label }) => label.length)) + 2;
  const notChecked = unchecked.flatMap(({ label, text }) =>
    hangText(`  ${pad(label, labelWidth)}`, visible(text), style),
  );
  const blocks = [
    ...fresh.map((finding) => [story(finding)]),
    ...known,
    ...(notChecked.length > 0 ? [[paint(style, 'strong', 'Not checked'), ...notChecked]] : []),
  ];
  return blocks.length > 0 ? [[targetRule(target.name, style)], ...blocks] : [];
}

function changeBlocks(target: TargetResult, style: TerminalStyle): Block[] {
  return changeSets(target)
    .filter(({ changes }) => changes.length > 0)
    .map(({ title, changes }) => {
      const width = Math.max(...changes.map(({ word }) => word.length)) + 2;
      const lines = changes.slice(0, CHANGE_LIMIT).flatMap(({ word, tone, subject, message }) => {
        return hangText(`  ${pad(paint(style, tone, word), width)}`, prose(`${subject}: ${message}`), style);
      });
      const more = changes.length > CHANGE_LIMIT ? [`  … and ${changes.length - CHANGE_LIMIT} more`] : [];
      return [paint(style, 'strong', `${visible(target.name)}: changes ${visible(title)}`), ...lines, ...more];
    });
}

function verdictLines(target: TargetResult, results: Results, style: TerminalStyle): string[] {
  const { tone, detail } = standing(target);
  const title = paint(style, tone, `${MARKS[tone]} ${visible(target.name)}: ${headline(target)}`);
  if (target.startError !== undefined) return [title, ...hang('  ', visibleLines(detail))];
  const counts = [target.requirements.length > 0 && `requirements: ${tally(target.requirements)}`, effort(target)];
  const figures = [counts.filter(Boolean).join('; '), howToRepeat(target, results)]
    .flatMap((text) => (text ? hangText('  ', text, style) : []))
    .map((line) => paint(style, 'quiet', line));
  const error = target.harnessError === undefined ? [] : hang('  ', visibleLines(target.harnessError));
  return [title, ...hangText('  ', detail, style), ...figures, ...error];
}

function absenceLines({ name, tone, word, detail }: Absence, style: TerminalStyle): string[] {
  return [paint(style, tone, `${MARKS[tone]} ${visible(name)}: ${word}`), ...hangText('  ', detail, style)];
}

export function renderTerminal(results: Results, style: TerminalStyle, wasShown: WasShown = () => false): string {
  const { targets, strict } = results;
  const started = targets.filter((target) => target.startError === undefined || checkedAnything(target));
  const blocks = [
    groupTable(started, strict, style),
    openTable(started, style),
    ...started.flatMap((target) => details(target, style, wasShown)),
    ...started.flatMap((target) => changeBlocks(target, style)),
    [
      ...targets.flatMap((target) => verdictLines(target, results, style)),
      ...absences(results).flatMap((absence) => absenceLines(absence, style)),
    ],
  ];
  return `${blocks.flatMap((block) => (block.length > 0 ? [block.join('\n')] : [])).join('\n\n')}\n`;
}
