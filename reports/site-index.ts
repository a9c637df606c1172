/** The site's first page: how each target stands, with the way to its report. */
import { htmlDocument, THEME_BUTTON } from '../harness/results/page/document.ts';
import { filtered } from '../harness/results/page/links.ts';
import { state, statusBar, tallyView } from '../harness/results/page/parts.ts';
import { REPORT_STYLE } from '../harness/results/page/style/report.ts';
import { type Markup, markup } from '../harness/results/render/markup.ts';
import { runTitle, standing } from '../harness/results/render/overview.ts';
import type { Results } from '../harness/results/results.ts';
import { counted, day } from '../harness/text/words.ts';

interface Published {
  folder: string;
  results: Results;
}

function section({ folder, results }: Published): Markup {
  const cards = results.targets.map((target) => {
    const { tone, word } = standing(target);
    const address = `./${folder}/index.html#${filtered('findings', { target: target.name })}`;
    return markup`<article class="card edge-${tone}"><h3>${target.name}</h3>
      <p>${state(tone, word)} · <a href="${address}">${counted(target.findings.length, 'finding')}</a></p>
      ${statusBar(target.requirements)}<p class="small">${tallyView(target.requirements)}</p></article>`;
  });
  return markup`<section><h2>${runTitle(results)}</h2>
    <p class="quiet">${day(results.started)} · <a href="./${folder}/index.html">Report</a> · <a href="./${folder}/reference.html">Reference</a></p>
    <div class="cards charts">${cards}</div></section>\n`;
}

export function indexPage(reports: Published[]): string {
  const title = 'Published results';
  return htmlDocument({
    generator: 'plumbline site',
    title,
    style: REPORT_STYLE,
    modules: ['browser/dom', 'browser/theme'],
    body: markup`<header><h1>${title}</h1>${THEME_BUTTON}</header><main>${reports.map(section)}</main>
      <footer>Made by Plumbline.</footer>`,
  });
}
