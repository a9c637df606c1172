/** Values on the wire. They are in the shared encoding; the types say which of them are handles. */

import type { Type } from '../../spec/spec.ts';
import { decodeValue, type Encoded, encodeValue } from '../../text/encoded-value.ts';
import { BoundaryFault } from '../driver.ts';
import { excerpt, garbage, isObject } from './reply.ts';

export type HandleId = number | string;

export function toWire(value: unknown, type: Type): Encoded {
  if (value === null) return null;
  switch (type.kind) {
    case 'handle':
      return { $handle: value as HandleId };
    case 'optional':
      return toWire(value, type.of);
    case 'list':
      return (value as unknown[]).map((item) => toWire(item, type.of));
    case 'record': {
      const record = value as Record<string, unknown>;
      return Object.fromEntries(type.fields.map((field) => [field.name, toWire(record[field.name], field.type)]));
    }
    default:
      return encodeValue(value);
  }
}

/** Checks the shape alone. Whether a scalar suits its type is for the engine to judge, as with any driver. */
export function fromWire(wire: unknown, type: Type, path: string, seen: (handle: HandleId) => void): unknown {
  if (wire === undefined) throw new BoundaryFault('mismatch', `left the output ${path} out of its reply`);
  if (wire === null) return null;
  const wrong = (wanted: string) =>
    new BoundaryFault('mismatch', `gave ${excerpt(JSON.stringify(wire))} for ${path}, which has to be ${wanted}`);
  switch (type.kind) {
    case 'optional':
      return fromWire(wire, type.of, path, seen);
    case 'handle': {
      const id = isObject(wire) ? wire.$handle : undefined;
      if (typeof id !== 'string' && !Number.isSafeInteger(id))
        throw wrong('{"$handle": a string or an integer below 2^53}');
      seen(id as HandleId);
      return id;
    }
    case 'list':
      if (!Array.isArray(wire)) throw wrong('an array');
      return wire.map((item) => fromWire(item, type.of, path, seen));
    case 'record':
      if (!isObject(wire)) throw wrong('an object');
      return Object.fromEntries(
        type.fields.map(({ name, type }) => [name, fromWire(ownField(wire, name), type, `${path}.${name}`, seen)]),
      );
    default: {
      const isLong = type.kind === 'scalar' && ['long', 'uint64', 'opaque'].includes(type.name);
      if (isLong && typeof wire === 'number') {
        if (Number.isSafeInteger(wire)) return BigInt(wire);
        throw wrong('{"$long": "digits"}');
      }
      if (typeof wire !== 'object') return wire;
      const isTagged = isObject(wire) && Object.keys(wire)[0]?.startsWith('$') && !('$handle' in wire);
      if (!isTagged) throw wrong('name' in type ? `of type ${type.name}` : 'a scalar');
      try {
        return decodeValue(wire as Encoded, (id) => id);
      } catch {
        throw garbage(`the output ${path} is not an encoded value`, JSON.stringify(wire));
      }
    }
  }
}

export const ownField = (object: Record<string, unknown>, name: string): unknown =>
  Object.hasOwn(object, name) ? object[name] : undefined;
