/** The colours and the elements that the report and the reference share. */
const LIGHT = `color-scheme: light; --page: #f6f7f9; --panel: #fff; --sunk: #f1f3f6; --line: #d9dee5; --ink: #1b2129;
  --quiet: #566170; --link: #0b57c2; --good: #16703a; --good-wash: #e6f5ea; --bad: #b42318; --bad-wash: #fdeceb;
  --warn: #855400; --warn-wash: #fdf2d9; --masked: #d9a02b; --idle: #b6bec9;`;
const DARK = `color-scheme: dark; --page: #0f1318; --panel: #171c23; --sunk: #1f262f; --line: #323b47; --ink: #e4e9ef;
  --quiet: #9ba7b6; --link: #7db4ff; --good: #62cf85; --good-wash: #15291d; --bad: #ff9188; --bad-wash: #361b1a;
  --warn: #e8b651; --warn-wash: #30270f; --masked: #e8b651; --idle: #566170;`;

export const BASE_STYLE = `
:root { ${LIGHT} }
@media (prefers-color-scheme: dark) { :root:not([data-theme=light]) { ${DARK} } }
:root[data-theme=dark] { ${DARK} }
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); overflow-wrap: anywhere;
  font: 15px/1.45 system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif; }
[hidden], :root:not(.live) .scripted { display: none !important; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 1px; } [tabindex="-1"] { outline: none; }
a { color: var(--link); }
code, pre { font: .87rem/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
pre { margin: 0; white-space: pre-wrap; }
p { margin: .3rem 0; } dd { margin: 0; }
small, .small { font-size: .84rem; } .small code { font-size: .8rem; }
small { display: block; color: var(--quiet); font-weight: 400; }
.quiet { color: var(--quiet); } .good { color: var(--good); } .bad { color: var(--bad); } .warn { color: var(--warn); }
.label { display: block; font-size: .72rem; letter-spacing: .05em; text-transform: uppercase; color: var(--quiet); }
button, select, input { font: inherit; color: inherit; }
button, select, input:is([type=search], [type=text]), #targets summary { min-width: 0; padding: .3rem .7rem;
  border: 1px solid var(--line); border-radius: 6px; background: var(--panel); }
::placeholder { color: var(--quiet); }
button, summary { cursor: pointer; }
button { flex: none; white-space: nowrap; }
button[aria-pressed=true] { border-color: var(--quiet); background: var(--sunk); }
.state { display: inline-flex; gap: .35em; align-items: baseline; font-weight: 600; }
.state.quiet { font-weight: 400; }
.mark { flex: none; width: .9em; text-align: center; }
.chip { display: inline-block; padding: 0 .5em; border-radius: 1em; background: var(--sunk); font-size: .75rem;
  font-weight: 500; line-height: 1.6; white-space: nowrap; }
.chip.good { background: var(--good-wash); } .chip.bad { background: var(--bad-wash); } .chip.warn { background: var(--warn-wash); }
@media print { nav, .scripted { display: none !important; } }
`;
