/** Sorts the checker's types into the few shapes that a spec can tell apart. */
import { SyntaxKind } from 'typescript/ast';
import {
  ElementFlags,
  ModifierFlags,
  type Signature,
  SymbolFlags,
  type Symbol as TsSymbol,
  type Type,
  TypeFlags,
} from 'typescript/sync';
import type { Literal } from '../../../spec/js-hints.ts';
import type { Compiler } from './compiler.ts';

export type Shape =
  | { kind: 'number' | 'string' | 'boolean' | 'bigint' | 'bytes' | 'anything' | 'undefined' | 'null' | 'never' }
  | { kind: 'literal'; value: Literal }
  | { kind: 'promise'; of: Type }
  /** An array will do for one that `takesArray`. */
  | { kind: 'list'; of: Type; takesArray: boolean }
  | { kind: 'map'; key: Type; value: Type }
  | { kind: 'tuple'; items: { type: Type; optional: boolean }[] }
  | { kind: 'function'; type: Type; signature?: Signature }
  /** It has methods or is of a class, so it is more than its data. */
  | { kind: 'object'; type: Type }
  | { kind: 'data'; type: Type }
  | { kind: 'other'; why: string };

const ARRAYS = /^(Array|ReadonlyArray|ArrayLike|Iterable)$/;
const ITERABLES = /^(Set|ReadonlySet|Generator|(?!Async)\w*Iterator(Object)?)$/;
const PRIMITIVES = [
  [TypeFlags.Any | TypeFlags.Unknown, 'anything'],
  [TypeFlags.Undefined | TypeFlags.Void, 'undefined'],
  [TypeFlags.Null, 'null'],
  [TypeFlags.Never, 'never'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.BigIntLike, 'bigint'],
] as const;

