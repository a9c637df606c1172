/** Shrinking tries each reduction once, so a failure that comes and goes can keep a passing mode by chance. */
import type { Failed, Trace } from '../trace.ts';
import type { Search } from './repeat.ts';

const TRIES = 12;

/** The same failure from plain calls, if several tries ever show it. A mode that stays gets the blame. */
export async function withoutIdleModes(shrunk: Failed, search: Search): Promise<Failed> {
  const { trace } = shrunk;
  if (!trace.calls.some((call) => call.modes)) return shrunk;
  const plain = { ...trace, calls: trace.calls.map((call) => ({ ...call, modes: undefined })) };
  return (await search(new Array<Trace>(TRIES).fill(plain)))?.failed ?? shrunk;
}
