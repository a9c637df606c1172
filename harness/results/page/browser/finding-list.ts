/** Narrows the list of findings, and opens those that the address names. */
import type { View } from './address.ts';
import { all, one, searchTerms, show } from './dom.ts';

/** Further findings wait behind a button, so that the sections below stay within reach. */
const FINDINGS_IN_VIEW = 25;

/** More findings than this start folded but for the first, so that the list can be scanned. */
const UNFOLDED = 3;

const listed = (names = ''): string[] => names.split(' ').map(decodeURIComponent);

const findingItems = all<HTMLDetailsElement>('.finding').map((element) => ({
  element,
  keys: listed(element.dataset.keys),
  requirements: listed(element.dataset.requirements),
  text: undefined as string | undefined,
}));

type Item = (typeof findingItems)[number];

/** The lead of a finding varies with the seed, so any of its failures finds it. */
const itemsByKey = new Map(findingItems.flatMap((item) => item.keys.map((key) => [key, item] as const)));

export const findingAt = (key: string): HTMLDetailsElement | undefined => itemsByKey.get(key)?.element;

/** The findings that the same target has under the same requirement. Another seed may put the blame elsewhere. */
export function keysNear(key: string): string[] {
  return findingItems
    .filter(({ element, requirements }) => requirements.some((id) => key.startsWith(`${element.dataset.of}/${id}/`)))
    .map(({ element }) => keyOfFinding(element));
}

export const keyOfFinding = (element: HTMLElement): string => listed(element.dataset.keys)[0] ?? '';

/** Far down a long list, a finding's evidence is left as text until it is wanted. */
export function unpack(finding: HTMLElement): void {
  const packed = finding.querySelector('noscript');
  if (packed) packed.outerHTML = packed.textContent ?? '';
}

function wordsOf(item: Item): string {
  item.text ??= all(':scope > summary, blockquote > :first-child, cite, dd', item.element)
    .map(({ textContent }) => textContent)
    .join(' ')
    .toLowerCase();
  return item.text;
}

function chosenFindings({ filters }: View): Item[] {
  const targets = filters.getAll('target');
  const wanted = ['level', 'kind', 'news'].filter((name) => filters.has(name));
  return findingItems.filter(
    ({ element: { dataset } }) =>
      (targets.length === 0 || targets.includes(dataset.of ?? '')) &&
      wanted.every((name) => dataset[name] === filters.get(name)),
  );
}

/** Under a filter that only findings can meet, the requirements that have such a finding. */
export function requirementsWithFindings(view: View): Set<string> | undefined {
  if (!view.filters.has('kind') && !view.filters.has('news')) return undefined;
  return new Set(chosenFindings(view).flatMap(({ requirements }) => requirements));
}

export function showFindings(view: View, limit = FINDINGS_IN_VIEW): void {
  if (findingItems.length === 0) return;
  const terms = searchTerms(view.filters.get('search') ?? '');
  const matches = chosenFindings(view).filter((item) => terms.every((term) => wordsOf(item).includes(term)));
  const fresh = matches.filter(({ element }) => element.dataset.news === 'new');
  const open = new Set(
    view.findings?.map((key) => itemsByKey.get(key)) ?? (fresh.length <= UNFOLDED ? fresh : fresh.slice(0, 1)),
  );
  const shown = new Set(matches.slice(0, limit));
  for (const item of findingItems) {
    show(item.element, shown.has(item) || open.has(item));
    if (item.element.open !== open.has(item)) item.element.open = open.has(item);
  }
  const [count, total] = [matches.length, findingItems.length].map((number) => number.toLocaleString('en-US'));
  const noun = findingItems.length === 1 ? 'finding' : 'findings';
  one('#found').textContent =
    matches.length === 0 ? 'No finding matches.' : `${count === total ? total : `${count} of ${total}`} ${noun}.`;
  const more = one('#more');
  show(more, matches.length > limit);
  more.textContent = `Show all ${count}`;
}
