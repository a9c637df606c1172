/** Between the model's values and those that an implementation takes and gives. */
import type { Value } from '../spec/expression/frame.ts';
import type { IntegerName, ScalarName, Type } from '../spec/spec.ts';

export const integerRanges: Record<IntegerName, [number, number]> = {
  int: [-(2 ** 31), 2 ** 31 - 1],
  int8: [-128, 127],
  int16: [-32768, 32767],
  uint8: [0, 255],
  uint16: [0, 65535],
  uint32: [0, 2 ** 32 - 1],
};

/** A value that is not of its declared type. */
export class WrongType {
  readonly wanted: string;
  readonly value: unknown;
  constructor(wanted: string, value: unknown) {
    this.wanted = wanted;
    this.value = value;
  }
}

export type Export = (value: Value) => unknown;
export type Import = (raw: unknown) => Value;

const unchanged: Export = (value) => value;

/** Lists are always copied, so that an implementation which keeps or changes one cannot touch the model. */
export function exporter(type: Type, handle: Export): Export {
  switch (type.kind) {
    case 'handle':
      return handle;
    case 'optional': {
      const inner = exporter(type.of, handle);
      return (value) => (value === null ? null : inner(value));
    }
    case 'list': {
      const item = exporter(type.of, handle);
      return item === unchanged ? (list) => (list as Value[]).slice() : (list) => (list as Value[]).map(item);
    }
    case 'record': {
      const fields = type.fields.map((field) => [field.name, exporter(field.type, handle)] as const);
      return (record) =>
        Object.fromEntries(
          fields.map(([name, field]) => [name, field((record as Record<string, Value>)[name] ?? null)]),
        );
    }
    default:
      return type.kind === 'scalar' && type.name === 'bytes' ? (list) => Uint8Array.from(list as number[]) : unchanged;
  }
}

function wrong(wanted: string, value: unknown): never {
  throw new WrongType(wanted, value);
}

// Adding 0 turns -0, which an integer cannot be, into 0.
const importInteger: Import = (raw) => (Number.isInteger(raw) ? (raw as number) + 0 : wrong('an integer', raw));

const importNumber: Import = (raw) => (typeof raw === 'number' ? raw : wrong('a number', raw));

/** Taking them one by one would put each fraction on the heap. */
function areNumbers(items: unknown[]): boolean {
  if (!Array.isArray(items) || items.constructor !== Array) return false;
  for (let index = 0; index < items.length; index++) if (typeof items[index] !== 'number') return false;
  return true;
}

function scalarImporter(name: ScalarName): Import {
  switch (name) {
    case 'bool':
      return (raw) => (typeof raw === 'boolean' ? raw : wrong('true or false', raw));
    case 'float':
    case 'double':
      return importNumber;
    case 'long':
    case 'uint64':
    case 'opaque':
      return (raw) => {
        if (typeof raw === 'bigint') return raw;
        return Number.isSafeInteger(raw) ? BigInt(raw as number) : wrong('a 64-bit integer', raw);
      };
    case 'char':
    case 'string':
      return (raw) => (typeof raw === 'string' ? raw : wrong('a string', raw));
    case 'bytes':
      return (raw) => (raw instanceof Uint8Array ? Array.from(raw) : wrong('bytes', raw));
    default:
      return importInteger;
  }
}

/** The result throws WrongType. */
export function importer(type: Type, handle: (typeName: string) => Import): Import {
  switch (type.kind) {
    case 'handle': {
      const resolve = handle(type.name);
      return (raw) => (raw === null || raw === undefined ? wrong(`a handle of type ${type.name}`, raw) : resolve(raw));
    }
    case 'optional': {
      const inner = importer(type.of, handle);
      return (raw) => (raw === null || raw === undefined ? null : inner(raw));
    }
    case 'list': {
      const item = importer(type.of, handle);
      return (raw) => {
        if (!Array.isArray(raw) && !ArrayBuffer.isView(raw)) wrong('a list', raw);
        const items = raw as unknown[];
        if (item === importNumber && areNumbers(items)) return items.slice() as number[];
        const list: Value[] = [];
        for (let index = 0; index < items.length; index++) list.push(item(items[index]));
        return list;
      };
    }
    case 'record': {
      const fields = type.fields.map((field) => [field.name, importer(field.type, handle)] as const);
      return (raw) => {
        if (typeof raw !== 'object' || raw === null) wrong('a record', raw);
        return Object.fromEntries(fields.map(([name, field]) => [name, field((raw as Record<string, unknown>)[name])]));
      };
    }
    case 'scalar':
      return scalarImporter(type.name);
    case 'error':
      return scalarImporter('string');
    default:
      return importInteger;
  }
}
