/** Ordinary C: a status or the result as the return value, NUL-terminated strings, and `size_t` counts. */
import type { Convention } from './convention.ts';

export const c: Convention = {
  symbol: (spec, operation) => (spec.c.prefix ?? '') + operation.name,
  spellings: (symbol) => [symbol],
  status: 'return',
  count: 'size_t',
  returnsResult: true,
  freesResult: false,
  listIn: 'counted',
  listOut: 'allocated',
  stringIn: 'bare',
  stringOut: 'allocated',
  fortranStrings: false,
};
