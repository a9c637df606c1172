import { mapHandles } from '../../../model/handle-types.ts';
import { type Call, operationOf, type Trace } from '../../../model/trace.ts';
import type { Value } from '../../../spec/expression/frame.ts';
import type { Parameter, Spec } from '../../../spec/spec.ts';

/** The trace less a chosen call and the automatic ones after it, with all other answers as they were. Undefined if one needs its handles. */
export function withoutCall(spec: Spec, { calls, handles }: Trace, dropped: Call): Trace | undefined {
  const { firstBorn, endBorn } = dropped;
  const start = calls.indexOf(dropped);
  const end = calls.findIndex((call, at) => at > start && !call.automatic);
  const moved = (handle: number): number => (handle < endBorn ? handle : handle - (endBorn - firstBorn));
  const kept = (handle: number) => (handle >= firstBorn && handle < endBorn ? undefined : moved(handle));
  let needed = end < 0;
  const renumbered = (values: Value[], parameters: Parameter[]): Value[] =>
    values.map((value, at) => {
      const mapped = mapHandles((parameters[at] as Parameter).type, value, kept);
      needed ||= mapped === undefined;
      return mapped ?? null;
    });
  const later = calls.slice(end).map((call): Call => {
    const { inputs, outputs } = operationOf(spec, call);
    const values = { args: renumbered(call.args, inputs), outs: call.outs && renumbered(call.outs, outputs) };
    return { ...call, ...values, firstBorn: moved(call.firstBorn), endBorn: moved(call.endBorn), drawn: undefined };
  });
  return needed
    ? undefined
    : { calls: [...calls.slice(0, start), ...later], handles: handles.toSpliced(firstBorn, endBorn - firstBorn) };
}
