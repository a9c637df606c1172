import fc from 'fast-check';
import type { Samples } from './scalars.ts';

/** What careless code trims, escapes, miscounts or looks up in a prototype. Each can be cut anywhere and stay text. */
const AWKWARD_STRINGS = ['é', 'Straße', '名前', ' a', 'a ', 'a\tb', 'a\nb', '%s%n', '"\\', 'constructor', '__proto__'];

/**
 * Draws the run's far-flung values from fast-check's arbitraries. Workers get them ready made, to start quickly.
 * Where strings are `padded`, a blank at the end is no part of one.
 */
export function drawSamples(seed: number, padded = false): Samples {
  const sample = <T>(arbitrary: fc.Arbitrary<T>): T[] => fc.sample(arbitrary, { seed: seed | 0, numRuns: 96 });
  const printable = fc.integer({ min: 0x21, max: 0x7e }).map((code) => String.fromCharCode(code));
  return {
    integers: sample(fc.integer()),
    longs: sample(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
    doubles: sample(fc.double()),
    strings: sample(fc.string({ unit: printable, minLength: 1, maxLength: 12 })),
    awkward: AWKWARD_STRINGS.filter((text) => !(padded && text.endsWith(' '))),
  };
}
