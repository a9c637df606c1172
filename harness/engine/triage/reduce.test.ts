import { expect, it } from 'vitest';
import { Lessons } from '../steering/lessons.ts';
import { shorten } from './reduce.ts';

it('sends the triggers of the calls that a shorter trace can make, and no others', async () => {
  const spec = {
    handles: [],
    operations: ['made', 'failing', 'settling', 'releasing', 'absent'].map((name) => ({
      name,
      inputs: [],
      cases: [{ destroys: name === 'releasing' ? [{}] : [] }],
    })),
    settle: [{ operation: 'settling' }],
  };
  const lessons = new Lessons(spec);
  for (const operation of [-1, 0, 2, 3, 4])
    lessons.all.push({ trigger: { role: 'fatal', operation, case: 7, features: [], after: [], unless: [] } });
  const sent = new Set();
  const perform = async ({ triggers }) => {
    sent.add(triggers.map(({ operation }) => operation).join());
    return { failures: [] };
  };
  const calls = [0, 1].map((operation) => ({ operation, case: 0, args: [], firstBorn: 0, endBorn: 0 }));
  const failed = { trace: { calls, handles: [] }, fault: { kind: 'mismatch' } };
  await shorten({ spec, perform }, lessons, failed, failed, true);
  expect([...sent]).toEqual(['-1,0,2,3']);
});
