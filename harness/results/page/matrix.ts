/** Requirements by target. The script folds each group down to what needs a look, and filters the rows. */

import { counted, prose } from '../../text/words.ts';
import { byKey } from '../by-key.ts';
import { failuresIn } from '../failures.ts';
import { type Content, type Markup, markup } from '../render/markup.ts';
import { type Row, requirementRows, sharedFinding, toneOf } from '../render/requirement-rows.ts';
import type { RequirementResult, TargetResult } from '../results.ts';
import { COMPARISONS } from './comparisons.ts';
import { encoded, findingAnchor, inPage, requirementAnchor, requirementInReference } from './links.ts';
import {
  chip,
  groupHead,
  joined,
  type Report,
  type Section,
  state,
  statusView,
  tallyView,
  targetCell,
  targetTable,
} from './parts.ts';
import { findingWith, identitiesOf, type Ranked, tellsNews } from './ranking.ts';

interface Table {
  report: Report;
  targets: TargetResult[];
  /** By requirement, the most pressing first. */
  findings: Map<string, { ranked: Ranked }[]>;
}

/** Why a requirement stands as it does, where no finding of its own says so. */
function remarkOn(requirement: RequirementResult, target: TargetResult): Content {
  const { status, checks, reason = '', maskedBy = [], excused } = requirement;
  if (status === 'pass') return counted(checks, 'check');
  if (status === 'fail') return sharedFinding(requirement);
  const masks = [...byKey(maskedBy, (mask) => mask.requirement)].map(([id, [mask]]) => {
    const finding = findingWith(target, mask);
    return finding ? inPage(findingAnchor(target, finding), id) : id;
  });
  return masks.length > 0 ? ['by ', joined(masks)] : joined([excused && 'excused', prose(reason)], ': ');
}

function cell(
  requirement: RequirementResult | undefined,
  target: TargetResult,
  own: Ranked[],
  strict: boolean,
): Markup {
  if (!requirement) return targetCell(target, state('quiet', 'n/a', '·'));
  const label = statusView(requirement, strict);
  const status = markup` data-status="${requirement.status}" data-level="${requirement.level}"`;
  const [lead] = own;
  if (!lead) return targetCell(target, markup`${label}<small>${remarkOn(requirement, target)}</small>`, status);
  const fresh = own.filter(({ news }) => news === 'new').length;
  const news = fresh === 0 ? lead.news : fresh === own.length ? 'new' : `${fresh} new`;
  const remark = `${counted(own.length, 'finding')}${tellsNews(target) ? `, ${news}` : ''}`;
  return targetCell(
    target,
    inPage(findingAnchor(target, lead.finding), [label, markup`<small>${remark}</small>`]),
    status,
  );
}

function row({ first, cells }: Row<RequirementResult>, { report, targets, findings }: Table): Markup {
  const found = [...new Set(findings.get(first.id)?.map(({ ranked }) => ranked))];
  const operations = new Set(found.flatMap(({ finding }) => failuresIn(finding)).map(({ operation }) => operation));
  const reference = report.references.get(targets[cells.indexOf(first)]?.spec.digest ?? '');
  const name = markup`<code>${first.id}</code>`;
  // Targets may implement different versions of the spec.
  const levels = [...new Set(cells.flatMap((each) => each?.level ?? []))];
  const columns = targets.map((target, column) => {
    const own = found.filter((ranked) => ranked.target === target);
    return cell(cells[column], target, own, report.strict);
  });
  return markup`<tr id="${requirementAnchor(first.id)}" data-requirement="${encoded(first.id)}" data-operations="${[...operations].join(' ')}">
    <th scope="row">${requirementInReference(reference, first.id, name) || name} ${levels.map((level) => chip(level))}
    <small>${prose(first.says)} <span class="source">${prose(first.source)}</span></small></th>${columns}</tr>\n`;
}

function groupBody(group: string, rows: Row<RequirementResult>[], table: Table): Markup {
  const totals = table.targets.map((target, column) => {
    const own = rows.flatMap(({ cells }) => cells[column] ?? []);
    return targetCell(target, own.length > 0 && state(toneOf(own, table.report.strict), tallyView(own)));
  });
  return markup`<tbody data-group="${group}">${groupHead(group, rows.length, totals)}${rows.map((each) => row(each, table))}</tbody>`;
}

function controls(targets: TargetResult[]): Markup {
  const choices = Object.entries(COMPARISONS)
    .filter(([, { several }]) => !several || targets.length > 1)
    .map(
      ([value, { label }]) =>
        markup`<label><input type="radio" form="filters" name="show" value="${value === 'all' ? '' : value}"><span>${label} <span class="count"></span></span></label>`,
    );
  return markup`<div class="controls scripted"><div class="choices" role="radiogroup" aria-label="Show">${choices}</div>
    <button type="button" id="unfold">Unfold all</button></div><p id="shown" class="small quiet scripted" role="status"></p>`;
}

export function matrixSection(report: Report): Section | undefined {
  const targets = report.targets.filter(({ requirements }) => requirements.length > 0);
  const groups = [...byKey(requirementRows(targets), ({ first }) => first.group)];
  if (groups.length === 0) return undefined;
  const failures = report.ranked.flatMap((ranked) => identitiesOf(ranked.finding).map((it) => ({ ...it, ranked })));
  const table = { report, targets, findings: byKey(failures, ({ requirement }) => requirement) };
  const bodies = groups.map(([group, rows]) => groupBody(group, rows, table));
  return {
    id: 'requirements',
    title: 'Requirements',
    body: [controls(targets), targetTable('matrix', 'Requirement', targets, bodies)],
  };
}
