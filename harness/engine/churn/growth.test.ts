import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { leakOf } from './growth.ts';

/** Storage as a function of the cycles, windows and readings so far. */
async function measure(bytes, kind = 'memory') {
  const past = { cycles: 0, windows: 0, readings: 0 };
  const repeat = async (windows, cycles) => {
    past.windows += windows;
    past.cycles += windows * cycles;
  };
  const leak = await leakOf({ kind, repeat, size: () => 1e7 + bytes({ ...past, readings: past.readings++ }) });
  return { leak, ...past };
}

const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 1 });
const prepared = fc.nat(100_000);

describe('the measure of a leak', () => {
  it('takes three readings of level storage', async () => {
    expect(await measure(({ windows }) => 200 * windows)).toMatchObject({ leak: 0, readings: 3 });
  });

  it('leaves out what each window prepares', () =>
    holds(prepared, fc.constantFrom('memory', 'file'), async (each, kind) => {
      expect((await measure(({ windows }) => each * windows, kind)).leak).toBe(0);
    }));

  it('gives the bytes that a cycle loses, from an index up', () =>
    holds(prepared, fc.integer({ min: 4, max: 5000 }), async (each, lost) => {
      const { leak } = await measure(({ windows, cycles }) => each * windows + lost * cycles);
      expect(leak / lost).toBeCloseTo(1, 2);
    }));

  it('sees one character for each cycle in a file', async () => {
    expect((await measure(({ cycles }) => cycles, 'file')).leak).toBeCloseTo(1, 2);
  });

  it('sees a table that doubles when it is full', () =>
    holds(fc.integer({ min: 1, max: 64 }), async (first) => {
      const { leak } = await measure(({ cycles }) => 8 * first * 2 ** Math.ceil(Math.log2(cycles / first)));
      expect(leak).toBeGreaterThan(3);
    }));

  it('accepts a pool that stops growing', () =>
    holds(fc.nat(36_000), async (most) => {
      expect((await measure(({ cycles }) => 64 * Math.min(cycles, most))).leak).toBe(0);
    }));

  it('is not put off a leak by memory that the runtime gives back', async () => {
    const { leak } = await measure(({ cycles, readings }) => 8 * cycles - (readings > 0 ? 500_000 : 0));
    expect(leak).toBeCloseTo(8, 1);
  });

  it.each([0, 4, 8, 24, 100])('tells %i bytes a cycle, whichever one reading is too high', async (lost) => {
    for (let high = 0; high < 12; high++) {
      for (const excess of [50_000, 200_000, 400_000]) {
        const { leak } = await measure(
          ({ cycles, windows, readings }) => 2000 * windows + lost * cycles + (readings === high ? excess : 0),
        );
        expect(Math.abs(leak - lost), `reading ${high}, by ${excess}`).toBeLessThanOrEqual(lost / 2);
      }
    }
  });

  it('tells when there is nothing to read', async () => {
    expect((await measure(() => Number.NaN, 'file')).leak).toBeNaN();
  });
});

it.each([
  ['what a rest releases', 0, 0],
  ['a leak that outlasts the rest', 8, 8 + 64],
])('tells %s, whatever the windows prepare', async (_, lost, rate) => {
  const past = { cycles: 0, windows: 0, waiting: 64 };
  const repeat = async (windows, cycles) => {
    past.windows += windows;
    past.cycles += windows * cycles;
  };
  const rest = async () => void Object.assign(past, { waiting: lost > 0 ? 64 : 0 });
  const size = () => 1e5 * past.windows + (lost + past.waiting) * past.cycles;
  expect(await leakOf({ kind: 'memory', repeat, size, rest })).toBeCloseTo(rate, 0);
});
