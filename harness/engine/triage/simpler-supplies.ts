/** Reductions of arguments that stay within what the spec allows, whatever their domains would offer. */
import { type Call, operationOf } from '../../model/trace.ts';
import type { State, Value } from '../../spec/expression/frame.ts';
import type { Type } from '../../spec/spec.ts';
import type { Subject } from './reductions.ts';

/** With no choices, a replay takes the argument as it is. */
function withArgument(call: Call, at: number, value: Value): Call {
  const choices = call.args.map((_, place) => (place === at ? undefined : call.drawn?.choices[place]));
  return { ...call, args: call.args.with(at, value), drawn: { aim: call.drawn?.aim ?? call.case, choices } };
}

/** Any part of a schedule is a schedule. */
export function* fewerMoves({ spec, calls }: Subject): Iterable<Call[]> {
  for (const [at, call] of calls.entries()) {
    const moves = operationOf(spec, call).builtin === 'overlap' ? (call.args.at(-1) as Value[]) : [];
    for (let move = moves.length - 1; move >= 0; move--)
      yield calls.with(at, withArgument(call, call.args.length - 1, moves.toSpliced(move, 1)));
  }
}

function* omissions(type: Type, value: Value): Iterable<Value> {
  if (value === null) return;
  if (type.kind === 'optional') yield* [...(type.absence === 'omitted' ? [null] : []), ...omissions(type.of, value)];
  if (type.kind !== 'record') return;
  const record = value as State;
  if (type.absences?.includes('omitted') && record.absent !== 'omitted') yield { value: null, absent: 'omitted' };
  for (const { name, type: part } of type.fields)
    for (const less of omissions(part, record[name] ?? null)) yield { ...record, [name]: less };
}

/** Where any answer will do, so will any options. */
export function* fewerOptions({ spec, calls }: Subject): Iterable<Call[]> {
  for (const [at, call] of calls.entries()) {
    const { lenient, inputs } = operationOf(spec, call);
    for (const [place, { type }] of lenient ? inputs.entries() : [])
      for (const less of omissions(type, call.args[place] ?? null))
        yield calls.with(at, withArgument(call, place, less));
  }
}
