/** Makes the `changes` of a version, a profile or a proposal to the tree of its base. */
import { type Diagnostics, shownSpot } from '../../text/diagnostics.ts';
import type { Spot } from '../../text/source.ts';
import { nearest } from '../../text/suggest.ts';
import {
  child,
  clone,
  type Entry,
  entriesOf,
  itemsOf,
  type List,
  type Mapping,
  spotOf,
  type Tree,
  textOf,
} from '../../text/tree.ts';
import { emptyMap, isSection, mergeKey } from '../files/sections.ts';
import type { Rename } from '../renaming.ts';
import { entrySchemas } from '../schema.ts';
import { find, type Part, partsIn } from './paths.ts';
import { keepingRequirements, removePart } from './remove.ts';
import { renameParts } from './rename.ts';

const VERBS = ['rename', 'remove', 'set', 'add', 'deprecate'];

/** Maps whose keys the author chooses. Elsewhere a misspelt key is an error already. */
const NAMED_ENTRIES =
  /^(operations\/[^/]+\/(in|inout|out|(cases\/[^/]+\/)?let)|structs\/[^/]+\/fields|enums\/[^/]+\/members)$/;

/** Gives the renames, one list for each `rename`. */
export function applyChanges(spec: Mapping, changes: Tree[], diagnostics: Diagnostics): Rename[][] {
  const editor = new Editor(spec, diagnostics);
  const renames: Rename[][] = [];
  for (const change of changes) {
    const [verb, ...others] = entriesOf(change).filter(([key]) => VERBS.includes(key));
    if (!verb || others.length > 0) {
      const message = `a change is exactly one of ${VERBS.join(', ')}`;
      diagnostics.report(others[0]?.[1].at ?? change.at, 'bad-change', message, 'Start each change with `- `.');
      continue;
    }
    const [name, { value }] = verb;
    const before = child(change, 'before');
    if (before && name !== 'add') {
      diagnostics.report(spotOf(change, ['before'], 'key'), 'bad-change', '`before` goes with `add` only');
    }
    if (name === 'rename') {
      const wanted = entriesOf(value).flatMap(([path, { at, value: to }]) =>
        editor.existing(path, at).map((part) => ({ part, at, to })),
      );
      renames.push(renameParts(spec, wanted, diagnostics));
      continue;
    }
    keepingRequirements(spec, () => {
      if (name === 'remove') editor.remove(itemsOf(value));
      else if (name === 'set') for (const [path, entry] of entriesOf(value)) editor.set(path, entry);
      else if (name === 'add') for (const [path, entry] of entriesOf(value)) editor.add(path, entry, before);
      else for (const [path, entry] of entriesOf(value)) editor.deprecate(path, entry);
    });
  }
  return renames;
}

class Editor {
  readonly #spec: Mapping;
  readonly #diagnostics: Diagnostics;

  constructor(spec: Mapping, diagnostics: Diagnostics) {
    this.#spec = spec;
    this.#diagnostics = diagnostics;
  }

