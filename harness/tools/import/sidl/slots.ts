/** SIDL's types as the spec's types, with the domains that fill them. */
import { NUMBER_DOMAINS, type Slot } from '../draft.ts';
import { integerValue } from '../tokens.ts';
import type { Library } from './library.ts';
import type { Selection } from './selection.ts';
import {
  type Argument,
  type Declaration,
  type Declared,
  type ElementType,
  namesIn,
  type SidlType,
  type Term,
} from './syntax.ts';

export const GENERIC_ARRAY = 'GenericArray';

const PRIMITIVE_DOMAINS: Record<string, string> = {
  ...NUMBER_DOMAINS,
  fcomplex: 'smallComplex',
  dcomplex: 'smallComplex',
};

type Mapped = Omit<Slot, 'name' | 'mode'>;

export class SlotMaker {
  /** Domains that inputs may name. */
  readonly domains: Record<string, string> = {};
  /** The complex types and the generic array, once they are used. */
  readonly builtIns = new Set<string>();
  readonly #structs = new Map<Declaration, Mapped>();
  readonly #library: Library;
  readonly #selection: Selection;

  constructor(library: Library, selection: Selection) {
    this.#library = library;
    this.#selection = selection;
  }

  /** Strings, objects and arrays that come from the implementation may be null. */
  map(type: SidlType, from: Declared, nullable: boolean): Mapped {
    if (type.kind !== 'array' && type.kind !== 'rarray') return this.#element(type, from, nullable);
    const mark = nullable ? '?' : '';
    if (!type.element) {
      this.builtIns.add(GENERIC_ARRAY);
      return { type: GENERIC_ARRAY + mark, objects: 'itself' };
    }
    const element = this.#element(type.element, from, nullable);
    const base = element.type.replace('?', '');
    const draw = element.from ?? `any(${base})`;
    if (type.kind === 'rarray') return { type: `List<${element.type}>`, from: draw, c: { pass: 'bare' } };
    const rank = type.rank ?? 1;
    const domain = `small${base.charAt(0).toUpperCase()}${base.slice(1)}Array${rank > 1 ? rank : ''}`;
    const axes = Array.from({ length: rank }, (_, axis) => axis + 1);
    const filled = axes.reduceRight((inner, axis) => `listOf(n${axis}, i${axis} => ${inner})`, draw);
    this.domains[domain] =
      rank === 1
        ? `listOf(size(0, 8), i => ${draw})`
        : axes.reduceRight((inner, axis) => `bind(between(1, ${rank > 3 ? 2 : 3}), n${axis} => ${inner})`, filled);
    return {
      ...element,
      objects: element.objects && 'within',
      type: `${'List<'.repeat(rank)}${element.type}${'>'.repeat(rank)}${mark}`,
      from: domain,
      c: { pass: type.order === 'row-major' ? 'rowArray' : 'array' },
    };
  }

  #element({ kind, name }: ElementType, from: Declared, nullable: boolean): Mapped {
    const mark = nullable ? '?' : '';
    if (kind === 'primitive') {
      if (name.text.endsWith('complex')) this.builtIns.add(name.text);
      if (name.text === 'opaque') return { type: 'opaque', obstacle: 'is opaque' };
      return { type: name.text + (name.text === 'string' ? mark : ''), from: PRIMITIVE_DOMAINS[name.text] };
    }
    const declaration = this.#library.find(name, from) as Declaration;
    const type = this.#selection.nameOf(declaration);
    if (declaration.kind === 'enum') return { type };
    if (declaration.kind !== 'struct') return { type: type + mark, objects: 'itself' };
    const known = this.#structs.get(declaration);
    if (known) return known;
    const fields = declaration.fields.map((field) => this.map(field.type, declaration, true));
    const simple = fields.every((field) => !field.obstacle && !field.c);
    const obstacle = simple ? undefined : 'is a struct that holds an array or an opaque value';
    const struct: Mapped = { type, objects: fields.some(({ objects }) => objects) ? 'within' : undefined, obstacle };
    this.#structs.set(declaration, struct);
    return struct;
  }

  slot(name: string, mode: Slot['mode'], type: SidlType, from: Declared): Slot {
    const mapped = this.map(type, from, mode !== 'in');
    const isStruct = type.kind === 'named' && this.#library.find(type.name, from)?.kind === 'struct';
    const slot: Slot = { name, mode, ...mapped, ...(isStruct && mode === 'in' && { c: { pass: 'pointer' } }) };
    // An opaque value can be received, though not invented.
    if (mode === 'out' && mapped.obstacle === 'is opaque') return { ...slot, obstacle: undefined };
    return mode === 'inout' && !mapped.from && mapped.type.endsWith('?')
      ? { ...slot, from: `any(${mapped.type.slice(0, -1)})` }
      : slot;
  }
}

function extentText(term: Term, names: Map<string, string>): string {
  if (term.kind === 'unary') return `${term.operator === '-' ? '-' : ''}(${extentText(term.operand, names)})`;
  if (term.kind === 'name') return names.get(term.text) ?? term.text;
  if (term.kind !== 'binary') return String(term.kind === 'number' ? integerValue(term.text) : 0);
  const [left, right] = [extentText(term.left, names), extentText(term.right, names)];
  return term.operator === '/' ? `div(${left}, max(${right}, 1))` : `(${left} ${term.operator} ${right})`;
}

/**
 * Makes each raw array as long as its extents say. A domain sees only the inputs before it, so an extent that follows
 * its array is that array's length where it can be, and otherwise moves in front of it.
 */
export function tieExtents(args: Argument[], slots: Slot[], names: Map<string, string>) {
  const slotOf = (name: string): Slot => slots.find((slot) => slot.name === names.get(name)) as Slot;
  const ordered = new Set<Slot>();
  const measured = new Set<Slot>();
  const requires: string[] = [];
  for (const { name, type, mode } of args) {
    const slot = slotOf(name.text);
    if (type.kind === 'rarray') {
      const extents = type.extents.flatMap(namesIn).map(({ text }) => slotOf(text));
      const length = type.extents.map((extent) => extentText(extent, names)).join(' * ');
      const [only] = extents;
      if (only && mode === 'in' && length === only.name && !ordered.has(only) && !measured.has(only)) {
        slot.from = `listOf(size(0, 8), i => ${slot.from})`;
        only.from = `len(${slot.name})`;
        measured.add(only);
      } else {
        for (const extent of extents) {
          if (!measured.has(extent)) extent.from = `between(${type.rank > 1 ? 1 : 0}, ${type.rank > 3 ? 2 : 5})`;
          ordered.add(extent);
        }
        const count = extents.some((extent) => extent.type === 'long') ? `int(${length})` : length;
        slot.from = `listOf(${/[-/]/.test(length) ? `max(${count}, 0)` : count}, i => ${slot.from})`;
      }
      requires.push(`len(${slot.name}) == ${length}`);
    }
    ordered.add(slot);
  }
  return { slots: [...new Set([...ordered, ...slots])], requires };
}
