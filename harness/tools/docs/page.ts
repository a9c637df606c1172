/** The HTML reference for a spec: one file that loads nothing. Only its search needs the script. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatorMark, htmlDocument, THEME_BUTTON } from '../../results/page/document.ts';
import { type Content, type Markup, markup } from '../../results/render/markup.ts';
import { interfaceOf } from '../../spec/environment.ts';
import { disk } from '../../spec/files/store.ts';
import type { Spec } from '../../spec/spec.ts';
import { saveCopy } from '../../text/hand-edits.ts';
import { counted } from '../../text/words.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import { errorTable, eventTable, modelViews, typeViews } from './declarations.ts';
import { anchor, declaredTypes, type Kind, Linker, link, type Notes } from './links.ts';
import { operationViews } from './operations.ts';
import { changeNotes, type Proposed, proposalBanner, proposalView } from './proposed.ts';
import { RequirementViews } from './requirements.ts';
import { STYLE } from './style.ts';

interface Section {
  kind: Kind;
  name: string;
  body: Content;
  /** Links to what it holds, for the index. */
  entries?: Markup[];
}

interface Edition {
  proposed?: Proposed;
  /** Beside a report: how its targets fared under a requirement. */
  outcomes?: Notes;
}

/** An index with more entries starts folded. */
const SHORT_INDEX = 30;

const GENERATOR = 'plumbline docs';

const LEVELS = markup`<p class="quiet"><span class="level must">must</span> the normative text says it ·
  <span class="level should">should</span> a guide or the data model says it ·
  <span class="level open">open</span> left free. Under <i>Model</i>, the first case whose condition holds judges a call.</p>`;

const listed = (items: Markup[]) => items.length > 0 && markup`<article><ul class="cases">${items}</ul></article>\n`;

function sectionsOf(spec: Spec, linker: Linker, { proposed, outcomes }: Edition): Section[] {
  const notes: Notes = (at) => [changeNotes(proposed, at), outcomes?.(at)];
  const requirements = new RequirementViews(spec, linker, notes);
  const operationView = operationViews(spec, linker, requirements, notes);
  const groups = [...new Set([...spec.operations, ...spec.requirements].map(({ group }) => group))];
  const types = declaredTypes(spec);
  const sections: Section[] = [
    { kind: 'section', name: 'Proposal', body: proposed && proposalView(proposed, linker) },
    ...groups.map((name): Section => {
      const operations = spec.operations.filter(({ group }) => group === name);
      const views = operations.map(operationView);
      const others = listed(requirements.standalone(spec.requirements.filter(({ group }) => group === name)));
      return {
        kind: 'group',
        name,
        body: [...views, others].filter(Boolean),
        entries: operations.map((each) => link('op', each.name)),
      };
    }),
    { kind: 'section', name: 'Unchecked', body: listed(requirements.rest()) },
    {
      kind: 'section',
      name: 'Types',
      body: typeViews(spec, linker, notes),
      entries: types.map(({ name }) => link('type', name)),
    },
    { kind: 'section', name: 'Events', body: eventTable(spec, linker) },
    { kind: 'section', name: 'Errors', body: errorTable(spec, linker, notes) },
    { kind: 'section', name: 'Model', body: modelViews(spec, linker, notes) },
  ];
  return sections.filter(({ body }) => body && !(Array.isArray(body) && body.length === 0));
}

function indexEntry({ kind, name, entries = [] }: Section, open: boolean): Markup {
  return entries.length > 0
    ? markup`<details${open && markup` open`}><summary>${name}</summary>${entries}</details>`
    : link(kind, name);
}

export function referencePage(spec: Spec, edition: Edition = {}): string {
  const { proposed, outcomes } = edition;
  const linker = new Linker(spec);
  const sections = sectionsOf(spec, linker, edition);
  const isShort = sections.flatMap(({ entries = [] }) => entries).length <= SHORT_INDEX;
  const index = (kind: Kind) =>
    sections.filter((section) => section.kind === kind).map((each) => indexEntry(each, isShort));
  const size = `${counted(interfaceOf(spec).operations.length, 'operation')} · ${counted(spec.requirements.length, 'requirement')}`;
  const version = `${spec.version}${proposed ? ', as proposed' : ''}`;
  return htmlDocument({
    generator: outcomes ? 'plumbline report' : GENERATOR,
    title: `${spec.name} ${version}: reference`,
    style: STYLE,
    modules: ['browser/dom', 'browser/theme', 'browser/search'],
    body: markup`<header>${proposed && proposalBanner(proposed)}<div class="top"><a class="home" href="#">${spec.name} ${version}</a>
      <div class="search scripted" role="search"><input type="search" aria-label="Search" placeholder="Search ( / )" autocomplete="off">
      <div id="hits" hidden><p class="small quiet" role="status"></p><div></div></div></div>
      ${outcomes && markup`<a href="./index.html">Report</a>`}${THEME_BUTTON}</div></header>
      <div class="columns"><nav aria-label="Contents"><b class="label">Groups</b>${index('group')}<b class="label">More</b>${index('section')}</nav>
      <main><h1>${spec.title ?? spec.name}</h1><p class="quiet">Version ${version} · ${size}</p>
      ${linker.paragraphs(spec.doc)}${spec.requirements.length > 0 && LEVELS}
      ${sections.map(({ kind, name, body }) => markup`<section id="${anchor(kind, name)}"><h2>${link(kind, name)}</h2>\n${body}</section>\n`)}
      </main></div>`,
  });
}

/** Gives the lines to print. A page that came from elsewhere is kept under another name. */
export function writeReference(spec: Spec, out: string, proposed?: Proposed): string[] {
  const file = join(out, 'index.html');
  const page = referencePage(spec, { proposed });
  const isForeign = disk.kind(file) === 'file' && !readFileSync(file).includes(generatorMark(GENERATOR).source);
  const kept = isForeign ? [`${file} was another page. That one is now ${saveCopy(file)}.`] : [];
  writeAtomic(file, page);
  return [...kept, `Reference: ${file}`];
}
