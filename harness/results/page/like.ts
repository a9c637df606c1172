/** What a comparison with another implementation left out. */
import { type Content, type Markup, markup } from '../render/markup.ts';
import type { Likeness, TargetResult } from '../results.ts';
import { operationInReference } from './links.ts';
import { joined, type Report, type Section } from './parts.ts';

function panel(target: TargetResult, like: Likeness, { references }: Report): Markup {
  const link = (operation: string) => operationInReference(references.get(target.spec.digest), target, operation);
  const outputs = (list: Likeness['unstable']): Content[] =>
    list.map(({ operation, output }) =>
      output ? [markup`<code>${output}</code> of `, link(operation)] : ['whether ', link(operation), ' fails'],
    );
  const lists: [why: string, items: Content[]][] = [
    [`${like.name} does not agree with itself on these`, outputs(like.unstable)],
    ['These differ only in rounding', outputs(like.rounded)],
    [
      `${like.name} does not survive these, so they are outside the contract`,
      like.outsideContract.map(({ operation, how, example }) =>
        joined([link(operation), [how, markup`<pre class="quiet">${example}</pre>`]], ': '),
      ),
    ],
  ];
  const shown = lists
    .filter(([, items]) => items.length > 0)
    .map(([why, items]) => markup`<p>${why}:</p><ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`);
  return markup`<div class="panel like" data-target="${target.name}"><h3>${target.name} <span class="quiet">against ${like.name}</span></h3>
    ${shown.length > 0 ? shown : markup`<p>Nothing was left out of the calls that were made.</p>`}</div>`;
}

export function likeSection(report: Report): Section | undefined {
  const panels = report.targets.flatMap((target) => (target.like ? [panel(target, target.like, report)] : []));
  if (panels.length === 0) return undefined;
  return {
    id: 'like',
    title: 'Not compared',
    lede: 'Each call was made on another implementation too. What is listed here was not held against the target.',
    body: panels,
  };
}
