/** Makes up values of a type, in the form that a driver takes and gives. They are wrong, and well typed. */
import type { ScalarName, Spec, Type } from '../../spec/spec.ts';
import type { Edit } from './sabotage.ts';

const BYTE: Type = { kind: 'scalar', name: 'uint8' };

type Fields = Record<string, unknown>;

function disturbScalar(name: ScalarName, value: unknown): unknown {
  if (typeof value === 'boolean') return !value;
  // Flipping the lowest bit stays within any integer type.
  if (typeof value === 'bigint') return value ^ 1n;
  if (typeof value === 'string') return name !== 'char' ? `${value}x` : value === 'x' ? 'y' : 'x';
  if (typeof value !== 'number') return value;
  if (name === 'float' || name === 'double') return Number.isFinite(value) ? Math.fround(value / 2 + 1) : 0;
  return value % 2 === 0 ? value + 1 : value - 1;
}

function blankScalar(name: ScalarName): unknown {
  if (name === 'bytes') return new Uint8Array();
  if (name === 'string' || name === 'char') return name === 'char' ? ' ' : '';
  if (name === 'long' || name === 'uint64' || name === 'opaque') return 0n;
  return name === 'bool' ? false : 0;
}

/** Thrown where a handle is needed and none has been seen. */
export const NO_HANDLE = Symbol('no handle');

export class WrongValues {
  /** The two latest handles of each type, so that one of them differs from any given handle. */
  private readonly handles = new Map<string, unknown[]>();
  private readonly spec: Spec;

  constructor(spec: Spec) {
    this.spec = spec;
  }

  /** A handle cannot be made up, so those that pass by are kept. */
  note(type: Type, value: unknown): void {
    if (value === null || value === undefined) return;
    if (type.kind === 'handle') {
      const [latest] = this.handles.get(type.name) ?? [];
      if (latest !== value) this.handles.set(type.name, latest === undefined ? [value] : [value, latest]);
    } else if (type.kind === 'optional') this.note(type.of, value);
    else if (type.kind === 'list' && Array.isArray(value)) for (const item of value) this.note(type.of, item);
    else if (type.kind === 'record') for (const it of type.fields) this.note(it.type, (value as Fields)[it.name]);
  }

  forgetHandles(): void {
    this.handles.clear();
  }

  blank(type: Type): unknown {
    switch (type.kind) {
      case 'scalar':
        return blankScalar(type.name);
      case 'enum':
        return this.members(type.name)[0];
      case 'handle': {
        const [latest] = this.handles.get(type.name) ?? [];
        if (latest === undefined) throw NO_HANDLE;
        return latest;
      }
      case 'list':
        return [];
      case 'record':
        return Object.fromEntries(type.fields.map((field) => [field.name, this.blank(field.type)]));
      default:
        return null;
    }
  }

  /** Gives a changed copy, or the value itself where the edit has nothing to work on. */
  edit(edit: Edit, type: Type, path: string[], value: unknown): unknown {
    if (value === null || value === undefined) return value;
    if (type.kind === 'optional') {
      return edit === 'null' && path.length === 0 ? null : this.edit(edit, type.of, path, value);
    }
    if (type.kind === 'list') return this.editList(edit, type.of, path, Array.from(value as unknown[]));
    if (type.kind === 'scalar' && type.name === 'bytes') {
      return Uint8Array.from(this.editList(edit, BYTE, path, Array.from(value as Uint8Array)) as number[]);
    }
    if (type.kind === 'record') {
      // An implementation's struct may be an object of a class, whose fields a spread would not copy.
      const copy = type.fields.map(({ name, type }) => {
        const field = (value as Fields)[name];
        return [name, name === path[0] ? this.edit(edit, type, path.slice(1), field) : field];
      });
      return Object.fromEntries(copy);
    }
    if (type.kind === 'handle') return this.handles.get(type.name)?.find((other) => other !== value) ?? value;
    if (type.kind === 'enum') {
      const members = this.members(type.name);
      return members[(members.indexOf(value as number) + 1) % members.length];
    }
    return type.kind === 'scalar' ? disturbScalar(type.name, value) : value;
  }

  private editList(edit: Edit, element: Type, path: string[], items: unknown[]): unknown[] {
    if (items.length === 0) return items;
    if (path.length === 0 && edit === 'drop') return items.slice(0, -1);
    if (path.length === 0 && edit === 'repeat') return [...items, items.at(-1)];
    return items.with(-1, this.edit(edit, element, path, items.at(-1)));
  }

  private members(name: string): number[] {
    return this.spec.enums.find((it) => it.name === name)?.members.map(({ value }) => value) ?? [];
  }
}
