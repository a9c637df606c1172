/** Decides which pointers are arrays, and how long each has to be. */
import { type DeclaredType, isByte, pointee, type Variable } from './declarations.ts';
import type { Mapped, Slot, Subject } from './parameters.ts';
import { cInteger, countOf, drawOf, ROOM, stringDomain, type Value } from './scalars.ts';
import { isLength, nouns, verbs } from './vocabulary.ts';

/** The bytes of a buffer whose size the header does not give: several times the longest input of such a call. */
const BYTES = 512;
/** Where a function only reports a length, its buffer has to hold whatever there is. */
const AMPLE = 65_536;

type Extent =
  | { kind: 'fixed'; length: number }
  /** The next parameter is its length, or a pointer to it. */
  | { kind: 'next' | 'reported'; length: Variable }
  /** One parameter is the length of all the function's arrays. */
  | { kind: 'shared'; index: number }
  | { kind: 'unknown' };

const isStride = ({ name, type }: Variable) =>
  type.kind === 'integer' && (nouns.leadingDimension(name) || nouns.increment(name));
const isDimension = (each: Variable) => isLength(each) || (each.type.kind === 'integer' && nouns.dimension(each.name));

/** Whether an array could be made of these. */
function isElement({ types, handles }: Subject, type: DeclaredType): boolean {
  if (type.kind !== 'struct')
    return ['void', 'char', 'bool', 'integer', 'real', 'enum'].includes(type.kind) && !handles.of(type);
  const struct = handles.has(type.declared) ? undefined : types.struct(type.declared);
  return struct !== undefined && !struct.unfilled && !struct.holdsCallback;
}

/** Undefined for a pointer to a single thing. */
function extentOf(subject: Subject, index: number): Extent | undefined {
  const { declared, handles } = subject;
  const parameters = declared.parameters.map((each, at) => (declared.forwards?.fixed.has(at) ? undefined : each));
  const [variable, next, third] = parameters.slice(index);
  const target = pointee(variable?.type);
  if (!variable || !target || handles.of(variable.type) || !isElement(subject, target)) return undefined;
  if (variable.type.kind === 'array' && variable.type.length && target.kind !== 'char')
    return { kind: 'fixed', length: variable.type.length };
  const all = parameters.filter((each) => each !== undefined);
  const isStrided = all.some(isStride);
  const isText = target.kind === 'char' && (target.constant || !nouns.buffer(variable.name));
  const isCell = target.kind === 'integer' && !target.constant && nouns.length(variable.name) && target.bytes > 1;
  if (isCell || (isText && nouns.path(variable.name))) return undefined;
  const arrays = all.filter(({ type }) => pointee(type)?.kind === target.kind && !handles.of(type));
  // A length that follows bytes is theirs alone.
  const sizes = all.filter(
    (each, at) => isDimension(each) && !(isByte(pointee(all[at - 1]?.type)) && !handles.of(all[at - 1]?.type)),
  );
  if (
    !isByte(target) &&
    target.kind !== 'struct' &&
    !isStrided &&
    sizes.length === 1 &&
    (arrays.length > 1 || sizes[0] !== next) &&
    isLength(sizes[0] as Variable)
  ) {
    return { kind: 'shared', index: parameters.indexOf(sizes[0]) };
  }
  const isTable = isStrided || (third && isLength(third) && !isText);
  if (
    next &&
    isLength(next) &&
    !isTable &&
    !(next.name === 'n' && verbs.indexes(declared.name)) &&
    (target.kind !== 'struct' || !/size/i.test(next.name))
  )
    return { kind: 'next', length: next };
  const reported = next && pointee(next.type);
  if (reported && !reported.constant && isLength({ name: next.name, type: reported }) && isByte(target) && !isText) {
    return { kind: 'reported', length: { ...next, type: reported } };
  }
  if (isText || target.kind === 'struct') return undefined;
  const isItem = variable.name === '' || nouns.item(variable.name) || nouns.context(variable.name);
  if (
    target.kind === 'void' &&
    isItem &&
    all.some(({ type }) => handles.of(type) || pointee(type)?.kind === 'function')
  )
    return undefined;
  const isMany =
    isByte(target) ||
    target.constant ||
    variable.type.kind === 'array' ||
    isStrided ||
    (target.kind === 'real' && sizes.length > 0);
  return isMany ? { kind: 'unknown' } : undefined;
}

export const isUnmeasured = (subject: Subject, index: number): boolean => extentOf(subject, index)?.kind === 'unknown';

function elementOf({ types }: Subject, target: DeclaredType): Value & { list: string } {
  if (isByte(target)) return { type: 'uint8', list: 'bytes', from: 'between(0, 255)' };
  const value = types.value(target) as Value;
  const small =
    target.kind === 'real' ? 'someReal' : target.kind === 'integer' && value.type !== 'bool' ? 'tiny' : undefined;
  return { ...value, list: `List<${value.type}>`, from: value.from ?? small };
}

/** A library may go on reading an input that sets one of its objects up. */
export function mayKeep({ declared, handles }: Subject): true | undefined {
  const types = [declared.returns, ...declared.parameters.flatMap(({ type }) => [type, pointee(type)])];
  return (verbs.keeps(declared.name) && types.some((type) => handles.of(type))) || undefined;
}

