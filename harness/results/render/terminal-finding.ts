/** One finding as text. JUnit, Markdown and vitest show the same text, without colour. */
import { isKnown } from '../failures.ts';
import type { Finding, RequirementResult, TraceCall } from '../results.ts';
import { counted, day, prose, someOf, visible, visibleLines } from '../text.ts';
import { excerpt } from './excerpt.ts';
import { firstSeenOf, notesOf, symptom } from './finding-facts.ts';
import { hang, hangText, pad, paint, type TerminalStyle, wrap } from './terminal-style.ts';
import { MARKS } from './tone.ts';
import { type Nature, type TraceLine, traceLines } from './trace-lines.ts';

const TRACE_LIMIT = 30;
const LINE_LIMIT = 600;

function clipped(line: string): string {
  return line.length > LINE_LIMIT ? `${[...line.slice(0, LINE_LIMIT)].slice(0, -1).join('')}…` : line;
}

function callLines({ number, text, role, remark }: TraceLine, digits: number, style: TerminalStyle): string[] {
  const lead = `  ${role === 'blamed' ? paint(style, 'bad', '>') : ' '} ${paint(style, 'quiet', String(number).padStart(digits))}  `;
  const call = role === 'blamed' ? paint(style, 'strong', clipped(text)) : clipped(text);
  const tail = remark ? paint(style, role === 'blamed' ? 'bad' : 'quiet', `   <- ${remark}`) : '';
  return [lead + call + tail];
}

/** Every call, numbered, with the one to blame marked. */
export function renderTrace(
  trace: TraceCall[],
  style: TerminalStyle,
  nature?: Nature,
  limit = Number.POSITIVE_INFINITY,
): string {
  const lines = traceLines(trace, nature);
  const digits = String(lines.length).length;
  const shown = lines.filter(
    ({ number, role }) => lines.length <= limit || role === 'blamed' || number <= 5 || number > lines.length - 15,
  );
  return shown
    .flatMap((line, index) => {
      const skipped = line.number - 1 - (shown[index - 1]?.number ?? 0);
      const gap = skipped > 0 ? [paint(style, 'quiet', `    … ${counted(skipped, 'more call')}`)] : [];
      return [...gap, ...callLines(line, digits, style)];
    })
    .join('\n');
}

function field(label: string, lines: string[], style: TerminalStyle): string[] {
  return hang(`  ${pad(paint(style, 'quiet', label), 10)}`, lines);
}

function wrapped(text: string, style: TerminalStyle): string[] {
  return visibleLines(text)
    .slice(0, TRACE_LIMIT)
    .flatMap((line) => wrap(clipped(line), style.width - 12));
}

function evidence(failure: Finding, style: TerminalStyle): string[] {
  const expected = wrapped(failure.expected, style).map((line) => paint(style, 'good', line));
  const actual = wrapped(failure.actual, style).map((line) => paint(style, 'bad', line));
  return [
    ...wrapped(failure.message, style).map((line) => `  ${line}`),
    '',
    ...(failure.trace.length > 0 ? [renderTrace(failure.trace, style, failure, TRACE_LIMIT), ''] : []),
    ...field('expected', expected, style),
    ...field('actual', actual, style),
    ...(failure.output?.trim() ? field('printed', excerpt(visibleLines(failure.output)).map(clipped), style) : []),
  ];
}

/** `✗ bag.take (must): crash in take`. */
export function findingTitle(finding: Finding, style: TerminalStyle): string {
  const tone = isKnown(finding) ? 'quiet' : finding.level === 'must' ? 'bad' : 'warn';
  const mark = paint(style, tone, finding.level === 'must' ? MARKS.bad : MARKS.warn);
  return `${mark} ${paint(style, 'strong', visible(finding.requirement))} (${finding.level}): ${visible(symptom(finding))}`;
}

export function renderFinding(
  finding: Finding,
  requirement: RequirementResult | undefined,
  style: TerminalStyle,
): string {
  const optional = (label: string, text: string | undefined): string[] =>
    text ? field(label, wrapped(text, style), style) : [];
  const unbroken = (label: string, text: string | undefined): string[] =>
    text ? field(label, [visible(text)], style) : [];
  const firstSeen = firstSeenOf(finding);
  const source = requirement?.source ? ` ${paint(style, 'quiet', `[${prose(requirement.source)}]`)}` : '';
  return [
    findingTitle(finding, style),
    ...(requirement?.says ? hangText('  ', prose(requirement.says) + source, style) : []),
    ...evidence(finding, style),
    ...optional('also in', someOf([...new Set(finding.alsoIn.map(({ operation }) => operation))])),
    ...optional('note', notesOf(finding).join('\n')),
    ...optional('seen', firstSeen && `first on ${day(firstSeen)}`),
    ...unbroken('replay', finding.replay),
    ...unbroken('in C', finding.reproducer),
  ].join('\n');
}
