/** Releases what a sequence has left, so that a long run does not pile it up or use up a pool. Nothing here is judged. */

import type { Machine, Result } from '../../model/machine.ts';
import type { Profile } from '../../model/profile.ts';
import { ModelError } from '../../spec/expression/frame.ts';
import { Beat, tick } from '../heartbeat.ts';
import type { Bench } from './bench.ts';

/** One object may hold another, or have to be released once for each reference. */
const PASSES = 4;

/** The operations that can destroy a handle which belongs to no instance, and that take nothing else. */
export function releasersOf({ program }: Machine): number[] {
  return program.spec.operations.flatMap(({ inputs, onInstance }, index) => {
    const { destroys, role } = program.profiles[index] as Profile;
    const type = inputs.length === 1 && !onInstance ? inputs[0]?.type : undefined;
    const takesOne = (type?.kind === 'optional' ? type.of : type)?.kind === 'handle';
    return takesOne && destroys && role === 'mutator' && program.present[index] ? [index] : [];
  });
}

async function releaseInstances({ machine, catalogue, steering }: Bench, result: Result): Promise<void> {
  const { table, program, heartbeat, calls } = machine;
  const destructor = catalogue.destructors.find((index) => program.spec.operations[index]?.inputs.length === 1);
  if (destructor === undefined || (result !== undefined && calls.at(-1)?.operation === destructor)) return;
  for (const instance of table.liveOf(table.types.instance)) {
    if (steering.isDeadly(destructor, table.binding(instance).inner?.history ?? [])) continue;
    tick(heartbeat);
    try {
      await program.operation(destructor).invoke(table.binding(instance).raw);
    } catch {
      // The sequence has had its verdict.
    }
    tick(heartbeat);
  }
}

/** Newest first, and only by calls that the model expects to succeed. It stops once the two are out of step. */
async function releaseLoose({ machine, releasers }: Bench): Promise<void> {
  const { table, program } = machine;
  for (let pass = 0, before = -1; pass < PASSES && before < machine.calls.length; pass++) {
    before = machine.calls.length;
    for (let handle = table.bindings.length - 1; handle >= 0; handle--) {
      const binding = table.binding(handle);
      if (!binding.live || binding.scope !== table.outer) continue;
      const index = releasers.find((it) => binding.types.includes(program.profiles[it]?.takes[0] as number));
      if (index === undefined) continue;
      const operation = program.operation(index);
      machine.enter(operation, null);
      const chosen = machine.admit(operation, [handle]);
      if (chosen === undefined || chosen.fails !== undefined || chosen.open || chosen.misuse) continue;
      const pending = machine.step(operation, chosen, undefined, -1);
      const ending = pending instanceof Promise ? await pending : pending;
      if (typeof ending === 'object' && ending.fatal) throw ending;
      if (ending !== undefined && ending !== 'blocked') return;
    }
  }
}

/** False if that has left the worker of no further use. */
export async function tidy(bench: Bench, result: Result): Promise<boolean> {
  const { machine, releasers } = bench;
  const { calls, heartbeat, outcomes } = machine;
  const { tally } = outcomes;
  heartbeat[Beat.tidying] = 1;
  try {
    if (releasers.length > 0 && (result === undefined || !releasers.includes(calls.at(-1)?.operation as number))) {
      // The report has the sequence's own calls and counts.
      machine.calls = [];
      machine.stopAt = -1;
      outcomes.tally = bench.uncounted;
      await releaseLoose(bench);
    }
  } catch (thrown) {
    if ((thrown as { fatal?: boolean }).fatal) return false;
    if (!(thrown instanceof ModelError)) throw thrown;
  } finally {
    machine.calls = calls;
    outcomes.tally = tally;
  }
  await releaseInstances(bench, result);
  heartbeat[Beat.tidying] = 0;
  return true;
}
