/** Asks the observers whether the state is what the model says, after replaying the start of a trace. */

import { overlaps } from '../../model/profile.ts';
import type { Value } from '../../spec/expression/frame.ts';
import type { Attempt } from '../explore/caller.ts';
import type { Catalogue } from '../explore/catalogue.ts';
import { Random } from '../random.ts';
import { type Call, chosenCalls, type Fault, handlesIn } from '../trace.ts';
import { isFirm } from '../triage/witness.ts';
import type { Bench } from './bench.ts';
import type { Task, Witness } from './jobs.ts';
import { replay } from './replay.ts';

const ROUNDS = 24;
const FEWEST_QUESTIONS = 240;
const MUTATOR_ROUNDS = 6;

/** The operations that set where a mutator reads, as a seek does, and leave alone all that a witness has seen. */
function moversOf(catalogue: Catalogue, reader: number, witness: number): number[] {
  const [{ reads }, seen] = [catalogue.profile(reader), catalogue.profile(witness).reads];
  return catalogue.ordinary.filter((operation) => {
    const { writes, creates, destroys } = catalogue.profile(operation);
    const harmless = creates.length === 0 && !destroys && !overlaps(writes, seen);
    return operation !== reader && harmless && overlaps(writes, reads);
  });
}

/** Gives the observers that disagree. */
export async function audit(bench: Bench, task: Extract<Task, { kind: 'audit' }>): Promise<Witness[]> {
  const { machine, chooser, caller, catalogue, steering } = bench;
  const { table } = machine;
  const { guard } = machine;
  machine.guard = undefined;
  const { result, handles } = await replay(machine, task.trace);
  machine.guard = guard;
  if (result !== undefined) return [];

  const focus = task.focus.flatMap((handle) => handles.get(handle) ?? []);
  const instances = table.types.instance < 0 ? [null] : [...table.liveOf(table.types.instance)];
  const witnesses = new Map<number, Witness>();
  const excused = new Map<number, Witness>();
  const silenced = new Set<number>();
  const asked = catalogue.ordinary.filter((operation) => task.asked.includes(operation));
  const observers = asked.filter((operation) => task.inFull || catalogue.profile(operation).role === 'observer');
  const mutators = asked.filter((operation) => !observers.includes(operation));
  const hear = (fault: Fault, call: Call): boolean => {
    const { operation } = call;
    const { spec } = machine.program;
    if (!asked.includes(operation)) return true;
    if (task.onlyFocus && !handlesIn(spec, call).some((handle) => focus.includes(handle))) return true;
    // The choice of an error, or a further requirement on the call, says nothing about the state.
    const cases = machine.program.operation(operation).cases;
    if (fault.symptom === 'wrong-error' || !cases.some((it) => it.requirement === fault.requirement)) return true;
    const witness: Witness = { operation, requirement: fault.requirement, firm: isFirm(spec, call) };
    if (task.inFull) witness.failed = { trace: { ...machine.trace(), calls: [...machine.calls] }, fault };
    if (steering.explains(fault)) excused.set(operation, { ...witness, excused: true });
    else witnesses.set(operation, witness);
    return true;
  };
  machine.outcomes.tolerate = hear;
  const random = new Random(bench.brief.seed, chosenCalls(task.trace).length);
  chooser.begin(random, false);
  for (const call of [task.suspicious, task.trace.calls.at(-1)]) if (call) chooser.keys.note(call, true);
  caller.favourRare(undefined);
  caller.variety = 0;
  caller.auditing = true;
  const barren = new Set<number>();
  /** In a small state the usual cases are often out of reach, and a rare one, such as a refusal, is all that can tell. */
  const ask = (operation: number, instance: Value, probing: boolean): Attempt => {
    const first = caller.attempt(operation, instance, probing);
    if (first !== 'unable' || barren.has(operation)) return first;
    for (const aim of random.sorted(machine.program.operation(operation).cases)) {
      const pending =
        aim.misuse || aim.declared.weight === 0 ? 'unable' : caller.attempt(operation, instance, probing, aim);
      if (pending !== 'unable') return pending;
    }
    barren.add(operation);
    return 'unable';
  };
  const question = async (operations: number[], rounds: number): Promise<void> => {
    for (let round = 0; round < rounds && operations.length > 0; round++) {
      for (const operation of operations) {
        if (silenced.has(operation) || witnesses.get(operation)?.firm) continue;
        for (let noted = 0; noted < 3 && focus.length > 0; noted++) chooser.note(random.among(focus));
        const pending = ask(operation, random.among(instances), round % 3 < 2);
        const ending = pending instanceof Promise ? await pending : pending;
        if (ending === undefined || ending === 'unable' || ending === 'blocked') continue;
        silenced.add(operation);
        if (typeof ending === 'object' && ending.fatal) throw ending;
        if (typeof ending === 'object') hear(ending, machine.calls.findLast((call) => !call.automatic) as Call);
      }
    }
  };
  if (instances.length === 0) return [];
  try {
    await question(observers, Math.max(ROUNDS, FEWEST_QUESTIONS / observers.length));
    // Mutators spoil the evidence, so they come last, and only when an observer needs a second.
    for (const mutator of mutators) {
      const [first, second] = witnesses.keys();
      if (first === undefined || second !== undefined) break;
      const movers = moversOf(catalogue, mutator, first);
      // One that takes an item at a time may have to get through all that the trace has put in.
      const rounds = Math.max(movers.length > 0 ? ROUNDS : MUTATOR_ROUNDS, task.trace.calls.length);
      await question([mutator], rounds);
      if (witnesses.size === 1)
        await question(
          movers.flatMap((mover) => [mover, mutator]),
          movers.length > 0 ? rounds : 0,
        );
    }
  } finally {
    caller.auditing = false;
  }
  return [...witnesses.values(), ...excused.values()];
}
