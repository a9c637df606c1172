/** The default domains of numbers and strings. */

import { integerRanges } from '../../model/convert.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { ScalarName } from '../../spec/spec.ts';
import type { Random } from '../random.ts';

export interface Samples {
  integers: number[];
  longs: bigint[];
  doubles: number[];
  strings: string[];
  awkward: string[];
}

const DOUBLES = [
  0,
  -0,
  1,
  -1,
  0.1,
  1 / 3,
  1e-310,
  1e-40,
  1e40,
  2 ** 24 + 1,
  2 ** 53,
  Number.MAX_VALUE,
  -Number.MAX_VALUE,
];
const NOT_FINITE = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
const LONGS = [0n, 1n, -1n, 2n ** 31n, -(2n ** 31n) - 1n, 2n ** 32n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)];
const SPECIAL_BYTES = [[10], [10], [13, 10], [13], [0], [32], [9], [26], [92], [255], [195, 169]];
const LETTERS = 'abcfoxyzABZ_019';

/** One of the places where sizes and widths change: a power of two or ten, or its neighbour. */
export function threshold(random: Random, most: number): number {
  const base = random.chance(0.85) ? 2 : 10;
  return base ** random.below(Math.floor(Math.log(most) / Math.log(base) + 1e-9) + 1) + random.below(3) - 1;
}

function integer(random: Random, samples: Samples, [low, high]: [number, number]): number {
  const kind = random.below(10);
  let value = random.below(13) - 3;
  if (kind === 0 || kind === 5) value = random.among([low, high, low, high, low + 1, high - 1]);
  else if (kind === 1) value = random.among([0, 0, 1, -1]);
  else if (kind === 2) value = threshold(random, high) * (random.chance(0.25) ? -1 : 1) + 0;
  else if (kind <= 4) value = random.among(samples.integers);
  const span = high - low + 1;
  return ((((value - low) % span) + span) % span) + low;
}

function double(random: Random, samples: Samples): number {
  const kind = random.below(32);
  if (kind === 0) return random.among(NOT_FINITE);
  if (kind < 7) return random.among(DOUBLES);
  if (kind < 10) return random.among(samples.doubles);
  return kind < 16 ? random.fraction() * 200 - 100 : (random.below(81) - 20) / 4;
}

function word(random: Random, length: number): string {
  let text = '';
  while (text.length < length) text += LETTERS[random.below(LETTERS.length)];
  return text;
}

/** Often a near miss of an earlier string, which is what name tables get wrong. */
function string(random: Random, samples: Samples, earlier: string[]): string {
  const kind = random.below(20);
  if (kind < 9 && earlier.length > 0) {
    const other = random.among(earlier);
    if (kind < 2) return other;
    if (kind < 5 && other.length > 1) return other.slice(0, 1 + random.below(other.length - 1)).trimEnd();
    if (kind < 7) return other + word(random, 1);
    if (kind < 8) return other === other.toUpperCase() ? other.toLowerCase() : other.toUpperCase();
    return other.slice(0, -1) + word(random, 1);
  }
  if (kind === 9) return random.chance(0.5) ? '' : `${word(random, 2)} ${word(random, 2)}`;
  if (kind === 10) return word(random, Math.max(1, threshold(random, 256)));
  if (kind === 13 || kind === 14) return random.among(samples.awkward);
  return kind < 13 ? random.among(samples.strings) : word(random, 1 + random.below(5));
}

/** Half of it is what code that takes bytes for text, or for a C string, treats apart. */
export function textLikeBytes(random: Random, length: number): number[] {
  const bytes: number[] = [];
  while (bytes.length < length)
    bytes.push(...(random.chance(0.5) ? random.among(SPECIAL_BYTES) : [97 + random.below(3)]));
  return bytes.slice(0, length);
}

export function drawScalar(
  name: Exclude<ScalarName, 'bytes'>,
  random: Random,
  samples: Samples,
  strings: string[],
): Value {
  switch (name) {
    case 'bool':
      return random.chance(0.5);
    case 'double':
      return double(random, samples);
    case 'float':
      return Math.fround(double(random, samples));
    case 'char':
      return String.fromCharCode(random.chance(0.7) ? 0x20 + random.below(95) : random.among([0, 10, 127, 128, 255]));
    case 'long':
    case 'opaque': {
      const long = random.chance(0.4)
        ? BigInt(random.below(10))
        : random.among(random.chance(0.5) ? LONGS : samples.longs);
      return name === 'long' ? long : BigInt.asUintN(64, long);
    }
    case 'string': {
      const text = string(random, samples, strings);
      strings[strings.length < 8 ? strings.length : random.below(8)] = text;
      return text;
    }
    default:
      return integer(random, samples, integerRanges[name]);
  }
}
