/** The one JSON encoding of values, for results, replay files and the subprocess protocol. */

export type Encoded = null | boolean | number | string | Encoded[] | { [key: string]: Encoded };

/** Encodes what JSON would lose. The caller turns handles into `{ $handle: name }` first. */
export function encodeValue(value: unknown): Encoded {
  if (value === null || value === undefined) return null;
  if (typeof value === 'bigint') return { $long: value.toString() };
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { $double: '-0' };
    return Number.isFinite(value) ? value : { $double: String(value) };
  }
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (value instanceof Uint8Array) return { $bytes: Buffer.from(value).toString('hex') };
  if (Array.isArray(value)) return value.map(encodeValue);
  return Object.fromEntries(Object.entries(value as object).map(([key, field]) => [key, encodeValue(field)]));
}

/** The inverse of `encodeValue`. It throws a TypeError for a malformed tag. */
export function decodeValue(encoded: Encoded, handle: (name: string | number) => unknown): unknown {
  if (encoded === null || typeof encoded !== 'object') return encoded;
  if (Array.isArray(encoded)) return encoded.map((item) => decodeValue(item, handle));
  const entries = Object.entries(encoded);
  const [tag, text] = entries[0] ?? [''];
  if (!tag.startsWith('$')) return Object.fromEntries(entries.map(([key, field]) => [key, decodeValue(field, handle)]));
  if (tag === '$handle' && (typeof text === 'string' || typeof text === 'number')) return handle(text);
  if (typeof text === 'string') {
    if (tag === '$long' && /^-?\d+$/.test(text)) return BigInt(text);
    if (tag === '$double' && /^(NaN|-?Infinity|-0)$/.test(text)) return Number(text);
    if (tag === '$bytes' && text.length % 2 === 0 && !/[^0-9a-f]/i.test(text)) {
      return Uint8Array.from(Buffer.from(text, 'hex'));
    }
  }
  throw new TypeError(`${JSON.stringify(encoded).slice(0, 80)} is not an encoded value`);
}