export function isHidden(symbol: TsSymbol): boolean {
  return /^(#|__#|_(?!_@))/.test(symbol.name) || isPrivate(symbol.valueDeclaration?.resolve());
}

export const isPrivate = (declaration: object | undefined): boolean =>
  (Object(declaration).modifierFlags & (ModifierFlags.Private | ModifierFlags.Protected)) !== 0;

export const isOptional = (symbol: TsSymbol): boolean => (symbol.flags & SymbolFlags.Optional) !== 0;

export const isEmpty = (shape: Shape): boolean => ['undefined', 'null', 'never'].includes(shape.kind);

/** The name under which a type was declared, if it has one. */
export function nameOf(type: Type): string | undefined {
  const name = (type.getAliasSymbol() ?? type.getSymbol())?.name;
  return name === undefined || /^(__|\W|(default|Partial|Readonly|Required|Pick|Omit)$)/.test(name) ? undefined : name;
}

function builtInShape({ checker }: Compiler, type: Type, name: string): Shape | undefined {
  const [first, second] = type.isTypeReference() ? checker.getTypeArguments(type) : [];
  if (name === 'Object') return { kind: 'anything' };
  if (name === 'Function') return { kind: 'function', type };
  if (/^(Uint8Array|Buffer)$/.test(name)) return { kind: 'bytes' };
  if (first && /^Promise(Like)?$/.test(name)) return { kind: 'promise', of: first };
  if (first && second && /^(Readonly)?Map$/.test(name)) return { kind: 'map', key: first, value: second };
  if (first && (ARRAYS.test(name) || ITERABLES.test(name)))
    return { kind: 'list', of: first, takesArray: ARRAYS.test(name) };
  return name.startsWith('__')
    ? undefined
    : { kind: 'other', why: `a spec cannot make ${/^[AEIOU]/.test(name) ? 'an' : 'a'} ${name}` };
}

function objectShape(compiler: Compiler, type: Type): Shape {
  const { checker } = compiler;
  const symbol = type.getSymbol();
  if (type.isTupleType()) {
    const flags = type.getTarget().elementFlags;
    const items = checker.getTypeArguments(type).slice(0, flags.length);
    if (items.length === 0 || flags.some((flag) => flag & ElementFlags.Variable))
      return { kind: 'other', why: 'a spec has no tuples of varying length' };
    return {
      kind: 'tuple',
      items: items.map((item, at) => ({ type: item, optional: flags[at] === ElementFlags.Optional })),
    };
  }
  const builtIn = symbol && compiler.isBuiltIn(symbol) ? builtInShape(compiler, type, symbol.name) : undefined;
  if (builtIn) return builtIn;
  const [signature] = type.getCallSignatures();
  if (signature) return { kind: 'function', type, signature };
  if (type.getConstructSignatures().length > 0) return { kind: 'other', why: 'a spec cannot make a class' };
  const properties = type.getProperties();
  const isMethod = (property: TsSymbol) =>
    !isOptional(property) &&
    (property.declarations.some(({ kind }) => kind === SyntaxKind.MethodSignature) ||
      checker.getTypeOfSymbol(property).getCallSignatures().length > 0);
  if ((symbol && symbol.flags & SymbolFlags.Class) || properties.some(isMethod)) return { kind: 'object', type };
  if (properties.length > 0) return { kind: 'data', type };
  return type.getIndexInfos().length > 0
    ? { kind: 'other', why: 'a spec has no objects with free keys' }
    : { kind: 'anything' };
}

/** One shape for each member of a union. */
export function shapesOf(compiler: Compiler, type: Type): Shape[] {
  const { checker } = compiler;
  if (type.isErrorType()) return [{ kind: 'other', why: 'its type is not declared anywhere' }];
  if (type.isUnionType()) {
    const shapes = type.getTypes().flatMap((member) => shapesOf(compiler, member));
    const others = shapes.filter((shape) => shape.kind !== 'literal' || typeof shape.value !== 'boolean');
    const isBoolean = shapes.length - others.length >= 2 && !others.some(({ kind }) => kind === 'literal');
    return isBoolean ? [{ kind: 'boolean' }, ...others] : shapes;
  }
  if (type.isLiteralType() && typeof type.value !== 'bigint') return [{ kind: 'literal', value: type.value }];
  const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
  if (primitive) return [{ kind: primitive[1] }];
  if (type.flags & TypeFlags.Instantiable) {
    const constraint = checker.getBaseConstraintOfType(type);
    return constraint && constraint.id !== type.id ? shapesOf(compiler, constraint) : [{ kind: 'anything' }];
  }
  if (type.isIntersectionType()) {
    // A brand on a number or a promise is no part of the value.
    const parts = type.getTypes().flatMap((part) => shapesOf(compiler, part));
    const core = parts.find(({ kind }) => !['data', 'object', 'function', 'anything'].includes(kind));
    if (core) return [core];
  } else if (!type.isObjectType()) return [{ kind: 'other', why: `a spec has no ${checker.typeToString(type)}` }];
  return [objectShape(compiler, type)];
}

export interface Slot {
  name: string;
  type: Type;
  optional: boolean;
  rest: boolean;
}

/** A rest parameter that is a tuple gives one for each of its items. */
export function slotsOf(compiler: Compiler, signature: Signature): Slot[] {
  const { checker } = compiler;
  const parameters = signature.getParameters();
  return parameters.flatMap((parameter, at): Slot[] => {
    const { name } = parameter;
    const type = checker.getTypeOfSymbol(parameter);
    const { questionToken, initializer } = Object(parameter.valueDeclaration?.resolve());
    if (!signature.hasRestParameter || at < parameters.length - 1)
      return [{ name, type, optional: Boolean(questionToken ?? initializer), rest: false }];
    if (type.isTupleType() && type.getTarget().elementFlags.length === 0) return [];
    const [shape] = shapesOf(compiler, type);
    if (shape?.kind !== 'tuple') return [{ name, type, optional: true, rest: true }];
    return shape.items.map((item, place) => ({ ...item, name: `${name}${place + 1}`, rest: false }));
  });
}
