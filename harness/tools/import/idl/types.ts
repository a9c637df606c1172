/** IDL's types as the spec's types. */
import { type Diagnostics, shownSpot } from '../../../text/diagnostics.ts';
import { limits } from '../../../text/limits.ts';
import { nearest } from '../../../text/suggest.ts';
import { NUMBER_DOMAINS, type Slot, TAKEN_TYPES } from '../draft.ts';
import { stop, structSize } from '../problems.ts';
import type { Token } from '../tokens.ts';
import type { Definition, IdlType } from './parse.ts';

const SPELLINGS = {
  bool: 'PODSBoolean,boolean,bool',
  char: 'char',
  int16: 'PODSInt16,short,short int',
  int: 'PODSInt32,long,int,long int',
  long: 'long long,unsigned long long',
  uint8: 'PODSUInt8,octet,unsigned char',
  uint16: 'PODSUInt16,unsigned short,wchar',
  uint32: 'PODSUInt32,unsigned long,unsigned int,unsigned',
  float: 'float',
  double: 'PODSDouble,double',
  string: 'PODSString,string',
  opaque: 'any,wstring',
};
const SCALARS = new Map(
  Object.entries(SPELLINGS).flatMap(([type, names]) => names.split(',').map((name) => [name, type])),
);
const OPAQUE = { type: 'opaque', obstacle: 'is a pointer to something that the file does not describe' };

/** `size` counts the fields within a struct. */
type Mapped = Omit<Slot, 'name' | 'mode'> & { size?: number };

export const specName = (name: string): string => (TAKEN_TYPES.test(name) ? `${name}_` : name.replace(/^_/, 'X_'));

export class Types {
  readonly definitions = new Map<string, Definition>();
  /** Those that some type has named. */
  readonly used = new Set<Definition>();
  readonly #diagnostics: Diagnostics;
  readonly #structs = new Map<Definition, Mapped>();

  /** What a file declares takes the place of what `base` does. */
  constructor(definitions: Definition[], base: Definition[], diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
    for (const definition of [...definitions, ...base]) {
      const { text, at } = definition.name;
      const first = this.definitions.get(text);
      if (SCALARS.has(text)) continue;
      if (!first || (first.kind === 'forward' && definition.kind === 'interface'))
        this.definitions.set(text, definition);
      else if (definition.kind !== 'forward' && !base.includes(definition)) {
        diagnostics.report(at, 'duplicate-name', 'the name', text, shownSpot(first.name.at));
      }
    }
  }

  find({ text, at }: Token): Definition | undefined {
    const found = this.definitions.get(text) ?? (text === 'Object' ? this.definitions.get('PODSObject') : undefined);
    if (found && found.kind !== 'const') {
      this.used.add(found);
      return found;
    }
    const meant = nearest(text, [...this.definitions.keys(), ...SCALARS.keys()]);
    const hint = meant ? `Did you mean \`${meant}\`?` : 'Declare it, or #include the file that does.';
    this.#diagnostics.report(at, 'bad-interface', `there is no type \`${text}\``, hint);
    return undefined;
  }

  /** Strings and objects that come from the implementation may be null. */
  map({ name, pointers, element }: IdlType, nullable: boolean, depth = 0): Mapped {
    if (depth > limits.nesting) stop(name.at, `\`${name.text}\` is defined by way of itself`);
    const mark = nullable ? '?' : '';
    if (element) {
      const { type, from, objects, obstacle } = this.map(element, false, depth + 1);
      if (pointers > 0 || type.startsWith('List<')) return OPAQUE;
      return {
        type: `List<${type}>`,
        from: from && `listOf(size(0, 8), i => ${from})`,
        objects: objects && 'within',
        obstacle,
      };
    }
    if (name.text === 'void' && pointers === 0) stop(name.at, '`void` is only for a method without a result');
    const scalar = name.text === 'void' ? 'opaque' : SCALARS.get(name.text);
    if (scalar === 'string' ? pointers === 0 : scalar === 'char' && pointers === 1) return { type: `string${mark}` };
    if (scalar) return scalar === 'opaque' || pointers > 0 ? OPAQUE : { type: scalar, from: NUMBER_DOMAINS[scalar] };
    const found = this.find(name);
    const type = specName(found?.name.text ?? '');
    if ((found?.kind === 'interface' || found?.kind === 'forward') && pointers <= 1) {
      const obstacle = found.kind === 'forward' ? `is a ${type}, which the files do not define` : undefined;
      return { type: type + mark, objects: 'itself', obstacle };
    }
    if (pointers > 0 || !found) return OPAQUE;
    if (found.kind === 'typedef' || found.kind === 'native') {
      const target: Mapped = found.kind === 'typedef' ? this.map(found.type, nullable, depth + 1) : OPAQUE;
      return target.type.startsWith('List<') || target.objects
        ? target
        : { ...target, c: { typedef: found.name.text } };
    }
    if (found.kind !== 'struct') return { type };
    const known = this.#structs.get(found);
    if (known) return known;
    const fields = found.fields.map((field) => this.field(field.type, depth + 1));
    const obstacle = fields.some((field) => field.obstacle)
      ? 'is a struct that holds a pointer or an array'
      : undefined;
    const struct: Mapped = {
      size: structSize(
        found.name,
        fields.map(({ size = 0 }) => size),
      ),
      type,
      objects: fields.some(({ objects }) => objects) ? 'within' : undefined,
      obstacle,
    };
    this.#structs.set(found, struct);
    return struct;
  }

  /** A sequence has a form in C only as an argument. */
  field(type: IdlType, depth = 0): Mapped {
    const mapped = this.map(type, true, depth);
    return mapped.type.startsWith('List<') ? OPAQUE : mapped;
  }

  slot(name: string, mode: Slot['mode'], type: IdlType): Slot {
    const mapped = this.map(type, mode === 'out');
    return {
      name,
      mode,
      ...mapped,
      obstacle: mode === 'out' && mapped.type === 'opaque' ? undefined : mapped.obstacle,
    };
  }
}
