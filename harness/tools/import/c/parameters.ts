/** A C function's parameters as the inputs and outputs of an operation. */
import { CONTEXT, type OperationHints } from '../../../spec/native-hints.ts';
import type { Doc } from '../doc-comment.ts';
import { arraySlots, isUnmeasured, mayKeep } from './arrays.ts';
import { isVoidPointer } from './callbacks.ts';
import { type Group, groupFor } from './constants.ts';
import { type CFunction, type DeclaredType, pointee, type Variable } from './declarations.ts';
import type { Handle, Handles } from './handles.ts';
import { namer } from './names.ts';
import { Obstacle } from './obstacle.ts';
import { cInteger, numberDomain, numberOf, stringDomain, type Value } from './scalars.ts';
import type { Types } from './types.ts';
import { isLength, nouns, verbs } from './vocabulary.ts';

export interface Slot extends Value {
  name: string;
  mode: 'in' | 'out' | 'inout';
  doc?: string;
  handle?: Handle;
  /** A condition that keeps the call within the memory that it is given. */
  requires?: string;
}

/** What the functions of one import share. */
export interface Library {
  types: Types;
  handles: Handles;

  groups: Group[];
}

/** One function, as the rules for its parameters see it. */
export interface Subject extends Library {
  declared: CFunction;
  doc: Doc;
  /** The spec's name for each parameter. */
  names: string[];
  /** Gives a name that no parameter has. */
  fresh(wanted: string): string;
  /** Some array's size is unknown, so every number that may bound it has to stay small. */
  confined: boolean;
}

/** What stands for one C parameter, or for it and the next. */
export interface Mapped {
  slots: Slot[];
  order: NonNullable<OperationHints['order']>;
  takesNext?: boolean;
}

/** A pointer whose target the spec cannot follow: all that it sees is whether there is one. */
export const PRESENCE: Value = { type: 'bool', c: { type: 'size_t' }, guess: 'only whether it is NULL' };

export function refuse(type: DeclaredType): never {
  if (type.kind === 'unsupported') throw new Obstacle(`the spec has no form for a ${type.what}`);
  if (type.kind === 'struct')
    throw new Obstacle(
      `the spec has no form for the ${type.declared.isUnion ? 'union' : 'struct'} ${type.declared.name}`.trim(),
    );
  throw new Obstacle('what one of its pointers leads to is unclear');
}

/** A struct, an enum or a number that crosses by value. */
export function byValue({ types }: Library, type: DeclaredType): Value {
  if (type.kind === 'struct' && types.struct(type.declared)?.isPartial) refuse(type);
  return types.value(type) ?? refuse(type);
}

function numberInput(subject: Subject, variable: Variable): Value {
  const { declared, doc, groups, types, confined } = subject;
  const { name, type } = variable;
  const value = byValue(subject, type);
  const domain = numberDomain(variable, confined);
  if (type.kind === 'integer' && value.type !== 'bool' && !domain.guess && !isLength(variable)) {
    const group = groupFor(groups, variable, declared, [doc.text, ...doc.parameters.values()].join(' '));
    const c = cInteger(type) === 'int' ? undefined : { type: cInteger(type) };
    if (group)
      return {
        type: types.group(group, `${declared.name}_${name}`, group.isFlags && nouns.flags(name)),
        c,
        guess: 'it takes these macros',
      };
    const isAlone = declared.parameters.every((each) => !subject.handles.of(each.type));
    if (name === '' && isAlone && /fd|close|read|write|sock/i.test(declared.name))
      return { ...value, ...numberDomain({ name: 'fd', type }, false) };
  }
  return { ...value, ...domain };
}

/** The callback whose context this parameter is. */
function isContext({ parameters }: CFunction, index: number): boolean {
  const { name, type } = parameters[index] ?? {};
  if (!isVoidPointer(type) || name === undefined) return false;
  const isCallback = (at: number) => {
    const target = pointee(parameters[at]?.type);
    return target?.kind === 'function' && target.parameters.some((each) => isVoidPointer(each.type));
  };
  return isCallback(index - 1) || (isCallback(index + 1) && nouns.context(name));
}

