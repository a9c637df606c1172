/** Runs the fixed steps of a scenario under the model's eye. */
import type { Value } from '../../spec/expression/frame.ts';
import type { ScriptStep } from '../../spec/spec.ts';
import { mismatch } from '../model/judge.ts';
import type { Result } from '../model/machine.ts';
import type { Call } from '../trace.ts';
import type { Bench } from './bench.ts';

export interface ScriptEnd {
  result?: Result;
  /** Why it could not be run to its end, though nothing new is wrong. */
  obstacle?: string;
}

export const IN_THE_WAY = 'another finding is in its way';
export const NOT_SUPPORTED = 'it makes a call that the target does not support';
export const NOT_ADMITTED = 'no case admits';

export async function runScript(bench: Bench, requirement: string, steps: ScriptStep[]): Promise<ScriptEnd> {
  const { machine, steering, caller } = bench;
  const { frame, program } = machine;
  const variables: Value[] = [];
  const inScript = <T>(evaluate: () => T): T => {
    frame.lets = variables;
    const value = evaluate();
    frame.lets = [];
    return value;
  };
  machine.outcomes.tolerate = () => false;
  const started = await machine.begin();
  if (started !== undefined) return { result: started, obstacle: IN_THE_WAY };

  for (const step of steps) {
    if (step.kind === 'assert') {
      if (inScript(() => program.evaluator(step.holds)(frame))) continue;
      return { result: mismatch(requirement, 'assertion', step.text, 'it does not hold') };
    }
    const operation = program.operation(program.operationNumber(step.operation));
    const args = inScript(() => step.args.map((expression) => program.evaluator(expression)(frame)));
    const make = async (): Promise<[Result | 'unable', Call | undefined]> => {
      machine.enter(operation, args[0] ?? null);
      const chosen = machine.admit(operation, args);
      const at = machine.calls.length;
      return [chosen ? await machine.step(operation, chosen, undefined, at) : 'unable', machine.calls[at]];
    };
    let [result, call] = await make();
    for (const cure of result === 'blocked' ? steering.cures : []) {
      if (result !== 'blocked' || bench.catalogue.profile(cure).role !== 'observer') continue;
      if ((await caller.attempt(cure, args[0] ?? null, false)) === undefined) [result, call] = await make();
    }
    if (result === 'unable') return { obstacle: `${NOT_ADMITTED} ${step.text}` };
    if (call?.error !== undefined && call.error === (program.spec.unsupported ?? 'UNSUPPORTED'))
      return { obstacle: NOT_SUPPORTED };
    if (result === 'end' && step !== steps.at(-1))
      return { obstacle: `the model cannot follow the state after ${step.text}` };
    if (result !== undefined && result !== 'end') return { result, obstacle: IN_THE_WAY };
    if (call?.error !== undefined && step.bind.some((slot) => slot !== null)) {
      return { obstacle: `the target may refuse ${step.text}, and does` };
    }
    for (const [output, slot] of step.bind.entries()) if (slot !== null) variables[slot] = call?.outs?.[output] ?? null;
  }
  return {};
}
