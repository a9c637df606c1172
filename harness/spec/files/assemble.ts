/** Reads the files of a spec into one tree, with includes merged, templates expanded and changes made. */
import { dirname, resolve } from 'node:path';
import type { Diagnostics } from '../../text/diagnostics.ts';
import { InputError } from '../../text/input-error.ts';
import { limits } from '../../text/limits.ts';
import { parseYaml } from '../../text/parse-yaml.ts';
import { shownPath } from '../../text/read-text.ts';
import { Source, type Spot } from '../../text/source.ts';
import { suggest } from '../../text/suggest.ts';
import { child, entriesOf, itemsOf, type Mapping, type Tree, textOf, textTree } from '../../text/tree.ts';
import { validate } from '../../text/validate.ts';
import { isAdopted } from '../changes/adopted.ts';
import { applyChanges } from '../changes/apply.ts';
import type { Rename } from '../renaming.ts';
import { entrySchemas, itemSchemas, settingsSchema, structureSchema } from '../schema.ts';
import { locate, type SpecLocation } from './locate.ts';
import { applyDefaults, emptyMap, mergeKey } from './sections.ts';
import type { Located } from './store.ts';
import { type Row, Templates } from './templates.ts';

const STRUCTURE = Object.keys(structureSchema.shape);
const CONTENT = [settingsSchema.shape, entrySchemas, itemSchemas].flatMap((keys) => Object.keys(keys));
const MAIN_ONLY = ['base', 'changes', 'rationale', 'adopted', 'digest'];

export interface Proposal {
  file: string;
  title?: string;
  rationale: string;
  /** It is the file that was asked for, not one that this builds on. */
  main: boolean;
  /** Its base has it already, so it changes nothing. */
  adopted?: boolean;
}

interface File extends Located {
  top: Mapping;
  /** Of the templates that it is repeated for. */
  rows: Row[];
}

function keyHint(key: string): string | undefined {
  if (key === 'spec' || key === 'targets')
    return 'This looks like a suite or a baseline. `plumbline check` takes either from the disk, and `plumbline run` a suite.';
  return suggest(key, [...STRUCTURE, ...CONTENT]);
}

export class Assembler {
  readonly sources = new Map<string, Source>();
  readonly files: string[] = [];
  readonly proposals: Proposal[] = [];
  /** One list for each `rename`, in order. */
  readonly renames: Rename[][] = [];
  /** The steps taken from the base: where each change is, and nothing for the other keys of its file, which come last. */
  readonly steps: (Spot | undefined)[] = [];
  /** Something is left out, so checking the rest would only report what follows from that. */
  incomplete = false;
  /** Is shown what each row of a template makes, before it is merged. */
  onExpansion?: (part: Mapping, rows: Row[]) => void;
  #adopted: Tree | undefined;
  readonly #diagnostics: Diagnostics;
  readonly #templates: Templates;
  readonly #read = new Set<string>();
  readonly #repeated = new Map<string, Tree | undefined>();
  readonly #chain: string[] = [];
  readonly #mostSteps: number;

  /** With `mostSteps`, gives the spec as it stands part of the way through the changes. */
  constructor(diagnostics: Diagnostics, mostSteps = Number.POSITIVE_INFINITY) {
    this.#mostSteps = mostSteps;
    this.#diagnostics = diagnostics;
    this.#templates = new Templates(diagnostics);
  }

