/** The spec's type for what a library gives. Whatever has none of its own is `unknown`, and is compared as text. */
import type { Type } from 'typescript/sync';
import type { Compiler } from './compiler.ts';
import type { Declared } from './declared.ts';
import { isEmpty, isHidden, nameOf, type Shape, shapesOf } from './shape.ts';

export interface Translation {
  compiler: Compiler;
  declared: Declared;
  /** The handle type of a kind of object that some call gives. */
  handleOf(type: Type): string | undefined;
  /** The same, or else one whose objects will do in its place. */
  handleFor(type: Type): string | undefined;
}

export const SCALARS: Partial<Record<Shape['kind'], string>> = {
  number: 'double',
  string: 'string',
  boolean: 'bool',
  bigint: 'long',
  bytes: 'bytes',
};
export const DEEPEST = 3;
export const isFieldName = (name: string): boolean => /^(?!__)[A-Za-z_]\w*$/.test(name);

export const literalsOf = (shapes: Shape[]) =>
  shapes.flatMap((shape) => (shape.kind === 'literal' ? [shape.value] : []));

function presentType(how: Translation, shape: Shape, name: string, depth: number): string {
  const { compiler, declared } = how;
  const inner = (type: Type, hint = name) => outputType(how, type, hint, depth + 1);
  const tuple = (types: Type[]) => {
    const fields = Object.fromEntries(types.map((type, at) => [`item${at}`, inner(type)]));
    return declared.add('structs', types.length === 2 ? 'Pair' : 'Tuple', { fields, js: 'tuple' });
  };
  if (shape.kind === 'object' || shape.kind === 'function') return how.handleOf(shape.type) ?? 'unknown';
  if (depth >= DEEPEST) return SCALARS[shape.kind] ?? 'unknown';
  switch (shape.kind) {
    case 'list':
      return `List<${inner(shape.of)}>`;
    case 'map':
      return `List<${tuple([shape.key, shape.value])}>`;
    case 'tuple':
      return tuple(shape.items.map(({ type }) => type));
    case 'data': {
      const properties = shape.type.getProperties().filter((symbol) => !isHidden(symbol));
      if (properties.length === 0 || !properties.every((symbol) => isFieldName(symbol.name))) return 'unknown';
      const fields = properties.map((symbol) => [
        symbol.name,
        inner(compiler.checker.getTypeOfSymbol(symbol), symbol.name),
      ]);
      return declared.add('structs', nameOf(shape.type) ?? `${name}Result`, { fields: Object.fromEntries(fields) });
    }
    default:
      return SCALARS[shape.kind] ?? 'unknown';
  }
}

/** `name` is for a type that has to be declared and has no name. */
export function typeOfShapes(how: Translation, shapes: Shape[], name: string, depth = 0): string {
  const present = shapes.filter((shape) => !isEmpty(shape));
  const literals = literalsOf(present);
  const isEnum = literals.length > 0 && literals.length === present.length;
  const types = isEnum
    ? [how.declared.enumOf(name, literals)]
    : [...new Set(present.map((shape) => presentType(how, shape, name, depth)))];
  const [only] = types;
  if (types.length !== 1 || only === undefined || only === 'unknown') return 'unknown';
  return [only, ...['null', 'undefined'].filter((absence) => shapes.some(({ kind }) => kind === absence))].join(' | ');
}

export function outputType(how: Translation, type: Type, name: string, depth = 0): string {
  const shapes = shapesOf(how.compiler, type);
  const isEnum = literalsOf(shapes).length > 0;
  return typeOfShapes(how, shapes, (isEnum && nameOf(type.getNonNullableType())) || name, depth);
}

/** What a result is once it has been awaited, and whether that may take a wait. */
export function awaited({ compiler }: Translation, type: Type): { shapes: Shape[]; isPromise: boolean } {
  const shapes = shapesOf(compiler, type);
  return {
    shapes: shapes.flatMap((shape) => (shape.kind === 'promise' ? shapesOf(compiler, shape.of) : [shape])),
    isPromise: shapes.some(({ kind }) => kind === 'promise'),
  };
}
