/** Repeats a cycle of calls many times, without the model, to see whether storage keeps growing. */
import { Refusal } from '../../drivers/driver.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Churn, ScriptStep } from '../../spec/spec.ts';
import { Beat, tick } from '../heartbeat.ts';
import { exporter, importer } from '../model/convert.ts';
import { mismatch, thrownFault } from '../model/judge.ts';
import type { Machine } from '../model/machine.ts';
import type { Bench } from './bench.ts';
import { leakOf } from './growth.ts';
import type { Job } from './jobs.ts';
import { NOT_ADMITTED, runScript, type ScriptEnd } from './script.ts';

const DRAIN_MS = 5;
const REST_MS = 500;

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

/** A job that has to stop short makes only the first pass. */
export async function runChurn(bench: Bench, job: Extract<Job, { kind: 'churn' }>): Promise<ScriptEnd> {
  const { machine } = bench;
  const churn = bench.brief.spec.churn[job.index] as Churn;
  const { requirement, setup, prepare, compact, file } = churn;
  const cycle = churn.cycle.filter((_, at) => !job.without?.includes(at));
  // One judged pass first: it gives the trace to show, and keeps a known defect from passing for a leak.
  const judged = await runScript(bench, requirement, [...setup, ...prepare, ...cycle]);
  if (job.stop || judged.result !== undefined || (judged.obstacle && !judged.obstacle.startsWith(NOT_ADMITTED)))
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
  const { driver } = machine.program;
  const size = async (enough?: number): Promise<number> => {
    // What the calls have queued, such as the end of each write to a log, is no leak.
    await driver.drain?.(DRAIN_MS);
    return file === undefined ? driver.memory(enough) : bench.fileSize(file);
  };
  const rest = async (): Promise<void> => {
    // The collection that comes with a reading is what makes finalisers due.
    await size();
    await driver.drain?.(REST_MS);
  };
  let leak: number;
  try {
    await run(setup);
    leak = await leakOf({ kind: file === undefined ? 'memory' : 'file', repeat, size, rest: driver.drain && rest });
  } catch (thrown) {
    if (isRefusal(machine.program, thrown)) return { obstacle: `a call was refused with ${(thrown as Refusal).code}` };
    return { result: thrownFault(thrown, requirement) };
  } finally {
    machine.frame.lets = [];
  }
  if (Number.isNaN(leak)) return { obstacle: `the target wrote no file ${file}` };
  if (leak === 0) return {};
  const rate = Number(leak.toPrecision(1));
  const actual = `${file ?? 'memory'} grows by about ${rate} bytes each time that the cycle is repeated`;
  return { result: { ...mismatch(requirement, 'growth', 'storage that stays bounded', actual), kind: 'memory' } };
}
