import { expect, it } from 'vitest';
import { specFromText } from '../../spec/load.ts';
import { shrink } from './shrink.ts';

const spec = specFromText('format: 1\nname: sum\nversion: "1"\noperations: { add: { in: { amount: int } } }\n');
const call = (amount: number, origin: number) => ({ operation: 0, args: [amount], firstBorn: 0, endBorn: 0, origin });
const amounts = ({ calls }) => calls.map(({ args }) => args[0]);

it.for([5, 11, 23, 37])('finds the calls that matter among %i, and tries nothing twice', async (length) => {
  const calls = Array.from({ length }, (_, at) => call(100 + at, at));
  const needed = [101, 100 + (length >> 1), 99 + length];
  const fault = { kind: 'mismatch' };
  const tried = [];
  const search = async (traces) => {
    for (const [at, trace] of traces.entries()) {
      expect(tried).not.toContain(amounts(trace).join());
      tried.push(amounts(trace).join());
      if (needed.every((amount) => amounts(trace).includes(amount))) return { at, failed: { trace, fault } };
    }
  };
  const shrunk = await shrink(spec, { trace: { calls, handles: [] }, fault }, { cures: new Set() }, search);
  expect(amounts(shrunk.trace)).toEqual(needed);
});
