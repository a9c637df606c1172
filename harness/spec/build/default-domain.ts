/** A domain with the name of a struct or a callback is that type's default domain, wherever the type is. */
import { child } from '../../text/tree.ts';
import { typeText } from '../expression/compile.ts';
import type { Type } from '../spec.ts';
import type { Context } from './context.ts';

/** The text of an expression, or nothing where the engine's own domain will do. */
export function ownDomain(context: Context, type: Type): string | undefined {
  if (type.kind === 'optional' || type.kind === 'list') {
    const inner = ownDomain(context, type.of);
    if (inner === undefined) return undefined;
    return type.kind === 'list' ? `listOf(size(0, 4), i_ => ${inner})` : `(chance(0.3) ? null : ${inner})`;
  }
  if (type.kind !== 'record') return undefined;
  if (type.name !== undefined && child(child(context.tree, 'domains'), type.name)) return type.name;
  if (type.absences && type.fields[0]?.type.kind === 'optional') {
    const value = defaultDomain(context, type.fields[0].type.of);
    return `(chance(0.4) ? { value: null, absent: pick(${JSON.stringify(type.absences)}) } : { value: ${value}, absent: null })`;
  }
  if (type.fields.every((field) => ownDomain(context, field.type) === undefined)) return undefined;
  return `({ ${type.fields.map((field) => `${field.name}: ${defaultDomain(context, field.type)}`).join(', ')} })`;
}

export function defaultDomain(context: Context, type: Type): string {
  return ownDomain(context, type) ?? `any(${JSON.stringify(typeText(type))})`;
}
