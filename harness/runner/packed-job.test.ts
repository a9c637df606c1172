import { expect, it } from 'vitest';
import { pack, unpack } from './packed-job.ts';

const sent = (job) => unpack(structuredClone(pack(job)));
const explore = (number) => ({
  kind: 'explore',
  sequences: [[number, 20]],
  coverage: { cases: [number], aims: [2], checks: [] },
  triggers: [{ role: 'fatal', operation: number, features: ['a "b"'], after: [[1, 2]], exposure: 0.02 }],
});

it('gives each job back, however many others came between', () => {
  const jobs = [...Array.from({ length: 30 }, (_, number) => explore(number)), { kind: 'churn', triggers: [] }];
  for (const job of [...jobs, ...jobs.toReversed()]) expect(sent(job)).toEqual(job);
});

it('gives equal triggers and coverage as the same objects', () => {
  const [first, , again] = [1, 2, 1].map(explore).map(sent);
  expect(again.triggers).toBe(first.triggers);
  expect(again.coverage).toBe(first.coverage);
});
