import fc from 'fast-check';
import type { Samples } from './scalars.ts';

/** Draws the run's far-flung values from fast-check's arbitraries. Workers get them ready made, to start quickly. */
export function drawSamples(seed: number): Samples {
  const sample = <T>(arbitrary: fc.Arbitrary<T>): T[] => fc.sample(arbitrary, { seed: seed | 0, numRuns: 96 });
  const printable = fc.integer({ min: 0x21, max: 0x7e }).map((code) => String.fromCharCode(code));
  return {
    integers: sample(fc.integer()),
    longs: sample(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
    doubles: sample(fc.double()),
    strings: sample(fc.string({ unit: printable, minLength: 1, maxLength: 12 })),
  };
}
