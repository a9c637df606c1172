/** A trace as people read it, in any output. */

import { counted, grouped, visible } from '../../text/words.ts';
import type { Finding, TraceCall } from '../results.ts';

export interface TraceLine {
  number: number;
  text: string;
  role: 'blamed' | 'witness' | 'automatic' | 'plain';
  /** What to say beside the call. */
  remark: string;
  timeline: string[];
}

const REMARKS = { blamed: 'at fault', witness: 'shows it', automatic: 'automatic', plain: '' };

/** What happened at the last call, of the failures that damage done earlier can bring about. */
const ENDINGS: Partial<Record<Finding['kind'], string>> = { crash: 'died', hang: 'hung', memory: 'noticed' };

export type Nature = Pick<Finding, 'kind' | 'flaky' | 'script'>;

/** What to say in place of blame. A failure that will not recur is put down to whichever call was running. */
function doubtOf(nature: Nature | undefined): string | undefined {
  const ending = nature?.flaky && ENDINGS[nature.kind];
  return ending ? `${ending} here; an earlier call may be the cause` : undefined;
}

export function traceLines(trace: TraceCall[], nature?: Nature): TraceLine[] {
  const doubt = doubtOf(nature);
  // No one call of a churn check's cycle shows its growth.
  const isCycle = nature?.kind === 'memory' && nature.script !== undefined;
  const hasCulprit = !isCycle && trace.some(({ blamed }) => blamed);
  return trace.map((call, index) => {
    const witness = hasCulprit && index === trace.length - 1;
    const role = call.blamed ? 'blamed' : witness ? 'witness' : call.automatic ? 'automatic' : 'plain';
    const remark = doubt && witness ? doubt : REMARKS[role];
    return { number: index + 1, text: visible(call.text), role, remark, timeline: (call.timeline ?? []).map(visible) };
  });
}

/** Calls that a long trace does not show at first. */
export interface Fold {
  lines: TraceLine[];
  summary: string;
}

const LONGEST_UNFOLDED = 30;
const HEAD = 5;
const TAIL = 8;
const OFTEN = 8;

/** A long trace is mostly a few operations over and over, and how often they come is the clue to the defect. */
function repeatsIn(trace: TraceCall[]): string {
  const counts = new Map<string, number>();
  for (const { operation } of trace) counts.set(operation, (counts.get(operation) ?? 0) + 1);
  const commonest = [...counts].filter(([, count]) => count >= OFTEN).sort((one, other) => other[1] - one[1]);
  const named = commonest.slice(0, 3).map(([operation, count]) => `${grouped(count)} ${visible(operation)}`);
  return named.length > 0 ? ` (in all: ${named.join(', ')})` : '';
}

/** The lines, with the middle of a long trace folded away on either side of the call to blame. */
export function foldedLines(trace: TraceCall[], nature?: Nature): (TraceLine | Fold)[] {
  const lines = traceLines(trace, nature);
  if (lines.length <= LONGEST_UNFOLDED) return lines;
  const middle = lines.slice(HEAD, -TAIL);
  const at = middle.findIndex(({ role }) => role === 'blamed');
  const fold = (hidden: TraceLine[]): Fold[] => {
    const clue = hidden.length >= middle.length >> 1 ? repeatsIn(trace) : '';
    return hidden.length > 0 ? [{ lines: hidden, summary: counted(hidden.length, 'more call') + clue }] : [];
  };
  const folded =
    at < 0 ? fold(middle) : [...fold(middle.slice(0, at)), middle[at] as TraceLine, ...fold(middle.slice(at + 1))];
  return [...lines.slice(0, HEAD), ...folded, ...lines.slice(-TAIL)];
}
