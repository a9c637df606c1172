/** What the report and the reference share: each is one file that loads nothing. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type Content, Markup, markup } from '../render/markup.ts';

/** A browser needs the compiled modules, also when this one runs from its source. */
const COMPILED = new URL('../../../dist/results/page/', import.meta.url);

interface Page {
  generator: string;
  title: Content;
  style: string;
  /** Modules of this folder, each after those that it imports. They become one script, and so share one scope. */
  modules: string[];
  body: Markup;
}

export const generatorMark = (generator: string): Markup => markup`<meta name="generator" content="${generator}">`;

export const THEME_BUTTON = markup`<button type="button" id="theme" class="scripted">Dark</button>`;

export function htmlDocument({ generator, title, style, modules, body }: Page): string {
  const script = modules
    .map((name) => readFileSync(new URL(`${name}.js`, COMPILED), 'utf8').replace(/^import .*\n/gm, ''))
    .join('');
  const hash = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
  // Only the page's own script and style may run, whatever a name in it holds.
  const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; img-src data:; base-uri 'none'`;
  return markup`<!doctype html>
    <html lang="en"><head><meta charset="utf-8">${generatorMark(generator)}
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    <title>${title}</title>
    <style>${new Markup(style)}</style></head>
    <body>${body}
    <script type="module">${new Markup(script)}</script></body></html>\n`.source;
}