  existing(path: string, at: Spot): Part[] {
    const { parts, missing } = find(this.#spec, path.split('/'));
    if (parts.length > 0) return parts;
    if (/^\w+\.\w/.test(path)) {
      this.#diagnostics.report(at, 'bad-change', `\`${path}\` is not a path`, 'Join the steps of a path with `/`.');
    } else if (!path.includes('/') && find(this.#spec, ['operations', path]).parts.length > 0) {
      this.#diagnostics.report(at, 'bad-change', `\`${path}\` is not a path`, `Write \`operations/${path}\`.`);
    } else this.#diagnostics.report(at, 'no-such-part', path, missing.step, missing.known);
    return [];
  }

  /** All are found first, so that indices mean what the author saw. */
  remove(paths: Tree[]): void {
    const parts = paths.flatMap((path) => this.existing(textOf(path) ?? '', path.at));
    for (const part of parts) removePart(this.#spec, part);
  }

  set(path: string, { at, value }: Entry): void {
    const steps = path.split('/');
    const last = steps.at(-1) ?? '';
    if (path === 'reference') {
      this.#diagnostics.report(at, 'bad-change', '`reference` cannot be set here', 'Give it at the top of this file.');
      return;
    }
    if (steps.length === 1 && isSection(path)) {
      this.#spec.entries.delete(path);
      mergeKey(this.#spec, path, { at, value: clone(value) }, this.#diagnostics);
      return;
    }
    this.#warnOfNearMiss(steps, at);
    const definition = /^(defs|domains)\/(\w+)\s*\(/.exec(path);
    for (const old of definition ? find(this.#spec, definition.slice(1)).parts : []) removePart(this.#spec, old);
    const found = find(this.#spec, steps).parts;
    if (steps.length === 2 && steps[0] === 'requirements' && found.length > 0) {
      if (value.kind !== 'map') this.#diagnostics.report(value.at, 'wrong-kind', 'a map of keys to replace', 'none');
      for (const { value: declared } of found) {
        for (const [key, entry] of entriesOf(clone(value))) (declared as Mapping).entries.set(key, entry);
      }
      return;
    }
    for (const { parent, key } of found) {
      if (parent.kind === 'list') parent.items[Number(key)] = clone(value);
      else parent.entries.set(key, { at, value: clone(value) });
    }
    if (last.includes('*') || (found.length > 0 && !path.includes('*'))) {
      if (found.length === 0) this.existing(path, at);
      return;
    }
    for (const parent of this.#containers(steps.slice(0, -1), at)) {
      if (parent.kind === 'map') this.#insert(parent, steps, [[last, { at, value: clone(value) }]], undefined, true);
      else if (found.length === 0) this.existing(path, at);
    }
  }

  add(path: string, { at, value }: Entry, before: Tree | undefined): void {
    const steps = path.split('/');
    const [there, ...more] = find(this.#spec, steps).parts;
    const isEntry = steps.length === 2 && steps[0] !== 'enums' && isSection(steps[0] ?? '');
    if (there && (isEntry || there.value.kind === 'scalar')) {
      this.#diagnostics.report(at, 'bad-change', `\`${path}\` exists already`, 'Use `set` to replace it.');
    } else if (there) {
      for (const { value: found } of [there, ...more]) {
        const target = (steps.length === 2 && steps[0] === 'enums' && child(found, 'members')) || found;
        if (target.kind === 'list') this.#append(target, steps, itemsOf(clone(value)), before);
        else if (target.kind === 'map' && value.kind === 'map')
          this.#insert(target, steps, entriesOf(clone(value)), before);
        else this.#diagnostics.report(value.at, 'wrong-kind', `a map to add to \`${path}\``, 'something else');
      }
    } else {
      const above = steps.slice(0, -1);
      for (const parent of this.#containers(above, at)) {
        if (parent.kind === 'list') this.#append(parent, above, [clone(value)], before);
        else this.#insert(parent, above, [[steps.at(-1) ?? '', { at, value: clone(value) }]], before);
      }
    }
  }

  deprecate(path: string, entry: Entry): void {
    if (/^operations\/[^/]+$/.test(path)) {
      if (this.existing(path, entry.at).length > 0) this.set(`${path}/deprecated`, entry);
    } else
      this.#diagnostics.report(
        entry.at,
        'bad-change',
        'only an operation can be deprecated',
        'Write `operations/NAME`.',
      );
  }

  /** `set` creates what is absent, so a typing mistake would otherwise pass for a new entry. */
  #warnOfNearMiss(steps: string[], at: Spot): void {
    const above = steps.slice(0, -1).join('/');
    const name = steps.at(-1)?.replace(/\s*\(.*/s, '') ?? '';
    if (name.includes('*') || !(Object.hasOwn(entrySchemas, above) || NAMED_ENTRIES.test(above))) return;
    const { parts, missing } = find(this.#spec, [...steps.slice(0, -1), name]);
    const meant = parts.length === 0 && missing.step === name && nearest(name, missing.known);
    if (meant) this.#diagnostics.report(at, 'near-miss', `${above}/${name}`, meant);
  }

  /** What a new key goes into. A section or a key of the language is made if it is absent; a named thing never is. */
  #containers(steps: string[], at: Spot): (Mapping | List)[] {
    if (steps.length === 0) return [this.#spec];
    const last = steps.at(-1) ?? '';
    const creatable =
      steps.length === 1 || (steps.length > 2 && /^(in|inout|out|c|let|given|returns|then)$/.test(last));
    if (creatable && !last.includes('*')) {
      for (const parent of this.#containers(steps.slice(0, -1), at)) {
        const wanted = steps.length > 1 || isSection(last) || last === 'c' || last === 'naming';
        if (parent.kind === 'map' && wanted && !child(parent, last))
          parent.entries.set(last, { at, value: emptyMap(at) });
      }
    }
    return this.existing(steps.join('/'), at).flatMap((part) => this.#opened(part, at) ?? []);
  }

  /** Spells out a short form, such as `name: type`, so that it can take another key. */
  #opened({ parent, key, value, path, at: keyAt }: Part, at: Spot): Mapping | List | undefined {
    if (value.kind !== 'scalar') return value;
    const short = {
      errors: 'code',
      state: 'type',
      shared: 'type',
      fields: 'type',
      members: 'value',
      in: 'type',
      inout: 'type',
      out: 'type',
      returns: 'equals',
    };
    const [, shortKey] = Object.entries(short).find(([section]) => section === path.at(-2)) ?? [];
    if (parent.kind === 'list' || (value.value !== null && !shortKey)) {
      this.#diagnostics.report(at, 'bad-change', `\`${path.join('/')}\` is one value, and has no parts`);
      return undefined;
    }
    const long = emptyMap(value.at);
    if (shortKey && value.text !== '') long.entries.set(shortKey, { at: value.at, value });
    parent.entries.set(key, { at: keyAt, value: long });
    return long;
  }

  #position(parent: Tree, path: string[], before: Tree | undefined): number {
    const parts = partsIn(parent, path);
    const wanted = textOf(before);
    const index = parts.findIndex(({ name, key }) => name === wanted || key === wanted);
    if (before && index < 0) {
      const known = parts.map(({ name }) => name);
      this.#diagnostics.report(before.at, 'no-such-part', [...path, wanted].join('/'), wanted ?? '', known);
    }
    return index < 0 ? parts.length : index;
  }

  #append(list: List, path: string[], items: Tree[], before: Tree | undefined): void {
    const index = this.#position(list, path, before);
    list.items = [...list.items.slice(0, index), ...items, ...list.items.slice(index)];
  }

  #insert(map: Mapping, path: string[], added: [string, Entry][], before: Tree | undefined, quiet = false): void {
    const index = this.#position(map, path, before);
    const fresh = added.filter(([key, { at }]) => {
      const first = map.entries.get(key);
      if (key === '__proto__') this.#diagnostics.report(at, 'unknown-key', key);
      else if (first && !quiet) this.#diagnostics.report(at, 'duplicate-key', key, shownSpot(first.at));
      return !first && key !== '__proto__';
    });
    if (map === this.#spec) {
      for (const [key, entry] of fresh) mergeKey(map, key, entry, this.#diagnostics);
      return;
    }
    const entries = entriesOf(map);
    map.entries = new Map([...entries.slice(0, index), ...fresh, ...entries.slice(index)]);
  }
}
