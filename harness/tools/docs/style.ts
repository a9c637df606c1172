/** The reference page's style sheet. Its colours are those of the results page. */
import { DARK, LIGHT } from '../../results/page/style.ts';

export const STYLE = `
:root { ${LIGHT} }
@media (prefers-color-scheme: dark) { :root { ${DARK} } }
* { box-sizing: border-box; }
html { scroll-padding-top: 1rem; }
body { display: grid; grid-template-columns: 16rem minmax(0, 62rem); justify-content: center; gap: 2rem; margin: 0;
  background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
nav { position: sticky; top: 0; height: 100vh; overflow-y: auto; padding: 1.5rem 0 2rem 1.25rem; font-size: .92rem; }
nav a { display: block; padding: .1rem 0; color: var(--ink); }
nav details a, nav p ~ a { padding-left: 1.1rem; }
nav p { margin: 1rem 0 .2rem; color: var(--quiet); font-size: .75rem; letter-spacing: .05em; text-transform: uppercase; }
main { padding: 1.5rem 1.25rem 3rem 0; }
summary { cursor: pointer; }
a { color: var(--link); text-decoration: none; }
a:hover, p a:not(code a, .cite a) { text-decoration: underline; }
h1 { margin: 0; font-size: 1.7rem; line-height: 1.25; }
h2 { margin: 2.5rem 0 .7rem; font-size: 1.3rem; }
h3 { margin: 0; font-size: 1.1rem; }
h2 a, h3 a { color: inherit; }
p { margin: .35rem 0; }
code, pre { font: .85rem/1.5 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
pre { margin: 0; white-space: pre-wrap; }
article { margin: 0 0 1rem; padding: .9rem 1.1rem; background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
:target:is(article, li, tr) { outline: 2px solid var(--link); outline-offset: 2px; border-radius: 6px; }
.quiet, .cite, dt, th, .uses, .signature { color: var(--quiet); }
.signature { margin-top: 0; }
.deprecated { color: var(--warn); }
.cite, .uses, dt, th { font-size: .84rem; }
.cite { margin: -.2rem 0 .2rem; }
.chip, .level { padding: 0 .55em; border-radius: 1em; background: var(--sunk); font-size: .76rem; font-weight: 600; white-space: nowrap; }
.must { color: var(--bad); background: var(--bad-wash); }
.should { color: var(--warn); background: var(--warn-wash); }
dl { display: grid; grid-template-columns: 6rem minmax(0, 1fr); gap: .1rem .7rem; align-items: baseline; margin: .3rem 0; }
dd { margin: 0; }
.formal { font-size: .88rem; }
.bindings { margin: .6rem 0; padding: .55rem .8rem; gap: .3rem .7rem; background: var(--sunk); border-radius: 6px; }
.cases { margin: .5rem 0 0; padding: 0; list-style: none; }
.cases > li { padding: .35rem 0; border-top: 1px solid var(--line); }
article > .cases:first-child, article > .cases:first-child > li:first-child { margin-top: 0; border-top: 0; }
.cases .cases { margin-left: 1.5rem; }
.scroll { margin: .5rem 0 1rem; overflow-x: auto; }
table { border-collapse: collapse; }
th, td { padding: .25rem 1.4rem .25rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; overflow-wrap: break-word; }
@media (max-width: 55rem) {
  body { display: block; }
  nav { position: static; height: auto; padding-bottom: 0; columns: 2; }
  main { padding: 1rem .7rem; }
  dl { display: block; }
}
@media print { body { display: block; } nav { display: none; } li, tr { break-inside: avoid; } }
`;
