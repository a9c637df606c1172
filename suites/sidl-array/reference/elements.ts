/** The element types of a SIDL array, with the codes of `enum sidl_array_type`. */

export interface ElementType {
  name: string;
  code: number;
  zero: unknown;
}

const origin = { real: 0, imaginary: 0 };

export const ELEMENT_TYPES: ElementType[] = [
  { name: 'bool', code: 1, zero: false },
  { name: 'char', code: 2, zero: '\0' },
  { name: 'dcomplex', code: 3, zero: origin },
  { name: 'double', code: 4, zero: 0 },
  { name: 'fcomplex', code: 5, zero: origin },
  { name: 'float', code: 6, zero: 0 },
  { name: 'int', code: 7, zero: 0 },
  { name: 'long', code: 8, zero: 0n },
  { name: 'opaque', code: 9, zero: 0n },
  { name: 'string', code: 10, zero: null },
];

export const RANKS = [1, 2, 3, 4, 5, 6, 7];

/** Gives each function once for each element type: `get` as `int_get`, `bool_get` and so on. */
export function forTypes(
  functionsFor: (type: ElementType) => object,
  types = ELEMENT_TYPES,
): Record<string, (...args: never[]) => unknown> {
  return Object.fromEntries(
    types.flatMap((type) => Object.entries(functionsFor(type)).map(([name, body]) => [`${type.name}_${name}`, body])),
  );
}
