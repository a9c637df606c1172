/** The handles, enums and structs of the spec, each drafted when it is first used. */
import type { FieldHints } from '../../../spec/native-hints.ts';
import { type Draft, guessed, oneOrMany } from '../draft.ts';
import { Callbacks } from './callbacks.ts';
import type { Group } from './constants.ts';
import { type DeclaredType, type Enumeration, isByte, pointee, type Struct, type Variable } from './declarations.ts';
import type { Handle } from './handles.ts';
import { alignmentOf, holdsPointer, isNatural } from './layout.ts';
import { isName, namer } from './names.ts';
import { Obstacle } from './obstacle.ts';
import { cInteger, drawOf, numberDomain, numberOf, stringDomain, type Value } from './scalars.ts';
import type { SourceText } from './source-text.ts';
import { isLength, nouns, wordsOf } from './vocabulary.ts';

export interface StructValue extends Value {
  /** A member that the spec cannot fill, if one is a pointer. */
  unfilled?: string;
  /** That member points to data, which a library may write even where the struct is an output. */
  wantsRoom?: boolean;
  holdsCallback?: boolean;
  /** It has members that the spec leaves out. */
  isPartial: boolean;
}

/** A pointer in a stream's struct, which the library moves on as it reads or writes. */
export interface Cursor {
  pointer: string;
  count: Variable;
  isInput: boolean;
}

const MAX_ELEMENTS = 4096;

/** The length that goes with a pointer: the next member, or the one before in a struct of just those two. */
function counterOf<T extends Variable>(members: T[], index: number): T | undefined {
  const other = members[members.length === 2 ? 1 - index : index + 1];
  return other && members[index]?.type.kind === 'pointer' && isLength(other) ? other : undefined;
}

export class Types {
  readonly #handles = new Map<Handle, { name: string; draft: Draft; guess: string | undefined }>();
  readonly enums: Draft = {};
  /** The enum whose members are the spec's errors. As a value it is a number, since they cannot be both. */
  status: object | undefined;
  readonly structs: Draft = {};
  readonly callbacks: Callbacks;
  /** The macros that are members of an enum. */
  readonly claimed = new Set<string>();
  readonly name = namer();
  readonly #label = namer();
  readonly #names = new Map<object, string>();
  readonly #structs = new Map<Struct, StructValue | undefined>();
  readonly #text: SourceText;

  readonly #rejected: Map<string, string>;

  /** `rejected` has the types that would make the spec invalid. */
  constructor(text: SourceText, rejected: Map<string, string>) {
    this.callbacks = new Callbacks(this, text);
    this.#text = text;
    this.#rejected = rejected;
  }

  vet(name: string): void {
    if (this.#rejected.has(name)) throw new Obstacle(`${name} has no form in a spec: ${this.#rejected.get(name)}`);
  }

  #once(key: object, wanted: string, draft: (name: string) => void): string {
    const known = this.#names.get(key);
    if (known) return known;
    const name = this.name(wanted);
    this.#names.set(key, name);
    draft(name);
    return name;
  }

  handle(handle: Handle): string {
    return this.#once(handle, handle.name, (name) => {
      const { struct, integer, callersOwn } = handle;
      const cursors = this.cursors(handle);
      const provided =
        struct && (cursors.length > 0 ? { struct: this.#stream(name, struct, cursors) } : { size: struct.bytes });
      const c = integer ? { type: cInteger(integer) } : callersOwn ? provided : undefined;
      const label = wordsOf(name).findLast((word) => /^[a-z]{2}/.test(word) && word !== 'struct');
      const guess = callersOwn
        ? "a struct of the caller's that a function initialises"
        : struct && !struct.bytes
          ? undefined
          : 'a handle';
      const isFree = label && this.#label(label) === label;
      this.#handles.set(handle, { name, draft: { label: isFree ? label : undefined, c }, guess });
    });
  }

