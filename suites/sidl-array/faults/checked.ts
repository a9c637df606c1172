/** Faults for the checked profile. */
import { between, createDense, denseCopy, isDense } from '../reference/array.ts';
import { methods, type Wrapper } from '../reference/checked.ts';
import { planter } from './plant.ts';

const fault = planter(methods);

export const checkedFaults = [
  fault('checked-get-silent', 'get outside the bounds gives zero, as in C.', (sound, type) => ({
    get(array, index) {
      try {
        return sound.get(array, index);
      } catch (error) {
        if (array?.data) return type.zero;
        throw error;
      }
    },
  })),
  fault('checked-null-wrong-error', 'set on a null array reports a bad index.', (sound, type) => ({
    set: (array, index, value) =>
      sound.set(array?.data ? array : { type, data: createDense(type, between([0], [-1]), true) }, index, value),
  })),
  fault('checked-smart-copy-deep', 'smartCopy of an owning array copies the elements.', (sound) => ({
    smartCopy(array) {
      const { type, data } = sound.smartCopy(array);
      return { type, data: data && denseCopy(data, isDense(data, true)) };
    },
  })),
  fault('checked-smart-copy-no-reference', 'smartCopy shares the data and takes no reference.', () => ({
    smartCopy: (array) => ({ ...array }),
  })),
  fault('checked-reallocate-order', 'reallocate always makes a row-major array.', (sound) => ({
    reallocate: (array, rank, lower, upper) => sound.reallocate(array, rank, lower, upper, true),
  })),
  fault('checked-to-array-by-index', 'toArray reads from index 0, whatever the lower bound.', (sound, type) => {
    const toArray1 = ({ data }: Wrapper) =>
      data &&
      Array.from({ length: data.axes[0]?.length ?? 0 }, (_, i) => {
        const { lower, length } = data.axes[0] as { lower: number; length: number };
        return i >= lower && i < lower + length ? sound.get({ type, data }, [i]) : type.zero;
      });
    return { toArray1 } as object;
  }),
];
