/** CastXML's output as plain declarations. Sizes and offsets are the compiler's, in bytes. */
import { resolve } from 'node:path';
import { XMLParser } from 'fast-xml-parser';

export interface Location {
  file: string;
  line: number;
}

export type DeclaredType = (
  | { kind: 'void' | 'bool' | 'char' }
  | { kind: 'integer'; bytes: number; signed: boolean }
  | { kind: 'real'; name: 'float' | 'double' }
  | { kind: 'enum'; declared: Enumeration }
  | { kind: 'struct'; declared: Struct }
  | { kind: 'pointer'; to: DeclaredType }
  | { kind: 'array'; of: DeclaredType; length: number | undefined }
  | ({ kind: 'function' } & Prototype)
  | { kind: 'unsupported'; what: string }
) & {
  constant?: boolean;
  /** The typedefs through which it was named, the outermost first. */
  aliases?: Typedef[];
};

export interface Variable {
  /** Empty for a parameter that has none. */
  name: string;
  type: DeclaredType;
}

export interface Prototype {
  returns: DeclaredType;
  parameters: Variable[];
  variadic: boolean;
}

export interface CFunction extends Prototype, Location {
  name: string;
  isStatic: boolean;
  deprecated: boolean;
  /** Where a macro stands for the function: its symbol, and the arguments that the macro supplies, by position. */
  forwards?: { symbol: string; fixed: Map<number, number | string> };
}

export interface Typedef extends Location {
  name: string;
}

export interface Enumeration extends Location {
  name: string;
  bytes: number;
  members: { name: string; value: number }[];
}

export interface Struct extends Location {
  name: string;
  isUnion: boolean;
  /** Undefined while the struct is incomplete. */
  bytes: number | undefined;
  members(): (Variable & { offset: number; isBits: boolean })[];
}

export interface Declarations {
  functions: CFunction[];
  enums: Enumeration[];
  structs: Struct[];
  typedefs: (Typedef & { type: DeclaredType })[];
  /** The initial value of each variable, as C. */
  variables: Map<string, string>;
}

interface Element {
  tag: string;
  attributes: Partial<Record<string, string>>;
  children: Element[];
}

function elementsOf(nodes: Record<string, unknown>[]): Element[] {
  return nodes.map((node) => {
    const tag = Object.keys(node).find((key) => key !== ':@') ?? '';
    const children = node[tag];
    return { tag, attributes: Object(node[':@']), children: Array.isArray(children) ? elementsOf(children) : [] };
  });
}

function fundamental(name: string, bytes: number): DeclaredType {
  if (name === 'void' || name === 'char') return { kind: name };
  if (name === 'bool' || name === '_Bool') return { kind: 'bool' };
  if (name === 'float' || name === 'double') return { kind: 'real', name };
  if (/int$|char$/.test(name) && bytes <= 8) return { kind: 'integer', bytes, signed: !name.includes('unsigned') };
  return { kind: 'unsupported', what: name };
}

