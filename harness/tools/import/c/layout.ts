/** Tells whether a struct lies in memory as the driver would lay it out. */
import type { DeclaredType, Struct } from './declarations.ts';

export function holdsPointer(type: DeclaredType): boolean {
  if (type.kind === 'struct') return type.declared.members().some((member) => holdsPointer(member.type));
  return type.kind === 'array' ? holdsPointer(type.of) : type.kind === 'pointer';
}

function sizeOf(type: DeclaredType): number {
  if (type.kind === 'array') return sizeOf(type.of) * (type.length ?? 0);
  if (type.kind === 'struct' || type.kind === 'enum') return type.declared.bytes ?? 0;
  if (type.kind === 'real') return type.name === 'float' ? 4 : 8;
  return type.kind === 'integer' ? type.bytes : type.kind === 'pointer' ? 8 : 1;
}

export function alignmentOf(type: DeclaredType): number {
  if (type.kind === 'struct') return Math.max(1, ...type.declared.members().map((member) => alignmentOf(member.type)));
  return type.kind === 'array' ? alignmentOf(type.of) : sizeOf(type);
}

/** Whether the compiler lays the struct out as the driver would without being told. */
export function isNatural(struct: Struct): boolean {
  const alignUp = (offset: number, type: DeclaredType) => Math.ceil(offset / alignmentOf(type)) * alignmentOf(type);
  let end = 0;
  for (const { type, offset } of struct.members()) {
    if (offset !== alignUp(end, type)) return false;
    end = offset + sizeOf(type);
  }
  return struct.bytes === alignUp(end, { kind: 'struct', declared: struct });
}
