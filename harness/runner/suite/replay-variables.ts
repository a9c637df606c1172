/** How a replay's environment differs from the run's, as far as the names of the variables can tell. */
import { type TargetPlan, variablesOf } from './plan.ts';
import type { Replay } from './replay-file.ts';
import { valueOfVariable } from './variables.ts';

/** For a target that can start, in which a variable without a value therefore has a default. */
export function variableWarnings(plan: TargetPlan, { variables: wereSet }: Replay): string[] {
  return variablesOf(plan).flatMap((name) => {
    const wasSet = wereSet?.includes(name);
    if (valueOfVariable(name) !== undefined)
      return wasSet === false ? `${name} is set, but the run took its default.` : [];
    if (wasSet === false) return [];
    return `${name} is not set, so it fell back to its default. The run ${wasSet ? 'had' : 'may have had'} it set.`;
  });
}
