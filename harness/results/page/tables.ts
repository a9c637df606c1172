/** The open behaviours and the operations, each target beside the others. */

import { grouped, prose } from '../../text/words.ts';
import { byKey } from '../by-key.ts';
import { type Markup, markup } from '../render/markup.ts';
import { observedText, openRows, sideBySide } from '../render/requirement-rows.ts';
import type { OperationResult, Results } from '../results.ts';
import { chip, type Section, state, tableFrame, targetHeads } from './parts.ts';

export function openSection(results: Results): Section | undefined {
  const targets = results.targets.filter(({ requirements }) => requirements.some(observedText));
  const rows = openRows(targets)
    .toSorted((a, b) => Number(b.differs) - Number(a.differs))
    .map(({ first, cells, differs }) => {
      const choices = cells.map(
        (cell) =>
          markup`<td>${cell?.observed?.length ? cell.observed.map((choice) => markup`<code class="choice">${choice}</code>`) : markup`<span class="quiet small">not seen</span>`}</td>`,
      );
      return markup`<tr><th scope="row"><code>${first.id}</code> ${differs && chip('differs', 'warn')}
        <small>${prose(first.says)}</small></th>${choices}</tr>\n`;
    });
  if (rows.length === 0) return undefined;
  const table = markup`<table class="stacks"><thead><tr><th scope="col">Requirement</th>${targetHeads(targets)}</tr></thead><tbody>${rows}</tbody></table>`;
  return {
    id: 'open',
    title: 'Open behaviours',
    lede: 'The spec leaves these free. Portable code cannot rely on any of them.',
    body: tableFrame('Open behaviours by target', table),
  };
}

function callsBar(calls: number, most: number): Markup {
  const width = ((100 * Math.log1p(calls)) / Math.log1p(most)).toFixed(1);
  return markup`<span class="calls"><span>${grouped(calls)}</span><svg class="bar" aria-hidden="true"><rect width="${width}%" height="100%"/></svg></span>`;
}

function callsCell(operation: OperationResult | undefined, most: number): Markup {
  if (!operation) return markup`<td class="quiet small">n/a</td>`;
  const { status, optional, calls } = operation;
  if (status !== 'present')
    return markup`<td>${state(optional || status === 'excluded' ? 'quiet' : 'bad', status)}</td>`;
  if (calls === 0) return markup`<td>${state('warn', 'never called')}</td>`;
  return markup`<td>${callsBar(calls, most)}</td>`;
}

export function operationSection(results: Results): Section | undefined {
  const targets = results.targets.filter(({ operations }) => operations.length > 0);
  const rows = sideBySide(
    targets.map(({ operations }) => operations),
    ({ name }) => name,
  );
  if (rows.length === 0) return undefined;
  const most = Math.max(1, ...targets.map(({ calls }) => calls));
  const groups = [...byKey(rows, ({ first }) => first.group)].map(([group, members]) => {
    const totals = targets.map((_, column) => {
      const own = members.flatMap(({ cells }) => cells[column] ?? []);
      const idle = own.filter(({ calls, status }) => calls === 0 || status !== 'present').length;
      const calls = own.reduce((sum, operation) => sum + operation.calls, 0);
      return markup`<td>${callsBar(calls, most)}${idle > 0 && markup`<small>${idle} not exercised</small>`}</td>`;
    });
    const lines = members.map(
      ({ first, cells }) =>
        markup`<tr><th scope="row"><code>${first.name}</code> ${first.optional && chip('optional')}</th>${cells.map((cell) => callsCell(cell, most))}</tr>\n`,
    );
    return markup`<tbody><tr class="group"><th scope="rowgroup"><button type="button" aria-expanded="true">${group} <span class="quiet">${members.length}</span></button></th>${totals}</tr>${lines}</tbody>`;
  });
  const table = markup`<table id="calls" class="stacks"><thead><tr><th scope="col">Operation</th>${targetHeads(targets)}</tr></thead>${groups}</table>`;
  return {
    id: 'operations',
    title: 'Operations',
    lede: 'How often each was called. The bars are on a logarithmic scale.',
    body: tableFrame('Calls by target', table),
  };
}
