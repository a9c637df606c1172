export const FINDINGS_STYLE = `
.list { overflow: clip; } .list:not(:has(> :not([hidden]))) { display: none; }
.finding { margin-top: -1px; border-top: 1px solid var(--line); }
.finding > summary { display: flex; align-items: baseline; padding: .5rem .8rem; list-style: none; outline-offset: -2px; }
.finding > summary::-webkit-details-marker { display: none; }
.finding > summary:hover, .finding[open] > summary { background: var(--sunk); }
.what { flex: 1; } .what code { font-weight: 600; margin-right: .4rem; } .tags { margin-left: .8rem; white-space: nowrap; }
.whose { flex: none; width: 8.5rem; margin-left: .8rem; font-size: .84rem; font-weight: 600; }
#more { margin-top: .6rem; }
.inside { padding: .3rem 1rem 1rem 1.8rem; } .inside details { margin: .4rem 0; }
blockquote { margin: .3rem 0 .6rem; padding-left: .7rem; border-left: 3px solid var(--line); }
.facts { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .1rem .8rem; align-items: baseline; margin: .4rem 0; }
.facts dt { color: var(--quiet); font-size: .84rem; }
.trace { margin: .6rem 0; padding: .35rem 0; border-radius: 6px; background: var(--sunk); list-style: none; }
.trace li { display: flex; gap: .7rem; align-items: baseline; padding: .1rem .7rem .1rem .3rem; border-left: 3px solid transparent; }
.trace .fold { display: block; padding: 0; border: 0; } .fold ol { margin: 0; padding: 0; }
.fold summary { padding: .1rem .7rem .1rem 2.9rem; color: var(--quiet); }
.trace li[value]::before { content: attr(value); flex: none; min-width: 1.7rem; text-align: right; color: var(--quiet); font-size: .8rem; }
.trace .blamed { border-color: var(--bad); background: var(--bad-wash); } .blamed code { font-weight: 700; }
.trace li:has(.timeline) { flex-wrap: wrap; row-gap: 0; } .timeline { flex: 1 1 calc(100% - 3rem); min-width: 0; margin: .1rem 0 .2rem 3rem; overflow-x: auto; white-space: pre; }
.automatic code { color: var(--quiet); }
.remark { flex: none; color: var(--quiet); font-size: .8rem; } .remark::before { content: "← "; }
.blamed .remark { color: var(--bad); font-weight: 700; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: .6rem; margin: .6rem 0; }
.pair > div, .output, .command pre { padding: .45rem .7rem; border-radius: 6px; }
.expected { background: var(--good-wash); } .expected .label, .expected mark { color: var(--good); }
.actual { background: var(--bad-wash); } .actual .label, .actual mark { color: var(--bad); }
mark { background: none; color: inherit; font-weight: 700; text-decoration: underline; text-underline-offset: .2em; }
.output { max-height: 20rem; margin-top: .3rem; overflow: auto; background: var(--sunk); }
.also > :not(summary) { margin-left: 1rem; }
.replay:not(:empty) { margin-top: .8rem; padding-top: .6rem; border-top: 1px solid var(--line); }
.fields { display: flex; flex-wrap: wrap; gap: .3rem 1rem; margin: .3rem 0 .4rem; font-size: .84rem; }
.fields label { display: flex; flex: 1 1 16rem; gap: .5rem; align-items: baseline; white-space: nowrap; } .fields input { flex: 1; }
.command { display: flex; gap: .6rem; align-items: start; }
.command pre { flex: 1; min-width: 0; max-height: 4.5rem; padding-block: 0; border-block: .45rem solid var(--sunk); overflow: auto; background: var(--sunk); font-size: .8rem; }
.selectable { user-select: all; }

@media (max-width: 44rem) {
  .finding > summary, .trace li { flex-wrap: wrap; row-gap: 0; }
  .what, .trace code { flex: 1 1 80%; } .tags { margin-left: 1rem; white-space: normal; }
  .whose { flex: initial; width: auto; } .remark { flex: initial; margin-left: 2rem; }
  .inside { padding-inline: .7rem; } .pair { grid-template-columns: 1fr; } .command pre { max-height: 6.9rem; }
}
`;
