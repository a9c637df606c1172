/** Sizes the caller's buffers, so that a right answer never fails for want of room. */

import type { Call } from '../engine/trace.ts';
import { type Frame, ModelError } from '../spec/expression/frame.ts';
import { ROOMY } from '../targets/driver.ts';
import type { LinkedCase, LinkedOperation } from './program.ts';

/** From this many calls on, an answer whose length the model cannot tell may have outgrown the usual buffer. */
const LONG_SEQUENCE = 100;

function dueLength(chosen: LinkedCase | undefined, parameter: string, frame: Frame): number | undefined {
  try {
    return chosen?.sizes.get(parameter)?.(frame);
  } catch (error) {
    // The call may yet be refused, and then nothing is due. Otherwise the judge meets the same error.
    if (error instanceof ModelError) return undefined;
    throw error;
  }
}

/** Gives the call a larger buffer for each output that needs one. A mode with a size of its own stands. */
export function makeRoom(
  call: Call,
  operation: LinkedOperation,
  chosen: LinkedCase | undefined,
  frame: Frame,
  callsMade: number,
): void {
  if (chosen?.fails !== undefined) return;
  for (const { parameter, holds, ample } of operation.buffers) {
    if (call.modes?.[parameter]?.size !== undefined) continue;
    const size = dueLength(chosen, parameter, frame) ?? (callsMade < LONG_SEQUENCE ? undefined : ample);
    if (size === undefined || size <= holds) continue;
    call.room = { ...call.room, [parameter]: { name: ROOMY, size } };
    const others = Object.entries(call.modes ?? {}).filter(([name]) => name !== parameter);
    call.modes = others.length > 0 ? Object.fromEntries(others) : undefined;
  }
}
