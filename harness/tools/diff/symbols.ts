/** What each binding calls the things in a spec. */
import { errorName, memberName } from '../../bindings/c/names.ts';
import { cTypeName } from '../../bindings/conventions/c-type.ts';
import type { Signature } from '../../bindings/conventions/convention.ts';
import { conventionOf, signatureOf, symbolOf } from '../../bindings/conventions/signature.ts';
import type { Operation, Spec } from '../../spec/spec.ts';
import { InputError } from '../../text/input-error.ts';
import type { Place } from '../../text/place.ts';

/** Something that has a name in C. */
export interface CName {
  kind: 'operation' | 'type' | 'member' | 'error';
  owner?: string;
  name: string;
  c: string;
  /** The spec gives the C name outright, so sharing it is no accident. */
  explicit: boolean;
  place?: Place;
}

export function cNames(spec: Spec): CName[] {
  const operations = spec.operations.filter(({ c }) => !c.memory);
  return [
    ...[...spec.handles, ...spec.enums, ...spec.structs].map((type): CName => {
      return { kind: 'type', name: type.name, c: cTypeName(spec, type), explicit: !!type.c.name, place: type.place };
    }),
    ...spec.enums.flatMap((type) =>
      type.members.map(({ name }): CName => {
        const c = memberName(spec, type, name);
        return { kind: 'member', owner: type.name, name, c, explicit: false, place: type.place };
      }),
    ),
    ...spec.errors.map(({ name, c, place }): CName => {
      const spelled = errorName(spec, { name, c });
      return { kind: 'error', name, c: spelled, explicit: !!c.name, place };
    }),
    ...operations.map((operation): CName => {
      const { name, c, place } = operation;
      // The macro of a method in a vtable serves every interface that has such a method.
      const explicit = !!c.symbol || conventionOf(spec).slot?.(spec, operation) !== undefined;
      return { kind: 'operation', name, c: symbolOf(spec, operation), explicit, place };
    }),
  ];
}

/** Gives nothing where the spec says something that has no form in that language. */
export function ifNative<T>(describe: () => T): T | undefined {
  try {
    return describe();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function nativeSignature(spec: Spec, operation: Operation): Signature | undefined {
  return operation.c.memory ? undefined : ifNative(() => signatureOf(spec, operation));
}
