/** index.html: one file that loads nothing. */
import { createHash } from 'node:crypto';
import { minute } from '../../text/words.ts';
import { Markup, markup } from '../render/markup.ts';
import { runTitle } from '../render/overview.ts';
import type { Results } from '../results.ts';
import { findingSection } from './findings.ts';
import { matrixSection } from './matrix.ts';
import type { Section } from './parts.ts';
import { SCRIPT } from './script.ts';
import { STYLE } from './style.ts';
import { openSection, operationSection } from './tables.ts';
import { trendSection } from './trend.ts';
import { changeSection, verdictSection } from './verdicts.ts';

const SECTIONS = [
  verdictSection,
  changeSection,
  matrixSection,
  findingSection,
  openSection,
  operationSection,
  trendSection,
];

/** With more targets than this, tables scroll sideways. */
const COLUMNS = 4;

/** Only the page's own script and style may run, whatever a name in the results holds. */
function policy(): string {
  const hash = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
  return `default-src 'none'; script-src ${hash(SCRIPT)}; style-src ${hash(STYLE)}; img-src data:; base-uri 'none'`;
}

function sectionView({ id, title, lede, body }: Section): Markup {
  return markup`<section id="${id}"><h2>${title}</h2>${lede && markup`<p class="quiet">${lede}</p>`}${body}</section>\n`;
}

export function renderPage(results: Results): string {
  const sections = SECTIONS.flatMap((section) => section(results) ?? []);
  const facts = [
    minute(results.started),
    `seed ${results.seed}`,
    results.strict && 'strict',
    results.only && `only ${results.only.join(', ')}`,
  ];
  return markup`<!doctype html>
    <html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy()}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    <title>${runTitle(results)} conformance</title>
    <style>${new Markup(STYLE)}</style></head>
    <body${results.targets.length > COLUMNS && markup` class="crowded"`}>
    <header><div><h1>${runTitle(results)} <span class="quiet">conformance</span></h1>
    <p class="quiet">${facts.filter(Boolean).join(' · ')}</p></div>
    <button type="button" id="theme" class="scripted">Dark</button></header>
    <nav aria-label="Sections"><div>${sections.map(({ id, title }) => markup`<a href="#${id}">${title}</a>`)}</div></nav>
    <main>${sections.map(sectionView)}</main>
    <footer>Made by Plumbline from results.json.</footer>
    <script>${new Markup(SCRIPT)}</script></body></html>\n`.source;
}
