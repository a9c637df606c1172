/** Which refusals a churn check repeats: those that the model allowed in its judged pass. */

import type { Program } from '../../model/program.ts';
import { slotsReadBy } from '../../spec/expression/link.ts';
import type { ScriptStep } from '../../spec/spec.ts';
import { UNSUPPORTED } from '../../spec/spec.ts';
import { type Call, caseOf } from '../trace.ts';

/**
 * A script cannot go on past a refused step that binds a variable, since later steps would lack its value. This drops
 * the variables that none of `all` reads, so that they alone do not stop it.
 */
export function withoutIdleVariables(steps: ScriptStep[], all: ScriptStep[]): ScriptStep[] {
  const read = new Set<number | null>(
    all.flatMap((step) => (step.kind === 'call' ? step.args : [step.holds])).flatMap(slotsReadBy),
  );
  return steps.map((step) =>
    step.kind === 'call' ? { ...step, bind: step.bind.map((slot) => (read.has(slot) ? slot : null)) } : step,
  );
}

/** Whether a step that was refused in the judged pass, as `judged`, may be refused with this error in a repeat. */
export function mayRecur(program: Program, judged: Call | undefined, error: string): boolean {
  if (judged === undefined || error === UNSUPPORTED || error === program.spec.unsupported) return false;
  if (error === judged.error) return true;
  const { fails, mayFail } = caseOf(program.spec, judged) ?? {};
  const allowed = fails ?? mayFail ?? [];
  return allowed === 'any' || program.errorAmong(error, allowed);
}
