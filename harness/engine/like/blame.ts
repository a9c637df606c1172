/** Finds the call to blame for a difference from the peer, where no model says what each call reads and writes. */
import { allCases } from '../../model/profile.ts';
import { chosenCalls, type Failed, lastCall, makesHandles } from '../../model/trace.ts';
import type { Variant } from '../jobs.ts';
import type { Blame } from '../triage/localise.ts';
import type { Experiments } from '../triage/repeat.ts';
import { LIKE } from '../tuning.ts';

/**
 * Every earlier answer was alike, so the last call is to blame, unless other operations in its place differ too. Then
 * the call before it has left the two in different states.
 */
export async function blameDifference(experiments: Experiments, { trace, fault }: Failed): Promise<Blame> {
  const [last, before] = [lastCall(trace), chosenCalls(trace).at(-2)];
  const own: Blame = { blamed: last, suspects: [], spoils: false, dissent: [] };
  if (fault.symptom === 'outside' || last.automatic || before === undefined || makesHandles(before)) return own;
  const others = allCases(experiments.dispatcher.spec).filter(
    ({ operation, declared }) => operation !== last.operation && declared.weight > 0 && !declared.misuse,
  );
  const differing = async (from: Failed['trace'], among: typeof others): Promise<Failed[]> => {
    const variants = among.map(
      ({ serial }): Variant => ({ trace: from, edit: { kind: 'redraw', at: last.origin, seed: 1, aim: serial } }),
    );
    const results = await experiments.run(variants, { wanted: undefined }, {}, experiments.deaths + LIKE.deaths);
    return results.flatMap(({ failure }) => (failure?.fault.unlike ? [failure] : []));
  };
  const isAt = (operation: number) => (it: Failed) => lastCall(it.trace).operation === operation;
  const found = await differing(trace, others);
  if (found.length === 0) return own;
  // They may have differences of their own.
  const without = { ...trace, calls: chosenCalls(trace).filter((it) => it !== before) };
  const anyway = await differing(
    without,
    others.filter(({ operation }) => found.some(isAt(operation))),
  );
  const dissent = found.filter((it) => !anyway.some(isAt(lastCall(it.trace).operation)));
  return dissent.length >= LIKE.witnesses ? { blamed: before, suspects: [], spoils: true, dissent } : own;
}
