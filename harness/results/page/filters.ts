/** The controls that narrow everything below them. Each one's name is its key in the address. */
import { type Markup, markup } from '../render/markup.ts';
import type { Report } from './parts.ts';
import { KINDS, LEVELS, NEWS } from './ranking.ts';

function choice(name: string, label: string, any: string, values: readonly string[]): Markup {
  const options = values.map((value) => markup`<option>${value}</option>`);
  return markup`<select name="${name}" aria-label="${label}"><option value="">${any}</option>${options}</select>`;
}

export function filterBar({ targets }: Report): Markup {
  const news = NEWS.filter((word) => word !== 'old' || targets.some(({ previous }) => previous));
  const boxes = targets.map(
    ({ name, findings }) =>
      markup`<label><input type="checkbox" name="target" value="${name}"> <span>${name}</span> <span class="quiet small">${findings.length}</span></label>`,
  );
  return markup`<form id="filters" class="scripted" role="search" autocomplete="off">
    <input type="search" name="search" aria-label="Search" placeholder="Search findings and requirements ( / )">
    <details id="targets"${targets.length < 2 && markup` hidden`}><summary>Every target</summary><div role="group" aria-label="Targets">${boxes}</div></details>
    ${choice('level', 'Level', 'Every level', LEVELS)}${choice('kind', 'Kind', 'Every kind', KINDS)}
    ${choice('news', 'New or known', 'New or not', news)}
    <button type="reset">Clear</button></form>
    <p id="notice" class="panel warn" role="status" hidden></p>`;
}
