/** Each finding, with all that it takes to understand it and to see it again. */

import { counted, day, prose, visible, visibleLines } from '../../text/words.ts';
import { isKnown } from '../failures.ts';
import { firstSeenOf, notesOf, orderedFindings, requirementOf } from '../render/finding-facts.ts';
import { type Content, type Markup, markup } from '../render/markup.ts';
import { type Fold, foldedLines, type Nature, type TraceLine } from '../render/trace-lines.ts';
import type { Failure, Finding, Results, TargetResult } from '../results.ts';
import { isBinding } from '../verdict.ts';
import { chip, findingAnchor, type Section, state } from './parts.ts';

/** More findings than this start folded, so that the list can be scanned. */
const UNFOLDED = 3;

function words(text: string): string[] {
  return (
    visibleLines(text)
      .join('\n')
      .match(/[\p{L}\p{N}_.]+|./gsu) ?? []
  );
}

/** The text with the part that the other text lacks marked, when the two start alike. */
function contrast(text: string, other: string): Content {
  const [own, others] = [words(text), words(other)];
  const shortest = Math.min(own.length, others.length);
  let start = 0;
  while (start < shortest && own[start] === others[start]) start++;
  let end = 0;
  while (start + end < shortest && own.at(-1 - end) === others.at(-1 - end)) end++;
  const middle = own.slice(start, own.length - end).join('');
  if (start === 0 || middle === '') return own.join('');
  return markup`${own.slice(0, start).join('')}<mark>${middle}</mark>${own.slice(own.length - end).join('')}`;
}

function callView({ number, text, role, remark }: TraceLine): Markup {
  return markup`<li class="${role}" value="${number}"><code>${text}</code>${remark && markup`<span class="remark">${remark}</span>`}</li>`;
}

function foldView({ summary, lines }: Fold): Markup {
  return markup`<li class="fold"><details><summary>${summary}</summary><ol>${lines.map(callView)}</ol></details></li>`;
}

function evidence({ trace, expected, actual, output }: Failure, nature: Nature): Markup {
  const calls = foldedLines(trace, nature).map((it) => ('summary' in it ? foldView(it) : callView(it)));
  const printed = output?.trim() ? visibleLines(output) : [];
  return markup`${calls.length > 0 && markup`<ol class="trace" aria-label="Trace">${calls}</ol>`}
    <div class="pair"><div class="expected"><h4>Expected</h4><pre>${contrast(expected, actual)}</pre></div>
    <div class="actual"><h4>Actual</h4><pre>${contrast(actual, expected)}</pre></div></div>
    ${printed.length > 0 && markup`<details${printed.length <= 8 && markup` open`}><summary>Printed ${counted(printed.length, 'line')}</summary><pre class="output" tabindex="0">${printed.join('\n')}</pre></details>`}`;
}

function again({ replay, reproducer }: Finding): Content {
  // Encoding each segment leaves no way to name a scheme or a host.
  const path = reproducer?.split('/').map((segment) => encodeURIComponent(visible(segment)));
  return [
    replay &&
      markup`<div class="command"><h4>Replay</h4><code>${visible(replay)}</code><button type="button" class="copy scripted">Copy</button></div>`,
    path &&
      markup`<div class="command"><h4>In C</h4><a href="./${path.join('/')}"><code>${reproducer}</code></a></div>`,
  ];
}

function findingView(finding: Finding, target: TargetResult, results: Results, open: boolean): Markup {
  const requirement = requirementOf(target, finding);
  const firstSeen = firstSeenOf(finding);
  const tone = isBinding(finding.level, results.strict) ? 'bad' : 'warn';
  const others = finding.alsoIn.map(
    (failure) =>
      markup`<details class="also"><summary>Also: ${prose(failure.message)} ${target.baseline && !failure.known && chip('new', 'bad')}</summary>${evidence(failure, finding)}</details>`,
  );
  return markup`<details class="finding" id="${findingAnchor(results.targets, target, finding)}"${open && markup` open`}>
    <summary><span class="what">${state(tone, markup`<code>${finding.requirement}</code>`)} <span>${prose(finding.message)}</span></span>
    <span class="tags">${firstSeen && markup`<span class="small quiet">since ${day(firstSeen)}</span>`}
    ${target.baseline && (isKnown(finding) ? chip('known') : chip('new', 'bad'))} ${finding.flaky && chip('flaky', 'warn')} ${finding.kind !== 'mismatch' && chip(finding.kind, 'warn')} ${chip(finding.level)}</span></summary>
    <div class="inside">
    ${requirement?.says && markup`<blockquote>${prose(requirement.says)} <cite>${prose(requirement.source)}</cite></blockquote>`}
    ${notesOf(finding).map((note) => markup`<p><b>Note:</b> ${prose(note)}</p>`)}
    ${evidence(finding, finding)}${again(finding)}${others}</div></details>\n`;
}

export function findingSection(results: Results): Section | undefined {
  const lists = results.targets
    .filter(({ findings }) => findings.length > 0)
    .map((target) => {
      const findings = orderedFindings(target);
      const fresh = findings.filter((finding) => !isKnown(finding));
      const open = fresh.length <= UNFOLDED ? fresh : fresh.slice(0, 1);
      return markup`<h3>${target.name} <span class="quiet">${counted(findings.length, 'finding')}</span></h3>
        <div class="list">${findings.map((finding) => findingView(finding, target, results, open.includes(finding)))}</div>`;
    });
  return lists.length > 0 ? { id: 'findings', title: 'Findings', body: lists } : undefined;
}
