/** The handles, enums and structs of the spec, each drafted when it is first used. */
import type { FieldHints } from '../../../spec/native-hints.ts';
import { limits } from '../../../text/limits.ts';
import { type Draft, guessed, TAKEN_TYPES } from '../draft.ts';
import type { Group } from './constants.ts';
import { type DeclaredType, type Enumeration, isByte, pointee, type Struct, type Variable } from './declarations.ts';
import type { Handle } from './handles.ts';
import { cInteger, DOMAINS, numberDomain, numberOf, stringDomain, type Value } from './scalars.ts';
import type { SourceText } from './source-text.ts';
import { isLength, nouns, wordsOf } from './vocabulary.ts';

/** Why a function cannot be imported. It is thrown from wherever that shows. */
export class Obstacle extends Error {}

export interface StructValue extends Value {
  /** A member that the spec cannot fill, if one is a pointer. */
  unfilled?: string;
  /** That member points to data, which a library may write even where the struct is an output. */
  wantsRoom?: boolean;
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
const TAKEN = /^(remove|result|self|calls|now|fn|id|nth|answers|NaN|Infinity|undefined|uint64|waiting|elapsed)$/;

/** Hands out names that the spec language accepts, each once. */
export function namer(isTaken: (name: string) => boolean = () => false): (wanted: string) => string {
  const used = new Set<string>();
  return (wanted) => {
    let name = wanted
      .replace(/\W/g, '_')
      .replace(/^_+(?=[A-Za-z])/, '')
      .slice(0, limits.nameLength - 20);
    while (
      used.has(name) ||
      TAKEN.test(name) ||
      TAKEN_TYPES.test(name) ||
      Object.hasOwn(DOMAINS, name) ||
      isTaken(name)
    )
      name += '_';
    used.add(name);
    return name;
  };
}

/** The length that goes with a pointer: the next member, or the one before in a struct of just those two. */
function counterOf<T extends Variable>(members: T[], index: number): T | undefined {
  const other = members[members.length === 2 ? 1 - index : index + 1];
  return other && members[index]?.type.kind === 'pointer' && isLength(other) ? other : undefined;
}

export class Types {
  readonly handles: Draft = {};
  readonly enums: Draft = {};
  readonly structs: Draft = {};
  readonly callbacks: Draft = {};
  /** The macros that are members of an enum. */
  readonly claimed = new Set<string>();
  readonly name = namer();
  readonly #names = new Map<object, string>();
  readonly #structs = new Map<Struct, StructValue | undefined>();
  readonly #text: SourceText;

  constructor(text: SourceText) {
    this.#text = text;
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
      const label = wordsOf(name).findLast((word) => /^[a-z]{2}/.test(word));
      const guess = callersOwn
        ? "a struct of the caller's that a function initialises"
        : struct && !struct.bytes
          ? undefined
          : 'a handle';
      const isFree = label && !TAKEN.test(label) && !this.#labels.has(label);
      if (isFree) this.#labels.add(label);
      this.handles[name] = guessed({ label: isFree ? label : undefined, c }, guess);
    });
  }
  readonly #labels = new Set<string>();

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
      members.filter(({ value }) => Number.isSafeInteger(value)).map(({ name, value }) => [name, value]),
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
    if (type.kind === 'enum') return { type: this.enumeration(type.declared) };
    return type.kind === 'struct' ? this.struct(type.declared) : numberOf(type);
  }

  #member(variable: Variable, counter: Variable | undefined): (Omit<Value, 'c'> & { c?: FieldHints }) | undefined {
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
    const from = counter ? undefined : `listOf(${length}, i => ${element.from ?? `any(${element.type})`})`;
    return { type: isByte(target) ? 'bytes' : `List<${element.type}>`, c: { ...c, type: element.c?.type }, from };
  }

  /** Undefined for a union, and for a struct that has nothing that the spec could hold. */
  struct(struct: Struct): StructValue | undefined {
    if (!this.#structs.has(struct)) this.#structs.set(struct, struct.isUnion ? undefined : this.#draftStruct(struct));
    return this.#structs.get(struct);
  }

  #draftStruct(struct: Struct): StructValue | undefined {
    const members = struct.members();
    const counters = members.map((_, index) => counterOf(members, index));
    const drafted = members.map((member, index) => {
      const usable =
        /^[A-Za-z_]\w*$/.test(member.name) && !member.isBits && member.offset % alignmentOf(member.type) === 0;
      return usable ? this.#member(member, counters[index]) : undefined;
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
    const draws = fields.map((field) => `${field.name}: ${field.value.from ?? `any("${field.value.type}")`}`);
    const from = fields.some(({ value }) => value.from) ? `{ ${draws.join(', ')} }` : undefined;
    const open = members.filter((member) => !kept.includes(member) && holdsPointer(member.type));
    const wantsRoom = open.some(({ type }) => pointee(type)?.kind === 'integer' && !pointee(type)?.constant);
    return { type: name, from, unfilled: open[0]?.name, wantsRoom, isPartial };
  }
}

function holdsPointer(type: DeclaredType): boolean {
  if (type.kind === 'struct') return type.declared.members().some((member) => holdsPointer(member.type));
  return type.kind === 'array' ? holdsPointer(type.of) : type.kind === 'pointer';
}

function sizeOf(type: DeclaredType): number {
  if (type.kind === 'array') return sizeOf(type.of) * (type.length ?? 0);
  if (type.kind === 'struct' || type.kind === 'enum') return type.declared.bytes ?? 0;
  if (type.kind === 'real') return type.name === 'float' ? 4 : 8;
  return type.kind === 'integer' ? type.bytes : type.kind === 'pointer' ? 8 : 1;
}

function alignmentOf(type: DeclaredType): number {
  if (type.kind === 'struct') return Math.max(1, ...type.declared.members().map((member) => alignmentOf(member.type)));
  return type.kind === 'array' ? alignmentOf(type.of) : sizeOf(type);
}

/** Whether the compiler lays the struct out as the driver would without being told. */
function isNatural(struct: Struct): boolean {
  const alignUp = (offset: number, type: DeclaredType) => Math.ceil(offset / alignmentOf(type)) * alignmentOf(type);
  let end = 0;
  for (const { type, offset } of struct.members()) {
    if (offset !== alignUp(end, type)) return false;
    end = offset + sizeOf(type);
  }
  return struct.bytes === alignUp(end, { kind: 'struct', declared: struct });
}
