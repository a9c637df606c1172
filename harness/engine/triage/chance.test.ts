import { expect, it } from 'vitest';
import { withoutIdleModes } from './chance.ts';

const failed = { fault: {}, trace: { handles: [], calls: [{ modes: { name: { name: 'blankPadded' } } }, {}] } };
const searchBy = (fails) => async (traces) => {
  const at = traces.findIndex(fails);
  return at < 0 ? undefined : { at, failed: { ...failed, trace: traces[at] } };
};
const hasModes = (trace) => trace.calls.some((call) => call.modes);

it('drops a mode when the plain calls fail now and then', async () => {
  let tries = 0;
  const result = await withoutIdleModes(
    failed,
    searchBy(() => ++tries % 5 === 0),
  );
  expect(hasModes(result.trace)).toBe(false);
});

it('keeps a mode that the failure needs', async () => {
  expect(await withoutIdleModes(failed, searchBy(hasModes))).toBe(failed);
});
