/** A JavaScript value of any type as text that two implementations would agree on. */

/** Plain data is written out. An object of a class may hold anything, so only its kind is given. Reproducers hold its source. */
export function describe(value: unknown, depth = 0): string {
  const [DEPTH, MOST_ITEMS] = [4, 200];
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Error) return `an error (${value.name})`;
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (value instanceof RegExp) return String(value);
  if (depth >= DEPTH) return '…';
  const all = (items: unknown[]) =>
    `[${Array.from(items.slice(0, MOST_ITEMS), (item) => describe(item, depth + 1)).join(', ')}]`;
  if (Array.isArray(value)) return all(value);
  if (value instanceof Uint8Array) return `bytes ${all([...value])}`;
  const kind = Object.getPrototypeOf(value);
  if (kind === Map.prototype || kind === Set.prototype)
    return `${kind.constructor.name} ${all([...(value as Set<unknown>)])}`;
  if (kind !== null && kind !== Object.prototype) return 'an object';
  const keys = Object.keys(value).sort().slice(0, MOST_ITEMS);
  return `{${keys.map((key) => `${key}: ${describe(Reflect.get(value, key), depth + 1)}`).join(', ')}}`;
}
