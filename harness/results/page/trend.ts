/** Findings in each run: a small chart for each target, all on one scale, and the same figures as a table. */

import { counted, day, minute } from '../../text/words.ts';
import { type Markup, markup } from '../render/markup.ts';
import type { Results, TrendPoint } from '../results.ts';
import type { Section } from './parts.ts';

const PLOT = { left: 30, right: 346, top: 18, bottom: 118 };

function wasChecked({ passed, failed }: TrendPoint): boolean {
  return passed + failed > 0;
}

function chart(name: string, trend: TrendPoint[], most: number): Markup {
  const step = (PLOT.right - PLOT.left) / trend.length;
  const x = (index: number): string => (PLOT.left + step * (index + 0.5)).toFixed(1);
  const y = (findings: number): number => Math.round(PLOT.bottom - ((PLOT.bottom - PLOT.top) * findings) / most);
  // The line breaks at a run that checked nothing: no findings there is not good news.
  const line = trend.map((point, index) => {
    const before = trend[index - 1];
    return wasChecked(point) ? `${before && wasChecked(before) ? 'L' : 'M'}${x(index)} ${y(point.findings)}` : '';
  });
  const dots = trend.map((point, index) => {
    const title = markup`<title>${minute(point.started)}: ${wasChecked(point) ? counted(point.findings, 'finding') : 'nothing checked'}</title>`;
    if (!wasChecked(point))
      return markup`<text class="gap" x="${x(index)}" y="${PLOT.bottom - 3}" text-anchor="middle">×${title}</text>`;
    const labelled = trend.length <= 14 || index === trend.length - 1;
    return markup`<circle cx="${x(index)}" cy="${y(point.findings)}" r="${trend.length > 40 ? 1.5 : 3}">${title}</circle>
      ${labelled && markup`<text class="value" x="${x(index)}" y="${y(point.findings) - 7}" text-anchor="middle">${point.findings}</text>`}`;
  });
  const grid = [0, most / 2, most].map(
    (value) =>
      markup`<path class="grid" d="M${PLOT.left} ${y(value)}H${PLOT.right}"/><text x="${PLOT.left - 6}" y="${y(value) + 4}" text-anchor="end">${value}</text>`,
  );
  const [from, to] = [trend[0], trend.at(-1)].map((point) => day(point?.started ?? ''));
  return markup`<svg class="chart" viewBox="0 0 356 140" role="img" aria-label="Findings of ${name} from ${from} to ${to}">
    ${grid}<path class="line" d="${line}"/>${dots}
    <text x="${PLOT.left}" y="135">${from}</text><text x="${PLOT.right}" y="135" text-anchor="end">${to}</text></svg>`;
}

function figures(trend: TrendPoint[]): Markup {
  const rows = trend
    .toReversed()
    .map(
      ({ started, seed, findings, passed, failed }) =>
        markup`<tr><th scope="row">${minute(started)}</th>${[seed, findings, failed, passed].map((value) => markup`<td>${value}</td>`)}</tr>`,
    );
  const heads = ['Run', 'Seed', 'Findings', 'Fail', 'Pass'].map((head) => markup`<th scope="col">${head}</th>`);
  return markup`<details><summary>${counted(trend.length, 'run')}</summary><table class="figures"><thead><tr>${heads}</tr></thead><tbody>${rows}</tbody></table></details>`;
}

export function trendSection({ targets }: Results): Section | undefined {
  const series = targets.flatMap(({ name, history }) =>
    history?.trend.length ? [{ name, trend: history.trend }] : [],
  );
  if (series.length === 0) return undefined;
  const highest = series.flatMap(({ trend }) => trend).reduce((top, { findings }) => Math.max(top, findings), 1);
  const hasGap = series.some(({ trend }) => !trend.every(wasChecked));
  const most = highest + (highest % 2);
  const cards = series.map(
    ({ name, trend }) =>
      markup`<article class="card" data-target="${name}"><h3>${name}</h3>${chart(name, trend, most)}${figures(trend)}</article>`,
  );
  return {
    id: 'trend',
    title: 'Trend',
    lede: `Findings in each run.${hasGap ? ' A × is a run in which nothing could be checked.' : ''}`,
    body: markup`<div class="cards charts">${cards}</div>`,
  };
}
