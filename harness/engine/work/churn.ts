/** Repeats a cycle of calls many times, without the model, to see whether storage keeps growing. */

import { exporter, importer } from '../../model/convert.ts';
import { mismatch, thrownFault } from '../../model/judge.ts';
import type { Machine } from '../../model/machine.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Churn, ScriptStep } from '../../spec/spec.ts';
import { Refusal } from '../../targets/driver.ts';
import { Beat, tick } from '../heartbeat.ts';
import type { Bench } from './bench.ts';
import { mayRecur, withoutIdleVariables } from './churn-refusals.ts';
import { leakOf } from './growth.ts';
import type { Job } from './jobs.ts';
import { NOT_ADMITTED, runScript, type ScriptEnd } from './script.ts';

const DRAIN_MS = 5;
const REST_MS = 500;

type Run = (steps: ScriptStep[], times?: number, lenient?: boolean) => Promise<void>;

type CallStep = Extract<ScriptStep, { kind: 'call' }>;

/** A refusal that the judged pass did not lead one to expect. The cycle no longer does what it was written to do. */
class Derailed extends Error {}

/** Here a variable holds the implementation's own handle, so that nothing in the harness grows. */
function rawRunner({ program, frame, heartbeat }: Machine, refused: ScriptEnd['refused']): Run {
  const variables: Value[] = [];
  const same = (value: unknown): Value => value as Value;
  const linked = new Map<ScriptStep, () => unknown>();
  const link = (step: CallStep): (() => unknown) => {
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
    const present = steps.filter(
      (step): step is CallStep =>
        step.kind === 'call' && Boolean(program.present[program.operationNumber(step.operation)]),
    );
    const calls = present.flatMap((step) => {
      if (!linked.has(step)) linked.set(step, link(step));
      return linked.get(step) ?? [];
    });
    for (let made = 0; made < calls.length * times; made++) {
      tick(heartbeat);
      try {
        const pending = calls[made % calls.length]?.();
        if (pending instanceof Promise) await pending;
      } catch (thrown) {
        if (!isRefusal(program, thrown)) throw thrown;
        const step = present[made % calls.length] as CallStep;
        if (!lenient && !mayRecur(program, refused?.get(step), thrown.code))
          throw new Derailed(`${step.text} was refused with ${thrown.code} when repeated`);
      } finally {
        tick(heartbeat);
      }
    }
  };
}

function isRefusal(program: Machine['program'], thrown: unknown): thrown is Pick<Refusal, 'code'> {
  return thrown instanceof Refusal || program.isError((thrown as { code?: unknown } | undefined)?.code);
}

/** A job that has to stop short makes only the first pass. */
export async function runChurn(bench: Bench, job: Extract<Job, { kind: 'churn' }>): Promise<ScriptEnd> {
  const { machine } = bench;
  const churn = bench.brief.spec.churn[job.index] as Churn;
  const { requirement, compact, file } = churn;
  const kept = churn.cycle.filter((_, at) => !job.without?.includes(at));
  const all = [...churn.setup, ...churn.prepare, ...kept, ...compact];
  const setup = withoutIdleVariables(churn.setup, all);
  const prepare = withoutIdleVariables(churn.prepare, all);
  const cycle = withoutIdleVariables(kept, all);
  // One judged pass first: it gives the trace to show, and keeps a known defect from passing for a leak.
  const judged = await runScript(bench, requirement, [...setup, ...prepare, ...cycle]);
  if (job.stop || judged.result !== undefined || (judged.obstacle && !judged.obstacle.startsWith(NOT_ADMITTED)))
    return judged;
  const { driver } = machine.program;
  const stranding = cycle.find(
    (step) => step.kind === 'call' && judged.refused?.has(step) && driver.boundary?.refusalStrands(step.operation),
  );
  if (stranding && file === undefined)
    return { obstacle: `${stranding.text} is refused, and nothing says who then frees what it was given` };

  machine.heartbeat[Beat.call] = -1;
  const run = rawRunner(machine, judged.refused);
  const repeat = async (windows: number, cycles: number): Promise<void> => {
    for (let window = 0; window < windows; window++) {
      await run(prepare);
      await run(cycle, cycles);
      await run(compact, 1, true);
    }
  };
  const size = async (enough?: number): Promise<number> => {
    // What the calls have queued, such as the end of each write to a log, is no leak.
    await driver.drain?.(DRAIN_MS);
    return file === undefined ? (driver.memory(enough) ?? Number.NaN) : bench.fileSize(file);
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
    if (thrown instanceof Derailed) return { obstacle: thrown.message };
    return { result: thrownFault(thrown, requirement) };
  } finally {
    machine.frame.lets = [];
  }
  if (Number.isNaN(leak))
    return { obstacle: file ? `the target wrote no file ${file}` : 'its memory cannot be measured' };
  if (leak === 0) return {};
  const rate = Number(leak.toPrecision(1));
  const actual = `${file ?? 'memory'} grows by about ${rate} bytes each time that the cycle is repeated`;
  return { result: { ...mismatch(requirement, 'growth', 'storage that stays bounded', actual), kind: 'memory' } };
}