export function readDeclarations(xml: string): Declarations {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    processEntities: { maxTotalExpansions: Infinity },
  });
  const all = elementsOf(parser.parse(xml)).find(({ tag }) => tag === 'CastXML')?.children ?? [];
  const byId = new Map(all.map((element) => [element.attributes.id, element]));
  const tagged = (...tags: string[]) => all.filter(({ tag }) => tags.includes(tag));
  const files = new Map(tagged('File').map(({ attributes }) => [attributes.id, resolve(attributes.name ?? '')]));
  const named = ({ attributes }: Element) => ({
    name: attributes.name ?? '',
    file: files.get(attributes.file) ?? '',
    line: Number(attributes.line),
  });

  const enums = new Map(
    tagged('Enumeration').map((element): [Element, Enumeration] => {
      const members = element.children.map(({ attributes }) => ({
        name: attributes.name ?? '',
        value: Number(attributes.init),
      }));
      return [element, { ...named(element), bytes: Number(element.attributes.size) / 8, members }];
    }),
  );
  const structs = new Map(
    tagged('Struct', 'Union').map((element): [Element, Struct] => {
      const { size, members = '' } = element.attributes;
      const fields = members
        .split(' ')
        .flatMap((id) => byId.get(id) ?? [])
        .filter(({ tag }) => tag === 'Field');
      const member = ({ attributes: { name = '', type, offset, bits } }: Element) => ({
        name,
        type: typeOf(type),
        offset: Number(offset) / 8,
        isBits: bits !== undefined,
      });
      const bytes = size === undefined ? undefined : Number(size) / 8;
      return [
        element,
        { ...named(element), isUnion: element.tag === 'Union', bytes, members: () => fields.map(member) },
      ];
    }),
  );

  function prototypeOf({ attributes, children }: Element): Prototype {
    const parameters = children
      .filter(({ tag }) => tag === 'Argument')
      .map(({ attributes: { name = '', type, original_type } }) => ({ name, type: typeOf(original_type ?? type) }));
    return {
      returns: typeOf(attributes.returns),
      parameters,
      variadic: children.some(({ tag }) => tag === 'Ellipsis'),
    };
  }

  function typeOf(id: string | undefined): DeclaredType {
    const element = byId.get(id) ?? { tag: '', attributes: {}, children: [] };
    const { name = '', type, size, max, type_class } = element.attributes;
    switch (element.tag) {
      case 'FundamentalType':
        return fundamental(name, Number(size) / 8);
      case 'ElaboratedType':
        return typeOf(type);
      case 'CvQualifiedType':
        return { ...typeOf(type), ...(element.attributes.const && { constant: true }) };
      case 'Typedef': {
        const inner: DeclaredType =
          name === '__builtin_va_list' ? { kind: 'unsupported', what: 'va_list' } : typeOf(type);
        return { ...inner, aliases: [named(element), ...(inner.aliases ?? [])] };
      }
      case 'PointerType':
        return { kind: 'pointer', to: typeOf(type) };
      case 'ArrayType':
        return { kind: 'array', of: typeOf(type), length: max ? Number(max) + 1 : undefined };
      case 'FunctionType':
        return { kind: 'function', ...prototypeOf(element) };
      case 'Enumeration':
        return { kind: 'enum', declared: enums.get(element) as Enumeration };
      case 'Struct':
      case 'Union':
        return { kind: 'struct', declared: structs.get(element) as Struct };
      default:
        return { kind: 'unsupported', what: `${(type_class ?? 'unknown').toLowerCase()} type` };
    }
  }

  const typedefs = tagged('Typedef').map((element) => ({ ...named(element), type: typeOf(element.attributes.type) }));
  // Users know a struct by its first typedef, not by its tag.
  for (const { name, type } of typedefs.toReversed()) {
    if ((type.kind === 'struct' || type.kind === 'enum') && !type.aliases && !name.startsWith('_'))
      type.declared.name = name;
    else if (type.kind === 'pointer' && type.to.kind === 'struct') type.to.declared.name ||= name;
  }
  // The C library shows the members of a stream, but only it may make one.
  for (const struct of structs.values()) if (struct.name === 'FILE') struct.bytes = undefined;
  // The compiler declares its built-in functions where they are first used.
  const functions = tagged('Function')
    .filter(({ attributes }) => attributes.artificial === undefined)
    .map((element) => ({
      ...named(element),
      ...prototypeOf(element),
      isStatic: (element.attributes.static ?? element.attributes.inline) !== undefined,
      deprecated: /\bdeprecated\b/.test(element.attributes.attributes ?? ''),
    }));
  const variables = new Map(tagged('Variable').map(({ attributes }) => [attributes.name ?? '', attributes.init ?? '']));
  return { functions, enums: [...enums.values()], structs: [...structs.values()], typedefs, variables };
}

/** What a parameter points to, whether it is written as a pointer or as an array. */
export function pointee(type: DeclaredType | undefined): DeclaredType | undefined {
  if (type?.kind === 'array') return { ...type.of, constant: type.of.constant ?? type.constant };
  return type?.kind === 'pointer' ? type.to : type?.kind === 'function' ? type : undefined;
}

export const aliasesOf = (type: DeclaredType): string[] => type.aliases?.map(({ name }) => name) ?? [];

export function isByte(type: DeclaredType | undefined): boolean {
  return type?.kind === 'void' || type?.kind === 'char' || (type?.kind === 'integer' && type.bytes === 1);
}
