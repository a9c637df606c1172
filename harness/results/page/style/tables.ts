export const TABLES_STYLE = `
table { width: 100%; border-collapse: separate; border-spacing: 0; }
th, td { padding: .4rem .8rem; text-align: left; vertical-align: top; font-weight: 400; }
thead th { font-weight: 600; } tbody tr > * { border-top: 1px solid var(--line); }
.frame { overflow: clip; }
.stacks { table-layout: fixed; } .stacks thead th:first-child { width: 42%; }
.stacks tr { scroll-margin-top: 3rem; background: var(--panel); } .stacks .named { background: var(--warn-wash); }
.stacks .group { background: var(--sunk); } .group td { font-size: .87rem; } .group .state { font-weight: 400; }
td > a { display: block; text-decoration: none; } td > a small { color: var(--link); text-decoration: underline; }
.tally span { white-space: nowrap; } .group .tally span + span { color: var(--quiet); }
.group button { width: 100%; padding: 0; border: 0; background: none; font-weight: 600; text-align: left; white-space: normal; }
.source { font-style: italic; } .source:not(:empty)::before { content: "· "; }
.choice { display: block; } .choice + .choice::before { content: "or "; color: var(--quiet); }
.calls { display: grid; grid-template-columns: 4.2rem 1fr; gap: .5rem; align-items: center; text-align: right; font-variant-numeric: tabular-nums; }
.controls { display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; justify-content: space-between; }
.choices { display: flex; flex-wrap: wrap; padding: 2px; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); }
.choices label { position: relative; cursor: pointer; } .choices input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }
.choices label > span { display: block; padding: calc(.3rem - 2px) .6rem; border-radius: 4px; } .count { font-size: .8rem; font-weight: 600; }
.choices :checked + span { background: var(--ink); color: var(--panel); }
.choices :focus-visible + span { outline: 2px solid var(--link); outline-offset: 1px; }

@media (min-width: 44.01rem) {
  .stacks thead { position: sticky; top: var(--stuck); z-index: 2; box-shadow: 0 1px var(--line); }
  .crowded { position: relative; max-height: calc(100vh - var(--stuck) - 1rem); overflow: auto;
    content-visibility: auto; contain-intrinsic-height: auto 80vh; }
  .crowded thead { top: 0; }
  .crowded .stacks thead th { width: 9.5rem; } .crowded .stacks thead th:first-child { width: 20rem; vertical-align: bottom; }
  .crowded tr > :first-child { position: sticky; left: 0; z-index: 1; background: inherit; }
  .crowded #matrix thead th { width: 2.1rem; vertical-align: bottom; } .crowded #matrix thead th:first-child { width: 24rem; }
  .crowded #matrix [data-target] { position: relative; padding-inline: 0; text-align: center; }
  .crowded #matrix thead span { display: inline-block; max-height: 9rem; writing-mode: vertical-rl; rotate: 180deg; font-size: .84rem; line-height: 1.1; text-align: left; }
  .crowded #matrix td :is(.word, small) { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  .crowded #matrix td:is(:hover, :focus-within) small { top: 1.9rem; right: 0; z-index: 3; width: max-content; max-width: 16rem; height: auto;
    padding: .2rem .5rem; clip-path: none; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); }
  .crowded #matrix tr:not(.group) td:has(.bad) { background: var(--bad-wash); } .crowded #matrix tr:not(.group) td:has(.warn) { background: var(--warn-wash); }
}
@media (max-width: 44rem) {
  .stacks, .stacks tbody { display: block; } .stacks thead, .calls .bar { display: none; }
  .stacks tbody tr { display: grid; grid-template-columns: repeat(auto-fit, minmax(6.5rem, 1fr)); padding: .35rem 0; border-top: 1px solid var(--line); }
  .stacks tbody:first-of-type tr:first-child { border-top: 0; }
  .stacks tr > * { min-width: 0; padding: .15rem .5rem; border: 0; font-size: .87rem; } .stacks tr > :first-child { grid-column: 1 / -1; }
  .stacks td::before { content: attr(data-target); display: block; color: var(--quiet); font-size: .72rem; font-weight: 600; }
  .crowded .group td, .crowded #matrix [data-status=pass] small { display: none; }
  .calls { display: block; text-align: left; }
  .choices label > span { padding-inline: .45rem; font-size: .87rem; }
}
@media print { .stacks thead { position: static; } .crowded { max-height: none; } }
`;
