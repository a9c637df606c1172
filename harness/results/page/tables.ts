/** The open behaviours and the operations, each target beside the others. */

import { grouped, prose } from '../../text/words.ts';
import { byKey } from '../by-key.ts';
import { type Markup, markup } from '../render/markup.ts';
import { observedText, openRows, sideBySide } from '../render/requirement-rows.ts';
import type { OperationResult, TargetResult } from '../results.ts';
import { operationInReference } from './links.ts';
import { chip, groupHead, type Report, type Section, state, targetCell, targetTable } from './parts.ts';

export function openSection(report: Report): Section | undefined {
  const targets = report.targets.filter(({ requirements }) => requirements.some(observedText));
  const rows = openRows(targets)
    .toSorted((a, b) => Number(b.differs) - Number(a.differs))
    .map(({ first, cells, differs }) => {
      const choices = targets.map((target, column) => {
        const seen = (cells[column]?.observed ?? []).map((choice) => markup`<code class="choice">${choice}</code>`);
        return targetCell(target, seen.length > 0 ? seen : markup`<span class="quiet small">not seen</span>`);
      });
      return markup`<tr><th scope="row"><code>${first.id}</code> ${differs && chip('differs', 'warn')}
        <small>${prose(first.says)}</small></th>${choices}</tr>\n`;
    });
  if (rows.length === 0) return undefined;
  return {
    id: 'open',
    title: 'Open behaviours',
    lede: 'The spec leaves these free. Portable code cannot rely on any of them.',
    body: targetTable('choices', 'Behaviour', targets, markup`<tbody>${rows}</tbody>`),
  };
}

function callsBar(calls: number, most: number): Markup {
  const width = ((100 * Math.log1p(calls)) / Math.log1p(most)).toFixed(1);
  return markup`<span class="calls"><span>${grouped(calls)}</span><svg class="bar" aria-hidden="true"><rect width="${width}%" height="100%"/></svg></span>`;
}

function callsView(operation: OperationResult | undefined, most: number): Markup {
  if (!operation) return markup`<span class="quiet small">n/a</span>`;
  const { status, optional, calls } = operation;
  if (status !== 'present') return state(optional || status === 'excluded' ? 'quiet' : 'bad', status);
  return calls === 0 ? state('warn', 'never called') : callsBar(calls, most);
}

export function operationSection(report: Report): Section | undefined {
  const targets = report.targets.filter(({ operations }) => operations.length > 0);
  const rows = sideBySide(
    targets.map(({ operations }) => operations),
    ({ name }) => name,
  );
  if (rows.length === 0) return undefined;
  const most = Math.max(1, ...targets.map(({ calls }) => calls));
  const groups = [...byKey(rows, ({ first }) => first.group)].map(([group, members]) => {
    const totals = targets.map((target, column) => {
      const own = members.flatMap(({ cells }) => cells[column] ?? []);
      const idle = own.filter(({ calls, status }) => calls === 0 || status !== 'present').length;
      const calls = own.reduce((sum, operation) => sum + operation.calls, 0);
      return targetCell(target, [callsBar(calls, most), idle > 0 && markup`<small>${idle} not exercised</small>`]);
    });
    const lines = members.map(({ first, cells }) => {
      const owner = targets[cells.indexOf(first)] as TargetResult;
      const name = operationInReference(report.references.get(owner.spec.digest), owner, first.name);
      const columns = targets.map((target, column) => targetCell(target, callsView(cells[column], most)));
      return markup`<tr><th scope="row">${name} ${first.optional && chip('optional')}</th>${columns}</tr>\n`;
    });
    return markup`<tbody>${groupHead(group, members.length, totals)}${lines}</tbody>`;
  });
  return {
    id: 'operations',
    title: 'Operations',
    lede: 'How often each was called. The bars are on a logarithmic scale.',
    body: targetTable('calls', 'Operation', targets, groups),
  };
}
