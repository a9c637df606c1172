/** The top of the page: how each target stands, and what changed. */

import { prose, visibleLines } from '../../text/words.ts';
import { failuresIn } from '../failures.ts';
import { type Absence, absences } from '../render/absences.ts';
import { type ChangeSet, changeSets } from '../render/changes.ts';
import { orderedFindings } from '../render/finding-facts.ts';
import { type Markup, markup } from '../render/markup.ts';
import { effort, isPartial, standing } from '../render/overview.ts';
import type { Results, TargetResult } from '../results.ts';
import { checkedAnything } from '../verdict.ts';
import { chip, findingAnchor, type Section, state, statusBar, tallyView } from './parts.ts';

const CHANGES_IN_VIEW = 6;

function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function aside(title: string, text: string | undefined): Markup | undefined {
  if (text === undefined) return undefined;
  return markup`<details class="small"><summary>${state('warn', title)}</summary><pre>${text}</pre></details>`;
}

function card(target: TargetResult, { spec, targets }: Results): Markup {
  const { tone, word, baseline, detail } = standing(target);
  const [first] = orderedFindings(target);
  const why = first
    ? markup`<a href="#${findingAnchor(targets, target, first)}">${capital(detail)}</a>`
    : capital(detail);
  const verdictTone = target.verdict === 'conforms' ? 'good' : word === 'inconclusive' ? 'warn' : 'bad';
  // Where there is a baseline, how the run stands to it is the news.
  const [lead, changes] =
    baseline && target.verdict !== 'inconclusive' && !target.interrupted ? baseline.split(': ') : [];
  const facts = [
    target.spec.version !== spec.version && `${target.spec.name} ${target.spec.version}`,
    target.seed !== undefined && `seed ${target.seed}`,
    effort(target),
  ];
  const body =
    target.startError === undefined
      ? markup`<p>${lead && markup`${state(verdictTone, capital(word))} · `}${why}</p>${target.requirements.length > 0 && statusBar(target.requirements)}
        <p class="small">${tallyView(target.requirements)}</p><p class="small quiet">${facts.filter(Boolean).join(' · ')}</p>`
      : markup`<pre>${visibleLines(detail).join('\n')}</pre>`;
  return markup`<article class="card edge-${tone}"><h3>${target.name}</h3>
    <p class="verdict">${state(lead ? tone : verdictTone, capital(lead || word))}</p>
    ${changes && markup`<p class="${tone}"><b>${changes}</b></p>`}${body}
    ${aside('Expressions of the spec failed', target.specErrors?.join('\n\n'))}${aside('The error in Plumbline', target.harnessError)}</article>`;
}

function absenceCard({ name, tone, word, detail }: Absence): Markup {
  return markup`<article class="card edge-${tone}"><h3>${name}</h3>
    <p class="verdict">${state(tone, capital(word))}</p><p>${detail}</p></article>`;
}

export function verdictSection(results: Results): Section {
  const cards = [...results.targets.map((target) => card(target, results)), ...absences(results).map(absenceCard)];
  return { id: 'verdicts', title: 'Verdicts', body: markup`<div class="cards">${cards}</div>` };
}

function changeItem(change: ChangeSet['changes'][number], target: TargetResult, targets: TargetResult[]): Markup {
  const finding = target.findings.find(
    (found) =>
      found.requirement === change.requirement && failuresIn(found).some((f) => f.signature === change.signature),
  );
  const subject = markup`<code>${change.subject}</code>`;
  return markup`<li>${chip(change.word, change.tone)}<div>
    ${finding ? markup`<a href="#${findingAnchor(targets, target, finding)}">${subject}</a>` : subject}
    <span>${prose(change.message)}</span>${change.note && markup` <span class="quiet">Note: ${prose(change.note)}</span>`}</div></li>`;
}

function changeList({ title, changes }: ChangeSet, target: TargetResult, targets: TargetResult[]): Markup {
  const items = changes.map((change) => changeItem(change, target, targets));
  const rest = items.slice(CHANGES_IN_VIEW);
  return markup`<div class="panel changes"><h3>${target.name} <span class="quiet">${title}</span></h3>
    <ul>${items.slice(0, CHANGES_IN_VIEW)}</ul>
    ${rest.length > 0 && markup`<details><summary>${rest.length} more</summary><ul>${rest}</ul></details>`}</div>`;
}

export function changeSection({ targets }: Results): Section | undefined {
  const sets = targets.filter(checkedAnything).flatMap((target) => changeSets(target).map((set) => ({ target, set })));
  if (sets.length === 0) return undefined;
  const changed = sets.filter(({ set }) => set.changes.length > 0);
  const same = sets
    .filter(({ set }) => set.changes.length === 0)
    .map(({ target, set }) => `${target.name}: ${isPartial(target) ? 'nothing new' : 'no change'} ${set.title}`);
  const body = [
    changed.map(({ target, set }) => changeList(set, target, targets)),
    same.map((text) => markup`<p class="quiet">${text}.</p>`),
  ];
  return { id: 'changes', title: 'Changes', body };
}
