/** Proposes the fixed steps of a scenario or a churn check. */
import { mismatch } from '../../model/checks.ts';
import type { Call, Fault } from '../../model/trace.ts';
import type { Value } from '../../spec/expression/frame.ts';
import { type Expression, type ScriptStep, UNSUPPORTED } from '../../spec/spec.ts';
import type { Calls } from '../worker/loop.ts';
import type { Search } from './search.ts';

export const IN_THE_WAY = 'another finding is in its way';
export const NOT_SUPPORTED = 'it makes a call that the target does not support';
export const NOT_ADMITTED = 'no case admits';

export class Script {
  /** Why it could not be run to its end, though nothing new is wrong. */
  obstacle: string | undefined;
  /** The steps that were refused as the model allows, and after which the script could go on. */
  readonly refused = new Map<ScriptStep, Call>();
  private readonly variables: Value[] = [];
  private readonly search: Search;
  private readonly requirement: string;
  private readonly steps: ScriptStep[];

  constructor(search: Search, requirement: string, steps: ScriptStep[]) {
    this.search = search;
    this.requirement = requirement;
    this.steps = steps;
  }

  /** As an `opening`, it stops short of a call that no source would choose. It gives the assertion that fails. */
  *calls(opening = false): Calls<Fault | undefined> {
    const { search, steps } = this;
    const { oracle, avoidance, catalogue } = search.means;
    for (const step of steps) {
      if (step.kind === 'assert') {
        if (this.evaluate(step.holds)) continue;
        this.obstacle = undefined;
        return mismatch(this.requirement, 'assertion', step.text, 'it does not hold');
      }
      const operation = oracle.named(step.operation);
      const args = step.args.map((expression) => this.evaluate(expression));
      let proposal = oracle.admit(operation, args);
      if (proposal && !avoidance.allows(proposal)) {
        const isCure = (operation: number): boolean =>
          avoidance.cures.includes(oracle.spec.operations[operation]?.name ?? '');
        for (const cure of catalogue.queries.filter((it) => isCure(it.operation)))
          if (yield* search.attempt(cure)) break;
        proposal = oracle.admit(operation, args);
      }
      this.obstacle = `${NOT_ADMITTED} ${step.text}`;
      if (
        proposal === undefined ||
        (opening && !(search.isChoosable(proposal.chosen) && operation.declared.weight > 0))
      )
        return undefined;
      // If the sequence ends with this call, nothing more is heard here.
      this.obstacle = step === steps.at(-1) ? undefined : `the model cannot follow the state after ${step.text}`;
      const call = yield* search.submit(proposal);
      this.obstacle = this.obstacleAfter(step, call);
      if (this.obstacle !== undefined || call === undefined) return undefined;
      if (call.error !== undefined) this.refused.set(step, call);
      for (const [output, slot] of step.bind.entries())
        if (slot !== null) this.variables[slot] = call.outs?.[output] ?? null;
    }
    return undefined;
  }

  private obstacleAfter(step: Extract<ScriptStep, { kind: 'call' }>, call: Call | undefined): string | undefined {
    if (call === undefined || call.fault) return IN_THE_WAY;
    if (call.error === (this.search.means.oracle.spec.unsupported ?? UNSUPPORTED)) return NOT_SUPPORTED;
    const binds = step.bind.some((slot) => slot !== null);
    return call.error !== undefined && binds ? `the target may refuse ${step.text}, and does` : undefined;
  }

  private evaluate(expression: Expression): Value {
    const { oracle } = this.search.means;
    oracle.frame.lets = this.variables;
    return oracle.evaluate(expression);
  }
}
