/** An SVG badge. It states conformance, which a baseline does not change. */

import { visible } from '../../text/words.ts';
import type { TargetResult } from '../results.ts';
import { markup } from './markup.ts';
import { standing } from './overview.ts';
import { countOf } from './requirement-rows.ts';

const FILLS = { conforms: '#1a7f37', fails: '#b42318', inconclusive: '#8a5a00' };
const PADDING = 7;

/** Close to the width in 11px Verdana; `textLength` takes up the difference. */
function textWidth(text: string): number {
  const widths = [...text].map((character) =>
    /[ijlft.,:/ 'I]/.test(character) ? 4 : /[mwMW]|[^ -~]/.test(character) ? 10 : 7,
  );
  return widths.reduce((sum, width) => sum + width, 0);
}

export function renderBadge(target: TargetResult): string {
  const passed = countOf(target.requirements, 'pass');
  const { length: all } = target.requirements;
  const label = visible(`${target.spec.name} ${target.spec.version}`);
  const value = standing(target).word + (all > 0 ? `, ${passed}/${all} pass` : '');
  const title = `${visible(target.name)}, ${label}: ${value}`;
  const left = textWidth(label) + 2 * PADDING;
  const width = left + textWidth(value) + 2 * PADDING;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" role="img" aria-label="${title}">
    <title>${title}</title>
    <rect width="${width}" height="20" rx="3" fill="${FILLS[target.verdict]}"/>
    <path d="M3 0H${left}V20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="#444c56"/>
    <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
    <text x="${PADDING}" y="14" textLength="${textWidth(label)}">${label}</text>
    <text x="${left + PADDING}" y="14" textLength="${textWidth(value)}">${value}</text>
    </g>
    </svg>\n`.source;
}
