/** Draws a burst of overlapping calls. */
import type { Value } from '../spec/expression/frame.ts';
import { type Move, type Outcome, type Span, startedBy } from '../spec/schedule.ts';
import type { Operation, Spec } from '../spec/spec.ts';
import { type Show, showArguments, showOutputs } from './show.ts';
import type { Call } from './trace.ts';

const COLUMN = 3;

/** Without the instance, which all the calls of a burst share. */
export function showStarted(operation: Operation, args: Value[], show: Show): string {
  return `${operation.name}(${showArguments(operation, args, show)
    .slice(operation.onInstance ? 1 : 0)
    .join(', ')})`;
}

/** A line for each call, and a dotted one for each call of a callback. Time runs from left to right. */
export function timelineOf(spec: Spec, burst: Operation, { args, outs }: Call, show: Show): string[] {
  const place = (name: string) => burst.outputs.findIndex((output) => output.name === name);
  const output = <T>(name: string) => (outs?.[place(name)] ?? []) as T[];
  const moves = (args.at(-1) as Move[]).flatMap((move, moment) => {
    const started = startedBy(spec, move);
    return started ? { ...started, moment } : [];
  });
  const calls = moves.map(({ operation, args: own, moment }, at) => {
    const outcome = output<Outcome>('outcomes')[at];
    const text = showStarted(operation, [...args.slice(0, -1), ...(own as Value[])], show);
    if (!outcome) return { start_: moment, end_: null, text, line: '─' };
    const declared = { ...operation, outputs: operation.outputs.filter(({ hidden }) => !hidden) };
    const values = declared.outputs.map(({ name }) => Object(outcome[operation.name])[name] ?? null);
    const result = outcome.error_ === null ? showOutputs(declared, values, show) : `error ${outcome.error_}`;
    return {
      ...outcome,
      text: outcome.end_ === null ? `${text} never settles` : result ? `${text} → ${result}` : text,
      line: '─',
    };
  });
  const type = burst.outputs[place('calls')]?.type;
  const received = output<Value>('calls').map((call, at) => ({
    ...(output<Span>('spans')[at] as Span),
    text: `  ${type && 'of' in type ? show(type.of, call) : ''}`,
    line: '┄',
  }));
  const rows = [...calls, ...received].sort((one, other) => one.start_ - other.start_);
  const moments = [...new Set(rows.flatMap(({ start_, end_ }) => [start_, end_ ?? start_]))].sort(
    (one, other) => one - other,
  );
  const width = moments.length * COLUMN;
  return rows.map(({ start_, end_, text, line }) => {
    const [from, to] = [moments.indexOf(start_) * COLUMN, end_ === null ? width - 1 : moments.indexOf(end_) * COLUMN];
    const bar = from === to ? (line === '─' ? '●' : '○') : `├${line.repeat(to - from - 1)}${end_ === null ? '>' : '┤'}`;
    return `${(' '.repeat(from) + bar).padEnd(width)} ${text}`;
  });
}
