/** What a header has under `pods`: each object's vtable, and a macro for each method. */
import type { HandleType, Spec } from '../../spec/spec.ts';
import { methodName } from '../classes.ts';
import { cTypeName } from '../conventions/c-type.ts';
import type { Entry } from './functions.ts';
import { comment, operationDoc, prototype } from './names.ts';

export const PODS_PREAMBLE = [
  'typedef int PODSBoolean;',
  'typedef int16_t PODSInt16;',
  'typedef int32_t PODSInt32;',
  'typedef uint8_t PODSUInt8;',
  'typedef uint16_t PODSUInt16;',
  'typedef uint32_t PODSUInt32;',
  'typedef double PODSDouble;',
  '/** One that a method returns stays valid until the next call, and the caller does not free it. */',
  'typedef const char *PODSString;',
];

export const slotName = ({ operation }: Entry): string => `m_${methodName(operation)}`;

export function slotsOf(type: HandleType, entries: Entry[]): Entry[] {
  return entries.filter((entry) => entry.type === type && entry.signature.slot !== undefined);
}

export function vtableDeclaration(spec: Spec, type: HandleType, entries: Entry[]): string[] {
  const name = cTypeName(spec, type);
  const slots = slotsOf(type, entries).flatMap((entry) => [
    ...comment(entry.operation.owner === type.name ? operationDoc(entry.operation) : undefined),
    ...`${prototype({ ...entry, symbol: `(*${slotName(entry)})` })};`.split('\n'),
  ]);
  if (slots.length === 0) return [];
  return [
    `typedef struct ${name}VTable {`,
    ...slots.map((line) => `  ${line}`),
    `} ${name}VTable;`,
    '',
    `struct ${name} {`,
    `  ${name}VTable *vtable;`,
    '};',
  ];
}

/** A macro serves every interface that has a method of its name, whatever their arguments. */
export function methodMacros(entries: Entry[]): string[] {
  const byMacro = new Map<string, Entry[]>();
  for (const entry of entries.filter(({ signature }) => signature.slot !== undefined)) {
    byMacro.set(entry.signature.symbol, [...(byMacro.get(entry.signature.symbol) ?? []), entry]);
  }
  const macros = [...byMacro].map(([macro, all]) => {
    const [first] = all as [Entry];
    const slot = slotName(first);
    if (all.some(({ parameters }) => parameters.length !== first.parameters.length)) {
      return `#define ${macro}(...) (PLUMBLINE_SELF(__VA_ARGS__, 0)->vtable->${slot}(__VA_ARGS__))`;
    }
    const names = first.parameters.map(({ name }) => (name === 'vtable' || name === slot ? `_${name}` : name));
    return `#define ${macro}(${names.join(', ')}) ((${names[0]})->vtable->${slot}(${names.join(', ')}))`;
  });
  return macros.some((line) => line.includes('PLUMBLINE_SELF('))
    ? ['#define PLUMBLINE_SELF(self, ...) (self)', ...macros]
    : macros;
}
