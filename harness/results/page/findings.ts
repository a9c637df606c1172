/** The findings of all targets in one list, each with all that it takes to understand it and to see it again. */

import { counted, day, prose } from '../../text/words.ts';
import { failuresIn } from '../failures.ts';
import { firstSeenOf, notesOf, requirementOf } from '../render/finding-facts.ts';
import { frameText } from '../render/frames.ts';
import { type Content, type Markup, markup } from '../render/markup.ts';
import type { Failure } from '../results.ts';
import { isBinding } from '../verdict.ts';
import { evidence } from './evidence.ts';
import {
  encoded,
  failureKey,
  findingAnchor,
  inPage,
  operationInReference,
  requirementAnchor,
  requirementInReference,
} from './links.ts';
import { chip, joined, type Report, type Section, state } from './parts.ts';
import { identitiesOf, type Ranked, tellsNews } from './ranking.ts';
import { replayView } from './replay.ts';

/** The evidence of further findings is in a `noscript`, which a browser that runs the script skips over as plain text. */
const PARSED_AT_ONCE = 150;

type Piece = (ranked: Ranked, report: Report) => Content;

/** What stands beside a finding's message in the list. The legend explains each. */
const TAGS: Piece[] = [
  ({ finding }) => {
    const firstSeen = firstSeenOf(finding);
    return firstSeen && markup`<span class="small quiet">since ${day(firstSeen)}</span>`;
  },
  ({ target, news }) => tellsNews(target) && chip(news, news === 'new' ? 'bad' : 'quiet'),
  ({ masks }) => masks.length > 0 && chip(`masks ${masks.length}`, 'warn'),
  ({ finding: { alsoIn } }) => alsoIn.length > 0 && chip(counted(alsoIn.length + 1, 'symptom')),
  ({ finding }) => isUndecided(finding) && chip('blame unsure', 'warn'),
  ({ finding }) => finding.flaky && chip('flaky', 'warn'),
  ({ finding }) => finding.kind !== 'mismatch' && chip(finding.kind, 'warn'),
  ({ finding }) => chip(finding.level),
];

const requirementLink = (id: string): Content => inPage(requirementAnchor(id), markup`<code>${id}</code>`);

const isUndecided = ({ suspects = [] }: Failure): boolean => suspects.length > 1;

function operationLinks(names: string[], { target }: Ranked, { references }: Report): Content {
  const reference = references.get(target.spec.digest);
  return joined([...new Set(names)].map((name) => operationInReference(reference, target, name)));
}

/** The lines between the requirement and the trace, by their labels. */
const FACTS: Record<string, Piece> = {
  Operation: (ranked, report) => {
    const names = failuresIn(ranked.finding).map(({ operation }) => operation);
    return !isUndecided(ranked.finding) && operationLinks(names, ranked, report);
  },
  Suspects: (ranked, report) =>
    isUndecided(ranked.finding) && [
      operationLinks(ranked.finding.suspects ?? [], ranked, report),
      ', the likeliest first',
    ],
  'Shows in': ({ finding: { excuses, operation } }) => {
    if (!excuses || (excuses.when.length === 0 && excuses.operation === operation)) return false;
    const conditions = excuses.when.map((condition) => markup`<code>${condition}</code>`);
    return [
      markup`<code>${excuses.operation}</code>`,
      conditions.length > 0 && [' when ', joined(conditions, ' and ')],
    ];
  },
  Place: ({ finding: { place } }) => place && markup`<code>${frameText(place)}</code>`,
  'Leads to': ({ finding: { symptoms = [] } }) => symptoms.length > 0 && symptoms.map(prose).join('; '),
  'Also fails': ({ finding }) => {
    const others = new Set(finding.alsoIn.flatMap(({ requirement }) => requirement ?? []));
    others.delete(finding.requirement);
    return others.size > 0 && joined([...others].map(requirementLink));
  },
  Masks: ({ masks }) => masks.length > 0 && joined(masks.map(({ id }) => requirementLink(id))),
  Note: ({ finding }) => notesOf(finding).map(prose).join(' ') || false,
};

function requirementView({ target, finding }: Ranked, { references, targets }: Report): Content {
  const requirement = requirementOf(target, finding);
  if (!requirement) return false;
  const { id, says, source } = requirement;
  const citation = [
    source && markup`<cite>${prose(source)}</cite>`,
    requirementInReference(references.get(target.spec.digest), id, 'In the reference'),
    inPage(requirementAnchor(id), targets.length > 1 ? 'On each target' : 'In the table'),
  ];
  return markup`<blockquote><p>${prose(says)}</p><p class="small quiet">${joined(citation, ' · ')}</p></blockquote>`;
}

function otherSymptom(failure: Failure, { target, finding }: Ranked): Markup {
  return markup`<details class="also"><summary>Also${failure.requirement && markup` under <code>${failure.requirement}</code>`}: ${prose(failure.message)} ${(target.baseline ?? target.previous) && !(failure.known ?? failure.old) && chip('new', 'bad')}</summary>${evidence(failure, finding)}</details>`;
}

function findingView(ranked: Ranked, index: number, report: Report): Markup {
  const { target, finding, news } = ranked;
  const tone = isBinding(finding.level, report.strict) ? 'bad' : 'warn';
  const identities = identitiesOf(finding);
  const keys = identities.map(({ requirement, signature }) => failureKey(target, requirement, signature));
  const requirements = [...new Set(identities.map(({ requirement }) => encoded(requirement)))];
  const facts = Object.entries(FACTS).map(([label, fact]) => {
    const content = fact(ranked, report);
    return content && markup`<dt>${label}</dt><dd>${content}</dd>`;
  });
  const body = [
    evidence(finding, finding),
    finding.alsoIn.map((failure) => otherSymptom(failure, ranked)),
    replayView(ranked, index),
  ];
  const tags = TAGS.map((tag) => tag(ranked, report));
  return markup`<details class="finding" id="${findingAnchor(target, finding)}" data-keys="${keys.join(' ')}" data-requirements="${requirements.join(' ')}"
    data-of="${target.name}" data-level="${finding.level}" data-kind="${finding.kind}" data-news="${news}">
    <summary><span class="what">${state(tone, markup`<code>${finding.requirement}</code>`)} <span>${prose(finding.message)}</span></span>
    <span class="tags">${joined(tags, ' ')}</span>${report.targets.length > 1 && markup`<span class="whose">${target.name}</span>`}</summary>
    <div class="inside">${requirementView(ranked, report)}<dl class="facts">${facts}</dl>${index < PARSED_AT_ONCE ? body : markup`<noscript>${body}</noscript>`}</div></details>\n`;
}

export function findingSection(report: Report): Section | undefined {
  const { ranked } = report;
  if (ranked.length === 0) return undefined;
  return {
    id: 'findings',
    title: 'Findings',
    lede: 'Start at the top: new ones come first, then by level, then by how many requirements each one masks.',
    body: markup`<p class="small quiet" id="found" role="status">${counted(ranked.length, 'finding')}.</p>
      <div class="list">${ranked.map((each, index) => findingView(each, index, report))}</div>
      <button type="button" id="more" hidden></button>`,
  };
}
