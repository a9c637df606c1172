import { expect, it } from 'vitest';
import { Random } from '../random.ts';
import { BiasedChooser } from './chooser.ts';

const SPEC = { state: [], operations: [] };
const HANDLES = [0, 1, 2, 3, 4, 5, 6];

function picks(chooser, sequence: number) {
  chooser.begin(new Random(1, sequence), true);
  return Array.from({ length: 12 }, () => {
    chooser.nextCall(false);
    return [chooser.handle(HANDLES), chooser.handle(HANDLES)];
  });
}

it('picks the same in a sequence, whichever came before it in the worker', () => {
  const used = new BiasedChooser(SPEC, {}, {});
  for (let sequence = 0; sequence < 200; sequence++)
    expect(picks(used, sequence)).toEqual(picks(new BiasedChooser(SPEC, {}, {}), sequence));
});

it('often draws -1, 0 and 1 from a wide range around them, and never leaves a range', () => {
  const chooser = new BiasedChooser(SPEC, {}, {});
  chooser.begin(new Random(1, 0), true);
  const draws = (low, high) => Array.from({ length: 3000 }, () => chooser.between(low, high));
  const around = draws(-1000, 1000);
  for (const value of [-1, 0, 1]) expect(around.filter((it) => it === value).length).toBeGreaterThan(50);
  expect([Math.min(...draws(0, 1000)), Math.max(...draws(-1000, 0))]).toEqual([0, 0]);
});
