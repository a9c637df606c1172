/** Where a struct's members lie in C, and what each is. */
import type { FieldHints } from '../../spec/native-hints.ts';
import type { Spec, StructType, Type } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import { arrayObjectType, type CType, cTypeName, cTypeOf, integerType, plain, VOID_POINTER } from './c-type.ts';

export type Shape = 'one' | 'list' | 'bytes' | 'string';

export interface Member {
  name: string;
  type: CType;
  offset: number;
  /** The spec has no such field: it holds the length of this other one. */
  counts?: string;
  /** The spec has no such field: it stands for members that the spec leaves out, and is zero. */
  padding?: true;
}

/** A member that is a pointer to elements, or with `length` that many in place. */
export interface Elements {
  element: CType;
  shape: Shape;
  length?: number;
  /** The member that says how many there are. */
  count?: string;
}

const alignUp = (offset: number, align: number): number => Math.ceil(offset / align) * align;

/** The members that are fields in the spec. */
export const fieldsOf = (struct: CType): Member[] => struct.fields.filter(({ counts, padding }) => !counts && !padding);

export const memberOf = (struct: CType, name: string | undefined): Member | undefined =>
  struct.fields.find((member) => member.name === name);

/** The part of a decoded value that a member of its struct holds or counts. */
export function memberValue(struct: CType, member: Member, value: unknown): unknown {
  return struct.wraps ? value : Object(value)[member.counts ?? member.name];
}

function withElements(raw: Elements, nullable = false): CType {
  const { element, length } = raw;
  const room = length === undefined ? {} : { size: element.size * length, align: element.align };
  return { ...VOID_POINTER, ...room, nullable, raw };
}

function memberType(spec: Spec, type: Type, hints: FieldHints): CType {
  const [bare, nullable] = type.kind === 'optional' ? [type.of, true] : [type, false];
  const scalar = bare.kind === 'scalar' ? bare.name : undefined;
  const extent = typeof hints.length === 'string' ? { count: hints.length } : { length: hints.length };
  const holding = (shape: Shape, element: CType) => withElements({ element, shape, ...extent }, nullable);
  if (hints.pass === 'pointer') return withElements({ element: cTypeOf(spec, bare, hints), shape: 'one' }, nullable);
  if (isWrapped(spec, bare, hints)) return cTypeOf(spec, bare, hints);
  if (hints.pass || hints.length !== undefined) {
    if (bare.kind === 'list') return holding('list', cTypeOf(spec, bare.of, hints));
    if (scalar === 'bytes') return holding('bytes', integerType('uint8_t'));
    if (scalar === 'string' && hints.length !== undefined) return holding('string', integerType('char', 'char'));
  }
  // Babel stores an enum in 64 bits, though it passes one as C does.
  const enumType = bare.kind === 'enum' && spec.enums.find(({ name }) => name === bare.name);
  if (enumType && spec.convention === 'sidl')
    return cTypeOf(spec, type, { type: enumType.c.type ?? 'int64_t', ...hints });
  return bare.kind === 'list' && spec.convention === 'sidl' ? arrayObjectType(spec, type) : cTypeOf(spec, type, hints);
}

/** In C order. A count that is no field follows its list, unless `order` says otherwise. */
function membersOf(spec: Spec, { name: struct, fields, c }: StructType): Omit<Member, 'offset'>[] {
  const members: Omit<Member, 'offset'>[] = [];
  for (const { name, type } of fields) {
    const hints = c.fields?.[name] ?? {};
    members.push({ name, type: memberType(spec, type, hints) });
    const count = hints.length;
    if (typeof count === 'string' && ![...fields, ...members].some((other) => other.name === count)) {
      members.push({ name: count, type: integerType(hints.count ?? spec.c.count ?? 'size_t'), counts: name });
    }
  }
  const names = members.map(({ name }) => name);
  const unknown = [...Object.keys(c.fields ?? {}), ...(c.order ?? [])].find((name) => !names.includes(name));
  if (unknown) throw new InputError(`the struct ${struct} has no field ${unknown}`);
  const { order = names } = c;
  if (order.length !== names.length || names.some((name) => !order.includes(name))) {
    throw new InputError(`\`order\` of the struct ${struct} has to name each of ${names.join(', ')} once`);
  }
  return members.toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}

export function structType(spec: Spec, name: string | undefined): CType {
  const struct = spec.structs.find((candidate) => candidate.name === name);
  if (!struct)
    throw new InputError(
      name ? `there is no struct ${name}` : 'a record has a form in C only if it is declared under structs',
    );
  const result: CType = { ...plain('struct', cTypeName(spec, struct), 0), declared: struct.name, align: 1 };
  const reach = (offset: number, align: number, what: string): void => {
    if (offset < result.size) throw new InputError(`${what} of ${name} has to be at least ${result.size}`);
    if (offset % align !== 0) throw new InputError(`${what} of ${name} has to be a multiple of ${align}`);
    if (offset > alignUp(result.size, align)) {
      const type = withElements({ element: integerType('uint8_t'), shape: 'bytes', length: offset - result.size });
      result.fields.push({ name: `padding${result.size}`, type, offset: result.size, padding: true });
    }
    result.size = offset;
  };
  for (const member of membersOf(spec, struct)) {
    const { size, align } = member.type;
    reach(struct.c.fields?.[member.name]?.at ?? alignUp(result.size, align), align, `\`at\` of ${member.name}`);
    result.fields.push({ ...member, offset: result.size });
    result.size += size;
    result.align = Math.max(result.align, align);
  }
  reach(struct.c.size ?? alignUp(result.size, result.align), result.align, 'the `size`');
  return result;
}

const bareOf = (type: Type): Type => (type.kind === 'optional' ? type.of : type);

/** Whether a value of this type crosses as the one field of the struct that its hints name. */
export function isWrapped(spec: Spec, type: Type, hints: { struct?: string }): boolean {
  const fields = spec.structs.find(({ name }) => name === hints.struct)?.fields ?? [];
  return fields.length === 1 && JSON.stringify(bareOf(type)) === JSON.stringify(fields[0] && bareOf(fields[0].type));
}
