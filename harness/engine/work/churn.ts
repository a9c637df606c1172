/** Repeats a cycle of calls many times, without the model, and decides whether storage keeps growing. */
import { Refusal } from '../../drivers/driver.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Churn, ScriptStep } from '../../spec/spec.ts';
import { Beat, tick } from '../heartbeat.ts';
import { exporter, importer } from '../model/convert.ts';
import { mismatch, thrownFault } from '../model/judge.ts';
import type { Machine } from '../model/machine.ts';
import type { Bench } from './bench.ts';
import { NOT_ADMITTED, runScript, type ScriptEnd } from './script.ts';

/** Every window is this long, so that a buffer which keeps its high-water mark stops growing. */
const WINDOW = 1000;
/** Storage is measured after these numbers of windows. They double, so a table that doubles grows in each stretch. */
const MEMORY_MARKS = [1, 3, 7, 15, 31, 63];
const FILE_MARKS = [1, 2, 4, 8];
/** A leak shows in this many stretches in a row, which noise does not. */
const STRETCHES = 3;
/** Bytes for each cycle. The smallest thing worth leaking is an index, or a character in a file. */
const MEMORY_LEAK = 3;
const FILE_LEAK = 0.5;

type Run = (steps: ScriptStep[], times?: number, lenient?: boolean) => Promise<void>;

/** Here a variable holds the implementation's own handle, so that nothing in the harness grows. */
function rawRunner({ program, frame, heartbeat }: Machine): Run {
  const variables: Value[] = [];
  const same = (value: unknown): Value => value as Value;
  const linked = new Map<ScriptStep, () => unknown>();
  const link = (step: Extract<ScriptStep, { kind: 'call' }>): (() => unknown) => {
    const { invoke, declared, index } = program.operation(program.operationNumber(step.operation));
    const inputs = declared.inputs.map(({ type }, at) => {
      const [evaluate, convert] = [
        program.evaluator(step.args[at] as (typeof step.args)[number]),
        exporter(type, same),
      ];
      return () => convert(evaluate(frame));
    });
    const outputs = declared.outputs.map(({ name, type }) => ({ name, take: importer(type, () => same) }));
    const bind = (result: unknown): void => {
      for (const [at, { name, take }] of outputs.entries()) {
        const slot = step.bind[at] ?? null;
        if (slot !== null)
          variables[slot] = take(outputs.length === 1 ? result : (result as Record<string, unknown>)[name]);
      }
    };
    return () => {
      heartbeat[Beat.operation] = index;
      const result = invoke(...inputs.map((input) => input()));
      return result instanceof Promise ? result.then(bind) : bind(result);
    };
  };
  return async (steps, times = 1, lenient = false) => {
    frame.lets = variables;
    const calls = steps.flatMap((step) => {
      if (step.kind !== 'call' || !program.present[program.operationNumber(step.operation)]) return [];
      if (!linked.has(step)) linked.set(step, link(step));
      return linked.get(step) ?? [];
    });
    for (let made = 0; made < calls.length * times; made++) {
      tick(heartbeat);
      try {
        const pending = calls[made % calls.length]?.();
        if (pending instanceof Promise) await pending;
      } catch (thrown) {
        if (!lenient || !isRefusal(program, thrown)) throw thrown;
      } finally {
        tick(heartbeat);
      }
    }
  };
}

function isRefusal(program: Machine['program'], thrown: unknown): boolean {
  return thrown instanceof Refusal || program.isError((thrown as { code?: unknown } | undefined)?.code);
}

/** With `once`, only the first pass is made. */
export async function runChurn(bench: Bench, churn: Churn, once: boolean): Promise<ScriptEnd> {
  const { machine } = bench;
  const { requirement, setup, prepare, cycle, compact, file } = churn;
  // One judged pass first: it gives the trace to show, and keeps a known defect from passing for a leak.
  const judged = await runScript(bench, requirement, [...setup, ...prepare, ...cycle]);
  if (once || judged.result !== undefined || (judged.obstacle && !judged.obstacle.startsWith(NOT_ADMITTED)))
    return judged;

  machine.heartbeat[Beat.call] = -1;
  const run = rawRunner(machine);
  const repeat = async (windows: number, cycles: number): Promise<void> => {
    for (let window = 0; window < windows; window++) {
      await run(prepare);
      await run(cycle, cycles);
      await run(compact, 1, true);
    }
  };
  const size = (): Promise<number> | number =>
    file === undefined ? machine.program.driver.memory() : bench.fileSize(file);
  const [marks, leak] = file === undefined ? [MEMORY_MARKS, MEMORY_LEAK] : [FILE_MARKS, FILE_LEAK];
  // Bytes for each cycle, in the latest stretches that all grew.
  let rates: number[] = [];
  try {
    await run(setup);
    let before = 0;
    for (const [stretch, mark] of marks.entries()) {
      const windows = mark - (marks[stretch - 1] ?? 0);
      // What `prepare` makes stays, and rightly. Windows of one cycle tell how much that is.
      await repeat(windows, 1);
      const between = stretch === 0 ? 0 : await size();
      await repeat(windows, WINDOW);
      const now = await size();
      if (Number.isNaN(now)) return { obstacle: `the target wrote no file ${file}` };
      const rate = (now - between - Math.max(0, between - before)) / (windows * WINDOW);
      before = now;
      if (stretch === 0) continue;
      rates = rate >= leak ? [...rates, rate] : [];
      // A level stretch settles it. A fall does not, as the runtime may have freed more than a small leak takes.
      if (Math.abs(rate) < leak || marks.length - 1 - stretch + rates.length < STRETCHES) return {};
      if (rates.length >= STRETCHES && (file !== undefined || stretch > STRETCHES)) break;
    }
  } catch (thrown) {
    if (isRefusal(machine.program, thrown)) return { obstacle: `a call was refused with ${(thrown as Refusal).code}` };
    return { result: thrownFault(thrown, requirement) };
  } finally {
    machine.frame.lets = [];
  }
  const rate = Number((rates.at(-1) as number).toPrecision(1));
  const actual = `${file ?? 'memory'} grows by about ${rate} bytes each time that the cycle is repeated`;
  return { result: { ...mismatch(requirement, 'growth', 'storage that stays bounded', actual), kind: 'memory' } };
}