function textInput(subject: Subject, { name, type }: Variable, index: number): Value {
  const { declared, doc } = subject;
  const opens = verbs.opens(declared.name);
  const isMode = opens && (name === '' ? index > 0 : nouns.mode(name));
  const domain = isMode
    ? { from: 'someMode', guess: "a mode, as fopen's" }
    : stringDomain(opens && name === '' ? 'path' : name);
  const said = doc.parameters.get(name) ?? '';
  const mayBeNull = /\b(may be|can be|or|if) NULL/.test(said);
  return {
    type: mayBeNull ? 'string?' : 'string',
    ...domain,
    c: { keep: !pointee(type)?.constant || (domain.from ? undefined : mayKeep(subject)) },
  };
}

function structSlot(subject: Subject, target: DeclaredType & { kind: 'struct' }, name: string): Omit<Slot, 'name'> {
  const { declared, types } = subject;
  const value = types.struct(target.declared) ?? refuse(target);
  const isSlice = value.c?.struct !== undefined;
  const isKey = isSlice && /key|name/i.test(name);
  if (
    !target.constant &&
    !isKey &&
    !value.wantsRoom &&
    !value.holdsCallback &&
    (verbs.gets(declared.name) || nouns.buffer(name)) &&
    !(isSlice && nouns.buffer(name))
  ) {
    return { mode: 'out', type: value.type, c: { ...value.c, unchecked: true }, guess: 'an output' };
  }
  if (value.unfilled) throw new Obstacle(`the import cannot fill ${value.unfilled} in a ${target.declared.name}`);
  const { type, from } = value;
  if (target.constant || value.holdsCallback)
    return {
      mode: 'in',
      type,
      from,
      c: { ...value.c, pass: 'pointer', keep: value.holdsCallback || mayKeep(subject) },
    };
  return { mode: 'inout', type, from, c: value.c, guess: 'read and written' };
}

/** A `T **`, or a pointer to a handle that is an integer. */
function pointerOutput(subject: Subject, target: DeclaredType): Omit<Slot, 'name'> {
  const { declared, handles, types } = subject;
  const handle = handles.of(target);
  if (handle && handles.gift(declared, handle) !== 'lent') {
    const pass = handle.callersOwn ? 'pointer' : undefined;
    return {
      mode: 'out',
      type: types.handle(handle) + (handle.integer ? '' : '?'),
      c: { unchecked: true, pass },
      handle,
      guess: 'a new one',
    };
  }
  if (handle?.integer) return { mode: 'out', ...byValue(subject, target), c: { unchecked: true } };
  if (target.constant) refuse(target);
  if (pointee(target)?.kind === 'char' && pointee(target)?.constant)
    return { mode: 'out', type: 'string?', c: { unchecked: true, free: false }, guess: 'an output' };
  return { mode: 'out', ...PRESENCE, c: { ...PRESENCE.c, unchecked: true } };
}

function handleInput(subject: Subject, handle: Handle, index: number): Omit<Slot, 'name'> | null {
  const { declared, handles, types } = subject;
  if (handles.initialisedBy(declared) === index)
    return {
      mode: 'out',
      type: types.handle(handle),
      c: { unchecked: true },
      handle,
      guess: 'the call initialises it',
    };
  // Beside another handle, one of the type that is being made is a parent, which may be left out.
  const made = declared.parameters.map(({ type }) => handles.of(pointee(type)));
  const others = declared.parameters.some(({ type }) => handles.of(type) && handles.of(type) !== handle);
  if (made.includes(handle) && others && !verbs.copies(declared.name)) return null;
  return { mode: 'in', type: types.handle(handle), handle };
}

