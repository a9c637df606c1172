/** The report's style sheet. `--stuck` is the height of the bars that stay at the top. */
import { BASE_STYLE } from './base.ts';
import { FINDINGS_STYLE } from './findings.ts';
import { TABLES_STYLE } from './tables.ts';

const LAYOUT = `
html { --stuck: 2.5rem; scroll-padding-top: calc(var(--stuck) + .5rem); } #detail { scroll-margin-top: calc(2rem - var(--stuck)); }
header, nav > div, main, footer { max-width: 76rem; margin: 0 auto; padding: 0 1.25rem; }
h1 { margin: 0; font-size: 1.6rem; letter-spacing: -.01em; }
h2 { margin: 1.9rem 0 .6rem; font-size: 1.15rem; }
h3 { margin: 1.1rem 0 .45rem; font-size: 1rem; }
h1 .quiet, h3 .quiet, button .quiet { font-weight: 400; }
h2 + p { margin: -.4rem 0 .5rem; }
header { display: flex; gap: 1rem; align-items: start; justify-content: space-between; padding-top: 1.3rem; }
footer { padding-block: 2rem; color: var(--quiet); font-size: .84rem; }
nav { position: sticky; top: 0; z-index: 5; background: var(--page); border-bottom: 1px solid var(--line); }
nav > div { display: flex; gap: 0 1.3rem; height: calc(2.5rem - 1px); align-items: center; overflow-x: auto; white-space: nowrap; }
nav a { color: var(--quiet); text-decoration: none; } nav a:hover { color: var(--ink); text-decoration: underline; }
.live .group button::before, .finding > summary::before { content: ""; display: inline-block; flex: none; margin-right: .55rem;
  border: .3rem solid transparent; border-left: .42rem solid var(--quiet); border-right: 0; }
.live .group [aria-expanded=true]::before, .finding[open] > summary::before { rotate: 90deg; }

.card, .panel, .frame, .list, .compared a { background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
.card, .panel { padding: .8rem 1rem; } .card h3, .panel h3 { margin: 0; }
.cards { display: grid; gap: .8rem; grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr)); }
.many { gap: .5rem; grid-template-columns: repeat(auto-fill, minmax(min(13.5rem, 100%), 1fr)); align-items: start; font-size: .84rem; }
.many .card { padding: .5rem .7rem; } .many .verdict { font-size: .95rem; } .many p { margin: .15rem 0; }
.compared { margin-top: .8rem; } .compared a { padding: .5rem 1rem; color: var(--quiet); text-decoration: none; }
.compared b { display: block; color: var(--link); text-decoration: underline; }
.charts { grid-template-columns: repeat(auto-fill, minmax(min(21rem, 100%), 1fr)); align-items: start; }
.edge-good { border-top: 3px solid var(--good); } .edge-bad { border-top: 3px solid var(--bad); } .edge-warn { border-top: 3px solid var(--warn); }
.verdict { font-size: 1.2rem; line-height: 1.25; }
.bar { display: block; width: 100%; height: .45rem; border-radius: 2px; fill: var(--idle); }
.card .bar { margin: .6rem 0 .4rem; }
.bar .pass { fill: var(--good); } .bar .fail { fill: var(--bad); } .bar .masked { fill: var(--masked); }
.bar [class] { stroke: var(--panel); stroke-width: 1px; vector-effect: non-scaling-stroke; }
.like ul { margin: 0 0 .5rem; padding-left: 1.2rem; }
.changes, .like { margin-bottom: .6rem; } .changes ul { margin: 0; padding: 0; list-style: none; }
.changes li { display: flex; gap: .6rem; align-items: baseline; margin-top: .35rem; }
.changes .chip { flex: none; min-width: 3.4rem; text-align: center; font-weight: 700; }
.changes code { margin-right: .3rem; } .changes details { margin-top: .4rem; }

/* Until the script has folded them, a large report's sections are not worth laying out. */
:root:not(.live) #detail > section, :root:not(.live) .finding { content-visibility: auto; contain-intrinsic-height: auto 2.4rem; }
#detail { margin-top: 1.5rem; } #detail > section:first-of-type h2 { margin-top: .8rem; }
#filters { position: relative; z-index: 4; display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; padding: .5rem 0; background: var(--page); }
#filters [type=search] { flex: 1 1 16rem; } #filters select, #targets summary, #filters button { height: 2.1rem; }
#filters .set { border-color: var(--link); color: var(--link); font-weight: 600; }
#targets { position: relative; } #targets summary { max-width: 13rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
#targets > div { position: absolute; top: 2.3rem; z-index: 1; width: max-content; max-width: min(24rem, 90vw); max-height: 60vh; overflow: auto; padding: .3rem;
  background: var(--panel); border: 1px solid var(--line); border-radius: 6px; box-shadow: 0 4px 14px #0003; }
#targets label { display: flex; gap: .5rem; align-items: baseline; padding: .25rem .5rem; cursor: pointer; } #targets label > :last-child { flex: none; margin-left: auto; }

.chart { display: block; width: 100%; margin: .4rem 0; } .chart text { fill: var(--quiet); font-size: 11px; }
.chart .grid { stroke: var(--line); } .chart .line { fill: none; stroke: var(--link); stroke-width: 2; }
.chart circle { fill: var(--link); } .chart .value { fill: var(--ink); } .chart .gap { fill: var(--bad); font-size: 15px; }
.figures { font-size: .8rem; } .figures tr > * { padding: .2rem .25rem; } .figures td, .figures thead th { overflow-wrap: normal; }
.legend { columns: 26rem; column-gap: 2.5rem; font-size: .9rem; } .legend > div { break-inside: avoid; }
.legend dl { display: grid; grid-template-columns: 7.6rem minmax(0, 1fr); gap: .25rem .5rem; margin: .3rem 0 1rem; }

@media (min-width: 62rem) {
  .live { --stuck: 5.7rem; }
  #filters { position: sticky; top: 2.5rem; height: 3.2rem; }
}
@media (max-width: 44rem) {
  html { --stuck: 0rem; }
  header, nav > div, main, footer { padding-inline: .75rem; }
  h1 { font-size: 1.3rem; }
  nav { position: static; } nav > div { flex-wrap: wrap; gap: 0 1rem; height: auto; } nav a { padding: .25rem 0; }
  #filters [type=search] { flex-basis: 100%; } #filters select, #targets { flex: 1 1 40%; } #targets summary { max-width: none; }
}
`;

export const REPORT_STYLE = BASE_STYLE + LAYOUT + FINDINGS_STYLE + TABLES_STYLE;
