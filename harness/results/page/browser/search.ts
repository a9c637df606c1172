/** The reference's search: by name first, then by what the text says. */
import { all, focusOnSlash, one, searchTerms, show } from './dom.ts';

const MOST_HITS = 40;

const searchBox = one<HTMLInputElement>('.search input');
const hitList = one('#hits');

interface Entry {
  id: string;
  kind: string;
  name: string;
  summary: string;
  text: string;
}

let entries: Entry[] | undefined;

/** An operation's requirements are entries of their own, and its model is for those who unfold it. */
function entryOf(element: HTMLElement): Entry {
  const { kind = '', name = '' } = element.dataset;
  const own = all(':scope > :not(h3, .cases, .model, .uses, .label)', element);
  const text = own.map(({ textContent }) => textContent).join(' ');
  const summary = element.querySelector(':scope > p:not(.change), :scope > td:last-child')?.textContent ?? '';
  return { id: element.id, kind, name, summary, text: `${name} ${text}`.toLowerCase() };
}

function hitsFor(terms: string[]): Entry[] {
  entries ??= all('[data-name]').map(entryOf);
  const distance = ({ id, name, summary }: Entry): number => {
    const holds = (text: string): boolean => terms.every((term) => text.toLowerCase().includes(term));
    const place = holds(name) ? 0 : holds(`${name} ${summary}`) ? 1 : 2;
    const isModel = id.startsWith('model:') && name.toLowerCase() !== terms.join(' ');
    return 1000 * (isModel ? place + 3 : place) + name.length;
  };
  return entries
    .filter(({ text }) => terms.every((term) => text.includes(term)))
    .sort((a, b) => distance(a) - distance(b));
}

function element(tag: string, properties: object, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function search(): void {
  const terms = searchTerms(searchBox.value);
  show(hitList, terms.length > 0);
  if (terms.length === 0) return;
  const hits = hitsFor(terms);
  const links = hits.slice(0, MOST_HITS).map(({ id, kind, name, summary }) => {
    const tag = element('span', { className: 'chip quiet' }, kind);
    return element('a', { href: `#${id}` }, element('b', {}, name), ' ', tag, element('small', {}, summary));
  });
  const count = hits.length > MOST_HITS ? `The first ${MOST_HITS} of ${hits.length}.` : `${hits.length} found.`;
  one('p', hitList).textContent = hits.length === 0 ? 'Nothing matches.' : count;
  one('div', hitList).replaceChildren(...links);
}

searchBox.addEventListener('input', search);
searchBox.addEventListener('focus', search);
addEventListener('click', ({ target }) => {
  if (target !== searchBox) show(hitList, false);
});
one('.search').addEventListener('keydown', (event) => {
  const stops = [searchBox, ...all('a', hitList)];
  const at = stops.indexOf(event.target as HTMLElement);
  if (event.key === 'Enter' && at === 0 && !hitList.hidden) stops[1]?.click();
  else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
    stops[at + (event.key === 'ArrowDown' ? 1 : -1)]?.focus();
  else if (event.key === 'Escape') {
    searchBox.focus();
    show(hitList, false);
  } else return;
  event.preventDefault();
});
focusOnSlash(searchBox);
