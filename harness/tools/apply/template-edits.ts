/** One place in a template stands for a text in each row. Finds what to write there, and in the rows, to change some. */
import { isScalar, type Node, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import type { Row } from '../../spec/files/templates.ts';
import { type Tree, textOf, toPlain } from '../../text/tree.ts';
import { type FileEdits, pairOf, parentOf } from './file-edits.ts';
import { tokensOf } from './yaml/edits.ts';
import { nodeOf } from './yaml/render.ts';
import { type Written, writtenAt } from './yaml/written.ts';

/** What a place comes to for one chain of rows. Outside a template there is one, with no rows. */
export interface TextInstance {
  rows: Row[];
  old: string;
  next: string;
}

/** The keys that one instance of a map gains. */
export interface MapInstance {
  rows: Row[];
  added: Map<string, Tree>;
  /** What the map was called, as written and as filled in. */
  key?: { written: string; old: string };
}

const VARIABLE = /\$\{(\w+)\}/g;
const PIECES = /(?:\$\{\w+\}|\w)+|[^\w]/g;
const variable = (name: string): string => `\${${name}}`;

function filled(text: string, rows: Row[]): string {
  return rows.reduce(
    (sofar, row) => sofar.replace(VARIABLE, (whole, name) => textOf(row.get(name)?.value) ?? whole),
    text,
  );
}

function rowMap(row: Row | undefined): Written | undefined {
  const [first] = row?.values() ?? [];
  const key = first && writtenAt(first.at, 'scalar');
  return key && parentOf(key);
}

export class TemplateEdits {
  readonly #edits: FileEdits;
  readonly #mayEditRows: boolean;
  readonly #taken: Set<string>;
  readonly #done = new Set<Written>();
  readonly #changedVariables = new Set<string>();

  /** With `mayEditRows`, a variable gets a new value, which is right only if all its uses change alike. */
  constructor(edits: FileEdits, variables: Iterable<string>, mayEditRows: boolean) {
    this.#taken = new Set(variables);
    this.#edits = edits;
    this.#mayEditRows = mayEditRows;
  }

  retext(written: Written, instances: TextInstance[]): void {
    if (this.#done.has(written) || instances.every(({ old, next }) => old === next)) return;
    this.#done.add(written);
    const text = isScalar(written.node) ? String(written.node.source) : '';
    const wordForWord = instances.every(({ old, next }) => tokensOf(old).length === tokensOf(next).length);
    const pieces = wordForWord && text.includes('${') ? (text.match(PIECES) ?? []) : [text];
    const left = instances.map(({ next }) => tokensOf(next));
    const changed = pieces.map((piece) => {
      const parts = instances.map(({ rows, next }, index) => {
        const old = filled(piece, rows);
        const taken = pieces.length === 1 ? next : left[index]?.splice(0, tokensOf(old).length).join('');
        return { rows, old, next: taken ?? old };
      });
      return parts.every(({ old, next }) => old === next) ? piece : this.#piece(piece, parts);
    });
    if (changed.join('') !== text) this.#edits.retext(written, changed.join(''));
  }

  insert(map: Written, instances: MapInstance[], index: number | undefined): void {
    for (const key of new Set(instances.flatMap(({ added }) => [...added.keys()]))) {
      const values = instances.map((instance) => this.#general(instance.added.get(key), instance));
      const [first] = values;
      if (first && values.every((value) => value && isSame(value, first))) {
        this.#edits.insert(map, pairOf(key, nodeOf(first)), index);
        continue;
      }
      // A key whose absence no value can say comes from a map that is spliced in, and may be empty.
      const spliced = key !== 'formerly' && values.includes(undefined);
      const name = this.#newVariable(key, instances, ({ added }) => {
        const value = added.get(key);
        if (spliced)
          return Object.assign(new YAMLMap(), { flow: true, items: value ? [pairOf(key, nodeOf(value))] : [] });
        return value ? nodeOf(value) : Object.assign(new YAMLSeq(), { flow: true });
      });
      const nothing = Object.assign(new Scalar(null), { source: '' });
      if (name) this.#edits.insert(map, spliced ? pairOf(name, nothing) : pairOf(key, new Scalar(name)), index);
    }
  }

  /** An old name is written as its key was, unless that now gives the new name. */
  #general(tree: Tree | undefined, { key }: MapInstance): Tree | undefined {
    const stale = [...(key?.written ?? '').matchAll(VARIABLE)].some(([, name = '']) =>
      this.#changedVariables.has(name),
    );
    if (!key || stale || tree?.kind !== 'list') return tree;
    const general = (item: Tree) =>
      textOf(item) === key.old ? { ...item, value: key.written, text: key.written } : item;
    return { ...tree, items: tree.items.map(general) };
  }

  #piece(piece: string, instances: TextInstance[]): string {
    const fits = (candidate: string) => instances.every(({ rows, next }) => filled(candidate, rows) === next);
    const [{ rows, next }] = instances as [TextInstance];
    const core = /\$\{.*\}/s.exec(piece)?.[0] ?? '';
    const aroundCore = core
      ? [...next.matchAll(/(?=.)|$/gs)].flatMap(({ index }) => {
          const value = filled(core, rows);
          return next.startsWith(value, index) ? [next.slice(0, index) + core + next.slice(index + value.length)] : [];
        })
      : [];
    const literal = [...aroundCore, next].find(fits);
    if (literal !== undefined) return literal;
    if (this.#mayEditRows && [...piece.matchAll(VARIABLE)].some((use) => this.#editRows(piece, use, instances)))
      return piece;
    return this.#newVariable('name', instances, (instance) => new Scalar(instance.next)) ?? piece;
  }

  /** A row's value is a place like any other, in the rows further out. */
  #editRows(piece: string, { 0: use, 1: name = '', index }: RegExpExecArray, instances: TextInstance[]): boolean {
    const wanted = new Map<Written, TextInstance[]>();
    for (const { rows, next } of instances) {
      const [before, after] = [filled(piece.slice(0, index), rows), filled(piece.slice(index + use.length), rows)];
      const depth = rows.findIndex((row) => row.has(name));
      const value = rows[depth]?.get(name)?.value;
      const written = value?.kind === 'scalar' ? writtenAt(value.at, 'scalar') : undefined;
      const text = next.slice(before.length, next.length - after.length);
      if (!written || before + text + after !== next) return false;
      const others = wanted.get(written) ?? [];
      const instance = { rows: rows.slice(0, depth), old: textOf(value) ?? '', next: text };
      if (others.some((other) => other.old === instance.old && other.next !== text)) return false;
      wanted.set(written, [...others, instance]);
    }
    for (const [written, each] of wanted) this.retext(written, each);
    this.#changedVariables.add(name);
    return true;
  }

  /** Adds it to the innermost rows that tell the instances apart, and gives its use. */
  #newVariable<T extends { rows: Row[] }>(
    stem: string,
    instances: T[],
    nodeFor: (instance: T) => Node,
  ): string | undefined {
    const isTaken = (name: string) =>
      this.#taken.has(name) || instances.some(({ rows }) => rows.some((row) => row.has(name)));
    let name = stem.replace(/\W/g, '');
    for (let count = 2; isTaken(name); count++) name = `${stem.replace(/\W/g, '')}${count}`;
    const deepest = Math.max(...instances.map(({ rows }) => rows.length));
    for (let depth = 1; depth <= deepest; depth++) {
      const values = new Map<Written, Node>();
      const agree = instances.every((instance) => {
        const [row, node] = [rowMap(instance.rows.at(-depth) ?? instance.rows[0]), nodeFor(instance)];
        if (row && !values.has(row)) values.set(row, node);
        return row && JSON.stringify(values.get(row)) === JSON.stringify(node);
      });
      if (!agree) continue;
      for (const [row, node] of values) this.#edits.insert(row, pairOf(name, node));
      this.#taken.add(name);
      return variable(name);
    }
    return undefined;
  }
}

const isSame = (a: Tree, b: Tree): boolean => JSON.stringify(toPlain(a)) === JSON.stringify(toPlain(b));
