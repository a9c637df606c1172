/** Small pieces that several sections of the page use. */

import { MARKS, type Tone } from '../../text/tone.ts';
import { type Content, type Markup, markup } from '../render/markup.ts';
import { countOf, STATUSES, tally } from '../render/requirement-rows.ts';
import type { Finding, RequirementResult, TargetResult } from '../results.ts';

export interface Section {
  id: string;
  title: string;
  /** A line under the heading. */
  lede?: string;
  body: Content;
}

/** A state is always a mark and a word as well as a colour. */
export function state(tone: Tone, word: Content): Markup {
  return markup`<span class="state ${tone}"><span class="mark" aria-hidden="true">${MARKS[tone]}</span>${word}</span>`;
}

export function chip(word: string, tone: Tone = 'quiet'): Markup {
  return markup`<span class="chip ${tone}">${word}</span>`;
}

/** A count stays on one line with its word. */
export function tallyView(requirements: RequirementResult[]): Markup {
  const counts = tally(requirements).split(/(?<=,) /);
  return markup`<span class="tally">${counts.map((count) => markup`<span>${count}</span> `)}</span>`;
}

/** The page's policy allows no inline style, so sizes are drawn in SVG. */
export function statusBar(requirements: RequirementResult[]): Markup {
  let x = 0;
  const parts = STATUSES.map((status) => {
    const width = countOf(requirements, status);
    x += width;
    return width > 0 && markup`<rect class="${status}" x="${x - width}" width="${width}" height="1"/>`;
  });
  return markup`<svg class="bar" viewBox="0 0 ${x} 1" preserveAspectRatio="none" role="img" aria-label="${tally(requirements)}">${parts}</svg>`;
}

/** Anchors are made of numbers, so no name can clash with another or with the page's own. */
export function findingAnchor(targets: TargetResult[], target: TargetResult, finding: Finding): string {
  return `finding-${targets.indexOf(target) + 1}-${target.findings.indexOf(finding) + 1}`;
}

export function targetHeads(targets: TargetResult[]): Markup[] {
  return targets.map(({ name }) => markup`<th scope="col">${name}</th>`);
}

/** A table that scrolls sideways, by keyboard too, when it has more targets than fit. */
export function tableFrame(label: string, table: Markup): Markup {
  return markup`<div class="frame" role="region" aria-label="${label}" tabindex="0">${table}</div>`;
}
