/** A trace as people read it, in any output. */
import type { Finding, TraceCall } from '../results.ts';
import { visible } from '../text.ts';

export interface TraceLine {
  number: number;
  text: string;
  role: 'blamed' | 'witness' | 'automatic' | 'plain';
  /** What to say beside the call. */
  remark: string;
}

const REMARKS = { blamed: 'at fault', witness: 'shows it', automatic: 'automatic', plain: '' };

/** What happened at the last call, of the failures that damage done earlier can bring about. */
const ENDINGS: Partial<Record<Finding['kind'], string>> = { crash: 'died', hang: 'hung', memory: 'noticed' };

export type Nature = Pick<Finding, 'kind' | 'flaky'>;

/** What to say in place of blame. A failure that will not recur is put down to whichever call was running. */
function doubtOf(nature: Nature | undefined): string | undefined {
  const ending = nature?.flaky && ENDINGS[nature.kind];
  return ending ? `${ending} here; an earlier call may be the cause` : undefined;
}

export function traceLines(trace: TraceCall[], nature?: Nature): TraceLine[] {
  const doubt = doubtOf(nature);
  const hasCulprit = trace.some(({ blamed }) => blamed);
  return trace.map((call, index) => {
    const witness = hasCulprit && index === trace.length - 1;
    const role = call.blamed ? 'blamed' : witness ? 'witness' : call.automatic ? 'automatic' : 'plain';
    const remark = doubt && witness ? doubt : REMARKS[role];
    return { number: index + 1, text: visible(call.text), role, remark };
  });
}