/** A pointer with its length in the next parameter. */
function measured(subject: Subject, index: number, extent: Extent & { length: Variable }): Mapped {
  const { declared, names, confined } = subject;
  const [name = '', lengthName = ''] = names.slice(index);
  const variable = declared.parameters[index] as Variable;
  const target = pointee(variable.type) as DeclaredType;
  const element = elementOf(subject, target);
  const guess = `${lengthName} is its length`;
  const isOutput =
    !target.constant &&
    !verbs.consumes(declared.name) &&
    (verbs.gets(declared.name) || verbs.fills(declared.name) || nouns.buffer(variable.name));
  if (extent.kind === 'next' && !isOutput) {
    const isText = target.kind === 'char' && target.constant;
    const needsDomain = confined || (target.kind === 'struct' && subject.types.struct(target.declared)?.from);
    const from = isText
      ? confined
        ? 'slice(any(string), 0, 16)'
        : undefined
      : !needsDomain
        ? undefined
        : isByte(target)
          ? 'someBytes'
          : `listOf(size(0, 16), _ => ${drawOf(element)})`;
    const count = cInteger(extent.length.type);
    const c = {
      ...element.c,
      pass: isText ? ('counted' as const) : undefined,
      keep: mayKeep(subject),
      count: count === 'size_t' ? undefined : count,
    };
    return {
      slots: [{ name, mode: target.constant ? 'in' : 'inout', type: isText ? 'string' : element.list, from, c, guess }],
      order: [name],
      takesNext: true,
    };
  }
  const isReported = extent.kind === 'reported';
  if (isReported && target.constant) {
    const consumed: Slot = {
      name: lengthName,
      mode: 'inout',
      ...countOf(extent.length.type),
      from: `len(${name})`,
      requires: `${lengthName} <= len(${name})`,
    };
    return {
      slots: [{ name, mode: 'in', type: 'bytes', c: { pass: 'bare' }, guess }, consumed],
      order: [name, lengthName],
      takesNext: true,
    };
  }
  const from = isReported && verbs.gets(declared.name) ? String(AMPLE) : 'someRoom';
  const length: Slot = {
    name: lengthName,
    mode: isReported ? 'inout' : 'in',
    ...countOf(extent.length.type),
    from: isReported ? from : 'someLength',
  };
  const c = {
    ...element.c,
    pass: isReported ? ('buffer' as const) : ('bare' as const),
    length: lengthName,
    unchecked: true,
  };
  return {
    slots: [length, { name, mode: 'out', type: element.list, c, guess }],
    order: [name, lengthName],
    takesNext: true,
  };
}

/** An input of the type `const char *const *`, or one with a length. Without a length, NULL ends it. */
function strings({ declared, names }: Subject, index: number): Mapped | undefined {
  const [variable, next] = declared.parameters.slice(index) as [Variable, Variable?];
  const inner = pointee(variable.type);
  const isCounted = next !== undefined && isLength(next) && !verbs.gets(declared.name);
  if (pointee(inner)?.kind !== 'char' || !(inner?.constant || (isCounted && pointee(inner)?.constant)))
    return undefined;
  const name = names[index] as string;
  const list = `listOf(size(0, 8), _ => ${drawOf({ type: 'string', ...stringDomain(variable.name) })})`;
  const slot: Omit<Slot, 'name' | 'mode'> = isCounted
    ? {
        type: 'List<string>',
        from: list,
        c: { count: cInteger(next.type) },
        guess: `${names[index + 1]} is its length`,
      }
    : {
        type: 'List<string?>',
        from: `[...${list}, null]`,
        c: { pass: 'bare' },
        requires: `has(${name}, null)`,
        guess: 'NULL ends it',
      };
  return { slots: [{ name, mode: 'in', ...slot }], order: [name], takesNext: isCounted };
}

/** Undefined unless the parameter is an array. */
export function arraySlots(subject: Subject, index: number): Mapped | undefined {
  const extent = extentOf(subject, index);
  if (!extent) return strings(subject, index);
  if (extent.kind === 'next' || extent.kind === 'reported') return measured(subject, index, extent);
  const { declared, names } = subject;
  const name = names[index] as string;
  const target = pointee(declared.parameters[index]?.type) as DeclaredType;
  const element = elementOf(subject, target);
  const one = (slot: Omit<Slot, 'name' | 'type'>): Mapped => ({
    slots: [{ name, type: element.list, ...slot }],
    order: [name],
  });
  const c = { ...element.c, pass: 'bare' as const };
  const mode = target.constant ? 'in' : 'inout';
  const filled = (length: number | string, guess?: string) =>
    one({ mode, c, from: `listOf(${length}, _ => ${drawOf(element)})`, requires: `len(${name}) >= ${length}`, guess });
  if (extent.kind === 'fixed') return filled(extent.length);
  if (extent.kind === 'shared') return filled(`int(${names[extent.index]})`, `${names[extent.index]} is its length`);
  const guess = 'its size is unknown, so it is ample';
  if (!isByte(target)) return filled(ROOM, guess);
  // Untyped elements with a stride are numbers of up to 16 bytes. These are modest ones, as doubles and as floats.
  if (
    target.kind === 'void' &&
    (declared.parameters.some(isStride) ||
      (declared.parameters.every(({ type }) => type.kind !== 'integer') && declared.returns.kind === 'real'))
  ) {
    return one({
      mode,
      c,
      from: `packDoubles(listOf(${2 * ROOM}, _ => someReal))`,
      requires: `len(${name}) >= ${16 * ROOM}`,
      guess,
    });
  }
  if (target.constant) return filled(BYTES / 4, guess);
  return one({
    mode: 'out',
    ...(target.kind === 'char' && { type: 'string' }),
    c: { ...c, length: BYTES, unchecked: true },
    guess,
  });
}
