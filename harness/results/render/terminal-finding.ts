/** One finding as text. JUnit, Markdown and vitest show the same text, without colour. */

import { hang, hangText, pad, paint, type TerminalStyle, wrap } from '../../text/terminal-style.ts';
import { MARKS } from '../../text/tone.ts';
import { day, prose, someOf, visible, visibleLines } from '../../text/words.ts';
import { isKnown } from '../failures.ts';
import type { Finding, Frame, RequirementResult, TraceCall } from '../results.ts';
import { excerpt } from './excerpt.ts';
import { alsoInOf, excusedCalls, firstSeenOf, notesOf, symptom } from './finding-facts.ts';
import { stackLines } from './frames.ts';
import { type Fold, foldedLines, type Nature, type TraceLine, traceLines } from './trace-lines.ts';

const MOST_LINES = 30;
const MOST_FRAMES = 8;
const LINE_LIMIT = 600;

function clipped(line: string): string {
  return line.length > LINE_LIMIT ? `${[...line.slice(0, LINE_LIMIT)].slice(0, -1).join('')}…` : line;
}

function callLine({ number, text, role, remark, timeline }: TraceLine, digits: number, style: TerminalStyle): string {
  const lead = `  ${role === 'blamed' ? paint(style, 'bad', '>') : ' '} ${paint(style, 'quiet', String(number).padStart(digits))}  `;
  const call = role === 'blamed' ? paint(style, 'strong', clipped(text)) : clipped(text);
  const tail = remark ? paint(style, role === 'blamed' ? 'bad' : 'quiet', `   <- ${remark}`) : '';
  return [lead + call + tail, ...timeline.map((line) => ' '.repeat(digits + 8) + clipped(line))].join('\n');
}

function rendered(lines: (TraceLine | Fold)[], calls: number, style: TerminalStyle): string {
  const digits = String(calls).length;
  return lines
    .map((it) => ('summary' in it ? paint(style, 'quiet', `    … ${it.summary}`) : callLine(it, digits, style)))
    .join('\n');
}

/** Every call, numbered, with the one to blame marked. */
export function renderTrace(trace: TraceCall[], style: TerminalStyle, nature?: Nature): string {
  return rendered(traceLines(trace, nature), trace.length, style);
}

function field(label: string, lines: string[], style: TerminalStyle): string[] {
  return hang(`  ${pad(paint(style, 'quiet', label), 10)}`, lines);
}

function wrapped(text: string, style: TerminalStyle): string[] {
  return visibleLines(text)
    .slice(0, MOST_LINES)
    .flatMap((line) => wrap(clipped(line), style.width - 12));
}

function stacks({ backtrace = [], sanitizer }: Finding, style: TerminalStyle): string[] {
  const shown = (frames: Frame[]) => stackLines(frames, MOST_FRAMES).map((line) => clipped(visible(line)));
  const further = (sanitizer?.stacks ?? []).flatMap(({ title, frames }) => [
    paint(style, 'quiet', `${visible(title)}:`),
    ...shown(frames).map((line) => `  ${line}`),
  ]);
  return backtrace.length > 0 ? field('stack', [...shown(backtrace), ...further], style) : [];
}

function evidence(failure: Finding, style: TerminalStyle, whole: boolean): string[] {
  const { trace } = failure;
  const expected = wrapped(failure.expected, style).map((line) => paint(style, 'good', line));
  const actual = wrapped(failure.actual, style).map((line) => paint(style, 'bad', line));
  return [
    ...wrapped(failure.message, style).map((line) => `  ${line}`),
    '',
    ...(trace.length > 0
      ? [rendered((whole ? traceLines : foldedLines)(trace, failure), trace.length, style), '']
      : []),
    ...field('expected', expected, style),
    ...field('actual', actual, style),
    ...stacks(failure, style),
    ...(failure.output?.trim() ? field('printed', excerpt(visibleLines(failure.output)).map(clipped), style) : []),
  ];
}

/** `✗ bag.take (must): crash in take`. */
export function findingTitle(finding: Finding, style: TerminalStyle): string {
  const tone = isKnown(finding) ? 'quiet' : finding.level === 'must' ? 'bad' : 'warn';
  const mark = paint(style, tone, finding.level === 'must' ? MARKS.bad : MARKS.warn);
  return `${mark} ${paint(style, 'strong', visible(finding.requirement))} (${finding.level}): ${visible(symptom(finding))}`;
}

/** What a run learns of a finding after it has confirmed it. */
function afterword(finding: Finding, style: TerminalStyle): string[] {
  const optional = (label: string, text: string | undefined): string[] =>
    text ? field(label, wrapped(text, style), style) : [];
  const unbroken = (label: string, text: string | undefined): string[] =>
    text ? field(label, [visible(text)], style) : [];
  const firstSeen = firstSeenOf(finding);
  return [
    ...optional('trigger', finding.excuses && excusedCalls(finding.excuses)),
    ...optional('leads to', finding.symptoms?.join('\n')),
    ...optional('also in', someOf(alsoInOf(finding))),
    ...optional('note', notesOf(finding).join('\n')),
    ...optional('seen', firstSeen && `first on ${day(firstSeen)}`),
    ...unbroken('replay', finding.replay),
    ...unbroken(finding.reproducer?.endsWith('.c') ? 'in C' : 'in vitest', finding.reproducer),
  ];
}

/** The middle of a long trace is folded away, unless it is wanted `whole`. */
export function renderFinding(
  finding: Finding,
  requirement: Pick<RequirementResult, 'says' | 'source'> | undefined,
  style: TerminalStyle,
  whole = false,
): string {
  const source = requirement?.source ? ` ${paint(style, 'quiet', `[${prose(requirement.source)}]`)}` : '';
  return [
    findingTitle(finding, style),
    ...(requirement?.says ? hangText('  ', prose(requirement.says) + source, style) : []),
    ...evidence(finding, style, whole),
    ...(finding.suspects ? field('suspects', wrapped(finding.suspects.join(', '), style), style) : []),
    ...afterword(finding, style),
  ].join('\n');
}

/** For a finding whose evidence has been printed already. */
export function renderRecap(finding: Finding, style: TerminalStyle): string {
  const title = findingTitle(finding, style) + paint(style, 'quiet', ', shown above');
  return [title, ...wrapped(finding.message, style).map((line) => `  ${line}`), ...afterword(finding, style)].join(
    '\n',
  );
}
