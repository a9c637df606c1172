/** ITAPS: callable from C and Fortran alike, so exported names follow the Fortran compiler of the build. */
import { c } from './c.ts';
import type { Convention } from './convention.ts';

export const itaps: Convention = {
  symbol: c.symbol,
  spellings(symbol) {
    const lower = symbol.toLowerCase();
    return [...new Set([symbol, lower, `${lower}_`, `${lower}__`, symbol.toUpperCase()])];
  },
  status: 'argument',
  count: 'int',
  returnsResult: false,
  freesResult: false,
  listIn: 'counted',
  listOut: 'trio',
  stringIn: 'counted',
  stringOut: 'buffer',
  fortranStrings: true,
};
