import { loadLibrary, methods, properties } from '../library.ts';

interface Limits {
  max: number;
  maxSize?: number;
  maxEntrySize?: number;
}

interface Cache extends Limits {
  set(key: string, value: number, options: { size?: number }): unknown;
  keys(): Iterable<string>;
}

const LRUCache = loadLibrary<new (limits: Limits) => Cache>();

export default {
  create: (max: number, maxSize: number | null) => new LRUCache({ max, maxSize: maxSize ?? undefined }),
  createWithEntryLimit(max: number, maxSize: number | null, maxEntrySize: number) {
    const cache = new LRUCache({ max, maxSize: maxSize ?? undefined, maxEntrySize });
    if (!cache.maxEntrySize) throw Object.assign(new Error('no maxEntrySize'), { code: 'UNSUPPORTED' });
    return cache;
  },
  // A cache that tracks no sizes refuses to be told one.
  set: (cache: Cache, key: string, value: number, size: number) =>
    cache.set(key, value, cache.maxSize || cache.maxEntrySize ? { size } : {}),
  keys: (cache: Cache) => [...cache.keys()],
  ...methods('get', 'peek', 'has', 'delete', 'pop', 'clear'),
  ...properties('size', 'calculatedSize'),
};
