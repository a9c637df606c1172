/** The reference implementation of `sidl-array`. */
import type { SidlArray } from './array.ts';
import { forTypes } from './elements.ts';
import { typed, untyped } from './functions.ts';

export default {
  type: (array: SidlArray | null) => array?.type.code ?? 0,
  ...untyped,
  ...forTypes(typed),
};
