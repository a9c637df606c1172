/** What shows a failure: its trace, expected beside actual, and whatever else the run caught. */
import type { Encoded } from '../../text/encoded-value.ts';
import { counted, visible, visibleLines } from '../../text/words.ts';
import { frameText, stackLines } from '../render/frames.ts';
import { type Content, type Markup, markup } from '../render/markup.ts';
import { type Fold, foldedLines, type Nature, type TraceLine } from '../render/trace-lines.ts';
import type { Failure, Frame } from '../results.ts';
import { contrast } from './contrast.ts';

/** The blocks of a failure, in order. Each gives nothing where it has nothing to show. */
const BLOCKS: ((failure: Failure, nature: Nature) => Content)[] = [traceView, comparison, wholeValues, stacks, printed];

const SHORT_BLOCK = 8;

/** A block of lines, folded if it is long. */
function lineBlock(title: string, lines: Content[], open = lines.length <= SHORT_BLOCK): Content {
  const body = markup`<pre class="output" tabindex="0">${lines.map((line) => [line, '\n'])}</pre>`;
  return lines.length > 0 && markup`<details${open && markup` open`}><summary>${title}</summary>${body}</details>`;
}

function callView({ number, text, role, remark, timeline }: TraceLine): Markup {
  const bars = timeline.length > 0 && markup`<pre class="timeline" tabindex="0">${timeline.join('\n')}</pre>`;
  return markup`<li class="${role}" value="${number}"><code>${text}</code>${remark && markup`<span class="remark">${remark}</span>`}${bars}</li>`;
}

function foldView({ summary, lines }: Fold): Markup {
  return markup`<li class="fold"><details><summary>${summary}</summary><ol>${lines.map(callView)}</ol></details></li>`;
}

function traceView({ trace }: Failure, nature: Nature): Content {
  const calls = foldedLines(trace, nature).map((it) => ('summary' in it ? foldView(it) : callView(it)));
  return calls.length > 0 && markup`<ol class="trace" aria-label="Trace">${calls}</ol>`;
}

function comparison(failure: Failure): Content {
  const { expected, actual } = contrast(failure);
  return markup`<div class="pair"><div class="expected"><b class="label">Expected</b><pre>${expected}</pre></div>
    <div class="actual"><b class="label">Actual</b><pre>${actual}</pre></div></div>`;
}

function valueText(value: Encoded): string {
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  const fields = Object.entries(value);
  if (fields[0]?.[0].startsWith('$')) return String(fields[0][1]);
  return `{${fields.map(([name, field]) => `${name}: ${valueText(field)}`).join(', ')}}`;
}

/** The text of a call cuts long values short, and the reader may need the rest of those that matter. */
function wholeValues({ trace }: Failure): Content {
  const lines = trace.flatMap(({ args, outputs = {}, blamed, text }, index) => {
    if (!(blamed || index === trace.length - 1) || !text.includes('…')) return [];
    const side = (verb: string, values: Record<string, Encoded>): string[] =>
      Object.entries(values).map(([name, value]) => `call ${index + 1} ${verb} ${name}: ${valueText(value)}`);
    return [...side('takes', args), ...side('gives', outputs)];
  });
  return lineBlock('The values in full', lines, false);
}

const MOST_FRAMES = 64;

function stacks({ backtrace = [], place, sanitizer }: Failure): Content {
  const stack = (title: string, frames: Frame[], open: boolean): Content => {
    const lines = stackLines(frames, MOST_FRAMES);
    const own = open && place ? lines.findIndex((line) => line.startsWith(frameText(place))) : -1;
    const marked = lines.map((line, at) => (at === own ? markup`<b class="bad">${visible(line)}</b>` : visible(line)));
    return lineBlock(title, marked, open || undefined);
  };
  return [
    stack(sanitizer ? `${sanitizer.name}: ${sanitizer.kind}` : 'Backtrace', backtrace, true),
    sanitizer?.stacks.map(({ title, frames }) => stack(title, frames, false)),
  ];
}

function printed({ output }: Failure): Content {
  const lines = output?.trim() ? visibleLines(output) : [];
  return lineBlock(`Printed ${counted(lines.length, 'line')}`, lines);
}

export function evidence(failure: Failure, nature: Nature): Content {
  return BLOCKS.map((block) => block(failure, nature));
}
