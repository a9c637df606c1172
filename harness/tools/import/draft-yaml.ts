/** Lays a draft out as a person would: what fits on a line goes on one, and the big parts stand apart. */
import {
  Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  type Pair,
  Scalar,
  visit,
  type YAMLSeq,
} from 'yaml';
import { byReason, type Draft, Guess, type LeftOut } from './draft.ts';

const WIDTH = 110;
/** Sections whose entries mean something even when they are empty. */
const SECTIONS = ['handles', 'errors', 'structs', 'enums', 'callbacks', 'state', 'shared', 'domains', 'operations'];
const NEVER_FLOW = ['cases', 'also'];

function pruned(value: unknown, keepEmpty = false): unknown {
  if (value instanceof Guess) return new Guess(pruned(value.value, true), value.why);
  if (Array.isArray(value)) return value.length > 0 ? value.map((item) => pruned(item)) : undefined;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, pruned(item, key === 'fields')] as const);
  const kept = entries.filter(([, item]) => item !== undefined);
  return kept.length > 0 || keepEmpty ? Object.fromEntries(kept) : undefined;
}

const oneLine = (text: string): string => text.replace(/[\p{C}\s]+/gu, ' ');

function isCommented(node: unknown): boolean {
  const values = isMap(node) ? node.items.map(({ value }) => value) : isSeq(node) ? node.items : [];
  return values.some((value) => isNode(value) && (Boolean(value.comment) || isCommented(value)));
}

/** A comment follows a value that takes one line, and stands above the key of any other. */
function placeComment(_: unknown, { key, value }: Pair): void {
  if (!isCollection(value) || value.flow || !value.comment || !isNode(key)) return;
  [key.commentBefore, value.comment] = [value.comment, undefined];
}

function layOut(node: unknown, key: string, column: number): void {
  if (isScalar(node) && key === 'doc' && typeof node.value === 'string') {
    const lines = node.value.split('\n');
    const isProse = lines.every((line, index) => (index % 2 === 0 ? /^\S/.test(line) : line === ''));
    if (lines.length > 1 || column + node.value.length > WIDTH) {
      node.type = isProse ? Scalar.BLOCK_FOLDED : Scalar.BLOCK_LITERAL;
    }
  }
  if (!isCollection(node)) return;
  // JSON is about as long as flow style: it has quotes where that has spaces.
  const json = JSON.stringify(node);
  const fits = column + key.length + json.length < WIDTH && !json.includes('\\n');
  if (fits && !NEVER_FLOW.includes(key) && !isCommented(node)) node.flow = true;
  else if (isSeq(node) && node.items.every((item) => isScalar(item) && /^\w+$/.test(String(item.value))))
    node.flow = true;
  else if (isSeq(node)) for (const item of node.items) layOut(item, '', column + 2);
  else if (isMap(node)) for (const pair of node.items) layOut(pair.value, String(pair.key), column + 2);
}

/** The library pads `[ a ]` whenever it pads `{ a: b }`. */
function unpad(list: YAMLSeq): void {
  const usual = list.toString.bind(list);
  if (list.flow || list.items.every(isScalar))
    list.toString = (context, ...rest) => usual(context && { ...context, flowCollectionPadding: '' }, ...rest);
}

export function yamlText(document: Document): string {
  visit(document, { Seq: (_, list) => unpad(list) });
  return document.toString({ lineWidth: WIDTH + 10 });
}

function leftOutComment(leftOut: LeftOut[]): string {
  const lines = (names: string[]) => oneLine(names.join(', ')).match(/\S.{0,100}(?=\s|$)|\S+/g) ?? [];
  return byReason(leftOut)
    .flatMap(([reason, names]) => [` Left out: ${oneLine(reason)}`, ...lines(names).map((line) => `   ${line}`)])
    .join('\n');
}

export function draftYaml(draft: Draft, leftOut: LeftOut[] = []): string {
  const entries = Object.entries(draft).map(([key, value]) => {
    if (!SECTIONS.includes(key)) return [key, pruned(value)];
    const section = Object.entries(value ?? {}).map(([name, entry]) => [name, pruned(entry, true)]);
    return [key, section.length > 0 ? Object.fromEntries(section) : undefined];
  });
  const document = new Document();
  const nodeOf = (value: unknown): Node => document.createNode(value, marking, { aliasDuplicateObjects: false });
  const marking = (_: unknown, value: unknown): unknown =>
    value instanceof Guess ? Object.assign(nodeOf(value.value), { comment: ` guess: ${oneLine(value.why)}` }) : value;
  document.contents = nodeOf(Object.fromEntries(entries));
  for (const { key, value } of isMap(document.contents) ? document.contents.items : []) {
    if (!SECTIONS.includes(String(key)) || !isMap(value)) {
      layOut(value, String(key), 0);
      continue;
    }
    (key as Node).spaceBefore = true;
    value.items.forEach((pair, index) => {
      layOut(pair.value, String(pair.key), 2);
      if (index > 0 && String(key) === 'operations') (pair.key as Node).spaceBefore = true;
    });
  }
  visit(document, { Pair: placeComment });
  document.comment = leftOutComment(leftOut) || null;
  return yamlText(document);
}
