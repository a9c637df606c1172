/** Code that depends on a type alone: conversion, comparison, copying and text. */
import type { Type } from '../spec.ts';
import { propertyKey } from './link.ts';
import { using } from './offer.ts';
import { reject, type Span } from './problem.ts';
import {
  assignable,
  common,
  fieldOf,
  holdsMap,
  is,
  isEmptyFor,
  isKey,
  isNumber,
  NEVER,
  required,
  typeText,
} from './types.ts';
import { type Code, type Operand, quote, type Unit } from './unit.ts';

export function recordLiteral(fields: [name: string, js: string][]): string {
  return `({${fields.map(([name, js]) => `${propertyKey(name)}:${js}`)}})`;
}

/** Code that turns `js` from one type into another that it is assignable to. */
function conversion(unit: Unit, js: string, from: Type, to: Type, span: Span): string {
  const inner = (a: Type, b: Type, value = 'x') => conversion(unit, value, a, b, span);
  const apply = (body: string) => `${unit.constant(`(x)=>${body}`)}(${js})`;
  if (from.kind === 'optional') {
    if (to.kind !== 'optional') return inner(from.of, to, `(${js}??$isNull(${unit.label(span)}))`);
    const converted = inner(from.of, to.of);
    return converted === 'x' ? js : apply(`x===null?null:${converted}`);
  }
  if (to.kind === 'optional') return inner(from, to.of, js);
  if (isEmptyFor(from, to)) return to.kind === 'set' ? '$EMPTY_SET' : '(new Map())';
  if (is(from, 'int') && is(to, 'long')) return /^\d+$/.test(js) ? `${js}n` : `$toLong(${js})`;
  if ((from.kind === 'list' || from.kind === 'set') && to.kind === from.kind) {
    const element = inner(from.of, to.of);
    if (element === 'x') return js;
    const list = `$convertAll(${js},${unit.constant(`(x)=>${element}`)})`;
    return to.kind === 'set' ? `$toSet(${list})` : list;
  }
  if (from.kind === 'map' && to.kind === 'map') {
    const entry = `[${inner(from.key, to.key, 'k')},${inner(from.value, to.value)}]`;
    return entry === '[k,x]' ? js : `(new Map($convertAll(${js},${unit.constant(`([k,x])=>${entry}`)})))`;
  }
  if (from.kind === 'record' && to.kind === 'record') {
    const fields = to.fields.map(({ name, type }): [string, string] => [
      name,
      inner(fieldOf(from.fields, name) ?? NEVER, type, `x[${quote(name)}]`),
    ]);
    return fields.every(([name, field]) => field === `x[${quote(name)}]`) ? js : apply(recordLiteral(fields));
  }
  return js;
}

function mismatchHint(from: Type, to: Type): string | undefined {
  if (from.kind === 'list' && to.kind === 'set') return 'toSet(...) makes a set of a list';
  if (from.kind === 'set' && to.kind === 'list') return 'list(...) makes a list of a set';
  if ((from.kind === 'enum' || isNumber(from)) && is(to, 'int')) return 'int(...) gives an int';
  if (is(from, 'long') && is(to, 'double')) return 'double(...) gives a double';
  if (is(from, 'int') && to.kind === 'enum') return `write ${to.name}.MEMBER, or ${to.name}(...) for any number`;
  if (is(from, 'string') && to.kind === 'error') return 'write Error.NAME';
  if (from.kind !== 'record' || to.kind !== 'record') return undefined;
  const missing = to.fields.find(({ name }) => !fieldOf(from.fields, name));
  const extra = from.fields.find(({ name }) => !fieldOf(to.fields, name));
  return missing ? `add the field \`${missing.name}\`` : extra && `leave out the field \`${extra.name}\``;
}

export function mismatch(unit: Unit, value: Operand, wanted: string | Type, suggestion?: string): never {
  const name = typeof wanted === 'string' ? wanted : typeText(wanted);
  const hint = typeof wanted === 'string' ? suggestion : mismatchHint(required(value.type), required(wanted));
  const message = `expected ${name}, but \`${unit.excerpt(value.span)}\` is ${typeText(value.type)}`;
  return reject(value.span, 'type-mismatch', message, hint);
}

export function convert(unit: Unit, value: Operand, type: Type): Operand {
  if (!assignable(value.type, type, unit.scope.types)) mismatch(unit, value, type);
  const converted = (js: string): Code => ({ js: conversion(unit, js, value.type, type, value.span), type });
  if (converted(value.js).js === value.js) return { ...value, type };
  return { ...using(unit, value, converted), span: value.span, owned: isOwned(value) };
}

