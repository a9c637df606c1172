/** Requirements by target. The script folds each group down to its failures, and filters the rows. */

import { counted, prose } from '../../text/words.ts';
import { byKey } from '../by-key.ts';
import { failuresIn, isKnown } from '../failures.ts';
import { type Markup, markup } from '../render/markup.ts';
import { type Row, requirementRows, sharedFinding, toneOf } from '../render/requirement-rows.ts';
import type { RequirementResult, Results, TargetResult } from '../results.ts';
import { chip, findingAnchor, type Section, state, tableFrame, tallyView, targetHeads } from './parts.ts';

const FILTERS = {
  all: 'All',
  failing: 'Failing',
  differing: 'Targets differ',
  unchecked: 'Not checked',
  passing: 'Passing',
};

function cell(requirement: RequirementResult | undefined, target: TargetResult, { targets, strict }: Results): Markup {
  if (!requirement) return markup`<td class="quiet small">n/a</td>`;
  const { id, status, checks, reason } = requirement;
  const label = state(toneOf([requirement], strict), status);
  const findings = target.findings.filter((finding) => finding.requirement === id);
  const lead = findings.find((finding) => !isKnown(finding)) ?? findings[0];
  if (!lead) {
    const remark =
      status === 'pass'
        ? counted(checks, 'check')
        : status === 'fail'
          ? sharedFinding(requirement)
          : prose(reason ?? '');
    return markup`<td>${label}<small>${remark}</small></td>`;
  }
  const fresh = findings.filter((finding) => !isKnown(finding)).length;
  const news = fresh === 0 ? 'known' : fresh === findings.length ? 'new' : `${fresh} new`;
  const remark = `${counted(findings.length, 'finding')}${target.baseline ? `, ${news}` : ''}`;
  return markup`<td>${label}<small><a href="#${findingAnchor(targets, target, lead)}">${remark}</a></small></td>`;
}

function row({ first, cells }: Row<RequirementResult>, targets: TargetResult[], results: Results): Markup {
  const statuses = new Set(cells.flatMap((requirement) => requirement?.status ?? []));
  const tags = [
    'all',
    statuses.has('fail') && 'failing',
    statuses.size > 1 && 'differing',
    [...statuses].some((status) => status !== 'pass' && status !== 'fail') && 'unchecked',
    statuses.size === 1 && statuses.has('pass') && 'passing',
  ];
  const findings = targets.flatMap((target) => target.findings.filter(({ requirement }) => requirement === first.id));
  const operations = findings.flatMap(failuresIn).map(({ operation }) => operation);
  return markup`<tr data-operations="${operations.join(' ')}" data-tags="${tags.filter(Boolean).join(' ')}" data-level="${first.level}">
    <th scope="row"><code>${first.id}</code> ${chip(first.level)}
    <small>${prose(first.says)} <span class="source">${prose(first.source)}</span></small></th>
    ${targets.map((target, column) => cell(cells[column], target, results))}</tr>\n`;
}

function groupBody(group: string, rows: Row<RequirementResult>[], targets: TargetResult[], results: Results): Markup {
  const totals = targets.map((_, column) => {
    const own = rows.flatMap(({ cells }) => cells[column] ?? []);
    return markup`<td>${own.length > 0 && state(toneOf(own, results.strict), tallyView(own))}</td>`;
  });
  return markup`<tbody data-group="${group}"><tr class="group">
    <th scope="rowgroup"><button type="button" aria-expanded="true">${group} <span class="quiet">${rows.length}</span></button></th>${totals}</tr>
    ${rows.map((entry) => row(entry, targets, results))}</tbody>`;
}

function controls(): Markup {
  const choices = Object.entries(FILTERS).map(
    ([value, label]) =>
      markup`<label><input type="radio" name="show" value="${value}"${value === 'all' && markup` checked`}><span>${label}</span></label>`,
  );
  const levels = ['must', 'should', 'open'].map((level) => markup`<option>${level}</option>`);
  return markup`<form id="filters" class="scripted" role="search">
    <input type="search" name="search" aria-label="Search requirements" placeholder="Search requirements ( / )" autocomplete="off">
    <div class="choices" role="radiogroup" aria-label="Show">${choices}</div>
    <select name="level" aria-label="Level"><option value="">Every level</option>${levels}</select>
    <button type="button" id="unfold">Unfold all</button>
    <output id="shown" class="small quiet"></output></form>`;
}

export function matrixSection(results: Results): Section | undefined {
  const targets = results.targets.filter(({ requirements }) => requirements.length > 0);
  const groups = [...byKey(requirementRows(targets), ({ first }) => first.group)];
  if (groups.length === 0) return undefined;
  const table = markup`<table id="matrix" class="stacks"><thead><tr><th scope="col">Requirement</th>${targetHeads(targets)}</tr></thead>
    ${groups.map(([group, rows]) => groupBody(group, rows, targets, results))}</table>`;
  return { id: 'requirements', title: 'Requirements', body: [controls(), tableFrame('Requirements by target', table)] };
}
