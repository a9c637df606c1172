/** The reference's style sheet. `--top` is the height of the bar that stays at the top. */
import { BASE_STYLE } from '../../results/page/style/base.ts';

export const STYLE = `${BASE_STYLE}
html { --top: 3.2rem; scroll-padding-top: calc(var(--top) + .8rem); } html:has(.proposed) { --top: 5.2rem; }
header { position: sticky; top: 0; z-index: 2; background: var(--page); border-bottom: 1px solid var(--line); }
.top, .columns { max-width: 80rem; margin: 0 auto; padding: 0 1.25rem; }
.top { display: flex; gap: 1rem; align-items: center; height: calc(3.2rem - 1px); }
.top > a { flex: none; } .top > .home { flex: 0 1 15.75rem; overflow: hidden; color: var(--ink); font-weight: 700; text-overflow: ellipsis; white-space: nowrap; }
.search { position: relative; flex: 1; min-width: 6rem; } .search input { width: 100%; }
#hits { position: absolute; top: 2.4rem; width: 100%; max-height: 70vh; overflow: auto; padding: .3rem; background: var(--panel);
  border: 1px solid var(--line); border-radius: 8px; box-shadow: 0 4px 14px #0003; }
#hits a, #hits p { display: block; margin: 0; padding: .3rem .6rem; border-radius: 5px; outline-offset: -2px; }
#hits a:is(:hover, :focus) { background: var(--sunk); text-decoration: none; }
#hits small { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.proposed { margin: 0; padding: .3rem .7rem; background: var(--warn-wash); color: var(--warn); text-align: center; }
.change { padding: .15rem .6rem; border-left: 3px solid var(--warn); background: var(--warn-wash); color: var(--warn); font-size: .88rem; }
.columns { display: grid; grid-template-columns: 15rem minmax(0, 1fr); gap: 1.75rem; }
nav { position: sticky; top: var(--top); height: calc(100vh - var(--top)); overflow-y: auto; padding: .5rem 0 2rem; font-size: .92rem; }
nav a, nav summary { display: block; padding: .15rem 0; color: var(--ink); } nav summary { display: list-item; }
nav a { padding-left: 1.1rem; } nav .label { margin: 1rem 0 .2rem; }
main { padding: 1.3rem 0 3rem; }
a { text-decoration: none; }
a:hover, :is(p, dd, td) a:not(code a) { text-decoration: underline; }
h1 { margin: 0; font-size: 1.7rem; line-height: 1.25; }
h2 { margin: 2.5rem 0 .7rem; font-size: 1.3rem; }
h3 { margin: 0; font-size: 1.1rem; }
h2 a, h3 a { color: inherit; }
article { margin: 0 0 1rem; padding: .9rem 1.1rem; background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
article > .label { margin-top: .8rem; }
:target:is(article, li, tr) { outline: 2px solid var(--link); outline-offset: 2px; border-radius: 6px; }
.cite, dt, th, .uses, .model > summary { color: var(--quiet); font-size: .84rem; }
.cite { margin: 0; } .cite .state { font-weight: 500; }
.level { display: inline-block; min-width: 3.4rem; padding: 0 .55em; border-radius: 1em; background: var(--sunk); font-size: .76rem;
  font-weight: 600; text-align: center; white-space: nowrap; }
.must { background: var(--ink); color: var(--panel); } .should { box-shadow: inset 0 0 0 1px var(--ink); }
dl { display: grid; grid-template-columns: 6.5rem minmax(0, 1fr); gap: .1rem .7rem; align-items: baseline; margin: .3rem 0; }
.formal { font-size: .88rem; }
.bindings { margin: .6rem 0; padding: .55rem .8rem; gap: .3rem .7rem; background: var(--sunk); border-radius: 6px; }
.cases { margin: .3rem 0 0; padding: 0; list-style: none; }
.cases > li { padding: .25rem 0 .4rem; border-top: 1px solid var(--line); } .cases > li > p:first-child { margin-bottom: .1rem; }
article > .cases:first-child, article > .cases:first-child > li:first-child { margin-top: 0; border-top: 0; }
.cases .cases { margin-left: 1.5rem; } .model { margin-top: .3rem; }
table { width: 100%; margin: .5rem 0 1rem; border-collapse: collapse; }
th, td { padding: .25rem 1rem .25rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
@media (min-width: 55.01rem) {
  :is(th, td):first-child { min-width: 9rem; } th, td { min-width: 3.5rem; }
  .cases > li > .says { padding-left: 3.9rem; } .says .level { margin: 0 .25rem 0 -3.9rem; } .says ~ * { margin-left: 3.9rem; }
}
@media (max-width: 55rem) {
  html:has(.proposed) { --top: 7.5rem; } .proposed { font-size: .84rem; }
  .top, .columns { padding: 0 .7rem; } .top { gap: .5rem; } .top > .home { flex-basis: auto; }
  .search { position: static; } #hits { top: 100%; left: 0; }
  .columns, dl, table, tbody, tr, td { display: block; } thead { display: none; }
  nav { position: static; height: auto; padding-bottom: 0; columns: 2; } nav .label { column-span: all; margin-top: .4rem; }
  article { padding: .7rem; } dd + dt { margin-top: .3rem; }
  tr { padding: .3rem 0; border-bottom: 1px solid var(--line); } td { padding: 0; border: 0; }
  td + td:not(:empty)::before { content: attr(data-label) ": "; color: var(--quiet); font-size: .84rem; }
}
@media print { header { position: static; } .columns { display: block; } li, tr { break-inside: avoid; } }
`;