  /** The handles that are `used`, each with those that it belongs to. */
  handleDrafts(used: Map<Handle, Handle[]>): Draft {
    const entries = [...this.#handles].flatMap(([handle, { name, draft, guess }]) => {
      const owners = used.get(handle)?.map((owner) => this.handle(owner));
      const why = owners?.length ? 'it dies with the handle that it was made from' : guess;
      return owners ? [[name, guessed({ ...draft, belongsTo: oneOrMany(owners) }, why)]] : [];
    });
    return Object.fromEntries(entries);
  }

  cursors({ struct, callersOwn }: Handle): Cursor[] {
    const members = (callersOwn && struct?.members()) || [];
    return members.flatMap(({ name, type }, index) => {
      const count = counterOf(members, index);
      const isInput = Boolean(pointee(type)?.constant) || nouns.input(name);
      const moves = count && isByte(pointee(type)) && nouns.cursor(`${name} ${count.name}`);
      return moves && (isInput || nouns.buffer(name)) ? [{ pointer: name, count, isInput }] : [];
    });
  }

  #stream(handle: string, struct: Struct, cursors: Cursor[]): string {
    const at = (member: string) => struct.members().find(({ name }) => name === member)?.offset;
    const hints = cursors.flatMap(({ pointer, count }) => [
      [pointer, { length: count.name, count: cInteger(count.type), at: at(pointer) }],
      [count.name, { at: at(count.name) }],
    ]);
    const name = this.name(`${handle}_fields`);
    const fields = Object.fromEntries(cursors.map(({ pointer }) => [pointer, 'bytes']));
    this.structs[name] = { fields, c: { size: struct.bytes, fields: Object.fromEntries(hints) } };
    return name;
  }

  #enum(members: Enumeration['members'], isFlags: boolean, bytes: number, doc?: string): Draft {
    const isWide = members.some(({ value }) => (value | 0) !== value);
    const type = bytes !== 4 ? `int${bytes * 8}_t` : isWide ? 'unsigned' : undefined;
    const values = Object.fromEntries(
      members
        .filter(({ name, value }) => isName(name) && Number.isSafeInteger(value))
        .map(({ name, value }) => [name, value]),
    );
    for (const { name } of members) this.claimed.add(name);
    return { doc, flags: isFlags || undefined, members: values, c: { prefix: '', type } };
  }

  enumeration(declared: Enumeration): string {
    return this.#once(declared, declared.name || `${declared.members[0]?.name}_enum`, (name) => {
      const isFlags = /flag|mask/i.test(name) && declared.members.every(({ value }) => value >= 0);
      const draft = this.#enum(declared.members, isFlags, declared.bytes, this.#text.docAt(declared).text);
      this.enums[name] = guessed(draft, isFlags ? 'flags' : undefined);
    });
  }

  /** `wanted` is the name to give it if it has none yet. */
  group(group: Group, wanted: string, isFlags: boolean): string {
    return this.#once(group, wanted, (name) => {
      this.enums[name] = guessed(this.#enum(group.members, isFlags, 4), 'these macros belong together');
    });
  }

  /** A number, an enum or a struct. Undefined for anything else. */
  value(type: DeclaredType): Value | undefined {
    if (type.kind === 'enum' && type.declared === this.status)
      return numberOf({ kind: 'integer', bytes: type.declared.bytes, signed: true });
    if (type.kind === 'enum') {
      const isUsable = type.declared.members.some(({ name, value }) => isName(name) && Number.isSafeInteger(value));
      return isUsable ? { type: this.enumeration(type.declared) } : undefined;
    }
    return type.kind === 'struct' ? this.struct(type.declared) : numberOf(type);
  }

  #member(
    holder: string,
    variable: Variable,
    counter: Variable | undefined,
  ): (Omit<Value, 'c'> & { c?: FieldHints }) | undefined {
    const { name, type } = variable;
    const target = pointee(type);
    if (type.kind === 'struct' && this.struct(type.declared)?.unfilled) return undefined;
    if (!target) {
      const value = this.value(type);
      return (
        value && {
          from: value.from ?? numberDomain(variable, false).from,
          type: value.type,
          c: { type: value.c?.type, struct: value.c?.struct },
        }
      );
    }
    if (target.kind === 'function') return this.callbacks.member(type, `${holder}_${name}`);
    if (target.kind === 'void' && !counter && nouns.context(name)) return { type: 'opaque', from: 'someItem' };
    const length = type.kind === 'array' ? type.length : counter?.name;
    if (typeof length === 'number' && (length === 0 || length > MAX_ELEMENTS)) return undefined;
    const c = { length, count: counter && cInteger(counter.type) };
    if (target.kind === 'char' && !counter) {
      if (type.kind === 'array')
        return typeof length === 'number'
          ? { type: 'string', c, from: `slice("a", 0, ${Math.min(1, length - 1)})` }
          : undefined;
      return { type: 'string?', from: stringDomain(name).from ?? 'any(string)' };
    }
    // A pointer to a struct may lead back to this one.
    const element = isByte(target)
      ? { type: 'uint8' }
      : target.kind === 'struct' && counter
        ? undefined
        : length === undefined
          ? undefined
          : this.value(target);
    if (!element || length === undefined || element.c?.struct) return undefined;
    const from = counter ? undefined : `listOf(${length}, i => ${drawOf(element)})`;
    return { type: isByte(target) ? 'bytes' : `List<${element.type}>`, c: { ...c, type: element.c?.type }, from };
  }

  /** Undefined for a union, and for a struct that has nothing that the spec could hold. */
  struct(struct: Struct): StructValue | undefined {
    if (!this.#structs.has(struct)) {
      // A callback in it may take the struct itself.
      this.#structs.set(struct, undefined);
      this.#structs.set(struct, struct.isUnion ? undefined : this.#draftStruct(struct));
    }
    return this.#structs.get(struct);
  }

  #draftStruct(struct: Struct): StructValue | undefined {
    const members = struct.members();
    const counters = members.map((_, index) => counterOf(members, index));
    const drafted = members.map((member, index) => {
      const usable = isName(member.name) && !member.isBits && member.offset % alignmentOf(member.type) === 0;
      return usable ? this.#member(struct.name, member, counters[index]) : undefined;
    });
    const isCounter = (member: Variable) => counters.some((counter, index) => counter === member && drafted[index]);
    const kept = members.filter((member, index) => drafted[index] || isCounter(member));
    const fields = members.flatMap((member, index) =>
      drafted[index] && !isCounter(member) ? [{ name: member.name, value: drafted[index] }] : [],
    );
    const [only] = fields;
    if (
      !only ||
      !struct.bytes ||
      struct.bytes % alignmentOf({ kind: 'struct', declared: { ...struct, members: () => kept } }) !== 0
    )
      return undefined;

    const isPartial = kept.length < members.length;
    const isExplicit = isPartial || !isNatural(struct);
    const hints = kept.map(({ name, offset }) => [
      name,
      { ...fields.find((field) => field.name === name)?.value.c, at: isExplicit ? offset : undefined },
    ]);
    const name = this.name(struct.name || `${only.name}_struct`);
    if (this.#rejected.has(name)) return undefined;
    const isSlice = members.length === 2 && counters.some(Boolean) && !isPartial;
    const countsFirst = isSlice && counters[1] !== undefined;
    const draft = {
      doc: this.#text.docAt(struct).text,
      fields: Object.fromEntries(fields.map((field) => [field.name, field.value.type])),
      c: {
        size: isExplicit ? struct.bytes : undefined,
        order: countsFirst ? kept.map((member) => member.name) : undefined,
        fields: Object.fromEntries(hints),
      },
    };
    this.structs[name] = guessed(draft, fields.length < kept.length ? 'a pointer and its length' : undefined);
    if (isSlice) return { type: only.value.type, c: { struct: name }, isPartial };
    const draws = fields.map((field) => `${field.name}: ${drawOf(field.value)}`);
    const from = fields.some(({ value }) => value.from) ? `{ ${draws.join(', ')} }` : undefined;
    const open = members.filter((member) => !kept.includes(member) && holdsPointer(member.type));
    const wantsRoom = open.some(({ type }) => pointee(type)?.kind === 'integer' && !pointee(type)?.constant);
    return {
      type: name,
      from,
      unfilled: open[0]?.name,
      wantsRoom,
      holdsCallback: kept.some(({ type }) => pointee(type)?.kind === 'function'),
      isPartial,
    };
  }
}
