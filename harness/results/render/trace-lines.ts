/** A trace as people read it, in any output. */
import type { TraceCall } from '../results.ts';
import { visible } from '../text.ts';

export interface TraceLine {
  number: number;
  text: string;
  role: 'blamed' | 'witness' | 'automatic' | 'plain';
  /** What to say beside the call. */
  remark: string;
}

const REMARKS = { blamed: 'at fault', witness: 'shows it', automatic: 'automatic', plain: '' };

export function traceLines(trace: TraceCall[]): TraceLine[] {
  const hasCulprit = trace.some(({ blamed }) => blamed);
  return trace.map((call, index) => {
    const witness = hasCulprit && index === trace.length - 1;
    const role = call.blamed ? 'blamed' : witness ? 'witness' : call.automatic ? 'automatic' : 'plain';
    return { number: index + 1, text: visible(call.text), role, remark: REMARKS[role] };
  });
}
