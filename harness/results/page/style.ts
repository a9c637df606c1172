/** The page's style sheet. */
export const LIGHT = `color-scheme: light; --page: #f6f7f9; --panel: #fff; --sunk: #f1f3f6; --line: #d9dee5; --ink: #1b2129;
  --quiet: #566170; --link: #0b57c2; --good: #16703a; --good-wash: #e6f5ea; --bad: #b42318; --bad-wash: #fdeceb;
  --warn: #855400; --warn-wash: #fdf2d9; --idle: #b6bec9;`;
export const DARK = `color-scheme: dark; --page: #0f1318; --panel: #171c23; --sunk: #1f262f; --line: #323b47; --ink: #e4e9ef;
  --quiet: #9ba7b6; --link: #7db4ff; --good: #62cf85; --good-wash: #15291d; --bad: #ff9188; --bad-wash: #361b1a;
  --warn: #e8b651; --warn-wash: #30270f; --idle: #566170;`;

export const STYLE = `
:root { ${LIGHT} }
@media (prefers-color-scheme: dark) { :root:not([data-theme=light]) { ${DARK} } }
:root[data-theme=dark] { ${DARK} }
* { box-sizing: border-box; }
html { scroll-padding-top: 6rem; } section { scroll-margin-top: -2.5rem; }
body { margin: 0; background: var(--page); color: var(--ink); overflow-wrap: anywhere;
  font: 15px/1.45 system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif; }
header, nav > div, main, footer { max-width: 76rem; margin: 0 auto; padding: 0 1.25rem; }
[hidden], :root:not(.live) .scripted { display: none !important; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 1px; }
a { color: var(--link); }
code, pre { font: .87rem/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
pre { margin: 0; white-space: pre-wrap; }
p { margin: .3rem 0; }
h1 { margin: 0; font-size: 1.6rem; letter-spacing: -.01em; }
h2 { margin: 1.9rem 0 .6rem; font-size: 1.15rem; }
h3 { margin: 1.1rem 0 .45rem; font-size: 1rem; }
h4 { margin: 0; font-size: .72rem; letter-spacing: .05em; text-transform: uppercase; color: var(--quiet); }
h1 .quiet, h3 .quiet, button .quiet { font-weight: 400; }
h2 + p { margin: -.4rem 0 .7rem; }
small, .small, footer { font-size: .84rem; }
small { display: block; color: var(--quiet); font-weight: 400; }
.quiet { color: var(--quiet); } .good { color: var(--good); } .bad { color: var(--bad); } .warn { color: var(--warn); }
button, select, input { font: inherit; color: inherit; }
button, select, input[type=search] { padding: .3rem .7rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); }
button, summary, .choices label { cursor: pointer; }
button { white-space: nowrap; }
button[aria-pressed=true] { border-color: var(--quiet); background: var(--sunk); }
header { display: flex; gap: 1rem; align-items: start; justify-content: space-between; padding-top: 1.3rem; }
footer { padding-block: 2rem; color: var(--quiet); }
nav { position: sticky; top: 0; z-index: 3; background: var(--page); border-bottom: 1px solid var(--line); }
nav > div { display: flex; gap: 1.3rem; height: 2.5rem; align-items: center; overflow-x: auto; white-space: nowrap; }
nav a { color: var(--quiet); text-decoration: none; } nav a:hover { color: var(--ink); text-decoration: underline; }

.state { display: inline-flex; gap: .35em; align-items: baseline; font-weight: 600; }
.state.quiet { font-weight: 400; }
.mark { flex: none; width: .9em; text-align: center; }
.chip { display: inline-block; padding: 0 .5em; border-radius: 1em; background: var(--sunk); font-size: .75rem;
  font-weight: 500; line-height: 1.6; white-space: nowrap; }
.chip.good { background: var(--good-wash); } .chip.bad { background: var(--bad-wash); } .chip.warn { background: var(--warn-wash); }
.card, .panel, .frame, .list { background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
.card, .panel { padding: .8rem 1rem; } .card h3, .panel h3 { margin: 0; }
.cards { display: grid; gap: .8rem; grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr)); }
.charts { grid-template-columns: repeat(auto-fill, minmax(min(21rem, 100%), 1fr)); align-items: start; }
.edge-good { border-top: 3px solid var(--good); } .edge-bad { border-top: 3px solid var(--bad); } .edge-warn { border-top: 3px solid var(--warn); }
.verdict { font-size: 1.2rem; line-height: 1.25; }
.bar { display: block; width: 100%; height: .45rem; border-radius: 2px; fill: var(--idle); }
.card .bar { margin: .6rem 0 .4rem; }
.bar .pass { fill: var(--good); } .bar .fail { fill: var(--bad); }
.bar [class] { stroke: var(--panel); stroke-width: 1px; vector-effect: non-scaling-stroke; }
.changes { margin-bottom: .6rem; } .changes ul { margin: 0; padding: 0; list-style: none; }
.changes li { display: flex; gap: .6rem; align-items: baseline; margin-top: .35rem; }
.changes .chip { flex: none; min-width: 3.4rem; text-align: center; font-weight: 700; }
.changes code { margin-right: .3rem; } .changes details { margin-top: .4rem; }

#filters { display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; margin-bottom: .5rem; }
#filters [type=search] { flex: 1 1 14rem; min-width: 0; } #shown { flex-basis: 100%; }
.choices { display: flex; flex-wrap: wrap; padding: 2px; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); }
.choices input { position: absolute; opacity: 0; }
.choices span { display: block; padding: calc(.3rem - 2px) .6rem; border-radius: 4px; }
.choices :checked + span { background: var(--ink); color: var(--panel); }
.choices :focus-visible + span { outline: 2px solid var(--link); outline-offset: 1px; }
table { width: 100%; border-collapse: separate; border-spacing: 0; }
th, td { padding: .4rem .8rem; text-align: left; vertical-align: top; font-weight: 400; }
thead th { font-weight: 600; } tbody tr > * { border-top: 1px solid var(--line); }
.frame { overflow: clip; }
.stacks { table-layout: fixed; } .stacks thead th:first-child { width: 42%; }
#matrix thead th:first-child:nth-last-child(2) { width: 68%; }
.stacks thead { position: sticky; top: 2.5rem; z-index: 2; background: var(--panel); box-shadow: 0 1px var(--line); }
.crowded .frame { overflow-x: auto; } .crowded .stacks thead { position: static; }
.crowded .stacks thead th { width: 9.5rem; } .crowded .stacks thead th:first-child { width: 20rem; }
.group { background: var(--sunk); } .group td { font-size: .87rem; } .group .state { font-weight: 400; }
.tally span { white-space: nowrap; } .group .tally span + span { color: var(--quiet); }
.group button { width: 100%; padding: 0; border: 0; background: none; font-weight: 600; text-align: left; white-space: normal; }
.live .group button::before, .finding > summary::before { content: ""; display: inline-block; flex: none; margin-right: .55rem;
  border: .3rem solid transparent; border-left: .42rem solid var(--quiet); border-right: 0; }
.live .group [aria-expanded=true]::before, .finding[open] > summary::before { rotate: 90deg; }
.source { font-style: italic; } .source:not(:empty)::before { content: "· "; }
.choice { display: block; } .choice + .choice::before { content: "or "; color: var(--quiet); }
.calls { display: grid; grid-template-columns: 4.2rem 1fr; gap: .5rem; align-items: center; text-align: right; font-variant-numeric: tabular-nums; }

.finding + .finding { border-top: 1px solid var(--line); }
.finding > summary { display: flex; align-items: baseline; padding: .5rem .8rem; list-style: none; }
.finding > summary::-webkit-details-marker { display: none; }
.finding > summary:hover, .finding:target > summary { background: var(--sunk); }
.what { flex: 1; } .what code { font-weight: 600; margin-right: .4rem; } .tags { margin-left: .8rem; white-space: nowrap; }
.inside { padding: .1rem 1rem 1rem 1.8rem; }
blockquote { margin: .3rem 0 .6rem; padding-left: .7rem; border-left: 3px solid var(--line); }
cite { display: block; color: var(--quiet); font-size: .84rem; }
.trace { margin: .6rem 0; padding: .35rem 0; border-radius: 6px; background: var(--sunk); list-style: none; }
.trace li { display: flex; gap: .7rem; align-items: baseline; padding: .1rem .7rem .1rem .3rem; border-left: 3px solid transparent; }
.trace .fold { display: block; padding: 0; border: 0; } .fold ol { margin: 0; padding: 0; }
.fold summary { padding: .1rem .7rem .1rem 2.9rem; color: var(--quiet); }
.trace li[value]::before { content: attr(value); flex: none; min-width: 1.7rem; text-align: right; color: var(--quiet); font-size: .8rem; }
.trace .blamed { border-color: var(--bad); background: var(--bad-wash); } .blamed code { font-weight: 700; }
.automatic code { color: var(--quiet); }
.remark { flex: none; color: var(--quiet); font-size: .8rem; } .remark::before { content: "← "; }
.blamed .remark { color: var(--bad); font-weight: 700; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: .6rem; margin: .6rem 0; }
.pair > div, .output { padding: .45rem .7rem; border-radius: 6px; }
.expected { background: var(--good-wash); } .expected h4, .expected mark { color: var(--good); }
.actual { background: var(--bad-wash); } .actual h4, .actual mark { color: var(--bad); }
mark { background: none; font-weight: 700; text-decoration: underline; text-underline-offset: .2em; }
.output { max-height: 20rem; margin-top: .3rem; overflow: auto; background: var(--sunk); }
.command { display: flex; gap: .7rem; align-items: baseline; margin: .45rem 0; } .command h4 { flex: none; width: 3.4rem; }
.copy { padding: 0 .55rem; font-size: .84rem; }
.also { margin-top: .3rem; } .also > :not(summary) { margin-left: 1rem; }

.chart { display: block; width: 100%; margin: .4rem 0; } .chart text { fill: var(--quiet); font-size: 11px; }
.chart .grid { stroke: var(--line); } .chart .line { fill: none; stroke: var(--link); stroke-width: 2; }
.chart circle { fill: var(--link); } .chart .value { fill: var(--ink); } .chart .gap { fill: var(--bad); font-size: 15px; }
.figures { font-size: .8rem; } .figures tr > * { padding: .2rem .25rem; } .figures td, .figures thead th { overflow-wrap: normal; }

@media (max-width: 44rem) {
  header, nav > div, main, footer { padding-inline: .75rem; }
  h1 { font-size: 1.3rem; }
  body:not(.crowded) .stacks :is(thead, tbody), body:not(.crowded) .stacks { display: block; }
  body:not(.crowded) .stacks tr { display: flex; flex-wrap: wrap; padding: .35rem 0; }
  body:not(.crowded) .stacks tbody tr { border-top: 1px solid var(--line); }
  body:not(.crowded) .stacks tr > * { flex: 1 1 0; min-width: 0; padding: .1rem .5rem; border: 0; font-size: .87rem; }
  body:not(.crowded) .stacks tr > :first-child { flex-basis: 100%; }
  body:not(.crowded) .stacks thead th:first-child, .calls .bar { display: none; }
  .calls { display: block; text-align: left; }
  .choices span { padding-inline: .4rem; font-size: .87rem; }
  .finding > summary, .trace li, .command { flex-wrap: wrap; row-gap: 0; }
  .what, .trace code { flex: 1 1 80%; } .tags { margin-left: 1rem; white-space: normal; } .remark { flex: initial; margin-left: 2rem; }
  .inside { padding-inline: .7rem; } .pair { grid-template-columns: 1fr; }
}
@media print { nav, .scripted { display: none !important; } .stacks thead { position: static; } }
`;
