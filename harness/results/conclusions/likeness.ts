/** Says what a comparison with a peer did not hold against the target. */
import type { Campaign } from '../../engine/campaign.ts';
import type { LeftOut } from '../../engine/like/comparison.ts';
import { lastCall, operationOf } from '../../model/trace.ts';
import type { Likeness, TraceCall } from '../results.ts';
import { transcribe } from './transcript.ts';

const CALLS_SHOWN = 6;

/** A death that does not recur cannot be shrunk, and its whole sequence would tell a reader nothing. */
function exampleOf(calls: TraceCall[]): string {
  const shown = calls.slice(-CALLS_SHOWN).map(({ text }) => text);
  return [...(calls.length > shown.length ? [`(${calls.length - shown.length} more)`] : []), ...shown].join('; ');
}

export function likenessOf(name: string, { spec, tally, outside }: Campaign): Likeness {
  const leftOut = [...tally.leftOut].sort().map((text) => JSON.parse(text) as LeftOut);
  const outputs = (wanted: LeftOut[1]): Likeness['unstable'] =>
    leftOut.flatMap(([operation, why, output]) => (why === wanted ? [{ operation, ...(output && { output }) }] : []));
  const calls = outside
    .toSorted((one, other) => one.trace.calls.length - other.trace.calls.length)
    .map(({ trace, fault }) => ({
      operation: operationOf(spec, lastCall(trace)).name,
      how: fault.actual,
      example: exampleOf(transcribe(spec, trace)),
    }));
  const isFirst = (call: (typeof calls)[number]): boolean =>
    call === calls.find(({ operation, how }) => operation === call.operation && how === call.how);
  const outsideContract = calls.filter(isFirst).sort((one, other) => one.operation.localeCompare(other.operation));
  return { name, unstable: outputs('unstable'), rounded: outputs('rounding'), outsideContract };
}
