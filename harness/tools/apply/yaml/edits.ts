/** The smallest edits of a YAML file's text that change one node or one collection. */
import { isCollection, isMap, isPair, isScalar, type Node, type Pair, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import type { Edit } from '../../propose/sources/text-file.ts';
import { blockText, flowText } from './render.ts';
import type { Collection, Written } from './written.ts';

export type Item = Node | Pair<Node, Node | null>;

const TOKENS = /\w+|\W/g;
export const tokensOf = (text: string): string[] => text.match(TOKENS) ?? [];

const lineStart = (text: string, offset: number): number => (offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1);
const lineEnd = (text: string, offset: number): number => `${text}\n`.indexOf('\n', offset);
const columnOf = (text: string, offset: number): number => offset - lineStart(text, offset);
const startsLine = (text: string, offset: number): boolean => text.slice(lineStart(text, offset), offset).trim() === '';
const afterColon = (text: string, { key }: Pair<Node, unknown>): number => text.indexOf(':', key.range?.[1]) + 1;

function startOf(text: string, item: Item, parent: Collection): number {
  if (isPair(item)) return item.key.range?.[0] ?? 0;
  const start = item.range?.[0] ?? 0;
  return parent.flow ? start : text.lastIndexOf('-', start - 1);
}

/** Where its own text ends, before any comment. */
function endOf(text: string, item: Item): number {
  if (isPair(item)) return item.value ? endOf(text, item.value) : (item.key.range?.[1] ?? 0);
  const last = isCollection(item) && !item.flow ? item.items.at(-1) : undefined;
  if (last) return endOf(text, last as Item);
  let end = item.range?.[1] ?? 0;
  while (end > 0 && /\s/.test(text[end - 1] ?? '')) end--;
  return end;
}

function itemText(item: Item, parent: Collection, column: number): string {
  const content = isPair(item) ? Object.assign(new YAMLMap(), { items: [item] }) : [item];
  return parent.flow ? flowText(content) : blockText(content, column);
}

/** Gives a key or a value other text. Where only words change, its quotes and its line breaks stay. */
export function retext(written: Written, next: string): Edit[] {
  const { source, node, parent, pair } = written;
  const [start = 0, end = 0] = node.range ?? [];
  const [before, after] = [tokensOf(isScalar(node) ? String(node.source) : ''), tokensOf(next)];
  const isWord = (token = '') => /^\w/.test(token);
  const words = [...source.text.slice(start, end).matchAll(/\w+/g)];
  const onlyWords =
    before.length === after.length &&
    before.every((token, index) => token === after[index] || (isWord(token) && isWord(after[index]))) &&
    String(words.map(([word]) => word)) === String(before.filter(isWord));
  if (onlyWords) {
    return after.filter(isWord).flatMap((text, index) => {
      const { 0: word = '', index: at = 0 } = words[index] ?? {};
      return word === text ? [] : [{ start: start + at, end: start + at + word.length, text }];
    });
  }
  const scalar = Object.assign(new Scalar(next), { type: isScalar(node) ? node.type : undefined });
  if (pair?.key !== node) return replace(written, scalar);
  return [{ start, end, text: parent?.flow ? flowText([scalar]) : blockText(scalar) }];
}

/** Replaces an item of a list, or the value of the entry whose key or value this is. */
export function replace({ source: { text }, node, parent, pair }: Written, next: Node): Edit[] {
  if (!parent) return [];
  const item = pair ?? node;
  const [start, end] = [startOf(text, item, parent), endOf(text, item)];
  if (!pair) return [{ start, end, text: itemText(next, parent, columnOf(text, start)) }];
  const entry = { k: next };
  const whole = parent.flow ? flowText(entry) : blockText(entry, columnOf(text, start));
  return [{ start: afterColon(text, pair), end, text: whole.slice('k:'.length) }];
}

/** Removes items by index, and inserts others before an item or, at the collection's length, after the last. */
export function rearrange(written: Written, removed: Set<number>, inserted: Map<number, Item[]>): Edit[] {
  const { text } = written.source;
  const parent = written.node as Collection;
  const spans = parent.items.map((item) => ({ start: startOf(text, item, parent), end: endOf(text, item) }));
  const kept = spans.filter((_, index) => !removed.has(index));
  const [first, last] = [kept[0], kept.at(-1)];
  if (!first || !last) {
    const fresh = Object.assign(isMap(parent) ? new YAMLMap() : new YAMLSeq(), {
      items: [...inserted.values()].flat(),
    });
    const flow = parent.flow && (parent.items.length > 0 || written.parent?.flow || fresh.items.every(isShort));
    return replace(written, Object.assign(fresh, { flow }) as Node);
  }
  const column = columnOf(text, first.start);
  const newLine = `\n${' '.repeat(column)}`;
  const airy = kept.length > 1 && /\n *\n[^\n]*$/.test(text.slice(kept.at(-2)?.end, last.start));
  const between = !parent.flow ? `${airy ? '\n' : ''}${newLine}` : startsLine(text, first.start) ? `,${newLine}` : ', ';

  const removals = spans.flatMap(({ start, end }, index): Edit[] => {
    if (!removed.has(index)) return [];
    const following = spans[index + 1]?.start ?? end;
    if (parent.flow && start > last.start) return [{ start: spans[index - 1]?.end ?? start, end, text: '' }];
    if (parent.flow || (start < first.start && !startsLine(text, spans[0]?.start ?? 0)))
      return [{ start, end: following, text: '' }];
    const from = lineStart(text, start) - 1;
    const gap = text[from - 1] === '\n' && /^\n(\n|$)/.test(text.slice(lineEnd(text, end))) ? 1 : 0;
    return [
      from < 0
        ? { start: 0, end: lineEnd(text, end) + 1, text: '' }
        : { start: from - gap, end: lineEnd(text, end), text: '' },
    ];
  });
  const insertions = [...inserted].map(([index, items]): Edit => {
    const texts = items.map((item) => itemText(item, parent, column));
    const previous = spans.findLast((_, at) => at < index && !removed.has(at));
    const joint = !parent.flow && texts.every((each) => !each.includes('\n')) ? newLine : between;
    const start = !previous
      ? aboveComments(text, first.start)
      : parent.flow
        ? previous.end
        : lineEnd(text, previous.end);
    return { start, end: start, text: previous ? joint + texts.join(joint) : texts.join(joint) + joint };
  });
  return [...removals, ...insertions];
}

function isShort(item: unknown): boolean {
  const value = isPair(item) ? item.value : item;
  return isScalar(value) || (!isMap(value) && isCollection(value) && value.flow === true);
}

/** The comment lines above an item are its own. */
function aboveComments(text: string, start: number): number {
  const column = columnOf(text, start);
  let at = start;
  while (startsLine(text, at) && at > column) {
    const above = lineStart(text, at - column - 1);
    if (!text.startsWith(`${' '.repeat(column)}#`, above)) break;
    at = above + column;
  }
  return at;
}
