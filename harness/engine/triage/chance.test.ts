import { expect, it } from 'vitest';
import { withoutIdleModes } from './chance.ts';

const failed = { fault: {}, trace: { handles: [], calls: [{ modes: { name: { name: 'blankPadded' } } }, {}] } };
const hasModes = (trace) => trace.calls.some((call) => call.modes);

it('drops a mode when the plain calls fail now and then', async () => {
  let tries = 0;
  const result = await withoutIdleModes(failed, async (trace) => (++tries % 5 ? undefined : { ...failed, trace }));
  expect(hasModes(result.trace)).toBe(false);
});

it('keeps a mode that the failure needs', async () => {
  expect(await withoutIdleModes(failed, async (trace) => (hasModes(trace) ? failed : undefined))).toBe(failed);
});
