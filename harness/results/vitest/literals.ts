/** The values of a trace as JavaScript source, in the form in which the library takes and gives them. */
import { callbackOf } from '../../spec/environment.ts';
import type { Parameter, Spec, Type } from '../../spec/spec.ts';
import { describe } from '../../targets/describe.ts';
import { decodeValue, type Encoded } from '../../text/encoded-value.ts';

const OMITTED = '/* omitted */ undefined';

export const quoted = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (found) => `\\u${found.charCodeAt(0).toString(16)}`);

const isName = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name) && name !== '__proto__';

export const dotted = (path: string[]): string =>
  path
    .map((name) => (/^\[Symbol\.\w+\]$/.test(name) ? name : isName(name) ? `.${name}` : `[${quoted(name)}]`))
    .join('');

/** Of a value that holds no handle, and needs no type. */
export function plainLiteral(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (value instanceof Uint8Array) return `Uint8Array.of(${value.join(', ')})`;
  if (Array.isArray(value)) return `[${value.map(plainLiteral).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return describe(value);
  return `{ ${Object.entries(value)
    .map(([name, field]) => `${name}: ${plainLiteral(field)}`)
    .join(', ')} }`;
}

const withoutOmitted = (texts: string[]): string[] =>
  texts.slice(0, texts.findLastIndex((text) => text !== OMITTED) + 1);

export class Literals {
  /** The handles that have a variable. */
  readonly bound = new Set<string>();
  private readonly spec: Spec;
  private readonly callbackName: (type: Type, value: Encoded) => string;

  constructor(spec: Spec, callbackName: Literals['callbackName']) {
    this.spec = spec;
    this.callbackName = callbackName;
  }

  private isTuple(type: Type): boolean {
    return this.spec.structs.some(({ name, js }) => type.kind === 'record' && name === type.name && js === 'tuple');
  }

  of(type: Type, value: Encoded | undefined): string {
    if (value === null || value === undefined) {
      const absence = type.kind === 'optional' ? type.absence : undefined;
      return absence === 'omitted' ? OMITTED : (absence ?? 'null');
    }
    const record = value as Record<string, Encoded>;
    switch (type.kind) {
      case 'optional':
        return this.of(type.of, value);
      case 'handle':
        return this.bound.has(String(record.$handle)) ? String(record.$handle) : 'expect.anything()';
      case 'list':
        return `[${(value as Encoded[]).map((item) => this.of(type.of, item)).join(', ')}]`;
      case 'enum': {
        const { js, members = [] } = this.spec.enums.find(({ name }) => name === type.name) ?? {};
        const at = members.findIndex((member) => member.value === value);
        return js && at >= 0
          ? plainLiteral(js[at])
          : `${plainLiteral(value)}${at < 0 ? '' : ` /* ${members[at]?.name} */`}`;
      }
      case 'record': {
        if (callbackOf(this.spec, type)) return this.callbackName(type, value);
        const [first] = type.fields;
        if (type.absences && first) {
          const absence = type.absences.find((each) => each === record.absent) ?? type.absences[0];
          return this.of({ kind: 'optional', of: first.type, absence }, record.value);
        }
        const texts = type.fields.map((field) => this.of(field.type, record[field.name]));
        if (this.isTuple(type)) return `[${withoutOmitted(texts).join(', ')}]`;
        const given = type.fields.flatMap(({ name }, at) => (texts[at] === OMITTED ? [] : `${name}: ${texts[at]}`));
        return given.length > 0 ? `{ ${given.join(', ')} }` : '{}';
      }
      default:
        return plainLiteral(decodeValue(value, String));
    }
  }

  argumentsOf(inputs: Parameter[], args: Record<string, Encoded>): string[] {
    const texts = inputs.flatMap(({ name, type, js }) =>
      js && type.kind === 'list'
        ? (args[name] as Encoded[]).map((item) => this.of(type.of, item))
        : this.of(type, args[name]),
    );
    return withoutOmitted(texts);
  }

  /** An expression that gives `code`'s value in the form that `of` writes, so that the two can be compared. */
  comparable(type: Type, code: string, depth = 0): string {
    const item = `x${depth || ''}`;
    const inner = (part: Type, of = item) => this.comparable(part, of, depth + 1);
    if (type.kind === 'scalar') {
      if (type.unknown) return `describe(${code})`;
      return /^(long|opaque|uint64)$/.test(type.name) ? `BigInt(${code})` : code;
    }
    if (type.kind === 'list')
      return `Array.from(${code}${inner(type.of) === item ? '' : `, (${item}) => (${inner(type.of)})`})`;
    const [present, nothing] =
      type.kind === 'optional'
        ? [type.of, type.absence ? code : 'null']
        : type.kind === 'record' && type.absences
          ? [Object(type.fields[0]).type.of, code]
          : [];
    if (present) {
      const converted = inner(present, code);
      return converted !== code
        ? `(${code} == null ? ${nothing} : ${converted})`
        : nothing === code
          ? code
          : `(${code} ?? null)`;
    }
    if (type.kind !== 'record' || type.role === 'callback') return code;
    if (this.isTuple(type))
      return `[${type.fields.map((field, at) => inner(field.type, `${code}[${at}]`)).join(', ')}]`;
    return `{ ${type.fields.map((field) => `${field.name}: ${inner(field.type, code + dotted([field.name]))}`).join(', ')} }`;
  }

  /** Each handle in a value that has no variable yet, with an expression for it. */
  newHandles(type: Type, value: Encoded | undefined, code: string): [name: string, code: string][] {
    if (value === null || value === undefined) return [];
    const record = value as Record<string, Encoded>;
    if (type.kind === 'optional') return this.newHandles(type.of, value, code);
    if (type.kind === 'handle') return this.bound.has(String(record.$handle)) ? [] : [[String(record.$handle), code]];
    if (type.kind === 'list')
      return (value as Encoded[]).flatMap((item, at) => this.newHandles(type.of, item, `${code}[${at}]`));
    if (type.kind !== 'record') return [];
    const step = (name: string, at: number) => (type.absences ? '' : this.isTuple(type) ? `[${at}]` : dotted([name]));
    return type.fields.flatMap(({ name, type: part }, at) =>
      this.newHandles(part, record[name], code + step(name, at)),
    );
  }

  /** A condition that holds if the value is of the type. */
  typeTest(type: Type, code: string, depth = 0): string {
    const item = `x${depth || ''}`;
    const inner = (part: Type, of: string) => this.typeTest(part, of, depth + 1);
    const either = (absences: string[], present: Type) =>
      `(${[...absences.map((absence) => `${code} === ${absence === 'null' ? 'null' : 'undefined'}`), inner(present, code)].join(' || ')})`;
    switch (type.kind) {
      case 'optional':
        return either(type.absence ? [type.absence] : ['null', 'undefined'], type.of);
      case 'list':
        return `${code} instanceof Object && Symbol.iterator in ${code} && [...${code}].every((${item}) => ${inner(type.of, item)})`;
      case 'enum': {
        const js = this.spec.enums.find(({ name }) => name === type.name)?.js;
        return js ? `${plainLiteral(js)}.includes(${code})` : `Number.isInteger(${code})`;
      }
      case 'record': {
        if (type.absences) return either(type.absences, Object(type.fields[0]).type.of);
        const part = (name: string, at: number) => code + (this.isTuple(type) ? `[${at}]` : dotted([name]));
        const fields = type.role ? [] : type.fields.map((field, at) => inner(field.type, part(field.name, at)));
        return [`${code} != null`, ...fields].join(' && ');
      }
      case 'scalar':
        if (type.unknown) return 'true';
        if (type.name === 'bytes') return `${code} instanceof Uint8Array`;
        if (/^(long|opaque|uint64)$/.test(type.name))
          return `(typeof ${code} === "bigint" || Number.isInteger(${code}))`;
        return /int/.test(type.name)
          ? `Number.isInteger(${code})`
          : `typeof ${code} === "${TYPEOF[type.name] ?? 'number'}"`;
      default:
        return `${code} != null`;
    }
  }
}

const TYPEOF: Record<string, string> = { bool: 'boolean', char: 'string', string: 'string' };
