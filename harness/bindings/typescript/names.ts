/** Turns a spec's names and text into TypeScript that can only ever be a name, a string or a comment. */
import type { Absence } from '../../spec/js-hints.ts';
import type { Spec, Type } from '../../spec/spec.ts';

const KEYWORDS = `abstract any arguments as asserts await bigint boolean break case catch class const continue debugger
  declare default delete do else enum eval export extends false finally for function if implements import in infer
  instanceof interface keyof let never new null number object of package private protected public readonly return
  static string super switch symbol this throw true try type typeof undefined unique unknown var void while with yield`;

/** What the generated file declares or uses itself. */
const TAKEN = `AsyncClient Awaitable Client Driver Error H Handle Handles Implementation Object OperationName Partial
  Promise Record ReturnType Parameters SpecError Symbol Uint8Array UnsupportedError bindOperations brand
  createAsyncClient createClient driverOf exports globalThis operations require`;

const keywords = new Set(KEYWORDS.split(/\s+/));

export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\"|'|\\./g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found));
  return `'${escaped.replace(/[\u2028\u2029]/g, (found) => `\\u${found.charCodeAt(0).toString(16)}`)}'`;
}

/** A name as the key of an object or interface. */
export function key(name: string): string {
  if (name === '__proto__') return `[${quote(name)}]`;
  return /^[A-Za-z_]\w*$/.test(name) && name !== 'new' ? name : quote(name);
}

/** A doc comment and its line break, or nothing. */
export function comment(paragraphs: (string | undefined)[], indent = ''): string {
  const text = paragraphs
    .filter(Boolean)
    .map((paragraph) => paragraph?.trim())
    .join('\n');
  if (!text) return '';
  const lines = text
    .replaceAll('*/', '*\\/')
    .replaceAll('@ts-', '@ ts-')
    .split(/\r\n|[\n\r\u2028\u2029]/);
  if (lines.length === 1) return `${indent}/** ${lines[0]} */\n`;
  return `${indent}/**\n${lines.map((line) => `${indent} * ${line}`.trimEnd()).join('\n')}\n${indent} */\n`;
}

/** Hands out identifiers that differ from each other and from every keyword. */
export function identifiers(taken: string[] = []): (name: string) => string {
  const used = new Set(taken);
  return (name) => {
    let identifier = name.replace(/\W/g, '_').replace(/^(?=\d|$)/, '_');
    while (keywords.has(identifier) || used.has(identifier)) identifier += '_';
    used.add(identifier);
    return identifier;
  };
}

/** `TAG_IN_USE` gives `TagInUseError`; `IOException` stays as it is. */
export function errorClassStem(error: string): string {
  const words = error.split(/[^A-Za-z0-9]+/).map((word) => (/[a-z]/.test(error) ? word : word.toLowerCase()));
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /(Error|Exception)$/.test(name) ? name : `${name}Error`;
}

export interface Names {
  /** The exported name of each handle, enum and struct. */
  types: Map<string, string>;
  /** The exported class of each error. */
  errors: Map<string, string>;
  /** The structs that hold a handle, and so take the implementer's handle types as an argument. */
  generic: Set<string>;
}

function holdsHandle(type: Type): boolean {
  if (type.kind === 'record') return type.fields.some((field) => holdsHandle(field.type));
  return 'of' in type ? holdsHandle(type.of) : type.kind === 'handle';
}

export function namesOf(spec: Spec): Names {
  const allocate = identifiers(TAKEN.split(/\s+/));
  const types = new Map(
    [...spec.handles, ...spec.enums, ...spec.structs, ...(spec.callbacks ?? [])].map(({ name }) => [
      name,
      allocate(name),
    ]),
  );
  const errors = new Map(
    spec.errors.map(({ name }) => {
      const stem = errorClassStem(name);
      return [name, allocate(types.has(stem) ? `${stem}Error` : stem)];
    }),
  );
  const generic = spec.structs.filter(({ fields }) => holdsHandle({ kind: 'record', fields }));
  const callbacks = spec.callbacks?.filter(({ inputs, outputs }) =>
    [...inputs, ...outputs].some(({ type }) => holdsHandle(type)),
  );
  return { types, errors, generic: new Set([...generic, ...(callbacks ?? [])].map(({ name }) => name)) };
}

const SCALARS: Record<string, string> = {
  long: 'bigint',
  uint64: 'bigint',
  opaque: 'bigint',
  bool: 'boolean',
  char: 'string',
  string: 'string',
  bytes: 'Uint8Array',
};

const nothingOf = (absence: Absence): string => (absence === 'null' ? 'null' : 'undefined');

/** With `own`, handles are the implementer's types, looked up in the type argument `H`. */
export function typeText(names: Names, type: Type, own: boolean): string {
  switch (type.kind) {
    case 'scalar':
      return type.unknown ? 'unknown' : (SCALARS[type.name] ?? 'number');
    case 'optional':
      return `${typeText(names, type.of, own)} | ${nothingOf(type.absence ?? 'null')}`;
    case 'list':
      return type.of.kind === 'optional' || 'absences' in type.of
        ? `(${typeText(names, type.of, own)})[]`
        : `${typeText(names, type.of, own)}[]`;
    case 'handle':
      return own ? `H[${quote(type.name)}]` : (names.types.get(type.name) ?? 'unknown');
    case 'enum':
      return names.types.get(type.name) ?? 'number';
    case 'record': {
      const value = type.absences && type.fields[0]?.type;
      if (value && 'of' in value)
        return [typeText(names, value.of, own), ...new Set(type.absences?.map(nothingOf))].join(' | ');
      const name = type.name && names.types.get(type.name);
      if (name) return own && names.generic.has(type.name ?? '') ? `${name}<H>` : name;
      return `{ ${type.fields.map((field) => `${key(field.name)}: ${typeText(names, field.type, own)}`).join('; ')} }`;
    }
    default:
      return 'unknown';
  }
}
