/** index.html. Its script only narrows and folds, so everything can be read without it. */
import { minute } from '../../text/words.ts';
import { type Content, type Markup, markup } from '../render/markup.ts';
import { runTitle } from '../render/overview.ts';
import type { Results } from '../results.ts';
import { htmlDocument, THEME_BUTTON } from './document.ts';
import { filterBar } from './filters.ts';
import { findingSection } from './findings.ts';
import { legendSection } from './legend.ts';
import { likeSection } from './like.ts';
import type { References } from './links.ts';
import { matrixSection } from './matrix.ts';
import type { Report, Section } from './parts.ts';
import { rankFindings } from './ranking.ts';
import { replayData } from './replay.ts';
import { REPORT_STYLE } from './style/report.ts';
import { openSection, operationSection } from './tables.ts';
import { trendSection } from './trend.ts';
import { changeSection, verdictSection } from './verdicts.ts';

type SectionOf = (report: Report) => Section | undefined;

const OVERVIEW: SectionOf[] = [verdictSection, changeSection];
/** The filters apply to these. */
const DETAIL: SectionOf[] = [findingSection, matrixSection, likeSection, openSection, operationSection, trendSection];

const SCRIPTS = ['dom', 'theme', 'address', 'finding-list', 'tables', 'replay', 'report'];

function sectionView({ id, title, lede, body }: Section): Markup {
  return markup`<section id="${id}"><h2>${title}</h2>${lede && markup`<p class="quiet">${lede}</p>`}${body}</section>\n`;
}

function factsOf({ started, seed, strict, only, targets }: Results): Content {
  const proposals = [...new Set(targets.flatMap(({ origin }) => origin?.proposals ?? []))];
  const facts = [
    minute(started),
    `seed ${seed}`,
    strict && 'strict',
    only && `only ${only.join(', ')}`,
    proposals.length > 0 && `as proposed in ${proposals.join(', ')}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

export function renderPage(results: Results, references: References = new Map()): string {
  const report: Report = { ...results, references, ranked: rankFindings(results.targets) };
  const sectionsOf = (makers: SectionOf[]): Section[] => makers.flatMap((make) => make(report) ?? []);
  const [overview, detail, legend] = [sectionsOf(OVERVIEW), sectionsOf(DETAIL), legendSection()];
  const links = [...overview, ...detail, legend].map(({ id, title }) => markup`<a href="#${id}">${title}</a>`);
  const reference = references.get(results.spec.digest);
  return htmlDocument({
    generator: 'plumbline report',
    title: `${runTitle(results)} conformance`,
    style: REPORT_STYLE,
    modules: ['comparisons', ...SCRIPTS.map((name) => `browser/${name}`)],
    body: markup`<header><div><h1>${runTitle(results)} <span class="quiet">conformance</span></h1>
      <p class="quiet">${factsOf(results)}</p></div>${THEME_BUTTON}</header>
      <nav aria-label="Sections"><div>${links}${reference && markup`<a href="./${reference.file}">Reference →</a>`}</div></nav>
      <main>${overview.map(sectionView)}
      ${detail.length > 0 && markup`<div id="detail">${filterBar(report)}${detail.map(sectionView)}</div>`}
      ${sectionView(legend)}</main>
      <footer>Made by Plumbline from results.json.</footer>${replayData(report)}`,
  });
}
