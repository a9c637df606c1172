/** The HTML reference for a spec: one file that loads nothing and runs no script. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Content, Markup, markup } from '../../results/render/markup.ts';
import { disk } from '../../spec/files/store.ts';
import type { Spec } from '../../spec/spec.ts';
import { saveCopy } from '../../text/hand-edits.ts';
import { counted } from '../../text/words.ts';
import { writeAtomic } from '../../text/write-atomic.ts';
import { errorTable, modelViews, typeViews } from './declarations.ts';
import { anchor, type Kind, Linker, link } from './links.ts';
import { operationViews } from './operations.ts';
import { RequirementViews } from './requirements.ts';
import { STYLE } from './style.ts';

interface Section {
  kind: Kind;
  name: string;
  body: Content;
  /** Links to what it holds, for the index. */
  entries?: Markup[];
}

const MARK = '<meta name="generator" content="plumbline docs">';

const LEVELS = markup`<p class="quiet"><span class="level must">must</span> the normative text says it ·
  <span class="level should">should</span> a guide or the data model says it ·
  <span class="level open">open</span> left free. The first case whose condition holds judges a call.</p>`;

const listed = (items: Markup[]) => items.length > 0 && markup`<article><ul class="cases">${items}</ul></article>\n`;

function sectionsOf(spec: Spec, linker: Linker): Section[] {
  const requirements = new RequirementViews(spec, linker);
  const operationView = operationViews(spec, linker, requirements);
  const groups = [...new Set([...spec.operations, ...spec.requirements].map(({ group }) => group))];
  const types = [...spec.handles, ...spec.enums, ...spec.structs];
  const sections: Section[] = [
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
      body: typeViews(spec, linker),
      entries: types.map(({ name }) => link('type', name)),
    },
    { kind: 'section', name: 'Errors', body: errorTable(spec, linker) },
    { kind: 'section', name: 'Model', body: modelViews(spec, linker) },
  ];
  return sections.filter(({ body }) => body && !(Array.isArray(body) && body.length === 0));
}

function indexEntry({ kind, name, entries = [] }: Section): Markup {
  return entries.length > 0 ? markup`<details><summary>${name}</summary>${entries}</details>` : link(kind, name);
}

export function referencePage(spec: Spec): string {
  const linker = new Linker(spec);
  const sections = sectionsOf(spec, linker);
  const index = (kind: Kind) => sections.filter((section) => section.kind === kind).map(indexEntry);
  const policy = `default-src 'none'; img-src data:; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`;
  const size = `${counted(spec.operations.length, 'operation')} · ${counted(spec.requirements.length, 'requirement')}`;
  const page = markup`<!doctype html>
    <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="${policy}">${new Markup(MARK)}
    <title>${spec.name} ${spec.version} reference</title><link rel="icon" href="data:,">
    <style>${new Markup(STYLE)}</style></head><body>
    <nav aria-label="Contents"><a href="#"><strong>${spec.name} ${spec.version}</strong></a>
    <p>Groups</p>${index('group')}<p>Declarations</p>${index('section')}</nav>
    <main><h1>${spec.title ?? spec.name}</h1><p class="quiet">Version ${spec.version} · ${size}</p>
    ${linker.paragraphs(spec.doc)}${spec.requirements.length > 0 && LEVELS}
    ${sections.map(({ kind, name, body }) => markup`<section id="${anchor(kind, name)}"><h2>${link(kind, name)}</h2>\n${body}</section>\n`)}
    </main></body></html>\n`;
  return page.source;
}

/** Gives the lines to print. A page that came from elsewhere is kept under another name. */
export function writeReference(spec: Spec, out: string): string[] {
  const file = join(out, 'index.html');
  const page = referencePage(spec);
  const isForeign = disk.kind(file) === 'file' && !readFileSync(file).includes(MARK);
  const kept = isForeign ? [`${file} was another page. That one is now ${saveCopy(file)}.`] : [];
  writeAtomic(file, page);
  return [...kept, `Reference: ${file}`];
}
