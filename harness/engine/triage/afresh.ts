/**
 * Shrinking runs its tries in one process, so it drops the calls that left something behind there, such as a static
 * cache or a pool of objects. This is the slow way for such a failure: a new process for each try.
 */

import { mapHandles } from '../../model/handle-types.ts';
import type { Spec } from '../../spec/spec.ts';
import { type Call, chosenCalls, type Failed, type Trace } from '../trace.ts';
import type { Failure } from '../work/jobs.ts';
import type { Lab } from './lab.ts';
import { NO_TRIGGERS, type Repeated, repeat, type Search } from './repeat.ts';
import { shrink } from './shrink.ts';

const MOST_TRIES = 80;

const once = (lab: Lab, like: Failed, trace: Trace): Promise<Repeated | undefined> =>
  repeat(lab, like, trace, NO_TRIGGERS, { fresh: true });

function joined(spec: Spec, first: Trace, second: Trace): Trace {
  const offset = first.handles.length;
  const moved = chosenCalls(second).map((call): Call => {
    const inputs = spec.operations[call.operation]?.inputs ?? [];
    const args = inputs.map(({ type }, at) => mapHandles(type, call.args[at] ?? null, (it) => it + offset) ?? null);
    const [firstBorn, endBorn] = [call.firstBorn + offset, call.endBorn + offset];
    return { ...call, args, firstBorn, endBorn, origin: call.origin + first.calls.length };
  });
  return { calls: [...chosenCalls(first), ...moved], handles: [...first.handles, ...second.handles] };
}

/** The failure in a fresh process: from its own sequence, or else from that and the one that its job made before. */
export async function repeatAfresh(lab: Lab, failure: Failure): Promise<Repeated | undefined> {
  const { trace, job, sequence = 0 } = failure;
  const alone = await once(lab, failure, trace);
  if (alone !== undefined || job?.kind !== 'explore' || sequence === 0) return alone;
  const sequences = job.sequences.slice(sequence - 1, sequence);
  const stop = { sequence: 0, call: Number.MAX_SAFE_INTEGER };
  const before = await lab.perform({ ...job, sequences, stop }, { fresh: true });
  if (before.trace === undefined) return undefined;
  const calls = chosenCalls(before.trace).slice(0, before.failures.length > 0 ? -1 : undefined);
  return once(lab, failure, joined(lab.spec, { ...before.trace, calls }, trace));
}

export function shrinkAfresh(lab: Lab, start: Repeated): Promise<Repeated> {
  let left = MOST_TRIES;
  const search: Search = async (traces) => {
    for (const [at, trace] of traces.entries()) {
      const failed = left-- > 0 ? await once(lab, start, trace) : undefined;
      if (failed !== undefined) return { at, failed };
    }
    return undefined;
  };
  return shrink(lab.spec, start, { cures: new Set(), rough: false }, search);
}