/** Null stands for a fixed NULL. */
function single(subject: Subject, variable: Variable, index: number): Omit<Slot, 'name'> | null {
  const { declared, handles, types } = subject;
  const { name, type } = variable;
  const [handle, target] = [handles.of(type), pointee(type)];
  // A typedef that names an object also serves to count such objects.
  if (handle?.integer && nouns.limit(declared.name))
    return { mode: 'in', ...byValue(subject, type), from: 'someIndex' };
  if (handle) return handleInput(subject, handle, index);
  if (!target) return { mode: 'in', ...numberInput(subject, variable) };
  if (target.kind === 'function') {
    const hasContext =
      isContext(declared, index + 1) ||
      (isContext(declared, index - 1) && !pointee(declared.parameters[index - 2]?.type));
    return { mode: 'in', type: types.callbacks.typeOf(type, `${declared.name}_${name}`, hasContext) };
  }
  if (target.kind === 'pointer' && nouns.error(name) && pointee(target)?.kind === 'struct') return null;
  if (target.kind === 'pointer' || handles.of(target)) return pointerOutput(subject, target);
  if (target.kind === 'void')
    return { mode: 'in', type: 'opaque', from: 'someItem', guess: 'an item that the library never looks into' };
  if (target.kind === 'char') return { mode: 'in', ...textInput(subject, variable, index) };
  // NULL asks for the usual allocator.
  if (
    target.kind === 'struct' &&
    nouns.allocator(target.declared.name) &&
    target.declared.members().some((each) => pointee(each.type)?.kind === 'function')
  )
    return null;
  if (target.kind === 'struct') return structSlot(subject, target, name);
  const value = byValue(subject, target);
  const isRead = declared.returns.kind === 'void' && !verbs.gets(declared.name) && target.kind === 'real';
  if (isRead) return { mode: 'inout', ...value, from: 'someReal', guess: 'one value, read and written' };
  return { mode: 'out', ...value, c: { ...value.c, unchecked: true }, guess: 'one value' };
}

function mapped(subject: Subject, index: number): Mapped {
  const { declared, names, handles } = subject;
  const variable = declared.parameters[index] as Variable;
  const fixed = declared.forwards?.fixed.get(index);
  if (fixed !== undefined) return { slots: [], order: [typeof fixed === 'string' ? { text: fixed } : fixed] };
  if (isContext(declared, index)) return { slots: [], order: [CONTEXT] };
  const target = pointee(variable.type);
  const isMemory = target && !target.constant && target.kind !== 'function' && !handles.of(variable.type);
  if (isMemory && verbs.frees(declared.name) && (index === 0 || target.kind === 'void')) {
    throw new Obstacle('it frees memory that the spec cannot give it');
  }
  const array = arraySlots(subject, index);
  if (array) return array;
  const slot = single(subject, variable, index);
  const name = names[index] as string;
  return slot ? { slots: [{ ...slot, name }], order: [name] } : { slots: [], order: [null] };
}

export function subjectOf(library: Library, declared: CFunction, doc: Doc): Subject {
  const fresh = namer((name) => Object.hasOwn(library.types.callbacks.drafts, name));
  const fallback = (type: DeclaredType) => (library.handles.of(type) ? 'handle' : numberOf(type) ? 'x' : 'p');
  const names = declared.parameters.map(({ name, type }, index) => fresh(name || `${fallback(type)}${index + 1}`));
  const subject = { ...library, declared, doc, names, fresh, confined: false };
  const confined = declared.parameters.some((_, index) => !isContext(declared, index) && isUnmeasured(subject, index));
  return { ...subject, confined };
}

export function parametersOf(subject: Subject): Mapped {
  const all: Mapped = { slots: [], order: [] };
  for (let index = 0; index < subject.declared.parameters.length; index++) {
    const { slots, order, takesNext } = mapped(subject, index);
    const doc = subject.doc.parameters.get(subject.declared.parameters[index]?.name ?? '');
    all.slots.push(...slots.map((slot) => (slot.name === subject.names[index] ? { ...slot, doc } : slot)));
    all.order.push(...order);
    if (takesNext) index++;
  }
  return all;
}
