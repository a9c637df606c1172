/** Parameters that cross through a member of the struct which a handle points to, and are no C arguments. */
import type { Operation, Parameter, Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import type { CType } from './c-type.ts';
import { type Member, memberOf, structType } from './struct-layout.ts';

export interface HandleField {
  /** The parameter that is the handle. */
  handle: string;
  struct: CType;
  member: Member;
  /** The member that holds the length of `member`. */
  count?: Member;
}

/** The struct that handles of this type point to, if the spec declares it. */
export function structBehind(spec: Spec, handle: string | undefined): CType | undefined {
  const struct = spec.handles.find(({ name }) => name === handle)?.c.struct;
  return struct === undefined ? undefined : structType(spec, struct);
}

export function handleField(spec: Spec, operation: Operation, parameter: Parameter): HandleField | undefined {
  if (parameter.c.field === undefined) return undefined;
  const [handle = '', name] = parameter.c.field.split('.');
  const given = [...operation.inputs, ...operation.outputs].find((other) => other.name === handle)?.type;
  const type = given?.kind === 'optional' ? given.of : given;
  const struct = structBehind(spec, type?.kind === 'handle' ? type.name : undefined);
  if (!struct) throw new InputError(`${handle} has to be a handle whose type has \`c: { struct }\``);
  const member = memberOf(struct, name);
  if (!member) throw new InputError(`the struct ${struct.declared} has no field ${name}`);
  return { handle, struct, member, count: memberOf(struct, member.type.raw?.count) };
}
