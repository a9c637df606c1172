/** Repeats a cycle of calls many times, without the model, to see whether storage keeps growing. */
import { isAmong, mismatch } from '../../model/checks.ts';
import { exporter, importer } from '../../model/convert.ts';
import { type Call, caseOf, type Fault } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { slotsReadBy } from '../../spec/expression/link.ts';
import { type Churn, type Expression, type ScriptStep, type Spec, UNSUPPORTED } from '../../spec/spec.ts';
import type { Invoke } from '../../targets/driver.ts';
import { Beat, tick } from '../heartbeat.ts';
import type { JobRunner } from '../worker/job-runner.ts';
import { leakOf } from './growth.ts';

const DRAIN_MS = 5;
const REST_MS = 500;

type CallStep = Extract<ScriptStep, { kind: 'call' }>;

/** The steps that the model allowed to be refused in the judged pass. */
type Refused = ReadonlyMap<ScriptStep, Call>;

/** A refusal that the judged pass did not lead one to expect. The cycle no longer does what it was written to do. */
class Derailed extends Error {}

/**
 * Without these places of its cycle. A script cannot go on past a refused step that binds a variable, so this also drops
 * the variables that no step reads.
 */
export function stepsOf(churn: Churn, without: number[] = []): Churn {
  const cycle = churn.cycle.filter((_, at) => !without.includes(at));
  const all = [...churn.setup, ...churn.prepare, ...cycle, ...churn.compact];
  const read = new Set<number | null>(
    all.flatMap((it) => (it.kind === 'call' ? it.args : [it.holds])).flatMap(slotsReadBy),
  );
  const lean = (steps: ScriptStep[]): ScriptStep[] =>
    steps.map((it) =>
      it.kind === 'call' ? { ...it, bind: it.bind.map((slot) => (read.has(slot) ? slot : null)) } : it,
    );
  return { ...churn, setup: lean(churn.setup), prepare: lean(churn.prepare), cycle: lean(cycle) };
}

/** Whether a step that was refused in the judged pass, as `judged`, may be refused with this error in a repeat. */
function mayRecur(spec: Spec, judged: Call | undefined, error: string): boolean {
  if (judged === undefined || error === UNSUPPORTED || error === spec.unsupported) return false;
  const { fails, mayFail } = caseOf(spec, judged) ?? {};
  return error === judged.error || isAmong(spec, error, fails ?? mayFail ?? []);
}

/** Here a variable holds the implementation's own handle, so that nothing in the harness grows. */
function rawRunner({ oracle, target, surroundings: { heartbeat } }: JobRunner, refused: Refused) {
  const variables: Value[] = [];
  const same = (value: unknown): Value => value as Value;
  const linked = new Map<ScriptStep, () => unknown>();
  const link = (step: CallStep): (() => unknown) => {
    const { declared, index } = oracle.named(step.operation);
    const inputs = declared.inputs.map(({ type }, at) => {
      const [evaluate, convert] = [oracle.linker.expression(step.args[at] as Expression), exporter(type, same)];
      return () => convert(evaluate(oracle.frame));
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
      const result = (target.functions[index] as Invoke)(...inputs.map((input) => input()));
      return result instanceof Promise ? result.then(bind) : bind(result);
    };
  };
  return async (steps: ScriptStep[], times = 1, lenient = false): Promise<void> => {
    oracle.frame.lets = variables;
    const present = steps.filter(
      (it): it is CallStep => it.kind === 'call' && !!target.functions[oracle.named(it.operation).index],
    );
    const calls = present.map((step) => linked.get(step) ?? linked.set(step, link(step)).get(step));
    for (let made = 0; made < calls.length * times; made++) {
      tick(heartbeat);
      try {
        const pending = calls[made % calls.length]?.();
        if (pending instanceof Promise) await pending;
      } catch (thrown) {
        const [outcome, step] = [target.outcomeOf(thrown), present[made % calls.length] as CallStep];
        if (outcome.kind !== 'refused') throw thrown;
        if (!lenient && !mayRecur(oracle.spec, refused.get(step), outcome.error))
          throw new Derailed(`${step.text} was refused with ${outcome.error} when repeated`);
      } finally {
        tick(heartbeat);
      }
    }
  };
}

export async function measureChurn(
  runner: JobRunner,
  churn: Churn,
  refused: Refused,
): Promise<{ obstacle?: string; fault?: Fault }> {
  const { requirement, setup, prepare, cycle, compact, file } = churn;
  const { driver, heartbeat, fileSize } = runner.surroundings;
  const stranding = cycle.find(
    (it) => it.kind === 'call' && refused.has(it) && driver.boundary?.refusalStrands(it.operation),
  );
  if (stranding && file === undefined)
    return { obstacle: `${stranding.text} is refused, and nothing says who then frees what it was given` };

  heartbeat[Beat.call] = -1;
  const run = rawRunner(runner, refused);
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
    return file === undefined ? (driver.memory(enough) ?? Number.NaN) : fileSize(file);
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
    const outcome = runner.target.outcomeOf(thrown);
    if (outcome.kind === 'refused') throw thrown;
    return { fault: { ...outcome.fault, requirement } };
  }
  if (Number.isNaN(leak))
    return { obstacle: file ? `the target wrote no file ${file}` : 'its memory cannot be measured' };
  if (leak === 0) return {};
  const actual = `${file ?? 'memory'} grows by about ${Number(leak.toPrecision(1))} bytes each time that the cycle is repeated`;
  return { fault: { ...mismatch(requirement, 'growth', 'storage that stays bounded', actual), kind: 'memory' } };
}
