import { loadLibrary, methods, properties } from '../library.ts';

export default {
  create: loadLibrary<(max: number) => object>(),
  ...methods('set', 'get', 'delete', 'evict', 'clear', 'keys'),
  ...properties('size'),
};
