import { expect, it } from 'vitest';
import { specFromText } from '../../spec/load.ts';
import { Random } from '../random.ts';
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

it('comes back to the candidates that a batch did not get to', async () => {
  const calls = Array.from({ length: 5 }, (_, at) => call(100 + at, at));
  const fault = { kind: 'mismatch' };
  for (let seed = 0; seed < 300; seed++) {
    // An arbitrary half of the shorter traces fail.
    const fails = (list: number[]) =>
      list.every((amount) => amount >= 100) &&
      new Random(seed, Number(list.map((amount) => amount - 99).join(''))).chance(0.5);
    const search = async (traces) => {
      const at = traces.findIndex((trace) => fails(amounts(trace)));
      return at < 0 ? undefined : { at, failed: { trace: traces[at], fault } };
    };
    const start = { trace: { calls, handles: [] }, fault };
    const left = amounts((await shrink(spec, start, { cures: new Set(), rough: true }, search)).trace);
    const shorter = left.slice(1).map((_, at) => left.toSpliced(at, 1));
    expect(shorter.filter(fails), `seed ${seed}`).toEqual([]);
  }
});

it.for([
  [[1n], [2n]],
  [[Number.NaN], [Number.POSITIVE_INFINITY]],
  [['a,b'], ['a', 'b']],
  [[[1], [2]], [[1, 2]]],
  [
    { x: 1, y: 2 },
    { x: 2, y: 1 },
  ],
])('does not take two calls for one when only their values differ: %#', async (values) => {
  const calls = [...values, 0].map((value, origin) => ({ ...call(0, origin), args: [value] }));
  const tried = new Set();
  const search = async (traces) => {
    for (const trace of traces) tried.add(trace.calls.map(({ origin }) => origin).join(''));
  };
  const start = { trace: { calls, handles: [] }, fault: { kind: 'mismatch' } };
  await shrink(spec, start, { cures: new Set(), rough: true }, search);
  expect([...tried]).toEqual(expect.arrayContaining(['02', '12']));
});

it('tries no trace in which a call lacks its handle', async () => {
  const boxes = specFromText(`format: 1
name: boxes
version: "1"
handles: { Box: {} }
operations: { make: { out: { box: Box } }, copy: { in: { box: Box }, out: { twin: Box } }, look: { in: { box: Box } } }
`);
  const step = (operation: number, args: number[], born: number) => ({
    operation,
    args,
    origin: born,
    firstBorn: born,
    endBorn: operation === 2 ? born : born + 1,
  });
  const calls = [step(0, [], 0), step(0, [], 1), step(1, [1], 2), step(1, [0], 3), step(2, [3], 4)];
  const tried = [];
  const search = async (traces) => void tried.push(...traces.map((trace) => trace.calls));
  const start = { trace: { calls, handles: [0, 0, 0, 0] }, fault: { kind: 'mismatch' } };
  await shrink(boxes, start, { cures: new Set(), rough: true }, search);
  expect(tried.map((some) => some.map((it) => it.origin).join('')).sort()).toEqual(['0134', '034']);
});

it('goes on with a crash while its trace is long, though each step costs a process', async () => {
  const names = Array.from({ length: 40 }, (_, number) => `op${number}: {}`);
  const wide = specFromText(`format: 1\nname: wide\nversion: "1"\noperations: { ${names} }\n`);
  const calls = Array.from({ length: 160 }, (_, origin) => ({ ...call(0, origin), operation: origin % 40, args: [] }));
  const needed = [7, 61, 100, 159];
  const fault = { kind: 'crash', fatal: true };
  const origins = (trace) => trace.calls.map(({ origin }) => origin);
  const search = async (traces) => {
    const at = traces.findIndex((trace) => needed.every((origin) => origins(trace).includes(origin)));
    return at < 0 ? undefined : { at, failed: { trace: traces[at], fault } };
  };
  const shrunk = await shrink(wide, { trace: { calls, handles: [] }, fault }, { cures: new Set() }, search);
  expect(shrunk.trace.calls.length).toBeLessThan(10);
});

it('does not drop each call again merely because a real number got plainer', async () => {
  const reals = specFromText('format: 1\nname: sum\nversion: "1"\noperations: { add: { in: { amount: double } } }\n');
  const calls = [7.25, 8.25, 9.25].map(call);
  const fault = { kind: 'mismatch' };
  const shorter = [];
  const search = async (traces) => {
    for (const [at, trace] of traces.entries()) {
      if (trace.calls.length === 3) return { at, failed: { trace, fault } };
      shorter.push(trace.calls.map(({ origin }) => origin).join(''));
    }
  };
  const shrunk = await shrink(reals, { trace: { calls, handles: [] }, fault }, { cures: new Set() }, search);
  expect(amounts(shrunk.trace)).toEqual([0, 0, 0]);
  expect(shorter.sort()).toEqual(['02', '12', '2']);
});

it("shortens a crash's long list, though dropping its calls has cost several processes", async () => {
  const lists = specFromText(
    'format: 1\nname: sum\nversion: "1"\noperations: { add: { in: { amounts: List<int> } } }\n',
  );
  const calls = Array.from({ length: 7 }, (_, origin) => ({ ...call(0, origin), args: [new Array(200).fill(origin)] }));
  const fault = { kind: 'crash', fatal: true };
  let length = calls.length;
  const search = async (traces) => {
    // The calls go only one at a time.
    const at = traces.findIndex((trace) => trace.calls.length >= Math.max(2, length - 1));
    if (at < 0) return undefined;
    length = traces[at].calls.length;
    return { at, failed: { trace: traces[at], fault } };
  };
  const shrunk = await shrink(lists, { trace: { calls, handles: [] }, fault }, { cures: new Set() }, search);
  expect(amounts(shrunk.trace).map((list) => list.length)).toEqual([1, 1]);
});
