/** Runs the fixed steps of a scenario under the model's eye, by themselves or ahead of random calls. */

import { mismatch } from '../../model/judge.ts';
import type { Result } from '../../model/machine.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Expression, Scenario, ScriptStep } from '../../spec/spec.ts';
import type { Call } from '../trace.ts';
import type { Bench } from './bench.ts';

export interface ScriptEnd {
  result?: Result;
  /** Why it could not be run to its end, though nothing new is wrong. */
  obstacle?: string;
  /** The steps that were refused as the model allows, and after which the script could go on. */
  refused?: ReadonlyMap<ScriptStep, Call>;
}

export const IN_THE_WAY = 'another finding is in its way';
export const NOT_SUPPORTED = 'it makes a call that the target does not support';
export const NOT_ADMITTED = 'no case admits';

/** Takes the steps of one script, and holds its variables. */
class Player {
  readonly refused = new Map<ScriptStep, Call>();
  private readonly variables: Value[] = [];
  private readonly bench: Bench;
  private readonly requirement: string;
  private readonly mayMisuse: boolean;

  constructor(bench: Bench, requirement: string, { mayMisuse }: { mayMisuse: boolean }) {
    this.bench = bench;
    this.requirement = requirement;
    this.mayMisuse = mayMisuse;
  }

  /** Gives nothing if the next step can follow. */
  async take(step: ScriptStep): Promise<ScriptEnd | undefined> {
    if (step.kind === 'assert') {
      if (this.evaluate(step.holds)) return undefined;
      return { result: mismatch(this.requirement, 'assertion', step.text, 'it does not hold') };
    }
    const { machine, steering, caller, catalogue } = this.bench;
    const { program } = machine;
    const operation = program.operation(program.operationNumber(step.operation));
    const args = step.args.map((expression) => this.evaluate(expression));
    const make = async (): Promise<[Result | 'unable', Call | undefined]> => {
      machine.enter(operation, args[0] ?? null);
      const chosen = machine.admit(operation, args);
      if (chosen === undefined || (chosen.misuse && !this.mayMisuse)) return ['unable', undefined];
      const at = machine.calls.length;
      return [await machine.step(operation, chosen, undefined, at), machine.calls[at]];
    };
    let [result, call] = await make();
    for (const cure of result === 'blocked' ? steering.cures : []) {
      if (result !== 'blocked' || catalogue.profile(cure).role !== 'observer') continue;
      const cured = await caller.attempt(cure, args[0] ?? null, false);
      if (cured === undefined) [result, call] = await make();
      else if (cured !== 'unable') result = cured;
    }
    if (result === 'unable') return { obstacle: `${NOT_ADMITTED} ${step.text}` };
    if (call?.error !== undefined && call.error === (program.spec.unsupported ?? 'UNSUPPORTED'))
      return { result, obstacle: NOT_SUPPORTED };
    if (result === 'end') return { result, obstacle: `the model cannot follow the state after ${step.text}` };
    if (result !== undefined) return { result, obstacle: IN_THE_WAY };
    if (call?.error !== undefined && step.bind.some((slot) => slot !== null)) {
      return { obstacle: `the target may refuse ${step.text}, and does` };
    }
    if (call?.error !== undefined) this.refused.set(step, call);
    for (const [output, slot] of step.bind.entries())
      if (slot !== null) this.variables[slot] = call?.outs?.[output] ?? null;
    return undefined;
  }

  private evaluate(expression: Expression): Value {
    const { frame, program } = this.bench.machine;
    frame.lets = this.variables;
    const value = program.evaluator(expression)(frame);
    frame.lets = [];
    return value;
  }
}

export async function runScript(bench: Bench, requirement: string, steps: ScriptStep[]): Promise<ScriptEnd> {
  const { machine } = bench;
  machine.outcomes.tolerate = () => false;
  const started = await machine.begin();
  if (started !== undefined) return { result: started, obstacle: IN_THE_WAY };

  const player = new Player(bench, requirement, { mayMisuse: true });
  const { refused } = player;
  for (const step of steps) {
    const end = await player.take(step);
    if (end === undefined) continue;
    if (end.result !== 'end') return { ...end, refused };
    return step === steps.at(-1) && end.obstacle !== NOT_SUPPORTED ? { refused } : { obstacle: end.obstacle };
  }
  return { refused };
}

/**
 * Starts a random sequence with as much of a scenario as can be had. Gives a result only if the sequence cannot go on.
 * An assertion that fails is left for the scenario's own run to report.
 */
export async function playOpening(bench: Bench, { requirement, steps }: Scenario): Promise<Result> {
  const { outcomes } = bench.machine;
  const { tolerate } = outcomes;
  const player = new Player(bench, requirement, { mayMisuse: false });
  let strayed = false;
  outcomes.tolerate = (fault, call) => {
    strayed = true;
    return tolerate(fault, call);
  };
  for (const step of steps) {
    const end = await player.take(step);
    if (end) return step.kind === 'assert' || end.result === 'blocked' ? undefined : end.result;
    // The steps that follow would be given a wrong answer.
    if (strayed && step.kind === 'call' && step.bind.some((slot) => slot !== null)) break;
    strayed = false;
  }
  return undefined;
}