/** The value, checked not to be null. */
export function present(unit: Unit, value: Operand): Operand {
  if (value.type.kind !== 'optional') return value;
  return value.type.of.kind === 'never' ? mismatch(unit, value, 'a value') : convert(unit, value, value.type.of);
}

/** The type that holds both what came before and this value. */
export function widen(unit: Unit, before: Type, value: Operand): Type {
  return common(before, value.type, unit.scope.types) ?? mismatch(unit, value, before);
}

/** Converts the values to the one type that holds them all. */
export function unify<T extends Operand[]>(unit: Unit, ...values: T): T {
  const type = values.reduce((before, value) => widen(unit, before, value), NEVER);
  return values.map((value) => convert(unit, value, type)) as T;
}

export const isOwned = (value: Operand): boolean => value.owned === true || !holdsMap(value.type);

export function equality(unit: Unit, type: Type, a: string, b: string): string {
  if (isKey(type)) return is(required(type), 'double') ? `$sameDouble(${a},${b})` : `(${a}===${b})`;
  const of = (part: Type, x: string, y: string) => equality(unit, part, x, y);
  const test = (statements: string) => `${unit.constant(`(a,b)=>{if(a===b)return true;${statements}}`)}(${a},${b})`;
  const sized = (size: string, loop: string) =>
    test(`if(a.${size}!==b.${size})return false;$spend(a.${size});${loop}return false;return true`);
  switch (type.kind) {
    case 'optional':
      return test(`return a!==null&&b!==null&&${of(type.of, 'a', 'b')}`);
    case 'list':
      return sized('length', `for(let i=0;i<a.length;i++)if(!${of(type.of, 'a[i]', 'b[i]')})`);
    case 'map':
      return sized('size', `for(const [k,x] of a)if(!b.has(k)||!${of(type.value, 'x', 'b.get(k)')})`);
    case 'record': {
      const fields = type.fields.map(({ name, type }) => of(type, `a[${quote(name)}]`, `b[${quote(name)}]`));
      return test(`return ${fields.join('&&') || true}`);
    }
    default:
      return sized('size', 'for(const x of a)if(!b.has(x))');
  }
}

/** Code for the text of a value: strings as they are, enum members by name. */
export function textOf(unit: Unit, js: string, type: Type): string {
  if (is(type, 'string') || type.kind === 'error') return js;
  const apply = (body: string) => `${unit.constant(`(x)=>${body}`)}(${js})`;
  const joined = (item: string) => `$join($convertAll(x,${unit.constant(item)}),", ")`;
  switch (type.kind) {
    case 'optional':
      return apply(`x===null?"null":${textOf(unit, 'x', type.of)}`);
    case 'enum': {
      const { members = [], flags } = unit.scope.types.enums.find(({ name }) => name === type.name) ?? {};
      if (flags) return `$flagsText(${unit.constant(JSON.stringify(members, ['name', 'value']))},${js})`;
      const names = members.toReversed().map(({ name, value }) => [value, name]);
      return apply(`${unit.constant(`new Map(${JSON.stringify(names)})`)}.get(x)??String(x)`);
    }
    case 'list':
    case 'set':
      return apply(`"["+${joined(`(x)=>${textOf(unit, 'x', type.of)}`)}+"]"`);
    case 'map':
      return apply(
        `"{"+${joined(`([k,x])=>${textOf(unit, 'k', type.key)}+": "+${textOf(unit, 'x', type.value)}`)}+"}"`,
      );
    case 'record': {
      const fields = type.fields.map(
        ({ name, type }) => `${quote(`${name}: `)}+${textOf(unit, `x[${quote(name)}]`, type)}`,
      );
      return apply(`"{"+$join([${fields}],", ")+"}"`);
    }
    default:
      return `String(${js})`;
  }
}

/** Code for a value that shares no map with `js`, since updates change maps in place. */
export function copyOf(unit: Unit, js: string, type: Type): string {
  if (!holdsMap(type)) return js;
  const apply = (body: string) => `${unit.constant(`(x)=>${body}`)}(${js})`;
  switch (type.kind) {
    case 'optional':
      return apply(`x===null?null:${copyOf(unit, 'x', type.of)}`);
    case 'list':
      return `$convertAll(${js},${unit.constant(`(x)=>${copyOf(unit, 'x', type.of)}`)})`;
    case 'map':
      return apply(
        `{$spend(x.size);const r=new Map();for(const [k,y] of x)r.set(k,${copyOf(unit, 'y', type.value)});return r}`,
      );
    case 'record':
      return apply(recordLiteral(type.fields.map(({ name, type }) => [name, copyOf(unit, `x[${quote(name)}]`, type)])));
    default:
      return js;
  }
}
