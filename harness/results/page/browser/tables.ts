/** Narrows and folds the tables that have a column for each target. */
import { COLUMNS, COMPARISONS } from '../comparisons.ts';
import type { View } from './address.ts';
import { all, one, searchTerms, show } from './dom.ts';

/** A table with more rows than this starts folded. */
const SHORT_TABLE = 30;

const rowsOf = (body: Element): HTMLElement[] => all(':scope > tr:not(.group)', body);
const isOpen = (body: Element): boolean => one('button', body).ariaExpanded === 'true';
const groupsOf = (table: string) => all(`${table} tbody`).map((body) => ({ body, rows: rowsOf(body) }));
const [requirementGroups, operationGroups] = [groupsOf('#matrix'), groupsOf('#calls')];
const targetParts = all('[data-target]');

function setOpen(groups: { body: Element }[], open: boolean): void {
  for (const { body } of groups) one('button', body).ariaExpanded = String(open);
}

const isNarrowed = ({ filters }: View): boolean => [...filters.keys()].some((name) => name !== 'target');

/** Folds as a reader would first want it: everything open once there is a filter, or little to show. */
export function resetFolds(view: View): void {
  const isShort = (groups: typeof requirementGroups) => groups.flatMap(({ rows }) => rows).length <= SHORT_TABLE;
  setOpen(requirementGroups, isNarrowed(view) || isShort(requirementGroups));
  setOpen(operationGroups, view.filters.has('search') || isShort(operationGroups));
}

export function toggleFold(button: Element): void {
  if (button.id === 'unfold') setOpen(requirementGroups, !requirementGroups.every(({ body }) => isOpen(body)));
  else button.ariaExpanded = String(button.ariaExpanded !== 'true');
}

function showColumns({ filters }: View): void {
  const targets = filters.getAll('target');
  for (const part of targetParts) show(part, targets.length === 0 || targets.includes(part.dataset.target ?? ''));
  for (const frame of all('.frame')) {
    frame.classList.toggle('crowded', all('thead [data-target]:not([hidden])', frame).length > COLUMNS);
  }
}

function hasTerms(row: HTMLElement, terms: string[]): boolean {
  if (terms.length === 0) return true;
  const text = [row.parentElement?.dataset.group, row.dataset.operations, one('th', row).textContent].join(' ');
  return terms.every((term) => text.toLowerCase().includes(term));
}

export const requirementRow = (id: string): HTMLElement | undefined =>
  requirementGroups.flatMap(({ rows }) => rows).find((row) => idOf(row) === id);

const idOf = (row: HTMLElement): string => decodeURIComponent(row.dataset.requirement ?? '');

function showRequirements(view: View, terms: string[], withFindings: Set<string> | undefined): void {
  const targets = all('#matrix thead [data-target]:not([hidden])').length;
  const [level, chosen] = [view.filters.get('level'), view.filters.get('show') ?? 'all'];
  const candidates: string[][] = [];
  let [shown, matching] = [0, 0];
  for (const { body, rows } of requirementGroups) {
    const before = matching;
    for (const row of rows) {
      const cells = all('[data-status]:not([hidden])', row).map(({ dataset }) => dataset);
      const statuses = cells.map(({ status = '' }) => status);
      const isCandidate =
        (!level || cells.some((cell) => cell.level === level)) &&
        (withFindings?.has(idOf(row)) ?? true) &&
        hasTerms(row, terms);
      if (isCandidate) candidates.push(statuses);
      const isNamed = idOf(row) === view.requirement;
      const matches = isNamed || (isCandidate && COMPARISONS[chosen]?.holds(statuses, targets) === true);
      const needsLook = !isNarrowed(view) && row.querySelector('td:not([hidden]) :is(.bad, .warn)') !== null;
      show(row, isNamed || (matches && (isOpen(body) || needsLook)));
      row.classList.toggle('named', isNamed);
      matching += Number(matches);
      shown += Number(!row.hidden);
    }
    show(body, matching > before);
  }
  for (const label of all('.choices label')) {
    const comparison = COMPARISONS[one<HTMLInputElement>('input', label).value || 'all'];
    one('.count', label).textContent = String(candidates.filter((it) => comparison?.holds(it, targets)).length);
  }
  const total = requirementGroups.flatMap(({ rows }) => rows).length;
  const hint = shown < matching && !isNarrowed(view) ? ' A folded group shows only what needs a look.' : '';
  one('#shown').textContent = matching === 0 ? 'No requirement matches.' : `Showing ${shown} of ${total}.${hint}`;
  one('#unfold').textContent = requirementGroups.every(({ body }) => isOpen(body)) ? 'Fold all' : 'Unfold all';
}

export function showTables(view: View, withFindings: Set<string> | undefined): void {
  const terms = searchTerms(view.filters.get('search') ?? '');
  showColumns(view);
  if (requirementGroups.length > 0) showRequirements(view, terms, withFindings);
  for (const row of all('#choices tbody tr')) show(row, hasTerms(row, terms));
  for (const { body, rows } of operationGroups) {
    const matches = rows.filter((row) => hasTerms(row, terms));
    for (const row of rows) show(row, isOpen(body) && matches.includes(row));
    show(body, matches.length > 0);
  }
}
