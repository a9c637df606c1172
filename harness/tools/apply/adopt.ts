/** Makes a proposal's changes in the files of its spec, one at a time, and checks each against the loader's result. */
import { dirname, relative } from 'node:path';
import { Document, type Node, Scalar } from 'yaml';
import { adoptionOf } from '../../spec/changes/adopted.ts';
import { applyChanges } from '../../spec/changes/apply.ts';
import { Assembler } from '../../spec/files/assemble.ts';
import { applyDefaults, mergeKey } from '../../spec/files/sections.ts';
import { disk } from '../../spec/files/store.ts';
import type { Rename } from '../../spec/renaming.ts';
import { Diagnostics, shownSpot } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import { shownPath } from '../../text/read-text.ts';
import type { Spot } from '../../text/source.ts';
import { child, clone, entriesOf, itemsOf, type Mapping, type Tree, textOf } from '../../text/tree.ts';
import type { Assembled, Draft } from './draft.ts';
import { FileEdits } from './file-edits.ts';
import { editsInPlace } from './in-place.ts';
import { type Change, changesBack, isEqual } from './undo.ts';
import { nodeOf } from './yaml/render.ts';
import { writtenAt } from './yaml/written.ts';

export const quoted = (text: string): Scalar => Object.assign(new Scalar(text), { type: Scalar.QUOTE_DOUBLE });
export const nodeFor = (content: unknown, flow = false): Node => new Document().createNode(content, { flow });

/** Whether the files now say `wanted`. What is new may have taken the defaults of its file. */
function says(found: Tree | undefined, wanted: Tree | undefined, key = ''): boolean {
  const isEmpty = (tree: Tree | undefined) =>
    tree?.kind !== 'scalar' && (tree?.kind === 'list' ? tree.items : entriesOf(tree)).length === 0;
  if (!wanted) return key === 'group' || key === 'source' || isEmpty(found);
  if (!found) return isEmpty(wanted);
  if (found.kind === 'list' && wanted.kind === 'list')
    return found.items.length === wanted.items.length && found.items.every((item, at) => says(item, wanted.items[at]));
  if (found.kind !== 'map' || wanted.kind !== 'map') return isEqual(found, wanted);
  const keys = new Set([...found.entries.keys(), ...wanted.entries.keys()]);
  return [...keys].every((each) => says(child(found, each), child(wanted, each), each));
}

/** Adds items to a list at the top of a file, at its start or its end. */
export function addToList(edits: FileEdits, top: Mapping, key: string, items: Node[], atStart = false): void {
  const list = child(top, key);
  const written = list?.kind === 'list' && writtenAt(list.at, 'list');
  if (written) for (const item of items) edits.insert(written, item, atStart ? 0 : undefined);
  else if (items.length > 0) edits.setKey(top, key, nodeFor(items));
}

export class Adoption {
  draft: Draft;
  /** The changes that lead from the draft back to the spec as it was. */
  readonly undoing: Change[] = [];
  /** Where the changes are that could not be written in place, and so went under the spec's own `changes`. */
  readonly listed: Spot[] = [];
  readonly #main: string;
  /** Files that are another spec's too, and so stay as they are. */
  readonly #foreign: string[];
  #spec: Assembled;

  constructor(draft: Draft, main: string, foreign: string[]) {
    this.draft = draft;
    this.#main = main;
    this.#foreign = foreign;
    this.#spec = this.#assembled();
  }

  adopt(file: string): void {
    const top = this.draft.top(file);
    if (!top) return;
    const record = nodeFor(adoptionOf(file, top), true);
    this.#editMain((edits, main) => addToList(edits, main, 'adopted', [record]));
    for (const change of itemsOf(child(top, 'changes'))) {
      this.#step(change.at, change, (tree, diagnostics) => {
        const renames = applyChanges(tree, [change], diagnostics).flat();
        applyDefaults(tree, top, top.at.source);
        return renames;
      });
    }
    const content = entriesOf(new Assembler(new Diagnostics()).content({ store: disk, path: file }));
    const added = content.filter(([key]) => !['title', 'version', 'reference'].includes(key));
    if (added.length > 0) {
      this.#step(top.at, undefined, (tree, diagnostics) => {
        for (const [key, entry] of added) mergeKey(tree, key, entry, diagnostics, true);
        return [];
      });
    }
    const reference = textOf(content.find(([key]) => key === 'reference')?.[1].value);
    if (reference) this.set('reference', new Scalar(relative(dirname(this.#main), reference)));
  }

  /** Gives a setting a value in the file that has it. */
  set(key: string, value: Node): void {
    const at = this.#spec.tree.entries.get(key)?.at;
    const written = at && !this.#foreign.includes(at.source.file) && writtenAt(at, 'scalar');
    this.#editMain((edits, top) => (written ? edits.replace(written, value) : edits.setKey(top, key, value, 'base')));
  }

  #step(at: Spot, change: Tree | undefined, make: (tree: Mapping, diagnostics: Diagnostics) => Rename[]): void {
    const before = this.#spec;
    const wanted = clone(before.tree);
    const renames = make(wanted, new Diagnostics());
    const inPlace = (mayEditRows: boolean): Draft | undefined => {
      const edits = editsInPlace(before, wanted, { renames: renames.length > 0, mayEditRows });
      for (const file of this.#foreign) edits.delete(file);
      return this.draft.edited(edits);
    };
    const listed = (draft: Draft | undefined): Draft | undefined => {
      const [edits, top] = [new FileEdits(), draft?.top(this.#main)];
      if (top && change) addToList(edits, top, 'changes', [nodeOf(change)]);
      return draft?.edited(edits.all());
    };
    // A spec with a base makes its changes before it adds its own parts, which therefore need the edits as well.
    const attempts = [() => inPlace(true), () => inPlace(false), () => listed(this.draft), () => listed(inPlace(true))];
    for (const [index, attempt] of attempts.entries()) {
      const draft = attempt();
      const after = draft?.assemble(this.#main);
      if (!draft || !after || !says(after.tree, wanted)) continue;
      if (index > 1) this.listed.push(at);
      this.undoing.unshift(...changesBack(after.tree, before.tree, renames));
      [this.draft, this.#spec] = [draft, after];
      return;
    }
    throw new InputError(
      `${shownSpot(at)}: this cannot be written into ${shownPath(this.#main)}. Nothing was changed.`,
    );
  }

  #editMain(edit: (edits: FileEdits, top: Mapping) => void): void {
    const edits = new FileEdits();
    edit(edits, this.#spec.top);
    this.draft = this.draft.edited(edits.all()) ?? this.draft;
    this.#spec = this.#assembled();
  }

  #assembled(): Assembled {
    const spec = this.draft.assemble(this.#main);
    if (!spec) throw this.draft.load(this.#main).diagnostics.failure();
    return spec;
  }
}
