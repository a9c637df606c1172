/** Marks the place where what a call did parts from what it should have done. */
import { visibleLines } from '../../text/words.ts';
import { type Content, markup } from '../render/markup.ts';

/** What the oracle says after a long list: the first wrong element, or those that are missing or extra. */
const REMARK = /; ((?:\[\d+\] is |missing: |extra: ).*)/s;

function words(text: string): string[] {
  return text.match(/-?[\p{L}\p{N}_.]+|./gsu) ?? [];
}

function marked(own: string[], start: number, end: number): Content {
  if (start >= Math.min(end, own.length)) return own.join('');
  return markup`${own.slice(0, start).join('')}<mark>${own.slice(start, end).join('')}</mark>${own.slice(end).join('')}`;
}

/** The word is a part of a long string, so the mark starts at its first wrong character. */
function inString(own: string[], at: number, other = ''): Content {
  const word = [...(own[at] ?? '')];
  const wrong = word.findIndex((character, index) => character !== [...other][index]);
  const split = wrong < 0 ? word.length : wrong;
  const parts = own.toSpliced(at, 1, word.slice(0, split).join(''), ...word.slice(split));
  return marked(parts, at + 1, at + 2);
}

/** In a list or a string that is the first place to differ, and elsewhere all between a common start and end. */
function difference(own: string[], others: string[]): Content {
  const shortest = Math.min(own.length, others.length);
  let start = 0;
  while (start < shortest && own[start] === others[start]) start++;
  if (start === 0 || start === own.length) return own.join('');
  const count = (sign: string): number => own.slice(0, start).filter((word) => word === sign).length;
  if (count('"') % 2 === 1) return inString(own, start, others[start]);
  if (count('[') > count(']')) {
    // Where the other list has ended, the difference is the element after the comma.
    const at = own[start] === ',' ? start + 2 : start;
    return marked(own, at, at + 1);
  }
  let end = 0;
  while (start + end < shortest && own.at(-1 - end) === others.at(-1 - end)) end++;
  return marked(own, start, own.length - end);
}

export function contrast(failure: { expected: string; actual: string }): { expected: Content; actual: Content } {
  const [expected = '', whole = ''] = [failure.expected, failure.actual].map((it) => visibleLines(it).join('\n'));
  const found = REMARK.exec(whole);
  const actual = whole.slice(0, found?.index);
  const remark = found && markup`; <mark>${found[1]}</mark>`;
  // Where the order is free, or the wrong element is cut away, the first place to differ is not the one at fault.
  if (remark && (!found[1]?.startsWith('[') || /, … [^[]/.test(actual))) return { expected, actual: [actual, remark] };
  const about = expected.startsWith('about ') ? 'about ' : '';
  const wanted = words(expected.slice(about.length));
  return {
    expected: [about, difference(wanted, words(actual))],
    actual: [difference(words(actual), wanted), remark ?? false],
  };
}
