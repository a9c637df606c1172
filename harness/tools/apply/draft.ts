/** A spec's files with edits that are not on the disk yet, and what they then assemble to. */
import { basename, dirname } from 'node:path';
import { Assembler } from '../../spec/files/assemble.ts';
import { disk, type Store } from '../../spec/files/store.ts';
import type { Row } from '../../spec/files/templates.ts';
import { loadAnew } from '../../spec/load.ts';
import type { Loaded } from '../../spec/loaded.ts';
import { Diagnostics } from '../../text/diagnostics.ts';
import { parseYaml } from '../../text/parse-yaml.ts';
import { Source } from '../../text/source.ts';
import { entriesOf, itemsOf, type Mapping, type Tree } from '../../text/tree.ts';
import { type Edit, withEdits } from '../propose/sources/text-file.ts';

export interface Assembled {
  tree: Mapping;
  /** The top of the main file, as it is written. */
  top: Mapping;
  /** The names that its templates use. */
  variables: string[];
  /** The rows for which a template made this node, the outermost first. */
  rowsOf(tree: Tree): Row[];
}

/** Edits by the path of their file. */
export type Edits = Map<string, Edit[]>;

export class Draft {
  /** By real path. */
  readonly texts: ReadonlyMap<string, string>;
  readonly store: Store;

  constructor(texts: ReadonlyMap<string, string> = new Map()) {
    this.texts = texts;
    const added = (folder: string) => [...texts.keys()].filter((file) => dirname(file) === folder);
    this.store = {
      ...disk,
      kind: (path) => (texts.has(path) ? 'file' : disk.kind(path)),
      list: (folder) => [...new Set([...disk.list(folder), ...added(folder).map((file) => basename(file))])].sort(),
      read: (path) => texts.get(disk.identity(path)) ?? disk.read(path),
    };
  }

  with(path: string, text: string): Draft {
    return new Draft(new Map(this.texts).set(disk.identity(path), text));
  }

  /** Gives nothing if edits overlap. */
  edited(edits: Edits): Draft | undefined {
    let draft: Draft = this;
    for (const [path, list] of edits) {
      const text = withEdits(this.store.read(path), list);
      if (text === undefined) return undefined;
      draft = draft.with(path, text);
    }
    return draft;
  }

  /** One file, with nothing merged or expanded. */
  top(path: string): Mapping | undefined {
    const top = parseYaml(new Source(path, this.store.read(path)), new Diagnostics());
    return top?.kind === 'map' ? top : undefined;
  }

  assemble(path: string): Assembled | undefined {
    const diagnostics = new Diagnostics();
    const assembler = new Assembler(diagnostics);
    const rows = new WeakMap<Tree, Row[]>();
    assembler.onExpansion = function mark(part: Tree, chain: Row[]): void {
      rows.set(part, chain);
      if (part.kind === 'list') for (const item of itemsOf(part)) mark(item, chain);
      for (const [, { value }] of entriesOf(part)) mark(value, chain);
    };
    const tree = assembler.spec({ store: this.store, path });
    const source = assembler.sources.get(path);
    const top = source && parseYaml(source, new Diagnostics());
    if (!tree || top?.kind !== 'map' || diagnostics.errors > 0 || assembler.incomplete) return undefined;
    const variables = [...assembler.sources.values()].flatMap(({ text }) => text.match(/(?<=\$\{)\w+(?=\})/g) ?? []);
    return { tree, top, variables, rowsOf: (node) => rows.get(node) ?? [] };
  }

  load(path: string): Loaded {
    return loadAnew({ store: this.store, path });
  }
}
