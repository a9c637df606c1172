/** Small pieces that several sections of the page use. */

import { MARKS, type Tone } from '../../text/tone.ts';
import { type Content, type Markup, markup } from '../render/markup.ts';
import { countOf, STATUSES, tally, toneOf } from '../render/requirement-rows.ts';
import type { RequirementResult, Results, TargetResult } from '../results.ts';
import { COLUMNS } from './comparisons.ts';
import type { References } from './links.ts';
import type { Ranked } from './ranking.ts';

/** What each section is made from. */
export interface Report extends Results {
  references: References;
  /** The findings of all targets, the most pressing first. */
  ranked: Ranked[];
}

export interface Section {
  id: string;
  title: string;
  /** A line under the heading. */
  lede?: string;
  body: Content;
}

/** A state is always a mark and a word as well as a colour. */
export function state(tone: Tone, word: Content, mark = MARKS[tone]): Markup {
  return markup`<span class="state ${tone}"><span class="mark" aria-hidden="true">${mark}</span><span class="word">${word}</span></span>`;
}

/** In a wide table the mark stands alone, so each way of going unchecked has its own. */
const STATUS_MARKS: Partial<Record<RequirementResult['status'], string>> = {
  masked: '◐',
  unexercised: '○',
  missing: '∅',
};

export function statusView(requirement: RequirementResult, strict: boolean): Markup {
  return state(toneOf([requirement], strict), requirement.status, STATUS_MARKS[requirement.status]);
}

export function chip(word: string, tone: Tone = 'quiet'): Markup {
  return markup`<span class="chip ${tone}">${word}</span>`;
}

export function joined(items: Content[], separator = ', '): Content {
  return items.filter(Boolean).map((item, index) => [index > 0 && separator, item]);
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

/** The filter hides a cell by its target, and a narrow screen labels it with that. */
export function targetCell({ name }: TargetResult, content: Content, attributes: Content = false): Markup {
  return markup`<td data-target="${name}"${attributes}>${content}</td>`;
}

export function groupHead(group: string, size: number, totals: Content): Markup {
  return markup`<tr class="group"><th scope="rowgroup"><button type="button" aria-expanded="true">${group} <span class="quiet">${size}</span></button></th>${totals}</tr>`;
}

/** A column for each target. It scrolls sideways, by keyboard too, when there are more than fit. */
export function targetTable(id: string, subject: string, targets: TargetResult[], bodies: Content): Markup {
  const heads = targets.map(({ name }) => markup`<th scope="col" data-target="${name}"><span>${name}</span></th>`);
  return markup`<div class="frame${targets.length > COLUMNS && ' crowded'}" role="region" aria-label="${subject} by target" tabindex="0">
    <table id="${id}" class="stacks"><thead><tr><th scope="col">${subject}</th>${heads}</tr></thead>${bodies}</table></div>`;
}
