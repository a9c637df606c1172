import { isAlias, isMap, isScalar, isSeq, type ParsedNode, parseDocument, type YAMLError, type YAMLMap } from 'yaml';
import { type Diagnostics, shownSpot } from './diagnostics.ts';
import { limits } from './limits.ts';
import type { Source, Spot } from './source.ts';
import { type Entry, entriesOf, itemsOf, type Scalar, type Tree } from './tree.ts';

/** Gives nothing when the text is too broken to say more about. */
export function parseYaml(source: Source, diagnostics: Diagnostics): Tree | undefined {
  if (!plausible(source, diagnostics)) return undefined;
  // The library's own check for duplicate keys is quadratic.
  const document = parseDocument(source.text, { uniqueKeys: false, prettyErrors: false, schema: 'core' });
  const problems = [...document.errors, ...document.warnings].filter(({ code }) => code !== 'TAG_RESOLVE_FAILED');
  if (problems.length > 0) {
    reportSyntax(problems, source, diagnostics);
    return undefined;
  }
  const converter = new Converter(source, diagnostics);
  const tree = converter.convert(document.contents, 0, 0);
  return converter.broken ? undefined : tree;
}

/** Refuses early what the parser would be slow over, or would misread without a word. */
function plausible(source: Source, diagnostics: Diagnostics): boolean {
  const deep = farTooDeep(source.text);
  if (deep >= 0) diagnostics.report({ source, offset: deep }, 'too-deep');
  const spaced = /^ *(?:- +)*(?:\w+:|-)?\u00a0/m.exec(source.text);
  const space = spaced ? spaced.index + spaced[0].length - 1 : -1;
  if (space >= 0) diagnostics.report({ source, offset: space }, 'yaml-space', 'a no-break space');
  const fence = source.text.search(/^```/m);
  if (fence >= 0) {
    diagnostics.report(
      { source, offset: fence },
      'yaml-syntax',
      'this is a Markdown fence',
      'Keep only what is inside it.',
    );
  }
  return Math.max(deep, space, fence) < 0;
}

/** Brackets in quotes count here too, so the bound is generous. The exact one is applied to the parsed tree. */
function farTooDeep(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/[[\]{}()]|(?:[-?] ){100}/g)) {
    depth = Math.max(0, depth + ('[{('.includes(token) ? 1 : -1));
    if (token.length > 1 || depth > 10 * limits.nesting) return index;
  }
  return -1;
}

const QUOTE = 'Put the whole value in quotes';

function reportSyntax(problems: YAMLError[], source: Source, diagnostics: Diagnostics): void {
  const tab = problems.find(({ code }) => code === 'TAB_AS_INDENT');
  if (tab) {
    diagnostics.report({ source, offset: tab.pos[0] }, 'yaml-space', 'a tab');
    return;
  }
  let lastLine = -2;
  for (const { code, message, pos } of problems.sort((a, b) => a.pos[0] - b.pos[0])) {
    const at = { source, offset: Math.min(pos[0], Math.max(0, source.text.trimEnd().length - 1)) };
    const { line } = source.place(at.offset);
    // One slip upsets the parser for the lines that follow.
    const follows = line <= lastLine + 1;
    lastLine = line;
    if (follows) continue;
    const text = source.line(line);
    if (code === 'RESOURCE_EXHAUSTION') diagnostics.report(at, 'too-deep');
    else if (code === 'MULTIPLE_DOCS') diagnostics.report(at, 'yaml-syntax', 'a file holds one YAML document only');
    else if (/(^|[:-] +)[“‘]/.test(text.trim())) diagnostics.report(at, 'curly-quotes');
    else
      diagnostics.report(
        at,
        'yaml-syntax',
        message.replace(/^[A-Z](?=[a-z])/, (c) => c.toLowerCase()),
        hint(text),
      );
  }
}

function hint(line: string): string | undefined {
  if (/^(<{7}|={7}|>{7})/.test(line)) return 'This is the marker of a merge conflict.';
  if (/ \? .* : /.test(line)) return `${QUOTE}: YAML takes the \`:\` of \`a ? b : c\` for the end of a key.`;
  if (/: +[!`@%&*]/.test(line)) return `${QUOTE} when it starts with one of ! \` @ % & *.`;
  if (/[{[].*(\$\{|\w\[)/.test(line)) return `${QUOTE}: between { } or [ ], YAML takes every bracket for its own.`;
  if (/: +["'[{].*["'\]}] *[^\s,\]}#]/.test(line)) return `${QUOTE} when it starts with a quote or a bracket.`;
  if (/: .*: /.test(line)) return `${QUOTE} when it holds a colon and a space.`;
  return undefined;
}

class Converter {
  broken = false;
  readonly #source: Source;
  readonly #diagnostics: Diagnostics;
  readonly #anchors = new Map<string, Tree>();
  #aliased = 0;

  constructor(source: Source, diagnostics: Diagnostics) {
    this.#source = source;
    this.#diagnostics = diagnostics;
  }

  convert(node: ParsedNode | null, fallback: number, depth: number): Tree {
    const at = { source: this.#source, offset: node?.range[0] ?? fallback };
    if (!node) return nothing(at);
    if (depth > limits.nesting) return this.#refuse(at, () => this.#diagnostics.report(at, 'too-deep'));
    if (isAlias(node)) return this.#alias(node.source, at, depth);
    if (node.tag && node.tag !== 'tag:yaml.org,2002:str') {
      const tag = node.tag.replace('tag:yaml.org,2002:', '!!');
      const offset = this.#source.text.lastIndexOf(tag, at.offset);
      this.#diagnostics.report(offset < 0 ? at : { ...at, offset }, 'yaml-tag', tag);
      this.broken = true;
    }
    let tree: Tree;
    if (isMap(node)) tree = { kind: 'map', at, entries: this.#entries(node, at, depth) };
    else if (isSeq(node)) {
      tree = { kind: 'list', at, items: node.items.map((item) => this.convert(item, at.offset, depth + 1)) };
    } else tree = this.#scalar(node.value as Scalar['value'], node.source, node.type === 'PLAIN', at);
    if (node.anchor) this.#anchors.set(node.anchor, tree);
    return tree;
  }

  #scalar(value: Scalar['value'], text: string, plain: boolean, at: Spot): Scalar {
    if (plain && /^[“‘][^“‘]*[”’]$/.test(text)) {
      this.#diagnostics.report(at, 'curly-quotes');
      this.broken = true;
    }
    // As a number it would lose digits, so it stays text.
    const inexact = typeof value === 'number' && !Number.isSafeInteger(value) && /^[-+]?(\d+|0x[\da-f]+)$/i.test(text);
    return { kind: 'scalar', at, value: inexact ? text : value, text: typeof value === 'string' ? value : text };
  }

  #entries(node: YAMLMap.Parsed, at: Spot, depth: number): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const written = new Map<string, Spot>();
    for (const pair of node.items) {
      const key = this.convert(pair.key, at.offset, depth + 1);
      const value = this.convert(pair.value, key.at.offset, depth + 1);
      const first = key.kind === 'scalar' && written.get(key.text);
      if (key.kind !== 'scalar') {
        this.#diagnostics.report(key.at, 'yaml-syntax', 'a key has to be text', 'Put it in quotes.');
      } else if (first) this.#diagnostics.report(key.at, 'duplicate-key', key.text, shownSpot(first));
      else if (key.text === '__proto__') this.#diagnostics.report(key.at, 'unknown-key', key.text);
      else if (key.text === '<<' && isScalar(pair.key) && pair.key.type === 'PLAIN') this.#merge(entries, value);
      else {
        entries.set(key.text, { at: key.at, value });
        written.set(key.text, key.at);
      }
    }
    return entries;
  }

  #merge(entries: Map<string, Entry>, merged: Tree): void {
    for (const tree of itemsOf(merged)) {
      if (tree.kind !== 'map') this.#diagnostics.report(tree.at, 'yaml-syntax', '`<<` merges maps only');
      for (const [key, entry] of entriesOf(tree)) if (!entries.has(key)) entries.set(key, entry);
    }
  }

  #alias(name: string, at: Spot, depth: number): Tree {
    const target = this.#anchors.get(name);
    if (target) return this.#copy(target, at, depth);
    const message = `YAML reads \`*${name}\` as an alias, and no finished anchor has that name`;
    return this.#refuse(at, () => this.#diagnostics.report(at, 'yaml-syntax', message, `${QUOTE} if it is text.`));
  }

  /** Later steps edit the tree in place, so an alias gets a copy. */
  #copy(tree: Tree, at: Spot, depth: number): Tree {
    if (++this.#aliased > limits.aliasedValues) {
      return this.#refuse(at, () => this.#diagnostics.report(at, 'too-many-aliases'));
    }
    if (depth > limits.nesting) return this.#refuse(at, () => this.#diagnostics.report(at, 'too-deep'));
    if (tree.kind === 'scalar') return { ...tree };
    if (tree.kind === 'list') return { ...tree, items: tree.items.map((item) => this.#copy(item, at, depth + 1)) };
    const entries = new Map<string, Entry>();
    for (const [key, entry] of tree.entries) {
      entries.set(key, { at: entry.at, value: this.#copy(entry.value, at, depth + 1) });
    }
    return { ...tree, entries };
  }

  #refuse(at: Spot, report: () => void): Tree {
    if (!this.broken) report();
    this.broken = true;
    return nothing(at);
  }
}

function nothing(at: Spot): Scalar {
  return { kind: 'scalar', at, value: null, text: '' };
}
