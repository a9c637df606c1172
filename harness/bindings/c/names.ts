/** How a spec's names, types and prose are written in a C header. Whatever they hold, they stay names and comments. */

import type { EnumType, ErrorType, Operation, Spec } from '../../spec/spec.ts';
import { type CType, cIdentifier, cTypeName } from '../conventions/c-type.ts';
import type { CArgument, Signature } from '../conventions/convention.ts';
import { cArgumentType } from '../conventions/signature.ts';
import { commentText } from './c-text.ts';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** Those of C, and what the compiler and the few headers that are included define. */
export const C_KEYWORDS = words(`asm auto bool break case char const continue default do double else enum extern false
  float for goto if inline int linux long register restrict return short signed sizeof static struct switch true typedef
  typeof union unix unsigned void volatile while NULL`);
const OTHER_KEYWORDS = words(`alignas alignof and and_eq bitand bitor catch class compl complex concept const_cast
  consteval constexpr constinit decltype delete dynamic_cast errno explicit export friend mutable namespace new noexcept
  not not_eq nullptr operator or or_eq private protected public reinterpret_cast requires static_assert static_cast stderr
  stdin stdout template this thread_local throw try typeid typename using virtual xor xor_eq`);

const PODS_NAMES: Record<string, string> = {
  bool: 'PODSBoolean',
  int16_t: 'PODSInt16',
  int: 'PODSInt32',
  uint8_t: 'PODSUInt8',
  uint16_t: 'PODSUInt16',
  uint32_t: 'PODSUInt32',
  double: 'PODSDouble',
  string: 'PODSString',
};

/** What the files of a spec are named after. An `itaps` interface is known by its prefix. */
export function fileStem(spec: Spec): string {
  const prefix = spec.convention === 'itaps' && spec.c.prefix?.replace(/_+$/, '');
  return cIdentifier(prefix || spec.name);
}

export const headerPath = (spec: Spec): string => `${fileStem(spec)}.h`;

export const isKeyword = (name: string): boolean => C_KEYWORDS.has(name) || OTHER_KEYWORDS.has(name);

export function localName(name: string): string {
  return isKeyword(name) || /_t$|^__|^_[A-Z]|^_ex$|^plumbline_/.test(name) ? `${name.replace(/^_+/, '')}_` : name;
}

export function memberName(spec: Spec, type: EnumType, member: string): string {
  return localName((type.c.prefix ?? `${cTypeName(spec, type)}_`) + member);
}

export function errorName(spec: Spec, { name, c }: Pick<ErrorType, 'name' | 'c'>): string {
  return localName(cIdentifier(c.name ?? (c.prefix ?? spec.c.errors?.prefix ?? spec.c.prefix ?? '') + name));
}

/** The lines of a comment. */
export function comment(text: string | undefined): string[] {
  const lines = text?.trim() ? text.trim().split('\n').flatMap(wrapped).map(commentText) : [];
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

/** One line as several, broken at spaces where it has them. */
export function wrapped(line: string): string[] {
  return line.length <= 108 ? [line] : (line.match(/\S.{0,107}(?=\s|$)|\S{1,108}/gs) ?? []);
}

export function operationDoc({ doc, inputs, outputs, throws, deprecated }: Operation): string {
  const parameters = new Map([...inputs, ...outputs].map((each) => [each.name, each.doc]));
  const notes = [...parameters].flatMap(([name, text]) =>
    text ? `${name === 'result' ? '@return' : `@param ${name}`} ${text}` : [],
  );
  const raised = throws.length > 0 && `@throws ${throws.join(', ')}`;
  return [doc?.trim(), ...notes, raised, deprecated && `@deprecated ${deprecated}`].filter(Boolean).join('\n');
}

/** One value's type, under the name that the convention has for it. */
export function typeName(spec: Spec, type: CType): string {
  const declared = type.kind === 'enum' && spec.enums.find(({ name }) => name === type.declared);
  if (declared && type.integer === 'int' && spec.convention === 'sidl')
    return `enum ${cTypeName(spec, declared)}__enum`;
  if (declared && spec.convention === 'pods') return cTypeName(spec, declared);
  if (type.kind === 'bool' && type.integer === 'int' && spec.convention === 'sidl') return 'sidl_bool';
  if (spec.convention !== 'pods' || type.declared) return type.name;
  return (
    PODS_NAMES[type.kind === 'string' || (type.kind === 'bool' && type.integer === 'int') ? type.kind : type.name] ??
    type.name
  );
}

export function argumentType(spec: Spec, signature: Signature, argument: CArgument): string {
  if (argument.role === 'exception') return 'sidl_BaseInterface *';
  const passing =
    argument.role === 'data' ? signature.parameters.find((each) => each.arguments.includes(argument)) : undefined;
  const alias = passing?.parameter.c.typedef;
  const known = alias !== undefined && Object.hasOwn(spec.c.typedefs ?? {}, alias) ? alias : undefined;
  if (passing?.shape === 'string' && spec.convention === 'pods' && passing.form !== 'buffer') {
    return `${known ?? 'PODSString'}${argument.pointers > 1 ? ' *' : ''}`;
  }
  const name = (passing?.shape === 'one' && known) || typeName(spec, argument.type);
  return cArgumentType({ ...argument, type: { ...argument.type, name } });
}

export const declarator = (type: string, name: string): string =>
  type.endsWith('*') ? type + name : `${type} ${name}`;

/** A function as a header or a definition spells it. */
export interface CFunction {
  symbol: string;
  result: string;
  parameters: { type: string; name: string; argument: CArgument }[];
}

/** `self` replaces the type of the first argument, for a type that inherits the method. */
export function cFunction(spec: Spec, signature: Signature, symbol = signature.symbol, self?: string): CFunction {
  const types = signature.arguments.map(
    (argument, index) => (index === 0 && self) || argumentType(spec, signature, argument),
  );
  // A parameter hides a type of the same name from those after it.
  const taken = new Set([...types.join(' ').split(/\W+/), ...Object.keys(spec.c.constants ?? {})]);
  const parameters = signature.arguments.map((argument, index) => {
    let name = argument.role === 'exception' ? '_ex' : localName(argument.name);
    while (taken.has(name)) name += '_';
    taken.add(name);
    return { type: types[index] ?? '', name, argument };
  });
  return { symbol, result: signature.returns ? argumentType(spec, signature, signature.returns) : 'void', parameters };
}

/** Without its semicolon. */
export function prototype({ symbol, result, parameters }: CFunction, width = 120): string {
  const list = parameters.map(({ type, name }) => declarator(type, name));
  const head = declarator(result, symbol);
  const line = `${head}(${list.join(', ') || 'void'})`;
  return line.length < width ? line : `${head}(\n    ${list.join(',\n    ') || 'void'})`;
}
