/** Marks the place where what a call did parts from what it should have done. */
import { visibleLines } from '../../text/words.ts';
import { type Content, markup } from '../render/markup.ts';

/** What the oracle says after a long list: the first wrong element, or those that are missing or extra. */
const REMARK = /(?<=; )(?:\[\d+\] is |missing: |extra: ).*/s;

function words(text: string): string[] {
  return text.match(/-?[\p{L}\p{N}_.]+|./gsu) ?? [];
}

function isInList(before: string[]): boolean {
  const count = (bracket: string): number => before.filter((word) => word === bracket).length;
  return count('[') > count(']');
}

function marked(own: string[], start: number, end: number): Content {
  if (start >= end) return own.join('');
  return markup`${own.slice(0, start).join('')}<mark>${own.slice(start, end).join('')}</mark>${own.slice(end).join('')}`;
}

/** In a list that is the first element to differ, and elsewhere all that lies between a common start and end. */
function difference(own: string[], others: string[]): Content {
  const shortest = Math.min(own.length, others.length);
  let start = 0;
  while (start < shortest && own[start] === others[start]) start++;
  if (start === 0) return own.join('');
  if (isInList(own.slice(0, start))) {
    // Where the other list has ended, the difference is the element after the comma.
    const at = own[start] === ',' ? start + 2 : start;
    return marked(own, at, Math.min(at + 1, own.length));
  }
  let end = 0;
  while (start + end < shortest && own.at(-1 - end) === others.at(-1 - end)) end++;
  return marked(own, start, own.length - end);
}

export function contrast(failure: { expected: string; actual: string }): { expected: Content; actual: Content } {
  const [expected = '', actual = ''] = [failure.expected, failure.actual].map((it) => visibleLines(it).join('\n'));
  const remark = REMARK.exec(actual);
  if (remark) return { expected, actual: markup`${actual.slice(0, remark.index)}<mark>${remark[0]}</mark>` };
  return { expected: difference(words(expected), words(actual)), actual: difference(words(actual), words(expected)) };
}
