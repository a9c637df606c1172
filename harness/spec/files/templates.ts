import type { Diagnostics } from '../../text/diagnostics.ts';
import { shownSpot } from '../../text/diagnostics.ts';
import { limits } from '../../text/limits.ts';
import type { Spot } from '../../text/source.ts';
import { child, type Entry, entriesOf, itemsOf, type Mapping, type Tree, textTree } from '../../text/tree.ts';

const VARIABLE = /\$\{(\w+)\}/g;
/** A row is checked and merged on its own, which takes as long as this many values. */
const ROW_COST = 50;
const EMPTY: Row = new Map();

export type Row = ReadonlyMap<string, Entry>;

/** Expands the templates of one spec, within one budget. */
export class Templates {
  readonly #diagnostics: Diagnostics;
  #values = 0;
  #characters = 0;

  constructor(diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
  }

  get #spent(): boolean {
    return this.#values > limits.templateValues || this.#characters > limits.templateCharacters;
  }

  /** One map of top-level keys for each row. */
  expand(template: Mapping): { part: Mapping; row: Row }[] {
    const body = { ...template, entries: new Map(entriesOf(template).filter(([key]) => key !== 'for')) };
    return itemsOf(child(template, 'for')).flatMap((row) => {
      const part = row.kind === 'map' && this.fill(body, [row.entries]);
      return part ? [{ part, row: row.entries }] : [];
    });
  }

  /** Fills in the rows of nested templates, the outermost first. Gives nothing once the budget is spent. */
  fill(body: Mapping, rows: readonly Row[]): Mapping | undefined {
    if (this.#spent) return undefined;
    this.#values += ROW_COST;
    const isLast = (index: number) => index === rows.length - 1 && !child(body, 'templates');
    const part = rows.reduce<Tree>((tree, row, index) => this.#fill(tree, row, isLast(index)), body);
    if (!this.#spent) return part as Mapping;
    this.#diagnostics.report(body.at, 'template-size');
    return undefined;
  }

  /** Unless `strict`, an unknown name is left for a template further in. */
  #fill(tree: Tree, row: Row, strict: boolean): Tree {
    this.#values++;
    if (this.#spent) return tree;
    if (tree.kind === 'list') return { ...tree, items: tree.items.map((item) => this.#fill(item, row, strict)) };
    if (tree.kind === 'map') {
      const entries = new Map<string, Entry>();
      for (const [key, entry] of entriesOf(tree).flatMap((written) => this.#entries(written, row, strict))) {
        const first = entries.get(key);
        if (first) this.#diagnostics.report(entry.at, 'duplicate-key', key, shownSpot(first.at));
        else if (key === '__proto__') this.#diagnostics.report(entry.at, 'unknown-key', key);
        else entries.set(key, entry);
      }
      return { ...tree, entries };
    }
    if (typeof tree.value !== 'string') return { ...tree };
    const whole = wholeValue(tree.text, row);
    return whole ? this.#fill(whole, EMPTY, false) : textTree(this.#text(tree.text, tree.at, row, strict), tree.at);
  }

  /** A key that is a variable alone, with no value, stands for the entries of the row's map. */
  #entries([key, { at, value }]: [string, Entry], row: Row, strict: boolean): [string, Entry][] {
    const spliced = value.kind === 'scalar' && value.value === null ? wholeValue(key, row) : undefined;
    if (spliced?.kind === 'map') return entriesOf(this.#fill(spliced, EMPTY, false));
    return [[this.#text(key, at, row, strict), { at, value: this.#fill(value, row, strict) }]];
  }

  #text(text: string, at: Spot, row: Row, strict: boolean): string {
    this.#characters += text.length;
    if (!text.includes('${')) return text;
    return text.replace(VARIABLE, (written, name: string, offset: number) => {
      const value = row.get(name)?.value;
      if (value?.kind === 'scalar') {
        this.#characters += value.text.length;
        return this.#spent ? '' : value.text;
      }
      if (value) this.#diagnostics.report(at, 'wrong-kind', `text for \`${name}\``, `a ${value.kind}`);
      // Between backticks it belongs to the expression.
      else if (strict && text.slice(0, offset).split('`').length % 2 === 1) {
        this.#diagnostics.report(at, 'template-variable', name, [...row.keys()]);
      }
      return written;
    });
  }
}

function wholeValue(text: string, row: Row): Tree | undefined {
  return text.startsWith('${') && text.endsWith('}') ? row.get(text.slice(2, -1))?.value : undefined;
}
