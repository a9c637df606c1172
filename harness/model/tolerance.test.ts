import { expect, it } from 'vitest';
import { isWithin } from './tolerance.ts';

const doubles = (count) => ({ ulps: { count, of: 'double' } });
const floats = (count) => ({ ulps: { count, of: 'float' } });

it.each([
  [{ within: 0.1 }, 0, 1e-300, false],
  [{ within: 0.1, absolute: 1e-9 }, 0, 1e-300, true],
  [{ absolute: 0.5 }, [1, { x: 2 }], [1.5, { x: 1.5 }], true],
  [{ absolute: 0.5 }, [1, 2], [1, 2.6], false],
  [doubles(2), 1, 1 + 2 * Number.EPSILON, true],
  [doubles(2), 1, 1 + 3 * Number.EPSILON, false],
  [doubles(2), -Number.MIN_VALUE, Number.MIN_VALUE, true],
  [doubles(2), Number.MAX_VALUE, Number.POSITIVE_INFINITY, false],
  [doubles(2), Number.NaN, 1, false],
  [floats(0), 0.1, Math.fround(0.1), true],
  [floats(1), 1, 1 + 2 ** -22, false],
  [floats(1), 1e300, Number.POSITIVE_INFINITY, true],
])('%j of %j allows %j: %s', (tolerance, wanted, actual, allowed) => {
  expect(isWithin(tolerance, wanted, actual)).toBe(allowed);
});
