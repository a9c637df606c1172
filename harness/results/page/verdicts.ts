/** The top of the page: how each target stands, and what changed. */

import { counted, prose, visibleLines } from '../../text/words.ts';
import { type Absence, absences } from '../render/absences.ts';
import { type ChangeSet, changeSets } from '../render/changes.ts';
import { type Content, type Markup, markup } from '../render/markup.ts';
import { effort, isPartial, standing } from '../render/overview.ts';
import { requirementRows } from '../render/requirement-rows.ts';
import type { TargetResult } from '../results.ts';
import { checkedAnything, isUnproven } from '../verdict.ts';
import { COLUMNS, COMPARISONS } from './comparisons.ts';
import { filtered, findingAnchor, inPage } from './links.ts';
import { chip, type Report, type Section, state, statusBar, tallyView } from './parts.ts';
import { findingWith } from './ranking.ts';

const CHANGES_IN_VIEW = 6;

/** So many cards are folded, to fit on one screen. */
const isMany = ({ targets }: Report): boolean => targets.length > 2 * COLUMNS;

function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function aside(title: string, text: string | undefined): Markup | undefined {
  if (text === undefined) return undefined;
  return markup`<details class="small"><summary>${state('warn', title)}</summary><pre>${text}</pre></details>`;
}

/** What the reader should do about this target. */
function nextStep(target: TargetResult, { ranked }: Report): Content {
  const first = ranked.find((each) => each.target === target)?.finding;
  const unproven = filtered('requirements', { target: target.name, level: 'must', show: 'unexercised' });
  return [
    first &&
      markup`<p class="small">Start with ${inPage(findingAnchor(target, first), markup`<code>${first.requirement}</code>`)}</p>`,
    target.requirements.some(isUnproven) &&
      markup`<p class="small">${inPage(unproven, 'See which musts are unexercised')}</p>`,
  ];
}

function card(target: TargetResult, report: Report): Markup {
  const { tone, word, baseline, detail } = standing(target);
  const why = capital(detail)
    .split(/(\d[\d,]* findings?\b)/)
    .map((part, index) => (index === 1 ? inPage(filtered('findings', { target: target.name }), part) : part));
  const verdictTone = target.verdict === 'conforms' ? 'good' : word === 'inconclusive' ? 'warn' : 'bad';
  // Where there is a baseline, how the run stands to it is the news.
  const [lead, changes] =
    baseline && target.verdict !== 'inconclusive' && !target.interrupted ? baseline.split(': ') : [];
  const facts = [
    target.spec.version !== report.spec.version && `${target.spec.name} ${target.spec.version}`,
    target.seed !== undefined && `seed ${target.seed}`,
    target.like && `against ${target.like.name}`,
    effort(target),
  ];
  const bar = target.requirements.length > 0 && statusBar(target.requirements);
  const reasons = markup`<p>${lead && markup`${state(verdictTone, capital(word))} · `}${why}</p>${nextStep(target, report)}`;
  const figures = markup`<p class="small">${tallyView(target.requirements)}</p><p class="small quiet">${facts.filter(Boolean).join(' · ')}</p>`;
  const outcome = isMany(report)
    ? markup`${bar}<details><summary>${counted(target.findings.length, 'finding')}</summary>${reasons}${figures}</details>`
    : [reasons, bar, figures];
  const body = target.startError === undefined ? outcome : markup`<pre>${visibleLines(detail).join('\n')}</pre>`;
  return markup`<article class="card edge-${tone}"><h3>${target.name}</h3>
    <p class="verdict">${state(lead ? tone : verdictTone, capital(lead || word))}</p>
    ${changes && markup`<p class="${tone}"><b>${changes}</b></p>`}${body}
    ${aside('Expressions of the spec failed', target.specErrors?.join('\n\n'))}${aside('The error in Plumbline', target.harnessError)}</article>`;
}

function absenceCard({ name, tone, word, detail }: Absence): Markup {
  return markup`<article class="card edge-${tone}"><h3>${name}</h3>
    <p class="verdict">${state(tone, capital(word))}</p><p>${detail}</p></article>`;
}

const COMPARED = {
  'all-fail': 'that every target fails',
  differing: 'on which the targets differ',
  'none-checked': 'that no target was checked against',
};

function comparison(report: Report): Content {
  const targets = report.targets.filter(({ requirements }) => requirements.length > 0);
  if (targets.length < 2) return false;
  const rows = requirementRows(targets).map(({ cells }) => cells.flatMap((cell) => cell?.status ?? []));
  const tiles = Object.entries(COMPARED).map(([show, words]) => {
    const { length } = rows.filter((statuses) => COMPARISONS[show]?.holds(statuses, targets.length));
    return inPage(filtered('requirements', { show }), markup`<b>${counted(length, 'requirement')}</b> ${words}`);
  });
  return markup`<div class="cards compared">${tiles}</div>`;
}

export function verdictSection(report: Report): Section {
  const cards = [...report.targets.map((target) => card(target, report)), ...absences(report).map(absenceCard)];
  const body = markup`<div class="cards${isMany(report) && ' many'}">${cards}</div>${comparison(report)}`;
  return { id: 'verdicts', title: 'Verdicts', body };
}

function changeItem(change: ChangeSet['changes'][number], target: TargetResult): Markup {
  const { requirement = '', signature = '' } = change;
  const finding = findingWith(target, { requirement, signature });
  const subject = markup`<code>${change.subject}</code>`;
  return markup`<li>${chip(change.word, change.tone)}<div>
    ${finding ? inPage(findingAnchor(target, finding), subject) : subject}
    <span>${prose(change.message)}</span>${change.note && markup` <span class="quiet">Note: ${prose(change.note)}</span>`}</div></li>`;
}

function changeList({ title, changes }: ChangeSet, target: TargetResult, inView: number): Markup {
  const items = changes.map((change) => changeItem(change, target));
  const rest = items.slice(inView);
  return markup`<div class="panel changes"><h3>${target.name} <span class="quiet">${title}</span></h3>
    <ul>${items.slice(0, inView)}</ul>
    ${rest.length > 0 && markup`<details><summary>${rest.length} more</summary><ul>${rest}</ul></details>`}</div>`;
}

export function changeSection({ targets }: Report): Section | undefined {
  const sets = targets.filter(checkedAnything).flatMap((target) => changeSets(target).map((set) => ({ target, set })));
  if (sets.length === 0) return undefined;
  const changed = sets.filter(({ set }) => set.changes.length > 0);
  const same = sets
    .filter(({ set }) => set.changes.length === 0)
    .map(({ target, set }) => `${target.name}: ${isPartial(target) ? 'nothing new' : 'no change'} ${set.title}`);
  const body = [
    changed.map(({ target, set }) => changeList(set, target, changed.length > COLUMNS ? 1 : CHANGES_IN_VIEW)),
    same.map((text) => markup`<p class="quiet">${text}.</p>`),
  ];
  return { id: 'changes', title: 'Changes', body };
}
