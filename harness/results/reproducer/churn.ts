/** The loop that repeats a churn check's calls and measures what they leave behind. */

import { stringLiteral } from '../../bindings/c/c-text.ts';
import { exporter, importer } from '../../model/convert.ts';
import type { Frame, Value } from '../../spec/expression/frame.ts';
import { link } from '../../spec/expression/link.ts';
import type { Churn, Operation, ScriptStep, Spec } from '../../spec/spec.ts';
import { decodeValue, encodeValue } from '../../text/encoded-value.ts';
import { InputError } from '../../text/input-error.ts';
import type { TraceCall } from '../results.ts';
import { indent } from './call.ts';

const CYCLES = 250;
/** Each stretch is twice as long as the one before, so that a table which doubles grows in all of them. */
const STRETCHES = { memory: { first: 8, count: 4, leak: 3 }, file: { first: 1, count: 3, leak: 0.5 } };

export interface Phases {
  setup: TraceCall[];
  prepare: TraceCall[];
  cycle: TraceCall[];
  compact: TraceCall[];
}

/** The trace holds one pass of all but `compact`, whose arguments follow from the variables that the pass bound. */
export function phasesOf(spec: Spec, churn: Churn, trace: TraceCall[]): Phases {
  const names: string[] = [];
  const lets: Value[] = [];
  const operationOf = (name: string) => spec.operations.find((operation) => operation.name === name) as Operation;
  const calls = (steps: ScriptStep[]) => steps.filter((step) => step.kind === 'call');
  const left = [...trace];
  const take = (steps: ScriptStep[], withAutomatic: boolean) =>
    calls(steps).flatMap((step) => {
      const call = left.shift();
      if (call?.operation !== step.operation)
        throw new InputError('The trace does not hold a whole pass of the check.');
      for (const [at, { name, type }] of operationOf(step.operation).outputs.entries()) {
        const slot = step.bind[at] ?? null;
        const recorded = decodeValue(call.outputs?.[name] ?? null, (label) => names.push(String(label)) - 1);
        if (slot !== null && call.error === undefined)
          lets[slot] = importer(type, () => (number) => number as number)(recorded);
      }
      const next = left.findIndex((each) => !each.automatic);
      const automatic = left.splice(0, next < 0 ? left.length : next);
      return [call, ...(withAutomatic ? automatic : [])];
    });
  const opening = left.splice(
    0,
    Math.max(
      0,
      left.findIndex((call) => !call.automatic),
    ),
  );
  const [setup, prepare, cycle] = [take(churn.setup, true), take(churn.prepare, false), take(churn.cycle, false)];
  const linked = link(spec);
  const compact = calls(churn.compact).map(({ operation, args, text }): TraceCall => {
    const values = operationOf(operation).inputs.map(({ name, type }, at) => {
      const value = args[at] ? linked.expression(args[at])({ lets } as Frame) : null;
      return [name, encodeValue(exporter(type, (number) => ({ $handle: names[number as number] }))(value))];
    });
    return { operation, args: Object.fromEntries(values), text };
  });
  return { setup: [...opening, ...setup], prepare, cycle, compact };
}

export function churnLoop({ file }: Churn, code: Record<keyof Phases, string[]>): string[] {
  const { first, count, leak } = STRETCHES[file === undefined ? 'memory' : 'file'];
  const measure = file === undefined ? 'memory_in_use()' : `file_size(${stringLiteral(file)})`;
  const window = [
    ...code.prepare,
    `for (int cycle = 0; cycle < ${CYCLES}; cycle++) {`,
    ...indent([...code.cycle, 'quiet = 1;']),
    '}',
    ...code.compact,
  ];
  return [
    ...code.setup,
    `/* A warm-up, then ${count} stretches that double in length. Storage has to grow in every one. */`,
    `for (long mark = 0, in_use = 0; mark <= ${count}; mark++) {`,
    ...indent([
      `const long windows = ${first}L << (mark > 0 ? mark - 1 : 0);`,
      'for (long window = 0; window < windows; window++) {',
      ...indent(window),
      '}',
      `const long growth = ${measure} - in_use;`,
      'in_use += growth;',
      `printf("%ld bytes after %ld more cycles\\n", in_use, windows * ${CYCLES});`,
      `if (mark > 0 && growth < windows * ${CYCLES} * ${leak}) finish(0, "storage stopped growing");`,
    ]),
    '}',
    'finish(1, "storage keeps growing");',
  ];
}
