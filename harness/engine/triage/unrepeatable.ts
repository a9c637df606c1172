/** For a failure that a fresh process does not show from its shrunk trace. It may need what earlier calls left behind. */
import { mapHandles } from '../../model/handle-types.ts';
import { type Call, chosenCalls, lastCall, operationOf, type Trace } from '../../model/trace.ts';
import type { Spec } from '../../spec/spec.ts';
import type { Failure } from '../jobs.ts';
import { TRIAGE } from '../tuning.ts';
import { type Experiments, isLike } from './repeat.ts';

function joined(spec: Spec, first: Trace, second: Trace): Trace {
  const offset = first.handles.length;
  const moved = chosenCalls(second).map((call): Call => {
    const args = operationOf(spec, call).inputs.map(
      ({ type }, at) => mapHandles(type, call.args[at] ?? null, (it) => it + offset) ?? null,
    );
    const [firstBorn, endBorn] = [call.firstBorn + offset, call.endBorn + offset];
    return { ...call, args, firstBorn, endBorn, origin: call.origin + first.calls.length, drawn: undefined };
  });
  return { calls: [...chosenCalls(first), ...moved], handles: [...first.handles, ...second.handles] };
}

/** The failure in a fresh process: from its whole sequence, or else from that and the one before it. */
export async function repeatAfresh(
  experiments: Experiments,
  { trace, previous }: Failure,
): Promise<Failure | undefined> {
  const alone = await experiments.confirm(trace);
  return alone ?? (previous && experiments.confirm(joined(experiments.dispatcher.spec, previous, trace)));
}

/** Whether a few more tries ever show it. What the heap holds, or chance, may decide. */
export async function recurs(experiments: Experiments, { trace }: Failure): Promise<boolean> {
  if (lastCall(trace).case < 0) return false;
  const results = await experiments.run(
    new Array(TRIAGE.replays).fill({ trace }),
    { untilWanted: true },
    { impatient: false },
    experiments.deaths + 2,
  );
  return isLike(experiments.like, results.at(-1)?.failure);
}
