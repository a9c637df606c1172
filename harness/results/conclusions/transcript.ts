/** Between the engine's traces and the form that results, baselines and replay files keep. */

import { exporter, importer, WrongType } from '../../model/convert.ts';
import { handleNames, showCall, shower } from '../../model/show.ts';
import { timelineOf } from '../../model/timeline.ts';
import type { Call, Trace } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Operation, Parameter, Spec } from '../../spec/spec.ts';
import { decodeValue, type Encoded, encodeValue } from '../../text/encoded-value.ts';
import { InputError } from '../../text/input-error.ts';
import type { TraceCall } from '../results.ts';

export function transcribe(spec: Spec, trace: Trace, blamed?: Call): TraceCall[] {
  const names = handleNames(spec, trace.handles);
  const show = shower(spec, (handle) => String(names[handle]));
  const encode = (parameters: Parameter[], values: Value[]): Record<string, Encoded> =>
    Object.fromEntries(
      values.map((value, at) => {
        const { name, type } = parameters[at] as Parameter;
        return [name, encodeValue(exporter(type, (handle) => ({ $handle: names[handle as number] }))(value))];
      }),
    );
  return trace.calls.map((call, at) => {
    const operation = spec.operations[call.operation] as Operation;
    const binds = names.slice(call.firstBorn, Math.min(call.endBorn, trace.calls[at + 1]?.firstBorn ?? call.endBorn));
    const known = call.args.length === operation.inputs.length;
    return {
      operation: operation.name,
      args: encode(operation.inputs, call.args),
      ...((call.modes ?? call.room) && { modes: { ...call.modes, ...call.room } }),
      ...(call.outs && { outputs: encode(operation.outputs, call.outs) }),
      ...(call.error !== undefined && { error: call.error }),
      ...(binds.length > 0 && { binds }),
      ...(call.automatic && { automatic: true }),
      ...(call === blamed && { blamed: true }),
      ...(known && operation.builtin === 'overlap' && { timeline: timelineOf(spec, operation, call, show) }),
      text: known ? showCall(operation, call, show) : `${operation.name}(…)`,
    };
  });
}

/** Throws an InputError if the trace does not fit the spec. Each call's `origin` is its place in the list. */
export function readTranscript(spec: Spec, transcript: TraceCall[]): Trace {
  const numbers = new Map<string, number>();
  const trace: Trace = { calls: [], handles: [] };
  for (const [origin, entry] of transcript.entries()) {
    const refuse = (cause: string): never => {
      throw new InputError(`Call ${origin + 1} of the trace does not fit ${spec.name} ${spec.version}: ${cause}.`);
    };
    const index = spec.operations.findIndex(({ name }) => name === entry.operation);
    const operation = spec.operations[index] ?? refuse(`it has no operation ${JSON.stringify(entry.operation)}`);
    const decode = ({ name, type }: Parameter, values: Record<string, Encoded>): Value => {
      if (!Object.hasOwn(values, name)) refuse(`${operation.name} has no value for ${name}`);
      const handle = (typeName: string) => (label: unknown) => {
        const number = numbers.get(String(label)) ?? refuse(`no earlier call gives ${JSON.stringify(label)}`);
        if (trace.handles[number] === -1) trace.handles[number] = spec.handles.findIndex((it) => it.name === typeName);
        return number;
      };
      try {
        return importer(type, handle)(decodeValue(values[name] ?? null, (label) => label));
      } catch (error) {
        if (error instanceof WrongType) refuse(`${name} has to be ${error.wanted}`);
        if (error instanceof TypeError) refuse(error.message);
        throw error;
      }
    };
    const args = operation.inputs.map((input) => decode(input, entry.args));
    const firstBorn = trace.handles.length;
    for (const name of entry.binds ?? []) numbers.set(name, trace.handles.push(-1) - 1);
    const { outputs, modes, error, automatic = false } = entry;
    const outs = outputs && entry.binds ? operation.outputs.map((output) => decode(output, outputs)) : undefined;
    const endBorn = trace.handles.length;
    const cause = automatic ? trace.calls.findLast((call) => !call.automatic) : undefined;
    if (cause) cause.endBorn = endBorn;
    trace.calls.push({ operation: index, case: -1, args, modes, outs, error, automatic, firstBorn, endBorn, origin });
  }
  return trace;
}
