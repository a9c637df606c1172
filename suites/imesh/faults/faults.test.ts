import { expect, it } from 'vitest';
import { loadSpec } from '../../../harness/spec/load.ts';
import { needs } from '../../../test/tools.ts';
import { scoreFaults } from '../../score/score.ts';
import suite from './index.ts';

const faults = suite.benches.flatMap((bench) => bench.faults);

/** The names of those that were missed, or blamed on another operation. */
async function escapes(only: string[]): Promise<string[]> {
  const trials = await scoreFaults(suite, { seeds: [1], only, calls: 50_000, workers: 1 });
  expect(trials).toHaveLength(only.length);
  return trials.filter(({ blamed }) => !blamed).map(({ fault }) => fault.name);
}

it('plants distinct faults in every group of operations', () => {
  const groups = new Map(loadSpec('imesh').operations.map(({ name, group }) => [name, group]));
  const hit = faults.flatMap(({ operation }) => operation).map((operation) => groups.get(operation));
  expect(new Set(hit)).toEqual(new Set(groups.values()));
  expect(new Set(faults.map(({ name }) => name)).size).toBe(faults.length);
});

it('catches and blames a sample of the faults in the reference', async () => {
  const sample = [
    'vertices.blocked-create',
    'elements.counted-twice',
    'adjacency.marks-kept',
    'sets.batch-deduplicated',
    'links.half-removed',
    'iterators.last-hidden',
    'iterators.end-resets-others',
    'entities.tag-still-in-use',
    'tags.bytes-as-string',
  ];
  expect(await escapes(sample)).toEqual([]);
});

it('catches and blames a sample of the faults in the C iMesh', async (context) => {
  needs(context, 'cc');
  const sample = [
    'arrays.null-with-count',
    'arrays.exact-refused',
    'strings.length-ignored',
    'memory.sentinel',
    'status.unset',
  ];
  expect(await escapes(sample)).toEqual([]);
});

it('refuses the name of a fault that does not exist', async () => {
  await expect(scoreFaults(suite, { seeds: [1], only: ['sets.*', 'nope'] })).rejects.toThrow(
    'no fault or bench is named nope',
  );
});