  /** With `withoutProposal`, gives what a proposal changes and not its outcome. */
  spec(location: SpecLocation, from?: Spot, withoutProposal = false): Mapping | undefined {
    const spec = this.#within(location, from, (file) => {
      this.#needFormat(file);
      const base = child(file.top, 'base');
      if (!base) {
        const changes = file.top.entries.get('changes');
        this.#adopted = child(file.top, 'adopted');
        const content = this.#content(file.top, file);
        // `apply` keeps here what it cannot write in place, such as the removal of one operation of a template.
        if (this.#adopted && !this.incomplete) this.#make(content, file.top);
        else if (changes && !this.#adopted)
          this.#refuse(() => this.#diagnostics.report(changes.at, 'missing-key', 'base'));
        return content;
      }
      const found = this.#attempt(base.at, () => locate(textOf(base) ?? '', dirname(file.path), file.store));
      const spec = found && this.spec(found, base.at);
      return spec && !withoutProposal ? this.#change(spec, file) : spec;
    });
    const version = textOf(child(spec, 'version'));
    if (spec && location.wanted && version !== location.wanted.version) {
      const { others, version: wanted } = location.wanted;
      const message = `${textOf(child(spec, 'name'))} has no version ${wanted}. It has ${[...others, version].join(', ')}.`;
      return this.#attempt(from, () => {
        throw new InputError(message);
      });
    }
    return spec;
  }

  /** Makes a proposal's changes to `spec` and not to its own base, after those of the proposals that it stacks on. */
  propose(spec: Mapping, location: Located, from?: Spot): void {
    if (this.proposals.some(({ file }) => file === location.store.identity(location.path))) return;
    this.#within(location, from, (file) => {
      if (!child(file.top, 'rationale')) {
        if (!from) this.#refuse(() => this.#diagnostics.report(file.top.at, 'missing-key', 'rationale'));
        return;
      }
      this.#needFormat(file);
      const base = child(file.top, 'base');
      const under = base && this.#attempt(base.at, () => locate(textOf(base) ?? '', dirname(file.path), file.store));
      if (under && /^["']?rationale["']? *:/m.test(under.store.read(under.path))) this.propose(spec, under, base.at);
      this.#change(spec, file);
    });
  }

  /** What a file declares itself, without its base and its changes. */
  content(location: Located): Mapping | undefined {
    return this.#within(location, undefined, (file) => this.#content(file.top, file));
  }

  #make(spec: Mapping, top: Mapping): void {
    const errors = this.#diagnostics.errors;
    const rationale = textOf(child(top, 'rationale'));
    const changes = itemsOf(child(top, 'changes')).slice(0, this.#mostSteps - this.steps.length);
    for (const { at } of changes) this.steps.push(at);
    for (const step of applyChanges(spec, changes, this.#diagnostics)) {
      this.renames.push(rationale === undefined ? step : step.map((rename) => ({ ...rename, proposed: true })));
    }
    if (this.#diagnostics.errors > errors) this.incomplete = true;
    applyDefaults(spec, top, top.at.source);
  }

  #change(spec: Mapping, file: File): Mapping | undefined {
    if (this.incomplete) return undefined;
    const { top } = file;
    const rationale = textOf(child(top, 'rationale'));
    const adopted = rationale !== undefined && isAdopted(file.path, top, this.#adopted);
    if (!adopted) this.#make(spec, top);
    if (this.steps.length === this.#mostSteps) return spec;
    this.steps.push(undefined);
    if (rationale === undefined) this.#adopted = child(top, 'adopted');
    else {
      const title = textOf(child(top, 'title'));
      const main = this.#chain.length === 1;
      this.proposals.push({
        file: file.store.identity(file.path),
        rationale,
        title,
        main,
        ...(adopted && { adopted }),
      });
      if (adopted) return spec;
      // A proposal's title is its own, not the spec's.
      top.entries.delete('title');
    }
    for (const [key, entry] of this.#content(top, file).entries) mergeKey(spec, key, entry, this.#diagnostics, true);
    return spec;
  }

  /** What a file or a row of a template declares, in the order written. */
  #content(top: Mapping, file: File): Mapping {
    const content = emptyMap(top.at);
    const merge = (part: Mapping | undefined) => {
      for (const [key, entry] of entriesOf(part)) mergeKey(content, key, entry, this.#diagnostics);
    };
    for (const [key, entry] of top.entries) {
      const { at, value } = entry;
      if (key === 'include') for (const item of itemsOf(value)) merge(this.#include(item, file));
      else if (key === 'templates') for (const part of this.#expand(value, file)) merge(part);
      else if (key === 'reference' && value.kind === 'scalar' && typeof value.value === 'string') {
        const absolute = textTree(file.store.name(resolve(dirname(file.path), value.text)), value.at);
        mergeKey(content, key, { at, value: absolute }, this.#diagnostics);
      } else if (CONTENT.includes(key)) mergeKey(content, key, entry, this.#diagnostics);
      else if (!STRUCTURE.includes(key)) {
        this.#refuse(() => this.#diagnostics.report(at, 'unknown-key', key, keyHint(key)));
      }
    }
    applyDefaults(content, top);
    return content;
  }

  #expand(templates: Tree, file: File): Mapping[] {
    const errors = this.#diagnostics.errors;
    const expanded = itemsOf(templates).flatMap((item) => (item.kind === 'map' ? this.#templates.expand(item) : []));
    if (this.#diagnostics.errors > errors) this.incomplete = true;
    return expanded
      .filter(({ part }) => this.#wellFormed(part))
      .map(({ part, row }) => this.#part(part, { ...file, rows: [...file.rows, row] }));
  }

  #include(item: Tree, file: File): Mapping | undefined {
    const path = resolve(dirname(file.path), textOf(item) ?? '');
    const identity = file.store.identity(path);
    if (file.rows.length === 0 && this.#read.has(identity) && !this.#chain.includes(identity)) return undefined;
    return this.#within(
      { store: file.store, path },
      item.at,
      (included) => this.#part(included.top, included),
      file.rows,
    );
  }

  #part(top: Mapping, file: File): Mapping {
    if (file.rows.length > 0) this.onExpansion?.(top, file.rows);
    for (const [key, { at }] of entriesOf(top).filter(([key]) => MAIN_ONLY.includes(key))) {
      this.#refuse(() =>
        this.#diagnostics.report(at, 'contradiction', `\`${key}\` belongs at the top of the main file`),
      );
    }
    return this.#content(top, file);
  }

  #within<T>(
    { store, path }: Located,
    from: Spot | undefined,
    use: (file: File) => T,
    rows: Row[] = [],
  ): T | undefined {
    const identity = store.identity(path);
    if (from && this.#chain.includes(identity)) {
      const cycle = [...this.#chain.slice(this.#chain.indexOf(identity)), identity].map(shownPath);
      return this.#refuse(() => this.#diagnostics.report(from, 'file-cycle', cycle));
    }
    if (from && this.#chain.length >= limits.fileDepth) {
      return this.#refuse(() => this.#diagnostics.report(from, 'file-depth'));
    }
    const errors = this.#diagnostics.errors;
    const parsed = (rows.length > 0 && this.#repeated.get(identity)) || this.#parse({ store, path }, identity, from);
    if (rows.length > 0) this.#repeated.set(identity, parsed);
    const top = parsed?.kind === 'map' && rows.length > 0 ? this.#templates.fill(parsed, rows) : parsed;
    if (rows.length > 0 && this.#diagnostics.errors > errors) this.incomplete = true;
    if (!top || !this.#wellFormed(top)) return this.#refuse();
    this.#chain.push(identity);
    const result = use({ store, path, top, rows });
    this.#chain.pop();
    return result;
  }

  #parse({ store, path }: Located, identity: string, from: Spot | undefined): Tree | undefined {
    const text = this.#attempt(from, () => store.read(path));
    if (text === undefined) return undefined;
    const source = new Source(store.name(path), text);
    this.sources.set(source.file, source);
    if (!this.#read.has(identity)) this.files.push(path);
    this.#read.add(identity);
    return parseYaml(source, this.#diagnostics);
  }

  #wellFormed(top: Tree): top is Mapping {
    const structure = entriesOf(top).filter(([key]) => STRUCTURE.includes(key));
    const checked = top.kind === 'map' ? { ...top, entries: new Map(structure) } : top;
    if (validate(checked, structureSchema, this.#diagnostics)) return true;
    this.incomplete = true;
    return false;
  }

  #needFormat({ top }: File): void {
    const misspelt = entriesOf(top).some(([key]) => !STRUCTURE.includes(key) && !CONTENT.includes(key));
    if (!child(top, 'format') && !misspelt) this.#diagnostics.report(top.at, 'missing-key', 'format');
  }

  /** A failure becomes a diagnostic where another file led to it. */
  #attempt<T>(from: Spot | undefined, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!from || !(error instanceof InputError)) throw error;
      return this.#refuse(() => this.#diagnostics.report(from, 'unreadable-file', error.message));
    }
  }

  #refuse(report?: () => void): undefined {
    report?.();
    this.incomplete = true;
    return undefined;
  }
}
